//! What the page asks about a tropical variety.
//!
//! The page holds no geometry of its own. It gets the variety's `Sketch` as JSON, which it never
//! reads, and hands that back whenever it wants a picture.

use super::input::Input;
use crate::fan::Cut;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TropicalAsk {
    /// Blocks, and the sketch as a file if there is one. It is cut where the named variable, if
    /// any, is the valuation's t. The switch asks for the min convention.
    Variety(Input, String, bool),
    /// `Event::Faces`: what belongs to the variety, of this many tiles of the main picture.
    Walls(Input, Cut, usize),
    /// Blocks on the initial ideal of a weight, given with commas.
    Weight(Input, String),
    /// The same for a piece of a sketch.
    Piece(Input, Rc<str>, usize),
    /// A sketch as a file, with its yaw and pitch, the piece to light, and a weight to show.
    Picture(Rc<str>, [f64; 2], Option<usize>, Option<Vec<i64>>, Medium),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Medium {
    /// An SVG element of this size, whose pieces can be pointed at. The switch is for a projector.
    Page([f64; 2], bool),
    Svg,
    Tikz,
}
