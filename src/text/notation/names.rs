//! Variables: their declarations, and the splitting of a word such as `x2yz` into them.

use super::token::{Kind, Run};
use crate::text::fault::{Fault, Parse, nearest};
use crate::text::print::{GREEK, join, stem_and_index};

pub const MAX_VARIABLES: usize = 64;
pub const MAX_NAME: usize = 64;

#[rustfmt::skip]
const FUNCTIONS: &[&str] = &[
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "asin", "acos", "atan",
    "arcsin", "arccos", "arctan", "exp", "log", "ln", "sqrt", "cbrt", "root", "abs", "det", "diff",
    "gcd", "lcm", "max", "min", "mod", "floor", "ceil", "pow", "sum", "prod", "sign", "conj",
];
/// Words of a sentence around the polynomials, which would otherwise pass for products.
const PROSE: &[&str] = &[
    "let", "the", "ideal", "over", "with", "where", "for", "find", "ring", "or", "is", "in", "of",
    "lex", "vars", "char", "prime", "order", "gens",
];
/// Fields and rings, which would pass for products too.
const DOMAINS: &[&str] = &["GF", "QQ", "ZZ", "FF", "RR", "CC"];

/// `x_1` is named `x1`.
pub fn canonical(word: &str) -> String {
    match word.split_once('_') {
        Some((stem, index))
            if index.starts_with(|c: char| c.is_ascii_digit())
                && stem.ends_with(|c: char| c.is_ascii_alphabetic()) =>
        {
            format!("{stem}{index}")
        }
        _ => word.to_owned(),
    }
}

/// Sorts `x2` before `x10`.
pub fn natural_key(name: &str) -> (String, Vec<(usize, String)>) {
    let (stem, index) = stem_and_index(name);
    (stem.to_owned(), index.split('_').map(|part| (part.len(), part.to_owned())).collect())
}

/// Whether a name such as `x2` has no `x1` or `x0` beside it.
pub fn may_be_power(name: &str, names: &[String]) -> bool {
    let (stem, index) = stem_and_index(name);
    index.parse().is_ok_and(|power: u32| power > 1)
        && !names.contains(&format!("{stem}1"))
        && !names.contains(&format!("{stem}0"))
}

pub fn too_many(place: Run) -> Fault {
    place.fault(format!("the variables pass the limit of {MAX_VARIABLES}"))
}

/// The word at `at` with the indices in brackets after it, as in `x[1,2]`, and where they end.
pub fn bracket_indexed(run: Run, at: usize) -> Option<(String, usize)> {
    let (mut name, mut end) = (run.word(at)?.to_owned(), at + 1);
    while name.len() <= MAX_NAME
        && run.is_tight(end)
        && matches!(run.kind(end), Some(Kind::Open(b'(' | b'[')))
    {
        let inside = run.inside(end)?;
        let inside = inside.unwrapped().unwrap_or(inside);
        let indices =
            inside.split(&[Kind::Comma]).map(|index| index.integer(0).filter(|_| index.len() == 1));
        let Some(indices) = indices.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
        else {
            break;
        };
        name = format!("{name}_{}", join(indices, "_"));
        end = run.next(end);
    }
    (end > at + 1).then_some((name, end))
}

/// Every name that has the `stem` and one index from each of the `ranges`.
fn grid(stem: &str, ranges: &[(u32, u32)], place: Run) -> Parse<Vec<String>> {
    let mut names = vec![stem.to_owned()];
    for &(first, last) in ranges {
        if first.abs_diff(last) as usize >= MAX_VARIABLES
            || names.len() > MAX_VARIABLES
            || ranges.len() > 8
        {
            return Err(too_many(place));
        }
        let indices: Vec<u32> =
            if first <= last { (first..=last).collect() } else { (last..=first).rev().collect() };
        names = names
            .iter()
            .flat_map(|name| indices.iter().map(move |i| format!("{name}_{i}")))
            .collect();
    }
    if stem.starts_with('_') || names.iter().any(|name| name.len() > MAX_NAME) {
        return Err(place.fault(format!(
            "a name starts with a letter, within the limit of {MAX_NAME} characters"
        )));
    }
    Ok(names.iter().map(|name| canonical(name)).collect())
}

/// The ranges in `1..3`, `1:2, 1:3` or `2`.
fn index_ranges(run: Run) -> Option<Vec<(u32, u32)>> {
    let range = |part: Run| match part.len() {
        1 => part.integer(0).map(|index| (index, index)),
        3 if part.is(1, Kind::Dots) || part.is(1, Kind::Colon) => {
            part.integer(0).zip(part.integer(2))
        }
        _ => None,
    };
    run.split(&[Kind::Comma]).map(range).collect()
}

/// The names from `first` to `last`: `a..d` or `x1..x4`.
fn between(first: &str, last: &str, place: Run) -> Parse<Vec<String>> {
    if let ([a], [b]) = (first.as_bytes(), last.as_bytes())
        && a < b
        && a.is_ascii_lowercase() == b.is_ascii_lowercase()
    {
        return Ok((*a..=*b).map(|letter| char::from(letter).into()).collect());
    }
    let ((stem, low), (other, high)) = (stem_and_index(first), stem_and_index(last));
    let ranges =
        low.split('_').zip(high.split('_')).map(|(a, b)| a.parse().ok().zip(b.parse().ok()));
    match ranges.collect::<Option<Vec<_>>>() {
        Some(ranges) if stem == other => grid(stem, &ranges, place),
        _ => Err(place
            .fault(format!("the range of variables from {first} to {last} is unclear"))
            .suggest("Write both ends with numbers, as in x1..x5, or list the variables.")),
    }
}

/// A list of variables, in any system's notation.
pub fn declaration(run: Run) -> Parse<Vec<String>> {
    let mut names = Vec::new();
    declare(run, &mut names)?;
    if let Some(twice) = names.iter().enumerate().find(|(i, name)| names[..*i].contains(name)) {
        return Err(run.fault(format!("the variable {} is declared twice", twice.1)));
    }
    if names.is_empty() {
        return Err(run.fault("no variable is named here").suggest("List them, as in x, y, z."));
    }
    Ok(names)
}

fn declare(run: Run, names: &mut Vec<String>) -> Parse<()> {
    let (mut at, mut ranging) = (0, false);
    while let Some(kind) = run.kind(at) {
        let start = at;
        at = run.next(start);
        match kind {
            Kind::Comma | Kind::Semicolon | Kind::Colon | Kind::LineEnd => {}
            Kind::Other if run.text(start) == ">" => {}
            Kind::Dots if !names.is_empty() => ranging = true,
            Kind::Open(_) => declare(run.slice(start + 1..at - 1), names)?,
            Kind::Word
                if !run.text(start).starts_with('_') && run.text(start).len() <= MAX_NAME =>
            {
                let mut ranges = Vec::new();
                while let Some(more) =
                    run.inside(at).filter(|_| run.is_tight(at)).and_then(index_ranges)
                {
                    ranges.extend(more);
                    at = run.next(at);
                }
                let place = run.slice(start..at);
                let mut new = grid(run.text(start), &ranges, place)?;
                if std::mem::take(&mut ranging) {
                    new = between(&names.pop().unwrap_or_default(), &new[0], place)?;
                }
                names.extend(new);
            }
            _ => {
                let fault = run.fault_at(
                    start,
                    format!("“{:.20}” is no name for a variable", run.text(start)),
                );
                return Err(fault.suggest(
                    "A name is a letter and up to 63 more letters or digits, as in x, y2, alpha.",
                ));
            }
        }
        if names.len() > MAX_VARIABLES {
            return Err(too_many(run));
        }
    }
    if ranging {
        return Err(run.fault("the range of variables has no end").suggest("Write it as x1..x5."));
    }
    Ok(())
}

/// How many bytes at the start of `word` spell `name`, where `x_1` spells `x1`.
pub fn spelled_length(word: &str, name: &str) -> Option<usize> {
    if word.starts_with(name) {
        return Some(name.len());
    }
    let (stem, index) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    word.strip_prefix(stem)?.strip_prefix('_')?.starts_with(index).then_some(name.len() + 1)
}

pub fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// Without a declaration: one letter or a Greek letter's name, and its index. Returns its length.
pub fn undeclared_length(word: &str) -> Option<usize> {
    let is_long = word.as_bytes().get(1).is_some_and(u8::is_ascii_lowercase);
    let mut candidates = GREEK.iter().take_while(|_| is_long);
    let greek = candidates.find(|(name, _)| word.starts_with(name)).map(|(name, _)| name.len());
    let mut length = greek.or(word.starts_with(|c: char| c.is_ascii_alphabetic()).then_some(1))?;
    length += leading_digits(&word[length..]).len();
    while let Some(index) = word[length..].strip_prefix('_') {
        length += 1 + match leading_digits(index).len() {
            0 if index.len() == 1 => 1,
            0 => return None,
            digits => digits,
        };
    }
    Some(length).filter(|&length| length <= MAX_NAME)
}

/// Refuses a function, and a word that is surely no product of variables.
pub fn refuse_non_product(run: Run, at: usize, declared: bool) -> Parse<()> {
    let word = run.text(at);
    let (stem, lower) = (stem_and_index(word).0, word.to_ascii_lowercase());
    let called = run.inside(at + 1).is_some();
    let greek = GREEK.iter().any(|(name, _)| stem.contains(name));
    let letters = stem.as_bytes();
    let wordy = letters.len() > 3
        && !greek
        && stem.contains(['a', 'e', 'i', 'o'])
        && (letters[0].is_ascii_uppercase() && letters[1..4].iter().all(u8::is_ascii_lowercase)
            || letters.len() > 52
            || (2..letters.len())
                .any(|i| letters[i] != letters[i - 1] && letters[..i].contains(&letters[i])));
    if stem == "sqrt" && !declared {
        let fault = run.fault_at(at, format!("“{word:.40}” could be a root or a name"));
        return Err(fault.suggest("Write a root as sqrt(2), or declare the name."));
    }
    // The last letters count too, as in `xsin(y)`.
    let function = FUNCTIONS
        .iter()
        .find(|name| lower == **name || called && name.len() > 2 && lower.ends_with(*name));
    if function.is_some() && (called || !declared) || wordy && called && !declared {
        let name = function.map_or(word, |name| name);
        return Err(run
            .fault_at(at, format!("the function “{name:.40}” cannot be part of a polynomial"))
            .suggest("Write out its value with numbers, variables and + - * / ^."));
    }
    if !declared && (wordy || PROSE.contains(&lower.as_str()) || DOMAINS.contains(&stem)) {
        return Err(run
            .fault_at(at, format!("“{word:.40}” looks like a word, not a product of variables"))
            .suggest(
                "Start a comment with #. Declare a long name on a line such as “vars: speed, t”.",
            ));
    }
    Ok(())
}

/// Whether the unknown word at `at` is rather a function or a field than a variable.
fn is_no_variable(run: Run, at: usize, name: &str) -> bool {
    run.inside(at + 1).is_some() && name.len() > 2 || DOMAINS.contains(&stem_and_index(name).0)
}

/// For a name inside a polynomial, where a parameter could stand too.
pub fn undeclared(run: Run, at: usize, name: &str, variables: &[String]) -> Fault {
    let mut fault = unknown(run, at, name, variables);
    if is_no_variable(run, at, name) || name.starts_with('_') || name.len() > MAX_NAME {
        return fault;
    }
    if let Some(fix) = &mut fault.suggestion {
        *fix += &format!(" Or make it a parameter, with “parameters: {name}”.");
    }
    fault.offer(name, variables)
}

pub fn unknown(run: Run, at: usize, name: &str, names: &[String]) -> Fault {
    let fix = match nearest(name, names.iter().map(String::as_str)) {
        _ if is_no_variable(run, at, name) => {
            format!("The variables are {}. No function or field can stand here.", names.join(", "))
        }
        Some(near) => format!("Did you mean {near}?"),
        None => format!("Add it to the variables, which are {}.", names.join(", ")),
    };
    run.fault_at(at, format!("“{name:.40}” is not a declared variable")).suggest(fix)
}

/// The index of each variable in a list.
pub fn indices(run: Run, names: &[String]) -> Parse<Vec<usize>> {
    let index = |name: String| {
        let at = (0..run.len()).find(|&at| canonical(run.text(at)) == name).unwrap_or(0);
        names.iter().position(|known| *known == name).ok_or_else(|| unknown(run, at, &name, names))
    };
    declaration(run)?.into_iter().map(index).collect()
}
