//! What the worker sends for the main picture, and the page keeps.

use crate::walk::Algorithm;
use serde::{Deserialize, Serialize};

/// A weight as it is drawn: the primitive integer vector itself while every entry is below 2^53,
/// and a scaled copy beyond.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Weight(pub Vec<f64>);

impl Weight {
    /// The entries, if they are exact.
    pub fn whole(&self) -> Option<Vec<i64>> {
        let exact = |&entry: &f64| (entry.abs() < 2f64.powi(53)).then_some(entry as i64);
        self.0.iter().map(exact).collect()
    }

    /// The multiple that lies in the simplex.
    pub fn in_simplex(&self) -> Vec<f64> {
        let sum: f64 = self.0.iter().sum();
        self.0.iter().map(|entry| entry / sum).collect()
    }
}

/// A digest of a cone's initial ideal, so it is the same in every run and can go in a link.
/// It is below 2^52, which JavaScript holds exactly.
pub type ConeId = u64;

/// One Gröbner cone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub id: ConeId,
    /// The minimal generators of the initial ideal.
    pub leads: Vec<Vec<u32>>,
    /// The largest total degree in the basis.
    pub degree: u64,
    pub terms: usize,
    /// The corners, in order, of the cone's cut with the frame: perhaps two, one or none.
    pub corners: Vec<Weight>,
    /// For a tile, the inner normal of the side that starts at each corner. It is empty where the
    /// side lies on the frame's boundary.
    pub walls: Vec<Vec<f64>>,
    /// Whether the cut is one of the pieces that tile the frame.
    pub tile: bool,
    /// Decimal entries of a weight that, with ties broken by the target order, selects this cone.
    /// Empty for a visited cone that is no tile: its step gives its basis.
    pub inside: Vec<String>,
    /// The faces of a visited cone in four variables, each with its corners in order.
    pub faces: Vec<Vec<Weight>>,
}

impl Region {
    /// The sides of a tile that have a cone behind them, each with its corners and its normal.
    pub fn sides(&self) -> impl Iterator<Item = (Vec<Weight>, &[f64])> {
        let count = self.corners.len();
        let side =
            move |i: usize| (i..i + count.min(3) - 1).map(move |j| self.corners[j % count].clone());
        let inner = self.walls.iter().enumerate().filter(|(_, normal)| !normal.is_empty());
        inner.map(move |(i, normal)| (side(i).collect(), normal.as_slice()))
    }
}

/// The part of the simplex that is drawn: all of it up to three variables, else a plane's cut.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub names: Vec<String>,
    pub corners: Vec<Weight>,
    pub sigma: Weight,
    pub tau: Weight,
    /// The weight that spans the plane with σ and τ, from four variables on.
    pub third: Option<Weight>,
    /// How a degenerate choice of plane was settled.
    pub note: Option<String>,
}

/// A cone on a walk, and how the walk came into it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    /// The index of the `Visit` that entered it.
    pub visit: usize,
    pub region: Region,
    /// The weight at which it was entered. The start and the generic walk have none.
    pub weight: Option<Weight>,
    /// The inner normal of the facet through which the cone before was left.
    pub facet: Option<Vec<f64>>,
    /// Whether that weight lies on the segment from σ to τ.
    pub on_segment: bool,
    pub holds_tau: bool,
    /// The entries of the cone's bounding vectors, by which the worker can cut it with another
    /// plane. They are left out where there is no other plane, or no room for them.
    pub bounds: Option<String>,
}

/// The cones of one walk. `stops[k]` is the cone after k changes of basis.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub algorithm: Algorithm,
    pub stops: Vec<Stop>,
}

/// One piece of an atlas.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Update {
    /// Starts afresh.
    Frame(Frame, Algorithm),
    /// Drops the stops entered by this visit or a later one, then adds the stop if there is one.
    Visit(usize, Option<Box<Stop>>),
    Tiles(Vec<Region>),
    /// The plane lies inside a wall, so the target order chose between cones.
    Tied,
    /// The tiles cover the frame.
    Complete,
}

/// All that is known so far of one fan's picture: the frame that is drawn, the cones that the walk
/// visited, and the other cones that tile the frame. It grows by `Update`s, and holds no polynomial.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Atlas {
    pub frame: Frame,
    pub route: Route,
    /// The tiles found around the route. They may repeat the route's own.
    pub tiles: Vec<Region>,
    pub tied: bool,
    pub complete: bool,
}

impl Atlas {
    pub fn apply(&mut self, update: Update) {
        match update {
            Update::Frame(frame, algorithm) => {
                let route = Route { algorithm, stops: Vec::new() };
                *self = Self { frame, route, ..Self::default() };
            }
            Update::Visit(index, stop) => {
                let stops = &mut self.route.stops;
                stops.truncate(stops.partition_point(|stop| stop.visit < index));
                stops.extend(stop.map(|stop| *stop));
            }
            Update::Tiles(tiles) => self.tiles.extend(tiles),
            Update::Tied => self.tied = true,
            Update::Complete => self.complete = true,
        }
    }

    pub fn variables(&self) -> usize {
        self.frame.names.len()
    }

    /// The stop after this many changes, or the last one.
    pub fn stop(&self, step: usize) -> Option<&Stop> {
        self.route.stops.get(step).or(self.route.stops.last())
    }

    /// Every known cone once, the route's first.
    pub fn regions(&self) -> impl Iterator<Item = &Region> {
        let mut seen = rustc_hash::FxHashSet::default();
        let visited = self.route.stops.iter().map(|stop| &stop.region);
        visited.chain(&self.tiles).filter(move |region| seen.insert(region.id))
    }

    pub fn region(&self, id: ConeId) -> Option<&Region> {
        let visited = self.route.stops.iter().map(|stop| &stop.region);
        visited.chain(&self.tiles).find(|region| region.id == id)
    }
}
