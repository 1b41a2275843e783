//! The bead ω, and the path as a rail for it. It moves every frame, so it is no part of the scene.

use super::camera::Camera;
use super::picture::Picture;
use crate::figure::scene::flat::{along, direction, distance, gap, mix, nearest};
use crate::figure::{Atlas, Form, Hook, Ink, Mark, Point, Span, View, Weight};

/// A place on the path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    /// The weight (1 − t)σ + tτ.
    OnSegment(f64),
    /// A share of the path within the cone after this many changes.
    InLeg(usize, f64),
}

pub struct Rail {
    camera: Camera,
    legs: Vec<Vec<Point>>,
    ends: [Point; 2],
    /// The sums of the entries of σ and τ. The simplex shows the heavier end's share enlarged.
    masses: [f64; 2],
    k: f64,
}

fn length(line: &[Point]) -> f64 {
    line.windows(2).map(|piece| distance(piece[0], piece[1])).sum()
}

impl Rail {
    /// `None` before the walk has begun.
    pub fn new(atlas: &Atlas, view: &View) -> Option<Self> {
        atlas.route.stops.first()?;
        let picture = Picture::new(atlas, view);
        let masses = [&atlas.frame.sigma, &atlas.frame.tau].map(|end| picture.camera.mass(end));
        let (ends, k) = (picture.ends(), picture.k);
        Some(Self { ends, masses, k, legs: picture.track.legs, camera: picture.camera })
    }

    pub fn point(&self, spot: Spot) -> Point {
        match spot {
            Spot::OnSegment(t) => {
                let [start, end] = [(1.0 - t) * self.masses[0], t * self.masses[1]];
                mix(self.ends[0], self.ends[1], end / (start + end))
            }
            Spot::InLeg(step, share) => {
                let leg = &self.legs[step.min(self.legs.len() - 1)];
                let mut rest = share * length(leg);
                for piece in leg.windows(2) {
                    let whole = distance(piece[0], piece[1]);
                    if rest < whole {
                        return mix(piece[0], piece[1], rest / whole);
                    }
                    rest -= whole;
                }
                leg[leg.len() - 1]
            }
        }
    }

    /// The place nearest to `at`: on the segment if the walk is `straight`, and else in a leg.
    pub fn nearest(&self, at: Point, straight: bool) -> Spot {
        let share = |a: Point, b: Point| if a == b { 0.0 } else { nearest(&a, &b, &at) };
        if straight {
            let share = share(self.ends[0], self.ends[1]);
            let [start, end] = [(1.0 - share) / self.masses[0], share / self.masses[1]];
            return Spot::OnSegment(end / (start + end));
        }
        let mut best = (f64::INFINITY, Spot::InLeg(0, 0.0));
        for (step, leg) in self.legs.iter().enumerate() {
            for (index, piece) in leg.windows(2).enumerate() {
                let (a, b) = (piece[0], piece[1]);
                if a != b && gap([a, b], at) < best.0 {
                    let gone = length(&leg[..=index]) + share(a, b) * distance(a, b);
                    best = (gap([a, b], at), Spot::InLeg(step, gone / length(leg)));
                }
            }
        }
        best.1
    }

    /// Whether a pointer at `at` is on the bead.
    pub fn grips(&self, spot: Spot, at: Point) -> bool {
        distance(self.point(spot), at) <= 16.0 * self.k.max(1.0)
    }

    /// Whether a drag from the bead by this much follows the path, and does not pull away from it.
    pub fn is_followed(&self, spot: Spot, by: Point, straight: bool) -> bool {
        let at = along(self.point(spot), direction([0.0; 2], by), 8.0);
        let aside = distance(self.point(self.nearest(at, straight)), at);
        aside < 0.6 * distance(self.point(spot), at)
    }

    pub fn bead(&self, spot: Spot) -> Vec<Mark> {
        let (at, k) = (self.point(spot), self.k);
        let letter = vec![Span::Italic("ω".into())];
        vec![
            Form::Disc(at, 10.5 * k).fill(Ink::Facet).stroke(Ink::Paper, 2.0 * k).hook(Hook::Bead),
            Form::Text([at[0], at[1] - 1.6 * k], letter, 14.0 * k).fill(Ink::Paper),
        ]
    }

    /// A ring round the weight that the pointer has chosen.
    pub fn probe(&self, weight: &[i64]) -> Mark {
        let at = self.camera.point(&Weight(weight.iter().map(|&entry| entry as f64).collect()));
        Form::Disc(at, 5.0 * self.k).stroke(Ink::Facet, 2.0 * self.k)
    }
}
