//! The Newton polygon, subdivided by the terms that lead together. It is dual to the curve: a cell
//! for each vertex, an edge across each edge, and a point for each region.

use super::convex::hull;
use super::easel::Easel;
use super::sketch::SketchPiece;
use crate::figure::scene::flat::{along, bounds, contains, direction, middle, minus, mix};
use crate::figure::scene::label::{self, extent, half_size, plain};
use crate::figure::{Form, Ink, Point};

impl Easel<'_> {
    pub fn draw_newton(&mut self, [low, high]: [Point; 2]) {
        let (k, sketch) = (self.k, self.sketch);
        let exponents = Vec::from_iter(sketch.terms.iter().map(|term| term.map(f64::from)));
        let [least, most] = bounds(&exponents);
        let (span, room) = (minus(most, least), along(minus(high, low), [52.0, 76.0], -k));
        let fits = [0, 1].map(|i| room[i].max(1.0) / span[i].max(1.0));
        let scale = fits[0].min(fits[1]).min(110.0 * k);
        let centre = along(mix(low, high, 0.5), [0.0, -8.0], k);
        let place = |exponent: Point| {
            let [x, y] = minus(exponent, mix(least, most, 0.5));
            along(centre, [x, -y], scale)
        };
        // The hull is taken of the exponents, which floats hold exactly.
        let dual = |piece: &SketchPiece| {
            let corners = hull(piece.dual.iter().map(|&term| exponents[term]).collect());
            Vec::from_iter(corners.into_iter().map(place))
        };

        for (index, vertex) in self.pieces(0) {
            let cell = Form::Polygon(dual(vertex));
            self.marks.push(match self.is_lit(index) {
                true => cell.fill(Ink::Chosen).opacity(0.25),
                false => cell.fill(Ink::Cone),
            });
            self.target(index, &dual(vertex));
        }
        for (index, edge) in self.pieces(1) {
            if let [a, b] = dual(edge)[..] {
                self.segment(index, [a, b], Ink::Muted, 1.3);
            }
        }
        // The lattice shows an edge's length, which is the multiplicity of its dual.
        let polygon = hull(exponents.clone());
        if scale > 7.0 {
            for x in least[0] as u32..=most[0] as u32 {
                for y in least[1] as u32..=most[1] as u32 {
                    let exponent = [x, y].map(f64::from);
                    let (disc, inside) =
                        (Form::Disc(place(exponent), 2.2 * k), contains(&polygon, exponent));
                    self.marks.push(match (sketch.terms.contains(&[x, y]), inside) {
                        (true, _) => disc.fill(Ink::Muted),
                        (false, true) => disc.fill(Ink::Paper).stroke(Ink::Muted, 0.9 * k),
                        (false, false) => Form::Disc(place(exponent), 1.2 * k).fill(Ink::Wall),
                    });
                }
            }
        }
        let leaders = self.pieces(2).filter_map(|(index, it)| Some((index, it, *it.dual.first()?)));
        let leaders = Vec::from_iter(leaders);
        for &(index, region, term) in &leaders {
            let ink = if region.directions.is_empty() { Ink::TROPICAL } else { Ink::Text };
            self.point(index, place(exponents[term]), ink, 4.0);
        }

        let (title, size) = (plain("Newton polygon"), 11.5 * k);
        let at = [centre[0], place(least)[1] + 35.0 * k];
        self.room.take(extent(at, half_size(&title, size)));
        self.marks.push(Form::Text(at, title, size).fill(Ink::Muted));
        let inside = place(middle(&polygon));
        for (index, _, term) in leaders {
            let (at, ink) = (place(exponents[term]), self.ink(index, Ink::Muted));
            let text = label::monomial(&sketch.axes, &sketch.terms[term]);
            self.write(text, at, direction(inside, at), (12.0, ink));
        }
    }
}
