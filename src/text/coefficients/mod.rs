//! Coefficients that are no polynomials in the parameters: square roots and denominators.
//!
//! Both readers multiply out with a variable that stands in for each of these. `resolve` then gives
//! the roots their parameters and relations, and clears the denominators.

mod clearing;
pub mod galois;
mod roots;
mod stand_in;

pub use roots::{root_name, root_past_limit};
pub use stand_in::{Meaning, StandIn, TypedConditions};

use super::draft::Draft;
use super::fault::{Fault, Parse};
use super::notation::names::MAX_VARIABLES;
use super::print::{self, join};
use crate::algebra::{Budget, Exact, Order, Parameters};
use crate::ideal::operations::{Construction, Operation};
use clearing::{Clearing, coefficient_of};
use roots::SquareRoots;
use std::ops::Range;

/// A draft whose polynomials have stand-ins, and whose conditions are still as they were typed.
pub struct Unresolved {
    pub draft: Draft,
    pub stand_ins: Vec<StandIn>,
    pub conditions: Vec<TypedConditions>,
}

pub fn resolve(unresolved: Unresolved, budget: &Budget) -> Parse<Draft> {
    let Unresolved { mut draft, stand_ins, conditions } = unresolved;
    if draft.parameters.is_empty() && stand_ins.is_empty() && conditions.is_empty() {
        return Ok(draft);
    }
    let (variables, declared) = (draft.names.len() + draft.gone.len(), draft.parameters.len());
    let roots = SquareRoots::adjoin(&mut draft, &stand_ins, &conditions)?;
    let count = draft.parameters.len();
    if count > Parameters::LIMIT || variables + count > MAX_VARIABLES {
        let place = stand_ins.last().map_or(0..0, |stand_in| stand_in.place.clone());
        return Err(too_many(place));
    }
    let clearing = |variables, stand_ins| {
        Clearing::new(draft.field, [variables, declared, count], &roots, stand_ins, budget)
    };
    let (mut relations, mut nonzero) = (Vec::new(), Vec::new());
    for conditions in &conditions {
        let clearing = clearing(0, &conditions.stand_ins)?;
        let contradiction = || {
            Fault::new(conditions.place.clone(), "no values of the parameters meet this condition")
        };
        for f in &conditions.zero {
            let f = clearing.numerator(f)?;
            if !f.is_zero() && roots.is_number(&f) {
                return Err(contradiction());
            }
            relations.push(f);
        }
        for f in &conditions.nonzero {
            let f = clearing.numerator(f)?;
            if f.is_zero() {
                return Err(contradiction());
            }
            nonzero.push(f);
        }
        nonzero.extend(clearing.denominators());
    }
    relations.extend(roots.relations());
    let cannot_vanish = |f: &Exact| roots.is_number(f);
    let typed = distinct(&nonzero, &cannot_vanish).len();

    let clearing = clearing(variables, &stand_ins)?;
    draft.ideal = draft.ideal.try_map(&mut |f| clearing.numerator(f))?;
    nonzero.extend(clearing.denominators());
    nonzero.extend(take_excluded(&mut draft.ideal, variables));
    let nonzero = distinct(&nonzero, &cannot_vanish);
    if nonzero.len() > typed {
        let list =
            join(nonzero[typed..].iter().map(|f| print::polynomial(f, &draft.parameters)), " or ");
        draft
            .notes
            .push(format!("Values of the parameters at which {list:.200} is 0 are left out."));
    }
    let relations = distinct(&relations, &Exact::is_zero);
    draft.conditions = Parameters { count, relations, nonzero, assumed: Vec::new() };
    Ok(draft)
}

pub fn too_many(place: Range<usize>) -> Fault {
    let limit = Parameters::LIMIT;
    let message = format!(
        "the parameters pass the limit of {limit}, or of {MAX_VARIABLES} with the variables"
    );
    Fault::new(place, message).suggest("Give some of them values.")
}

/// Takes out a last saturation by polynomials in the parameters alone, as `a != 0` gives.
fn take_excluded(ideal: &mut Construction, variables: usize) -> Vec<Exact> {
    let Construction::Apply(Operation::Saturation, operands) = ideal else { return Vec::new() };
    let mut excluded = Vec::new();
    for operand in operands.split_off(1) {
        if let Construction::Generators(all) = &operand
            && let [f] = &all[..]
            && let Some(f) = coefficient_of(f, variables)
        {
            excluded.push(f);
        } else {
            operands.push(operand);
        }
    }
    if operands.len() == 1 {
        *ideal = operands.remove(0);
    }
    excluded
}

/// Those that say something, each once and with its terms descending in lex.
fn distinct(polynomials: &[Exact], says_nothing: &dyn Fn(&Exact) -> bool) -> Vec<Exact> {
    let mut kept = Vec::new();
    for f in polynomials.iter().filter(|f| !says_nothing(f)) {
        let f = f.sorted(&Order::lex(f.variables()));
        if !kept.contains(&f) {
            kept.push(f);
        }
    }
    kept
}
