//! A conversion over Q from its images modulo primes, with a proof (docs/proofs.md, "A conversion").
//!
//! Let G be an exact reduced basis and p a prime that divides none of its denominators. Then G mod
//! p is a Gröbner basis, and a primitive integer polynomial of the ideal reduces to zero by it. So
//! the standard monomials of any basis of ⟨G mod p⟩ are independent over Q too. Polynomials with
//! that basis's monomials that reduce to zero by G are therefore the reduced basis over Q.

use super::batches::{Bases, Batches, Replay, SharedReplay};
use super::images::{image_in, keeps_marks};
use super::membership::{contains_all, divides_all, normal_form_bits};
use super::primes::Primes;
use crate::algebra::{Budget, Halt};
use crate::basis::finite::quotient::Quotient;
use crate::basis::{Element, Integers, MarkedBasis, degree_up_to};
use num_bigint::BigInt;
use rustc_hash::FxHashSet;
use std::cell::Cell;
use std::rc::Rc;

/// What a conversion's result is a basis of.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    WholeIdeal,
    EliminationIdeal,
}

/// Replays a conversion of `start` on batch after batch until its bases over Q are proved, or
/// probable if the budget allows that. Returns them, the result last, and the number of primes.
pub fn prove(
    start: &MarkedBasis<Integers>,
    extent: Extent,
    primes: Primes,
    budget: &Budget,
    replay: &mut Replay,
    shared: &SharedReplay,
) -> Result<(Bases<Integers>, usize), Halt> {
    let mut fresh = Primes::depending_on(start);
    Batches::new(start, primes, budget).run(replay, shared, &mut |bases, modulus_bits| {
        let mut seen = FxHashSet::default();
        let elements = bases.iter().flat_map(MarkedBasis::elements);
        let distinct =
            start.with(elements.filter(|f| seen.insert(Rc::as_ptr(f))).cloned().collect());
        let field = fresh.one(|field| keeps_marks(field, start) && keeps_marks(field, &distinct));
        let start_image = image_in(field, start);
        // A normal form is zero modulo the primes so far. If it is smaller than they are, it is zero.
        let by_size = Cell::new(false);
        let exactly = |quotient: &mut Quotient<Integers>, f: &Element<BigInt>| {
            let is_small = normal_form_bits(quotient, f)? <= modulus_bits;
            by_size.set(by_size.get() || is_small);
            Ok(is_small || quotient.contains(f)?)
        };
        let modulo_fresh_prime = || {
            let candidates = image_in(field, &distinct);
            contains_all(&start_image, &candidates, &|quotient, f| quotient.contains(f), budget)
        };
        let in_ideal = if budget.take_chance() {
            modulo_fresh_prime()?
        } else {
            // The argument by size trusts the images, so a prime that had no part in them checks it.
            contains_all(start, &distinct, &exactly, budget)?
                && (!by_size.get() || modulo_fresh_prime()?)
        };
        if !in_ideal || extent == Extent::EliminationIdeal {
            return Ok(in_ideal);
        }

        // The argument trusts that the conversion modulo p dropped no element. This guard does not.
        let result = &bases[bases.len() - 1];
        let generates =
            |budget: &Budget| divides_all(&image_in(field, result), &start_image, budget);
        if degree_up_to(result, GUARDED_DEGREE) != degree_up_to(start, GUARDED_DEGREE)
            || budget.attempt(GUARD_ALLOWANCE, generates)? == Some(false)
        {
            return Err(Halt::Refused(
                "the converted basis misses part of the ideal, which is a fault in fanwalk".into(),
            ));
        }
        Ok(true)
    })
}

const GUARDED_DEGREE: usize = 1 << 13;
/// Division by a far basis can take longer than the conversion did, so it gets only this much.
const GUARD_ALLOWANCE: u64 = 1 << 22;
