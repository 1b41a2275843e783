//! The arithmetic that reduction needs, a row at a time.
//!
//! A basis element matters only up to a constant factor. So Q is served by the integers, with
//! primitive rows and no gcd for each operation, and a finite field by monic rows.

use super::matrix::sparse::{Echelon, SparseMatrix};
use super::modular::montgomery::subtract_below;
use crate::algebra::integer::{gcd, make_primitive};
use crate::algebra::{Budget, Field, Halt, PrimeField};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Gives an echelon form modulo a prime, or declines.
type OnWords<'a> =
    dyn Fn(PrimeField, &mut SparseMatrix<u32>) -> Option<Result<Echelon<u32>, Halt>> + 'a;

pub trait Scalars: Clone {
    type Scalar: Clone + PartialEq;
    /// A scalar in the making, whose remainder is taken late.
    type Sum: Clone;

    /// Whether a needless factor in a row costs more than finding it does.
    const SWELLS: bool = false;

    fn one(&self) -> Self::Scalar;
    fn negative(&self, a: &Self::Scalar) -> Self::Scalar;
    fn product(&self, a: &Self::Scalar, b: &Self::Scalar) -> Self::Scalar;
    /// The bits that arithmetic can add to, which is none in a finite field.
    fn bits(&self, _: &Self::Scalar) -> u64 {
        0
    }
    /// What one multiplication of such scalars takes from a budget.
    fn cost(&self, _: &Self::Scalar, _: &Self::Scalar) -> usize {
        1
    }
    /// Spends the work that `cost` could not foresee.
    #[inline]
    fn pay(&self, _: &Budget) -> Result<(), Halt> {
        Ok(())
    }
    /// Hears of the lead of an element that a result leaves out, and yet relies on.
    fn note_dropped(&self, _lead: &Self::Scalar) {}

    fn empty_sum(&self) -> Self::Sum;
    fn to_sum(&self, a: &Self::Scalar) -> Self::Sum;
    /// Empties a sum, and gives its value unless that is zero.
    fn take(&self, sum: &mut Self::Sum) -> Option<Self::Scalar>;
    /// Subtracts `factor` times `row`, whose entries belong to `columns`.
    fn subtract(
        &self,
        sums: &mut [Self::Sum],
        factor: &Self::Scalar,
        columns: &[u32],
        row: &[Self::Scalar],
    );
    /// The factor by which a normalised row with this `lead` cancels `value`. If there is none,
    /// first multiplies `value` and `sums` by as little as makes one, and returns that too.
    fn cancel(
        &self,
        value: Self::Scalar,
        _lead: &Self::Scalar,
        _sums: &mut [Self::Sum],
    ) -> (Self::Scalar, Option<Self::Scalar>) {
        (value, None)
    }
    /// Divides `sums`, which matter only up to a factor, by what they share with the `stretches`
    /// that `cancel` applied before its latest. As in Bareiss's elimination, that is most of them.
    fn shorten(&self, _sums: &mut [Self::Sum], _stretches: &mut Vec<Self::Scalar>) {}
    /// Replaces a row by its canonical multiple.
    fn normalise(&self, row: &mut [Self::Scalar]) -> Result<(), Halt>;

    /// Hands `matrix` to `work` if these scalars are single residues, which have kernels of their own.
    fn on_words(
        &self,
        _matrix: &mut SparseMatrix<Self::Scalar>,
        _work: &OnWords,
    ) -> Option<Result<Echelon<Self::Scalar>, Halt>> {
        None
    }

    fn power(&self, base: &Self::Scalar, exponent: u32) -> Result<Self::Scalar, Halt> {
        const MAX_BITS: u64 = 1 << 28;
        if self.bits(base).saturating_sub(1) * u64::from(exponent) > MAX_BITS {
            return Err(Halt::Memory);
        }
        Ok((0..u32::BITS - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.product(&power, &power);
            if exponent >> bit & 1 == 1 { self.product(&square, base) } else { square }
        }))
    }
}

/// Fraction-free arithmetic for Q. A normalised row is primitive, with a positive lead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers;

impl Scalars for Integers {
    type Scalar = BigInt;
    type Sum = BigInt;

    fn one(&self) -> BigInt {
        BigInt::one()
    }
    fn negative(&self, a: &BigInt) -> BigInt {
        -a
    }
    fn product(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }
    fn bits(&self, a: &BigInt) -> u64 {
        a.bits()
    }
    fn cost(&self, a: &BigInt, b: &BigInt) -> usize {
        usize::try_from(16 + (a.bits() / 64 + 1) * (b.bits() / 64 + 1)).unwrap_or(usize::MAX)
    }
    fn empty_sum(&self) -> BigInt {
        BigInt::ZERO
    }
    fn to_sum(&self, a: &BigInt) -> BigInt {
        a.clone()
    }
    #[inline]
    fn take(&self, sum: &mut BigInt) -> Option<BigInt> {
        (!sum.is_zero()).then(|| std::mem::take(sum))
    }

    fn subtract(&self, sums: &mut [BigInt], factor: &BigInt, columns: &[u32], row: &[BigInt]) {
        let opposite = -factor;
        for (&column, entry) in columns.iter().zip(row) {
            let sum = &mut sums[column as usize];
            // Adding by value reuses whichever buffer is longer.
            *sum = std::mem::take(sum) + &opposite * entry;
        }
    }

    fn cancel(
        &self,
        value: BigInt,
        lead: &BigInt,
        sums: &mut [BigInt],
    ) -> (BigInt, Option<BigInt>) {
        if lead.is_one() {
            return (value, None);
        }
        let (quotient, remainder) = value.div_rem(lead);
        if remainder.is_zero() {
            return (quotient, None);
        }
        let common = gcd(&remainder, lead);
        let stretch = lead / &common;
        sums.iter_mut().filter(|sum| !sum.is_zero()).for_each(|sum| *sum *= &stretch);
        (value / common, Some(stretch))
    }

    fn normalise(&self, row: &mut [BigInt]) -> Result<(), Halt> {
        make_primitive(row);
        if row[0].is_negative() {
            row.iter_mut().for_each(|entry| *entry = -std::mem::take(entry));
        }
        Ok(())
    }
}

impl Scalars for PrimeField {
    type Scalar = u32;
    type Sum = u64;

    fn one(&self) -> u32 {
        1
    }
    fn negative(&self, a: &u32) -> u32 {
        self.neg(a)
    }
    fn product(&self, a: &u32, b: &u32) -> u32 {
        self.mul(a, b)
    }
    fn empty_sum(&self) -> u64 {
        0
    }
    fn to_sum(&self, a: &u32) -> u64 {
        u64::from(*a)
    }
    #[inline]
    fn take(&self, sum: &mut u64) -> Option<u32> {
        if *sum == 0 {
            return None;
        }
        Some((std::mem::take(sum) % u64::from(self.prime())) as u32).filter(|&value| value != 0)
    }

    #[inline]
    fn subtract(&self, sums: &mut [u64], factor: &u32, columns: &[u32], row: &[u32]) {
        let prime = u64::from(self.prime());
        if prime < 1 << 16 {
            // It would take 2^32 rows to overflow a sum.
            let opposite = prime - u64::from(*factor);
            for (&column, &entry) in columns.iter().zip(row) {
                sums[column as usize] += opposite * u64::from(entry);
            }
        } else {
            for (&column, &entry) in columns.iter().zip(row) {
                let sum = &mut sums[column as usize];
                *sum = subtract_below(*sum, u64::from(*factor) * u64::from(entry), prime * prime);
            }
        }
    }

    fn on_words(
        &self,
        matrix: &mut SparseMatrix<u32>,
        work: &OnWords,
    ) -> Option<Result<Echelon<u32>, Halt>> {
        work(*self, matrix)
    }

    fn normalise(&self, row: &mut [u32]) -> Result<(), Halt> {
        if row[0] != 1 {
            let inverse = self.inverse(&row[0]);
            row.iter_mut().for_each(|entry| *entry = self.mul(entry, &inverse));
        }
        Ok(())
    }
}
