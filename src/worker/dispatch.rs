//! From a request to the job that answers it.

use super::{
    Ask, Event, Failure, FamilyQuery, Host, Request, cases, compare, cones, exercise, export,
    handout, inspect, specials, walk, within, working,
};
use crate::algebra::Budget;

/// Answers `request`. The last event is `Done` or `Failed`.
pub fn run(request: Request, host: &dyn Host) {
    conclude(host, |budget| match request {
        Request::Slice { input, cut, stops, patient } => {
            walk::slice(&input, &cut, &stops, patient, host, budget)
        }
        Request::Proof(input) => walk::prove(&input, host, budget),
        Request::Workings(input) => working::all(&input, host, budget),
        Request::Exercise(seed) => exercise::run(&seed, host, budget),
        Request::Trials { input, most } => inspect::trials(&input, most, host, budget),
        Request::Compare { input, cut, algorithms, seconds } => {
            compare::run(&input, &cut, &algorithms, seconds, host, budget)
        }
        Request::Cones { input, wanted } => cones::run(&input, wanted, host, budget),
        Request::Family(input, FamilyQuery::Specials) => specials::run(&input, host, budget),
        Request::Family(input, FamilyQuery::Cases) => cases::run(&input, host, budget),
        Request::Family(input, FamilyQuery::Holding(tests)) => {
            cases::holding(&input, &tests, host, budget)
        }
        Request::Export { input, subject, format } => {
            export::data(&input, &subject, format, host, budget)
        }
        Request::Handout { input, figure } => handout::run(&input, &figure, host, budget),
        first => first_job(first, host, budget),
    });
}

/// The same for the first download, which has only the walk and what its view asks at once.
pub fn run_first(request: Request, host: &dyn Host) {
    conclude(host, |budget| first_job(request, host, budget));
}

fn first_job(request: Request, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    match request {
        Request::Walk { input, loose, cut, explore, proof } => {
            walk::run(input, &loose, &cut, [explore, proof], host, budget)
        }
        Request::Inspect { input, place, elements, walls } => {
            inspect::cone(&input, &place, elements, walls, host, budget)
        }
        Request::Working { input, visit, crossing } => {
            working::one(&input, visit, &crossing, host, budget)
        }
        _ => Err(Failure::wrong_module()),
    }
}

/// The same for a question. It has a door of its own, so that a module can leave its code out.
pub fn ask(ask: &Ask, host: &dyn Host) {
    conclude(host, |budget| super::ask::run(ask, host, budget));
}

fn conclude(host: &dyn Host, work: impl FnOnce(&Budget) -> Result<(), Failure>) {
    host.emit(within(host, f64::INFINITY, work).map_or_else(Event::Failed, |()| Event::Done));
}
