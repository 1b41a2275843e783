//! One variable over Q, by way of primes: greatest common divisors, roots and factors.

use super::dense::{Dense, Univariate};
use super::hensel::factors_over_integers;
use super::integral::{
    WORD_PRIMES, balanced, derivative, exact_quotient, height, images, integral, residues,
    scaled_value,
};
use super::recombine::FactorDegrees;
use super::univariate::Factoring;
use crate::algebra::integer::{fraction, gcd, primitive};
use crate::algebra::{Budget, CompactSort, Field, Halt, PrimeField, Rationals};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

pub fn monic_over_rationals(f: &[BigInt]) -> Dense<Rationals> {
    f.iter().map(|c| fraction(c, &f[f.len() - 1])).collect()
}

/// The primitive gcd of two polynomials, of which `f` is not zero, by Brown's algorithm.
///
/// Modulo a prime that keeps the degree of `f`, the gcd can only be too large. So a common divisor
/// of that degree is the greatest.
pub fn integer_gcd(f: &[BigInt], g: &[BigInt], budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let Some(g_lead) = g.iter().rfind(|c| !c.is_zero()) else { return Ok(primitive(f.to_vec())) };
    let (mut known, mut modulus, mut lead) = (Vec::<BigInt>::new(), BigInt::one(), None);
    for (field, image) in images(f, WORD_PRIMES) {
        let ring = Univariate { field: &field, budget };
        let common = ring.gcd(&image, &ring.trimmed(residues(&field, g)))?;
        if common.len() == 1 {
            return Ok(vec![BigInt::one()]);
        } else if known.is_empty() || common.len() < known.len() {
            (known, modulus) = (vec![BigInt::ZERO; common.len()], BigInt::one());
        } else if common.len() > known.len() {
            continue;
        }
        // The multiple of the gcd with this leading coefficient is integral.
        let lead = field.residue(lead.get_or_insert_with(|| gcd(&f[f.len() - 1], g_lead)));
        let (inverse, mut settled) = (field.inverse(&field.residue(&modulus)), true);
        for (c, residue) in known.iter_mut().zip(ring.scale(&common, &lead)) {
            let digit = field.mul(&field.sub(&residue, &field.residue(c)), &inverse);
            settled &= digit == 0;
            *c += &modulus * field.representative(&digit).numer();
        }
        modulus *= field.prime();
        if settled {
            let divisor = primitive(known.clone());
            if exact_quotient(f, &divisor, budget)?.is_some()
                && exact_quotient(g, &divisor, budget)?.is_some()
            {
                return Ok(divisor);
            }
        }
    }
    unreachable!("a hundred million primes outlast memory")
}

/// The rational roots of a squarefree polynomial. Newton's iteration lifts each root modulo a
/// prime, until its product with the leading coefficient, an integer, can be read off.
pub fn rational_roots(f: &[BigInt], budget: &Budget) -> Result<Vec<BigRational>, Halt> {
    let (lead, slopes, mut roots) = (&f[f.len() - 1], derivative(f), Vec::new());
    // Cauchy: no root is larger than one plus the largest ratio of a coefficient to the lead.
    let bits = height(f) + 2;
    // Modulo a much smaller prime, two roots would be likely to fall together.
    for (field, image) in images(f, (f.len().min(1 << 14).pow(2) as u32).max(1 << 10)) {
        let ring = Univariate { field: &field, budget };
        if !ring.is_squarefree(&image)? {
            continue;
        }
        for start in ring.roots(&image)? {
            let slope = ring.value(&ring.derivative(&image), &start);
            let (mut root, mut inverse) =
                (BigInt::from(start), BigInt::from(field.inverse(&slope)));
            let mut modulus = BigInt::from(field.prime());
            let mut exponents = vec![bits as u32 / field.prime().ilog2() + 1];
            while let Some(&last @ 3..) = exponents.last() {
                exponents.push(last.div_ceil(2));
            }
            for &exponent in exponents.iter().rev() {
                budget.spend(f.len().saturating_mul(64 + exponent as usize * 8))?;
                inverse = (2 - value_mod(&slopes, &root, &modulus) * &inverse) * &inverse % modulus;
                modulus = BigInt::from(field.prime()).pow(exponent);
                root = (&root - value_mod(f, &root, &modulus) * &inverse) % &modulus;
            }
            let candidate = fraction(&balanced(&(root * lead), &modulus), lead);
            // A root's numerator divides the lowest term, which rules out the long false ones.
            let lowest = f.iter().find(|c| !c.is_zero()).unwrap_or(lead);
            let is_possible = candidate.is_zero() || lowest.is_multiple_of(candidate.numer());
            if is_possible && scaled_value(f, &candidate).is_zero() {
                roots.push(candidate);
            }
        }
        break;
    }
    Ok(roots)
}

fn value_mod(f: &[BigInt], at: &BigInt, modulus: &BigInt) -> BigInt {
    f.iter().rfold(BigInt::ZERO, |value, c| (value * at + c) % modulus)
}

impl Factoring for Rationals {
    fn sample(&self, radius: i64, rng: &mut fastrand::Rng) -> BigRational {
        BigInt::from(rng.i64(-radius..=radius)).into()
    }

    fn gcd(
        ring: &Univariate<Self>,
        f: &[BigRational],
        g: &[BigRational],
    ) -> Result<Dense<Self>, Halt> {
        if f.is_empty() || g.is_empty() {
            return Ok(ring.monic(if f.is_empty() { g } else { f }));
        }
        Ok(monic_over_rationals(&integer_gcd(&integral(f), &integral(g), ring.budget)?))
    }

    fn irreducibles(ring: &Univariate<Self>, f: &[BigRational]) -> Result<Vec<Dense<Self>>, Halt> {
        const PRIMES_TRIED: usize = 5;
        let (whole, budget) = (integral(f), ring.budget);
        if let [c, b, a] = &whole[..] {
            let discriminant: BigInt = b * b - 4 * a * c;
            let root = BigInt::from(discriminant.magnitude().sqrt());
            if &root * &root != discriminant {
                return Ok(vec![ring.monic(f)]);
            }
            let linear = |constant: BigInt| monic_over_rationals(&[constant, 2 * a]);
            return Ok(vec![linear(b + &root), linear(b - &root)]);
        }
        let mut degrees = FactorDegrees::up_to(f.len() - 1);
        let mut trials: Vec<(PrimeField, Vec<Vec<u32>>)> = Vec::new();
        for (field, image) in images(&whole, 211) {
            let modular = Univariate { field: &field, budget };
            if degrees.is_irreducible() {
                return Ok(vec![ring.monic(f)]);
            } else if trials.len() == PRIMES_TRIED {
                break;
            } else if modular.is_squarefree(&image)? {
                let factors = PrimeField::irreducibles(&modular, &image)?;
                degrees.restrict(&factors);
                trials.push((field, factors));
            }
        }
        trials.compact_sort_by_key(|(_, factors)| factors.len());
        let (field, factors) = trials.swap_remove(0);
        let modular = Univariate { field: &field, budget };
        let found = factors_over_integers(whole, &modular, factors, &degrees)?;
        Ok(found.iter().map(|factor| monic_over_rationals(factor)).collect())
    }
}
