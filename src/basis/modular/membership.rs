//! Whether polynomials lie in an ideal.

use crate::algebra::{Budget, Halt, Shape};
use crate::basis::finite::quotient::Quotient;
use crate::basis::matrix::{Dividend, Matrix};
use crate::basis::reduce::by_preference;
use crate::basis::{MarkedBasis, Scalars, is_zero_dimensional};

/// Whether the ideal of a reduced basis holds all the `polynomials`.
pub fn contains_all<S: Scalars>(
    basis: &MarkedBasis<S>,
    polynomials: &MarkedBasis<S>,
    budget: &Budget,
) -> Result<bool, Halt> {
    if !is_zero_dimensional(basis) {
        return divides_all(basis, polynomials, budget);
    }
    let mut quotient = Quotient::new(basis, budget)?;
    for f in polynomials.elements() {
        if !quotient.contains(f)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether division by `basis` leaves no remainder of any of the `polynomials`.
pub fn divides_all<S: Scalars>(
    basis: &MarkedBasis<S>,
    polynomials: &MarkedBasis<S>,
    budget: &Budget,
) -> Result<bool, Halt> {
    let dividends = polynomials.elements().iter().map(|f| Dividend::Whole(&**f));
    let divisors = by_preference(basis);
    let mut matrix = Matrix::new(&divisors, dividends, None, budget)?;
    for row in 0..polynomials.size() {
        if !matrix.remainder(row)?.columns.is_empty() {
            return Ok(false);
        }
    }
    Ok(true)
}
