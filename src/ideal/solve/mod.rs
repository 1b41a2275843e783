//! Solving a system with finitely many solutions.
//!
//! Over Q the points come from a rational univariate representation, which is found modulo primes
//! and proved by substitution. Over GF(p) they come from the lex basis.

mod aberth;
mod coordinate;
mod disc;
mod eliminant;
mod in_field;
mod krylov;
mod multiplication;
mod points;
mod radical;
mod reconstruction;
mod representation;
mod roots;
mod shape;
mod substitution;
#[cfg(test)]
mod tests;

pub use coordinate::{Coordinate, Solution};
pub use radical::ZeroDimensional;
pub use shape::NormalPosition;

use crate::algebra::{Budget, Exact, Halt};
use crate::basis::Basis;
use coordinate::sorted;
use multiplication::Border;
use points::complex_points;
use representation::{Representation, separating_form};

pub struct SolutionSet {
    /// The number of solutions over the algebraic closure, with multiplicity and without.
    pub degree: usize,
    pub distinct: usize,
    /// Over Q all complex solutions, the real ones first. Over GF(p), those in the field.
    pub solutions: Vec<Solution>,
    /// The radical, if the points needed it.
    pub ideal: Option<ZeroDimensional>,
}

/// `basis` is the grevlex basis of the `equations`, whose ideal has dimension 0.
pub fn solve(
    equations: &[Exact],
    basis: &Basis,
    digits: u32,
    budget: &Budget,
) -> Result<SolutionSet, Halt> {
    let degree = radical::degree(basis, budget)?;
    let (solutions, ideal) = match basis {
        Basis::Rational(marked) => {
            over_rationals(equations, &Border::new(marked, budget)?, digits, budget)?
        }
        Basis::Prime(marked) => {
            let ideal = ZeroDimensional::of(basis.clone(), budget)?;
            (in_field::in_field(&ideal, marked.scalars(), budget)?, Some(ideal))
        }
    };
    let distinct = ideal.as_ref().map_or(degree, |ideal| ideal.distinct);
    Ok(SolutionSet { degree, distinct, solutions: sorted(solutions), ideal })
}

fn over_rationals(
    equations: &[Exact],
    border: &Border,
    digits: u32,
    budget: &Budget,
) -> Result<(Vec<Solution>, Option<ZeroDimensional>), Halt> {
    if let Some(form) = separating_form(border, false, budget)? {
        let representation = Representation::of(border, &form, equations, budget)?;
        return Ok((complex_points(border, &representation, None, digits, budget)?, None));
    }
    let ideal = ZeroDimensional::of(Basis::Rational(border.basis.clone()), budget)?;
    let Basis::Rational(radical) = &ideal.radical else { unreachable!("the field is the same") };
    let mut reduced = Border::new(radical, budget)?;
    reduced.first_prime = border.first_prime;
    let form = separating_form(&reduced, true, budget)?.expect("a radical ideal has one");
    let representation = Representation::of(&reduced, &form, equations, budget)?;
    let multiplicities = representation.multiplicities(border, budget)?;
    let solutions =
        complex_points(&reduced, &representation, Some(&multiplicities), digits, budget)?;
    Ok((solutions, Some(ideal)))
}
