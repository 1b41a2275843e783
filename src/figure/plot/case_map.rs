//! The plane of two parameters, with the curves on which the case changes.

use super::plane::PlanePlot;
use crate::figure::scene::flat::minus;
use crate::figure::scene::label::{Room, formula};
use crate::figure::{Form, Ink, Point, Scene};
use serde::{Deserialize, Serialize};

/// How near, in pixels, the pointer must be to be drawn to a curve or a dot.
const REACH: f64 = 9.0;
/// A longer polynomial would cover its curve, and stands in the tree alone.
const LONGEST_LABEL: usize = 28;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseMap {
    pub plot: PlanePlot,
    /// The polynomial of each curve of the plot.
    pub polynomials: Vec<String>,
    /// The parameters' names and values at each of its dots.
    pub dots: Vec<Vec<(String, String)>>,
}

/// What the pointer has chosen.
#[derive(Debug, PartialEq)]
pub enum MapSpot<'a> {
    Dot(&'a [(String, String)]),
    /// A point of the curve with this polynomial, and the coordinate to solve it for: the one that
    /// changes less along the curve.
    Curve(Point, &'a str, usize),
    Free(Point),
}

impl CaseMap {
    /// With the `point` of the parameters' values, if both have one.
    pub fn scene(&self, side: f64, point: Option<Point>) -> Scene {
        let mut scene = self.plot.scene(side);
        let pixel = |point: Point| self.plot.pixel(side, point);
        let mut room = Room::new(PlanePlot::window(side));
        for piece in self.plot.curves.iter().flatten() {
            room.avoid(&Vec::from_iter(piece.iter().step_by(8).copied().map(pixel)));
        }
        for (index, (curve, text)) in self.plot.curves.iter().zip(&self.polynomials).enumerate() {
            let Some(piece) = curve.iter().max_by_key(|piece| piece.len()) else { continue };
            if text.len() > LONGEST_LABEL {
                continue;
            }
            let spans = formula(&format!("{text} = 0"));
            let label = [8, 1, 7, 2, 6, 3].into_iter().find_map(|ninths| {
                let at = pixel(piece[piece.len() * ninths / 9]);
                room.beside(at, ([1.0, -1.0], 4.0), spans.clone(), (12.0, Ink::Series(index)))
            });
            scene.marks.extend(label);
        }
        if let Some(at) = point.map(pixel).filter(|&at| room.is_in_window(at)) {
            scene.marks.push(Form::Disc(at, 8.0).fill(Ink::Chosen).stroke(Ink::Paper, 2.0));
        }
        scene
    }

    pub fn pick(&self, side: f64, at: Point) -> MapSpot<'_> {
        let distance = |point: Point| {
            let [x, y] = minus(self.plot.pixel(side, point), at);
            x.hypot(y)
        };
        if let Some(index) = self.plot.dots.iter().position(|&dot| distance(dot) < REACH) {
            return MapSpot::Dot(&self.dots[index]);
        }
        let (mut spot, mut least) = (MapSpot::Free(self.plot.point(side, at)), REACH);
        for (curve, polynomial) in self.plot.curves.iter().zip(&self.polynomials) {
            for ends in curve.iter().flat_map(|piece| piece.windows(2)) {
                if distance(ends[0]) < least {
                    let [x, y] = minus(ends[1], ends[0]);
                    spot = MapSpot::Curve(ends[0], polynomial, usize::from(x.abs() > y.abs()));
                    least = distance(ends[0]);
                }
            }
        }
        spot
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pointer_prefers_a_dot_to_a_curve_and_a_curve_to_the_plane() {
        let circle = crate::text::read("a^2 + b^2 - 4").unwrap().system.generators.remove(0);
        let mut plot = PlanePlot::centred(3.0, ["a".into(), "b".into()], String::new());
        (plot.curves, plot.dots) = (vec![plot.trace(&circle, [0, 1])], vec![[2.0, 0.0]]);
        let dots = vec![vec![("a".into(), "2".into()), ("b".into(), "0".into())]];
        let map = CaseMap { plot, polynomials: vec!["a^2 + b^2 - 4".into()], dots };
        let pick = |point| map.pick(360.0, map.plot.pixel(360.0, point));
        assert_eq!(pick([2.05, 0.05]), MapSpot::Dot(&map.dots[0]));
        assert!(matches!(pick([0.1, 2.1]), MapSpot::Curve([_, b], _, 1) if (b - 2.0).abs() < 0.01));
        assert!(matches!(pick([-2.1, 0.1]), MapSpot::Curve(_, _, 0)));
        assert_eq!(pick([0.0, 1.5]), MapSpot::Free([0.0, 1.5]));
    }
}
