//! Tropical varieties for the trivial valuation: the weights whose initial ideals hold no monomial.
//! `whole.rs` chooses the method, and docs/tropical.md says why the answer is whole.

mod cell;
mod curve;
mod degree;
mod faces;
mod hypersurface;
mod laurent;
mod multiplicity;
mod orbits;
mod pieces;
mod prevariety;
mod projective;
mod pruning;
mod start;
#[cfg(test)]
mod tests;
mod traversal;
#[cfg(test)]
mod twin;
mod variety;
mod weight;
mod whole;

pub use prevariety::prevariety;
pub use variety::{TropicalCone, TropicalVariety};
pub use weight::{InitialIdeal, initial_ideal};
pub use whole::tropical_variety;
