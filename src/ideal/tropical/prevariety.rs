//! The generators' prevariety, where their hypersurfaces meet, and whether it is the variety.

use super::cell::FanCell;
use super::hypersurface::exponents;
use super::multiplicity::multiplicity;
use super::projective::{Projective, homogenised, refuse_parameters};
use super::variety::{TropicalCone, TropicalVariety, affine};
use crate::algebra::{Budget, CompactSort, Halt, System};
use crate::fan::polyhedral::vector::{dot, negative, primitive, sum, to_big};
use crate::fan::polyhedral::{
    Int, LatticeChart, Polycone, Projection, RayTable, Subspace, Vector, cut_to_corners,
};
use num_bigint::BigInt;
use rustc_hash::FxHashSet;

pub struct Prevariety {
    /// The cones are those that the hypersurfaces' cones have in common. Multiplicities are 0.
    pub fan: TropicalVariety,
    /// A weight of it that is not in the variety. `None` if the generators are a tropical basis.
    pub excess: Option<Vec<BigInt>>,
}

pub fn prevariety(system: &System, budget: &Budget) -> Result<Prevariety, Halt> {
    refuse_parameters(system)?;
    let n = system.variables();
    let mut generators = Vec::from_iter(system.generators.iter().filter(|g| !g.is_zero()));
    generators.compact_sort_by_key(|g| g.term_count());
    let mut cones = vec![Polycone::whole(n + 1)];
    for g in &generators {
        cones = cut_to_corners(cones, &exponents(&homogenised(g)?), budget)?;
    }
    let Some(lines) = cones.first().map(|cone| cone.lines.clone()) else {
        return Ok(Prevariety { fan: TropicalVariety::empty(n), excess: None });
    };
    let (projection, mut table) = (Projection::along(&lines), RayTable::default());
    let mut listed = Vec::new();
    for cone in &mut cones {
        budget.spend(n * n * cone.rays.len())?;
        cone.rays.iter_mut().for_each(|ray| *ray = projection.direction(ray));
        listed.push(TropicalCone {
            rays: cone.rays.iter().map(|ray| table.number(ray)).collect(),
            dimension: lines.len() + Subspace::spanned_by(&cone.rays).dimension(),
            multiplicity: BigInt::ZERO,
            edge: None,
        });
    }
    let fan = TropicalVariety::dehomogenised(&lines, &table.rays, listed);
    if generators.len() > 1 {
        let ideal = Projective::in_torus(system.field, n, &system.generators, budget)?;
        let chart = LatticeChart::whole(n + 1).modulo(&lines);
        for cone in &cones {
            if let Some(weight) = outside_variety(&ideal, &cone.rays, &chart, budget)? {
                return Ok(Prevariety { fan, excess: Some(to_big(&primitive(affine(&weight)))) });
            }
        }
    }
    Ok(Prevariety { fan, excess: None })
}

/// Searches the Gröbner fan within the cone of these rays for a weight that is not in the variety.
/// The variety is closed, so cells of the cone's dimension are enough.
fn outside_variety(
    ideal: &Projective,
    rays: &[Vector],
    chart: &LatticeChart,
    budget: &Budget,
) -> Result<Option<Vector>, Halt> {
    let (n, across) = (ideal.variables(), chart.modulo(rays));
    let bounds = Polycone::bounded_by(n, rays, budget)?.rays;
    // The first cell is that of r₁ + εr₂ + ε²r₃ + ⋯.
    let (mut first, mut span) = (FanCell::origin(vec![ideal.clone()]), Subspace::default());
    for ray in rays.iter().filter(|ray| span.insert(ray)) {
        first = first.beside(&first.rays, ray, &bounds, budget)?;
    }
    let (mut pending, mut crossed) = (vec![first], FxHashSet::default());
    let mut seen = FxHashSet::default();
    while let Some(cell) = pending.pop() {
        if !seen.insert(cell.inside.clone()) {
            continue;
        }
        if multiplicity(&cell.ideals[0], &cell.inside, &across, budget)? == Some(Int::ZERO) {
            return Ok(Some(cell.inside));
        }
        for facet in &cell.facets {
            let wall = cell.rays_of(facet);
            let point = sum(n, &wall);
            if bounds.iter().all(|bound| !dot(bound, &point).is_zero()) && crossed.insert(point) {
                pending.push(cell.beside(&wall, &negative(&cell.inside), &bounds, budget)?);
            }
        }
    }
    Ok(None)
}
