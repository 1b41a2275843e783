use super::sample::{plan, random_system, system, trace};
use crate::algebra::{BaseField, Budget, Order, Polynomial, Rationals, System};
use crate::basis::{Basis, Primes, is_zero_dimensional};
use crate::walk::convert::Conversion;
use crate::walk::start::start;
use crate::walk::{Algorithm, Plan, Step, Visit, basis_after};
use fastrand::Rng;
use num_bigint::BigInt;

struct Run {
    /// Each step as it was last reported, with the size of its basis in terms.
    steps: Vec<(Step, usize)>,
    corrections: usize,
    basis: Basis,
    primes: usize,
}

fn modular_run(system: &System, plan: &Plan, primes: Primes) -> Run {
    let (mut steps, mut corrections, budget) = (Vec::new(), 0, Budget::unlimited());
    let mut visit = |visit: Visit| {
        if let Some(step) = visit.step {
            corrections += usize::from(visit.index <= steps.len());
            steps.truncate(visit.index - 1);
            steps.push((step.clone(), visit.shape.terms()));
        }
    };
    let mut conversion = Conversion::new(system, plan, &budget, &mut visit).unwrap();
    (conversion.allowance, conversion.primes) = (0, primes);
    let outcome = conversion.run(&start(system, &budget).unwrap()).unwrap();
    Run { steps, corrections, basis: outcome.basis, primes: outcome.primes }
}

fn exact_steps(system: &System, algorithm: Algorithm) -> (Vec<(Step, usize)>, Basis) {
    let (mut steps, budget, plan) = (Vec::new(), Budget::unlimited(), plan(algorithm));
    let mut visit =
        |visit: Visit| steps.extend(visit.step.map(|step| (step.clone(), visit.shape.terms())));
    let mut conversion = Conversion::new(system, &plan, &budget, &mut visit).unwrap();
    conversion.allowance = u64::MAX;
    let basis = conversion.run(&start(system, &budget).unwrap()).unwrap().basis;
    (steps, basis)
}

#[test]
fn small_unlucky_primes_still_give_the_exact_basis() {
    let (mut rng, mut modular) = (Rng::with_seed(20), 0);
    for k in 0..240 {
        let system = random_system(&mut rng, BaseField::Rationals, 4);
        let algorithm =
            [Algorithm::Standard, Algorithm::Generic, Algorithm::Hilbert, Algorithm::Auto][k % 4];
        let (steps, basis) = exact_steps(&system, algorithm);
        let run = modular_run(
            &system,
            &Plan { prove_steps: k % 8 < 4, ..plan(algorithm) },
            Primes::ascending(),
        );
        assert_eq!((run.steps, run.basis), (steps, basis));
        modular += usize::from(run.primes > 0);
    }
    assert!(modular > 100, "only {modular} runs were modular");
}

/// x² - c·y + z, y² - x·z - 1, z² - x - y, where the first `batches` of large primes divide c.
fn hiding_a_term(batches: usize) -> System {
    let mut primes = Primes::large();
    let hidden: BigInt = (0..batches)
        .flat_map(|_| *primes.batch(|_| true).fields())
        .map(|f| BigInt::from(f.prime()))
        .product();
    let mut system = system(
        &[
            &[(1, [2, 0, 0]), (1, [0, 0, 1])],
            &[(1, [0, 2, 0]), (-1, [1, 0, 1]), (-1, [0, 0, 0])],
            &[(1, [0, 0, 2]), (-1, [1, 0, 0]), (-1, [0, 1, 0])],
        ],
        Order::grevlex(3),
        Order::lex(3),
    );
    let term = Polynomial::from_terms(&Rationals, 3, [([0, 1, 0], hidden.into())]);
    system.generators[0] = system.generators[0].sub(&term, &Rationals);
    system
}

#[test]
fn a_term_hidden_from_whole_batches_fails_the_proof_and_corrects_the_path() {
    let system = hiding_a_term(2);
    for algorithm in [Algorithm::Standard, Algorithm::Generic, Algorithm::Fglm] {
        let (steps, basis) = exact_steps(&system, algorithm);
        let run = modular_run(&system, &Plan { algorithm, ..Plan::default() }, Primes::large());
        assert!(
            is_zero_dimensional(&basis) && (run.corrections > 0 || algorithm == Algorithm::Fglm)
        );
        assert_eq!((run.steps, run.basis), (steps, basis));
    }
}

#[test]
fn the_proof_also_rejects_a_wrong_candidate_in_positive_dimension() {
    let mut system = hiding_a_term(1);
    system.generators.pop();
    let run = modular_run(&system, &Plan::default(), Primes::large());
    assert_eq!(run.basis, exact_steps(&system, Algorithm::Standard).1);
    assert!(run.primes > 16);
}

#[test]
fn any_step_can_be_proved_on_its_own() {
    let (system, budget) = (hiding_a_term(2), Budget::unlimited());
    let steps = trace(&system, &plan(Algorithm::Generic)).0;
    assert!(steps.len() > 3);
    let plan = Plan { algorithm: Algorithm::Generic, ..Plan::default() };
    for (index, (_, basis)) in (1..).zip(steps) {
        assert_eq!(basis_after(&system, &plan, index, &budget).unwrap(), basis);
        let mut ignore = |_: Visit| {};
        let mut conversion = Conversion::new(&system, &plan, &budget, &mut ignore).unwrap();
        (conversion.allowance, conversion.last) = (0, index);
        let outcome = conversion.run(&start(&system, &budget).unwrap()).unwrap();
        assert!(outcome.primes > 32, "step {index} took only {} primes", outcome.primes);
        assert_eq!(outcome.basis, basis);
    }
}

#[test]
fn unlucky_primes_never_take_back_a_step_that_was_exact() {
    let (system, budget) = (hiding_a_term(6), Budget::unlimited());
    let plan = Plan { algorithm: Algorithm::Generic, ..Plan::default() };
    let mut visits = Vec::new();
    let mut visit = |visit: Visit| visits.push((visit.index, visit.basis.is_some()));
    let mut conversion = Conversion::new(&system, &plan, &budget, &mut visit).unwrap();
    conversion.allowance = 1;
    assert!(conversion.run(&start(&system, &budget).unwrap()).unwrap().primes > 0);
    let last_exact = visits.iter().filter(|(_, exact)| *exact).map(|(index, _)| *index).max();
    assert!(last_exact > Some(0));
    assert!(visits.iter().all(|&(index, exact)| exact || Some(index) > last_exact), "{visits:?}");
}
