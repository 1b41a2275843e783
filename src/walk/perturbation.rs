//! Perturbed weights, which move the ends of the path off the walls (Nowell, chapter 4).

use super::face::{Face, is_marked_by};
use super::path::{Path, Wall};
use super::segment::Segment;
use crate::algebra::integer::primitive;
use crate::algebra::monomial::degree;
use crate::algebra::{Budget, Halt, Order, Shape};
use num_bigint::BigInt;

/// The first `rows` rows of `order` as the digits of one weight. It ranks monomials up to the
/// total degree `reach` as those rows do (Tran's theorem).
pub fn perturb(order: &Order, rows: usize, reach: &BigInt) -> Vec<BigInt> {
    let rows = &order.rows()[..rows.clamp(1, order.rows().len())];
    let base = widest_spread(&rows[1..]) * reach + 1;
    let entry = |i: usize| rows.iter().fold(BigInt::ZERO, |sum, row| sum * &base + &row[i]);
    primitive((0..order.variables()).map(entry).collect())
}

/// Under any of these rows, monomials of degree at most d differ by at most d times this.
fn widest_spread(rows: &[Vec<BigInt>]) -> BigInt {
    let zero = BigInt::ZERO;
    let spread =
        |row: &Vec<BigInt>| row.iter().fold(&zero, Ord::max) - row.iter().fold(&zero, Ord::min);
    rows.iter().map(spread).max().unwrap_or_default()
}

/// The largest total degree in a basis.
pub fn reach_of(shape: &dyn Shape) -> BigInt {
    shape
        .supports()
        .flat_map(|support| support.monomials().map(degree))
        .max()
        .unwrap_or(0)
        .max(1)
        .into()
}

/// The least perturbation of `order`, which marks the basis, that lies inside the cone.
pub fn interior_weight(shape: &dyn Shape, order: &Order) -> Vec<BigInt> {
    let reach = reach_of(shape);
    let mut weights = (1..order.rows().len()).map(|rows| perturb(order, rows, &reach));
    weights
        .find(|weight| Face::at(shape, weight).ties.is_empty())
        .unwrap_or_else(|| perturb(order, usize::MAX, &reach))
}

/// Dubé's bound (M² + 2M)^(2^(n-1)) on the degrees in every reduced basis, for generators of
/// degree M. It is refused if the perturbed weight of `order` would pass a million bits.
pub fn degree_bound(generator_degree: u64, order: &Order) -> Result<BigInt, Halt> {
    const MAX_BITS: u32 = 1_000_000;
    let degree = BigInt::from(generator_degree.max(1));
    let lower_rows = &order.rows()[1..];
    let mut bound: BigInt = &degree * (&degree + 2);
    for _ in 1..order.variables() {
        bound = &bound * &bound;
        if (bound.bits() + widest_spread(lower_rows).bits()) * lower_rows.len() as u64
            > MAX_BITS.into()
        {
            return Err(Halt::Refused(format!(
                "the deterministic walk's weights would pass the limit of a million bits with {} \
                 variables; the generic walk crosses the same kind of facets without weights",
                order.variables()
            )));
        }
    }
    Ok(bound)
}

/// Segments towards ever finer perturbations of the target, until one ends in the target's cone.
pub struct Perturbed {
    to: Order,
    rows: usize,
    reach: BigInt,
    segment: Segment,
}

impl Perturbed {
    /// Starts at `sigma`, in the cone of `from`, and aims as if no degree will pass `reach`.
    pub fn new(sigma: Vec<BigInt>, from: &Order, to: &Order, rows: usize, reach: BigInt) -> Self {
        let segment = Segment::new(sigma, from.clone(), to.refining(perturb(to, rows, &reach)));
        Self { to: to.clone(), rows, reach, segment }
    }
}

impl Path for Perturbed {
    fn ties_broken_by(&self) -> &Order {
        self.segment.ties_broken_by()
    }

    fn next_wall(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
    ) -> Result<Option<Wall>, Halt> {
        if let Some(wall) = self.segment.next_wall(shape, shared, budget)? {
            return Ok(Some(wall));
        }
        if is_marked_by(shape, &self.to) {
            return Ok(None);
        }
        let (reached, reach) =
            (self.segment.ties_broken_by(), reach_of(shape).max(&self.reach * 2));
        let note = format!(
            "The perturbed target was made for degrees up to {}, and lies in the wrong cone. \
             The walk goes on to one for degrees up to {reach}.",
            self.reach
        );
        *self = Self::new(reached.weight().to_vec(), reached, &self.to, self.rows, reach);
        let mut wall = self.segment.next_wall(shape, shared, budget)?;
        if let Some(wall) = &mut wall {
            wall.step.note = Some(note);
        }
        Ok(wall)
    }
}
