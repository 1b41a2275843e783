//! The picture's walk: crossed facets, the directed path, its ends and its numbered crossings.

use super::camera::Layout;
use super::flat::{along, clip_segment, direction, distance, mix};
use super::label::{extent, half_size, plain};
use super::picture::Picture;
use super::track::{Track, series_dash, series_ink};
use super::{Form, Hook, Ink, Mark, Point, Route, Span};

const DOTS: [f64; 2] = [0.1, 5.5];

pub fn arrowhead(at: Point, forward: Point, size: f64, ink: Ink) -> Mark {
    let (back, across) = (along(at, forward, -0.8 * size), [-forward[1], forward[0]]);
    let wing = |side: f64| along(back, across, 0.72 * size * side);
    let corners =
        vec![along(at, forward, size), wing(1.0), along(at, forward, -0.4 * size), wing(-1.0)];
    Form::Polygon(corners).fill(ink)
}

impl Picture<'_> {
    pub fn draw_walk(&mut self) {
        let (k, route) = (self.k, &self.atlas.route);
        let dots = DOTS.map(|length| length * k);
        for (step, door) in (1..).zip(&self.track.doors).filter(|_| !route.jumps()) {
            let (outline, last) = (self.camera.outline(door), step == self.step);
            let many = self.stops.len() > 12;
            let width = k * if last { 3.4 } else { [2.0, 1.2][usize::from(many)] };
            self.marks.extend(match outline.len() {
                0 | 1 => None,
                2 => Some(Form::line(outline).stroke(Ink::Facet, width)),
                _ if last => Some(
                    Form::Polygon(outline)
                        .fill(Ink::Facet)
                        .opacity(0.2)
                        .stroke(Ink::Facet, 2.0 * k),
                ),
                _ => Some(Form::Polygon(outline).stroke(Ink::Facet, 0.9 * k).opacity(0.55)),
            });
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
        let ends = self.reserve_ends();
        let (badges, mut unnumbered) = self.badges();
        self.point_the_way(&line, Ink::Path);
        self.marks.extend(badges);
        self.draw_ends(ends, &line);
        let across = direction(ends[0], ends[1]);
        // More numbers than this only crowd the picture.
        unnumbered.sort_by_key(|&(step, _)| step.abs_diff(self.step));
        for (step, at) in unnumbered.into_iter().take(40) {
            let style = (11.0 * k, if step == self.step { Ink::Text } else { Ink::Muted });
            let (text, aside) = (plain(step.to_string()), [-across[1], across[0]]);
            let mut place = |gap| self.room.beside(at, (aside, gap * k), text.clone(), style);
            self.marks.extend(place(5.0).or_else(|| place(10.0)));
        }
    }

    pub fn draw_overlays(&mut self, overlays: &[Route]) {
        let (k, ends) = (self.k, self.reserve_ends());
        for route in overlays {
            let track = Track::new(route, usize::MAX, &self.atlas.frame, &self.camera);
            let (line, ink) = (track.line(), series_ink(route.algorithm));
            let dash = series_dash(route.algorithm).map(|dash| dash.map(|length| length * k));
            let width = if route.jumps() { 1.2 } else { 2.4 } * k;
            let path = Form::line(line.clone()).stroke(ink, width).dash(dash);
            self.marks.push(path.hook(Hook::Overlay(route.algorithm.name())));
            self.room.avoid(&line);
            let radius = if route.is_spread() { 3.2 } else { 5.0 } * k;
            for (_, at) in track.crossings().filter(|_| !route.jumps()) {
                self.marks.push(Form::Disc(at, radius).fill(ink).stroke(Ink::Paper, k));
            }
            self.point_the_way(&line, ink);
        }
        self.draw_ends(ends, &ends);
    }

    fn reserve_ends(&mut self) -> [Point; 2] {
        let ends = [&self.atlas.frame.sigma, &self.atlas.frame.tau].map(|w| self.camera.point(w));
        ends.iter().for_each(|&end| self.room.take(extent(end, [7.0 * self.k; 2])));
        ends
    }

    /// A numbered disc for each crossing that has room, the current one first, and else a dot.
    /// Also returns the dots, whose numbers may yet fit beside them.
    fn badges(&mut self) -> (Vec<Mark>, Vec<(usize, Point)>) {
        let mut crossings = Vec::from_iter(self.track.crossings());
        let all = crossings.clone();
        crossings.sort_by_key(|&(step, _)| step != self.step);
        let (k, mut dots, mut discs, mut unnumbered) = (self.k, Vec::new(), Vec::new(), Vec::new());
        for (step, at) in crossings {
            let text = plain(step.to_string());
            let radius = (half_size(&text, 11.0 * k)[0] + 1.5 * k).max(8.5 * k);
            let covers =
                |index: usize| all.get(index).is_some_and(|o| distance(o.1, at) < radius + 2.0 * k);
            let alone = !covers(step) && !step.checked_sub(2).is_some_and(covers);
            let [face, figure] = match step <= self.step {
                true => [Ink::Path, Ink::Paper],
                false => [Ink::Paper, Ink::Path],
            };
            let disc = |radius| Form::Disc(at, radius).fill(face).hook(Hook::Crossing(step));
            if alone && self.room.is_vacant(extent(at, [radius; 2])) {
                self.room.take(extent(at, [radius; 2]));
                discs.push(disc(radius).stroke(Ink::Path, 1.5 * k));
                discs.push(Form::Text(at, text, 11.0 * k).fill(figure));
            } else {
                let radius = if step == self.step { 4.4 } else { 2.9 } * k;
                dots.push(disc(radius).stroke(Ink::Path, 1.2 * k));
                unnumbered.push((step, at));
            }
        }
        dots.reverse();
        dots.extend(discs);
        (dots, unnumbered)
    }

    /// Arrowheads on the longest visible pieces of a path.
    fn point_the_way(&mut self, line: &[Point], ink: Ink) {
        let pieces = line.windows(2).filter_map(|p| clip_segment([p[0], p[1]], self.camera.window));
        let mut pieces = Vec::from_iter(pieces);
        pieces.sort_by(|p, q| distance(q[0], q[1]).total_cmp(&distance(p[0], p[1])));
        for (rank, [a, b]) in pieces.into_iter().take(3).enumerate() {
            let (at, size) = (mix(a, b, 0.5), 6.5 * self.k);
            let least = if rank == 0 { 12.0 } else { 44.0 } * self.k;
            if distance(a, b) > least && self.room.is_vacant(extent(at, [0.6 * size; 2])) {
                self.room.take(extent(at, [size; 2]));
                self.marks.push(arrowhead(at, direction(a, b), size, ink));
            }
        }
    }

    /// σ is a ring and τ a bull's eye, each named on the side away from the path.
    fn draw_ends(&mut self, [sigma, tau]: [Point; 2], line: &[Point]) {
        let k = self.k;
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
            self.marks.extend(place(8.0).or_else(|| place(16.0)).or_else(|| place(28.0)));
        }
    }
}
