//! The multiples of a basis's elements that people would write.
//!
//! On a variety such as b² = 4ac, the elements 2ax + b and bx + 2c are multiples of each other, and
//! each fails where its lead vanishes. The arithmetic keeps only free parameters in a lead, which can
//! make it vanish in many needless places.

use super::varieties::Varieties;
use crate::algebra::parametric::ParameterRing;
use crate::algebra::{Budget, Exact, Halt, Order, System, embed, monomial};
use crate::basis::{Basis, Variety, saturation};

/// The search for a simpler multiple gets this much work. The element is right without.
const ALLOWANCE: u64 = 1 << 20;

pub fn leading_coefficient(f: &Exact, variables: usize) -> Exact {
    f.collected(variables).coefficients()[0].clone()
}

/// The elements by ascending mark, each sorted by `order`.
pub fn ascending(basis: &[Exact], order: &Order) -> Vec<Exact> {
    let descending = order.descending(basis.len(), |i| &basis[i].monomial(0)[..order.variables()]);
    descending.into_iter().rev().map(|i| basis[i].sorted(order)).collect()
}

/// They are [`ascending`] in the target order.
pub fn simplest(
    system: &System,
    basis: &Basis,
    variety: &Variety,
    varieties: &Varieties,
    budget: &Budget,
) -> Result<Vec<Exact>, Halt> {
    let (n, mut elements) = (system.variables(), ascending(&basis.polynomials(), &system.to));
    if is_graph(variety.algebraic(budget)?) {
        return Ok(elements);
    }
    for f in elements.iter_mut().filter(|f| leading_coefficient(f, n).degree() > 0) {
        let search = |budget: &Budget| best_multiple(system, f, variety, varieties, budget);
        // If one is too dear, so will the others be.
        let Some(best) = budget.attempt(ALLOWANCE, search)? else { break };
        *f = best;
    }
    Ok(elements)
}

/// Whether the free parameters give the others as polynomials. Then a primitive element is simplest.
fn is_graph(algebraic: &[(usize, Exact)]) -> bool {
    let is_solved =
        |(b, f): &(usize, Exact)| f.terms().all(|(m, _)| m[*b] == 0 || monomial::degree(m) == 1);
    algebraic.iter().all(is_solved)
}

/// Of the multiples whose lead has the least degree, the one whose lead vanishes in fewest places.
fn best_multiple(
    system: &System,
    f: &Exact,
    variety: &Variety,
    varieties: &Varieties,
    budget: &Budget,
) -> Result<Exact, Halt> {
    let (n, count) = (system.variables(), system.parameters.count);
    let widened = |g: &Exact| embed(g, n + count, |i| n + i);
    let mut generators = Vec::from_iter(variety.locus.equations.iter().map(widened));
    generators.push(f.clone());
    let (lead, order) = (leading_coefficient(f, n), system.to.then(&Order::grevlex(count)));
    let mut multiples = saturation(system.field, &generators, &widened(&lead), &order, budget)?;
    multiples.retain(|g| g.monomial(0)[..n] == f.monomial(0)[..n]);
    let least = multiples.iter().map(|g| monomial::degree(g.monomial(0))).min();
    multiples.retain(|g| Some(monomial::degree(g.monomial(0))) == least);

    let mut ranked = Vec::new();
    for g in multiples.iter().map(|g| g.sorted(&order)) {
        let places = varieties.cut(&variety.locus, &[leading_coefficient(&g, n)], budget)?;
        ranked.push(((places.len(), g.term_count()), g));
    }
    let (_, best) = ranked.into_iter().min_by_key(|(rank, _)| *rank).expect("f is a multiple");
    let (ring, best) = (ParameterRing::new(system.field, count), best.collected(n));
    let mut row = ring.export_row(ring.import(best.coefficients())?.0).into_iter();
    Ok(best.filter_map(|_| row.next()).expanded())
}
