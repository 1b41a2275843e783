//! The exact echelon form of polynomials over Q, by way of primes.
//!
//! A reduced echelon form has far shorter numbers than the forms on the way to it. So it is
//! reconstructed, and then checked exactly (docs/proofs.md, "Echelon forms").

use super::batches::Batches;
use super::images::SharedBasis;
use super::lanes::Lanes;
use super::primes::Primes;
use crate::algebra::{Budget, Halt, Order, Shape};
use crate::basis::matrix::{Demand, Dividend, Matrix};
use crate::basis::{Element, Integers, MarkedBasis, Scalars};
use num_bigint::BigInt;
use std::rc::Rc;

/// The reduced echelon form of the remainders of a matrix whose columns are in `order`.
pub fn rational_echelon(
    mut matrix: Matrix<Integers>,
    order: &Order,
    budget: &Budget,
) -> Result<Vec<Rc<Element<BigInt>>>, Halt> {
    let mut remainders = Vec::new();
    for row in 0..matrix.sparse.lower.len() {
        let remainder = matrix.remainder(row)?;
        if !remainder.columns.is_empty() {
            let support = matrix.support(&remainder.columns);
            remainders.push(Element::normalised(&Integers, support, remainder.coefficients)?);
        }
    }
    drop(matrix);
    let rows = MarkedBasis::new(Integers, order.variables(), remainders);
    // About half of what the check alone would cost, if the numbers did not grow.
    let cost = |f: &Rc<Element<BigInt>>| {
        f.terms() as u64 * Integers.cost(&f.coefficients[0], &f.coefficients[0]) as u64
    };
    let allowance = rows.elements().iter().map(cost).sum::<u64>() * rows.size().max(16) as u64 / 4;
    let form = match budget.attempt(allowance, |b| echelon_of(&rows, usize::MAX, order, b))? {
        Some(form) => form,
        None => by_primes(&rows, order, Primes::large(), budget)?,
    };
    Ok(form.elements().to_vec())
}

/// The reduced echelon form of `rows`, or of the first few if they have rank `enough`.
pub(super) fn echelon_of<S: Scalars>(
    rows: &MarkedBasis<S>,
    enough: usize,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let nothing = rows.with(Vec::new());
    let dividends = rows.elements().iter().map(|f| Dividend::Whole(&**f));
    let mut matrix = Matrix::new(&nothing, dividends, Some(order), budget)?;
    let echelon = matrix.echelon(Demand { enough, useful_rows: false })?;
    Ok(rows.with(matrix.elements(echelon)))
}

pub(super) fn by_primes(
    rows: &MarkedBasis<Integers>,
    order: &Order,
    primes: Primes,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    let shared = SharedBasis::new(rows);
    let replay = |lanes: &Lanes, budget: &Budget| {
        Ok(vec![echelon_of(&shared.image(lanes)?, usize::MAX, order, budget)?])
    };
    // The rank over Q is at least that modulo a prime. So a form whose span holds the rows has
    // exactly their span.
    let mut spans_rows = |forms: &[MarkedBasis<Integers>], _| {
        let (both, rank) =
            (rows.with([forms[0].elements(), rows.elements()].concat()), forms[0].size());
        Ok(echelon_of(&both, rank + 1, order, budget)?.size() == rank)
    };
    let batches = Batches::new(rows, primes, budget);
    let (mut forms, _) =
        batches.run(&mut |lanes| replay(lanes, budget), &replay, &mut spans_rows)?;
    Ok(forms.swap_remove(0))
}
