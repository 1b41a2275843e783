//! From the screen back to the fan: what is under the pointer, and which small weight is near it.

use super::camera::Camera;
use super::layout::Layout;
use super::picture::Picture;
use crate::algebra::integer::make_primitive_words;
use crate::figure::scene::flat::{
    area, contains, cross, distance, edges, gap, middle, minus, mix, nearest,
};
use crate::figure::{Atlas, ConeId, Point, Region, View, Weight};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Sigma,
    Tau,
    /// The k-th change of basis, from 1.
    Crossing(usize),
    /// A wall, with its inner normal from the side of `cone`, and a weight in its middle.
    Wall {
        cone: ConeId,
        normal: Vec<i64>,
        weight: Vec<i64>,
    },
    /// A corner of `cone`.
    Vertex {
        cone: ConeId,
        weight: Vec<i64>,
    },
    Cone(ConeId),
}

fn closest<T>(candidates: impl Iterator<Item = (f64, T)>, reach: f64) -> Option<T> {
    let near = candidates.filter(|(distance, _)| *distance <= reach);
    near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, candidate)| candidate)
}

pub fn pick(atlas: &Atlas, view: &View, at: Point) -> Option<Target> {
    if atlas.frame.corners.is_empty() {
        return None;
    }
    let mut picture = Picture::new(atlas, view);
    picture.draw_walk();
    let Picture { camera, stops, track, k, badges, .. } = picture;
    let solid = camera.layout == Layout::Tetrahedron;
    let ends = [(&atlas.frame.tau, Target::Tau), (&atlas.frame.sigma, Target::Sigma)];
    let ends = ends.map(|(weight, end)| (distance(camera.point(weight), at), end));
    let crossings =
        track.crossings().chain(badges).map(|(step, p)| (distance(p, at), Target::Crossing(step)));
    // The ends come first, so they win over a crossing in the same place.
    let points = ends.into_iter().filter(|_| !solid).chain(crossings.filter(|c| c.0 <= 8.0 * k));
    if let Some(point) = closest(points.filter(|_| view.layers.path), 14.0 * k) {
        return Some(point);
    }
    if at[1] > camera.window[1][1] {
        return None;
    }
    let faces = stops.iter().filter(|_| solid).flat_map(|stop| {
        stop.region.faces.iter().map(|face| (camera.points(face), stop.region.id))
    });
    let hit = faces.filter(|(face, _)| contains(face, at)).map(|(face, id)| (area(&face), id));
    if let Some(id) = closest(hit, f64::INFINITY) {
        return Some(Target::Cone(id));
    }
    let tiles = || atlas.regions().filter(|region| region.tile);
    // A vertex claims at most a small tip of each cone, like a wall its rim.
    let polygons = tiles().filter(|region| region.corners.len() > 2 && !solid);
    let tips = polygons.flat_map(|region| {
        let outline = camera.points(&region.corners);
        let centre = middle(&outline);
        let near = outline.into_iter().zip(&region.corners);
        let near = near.filter(move |(tip, _)| distance(*tip, at) < distance(*tip, centre) / 4.0);
        near.map(move |(tip, corner)| (distance(tip, at), (region.id, corner)))
    });
    if let Some((cone, Some(weight))) = closest(tips, 10.0 * k).map(|it| (it.0, it.1.whole())) {
        return Some(Target::Vertex { cone, weight });
    }
    let region = tiles().find(|region| contains(&camera.outline(&region.corners), at))?;
    let centre = middle(&camera.outline(&region.corners));
    // A wall claims at most a thin rim of a cone, so that a sliver can still be chosen.
    let rims = region.sides().filter(|_| !solid).filter_map(|(side, normal)| {
        let edge = edges(&camera.outline(&side)).next()?;
        (gap(edge, at) < gap(edge, centre) / 4.0).then(|| (gap(edge, at), (side, normal)))
    });
    let wall = closest(rims, 8.0 * k).and_then(|(side, normal)| {
        let sum = |i: usize| side.iter().map(|corner| corner.0[i]).sum();
        let mut weight = Weight((0..normal.len()).map(sum).collect()).whole()?;
        make_primitive_words(&mut weight);
        let normal = normal.iter().map(|&entry| entry as i64).collect();
        Some(Target::Wall { cone: region.id, normal, weight })
    });
    wall.or(Some(Target::Cone(region.id)))
}

/// A small whole weight of the frame near a point of the screen. A vertex of the fan within reach
/// is taken first, then a point of a wall or of the boundary.
pub fn snap(atlas: &Atlas, view: &View, at: Point) -> Option<Vec<i64>> {
    let (camera, frame) = (Camera::new(atlas, view), &atlas.frame.corners);
    if frame.is_empty() || camera.layout == Layout::Tetrahedron {
        return None;
    }
    let (k, at) = (view.scale(), on_frame(&camera, frame, at));
    let tiles = || atlas.regions().filter(|region| region.tile);
    let vertices = frame.iter().chain(tiles().flat_map(|region| &region.corners));
    let vertex = closest(vertices.map(|w| (distance(camera.point(w), at), w)), 8.0 * k);
    let rim =
        (0..frame.len()).map(|i| vec![frame[i].clone(), frame[(i + 1) % frame.len()].clone()]);
    let sides =
        rim.chain(tiles().flat_map(Region::sides).map(|(side, _)| side)).filter(|s| s.len() == 2);
    let ends = |side: &[Weight]| [camera.point(&side[0]), camera.point(&side[1])];
    let side = closest(sides.map(|side| (gap(ends(&side), at), side)), 5.0 * k);
    let on_side = || {
        let side = side?;
        let [a, b] = ends(&side);
        let t = nearest(&a, &b, &at);
        simplest(&camera, &side, &[1.0 - t, t], mix(a, b, t), 4.0 * k)
    };
    let inside = || {
        let mut triangles = (2..frame.len()).map(|i| [0, i - 1, i].map(|j| frame[j].clone()));
        let triangle = triangles.find(|triangle| contains(&camera.points(triangle), at))?;
        let p = camera.points(&triangle);
        let shares = [0, 1, 2].map(|i| area(&[at, p[(i + 1) % 3], p[(i + 2) % 3]]));
        simplest(&camera, &triangle, &shares, at, 4.0 * k)
    };
    vertex.and_then(Weight::whole).or_else(on_side).or_else(inside)
}

/// The point of the frame that stands for a point of the screen.
fn on_frame(camera: &Camera, frame: &[Weight], at: Point) -> Point {
    let polygon = camera.points(frame);
    if let [a, b] = polygon[..] {
        let ray = minus(at, camera.origin);
        let ray = [ray[0].max(1e-9), ray[1].min(-1e-9)];
        return mix(a, b, cross(minus(camera.origin, a), ray) / cross(minus(b, a), ray));
    }
    let feet = edges(&polygon).map(|[a, b]| mix(a, b, nearest(&a, &b, &at)));
    let foot = closest(feet.map(|foot| (distance(foot, at), foot)), f64::INFINITY);
    foot.filter(|_| !contains(&polygon, at)).unwrap_or(at)
}

/// A whole combination of `corners`, with small entries, within `reach` of `at`, whose barycentric
/// coordinates on the screen are `shares`.
fn simplest(
    camera: &Camera,
    corners: &[Weight],
    shares: &[f64],
    at: Point,
    reach: f64,
) -> Option<Vec<i64>> {
    let whole: Vec<Vec<i64>> = corners.iter().map(Weight::whole).collect::<Option<_>>()?;
    let parts = Vec::from_iter(corners.iter().zip(shares).map(|(w, share)| share / camera.mass(w)));
    let largest = parts.iter().copied().fold(0.0, f64::max);
    let combine = |scale: f64| {
        let mut weight = vec![0i64; whole[0].len()];
        for (corner, part) in whole.iter().zip(&parts) {
            let times = (part / largest * scale).round() as i64;
            for (sum, entry) in weight.iter_mut().zip(corner) {
                *sum = sum.checked_add(entry.checked_mul(times)?)?;
            }
        }
        make_primitive_words(&mut weight);
        let drawn = Weight(weight.iter().map(|&entry| entry as f64).collect());
        (distance(camera.point(&drawn), at) <= reach).then_some(weight)
    };
    // Every small scale, then ever coarser steps, for deep zooms. A common factor can make a later
    // combination the smaller one, so the first few that fit are compared.
    let scales = std::iter::successors(Some(1f64), |scale| Some((scale * 1.005).ceil()));
    let fitting = scales.take_while(|&scale| scale < 1e12).filter_map(combine).take(12);
    fitting.min_by_key(|weight| weight.iter().copied().max())
}
