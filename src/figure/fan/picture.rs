//! The main picture, layer by layer: cones, walls, paths, then labels in order of importance.

use super::camera::{Camera, Layout};
use super::track::{Track, series_dash, series_ink};
use crate::figure::scene::label::{self, Room, counted};
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Atlas, Colouring, Ink, Mark, Point, Region, Route, Scene, Stop, View};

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

/// The fan with its walk. With `overlays`, their paths are drawn in place of the atlas's own.
pub fn scene(atlas: &Atlas, overlays: &[Route], view: &View) -> Scene {
    if atlas.frame.corners.is_empty() {
        return Scene { size: view.size, ..Scene::default() };
    }
    let mut picture = Picture::new(atlas, view);
    let (legend, foot) = legend(atlas, overlays, view).draw(view);
    picture.room.take([[0.0, view.size[1] - foot], view.size]);
    if !overlays.is_empty() {
        (picture.stops, picture.step) = (&[], usize::MAX);
    }
    match picture.camera.layout {
        Layout::Tetrahedron => picture.draw_tetrahedron(),
        _ => picture.draw_cones(),
    }
    if view.flips {
        picture.draw_flips();
    }
    picture.draw_choice();
    match overlays {
        [] => picture.draw_walk(),
        _ => picture.draw_overlays(overlays),
    }
    picture.name_cones();
    let mut scene =
        Scene { size: view.size, description: describe(atlas, view), marks: picture.marks };
    scene.crop();
    scene.marks.extend(legend);
    scene
}

/// Equal ranges of a measure of the bases, one for each colour of the ramp.
pub struct Scale {
    colouring: Colouring,
    least: u64,
    most: u64,
}

impl Scale {
    pub fn new<'a>(
        regions: impl Iterator<Item = &'a Region>,
        colouring: Colouring,
    ) -> Option<Self> {
        let values = Vec::from_iter(regions.filter_map(|region| colouring.value(region)));
        Some(Self { colouring, least: *values.iter().min()?, most: *values.iter().max()? })
    }

    fn stride(&self) -> u64 {
        (self.most - self.least) / Ink::RAMP as u64 + 1
    }

    fn ink_of(&self, value: u64) -> Ink {
        let (level, top) =
            ((value - self.least) / self.stride(), (self.most - self.least) / self.stride());
        Ink::Ramp((level * (Ink::RAMP as u64 - 1) / top.max(2)) as usize)
    }

    pub fn ink(&self, region: &Region) -> Ink {
        self.colouring.value(region).map_or(Ink::Cone, |value| self.ink_of(value))
    }

    fn explain(&self, legend: &mut Legend) {
        legend.key(Sample::Nothing, format!("{}:", self.colouring.title()));
        let lows = (0..).map(|level| self.least + level * self.stride());
        for low in lows.take_while(|&low| low <= self.most) {
            let high = (low + self.stride() - 1).min(self.most);
            let range = if low == high { low.to_string() } else { format!("{low}–{high}") };
            legend.key(Sample::Area(self.ink_of(low)), range);
        }
    }
}

impl Colouring {
    pub fn value(self, region: &Region) -> Option<u64> {
        match self {
            Self::Visited => None,
            Self::Degree => Some(region.degree),
            Self::Size => Some(region.leads.len() as u64),
            Self::Terms => Some(region.terms as u64),
        }
    }
}

fn summary(atlas: &Atlas) -> String {
    let cones = counted(atlas.regions().filter(|region| region.tile).count(), "cone");
    let place = if atlas.variables() > 3 { " in this slice" } else { "" };
    format!("{cones}{place}{}", if atlas.complete { "" } else { " so far" })
}

pub fn legend(atlas: &Atlas, overlays: &[Route], view: &View) -> Legend {
    let (mut legend, layout) = (Legend::default(), Layout::of(atlas, view));
    legend.key(Sample::Nothing, summary(atlas));
    match Scale::new(atlas.regions(), view.colouring) {
        Some(scale) => scale.explain(&mut legend),
        None if overlays.is_empty() => {
            legend.key(Sample::Area(Ink::Current), "current");
            legend.key(Sample::Area(Ink::Visited), "on the path");
            if !atlas.route.jumps() {
                legend.key(Sample::Line(Ink::Facet, None), "crossed");
            }
            if layout == Layout::Tetrahedron {
                legend.key(Sample::Area(Ink::Plane), "slice");
            }
        }
        None => {}
    }
    if view.flips {
        let text = if atlas.variables() > 3 { "neighbours in the slice" } else { "flips" };
        legend.key(Sample::Line(Ink::FLIP, None), text);
    }
    let own = overlays.is_empty().then_some(&atlas.route);
    for route in overlays {
        let changes = counted(route.stops.len().saturating_sub(1), "change");
        let spread = if route.is_spread() { ", spread out" } else { "" };
        let sample = Sample::Line(series_ink(route.algorithm), series_dash(route.algorithm));
        legend.key(sample, format!("{}: {changes}{spread}", route.algorithm.name()));
    }
    if own.into_iter().chain(overlays).any(|route| route.stops.iter().any(Stop::passes_vertex)) {
        let ink = if own.is_some() { Ink::Facet } else { Ink::Muted };
        let triangle = layout == Layout::Triangle;
        legend.key(
            Sample::Ring(ink),
            if triangle { "through a vertex" } else { "several walls at once" },
        );
    }
    let mut note = |wanted: bool, text: &str| legend.notes.extend(wanted.then(|| text.into()));
    note(own.is_some_and(Route::is_spread), "The path is spread out: same cones, same facets.");
    note(own.is_some_and(Route::jumps), "This algorithm jumps to the target. It follows no path.");
    note(!view.lens.is_empty(), "Lens on: the axes are rescaled.");
    if layout == Layout::Slice {
        let leaves = own.into_iter().chain(overlays).any(Route::leaves_plane);
        let followed = own.filter(|route| !route.jumps());
        let grazes = followed.is_some_and(|route| route.stops.iter().any(|stop| !stop.region.tile));
        note(leaves && own.is_some(), "The walk leaves this plane. Dots show its shadow there.");
        note(leaves && own.is_none(), "A walk that leaves this plane is shown by its shadow.");
        note(grazes && !leaves, "Some visited cones only touch this plane.");
        note(atlas.tied, "The plane lies in a wall. The target order breaks ties.");
        legend.notes.extend(atlas.frame.note.clone());
    }
    legend
}

fn describe(atlas: &Atlas, view: &View) -> String {
    let (frame, stops) = (&atlas.frame, &atlas.route.stops);
    let mut text = format!(
        "The Gröbner fan in {}: {}. The walk goes from σ = {} to τ = {}",
        frame.names.join(", "),
        summary(atlas),
        label::weight(&frame.sigma),
        label::weight(&frame.tau),
    );
    if !view.hide_ahead {
        text += &format!(" with {} of basis", counted(stops.len().saturating_sub(1), "change"));
    }
    if let Some(stop) = atlas.stop(view.step) {
        let entered = stop.weight.as_ref().map(|w| format!(", entered at {},", label::weight(w)));
        let generators = counted(stop.region.leads.len(), "element");
        text += &format!(
            ". The current cone{} has a basis of {generators}",
            entered.unwrap_or_default()
        );
    }
    text + "."
}
