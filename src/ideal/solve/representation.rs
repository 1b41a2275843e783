//! Rouillier's rational univariate representation of the solutions over Q, from its images
//! modulo primes.
//!
//! Let a linear form t differ at any two solutions, and f have those values as its simple roots. Each variable
//! x is then g(t)/f'(t), where g/f = Σ x(P)/(T - t(P)) over the solutions P. The coefficients of g
//! are about as long as those of f, where a lex basis has them longer by a factor of the degree.

use super::eliminant::Eliminants;
use super::krylov::{
    Functional, characteristic_polynomial, random_functional, reduced_functional, wiedemann,
};
use super::multiplication::{Border, QuotientImage};
use super::reconstruction::{Reconstruction, reversed};
use super::separation::{separates, separating_form, variable_form};
use super::substitution::satisfies;
use crate::algebra::factor::integral::{add_scaled, derivative, exact_quotient, product, residues};
use crate::algebra::factor::words::dot;
use crate::algebra::factor::{Univariate, integer_gcd};
use crate::algebra::integer::primitive;
use crate::algebra::{Budget, Exact, Halt, Shape};
use num_bigint::BigInt;
use num_traits::Zero;

#[derive(Clone, Debug, PartialEq)]
pub struct Representation {
    pub form: Vec<BigInt>,
    /// A multiple of f with integer coefficients.
    pub minimal: Vec<BigInt>,
    /// The same multiple of each variable's g.
    pub numerators: Vec<Vec<BigInt>>,
}

/// f and each g modulo a prime, from the top down, if the form has `degree` values there.
fn image_row(
    image: &mut QuotientImage,
    form: &[BigInt],
    functional: &Functional,
    degree: usize,
    budget: &Budget,
) -> Result<Option<Vec<u32>>, Halt> {
    let (matrix, variables) = (image.matrix(form, budget)?, image.variables(budget)?);
    let field = &image.field;
    let (recurrence, sequences) = wiedemann(field, &matrix, functional, &variables, budget)?;
    let (f, ring) = (recurrence.polynomial, Univariate { field, budget });
    if f.len() != degree + 1 {
        return Ok(None);
    }
    // ℓ(dual·v) is the coefficient of t^(degree - 1) in v, so ℓ(dual·f'·v) is the trace of v.
    let to_trace = ring.mul_mod(&recurrence.dual, &ring.derivative(&f), &f)?;
    let mut row = reversed(&f);
    for sequence in sequences {
        budget.spend(degree * degree / 2)?;
        // g/f = Σ trace(x·t^k) / T^(k + 1)
        let traces = Vec::from_iter((0..degree).map(|k| dot(field, &to_trace, &sequence[k..])));
        row.extend((0..degree).rev().map(|power| dot(field, &f[power + 1..], &traces)));
    }
    Ok(Some(row))
}

impl Representation {
    /// The solutions of the `equations`, whose ideal is that of the `eliminants`.
    pub fn of(
        equations: &[Exact],
        eliminants: &mut Eliminants,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let (border, n) = (eliminants.border, eliminants.border.basis.variables());
        // There are at least `distinct` solutions, and the form has that many values.
        let (mut distinct, mut form) = (0, None);
        if separates(border, &variable_form(n, n - 1), budget)? {
            (distinct, form) = (border.degree, Some(variable_form(n, n - 1)));
        }
        let mut reconstruction = Reconstruction::default();
        for mut image in border.images() {
            let (functional, count) = if distinct == border.degree {
                (random_functional(&image.field, distinct), distinct)
            } else {
                reduced_functional(&mut image, budget)?
            };
            if count == 0 || count < distinct {
                continue;
            } else if count > distinct || form.is_none() {
                (distinct, form) =
                    (count, separating_form(&mut image, &functional, count, budget)?);
            }
            let Some(form) = &form else { continue };
            let Some(row) = image_row(&mut image, form, &functional, distinct, budget)? else {
                continue;
            };
            let Some(row) = reconstruction.add(image.field, row, budget)? else { continue };
            let (minimal, numerators) = row.split_at(distinct + 1);
            let candidate = Self {
                form: form.clone(),
                minimal: reversed(minimal),
                numerators: numerators.chunks(distinct).map(reversed).collect(),
            };
            if !candidate.has_distinct_points(budget)? {
                continue;
            } else if budget.take_chance() {
                return Ok(candidate);
            }
            if candidate.solves(equations, budget)?
                && (distinct == border.degree
                    || eliminants.most_solutions(&mut image, budget)? == distinct.into())
            {
                return Ok(candidate);
            }
        }
        unreachable!("a hundred million primes outlast memory")
    }

    /// Whether the roots of f are distinct, and the form's value at each one's point is that root.
    pub(super) fn has_distinct_points(&self, budget: &Budget) -> Result<bool, Halt> {
        // Σ c·g = T·f' - degree·f
        let (f, degree) = (&self.minimal, self.minimal.len() - 1);
        let mut difference = Vec::from_iter(f.iter().enumerate().map(|(k, c)| c * (degree - k)));
        for (c, g) in self.form.iter().zip(&self.numerators) {
            add_scaled(&mut difference, c, g);
        }
        Ok(difference.iter().all(Zero::is_zero)
            && integer_gcd(f, &derivative(f), budget)?.len() == 1)
    }

    pub(super) fn solves(&self, equations: &[Exact], budget: &Budget) -> Result<bool, Halt> {
        satisfies(&self.minimal, &self.numerators, equations, budget)
    }

    /// The numerator whose value over f', at each root of f, is that solution's multiplicity.
    ///
    /// The form's characteristic polynomial χ has the roots of f with those multiplicities, so the
    /// numerator is f·χ'/χ. A candidate for χ that has only roots of f is right, since it is so
    /// modulo a prime at which they stay distinct.
    pub fn multiplicities(&self, border: &Border, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
        let mut reconstruction = Reconstruction::default();
        for mut image in border.images() {
            let (field, f) = (image.field, residues(&image.field, &self.minimal));
            if f.last() == Some(&0) || !(Univariate { field: &field, budget }).is_squarefree(&f)? {
                continue;
            }
            let polynomial =
                characteristic_polynomial(&field, &image.matrix(&self.form, budget)?, budget)?;
            if let Some(row) = reconstruction.add(field, reversed(&polynomial), budget)? {
                let candidate = primitive(reversed(&row));
                let above = product(&self.minimal, &derivative(&candidate), budget)?;
                if let Some(numerator) = exact_quotient(&above, &candidate, budget)? {
                    return Ok(numerator);
                }
            }
        }
        unreachable!("a hundred million primes outlast memory")
    }
}
