//! Whole jobs, from request to events.

mod family;
mod working;

use super::*;
use crate::algebra::Halt;
use crate::fan::Cut;
use crate::figure::Atlas;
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

use all;

fn input(text: &str, algorithm: Algorithm) -> Input {
    Input { source: Source::split(text), settings: Settings { algorithm, ..Settings::default() } }
}

fn walk(input: Input, loose: &[Part]) -> Request {
    Request::Walk { input, loose: loose.into(), cut: Cut::default(), explore: false, proof: true }
}

const SEVEN_CONES: &str = include_str!("../../../www/examples/seven-cones.txt");
const STURMFELS: &str = include_str!("../../../www/examples/sturmfels.txt");
const CYCLIC: &str = include_str!("../../../www/examples/cyclic5.txt");

#[test]
fn the_walls_of_the_start_cone_say_which_comes_first() {
    let (input, place) = (input(SEVEN_CONES, Algorithm::Standard), Place::Visit(0));
    let events = answer(Request::Inspect { input, place, elements: false, walls: true });
    let ConeFacts { walls, rays, inside, .. } = &**all!(events, Event::Cone(facts) => facts)[0];
    let times = Vec::from_iter(walls.iter().map(|wall| wall.time.as_deref()));
    assert_eq!(times, [Some("2/9"), Some("3/5"), None]);
    assert_eq!((&walls[0].normal[..], &*walls[0].causes[0].monomial), (&[-1, 2, -1][..], "x*z"));
    let mut rays = Vec::from_iter(rays.iter().map(|ray| ray.join(",")));
    rays.sort();
    assert_eq!(rays, ["1,1,1", "1,2,0", "1,2,2", "2,1,0"]);
    assert_eq!(inside.join(","), "2,2,1");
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

#[test]
fn tails_are_sorted_by_the_order_that_holds_there() {
    let events = answer(walk(input(SEVEN_CONES, Algorithm::Standard), &[]));
    let bases = all!(events, Event::Visit(stage) => stage.basis.as_ref()).into_iter().flatten();
    let last = Vec::from_iter(bases.map(|basis| &*basis[basis.len() - 1]));
    let expected =
        ["y^2 - x*z - y*z", "y^4 - 2*y^3*z + y^2*z^2 - y*z^2", "y^2*z^2 - y*z^2 - 2*y^3*z + y^4"];
    assert_eq!(last, expected);
}

#[test]
fn a_finished_walk_is_cut_with_another_plane_as_a_new_one_would_be() {
    let input = input(include_str!("../../../www/examples/coins.txt"), Algorithm::Standard);
    let atlas = |request| {
        let mut atlas = Atlas::default();
        all!(answer(request), Event::Figure(it) => it.clone())
            .into_iter()
            .for_each(|it| atlas.apply(it));
        atlas
    };
    let walked = |cut| {
        atlas(Request::Walk {
            input: input.clone(),
            loose: Vec::new(),
            cut,
            explore: true,
            proof: true,
        })
    };
    let (first, cut) = (walked(Cut::default()), Cut { third: None, turn: 60 });
    let stops = first.route.stops[..].into();
    let turned =
        atlas(Request::Slice { input: input.clone(), cut: cut.clone(), stops, patient: true });
    assert_ne!(turned.route, first.route);
    assert_eq!(turned, walked(cut));
}

#[test]
fn the_proof_in_the_background_confirms_a_result_that_primes_agree_on() {
    let text = "to: lex\n6 + 3x^3 + 16x^2z + 14x^2y^3, 6 + y^3z + 17x^2z^2 + 7xy^2z^2 + 13x^3z^2";
    let (input, cut) = (input(text, Algorithm::Standard), Cut::default());
    let request = Request::Walk {
        input: input.clone(),
        loose: Vec::new(),
        cut,
        explore: false,
        proof: false,
    };
    let doubt = all!(answer(request), Event::Ended(it) => it.doubt.clone()).remove(0);
    let proved = |input| all!(answer(Request::Proof(input)), Event::Proved(it) => it.clone()).pop();
    assert_eq!(proved(input), doubt);
    assert_ne!(proved(self::input(SEVEN_CONES, Algorithm::Standard)), doubt);
}

fn exercise(seed: &str) -> Source {
    all!(answer(Request::Exercise(seed.into())), Event::Problem(it) => it.clone()).remove(0)
}

#[test]
fn an_exercise_has_two_to_four_crossings_and_small_coefficients() {
    let sources = Vec::from_iter((0..12).map(|seed| exercise(&seed.to_string())));
    for (index, source) in sources.iter().enumerate() {
        assert!(!sources[..index].contains(source));
        let events = answer(walk(Input { source: source.clone(), ..Input::default() }, &[]));
        let stages = all!(events, Event::Visit(stage) => stage);
        assert!((2..=4).contains(&stages.iter().filter(|stage| stage.changed).count()));
        assert!(stages.iter().all(|stage| stage.bits <= Some(3)), "{source:?}");
    }
}

/// A lecturer's links hold only seeds.
#[test]
fn a_seed_keeps_its_exercise() {
    let Source { ideal, from, to, .. } = exercise("1234");
    assert_eq!(ideal, "x*z + x^2\ny^2 + x^2 - 2*x");
    assert_eq!([from, to], ["weight(1,7,3; grevlex)", "weight(6,4,3; grevlex)"]);
}

#[test]
fn the_echo_keeps_the_typed_order() {
    let events = answer(walk(input("y - x^2 + 3, 1 + y = 2(y^2 + x) - y", Algorithm::Auto), &[]));
    let echo = all!(events, Event::Read(_, it) => it.generators.join(", "));
    assert_eq!(echo, ["y - x^2 + 3, 1 + 2*y - 2*y^2 - 2*x"]);
}
