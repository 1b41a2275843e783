//! The weights of one polynomial's terms along the path: straight lines, which cross at a wall.

use crate::algebra::CompactSort;
use crate::figure::scene::label::{self, plain};
use crate::figure::{Form, Ink, Mark, Point, Scene, Span};

const TYPE: f64 = 12.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Marked,
    /// It catches up with the marked term at the next wall.
    Rival,
    Other,
}

pub struct Entrant {
    pub monomial: Vec<u32>,
    /// Its weights at the chart's left and right edge.
    pub weights: [f64; 2],
    pub role: Role,
}

/// Places are shares of the chart's width.
pub struct WeightChart<'a> {
    pub names: &'a [String],
    pub entrants: Vec<Entrant>,
    /// The words under the left and the right edge.
    pub ends: [String; 2],
    pub now: f64,
    pub wall: Option<f64>,
}

impl WeightChart<'_> {
    /// `k` is the factor on the size of type and the width of lines.
    pub fn scene(&self, size: Point, k: f64) -> Scene {
        let name = |entrant: &Entrant| label::monomial(self.names, &entrant.monomial);
        let widths = self.entrants.iter().map(|entrant| label::width(&name(entrant), TYPE * k));
        let right = size[0] - (widths.fold(0.0, f64::max) + 12.0 * k).min(size[0] / 2.0);
        let (left, top, bottom) = (6.0 * k, 9.0 * k, size[1] - 20.0 * k);
        let weights = || self.entrants.iter().flat_map(|entrant| entrant.weights);
        let (low, high) = (weights().fold(f64::MAX, f64::min), weights().fold(f64::MIN, f64::max));
        let x = |share: f64| left + share * (right - left);
        let point = |entrant: &Entrant, share: f64| {
            let weight = entrant.weights[0] + share * (entrant.weights[1] - entrant.weights[0]);
            let height = if high > low { (weight - low) / (high - low) } else { 0.5 };
            [x(share), bottom - 6.0 * k - height * (bottom - 6.0 * k - top)]
        };
        let upright = |share: f64| Form::line([[x(share), 2.0], [x(share), bottom]]);
        let foot = |at: f64, text: Vec<Span>, ink: Ink| {
            let half = label::width(&text, 11.5 * k) / 2.0;
            Form::Text([at.max(half), bottom + 10.0 * k], text, 11.5 * k).fill(ink)
        };
        let mut marks = vec![Form::line([[left, bottom], [right, bottom]]).stroke(Ink::Wall, k)];
        if let Some(wall) = self.wall {
            marks.push(upright(wall).stroke(Ink::Wall, k).dash([3.0 * k, 3.0 * k]));
            marks.push(foot(x(wall), plain("wall"), Ink::Muted));
        }
        for (share, text) in [0.0, 1.0].into_iter().zip(&self.ends) {
            if self.wall.is_none_or(|wall| (x(wall) - x(share)).abs() > 42.0 * k) {
                marks.push(foot(x(share), plain(text), Ink::Muted));
            }
        }
        marks.push(upright(self.now).stroke(Ink::Facet, 1.2 * k));
        let mut entrants = Vec::from_iter(&self.entrants);
        entrants.compact_sort_by(|a, b| b.weights[1].total_cmp(&a.weights[1]));
        let (pitch, mut floor) = (16.0 * k, 0.0f64);
        for (rank, entrant) in entrants.iter().enumerate() {
            let (ink, width, dash) = match entrant.role {
                Role::Marked => (Ink::Path, 2.4, None),
                Role::Rival => (Ink::Facet, 2.4, Some([7.0 * k, 4.0 * k])),
                Role::Other => (Ink::Muted, 1.0, None),
            };
            let line = [point(entrant, 0.0), point(entrant, 1.0)];
            marks.push(Form::line(line).stroke(ink, width * k).dash(dash));
            marks.push(
                Form::Disc(point(entrant, self.now), 3.5 * k).fill(ink).stroke(Ink::Paper, k),
            );
            // Names keep their order, and leave room for those below.
            let lowest = bottom - (entrants.len() - 1 - rank) as f64 * pitch;
            let y = line[1][1].min(lowest).max(floor);
            floor = y + pitch;
            let at = [right + 8.0 * k + label::width(&name(entrant), TYPE * k) / 2.0, y];
            let ink = if entrant.role == Role::Other { Ink::Muted } else { Ink::Text };
            marks.push(Mark { flush: true, ..Form::Text(at, name(entrant), TYPE * k).fill(ink) });
        }
        let crossing = if self.wall.is_some() { "Two of them cross at the next wall." } else { "" };
        let description = format!("The terms' weights along the path, as lines. {crossing}");
        Scene { size, description, marks }
    }
}
