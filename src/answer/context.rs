//! What every answer is lent, and why there may be none.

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
        error.halt.clone().map_or_else(|| Self::input(error), Self::from)
    }
}

#[doc(hidden)]
impl From<Halt> for Error {
    fn from(halt: Halt) -> Self {
        Self { message: halt.to_string(), out_of_budget: matches!(halt, Halt::Time | Halt::Memory) }
    }
}

/// An error in a short text of its own, where a line number would point into the wrong one.
pub fn within(what: &str) -> impl Fn(ReadError) -> Error {
    move |error| {
        let fix = error.suggestion.map_or(String::new(), |fix| format!(". {fix}"));
        Error::input(format_args!("in {what}, at column {}: {}{fix}", error.column, error.message))
    }
}
