//! Normal forms by a marked basis, and interreduction.

use super::matrix::{Dividend, Matrix, Remainder};
use super::{Element, MarkedBasis, Scalars};
use crate::algebra::{Budget, Halt, Shape, invariant};
use std::rc::Rc;

type Elements<S> = Vec<Rc<Element<<S as Scalars>::Scalar>>>;

/// `h - NF(h)` for each `h`, marked as `h` is. No monomial of `h` may occur in its normal form.
pub fn subtract_normal_forms<S: Scalars>(
    basis: &MarkedBasis<S>,
    polynomials: &[&Element<S::Scalar>],
    budget: &Budget,
) -> Result<Elements<S>, Halt> {
    let scalars = basis.scalars();
    let mut matrix =
        Matrix::new(basis, polynomials.iter().map(|h| Dividend::Whole(h)), None, budget)?;
    let subtract = |(row, h): (usize, &&Element<S::Scalar>)| {
        let mut remainder = matrix.remainder(row)?;
        remainder.coefficients.iter_mut().for_each(|c| *c = scalars.negative(c));
        prepend(&matrix, scalars, row, &h.coefficients, remainder)
    };
    polynomials.iter().enumerate().map(subtract).collect()
}

/// The first terms of an input row, which have the coefficients `head`, plus its remainder.
fn prepend<S: Scalars>(
    matrix: &Matrix<S>,
    scalars: &S,
    row: usize,
    head: &[S::Scalar],
    mut remainder: Remainder<S::Scalar>,
) -> Result<Rc<Element<S::Scalar>>, Halt> {
    let mut coefficients = Vec::with_capacity(head.len() + remainder.columns.len());
    match &remainder.scale {
        Some(scale) => coefficients.extend(head.iter().map(|c| scalars.product(c, scale))),
        None => coefficients.extend_from_slice(head),
    }
    coefficients.append(&mut remainder.coefficients);
    let head = &matrix.columns(row)[..head.len()];
    invariant!(head.iter().all(|column| remainder.columns.binary_search(column).is_err()));
    let columns = [head, &remainder.columns].concat();
    Element::normalised(scalars, matrix.support(&columns), coefficients)
}

/// The reduced basis with the leads of `minimal`, a sorted minimal Gröbner basis.
///
/// `earlier` is a reduced basis. The elements that come from it are tested only against the leads
/// that it lacks, and stay shared unless one of those reduces them.
pub fn interreduce<S: Scalars>(
    minimal: &MarkedBasis<S>,
    earlier: &MarkedBasis<S>,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    invariant!(minimal.is_minimal());
    let (old, mut elements) = (minimal.same_leads_in(earlier), minimal.elements().to_vec());
    let joined = elements.iter().zip(&old).filter(|(_, old)| old.is_none());
    let joined = minimal.with(joined.map(|(element, _)| element.clone()).collect());
    let is_reducible = |&i: &usize| {
        let settled = old[i].is_some_and(|j| Rc::ptr_eq(&earlier.elements()[j], &elements[i]));
        (if settled { &joined } else { minimal }).reduces_tail_of(minimal.support(i))
    };
    let reducible: Vec<usize> = (0..elements.len()).filter(is_reducible).collect();
    budget.spend(elements.len())?;
    if !reducible.is_empty() {
        let rows = reducible.iter().map(|&i| Dividend::Tail(&*minimal.elements()[i]));
        let mut matrix = Matrix::new(minimal, rows, None, budget)?;
        for (row, &i) in reducible.iter().enumerate() {
            let remainder = matrix.remainder(row)?;
            elements[i] = prepend(
                &matrix,
                minimal.scalars(),
                row,
                &elements[i].coefficients[..1],
                remainder,
            )?;
        }
    }
    let reduced = minimal.with(elements);
    invariant!(reduced.has_reduced_tails());
    invariant!(reduced.elements().iter().all(|f| f.is_normalised(reduced.scalars())));
    Ok(reduced)
}
