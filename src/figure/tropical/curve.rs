//! A tropical curve in the plane, on a grid, with the term that leads in each region around it.

use super::convex::{Ball, corner_bounds};
use super::easel::{Easel, edge_width};
use super::sketch::SketchPiece;
use crate::figure::scene::flat::{
    along, area, clip, clip_segment, contains, direction, distance, middle, minus, mix, rectangle,
};
use crate::figure::scene::label::{self, extent, half_size, plain};
use crate::figure::{Form, Ink, Point};

/// The part of the plane that is in sight.
struct Plot {
    frame: [Point; 2],
    /// The weight in the middle of the frame.
    centre: Point,
    /// Pixels to a unit of weight.
    scale: f64,
}

impl Plot {
    fn new(pieces: &[SketchPiece], frame: [Point; 2]) -> Self {
        let [low, high] = corner_bounds(pieces).map(|[x, y, _]| [x, y]);
        let (span, room) = (minus(high, low), minus(frame[1], frame[0]));
        // The rays need room to be seen as rays.
        let widest = span[0].max(span[1]);
        let margin = if widest > 0.0 { 0.28 * widest } else { 2.5 };
        let fits = [0, 1].map(|i| room[i].max(1.0) / (span[i] + 2.0 * margin));
        Self { frame, centre: mix(low, high, 0.5), scale: fits[0].min(fits[1]) }
    }

    fn place(&self, weight: Point) -> Point {
        let [x, y] = minus(weight, self.centre);
        along(mix(self.frame[0], self.frame[1], 0.5), [x, -y], self.scale)
    }

    /// A piece on the screen, as far as it is in the frame.
    fn outline(&self, piece: &SketchPiece) -> Vec<Point> {
        let radius = distance(self.frame[0], self.frame[1]) / self.scale;
        let ball = Ball { centre: [self.centre[0], self.centre[1], 0.0], radius };
        let points = Vec::from_iter(ball.cut(piece).iter().map(|&[x, y, _]| self.place([x, y])));
        match points[..] {
            [_] => points,
            [a, b] => clip_segment([a, b], self.frame).map(Vec::from).unwrap_or_default(),
            _ => clip(&points, self.frame),
        }
    }

    /// Round weights along an axis, at least `gap` pixels apart.
    fn ticks(&self, axis: usize, gap: f64) -> Vec<f64> {
        let power = 10f64.powf((gap / self.scale).log10().floor());
        let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power);
        let step = steps.find(|step| step * self.scale >= gap).unwrap_or(10.0 * power);
        let half = (self.frame[1][axis] - self.frame[0][axis]) / 2.0 / self.scale;
        // Whole weights are the ones that matter, wherever a few of them are in sight.
        let step = if half > 1.0 { step.max(1.0) } else { step };
        let [first, last] = [-half, half].map(|end| (self.centre[axis] + end) / step);
        (first.ceil() as i64..=last.floor() as i64).map(|count| count as f64 * step).collect()
    }
}

impl Easel<'_> {
    pub fn draw_curve(&mut self, [low, high]: [Point; 2]) {
        let k = self.k;
        let frame = [along(low, [26.0, 20.0], k), along(high, [-24.0, -20.0], k)];
        let plot = Plot::new(&self.sketch.pieces, frame);
        let outlines = Vec::from_iter(self.sketch.pieces.iter().map(|it| plot.outline(it)));
        for (index, region) in self.pieces(2) {
            let shape = Form::Polygon(outlines[index].clone());
            if self.is_lit(index) {
                self.marks.push(shape.fill(Ink::Chosen).opacity(0.16));
            } else if region.directions.is_empty() {
                // A bounded region is the inside of a cycle.
                self.marks.push(shape.fill(Ink::TROPICAL).opacity(0.13));
            }
            self.target(index, &outlines[index]);
        }
        self.draw_grid(&plot);
        let segment = |index: usize| <[Point; 2]>::try_from(&outlines[index][..]).ok();
        let edges = Vec::from_iter(self.pieces(1).filter_map(|(i, it)| Some((i, it, segment(i)?))));
        for &(index, edge, ends) in &edges {
            self.segment(index, ends, Ink::TROPICAL, edge_width(edge));
        }
        for (index, _) in self.pieces(0) {
            self.point(index, outlines[index][0], Ink::TROPICAL, 4.0);
        }
        for (index, _) in self.pieces(0) {
            self.multiplicity(index, [outlines[index][0]; 2]);
        }
        for &(index, _, ends) in &edges {
            self.multiplicity(index, ends);
        }
        for (index, region) in self.pieces(2) {
            self.name_region(index, region, &outlines[index]);
        }
        if let Some([x, y, _]) = self.probe {
            self.ray([[0.0; 2], [2.0 * x, 2.0 * y]].map(|weight| plot.place(weight)));
        }
        // Without the polygon, nothing else gives the rays' slopes.
        for &(index, _, [a, b]) in edges.iter().filter(|_| self.sketch.terms.is_empty()) {
            let centre = plot.place(plot.centre);
            let [near, far] =
                if distance(a, centre) < distance(b, centre) { [a, b] } else { [b, a] };
            let [x, y] = direction(near, far);
            self.label(index, mix(near, far, 0.78), [y, -x]);
        }
    }

    fn draw_grid(&mut self, plot: &Plot) {
        let (k, [[left, top], [right, bottom]]) = (self.k, plot.frame);
        let mut lines = Vec::new();
        for axis in 0..2 {
            for value in plot.ticks(axis, 26.0 * k) {
                let [x, y] = plot.place([value; 2]);
                let (line, at) = match axis {
                    0 => ([[x, top], [x, bottom]], [x, bottom + 10.0 * k]),
                    _ => ([[left, y], [right, y]], [left - 13.0 * k, y]),
                };
                lines.push(line.to_vec());
                let text = plain(label::number(value).replace('-', "−"));
                self.marks.push(Form::Text(at, text, 10.0 * k).fill(Ink::Muted));
            }
        }
        self.marks.push(Form::Lines(lines).stroke(Ink::Wall, 0.6).opacity(0.35));
        self.marks.push(Form::Polygon(rectangle(plot.frame)).stroke(Ink::Wall, 0.8));
        let ends = [[right + 10.0 * k, bottom - 4.0 * k], [left + 3.0 * k, top - 11.0 * k]];
        for (name, at) in self.sketch.axes.iter().zip(ends) {
            self.marks.push(Form::Text(at, label::variable(name), 13.0 * k).fill(Ink::Text));
        }
    }

    fn name_region(&mut self, index: usize, region: &SketchPiece, outline: &[Point]) {
        let (&[term], size) = (&region.dual[..], 13.0 * self.k) else { return };
        let text = label::monomial(&self.sketch.axes, &self.sketch.terms[term]);
        let (half, centre) = (half_size(&text, size), centroid(outline));
        let around = outline.iter().map(|&corner| mix(centre, corner, 0.35));
        let fits = |&at: &Point| {
            let corners = rectangle(extent(at, half));
            corners.into_iter().all(|corner| contains(outline, corner))
                && self.room.is_clear(extent(at, half))
        };
        if let Some(at) = [centre].into_iter().chain(around).find(fits) {
            self.room.take(extent(at, half));
            self.marks.push(Form::Text(at, text, size).fill(self.ink(index, Ink::Muted)));
        }
    }
}

/// The centre of mass of a convex polygon.
fn centroid(polygon: &[Point]) -> Point {
    let triangles = (2..polygon.len()).map(|i| [polygon[0], polygon[i - 1], polygon[i]]);
    triangles.fold([0.0; 2], |sum, it| along(sum, middle(&it), area(&it) / area(polygon)))
}
