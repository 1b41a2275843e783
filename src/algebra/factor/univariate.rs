//! Factors in one variable: Cantor and Zassenhaus over GF(p), and Hensel lifting from there to Q.

use super::dense::{Dense, Univariate};
use super::extension::Extension;
use super::recombine::recombine;
use crate::algebra::integer::{gcd, over_common_denominator, primitive};
use crate::algebra::{Budget, CompactSort, Field, Halt, PrimeField, Rationals};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// A field over which polynomials can be factored.
pub trait Factoring: Field {
    /// A random element: zero at radius 0, and over Q an integer no larger than `radius`.
    fn sample(&self, radius: i64, rng: &mut fastrand::Rng) -> Self::Element;
    /// The monic greatest common divisor.
    fn gcd(
        ring: &Univariate<Self>,
        f: &[Self::Element],
        g: &[Self::Element],
    ) -> Result<Dense<Self>, Halt>;
    /// The monic irreducible factors of a squarefree polynomial.
    fn irreducibles(ring: &Univariate<Self>, f: &[Self::Element])
    -> Result<Vec<Dense<Self>>, Halt>;
}

impl<K: Factoring> Univariate<'_, K> {
    pub fn gcd(&self, f: &[K::Element], g: &[K::Element]) -> Result<Dense<K>, Halt> {
        K::gcd(self, f, g)
    }

    pub fn is_squarefree(&self, f: &[K::Element]) -> Result<bool, Halt> {
        Ok(self.gcd(f, &self.derivative(f))?.len() == 1)
    }

    /// Monic, squarefree, coprime polynomials, each with the power to which it divides `f`.
    pub fn squarefree_parts(&self, f: &[K::Element]) -> Result<Vec<(Dense<K>, usize)>, Halt> {
        let mut repeated = self.gcd(f, &self.derivative(f))?;
        let (mut parts, mut distinct) = (Vec::new(), self.monic(&self.divide(f, &repeated)?.0));
        for power in 1.. {
            if distinct.len() <= 1 {
                break;
            }
            let higher = self.gcd(&distinct, &repeated)?;
            let part = self.divide(&distinct, &higher)?.0;
            if part.len() > 1 {
                parts.push((part, power));
            }
            (repeated, distinct) = (self.divide(&repeated, &higher)?.0, higher);
        }
        // What the derivative missed is a p-th power.
        if repeated.len() > 1 {
            let prime = self.field.base().characteristic() as usize;
            let root: Dense<K> = repeated.into_iter().step_by(prime).collect();
            parts.extend(
                self.squarefree_parts(&root)?
                    .into_iter()
                    .map(|(part, power)| (part, power * prime)),
            );
        }
        Ok(parts)
    }
}

/// A field whose elements are the numbers below its size, with 0 and 1 as themselves.
pub trait FiniteField: Field<Element = u32> {
    fn size(&self) -> u32;
}

impl FiniteField for PrimeField {
    fn size(&self) -> u32 {
        self.prime()
    }
}

impl FiniteField for Extension {
    fn size(&self) -> u32 {
        Extension::size(self)
    }
}

impl<K: FiniteField> Factoring for K {
    fn sample(&self, radius: i64, rng: &mut fastrand::Rng) -> u32 {
        if radius == 0 { 0 } else { rng.u32(..self.size()) }
    }

    fn gcd(ring: &Univariate<Self>, f: &[u32], g: &[u32]) -> Result<Vec<u32>, Halt> {
        let (mut f, mut g) = (f.to_vec(), g.to_vec());
        while !g.is_empty() {
            f = ring.divide(&f, &g)?.1;
            std::mem::swap(&mut f, &mut g);
        }
        Ok(ring.monic(&f))
    }

    fn irreducibles(ring: &Univariate<Self>, f: &[u32]) -> Result<Vec<Vec<u32>>, Halt> {
        let (mut factors, mut rest, mut frobenius) = (Vec::new(), ring.monic(f), vec![0, 1]);
        // The factors of degree d are those of x^(q^d) - x, once all smaller ones are gone.
        for degree in 1.. {
            if 2 * degree >= rest.len() {
                break;
            }
            frobenius = ring.pow_mod(&frobenius, &ring.field.size().into(), &rest)?;
            let product = ring.gcd(&rest, &ring.sub(&frobenius, &[0, 1]))?;
            rest = ring.divide(&rest, &product)?.0;
            factors.extend(ring.of_equal_degree(product, degree)?);
        }
        if rest.len() > 1 {
            factors.push(rest);
        }
        Ok(factors)
    }
}

impl<K: FiniteField> Univariate<'_, K> {
    /// The distinct roots in the field.
    pub fn roots(&self, f: &[u32]) -> Result<Vec<u32>, Halt> {
        let frobenius = self.pow_mod(&[0, 1], &self.field.size().into(), f)?;
        let linear = self.of_equal_degree(self.gcd(f, &self.sub(&frobenius, &[0, 1]))?, 1)?;
        Ok(linear.iter().map(|factor| self.field.neg(&factor[0])).collect())
    }

    /// Splits a product of distinct irreducibles of one degree. A random polynomial is a square,
    /// or for p = 2 has trace zero, modulo about half of them.
    fn of_equal_degree(&self, product: Vec<u32>, degree: usize) -> Result<Vec<Vec<u32>>, Halt> {
        let (size, mut rng) = (self.field.size(), fastrand::Rng::with_seed(0));
        let (mut factors, mut pending) = (Vec::new(), vec![product]);
        while let Some(f) = pending.pop() {
            if f.len() <= degree + 1 {
                if f.len() > 1 {
                    factors.push(f);
                }
                continue;
            }
            let random = self.trimmed((1..f.len()).map(|_| rng.u32(..size)).collect());
            let splitter = if size % 2 == 0 {
                (1..degree * size.ilog2() as usize).try_fold(random.clone(), |sum, _| {
                    Ok(self.sub(&self.mul_mod(&sum, &sum, &f)?, &random))
                })?
            } else {
                self.sub(
                    &self.pow_mod(&random, &(BigUint::from(size).pow(degree as u32) / 2u32), &f)?,
                    &[1],
                )
            };
            let part = self.gcd(&f, &splitter)?;
            pending.extend([self.divide(&f, &part)?.0, part]);
        }
        Ok(factors)
    }
}

/// The primitive integer multiple.
pub fn integral(f: &[BigRational]) -> Vec<BigInt> {
    primitive(over_common_denominator(f).0)
}

fn rational(ring: &Univariate<Rationals>, f: &[BigInt]) -> Dense<Rationals> {
    ring.monic(&Vec::from_iter(f.iter().cloned().map(BigRational::from)))
}

/// The images of `f` modulo the primes from `first` on that keep its degree.
pub fn images(f: &[BigInt], first: u32) -> impl Iterator<Item = (PrimeField, Vec<u32>)> {
    let image = |field: PrimeField| (field, f.iter().map(|c| field.residue(c)).collect::<Vec<_>>());
    (first..).filter_map(PrimeField::new).map(image).filter(|(_, image)| image.last() != Some(&0))
}

/// `f / g`, if that has integer coefficients.
fn exact_quotient(
    f: &[BigInt],
    g: &[BigInt],
    budget: &Budget,
) -> Result<Option<Vec<BigInt>>, Halt> {
    let mut rest = f.to_vec();
    let mut quotient = vec![BigInt::ZERO; (f.len() + 1).saturating_sub(g.len())];
    for i in (0..quotient.len()).rev() {
        budget.spend(16 * g.len())?;
        let (digit, left) = rest[i + g.len() - 1].div_rem(&g[g.len() - 1]);
        if !left.is_zero() {
            return Ok(None);
        }
        rest[i..].iter_mut().zip(g).for_each(|(r, c)| *r -= &digit * c);
        quotient[i] = digit;
    }
    Ok(rest.iter().all(Zero::is_zero).then_some(quotient))
}

/// The residue nearest to zero.
fn balanced(value: &BigInt, modulus: &BigInt) -> BigInt {
    let residue = value.mod_floor(modulus);
    if &residue * 2 > *modulus { residue - modulus } else { residue }
}

fn product_mod<'a>(
    lead: &BigInt,
    factors: impl Iterator<Item = &'a Vec<BigInt>>,
    modulus: &BigInt,
) -> Vec<BigInt> {
    factors.fold(vec![lead.clone()], |f, g| {
        let mut product = vec![BigInt::ZERO; f.len() + g.len() - 1];
        for (i, c) in f.iter().enumerate() {
            product[i..].iter_mut().zip(g).for_each(|(sum, d)| *sum += c * d);
        }
        product.iter().map(|c| balanced(c, modulus)).collect()
    })
}

impl Factoring for Rationals {
    fn sample(&self, radius: i64, rng: &mut fastrand::Rng) -> BigRational {
        BigInt::from(rng.i64(-radius..=radius)).into()
    }

    /// Reads the gcd off that of two values at a large power of two. Past twice the coefficients'
    /// size, a result that divides both is the gcd, and for a large enough point it does.
    fn gcd(
        ring: &Univariate<Self>,
        f: &[BigRational],
        g: &[BigRational],
    ) -> Result<Dense<Self>, Halt> {
        if f.is_empty() || g.is_empty() {
            return Ok(ring.monic(if f.is_empty() { g } else { f }));
        }
        let (f, g, budget) = (integral(f), integral(g), ring.budget);
        // Polynomials that are coprime modulo a prime which keeps a degree are coprime.
        if let Some((field, image)) = images(&f, 1 << 30).next() {
            let modular = Univariate { field: &field, budget };
            if modular
                .gcd(&image, &modular.trimmed(g.iter().map(|c| field.residue(c)).collect()))?
                .len()
                == 1
            {
                return Ok(vec![BigRational::one()]);
            }
        }
        let mut bits = f.iter().chain(&g).map(BigInt::bits).max().unwrap_or(0) + 8;
        loop {
            budget.spend(f.len() * bits as usize)?;
            let value = |f: &[BigInt]| f.iter().rfold(BigInt::ZERO, |value, c| (value << bits) + c);
            let (mut common, base, mut digits) =
                (gcd(&value(&f), &value(&g)), BigInt::one() << bits, Vec::new());
            while !common.is_zero() {
                let digit = balanced(&(&common & (&base - 1)), &base);
                common = (common - &digit) >> bits;
                digits.push(digit);
            }
            let divisor = primitive(digits);
            if exact_quotient(&f, &divisor, budget)?.is_some()
                && exact_quotient(&g, &divisor, budget)?.is_some()
            {
                return Ok(rational(ring, &divisor));
            }
            bits *= 2;
        }
    }

    fn irreducibles(ring: &Univariate<Self>, f: &[BigRational]) -> Result<Vec<Dense<Self>>, Halt> {
        const PRIMES_TRIED: usize = 5;
        let (whole, budget) = (integral(f), ring.budget);
        // Bit d is set while a factor of degree d is possible modulo every prime so far.
        let mut degrees = (BigUint::one() << f.len()) - 1u32;
        let mut trials: Vec<(PrimeField, Vec<Vec<u32>>)> = Vec::new();
        // A small prime factors sooner, and a large one lifts long coefficients in fewer rounds.
        let first = if whole.iter().any(|c| c.bits() > 200) { 1 << 30 } else { 211 };
        for (field, image) in images(&whole, first) {
            let modular = Univariate { field: &field, budget };
            if degrees.count_ones() <= 2 {
                return Ok(vec![ring.monic(f)]);
            } else if trials.len() == PRIMES_TRIED {
                break;
            } else if modular.is_squarefree(&image)? {
                let factors = PrimeField::irreducibles(&modular, &image)?;
                degrees &= factors
                    .iter()
                    .fold(BigUint::one(), |sums, factor| &sums << (factor.len() - 1) | sums);
                trials.push((field, factors));
            }
        }
        trials.compact_sort_by_key(|(_, factors)| factors.len());
        let (lifted, modulus) =
            lift(&whole, &Univariate { field: &trials[0].0, budget }, &trials[0].1)?;
        let (mut found, last) = recombine(whole, lifted, budget, |rest, subset| {
            let lead = &rest[rest.len() - 1];
            if !degrees.bit(subset.iter().map(|factor| factor.len() as u64 - 1).sum()) {
                return Ok(None);
            }
            let constant =
                subset.iter().fold(lead.clone(), |c, factor| balanced(&(c * &factor[0]), &modulus));
            if !(lead * &rest[0]).is_multiple_of(&constant) {
                return Ok(None);
            }
            let factor = primitive(product_mod(lead, subset.iter().copied(), &modulus));
            Ok(exact_quotient(rest, &factor, budget)?.map(|quotient| (factor, quotient)))
        })?;
        found.push(last);
        Ok(found.iter().map(|factor| rational(ring, factor)).collect())
    }
}

/// Lifts monic factors modulo p to a power of p past Mignotte's bound on a factor's coefficients.
fn lift(
    f: &[BigInt],
    ring: &Univariate<PrimeField>,
    factors: &[Vec<u32>],
) -> Result<(Vec<Vec<BigInt>>, BigInt), Halt> {
    let (field, lead) = (ring.field, &f[f.len() - 1]);
    let bits = f.iter().map(BigInt::bits).max().unwrap_or(0)
        + f.len() as u64
        + u64::from(f.len().ilog2())
        + 3;
    let (inverses, unit) = (ring.partial_fractions(factors)?, field.inverse(&field.residue(lead)));
    let mut lifted: Vec<Vec<BigInt>> =
        factors.iter().map(|g| g.iter().map(|&c| c.into()).collect()).collect();
    let mut modulus = BigInt::from(field.prime());
    while modulus.bits() <= bits {
        ring.budget.spend(f.len() * f.len() * (1 + modulus.bits() as usize / 64))?;
        let next = &modulus * field.prime();
        let product = product_mod(lead, lifted.iter(), &next);
        let error: Vec<u32> =
            f.iter().zip(product).map(|(c, d)| field.residue(&((c - d) / &modulus))).collect();
        let error = ring.scale(&error, &unit);
        for ((g, factor), inverse) in lifted.iter_mut().zip(factors).zip(&inverses) {
            g.iter_mut()
                .zip(ring.mul_mod(&error, inverse, factor)?)
                .for_each(|(c, digit)| *c += &modulus * digit);
        }
        modulus = next;
    }
    Ok((lifted, modulus))
}
