//! Fields, and rings as books, gfan and msolve write them.

use super::items::runs_on;
use super::names::declaration;
use super::order;
use super::token::{Kind, Run};
use crate::algebra::{BaseField, PrimeField};
use crate::text::fault::{Fault, Parse};
use crate::text::print::stem_and_index;
use std::ops::Range;

/// What the text declares. It may leave out any part.
#[derive(Default)]
pub struct Declarations<'a> {
    pub field: Option<BaseField>,
    /// A field such as `Q(a)` or `GF(4)`, which stands in place of `field` and is not read here.
    pub extension: Option<Run<'a>>,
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
/// What stands before a prime.
const MODULAR: [&str; 8] =
    ["primefieldofcharacteristic", "integers", "zmod", "fp", "zz", "z", "mod", "p="];
/// What stands before a prime or its power.
pub const GALOIS: [&str; 6] = ["finitefieldofsize", "finitefield", "galoisfield", "gf", "ff", "f"];

pub const FIELDS: &str = "Use QQ, GF(7), GF(4), QQ(a, b) or QQ(sqrt(2)).";

pub fn extended(field: Run) -> Fault {
    field.fault("a field with parameters cannot be used here").needing_parameters()
}

/// Whether the run looks like `Q(a, b)`, `Q(√2)`, `GF(4, w)` or `ZZ/2[a]/(a^2 + a + 1)`.
fn is_extension(run: Run) -> bool {
    const STARTS: [&str; 16] = [
        "Q", "QQ", "k", "K", "kk", "R", "RR", "C", "CC", "F", "FF", "GF", "Z", "ZZ", "frac", "Frac",
    ];
    let run = run.unwrapped().unwrap_or(run);
    let is_adjoined = |at: usize| {
        matches!(run.kind(at), Some(Kind::Word | Kind::Root))
            && matches!(run.kind(at - 1), Some(Kind::Open(_) | Kind::Comma))
    };
    let is_quotient =
        (1..run.len()).any(|at| run.is(at, Kind::Over) && run.is(at - 1, Kind::Close(b'[')));
    let is_sum = |at: usize| {
        run.is(at, Kind::Plus) || run.is(at, Kind::Minus) && !run.is(at - 1, Kind::Open(b'('))
    };
    STARTS.contains(&stem_and_index(run.text(0)).0)
        && matches!(run.kind(run.len() - 1), Some(Kind::Close(_)))
        && run.find(&[Kind::Plus, Kind::Minus, Kind::Times, Kind::Equals]).is_none()
        && (1..run.len()).any(is_adjoined)
        && (is_quotient || !(1..run.len()).any(is_sum))
}

/// In lower case and without brackets, so that `GF(7)` and `GF_{7}` are alike.
pub fn bare(run: Run) -> String {
    run.spelled().to_lowercase().replace(['(', ')', '{', '}', '_', ';', '\n', '\r'], "")
}

/// The field that a run names, or `None` if it does not look like one.
pub fn field(run: Run) -> Option<Parse<BaseField>> {
    if is_extension(run) {
        return Some(Err(extended(run)));
    } else if run.len() > 24 {
        return None;
    }
    let text = bare(run);
    if RATIONAL.contains(&text.as_str()) || LARGER.contains(&text.as_str()) {
        return Some(Ok(BaseField::Rationals));
    }
    if ["z", "zz", "integer", "integers", "integerring"].contains(&text.as_str()) {
        return Some(Err(run
            .fault("the integers are no field")
            .suggest("Use QQ, or GF(p) with a prime p.")));
    }
    let after = |prefixes: &[&str]| prefixes.iter().find_map(|prefix| text.strip_prefix(prefix));
    let size = after(&MODULAR).or(after(&GALOIS)).unwrap_or(&text);
    let size = size.trim_start_matches('/').trim_end_matches('z');
    if !size.starts_with(|c: char| c.is_ascii_digit())
        || !size.bytes().all(|b| b.is_ascii_digit() || b"^-+,".contains(&b))
    {
        return None;
    }
    let is_galois = after(&MODULAR).is_none() && after(&GALOIS).is_some();
    Some(
        of_size(prime_size(size), run.span())
            .map_err(|fault| Fault { needs_parameters: is_galois, ..fault }),
    )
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
                    "The nearest prime is {}. A field whose size is a prime's power is written as GF(4).",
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
pub fn prime_size(text: &str) -> Option<u64> {
    let (power, offset) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let (base, exponent) = power.split_once('^').unwrap_or((power, "1"));
    let power = base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?)?;
    power.checked_add_signed(if offset.is_empty() { 0 } else { offset.parse().ok()? })
}

pub fn required_field(run: Run) -> Parse<BaseField> {
    field(run).unwrap_or_else(|| Err(run.fault("this is not a supported field").suggest(FIELDS)))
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
            let (field, list) = (statement.from(over + 1), statement.slice(start + 1..over));
            self.adopt_field(field, required_field(field), list)?;
            self.adopt_names(list)?;
            return Ok(Some(nothing));
        }
        if matches!(label, Some("vars" | "variables")) && self.names.is_none() {
            self.names = Some(declaration(value)?);
            return Ok(Some(nothing));
        }
        if label.is_some()
            && value.text(0).len() > 1
            && value.text(0).starts_with(char::is_uppercase)
            // With any other label, square brackets make the ring itself.
            && (value.find(&[Kind::Open(b'[')]).is_none()
                || matches!(label, Some("k" | "K" | "kk" | "F" | "L")) && value.is(value.len() - 1, Kind::Close(b'(')))
            && let Some(field) = field(value)
        {
            (self.field, self.extension, self.field_label) = (None, None, label);
            self.adopt_field(value, field, value)?;
            return Ok(Some(nothing));
        }
        let opens = value.outer().filter(|&at| value.is(at, Kind::Open(b'[')));
        let after_extension = opens.clone().take(4).filter(|&at| is_extension(value.slice(0..at)));
        let Some(open) = after_extension.last().or(opens.clone().next()) else { return Ok(None) };
        let (before, inside) = (value.slice(0..open), value.slice(open + 1..value.next(open) - 1));
        let is_list = !inside.is(0, Kind::Number)
            && inside.find(&[Kind::Plus, Kind::Minus, Kind::Times, Kind::Caret]).is_none();
        if !is_list || before.is(0, Kind::Number) || before.is(1, Kind::Number) {
            return Ok(None);
        }
        let is_named = open == 1 && before.word(0).is_some() && before.word(0) == self.field_label;
        if !is_named {
            let Some(field) = field(before) else { return Ok(None) };
            self.adopt_field(before, field, inside)?;
        }
        self.adopt_names(inside)?;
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

    /// `found` is what `field` made of `run`, and `list` is where to point if it is a second one.
    fn adopt_field(&mut self, run: Run<'a>, found: Parse<BaseField>, list: Run) -> Parse<()> {
        let (field, extension) = match found {
            Err(fault) if fault.needs_parameters => (None, Some(run)),
            found => (Some(found?), None),
        };
        let known = (self.field, self.extension.map(Run::spelled));
        if known != (None, None) && known != (field, extension.map(Run::spelled)) {
            return Err(second_ring(list));
        }
        (self.field, self.extension) = (field, extension);
        Ok(())
    }

    fn adopt_names(&mut self, list: Run) -> Parse<()> {
        let names = declaration(list)?;
        if self.names.as_ref().is_some_and(|known| *known != names) {
            return Err(second_ring(list));
        }
        self.names = Some(names);
        Ok(())
    }
}

fn second_ring(place: Run) -> Fault {
    place.fault("this is a second, different ring").suggest("Keep one ring and its ideal.")
}
