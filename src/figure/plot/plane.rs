//! Points and algebraic curves in the real plane, drawn with plotters.

use super::canvas::plot;
use crate::algebra::Polynomial;
use crate::figure::{Ink, Point, Scene};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use plotters::prelude::*;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Cells along each side of the grid on which curves are traced.
const CELLS: usize = 240;
/// In pixels: the margin all round, and the room for the labels of an axis.
const MARGIN: u32 = 10;
const AXIS: u32 = 40;

/// A square window with what it shows. Building one takes the engine, and drawing it does not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlanePlot {
    pub description: String,
    pub axes: [String; 2],
    centre: Point,
    pub radius: f64,
    pub dots: Vec<Point>,
    /// Each curve's pieces.
    pub curves: Vec<Vec<Vec<Point>>>,
}

/// A polynomial's value at a point, in floats.
pub fn value_at(f: &Polynomial<BigRational>, point: &[f64]) -> f64 {
    let powers = |m: &[u32]| m.iter().zip(point).map(|(&e, x)| x.powi(e as i32)).product::<f64>();
    f.terms().map(|(m, c)| c.to_f64().unwrap_or(0.0) * powers(m)).sum()
}

impl PlanePlot {
    /// An empty window that holds `points` with a margin, at the same scale on both axes.
    pub fn around(points: &[Point], axes: [String; 2], description: String) -> Self {
        let [x, y] = [0, 1].map(|i| {
            let values = points.iter().map(|point| point[i]).filter(|value| value.abs() < 1e100);
            let (low, high) = (
                values.clone().reduce(f64::min).unwrap_or(0.0),
                values.reduce(f64::max).unwrap_or(0.0),
            );
            ((low + high) / 2.0, (high - low) / 2.0)
        });
        let (spread, size) = (x.1.max(y.1), x.0.abs().max(y.0.abs()).max(1.0));
        let radius = if spread > 1e-6 * size { 1.45 * spread } else { 2.0 * size };
        Self { centre: [x.0, y.0], ..Self::centred(radius, axes, description) }
    }

    /// An empty window about the origin.
    pub fn centred(radius: f64, axes: [String; 2], description: String) -> Self {
        Self { description, axes, centre: [0.0; 2], radius, dots: Vec::new(), curves: Vec::new() }
    }

    /// The corners of the window, in a picture with this side.
    pub fn window(side: f64) -> [Point; 2] {
        let (margin, axis) = (f64::from(MARGIN), f64::from(MARGIN + AXIS));
        [[axis, margin], [side - margin, side - axis]]
    }

    pub fn pixel(&self, side: f64, point: Point) -> Point {
        let [low, high] = Self::window(side);
        let share = |i: usize| [0.5, -0.5][i] * (point[i] - self.centre[i]) / self.radius + 0.5;
        [0, 1].map(|i| low[i] + share(i) * (high[i] - low[i]))
    }

    pub fn point(&self, side: f64, pixel: Point) -> Point {
        let [low, high] = Self::window(side);
        let share = |i: usize| (pixel[i] - low[i]) / (high[i] - low[i]);
        [0, 1].map(|i| self.centre[i] + [2.0, -2.0][i] * (share(i) - 0.5) * self.radius)
    }

    /// The zeros of `f` in its variables `axes`, by marching squares. Only a change of sign shows,
    /// so `f` should have no repeated factor.
    pub fn trace(&self, f: &Polynomial<BigRational>, axes: [usize; 2]) -> Vec<Vec<Point>> {
        // The grid is a little off centre, so that lines such as x = y miss its corners.
        let along = |axis: usize, k: usize| {
            let offset = [0.013, 0.029][axis];
            self.centre[axis]
                + self.radius * (2.0 * (k as f64 + offset) / (CELLS as f64 + 0.04) - 1.0)
        };
        let corner = |at: usize| [along(0, at % (CELLS + 1)), along(1, at / (CELLS + 1))];
        let terms: Vec<_> = f
            .terms()
            .map(|(m, c)| (axes.map(|i| m[i] as i32), c.to_f64().unwrap_or(0.0)))
            .collect();
        let value = |[x, y]: Point| {
            terms.iter().map(|([a, b], c)| c * x.powi(*a) * y.powi(*b)).sum::<f64>()
        };
        let values: Vec<f64> = (0..(CELLS + 1).pow(2)).map(|at| value(corner(at))).collect();
        let crossing = |[a, b]: [usize; 2]| {
            let share = values[a] / (values[a] - values[b]);
            [0, 1].map(|i| corner(a)[i] + share * (corner(b)[i] - corner(a)[i]))
        };
        let mut links: BTreeMap<[usize; 2], Vec<[usize; 2]>> = BTreeMap::new();
        for at in (0..CELLS * (CELLS + 1)).filter(|at| at % (CELLS + 1) < CELLS) {
            let above = at + CELLS + 1;
            let edges = [[at, at + 1], [at + 1, above + 1], [above, above + 1], [at, above]];
            let is_crossed = |&[a, b]: &[usize; 2]| {
                (values[a] > 0.0) != (values[b] > 0.0) && (values[a] - values[b]).is_finite()
            };
            for &[a, b] in Vec::from_iter(edges.into_iter().filter(is_crossed)).as_chunks().0 {
                links.entry(a).or_default().push(b);
                links.entry(b).or_default().push(a);
            }
        }
        let mut pieces = Vec::new();
        // Open pieces are followed from an end, and closed ones from anywhere.
        let ends = links.iter().filter(|(_, next)| next.len() == 1).map(|(edge, _)| *edge);
        for mut edge in Vec::from_iter(ends.chain(links.keys().copied())) {
            let mut piece = vec![crossing(edge)];
            while let Some(next) = links.get_mut(&edge).and_then(Vec::pop) {
                links.entry(next).or_default().retain(|other| *other != edge);
                edge = next;
                piece.push(crossing(edge));
            }
            pieces.extend(Some(piece).filter(|piece| piece.len() > 1));
        }
        pieces
    }

    pub fn scene(&self, side: f64) -> Scene {
        // plotters rounds to whole pixels, which would make curves jagged, so it draws larger.
        const ZOOM: u32 = 8;
        let range = |i: usize| self.centre[i] - self.radius..self.centre[i] + self.radius;
        let font = |size: u32, ink: Ink| ("sans-serif", size * ZOOM).into_font().color(&ink.rgb());
        let places = (1.0 - self.radius.log10()).clamp(0.0, 12.0) as usize + 1;
        let label = |value: &f64| {
            let text = format!("{:.places$}", value + self.radius * 1e-9);
            text.trim_end_matches('0').trim_end_matches('.').replace('-', "−")
        };
        let large = plot([side * f64::from(ZOOM); 2], self.description.clone(), |area| {
            let mut chart = ChartBuilder::on(&area)
                .margin(MARGIN * ZOOM)
                .x_label_area_size(AXIS * ZOOM)
                .y_label_area_size(AXIS * ZOOM)
                .build_cartesian_2d(range(0), range(1))?;
            chart
                .configure_mesh()
                .max_light_lines(0)
                .bold_line_style(Ink::Wall.rgb().mix(0.3).stroke_width(ZOOM))
                .axis_style(Ink::Wall.rgb().stroke_width(ZOOM))
                .set_all_tick_mark_size(3 * ZOOM)
                .label_style(font(11, Ink::Muted))
                .axis_desc_style(font(13, Ink::Text))
                .x_desc(&self.axes[0])
                .y_desc(&self.axes[1])
                .x_labels(7)
                .y_labels(7)
                .x_label_formatter(&label)
                .y_label_formatter(&label)
                .draw()?;
            for (index, curve) in self.curves.iter().enumerate() {
                let style = Ink::Series(index).rgb().stroke_width(2 * ZOOM);
                let path = |piece: &Vec<Point>| {
                    PathElement::new(Vec::from_iter(piece.iter().map(|&[x, y]| (x, y))), style)
                };
                chart.draw_series(curve.iter().map(path))?;
            }
            for (radius, ink) in [(5, Ink::Paper), (4, Ink::Text)] {
                let dot = |&[x, y]: &Point| {
                    Circle::new((x, y), radius * ZOOM - ZOOM / 2, ink.rgb().filled())
                };
                chart.draw_series(self.dots.iter().map(dot))?;
            }
            Ok::<_, DrawingAreaErrorKind<_>>(())
        });
        shrunk(large, ZOOM.into())
    }
}

fn shrunk(mut scene: Scene, by: f64) -> Scene {
    use crate::figure::Form;
    let shrink = |point: &mut Point| *point = point.map(|value| value / by);
    shrink(&mut scene.size);
    for mark in &mut scene.marks {
        mark.stroke.iter_mut().for_each(|stroke| stroke.1 /= by);
        match &mut mark.form {
            Form::Polygon(corners) => corners.iter_mut().for_each(shrink),
            Form::Lines(lines) => lines.iter_mut().flatten().for_each(shrink),
            Form::Disc(at, size) | Form::Text(at, _, size) => {
                shrink(at);
                *size /= by;
            }
        }
    }
    scene
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_is_one_closed_piece() {
        let circle = crate::text::read("x^2 + y^2 - 1").unwrap().system.generators.remove(0);
        let plane =
            PlanePlot::around(&[[-1.0, 0.0], [1.0, 0.0]], ["x".into(), "y".into()], String::new());
        let [piece] = &plane.trace(&circle, [0, 1])[..] else { panic!("not one piece") };
        assert_eq!(piece.first(), piece.last());
        assert!(
            piece.len() > 400 && piece.iter().all(|point| value_at(&circle, point).abs() < 1e-3)
        );
    }
}
