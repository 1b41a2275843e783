//! The straight path from a weight σ to the weight τ of an order (Nowell, Proposition 2.2).

use super::Step;
use super::face::Face;
use super::path::{Exits, Path, Wall, compare_products};
use crate::algebra::integer::primitive;
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// The point of the segment at which a vector v has weight zero, as (σ·v, -τ·v).
type Exit = (BigInt, BigInt);

/// Converts at σ, at every wall on the way, and at τ. Ties are broken by the target order.
pub struct Segment {
    sigma: Vec<BigInt>,
    /// The order that the basis has at σ, until the conversion there is made.
    from: Option<Order>,
    to: Order,
    arrived: bool,
    exits: Exits<Exit>,
}

impl Segment {
    /// `sigma` lies in the cone of the basis, which `from` marks.
    pub fn new(sigma: Vec<BigInt>, from: Order, to: Order) -> Self {
        Self { sigma: primitive(sigma), from: Some(from), to, arrived: false, exits: Exits::new() }
    }

    fn next_weight(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
    ) -> Result<Vec<BigInt>, Halt> {
        let (sigma, tau) = (&self.sigma, self.to.weight());
        self.exits.update(shape, shared, budget, |support| first_exit(support, sigma, tau))?;
        let first = self.exits.iter().map(|(_, exit)| exit).min_by(|a, b| earlier(a, b));
        budget.spend(shape.size() * (8 + (tau[0].bits() as usize / 64).pow(2)))?;
        Ok(first.map_or_else(
            || tau.to_vec(),
            |(at_sigma, at_tau)| {
                primitive(sigma.iter().zip(tau).map(|(s, t)| s * at_tau + t * at_sigma).collect())
            },
        ))
    }
}

impl Path for Segment {
    fn ties_broken_by(&self) -> &Order {
        &self.to
    }

    fn next_wall(
        &mut self,
        shape: &dyn Shape,
        shared: &[Option<usize>],
        budget: &Budget,
    ) -> Result<Option<Wall>, Halt> {
        if self.arrived {
            return Ok(None);
        }
        let from = self.from.take();
        let weight = if from.is_some() {
            self.sigma.clone()
        } else {
            self.next_weight(shape, shared, budget)?
        };
        self.arrived = weight == self.to.weight();

        budget.spend(shape.terms())?;
        let face = Face::at(shape, &weight);
        let changed = face.turns(shape, &self.to);
        let facet = if changed { face.normal(shape) } else { None };
        // Terms that tie at this weight compare at all earlier points of the segment as at σ.
        let old_order = || from.unwrap_or_else(|| self.to.refining(self.sigma.clone()));
        let orders = (changed && facet.is_none()).then(|| (old_order(), self.to.clone()));
        Ok(Some(Wall {
            face,
            step: Step { weight: Some(weight), facet, changed, orders, ..Step::default() },
        }))
    }
}

fn earlier(a: &Exit, b: &Exit) -> std::cmp::Ordering {
    (&a.0 * &b.1).cmp(&(&b.0 * &a.1))
}

fn first_exit(support: &Support, sigma: &[BigInt], tau: &[BigInt]) -> Option<Exit> {
    // Weights of at most this many bits give sums that fit a word.
    let room = 62 - u64::from(crate::algebra::monomial::degree(support.envelope()).max(1).ilog2());
    let words = |weight: &[BigInt]| {
        weight.iter().map(|w| w.to_i64().filter(|_| w.bits() <= room)).collect::<Option<Vec<_>>>()
    };
    if let (Some(sigma), Some(tau)) = (words(sigma), words(tau)) {
        let weigh = |weight: &[i64], m: &[u32]| {
            weight.iter().zip(m).map(|(w, &e)| w * i64::from(e)).sum::<i64>()
        };
        let lead = (weigh(&sigma, support.lead()), weigh(&tau, support.lead()));
        let ahead = support
            .tail()
            .map(|term| (term, weigh(&tau, term) - lead.1))
            .filter(|&(_, at_tau)| at_tau > 0);
        let exits = ahead.map(|(term, at_tau)| (lead.0 - weigh(&sigma, term), at_tau));
        let first = exits.min_by(|a, b| compare_products(a.0, b.1, b.0, a.1))?;
        return Some((first.0.into(), first.1.into()));
    }
    let weigh =
        |weight: &[BigInt], m: &[u32]| weight.iter().zip(m).map(|(w, &e)| w * e).sum::<BigInt>();
    let lead = (weigh(sigma, support.lead()), weigh(tau, support.lead()));
    let ahead = support
        .tail()
        .map(|term| (term, weigh(tau, term) - &lead.1))
        .filter(|(_, at_tau)| at_tau.is_positive());
    ahead.map(|(term, at_tau)| (&lead.0 - weigh(sigma, term), at_tau)).min_by(earlier)
}
