//! From the factors of a polynomial on a line to its own: they are lifted to power series in the
//! other variables, and recombined.

use super::dense::{Dense, check_degree};
use super::multivariate::{Multivariate, PolynomialOver};
use super::recombine::{classes, recombine};
use super::univariate::Factoring;
use crate::algebra::monomial::degree;
use crate::algebra::{Halt, Polynomial};
use std::collections::BTreeMap;

/// A power series in all variables but one, as its homogeneous parts up to some degree.
type GradedSeries<K> = Vec<PolynomialOver<K>>;

/// All subsets of this many series are soon tried.
const FEW_SERIES: usize = 5;

impl<K: Factoring> Multivariate<'_, K> {
    /// The homogeneous parts of `f` in the variables other than `x`, up to degree `top`.
    fn graded(&self, f: &PolynomialOver<K>, x: usize, top: usize) -> GradedSeries<K> {
        let height = |i: usize| (degree(f.monomial(i)) - u64::from(f.monomial(i)[x])) as usize;
        (0..=top).map(|k| f.select((0..f.term_count()).filter(|&i| height(i) == k))).collect()
    }

    /// The part of degree `k` of a product of two graded series.
    fn part(
        &self,
        a: &[PolynomialOver<K>],
        b: &[PolynomialOver<K>],
        k: usize,
    ) -> Result<PolynomialOver<K>, Halt> {
        let mut pairs = (0..=k).filter(|&i| !a[i].is_zero() && !b[k - i].is_zero());
        pairs.try_fold(Polynomial::zero(self.variables), |sum, i| {
            Ok(sum.add(&self.mul(&a[i], &b[k - i])?, self.univariate.field))
        })
    }

    fn times(&self, a: &GradedSeries<K>, b: &GradedSeries<K>) -> Result<GradedSeries<K>, Halt> {
        (0..a.len()).map(|k| self.part(a, b, k)).collect()
    }

    /// Multiplies together the series that no true factor parts. `products[i]` is the leading
    /// coefficient of `f` times the first i of them.
    ///
    /// f·g'/g is additive in the factor g, and for a true one has a lower total degree than f. So
    /// each term of a higher degree gives a linear equation for the true factors' ones and zeros.
    fn merged(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
        series: &[GradedSeries<K>],
        products: &[GradedSeries<K>],
    ) -> Result<Vec<GradedSeries<K>>, Halt> {
        let (field, count, total) = (self.univariate.field, series.len(), f.degree());
        let one = self.graded(&self.one(), x, series[0].len() - 1);
        let (mut equations, mut later) = (BTreeMap::new(), one.clone());
        for i in (0..count).rev() {
            let slope = series[i].iter().map(|part| self.derivative(part, x)).collect();
            let share = self.times(&self.times(&slope, &later)?, &products[i])?;
            for (m, c) in share.iter().flat_map(Polynomial::terms) {
                if degree(m) >= total {
                    equations.entry(m.to_vec()).or_insert_with(|| vec![field.zero(); count])[i] =
                        c.clone();
                }
            }
            later = self.times(&later, &series[i])?;
        }
        let unit =
            |i: usize| (0..count).map(|j| self.univariate.integer(u8::from(i == j))).collect();
        let mut kernel: Vec<Dense<K>> = (0..count).map(unit).collect();
        for equation in equations.values() {
            self.univariate.budget.spend(16 * count * kernel.len())?;
            let value = |row: &Dense<K>| field.dot(row, equation);
            let Some(at) = kernel.iter().position(|row| !field.is_zero(&value(row))) else {
                continue;
            };
            let pivot = kernel.swap_remove(at);
            let inverse = field.inverse(&value(&pivot));
            for row in &mut kernel {
                let ratio = field.mul(&value(row), &inverse);
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(c, d)| *c = field.sub(c, &field.mul(&ratio, d)));
            }
        }
        let product = |class: &Vec<usize>| {
            class.iter().try_fold(one.clone(), |product, &i| self.times(&product, &series[i]))
        };
        classes(&kernel, count).iter().map(product).collect()
    }

    /// Lifts the monic `factors` of `f` on the line through `point`, one degree at a time.
    pub fn by_lifting(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
        point: &[K::Element],
        factors: &[Dense<K>],
    ) -> Result<Vec<PolynomialOver<K>>, Halt> {
        let (univariate, field, f) =
            (&self.univariate, self.univariate.field, self.shifted(f, x, point)?);
        let top =
            check_degree(f.terms().map(|(m, _)| degree(m) - u64::from(m[x])).max().unwrap_or(0))?;
        let (target, lead) = (self.graded(&f, x, top), self.graded(&self.lead_in(&f, x), x, top));
        let (inverses, unit) =
            (univariate.partial_fractions(factors)?, field.inverse(&lead[0].coefficients()[0]));
        let mut series: Vec<_> = factors
            .iter()
            .map(|g| self.graded(&univariate.sparse(g, self.variables, x), x, top))
            .collect();
        // `products[i]` is the leading coefficient times the first i series.
        let mut products = vec![lead; factors.len() + 1];
        let update = |products: &mut [GradedSeries<K>], series: &[GradedSeries<K>], k| {
            (0..series.len()).try_for_each(|i| {
                self.part(&products[i], &series[i], k).map(|part| products[i + 1][k] = part)
            })
        };
        for k in 0..=top {
            update(&mut products, &series, k)?;
            let error = target[k].sub(&products[factors.len()][k], field).scale(&unit, field);
            if error.is_zero() {
                continue;
            }
            for ((lifted, factor), inverse) in series.iter_mut().zip(factors).zip(&inverses) {
                let mut correction = Polynomial::zero(self.variables);
                for (power, coefficient) in self.coefficients(&error, x) {
                    let share = univariate
                        .divide(
                            &[vec![field.zero(); power as usize], inverse.clone()].concat(),
                            factor,
                        )?
                        .1;
                    correction = correction.add(
                        &self.mul(&coefficient, &univariate.sparse(&share, self.variables, x))?,
                        field,
                    );
                }
                lifted[k] = correction;
            }
            update(&mut products, &series, k)?;
        }
        if series.len() > FEW_SERIES {
            series = self.merged(&f, x, &series, &products)?;
        }
        let mut last = f;
        let found =
            recombine(&mut last, &mut series, usize::MAX, univariate.budget, &|rest, subset| {
                let lead = self.lead_in(rest, x);
                let parts =
                    subset.iter().try_fold(self.graded(&lead, x, top), |a, b| self.times(&a, b))?;
                let multiple = self.collect(
                    parts.iter().flat_map(Polynomial::terms).map(|(m, c)| (m.to_vec(), c.clone())),
                );
                if self.quotient(&self.mul(rest, &lead)?, &multiple)?.is_none() {
                    return Ok(None);
                }
                let factor = self.cofactor(&multiple, &self.content(&multiple, x)?)?;
                Ok(self.quotient(rest, &factor)?.map(|quotient| [factor, quotient]))
            })?;
        let back = Vec::from_iter(point.iter().map(|c| field.neg(c)));
        found.iter().chain([&last]).map(|g| self.shifted(g, x, &back)).collect()
    }
}
