//! The Ideal view: questions about the ideal. What is typed in them lives in the link's keys.

mod invariants;
mod questions;

pub use invariants::Invariants;
pub use questions::{Eliminate, Solve, Split};
