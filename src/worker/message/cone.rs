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

/// What moves 2 and 3 of a crossing give. They match item by item.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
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

/// A cone's inequalities, its extreme rays, and a small weight in its interior.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConeFacts {
    pub walls: Vec<Inequality>,
    pub rays: Vec<Vec<String>>,
    /// False if there are too many to send.
    pub all_rays: bool,
    pub inside: Vec<String>,
}
