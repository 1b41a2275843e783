//! A tropical variety in the coordinates in which it is drawn.

use serde::{Deserialize, Serialize};

/// In the plane and in a graph, the last coordinate is 0.
pub type Triple = [f64; 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SketchKind {
    Plane,
    Space,
    /// The coordinates are those of a layout, and mean nothing.
    Graph,
}

/// One piece of the picture: the convex hull of its corners, carried along its directions.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SketchPiece {
    /// What a reader would call it, as in "An edge of multiplicity 2".
    pub title: String,
    /// The decimal entries of a weight inside it, for every variable, with the largest leading.
    pub weight: Vec<String>,
    /// The same for the reader: in the chosen convention, and scaled so that t weighs ∓1.
    pub shown_weight: String,
    /// As it is drawn. In the plane, those of dimension 2 are the regions around the curve.
    pub dimension: usize,
    /// Only a maximal piece has one.
    pub multiplicity: Option<u64>,
    pub corners: Vec<Triple>,
    pub directions: Vec<Triple>,
    /// A short formula to write at its end.
    pub label: String,
    /// The indices of the `terms` that lead on it.
    pub dual: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    pub kind: SketchKind,
    /// The variables whose weights are the coordinates.
    pub axes: Vec<String>,
    pub pieces: Vec<SketchPiece>,
    /// For a plane curve with one equation, its exponents in the two `axes`.
    pub terms: Vec<[u32; 2]>,
    /// Whether the coordinates are the main picture's weights, uncut and with their own signs.
    pub holds_fan: bool,
    /// How to read the picture. They stand at its foot.
    pub notes: Vec<String>,
    pub description: String,
}
