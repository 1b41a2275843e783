//! Leaving a face of any dimension in a given direction, as the tropical traversal does.

use super::crossing::cross;
use super::face::Face;
use super::race::Race;
use super::walker::reorder;
use crate::algebra::{Budget, Halt, Order};
use crate::basis::{BaseScalars, Basis, MarkedBasis, Scalars, rebase, with_marked};
use num_bigint::BigInt;

/// The basis for `weight`, with ties broken by `to`. The weight is positive and lies in the cone
/// of `basis`, which is marked by `from`.
pub fn turn(
    basis: &Basis,
    weight: &[BigInt],
    [from, to]: [&Order; 2],
    budget: &Budget,
) -> Result<Basis, Halt> {
    let face = Face::at(basis, weight);
    if !face.turns(basis, to) {
        return Ok(basis.clone());
    }
    with_marked!(basis, basis => {
        let crossing = cross(basis, &face, |forms| convert(forms, from, to, budget), budget)?;
        Ok(BaseScalars::wrap(crossing.reduced))
    })
}

/// Buchberger's algorithm mostly beats a walk on such short forms, but it can swell.
fn convert<S: Scalars>(
    forms: &MarkedBasis<S>,
    from: &Order,
    to: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let walk = |budget: &Budget| reorder(forms, from, to, budget);
    Race { head_start: 1 << 21, odds: 2 }.run(budget, |budget| rebase(forms, to, budget), &[&walk])
}
