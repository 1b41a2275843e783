//! Every picture, as a scene of plain shapes.
//!
//! `Survey` runs in the worker and turns exact cones into the pieces of an `Atlas`. All else needs
//! only that atlas and a `View`, and no engine.

mod atlas;
mod camera;
mod canvas;
mod chart;
mod cones;
mod crossings;
mod flat;
mod ink;
mod label;
mod legend;
mod path;
mod picture;
mod plane;
mod pointer;
mod polytope;
mod scene;
mod solid;
mod staircase;
mod strip;
mod survey;
mod svg;
#[cfg(test)]
mod tests;
mod tetrahedron;
mod tikz;
mod track;
mod view;

pub use atlas::{Atlas, ConeId, Frame, Region, Route, Stop, Update, Weight};
pub use chart::step_chart;
pub use ink::Ink;
pub use picture::scene;
pub use plane::{Plane, value_at};
pub use pointer::{Target, pick, snap};
pub use scene::{Form, Hook, Mark, Point, Scene, Span};
pub use solid::Solid;
pub use staircase::staircase;
pub use strip::{strip, strip_step};
pub use survey::Survey;
pub use svg::Element;
pub use track::series_ink;
pub use view::{Colouring, Turn, View};
