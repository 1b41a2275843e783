//! The algorithm of Faugère, Gianni, Lazard and Mora: try monomials in ascending target order, and
//! look for a linear dependence among their normal forms.

use super::carried::CarriedForms;
use super::dependence::NormalForms;
use super::quotient::{Quotient, Relation};
use crate::algebra::monomial::{product, variable};
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use crate::basis::{Element, MarkedBasis, Scalars};
use std::ops::ControlFlow;

/// A monomial m that was tried.
pub struct Candidate<'a, C> {
    pub monomial: &'a [u32],
    /// The normal form of m is -(Σ row[i + 1]·standard[i]) / row[0].
    pub standard: &'a dyn Fn() -> Vec<Vec<u32>>,
    pub row: &'a [C],
    /// The basis element that it gave, unless it joined the staircase.
    pub element: Option<&'a Element<C>>,
}

/// The target basis of a zero-dimensional ideal, or as much of it as was found when `watch` broke.
pub fn fglm<S: Scalars>(
    basis: &MarkedBasis<S>,
    to: &Order,
    budget: &Budget,
    watch: &mut dyn FnMut(Candidate<S::Scalar>) -> ControlFlow<()>,
) -> Result<MarkedBasis<S>, Halt> {
    let (scalars, variables) = (basis.scalars(), basis.variables());
    let mut quotient = Quotient::new(basis, budget)?;
    let mut converted = basis.with(Vec::new());
    let mut staircase: Vec<Vec<u32>> = Vec::new();
    let mut forms = NormalForms::new(scalars, quotient.degree());
    let mut carried = CarriedForms::new(scalars, quotient.degree());
    // Descending, without repeats.
    let mut candidates = vec![vec![0; variables]];

    while let Some(monomial) = candidates.pop() {
        if converted.divisor(&monomial).is_some() {
            continue;
        }
        let relation = quotient.relation(&monomial)?;
        let dependence = if S::SWELLS {
            carried.insert(&relation, budget)?
        } else {
            forms.insert(&relation, budget)?
        };
        let dependent = dependence.is_some();
        if let Some(Relation { columns, row }) = dependence {
            let monomials = columns.iter().map(|&c| staircase[c as usize].as_slice());
            let monomials = Vec::from_iter([&monomial[..]].into_iter().chain(monomials));
            let support = Support::new(variables, monomials.into_iter());
            converted.push(Element::normalised(scalars, support, row)?);
        } else {
            for index in 0..variables {
                let next = product(&monomial, &variable(variables, index))?;
                if let Err(place) = candidates.binary_search_by(|other| to.compare(&next, other)) {
                    candidates.insert(place, next);
                }
            }
            staircase.push(monomial.clone());
        }
        let standard =
            || relation.columns.iter().map(|&c| quotient.standard_monomial(c).to_vec()).collect();
        let element = converted.elements().last().filter(|_| dependent).map(|element| &**element);
        if watch(Candidate {
            monomial: &monomial,
            standard: &standard,
            row: &relation.row,
            element,
        })
        .is_break()
        {
            break;
        }
    }
    Ok(converted.sorted())
}
