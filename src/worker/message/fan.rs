//! The whole fan, as the page asks about it.

use crate::figure::{ConeId, Solid};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Wanted {
    List,
    /// Answered by `Event::Element`s.
    Universal,
    Polytope,
    /// Answered by `Event::File`.
    Gfan,
}

/// The list shows the bases themselves while it has no more rows than this.
pub const ROWS_WITH_BASES: usize = 64;

/// One cone of the list, which stands for its orbit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConeRow {
    pub id: ConeId,
    /// A weight in its interior, as it would be typed.
    pub inside: String,
    /// Sent for the first rows, if it is short.
    pub basis: Option<Vec<String>>,
    pub leads: Vec<String>,
    pub degree: u64,
    pub terms: usize,
    pub orbit: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FanSummary {
    Rows(Vec<ConeRow>),
    /// The list is complete, and these pairs of rows share a wall.
    Flips(Vec<[usize; 2]>),
    Faces(Vec<u64>),
    Polytope(Box<Solid>),
    /// The variables' names in the file, where gfan would misread their own.
    Renamed(String),
}
