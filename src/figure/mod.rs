//! Every picture, as a scene of plain shapes.

mod atlas;
mod ink;
mod scene;
mod svg;
mod view;

pub use atlas::{Atlas, ConeId, Frame, Region, Route, Stop, Update, Weight};
pub use ink::Ink;
pub use scene::{Form, Hook, Mark, Point, Scene, Span};
pub use svg::Element;
pub use view::{Colouring, Turn, View};
