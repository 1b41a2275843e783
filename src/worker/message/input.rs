//! What every request carries, and how any may fail.

use super::family::Values;
use crate::algebra::Budget;
use crate::algebra::Halt;
use crate::answer::aim;
use crate::text::{Problem, ReadError, Source};
use crate::walk::{Algorithm, Plan};
use serde::{Deserialize, Serialize};

/// A problem as it was typed, and how to convert it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub source: Source,
    pub settings: Settings,
}

/// A `Plan` before the variables are known.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub algorithm: Algorithm,
    pub start_degree: Option<usize>,
    pub target_degree: Option<usize>,
    /// The names of the variables to eliminate.
    pub eliminate: String,
    #[serde(default)]
    pub values: Values,
}

/// Gives the problem at its parameters' values, or `None` if that needs code that it leaves out.
pub type InputReader = fn(&Input, &Budget) -> Result<Option<Problem>, Failure>;

impl Input {
    /// The `reader` is the one that the job's host lends.
    pub fn read(&self, reader: InputReader, budget: &Budget) -> Result<(Problem, Plan), Failure> {
        let mut problem = reader(self, budget)?.ok_or_else(Failure::wrong_module)?;
        let plan = self.settings.plan(&mut problem)?;
        Ok((problem, plan))
    }
}

impl Settings {
    pub fn plan(&self, problem: &mut Problem) -> Result<Plan, Failure> {
        let Self { algorithm, start_degree, target_degree, .. } = *self;
        let eliminate = match self.eliminate.trim() {
            "" => Vec::new(),
            names => problem.variables(names).map_err(|error| {
                Failure::new(format!("among the variables to eliminate, {}", error.message))
            })?,
        };
        aim(problem, &eliminate);
        Ok(Plan { algorithm, start_degree, target_degree, eliminate, ..Plan::default() })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    /// Set when the fault is in the text.
    pub place: Option<Box<ReadError>>,
    /// Set when the fault is the worker's, so that a second try may do better.
    pub passing: bool,
    /// Set when the job needs code that only the `questions` module has. The page never sees this.
    #[serde(skip)]
    pub wrong_module: bool,
}

impl Failure {
    pub fn new(message: String) -> Self {
        Self { message, place: None, passing: false, wrong_module: false }
    }

    pub fn wrong_module() -> Self {
        Self { wrong_module: true, ..Self::new("this was sent to the wrong module".into()) }
    }
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Self {
        Self::new(halt.to_string())
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        if let Some(halt) = error.halt {
            return halt.into();
        }
        let place = format!("line {}, column {}", error.line, error.column);
        let fix = error.suggestion.as_ref().map_or(String::new(), |fix| format!(". {fix}"));
        let message = format!("{place}: {}{fix}", error.message);
        Self { place: Some(Box::new(error)), ..Self::new(message) }
    }
}
