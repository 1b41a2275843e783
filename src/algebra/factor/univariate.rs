//! Factors in one variable: squarefree parts in any field, and Cantor and Zassenhaus in a finite one.

use super::dense::{Dense, InnerProduct, Univariate};
use super::extension::Extension;
use crate::algebra::{Halt, PrimeField};
use num_bigint::BigUint;

/// A field over which polynomials can be factored.
pub trait Factoring: InnerProduct {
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
pub trait FiniteField: InnerProduct<Element = u32> {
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
        let (mut factors, mut rest, mut power) = (Vec::new(), ring.monic(f), vec![0, 1]);
        let mut frobenius = Frobenius::new(rest.clone());
        // The factors of degree d are those of x^(q^d) - x, once all smaller ones are gone.
        for degree in 1.. {
            if 2 * degree >= rest.len() {
                break;
            }
            power = frobenius.apply(ring, &power)?;
            let product = ring.gcd(&rest, &ring.sub(&power, &[0, 1]))?;
            rest = ring.divide(&rest, &product)?.0;
            factors.extend(ring.of_equal_degree(product, degree)?);
        }
        if rest.len() > 1 {
            factors.push(rest);
        }
        Ok(factors)
    }
}

/// Raises to the field's size, modulo a polynomial. That is a linear map, whose matrix pays once
/// it has been applied a few times.
struct Frobenius {
    modulus: Vec<u32>,
    /// The products modulo the polynomial that powering has cost so far.
    spent: usize,
    rows: Vec<Vec<u32>>,
}

impl Frobenius {
    fn new(modulus: Vec<u32>) -> Self {
        Self { modulus, spent: 0, rows: Vec::new() }
    }

    fn apply<K: FiniteField>(&mut self, ring: &Univariate<K>, f: &[u32]) -> Result<Vec<u32>, Halt> {
        let (size, degree) = (ring.field.size(), self.modulus.len() - 1);
        if 2 * self.spent < degree {
            self.spent += (size.ilog2() + size.count_ones()) as usize;
            return ring.pow_mod(f, &size.into(), &self.modulus);
        }
        if self.rows.is_empty() {
            let (step, mut power) = (ring.pow_mod(&[0, 1], &size.into(), &self.modulus)?, vec![1]);
            self.rows = vec![vec![0; degree]; degree];
            for column in 0..degree {
                self.rows.iter_mut().zip(&power).for_each(|(row, &c)| row[column] = c);
                power = ring.mul_mod(&power, &step, &self.modulus)?;
            }
        }
        ring.budget.spend(degree * degree / 4)?;
        Ok(ring.trimmed(self.rows.iter().map(|row| ring.field.dot(row, f)).collect()))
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
