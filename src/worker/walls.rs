//! A cone's inequalities, with the terms that cause each and the time at which the path breaks it.

use crate::algebra::integer::{big_vector, dot, fraction, make_primitive_words};
use crate::algebra::monomial::{difference, divides};
use crate::algebra::{Budget, CompactSort, Halt, Shape, System};
use crate::basis::Basis;
use crate::fan::Cone;
use crate::text::{Problem, print};
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Of the inequalities that others imply, and of the causes of each, only so many are sent.
const MOST_IMPLIED: usize = 100;
const MOST_CAUSES: usize = 20;

/// The inequality ω·normal ≥ 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wall {
    pub normal: Vec<i64>,
    /// False if the others imply it.
    pub facet: bool,
    pub causes: Vec<Cause>,
    /// The t at which (1 - t)σ + tτ is on it, if the target order breaks it.
    pub time: Option<String>,
}

/// A tail term that ties with its element's marked term on a wall.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cause {
    pub element: usize,
    pub monomial: String,
}

impl Wall {
    /// Whether `weight`, in decimal, lies on it. The page asks this and has no big integers, so
    /// the product is summed digit by digit.
    pub fn holds(&self, weight: &[String]) -> bool {
        let mut carry = 0i64;
        for place in 0..weight.iter().map(String::len).max().unwrap_or(0) {
            let digit = |entry: &String| entry.bytes().nth_back(place).map_or(0, |it| it - b'0');
            let products = weight.iter().zip(&self.normal).map(|(it, n)| i64::from(digit(it)) * n);
            carry += products.sum::<i64>();
            if carry % 10 != 0 {
                return false;
            }
            carry /= 10;
        }
        carry == 0
    }
}

fn time(normal: &[i64], system: &System) -> Option<BigRational> {
    if system.to.sign(|i| normal[i]).is_ge() {
        return None;
    }
    let [start, end] = [&system.from, &system.to].map(|it| dot(it.weight(), &big_vector(normal)));
    Some(if start.is_positive() { fraction(&start, &(&start - end)) } else { BigRational::zero() })
}

/// By ascending time, and facets first among equals.
pub(super) fn of(basis: &Basis, problem: &Problem, budget: &Budget) -> Result<Vec<Wall>, Halt> {
    let facets = Cone::of(basis, budget)?.facets;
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
        let wall = Wall { facet, causes, time: time.as_ref().map(BigRational::to_string), normal };
        ((time.is_none(), time, !facet), wall)
    }));
    walls.compact_sort_by(|a, b| a.0.cmp(&b.0));
    let kept =
        walls.into_iter().enumerate().filter(|(rank, it)| it.1.facet || *rank < MOST_IMPLIED);
    Ok(kept.map(|(_, (_, wall))| wall).collect())
}
