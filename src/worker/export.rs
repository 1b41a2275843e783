//! The problem or a basis, as a file for another system.

use super::printing::marking;
use super::{Event, Failure, Host, Input, Subject};
use crate::algebra::{Budget, Halt};
use crate::basis::assumptions;
use crate::text::export::{self, Format};
use crate::text::{Problem, print};
use crate::walk::{Plan, convert};
use serde_json::{Value, json};

pub(super) fn data(
    input: &Input,
    subject: &Subject,
    format: Option<Format>,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    host.emit(Event::File(exported(&problem, &plan, subject, format, budget)?));
    Ok(())
}

/// The file's text. Without a format it is JSON.
pub fn exported(
    problem: &Problem,
    plan: &Plan,
    subject: &Subject,
    format: Option<Format>,
    budget: &Budget,
) -> Result<String, Halt> {
    let system = &problem.system;
    let basis = match (subject, format) {
        (Subject::Problem, Some(format)) => return Ok(export::problem(problem, format)),
        (Subject::Problem, None) => {
            let generators = system.generators.iter().map(|g| g.sorted(&system.from)).collect();
            let orders = json!({ "from": problem.from, "to": problem.to });
            return Ok(as_json(&problem.generated_by(generators, &[]), "ideal", orders));
        }
        (Subject::Basis(place), _) => place.basis(problem, plan, budget)?,
        (Subject::Result, _) => convert(system, plan, budget, &mut |_| {})?.basis,
    };
    let order = marking(&basis, vec![system.to.clone(), system.from.clone()], budget)?;
    let generators = basis.polynomials().iter().map(|g| g.sorted(&order)).collect();
    let basis = problem.generated_by(generators, &assumptions(system, &[&basis], budget)?);
    Ok(match format {
        Some(format) => export::basis(&basis, &order, format),
        None => as_json(&basis, "basis", json!({ "order": print::order(&order, &problem.names) })),
    })
}

/// Adds the ring to `object`, and the generators under `key`.
fn as_json(problem: &Problem, key: &str, mut object: Value) -> String {
    let Problem { names, parameters, system, .. } = problem;
    let letters = [&names[..], parameters].concat();
    object[key] = system.generators.iter().map(|g| print::polynomial(g, &letters)).collect();
    object["field"] = print::field(system.field).into();
    object["vars"] = json!(names);
    if system.has_parameters() {
        object["parameters"] = json!(parameters);
        object["where"] = json!(problem.conditions());
    }
    format!("{object:#}\n")
}
