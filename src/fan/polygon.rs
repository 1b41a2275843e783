//! Convex polygons of weights, cut down by half-spaces.

use crate::algebra::Order;
use crate::algebra::integer::primitive;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

/// The primitive extreme rays, in order, of a cone of dimension at most three. With fewer than
/// three it is a segment, a point or empty.
#[derive(Clone, Debug)]
pub struct Polygon {
    corners: Vec<Vec<BigInt>>,
    /// The same, when short enough for products with exponent vectors to fit a word.
    words: Option<Vec<Vec<i64>>>,
}

impl Polygon {
    pub fn new(mut corners: Vec<Vec<BigInt>>) -> Self {
        corners.dedup();
        if corners.len() > 1 && corners.first() == corners.last() {
            corners.pop();
        }
        let word = |entry: &BigInt| entry.to_i64().filter(|_| entry.bits() <= Order::WORD_BITS);
        let words = corners.iter().map(|corner| corner.iter().map(word).collect()).collect();
        Self { corners, words }
    }

    pub fn corners(&self) -> &[Vec<BigInt>] {
        &self.corners
    }

    /// 3 for a proper polygon.
    pub fn rank(&self) -> usize {
        self.corners.len().min(3)
    }

    /// The signs at the corners of an exponent vector's weight.
    pub fn signs<'a>(&'a self, v: &'a [i64]) -> impl Iterator<Item = i64> + 'a {
        (0..self.corners.len()).map(move |corner| match &self.words {
            Some(words) => words[corner].iter().zip(v).map(|(w, e)| w * e).sum::<i64>().signum(),
            None => weigh(&self.corners[corner], v).signum().to_i64().unwrap_or(0),
        })
    }

    /// The part where every one of the exponent vectors has non-negative weight.
    pub fn within(&self, vectors: &[Vec<i64>]) -> Self {
        let mut part = self.clone();
        for v in vectors {
            if part.signs(v).any(|sign| sign < 0) {
                part = part.clipped(v);
            }
        }
        part
    }

    fn clipped(&self, v: &[i64]) -> Self {
        let values = Vec::from_iter(self.corners.iter().map(|corner| weigh(corner, v)));
        let mut corners = Vec::new();
        for (i, (a, at_a)) in self.corners.iter().zip(&values).enumerate() {
            let next = (i + 1) % values.len();
            let (b, at_b) = (&self.corners[next], &values[next]);
            if !at_a.is_negative() {
                corners.push(a.clone());
            }
            if !at_a.is_zero() && at_a.sign() == -at_b.sign() {
                let between = a.iter().zip(b).map(|(a, b)| a * at_b.abs() + b * at_a.abs());
                corners.push(primitive(between.collect()));
            }
        }
        Self::new(corners)
    }

    /// A polygon's edges, or a segment's ends.
    pub fn sides(&self) -> Vec<Self> {
        let (count, length) = (self.corners.len(), self.rank().saturating_sub(1));
        let side = |i: usize| (i..i + length).map(|j| self.corners[j % count].clone()).collect();
        (0..count).filter(|_| length > 0).map(|i| Self::new(side(i))).collect()
    }

    /// A primitive weight in the relative interior. There must be a corner.
    pub fn inside(&self) -> Vec<BigInt> {
        let entry = |i: usize| self.corners.iter().map(|corner| &corner[i]).sum();
        primitive((0..self.corners[0].len()).map(entry).collect())
    }
}

pub fn weigh(weight: &[BigInt], v: &[i64]) -> BigInt {
    weight.iter().zip(v).map(|(w, &e)| w * e).sum()
}
