use super::sample::{direct, fields, plan, polynomial, random_system, system, trace};
use crate::algebra::monomial::{divides, lcm, quotient};
use crate::algebra::{BaseField, Budget, Field, Halt, Order, Polynomial, Rationals, Shape, System};
use crate::basis::{divide, is_zero_dimensional};
use crate::walk::{Algorithm, Plan, convert, flip, moves};
use fastrand::Rng;

fn samples(seed: u64, count: usize) -> impl Iterator<Item = System> {
    let mut rng = Rng::with_seed(seed);
    (0..count)
        .map(move |k| random_system(&mut rng, fields()[k % 4], if k % 5 == 0 { 2 } else { 4 }))
}

/// Buchberger's algorithm with no criteria and term-by-term division. The basis is not reduced.
fn plain_buchberger<K: Field>(field: &K, system: &System) -> Vec<Polynomial<K::Element>> {
    let (order, budget) = (Order::grevlex(system.variables()), Budget::unlimited());
    let mut pending: Vec<_> =
        system.generators.iter().map(|f| f.filter_map(|c| field.image(c))).collect();
    let mut basis: Vec<Polynomial<K::Element>> = Vec::new();
    while let Some(least) = (0..pending.len()).min_by_key(|&i| pending[i].degree()) {
        let f =
            divide(field, &pending.swap_remove(least), &basis, &order, &budget).unwrap().remainder;
        if f.is_zero() {
            continue;
        }
        for g in &basis {
            let common = lcm(f.monomial(0), g.monomial(0));
            let half = |h: &Polynomial<K::Element>| {
                let term = (quotient(&common, h.monomial(0)), field.inverse(&h.coefficients()[0]));
                h.mul(&Polynomial::from_terms(field, h.variables(), [term]), field, &budget)
                    .unwrap()
            };
            pending.push(half(&f).sub(&half(g), field));
        }
        basis.push(f);
    }
    basis
}

fn check_against_plain<K: Field>(field: &K, system: &System) {
    let (order, budget) = (Order::grevlex(system.variables()), Budget::unlimited());
    let (fast, plain) = (direct(system, &order), plain_buchberger(field, system));
    let remainder = |f: &Polynomial<_>| {
        divide(field, &f.filter_map(|c| field.image(c)), &plain, &order, &budget).unwrap().remainder
    };
    let leads = fast.leads();
    assert!(plain.iter().all(|g| leads.iter().any(|lead| divides(lead, g.monomial(0)))));
    for f in fast.polynomials() {
        assert!(remainder(&f).is_zero());
        assert_eq!(f.sorted(&order).monomial(0), f.monomial(0));
        let divisions =
            f.terms().flat_map(|(m, _)| leads.iter().filter(move |lead| divides(lead, m)));
        assert_eq!(divisions.count(), 1, "a reduced basis divides only its own leads");
    }
    let n = system.variables();
    let f = polynomial(
        system.field,
        &[(3, vec![3; n]), (-5, (0..n as u32).collect()), (1, vec![0; n])],
    );
    let form = fast.normal_forms(std::slice::from_ref(&f), &budget).unwrap().remove(0);
    assert_eq!(form.sorted(&order).filter_map(|c| field.image(c)), remainder(&f));
}

#[test]
fn buchberger_and_normal_forms_agree_with_the_plain_algorithms() {
    for system in samples(10, 160) {
        match system.field {
            BaseField::Rationals => check_against_plain(&Rationals, &system),
            BaseField::Prime(field) => check_against_plain(&field, &system),
        }
    }
}

#[test]
fn all_algorithms_agree_on_random_ideals_and_orders() {
    for system in samples(11, 400) {
        let expected = direct(&system, &system.to);
        for &algorithm in Algorithm::ALL {
            let plan = Plan { algorithm, ..Plan::default() };
            match convert(&system, &plan, &Budget::unlimited(), &mut |_| {}) {
                Err(Halt::Refused(why))
                    if algorithm == Algorithm::Fglm && !is_zero_dimensional(&expected) =>
                {
                    assert!(why.contains("dimension"))
                }
                outcome => {
                    assert_eq!(outcome.unwrap().basis, expected, "{algorithm:?} on {system:?}")
                }
            }
        }
    }
}

#[test]
fn every_basis_of_the_standard_walk_is_that_of_its_weight() {
    let budget = Budget::unlimited();
    for system in samples(12, 120) {
        let plan = plan(Algorithm::Standard);
        let mut before = direct(&system, &system.from);
        for (step, after) in trace(&system, &plan).0 {
            assert_eq!(after, direct(&system, &system.to.refining(step.weight.clone().unwrap())));
            assert_eq!(step.changed, after != before);
            assert_eq!(moves(&before, &step, &system, &budget).unwrap().reduced, after);
            before = after;
        }
    }
}

#[test]
fn a_flip_undoes_each_step_of_the_generic_walk() {
    for system in samples(13, 120) {
        let mut before = direct(&system, &system.from);
        for (step, after) in trace(&system, &plan(Algorithm::Generic)).0 {
            assert_eq!(step.weight, None);
            let back: Vec<i64> = step.facet.unwrap().iter().map(|v| -v).collect();
            assert_eq!(flip(&after, &back, &Budget::unlimited()).unwrap(), before);
            before = after;
        }
    }
}

#[test]
fn every_degree_of_perturbation_reaches_the_target() {
    for (k, system) in samples(14, 90).enumerate() {
        let plan = Plan {
            start_degree: Some(1 + k % 3),
            target_degree: Some(1 + k / 3 % 3),
            ..plan(Algorithm::Perturbed)
        };
        assert_eq!(trace(&system, &plan).1, direct(&system, &system.to));
    }
}

#[test]
fn stopping_early_gives_the_elimination_ideal() {
    for (k, system) in samples(15, 200).enumerate() {
        let eliminate = vec![k % system.variables()];
        let weight = (0..system.variables()).map(|i| u8::from(i == eliminate[0]).into()).collect();
        let whole = direct(&system, &system.to.refining(weight));
        let free: Vec<_> =
            whole.polynomials().into_iter().filter(|f| f.monomial(0)[eliminate[0]] == 0).collect();
        let expected = direct(&System { generators: free, ..system.clone() }, &system.to);
        let walks = Algorithm::ALL.iter().copied().filter(|algorithm| algorithm.is_walk());
        for algorithm in walks.chain([Algorithm::Hilbert]) {
            assert_eq!(
                trace(&system, &Plan { eliminate: eliminate.clone(), ..plan(algorithm) }).1,
                expected
            );
        }
    }
}

#[test]
fn an_exponent_that_overflows_on_the_way_is_an_error() {
    let (x_is_a_power, y_is_a_power) =
        ([(1, [1, 0, 0]), (-1, [0, 1 << 20, 0])], [(1, [0, 1, 0]), (-1, [0, 0, 1 << 20])]);
    let system = system(&[&x_is_a_power, &y_is_a_power], Order::grevlex(3), Order::lex(3));
    for algorithm in [Algorithm::Standard, Algorithm::Generic, Algorithm::Buchberger] {
        let outcome = convert(&system, &plan(algorithm), &Budget::unlimited(), &mut |_| {});
        assert_eq!(outcome.err(), Some(Halt::ExponentOverflow));
    }
}
