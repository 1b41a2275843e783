//! The working of crossings, computed when someone opens one.

use super::printing::{marking, order_on_path, printed};
use super::{Event, Failure, Host, Input, Move, Passage};
use crate::algebra::{Budget, Exact, Halt, Order, Shape, System};
use crate::basis::Basis;
use crate::fan::Cone;
use crate::text::{Problem, print};
use crate::walk::{
    Outcome, Plan, Step, WallToCross, Working, basis_after, convert, moves, work_out,
};
use num_bigint::BigInt;

/// Paper and TeX's memory end somewhere. A handout stops listing steps after this many terms.
const HANDOUT_TERMS: usize = 20_000;
/// Past this many terms, even the orders for a working would be dear to find.
const MOST_TERMS: usize = 4000;

/// The step's own weight, or for a walk without weights one in the middle of its wall.
fn wall_weight(step: &Step, before: &Basis, budget: &Budget) -> Result<Option<Vec<BigInt>>, Halt> {
    let (None, Some(normal)) = (&step.weight, &step.facet) else { return Ok(step.weight.clone()) };
    let cone = Cone::of(before, budget)?;
    let facet = cone.facets.iter().position(|facet| facet == normal);
    Ok(facet.map(|facet| cone.sum(cone.incidences[facet].iter().copied())))
}

/// `None` if `step` crosses no wall, or if its working is too long to read.
pub fn by_hand(
    [before, after]: [&Basis; 2],
    step: &Step,
    system: &System,
    budget: &Budget,
) -> Result<Option<Working<Exact>>, Halt> {
    if system.has_parameters() || before.terms().max(after.terms()) > MOST_TERMS {
        return Ok(None);
    }
    let Some(weight) = wall_weight(step, before, budget)? else { return Ok(None) };
    let (from, to) = step.orders.clone().unzip();
    let order = |basis: &Basis, wishes: [Option<Order>; 2]| {
        let refine = |order: Order| order.refining(weight.clone());
        marking(basis, wishes.into_iter().flatten().map(refine).collect(), budget).map(refine)
    };
    let old = order(before, [from, Some(order_on_path(before, system))])?;
    let new = order(after, [to, Some(system.to.clone())])?;
    let (before, leads) = (&before.polynomials(), &after.leads());
    let field = system.field;
    work_out(&WallToCross { field, weight: &weight, before, old: &old, new: &new, leads }, budget)
}

fn send(visit: usize, working: &Working<Exact>, problem: &Problem, host: &dyn Host) {
    host.emit(Event::Working(visit, working.map(&|f| print::polynomial(f, &problem.names)).into()));
}

/// The working of the crossing that led to `visit`, or else just what its moves give.
pub fn one(
    input: &Input,
    visit: usize,
    crossing: &Passage,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let (system, step) = (&problem.system, crossing.step());
    let before = basis_after(system, &plan, visit.saturating_sub(1), budget)?;
    if before.terms() <= MOST_TERMS {
        let after = basis_after(system, &plan, visit, budget)?;
        if let Some(working) = by_hand([&before, &after], &step, system, budget)? {
            send(visit, &working, &problem, host);
            return Ok(());
        }
    }
    let moves = moves(&before, &step, system, budget)?;
    let order = match step.weight {
        Some(weight) => system.to.refining(weight),
        None => order_on_path(&before, system),
    };
    for (list, polynomials) in
        [(Move::Converted, moves.initial_basis), (Move::Lifted, moves.lifted)]
    {
        for f in &polynomials {
            host.emit(Event::Move(list, printed(f, &order, &problem)));
        }
    }
    Ok(())
}

/// A change of basis with its proved result. The start has no step.
pub struct ProvedStep {
    pub visit: usize,
    pub step: Option<Step>,
    pub basis: Basis,
}

/// The first steps, as many as fit a handout, whether those are all, and the outcome.
pub fn proved_steps(
    system: &System,
    plan: Plan,
    budget: &Budget,
) -> Result<(Vec<ProvedStep>, bool, Outcome), Halt> {
    let (mut steps, mut terms) = (Vec::<ProvedStep>::new(), 0);
    let outcome = convert(system, &Plan { prove_steps: true, ..plan }, budget, &mut |visit| {
        steps.retain(|earlier| earlier.visit < visit.index);
        if visit.step.is_none_or(|step| step.changed) {
            terms += visit.shape.terms();
            if let Some(basis) = visit.basis.filter(|_| terms <= HANDOUT_TERMS) {
                let step = visit.step.cloned();
                steps.push(ProvedStep { visit: visit.index, step, basis: basis.clone() });
            }
        }
    })?;
    Ok((steps, terms <= HANDOUT_TERMS, outcome))
}

/// The workings of a whole walk, for the printer.
pub fn all(input: &Input, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let (steps, ..) = proved_steps(&problem.system, plan, budget)?;
    for (before, after) in steps.iter().zip(steps.iter().skip(1)) {
        let Some(step) = &after.step else { continue };
        let bases = [&before.basis, &after.basis];
        if let Some(working) = by_hand(bases, step, &problem.system, budget)? {
            send(after.visit, &working, &problem, host);
        }
    }
    Ok(())
}
