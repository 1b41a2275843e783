//! One cone or one step, as the page asks about it.

use crate::algebra::{Budget, Halt};
use crate::basis::Basis;
use crate::fan::basis_at;
use crate::text::Problem;
use crate::walk::{Plan, basis_after};
use serde::{Deserialize, Serialize};

/// A cone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Place {
    /// That of the walk's visit with this index.
    Visit(usize),
    /// That of a weight, with ties broken by the target order.
    Weight(Vec<String>),
}

/// The lists that a crossing goes through. The first two match item by item, as do the last two.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    Before,
    Forms,
    Converted,
    Lifted,
}

/// A `walk::Trial`, printed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PrintedTrial {
    pub monomial: String,
    pub normal_form: String,
    pub element: Option<String>,
}

impl Place {
    pub fn basis(&self, problem: &Problem, plan: &Plan, budget: &Budget) -> Result<Basis, Halt> {
        match self {
            Self::Visit(index) => basis_after(&problem.system, plan, *index, budget),
            Self::Weight(weight) => basis_at(&problem.system, weight, budget),
        }
    }
}

/// The inequality ω·normal ≥ 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inequality {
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

impl Inequality {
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
