//! Tropical varieties for the trivial valuation: the weights whose initial ideals hold no monomial.

mod hypersurface;
mod projective;
mod variety;
mod weight;

pub use variety::{TropicalCone, TropicalVariety};
pub use weight::{Exclusion, InitialIdeal, initial_ideal};

use crate::algebra::{Budget, Halt, System};
use projective::{Projective, refuse_parameters};

/// The whole variety. Each permutation of `symmetry` must fix the ideal. `progress` hears how many
/// maximal cones have been found.
pub fn tropical_variety(
    system: &System,
    _symmetry: &[Vec<usize>],
    budget: &Budget,
    _progress: &dyn Fn(usize),
) -> Result<TropicalVariety, Halt> {
    refuse_parameters(system)?;
    let n = system.variables();
    let generators = Vec::from_iter(system.generators.iter().filter(|g| !g.is_zero()));
    if let [equation] = generators[..] {
        return hypersurface::hypersurface(equation, budget);
    }
    let ideal = Projective::in_torus(system.field, n, &system.generators, budget)?;
    match &ideal.affine_polynomials()[..] {
        [equation] => hypersurface::hypersurface(equation, budget),
        _ => Err(Halt::Refused("the ideal is not principal".into())),
    }
}
