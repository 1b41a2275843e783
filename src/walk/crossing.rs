//! The wall crossing that every walk and the traversal of the fan share
//! (Cox, Little and O'Shea, Theorem 8.5.9; Fukuda, Jensen, Lauritzen and Thomas, Proposition 3.2).

use super::face::Face;
use crate::algebra::{Budget, Halt, invariant};
use crate::basis::{MarkedBasis, Scalars, interreduce, subtract_normal_forms};

/// The four moves. All have their elements in descending lex order of the leads.
pub struct Crossing<S: Scalars> {
    pub forms: MarkedBasis<S>,
    pub converted: MarkedBasis<S>,
    pub lifted: MarkedBasis<S>,
    pub reduced: MarkedBasis<S>,
}

/// Crosses `face`, where `convert` gives the reduced basis of the initial forms in the new order.
pub fn cross<S: Scalars>(
    basis: &MarkedBasis<S>,
    face: &Face,
    convert: impl FnOnce(&MarkedBasis<S>) -> Result<MarkedBasis<S>, Halt>,
    budget: &Budget,
) -> Result<Crossing<S>, Halt> {
    let forms = initial_forms(basis, face)?;
    let converted = convert(&forms)?;
    invariant!(converted.is_minimal() && converted.has_reduced_tails());
    let lifted = lift(&converted, &forms, basis, face, budget)?;
    let reduced = interreduce(&lifted, basis, budget)?;
    Ok(Crossing { forms, converted, lifted, reduced })
}

/// The reduced basis of the initial ideal, in the old order.
pub fn initial_forms<S: Scalars>(
    basis: &MarkedBasis<S>,
    face: &Face,
) -> Result<MarkedBasis<S>, Halt> {
    let (scalars, elements) = (basis.scalars(), basis.elements());
    let mut forms: Vec<_> = elements.iter().map(|g| g.lead_monomial(scalars)).collect();
    for (index, terms) in &face.ties {
        forms[*index] = elements[*index].select(scalars, terms)?;
    }
    Ok(basis.with(forms))
}

/// Each h lies in the initial ideal, so its normal form by the old basis has lower weight, and
/// h - NF(h) is an element of the ideal with initial form h. An old form lifts to its old element,
/// and one of weight zero to itself.
fn lift<S: Scalars>(
    converted: &MarkedBasis<S>,
    forms: &MarkedBasis<S>,
    basis: &MarkedBasis<S>,
    face: &Face,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let (mut lifted, mut pending) = (converted.elements().to_vec(), Vec::new());
    for (index, old) in converted.same_leads_in(forms).into_iter().enumerate() {
        let h = &lifted[index];
        match old {
            Some(old) if forms.elements()[old].same_as(h) => {
                lifted[index] = basis.elements()[old].clone();
            }
            _ if face.is_weightless(h.lead()) => {}
            _ => pending.push(index),
        }
    }
    let new = Vec::from_iter(pending.iter().map(|&index| &*converted.elements()[index]));
    for (index, element) in pending.into_iter().zip(subtract_normal_forms(basis, &new, budget)?) {
        lifted[index] = element;
    }
    Ok(basis.with(lifted))
}
