//! From the state to the jobs that everything shows: the problem, its walk, and the comparison.

use super::action::Action;
use super::answers::{Blocks, Comparison};
use super::form::ProblemForm;
use super::state::State;
use super::walk::Walk;
use crate::answer::Block;
use crate::text::Source;
use crate::ui::jobs::{Collect, Job, use_job};
use crate::walk::Algorithm;
use crate::worker::{Event, Input, Request, Settings};
use yew::prelude::*;

const USUAL_CONTENDERS: &str = "standard,generic,perturbed,fractal,buchberger";
pub const BUDGETS: [u32; 5] = [1, 5, 20, 60, 300];

#[derive(Default)]
struct Exercise(Option<Source>);

impl Collect for Exercise {
    fn collect(&mut self, event: Event) {
        if let Event::Problem(source) = event {
            self.0 = Some(source);
        }
    }
}

/// Puts the exercise of the link's seed into the editor. True until it is there.
#[hook]
fn use_exercise(state: &State, dispatcher: &UseReducerDispatcher<State>) -> bool {
    let seed = state.key("exercise").to_owned();
    let awaited = state.unset && !seed.is_empty();
    let job: Job<Exercise> = use_job(awaited.then(|| Request::Exercise(seed.clone())));
    let found = job.data().0.clone().filter(|_| awaited && job.fresh);
    let dispatcher = dispatcher.clone();
    use_effect_with(found, move |found| {
        let Some(source) = found.clone() else { return };
        dispatcher.dispatch(Action::change(move |state| {
            if state.unset && state.key("exercise") == seed {
                (state.source, state.unset) = (source, false);
            }
        }));
    });
    awaited
}

/// The conversion behind a built problem's answer.
fn conversion(blocks: &Blocks, settings: &Settings) -> Option<Input> {
    blocks.0.iter().find_map(|block| match &**block {
        Block::Walk { source, eliminate } => {
            let settings = Settings { eliminate: eliminate.clone(), ..settings.clone() };
            Some(Input { source: source.clone(), settings })
        }
        _ => None,
    })
}

/// The digest of the proved result.
#[derive(Default)]
pub struct Proof(Option<String>);

impl Collect for Proof {
    fn collect(&mut self, event: Event) {
        if let Event::Proved(digest) = event {
            self.0 = Some(digest);
        }
    }
}

impl Job<Proof> {
    /// Whether the result of `walk` is proved by now.
    pub fn confirms(&self, walk: &Walk) -> bool {
        let is_same = |doubt| self.fresh && self.data().0.as_ref() == Some(doubt);
        walk.ending.as_ref().is_some_and(|ending| ending.doubt.as_ref().is_none_or(is_same))
    }
}

/// Proves, in a worker of its own, a result on which primes agree. If they were wrong, the page
/// walks again, with proof.
#[hook]
pub fn use_proof(walk: &Walk, dispatcher: &UseReducerDispatcher<State>) -> Job<Proof> {
    let is_doubtful = walk.ending.as_ref().is_some_and(|ending| ending.doubt.is_some());
    let job: Job<Proof> = use_job(is_doubtful.then(|| Request::Proof(walk.input.clone())));
    let dispatcher = dispatcher.clone();
    use_effect_with(job.is_done() && !job.confirms(walk), move |&is_refuted| {
        if is_refuted {
            dispatcher.dispatch(Action::change(|state| state.is_misled = true));
        }
    });
    job
}

/// The walk, and the answer that builds its ideal. Nothing runs while a slide is `awaited`.
#[hook]
pub fn use_walk(
    state: &State,
    dispatcher: &UseReducerDispatcher<State>,
    awaited: bool,
) -> (Job<Walk>, Job<Blocks>) {
    let awaited = use_exercise(state, dispatcher) || awaited;
    let form = ProblemForm::of(state);
    let built: Job<Blocks> = use_job(form.ask(state).map(Request::Ask));
    let (input, loose) = if form == ProblemForm::Equations {
        let typed = Input { source: state.source.clone(), settings: state.settings.clone() };
        (Some(typed), state.loose())
    } else {
        (conversion(&built.data(), &state.settings).filter(|_| built.fresh), Vec::new())
    };
    let problem =
        input.filter(|_| !awaited).map(|input| (input, loose, !state.dragging, state.is_misled));
    let plane = (state.cut.clone(), state.patient);

    // A finished walk is only cut anew when the plane changes, so the request depends on the past.
    let asked = use_mut_ref(|| (None, None, None));
    let last = use_mut_ref(|| None::<Job<Walk>>);
    let (old_problem, old_plane, request) = &mut *asked.borrow_mut();
    if (&*old_problem, old_plane.as_ref()) != (&problem, Some(&plane)) {
        let was_slice = matches!(request, Some(Request::Slice { .. }));
        let finished =
            last.take().filter(|job| *old_problem == problem && (job.fresh || was_slice));
        let slice = finished.and_then(|job| job.data().slice(&state.cut, state.patient));
        let walk = |(input, loose, explore, proof)| Request::Walk {
            input,
            loose,
            cut: plane.0.clone(),
            explore,
            proof,
        };
        *request = slice.or_else(|| problem.clone().map(walk));
        (*old_problem, *old_plane) = (problem, Some(plane));
    }
    let walk: Job<Walk> = use_job(request.clone());
    last.replace(Some(walk.clone()));
    (walk, built)
}

pub fn compared(state: &State) -> Vec<Algorithm> {
    let names =
        if state.key("compare").is_empty() { USUAL_CONTENDERS } else { state.key("compare") };
    let named = |algorithm: &Algorithm| names.split(',').any(|name| name == algorithm.name());
    Algorithm::ALL.iter().copied().filter(named).collect()
}

/// The seconds for each algorithm that is compared.
pub fn budget(state: &State) -> u32 {
    state.key("budget").parse().ok().filter(|it| BUDGETS.contains(it)).unwrap_or(BUDGETS[1])
}

#[hook]
pub fn use_comparison(state: &State, walk: &Walk) -> Job<Comparison> {
    let wanted = state.key("tab") == "compare" && !walk.names().is_empty();
    use_job(wanted.then(|| Request::Compare {
        input: walk.input.clone(),
        cut: state.cut.clone(),
        algorithms: compared(state),
        seconds: budget(state).into(),
    }))
}
