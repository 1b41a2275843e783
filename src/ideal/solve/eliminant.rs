//! A variable's elimination polynomial over Q, as the minimal polynomial of its matrix.

use super::krylov::wiedemann;
use super::multiplication::Border;
use super::reconstruction::{Reconstruction, reversed};
use crate::algebra::integer::primitive;
use crate::algebra::monomial::variable;
use crate::algebra::{Budget, Halt, Shape, Support};
use crate::basis::{Element, Quotient};
use num_bigint::BigInt;
use num_traits::Zero;

/// No image has a higher degree than the true polynomial, so a candidate in the ideal is right.
pub fn eliminant(border: &Border, x: usize, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let form = Vec::from_iter(variable(border.basis.variables(), x).into_iter().map(BigInt::from));
    let mut reconstruction = Reconstruction::default();
    for mut image in border.images() {
        let matrix = image.matrix(&form, budget)?;
        let polynomial = wiedemann(&image.field, &matrix, &[], budget)?.0.polynomial;
        if let Some(row) = reconstruction.add(image.field, reversed(&polynomial), budget)? {
            let candidate = primitive(reversed(&row));
            if budget.take_chance() || is_member(border, &candidate, x, budget)? {
                return Ok(candidate);
            }
        }
    }
    unreachable!("a hundred million primes outlast memory")
}

fn is_member(border: &Border, f: &[BigInt], x: usize, budget: &Budget) -> Result<bool, Halt> {
    let n = border.basis.variables();
    let power = |e: u32| Vec::from_iter(variable(n, x).iter().map(|unit| unit * e));
    let terms = (0..).zip(f).filter(|(_, c)| !c.is_zero()).map(|(e, c)| (power(e), c.clone()));
    let (monomials, coefficients): (Vec<_>, Vec<_>) = terms.unzip();
    let support = Support::new(n, monomials.iter().map(Vec::as_slice));
    Quotient::new(border.basis, budget)?.contains(&Element::new(support, coefficients))
}
