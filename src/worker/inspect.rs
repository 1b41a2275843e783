//! The insides of one cone or one step, worked out again for someone who opens it.

use super::walk::{elements, printed};
use super::{Event, Failure, Host, Input, Move, Passage, Place, PrintedTrial, walls};
use crate::algebra::{Budget, Polynomial};
use crate::text::{Problem, print};
use crate::walk::{self, basis_after, fglm_trials};

pub(super) fn cone(
    input: &Input,
    place: &Place,
    with_elements: bool,
    with_walls: bool,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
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
    crossing: &Passage,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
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
    let (problem, plan) = input.read(host.reader(), budget)?;
    let Problem { names, system, .. } = &problem;
    let (start, mut sent) = (basis_after(system, &plan, 0, budget)?, 0);
    Ok(fglm_trials(&start, &system.to, budget, &mut |trial| {
        host.emit(Event::Trial(PrintedTrial {
            monomial: print::monomial(&trial.monomial, names),
            normal_form: print::polynomial(&trial.normal_form.sorted(&system.from), names),
            element: trial.element.map(|element| printed(&element, &problem)),
        }));
        sent += 1;
        sent < most
    })?)
}
