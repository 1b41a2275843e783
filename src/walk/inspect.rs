//! The insides of single steps, worked out again for someone who opens them.

use super::crossing::cross;
use super::face::Face;
use super::walker::convert_forms;
use super::{Moves, Step, Trial};
use crate::algebra::{Budget, Halt, Order, Polynomial, Shape, Support, System};
use crate::basis::{BaseScalars, Basis, Candidate, MarkedBasis, fglm, rebase, with_marked};
use std::ops::ControlFlow;

/// The four moves by which `step` converts `before`.
pub fn moves(before: &Basis, step: &Step, system: &System, budget: &Budget) -> Result<Moves, Halt> {
    let face = match (&step.weight, &step.facet) {
        (Some(weight), _) => Face::at(before, weight),
        (_, Some(normal)) => Face::normal_to(before, normal, 0..before.size()),
        _ => return Err(Halt::Refused("this algorithm crosses no wall".into())),
    };
    with_marked!(before, before => {
        let convert = |forms: &MarkedBasis<_>| match (&step.facet, &step.orders) {
            (None, None) if step.changed => rebase(forms, &system.to, budget),
            (facet, orders) => convert_forms(forms, facet.as_deref(), orders.as_ref(), budget),
        };
        let crossing = cross(before, &face, convert, budget)?;
        Ok(Moves {
            initial_forms: BaseScalars::wrap(crossing.forms).polynomials(),
            initial_basis: BaseScalars::wrap(crossing.converted).polynomials(),
            lifted: BaseScalars::wrap(crossing.lifted).polynomials(),
            #[cfg(test)]
            reduced: BaseScalars::wrap(crossing.reduced),
        })
    })
}

/// Runs FGLM in exact arithmetic, for as long as `visit` returns true.
pub fn fglm_trials(
    start: &Basis,
    to: &Order,
    budget: &Budget,
    visit: &mut dyn FnMut(Trial) -> bool,
) -> Result<(), Halt> {
    with_marked!(start, start => {
        let mut watch = |candidate: Candidate<_>| {
            let go_on = visit(trial(start.scalars(), candidate));
            if go_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        fglm(start, to, budget, &mut watch).map(drop)
    })
}

fn trial<S: BaseScalars>(scalars: &S, tried: Candidate<S::Scalar>) -> Trial {
    let (standard, n) = ((tried.standard)(), tried.monomial.len());
    let normal_form = if standard.is_empty() {
        (Polynomial::zero(n), None)
    } else {
        let row = Vec::from_iter(tried.row[1..].iter().map(|entry| scalars.negative(entry)));
        let support = Support::new(n, standard.iter().map(Vec::as_slice));
        scalars.divided(&support, &row, &tried.row[0])
    };
    let element = tried.element.map(|element| scalars.polynomial(element));
    Trial { monomial: tried.monomial.to_vec(), normal_form, element }
}
