//! Fields, and rings as books, gfan and msolve write them.

use super::items::runs_on;
use super::names::declaration;
use super::order;
use super::token::{Kind, Run};
use crate::algebra::{BaseField, PrimeField};
use crate::text::fault::{Fault, Parse};
use std::ops::Range;

/// What the text declares. It may leave out any part.
#[derive(Default)]
pub struct Declarations<'a> {
    pub field: Option<BaseField>,
    pub names: Option<Vec<String>>,
    pub order: Option<String>,
    /// What the text calls the ring, as in `(f, g)*R`.
    pub label: Option<&'a str>,
    field_label: Option<&'a str>,
    /// The rest of the text, which holds generators and labels.
    pub stretches: Vec<Run<'a>>,
}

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
fn field(run: Run) -> Option<Parse<BaseField>> {
    if run.len() > 24 {
        return None;
    }
    let text = run.spelled().to_lowercase().replace(['(', ')', '{', '}', '_', ';', '\n', '\r'], "");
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
    Some(of_size(prime_size(size), run.span()))
}

/// The field with this many elements, where 0 stands for Q and `None` for far too many.
pub fn of_size(size: Option<u64>, place: Range<usize>) -> Parse<BaseField> {
    match size {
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
                Fault::new(place, format!("{p} is not a prime")).suggest(fix)
            })
        }
        _ => Err(Fault::new(place, "the field's size must be a prime within the limit of 2^31")
            .suggest("The largest is 2147483647.")),
    }
}

/// The value of `32003` or `2^31-1`.
fn prime_size(text: &str) -> Option<u64> {
    let (power, offset) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let (base, exponent) = power.split_once('^').unwrap_or((power, "1"));
    let power = base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?)?;
    power.checked_add_signed(if offset.is_empty() { 0 } else { offset.parse().ok()? })
}

pub fn required_field(run: Run) -> Parse<BaseField> {
    let fix = "Use QQ, or GF(p) with a prime p. Parameters are not supported.";
    field(run).unwrap_or_else(|| Err(run.fault("this is not a supported field").suggest(fix)))
}

/// Takes the declarations out of a text. The `given` variables are never taken for keywords.
pub fn declarations<'a>(run: Run<'a>, given: &[String]) -> Parse<Declarations<'a>> {
    let mut found = Declarations::default();
    let run = found.msolve_header(run.trimmed())?;
    let (mut start, mut stretch) = (0, 0);
    for end in run.outer().chain([run.len()]) {
        let wrapped = runs_on(run, end) || run.is(end.wrapping_sub(1), Kind::Comma);
        // Sage prints an ideal and its ring in one sentence.
        let sentence = run.text(end) == "of" && run.text(end + 1) == "Multivariate"
            || run.text(end) == "in" && run.is(end + 2, Kind::Open(b'['));
        let ends = run.is(end, Kind::Semicolon) || run.is(end, Kind::LineEnd) && !wrapped;
        if !(end == run.len() || sentence || ends) {
            continue;
        }
        let statement = run.slice(start..end).trimmed();
        let is_given = given.iter().any(|name| name == statement.text(0));
        let rest =
            if is_given && statement.text(0).len() > 1 { None } else { found.take(statement)? };
        if sentence || rest.is_some() {
            found.stretches.extend([run.slice(stretch..start), rest.unwrap_or(statement)]);
            stretch = end + 1;
        }
        start = end + 1;
    }
    found.stretches.push(run.from(stretch));
    Ok(found)
}

impl<'a> Declarations<'a> {
    /// Takes a line of bare names and a line with the characteristic, and gives the rest.
    fn msolve_header(&mut self, run: Run<'a>) -> Parse<Run<'a>> {
        let Some(end) = run.find(&[Kind::LineEnd]) else { return Ok(run) };
        let is_names =
            (0..end).all(|at| run.is(at, if at % 2 == 0 { Kind::Word } else { Kind::Comma }));
        if !(is_names && run.is(end + 1, Kind::Number) && run.is(end + 2, Kind::LineEnd)) {
            return Ok(run);
        }
        self.field = Some(required_field(run.slice(end + 1..end + 2))?);
        self.names = Some(declaration(run.slice(0..end))?);
        Ok(run.from(end + 3))
    }

    /// If the statement starts with a declaration, takes that and gives the rest.
    fn take(&mut self, statement: Run<'a>) -> Parse<Option<Run<'a>>> {
        let nothing = statement.from(statement.len());
        let statement = statement.from(usize::from(["in", "ring"].contains(&statement.text(0))));
        let is_assigned = matches!(statement.kind(1), Some(Kind::Equals | Kind::Define));
        let label = statement.word(0).filter(|_| is_assigned);
        let value = statement.from(if label.is_some() { 2 } else { 0 }).trimmed();
        if statement.text(0) == "Multivariate" {
            let place = |word| (0..statement.len()).find(|&at| statement.text(at) == word);
            let Some((start, over)) = place("variables").or(place("in")).zip(place("over")) else {
                return Ok(None);
            };
            let field = required_field(statement.from(over + 1))?;
            self.adopt(field, statement.slice(start + 1..over))?;
            return Ok(Some(nothing));
        }
        if matches!(label, Some("vars" | "variables")) && self.names.is_none() {
            self.names = Some(declaration(value)?);
            return Ok(Some(nothing));
        }
        if label.is_some()
            && value.text(0).len() > 1
            && value.text(0).starts_with(char::is_uppercase)
            && let Some(field) = field(value)
        {
            (self.field, self.field_label) = (Some(field?), label);
            return Ok(Some(nothing));
        }
        let Some(open) = value.find(&[Kind::Open(b'[')]) else { return Ok(None) };
        let (before, inside) = (value.slice(0..open), value.slice(open + 1..value.next(open) - 1));
        let is_list = !inside.is(0, Kind::Number)
            && inside.find(&[Kind::Plus, Kind::Minus, Kind::Times, Kind::Caret]).is_none();
        if !is_list || before.is(0, Kind::Number) || before.is(1, Kind::Number) {
            return Ok(None);
        }
        let is_named = open == 1 && before.word(0).is_some() && before.word(0) == self.field_label;
        let Some(field) = (if is_named { self.field.map(Ok) } else { field(before) }) else {
            return Ok(None);
        };
        self.adopt(field?, inside)?;
        self.label = label;
        let after = value.from(value.next(open));
        match after.kind(0) {
            Some(Kind::Over | Kind::Open(b'[')) => Err(after
                .fault("quotient rings and towers of rings are not supported")
                .suggest("Declare all variables in one ring, and add the relations to the ideal.")),
            Some(Kind::Comma) if after.len() == 2 && order::named(after.text(1)).is_some() => {
                self.order = Some(after.text(1).into());
                Ok(Some(nothing))
            }
            _ => Ok(Some(after)),
        }
    }

    fn adopt(&mut self, field: BaseField, list: Run) -> Parse<()> {
        let names = declaration(list)?;
        if self.field.is_some_and(|known| known != field)
            || self.names.as_ref().is_some_and(|known| *known != names)
        {
            let fault = list.fault("this is a second, different ring");
            return Err(fault.suggest("Keep one ring and its ideal."));
        }
        (self.field, self.names) = (Some(field), Some(names));
        Ok(())
    }
}
