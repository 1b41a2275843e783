//! Greatest common divisors in several variables, by Brown's evaluation and interpolation.

use super::dense::{Dense, check_degree};
use super::multivariate::{Multivariate, PolynomialOver, degree_in, too_few_points};
use super::univariate::Factoring;
use crate::algebra::{CompactSort, Halt, Polynomial};
use std::cmp::Ordering;
use std::collections::BTreeMap;

impl<K: Factoring> Multivariate<'_, K> {
    /// The gcd of the coefficients of the powers of `x`.
    pub fn content(&self, f: &PolynomialOver<K>, x: usize) -> Result<PolynomialOver<K>, Halt> {
        let mut coefficients: Vec<_> = self.coefficients(f, x).into_values().collect();
        coefficients.compact_sort_by_key(Polynomial::term_count);
        coefficients
            .iter()
            .try_fold(Polynomial::zero(self.variables), |content, c| self.gcd(&content, c))
    }

    /// The monic gcd. Most pairs are coprime, which images in one variable show at little cost.
    pub fn gcd(
        &self,
        f: &PolynomialOver<K>,
        g: &PolynomialOver<K>,
    ) -> Result<PolynomialOver<K>, Halt> {
        if f.is_zero() || g.is_zero() {
            return Ok(self.monic(if f.is_zero() { g } else { f }));
        }
        let used =
            Vec::from_iter((0..self.variables).filter(|&x| degree_in(f, x) + degree_in(g, x) > 0));
        let shared = used.iter().copied().filter(|&x| degree_in(f, x).min(degree_in(g, x)) > 0);
        let Some(x) = shared.min_by_key(|&x| degree_in(f, x) + degree_in(g, x)) else {
            return Ok(self.one());
        };
        let point = self.point(50, &mut fastrand::Rng::with_seed(1));
        if let Some((a, b)) = self.image(f, x, &point)?.zip(self.image(g, x, &point)?) {
            let image = self.univariate.gcd(&a, &b)?;
            if used.len() == 1 {
                return Ok(self.univariate.sparse(&image, self.variables, x));
            } else if image.len() == 1 {
                return self.gcd(&self.content(f, x)?, &self.content(g, x)?);
            }
        }
        self.interpolated(f, g, used[used.len() - 1])
    }

    /// For each monomial in the other variables, its coefficient as a polynomial in `y`.
    fn over_univariate(
        &self,
        f: &PolynomialOver<K>,
        y: usize,
    ) -> Result<BTreeMap<Vec<u32>, Dense<K>>, Halt> {
        let mut all = BTreeMap::new();
        for (monomial, c) in f.terms() {
            let mut rest = monomial.to_vec();
            let power = check_degree(std::mem::take(&mut rest[y]).into())?;
            // Terms descend, so the first for each monomial has the highest power.
            all.entry(rest).or_insert_with(|| vec![self.univariate.field.zero(); power + 1])
                [power] = c.clone();
        }
        Ok(all)
    }

    /// The factor of `f` that has only the variable `y`, and the rest.
    fn split_off(
        &self,
        f: &PolynomialOver<K>,
        y: usize,
    ) -> Result<(Dense<K>, PolynomialOver<K>), Halt> {
        let content = self
            .over_univariate(f, y)?
            .values()
            .try_fold(Vec::new(), |content, c| self.univariate.gcd(&content, c))?;
        let rest = self.cofactor(f, &self.univariate.sparse(&content, self.variables, y))?;
        Ok((content, rest))
    }

    /// Interpolates the gcds at values of the last variable `y`. A gcd with a larger leading monomial
    /// than the others comes from an unlucky value. Each is known only up to a constant, and is
    /// scaled so that it leads with the gcd of the leading coefficients of `f` and `g`.
    fn interpolated(
        &self,
        f: &PolynomialOver<K>,
        g: &PolynomialOver<K>,
        y: usize,
    ) -> Result<PolynomialOver<K>, Halt> {
        let (univariate, field) = (&self.univariate, self.univariate.field);
        let ((a, f), (b, g)) = (self.split_off(f, y)?, self.split_off(g, y)?);
        let content = univariate.sparse(&univariate.gcd(&a, &b)?, self.variables, y);
        let [rows_f, rows_g] = [self.over_univariate(&f, y)?, self.over_univariate(&g, y)?];
        let leads =
            [&rows_f, &rows_g].map(|rows| rows.values().next_back().cloned().unwrap_or_default());
        let lead = univariate.gcd(&leads[0], &leads[1])?;
        let at = |rows: &BTreeMap<Vec<u32>, Dense<K>>, value: &K::Element| {
            self.collect(
                rows.iter().map(|(monomial, row)| (monomial.clone(), univariate.value(row, value))),
            )
        };
        let (mut known, mut modulus) = (Polynomial::zero(self.variables), vec![field.one()]);
        let mut rng = fastrand::Rng::with_seed(3);
        for radius in 3..20_000 {
            univariate.budget.spend(16 * (f.term_count() + g.term_count()))?;
            let value = field.sample(radius, &mut rng);
            if field.is_zero(&univariate.value(&lead, &value))
                || field.is_zero(&univariate.value(&modulus, &value))
            {
                continue;
            }
            let image = self
                .gcd(&at(&rows_f, &value), &at(&rows_g, &value))?
                .scale(&univariate.value(&lead, &value), field);
            let mut expected = at(&self.over_univariate(&known, y)?, &value);
            let against_known = if known.is_zero() {
                Ordering::Less
            } else {
                image.monomial(0)[..y].cmp(&known.monomial(0)[..y])
            };
            match against_known {
                Ordering::Greater => continue,
                Ordering::Less => {
                    (known, expected, modulus) =
                        (image.select([]), image.select([]), vec![field.one()])
                }
                Ordering::Equal => {}
            }
            if image == expected {
                let divisor = self.split_off(&known, y)?.1;
                if self.quotient(&f, &divisor)?.is_some() && self.quotient(&g, &divisor)?.is_some()
                {
                    return Ok(self.monic(&self.mul(&content, &divisor)?));
                }
            }
            let basis =
                univariate.scale(&modulus, &field.inverse(&univariate.value(&modulus, &value)));
            known = known.add(
                &self.mul(
                    &image.sub(&expected, field),
                    &univariate.sparse(&basis, self.variables, y),
                )?,
                field,
            );
            modulus = univariate.mul(&modulus, &[field.neg(&value), field.one()])?;
        }
        Err(too_few_points())
    }
}
