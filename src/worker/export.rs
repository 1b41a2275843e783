//! The problem or a basis, as a file for another system.

use super::printing::marking;
use super::{Event, Failure, Host, Input, Subject};
use crate::algebra::{Budget, Order, Polynomial};
use crate::text::export::{self, Format};
use crate::text::{Problem, print};
use crate::walk::convert;
use num_rational::BigRational;

pub(super) fn data(
    input: &Input,
    subject: &Subject,
    format: Option<Format>,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let Problem { names, system, .. } = &problem;
    let basis = match subject {
        Subject::Problem => None,
        Subject::Basis(place) => Some(place.basis(&problem, &plan, budget)?),
        Subject::Result => Some(convert(system, &plan, budget, &mut |_| {})?.basis),
    };
    let wishes = vec![system.to.clone(), system.from.clone()];
    let order = basis.as_ref().map(|basis| marking(basis, wishes, budget)).transpose()?;
    let basis = basis.map(|basis| basis.polynomials()).zip(order);
    let strings = |polynomials: &[Polynomial<BigRational>], order: &Order| {
        Vec::from_iter(polynomials.iter().map(|it| print::polynomial(&it.sorted(order), names)))
    };
    let field = print::field(system.field);
    host.emit(Event::File(match (&basis, format) {
        (None, Some(format)) => export::problem(&problem, format),
        (Some((basis, order)), Some(format)) => export::basis(&problem, basis, order, format),
        (None, None) => format!(
            "{:#}\n",
            serde_json::json!({
                "field": field, "vars": names, "from": problem.from, "to": problem.to,
                "ideal": strings(&system.generators, &system.from),
            })
        ),
        (Some((basis, order)), None) => format!(
            "{:#}\n",
            serde_json::json!({
                "field": field, "vars": names, "order": print::order(order, names),
                "basis": strings(basis, order),
            })
        ),
    }));
    Ok(())
}
