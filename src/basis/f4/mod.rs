//! Bases from generators: Faugère's F4, and its variants for special ideals.

pub mod homogeneous;
mod lead_tree;
pub mod pairs;
pub mod rounds;
pub mod toric;
