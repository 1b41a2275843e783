//! A Gröbner system: the values of the parameters in cases, each with one reduced basis
//! (docs/proofs.md, "Parameters").
//!
//! A case is nearly all of an irreducible variety. Its basis is found for the start order as Kapur,
//! Sun and Wang do, and converted by the walk over the variety's functions, or where those are dear
//! with the parameters as the least variables. The smaller varieties on which that basis fails wait
//! their turn, and the largest go first.

mod conditions;
mod point;
mod presentation;
mod search;
mod simplest;
mod start;
#[cfg(test)]
mod tests;
mod varieties;

use crate::algebra::{Budget, Exact, Halt, System, embed};
use crate::ideal::invariants::Hilbert;
use crate::ideal::operations::Construction;
use conditions::Conditions;
use num_bigint::BigInt;
use num_rational::BigRational;
use search::{Search, ValueStratum};

/// All polynomials but those of the basis are in the parameters alone.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// The case holds where all of these vanish,
    pub zero: Vec<Exact>,
    /// and not all of these do.
    pub nonzero: Vec<Exact>,
    /// `zero` for people: all of one of these lists vanish. Each is irreducible, so it can stand
    /// after `where:` for its generic point.
    pub components: Vec<Vec<Exact>>,
    /// `nonzero` for people: of each of these lists, not all vanish. Most have one entry.
    pub exceptions: Vec<Vec<Exact>>,
    /// The earlier case whose equations this one adds to.
    pub parent: Option<usize>,
    /// For each component, the equations that it adds.
    pub added: Vec<Vec<Exact>>,
    /// The dimension of the set of values at which it holds.
    pub freedom: usize,
    /// For the target order, by ascending mark. No marked term vanishes in this case.
    pub basis: Vec<Exact>,
    /// That of the solutions, or `None` if there are none.
    pub dimension: Option<usize>,
    /// With multiplicity, over the algebraic closure, unless there are infinitely many.
    pub solutions: Option<BigInt>,
    /// Small values in the base field at which it holds, if some were found.
    pub point: Option<Vec<BigRational>>,
}

/// Hands each case to `found` as soon as it is known. They are disjoint and not empty, and if this
/// ends well they cover all values that the problem allows.
pub fn cases(system: &System, budget: &Budget, found: &mut dyn FnMut(Case)) -> Result<(), Halt> {
    if !system.has_parameters() {
        return Err(Halt::Refused(
            "cases need parameters: name some in a line such as \"parameters: a, b\"".into(),
        ));
    } else if !system.parameters.assumed.is_empty() {
        return Err(Halt::Refused(
            "an operation on ideals changes with the parameters, and cases cannot follow a quotient, \
             nor a sum or product of another operation's result. Give the parameters values"
                .into(),
        ));
    }
    let mut search = Search::new(system, budget)?;
    let mut earlier: Vec<Conditions> = Vec::new();
    while let Some(stratum) = search.next_stratum()? {
        let conditions = Conditions::of(&stratum, &search.varieties, budget)?;
        found(describe(system, &stratum, &conditions, &earlier, budget)?);
        earlier.push(conditions);
        budget.poll()?;
    }
    Ok(())
}

/// The same for a system whose generators are the generic result of `ideal`, which has `gone` more
/// variables before the parameters. Two of these cases may have the same basis.
pub fn cases_of_operation(
    system: &System,
    ideal: &Construction,
    gone: usize,
    budget: &Budget,
    found: &mut dyn FnMut(Case),
) -> Result<(), Halt> {
    let Some(wider) = presentation::as_elimination(system, ideal, gone, budget)? else {
        return cases(system, budget, found);
    };
    let (n, hidden) = (system.variables(), wider.variables() - system.variables());
    let mut halt = None;
    cases(&wider, budget, &mut |mut case| {
        case.basis.retain(|g| g.monomial(0)[n..n + hidden].iter().all(|&e| e == 0));
        for g in &mut case.basis {
            *g = embed(g, g.variables() - hidden, |i| if i < n { i } else { i - hidden });
        }
        let leads = Vec::from_iter(case.basis.iter().map(|g| g.monomial(0)[..n].to_vec()));
        match Hilbert::of_leads(n, &leads, budget) {
            Ok(hilbert) if halt.is_none() => {
                let solutions = hilbert.dimension.is_none_or(|d| d == 0).then(|| hilbert.degree());
                found(Case { dimension: hilbert.dimension, solutions, ..case });
            }
            Ok(_) => {}
            Err(reason) => halt = Some(reason),
        }
    })?;
    halt.map_or(Ok(()), Err)
}

fn describe(
    system: &System,
    stratum: &ValueStratum,
    conditions: &Conditions,
    earlier: &[Conditions],
    budget: &Budget,
) -> Result<Case, Halt> {
    let mut parent = None;
    for (index, other) in earlier.iter().enumerate().rev() {
        if conditions.closure.satisfies(&other.closure.equations, budget)? {
            parent = Some(index);
            break;
        }
    }
    let everything = conditions.closure.everything(budget)?;
    let known = parent.map_or(&everything, |index| &earlier[index].closure);
    let (mut components, mut added) = (Vec::new(), Vec::new());
    for variety in &stratum.components {
        components.push(conditions::beyond(&everything, &variety.locus, budget)?);
        added.push(conditions::beyond(known, &variety.locus, budget)?);
    }
    let n = system.variables();
    let leads = Vec::from_iter(stratum.basis.iter().map(|f| f.monomial(0)[..n].to_vec()));
    let hilbert = Hilbert::of_leads(n, &leads, budget)?;
    Ok(Case {
        zero: conditions::beyond(&everything, &conditions.closure, budget)?,
        nonzero: conditions.nonzero(budget)?,
        components,
        exceptions: conditions.exceptions.clone(),
        parent,
        added,
        freedom: stratum.components[0].dimension(),
        basis: stratum.basis.clone(),
        dimension: hilbert.dimension,
        solutions: hilbert.dimension.is_none_or(|d| d == 0).then(|| hilbert.degree()),
        point: point::small_point(system, stratum, &conditions.exceptions, budget)?,
    })
}
