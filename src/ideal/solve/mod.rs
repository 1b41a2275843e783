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
mod separation;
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
use eliminant::Eliminants;
use multiplication::Border;
use points::complex_points;
use representation::Representation;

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
            (over_rationals(equations, &Border::new(marked, budget)?, digits, budget)?, None)
        }
        Basis::Prime(marked) => in_field::in_field(basis, marked.scalars(), degree, budget)?,
        Basis::Parametric(_) => {
            return Err(Halt::Refused("solving needs values for the parameters".into()));
        }
    };
    let distinct = match (basis, &ideal) {
        (Basis::Rational(_), _) => solutions.len(),
        (_, Some(ideal)) => ideal.distinct,
        (_, None) => degree,
    };
    Ok(SolutionSet { degree, distinct, solutions: sorted(solutions), ideal })
}

fn over_rationals(
    equations: &[Exact],
    border: &Border,
    digits: u32,
    budget: &Budget,
) -> Result<Vec<Solution>, Halt> {
    let mut eliminants = Eliminants::new(border);
    let representation = Representation::of(equations, &mut eliminants, budget)?;
    complex_points(&representation, &mut eliminants, digits, budget)
}
