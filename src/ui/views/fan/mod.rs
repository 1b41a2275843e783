//! The Fan view: every cone, the polytope, the staircase and the tropical variety.

mod cones;
mod found;
mod list;
mod polytope;
mod staircase;
mod tropical;

pub use cones::Cones;
pub use polytope::Polytope;
pub use staircase::Staircase;
pub use tropical::{tropical, verdict};
