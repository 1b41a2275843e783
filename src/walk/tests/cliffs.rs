//! Small problems on which an obvious way stalls. Limits are on work counted, never on time.

use super::sample::{direct, fields, plan, random_system, trace};
use crate::algebra::{Budget, Order, Shape, System};
use crate::basis::Primes;
use crate::text::read;
use crate::walk::convert::{Conversion, Start};
use crate::walk::{Algorithm, Outcome, Plan, Visit, basis_after, convert};
use fastrand::Rng;

/// The outcome, and each visit's index and number of terms.
fn run(system: &System, plan: &Plan, limit: u64) -> (Outcome, Vec<(usize, usize)>) {
    let mut visits = Vec::new();
    let mut visit = |visit: Visit| visits.push((visit.index, visit.shape.terms()));
    let outcome = Budget::unlimited().attempt(limit, |b| convert(system, plan, b, &mut visit));
    (outcome.unwrap().expect("the limit on work was passed"), visits)
}

fn by(algorithm: Algorithm) -> Plan {
    Plan { algorithm, ..Plan::default() }
}

fn system(text: &str) -> System {
    read(text).unwrap().system
}

const FAR_CURVE: &str = "field: GF(32003)
    vars: x, y, z, u, v, w
    from: lex(x > y > z > u > v > w)
    to: grlex(w > v > u > z > y > x)
    ideal:
    -8*u*v + v*x - 6*w*x - 9*y
    -9*u + 8*u*v - 10*v*w - 5*w*w + 10*x*x
    -7*v*y - w*z - 10*x*y
    -1 + 7*u*v + 6*x + 5*y*z
    9 - u + v*y";

#[test]
fn the_standard_walk_leaves_a_far_start() {
    let system = system(FAR_CURVE);
    let (outcome, visits) = run(&system, &by(Algorithm::Standard), 1 << 26);
    assert_eq!(outcome.basis, direct(&system, &system.to));
    assert!(visits.len() > 2);
}

#[test]
fn auto_leaves_out_a_costly_start_basis() {
    let system = system(FAR_CURVE);
    let (_, watched) = run(&system, &by(Algorithm::Auto), 1 << 27);
    assert_eq!(watched[0].0, 0);
    let unwatched = Plan { result_only: true, ..by(Algorithm::Auto) };
    let (outcome, visits) = run(&system, &unwatched, 1 << 21);
    assert_eq!((outcome.basis, visits), (direct(&system, &system.to), Vec::new()));
    let to = Order::eliminating(system.variables(), &[5]);
    let system = System { to, ..system };
    let plan = Plan { eliminate: vec![5], ..unwatched };
    let (outcome, visits) = run(&system, &plan, 1 << 23);
    let walked = trace(&System { from: Order::grevlex(6), ..system }, &plan).1;
    assert_eq!((outcome.basis, visits), (walked, Vec::new()));
}

#[test]
fn a_walk_that_knows_the_grevlex_basis_proves_by_it_and_takes_the_same_steps() {
    let (mut rng, budget) = (Rng::with_seed(30), Budget::unlimited());
    for k in 0..60 {
        let system = random_system(&mut rng, fields()[0], 4);
        let plan = plan([Algorithm::Standard, Algorithm::Hilbert][k % 2]);
        let mut bases = Vec::new();
        let mut visit = |visit: Visit| bases.extend(visit.step.and(visit.basis).cloned());
        let mut conversion = Conversion::new(&system, &plan, &budget, &mut visit).unwrap();
        (conversion.allowance, conversion.primes) = (0, Primes::ascending());
        let grevlex = Some(direct(&system, &Order::grevlex(system.variables())));
        conversion.run(&Start { basis: direct(&system, &system.from), grevlex }).unwrap();
        assert_eq!(bases, Vec::from_iter(trace(&system, &plan).0.into_iter().map(|step| step.1)));
    }
}

#[test]
fn the_ranking_of_the_variables_does_not_make_a_lift_swell() {
    let katsura = "field: GF(32003)\nvars: a, b, c, d, e, f\nto: lex(d > a > f > b > e > c)\nideal:
        a + 2b + 2c + 2d + 2e + 2f - 1, a^2 - a + 2b^2 + 2c^2 + 2d^2 + 2e^2 + 2f^2,
        2ab + 2bc - b + 2cd + 2de + 2ef, 2ac + b^2 + 2bd + 2ce - c + 2df,
        2ad + 2bc + 2be + 2cf - d, 2ae + 2bd + 2bf + c^2 - e";
    let there = system(katsura);
    let back = System { from: there.to.clone(), to: there.from.clone(), ..there.clone() };
    for system in [there, back] {
        let expected = run(&system, &by(Algorithm::Fglm), 1 << 21).0.basis;
        assert_eq!(run(&system, &by(Algorithm::Standard), 1 << 21).0.basis, expected);
    }
}

#[test]
fn the_last_step_to_a_surface_s_equation_can_leave_heavier_elements_out() {
    let surface = system(
        "field: GF(32003)\nvars: x, y, z, u, v\nfrom: eliminate(x, y, z)\nto: eliminate(u, v)\nideal:
        x - 3u^3*v^2 - u^2*v - 5u - 1, y - u^3*v + 2u^2*v^2 - 7v^2 + v, z - u^3*v^2 - 4u*v + u^2 - 2",
    );
    let whole = Plan { eliminate: vec![3, 4], ..Plan::default() };
    let (expected, all) = run(&surface, &whole, 1 << 26);
    let (outcome, some) = run(&surface, &Plan { result_only: true, ..whole }, 1 << 26);
    assert_eq!(outcome.basis, expected.basis);
    let last = all.len() - 1;
    assert!(some[..last] == all[..last] && some[last].1 < all[last].1, "{some:?} {all:?}");
}

#[test]
fn auto_gives_up_a_conversion_when_the_generators_are_nearly_a_target_basis() {
    let system = system(
        "field: GF(32003)\nideal: x - y^11 - z - y^3*z^7, y - z^83 - z^20 - 2, x^3 + y*z - 1",
    );
    let (outcome, visits) = run(&system, &by(Algorithm::Auto), 1 << 25);
    assert_eq!(outcome.algorithm, Algorithm::Buchberger);
    assert_eq!(outcome.basis, direct(&system, &system.to));
    assert_eq!(visits, [(0, 11), (1, outcome.basis.terms())]);
    let first = basis_after(&system, &by(Algorithm::Auto), 1, &Budget::unlimited());
    assert_eq!(first.unwrap(), outcome.basis);
}

#[test]
fn buchberger_homogenises_when_the_degrees_swell() {
    let system = system(
        "field: GF(32003)\nvars: x, y, z, w\nfrom: lex(z > y > x > w)\nto: lex(w > x > y > z)\nideal:
        x*y + 5z - w, 3x*w - y*z + 7y + 2, 4w^2 + y*z - x, x*z - 2y^2 + 3",
    );
    let (steps, basis) = trace(&system, &by(Algorithm::Buchberger));
    assert!(steps[0].0.note.as_ref().is_some_and(|note| note.contains("homogenised")));
    assert_eq!(basis, run(&system, &by(Algorithm::Fglm), 1 << 22).0.basis);
}

#[test]
fn an_early_finish_from_a_far_start_never_goes_back_to_the_whole_ideal() {
    let system = system(FAR_CURVE);
    let eliminating = |algorithm| Plan { eliminate: vec![0], result_only: true, ..by(algorithm) };
    let expected = run(&system, &eliminating(Algorithm::Auto), 1 << 23).0.basis;
    assert_eq!(run(&system, &eliminating(Algorithm::Standard), 1 << 26).0.basis, expected);
}
