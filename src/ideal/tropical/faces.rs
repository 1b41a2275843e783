//! All the faces of a variety's cones.

use super::variety::{TropicalCone, TropicalVariety};
use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::vector::{dot, of_big};
use crate::fan::polyhedral::{Bits, Polycone, Subspace, Vector, maximal};
use rustc_hash::FxHashSet;

impl TropicalVariety {
    /// The numbers of faces, from the lineality space up to the largest cones.
    pub fn f_vector(&self, budget: &Budget) -> Result<Vec<usize>, Halt> {
        Ok(self.faces(budget)?.iter().map(FxHashSet::len).collect())
    }

    /// The faces of each of those dimensions, as ascending positions of rays.
    pub fn faces(&self, budget: &Budget) -> Result<Vec<FxHashSet<Vec<usize>>>, Halt> {
        let Some(dimension) = self.dimension else { return Ok(Vec::new()) };
        let mut faces = vec![FxHashSet::default(); dimension - self.lineality.len() + 1];
        let rays = Vec::from_iter(self.rays.iter().map(|ray| of_big(ray)));
        for cone in &self.cones {
            let height = cone.dimension - self.lineality.len();
            let facets = facets(cone, &rays, height, budget)?;
            let mut pending = vec![(Bits::from_iter(0..cone.rays.len()), height)];
            while let Some((face, height)) = pending.pop() {
                budget.spend(16 * facets.len())?;
                if faces[height].insert(face.iter().map(|i| cone.rays[i]).collect()) {
                    let cutting = facets.iter().filter(|facet| !face.is_within(facet));
                    let meets = Vec::from_iter(cutting.map(|facet| face.meet(facet)));
                    pending.extend(maximal(&meets).iter().map(|&i| (meets[i].clone(), height - 1)));
                }
            }
        }
        Ok(faces)
    }
}

/// The facets of a cone of this dimension above the lineality space, as positions among its own rays.
fn facets(
    cone: &TropicalCone,
    rays: &[Vector],
    height: usize,
    budget: &Budget,
) -> Result<Vec<Bits>, Halt> {
    let all = || 0..cone.rays.len();
    if cone.rays.len() == height {
        return Ok(all().map(|left_out| all().filter(|&i| i != left_out).collect()).collect());
    }
    let span = Subspace::spanned_by(cone.rays.iter().map(|&ray| &rays[ray]));
    let in_span = |&ray: &usize| span.pivots().iter().map(|&x| rays[ray][x].clone()).collect();
    let own: Vec<Vector> = cone.rays.iter().map(in_span).collect();
    let on = |normal: &Vector| all().filter(|&i| dot(normal, &own[i]).is_zero()).collect();
    Ok(Polycone::bounded_by(height, &own, budget)?.rays.iter().map(on).collect())
}
