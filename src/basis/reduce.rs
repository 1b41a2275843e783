//! Normal forms by a marked basis, and interreduction.

use super::divisors::Divisors;
use super::finite::quotient::Quotient;
use super::matrix::{Dividend, Matrix, Remainder};
use super::{Element, MarkedBasis, Scalars, degree_up_to};
use crate::algebra::monomial::degree;
use crate::algebra::{Budget, CompactSort, Halt, Shape, invariant};
use std::borrow::Cow;
use std::rc::Rc;

type Elements<S> = Vec<Rc<Element<<S as Scalars>::Scalar>>>;

/// Up to this many standard monomials, linear algebra in the quotient ring beats division.
pub const QUOTIENT_DEGREE: usize = 4096;

/// Whether to reduce by `basis` through its quotient ring, on the way between two staircases whose
/// corners reach these degrees. Division would spread over all the monomials between the two.
fn needs_quotient(basis: &dyn Shape, lower: u64, higher: u64) -> bool {
    higher > lower + lower / 2 + 4 && degree_up_to(basis, QUOTIENT_DEGREE).is_some()
}

fn top_degree<S: Scalars>(basis: &MarkedBasis<S>) -> u64 {
    basis.elements().iter().map(|f| degree(f.lead())).max().unwrap_or(0)
}

/// The same elements, in the sequence in which to try them as divisors. A short one brings in few
/// monomials. One with a high lead needs a small multiplier, and so leaves few of them reducible.
/// Each variable is measured against its largest exponent, which makes the choice fit any order.
pub(super) fn by_preference<S: Scalars>(basis: &MarkedBasis<S>) -> Cow<'_, MarkedBasis<S>> {
    /// With fewer terms to an element than this, the choice gains less than the sort costs.
    const LONG: usize = 8;
    if basis.terms() < LONG * basis.size() {
        return Cow::Borrowed(basis);
    }
    let mut ranges = vec![1; basis.variables()];
    for support in basis.supports() {
        ranges.iter_mut().zip(support.envelope()).for_each(|(r, &e)| *r = i64::from(e + 1).max(*r));
    }
    let mut elements = basis.elements().to_vec();
    // Doubling the length costs 16 points, and a variable at its largest exponent gains 36.
    elements.compact_sort_by_key(|f| {
        let length = 2 * (f.terms().min(1 << 15) as u128).pow(8).ilog2();
        let height = f.lead().iter().zip(&ranges).map(|(&e, range)| 36 * i64::from(e) / range);
        i64::from(length) - height.sum::<i64>()
    });
    Cow::Owned(basis.with(elements))
}

/// `h - NF(h)` for each `h`, marked as `h` is. No monomial of `h` may occur in its normal form.
pub fn subtract_normal_forms<S: Scalars>(
    basis: &MarkedBasis<S>,
    polynomials: &[&Element<S::Scalar>],
    budget: &Budget,
) -> Result<Elements<S>, Halt> {
    let scalars = basis.scalars();
    let highest = polynomials.iter().map(|h| degree(h.lead())).max().unwrap_or(0);
    if needs_quotient(basis, top_degree(basis), highest) {
        let mut quotient = Quotient::new(basis, budget)?;
        return polynomials.iter().map(|h| quotient.subtract_normal_form(h)).collect();
    }
    let divisors = by_preference(basis);
    let mut matrix =
        Matrix::new(&divisors, polynomials.iter().map(|h| Dividend::Whole(h)), None, budget)?;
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
    let mut divisors = Divisors::new(minimal);
    let is_reducible = |&i: &usize| {
        let settled = old[i].is_some_and(|j| Rc::ptr_eq(&earlier.elements()[j], &elements[i]));
        if settled {
            return joined.reduces_tail_of(minimal.support(i));
        }
        minimal.support(i).tail().any(|monomial| divisors.find(monomial).is_some())
    };
    let reducible: Vec<usize> = (0..elements.len()).filter(is_reducible).collect();
    budget.spend(elements.len())?;
    let is_leap = || {
        let (old, new) = (top_degree(earlier), top_degree(minimal));
        earlier.size() > 0 && needs_quotient(minimal, old.min(new), old.max(new))
    };
    if !reducible.is_empty() && is_leap() {
        let mut quotient = Quotient::new(minimal, budget)?;
        for i in reducible {
            elements[i] = quotient.reduced_element(minimal.support(i).lead())?;
        }
    } else if !reducible.is_empty() {
        let divisors = by_preference(minimal);
        let rows = reducible.iter().map(|&i| Dividend::Tail(&*minimal.elements()[i]));
        let mut matrix = Matrix::new(&divisors, rows, None, budget)?;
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
