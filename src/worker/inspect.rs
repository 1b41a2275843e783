//! The insides of one cone or one step, worked out again for someone who opens it.

use super::walk::{elements, printed};
use super::{Crossing, Event, Failure, Host, Input, walls};
use crate::algebra::{Budget, Halt, Polynomial};
use crate::basis::Basis;
use crate::fan::basis_at;
use crate::text::{Problem, print};
use crate::walk::{self, Plan, basis_after, fglm_trials};
use serde::{Deserialize, Serialize};

/// A cone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Place {
    /// That of the walk's visit with this index.
    Visit(usize),
    /// That of a weight, with ties broken by the target order.
    Weight(Vec<String>),
}

/// The lists that a crossing goes through. The first two match item by item, as do the last two.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    Before,
    Forms,
    Converted,
    Lifted,
}

/// A `walk::Trial`, printed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub monomial: String,
    pub normal_form: String,
    pub element: Option<String>,
}

impl Place {
    pub(super) fn basis(
        &self,
        problem: &Problem,
        plan: &Plan,
        budget: &Budget,
    ) -> Result<Basis, Halt> {
        match self {
            Self::Visit(index) => basis_after(&problem.system, plan, *index, budget),
            Self::Weight(weight) => basis_at(&problem.system, weight, budget),
        }
    }
}

pub(super) fn cone(
    input: &Input,
    place: &Place,
    with_elements: bool,
    with_walls: bool,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read()?;
    let basis = place.basis(&problem, &plan, budget)?;
    if with_elements {
        elements(&basis, &problem).for_each(|element| host.emit(Event::Element(element)));
    }
    if with_walls {
        host.emit(Event::Walls(walls::of(&basis, &problem, budget)?));
    }
    Ok(())
}

pub(super) fn moves(
    input: &Input,
    visit: usize,
    crossing: &Crossing,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read()?;
    let before = basis_after(&problem.system, &plan, visit.saturating_sub(1), budget)?;
    let moves = walk::moves(&before, &crossing.step(), &problem.system, budget)?;
    let send = |list: Move, polynomials: &[Polynomial<_>]| {
        polynomials.iter().for_each(|it| host.emit(Event::Move(list, printed(it, &problem))));
    };
    send(Move::Before, &before.polynomials());
    send(Move::Forms, &moves.initial_forms);
    send(Move::Converted, &moves.initial_basis);
    send(Move::Lifted, &moves.lifted);
    Ok(())
}

pub(super) fn trials(
    input: &Input,
    most: usize,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read()?;
    let Problem { names, system, .. } = &problem;
    let (start, mut sent) = (basis_after(system, &plan, 0, budget)?, 0);
    Ok(fglm_trials(&start, &system.to, budget, &mut |trial| {
        host.emit(Event::Trial(Trial {
            monomial: print::monomial(&trial.monomial, names),
            normal_form: print::polynomial(&trial.normal_form.sorted(&system.from), names),
            element: trial.element.map(|element| printed(&element, &problem)),
        }));
        sent += 1;
        sent < most
    })?)
}
