//! From generators to the target basis. A named algorithm goes by the start basis. `auto` owes only
//! the result, so it races that way against those that leave the start basis out.

use super::convert::{Conversion, Start};
use super::race::{Race, Rival};
use super::start::{at_a_glance, direct, favours_direct, is_grevlex, quietly, start};
use super::{Algorithm, EarlyStop, Outcome, Plan, Step, Visit};
use crate::algebra::{Budget, Halt, Order, System};
use crate::basis::{BaseScalars, Basis, QUOTIENT_DEGREE, degree_up_to, with_marked};
use num_traits::Signed;
use std::cell::Cell;

/// The rivals start after some hundredths of a second.
const RACE: Race = Race { head_start: 1 << 23, odds: 8 };

/// The work that `auto` spends on a far start basis for the sake of someone who watches.
const PICTURE_ALLOWANCE: u64 = 1 << 25;

/// If `auto` leaves the start basis out, nothing is visited. If it gives up a conversion for a
/// quicker way, one step to the result replaces all those made, or none if it is eliminating.
pub fn convert(
    system: &System,
    plan: &Plan,
    budget: &Budget,
    visit: &mut dyn FnMut(Visit),
) -> Result<Outcome, Halt> {
    let mut run = |budget: &Budget| match plan.algorithm {
        Algorithm::Auto => auto(system, plan, budget, visit),
        _ => Conversion::new(system, plan, budget, visit)?.run(&start(system, budget)?),
    };
    if plan.proof { run(budget) } else { budget.without_proof(run) }
}

/// The target basis, by the standard walk from `start`, which is the one for `system.from`. Where
/// FGLM applies, it races the walk.
pub fn convert_from(system: &System, start: &Basis, budget: &Budget) -> Result<Basis, Halt> {
    let by = |algorithm: Algorithm, budget: &Budget| {
        let (plan, mut ignore) =
            (Plan { algorithm, result_only: true, ..Plan::default() }, |_: Visit| {});
        let conversion = Conversion::new(system, &plan, budget, &mut ignore)?;
        Ok(conversion.run(&Start { basis: start.clone(), grevlex: None })?.basis)
    };
    let fglm = |budget: &Budget| by(Algorithm::Fglm, budget);
    let rivals: &[Rival<Basis>] =
        if degree_up_to(start, QUOTIENT_DEGREE).is_some() { &[&fglm] } else { &[] };
    Race { head_start: 1 << 20, odds: 1 }.run(
        budget,
        |budget| by(Algorithm::Standard, budget),
        rivals,
    )
}

/// The proved basis of the visit with this index.
pub fn basis_after(
    system: &System,
    plan: &Plan,
    index: usize,
    budget: &Budget,
) -> Result<Basis, Halt> {
    if index == 0 {
        return Ok(start(system, budget)?.basis);
    }
    let (plan, mut ignore) =
        (Plan { prove_steps: false, result_only: false, ..plan.clone() }, |_: Visit| {});
    if plan.algorithm == Algorithm::Auto && index == 1 {
        // Only the race can tell whether the first step is the conversion's.
        let mut first = None;
        auto(system, &plan, budget, &mut |visit| {
            if visit.index == 1 {
                first = visit.basis.cloned();
            }
        })?;
        if let Some(basis) = first {
            return Ok(basis);
        }
    }
    let mut conversion = Conversion::new(system, &plan, budget, &mut ignore)?;
    conversion.last = index;
    Ok(conversion.run(&start(system, budget)?)?.basis)
}

fn auto(
    system: &System,
    plan: &Plan,
    budget: &Budget,
    visit: &mut dyn FnMut(Visit),
) -> Result<Outcome, Halt> {
    let directly = |budget: &Budget| directly(system, plan, budget);
    let by_grevlex = |budget: &Budget| by_grevlex(system, plan, budget);
    let unwatched = |budget: &Budget| {
        quietly(system, &plan.eliminate, direct(system, &system.from, budget)?, budget)
    };
    let to_grevlex = is_grevlex(&system.to) && plan.eliminate.is_empty();
    let from_grevlex = is_grevlex(&system.from);
    if from_grevlex && to_grevlex {
        let rivals: &[Rival<Outcome>] = if system.from == system.to { &[] } else { &[&directly] };
        return by_the_start(system, plan, None, rivals, budget, visit);
    }
    if !from_grevlex && let Some(start) = cheap_start(system, plan, budget)? {
        let rivals: &[Rival<Outcome>] =
            if to_grevlex { &[&directly] } else { &[&by_grevlex, &directly] };
        return by_the_start(system, plan, Some(start), rivals, budget, visit);
    }
    if to_grevlex {
        return RACE.run(budget, directly, &[&unwatched]);
    }
    if favours_direct(system, &target(system, plan), budget)? {
        return RACE.run(budget, directly, &[&by_grevlex]);
    }
    if from_grevlex {
        return by_the_start(system, plan, None, &[&directly], budget, visit);
    }
    // Positive weights bound the degrees, which gives the direct route a fair chance.
    if plan.eliminate.is_empty() && system.to.weight().iter().all(Signed::is_positive) {
        return Race { odds: 2, ..RACE }.run(budget, by_grevlex, &[&directly]);
    }
    RACE.run(budget, by_grevlex, &[&directly, &unwatched])
}

fn cheap_start(system: &System, plan: &Plan, budget: &Budget) -> Result<Option<Start>, Halt> {
    if plan.result_only && !plan.prove_steps {
        return Ok(at_a_glance(system, budget)?.map(|basis| Start { basis, grevlex: None }));
    }
    match budget.attempt(PICTURE_ALLOWANCE, |budget| start(system, budget)) {
        Err(Halt::ExponentOverflow) => Ok(None),
        result => result,
    }
}

/// The target order, refined if need be so that it eliminates.
fn target(system: &System, plan: &Plan) -> Order {
    if plan.eliminate.is_empty() {
        return system.to.clone();
    }
    EarlyStop::new(system, &plan.eliminate).target(&system.to)
}

/// Converts the start basis in plain view, unless a rival is quicker. The rivals retire once the
/// conversion is sure to end well.
fn by_the_start(
    system: &System,
    plan: &Plan,
    known: Option<Start>,
    rivals: &[Rival<Outcome>],
    budget: &Budget,
    visit: &mut dyn FnMut(Visit),
) -> Result<Outcome, Halt> {
    let (assured, mut visited, mut finished) = (Cell::new(false), None, false);
    let favourite = |budget: &Budget| {
        let start = match known {
            Some(start) => start,
            None => start(system, budget)?,
        };
        visited = Some(start.basis.clone());
        let mut conversion = Conversion::new(system, plan, budget, visit)?;
        conversion.assured = Some(&assured);
        let outcome = conversion.run(&start)?;
        finished = true;
        Ok(outcome)
    };
    let outcome = RACE.run_until(&assured, budget, favourite, rivals)?;
    if let (Some(start), false) = (&visited, finished) {
        let step = Step { changed: *start != outcome.basis, ..Step::default() };
        visit(if plan.eliminate.is_empty() {
            Visit {
                index: 1,
                step: Some(&step),
                shape: &outcome.basis,
                basis: Some(&outcome.basis),
            }
        } else {
            Visit { index: 0, step: None, shape: start, basis: Some(start) }
        });
    }
    Ok(outcome)
}

fn directly(system: &System, plan: &Plan, budget: &Budget) -> Result<Outcome, Halt> {
    let mut basis = direct(system, &target(system, plan), budget)?;
    if !plan.eliminate.is_empty() {
        let stop = EarlyStop::new(system, &plan.eliminate);
        let free = with_marked!(&basis, whole => stop.ideal(whole).map(BaseScalars::wrap));
        basis = free.expect("the target order eliminates the variables");
    }
    let reason = "the generators give the target basis sooner than a conversion does".into();
    let (algorithm, proved) = (Algorithm::Buchberger, budget.all_proved());
    Ok(Outcome { basis, algorithm, reason: Some(reason), primes: 0, proved })
}

fn by_grevlex(system: &System, plan: &Plan, budget: &Budget) -> Result<Outcome, Halt> {
    let system = System { from: Order::grevlex(system.variables()), ..system.clone() };
    let basis = direct(&system, &system.from, budget)?;
    let mut outcome = quietly(&system, &plan.eliminate, basis, budget)?;
    outcome.reason = outcome.reason.map(|why| format!("grevlex is the quicker start, and {why}"));
    Ok(outcome)
}
