//! Whole jobs, from request to events.

use super::*;
use crate::algebra::Halt;
use crate::fan::Cut;
use crate::text::{Part, Source};
use crate::walk::Algorithm;
use std::cell::{Cell, RefCell};

/// Its clock advances by `tick` at each reading, so time budgets run out without waiting.
#[derive(Default)]
struct Recorder {
    events: RefCell<Vec<Event>>,
    clock: Cell<f64>,
    tick: f64,
    /// Bytes by which the memory grows at each reading of the clock.
    growth: f64,
}

impl Host for Recorder {
    fn emit(&self, event: Event) {
        self.events.borrow_mut().push(event);
    }

    fn seconds(&self) -> f64 {
        self.clock.replace(self.clock.get() + 1.0) * self.tick
    }

    fn memory(&self) -> usize {
        (self.clock.get() * self.growth) as usize
    }
}

fn answer_on(host: Recorder, request: Request) -> Vec<Event> {
    run(request, &host);
    host.events.take()
}

/// The events of a request.
pub fn answer(request: Request) -> Vec<Event> {
    answer_on(Recorder::default(), request)
}

macro_rules! all {
    ($events:expr, $pattern:pat => $value:expr) => {
        Vec::from_iter($events.iter().filter_map(|event| match event {
            $pattern => Some($value),
            _ => None,
        }))
    };
}

fn input(text: &str, algorithm: Algorithm) -> Input {
    Input { source: Source::split(text), settings: Settings { algorithm, ..Settings::default() } }
}

fn walk(input: Input, loose: &[Part]) -> Request {
    Request::Walk { input, loose: loose.into(), cut: Cut::default(), explore: false }
}

const SEVEN_CONES: &str = include_str!("../../www/examples/seven-cones.txt");
const STURMFELS: &str = include_str!("../../www/examples/sturmfels.txt");
const CYCLIC: &str = include_str!("../../www/examples/cyclic5.txt");

#[test]
fn the_walls_of_the_start_cone_say_which_comes_first() {
    let (input, place) = (input(SEVEN_CONES, Algorithm::Standard), Place::Visit(0));
    let events = answer(Request::Inspect { input, place, elements: false, walls: true });
    let walls = all!(events, Event::Walls(walls) => walls)[0];
    let times = Vec::from_iter(walls.iter().map(|wall| wall.time.as_deref()));
    assert_eq!(times, [Some("2/9"), Some("3/5"), None]);
    assert_eq!((&walls[0].normal[..], &*walls[0].causes[0].monomial), (&[-1, 2, -1][..], "x*z"));
    assert!(walls[0].holds(&["47", "30", "13"].map(String::from)));
    assert!(!walls[1].holds(&["47", "30", "13"].map(String::from)));
}

#[test]
fn every_step_of_every_walk_can_be_opened_again() {
    let lead = |polynomial: &String| polynomial.split(' ').next().map(String::from);
    for text in [SEVEN_CONES, include_str!("../../www/examples/two-quadrics.txt")] {
        for &algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.is_walk()) {
            let input = input(text, algorithm);
            let events = answer(walk(input.clone(), &[]));
            let stages = all!(events, Event::Visit(stage) => stage);
            assert!(stages.iter().any(|stage| stage.changed));
            for stage in stages.into_iter().filter(|stage| stage.changed) {
                let (visit, crossing) = (stage.visit, stage.crossing.clone());
                let moves = answer(Request::Moves { input: input.clone(), visit, crossing });
                let mut lifted = all!(moves, Event::Move(Move::Lifted, it) => lead(it));
                let mut leads = Vec::from_iter(stage.basis.iter().flatten().map(lead));
                lifted.sort();
                leads.sort();
                assert_eq!(lifted, leads, "{algorithm:?}, visit {visit}");
            }
        }
    }
}

#[test]
fn only_a_loose_order_gives_way_to_the_default() {
    let input = input("from: weight(5,4,1)\nx^2 - y", Algorithm::Standard);
    let refused = answer(walk(input.clone(), &[Part::To]));
    assert_eq!(all!(refused, Event::Failed(it) => it.place.as_ref().unwrap().part), [Part::From]);
    let events = answer(walk(input, &[Part::From]));
    assert_eq!(
        all!(events, Event::Read(input, it) => (&*input.source.from, &*it.from)),
        [("", "grevlex")]
    );
}

#[test]
fn a_whole_problem_typed_over_another_keeps_none_of_its_settings() {
    let target = |ideal: &str| {
        let mut input = input(SEVEN_CONES, Algorithm::Standard);
        input.source.ideal = ideal.into();
        let events = answer(walk(input, &Part::ALL[1..]));
        all!(events, Event::Read(_, it) => it.tau.join(",")).remove(0)
    };
    assert_eq!(target("x - y*z"), "6,1,3");
    assert_eq!(target("vars: x, y, z\nx - y*z"), "1,0,0");
    assert_eq!(target("R = QQ[x,y,z]; I = ideal(x - y*z)"), "1,0,0");
}

#[test]
fn an_elimination_is_drawn_towards_the_order_that_it_needs() {
    let mut input = input(SEVEN_CONES, Algorithm::Standard);
    input.settings.eliminate = "y".into();
    let events = answer(walk(input, &[]));
    assert_eq!(all!(events, Event::Read(_, it) => it.tau.join(",")), ["0,1,0"]);
    assert_eq!(all!(events, Event::Element(it) => it), ["x^4 - x^2*z - x*z"]);
}

#[test]
fn a_comparison_goes_on_after_a_refusal_or_a_time_out() {
    let verdicts = |text: &str, tick: f64, algorithms: &[Algorithm]| {
        let (input, algorithms) = (input(text, Algorithm::Standard), algorithms.into());
        let request = Request::Compare { input, cut: Cut::default(), algorithms, seconds: 1.0 };
        let events = answer_on(Recorder { tick, ..Recorder::default() }, request);
        all!(events, Event::Entry(entry) => entry.verdict.clone())
    };
    let found =
        verdicts(SEVEN_CONES, 0.0, &[Algorithm::Generic, Algorithm::Fglm, Algorithm::Hilbert]);
    assert!(matches!(found[..], [Verdict::Agrees, Verdict::Refused(_), Verdict::Agrees]));
    let found = verdicts(STURMFELS, 2.0, &[Algorithm::Generic, Algorithm::Deterministic]);
    assert_eq!(found, [Verdict::OutOfTime, Verdict::OutOfTime]);
}

#[test]
fn running_out_of_memory_is_a_failure_that_says_so() {
    let host = Recorder { growth: 1e9, ..Recorder::default() };
    let events = answer_on(host, walk(input(CYCLIC, Algorithm::Generic), &[]));
    assert_eq!(events.last(), Some(&Event::Failed(Halt::Memory.into())));
}
