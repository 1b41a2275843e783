//! Traverso's Hilbert-driven Buchberger algorithm. All initial ideals of a homogeneous ideal have
//! one Hilbert series, so a known basis tells how many leads each degree still lacks.

use super::rounds::{F4, Selection};
use crate::algebra::monomial::{MAX_EXPONENT, degree, divides};
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use crate::basis::{Element, HilbertSeries, MarkedBasis, Scalars, buchberger, interreduce};
use num_traits::ToPrimitive;
use std::rc::Rc;

/// Converts a reduced basis for any order to the one for `to`.
pub fn hilbert_driven<S: Scalars>(
    basis: &MarkedBasis<S>,
    to: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let lead_degree_is = |holds: fn(&u64, &u64) -> bool| {
        basis.supports().all(|f| f.tail().all(|term| holds(&degree(f.lead()), &degree(term))))
    };
    if lead_degree_is(u64::eq) {
        return drive(basis, to, budget);
    }
    // Homogenising keeps a Gröbner basis only if every lead has the degree of its polynomial.
    let n = basis.variables();
    let graded = if lead_degree_is(u64::ge) {
        basis.clone()
    } else {
        buchberger(basis, &Order::grevlex(n), budget)?
    };
    let homogenised = graded.elements().iter().map(|f| {
        let padded = f.support.monomials().map(|m| {
            let padding =
                u32::try_from(degree(f.lead()) - degree(m)).ok().filter(|&e| e <= MAX_EXPONENT);
            Ok([m, &[padding.ok_or(Halt::ExponentOverflow)?]].concat())
        });
        let padded: Vec<Vec<u32>> = padded.collect::<Result<_, Halt>>()?;
        Ok(Rc::new(Element::new(
            Support::new(n + 1, padded.iter().map(Vec::as_slice)),
            f.coefficients.clone(),
        )))
    });
    let homogenised =
        MarkedBasis::new(basis.scalars().clone(), n + 1, homogenised.collect::<Result<_, Halt>>()?);
    let converted = drive(&homogenised, &to.then(&Order::lex(1)), budget)?;

    let mut minimal: Vec<Rc<Element<S::Scalar>>> = Vec::new();
    for f in converted.elements().iter().rev() {
        if !minimal.iter().any(|kept| divides(kept.lead(), &f.lead()[..n])) {
            let support = Support::new(n, f.support.monomials().map(|m| &m[..n]));
            minimal.push(Rc::new(Element::new(support, f.coefficients.clone())));
        }
    }
    interreduce(&basis.with(minimal).sorted(), &basis.with(Vec::new()), budget)
}

fn drive<S: Scalars>(
    basis: &MarkedBasis<S>,
    to: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let weights = vec![1; basis.variables()];
    let goal = HilbertSeries::of(&basis.leads(), &weights, budget)?;
    let mut f4 = F4::new(basis.with(Vec::new()), basis.elements().to_vec(), to);
    while let Some((degree, lacking)) =
        HilbertSeries::of(&f4.minimal().leads(), &weights, budget)?.first_excess(&goal)
    {
        while let Some(complete) = f4.least_sugar().filter(|&sugar| sugar < degree) {
            f4.advance(complete, Selection::Only(&[]), budget)?;
        }
        f4.advance(
            degree,
            lacking.to_usize().map_or(Selection::All, Selection::UntilRank),
            budget,
        )?;
    }
    f4.finish(budget)
}
