//! The pictures of a fan and of the walks across it, drawn from an atlas.

pub mod atlas;
pub mod camera;
pub mod cones;
pub mod crossings;
pub mod path;
pub mod picture;
pub mod pointer;
pub mod polytope;
pub mod solid;
pub mod strip;
#[cfg(test)]
mod tests;
pub mod tetrahedron;
pub mod track;
