//! Convex pieces of space in floats, cut down to what is in sight.

use super::sketch::{SketchPiece, Triple};
use crate::algebra::CompactSort;
use crate::figure::Point;
use crate::figure::scene::flat::{cross, dot, edges, minus, mix};

/// `a + factor · b`.
pub fn shifted(a: Triple, b: Triple, factor: f64) -> Triple {
    [0, 1, 2].map(|i| a[i] + factor * b[i])
}

pub fn length(a: Triple) -> f64 {
    dot(&a, &a).sqrt()
}

pub fn unit(a: Triple) -> Triple {
    a.map(|entry| entry / length(a))
}

pub fn normal(u: Triple, v: Triple) -> Triple {
    [[1, 2], [2, 0], [0, 1]].map(|[i, j]| u[i] * v[j] - u[j] * v[i])
}

/// The corners of the convex hull, in order. Points on a line give its two ends.
pub fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.compact_sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let mut corners = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<Point> = Vec::new();
        for &point in &points {
            while let [.., a, b] = chain[..]
                && cross(minus(b, a), minus(point, a)) <= 0.0
            {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        corners.extend(chain);
        points.reverse();
    }
    corners
}

/// The part of a convex polygon where `depth`, an affine function, is not negative.
fn within(polygon: &[Point], depth: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for [a, b] in edges(polygon) {
        if depth(a) >= 0.0 {
            kept.push(a);
        }
        if depth(a) * depth(b) < 0.0 {
            kept.push(mix(a, b, depth(a) / (depth(a) - depth(b))));
        }
    }
    kept
}

#[derive(Clone, Copy)]
pub struct Ball {
    pub centre: Triple,
    pub radius: f64,
}

impl Ball {
    /// The part of a piece in the ball: a point, the two ends of a segment, or a polygon.
    /// Its corners must lie inside.
    pub fn cut(self, piece: &SketchPiece) -> Vec<Triple> {
        // Far enough for the hull to cover the ball, even between nearly opposite directions.
        let far = 1e4 * self.radius;
        let (start, mut points) = (piece.corners[0], piece.corners.clone());
        for &corner in &piece.corners {
            points.extend(piece.directions.iter().map(|&it| shifted(corner, unit(it), far)));
        }
        let offsets = Vec::from_iter(points.iter().map(|&point| shifted(point, start, -1.0)));
        let longest = |vectors: &mut dyn Iterator<Item = Triple>| {
            unit(vectors.max_by(|a, b| length(*a).total_cmp(&length(*b))).unwrap_or_default())
        };
        if piece.dimension == 0 {
            return vec![start];
        }
        let u = longest(&mut offsets.iter().copied());
        let v = match piece.dimension {
            1 => [0.0; 3],
            _ => longest(&mut offsets.iter().map(|&it| shifted(it, u, -dot(&it, &u)))),
        };
        let flat = |offset: Triple| [dot(&offset, &u), dot(&offset, &v)];
        let placed = |[x, y]: Point| shifted(shifted(start, u, x), v, y);
        // The piece's line or plane meets the ball in a segment or a disc.
        let middle = flat(shifted(self.centre, start, -1.0));
        let height = length(shifted(self.centre, placed(middle), -1.0));
        let radius = (self.radius.powi(2) - height.powi(2)).max(0.0).sqrt();
        let mut corners = hull(offsets.into_iter().map(flat).collect());
        if piece.dimension == 1 {
            let inside = |x: f64| x.clamp(middle[0] - radius, middle[0] + radius);
            return corners.into_iter().map(|[x, _]| placed([inside(x), 0.0])).collect();
        }
        for step in 0..72 {
            let (sine, cosine) = (5.0 * f64::from(step)).to_radians().sin_cos();
            corners = within(&corners, |p| radius - dot(&minus(p, middle), &[cosine, sine]));
        }
        corners.into_iter().map(placed).collect()
    }
}

/// The lowest and the highest corner of the box round the pieces' corners.
pub fn corner_bounds(pieces: &[SketchPiece]) -> [Triple; 2] {
    let extreme = |start, pick: fn(f64, f64) -> f64| {
        [0, 1, 2].map(|i| pieces.iter().flat_map(|it| &it.corners).map(|p| p[i]).fold(start, pick))
    };
    [extreme(f64::INFINITY, f64::min), extreme(f64::NEG_INFINITY, f64::max)]
}
