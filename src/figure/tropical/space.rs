//! A tropical curve or surface in space, as far as it lies in a ball. A ball has the same outline
//! from every side, so the picture keeps its size while it is turned.

use super::convex::{Ball, corner_bounds, length, normal, shifted, unit};
use super::easel::{Easel, edge_width};
use super::sketch::Triple;
use crate::algebra::CompactSort;
use crate::figure::scene::flat::{along, direction, dot, middle, minus, mix};
use crate::figure::scene::label;
use crate::figure::{Form, Ink, Point, Turn};

const AXES: [Triple; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

struct Globe {
    ball: Ball,
    turn: Turn,
    /// The ball on the screen.
    centre: Point,
    radius: f64,
}

impl Globe {
    /// Right, down and towards the viewer, in radii.
    fn seen(&self, point: Triple) -> Triple {
        self.turn.apply(shifted(point, self.ball.centre, -1.0).map(|it| it / self.ball.radius))
    }

    fn place(&self, point: Triple) -> Point {
        let [x, y, _] = self.seen(point);
        along(self.centre, [x, y], self.radius)
    }

    fn surface(&self, direction: Triple) -> Triple {
        shifted(self.ball.centre, direction, self.ball.radius)
    }

    /// The great circle from one axis towards the next, for this many degrees.
    fn arc(&self, axis: usize, degrees: u16) -> Vec<Triple> {
        let point = |angle: u16| {
            let (sine, cosine) = f64::from(angle).to_radians().sin_cos();
            self.surface(shifted(AXES[axis].map(|it| it * cosine), AXES[(axis + 1) % 3], sine))
        };
        (0..=degrees).step_by(5).map(point).collect()
    }

    fn places(&self, points: &[Triple]) -> Vec<Point> {
        points.iter().map(|&point| self.place(point)).collect()
    }
}

impl Easel<'_> {
    pub fn draw_space(&mut self, [low, high]: [Point; 2], turn: Turn) {
        let (k, pieces) = (self.k, &self.sketch.pieces);
        let [least, most] = corner_bounds(pieces);
        let span = shifted(most, least, -1.0);
        let radius = if length(span) > 0.0 { 0.85 * length(span) } else { 1.0 };
        let [width, height] = minus(high, low);
        let globe = Globe {
            ball: Ball { centre: shifted(least, span, 0.5), radius },
            // From the positive side, with the variables where the fan's triangle has them.
            turn: turn.starting_at(243.0, 20.0),
            centre: mix(low, high, 0.5),
            radius: ((width / 2.0 - 36.0 * k).min(height / 2.0 - 18.0 * k)).max(1.0),
        };
        self.draw_globe(&globe);

        let outlines = Vec::from_iter(pieces.iter().map(|piece| globe.ball.cut(piece)));
        let depth = |index: usize| {
            let depths = outlines[index].iter().map(|&point| globe.seen(point)[2]);
            depths.sum::<f64>() / outlines[index].len() as f64
        };
        let mut order = Vec::from_iter(0..pieces.len());
        order.compact_sort_by(|&a, &b| depth(a).total_cmp(&depth(b)));
        // Faces are translucent, so the edges can all lie over them.
        order.compact_sort_by_key(|&index| 2 - pieces[index].dimension);
        let is_surface = self.pieces(2).next().is_some();
        for &index in &order {
            match outlines[index][..] {
                [] => {}
                [point] => self.point(index, globe.place(point), Ink::TROPICAL, 4.0),
                [a, b] => {
                    let width = if is_surface { 1.7 } else { edge_width(&pieces[index]) };
                    if !is_surface {
                        self.draw_shadow(&globe, [a, b]);
                    }
                    let ends = [a, b].map(|end| globe.place(end));
                    self.segment(index, ends, Ink::TROPICAL, width * (1.0 + 0.45 * depth(index)));
                }
                _ => self.draw_face(&globe, index, &outlines[index]),
            }
        }
        if let Some(probe) = self.probe {
            self.ray([globe.centre, globe.place(globe.surface(probe))]);
        }
        self.name_axes(&globe);
        // What is near, or lit, has the first claim on room for words.
        order.reverse();
        order.compact_sort_by_key(|&index| !self.is_lit(index));
        for index in order.into_iter().filter(|&index| !outlines[index].is_empty()) {
            let points = globe.places(&outlines[index]);
            match points[..] {
                [a, b] => self.multiplicity(index, [a, b]),
                _ => self.multiplicity(index, [middle(&points); 2]),
            }
            if let ([a, b], [ray, ..]) = (&outlines[index][..], &pieces[index].directions[..]) {
                let tip = globe.place(if dot(a, ray) > dot(b, ray) { *a } else { *b });
                self.label(index, tip, direction(globe.centre, tip));
            }
        }
    }

    fn draw_globe(&mut self, globe: &Globe) {
        let rim = Form::Disc(globe.centre, globe.radius);
        self.marks.push(rim.stroke(Ink::Wall, 0.8).opacity(0.5));
        let equator = Form::Polygon(globe.places(&globe.arc(0, 355)));
        self.marks.push(equator.clone().fill(Ink::Wall).opacity(0.09));
        self.marks.push(equator.stroke(Ink::Wall, 0.8).opacity(0.6));
        if self.sketch.holds_fan {
            let octant = [0, 1, 2].map(|axis| globe.places(&globe.arc(axis, 90))).concat();
            self.marks.push(Form::Polygon(octant.clone()).fill(Ink::Current).opacity(0.4));
            self.marks.push(Form::Polygon(octant).stroke(Ink::Path, 0.8).opacity(0.5));
        }
        let axes = AXES.map(|axis| vec![globe.centre, globe.place(globe.surface(axis))]);
        let dash = [3.0, 4.0].map(|length| length * self.k);
        self.marks.push(Form::Lines(axes.into()).stroke(Ink::Muted, 0.9).dash(dash));
    }

    fn name_axes(&mut self, globe: &Globe) {
        for (name, axis) in self.sketch.axes.iter().zip(AXES) {
            let tip = globe.place(globe.surface(axis));
            self.write(label::variable(name), tip, direction(globe.centre, tip), (15.0, Ink::Text));
        }
    }

    /// A line alone has no depth. Its shadow on the equator's plane gives it some.
    fn draw_shadow(&mut self, globe: &Globe, [a, b]: [Triple; 2]) {
        let below = |[x, y, _]: Triple| [x, y, globe.ball.centre[2]];
        let curtain = Form::Polygon(globe.places(&[a, b, below(b), below(a)]));
        self.marks.push(curtain.fill(Ink::Wall).opacity(0.1));
        let shadow = Form::line(globe.places(&[below(a), below(b)]));
        self.marks.push(shadow.stroke(Ink::Wall, 1.0).opacity(0.7));
    }

    fn draw_face(&mut self, globe: &Globe, index: usize, outline: &[Triple]) {
        let seen = Vec::from_iter(outline.iter().map(|&point| globe.seen(point)));
        let parts = (0..seen.len()).map(|i| normal(seen[i], seen[(i + 1) % seen.len()]));
        let facing = unit(parts.fold([0.0; 3], |sum, part| shifted(sum, part, 1.0)));
        // Light falls from the upper left.
        let light = dot(&facing, &[-1.0, -2.0, 2.0]).abs() / 3.0;
        let crowd = (6.0 / self.pieces(2).count() as f64).powf(0.3).min(1.0);
        let opacity = if self.is_lit(index) { 0.5 } else { crowd * (0.34 - 0.2 * light) };
        let (points, ink) = (globe.places(outline), self.ink(index, Ink::TROPICAL));
        self.marks.push(Form::Polygon(points.clone()).fill(ink).opacity(opacity));
        // Where a face meets the ball it draws an arc, which is strong on the near side.
        let is_on_ball = |i: usize| length(seen[i]) > 0.999;
        let sides = (0..seen.len()).map(|i| [i, (i + 1) % seen.len()]);
        let arcs = sides.filter(|side| side.iter().all(|&i| is_on_ball(i)));
        let (near, far): (Vec<_>, Vec<_>) = arcs.partition(|&[i, j]| seen[i][2] + seen[j][2] > 0.0);
        let lines = |sides: Vec<[usize; 2]>| {
            Form::Lines(sides.iter().map(|side| side.map(|i| points[i]).into()).collect())
        };
        if !far.is_empty() {
            self.marks.push(lines(far).stroke(ink, 0.7).opacity(0.5));
        }
        if !near.is_empty() {
            self.marks.push(lines(near).stroke(ink, 1.6 * self.k));
        }
        self.target(index, &points);
    }
}
