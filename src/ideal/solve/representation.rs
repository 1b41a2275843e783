//! Rouillier's rational univariate representation of a radical ideal over Q, from its images
//! modulo primes.
//!
//! Let a linear form t differ at any two solutions, and f be its minimal polynomial. Each variable
//! x is then g(t)/f'(t), where g/f = Σ x(P)/(T - t(P)) over the solutions P. The coefficients of g
//! are about as long as those of f, where a lex basis has them longer by a factor of the degree.

use super::krylov::{characteristic_polynomial, wiedemann};
use super::multiplication::{Border, QuotientImage};
use super::reconstruction::{Reconstruction, reversed};
use super::substitution::satisfies;
use crate::algebra::factor::integral::{add_scaled, derivative, exact_quotient, product, residues};
use crate::algebra::factor::words::dot;
use crate::algebra::factor::{Univariate, integer_gcd};
use crate::algebra::integer::primitive;
use crate::algebra::monomial::variable;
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

/// The degree of the form's minimal polynomial in one image, unless that has a repeated factor.
fn distinct_values(
    image: &mut QuotientImage,
    form: &[BigInt],
    budget: &Budget,
) -> Result<Option<usize>, Halt> {
    let (matrix, field) = (image.matrix(form, budget)?, &image.field);
    let polynomial = wiedemann(field, &matrix, &[], budget)?.0.polynomial;
    Ok(Univariate { field, budget }.is_squarefree(&polynomial)?.then_some(polynomial.len() - 1))
}

/// Yes proves that the ideal is radical and the form separates its solutions. No may be bad luck.
pub fn separates(border: &Border, form: &[BigInt], budget: &Budget) -> Result<bool, Halt> {
    let mut image = border.images().next().expect("there are good primes");
    Ok(distinct_values(&mut image, form, budget)? == Some(border.degree))
}

/// A small separating form. `None` if the ideal seems not to be radical, unless it is known to be.
pub fn separating_form(
    border: &Border,
    is_radical: bool,
    budget: &Budget,
) -> Result<Option<Vec<BigInt>>, Halt> {
    let (n, mut rng) = (border.basis.variables(), fastrand::Rng::with_seed(0));
    let single = |x: usize| Vec::from_iter(variable(n, x).into_iter().map(BigInt::from));
    // Each bit of the form adds one for each solution to every coefficient of the representation.
    let mut radius = n as f64 / 2.0;
    for mut image in border.images() {
        let mut forms = Vec::from_iter((0..n).rev().map(single));
        let generic = forms.len();
        forms.push((0..n).map(|_| rng.u32(..image.field.prime()).into()).collect());
        for tried in 0.. {
            let form = forms.get(tried).cloned().unwrap_or_else(|| {
                radius *= 1.2;
                small_form(n, radius as i64, &mut rng)
            });
            let values = distinct_values(&mut image, &form, budget)?;
            let separates = values == Some(border.degree);
            if separates && tried != generic {
                return Ok(Some(form));
            } else if values.is_none() || tried == generic && !separates {
                break;
            }
        }
        if !is_radical {
            return Ok(None);
        }
    }
    unreachable!("a hundred million primes outlast memory")
}

/// Distinct coefficients, since equal ones cannot tell a solution from one with those two swapped.
fn small_form(n: usize, radius: i64, rng: &mut fastrand::Rng) -> Vec<BigInt> {
    let (mut form, radius) = (Vec::new(), radius.clamp(n as i64 / 2, 1 << 40));
    while form.len() < n {
        let c = BigInt::from(rng.i64(-radius..=radius));
        if !form.contains(&c) {
            form.push(c);
        }
    }
    form
}

/// f and each g modulo a prime, from the top down, if the form generates the ring there.
fn image_row(
    image: &mut QuotientImage,
    form: &[BigInt],
    budget: &Budget,
) -> Result<Option<Vec<u32>>, Halt> {
    let (matrix, variables) = (image.matrix(form, budget)?, image.variables(budget)?);
    let (field, degree) = (&image.field, matrix.len());
    let (recurrence, sequences) = wiedemann(field, &matrix, &variables, budget)?;
    let (f, ring) = (recurrence.polynomial, Univariate { field, budget });
    if f.len() <= degree {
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
    /// The form separates the solutions of the border's ideal, which is the radical of `equations`.
    pub fn of(
        border: &Border,
        form: &[BigInt],
        equations: &[Exact],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut reconstruction = Reconstruction::default();
        for mut image in border.images() {
            let Some(row) = image_row(&mut image, form, budget)? else { continue };
            let Some(row) = reconstruction.add(image.field, row, budget)? else { continue };
            let (minimal, numerators) = row.split_at(border.degree + 1);
            let candidate = Self {
                form: form.to_vec(),
                minimal: reversed(minimal),
                numerators: numerators.chunks(border.degree).map(reversed).collect(),
            };
            if candidate.has_distinct_points(budget)?
                && (budget.take_chance() || candidate.solves(equations, budget)?)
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

    /// The numerator whose value over f', at each root of f, is the multiplicity of that solution in
    /// the ideal of `whole`, whose radical this represents.
    ///
    /// The form's characteristic polynomial χ has the roots of f with those multiplicities, so the
    /// numerator is f·χ'/χ. A candidate for χ that has only roots of f is right, since it is so
    /// modulo a prime at which they stay distinct.
    pub fn multiplicities(&self, whole: &Border, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
        let mut reconstruction = Reconstruction::default();
        for mut image in whole.images() {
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
