//! The special values of each parameter: those at which the fan or an initial ideal changes.

use super::values::{Specialisation, has_only, is_free, root_value, roots};
use super::{Event, Failure, FamilyNews, Host, Input, within};
use crate::algebra::factor::factor;
use crate::algebra::{Budget, CompactSort, Exact, Halt, Shape};
use crate::basis::assumptions;
use crate::fan::{Fan, Group};
use crate::ideal::target_basis;
use crate::text::{Problem, read_source};

/// The marks are hints, so a large fan gives only those of the cones around the target's.
const MOST_CONES: usize = 100;
const SECONDS_FOR_EACH: f64 = 2.0;

pub(super) fn run(input: &Input, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let family = read_source(&input.source, budget)?;
    for (index, name) in
        family.parameters.iter().enumerate().filter(|(i, _)| is_free(&family, input, *i))
    {
        let mut others = input.settings.values.clone();
        others.retain(|it| it.0 != *name);
        let problem = Specialisation::of(&family, &others, budget)
            .and_then(|it| it.problem(family.clone(), budget));
        // Without this value the others may make no problem. The walk reports on the whole.
        let Ok(problem) = problem else { continue };
        let place =
            family.parameters[..index].iter().filter(|it| problem.parameters.contains(it)).count();
        let mut factors = Vec::new();
        within(host, SECONDS_FOR_EACH, |budget| {
            special_factors(&problem, place, &mut factors, budget)
        })
        .ok();
        let mut values = Vec::new();
        for f in &factors {
            let found = roots(problem.system.field, f, budget)?;
            values.extend(
                found
                    .iter()
                    .map(|root| (root.roughly().0, root_value(root, f, &problem.parameters))),
            );
        }
        values.compact_sort_by(|a, b| a.0.total_cmp(&b.0));
        let values = values.into_iter().map(|(_, value)| value).collect();
        host.emit(Event::Family(FamilyNews::Specials(name.clone(), values)));
    }
    Ok(())
}

/// Adds to `found` the irreducible polynomials in the parameter at `place` whose roots are special.
fn special_factors(
    problem: &Problem,
    place: usize,
    found: &mut Vec<Exact>,
    budget: &Budget,
) -> Result<(), Halt> {
    let system = &problem.system;
    let factors_of = |f: &Exact| -> Result<Vec<Exact>, Halt> {
        let factors = factor(system.field, f, budget)?.into_iter().map(|(g, _)| g);
        Ok(factors.filter(|g| has_only(g, place)).collect())
    };
    let basis = target_basis(system, &[], budget)?;
    // An assumption may be only the method's, so each is put to the test.
    for f in &assumptions(system, &[&basis], budget)? {
        for g in factors_of(f)? {
            let mut special = system.clone();
            special.parameters.relations.push(g.clone());
            let is_special = match target_basis(&special, &[], budget) {
                Ok(other) => other.leads() != basis.leads(),
                Err(Halt::Refused(_)) => true,
                Err(halt) => return Err(halt),
            };
            if is_special && !found.contains(&g) {
                found.push(g);
            }
        }
    }
    // While no marked coefficient vanishes, each cone keeps its initial ideal, and the fan stays.
    let group = Group::fixing(&basis, &[], budget)?;
    let (mut fan, mut seen) = (Fan::new(basis, group, budget)?, Vec::new());
    for index in 0..MOST_CONES {
        for element in fan.members[index].basis.polynomials() {
            let lead = element.collected(system.variables()).coefficients()[0].clone();
            if seen.contains(&lead) {
                continue;
            }
            for g in factors_of(&lead)? {
                if !found.contains(&g) {
                    found.push(g);
                }
            }
            seen.push(lead);
        }
        if !fan.grow(budget)? {
            break;
        }
    }
    Ok(())
}
