//! The numbered crossings: a badge on the path where there is room, and else a dot whose badge
//! stands aside on a leader. A ring marks one at which several walls are crossed at once.

use super::picture::Picture;
use super::track::Track;
use crate::figure::scene::flat::{along, direction, distance, turned};
use crate::figure::scene::label::{extent, half_size, plain};
use crate::figure::{Form, Hook, Ink, Mark, Point, Route};

/// More badges on leaders than about this many only crowd the picture.
const MOST_LEADERS: usize = 6;

/// The point of the drawn path at which a wall is crossed.
#[derive(Clone, Copy)]
pub struct Waypoint {
    pub step: usize,
    pub at: Point,
    /// The direction of the path there.
    pub forward: Point,
    pub ringed: bool,
}

impl Waypoint {
    pub fn all(track: &Track, route: &Route) -> Vec<Self> {
        let crossing = |(step, at): (usize, Point)| {
            let (before, after) = (track.legs[step - 1][0], track.legs[step][1]);
            let ringed = route.stops[step].passes_vertex();
            Self { step, at, forward: direction(before, after), ringed }
        };
        track.crossings().map(crossing).collect()
    }
}

/// Of many crossings, those with round numbers and the last.
pub fn milestones(crossings: &[Waypoint]) -> impl Iterator<Item = &Waypoint> {
    let mut strides = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
    let stride = strides.find(|stride| crossings.len() / stride <= MOST_LEADERS).unwrap_or(1);
    let last = crossings.last().map(|crossing| crossing.step);
    crossings.iter().rev().filter(move |it| it.step % stride == 0 || Some(it.step) == last)
}

impl Picture<'_> {
    fn badge_radius(&self, step: usize) -> f64 {
        (half_size(&plain(step.to_string()), 11.0 * self.k)[0] + 1.5 * self.k).max(8.5 * self.k)
    }

    /// Crossings that lie behind are filled.
    fn disc(&self, step: usize, at: Point, radius: f64, ink: Ink) -> Mark {
        let face = if step <= self.step { ink } else { Ink::Paper };
        Form::Disc(at, radius).fill(face).stroke(ink, 1.4 * self.k)
    }

    fn badge(&mut self, step: usize, at: Point, ink: Ink) -> [Mark; 2] {
        let radius = self.badge_radius(step);
        self.room.take(extent(at, [radius; 2]));
        self.badges.push((step, at));
        let figure = if step <= self.step { Ink::Paper } else { ink };
        let number = Form::Text(at, plain(step.to_string()), 11.0 * self.k).fill(figure);
        [self.disc(step, at, radius, ink), number]
    }

    /// The ring round a mark of this radius, or round σ or τ if the crossing is there.
    pub fn ring(&mut self, crossing: &Waypoint, radius: f64, ink: Ink) -> Option<Mark> {
        let (k, at) = (self.k, crossing.at);
        let at_an_end = self.ends().iter().any(|&end| distance(end, at) < 3.0 * k);
        let radius = if at_an_end { 7.0 * k } else { radius } + 3.5 * k;
        crossing.ringed.then(|| {
            self.room.take(extent(at, [radius; 2]));
            Form::Disc(at, radius).stroke(ink, 2.0 * k)
        })
    }

    /// The marks on the path itself, and the crossings that are left without a number.
    pub fn mark_crossings(&mut self) -> (Vec<Mark>, Vec<Waypoint>) {
        let (k, all) = (self.k, Waypoint::all(&self.track, &self.atlas.route));
        let (mut marks, mut dots, mut radii) = (Vec::new(), Vec::new(), Vec::new());
        for (index, crossing @ &Waypoint { step, at, .. }) in all.iter().enumerate() {
            let (radius, hook) = (self.badge_radius(step), Hook::Crossing(step));
            let beside = [index.checked_sub(1), Some(index + 1)].map(|index| all.get(index?));
            let alone = beside.iter().flatten().all(|it| distance(it.at, at) > 1.8 * radius)
                && self.ends().iter().all(|&end| distance(end, at) > radius + 7.0 * k);
            if alone && self.room.is_vacant(extent(at, [0.8 * radius; 2])) {
                let [disc, number] = self.badge(step, at, Ink::Path);
                marks.extend([disc.hook(hook), number]);
                radii.push(radius);
            } else {
                let radius = if step == self.step { 4.2 } else { 2.7 } * k;
                marks.push(self.disc(step, at, radius, Ink::Path).hook(hook));
                radii.push(radius);
                dots.push(*crossing);
            }
        }
        // A ring on each of a long walk's steps would hide the path.
        for (crossing, radius) in all.iter().zip(radii) {
            if all.len() <= 12 || radius > 5.0 * k || crossing.step == self.step {
                marks.extend(self.ring(crossing, radius, Ink::Facet));
            }
        }
        (marks, dots)
    }

    /// Stands a crossing's badge beside the path, as near and as square to it as there is room for.
    pub fn call_out(&mut self, &Waypoint { step, at, forward, ringed }: &Waypoint, ink: Ink) {
        let (k, radius) = (self.k, self.badge_radius(step));
        let angles = [90.0, -90.0, 60.0, -60.0, 120.0, -120.0, 30.0, -30.0, 150.0, -150.0];
        let rays = [16.0, 28.0, 42.0].into_iter().flat_map(|length| {
            angles.map(|angle| (turned(forward, angle), (length + 3.0 * f64::from(ringed)) * k))
        });
        let fits = |&(ray, length): &(Point, f64)| {
            self.room.is_clear(extent(along(at, ray, length + radius), [radius + k; 2]))
                && self.room.lets_through([15.0 * k, length].map(|far| along(at, ray, far)))
        };
        let visible = self.room.is_in_window(at);
        let Some((ray, length)) = rays.filter(|_| visible).find(fits) else { return };
        let at_an_end = self.ends().iter().any(|&end| distance(end, at) < 3.0 * k);
        let start = if at_an_end { 7.0 } else { 3.0 } * k;
        let leader = [start, length].map(|far| along(at, ray, far));
        self.room.avoid(&leader);
        self.marks.push(Form::line(leader).stroke(ink, k));
        let badge = self.badge(step, along(at, ray, length + radius), ink);
        self.marks.extend(badge);
    }
}
