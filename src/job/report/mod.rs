//! Whole answers, for the command, the npm package and the Rust library. Each serialises to the
//! JSON of the contract, and displays as the text for people.

mod by_name;
mod compare;
mod fan;
mod walk;

pub use by_name::answer;
pub use compare::{Entry, Referee, Verdict, compare};
pub use fan::{ConeReport, FanOptions, FanReport, fan};
pub(crate) use fan::{first_cone, gfan_text, traverse};
pub use walk::{StepReport, WalkOptions, WalkReport, aim, walk};

use crate::algebra::{Budget, Halt};
use crate::text::ReadError;
use std::fmt;

/// What the caller lends to a computation.
pub struct Context<'a> {
    pub budget: &'a Budget<'a>,
    /// Seconds since any fixed moment.
    pub clock: &'a dyn Fn() -> f64,
    /// Hears how far the work has got, as in "12 steps made".
    pub progress: &'a dyn Fn(fmt::Arguments),
}

/// Why there is no answer. It displays as a message that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) message: String,
    pub(crate) out_of_budget: bool,
}

impl Error {
    pub(crate) fn input(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), out_of_budget: false }
    }

    /// Whether time or memory ran out, as opposed to the input being wrong.
    pub fn is_out_of_budget(&self) -> bool {
        self.out_of_budget
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

#[doc(hidden)]
impl From<ReadError> for Error {
    fn from(error: ReadError) -> Self {
        Self::input(error)
    }
}

#[doc(hidden)]
impl From<Halt> for Error {
    fn from(halt: Halt) -> Self {
        Self { message: halt.to_string(), out_of_budget: matches!(halt, Halt::Time | Halt::Memory) }
    }
}
