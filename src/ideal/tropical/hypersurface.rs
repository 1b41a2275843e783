//! A hypersurface's cones are the normal cones of the edges of its Newton polytope, and their
//! multiplicities the edges' lattice lengths.

use super::variety::{TropicalCone, TropicalVariety};
use crate::algebra::monomial::difference;
use crate::algebra::{Budget, Exact, Halt};
use crate::fan::polyhedral::vector::{content, of_monomial, of_words};
use crate::fan::polyhedral::{Bits, Envelope, Polycone, Vector};

pub fn exponents(f: &Exact) -> Vec<Vector> {
    f.terms().map(|(monomial, _)| of_monomial(monomial)).collect()
}

/// The equation is not zero.
pub fn hypersurface(equation: &Exact, budget: &Budget) -> Result<TropicalVariety, Halt> {
    let n = equation.variables();
    if equation.term_count() == 1 {
        return Ok(TropicalVariety::empty(n));
    }
    let envelope = Envelope::over(&Polycone::whole(n), &exponents(equation), budget)?;
    let cone = |([a, b], rays): ([usize; 2], Bits)| {
        let edge = of_words(&difference(equation.monomial(a), equation.monomial(b)));
        TropicalCone {
            rays: rays.iter().collect(),
            dimension: n - 1,
            multiplicity: content(&edge).big(),
            edge: Some([a, b]),
        }
    };
    let cones = envelope.edges(budget)?.into_iter().map(cone).collect();
    let weights = |vectors: &[Vector]| Vec::from_iter(vectors.iter().map(|v| v[..n].to_vec()));
    let (lines, rays) = (weights(&envelope.lifted.lines), weights(&envelope.lifted.rays));
    let equation = Some(equation.clone());
    Ok(TropicalVariety { equation, ..TropicalVariety::new(n, &lines, &rays, cones) })
}
