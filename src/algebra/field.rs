//! The coefficient fields. A field is a value, and its elements are plain data.

use super::integer::fraction;
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use std::fmt::Debug;

pub trait Field: Clone + Debug {
    type Element: Clone + Debug + PartialEq;

    fn base(&self) -> BaseField;
    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a` is not zero.
    fn inverse(&self, a: &Self::Element) -> Self::Element;
    /// The image of a rational, or `None` when its denominator vanishes here.
    fn image(&self, a: &BigRational) -> Option<Self::Element>;
    /// The rational that stands for `a`: modulo p, the integer nearest to zero.
    fn representative(&self, a: &Self::Element) -> BigRational;

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }
}

/// The field that a problem names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BaseField {
    Rationals,
    Prime(PrimeField),
}

impl BaseField {
    pub fn characteristic(self) -> u32 {
        match self {
            Self::Rationals => 0,
            Self::Prime(field) => field.prime(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rationals;

impl Field for Rationals {
    type Element = BigRational;

    fn base(&self) -> BaseField {
        BaseField::Rationals
    }
    fn zero(&self) -> BigRational {
        BigRational::zero()
    }
    fn one(&self) -> BigRational {
        BigRational::one()
    }
    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }
    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            return (a.numer() + b.numer()).into();
        }
        fraction(&(a.numer() * b.denom() + b.numer() * a.denom()), &(a.denom() * b.denom()))
    }
    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }
    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            return (a.numer() * b.numer()).into();
        }
        fraction(&(a.numer() * b.numer()), &(a.denom() * b.denom()))
    }
    fn inverse(&self, a: &BigRational) -> BigRational {
        a.recip()
    }
    fn image(&self, a: &BigRational) -> Option<BigRational> {
        Some(a.clone())
    }
    fn representative(&self, a: &BigRational) -> BigRational {
        a.clone()
    }
}

/// GF(p) for a prime below 2^31. Elements are the residues 0 to p - 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    prime: u32,
}

impl PrimeField {
    /// `None` unless `prime` is a prime below 2^31.
    pub fn new(prime: u32) -> Option<Self> {
        (prime < 1 << 31 && is_prime(prime)).then_some(Self { prime })
    }

    pub fn prime(&self) -> u32 {
        self.prime
    }

    pub fn residue(&self, a: &BigInt) -> u32 {
        let residue = (a.magnitude() % self.prime).to_u32().unwrap_or(0);
        if a.sign() == Sign::Minus { self.neg(&residue) } else { residue }
    }

    /// The rank of a matrix of residues.
    pub fn rank(&self, mut rows: Vec<Vec<u32>>) -> usize {
        let count = rows.len();
        for column in 0..rows.first().map_or(0, Vec::len) {
            let Some(at) = rows.iter().position(|row| row[column] != 0) else { continue };
            let pivot = rows.swap_remove(at);
            let inverse = self.inverse(&pivot[column]);
            for row in &mut rows {
                let factor = self.mul(&row[column], &inverse);
                for (entry, above) in row.iter_mut().zip(&pivot).skip(column) {
                    *entry = self.sub(entry, &self.mul(&factor, above));
                }
            }
        }
        count - rows.len()
    }
}

impl Field for PrimeField {
    type Element = u32;

    fn base(&self) -> BaseField {
        BaseField::Prime(*self)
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
    fn add(&self, a: &u32, b: &u32) -> u32 {
        let sum = a + b;
        if sum >= self.prime { sum - self.prime } else { sum }
    }
    fn neg(&self, a: &u32) -> u32 {
        if *a == 0 { 0 } else { self.prime - a }
    }
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        (u64::from(*a) * u64::from(*b) % u64::from(self.prime)) as u32
    }
    fn inverse(&self, a: &u32) -> u32 {
        debug_assert!(0 < *a && *a < self.prime);
        let (mut r, mut next_r) = (self.prime, *a);
        let (mut t, mut next_t) = (0i64, 1i64);
        while next_r != 0 {
            let quotient = r / next_r;
            (r, next_r) = (next_r, r - quotient * next_r);
            (t, next_t) = (next_t, t - i64::from(quotient) * next_t);
        }
        (if t < 0 { t + i64::from(self.prime) } else { t }) as u32
    }
    fn image(&self, a: &BigRational) -> Option<u32> {
        let denominator = self.residue(a.denom());
        (denominator != 0).then(|| self.mul(&self.residue(a.numer()), &self.inverse(&denominator)))
    }
    fn representative(&self, a: &u32) -> BigRational {
        let shift = if *a > self.prime / 2 { self.prime } else { 0 };
        BigInt::from(i64::from(*a) - i64::from(shift)).into()
    }
}

/// Miller–Rabin with the bases 2, 7 and 61, which decide every 32-bit number.
fn is_prime(n: u32) -> bool {
    const SMALL: [u32; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || SMALL.iter().any(|&prime| n.is_multiple_of(prime)) {
        return SMALL.contains(&n);
    } else if n < 41 * 41 {
        return true;
    }
    let n = u64::from(n);
    let twos = (n - 1).trailing_zeros();
    let odd = (n - 1) >> twos;
    [2, 7, 61].into_iter().filter(|base| base % n != 0).all(|base| {
        let bits = (0..=odd.ilog2()).rev();
        let power =
            bits.fold(1, |x, bit| x * x % n * if odd >> bit & 1 == 1 { base } else { 1 } % n);
        let mut squares =
            std::iter::successors(Some(power), |x| Some(x * x % n)).take(twos as usize);
        power == 1 || squares.any(|x| x == n - 1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_axioms<K: Field>(field: K) {
        let fractions = [(0, 1), (1, 1), (-1, 1), (5, 3), (-2147483646, 7), (1 << 40, 11)];
        let sample: Vec<_> = (fractions.iter())
            .filter_map(|&(a, b): &(i64, i64)| field.image(&BigRational::new(a.into(), b.into())))
            .collect();
        for a in &sample {
            assert!(field.is_zero(&field.sub(a, a)));
            assert_eq!(field.image(&field.representative(a)).as_ref(), Some(a));
            assert!(field.is_zero(a) || field.mul(a, &field.inverse(a)) == field.one());
            for (b, c) in sample.iter().zip(sample.iter().rev()) {
                let expanded = field.add(&field.mul(a, b), &field.mul(c, a));
                assert_eq!(field.mul(a, &field.add(b, c)), expanded);
            }
        }
    }

    #[test]
    fn every_field_satisfies_the_axioms() {
        check_axioms(Rationals);
        for prime in [2, 7, 32003, 2147483647] {
            check_axioms(PrimeField::new(prime).unwrap());
        }
    }

    #[test]
    fn primality_agrees_with_trial_division() {
        for n in (0..3000).chain(2147483600..2147483648).chain([25326001, 3215031751]) {
            let by_trial = n > 1 && (2..=u32::isqrt(n)).all(|d| n % d != 0);
            assert_eq!(is_prime(n), by_trial, "{n}");
        }
    }
}
