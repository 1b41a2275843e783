//! Several algorithms on one problem, one after the other.

use super::walk::follow;
use super::{AtlasBuilder, Event, Failure, Host, Input, Stage, within};
use crate::algebra::Budget;
use crate::answer::FirstResult;
use crate::fan::Cut;
use crate::walk::{Algorithm, Measures, Plan, Visit};

pub(super) fn run(
    input: &Input,
    cut: &Cut,
    algorithms: &[Algorithm],
    allowed: f64,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let mut first_result = FirstResult::default();
    for &algorithm in algorithms {
        host.emit(Event::Contender(algorithm));
        host.emit(Event::Progress(format!("Running {}", algorithm.name())));
        let (plan, mut measures) = (Plan { algorithm, ..plan.clone() }, Measures::default());
        let mut builder = AtlasBuilder::new(&problem.system, &problem.names, algorithm, cut)?;
        let mut describe = |visit: &Visit| {
            measures.record(visit);
            Stage::outline(visit)
        };
        let outcome = within(host, allowed, |budget| {
            follow((&problem, &plan), &mut builder, host, budget, &mut describe)
        });
        host.emit(Event::Entry(Box::new(first_result.judge(measures, outcome, allowed))));
    }
    Ok(())
}
