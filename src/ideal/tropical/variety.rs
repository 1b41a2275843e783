//! A tropical variety as plain data.

use crate::algebra::{CompactSort, Exact};
use crate::fan::polyhedral::vector::to_big;
use crate::fan::polyhedral::{Int, Projection, Subspace, Vector};
use num_bigint::BigInt;

/// A fan in Rⁿ, in a form that depends only on the ideal.
#[derive(Clone, Debug, PartialEq)]
pub struct TropicalVariety {
    pub variables: usize,
    /// That of the largest cones, the lineality space included. `None` for the empty variety.
    pub dimension: Option<usize>,
    /// A basis, in reduced echelon form.
    pub lineality: Vec<Vec<BigInt>>,
    /// Primitive, orthogonal to the lineality space, and in descending lex order.
    pub rays: Vec<Vec<BigInt>>,
    /// The maximal cones, the largest first. A linear space has one, without rays.
    pub cones: Vec<TropicalCone>,
    /// The polynomial of a hypersurface.
    pub equation: Option<Exact>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TropicalCone {
    /// Positions among the variety's rays, ascending.
    pub rays: Vec<usize>,
    /// The lineality space included.
    pub dimension: usize,
    pub multiplicity: BigInt,
    /// In a hypersurface, the ends of the dual edge of the Newton polytope, as terms of the equation.
    pub edge: Option<[usize; 2]>,
}

impl TropicalVariety {
    pub(super) fn empty(variables: usize) -> Self {
        Self::new(variables, &[], &[], Vec::new())
    }

    /// Brings a fan into the standard form. The rays are distinct modulo the `lines`, and those
    /// that no cone uses are dropped.
    pub(super) fn new(
        variables: usize,
        lines: &[Vector],
        rays: &[Vector],
        mut cones: Vec<TropicalCone>,
    ) -> Self {
        let mut is_used = vec![false; rays.len()];
        cones.iter().flat_map(|cone| &cone.rays).for_each(|&ray| is_used[ray] = true);
        let projection = Projection::along(lines);
        let used = (0..rays.len()).filter(|&ray| is_used[ray]);
        let mut sorted = Vec::from_iter(used.map(|ray| (projection.direction(&rays[ray]), ray)));
        sorted.compact_sort_by(|a, b| b.cmp(a));
        let mut places = vec![0; rays.len()];
        sorted.iter().enumerate().for_each(|(place, (_, ray))| places[*ray] = place);
        for cone in &mut cones {
            cone.rays.iter_mut().for_each(|ray| *ray = places[*ray]);
            cone.rays.sort_unstable();
        }
        cones.compact_sort_by(|a, b| b.dimension.cmp(&a.dimension).then(a.rays.cmp(&b.rays)));
        Self {
            variables,
            dimension: cones.first().map(|cone| cone.dimension),
            lineality: Subspace::spanned_by(lines).basis().iter().map(|v| to_big(v)).collect(),
            rays: sorted.iter().map(|(ray, _)| to_big(ray)).collect(),
            cones,
            equation: None,
        }
    }

    /// The same from the fan of a homogenised ideal, whose `lines` span (1, …, 1).
    pub(super) fn dehomogenised(
        lines: &[Vector],
        rays: &[Vector],
        mut cones: Vec<TropicalCone>,
    ) -> Self {
        cones.iter_mut().for_each(|cone| cone.dimension -= 1);
        let all_affine = |vectors: &[Vector]| Vec::from_iter(vectors.iter().map(|v| affine(v)));
        Self::new(lines[0].len() - 1, &all_affine(lines), &all_affine(rays), cones)
    }

    /// Whether all maximal cones have one dimension.
    pub fn is_pure(&self) -> bool {
        self.cones.last().map(|cone| cone.dimension) == self.dimension
    }

    /// A weight in the cone's relative interior.
    #[cfg(test)]
    pub fn inside(&self, cone: &TropicalCone) -> Vec<BigInt> {
        let entry = |i: usize| cone.rays.iter().map(|&ray| &self.rays[ray][i]).sum();
        (0..self.variables).map(entry).collect()
    }
}

/// The weight, shifted so that the homogenising variable weighs 0, and without that variable.
pub(super) fn affine(weight: &[Int]) -> Vector {
    let n = weight.len() - 1;
    weight[..n].iter().map(|entry| entry - &weight[n]).collect()
}
