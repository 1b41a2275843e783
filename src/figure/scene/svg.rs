//! Scenes as SVG: element by element for the page, and as a file.

use super::label::{number, width};
use crate::figure::{Form, Hook, Ink, Mark, Point, Scene, Span};
use std::fmt::Write;

/// An SVG element, not yet escaped. Only a `tspan` has text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SvgElement {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
    pub children: Vec<SvgElement>,
}

const SANS: &str = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
const SERIF: &str = "'STIX Two Text', Cambria, 'Times New Roman', serif";

fn points(points: &[Point]) -> String {
    Vec::from_iter(points.iter().map(|&[x, y]| format!("{},{}", number(x), number(y)))).join(" ")
}

/// `dy` is relative, so each span first undoes the shift of the one before.
fn spans(spans: &[Span], size: f64) -> Vec<SvgElement> {
    let mut before = 0.0;
    let element = |span: &Span| {
        let (shift, scale) = match span {
            Span::Plain(_) => (0.0, 1.0),
            Span::Italic(_) => (0.0, 1.15),
            Span::Raised(_) => (-0.4, 0.74),
            Span::Lowered(_) => (0.22, 0.74),
        };
        let mut attributes = vec![("font-size", number(size * scale))];
        if shift != before {
            attributes.push(("dy", number((shift - before) * size)));
        }
        before = shift;
        if matches!(span, Span::Italic(_)) {
            attributes.extend([("font-style", "italic".into()), ("font-family", SERIF.into())]);
        }
        SvgElement { tag: "tspan", attributes, text: span.text().into(), children: Vec::new() }
    };
    spans.iter().map(element).collect()
}

impl Mark {
    /// Colours are attributes, so a file needs no style sheet. The classes let one override them.
    pub fn element(&self) -> SvgElement {
        let mut children = Vec::new();
        let (tag, mut attributes) = match &self.form {
            Form::Polygon(corners) => ("polygon", vec![("points", points(corners))]),
            Form::Lines(lines) => {
                let drawn = lines.iter().filter(|line| !line.is_empty());
                ("path", vec![("d", drawn.map(|line| "M".to_owned() + &points(line)).collect())])
            }
            &Form::Disc([x, y], radius) => {
                ("circle", vec![("cx", number(x)), ("cy", number(y)), ("r", number(radius))])
            }
            Form::Text([x, y], text, size) => {
                children = spans(text, *size);
                let (x, anchor) = match self.flush {
                    true => (x - width(text, *size) / 2.0, "start"),
                    false => (*x, "middle"),
                };
                let place = [("x", number(x)), ("y", number(y + 0.35 * size))];
                let style =
                    [("text-anchor", anchor), ("font-family", SANS), ("paint-order", "stroke")];
                ("text", place.into_iter().chain(style.map(|(k, v)| (k, v.into()))).collect())
            }
        };
        let colour = |ink: Ink| format!("#{:06x}", ink.swatch().1);
        let mut classes = Vec::from_iter(self.fill.map(|ink| format!("fill-{}", ink.swatch().0)));
        attributes.push(("fill", self.fill.map_or("none".into(), colour)));
        if let Some((ink, width)) = self.stroke {
            classes.push(format!("stroke-{}", ink.swatch().0));
            attributes.extend([("stroke", colour(ink)), ("stroke-width", number(width))]);
            attributes.extend(["stroke-linejoin", "stroke-linecap"].map(|k| (k, "round".into())));
        }
        attributes.extend(self.dash.map(|dash| ("stroke-dasharray", points(&[dash]))));
        if self.opacity < 1.0 {
            let name = if self.fill.is_some() { "fill-opacity" } else { "stroke-opacity" };
            attributes.push((name, number(self.opacity)));
        }
        attributes.push(("class", classes.join(" ")));
        attributes.push(match self.hook {
            Some(Hook::Cone(id)) => ("data-cone", id.to_string()),
            Some(Hook::Bead) => ("data-bead", String::new()),
            Some(Hook::Path) => ("data-path", String::new()),
            Some(Hook::Crossing(step)) => ("data-crossing", step.to_string()),
            Some(Hook::Overlay(name)) => ("data-overlay", name.into()),
            Some(Hook::Sigma) => ("data-handle", "sigma".into()),
            Some(Hook::Tau) => ("data-handle", "tau".into()),
            Some(Hook::Vertex(id)) => ("data-vertex", id.to_string()),
            Some(Hook::Tropical) => ("data-tropical", String::new()),
            Some(Hook::Piece(index)) => ("data-piece", index.to_string()),
            None => ("pointer-events", "none".into()),
        });
        SvgElement { tag, attributes, text: String::new(), children }
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

impl SvgElement {
    fn write(&self, out: &mut String) {
        let _ = write!(out, "<{}", self.tag);
        for (name, value) in &self.attributes {
            let _ = write!(out, " {name}=\"{}\"", escape(value));
        }
        let _ = write!(out, ">{}", escape(&self.text));
        self.children.iter().for_each(|child| child.write(out));
        let _ = write!(out, "</{}>", self.tag);
    }
}

impl Scene {
    pub fn view_box(&self) -> String {
        format!("0 0 {} {}", number(self.size[0]), number(self.size[1]))
    }

    /// A file that stands alone, on white.
    pub fn svg(&self) -> String {
        let [width, height] = self.size.map(number);
        let mut out = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{}\" role=\"img\">\n<desc>{}</desc>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#ffffff\" class=\"fill-paper\"/>\n",
            self.view_box(),
            escape(&self.description)
        );
        for mark in &self.marks {
            mark.element().write(&mut out);
            out.push('\n');
        }
        out + "</svg>\n"
    }

    /// Markup for the page, whose style sheets colour it.
    pub fn svg_in_page(&self, class: &str) -> String {
        let attributes = vec![
            ("class", class.into()),
            ("viewBox", self.view_box()),
            ("role", "img".into()),
            ("aria-label", self.description.clone()),
        ];
        let (mut out, children) = (String::new(), self.marks.iter().map(Mark::element).collect());
        SvgElement { tag: "svg", attributes, text: String::new(), children }.write(&mut out);
        out
    }
}
