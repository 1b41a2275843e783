//! Plane geometry in floats, for drawing only.

use crate::figure::{Form, Point, Scene};

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

/// `a + factor · b`.
pub fn along(a: Point, b: Point, factor: f64) -> Point {
    [a[0] + factor * b[0], a[1] + factor * b[1]]
}

pub fn mix(a: Point, b: Point, t: f64) -> Point {
    along(a, minus(b, a), t)
}

pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The unit vector from `a` towards `b`, or upwards if they are equal.
pub fn direction(a: Point, b: Point) -> Point {
    let length = distance(a, b);
    if length > 1e-9 { minus(b, a).map(|entry| entry / length) } else { [0.0, -1.0] }
}

pub fn turned([x, y]: Point, degrees: f64) -> Point {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    [x * cosine - y * sine, x * sine + y * cosine]
}

/// How squarely light from the upper left falls on a face of a convex solid round `centre`, from
/// -1 to 1. `None` if the face looks away. The third coordinate is towards the viewer.
pub fn light(face: &[[f64; 3]], centre: [f64; 3]) -> Option<f64> {
    let &[a, b, c, ..] = face else { return None };
    let [u, v, inward] = [b, c, centre].map(|p| [0, 1, 2].map(|i| p[i] - a[i]));
    let normal = [[1, 2], [2, 0], [0, 1]].map(|[i, j]| u[i] * v[j] - u[j] * v[i]);
    let outward = -dot(&normal, &inward).signum() / dot(&normal, &normal).sqrt();
    (normal[2] * outward > 0.0).then(|| dot(&normal, &[-1.0, -2.0, 2.0]) * outward / 3.0)
}

pub fn middle(points: &[Point]) -> Point {
    [0, 1].map(|i| points.iter().map(|p| p[i]).sum::<f64>() / points.len() as f64)
}

/// The top left and bottom right corners of the box round the points.
pub fn bounds(points: &[Point]) -> [Point; 2] {
    let extreme = |start, pick: fn(f64, f64) -> f64| {
        [0, 1].map(|i| points.iter().map(|p| p[i]).fold(start, pick))
    };
    [extreme(f64::INFINITY, f64::min), extreme(f64::NEG_INFINITY, f64::max)]
}

pub fn rectangle([[left, top], [right, bottom]]: [Point; 2]) -> Vec<Point> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

pub fn edges(polygon: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (0..polygon.len()).map(|i| [polygon[i], polygon[(i + 1) % polygon.len()]])
}

pub fn area(polygon: &[Point]) -> f64 {
    let triangles = edges(polygon).map(|[a, b]| cross(minus(a, polygon[0]), minus(b, polygon[0])));
    triangles.sum::<f64>().abs() / 2.0
}

/// Whether a convex polygon, of either orientation, holds the point.
pub fn contains(polygon: &[Point], point: Point) -> bool {
    let sides = || edges(polygon).map(|[a, b]| cross(minus(b, a), minus(point, a)));
    polygon.len() > 2 && (sides().all(|side| side >= 0.0) || sides().all(|side| side <= 0.0))
}

/// The parameter of the point of the segment from `a` to `b` that is nearest to `p`.
pub fn nearest(a: &[f64], b: &[f64], p: &[f64]) -> f64 {
    let from_a = |q: &[f64]| Vec::from_iter(q.iter().zip(a).map(|(q, a)| q - a));
    let (edge, p) = (from_a(b), from_a(p));
    let t = dot(&edge, &p) / dot(&edge, &edge);
    if t.is_finite() { t.clamp(0.0, 1.0) } else { 0.0 }
}

pub fn gap([a, b]: [Point; 2], p: Point) -> f64 {
    distance(mix(a, b, nearest(&a, &b, &p)), p)
}

/// The part of a convex polygon in a box.
pub fn clip(polygon: &[Point], [low, high]: [Point; 2]) -> Vec<Point> {
    let mut polygon = polygon.to_vec();
    for (axis, limit, sign) in [(0, low, 1.0), (1, low, 1.0), (0, high, -1.0), (1, high, -1.0)] {
        let depth = |p: Point| sign * (p[axis] - limit[axis]);
        if polygon.iter().all(|&p| depth(p) >= 0.0) {
            continue;
        }
        let kept = edges(&polygon).flat_map(|[a, b]| {
            let crosses = depth(a) * depth(b) < 0.0;
            let crossing = crosses.then(|| mix(a, b, depth(a) / (depth(a) - depth(b))));
            (depth(a) >= 0.0).then_some(a).into_iter().chain(crossing)
        });
        polygon = kept.collect();
    }
    polygon
}

/// The part of a segment in a box.
pub fn clip_segment([a, b]: [Point; 2], [low, high]: [Point; 2]) -> Option<[Point; 2]> {
    let (mut first, mut last) = (0f64, 1f64);
    for i in 0..2 {
        if a[i].max(b[i]) < low[i] || a[i].min(b[i]) > high[i] {
            return None;
        }
        if a[i] != b[i] {
            let [s, t] = [low[i], high[i]].map(|limit| (limit - a[i]) / (b[i] - a[i]));
            (first, last) = (first.max(s.min(t)), last.min(s.max(t)));
        }
    }
    (first <= last).then(|| [mix(a, b, first), mix(a, b, last)])
}

impl Scene {
    /// Cuts off what lies well outside. Deep zooms give lengths that stall browsers and stop TeX.
    pub fn crop(&mut self) {
        let window = [[-30.0, -30.0], self.size.map(|side| side + 30.0)];
        let inside = |p: &Point| (0..2).all(|i| (window[0][i]..=window[1][i]).contains(&p[i]));
        self.marks.retain_mut(|mark| match &mut mark.form {
            Form::Polygon(corners) => {
                *corners = clip(corners, window);
                !corners.is_empty()
            }
            Form::Lines(lines) if lines.iter().flatten().all(inside) => !lines.is_empty(),
            Form::Lines(lines) => {
                let pairs = lines.iter().flat_map(|line| line.windows(2));
                let kept = pairs.filter_map(|pair| clip_segment([pair[0], pair[1]], window));
                *lines = kept.map(Vec::from).collect();
                !lines.is_empty()
            }
            Form::Disc(at, _) | Form::Text(at, ..) => inside(at),
        });
    }
}
