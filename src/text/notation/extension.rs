//! Fields with parameters, as `Q(a, b)`, `Q(√2, i)`, `GF(4)` and `ZZ/2[a]/(a^2 + a + 1)` write them.

use super::names::declaration;
use super::ring::{self, GALOIS, bare, of_size, prime_size};
use super::token::{Kind, Run};
use crate::algebra::BaseField;
use crate::text::coefficients::galois::prime_power;
use crate::text::fault::Parse;

pub struct WrittenField<'a> {
    pub base: BaseField,
    pub parameters: Vec<String>,
    /// For GF(pⁿ), the exponent n and the generator's name, if it has one.
    pub galois: Option<(u32, Option<Run<'a>>)>,
    /// Whether the parameter `i` is the imaginary unit.
    pub has_i: bool,
    pub relations: Vec<Run<'a>>,
    /// Whether it is a quotient with too few relations to be a field without taking fractions.
    pub lacks_fractions: bool,
    pub roots: Vec<Run<'a>>,
}

impl WrittenField<'_> {
    pub fn of(base: BaseField) -> Self {
        let (parameters, relations, roots) = Default::default();
        Self {
            base,
            parameters,
            galois: None,
            has_i: false,
            lacks_fractions: false,
            relations,
            roots,
        }
    }
}

pub fn written_field(run: Run<'_>) -> Parse<WrittenField<'_>> {
    let run = run.unwrapped().unwrap_or(run);
    let plain = ring::required_field(run);
    if !plain.as_ref().is_err_and(|fault| fault.needs_parameters) {
        return plain.map(WrittenField::of);
    }
    let unsupported = || run.fault("this is not a supported field").suggest(ring::FIELDS);
    if run.outer().count() > 24 {
        return Err(unsupported());
    }
    if let Some(field) = galois_field(run) {
        return field;
    }
    let last = run.outer().last().unwrap_or(0);
    let (before, inside) = (run.slice(0..last), run.inside(last).ok_or_else(unsupported)?);
    if before.spelled().eq_ignore_ascii_case("frac") {
        let ring = polynomial_ring(inside).unwrap_or_else(|| written_field(inside))?;
        return Ok(WrittenField { lacks_fractions: false, ..ring });
    }
    if before.is(last.wrapping_sub(1), Kind::Over) {
        let mut field = polynomial_ring(before.slice(0..last - 1)).ok_or_else(unsupported)??;
        field.relations.push(inside);
        let relations = field.relations.iter().flat_map(|list| list.split(&[Kind::Comma]));
        field.lacks_fractions = relations.count() < field.parameters.len();
        return Ok(field);
    }
    let mut field = written_field(before)?;
    for item in inside.split(&[Kind::Comma]) {
        if item.is(0, Kind::Root) {
            field.roots.push(item);
            continue;
        }
        if item.spelled() == "i" && field.base == BaseField::Rationals {
            field.has_i = true;
        } else if run.is(last, Kind::Open(b'[')) {
            let fault = run.fault("these coefficients are polynomials, which are no field");
            return Err(fault.suggest("For parameters, use round brackets, as in QQ(a, b)[x, y]."));
        }
        field.parameters.extend(declaration(item)?);
    }
    Ok(field)
}

/// The field of fractions of a ring such as `QQ[a, b]`.
fn polynomial_ring(run: Run<'_>) -> Option<Parse<WrittenField<'_>>> {
    let last = run.outer().last().filter(|&last| run.is(last, Kind::Open(b'[')))?;
    let names = run.inside(last)?;
    Some(written_field(run.slice(0..last)).and_then(|mut field| {
        field.parameters.extend(declaration(names)?);
        Ok(field)
    }))
}

/// `GF(8)`, `GF(2^3)`, `GF(2, 3)` or `F_8`, perhaps with a name, as in `GF(8, w)`.
fn galois_field(run: Run<'_>) -> Option<Parse<WrittenField<'_>>> {
    let end = run.len();
    let is_named = end > 3
        && run.is(end - 3, Kind::Comma)
        && run.is(end - 2, Kind::Word)
        && run.next(1) == end;
    let text = bare(run.slice(0..if is_named { end - 3 } else { end }));
    let size = GALOIS.iter().find_map(|prefix| text.strip_prefix(prefix))?;
    if !size.bytes().all(|b| b.is_ascii_digit() || b"^-+,".contains(&b)) {
        return None;
    }
    let size = prime_size(&size.replace(',', "^"));
    let Some((prime, exponent)) = size.and_then(prime_power) else {
        return Some(of_size(size, run.span()).map(WrittenField::of));
    };
    let mut field = WrittenField::of(BaseField::Prime(prime));
    if exponent > 1 {
        field.galois = Some((exponent, is_named.then(|| run.slice(end - 2..end - 1))));
    } else if is_named {
        let fault = run.fault("a prime field has no generator to name");
        return Some(Err(fault.suggest("For a parameter, write it as GF(7)(a).")));
    }
    Some(Ok(field))
}
