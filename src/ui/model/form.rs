//! The ways to write a problem. All but equations live in keys of the link, and a worker builds
//! their ideal.

use super::state::State;
use crate::answer::Question;
use crate::worker::Ask;

/// A text that lives in a key of the link, and shows an example until something is typed.
#[derive(Clone, Copy)]
pub struct KeyText {
    pub key: &'static str,
    pub label: &'static str,
    pub example: &'static str,
}

pub const MAP: KeyText = KeyText {
    key: "map",
    label: "Coordinates, in terms of parameters",
    example: "x = 3t/(1 + t^3)\ny = 3t^2/(1 + t^3)",
};
pub const WEIGHTS: KeyText =
    KeyText { key: "weights", label: "Sizes of the items", example: "5, 12, 20" };
pub const TOTAL: KeyText = KeyText { key: "total", label: "Total to reach", example: "43" };
pub const COSTS: KeyText = KeyText { key: "costs", label: "Costs to minimise", example: "" };
pub const MATRIX: KeyText =
    KeyText { key: "matrix", label: "Integer matrix, one row a line", example: "1 1 1 1\n0 1 2 3" };

impl KeyText {
    /// A link has no empty keys, so one space stands for an example that was deleted.
    const DELETED: &str = " ";

    pub fn value(self, state: &State) -> String {
        match state.key(self.key) {
            "" => self.example.into(),
            Self::DELETED if !self.example.is_empty() => String::new(),
            typed => typed.into(),
        }
    }

    /// What the key holds once `typed` is in the field.
    pub fn stored(self, typed: String) -> String {
        if typed.is_empty() && !self.example.is_empty() { Self::DELETED.into() } else { typed }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProblemForm {
    Equations,
    Parametrisation,
    Knapsack,
    Matrix,
}

impl ProblemForm {
    pub const ALL: [Self; 4] =
        [Self::Equations, Self::Parametrisation, Self::Knapsack, Self::Matrix];

    /// The value of the link's `form` key.
    pub fn key(self) -> &'static str {
        ["", "map", "knapsack", "matrix"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Equations", "Parametrisation", "Knapsack", "Matrix (toric ideal)"][self as usize]
    }

    pub fn of(state: &State) -> Self {
        let named = Self::ALL.into_iter().find(|form| form.key() == state.key("form"));
        named.unwrap_or(Self::Equations)
    }

    /// The question whose answer holds the ideal.
    pub fn ask(self, state: &State) -> Option<Ask> {
        let line = |it: KeyText| format!("{}: {}\n", it.key, it.value(state).replace(';', ","));
        let (text, question) = match self {
            Self::Equations => return None,
            Self::Parametrisation => (MAP.value(state), Question::Implicitize {}),
            Self::Knapsack => ([WEIGHTS, TOTAL, COSTS].map(line).concat(), Question::Knapsack {}),
            Self::Matrix => (MATRIX.value(state), Question::Toric {}),
        };
        Some(Ask::Text(text, question))
    }
}
