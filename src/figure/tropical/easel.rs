//! A tropical picture while it is being drawn, and the marks that all its kinds share.

use super::sketch::{Sketch, SketchKind, SketchPiece, Triple};
use crate::figure::scene::flat::{along, direction, mix, turned};
use crate::figure::scene::label::{self, Room, extent, plain};
use crate::figure::{Form, Hook, Ink, Mark, Point, Span};

pub struct Easel<'a> {
    pub sketch: &'a Sketch,
    /// The piece that is pointed at.
    pub lit: Option<usize>,
    /// The direction of the weight that is pointed at in the main picture.
    pub probe: Option<Triple>,
    /// The factor on sizes.
    pub k: f64,
    pub room: Room,
    pub marks: Vec<Mark>,
    /// Unseen shapes for the pointer, by the dimension of what they cover. Small ones go on top.
    pub targets: [Vec<Mark>; 3],
}

impl<'a> Easel<'a> {
    /// The pieces of one dimension, each with its index.
    pub fn pieces(
        &self,
        dimension: usize,
    ) -> impl Iterator<Item = (usize, &'a SketchPiece)> + use<'a> {
        self.sketch.pieces.iter().enumerate().filter(move |(_, it)| it.dimension == dimension)
    }

    pub fn is_lit(&self, index: usize) -> bool {
        self.lit == Some(index)
    }

    pub fn ink(&self, index: usize, otherwise: Ink) -> Ink {
        if self.is_lit(index) { Ink::Chosen } else { otherwise }
    }

    /// Lets a point, a segment or a polygon stand for a piece. A finger needs some margin.
    pub fn target(&mut self, index: usize, outline: &[Point]) {
        let reach = 10.0;
        let (dimension, form) = match *outline {
            [] => return,
            [at] => (0, Form::Disc(at, reach)),
            [a, b] => {
                let across = turned(direction(a, b), 90.0);
                let corners = [(a, reach), (b, reach), (b, -reach), (a, -reach)];
                (1, Form::Polygon(corners.map(|(end, side)| along(end, across, side)).into()))
            }
            _ => (2, Form::Polygon(outline.to_vec())),
        };
        self.targets[dimension].push(form.fill(Ink::Paper).opacity(0.0).hook(Hook::Piece(index)));
    }

    pub fn segment(&mut self, index: usize, ends: [Point; 2], ink: Ink, width: f64) {
        let width = self.k * if self.is_lit(index) { width + 2.2 } else { width };
        self.marks.push(Form::line(ends).stroke(self.ink(index, ink), width));
        self.room.avoid(&ends);
        self.target(index, &ends);
    }

    pub fn point(&mut self, index: usize, at: Point, ink: Ink, radius: f64) {
        let radius = self.k * if self.is_lit(index) { radius + 2.5 } else { radius };
        let disc = Form::Disc(at, radius).fill(self.ink(index, ink));
        self.marks.push(disc.stroke(Ink::Paper, self.k));
        self.room.take(extent(at, [radius; 2]));
        self.target(index, &[at]);
    }

    /// The ray of the `probe`, with the ring that marks it in the main picture.
    pub fn ray(&mut self, ends: [Point; 2]) {
        let k = self.k;
        self.marks.push(Form::line(ends).stroke(Ink::Facet, 1.5 * k).dash([k, 4.0 * k]));
        self.marks.push(Form::Disc(ends[1], 5.0 * k).stroke(Ink::Facet, 2.0 * k));
    }

    /// Writes a multiplicity above 1 in a ring, as near the middle of a segment as there is room.
    pub fn multiplicity(&mut self, index: usize, [a, b]: [Point; 2]) {
        let Some(number @ 2..) = self.sketch.pieces[index].multiplicity else { return };
        let (text, size) = (plain(number.to_string()), 11.0 * self.k);
        let radius = (label::width(&text, size) / 2.0 + 2.0).max(0.75 * size);
        let mut places = [0.5, 0.65, 0.35, 0.8, 0.2].into_iter().map(|t| mix(a, b, t));
        let vacant = places.find(|&at| self.room.is_vacant(extent(at, [radius; 2])));
        let (at, ink) = (vacant.unwrap_or(mix(a, b, 0.5)), self.ink(index, Ink::TROPICAL));
        self.room.take(extent(at, [radius; 2]));
        self.marks.push(Form::Disc(at, radius).fill(Ink::Paper).stroke(ink, 1.3 * self.k));
        self.marks.push(Form::Text(at, text, size).fill(Ink::Text));
    }

    /// A graph's names are all that tells its vertices apart.
    pub fn label_size(&self) -> f64 {
        if self.sketch.kind == SketchKind::Graph { 14.0 } else { 11.5 }
    }

    /// Writes a piece's label beside a point, if there is room.
    pub fn label(&mut self, index: usize, at: Point, towards: Point) {
        let text = &self.sketch.pieces[index].label;
        if !text.is_empty() {
            let ink = if self.is_lit(index) { Ink::Text } else { Ink::Muted };
            self.write(formula(text), at, towards, (self.label_size(), ink));
        }
    }

    pub fn write(&mut self, text: Vec<Span>, at: Point, towards: Point, (size, ink): (f64, Ink)) {
        let (k, room) = (self.k, &mut self.room);
        let place = |gap: f64| room.beside(at, (towards, gap * k), text.clone(), (size * k, ink));
        self.marks.extend([6.0, 10.0].into_iter().find_map(place));
    }
}

/// A heavier edge is drawn wider, so that the number is not the only sign.
pub fn edge_width(piece: &SketchPiece) -> f64 {
    if piece.multiplicity > Some(1) { 3.8 } else { 2.4 }
}

/// Text in which a name is a variable.
pub fn formula(mut text: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    while let Some(start) = text.find(char::is_alphabetic) {
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
        let (before, rest) = text.split_at(start);
        let (name, rest) = rest.split_at(rest.find(|c| !is_in_name(c)).unwrap_or(rest.len()));
        spans.extend(plain(before).into_iter().chain(label::variable(name)));
        text = rest;
    }
    spans.extend(plain(text));
    spans.retain(|span| !span.text().is_empty());
    spans
}
