//! Where a walk's path is drawn.
//!
//! The standard walk is drawn where it runs. A perturbed or generic path is too close to that
//! segment to see, so it is spread out: each crossing slides within its facet. Cones are convex,
//! so the new path passes through the same cones and facets in the same order.

use super::camera::Camera;
use super::layout::Layout;
use crate::figure::scene::flat::{
    along, direction, distance, dot, edges, gap, middle, mix, nearest, turned,
};
use crate::figure::{Frame, Point, Route, Stop, Weight};

pub struct Track {
    /// The path within each cone. Leg k starts at the k-th crossing, and leg 0 at σ.
    pub legs: Vec<Vec<Point>>,
    /// The face that each cone shares with the next.
    pub doors: Vec<Vec<Weight>>,
    /// From where the walk has got to τ, if its last cone does not hold τ.
    pub rest: Option<[Point; 2]>,
}

impl Track {
    /// The first `count` cones of a route. Paths in different lanes do not hide each other.
    pub fn new(route: &Route, count: usize, frame: &Frame, camera: &Camera, lane: usize) -> Self {
        let stops = &route.stops[..count.min(route.stops.len())];
        let doors = Vec::from_iter(stops.windows(2).map(|pair| door(&pair[0], &pair[1], camera)));
        let tau = camera.point(&frame.tau);
        let (spread, entered) = (route.is_spread(), || stops.iter().skip(1).zip(&doors));
        // Crowded crossings need a wider berth.
        let place = |(stop, door): (&Stop, &Vec<Weight>), slide: f64| {
            gate(stop, door, frame, camera, [slide, 0.76f64.powi(lane as i32)])
        };
        let close = Vec::from_iter(entered().filter(|_| spread).map(|it| place(it, 0.0)));
        let crowded = close.windows(2).filter(|p| distance(p[0], p[1]) < 6.0).count();
        let slide = camera.window[1][1] * (0.035 + 0.012 * crowded as f64).min(0.26);
        let mut gates = vec![camera.point(&frame.sigma)];
        gates.extend(entered().map(|(stop, door)| match &stop.weight {
            _ if spread => place((stop, door), slide),
            Some(weight) => camera.point(weight),
            None if route.jumps() => tau,
            None => place((stop, door), 0.0),
        }));
        let (reached, arrives) =
            (gates[gates.len() - 1], stops.last().is_some_and(|s| s.holds_tau));
        gates.push(if arrives { tau } else { reached });
        let leg = |(stop, ends): (&Stop, &[Point])| {
            if route.jumps() && ends[0] != ends[1] {
                return leap([ends[0], ends[1]], middle(&camera.points(&frame.corners)), lane);
            }
            let bend = spread.then(|| bend([ends[0], ends[1]], stop, camera, slide / 2.0));
            [ends[0]].into_iter().chain(bend.flatten()).chain([ends[1]]).collect()
        };
        let legs = stops.iter().zip(gates.windows(2)).map(leg).collect();
        Self { legs, doors, rest: (!arrives).then_some([reached, tau]) }
    }

    pub fn crossings(&self) -> impl Iterator<Item = (usize, Point)> {
        self.legs.iter().map(|leg| leg[0]).enumerate().skip(1)
    }

    pub fn line(&self) -> Vec<Point> {
        let mut line = self.legs.concat();
        line.dedup();
        line
    }
}

/// Two cones of a fan meet in a face of each, so its corners are those that they share.
fn door(before: &Stop, after: &Stop, camera: &Camera) -> Vec<Weight> {
    let theirs = camera.vertices(&after.region);
    let shared = |corner: &&Weight| theirs.contains(corner);
    let mut faces = before.region.faces.iter().filter(|_| camera.layout == Layout::Tetrahedron);
    match faces.find(|face| face.iter().all(|corner| shared(&corner))) {
        Some(facet) => facet.clone(),
        None => camera.vertices(&before.region).into_iter().filter(shared).cloned().collect(),
    }
}

fn blend(a: &[f64], b: &[f64], t: f64) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + t * (b - a)).collect()
}

/// An arc that bows away from `centre`, for an algorithm that follows no path.
fn leap([from, to]: [Point; 2], centre: Point, lane: usize) -> Vec<Point> {
    let across = turned(direction(from, to), 90.0);
    let side = dot(&across, &direction(centre, mix(from, to, 0.5))).signum();
    let height = side * (distance(from, to) / 5.0).min(16.0) * (1.0 + 0.45 * lane as f64);
    let point = |t: f64| along(mix(from, to, t), across, 4.0 * t * (1.0 - t) * height);
    (0..9).map(|i| point(f64::from(i) / 9.0)).chain([to]).collect()
}

/// The true crossing, moved by a `share` of at most `slide` pixels towards the middle of its door.
fn gate(
    stop: &Stop,
    door: &[Weight],
    frame: &Frame,
    camera: &Camera,
    [slide, share]: [f64; 2],
) -> Point {
    let (sigma, tau) = (camera.lensed(&frame.sigma), camera.lensed(&frame.tau));
    let door = Vec::from_iter(door.iter().map(|corner| camera.lensed(corner)));
    let apart = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>();
    let off_segment = |p: &Vec<f64>| apart(p, &blend(&sigma, &tau, nearest(&sigma, &tau, p)));
    let on_facet = stop.facet.as_ref().and_then(|facet| {
        let (s, t) = (dot(facet, &frame.sigma.0), dot(facet, &frame.tau.0));
        (s != t).then(|| Weight(blend(&frame.sigma.0, &frame.tau.0, s / (s - t))))
    });
    let crossing = (stop.weight.as_ref().or(on_facet.as_ref()).map(|weight| camera.lensed(weight)))
        .or_else(|| door.iter().min_by(|a, b| off_segment(a).total_cmp(&off_segment(b))).cloned())
        .unwrap_or(sigma);
    let crossing = match &door[..] {
        [] => return camera.place(&crossing),
        [a, b] => blend(a, b, nearest(a, b, &crossing)),
        [only] => only.clone(),
        _ => crossing,
    };
    let mean = |i: usize| door.iter().map(|corner| corner[i]).sum::<f64>() / door.len() as f64;
    let centre = Vec::from_iter((0..crossing.len()).map(mean));
    // A length in the simplex does not change as the tetrahedron turns.
    let length = match camera.layout {
        Layout::Tetrahedron => apart(&crossing, &centre).sqrt() * camera.scale,
        _ => distance(camera.place(&crossing), camera.place(&centre)),
    };
    camera.place(&blend(&crossing, &centre, share * (slide / length.max(1e-9)).min(1.0)))
}

/// A point inside the cone, for a leg that would otherwise run along its boundary.
fn bend(ends: [Point; 2], stop: &Stop, camera: &Camera, slide: f64) -> Option<Point> {
    let polygon = camera.points(&stop.region.corners);
    let halfway = mix(ends[0], ends[1], 0.5);
    let flat = camera.layout != Layout::Tetrahedron && polygon.len() > 2;
    (flat && edges(&polygon).any(|edge| gap(edge, halfway) < 1e-6)).then(|| {
        let centre = middle(&polygon);
        mix(halfway, centre, (slide / distance(halfway, centre)).min(0.7))
    })
}
