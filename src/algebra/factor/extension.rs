//! GF(p^k), by tables of logarithms. A tiny field has too few points to evaluate at, so its
//! polynomials are factored over one of these.

use super::dense::InnerProduct;
use crate::algebra::{BaseField, Field, PrimeField};
use num_bigint::BigInt;
use num_rational::BigRational;

/// An element's digits in base p are its coefficients in a generator of the multiplicative group.
/// So the elements below p are those of the prime field.
#[derive(Clone, Debug)]
pub struct Extension {
    base: PrimeField,
    powers: Vec<u32>,
    logarithms: Vec<usize>,
    /// One more than each power. Adding 1 changes only the last digit.
    successors: Vec<u32>,
}

impl Extension {
    const LEAST_SIZE: u32 = 500;

    /// `None` if the field is large enough as it is.
    pub fn of(base: PrimeField) -> Option<Self> {
        let p = base.prime();
        if p >= 100 {
            return None;
        }
        let places = Vec::from_iter(
            std::iter::successors(Some(1), |place| Some(place * p))
                .take_while(|&place| place < Self::LEAST_SIZE),
        );
        let (top, size) = (places[places.len() - 1], places[places.len() - 1] * p);
        // Try each value for the generator's k-th power, until its powers run through the field.
        let powers = (1..size).filter(|rule| rule % p != 0).find_map(|rule| {
            // Times the generator: the digits move up, and the top one adds a multiple of the rule.
            let next = |a: u32| -> u32 {
                places
                    .iter()
                    .map(|place| (a % top * p / place + a / top * (rule / place)) % p * place)
                    .sum()
            };
            let (mut powers, mut power) = (vec![1], next(1));
            while power != 1 {
                powers.push(power);
                power = next(power);
            }
            (powers.len() as u32 == size - 1).then_some(powers)
        })?;
        let mut logarithms = vec![0; size as usize];
        powers.iter().enumerate().for_each(|(e, &a)| logarithms[a as usize] = e);
        let successors = powers.iter().map(|a| a - a % p + (a + 1) % p).collect();
        Some(Self { base, powers, logarithms, successors })
    }

    pub fn size(&self) -> u32 {
        self.logarithms.len() as u32
    }

    /// The logarithm is less than twice the number of powers.
    fn wrapped(&self, logarithm: usize) -> usize {
        logarithm.checked_sub(self.powers.len()).unwrap_or(logarithm)
    }

    fn power(&self, a: u32, exponent: usize) -> u32 {
        if a == 0 {
            0
        } else {
            self.powers[self.logarithms[a as usize] * exponent % self.powers.len()]
        }
    }

    /// Frobenius's automorphism, which fixes just the prime field.
    pub fn conjugate(&self, a: u32) -> u32 {
        self.power(a, self.base.prime() as usize)
    }
}

impl InnerProduct for Extension {}

impl Field for Extension {
    type Element = u32;

    fn base(&self) -> BaseField {
        self.base.base()
    }
    fn zero(&self) -> u32 {
        0
    }
    fn one(&self) -> u32 {
        1
    }
    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }
    /// As a·(1 + b/a).
    fn add(&self, a: &u32, b: &u32) -> u32 {
        if *a == 0 || *b == 0 {
            return a + b;
        }
        let ratio = self.powers.len() + self.logarithms[*b as usize] - self.logarithms[*a as usize];
        self.mul(a, &self.successors[self.wrapped(ratio)])
    }
    fn neg(&self, a: &u32) -> u32 {
        self.mul(a, &(self.base.prime() - 1))
    }
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        let logarithm = self.logarithms[*a as usize] + self.logarithms[*b as usize];
        if *a == 0 || *b == 0 { 0 } else { self.powers[self.wrapped(logarithm)] }
    }
    fn inverse(&self, a: &u32) -> u32 {
        self.power(*a, self.powers.len() - 1)
    }
    fn image(&self, a: &BigRational) -> Option<u32> {
        self.base.image(a)
    }
    /// Only the elements of the prime field have a meaningful one.
    fn representative(&self, a: &u32) -> BigRational {
        if *a < self.base.prime() { self.base.representative(a) } else { BigInt::from(*a).into() }
    }
}
