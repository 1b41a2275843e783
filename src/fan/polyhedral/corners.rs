//! Where the largest of several linear functions is attained twice: a tropical hypersurface.

use super::bits::{Bits, maximal};
use super::int::Int;
use super::polycone::Polycone;
use super::vector::{Vector, dot, negative, primitive};
use crate::algebra::{Budget, Halt};

/// The weights ω of a cone, each with a height z that is at least ω·a for every exponent a.
pub struct Envelope {
    /// The height is the last coordinate.
    pub lifted: Polycone,
    /// For each exponent, the rays at which it attains the height.
    contacts: Vec<Bits>,
    /// The exponents whose contacts are maximal, one for each region of linearity.
    regions: Vec<usize>,
}

impl Envelope {
    /// There is at least one exponent.
    pub fn over(cone: &Polycone, exponents: &[Vector], budget: &Budget) -> Result<Self, Halt> {
        let normal = |exponent: &Vector| [negative(exponent), vec![Int::ONE]].concat();
        let normals = Vec::from_iter(exponents.iter().map(normal));
        let mut lifted = cone.times_a_line(exponents[0].len());
        normals.iter().try_for_each(|normal| lifted.cut(normal, budget))?;
        let mut contacts = Vec::new();
        for normal in &normals {
            budget.spend(normal.len() * lifted.rays.len())?;
            let touches = |&ray: &usize| dot(&lifted.rays[ray], normal).is_zero();
            contacts.push((0..lifted.rays.len()).filter(touches).collect());
        }
        Ok(Self { lifted, regions: maximal(&contacts), contacts })
    }

    /// Over the whole space: each edge of the exponents' convex hull, and the rays of its normal cone.
    pub fn edges(&self, budget: &Budget) -> Result<Vec<([usize; 2], Bits)>, Halt> {
        let mut edges = Vec::new();
        for &vertex in &self.regions {
            let later = |(other, _): &(usize, Bits)| *other > vertex;
            let ties = self.ties(vertex, &self.regions, budget)?.into_iter().filter(later);
            edges.extend(ties.map(|(other, rays)| ([vertex, other], rays)));
        }
        Ok(edges)
    }

    /// The faces of `lifted` on which two exponents attain the height. Each maximal one is there,
    /// some of them twice.
    pub fn corners(&self, budget: &Budget) -> Result<Vec<Bits>, Halt> {
        let (all, mut corners) = (Vec::from_iter(0..self.contacts.len()), Vec::new());
        for &region in &self.regions {
            corners.extend(self.ties(region, &all, budget)?.into_iter().map(|(_, rays)| rays));
        }
        Ok(corners)
    }

    /// The cone of weights under a face of `lifted`.
    pub fn under(&self, corner: &Bits) -> Polycone {
        let mut cone = self.lifted.face(corner);
        for vector in cone.lines.iter_mut().chain(&mut cone.rays) {
            vector.pop();
            *vector = primitive(std::mem::take(vector));
        }
        cone
    }

    /// The largest faces of a region on which one of the `rivals` ties with its exponent.
    fn ties(
        &self,
        region: usize,
        rivals: &[usize],
        budget: &Budget,
    ) -> Result<Vec<(usize, Bits)>, Halt> {
        budget.spend(rivals.len() * (16 + self.lifted.rays.len() / 16))?;
        let rivals = Vec::from_iter(rivals.iter().copied().filter(|&rival| rival != region));
        let tie = |&rival: &usize| self.contacts[region].meet(&self.contacts[rival]);
        let mut ties = Vec::from_iter(rivals.iter().map(tie));
        Ok(maximal(&ties).into_iter().map(|i| (rivals[i], std::mem::take(&mut ties[i]))).collect())
    }
}
