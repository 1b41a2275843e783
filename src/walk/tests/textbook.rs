//! Worked examples of Cox, Little and O'Shea (chapter 8) and of Nowell, with their published values.

use super::sample::{direct, plan, system, trace};
use crate::algebra::integer::big_vector;
use crate::algebra::{Budget, Halt, Order, Shape, System};
use crate::walk::{Algorithm, Plan, Step, convert, fglm_trials};

fn weighted(weight: &[i64], tie_break: Order) -> Order {
    tie_break.refining(big_vector(weight))
}

fn changes(system: &System, algorithm: Algorithm) -> Vec<Step> {
    trace(system, &plan(algorithm))
        .0
        .into_iter()
        .map(|(step, _)| step)
        .filter(|step| step.changed)
        .collect()
}

fn assert_crossings<const N: usize>(system: &System, weights: &[[i64; N]], facets: &[[i64; N]]) {
    let found: Vec<_> =
        changes(system, Algorithm::Standard).into_iter().filter_map(|step| step.weight).collect();
    assert_eq!(found, Vec::from_iter(weights.iter().map(|weight| big_vector(weight))));
    for algorithm in [Algorithm::Generic, Algorithm::Deterministic] {
        assert_eq!(
            Vec::from_iter(changes(system, algorithm).into_iter().filter_map(|step| step.facet)),
            facets
        );
    }
}

fn seven_cones(from: Order, to: Order) -> System {
    system(
        &[&[(1, [2, 0, 0]), (-1, [0, 1, 0])], &[(1, [1, 0, 1]), (-1, [0, 2, 0]), (1, [0, 1, 1])]],
        from,
        to,
    )
}

fn three_bases(from: Order, to: Order) -> System {
    let first = [(1, [0, 0, 2]), (-1, [1, 0, 0]), (1, [0, 1, 0]), (-1, [0, 0, 0])];
    let second = [(1, [2, 0, 0]), (-1, [0, 1, 1]), (1, [1, 0, 0])];
    system(&[&first, &second, &[(1, [0, 3, 0]), (-1, [1, 0, 1]), (2, [0, 0, 0])]], from, to)
}

#[test]
fn the_walk_through_seven_cones() {
    let system =
        seven_cones(weighted(&[5, 4, 1], Order::grevlex(3)), weighted(&[6, 1, 3], Order::lex(3)));
    assert_crossings(&system, &[[47, 30, 13], [28, 11, 11]], &[[-1, 2, -1], [0, 1, -1]]);
    let (steps, basis) = trace(&system, &plan(Algorithm::Standard));
    assert_eq!(steps.len(), 4, "the conversions at σ and τ are listed too");
    assert_eq!(basis.leads(), [[2, 0, 0], [1, 2, 0], [1, 0, 1], [0, 2, 2]]);
}

#[test]
fn a_path_inside_a_wall_and_a_path_that_is_a_point() {
    let backwards = [2, 1, 0];
    let along = seven_cones(
        weighted(&[1, 2, 2], Order::grevlex(3)),
        weighted(&[5, 1, 1], Order::lex_ranked(&backwards)),
    );
    assert_crossings(&along, &[[1, 2, 2], [1, 1, 1]], &[[-1, 2, -1], [0, 1, -1]]);
    let point = seven_cones(Order::grevlex_ranked(&backwards), Order::grlex_ranked(&[0, 1, 2]));
    assert_crossings(&point, &[[1, 1, 1]], &[[-1, 1, 0], [-1, 0, 1], [0, -1, 1]]);
}

#[test]
fn two_quadrics_from_lex() {
    let to =
        Order::from_matrix(3, [[1, 3, 0], [1, 1, 1], [1, 0, 0]].map(|row| big_vector(&row)).into())
            .unwrap();
    let system = system(
        &[&[(1, [2, 0, 0]), (1, [0, 1, 1])], &[(1, [1, 1, 0]), (1, [0, 0, 2])]],
        Order::lex(3),
        to,
    );
    assert_crossings(&system, &[[2, 1, 0], [1, 2, 0]], &[[1, -2, 1], [2, -1, -1]]);
}

#[test]
fn along_the_boundary_the_standard_walk_jumps_where_the_generic_one_goes_round() {
    let system = three_bases(Order::lex(3), Order::lex_ranked(&[2, 1, 0]));
    assert_eq!(changes(&system, Algorithm::Standard).len(), 2);
    assert_eq!(changes(&system, Algorithm::Generic).len(), 25);
    let fractal = changes(&system, Algorithm::Fractal);
    assert!(fractal.len() == 2 && fractal.iter().all(|step| step.inner.len() > 1));
}

#[test]
fn a_heuristic_perturbation_that_misses_says_so_and_recovers() {
    let system = three_bases(Order::grevlex(3), Order::lex(3));
    let (steps, basis) = trace(&system, &plan(Algorithm::Perturbed));
    let miss = steps
        .iter()
        .position(|(step, _)| step.note.is_some())
        .expect("degree 3 is no bound for degree 12");
    assert_eq!(basis, direct(&system, &system.to));
    assert_ne!(steps[miss].1, basis);
}

#[test]
fn fglm_tries_each_standard_monomial_and_each_lead_once() {
    let system = three_bases(Order::grevlex(3), Order::lex(3));
    let mut trials = Vec::new();
    let mut keep = |trial| {
        trials.push(trial);
        true
    };
    fglm_trials(&direct(&system, &system.from), &system.to, &Budget::unlimited(), &mut keep)
        .unwrap();
    let gave: Vec<_> = trials
        .iter()
        .filter(|trial| trial.element.is_some())
        .map(|trial| trial.monomial.clone())
        .collect();
    assert_eq!((trials.len(), gave), (15, vec![vec![0, 0, 12], vec![0, 1, 0], vec![1, 0, 0]]));
    // z² = x - y + 1
    let form = trials[2].normal_form.0.sorted(&system.to).filter_map(|c| Some(c.to_string()));
    assert_eq!(form.coefficients(), ["1", "-1", "1"]);
}

#[test]
fn sudden_death_ends_before_the_target_cone() {
    let x = [(1, [0, 0, 1, 0, 0]), (-1, [2, 1, 0, 0, 0]), (-1, [0, 1, 0, 0, 0])];
    let y = [(1, [0, 0, 0, 1, 0]), (-1, [1, 2, 0, 0, 0]), (-1, [1, 0, 0, 0, 0])];
    let z = [(1, [0, 0, 0, 0, 1]), (-1, [2, 0, 0, 0, 0]), (-1, [0, 1, 0, 0, 0])];
    let system =
        system(&[&x, &y, &z], weighted(&[0, 0, 1, 1, 1], Order::grevlex(5)), Order::lex(5));
    let (all_steps, whole) = trace(&system, &plan(Algorithm::Generic));
    let (steps, equation) =
        trace(&system, &Plan { eliminate: vec![0, 1], ..plan(Algorithm::Generic) });
    assert!(steps.len() < all_steps.len());
    assert!(equation.size() == 1 && equation.same_element(0, &whole, whole.size() - 1));
}

#[test]
fn the_deterministic_walk_refuses_weights_past_a_million_bits() {
    let system = system(&[&[(1, [1; 20]), (1, [0; 20])]], Order::grevlex(20), Order::lex(20));
    let outcome =
        convert(&system, &plan(Algorithm::Deterministic), &Budget::unlimited(), &mut |_| {});
    assert!(matches!(outcome, Err(Halt::Refused(why)) if why.contains("million bits")));
}
