//! The search for a linear form with small coefficients that differs at any two solutions.

use super::krylov::{Functional, random_functional, wiedemann};
use super::multiplication::{Border, QuotientImage};
use crate::algebra::factor::Univariate;
use crate::algebra::monomial::variable;
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;

pub fn variable_form(variables: usize, x: usize) -> Vec<BigInt> {
    variable(variables, x).into_iter().map(BigInt::from).collect()
}

/// Whether the functional shows the form to have this many distinct values, and no repeated one.
fn has_values(
    image: &mut QuotientImage,
    form: &[BigInt],
    functional: &Functional,
    count: usize,
    budget: &Budget,
) -> Result<bool, Halt> {
    let (matrix, field) = (image.matrix(form, budget)?, &image.field);
    let polynomial = wiedemann(field, &matrix, functional, &[], budget)?.0.polynomial;
    Ok(polynomial.len() == count + 1 && Univariate { field, budget }.is_squarefree(&polynomial)?)
}

/// Yes proves that the ideal is radical and the form separates its solutions. No may be bad luck.
pub fn separates(border: &Border, form: &[BigInt], budget: &Budget) -> Result<bool, Halt> {
    let mut image = border.images().next().expect("there are good primes");
    let functional = random_functional(&image.field, border.degree);
    has_values(&mut image, form, &functional, border.degree, budget)
}

/// A variable, or else a form with slowly growing coefficients, that has `count` values. Each bit
/// of a form adds one for each solution to every coefficient of its minimal polynomial.
///
/// Gives up on a prime that is too small to have such a form.
pub fn separating_form(
    image: &mut QuotientImage,
    functional: &Functional,
    count: usize,
    budget: &Budget,
) -> Result<Option<Vec<BigInt>>, Halt> {
    let (n, mut rng) = (image.variable_count(), fastrand::Rng::with_seed(0));
    let largest = 4.0 * f64::from(image.field.prime()) + n as f64;
    let radii = std::iter::successors(Some(n as f64 / 2.0), |radius| Some(radius * 1.2));
    let mixed = radii.take_while(|&radius| radius < largest).map(|radius| {
        // Equal coefficients could not tell a solution from one with those two coordinates swapped.
        let mut form = Vec::new();
        while form.len() < n {
            let c = BigInt::from(rng.i64(-radius as i64..=radius as i64));
            if !form.contains(&c) {
                form.push(c);
            }
        }
        form
    });
    for form in (0..n).rev().map(|x| variable_form(n, x)).chain(mixed) {
        if has_values(image, &form, functional, count, budget)? {
            return Ok(Some(form));
        }
    }
    Ok(None)
}
