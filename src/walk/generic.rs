//! The generic path of Fukuda, Jensen, Lauritzen and Thomas. Both ends are perturbed symbolically,
//! so it crosses only facets, and finds them by comparing their normals.

use super::Step;
use super::face::Face;
use super::path::{Exits, Path, Wall, compare_products};
use crate::algebra::integer::make_primitive_words;
use crate::algebra::monomial::difference;
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use num_bigint::BigInt;
use std::cmp::Ordering;

pub struct Generic {
    preorder: FacetPreorder,
    exits: Exits<Vec<i64>>,
}

impl Generic {
    pub fn new(from: &Order, to: &Order) -> Self {
        Self { preorder: FacetPreorder { from: from.clone(), to: to.clone() }, exits: Exits::new() }
    }
}

impl Path for Generic {
    fn ties_broken_by(&self) -> &Order {
        &self.preorder.to
    }

    fn next_wall(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
    ) -> Result<Option<Wall>, Halt> {
        self.exits.update(shape, shared, budget, |support| self.preorder.first_exit(support))?;
        let mut exits = self.exits.iter();
        let Some((index, mut first)) = exits.next() else { return Ok(None) };
        // Only parallel vectors tie in the preorder.
        let mut tied = vec![index];
        for (index, exit) in exits {
            match self.preorder.compare(exit, first) {
                Ordering::Less => (first, tied) = (exit, vec![index]),
                Ordering::Equal => tied.push(index),
                Ordering::Greater => {}
            }
        }
        let mut normal = first.clone();
        make_primitive_words(&mut normal);
        let face = Face::normal_to(shape, &normal, tied.into_iter());
        Ok(Some(Wall {
            face,
            step: Step { facet: Some(normal), changed: true, ..Step::default() },
        }))
    }
}

/// Orders the vectors that are positive for `from` and negative for `to` by when the path meets
/// their hyperplanes (Nowell, Definition 5.6).
struct FacetPreorder {
    from: Order,
    to: Order,
}

impl FacetPreorder {
    /// The least of the bounding vectors that are negative for `to`. All those are positive for
    /// `from`, since they are positive at the point that the path has reached.
    fn first_exit(&self, support: &Support) -> Option<Vec<i64>> {
        let lead = support.lead();
        let mut ahead = support.tail().filter(|term| self.to.compare(lead, term).is_lt());
        let mut first = difference(lead, ahead.next()?);
        let mut vector = first.clone();
        for term in ahead {
            vector
                .iter_mut()
                .zip(lead.iter().zip(term))
                .for_each(|(v, (&a, &b))| *v = i64::from(a) - i64::from(b));
            if self.compare(&vector, &first).is_lt() {
                std::mem::swap(&mut vector, &mut first);
            }
        }
        Some(first)
    }

    /// Compares the matrices (T u)(S v)ᵗ and (T v)(S u)ᵗ entry by entry. The first row that is not zero
    /// decides: S has full rank, so a tie there makes u and v parallel.
    #[inline]
    fn compare(&self, u: &[i64], v: &[i64]) -> Ordering {
        if let (Some(from), Some(to)) = (self.from.word_rows(), self.to.word_rows()) {
            let weigh = |row: &Vec<(usize, i64)>| {
                row.iter().fold((0, 0), |(a, b), &(i, w)| (a + w * u[i], b + w * v[i]))
            };
            let (tu, tv) =
                to.iter().map(weigh).find(|&weights| weights != (0, 0)).unwrap_or_default();
            let mut entries =
                from.iter().map(weigh).map(|(su, sv)| compare_products(tu, sv, tv, su));
            return entries.find(|entry| entry.is_ne()).unwrap_or(Ordering::Equal);
        }
        let dot = |row: &[BigInt], vector: &[i64]| {
            row.iter().zip(vector).map(|(w, entry)| w * entry).sum::<BigInt>()
        };
        let weigh = |row: &Vec<BigInt>| (dot(row, u), dot(row, v));
        let decisive =
            self.to.rows().iter().map(weigh).find(|weights| *weights != Default::default());
        let (tu, tv) = decisive.unwrap_or_default();
        let mut entries =
            self.from.rows().iter().map(weigh).map(|(su, sv)| (&tu * sv).cmp(&(&tv * su)));
        entries.find(|entry| entry.is_ne()).unwrap_or(Ordering::Equal)
    }
}
