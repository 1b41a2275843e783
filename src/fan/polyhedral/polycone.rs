//! The double description method, from the whole space down.

use super::bits::{Bits, maximal};
use super::int::Int;
use super::vector::{Vector, cancel, dot, negative, unit};
use crate::algebra::{Budget, Halt};

/// A polyhedral cone: a lineality space, plus the non-negative combinations of the rays.
#[derive(Clone, Debug)]
pub struct Polycone {
    /// A basis of the lineality space.
    pub lines: Vec<Vector>,
    /// The primitive extreme rays, modulo the lines.
    pub rays: Vec<Vector>,
    /// For each ray, the half-spaces on whose boundary it lies. Only those that cut are numbered.
    tight: Vec<Bits>,
    cuts: usize,
    /// Two rays that span an edge have at least this many boundaries in common, less 2.
    rank: usize,
}

impl Polycone {
    pub fn whole(dimension: usize) -> Self {
        let lines = (0..dimension).map(|i| unit(dimension, i)).collect();
        Self { lines, rays: Vec::new(), tight: Vec::new(), cuts: 0, rank: 0 }
    }

    /// The points with a non-negative product with each of the `normals`.
    pub fn bounded_by(dimension: usize, normals: &[Vector], budget: &Budget) -> Result<Self, Halt> {
        let mut cone = Self::whole(dimension);
        normals.iter().try_for_each(|normal| cone.cut(normal, budget))?;
        Ok(cone)
    }

    /// Keeps the points whose product with `normal` is not negative.
    pub fn cut(&mut self, normal: &[Int], budget: &Budget) -> Result<(), Halt> {
        budget.spend(normal.len() * (self.lines.len() + self.rays.len()))?;
        if let Some(index) = self.lines.iter().position(|line| !dot(line, normal).is_zero()) {
            self.halve(index, normal);
        } else if self.rays.iter().any(|ray| dot(ray, normal).sign().is_lt()) {
            self.cut_rays(normal, budget)?;
        }
        Ok(())
    }

    /// One half of a line becomes a ray, and all else slides along it onto the new boundary.
    fn halve(&mut self, index: usize, normal: &[Int]) {
        let line = self.lines.remove(index);
        let ray = if dot(&line, normal).sign().is_lt() { negative(&line) } else { line };
        let height = dot(&ray, normal);
        for other in self.lines.iter_mut().chain(&mut self.rays) {
            let value = dot(other, normal);
            if !value.is_zero() {
                *other = cancel(&height, other, &value, &ray);
            }
        }
        self.tight.iter_mut().for_each(|set| set.insert(self.cuts));
        self.rays.push(ray);
        self.tight.push((0..self.cuts).collect());
        self.cuts += 1;
        self.rank += 1;
    }

    /// Adds a ray on each edge that changes sign, and drops the rays of negative value.
    #[inline(never)]
    fn cut_rays(&mut self, normal: &[Int], budget: &Budget) -> Result<(), Halt> {
        let values = Vec::from_iter(self.rays.iter().map(|ray| dot(ray, normal)));
        let old = values.len();
        let below = Vec::from_iter((0..old).filter(|&b| values[b].sign().is_lt()));
        for a in (0..old).filter(|&a| values[a].sign().is_gt()) {
            budget.spend(below.len())?;
            for &b in &below {
                if self.tight[a].count_shared(&self.tight[b]) + 2 < self.rank {
                    continue;
                }
                budget.spend(old)?;
                let mut common = self.tight[a].meet(&self.tight[b]);
                if self.tight[..old].iter().filter(|set| common.is_within(set)).nth(2).is_none() {
                    self.rays.push(cancel(&values[a], &self.rays[b], &values[b], &self.rays[a]));
                    common.insert(self.cuts);
                    self.tight.push(common);
                }
            }
        }
        (0..old).filter(|&on| values[on].is_zero()).for_each(|on| self.tight[on].insert(self.cuts));
        for &b in below.iter().rev() {
            self.rays.swap_remove(b);
            self.tight.swap_remove(b);
        }
        self.cuts += 1;
        Ok(())
    }

    /// The facets of the face with these rays, each as its rays. They are numbered as in `face`.
    fn facets_of(&self, face: &[usize]) -> Vec<Bits> {
        let mut boundaries = vec![Bits::default(); self.cuts];
        for (number, &ray) in face.iter().enumerate() {
            self.tight[ray].iter().for_each(|cut| boundaries[cut].insert(number));
        }
        boundaries.retain(|on| on.count() < face.len());
        maximal(&boundaries).into_iter().map(|i| std::mem::take(&mut boundaries[i])).collect()
    }

    /// The rays of each facet.
    pub fn facets(&self) -> Vec<Bits> {
        self.facets_of(&Vec::from_iter(0..self.rays.len()))
    }

    /// The face with these rays.
    pub fn face(&self, rays: &Bits) -> Self {
        let face = Vec::from_iter(rays.iter());
        let (facets, mut tight) = (self.facets_of(&face), vec![Bits::default(); face.len()]);
        for (cut, facet) in facets.iter().enumerate() {
            facet.iter().for_each(|ray| tight[ray].insert(cut));
        }
        let holds_face = |&cut: &usize| face.iter().all(|&ray| self.tight[ray].has(cut));
        let rank = self.rank.saturating_sub((0..self.cuts).filter(holds_face).count());
        let rays = face.iter().map(|&ray| self.rays[ray].clone()).collect();
        Self { lines: self.lines.clone(), rays, tight, cuts: facets.len(), rank }
    }

    /// The product with a line, which is a new last coordinate. `length` counts the old ones.
    pub(super) fn times_a_line(&self, length: usize) -> Self {
        let mut product = self.clone();
        product.lines.iter_mut().chain(&mut product.rays).for_each(|vector| vector.push(Int::ZERO));
        product.lines.insert(0, unit(length + 1, length));
        product
    }
}
