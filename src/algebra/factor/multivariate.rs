//! Polynomials in several variables, seen as polynomials in one: coefficients, images and quotients.
//! Every polynomial here has its terms in descending lex order.

use super::dense::{Dense, Univariate, check_degree};
use super::univariate::Factoring;
use crate::algebra::monomial::{divides, product, quotient};
use crate::algebra::{Field, Halt, Polynomial};
use std::collections::BTreeMap;

pub type PolynomialOver<K> = Polynomial<<K as Field>::Element>;

/// The ring `K[x₁, …, xₙ]`.
pub struct Multivariate<'a, K> {
    pub univariate: Univariate<'a, K>,
    pub variables: usize,
}

pub fn degree_in<E: Clone>(f: &Polynomial<E>, x: usize) -> u32 {
    f.terms().map(|(m, _)| m[x]).max().unwrap_or(0)
}

impl<K: Factoring> Multivariate<'_, K> {
    pub fn collect(
        &self,
        terms: impl IntoIterator<Item = (Vec<u32>, K::Element)>,
    ) -> PolynomialOver<K> {
        Polynomial::from_terms(self.univariate.field, self.variables, terms)
    }

    /// Each term with its monomial rewritten.
    pub fn rewritten(
        &self,
        f: &PolynomialOver<K>,
        rewrite: impl Fn(&[u32]) -> Vec<u32>,
    ) -> PolynomialOver<K> {
        self.collect(f.terms().map(|(m, c)| (rewrite(m), c.clone())))
    }

    pub fn one(&self) -> PolynomialOver<K> {
        Polynomial::constant(self.univariate.field, self.variables, self.univariate.field.one())
    }

    pub fn mul(
        &self,
        f: &PolynomialOver<K>,
        g: &PolynomialOver<K>,
    ) -> Result<PolynomialOver<K>, Halt> {
        f.mul(g, self.univariate.field, self.univariate.budget)
    }

    pub fn monic(&self, f: &PolynomialOver<K>) -> PolynomialOver<K> {
        let field = self.univariate.field;
        f.coefficients().first().map_or(f.clone(), |lead| f.scale(&field.inverse(lead), field))
    }

    pub fn derivative(&self, f: &PolynomialOver<K>, x: usize) -> PolynomialOver<K> {
        self.collect(f.terms().filter(|(m, _)| m[x] > 0).map(|(m, c)| {
            let mut lowered = m.to_vec();
            lowered[x] -= 1;
            (lowered, self.univariate.field.mul(c, &self.univariate.integer(m[x])))
        }))
    }

    /// The non-zero coefficients of the powers of `x`.
    pub fn coefficients(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
    ) -> BTreeMap<u32, PolynomialOver<K>> {
        let mut all = BTreeMap::new();
        for (monomial, c) in f.terms() {
            let mut rest = monomial.to_vec();
            let power = std::mem::take(&mut rest[x]);
            all.entry(power)
                .or_insert_with(|| Polynomial::zero(self.variables))
                .push(&rest, c.clone());
        }
        all
    }

    pub fn lead_in(&self, f: &PolynomialOver<K>, x: usize) -> PolynomialOver<K> {
        self.coefficients(f, x).pop_last().map_or_else(|| f.clone(), |(_, lead)| lead)
    }

    /// `f / g`, if `g` divides `f`. `g` is not zero.
    pub fn quotient(
        &self,
        f: &PolynomialOver<K>,
        g: &PolynomialOver<K>,
    ) -> Result<Option<PolynomialOver<K>>, Halt> {
        let (field, inverse) =
            (self.univariate.field, self.univariate.field.inverse(&g.coefficients()[0]));
        let envelope = Vec::from_iter((0..self.variables).map(|x| degree_in(f, x)));
        let mut rest = BTreeMap::new();
        rest.extend(f.terms().map(|(m, c)| (m.to_vec(), c.clone())));
        let mut result = Polynomial::zero(self.variables);
        while let Some((lead, c)) = rest.pop_last() {
            if field.is_zero(&c) {
                continue;
            } else if !divides(g.monomial(0), &lead) || !divides(&lead, &envelope) {
                return Ok(None);
            }
            self.univariate.budget.spend(32 * g.term_count())?;
            let (shift, c) = (quotient(&lead, g.monomial(0)), field.mul(&c, &inverse));
            for (monomial, d) in g.terms().skip(1) {
                let entry = rest.entry(product(monomial, &shift)?).or_insert_with(|| field.zero());
                *entry = field.sub(entry, &field.mul(&c, d));
            }
            result.push(&shift, c);
        }
        Ok(Some(result))
    }

    /// `f / g`, where `g` is known to divide `f`.
    pub fn cofactor(
        &self,
        f: &PolynomialOver<K>,
        g: &PolynomialOver<K>,
    ) -> Result<PolynomialOver<K>, Halt> {
        Ok(self.quotient(f, g)?.expect("a divisor divides"))
    }

    pub fn point(&self, radius: i64, rng: &mut fastrand::Rng) -> Dense<K> {
        (0..self.variables).map(|_| self.univariate.field.sample(radius, rng)).collect()
    }

    /// `f` with the point's coordinates for all variables but `x`, if that keeps its degree in `x`.
    pub fn image(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
        point: &[K::Element],
    ) -> Result<Option<Dense<K>>, Halt> {
        let field = self.univariate.field;
        let mut powers = Vec::new();
        for (y, value) in point.iter().enumerate() {
            let all =
                std::iter::successors(Some(field.one()), |power| Some(field.mul(power, value)));
            powers.push(Vec::from_iter(all.take(check_degree(degree_in(f, y).into())? + 1)));
        }
        self.univariate.budget.spend(16 * f.term_count() * self.variables)?;
        let mut image = vec![field.zero(); powers[x].len()];
        for (m, c) in f.terms() {
            let others = (0..self.variables).filter(|&y| y != x && m[y] > 0);
            let value =
                others.fold(c.clone(), |value, y| field.mul(&value, &powers[y][m[y] as usize]));
            image[m[x] as usize] = field.add(&image[m[x] as usize], &value);
        }
        let keeps_degree = !field.is_zero(&image[image.len() - 1]);
        Ok(keeps_degree.then_some(image))
    }

    /// `f(y + point)` in every variable but `x`.
    pub fn shifted(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
        point: &[K::Element],
    ) -> Result<PolynomialOver<K>, Halt> {
        let field = self.univariate.field;
        let mut moved = (0..self.variables).filter(|&y| y != x && !field.is_zero(&point[y]));
        moved.try_fold(f.clone(), |f, y| {
            let shift = self.univariate.sparse(&[point[y].clone(), field.one()], self.variables, y);
            let coefficients = self.coefficients(&f, y);
            (0..=degree_in(&f, y)).rev().try_fold(
                Polynomial::zero(self.variables),
                |value, power| {
                    let value = self.mul(&value, &shift)?;
                    Ok(coefficients.get(&power).map_or(value.clone(), |c| value.add(c, field)))
                },
            )
        })
    }
}

pub fn too_few_points() -> Halt {
    Halt::Refused("the field has too few points to factor a polynomial of this degree".into())
}
