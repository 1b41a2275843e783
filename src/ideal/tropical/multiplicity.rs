//! A maximal cone's multiplicity: how many zeros its initial ideal has in the torus, modulo the
//! cone's own torus.

use super::laurent::TorusIdeal;
use super::projective::Projective;
use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::{Int, LatticeChart};
use crate::ideal::invariants::Hilbert;

/// For a weight inside a cone, and the chart modulo the cone's span. It is 0 outside the variety,
/// and `None` where the variety has a higher dimension than the cone.
pub fn multiplicity(
    ideal: &Projective,
    weight: &[Int],
    chart: &LatticeChart,
    budget: &Budget,
) -> Result<Option<Int>, Halt> {
    zeros(&ideal.initial_in_torus(weight, chart, budget)?, budget)
}

/// Their number with multiplicities, if it is finite.
pub fn zeros(ideal: &TorusIdeal, budget: &Budget) -> Result<Option<Int>, Halt> {
    match (ideal.variables(), &ideal.polynomials[..]) {
        _ if ideal.has_monomial() => return Ok(Some(Int::ZERO)),
        (0, _) => return Ok(Some(Int::ONE)),
        (1, [f]) => return Ok(Some((f.degree() as i64).into())),
        (_, [] | [_]) => return Ok(None),
        _ => {}
    }
    let closure = Projective::of_torus(ideal, budget)?;
    let hilbert = Hilbert::of(&closure.basis, budget)?;
    Ok((hilbert.dimension <= Some(1)).then(|| Int::from(&hilbert.degree())))
}
