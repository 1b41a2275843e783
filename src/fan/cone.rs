//! The cone of a marked basis (Cox, Little and O'Shea, Using Algebraic Geometry, 8.4).

use super::description::{Description, Rays, describe};
use crate::algebra::integer::primitive;
use crate::algebra::{Budget, Halt, Shape, System};
use crate::basis::Basis;
use crate::walk::{Algorithm, Plan, convert};
use num_bigint::BigInt;

/// The non-negative weights that pick a basis's marked terms.
#[derive(Clone, Debug)]
pub struct Cone {
    variables: usize,
    rays: Rays,
    /// The primitive inner normals, none redundant. Unit vectors belong to the orthant.
    pub facets: Vec<Vec<i64>>,
    /// For each facet, the rays on it, ascending.
    pub incidences: Vec<Vec<u32>>,
}

impl Cone {
    pub fn of(shape: &dyn Shape, budget: &Budget) -> Result<Self, Halt> {
        Self::near(shape, &[], budget)
    }

    /// The same, found sooner if the facets are much like those of a `neighbour`, up to sign.
    pub(super) fn near(
        shape: &dyn Shape,
        neighbour: &[Vec<i64>],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let n = shape.variables();
        let mut vectors = Vec::with_capacity(n * shape.terms());
        for support in shape.supports() {
            for term in support.tail() {
                let pairs = support.lead().iter().zip(term);
                vectors.extend(pairs.map(|(&a, &b)| i64::from(a) - i64::from(b)));
            }
        }
        let walls = Vec::from_iter(neighbour.iter().filter(|normal| is_wall(normal)));
        let likely = |v: &&[i64]| {
            walls.iter().any(|wall| {
                wall.iter().zip(*v).all(|(a, b)| a == b)
                    || wall.iter().zip(*v).all(|(a, b)| -a == *b)
            })
        };
        let (mut normals, rest): (Vec<_>, Vec<_>) =
            vectors.chunks_exact(n).filter(|v| is_wall(v)).partition(likely);
        normals.extend(rest);
        Ok(Self::described(n, describe(n, &normals, budget)?))
    }

    pub(super) fn described(variables: usize, Description { rays, facets }: Description) -> Self {
        let (facets, incidences) = facets.into_iter().unzip();
        Self { variables, rays, facets, incidences }
    }

    pub fn ray_count(&self) -> usize {
        match &self.rays {
            Rays::Words(entries) => entries.len() / self.variables,
            Rays::Big(entries) => entries.len() / self.variables,
        }
    }

    /// The primitive extreme rays.
    pub fn rays(&self) -> impl Iterator<Item = Vec<BigInt>> {
        (0..self.ray_count() as u32).map(|ray| self.sum([ray]))
    }

    /// The same without any copy, if all their entries are small.
    pub fn word_rays(&self) -> Option<impl Iterator<Item = &[i32]>> {
        match &self.rays {
            Rays::Words(entries) => Some(entries.chunks_exact(self.variables)),
            Rays::Big(_) => None,
        }
    }

    /// The sum of a face's rays lies in its relative interior, and so in no other face of the fan.
    pub fn sum(&self, rays: impl IntoIterator<Item = u32>) -> Vec<BigInt> {
        fn add<E, S: Clone + Default>(
            rays: &[E],
            n: usize,
            chosen: impl IntoIterator<Item = u32>,
            add: impl Fn(&mut S, &E),
        ) -> Vec<S> {
            let mut sum = vec![S::default(); n];
            for ray in chosen {
                sum.iter_mut().zip(&rays[ray as usize * n..][..n]).for_each(|(s, e)| add(s, e));
            }
            sum
        }
        match &self.rays {
            Rays::Words(words) => {
                let sum = add(words, self.variables, rays, |s: &mut i64, &e| *s += i64::from(e));
                sum.into_iter().map(BigInt::from).collect()
            }
            Rays::Big(big) => add(big, self.variables, rays, |s: &mut BigInt, e| *s += e),
        }
    }

    /// A primitive weight in the interior.
    pub fn inside(&self) -> Vec<BigInt> {
        primitive(self.sum(0..self.ray_count() as u32))
    }

    /// The rays of a facet in four variables, in order round it.
    pub fn round(&self, facet: usize) -> Vec<u32> {
        let mut rays = self.incidences[facet].clone();
        for next in 1..rays.len() {
            let last = rays[next - 1];
            let shares_a_second_facet = |ray: &u32| {
                let both = |on: &&Vec<u32>| on.contains(ray) && on.contains(&last);
                self.incidences.iter().filter(both).count() > 1
            };
            if let Some(found) = rays[next..].iter().position(shares_a_second_facet) {
                rays.swap(next, next + found);
            }
        }
        rays
    }
}

/// Whether a cone's facet has another cone behind it, and is not the boundary of the orthant.
pub fn is_wall(normal: &[i64]) -> bool {
    normal.iter().any(|&entry| entry < 0)
}

/// The basis for a weight, given in decimal, with ties broken by the target order.
pub fn basis_at(system: &System, weight: &[String], budget: &Budget) -> Result<Basis, Halt> {
    let weight = super::plane::read_weight(&weight.join(","), system.variables())?;
    let system = System { to: system.to.refining(weight), ..system.clone() };
    let plan = Plan { algorithm: Algorithm::Auto, ..Plan::default() };
    Ok(convert(&system, &plan, budget, &mut |_| ())?.basis)
}
