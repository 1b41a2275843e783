//! Polynomials in one variable, as their coefficients from the constant term up, with no zero last.

use super::words;
use crate::algebra::{Budget, Field, Halt, Polynomial, PrimeField, Rationals};
use num_bigint::{BigInt, BigUint};

/// Dense arithmetic is quadratic, and factoring cubic.
pub const MAX_DEGREE: usize = 5000;

pub type Dense<K> = Vec<<K as Field>::Element>;

/// A field's sum of products, from which multiplication and division are made.
pub trait InnerProduct: Field {
    /// As far as the shorter of the two goes.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let pairs = a.iter().zip(b).filter(|(x, y)| !self.is_zero(x) && !self.is_zero(y));
        pairs.fold(self.zero(), |sum, (x, y)| self.add(&sum, &self.mul(x, y)))
    }
}

impl InnerProduct for Rationals {}

impl InnerProduct for PrimeField {
    fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        words::dot(self, a, b)
    }
}

/// The ring `K[x]`.
pub struct Univariate<'a, K> {
    pub field: &'a K,
    pub budget: &'a Budget<'a>,
}

pub fn check_degree(degree: u64) -> Result<usize, Halt> {
    usize::try_from(degree).ok().filter(|&degree| degree <= MAX_DEGREE).ok_or_else(|| {
        Halt::Refused(format!(
            "degree {degree} passes the limit of {MAX_DEGREE} for factors and roots"
        ))
    })
}

impl<K: InnerProduct> Univariate<'_, K> {
    pub fn integer(&self, value: impl Into<BigInt>) -> K::Element {
        self.field.image(&value.into().into()).unwrap_or_else(|| self.field.zero())
    }

    pub fn trimmed(&self, mut f: Dense<K>) -> Dense<K> {
        while f.pop_if(|c| self.field.is_zero(c)).is_some() {}
        f
    }

    /// `f` as a polynomial in its variable `x`, with all others set to 1.
    pub fn of(&self, f: &Polynomial<K::Element>, x: usize) -> Result<Dense<K>, Halt> {
        let degree = f.terms().map(|(m, _)| m[x]).max().unwrap_or(0);
        let mut dense = vec![self.field.zero(); check_degree(degree.into())? + 1];
        f.terms()
            .for_each(|(m, c)| dense[m[x] as usize] = self.field.add(&dense[m[x] as usize], c));
        Ok(self.trimmed(dense))
    }

    pub fn sparse(&self, f: &[K::Element], variables: usize, x: usize) -> Polynomial<K::Element> {
        let monomial =
            |e: usize| Vec::from_iter((0..variables).map(|i| if i == x { e as u32 } else { 0 }));
        Polynomial::from_terms(
            self.field,
            variables,
            f.iter().enumerate().map(|(e, c)| (monomial(e), c.clone())),
        )
    }

    pub fn sub(&self, f: &[K::Element], g: &[K::Element]) -> Dense<K> {
        let zero = self.field.zero();
        let at = |i| self.field.sub(f.get(i).unwrap_or(&zero), g.get(i).unwrap_or(&zero));
        self.trimmed((0..f.len().max(g.len())).map(at).collect())
    }

    pub fn scale(&self, f: &[K::Element], by: &K::Element) -> Dense<K> {
        self.trimmed(f.iter().map(|c| self.field.mul(c, by)).collect())
    }

    pub fn monic(&self, f: &[K::Element]) -> Dense<K> {
        f.last().map_or(Vec::new(), |lead| self.scale(f, &self.field.inverse(lead)))
    }

    /// The coefficient of x^power in the product of `f` and the polynomial that `reversed` lists
    /// from the top down.
    fn convolution(
        &self,
        f: &[K::Element],
        reversed: &[K::Element],
        power: usize,
    ) -> Result<K::Element, Halt> {
        let first = (power + 1).saturating_sub(reversed.len());
        let (f, reversed) = (&f[first..], &reversed[first + reversed.len() - 1 - power..]);
        self.budget.spend(2 + size_of::<K::Element>() * f.len().min(reversed.len()) / 16)?;
        Ok(self.field.dot(f, reversed))
    }

    pub fn mul(&self, f: &[K::Element], g: &[K::Element]) -> Result<Dense<K>, Halt> {
        let reversed = Vec::from_iter(g.iter().rev().cloned());
        let powers = 0..(f.len() + g.len()).saturating_sub(1);
        let product = powers.map(|power| self.convolution(f, &reversed, power));
        Ok(self.trimmed(product.collect::<Result<_, _>>()?))
    }

    /// The quotient and the remainder. `g` is not zero.
    pub fn divide(&self, f: &[K::Element], g: &[K::Element]) -> Result<(Dense<K>, Dense<K>), Halt> {
        debug_assert!(g.last().is_some_and(|lead| !self.field.is_zero(lead)));
        let (reversed, degree) = (Vec::from_iter(g.iter().rev().cloned()), g.len() - 1);
        let inverse = self.field.inverse(&g[degree]);
        let mut quotient = vec![self.field.zero(); f.len().saturating_sub(degree)];
        let left_at = |quotient: &[K::Element], power: usize| {
            Ok(self.field.sub(&f[power], &self.convolution(quotient, &reversed, power)?))
        };
        for i in (0..quotient.len()).rev() {
            quotient[i] = self.field.mul(&left_at(&quotient, i + degree)?, &inverse);
        }
        let remainder = (0..degree.min(f.len())).map(|power| left_at(&quotient, power));
        let remainder = self.trimmed(remainder.collect::<Result<_, Halt>>()?);
        Ok((quotient, remainder))
    }

    pub fn mul_mod(
        &self,
        f: &[K::Element],
        g: &[K::Element],
        modulus: &[K::Element],
    ) -> Result<Dense<K>, Halt> {
        Ok(self.divide(&self.mul(f, g)?, modulus)?.1)
    }

    pub fn pow_mod(
        &self,
        f: &[K::Element],
        exponent: &BigUint,
        modulus: &[K::Element],
    ) -> Result<Dense<K>, Halt> {
        (0..exponent.bits()).rev().try_fold(vec![self.field.one()], |power, bit| {
            let square = self.mul_mod(&power, &power, modulus)?;
            if exponent.bit(bit) { self.mul_mod(&square, f, modulus) } else { Ok(square) }
        })
    }

    pub fn derivative(&self, f: &[K::Element]) -> Dense<K> {
        self.trimmed(
            f.iter()
                .enumerate()
                .skip(1)
                .map(|(e, c)| self.field.mul(c, &self.integer(e)))
                .collect(),
        )
    }

    pub fn value(&self, f: &[K::Element], at: &K::Element) -> K::Element {
        f.iter().rfold(self.field.zero(), |value, c| self.field.add(&self.field.mul(&value, at), c))
    }

    /// `None` unless the two are coprime.
    pub fn inverse_mod(
        &self,
        f: &[K::Element],
        modulus: &[K::Element],
    ) -> Result<Option<Dense<K>>, Halt> {
        // Invariant of the extended Euclidean algorithm: r ≡ s * f.
        let mut r = [modulus.to_vec(), self.divide(f, modulus)?.1];
        let mut s = [Vec::new(), vec![self.field.one()]];
        while r[1].len() > 1 {
            let (quotient, remainder) = self.divide(&r[0], &r[1])?;
            s = [s[1].clone(), self.sub(&s[0], &self.mul(&quotient, &s[1])?)];
            r = [std::mem::take(&mut r[1]), remainder];
        }
        Ok(r[1].first().map(|constant| self.scale(&s[1], &self.field.inverse(constant))))
    }

    /// For pairwise coprime `factors`, the inverse modulo each of the product of the others.
    pub fn partial_fractions(&self, factors: &[Dense<K>]) -> Result<Vec<Dense<K>>, Halt> {
        let inverse = |(i, modulus): (usize, &Dense<K>)| {
            let mut others = factors.iter().enumerate().filter(|(j, _)| *j != i);
            let product = others.try_fold(vec![self.field.one()], |product, (_, f)| {
                self.mul_mod(&product, f, modulus)
            })?;
            Ok(self.inverse_mod(&product, modulus)?.expect("the factors are coprime"))
        };
        factors.iter().enumerate().map(inverse).collect()
    }
}
