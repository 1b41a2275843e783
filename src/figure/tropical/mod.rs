//! The pictures of a tropical variety: a plane curve, a solid, or a graph.

mod compose;
mod convex;
mod curve;
mod easel;
mod graph;
pub mod layout;
mod newton;
pub mod sketch;
mod space;
mod symmetric;
