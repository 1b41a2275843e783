//! A problem at the values that its parameters have on the page.

use super::{Failure, Input, Reading, Values, number_and_polynomial};
use crate::algebra::factor::{degree_in, factor};
use crate::algebra::{BaseField, Budget, Exact, Field, Halt, substituted};
use crate::ideal::solve::{Coordinate, solve};
use crate::ideal::{embed, grevlex_basis};
use crate::text::{Problem, print, read_numbers, read_source};
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// Enough to place a root on a slider.
const DIGITS: u32 = 4;

/// A point, or a piece of a variety, in the space of the parameters.
pub(super) struct Specialisation {
    /// One for each parameter.
    pub numbers: Vec<Option<BigRational>>,
    /// What else vanishes there, in all the parameters.
    pub relations: Vec<Exact>,
    /// What became of the values that have a polynomial.
    pub roots: Values,
}

pub(super) fn read_valued(input: &Input, budget: &Budget) -> Result<Option<Problem>, Failure> {
    let family = read_source(&input.source, budget)?;
    let place = Specialisation::of(&family, &input.settings.values, budget)?;
    place.problem(family, budget).map(Some)
}

/// Makes `reading` tell of the problem as it was typed, with its parameters.
pub(super) fn describe_family(
    input: &Input,
    reading: &mut Reading,
    budget: &Budget,
) -> Result<(), Failure> {
    let family = read_source(&input.source, budget)?;
    let (names, conditions) = (&family.parameters, &family.system.parameters);
    let stated = |sign| move |f| format!("{} {sign} 0", print::polynomial(f, names));
    let equations = conditions.relations.iter().map(stated("="));
    reading.relations = equations.chain(conditions.nonzero.iter().map(stated("≠"))).collect();
    let free = (0..names.len()).filter(|&index| is_free(&family, input, index));
    reading.free = free.map(|index| names[index].clone()).collect();
    reading.roots = Specialisation::of(&family, &input.settings.values, budget)?.roots;
    (reading.generators, reading.parameters) = (family.echo(), names.clone());
    Ok(())
}

/// Whether a parameter has a slider: it has a value already, or no relation of `where:` binds it.
pub(super) fn is_free(family: &Problem, input: &Input, index: usize) -> bool {
    input.settings.values.iter().any(|it| it.0 == family.parameters[index])
        || family.system.parameters.relations.iter().all(|f| degree_in(f, index) == 0)
}

/// Whether the variable `index` is the one and only that `f` has.
pub(super) fn has_only(f: &Exact, index: usize) -> bool {
    (0..f.variables()).all(|i| (degree_in(f, i) > 0) == (i == index))
}

/// The real roots, or over GF(p) those in the field, of a polynomial in one of its variables.
pub(super) fn roots(field: BaseField, f: &Exact, budget: &Budget) -> Result<Vec<Coordinate>, Halt> {
    let f = [embed(f, 1, |_| 0)];
    let found = solve(&f, &grevlex_basis(field, 1, &f, budget)?, DIGITS, budget)?.solutions;
    let mut roots =
        Vec::from_iter(found.into_iter().flat_map(|it| it.point).filter(Coordinate::is_real));
    // A slider names a residue as a basis does, by the integer nearest to zero.
    for root in &mut roots {
        if let (BaseField::Prime(field), Coordinate::Exact(number)) = (field, root) {
            *number = field.representative(&field.residue(number.numer()));
        }
    }
    Ok(roots)
}

/// A root of `f`, as a value.
pub(super) fn root_value(root: &Coordinate, f: &Exact, parameters: &[String]) -> String {
    match root {
        Coordinate::Exact(number) => number.to_string(),
        Coordinate::Decimal { .. } => format!("{root}:{}", print::polynomial(f, parameters)),
    }
}

/// A polynomial in the parameters alone.
pub(super) fn condition(family: &Problem, text: &str, budget: &Budget) -> Result<Exact, Failure> {
    let fault = || Failure::new(format!("“{text:.40}” is no polynomial in the parameters"));
    let (f, n) = (family.polynomial(text, budget).map_err(|_| fault())?, family.names.len());
    if (0..n).any(|i| degree_in(&f, i) > 0) {
        return Err(fault());
    }
    Ok(embed(&f, family.parameters.len(), |i| i - n))
}

fn number(name: &str, text: &str) -> Result<BigRational, Failure> {
    // Elsewhere a comma parts two numbers, so it is no decimal point here.
    match read_numbers(text).map(|rows| rows.concat()).as_deref() {
        Ok([number]) => Ok(number.clone()),
        _ => Err(Failure::new(format!(
            "the value of {name}, “{text:.20}”, is not a number such as 2, -0.5 or 1/3"
        ))),
    }
}

impl Specialisation {
    /// Values of names that are no parameters are left over from another problem, and ignored.
    pub fn of(family: &Problem, values: &Values, budget: &Budget) -> Result<Self, Failure> {
        let names = &family.parameters;
        let mut place =
            Self { numbers: vec![None; names.len()], relations: Vec::new(), roots: Vec::new() };
        let mut tied = Vec::new();
        for (index, name) in names.iter().enumerate() {
            let Some((_, value)) = values.iter().find(|it| it.0 == *name) else { continue };
            let (text, polynomials) = number_and_polynomial(value);
            let given = (!text.trim().is_empty()).then(|| number(name, text)).transpose()?;
            if polynomials.is_empty() {
                place.numbers[index] = given;
            } else {
                tied.push((index, given.and_then(|it| it.to_f64()), polynomials));
            }
        }
        // As in a lex basis, a parameter depends on later ones.
        for (index, near, polynomials) in tied.into_iter().rev() {
            for text in polynomials.split(',') {
                place.tie(family, index, near, &condition(family, text, budget)?, budget)?;
            }
        }
        Ok(place)
    }

    /// `f` with the numbers put in, still in all the parameters.
    pub fn restricted(&self, field: BaseField, f: &Exact) -> Result<Exact, Halt> {
        let left = Vec::from_iter((0..self.numbers.len()).filter(|&i| self.numbers[i].is_none()));
        Ok(embed(&substituted(field, f, &self.numbers)?, self.numbers.len(), |i| left[i]))
    }

    /// Makes a parameter a root of `f`. Of the factors, the one with a root `near` is taken.
    fn tie(
        &mut self,
        family: &Problem,
        index: usize,
        near: Option<f64>,
        f: &Exact,
        budget: &Budget,
    ) -> Result<(), Failure> {
        let (field, names) = (family.system.field, &family.parameters);
        let (name, restricted) = (&names[index], self.restricted(field, f)?);
        if restricted.is_zero() {
            return Ok(());
        }
        let mut factors = factor(field, &restricted, budget)?;
        factors.retain(|(g, _)| degree_in(g, index) > 0);
        let Some((first, _)) = factors.first() else {
            let f = print::polynomial(f, names);
            return Err(Failure::new(format!(
                "no value of {name} makes {f} vanish at the other values"
            )));
        };
        let (mut chosen, mut nearest, mut least) = (first, None, f64::INFINITY);
        for (g, _) in factors.iter().filter(|(g, _)| has_only(g, index)) {
            for root in roots(field, g, budget)? {
                let distance = (root.roughly().0 - near.unwrap_or(0.0)).abs();
                if distance < least {
                    (chosen, nearest, least) = (g, Some(root), distance);
                }
            }
        }
        let value = match &nearest {
            Some(root) => root_value(root, chosen, names),
            None => format!(":{}", print::polynomial(chosen, names)),
        };
        self.roots.push((name.clone(), value));
        match nearest {
            Some(Coordinate::Exact(number)) => self.numbers[index] = Some(number),
            _ => self.relations.push(chosen.clone()),
        }
        Ok(())
    }

    pub fn problem(&self, mut family: Problem, budget: &Budget) -> Result<Problem, Failure> {
        if self.relations.is_empty() && self.numbers.iter().all(Option::is_none) {
            return Ok(family);
        }
        family.system.parameters.relations.extend_from_slice(&self.relations);
        Ok(family.specialised(&self.numbers, budget)?)
    }
}
