//! The Ideal view: questions about the ideal. What is typed in them lives in the link's keys.

mod cases;
mod invariants;
mod questions;

pub use cases::Cases;
pub use invariants::Invariants;
pub use questions::{Eliminate, Solve, Split};
