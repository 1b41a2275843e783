//! The insides of one cone, or of FGLM, worked out again for someone who opens it.

use super::printing::{elements, order_on_path, printed};
use super::{Event, Failure, Host, Input, Place, PrintedTrial, walls};
use crate::algebra::Budget;
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};
use crate::walk::{basis_after, fglm_trials};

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
        let order = match place {
            Place::Visit(_) => order_on_path(&basis, &problem.system),
            Place::Weight(weight) => {
                let entries = weight.iter().map(|entry| entry.parse().unwrap_or_default());
                problem.system.to.refining(entries.collect())
            }
        };
        elements(&basis, &order, &problem).for_each(|it| host.emit(Event::Element(it)));
    }
    if with_walls {
        host.emit(Event::Cone(walls::facts(&basis, &problem, budget)?.into()));
    }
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
            normal_form: Printer::for_people(&problem).fraction(&trial.normal_form, &system.from),
            element: trial.element.map(|element| printed(&element, &system.to, &problem)),
        }));
        sent += 1;
        sent < most
    })?)
}
