//! Fields, and the ring declarations of other systems.

use super::fault::Reading;
use super::names::{declaration, numbered};
use super::order;
use super::token::{Kind, Run};
use crate::algebra::{BaseField, PrimeField};
use rustc_hash::FxHashMap;

/// What a declaration says. It may leave out any part.
#[derive(Default)]
pub struct Ring<'a> {
    pub field: Option<BaseField>,
    pub names: Option<Vec<String>>,
    pub order: Option<Run<'a>>,
    /// What the text calls the ring, as in `R.ideal(…)`.
    pub label: Option<&'a str>,
}

/// Earlier assignments such as `kk = ZZ/101` and `p = 7`.
pub type Aliases<'a> = FxHashMap<&'a str, Run<'a>>;

const RATIONAL: [&str; 7] =
    ["q", "qq", "0", "rationals", "rational", "rationalfield", "rationalnumbers"];
/// A basis over Q is also one over every larger field.
const LARGER: [&str; 11] =
    ["k", "kk", "r", "rr", "c", "cc", "real", "reals", "complex", "qqbar", "aa"];
const FINITE: [&str; 14] = [
    "finitefieldofsize",
    "primefieldofcharacteristic",
    "finitefield",
    "galoisfield",
    "integers",
    "zmod",
    "gf",
    "ff",
    "fp",
    "f",
    "zz",
    "z",
    "mod",
    "p=",
];

/// The field that a run names, or `None` if it does not look like one.
pub fn field(run: Run, aliases: &Aliases) -> Option<Reading<BaseField>> {
    if run.len() > 24 {
        return None;
    }
    let resolved =
        |at| aliases.get(run.text(at)).map_or(run.text(at).to_owned(), |value| value.spelled());
    let spelled: String = (0..run.len()).map(resolved).collect();
    let text = spelled.to_lowercase().replace(['(', ')', '{', '}', '_', ';', '\n', '\r'], "");
    if RATIONAL.contains(&text.as_str()) || LARGER.contains(&text.as_str()) {
        return Some(Ok(BaseField::Rationals));
    }
    if ["z", "zz", "integer", "integers", "integerring"].contains(&text.as_str()) {
        return Some(Err(run
            .fault("the integers are no field")
            .suggest("Use QQ, or GF(p) with a prime p.")));
    }
    let size = FINITE.iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(&text);
    let size = size.trim_start_matches('/').trim_end_matches('z');
    if !size.starts_with(|c: char| c.is_ascii_digit())
        || !size.bytes().all(|b| b.is_ascii_digit() || b"^-+,".contains(&b))
    {
        return None;
    }
    Some(match prime_size(size) {
        Some(0) => Ok(BaseField::Rationals),
        Some(p) if p < 1 << 31 => {
            PrimeField::new(p as u32).map(BaseField::Prime).ok_or_else(|| {
                let near = (1..)
                    .flat_map(|d| [p.saturating_sub(d), p + d])
                    .find(|&q| PrimeField::new(q as u32).is_some());
                let fix = format!(
                    "Only prime fields are supported. The nearest prime is {}.",
                    near.unwrap_or(2)
                );
                run.fault(format!("{p} is not a prime")).suggest(fix)
            })
        }
        _ => Err(run
            .fault("the field's size must be a prime within the limit of 2^31")
            .suggest("The largest is 2147483647.")),
    })
}

/// The value of `32003` or `2^31-1`.
fn prime_size(text: &str) -> Option<u64> {
    let (power, offset) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let (base, exponent) = power.split_once('^').unwrap_or((power, "1"));
    let power = base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?)?;
    power.checked_add_signed(if offset.is_empty() { 0 } else { offset.parse().ok()? })
}

pub fn required_field(run: Run, aliases: &Aliases) -> Reading<BaseField> {
    let fix = "Use QQ, or GF(p) with a prime p. Make any parameter a variable.";
    field(run, aliases)
        .unwrap_or_else(|| Err(run.fault("this is not a supported field").suggest(fix)))
}

/// The ring that a statement declares, if it does, and the tokens after the declaration.
pub fn ring<'a>(statement: Run<'a>, aliases: &Aliases) -> Reading<Option<(Ring<'a>, Run<'a>)>> {
    let nothing = statement.from(statement.len());
    let keyword = ["ring", "use", "Use"].contains(&statement.text(0));
    let statement = statement.from(usize::from(keyword || statement.text(0) == "in"));
    let assignment = statement.find(&[Kind::Equals, Kind::Define]);
    let (left, right) = assignment.map_or((nothing, statement), |at| {
        (statement.slice(0..at), statement.from(at + 1).trimmed())
    });
    let mut ring = Ring { label: left.word(0), ..Ring::default() };
    // `R.<x,y>` and `R, (x,y)` bind the names that the polynomials use.
    let bound = || left.outer().find_map(|at| left.inside(at)).map(declaration).transpose();
    let call = right
        .outer()
        .take(3)
        .find(|&at| right.is(at, Kind::Word) && right.is(at + 1, Kind::Open(b'(')));
    let mut rest = nothing;
    match call.and_then(|at| Some((right.text(at), right.inside(at + 1)?))) {
        Some(("PolynomialRing" | "polynomial_ring" | "graded_polynomial_ring", arguments)) => {
            ring.names = bound()?;
            constructor(&mut ring, arguments, left.find(&[Kind::Comma]).is_some(), aliases)?;
        }
        Some(("var" | "symbols", arguments)) => {
            let names =
                arguments.split(&[Kind::Comma]).take_while(|argument| argument.option().is_none());
            ring = Ring { names: Some(declare_all(names, arguments)?), ..Ring::default() };
        }
        _ if statement.text(0) == "Multivariate" => {
            let place = |word| (0..statement.len()).find(|&at| statement.text(at) == word);
            let Some((start, over)) = place("variables").or(place("in")).zip(place("over")) else {
                return Ok(None);
            };
            ring.names = Some(declaration(statement.slice(start + 1..over))?);
            ring.field = Some(required_field(statement.from(over + 1), aliases)?);
        }
        _ if keyword && right.find(&[Kind::Open(b'[')]).is_none() => {
            let parts: Vec<Run> = right.split(&[Kind::Comma]).collect();
            let [field, names, order] = parts[..] else {
                let fault =
                    statement.fault("this ring lacks its field, its variables or its order");
                return Err(fault.suggest("Write it as: ring r = 0, (x,y,z), dp;"));
            };
            (ring.field, ring.names) =
                (Some(required_field(field, aliases)?), Some(declaration(names)?));
            ring.order = Some(order);
        }
        _ => {
            let Some(open) = right.find(&[Kind::Open(b'[')]) else { return Ok(None) };
            let (inside, after) =
                (right.slice(open + 1..right.next(open) - 1), right.from(right.next(open)));
            let coefficients = right.slice(0..open);
            let is_list = !inside.is(0, Kind::Number)
                && inside.find(&[Kind::Plus, Kind::Minus, Kind::Times, Kind::Caret]).is_none();
            let is_named = !coefficients.is(0, Kind::Number) && !coefficients.is(1, Kind::Number);
            let Some(field) = field(coefficients, aliases).filter(|_| is_list && is_named) else {
                return Ok(None);
            };
            ring.field = Some(field?);
            ring.names = bound()?;
            let (options, names): (Vec<Run>, Vec<Run>) =
                inside.split(&[Kind::Comma]).partition(|item| is_option(*item));
            if ring.names.is_none() {
                ring.names = Some(declare_all(names.into_iter(), inside)?);
            }
            options.into_iter().try_for_each(|item| option(&mut ring, item))?;
            match after.kind(0) {
                Some(Kind::Over | Kind::Open(b'[')) => {
                    let fault = after.fault("quotient rings and towers of rings are not supported");
                    return Err(fault.suggest(
                        "Declare all variables in one ring, and add the relations to the ideal.",
                    ));
                }
                Some(Kind::Comma) if order::named(after.text(1)).is_some() => {
                    ring.order = Some(after.from(1))
                }
                _ => rest = after,
            }
        }
    }
    Ok(Some((ring, rest)))
}

fn is_option(item: Run) -> bool {
    item.option().is_some_and(|(key, _)| key.len() > 3)
}

fn option<'a>(ring: &mut Ring<'a>, item: Run<'a>) -> Reading<()> {
    match item.option() {
        Some(("MonomialOrder" | "order" | "ordering" | "internal_ordering", value)) => {
            ring.order = Some(value)
        }
        Some(("Weights" | "Degrees", _)) => ring.order = ring.order.or(Some(item)),
        Some(("SkewCommutative" | "WeylAlgebra" | "Inverses", _)) => {
            return Err(item.fault("only commutative polynomial rings are supported"));
        }
        _ => {}
    }
    Ok(())
}

/// The declaration that consecutive `items` of a `list` make together.
fn declare_all<'a>(items: impl Iterator<Item = Run<'a>>, list: Run<'a>) -> Reading<Vec<String>> {
    let spans: Vec<_> = items.map(Run::span).collect();
    let (first, last) =
        (spans.first().map_or(0, |span| span.start), spans.last().map_or(0, |span| span.end));
    let before = |byte| (0..list.len()).take_while(|&at| list.from(at).span().start < byte).count();
    declaration(list.slice(before(first)..before(last)))
}

/// The arguments of `PolynomialRing` in Sage and Magma, and of `polynomial_ring` in OSCAR.
fn constructor<'a>(
    ring: &mut Ring<'a>,
    arguments: Run<'a>,
    julia: bool,
    aliases: &Aliases,
) -> Reading<()> {
    let mut items = arguments.split(&[Kind::Comma, Kind::Semicolon]);
    ring.field = Some(required_field(items.next().unwrap_or(arguments), aliases)?);
    let (mut count, mut names) = (None, Vec::new());
    for item in items {
        let value = aliases.get(item.text(0)).copied().unwrap_or(item);
        if let Some(("names", value)) = item.option() {
            names.push(value);
        } else if is_option(item) {
            option(ring, item)?;
        } else if item.len() == 1 && value.is(0, Kind::Number) {
            count = count.or(value.integer(0));
        } else if item.len() == 1 && item.text(0).len() > 2 && order::named(item.text(0)).is_some()
        {
            ring.order = Some(item);
        } else if ring.order.is_none() {
            names.push(item);
        }
    }
    if ring.names.is_some() {
        return Ok(());
    }
    let listed = if names.is_empty() && count.is_some() {
        vec!["x".into()]
    } else {
        declare_all(names.into_iter(), arguments)?
    };
    ring.names = Some(match (&listed[..], count) {
        ([letters], Some(n))
            if !julia
                && letters.len() == n as usize
                && letters.bytes().all(|b| b.is_ascii_alphabetic())
                && (1..letters.len()).all(|i| !letters[..i].contains(&letters[i..=i])) =>
        {
            letters.chars().map(String::from).collect()
        }
        ([stem], Some(n)) => numbered(stem, u32::from(julia), n, arguments)?,
        _ => listed,
    });
    Ok(())
}
