//! The primes that modular methods draw on.

use super::lanes::Lanes;
use crate::algebra::PrimeField;

/// A supply of odd primes.
pub struct Primes(Box<dyn Iterator<Item = u32>>);

impl Primes {
    /// Downwards from 2^31.
    pub fn large() -> Self {
        Self(Box::new((3..1 << 31).rev().step_by(2)))
    }

    /// Upwards from 3, where many are unlucky.
    #[cfg(test)]
    pub fn ascending() -> Self {
        Self(Box::new((3..1 << 31).step_by(2)))
    }

    pub fn batch(&mut self, accept: impl Fn(&PrimeField) -> bool) -> Lanes {
        let mut fields = self.0.by_ref().filter_map(PrimeField::new).filter(accept);
        Lanes::new(std::array::from_fn(|_| {
            fields.next().expect("a hundred million primes outlast memory")
        }))
    }
}
