//! How each algorithm's walk is told apart, and what kind of path it has.

use crate::figure::{Ink, Route, Stop};
use crate::walk::Algorithm;

fn rank(algorithm: Algorithm) -> usize {
    Algorithm::ALL.iter().position(|&other| other == algorithm).unwrap_or(0)
}

pub fn series_ink(algorithm: Algorithm) -> Ink {
    Ink::Series(rank(algorithm))
}

/// Tells the algorithms apart without colour.
pub fn series_dash(algorithm: Algorithm) -> Option<[f64; 2]> {
    let dashes = [[6.0, 4.5], [0.5, 4.5], [13.0, 5.0], [3.0, 7.5]];
    rank(algorithm).checked_sub(1).map(|index| dashes[index % dashes.len()])
}

impl Stop {
    /// Whether it was entered through a face smaller than a facet: a vertex, in the triangle.
    pub fn passes_vertex(&self) -> bool {
        self.weight.as_ref().is_some_and(|weight| weight.0.len() > 2) && self.facet.is_none()
    }
}

impl Route {
    /// Whether the basis is converted in one go, with no path between the two cones.
    pub fn jumps(&self) -> bool {
        self.stops.get(1).is_some_and(|stop| stop.weight.is_none() && stop.facet.is_none())
    }

    pub fn is_spread(&self) -> bool {
        let planar = self.stops.first().and_then(|stop| stop.region.corners.first());
        planar.is_some_and(|corner| corner.0.len() > 2)
            && !self.jumps()
            && self.stops.iter().skip(1).any(|stop| !stop.on_segment)
    }

    /// Whether a spread-out path visits a cone that has no area in the slice.
    pub fn leaves_plane(&self) -> bool {
        self.is_spread() && self.stops.iter().any(|stop| !stop.region.tile)
    }
}
