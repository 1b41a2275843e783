//! What a walk asks of its path: the next wall. Paths see monomials only, never coefficients.

use super::Step;
use super::face::Face;
use crate::algebra::{Budget, Halt, Order, Shape, Support};

/// A step about to be made. If it changes the basis, it has a facet or else its orders.
pub struct Wall {
    pub step: Step,
    pub face: Face,
}

pub trait Path {
    /// Where the path leaves the cone of `shape`, or `None` at its end. `shared` has, for each
    /// element, its position at the previous call if it is still the same.
    fn next_wall(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
    ) -> Result<Option<Wall>, Halt>;

    /// The order that breaks the ties of the latest weight, for the basis beyond the wall.
    fn ties_broken_by(&self) -> &Order;
}

/// For each element, the first of its inequalities that the path would break, if any. Most
/// elements outlast a wall, and so does this.
pub struct Exits<E>(Vec<Option<E>>);

impl<E> Exits<E> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// Follows the elements to their new positions, and forgets those that changed.
    pub fn update(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
        exit: impl Fn(&Support) -> Option<E>,
    ) -> Result<(), Halt> {
        let mut earlier = std::mem::replace(&mut self.0, Vec::with_capacity(shape.size()));
        for index in 0..shape.size() {
            self.0.push(match shared.get(index).and_then(|&position| earlier.get_mut(position?)) {
                Some(known) => known.take(),
                None => {
                    budget.spend(4 * shape.support(index).terms())?;
                    exit(shape.support(index))
                }
            });
        }
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, &E)> {
        self.0.iter().enumerate().filter_map(|(index, exit)| Some((index, exit.as_ref()?)))
    }
}

/// Compares a·b with c·d. The wide product is a library call in wasm, so it is kept for need.
#[inline]
pub fn compare_products(a: i64, b: i64, c: i64, d: i64) -> std::cmp::Ordering {
    if (a.unsigned_abs() | b.unsigned_abs() | c.unsigned_abs() | d.unsigned_abs()) >> 31 == 0 {
        return (a * b).cmp(&(c * d));
    }
    (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)))
}
