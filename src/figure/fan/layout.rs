//! Which kind of picture a fan gets.

use crate::figure::{Atlas, View};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Ray,
    Quadrant,
    Triangle,
    Slice,
    Tetrahedron,
}

impl Layout {
    pub fn of(atlas: &Atlas, view: &View) -> Self {
        match atlas.variables() {
            0 | 1 => Self::Ray,
            2 => Self::Quadrant,
            3 => Self::Triangle,
            4 if view.solid => Self::Tetrahedron,
            _ => Self::Slice,
        }
    }
}
