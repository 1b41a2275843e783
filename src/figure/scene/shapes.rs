//! A picture as plain shapes, which the page, the SVG writer and the TikZ writer all draw alike.

use crate::figure::{ConeId, Ink};

/// Pixels to the right and down.
pub type Point = [f64; 2];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Point,
    /// The picture in words, for those who cannot see it.
    pub description: String,
    /// From back to front.
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Polygon(Vec<Point>),
    /// Any number of polylines.
    Lines(Vec<Vec<Point>>),
    Disc(Point, f64),
    /// One line of text, centred on a point, and its size.
    Text(Point, Vec<Span>, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Plain(String),
    Italic(String),
    Raised(String),
    Lowered(String),
}

impl Span {
    pub fn text(&self) -> &str {
        let (Self::Plain(text) | Self::Italic(text) | Self::Raised(text) | Self::Lowered(text)) =
            self;
        text
    }
}

/// What a mark stands for, where scripts and tests need to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hook {
    Cone(ConeId),
    Path,
    Bead,
    /// The k-th change of basis, from 1.
    Crossing(usize),
    /// Another algorithm's path, by its name.
    Overlay(&'static str),
    Sigma,
    Tau,
    /// A polytope's vertex, by its cone.
    Vertex(ConeId),
    /// A face of the fan that belongs to the tropical variety.
    Tropical,
    /// A piece of a tropical variety's own picture, by its index.
    Piece(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: Form,
    pub fill: Option<Ink>,
    /// The line's colour and width. On text it is a halo.
    pub stroke: Option<(Ink, f64)>,
    /// The lengths of dash and gap.
    pub dash: Option<[f64; 2]>,
    /// Of the fill, or of the stroke if there is no fill.
    pub opacity: f64,
    pub hook: Option<Hook>,
    /// Text keeps to the left of the room estimated for it, so it stays by what it names.
    pub flush: bool,
}

impl Form {
    pub fn line(points: impl Into<Vec<Point>>) -> Self {
        Self::Lines(vec![points.into()])
    }

    fn mark(self) -> Mark {
        Mark {
            form: self,
            fill: None,
            stroke: None,
            dash: None,
            opacity: 1.0,
            hook: None,
            flush: false,
        }
    }

    pub fn fill(self, ink: Ink) -> Mark {
        Mark { fill: Some(ink), ..self.mark() }
    }

    pub fn stroke(self, ink: Ink, width: f64) -> Mark {
        self.mark().stroke(ink, width)
    }
}

impl Mark {
    pub fn stroke(self, ink: Ink, width: f64) -> Self {
        Self { stroke: Some((ink, width)), ..self }
    }

    pub fn dash(self, dash: impl Into<Option<[f64; 2]>>) -> Self {
        Self { dash: dash.into(), ..self }
    }

    pub fn opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub fn hook(self, hook: impl Into<Option<Hook>>) -> Self {
        Self { hook: hook.into(), ..self }
    }
}
