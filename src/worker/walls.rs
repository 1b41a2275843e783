//! A cone's inequalities, with the terms that cause each and the time at which the path breaks it.

use super::message::decimals;
use super::{Cause, ConeFacts, Inequality};
use crate::algebra::integer::{big_vector, dot, fraction, make_primitive_words, primitive};
use crate::algebra::monomial::{difference, divides};
use crate::algebra::{Budget, CompactSort, Halt, Shape, System};
use crate::basis::Basis;
use crate::fan::Cone;
use crate::figure::Weight;
use crate::text::{Problem, print};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;

/// Of the inequalities that others imply, and of the causes of each, only so many are sent.
const MOST_IMPLIED: usize = 100;
const MOST_CAUSES: usize = 20;
const MOST_RAYS: usize = 200;

fn time(normal: &[i64], system: &System) -> Option<BigRational> {
    if system.to.sign(|i| normal[i]).is_ge() {
        return None;
    }
    let [start, end] = [&system.from, &system.to].map(|it| dot(it.weight(), &big_vector(normal)));
    Some(if start.is_positive() { fraction(&start, &(&start - end)) } else { BigRational::zero() })
}

/// A weight in the interior of `cone`, with entries as small as rounding its middle allows.
pub fn small_inside(cone: &Cone) -> Vec<BigInt> {
    let rays = Vec::from_iter(cone.rays().take(MOST_RAYS).map(|ray| Weight::of(&ray).in_simplex()));
    let middle = Vec::from_iter((0..rays[0].len()).map(|i| rays.iter().map(|ray| ray[i]).sum()));
    let largest = middle.iter().copied().fold(0.0, f64::max);
    for scale in 1..=200 {
        let round = |entry: &f64| ((entry / largest * f64::from(scale)).round() as i64).max(1);
        let weight = Vec::from_iter(middle.iter().map(round));
        let weigh = |normal: &Vec<i64>| normal.iter().zip(&weight).map(|(a, b)| a * b).sum::<i64>();
        if cone.facets.iter().all(|normal| weigh(normal) > 0) {
            return primitive(big_vector(&weight));
        }
    }
    cone.inside()
}

pub fn facts(basis: &Basis, problem: &Problem, budget: &Budget) -> Result<ConeFacts, Halt> {
    let cone = Cone::of(basis, budget)?;
    Ok(ConeFacts {
        walls: inequalities(basis, &cone.facets, problem, budget)?,
        rays: cone.rays().take(MOST_RAYS).map(|ray| decimals(&ray)).collect(),
        all_rays: cone.ray_count() <= MOST_RAYS,
        inside: decimals(&small_inside(&cone)),
    })
}

/// By ascending time, and facets first among equals.
fn inequalities(
    basis: &Basis,
    facets: &[Vec<i64>],
    problem: &Problem,
    budget: &Budget,
) -> Result<Vec<Inequality>, Halt> {
    let mut causes = BTreeMap::<Vec<i64>, Vec<Cause>>::new();
    for (element, support) in basis.supports().enumerate() {
        budget.spend(support.terms())?;
        for term in support.tail().filter(|term| !divides(term, support.lead())) {
            let mut normal = difference(support.lead(), term);
            make_primitive_words(&mut normal);
            let causes = causes.entry(normal).or_default();
            if causes.len() < MOST_CAUSES {
                causes.push(Cause { element, monomial: print::monomial(term, &problem.names) });
            }
        }
    }
    let mut walls = Vec::from_iter(causes.into_iter().map(|(normal, causes)| {
        let (time, facet) = (time(&normal, &problem.system), facets.contains(&normal));
        let wall =
            Inequality { facet, causes, time: time.as_ref().map(BigRational::to_string), normal };
        ((time.is_none(), time, !facet), wall)
    }));
    walls.compact_sort_by(|a, b| a.0.cmp(&b.0));
    let kept =
        walls.into_iter().enumerate().filter(|(rank, it)| it.1.facet || *rank < MOST_IMPLIED);
    Ok(kept.map(|(_, (_, wall))| wall).collect())
}
