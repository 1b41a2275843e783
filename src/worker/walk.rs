//! The walk as the page sees it: each step as it is found, the result, then the cones around it.

use super::message::decimals;
use super::printing::{elements, order_on_path};
use super::values::describe_family;
use super::{
    AtlasBuilder, Ending, Event, Failure, Host, Inner, Input, Passage, Reading, Stage, within,
};
use crate::algebra::{Budget, FIRST_DOWNLOAD, Halt};
use crate::basis::{Basis, assumptions};
use crate::fan::Cut;
use crate::figure::{Stop, Update};
use crate::text::print_basis::Printer;
use crate::text::{Part, Problem, Source, is_whole_problem};
use crate::walk::{Algorithm, InnerStep, Outcome, Plan, Visit, convert};
use std::hash::{Hash, Hasher};

/// The cones around the path get this long. A fan that needs more is shown in part.
const EXPLORE_SECONDS: f64 = 20.0;
/// Bases are sent with their steps until this many bytes are used. Later ones are replayed.
const BYTES_FOR_BASES: usize = 4 << 20;

fn inner(steps: &[InnerStep]) -> Vec<Inner> {
    let convert = |InnerStep { step, leads }: &InnerStep| Inner {
        weight: step.weight.as_deref().map(decimals),
        facet: step.facet.clone(),
        leads: leads.clone(),
        inner: inner(&step.inner),
    };
    steps.iter().filter(|inner| inner.step.changed).map(convert).collect()
}

impl Reading {
    fn of(problem: &Problem, plan: &Plan) -> Self {
        let Problem { names, system, .. } = problem;
        let characteristic = system.field.characteristic();
        let mut digest = std::hash::DefaultHasher::new();
        (names, characteristic, &system.generators, &system.parameters.relations).hash(&mut digest);
        Self {
            names: names.clone(),
            has_letters: system.has_parameters(),
            characteristic,
            generators: problem.echo(),
            ideal: digest.finish().to_string(),
            from: problem.from.clone(),
            to: problem.to.clone(),
            sigma: decimals(system.from.weight()),
            tau: decimals(system.to.weight()),
            notes: problem.notes.clone(),
            eliminated: plan.eliminate.iter().map(|&index| names[index].clone()).collect(),
            script: problem.script.clone(),
            ..Self::default()
        }
    }
}

/// Reads `input`, emptying those `loose` parts that are at fault or unused, and all of them if the ideal's
/// text is a whole problem: that means what it would mean in a file.
fn read(
    input: &mut Input,
    loose: &[Part],
    host: &dyn Host,
    budget: &Budget,
) -> Result<(Problem, Plan), Failure> {
    if !loose.is_empty() && is_whole_problem(&input.source.ideal) {
        loose.iter().for_each(|&part| input.source.part_mut(part).clear());
    }
    let Source { parameters, ideal, .. } = &input.source;
    let mut names = parameters.split([',', ' ']).filter(|name| !name.is_empty());
    if loose.contains(&Part::Parameters) && !names.any(|name| ideal.contains(name)) {
        input.source.parameters.clear();
    }
    loop {
        match input.read(host.reader(), budget) {
            Err(Failure { place: Some(error), .. })
                if loose.contains(&error.part) && !input.source.part(error.part).is_empty() =>
            {
                input.source.part_mut(error.part).clear();
            }
            read => return read,
        }
    }
}

/// Converts, and sends the figure's frame and each visit's cone. `describe` makes each `Stage`.
pub(super) fn follow(
    (problem, plan): (&Problem, &Plan),
    builder: &mut AtlasBuilder,
    host: &dyn Host,
    budget: &Budget,
    describe: &mut dyn FnMut(&Visit) -> Stage,
) -> Result<(Outcome, f64), Halt> {
    host.emit(Event::Figure(builder.frame()));
    let (began, mut reporting, mut drawn) = (host.seconds(), 0.0, Ok(()));
    let outcome = convert(&problem.system, plan, budget, &mut |visit| {
        let paused = host.seconds();
        if drawn.is_ok() {
            drawn = builder.visit(&visit, budget).map(|update| {
                host.emit(Event::Figure(update));
                host.emit(Event::Visit(Box::new(describe(&visit))));
            });
        }
        reporting += host.seconds() - paused;
    })?;
    drawn.map(|()| (outcome, host.seconds() - began - reporting))
}

pub(super) fn run(
    mut input: Input,
    loose: &[Part],
    cut: &Cut,
    [explore, proof]: [bool; 2],
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = read(&mut input, loose, host, budget)?;
    let mut builder = AtlasBuilder::new(&problem.system, &problem.names, plan.algorithm, cut)?;
    let mut reading = Reading::of(&problem, &plan);
    if !FIRST_DOWNLOAD && (problem.system.has_parameters() || !input.settings.values.is_empty()) {
        describe_family(&input, &mut reading, budget)?;
    }
    host.emit(Event::Read(Box::new(input), Box::new(reading)));
    host.emit(Event::Cut(cut.clone()));
    host.emit(Event::Progress("Computing the start basis".into()));

    let (mut room, mut told) = (BYTES_FOR_BASES, f64::NEG_INFINITY);
    let mut describe = |visit: &Visit, is_doubtful: bool| {
        let mut stage = Stage { is_doubtful, ..Stage::outline(visit) };
        if let Some(step) = visit.step {
            (stage.crossing, stage.inner) = (Passage::of(step), inner(&step.inner));
            stage.note.clone_from(&step.note);
        }
        let wanted = stage.is_small() && room > 0 && (stage.changed || visit.index == 0);
        if let Some(basis) = visit.basis.filter(|_| wanted) {
            let order = order_on_path(basis, &problem.system);
            stage.basis = Some(elements(basis, &order, &problem).collect());
        }
        room = room.saturating_sub(stage.basis.iter().flatten().map(String::len).sum());
        if visit.index < 100 || host.seconds() > told + 0.1 {
            told = host.seconds();
            let (done, size) = (visit.index, stage.size);
            host.emit(Event::Progress(format!("Converting: {done} done, basis of {size}")));
        }
        stage
    };
    let mut walk = |budget: &Budget| {
        let mut describe = |visit: &Visit| describe(visit, !budget.all_proved());
        follow((&problem, &plan), &mut builder, host, budget, &mut describe)
    };
    let (outcome, seconds) = if proof { walk(budget) } else { budget.without_proof(walk) }?;
    let Outcome { basis, algorithm, reason, primes, proved } = outcome;
    let digest = print_result(&basis, &problem, &|element| host.emit(Event::Element(element)));
    let doubt = (!proved).then_some(digest);
    let assumes = assumptions(&problem.system, &[&basis], budget)?;
    let assumes = Printer::for_people(&problem).conditions(&assumes);
    host.emit(Event::Ended(Box::new(Ending {
        algorithm,
        reason,
        primes,
        seconds,
        doubt,
        assumes,
    })));

    if explore {
        explore_for(EXPLORE_SECONDS, &mut builder, host);
    }
    Ok(())
}

/// Hands each element to `send`, and gives a digest of them all.
fn print_result(basis: &Basis, problem: &Problem, send: &dyn Fn(String)) -> String {
    let mut digest = std::hash::DefaultHasher::new();
    for element in elements(basis, &problem.system.to, problem) {
        element.hash(&mut digest);
        send(element);
    }
    digest.finish().to_string()
}

/// Converts again, with proof, and sends the digest of the result.
pub(super) fn prove(input: &Input, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    // The reduced basis is the same by any algorithm, so the fastest may prove it.
    let plan = Plan { algorithm: Algorithm::Auto, ..plan };
    let outcome = convert(&problem.system, &plan, budget, &mut |_| {})?;
    host.emit(Event::Proved(print_result(&outcome.basis, &problem, &drop)));
    Ok(())
}

/// Whatever halts this, the walk stands, and the picture says that it is partial.
fn explore_for(seconds: f64, builder: &mut AtlasBuilder, host: &dyn Host) {
    host.emit(Event::Progress("Finding more cones".into()));
    let mut send = |update: Update| host.emit(Event::Figure(update));
    within(host, seconds, |budget| builder.explore(budget, &mut send)).ok();
}

/// Draws the `stops` of a finished walk in the plane of `cut`, and explores that plane.
pub(super) fn slice(
    input: &Input,
    cut: &Cut,
    stops: &[Stop],
    patient: bool,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let mut builder = AtlasBuilder::new(&problem.system, &problem.names, plan.algorithm, cut)?;
    host.emit(Event::Cut(cut.clone()));
    host.emit(Event::Figure(builder.frame()));
    stops.iter().for_each(|stop| host.emit(Event::Figure(builder.revisit(stop))));
    explore_for(if patient { f64::INFINITY } else { EXPLORE_SECONDS }, &mut builder, host);
    Ok(())
}
