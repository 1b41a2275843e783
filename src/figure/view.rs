//! How an atlas is looked at. Nothing here needs the worker.

use super::{ConeId, Point, Weight};
use std::rc::Rc;

/// What a cone's colour tells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Colouring {
    #[default]
    Visited,
    Degree,
    Size,
    Terms,
}

impl Colouring {
    pub const ALL: [Self; 4] = [Self::Visited, Self::Degree, Self::Size, Self::Terms];

    /// The name that links and the command use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Visited => "visited",
            Self::Degree => "degree",
            Self::Size => "size",
            Self::Terms => "terms",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|colouring| colouring.name() == name)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Visited => "visited",
            Self::Degree => "largest degree",
            Self::Size => "basis size",
            Self::Terms => "number of terms",
        }
    }
}

/// The direction from which a solid is seen, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    pub yaw: f64,
    pub pitch: f64,
}

impl Default for Turn {
    fn default() -> Self {
        Self { yaw: 318.0, pitch: 20.0 }
    }
}

impl Turn {
    /// The same turn away from the default, for a solid that is best seen from another side.
    pub(super) fn starting_at(self, yaw: f64, pitch: f64) -> Self {
        let start = Self::default();
        Self { yaw: self.yaw - start.yaw + yaw, pitch: self.pitch - start.pitch + pitch }
    }

    /// Follows a drag of this many pixels.
    pub fn drag(&mut self, [dx, dy]: Point) {
        self.yaw = (self.yaw + dx / 2.0).rem_euclid(360.0);
        self.pitch = (self.pitch + dy / 2.0).clamp(-90.0, 90.0);
    }
}

/// What is drawn besides the frame. A lesson adds these one by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layers {
    pub cones: bool,
    pub path: bool,
    pub legend: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Width and height in CSS pixels, which are also the scene's units.
    pub size: Point,
    /// 1 fits the whole frame.
    pub zoom: f64,
    /// The point of the unzoomed picture that is in the middle, from its middle, in units of its
    /// shorter side.
    pub centre: Point,
    /// A positive factor for each variable's axis, or nothing.
    pub lens: Vec<f64>,
    /// How many changes of basis lie behind.
    pub step: usize,
    /// Whether the next change is about to be made, or is being made.
    pub at_wall: bool,
    pub selected: Option<ConeId>,
    /// A chosen weight on the boundary of the selected cone: a point of a wall, or a vertex.
    pub point: Option<Vec<i64>>,
    pub hovered: Option<ConeId>,
    /// The normal of a wall to light, on the hovered cone, else the selected, else the current.
    pub wall: Option<Vec<i64>>,
    pub colouring: Colouring,
    /// Joins the middles of neighbouring cones.
    pub flips: bool,
    /// The corners of the faces to light as the tropical variety, if that is wanted.
    pub tropical: Option<Rc<Vec<Vec<Weight>>>>,
    /// Leaves room at the foot for the longer legend of overlaid paths.
    pub comparing: bool,
    /// In four variables, the tetrahedron instead of the slice.
    pub solid: bool,
    pub turn: Turn,
    /// Large type and thick lines.
    pub present: bool,
    /// Hides the crossings and cones after the current step, for a student to predict them.
    pub hide_ahead: bool,
    pub layers: Layers,
}

impl Default for View {
    fn default() -> Self {
        Self {
            size: [720.0, 640.0],
            zoom: 1.0,
            centre: [0.0, 0.0],
            lens: Vec::new(),
            step: 0,
            at_wall: false,
            selected: None,
            point: None,
            hovered: None,
            wall: None,
            colouring: Colouring::default(),
            flips: false,
            tropical: None,
            comparing: false,
            solid: false,
            turn: Turn::default(),
            present: false,
            hide_ahead: false,
            layers: Layers { cones: true, path: true, legend: true },
        }
    }
}

impl View {
    pub const MAX_ZOOM: f64 = 1e6;

    pub(super) fn unit(&self) -> f64 {
        self.size[0].min(self.size[1]).max(1.0)
    }

    /// Multiplies the zoom, keeping the screen point `at` where it is.
    pub fn zoom_at(&mut self, at: Point, factor: f64) {
        let zoom = (self.zoom * factor).clamp(1.0, Self::MAX_ZOOM);
        let shift = (1.0 / self.zoom - 1.0 / zoom) / self.unit();
        self.centre = [0, 1].map(|i| self.centre[i] + (at[i] - self.size[i] / 2.0) * shift);
        self.zoom = zoom;
        self.pan([0.0, 0.0]);
    }

    /// Moves the picture by this many pixels, but never out of sight.
    pub fn pan(&mut self, by: Point) {
        self.centre = [0, 1].map(|i| {
            let reach = self.size[i] / self.unit() * (0.5 - 0.5 / self.zoom.powi(2)).max(0.0);
            (self.centre[i] - by[i] / self.zoom / self.unit()).clamp(-reach, reach)
        });
    }

    /// The whole frame, without a lens.
    pub fn reset(&mut self) {
        (self.zoom, self.centre, self.lens) = (1.0, [0.0, 0.0], Vec::new());
    }
}
