//! The Fan view: every cone, the polytope, and the staircase.

mod cones;
mod found;
mod list;
mod polytope;
mod staircase;

pub use cones::Cones;
pub use polytope::Polytope;
pub use staircase::Staircase;
