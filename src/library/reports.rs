//! Text in, a report of strings out, and no budget.

use super::WorkBudget;
use crate::answer::{self, Error, FanOptions, FanReport, WalkOptions, WalkReport};
use crate::text::read;

/// Converts the problem's Gröbner basis from its start order to its target order, and reports as
/// the command does. [`GroebnerProblem::convert`](crate::GroebnerProblem::convert) gives typed polynomials.
///
/// # Errors
///
/// If the text cannot be read, passes a limit, or does not suit the algorithm.
pub fn walk(problem: &str, options: &WalkOptions) -> Result<WalkReport, Error> {
    WorkBudget::unlimited().lend(|context| answer::walk(&read(problem)?, options, context))
}

/// Lists every marked reduced basis of the problem's ideal, with its cone, and reports as the
/// command does. [`GroebnerProblem::fan`](crate::GroebnerProblem::fan) gives typed cones.
///
/// # Errors
///
/// If the text cannot be read or passes a limit, or its symmetry does not fix the ideal.
pub fn fan(problem: &str, options: &FanOptions) -> Result<FanReport, Error> {
    WorkBudget::unlimited().lend(|context| answer::fan(&read(problem)?, options, context))
}
