//! Finite fields that are no prime fields.
//!
//! The generator of GF(pⁿ) is a root of the Conway polynomial, as in the other systems.

use crate::algebra::{Budget, Exact, Field, PrimeField};
use crate::text::fault::{Fault, Parse};
use std::ops::Range;

const MAX_SIZE: u64 = 1 << 20;

/// Ascending, each as often as it divides.
pub fn prime_factors(mut number: u64) -> Vec<u64> {
    let (mut primes, mut divisor) = (Vec::new(), 2);
    while number > 1 {
        if divisor * divisor > number {
            divisor = number;
        }
        if number.is_multiple_of(divisor) {
            primes.push(divisor);
            number /= divisor;
        } else {
            divisor += 1;
        }
    }
    primes
}

/// The prime field and the exponent, if `size` is a power of a prime below 2^31.
pub fn prime_power(size: u64) -> Option<(PrimeField, u32)> {
    (1..64).find_map(|exponent| {
        let root = (size as f64).powf(1.0 / f64::from(exponent)).round() as u64;
        if root >= 1 << 31 || root.checked_pow(exponent) != Some(size) {
            return None;
        }
        Some((PrimeField::new(root as u32)?, exponent))
    })
}

/// The Conway polynomial, in one variable.
pub fn conway(
    field: PrimeField,
    degree: u32,
    place: Range<usize>,
    budget: &Budget,
) -> Parse<Exact> {
    let p = u64::from(field.prime());
    if p.checked_pow(degree).is_none_or(|size| size > MAX_SIZE) {
        let fault = Fault::new(place, "without its polynomial, a field's size has the limit 2^20");
        return Err(fault
            .suggest("Name it, as in “field: GF(2)”, “parameters: a”, “where: a^31 + a^3 + 1”."));
    }
    let lower = search(p, degree, budget)?;
    let mut polynomial = Exact::zero(1);
    polynomial.push(&[degree], num_traits::One::one());
    for (exponent, &c) in lower.iter().enumerate().rev().filter(|(_, c)| **c > 0) {
        polynomial.push(&[exponent as u32], field.representative(&(c as u32)));
    }
    Ok(polynomial)
}

/// The first primitive polynomial whose root's norms are the generators of the subfields. Returns
/// its coefficients from the constant up, without the leading 1.
fn search(p: u64, degree: u32, budget: &Budget) -> Parse<Vec<u64>> {
    let units = p.pow(degree) - 1;
    let mut subfields = Vec::new();
    let mut degrees = prime_factors(degree.into());
    degrees.dedup();
    for prime in degrees {
        let smaller = degree / prime as u32;
        subfields.push((units / (p.pow(smaller) - 1), search(p, smaller, budget)?));
    }
    let primes = prime_factors(units);
    for index in 1..=units {
        // Conway's order gives the coefficients alternating signs.
        let coefficient = |i: u32| {
            let digit = index / p.pow(i) % p;
            if (degree - i) % 2 == 1 { (p - digit) % p } else { digit }
        };
        let ring = ResidueRing { p, lower: (0..degree).map(coefficient).collect() };
        budget.spend(100 * (degree * degree) as usize)?;
        let has_norm =
            |(exponent, lower): &(u64, Vec<u64>)| ring.is_root(&ring.power(*exponent), lower);
        if subfields.iter().all(has_norm)
            && ring.power(units) == ring.power(0)
            && primes.iter().all(|prime| ring.power(units / prime) != ring.power(0))
        {
            return Ok(ring.lower);
        }
    }
    unreachable!("every finite field has a Conway polynomial")
}

/// Polynomials over GF(p) modulo a monic one, as their coefficients from the constant up.
struct ResidueRing {
    p: u64,
    /// The modulus, without its leading 1.
    lower: Vec<u64>,
}

impl ResidueRing {
    fn reduced(&self, mut f: Vec<u64>) -> Vec<u64> {
        let n = self.lower.len();
        for top in (n..f.len()).rev() {
            let factor = self.p - f[top] % self.p;
            self.lower.iter().enumerate().for_each(|(i, c)| f[top - n + i] += factor * c);
        }
        f.resize(n, 0);
        f.iter().map(|c| c % self.p).collect()
    }

    fn times(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        let mut product = vec![0; f.len() + g.len()];
        for (i, a) in f.iter().enumerate() {
            g.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
        }
        self.reduced(product)
    }

    /// Of the variable.
    fn power(&self, exponent: u64) -> Vec<u64> {
        let mut power = self.reduced(vec![1]);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.times(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.times(&power, &[0, 1]);
            }
        }
        power
    }

    /// Whether `element` is a root of the monic polynomial with these `lower` coefficients.
    fn is_root(&self, element: &[u64], lower: &[u64]) -> bool {
        let mut value = vec![1];
        for c in lower.iter().rev() {
            value = self.times(&value, element);
            value[0] = (value[0] + c) % self.p;
        }
        value.iter().all(|&c| c == 0)
    }
}
