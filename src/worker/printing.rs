//! A basis for people: each polynomial with its heavy terms first.

use crate::algebra::integer::{big_vector, dot};
use crate::algebra::{Budget, Exact, Halt, Order, Shape, System};
use crate::basis::Basis;
use crate::fan::Cone;
use crate::text::{Problem, print_basis::Printer};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

fn marks(order: &Order, basis: &Basis) -> bool {
    basis.supports().all(|it| it.tail().all(|term| order.compare(it.lead(), term).is_gt()))
}

/// An order that marks `basis` as it is marked: the first of the `wishes` that does, if any.
pub fn marking(basis: &Basis, wishes: Vec<Order>, budget: &Budget) -> Result<Order, Halt> {
    match wishes.into_iter().find(|order| marks(order, basis)) {
        Some(order) => Ok(order),
        None => Ok(Order::grevlex(basis.variables()).refining(Cone::of(basis, budget)?.inside())),
    }
}

/// The order that holds where the segment from σ to τ enters the cone of `basis`, or comes near it.
pub fn order_on_path(basis: &Basis, system: &System) -> Order {
    if let Some(end) = [&system.from, &system.to].into_iter().find(|order| marks(order, basis)) {
        return end.clone();
    }
    let (sigma, tau) = (system.from.weight(), system.to.weight());
    // The point is (share of σ)·σ + (share of τ)·τ. Each vector that is negative at σ moves it on.
    let mut shares = [BigInt::from(1), BigInt::zero()];
    for vector in basis.bounding_vectors() {
        let [start, end] = [sigma, tau].map(|weight| dot(weight, &big_vector(&vector)));
        if !end.is_negative() && (&shares[0] * &start + &shares[1] * &end).is_negative() {
            shares = [end, -start];
        }
    }
    system
        .to
        .refining(sigma.iter().zip(tau).map(|(s, t)| s * &shares[0] + t * &shares[1]).collect())
}

pub fn printed(marked: &Exact, order: &Order, problem: &Problem) -> String {
    Printer::for_people(problem).polynomial(&marked.with_sorted_tail(order))
}

pub fn elements(basis: &Basis, order: &Order, problem: &Problem) -> impl Iterator<Item = String> {
    (0..basis.size()).map(|index| Printer::for_people(problem).element(basis, index, order))
}
