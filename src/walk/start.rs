//! The start basis. Buchberger's algorithm can swell on an order that is far from grevlex,
//! where a conversion from there is quick, and the other way round. So the two race.

use super::convert::{Conversion, Start};
use super::race::{Race, Rival};
use super::{Algorithm, Outcome, Plan, Visit};
use crate::algebra::{BaseField, Budget, Field, Halt, Order, PrimeField, System};
use crate::basis::Basis;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::cell::OnceCell;

/// About a millisecond's work: enough for generators that are nearly a basis already.
const GLANCE: u64 = 1 << 18;

/// Whether the order compares total degrees first.
fn is_graded(order: &Order) -> bool {
    order.weight().iter().all(One::is_one)
}

/// Whether it is grevlex for some ranking of the variables, written in the usual way. Even grlex
/// can be many times harder.
pub fn is_grevlex(order: &Order) -> bool {
    let is_minus_a_unit = |row: &Vec<BigInt>| {
        row.iter().filter(|entry| !entry.is_zero()).count() == 1
            && row.iter().any(Signed::is_negative)
    };
    is_graded(order) && order.rows()[1..].iter().all(is_minus_a_unit)
}

/// Straight from the generators.
pub fn direct(system: &System, order: &Order, budget: &Budget) -> Result<Basis, Halt> {
    Basis::generated(system.field, &system.parameters, &system.generators, order, budget)
}

/// The start basis of a far order, if it comes at once.
pub fn at_a_glance(system: &System, budget: &Budget) -> Result<Option<Basis>, Halt> {
    match budget.attempt(GLANCE, |budget| direct(system, &system.from, budget)) {
        Err(Halt::ExponentOverflow) => Ok(None),
        result => result,
    }
}

/// Whether, modulo a prime, the basis for `order` comes well before the grevlex basis does.
///
/// Over Q a lost race is dear, so this picks the favourite. It is asked only for fewer generators
/// than variables, which leaves room for a system to be nearly triangular.
pub fn favours_direct(system: &System, order: &Order, budget: &Budget) -> Result<bool, Halt> {
    if system.has_parameters() {
        return Ok(false);
    }
    if system.field != BaseField::Rationals || system.generators.len() >= system.variables() {
        return Ok(false);
    }
    let field = PrimeField::new((1 << 31) - 1).expect("a prime");
    let residue = |c: &_| field.image(c).filter(|&c| c != 0).map(|c| field.representative(&c));
    let images = Vec::from_iter(system.generators.iter().map(|f| f.filter_map(residue)));
    let basis = |order: &Order, budget: &Budget| Basis::of(field.base(), &images, order, budget);
    let grevlex =
        |budget: &Budget| basis(&Order::grevlex(order.variables()), budget).map(|_| false);
    let rival = |budget: &Budget| basis(order, budget).map(|_| true);
    match (Race { head_start: 1 << 22, odds: 2 }).run(budget, grevlex, &[&rival]) {
        Err(Halt::ExponentOverflow) => Ok(true),
        verdict => verdict,
    }
}

/// Converts `basis`, which is the one for `system.from`, by `auto`'s choice and unwatched.
pub fn quietly(
    system: &System,
    eliminate: &[usize],
    basis: Basis,
    budget: &Budget,
) -> Result<Outcome, Halt> {
    let plan = Plan {
        algorithm: Algorithm::Auto,
        eliminate: eliminate.to_vec(),
        result_only: true,
        ..Plan::default()
    };
    let mut ignore = |_: Visit| {};
    Conversion::new(system, &plan, budget, &mut ignore)?.run(&Start { basis, grevlex: None })
}

pub fn start(system: &System, budget: &Budget) -> Result<Start, Halt> {
    let from = &system.from;
    if is_grevlex(from) {
        return Ok(Start { basis: direct(system, from, budget)?, grevlex: None });
    }
    if let Some(basis) = at_a_glance(system, budget)? {
        return Ok(Start { basis, grevlex: None });
    }
    let detour =
        System { from: Order::grevlex(system.variables()), to: from.clone(), ..system.clone() };
    let grevlex = OnceCell::new();
    let by_grevlex = |budget: &Budget| {
        let basis = direct(system, &detour.from, budget)?;
        Ok(quietly(&detour, &[], grevlex.get_or_init(|| basis).clone(), budget)?.basis)
    };
    let directly = |budget: &Budget| direct(system, from, budget);
    let (favourite, rival): (Rival<Basis>, Rival<Basis>) =
        match favours_direct(system, from, budget)? {
            true => (&directly, &by_grevlex),
            false => (&by_grevlex, &directly),
        };
    let basis = match (Race { head_start: 8 * GLANCE, odds: 4 }).run(budget, favourite, &[rival]) {
        Err(Halt::ExponentOverflow) => rival(budget)?,
        result => result?,
    };
    // Reducing by a graded basis never swells.
    Ok(Start { basis, grevlex: if is_graded(from) { None } else { grevlex.into_inner() } })
}
