//! Every picture, as a scene of plain shapes.
//!
//! Nothing here runs the engine. The worker sends an `Atlas`, and a `View` says how to look at it.

mod fan;
mod plot;
mod scene;
mod tropical;
mod view;

pub use fan::atlas::{Atlas, ConeId, Frame, Region, Route, Stop, Update, Weight};
pub use fan::compose::scene;
pub use fan::pointer::{Target, pick, snap};
pub use fan::rail::{Rail, Spot};
pub use fan::series::series_ink;
pub use fan::solid::{Solid, Vertex};
pub use fan::strip::{strip, strip_step};
pub use plot::case_map::{CaseMap, MapSpot};
pub use plot::chart::step_chart;
pub use plot::plane::{PlanePlot, value_at};
pub use plot::staircase::staircase;
pub use plot::weights::{Entrant, Role, WeightChart};
pub use scene::flat::dot;
pub use scene::ink::Ink;
pub use scene::label::number as short_number;
pub use scene::shapes::{Form, Hook, Mark, Point, Scene, Span};
pub use scene::svg::SvgElement;
pub use tropical::layout::lay_out;
pub use tropical::sketch::{Sketch, SketchKind, SketchPiece, Triple};
pub use view::{Colouring, Layers, Turn, View};
