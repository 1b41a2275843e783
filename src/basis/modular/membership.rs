//! Whether polynomials lie in an ideal.

use crate::algebra::integer::lcm;
use crate::algebra::monomial::variable;
use crate::algebra::{Budget, Halt, Shape, Support};
use crate::basis::finite::quotient::Quotient;
use crate::basis::matrix::{Dividend, Matrix};
use crate::basis::reduce::by_preference;
use crate::basis::{Element, Integers, MarkedBasis, Scalars, degree_up_to};
use num_bigint::BigInt;
use num_traits::One;
use std::rc::Rc;

/// The most standard monomials that are listed.
const LISTED_DEGREE: usize = 1 << 15;

/// Decides whether one polynomial lies in the ideal of a quotient ring.
pub type QuotientTest<'a, S> =
    dyn Fn(&mut Quotient<S>, &Element<<S as Scalars>::Scalar>) -> Result<bool, Halt> + 'a;

/// Whether the ideal of a reduced basis holds all the `polynomials`. Those that involve only a small
/// zero-dimensional part of it go to `test`, and the rest are divided.
pub fn contains_all<S: Scalars>(
    basis: &MarkedBasis<S>,
    polynomials: &MarkedBasis<S>,
    test: &QuotientTest<S>,
    budget: &Budget,
) -> Result<bool, Halt> {
    let mut groups: Vec<(Vec<bool>, Vec<_>)> = Vec::new();
    for f in polynomials.elements() {
        budget.spend(basis.size())?;
        let variables = involved(basis, &f.support);
        match groups.iter_mut().find(|(others, _)| *others == variables) {
            Some((_, group)) => group.push(f.clone()),
            None => groups.push((variables, vec![f.clone()])),
        }
    }
    let mut divided = Vec::new();
    for (variables, group) in groups {
        let part = restricted(basis, &variables);
        if degree_up_to(&part, LISTED_DEGREE).is_none() {
            divided.extend(group);
            continue;
        }
        let mut quotient = Quotient::new(&part, budget)?;
        for f in group {
            if !test(&mut quotient, &f)? {
                return Ok(false);
            }
        }
    }
    divides_all(basis, &basis.with(divided), budget)
}

fn uses_only(monomial: &[u32], variables: &[bool]) -> bool {
    monomial.iter().zip(variables).all(|(&exponent, &allowed)| allowed || exponent == 0)
}

/// The variables that can appear while a polynomial with this support is divided by `basis`.
fn involved(basis: &dyn Shape, support: &Support) -> Vec<bool> {
    let mut variables = Vec::from_iter(support.envelope().iter().map(|&exponent| exponent > 0));
    while let Some(divisor) = basis
        .supports()
        .find(|g| uses_only(g.lead(), &variables) && !uses_only(g.envelope(), &variables))
    {
        for (used, &exponent) in variables.iter_mut().zip(divisor.envelope()) {
            *used |= exponent > 0;
        }
    }
    variables
}

/// The elements in the `involved` variables, and the other variables themselves. Division by these
/// is division by `basis`, for a polynomial that involves no others.
fn restricted<S: Scalars>(basis: &MarkedBasis<S>, involved: &[bool]) -> MarkedBasis<S> {
    let n = basis.variables();
    let kept = basis.elements().iter().filter(|g| uses_only(g.lead(), involved)).cloned();
    let others = (0..n).filter(|&i| !involved[i]).map(|i| {
        let support = Support::new(n, [&variable(n, i)[..]].into_iter());
        Rc::new(Element::new(support, vec![basis.scalars().one()]))
    });
    basis.with(kept.chain(others).collect())
}

/// A bound in bits on the coefficients of f's normal form, once that is multiplied by the common
/// denominator of its monomials' normal forms.
pub fn normal_form_bits(
    quotient: &mut Quotient<Integers>,
    f: &Element<BigInt>,
) -> Result<u64, Halt> {
    let (mut denominator, mut largest) = (BigInt::one(), 0);
    for (monomial, coefficient) in f.support.monomials().zip(&f.coefficients) {
        let row = &quotient.relation(monomial)?.row;
        denominator = lcm(&denominator, &row[0]);
        // A number of b bits is below 2^b, and at least half that.
        let numerator = row.iter().map(BigInt::bits).max().unwrap_or(0);
        largest = largest.max(coefficient.bits() + numerator + 1 - row[0].bits());
    }
    Ok(denominator.bits() + largest + u64::from(f.terms().ilog2()) + 1)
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
