//! The pictures of a fan and of the walks across it, drawn from an atlas.

pub mod atlas;
pub mod camera;
pub mod caption;
pub mod compose;
pub mod cones;
pub mod crossings;
pub mod layout;
pub mod lit;
pub mod path;
pub mod picture;
pub mod pointer;
pub mod polytope;
pub mod rail;
pub mod scale;
pub mod series;
pub mod solid;
pub mod strip;
#[cfg(test)]
mod tests;
pub mod tetrahedron;
pub mod track;
