//! The certificate that a traversal is whole: the degree of a projection, read off the cones
//! (Sturmfels and Tevelev). A missing component would make it fall short.

use super::orbits::Orbits;
use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::vector::unit;
use crate::fan::polyhedral::{Int, LatticeChart, Polycone, Vector, volume};

/// The sum, over the cones whose projection to the `independent` coordinates holds one generic
/// point, of the multiplicity times the index of the projected lattice.
pub fn projection_degree(
    found: &Orbits,
    lineality: &[Vector],
    independent: &[usize],
    budget: &Budget,
) -> Result<Int, Halt> {
    let n = lineality[0].len();
    let kernel = Vec::from_iter((0..n).filter(|x| !independent.contains(x)).map(|x| unit(n, x)));
    let modulo_lineality = LatticeChart::whole(n).modulo(lineality);
    let image = modulo_lineality.modulo(&kernel);
    let shadows = Vec::from_iter(found.table.rays.iter().map(|ray| image.coordinates(ray)));
    let mut degree = Int::ZERO;
    for cone in &found.cones {
        budget.spend(cone.rays.len())?;
        if holds_generic_point(&Vec::from_iter(cone.rays.iter().map(|&i| &shadows[i])), budget)? {
            let across = modulo_lineality.modulo(cone.rays.iter().map(|&i| &found.table.rays[i]));
            let index = volume(kernel.iter().map(|axis| across.coordinates(axis)).collect());
            degree = &degree + &(&index * &cone.multiplicity);
        }
    }
    Ok(degree)
}

/// Whether the cone of these rays holds the point (1, ε, ε², …), which lies on no hyperplane.
fn holds_generic_point(rays: &[&Vector], budget: &Budget) -> Result<bool, Halt> {
    if rays.iter().all(|ray| ray[0].sign().is_le()) {
        return Ok(false);
    }
    let mut dual = Polycone::whole(rays[0].len());
    rays.iter().try_for_each(|ray| dual.cut(ray, budget))?;
    let origin = vec![Int::ZERO; rays[0].len()];
    Ok(dual.lines.is_empty() && dual.rays.iter().all(|normal| *normal > origin))
}
