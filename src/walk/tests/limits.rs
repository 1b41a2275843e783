//! The edges of the shortcuts: where a word overflows, a hash collides, or a bound is just met.

use super::sample::{direct, fields, plan, random_system, system, trace};
use crate::algebra::integer::big_vector;
use crate::algebra::{Order, System};
use crate::text::read;
use crate::walk::face::Face;
use crate::walk::path::compare_products;
use crate::walk::perturbation::perturb;
use crate::walk::{Algorithm, EarlyStop};
use fastrand::Rng;
use num_bigint::BigInt;

#[test]
fn weights_that_agree_modulo_a_word_do_not_tie() {
    let system = system(&[&[(1, [1, 0]), (-1, [0, 1])]], Order::lex(2), Order::lex(2));
    let weight = [(BigInt::from(1) << 64) + 1, 1.into()];
    assert!(Face::at(&direct(&system, &system.from), &weight).ties.is_empty());
}

#[test]
fn products_compare_beyond_a_word() {
    assert!(compare_products(1 << 32, 1 << 32, 1, 1).is_gt());
    assert!(compare_products(-1 << 31, -1 << 32, 1 << 31, (1 << 32) + 1).is_lt());
}

#[test]
fn a_perturbed_weight_ranks_monomials_up_to_its_reach_strictly() {
    assert_eq!(perturb(&Order::lex(2), 2, &5.into()), big_vector(&[6, 1]));
}

#[test]
fn walks_between_long_weights_reach_the_target() {
    let mut rng = Rng::with_seed(40);
    for k in 0..40 {
        let system = random_system(&mut rng, fields()[2], 4);
        let mut lengthen = |order: &Order| {
            let shift = [40, 61, 70][k % 3];
            order.refining(order.weight().iter().map(|w| (w << shift) + rng.u8(1..)).collect())
        };
        let system = System { from: lengthen(&system.from), to: lengthen(&system.to), ..system };
        for algorithm in [Algorithm::Standard, Algorithm::Generic] {
            assert_eq!(trace(&system, &plan(algorithm)).1, direct(&system, &system.to));
        }
    }
}

#[test]
fn only_a_parametrised_hypersurface_is_taken_for_one() {
    let is_principal = |ideal: &str| {
        let problem = read(&format!("vars: s, t, x, y, z\nideal: {ideal}")).unwrap();
        EarlyStop::new(&problem.system, &[0, 1]).principal
    };
    assert!(is_principal("x - s, y - t, z - s*t"));
    assert!(!is_principal("x - s*t, y - s^2*t^2, z - s^3*t^3"));
    assert!(!is_principal("x - s, x - t, y - s*t"));
}
