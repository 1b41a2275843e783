//! The primes that modular methods draw on.

use super::lanes::Lanes;
use crate::algebra::PrimeField;
use crate::basis::{Integers, MarkedBasis};
use num_traits::ToPrimitive;
use std::hash::{Hash, Hasher};

/// A supply of odd primes.
pub struct Primes(Box<dyn Iterator<Item = u32>>);

impl Primes {
    /// Downwards from 2^31.
    pub fn large() -> Self {
        Self(Box::new((3..1 << 31).rev().step_by(2)))
    }

    /// Downwards from a point between 2^30 and 1.5·2^30 that a hash of `basis` picks. They are
    /// the same in every run, yet no input is likely to hold them, and `large` does not reach them.
    pub fn depending_on(basis: &MarkedBasis<Integers>) -> Self {
        let mut hasher = rustc_hash::FxHasher::default();
        for coefficient in basis.elements().iter().flat_map(|f| &f.coefficients) {
            (coefficient % u32::MAX).to_i64().hash(&mut hasher);
        }
        let top = 1 << 30 | hasher.finish() as u32 >> 3 | 1;
        Self(Box::new((3..=top).rev().step_by(2)))
    }

    /// Upwards from 3, where many are unlucky.
    #[cfg(test)]
    pub fn ascending() -> Self {
        Self(Box::new((3..1 << 31).step_by(2)))
    }

    pub fn one(&mut self, accept: impl Fn(&PrimeField) -> bool) -> PrimeField {
        let mut fields = self.0.by_ref().filter_map(PrimeField::new);
        fields.find(accept).expect("fifty million primes outlast memory")
    }

    pub fn batch(&mut self, accept: impl Fn(&PrimeField) -> bool) -> Lanes {
        Lanes::new(std::array::from_fn(|_| self.one(&accept)))
    }
}
