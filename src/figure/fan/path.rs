//! The picture's walk: crossed facets, the directed path and its ends.

use super::crossings::{Waypoint, milestones};
use super::layout::Layout;
use super::picture::Picture;
use super::series::{series_dash, series_ink};
use super::track::Track;
use crate::algebra::CompactSort;
use crate::figure::scene::flat::{along, clip_segment, direction, distance, mix};
use crate::figure::scene::label::{extent, plain};
use crate::figure::{Form, Hook, Ink, Mark, Point, Route, Span};

pub const DOTS: [f64; 2] = [0.1, 5.5];

pub fn arrowhead(at: Point, forward: Point, size: f64, ink: Ink) -> Mark {
    let (back, across) = (along(at, forward, -0.8 * size), [-forward[1], forward[0]]);
    let wing = |side: f64| along(back, across, 0.72 * size * side);
    let corners =
        vec![along(at, forward, size), wing(1.0), along(at, forward, -0.4 * size), wing(-1.0)];
    Form::Polygon(corners).fill(ink)
}

impl Picture<'_> {
    /// The walls on the path. Those ahead are paler, and the one in hand is the boldest.
    fn draw_doors(&mut self) {
        let (k, many) = (self.k, self.stops.len() > 12);
        let bold = self.step + usize::from(self.view.at_wall);
        for (step, door) in (1..).zip(&self.track.doors) {
            let (outline, last) = (self.camera.outline(door), step == bold);
            let width = k * if last { 3.4 } else { [2.0, 1.2][usize::from(many)] };
            let opacity = if step > bold { 0.6 } else { 1.0 };
            let face = Form::Polygon(outline.clone());
            match outline.len() {
                0 | 1 => {}
                // A wall's colour then tells whether it belongs to the variety.
                2 if self.view.tropical.is_some() => {}
                // Translucent orange straight over blue would be grey.
                2 => self.marks.extend([
                    Form::line(outline.clone()).stroke(Ink::Paper, width),
                    Form::line(outline).stroke(Ink::Facet, width).opacity(opacity),
                ]),
                _ if last => self.marks.extend([
                    face.clone().fill(Ink::Paper).opacity(0.78),
                    face.fill(Ink::Facet).opacity(0.3).stroke(Ink::Facet, 2.0 * k),
                ]),
                _ => self.marks.push(face.stroke(Ink::Facet, k).opacity(0.7 * opacity)),
            }
        }
    }

    pub fn draw_walk(&mut self) {
        let (k, route) = (self.k, &self.atlas.route);
        let dots = DOTS.map(|length| length * k);
        if !route.jumps() && self.view.layers.cones {
            self.draw_doors();
        }
        let line = self.track.line();
        let sliced = self.camera.layout == Layout::Slice && route.is_spread();
        let legs = |shadows: bool| {
            let legs = self.track.legs.iter().zip(self.stops);
            let is_shadow = |tile: bool| route.jumps() || (sliced && !tile);
            let chosen = legs.filter(|(_, stop)| is_shadow(stop.region.tile) == shadows);
            Vec::from_iter(chosen.map(|(leg, _)| leg.clone()))
        };
        let (solid, mut dotted) = (legs(false), legs(true));
        dotted.extend(self.track.rest.map(Vec::from));
        self.marks.push(
            Form::line(line.clone()).stroke(Ink::Paper, 5.5 * k).opacity(0.7).hook(Hook::Path),
        );
        self.marks.push(Form::Lines(solid).stroke(Ink::Path, 2.4 * k));
        self.marks.push(Form::Lines(dotted).stroke(Ink::Path, 2.4 * k).dash(dots));
        self.room.avoid(&line);
        self.track.rest.inspect(|rest| self.room.avoid(rest));
        let (crossings, dots) =
            if self.view.layers.cones { self.mark_crossings() } else { Default::default() };
        self.reserve_ends();
        self.point_the_way(&line, Ink::Path, 6.5);
        self.marks.extend(crossings);
        self.draw_ends(&line);
        let step = self.step;
        let others = milestones(&dots).filter(|dot| dot.step != step && !self.view.is_small());
        let others = Vec::from_iter(others);
        for dot in dots.iter().filter(|dot| dot.step == step).chain(others) {
            self.call_out(dot, Ink::Path);
        }
    }

    /// Each algorithm's path in its own colour, with the number of its last crossing.
    pub fn draw_overlays(&mut self, overlays: &[Route]) {
        let (k, mut numbered) = (self.k, Vec::new());
        self.reserve_ends();
        for (index, route) in overlays.iter().enumerate() {
            let kind = |route: &Route| (route.jumps(), route.is_spread());
            let lane = overlays[..index].iter().filter(|other| kind(other) == kind(route)).count();
            let track = Track::new(route, usize::MAX, &self.atlas.frame, &self.camera, lane);
            let (line, ink) = (track.line(), series_ink(route.algorithm));
            let dash = series_dash(route.algorithm).map(|dash| dash.map(|length| length * k));
            // Walks on the segment itself share it, so the first is wide enough to show beneath.
            let (width, radius) = match (kind(route), lane) {
                ((true, _), _) => (1.4, 0.0),
                ((_, false), 0) => (4.0, 5.5 * k),
                ((_, false), _) => (1.6, 3.0 * k),
                _ => (2.0, 3.2 * k),
            };
            let path = Form::line(line.clone()).stroke(ink, width * k).dash(dash);
            self.marks.push(path.hook(Hook::Overlay(route.algorithm.name())));
            self.room.avoid(&line);
            let crossings = if route.jumps() { Vec::new() } else { Waypoint::all(&track, route) };
            for crossing in &crossings {
                self.marks.push(Form::Disc(crossing.at, radius).fill(ink).stroke(Ink::Paper, k));
                let ring = (lane == 0).then(|| self.ring(crossing, radius, ink));
                self.marks.extend(ring.flatten());
            }
            if lane == 0 || route.is_spread() {
                self.point_the_way(&line, ink, 4.5 + width);
            }
            // The legend counts the changes too, and many badges would pile up at τ.
            let most = if overlays.len() > 2 { 0 } else { usize::MAX };
            numbered.extend(milestones(&crossings).take(most).map(|&crossing| (crossing, ink)));
        }
        self.draw_ends(&self.ends());
        numbered.iter().for_each(|(crossing, ink)| self.call_out(crossing, *ink));
    }

    pub fn reserve_ends(&mut self) {
        self.ends().iter().for_each(|&end| self.room.take(extent(end, [9.0 * self.k; 2])));
    }

    /// Arrowheads on the longest visible pieces of a path.
    fn point_the_way(&mut self, line: &[Point], ink: Ink, size: f64) {
        let pieces = line.windows(2).filter_map(|p| clip_segment([p[0], p[1]], self.camera.window));
        let mut pieces = Vec::from_iter(pieces);
        pieces.compact_sort_by(|p, q| distance(q[0], q[1]).total_cmp(&distance(p[0], p[1])));
        for (rank, [a, b]) in pieces.into_iter().take(3).enumerate() {
            let (at, size) = (mix(a, b, 0.5), size * self.k);
            let least = if rank == 0 { 12.0 } else { 44.0 } * self.k;
            if distance(a, b) > least && self.room.is_vacant(extent(at, [0.6 * size; 2])) {
                self.room.take(extent(at, [size; 2]));
                self.marks.push(arrowhead(at, direction(a, b), size, ink));
            }
        }
    }

    /// σ is a ring and τ a bull's eye, each named on the side away from the path.
    fn draw_ends(&mut self, line: &[Point]) {
        let (k, [sigma, tau]) = (self.k, self.ends());
        for (at, hook) in [(sigma, Hook::Sigma), (tau, Hook::Tau)] {
            self.marks.push(
                Form::Disc(at, 6.0 * k).fill(Ink::Paper).stroke(Ink::Text, 2.0 * k).hook(hook),
            );
        }
        self.marks.push(Form::Disc(tau, 2.8 * k).fill(Ink::Text));
        self.name_corners();
        let letter = |letter: &str| vec![Span::Italic(letter.into())];
        let names = match self.atlas.frame.sigma == self.atlas.frame.tau {
            true => vec![(sigma, sigma, [letter("σ"), plain(" = "), letter("τ")].concat())],
            false => {
                let next = line.get(1).copied().unwrap_or(tau);
                let before = line.iter().rev().copied().find(|&p| p != tau).unwrap_or(sigma);
                vec![(sigma, next, letter("σ")), (tau, before, letter("τ"))]
            }
        };
        for (at, from, text) in names {
            let (away, style) = (direction(from, at), (17.0 * k, Ink::Text));
            let mut place = |gap| self.room.beside(at, (away, gap * k), text.clone(), style);
            self.marks.extend([11.0, 16.0, 28.0].into_iter().find_map(&mut place));
        }
    }
}
