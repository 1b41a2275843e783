//! Each argument of docs/proofs.md, tried with primes that are unlucky.

use super::batches::{Bases, Batches};
use super::echelon::{by_primes, echelon_of};
use super::images::{SharedBasis, image_in, keeps_marks};
use super::membership::{contains_all, normal_form_bits};
use super::proof::{Extent, prove};
use super::trace::{probable, proved, rational_basis};
use crate::algebra::integer::lcm;
use crate::algebra::{Budget, Halt, Order, PrimeField, Shape};
use crate::basis::finite::quotient::Quotient;
use crate::basis::matrix::{Demand, Dividend, Matrix};
use crate::basis::testing::{cyclic, polynomials, random_polynomials};
use crate::basis::{Integers, Lanes, MarkedBasis, Primes, buchberger};
use fastrand::Rng;
use num_bigint::BigInt;
use std::cell::Cell;

fn field(prime: u32) -> PrimeField {
    PrimeField::new(prime).unwrap()
}

/// The product of the large primes of the first `batches`.
fn first_primes(batches: usize) -> BigInt {
    let mut primes = Primes::large();
    (0..16 * batches).map(|_| BigInt::from(primes.one(|_| true).prime())).product()
}

/// `build` of a multiple of the very prime that `Primes::depending_on` picks for the result.
fn against_the_hash(build: impl Fn(BigInt) -> MarkedBasis<Integers>) -> MarkedBasis<Integers> {
    // The hash sees numbers modulo 2^32 - 1 only.
    let picked = |basis: &MarkedBasis<Integers>| Primes::depending_on(basis).one(|_| true).prime();
    let prime = picked(&build(u32::MAX.into()));
    let basis = build(BigInt::from(prime) * u32::MAX);
    assert_eq!(picked(&basis), prime);
    basis
}

/// a·x + b·y + c
fn line(a: impl Into<BigInt>, b: impl Into<BigInt>, c: i64) -> Vec<(BigInt, Vec<u32>)> {
    vec![(a.into(), vec![1, 0]), (b.into(), vec![0, 1]), (c.into(), vec![0, 0])]
}

#[test]
fn a_trace_modulo_a_tiny_prime_never_changes_the_proved_basis() {
    let (mut rng, budget, mut unlucky) = (Rng::with_seed(6), Budget::unlimited(), 0);
    for k in 0..600 {
        let order = if k % 5 == 0 { Order::eliminating(3, &[0]) } else { Order::grevlex(3) };
        let generators = random_polynomials(&mut rng, [2, 3, 3, 4][k % 4], &[3, 2, 2], 4, 8);
        let field = field([2, 3, 7][k % 3]);
        if keeps_marks(&field, &generators) {
            let exact = buchberger(&generators, &order, &budget).unwrap();
            assert!(proved(&generators, &order, field, &budget).unwrap().same_as(&exact));
            let modular = buchberger(&image_in(field, &generators), &order, &budget).unwrap();
            unlucky += usize::from(modular.leads() != exact.leads());
        }
    }
    assert!(unlucky > 50, "only {unlucky} primes were unlucky");
}

#[test]
fn points_that_exist_only_modulo_the_prime_are_not_believed() {
    let (order, budget) = (Order::grevlex(2), Budget::unlimited());
    // Three lines that meet modulo 7 only, and two that are one line modulo 7.
    let three = polynomials(vec![line(1, 1, 0), line(1, 2, 0), line(1, 3, 7)]);
    let two = polynomials(vec![line(1, 1, 1), line(1, 8, 1)]);
    let leads = |lines| proved(lines, &order, field(7), &budget).unwrap().leads();
    assert_eq!(leads(&three), [[0, 0]]);
    assert_eq!(leads(&two), [[1, 0], [0, 1]]);
}

#[test]
fn the_probable_basis_is_the_proved_one_or_is_contradicted() {
    let (mut rng, budget, order) = (Rng::with_seed(7), Budget::unlimited(), Order::grevlex(3));
    for k in 0..60 {
        let generators = random_polynomials(&mut rng, 2 + k % 3, &[3, 2, 2], 5, 1 << 40);
        let primes = if k % 2 == 0 { Primes::large() } else { Primes::ascending() };
        let found = probable(&generators, &order, field(1073741827), primes, &budget);
        assert!(
            found.unwrap().unwrap().same_as(&buchberger(&generators, &order, &budget).unwrap())
        );
    }
    // These lines are parallel modulo 7, and modulo the first batch the others lose a term.
    for (lines, prime) in
        [(vec![line(1, 1, 1), line(1, 8, 2)], 7), (vec![line(1, first_primes(1), 1)], 1073741827)]
    {
        let (lines, order) = (polynomials(lines), Order::grevlex(2));
        let found = probable(&lines, &order, field(prime), Primes::large(), &budget);
        assert!(found.unwrap().is_none());
    }
}

#[test]
fn only_a_budget_that_waives_the_proof_gets_a_probable_basis() {
    let (generators, order) = (cyclic(6), Order::grevlex(6));
    let exact = rational_basis(&generators, &order, &Budget::unlimited()).unwrap();
    assert_eq!(exact.size(), 45);
    Budget::unlimited().without_proof(|budget| {
        assert!(rational_basis(&generators, &order, budget).unwrap().same_as(&exact));
        assert!(!budget.all_proved());
    });
}

#[test]
fn the_strategies_take_turns_once_numbers_are_long() {
    let (mut rng, budget, order) = (Rng::with_seed(8), Budget::unlimited(), Order::grevlex(3));
    for _ in 0..12 {
        let generators = random_polynomials(&mut rng, 3, &[3, 2, 2], 4, 1 << 62);
        let found = proved(&generators, &order, field(1073741827), &budget).unwrap();
        assert!(found.same_as(&buchberger(&generators, &order, &budget).unwrap()));
    }
}

#[test]
fn an_echelon_form_by_primes_is_the_exact_one() {
    let (mut rng, budget, order) = (Rng::with_seed(9), Budget::unlimited(), Order::grevlex(2));
    let agree = |rows: &MarkedBasis<Integers>, primes| {
        let exact = echelon_of(rows, usize::MAX, &order, &budget).unwrap();
        assert!(by_primes(rows, &order, primes, &budget).unwrap().same_as(&exact));
    };
    for count in 1..20 {
        agree(&random_polynomials(&mut rng, count, &[4, 4], 7, 1 << 50), Primes::ascending());
    }
    // The first two batches see rank 1, and then they miss a term.
    let hidden = first_primes(2);
    agree(&polynomials(vec![line(1, 1, 1), line(1, &hidden + 1, 1)]), Primes::large());
    agree(&polynomials(vec![line(1, hidden, 1)]), Primes::large());
}

/// The lex basis of `start`, after `tamper` has had each image.
fn converted(
    start: &MarkedBasis<Integers>,
    budget: &Budget,
    tamper: fn(MarkedBasis<Lanes>) -> MarkedBasis<Lanes>,
) -> Result<(Bases<Integers>, usize), Halt> {
    let (shared, lex) = (SharedBasis::new(start), Order::lex(start.variables()));
    let replay = |lanes: &Lanes, budget: &Budget| {
        Ok(vec![tamper(buchberger(&shared.image(lanes)?, &lex, budget)?)])
    };
    let mut own = |lanes: &Lanes| replay(lanes, budget);
    prove(start, Extent::WholeIdeal, Primes::large(), budget, &mut own, &replay)
}

#[test]
fn a_conversion_that_drops_an_element_is_caught() {
    let budget = Budget::unlimited();
    // Cyclic 3 has dimension 0, and cyclic 4 has dimension 1.
    for n in [3, 4] {
        let start = buchberger(&cyclic(n), &Order::grevlex(n), &budget).unwrap();
        assert!(converted(&start, &budget, |basis| basis).is_ok());
        let dropped =
            converted(&start, &budget, |basis| basis.with(basis.elements()[1..].to_vec()));
        assert!(matches!(dropped, Err(Halt::Refused(why)) if why.contains("misses part")));
    }
    // y² + 1 and y + x², so marked, divide the start basis, and yet x⁴ + 1 is missing.
    let term = |exponents: [u32; 2]| (BigInt::from(1), exponents.to_vec());
    let circle = vec![term([0, 2]), term([0, 0])];
    let start = polynomials(vec![vec![term([2, 0]), term([0, 1])], circle.clone()]);
    let result = polynomials(vec![circle, vec![term([0, 1]), term([2, 0])]]);
    let shared = SharedBasis::new(&result);
    let replay = |lanes: &Lanes, _: &Budget| Ok(vec![shared.image(lanes)?]);
    let mut own = |lanes: &Lanes| replay(lanes, &budget);
    let dropped = prove(&start, Extent::WholeIdeal, Primes::large(), &budget, &mut own, &replay);
    assert!(matches!(dropped, Err(Halt::Refused(why)) if why.contains("misses part")));
}

#[test]
fn a_term_hidden_from_whole_batches_is_found_with_and_without_proof() {
    let start = polynomials(vec![line(1, first_primes(2), 1)]);
    let check = |budget: &Budget| {
        assert!(converted(&start, budget, |basis| basis).unwrap().0[0].same_as(&start));
        budget.all_proved()
    };
    assert!(check(&Budget::unlimited()));
    assert!(!Budget::unlimited().without_proof(check));
}

#[test]
fn threads_change_neither_the_result_nor_the_primes() {
    let start = polynomials(vec![line(BigInt::from(3).pow(2000), BigInt::from(5).pow(1000), 1)]);
    let shared = SharedBasis::new(&start);
    let run = |threads: usize| {
        let (budget, own_batches) = (Budget::unlimited().with_threads(threads), Cell::new(0));
        let replay = |lanes: &Lanes, _: &Budget| Ok(vec![shared.image(lanes)?]);
        let mut own = |lanes: &Lanes| {
            own_batches.set(own_batches.get() + 1);
            replay(lanes, &budget)
        };
        let batches = Batches::new(&start, Primes::large(), &budget);
        let (bases, primes) = batches.run(&mut own, &replay, &mut |_, _| Ok(true)).unwrap();
        assert!(bases[0].same_as(&start));
        (primes, own_batches.get())
    };
    assert_eq!([run(1), run(2), run(4)], [(192, 12), (192, 6), (192, 4)]);
}

#[test]
fn the_callers_budget_stops_the_other_threads() {
    let start = polynomials(vec![line(BigInt::from(3).pow(2000), 1, 1)]);
    let shared = SharedBasis::new(&start);
    let endless = |_: &Lanes, budget: &Budget| loop {
        budget.spend(1 << 10)?;
    };
    let stopped = Budget::unlimited().with_threads(2).attempt(1 << 20, |budget| {
        let batches = Batches::new(&start, Primes::large(), budget);
        batches.run(&mut |lanes| Ok(vec![shared.image(lanes)?]), &endless, &mut |_, _| Ok(true))
    });
    assert!(stopped.unwrap().is_none());
}

#[test]
fn the_size_of_a_normal_form_is_bounded() {
    let (mut rng, budget) = (Rng::with_seed(12), Budget::unlimited());
    let mut tight = 0;
    for k in 0..100 {
        let lines = random_polynomials(&mut rng, 2, &[2, 2], 9, 1 << (1 + k % 20));
        let basis = buchberger(&lines, &Order::grevlex(2), &budget).unwrap();
        let Ok(mut quotient) = Quotient::new(&basis, &budget) else { continue };
        let f = random_polynomials(&mut rng, 1, &[3, 3], 9, 1 << 30).elements()[0].clone();
        let rows = Vec::from_iter(f.support.monomials().map(|m| quotient.relation(m).unwrap()));
        let denominator = rows.iter().fold(BigInt::from(1), |d, it| lcm(&d, &it.row[0]));
        let mut form = vec![BigInt::ZERO; quotient.degree()];
        for (it, c) in rows.iter().zip(&f.coefficients) {
            for (&column, entry) in it.columns.iter().zip(&it.row[1..]) {
                form[column as usize] -= c * entry * &denominator / &it.row[0];
            }
        }
        let bits = form.iter().map(BigInt::bits).max().unwrap_or(0);
        let bound = normal_form_bits(&mut quotient, &f).unwrap();
        assert!(bits <= bound);
        tight += usize::from(bound <= bits + 6);
    }
    assert!(tight > 20, "only {tight} bounds were tight");

    // Where x = 1, these 64 terms add up to a number of 16 bits.
    let basis = polynomials(vec![vec![(1.into(), vec![1]), ((-1).into(), vec![0])]]);
    let sum = polynomials(vec![(0..64).map(|k| ((1023 - k).into(), vec![k])).collect()]);
    let mut quotient = Quotient::new(&basis, &budget).unwrap();
    assert!(normal_form_bits(&mut quotient, &sum.elements()[0]).unwrap() >= 16);
}

#[test]
fn images_outside_the_ideal_do_not_pass_by_their_size() {
    let (start, wrong) = (vec![line(1, 0, 2), line(0, 1, 3)], vec![line(1, 0, 2), line(0, 1, 4)]);
    let (start, wrong, budget) = (polynomials(start), polynomials(wrong), Budget::unlimited());
    let (mut calls, quiet) = (0, |lanes: &Lanes, _: &Budget| Err(lanes.spoil()));
    let mut always_wrong = |lanes: &Lanes| {
        calls += 1;
        if calls > 3 {
            return Err(Halt::Time);
        }
        Ok(vec![SharedBasis::new(&wrong).image(lanes)?])
    };
    let found =
        prove(&start, Extent::WholeIdeal, Primes::large(), &budget, &mut always_wrong, &quiet);
    assert_eq!(found.err(), Some(Halt::Time));
}

#[test]
fn a_false_fraction_is_not_proved_even_if_the_fresh_prime_agrees() {
    // x + c and y, where c is 1 modulo the first batch and modulo the prime that checks it.
    let start_with = |c: BigInt| {
        let x = vec![(1.into(), vec![1, 0]), (c, vec![0, 0])];
        polynomials(vec![x, line(0, 1, 0)])
    };
    let start = against_the_hash(|multiple| start_with(first_primes(1) * multiple + 1));
    let is_right =
        |budget: &Budget| converted(&start, budget, |it| it).unwrap().0[0].same_as(&start);
    assert!(is_right(&Budget::unlimited()));
    assert!(!Budget::unlimited().without_proof(is_right));
}

#[test]
fn membership_lists_only_the_standard_monomials_that_it_needs() {
    let binomial = |lead: [u32; 3], c: i32, tail: [u32; 3]| {
        vec![(BigInt::from(1), lead.to_vec()), (c.into(), tail.to_vec())]
    };
    // x² = 2y, y² = 3 and z^(10^9) = x.
    let basis = polynomials(vec![
        binomial([2, 0, 0], -2, [0, 1, 0]),
        binomial([0, 2, 0], -3, [0, 0, 0]),
        binomial([0, 0, 1_000_000_000], -1, [1, 0, 0]),
    ]);
    let contains = |members| {
        let test = |budget: &Budget| {
            contains_all(&basis, &polynomials(members), &|quotient, f| quotient.contains(f), budget)
        };
        Budget::unlimited().attempt(1 << 20, test).unwrap().unwrap()
    };
    let small = |c: i32| binomial([4, 0, 0], c, [0, 0, 0]);
    let large = |c: i32| binomial([0, 0, 2_000_000_000], c, [0, 1, 0]);
    assert!(contains(vec![small(-12), large(-2)]));
    assert!(!contains(vec![small(-11), large(-2)]) && !contains(vec![small(-12), large(-3)]));
}

#[test]
fn long_rows_come_back_whatever_their_first_terms_suggest() {
    let power = |base: u32, exponent: u32| BigInt::from(base).pow(exponent);
    // The last term is like the others, or much longer.
    for last in [power(7, 1800), power(7, 3000)] {
        let mut row = vec![power(3, 3200)];
        row.extend((0..10).map(|k| power(5, 2100) + k).chain([last]));
        let terms = row.into_iter().zip((0..12).rev().map(|exponent| vec![exponent]));
        let (start, budget) = (polynomials(vec![terms.collect()]), Budget::unlimited());
        let shared = SharedBasis::new(&start);
        let replay = |lanes: &Lanes, _: &Budget| Ok(vec![shared.image(lanes)?]);
        let batches = Batches::new(&start, Primes::large(), &budget);
        let (mut own, mut modulus) = (|lanes: &Lanes| replay(lanes, &budget), 0);
        let mut accept = |bases: &[MarkedBasis<Integers>], bits| {
            modulus = bits;
            Ok(bases[0].same_as(&start))
        };
        let (_, count) = batches.run(&mut own, &replay, &mut accept).unwrap();
        assert!((320..=368).contains(&count), "{count}");
        assert_eq!(modulus, 30 * 256);
    }
}

#[test]
fn generators_built_against_the_hash_still_get_their_proved_basis() {
    let (cyclic, order, budget) = (cyclic(6), Order::grevlex(6), Budget::unlimited());
    // x⁶·(a·x₀⋯x₅ - b), with which cyclic 6 has no solution unless a = b.
    let with = |a: BigInt, b: BigInt| {
        let last =
            polynomials(vec![vec![(a, vec![7, 1, 1, 1, 1, 1]), (-b, vec![6, 0, 0, 0, 0, 0])]]);
        cyclic.with([cyclic.elements(), last.elements()].concat())
    };
    let is_unit = |generators: &MarkedBasis<Integers>, budget: &Budget| {
        rational_basis(generators, &order, budget).unwrap().leads() == [[0; 6]]
    };
    let hidden = against_the_hash(|multiple| with(1.into(), multiple + 1));
    assert!(is_unit(&hidden, &budget) && !budget.without_proof(|budget| is_unit(&hidden, budget)));
    assert!(is_unit(&against_the_hash(|multiple| with(multiple, 1.into())), &budget));
}

#[test]
fn no_prime_is_used_that_divides_a_marked_coefficient() {
    let lanes = Primes::large().batch(|_| true);
    let vanishing = polynomials(vec![line(first_primes(1), 1, 1)]);
    assert!(lanes.unless_spoiled(SharedBasis::new(&vanishing).image(&lanes)).unwrap().is_none());

    // y + c·x, which is marked at x once it is converted.
    let start =
        against_the_hash(|c| polynomials(vec![vec![(1.into(), vec![0, 1]), (c, vec![1, 0])]]));
    let (bases, _) = converted(&start, &Budget::unlimited(), |basis| basis).unwrap();
    assert_eq!(bases[0].leads(), [[1, 0]]);
}

#[test]
fn the_modulus_is_that_of_the_element_found_first() {
    let start = polynomials(vec![line(1, 0, 2), line(0, BigInt::from(3).pow(900), 1)]);
    let (shared, budget) = (SharedBasis::new(&start), Budget::unlimited());
    let replay = |lanes: &Lanes, _: &Budget| Ok(vec![shared.image(lanes)?]);
    let mut check = |_: &[MarkedBasis<Integers>], bits| {
        assert_eq!(bits, 30 * 16);
        Ok(true)
    };
    let batches = Batches::new(&start, Primes::large(), &budget);
    let (_, primes) =
        batches.run(&mut |lanes| replay(lanes, &budget), &replay, &mut check).unwrap();
    assert_eq!(primes, 48);
}

#[test]
fn other_threads_add_only_to_what_the_callers_last_batch_saw() {
    // The second batch, which another thread gets, misses a term. The caller's next is spoiled.
    let start = polynomials(vec![line(1, first_primes(2) / first_primes(1), 1)]);
    let (shared, budget) = (SharedBasis::new(&start), Budget::unlimited().with_threads(2));
    let (replay, mut calls) = (|lanes: &Lanes, _: &Budget| Ok(vec![shared.image(lanes)?]), 0);
    let mut own = |lanes: &Lanes| {
        calls += 1;
        if calls == 2 { Err(lanes.spoil()) } else { replay(lanes, &budget) }
    };
    let batches = Batches::new(&start, Primes::large(), &budget);
    let (bases, _) = batches.run(&mut own, &replay, &mut |_, _| Ok(true)).unwrap();
    assert!(bases[0].same_as(&start) && calls == 3);
}

#[test]
fn random_rows_need_leave_and_never_serve_a_trace() {
    let rows = random_polynomials(&mut Rng::with_seed(13), 80, &[6, 6], 30, 1000);
    let (rows, order) = (image_in(field(32003), &rows), Order::grevlex(2));
    let named_rows = |useful_rows: bool, budget: &Budget| {
        let nothing = rows.with(Vec::new());
        let dividends = rows.elements().iter().map(|f| Dividend::Whole(&**f));
        let mut matrix = Matrix::new(&nothing, dividends, Some(&order), budget).unwrap();
        let echelon = matrix.echelon(Demand { enough: usize::MAX, useful_rows }).unwrap();
        (echelon.rows.len(), echelon.useful_rows.len(), budget.all_proved())
    };
    let budget = Budget::unlimited();
    assert_eq!(named_rows(false, &budget), (36, 36, true));
    assert_eq!(budget.without_proof(|budget| named_rows(true, budget)), (36, 36, true));
    assert_eq!(budget.without_proof(|budget| named_rows(false, budget)), (36, 0, false));
}
