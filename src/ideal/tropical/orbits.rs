//! The cones found so far, closed under the symmetry, and the ridges between them.

use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::{Bits, Int, RayTable, Vector};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct FoundCone {
    /// Ascending numbers of rays.
    pub rays: Vec<usize>,
    pub multiplicity: Int,
}

#[derive(Default)]
struct Ridge {
    is_explored: bool,
    /// The cones known to have it as a facet.
    cones: Vec<usize>,
}

#[derive(Default)]
pub struct Orbits {
    pub table: RayTable,
    pub cones: Vec<FoundCone>,
    /// The permutations of the coordinates that generate the symmetry.
    generators: Vec<Vec<usize>>,
    /// For each ray, its image under each generator.
    images: Vec<Vec<usize>>,
    seen: FxHashSet<Vec<usize>>,
    ridges: FxHashMap<Vec<usize>, Ridge>,
}

fn sorted(numbers: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut numbers = Vec::from_iter(numbers);
    numbers.sort_unstable();
    numbers
}

impl Orbits {
    pub fn new(generators: &[Vec<usize>]) -> Self {
        Self { generators: generators.to_vec(), ..Self::default() }
    }

    /// The rays' numbers, in their order.
    fn numbers(&mut self, rays: &[Vector], budget: &Budget) -> Result<Vec<usize>, Halt> {
        let numbers = rays.iter().map(|ray| self.table.number(ray)).collect();
        while let Some(ray) = self.table.rays.get(self.images.len()).cloned() {
            budget.spend(8 * ray.len() * self.generators.len())?;
            let image = |generator: &Vec<usize>| {
                self.table.number(&generator.iter().map(|&x| ray[x].clone()).collect())
            };
            self.images.push(self.generators.iter().map(image).collect());
        }
        Ok(numbers)
    }

    fn push_images(&self, rays: &[usize], pending: &mut Vec<Vec<usize>>) {
        let image =
            |generator: usize| rays.iter().map(|&ray| self.images[ray][generator]).collect();
        pending.extend((0..self.generators.len()).map(image));
    }

    /// Adds a cone with its orbit, and tells whether it was new.
    pub fn add(
        &mut self,
        rays: &[Vector],
        facets: &[Bits],
        multiplicity: &Int,
        budget: &Budget,
    ) -> Result<bool, Halt> {
        let (before, mut pending) = (self.cones.len(), vec![self.numbers(rays, budget)?]);
        while let Some(rays) = pending.pop() {
            budget.spend(16 * rays.len() * facets.len())?;
            let key = sorted(rays.iter().copied());
            if !self.seen.insert(key.clone()) {
                continue;
            }
            for facet in facets {
                let ridge = self.ridges.entry(sorted(facet.iter().map(|i| rays[i]))).or_default();
                ridge.cones.push(self.cones.len());
            }
            self.cones.push(FoundCone { rays: key, multiplicity: multiplicity.clone() });
            self.push_images(&rays, &mut pending);
        }
        Ok(self.cones.len() > before)
    }

    /// Marks the orbit of a known cone's facet as explored. Unless it was so before, gives the
    /// numbers of its rays.
    pub fn explore(
        &mut self,
        rays: &[Vector],
        budget: &Budget,
    ) -> Result<Option<Vec<usize>>, Halt> {
        let own = sorted(self.numbers(rays, budget)?.into_iter());
        let (mut pending, mut is_new) = (vec![own.clone()], false);
        while let Some(mut rays) = pending.pop() {
            budget.spend(16 * rays.len())?;
            rays.sort_unstable();
            let ridge = self.ridges.get_mut(&rays).expect("the ridges are closed under symmetry");
            if !std::mem::replace(&mut ridge.is_explored, true) {
                is_new = true;
                self.push_images(&rays, &mut pending);
            }
        }
        Ok(is_new.then_some(own))
    }

    /// For each cone known at a ridge: one of its other rays, and its multiplicity.
    pub fn around(&self, ridge: &[usize]) -> impl Iterator<Item = (&Vector, &Int)> {
        self.ridges[ridge].cones.iter().filter_map(move |&cone| {
            let FoundCone { rays, multiplicity } = &self.cones[cone];
            Some((&self.table.rays[*rays.iter().find(|ray| !ridge.contains(ray))?], multiplicity))
        })
    }
}
