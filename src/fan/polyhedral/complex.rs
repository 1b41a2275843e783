//! Fans, as lists of cones that share their rays.

use super::bits::{Bits, maximal};
use super::corners::Envelope;
use super::polycone::Polycone;
use super::subspace::Subspace;
use super::vector::{Vector, dot};
use crate::algebra::{Budget, Halt};
use rustc_hash::FxHashMap;

/// Numbers vectors in the order in which they are first seen.
#[derive(Default)]
pub struct RayTable {
    pub rays: Vec<Vector>,
    numbers: FxHashMap<Vector, usize>,
}

impl RayTable {
    pub fn number(&mut self, ray: &Vector) -> usize {
        if let Some(&number) = self.numbers.get(ray) {
            return number;
        }
        self.numbers.insert(ray.clone(), self.rays.len());
        self.rays.push(ray.clone());
        self.rays.len() - 1
    }
}

/// The maximal cones of a fan, cut down to where two of the `exponents` have the largest weight.
/// All cones have the same lines, before and after.
pub fn cut_to_corners(
    cones: Vec<Polycone>,
    exponents: &[Vector],
    budget: &Budget,
) -> Result<Vec<Polycone>, Halt> {
    let (mut parts, mut is_changed) = (Vec::new(), false);
    for cone in cones {
        budget.spend(exponents.len() * exponents[0].len() * (1 + cone.rays.len()))?;
        if lies_in_corner(&cone, exponents) {
            parts.push(cone);
            continue;
        }
        is_changed = true;
        let envelope = Envelope::over(&cone, exponents, budget)?;
        let corners = envelope.corners(budget)?;
        parts.extend(maximal(&corners).into_iter().map(|corner| envelope.under(&corners[corner])));
    }
    if !is_changed || parts.is_empty() {
        return Ok(parts);
    }
    let (lineality, mut table) = (Subspace::spanned_by(&parts[0].lines), RayTable::default());
    let mut sets: Vec<Bits> = Vec::new();
    for cone in &mut parts {
        budget.spend(sets.len())?;
        cone.rays.iter_mut().for_each(|ray| *ray = lineality.reduce(ray));
        sets.push(cone.rays.iter().map(|ray| table.number(ray)).collect());
    }
    let kept = Bits::from_iter(maximal(&sets));
    Ok(parts.into_iter().enumerate().filter(|(i, _)| kept.has(*i)).map(|(_, cone)| cone).collect())
}

/// Whether two exponents have the largest weight on all of the cone.
fn lies_in_corner(cone: &Polycone, exponents: &[Vector]) -> bool {
    let mut leaders = Vec::from_iter(0..exponents.len());
    let weights = |vector: &Vector| Vec::from_iter(exponents.iter().map(|a| dot(a, vector)));
    for ray in &cone.rays {
        let weights = weights(ray);
        let top = weights.iter().max();
        leaders.retain(|&leader| Some(&weights[leader]) == top);
    }
    let is_level = |line: &Vector| weights(line).windows(2).all(|pair| pair[0] == pair[1]);
    leaders.len() > 1 && cone.lines.iter().all(is_level)
}
