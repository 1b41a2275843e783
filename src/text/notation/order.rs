//! Monomial orders, weights and symmetries.

use super::names;
use super::token::{Kind, Run};
use super::tree::decimal;
use crate::algebra::integer::{fraction, over_common_denominator};
use crate::algebra::{Order, OrderError};
use crate::text::fault::{Fault, Parse, nearest};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use std::ops::Range;

pub const MAX_ROWS: usize = 300;

pub type Rows = Vec<Vec<BigInt>>;

/// The order that a name stands for, in any system, given the variables' ranking.
pub fn named(name: &str) -> Option<fn(&[usize]) -> Order> {
    if name == "Dp" {
        return Some(Order::grlex_ranked);
    }
    Some(match name.to_ascii_lowercase().replace(['_', '-'], "").as_str() {
        "lex" | "lp" | "plex" | "lexicographic" | "lexicographical" | "purelex" => {
            Order::lex_ranked
        }
        "grlex"
        | "deglex"
        | "glex"
        | "gradedlex"
        | "degreelexicographic"
        | "gradedlexicographic" => Order::grlex_ranked,
        "grevlex"
        | "degrevlex"
        | "dp"
        | "drl"
        | "tdeg"
        | "gradedrevlex"
        | "gradedreverselex"
        | "degreereverselexicographic"
        | "gradedreverselexicographic" => Order::grevlex_ranked,
        "invlex" | "rp" | "ip" => {
            |ranking| Order::lex_ranked(&Vec::from_iter(ranking.iter().rev().copied()))
        }
        _ => return None,
    })
}

pub fn order(run: Run, names: &[String]) -> Parse<Order> {
    admit(run)?;
    checked(rows(run, names)?, run.span(), names)
}

/// Refuses too many numbers, or too long ones, before any is converted.
pub fn admit(run: Run) -> Parse<()> {
    let numbers = (0..run.len()).filter(|&at| run.is(at, Kind::Number));
    let digits = |at: usize| {
        let power = run.integer(at + 2).filter(|_| run.is(at + 1, Kind::Caret)).unwrap_or(1);
        let size =
            run.integer(at).map_or(run.text(at).len() as f64, |n| f64::from(n.max(1)).log10());
        size * f64::from(power)
    };
    if numbers.clone().count() > 20_000 {
        return Err(run.fault("these numbers pass the limit of 20,000 entries"));
    } else if numbers.map(digits).sum::<f64>() > 1e6 * 2f64.log10() {
        return Err(run.fault("these numbers together pass the limit of a million bits"));
    }
    Ok(())
}

pub fn checked(rows: Rows, place: Range<usize>, names: &[String]) -> Parse<Order> {
    if rows.len() > MAX_ROWS {
        return Err(Fault::new(
            place,
            format!("the order's matrix passes the limit of {MAX_ROWS} rows"),
        ));
    }
    Order::from_matrix(names.len(), rows).map_err(|error| match error {
        OrderError::BelowOne { variable } => Fault::new(
            place,
            format!("this is no monomial order: it makes {} smaller than 1", names[variable]),
        )
        .suggest("The first non-zero weight of each variable must be positive."),
        OrderError::Rank { .. } | OrderError::TooLarge => {
            Fault::new(place, error.to_string()).suggest("Add rows that break the remaining ties.")
        }
    })
}

fn rows(run: Run, names: &[String]) -> Parse<Rows> {
    let (run, n) = (run.trimmed(), names.len());
    let run = if run.is(run.len().wrapping_sub(1), Kind::Semicolon) {
        run.slice(0..run.len() - 1)
    } else {
        run
    };
    // A name may have several words, as in `graded reverse lex`.
    let words = (0..run.len().min(8))
        .take_while(|&at| run.is(at, Kind::Word) || run.is(at, Kind::Minus))
        .count();
    let known =
        (1..=words).rev().find_map(|count| Some((named(&run.slice(0..count).spelled())?, count)));
    if let Some((build, count)) = known {
        let skipped = ["order", "with"]
            .iter()
            .fold(count, |at, filler| at + usize::from(run.text(at) == *filler));
        return Ok(build(&ranking(run.from(skipped), names)?).rows().to_vec());
    }
    let name = run.word(0).map(str::to_ascii_lowercase);
    let rest = run.from(usize::from(name.is_some()));
    let inside = rest.unwrapped().unwrap_or(rest).trimmed();
    match name.as_deref() {
        Some("eliminate" | "elim" | "elimination") => {
            Ok(Order::eliminating(n, &names::indices(inside, names)?).rows().to_vec())
        }
        Some("matrix" | "m") => matrix(inside, n),
        None if inside.inside(0).is_some() && inside.inside(inside.next(0) + 1).is_some() => {
            matrix(inside, n)
        }
        Some("weight" | "weights" | "w") | None => {
            let tie = inside.outer().find(|&at| inside.is(at, Kind::Word)).unwrap_or(inside.len());
            let mut all = vec![weight(inside.slice(0..tie), n)?];
            all.extend(match inside.from(tie) {
                tie if tie.is_empty() => Order::grevlex(n).rows().to_vec(),
                tie if rest.unwrapped().is_none() && named(tie.text(0)).is_none() => {
                    return Err(unknown(tie));
                }
                tie => rows(tie, names)?,
            });
            Ok(all)
        }
        Some(_) => Err(unknown(run)),
    }
}

fn unknown(run: Run) -> Fault {
    let name = run.text(0);
    if ["ls", "ds", "ws", "rs", "revlex"].contains(&name.to_lowercase().as_str())
        || name.starts_with("neg")
    {
        let message =
            format!("“{name:.40}” is a local order, and the walk needs one in which 1 is least");
        return run.fault_at(0, message).suggest("Use a global order, such as grevlex.");
    }
    let fix = match nearest(name, ["lex", "grlex", "grevlex", "weight", "eliminate", "matrix"]) {
        Some(near) => format!("Did you mean {near}?"),
        None => "Orders are lex, grlex, grevlex, weight(…), eliminate(…) and matrix(…).".into(),
    };
    run.fault_at(0, format!("“{name:.40}” is not a known order")).suggest(fix)
}

/// `z > y > x`, `x < y < z` or `z, y, x`, or nothing for the variables' own order.
fn ranking(run: Run, names: &[String]) -> Parse<Vec<usize>> {
    let run = run.unwrapped().unwrap_or(run);
    if run.is_empty() {
        return Ok((0..names.len()).collect());
    }
    let has = |sign| (0..run.len()).any(|at| run.text(at) == sign);
    if has("<") && has(">") {
        return Err(run.fault("the ranking has both < and >").suggest("Write it as z > y > x."));
    }
    let parts = run.split_where(|at| run.text(at) == "<").map(|part| names::indices(part, names));
    let mut ranking = parts.collect::<Parse<Vec<_>>>()?.concat();
    if has("<") {
        ranking.reverse();
    }
    if ranking.len() != names.len() || (0..names.len()).any(|i| !ranking.contains(&i)) {
        let message = format!("the order must rank each of the {} variables once", names.len());
        return Err(run.fault(message).suggest(format!("For example: {}.", names.join(" > "))));
    }
    Ok(ranking)
}

/// All the numbers in an admitted run, whatever brackets and separators stand between them.
pub fn numbers(run: Run) -> Parse<Vec<BigRational>> {
    let (mut all, mut at) = (Vec::new(), 0);
    while let Some(kind) = run.kind(at) {
        if matches!(
            kind,
            Kind::Comma
                | Kind::Semicolon
                | Kind::LineEnd
                | Kind::Bar
                | Kind::Open(_)
                | Kind::Close(_)
        ) {
            at += 1;
            continue;
        }
        at += usize::from(kind == Kind::Minus || kind == Kind::Plus);
        let number = |at| {
            let missing = || run.fault_at(at, "a number should stand here");
            run.is(at, Kind::Number).then(|| decimal(run.text(at))).ok_or_else(missing)
        };
        let mut value = number(at)?;
        if run.is(at + 1, Kind::Over) {
            let divisor = Some(number(at + 2)?).filter(|divisor| !divisor.is_zero());
            let divisor = divisor.ok_or_else(|| run.fault_at(at + 2, "division by zero"))?;
            value =
                fraction(&(value.numer() * divisor.denom()), &(value.denom() * divisor.numer()));
            at += 2;
        } else if run.is(at + 1, Kind::Scale) {
            let power = run.text(at + 1).trim_start_matches(['e', 'E', '*', '^']).parse::<i8>();
            let power = power
                .map_err(|_| run.fault_at(at + 1, "this power of ten passes the limit of 127"))?;
            value *= BigRational::from(BigInt::from(10)).pow(power.into());
            at += 1;
        } else if run.is(at + 1, Kind::Caret) {
            let fault = || {
                run.fault_at(
                    at + 2,
                    "this exponent must be a whole number within the limit of 2^31 - 1",
                )
            };
            value = value.pow(run.text(at + 2).parse().map_err(|_| fault())?);
            at += 2;
        }
        all.push(if kind == Kind::Minus { -value } else { value });
        at += 1;
    }
    Ok(all)
}

/// One number for each of `n` variables, scaled to integers.
pub fn weight(run: Run, n: usize) -> Parse<Vec<BigInt>> {
    let entries = numbers(run)?;
    if entries.len() != n {
        let message =
            format!("the weight has {} entries, and there are {n} variables", entries.len());
        return Err(run.fault(message).suggest("Give one weight for each variable."));
    }
    Ok(over_common_denominator(&entries).0)
}

/// Rows in brackets, or between semicolons or line ends.
pub fn rows_of(run: Run<'_>) -> Vec<Run<'_>> {
    let run = run.trimmed();
    let cuts = [Kind::Semicolon, Kind::LineEnd, Kind::Comma];
    run.unwrapped().map_or_else(
        || run.split(&cuts[..if run.inside(0).is_some() { 3 } else { 2 }]).collect(),
        rows_of,
    )
}

/// Its rows, or the entries of a square one in a single list.
fn matrix(run: Run, n: usize) -> Parse<Rows> {
    let rows = rows_of(run);
    if let [list] = rows[..]
        && let entries = numbers(list)?
        && entries.len() == n * n
    {
        return Ok(entries.chunks(n).map(|row| over_common_denominator(row).0).collect());
    }
    rows.into_iter().map(|row| weight(row, n)).collect()
}

/// Permutations, each as the images of the variables in order. One is written as its cycles,
/// `(x y)(z w)`, or as all its images between commas, by name or by number: `[y, x, w, z]`.
pub fn symmetry(run: Run, names: &[String]) -> Parse<Vec<Vec<usize>>> {
    let n = names.len();
    if run.len() > 20_000 {
        return Err(run
            .fault("the symmetry passes the limit of 20,000 symbols")
            .suggest("List only generators of the group."));
    }
    let run = run.unwrapped().filter(|inside| inside.trimmed().inside(0).is_some()).unwrap_or(run);
    let first = u32::from(!(0..run.len()).any(|at| run.integer(at) == Some(0)));
    let entries = |list: Run| {
        if !list.is(0, Kind::Number) {
            return names::indices(list, names);
        }
        let index = |at| {
            let index = list.integer(at).map(|i| (i - first) as usize).filter(|&i| i < n);
            index.ok_or_else(|| list.fault_at(at, "no variable has this number"))
        };
        (0..list.len()).filter(|&at| !list.is(at, Kind::Comma)).map(index).collect()
    };
    let permutation = |text: Run| {
        let malformed = || {
            let fix =
                "Write cycles, as in (x y z), or the image of every variable, as in [y, z, x].";
            text.fault("this symmetry is no permutation of the variables").suggest(fix)
        };
        let mut images = Vec::from_iter(0..n);
        let groups: Option<Vec<Run>> = text.outer().map(|at| text.inside(at)).collect();
        let bare = groups.is_none();
        let mut moved = Vec::new();
        for group in groups.unwrap_or(vec![text]) {
            let list = entries(group)?;
            let in_full = list.len() == n && group.find(&[Kind::Comma]).is_some();
            if bare || text.is(0, Kind::Open(b'[')) || in_full && !list.is_sorted() {
                images.clone_from(&list);
            } else {
                list.iter()
                    .zip(list.iter().cycle().skip(1))
                    .for_each(|(&from, &to)| images[from] = to);
            }
            moved.extend(list);
        }
        let repeats = moved.len() > n || (1..moved.len()).any(|i| moved[..i].contains(&moved[i]));
        if repeats || images.len() != n { Err(malformed()) } else { Ok(images) }
    };
    let cuts = [Kind::Semicolon, Kind::LineEnd, Kind::Comma];
    run.split(&cuts[..if run.trimmed().inside(0).is_some() { 3 } else { 2 }])
        .map(permutation)
        .collect()
}
