//! Polynomials in one variable over the integers, from the constant term up.
//!
//! Long ones are multiplied and divided as single integers, their values at a large power of two
//! (Kronecker's substitution), for which the integers' own fast methods serve.

use crate::algebra::integer::{over_common_denominator, primitive};
use crate::algebra::{Budget, Halt, PrimeField};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

/// With fewer terms than this, the school method is quicker.
const KRONECKER_FROM: usize = 48;

/// Primes from here on are long, and yet 256 products of their residues fit a word.
pub const WORD_PRIMES: u32 = (1 << 28) - (1 << 22);

/// The primitive integer multiple.
pub fn integral(f: &[BigRational]) -> Vec<BigInt> {
    primitive(over_common_denominator(f).0)
}

pub fn residues(field: &PrimeField, f: &[BigInt]) -> Vec<u32> {
    f.iter().map(|c| field.residue(c)).collect()
}

/// The images of `f` modulo the primes from `first` on that keep its degree.
pub fn images(f: &[BigInt], first: u32) -> impl Iterator<Item = (PrimeField, Vec<u32>)> {
    let image = |field: PrimeField| (field, residues(&field, f));
    (first..).filter_map(PrimeField::new).map(image).filter(|(_, image)| image.last() != Some(&0))
}

/// The length in bits of the longest coefficient.
pub fn height(f: &[BigInt]) -> u64 {
    f.iter().map(BigInt::bits).max().unwrap_or(0)
}

pub fn derivative(f: &[BigInt]) -> Vec<BigInt> {
    f.iter().enumerate().skip(1).map(|(power, c)| c * power).collect()
}

/// The residue nearest to zero.
pub fn balanced(value: &BigInt, modulus: &BigInt) -> BigInt {
    let residue = value.mod_floor(modulus);
    if &residue * 2 > *modulus { residue - modulus } else { residue }
}

/// Adds `factor` times `g` to `f`, which may then end in zeros.
pub fn add_scaled(f: &mut Vec<BigInt>, factor: &BigInt, g: &[BigInt]) {
    f.resize(f.len().max(g.len()), BigInt::ZERO);
    f.iter_mut().zip(g).for_each(|(sum, c)| *sum += factor * c);
}

fn terms(f: &[BigInt]) -> usize {
    f.iter().filter(|c| !c.is_zero()).count()
}

/// A bound on the height of a product.
fn product_height(f: &[BigInt], g: &[BigInt]) -> u64 {
    height(f) + height(g) + u64::from(f.len().min(g.len()).ilog2()) + 1
}

/// The value at 2^(32·width). No coefficient is longer than `width` words.
fn packed(f: &[BigInt], width: usize) -> BigInt {
    let [mut positive, mut negative] = [(); 2].map(|()| vec![0; f.len() * width]);
    for (power, c) in f.iter().enumerate() {
        let words = if c.is_negative() { &mut negative } else { &mut positive };
        words[power * width..].iter_mut().zip(c.iter_u32_digits()).for_each(|(w, d)| *w = d);
    }
    BigInt::from(BigUint::new(positive)) - BigInt::from(BigUint::new(negative))
}

/// The first `count` digits of `value` in the base 2^(32·width), each nearest to zero.
fn unpacked(value: &BigInt, width: usize, count: usize) -> Vec<BigInt> {
    let (mut words, base) = (value.magnitude().to_u32_digits(), BigInt::from(1) << (32 * width));
    words.resize(count * width, 0);
    let mut carry = false;
    let digit = |words: &[u32]| {
        let mut digit = BigInt::from(BigUint::from_slice(words) + u32::from(carry));
        carry = words[width - 1] >> 31 == 1;
        if carry {
            digit -= &base;
        }
        if value.is_negative() { -digit } else { digit }
    };
    words.chunks(width).map(digit).collect()
}

pub fn product(f: &[BigInt], g: &[BigInt], budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    if f.is_empty() || g.is_empty() {
        return Ok(Vec::new());
    }
    let (count, width) = (f.len() + g.len() - 1, (product_height(f, g) / 32 + 1) as usize);
    if terms(f).min(terms(g)) >= KRONECKER_FROM {
        budget.spend((count * width).saturating_mul(256))?;
        return Ok(unpacked(&(packed(f, width) * packed(g, width)), width, count));
    }
    let mut product = vec![BigInt::ZERO; count];
    for (power, c) in f.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        budget.spend(g.len() * (16 + width))?;
        product[power..].iter_mut().zip(g).for_each(|(sum, d)| *sum += c * d);
    }
    Ok(product)
}

/// `f / g`, if that has integer coefficients. The last coefficient of `g` is not zero.
pub fn exact_quotient(
    f: &[BigInt],
    g: &[BigInt],
    budget: &Budget,
) -> Result<Option<Vec<BigInt>>, Halt> {
    let count = (f.len() + 1).saturating_sub(g.len());
    let width = (height(f).max(height(g)) / 32 + 3) as usize;
    if count.min(terms(g)) >= KRONECKER_FROM {
        budget.spend((f.len() * width).saturating_mul(512))?;
        let (value, remainder) = packed(f, width).div_rem(&packed(g, width));
        if !remainder.is_zero() {
            return Ok(None);
        }
        // Polynomials with one value are equal if their coefficients are below half the base.
        let quotient = unpacked(&value, width, count);
        if product_height(&quotient, g) < 32 * width as u64 && packed(&quotient, width) == value {
            return Ok(Some(quotient));
        }
    }
    let (mut rest, mut quotient) = (f.to_vec(), vec![BigInt::ZERO; count]);
    // Mignotte's bound on any divisor of f. The digits of a false quotient soon pass it.
    let longest = height(f) + (count + f.len().max(1).ilog2() as usize) as u64;
    for i in (0..count).rev() {
        let (digit, left) = rest[i + g.len() - 1].div_rem(&g[g.len() - 1]);
        if !left.is_zero() || digit.bits() > longest {
            return Ok(None);
        }
        if !digit.is_zero() {
            budget.spend(g.len().saturating_mul(16 + digit.bits() as usize / 32))?;
            rest[i..].iter_mut().zip(g).for_each(|(r, c)| *r -= &digit * c);
        }
        quotient[i] = digit;
    }
    Ok(rest.iter().all(Zero::is_zero).then_some(quotient))
}

/// The value at a fraction, times its denominator to the power `f.len() - 1`.
pub fn scaled_value(f: &[BigInt], at: &BigRational) -> BigInt {
    let (mut value, mut scale) = (BigInt::ZERO, BigInt::from(1));
    for c in f.iter().rev() {
        value = value * at.numer() + c * &scale;
        scale *= at.denom();
    }
    value
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packed_products_and_quotients_are_those_of_the_school_method() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(2), Budget::unlimited());
        for _ in 0..40 {
            let [f, g] = [(); 2].map(|()| {
                let shift = rng.u32(..127);
                let coefficient = |_| BigInt::from(rng.i128(..) >> shift | 1);
                Vec::from_iter((0..40 + shift / 2).map(coefficient))
            });
            let mut expected = vec![BigInt::ZERO; f.len() + g.len() - 1];
            for (i, c) in f.iter().enumerate() {
                expected[i..].iter_mut().zip(&g).for_each(|(sum, d)| *sum += c * d);
            }
            assert_eq!(product(&f, &g, &budget).unwrap(), expected);
            assert_eq!(exact_quotient(&expected, &g, &budget), Ok(Some(f)));
            expected[7] += 1;
            assert_eq!(exact_quotient(&expected, &g, &budget), Ok(None));
        }
    }
}
