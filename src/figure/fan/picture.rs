//! The main picture while it is being drawn.

use super::camera::Camera;
use super::track::Track;
use crate::figure::scene::label::Room;
use crate::figure::{Atlas, Mark, Point, Region, Stop, View};

/// What every layer draws from, and on.
pub struct Picture<'a> {
    pub atlas: &'a Atlas,
    pub view: &'a View,
    pub camera: Camera,
    /// The stops that may be shown.
    pub stops: &'a [Stop],
    /// The index of the current one.
    pub step: usize,
    pub track: Track,
    /// The factor on sizes.
    pub k: f64,
    pub room: Room,
    pub marks: Vec<Mark>,
    /// Where each crossing's number stands.
    pub badges: Vec<(usize, Point)>,
}

impl<'a> Picture<'a> {
    pub fn new(atlas: &'a Atlas, view: &'a View) -> Self {
        let camera = Camera::new(atlas, view);
        let all = &atlas.route.stops;
        let step = view.step.min(all.len().saturating_sub(1));
        let stops = &all[..if view.hide_ahead { all.len().min(step + 1) } else { all.len() }];
        let track = Track::new(&atlas.route, stops.len(), &atlas.frame, &camera, 0);
        let (room, marks, badges) = (Room::new(camera.window), Vec::new(), Vec::new());
        Self { atlas, view, camera, stops, step, track, k: view.scale(), room, marks, badges }
    }

    /// σ and τ on the screen.
    pub fn ends(&self) -> [Point; 2] {
        [&self.atlas.frame.sigma, &self.atlas.frame.tau].map(|weight| self.camera.point(weight))
    }

    pub fn current(&self) -> Option<&'a Region> {
        self.stops.get(self.step).map(|stop| &stop.region)
    }
}
