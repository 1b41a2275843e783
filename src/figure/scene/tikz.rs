//! Scenes as TikZ pictures. They need only `\usepackage{tikz}`, and compile with pdflatex.

use super::label::{number, width};
use crate::algebra::CompactSort;
use crate::figure::{Form, Ink, Mark, Point, Scene, Span};
use std::fmt::Write;

/// Points to a pixel, so that the usual picture fits the width of a page.
const POINTS: f64 = 0.48;

const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "mathit{o}",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "chi",
    "psi",
    "omega",
];

/// Only what is known to be harmless passes. Anything else is shown by its code point.
fn escape(text: &str) -> String {
    let math = |name: &str| format!("\\ensuremath{{\\{name}}}");
    let character = |c: char| match c {
        'α'..='ω' => math(GREEK[c as usize - 'α' as usize]),
        '⟨' => math("langle"),
        '⟩' => math("rangle"),
        '≈' => math("approx"),
        '×' => math("times"),
        '∞' => math("infty"),
        '−' => "\\ensuremath{-}".into(),
        '–' => "--".into(),
        '’' => "'".into(),
        'ö' => "\\\"o".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        _ if c.is_ascii_alphanumeric() || " .,:;()[]+-=/*'!?".contains(c) => c.into(),
        _ => format!("[U+{:04X}]", u32::from(c)),
    };
    text.chars().map(character).collect()
}

fn span(span: &Span) -> String {
    let text = escape(span.text());
    match span {
        Span::Plain(_) => text,
        Span::Italic(_) => format!("\\textit{{{text}}}"),
        Span::Raised(_) => format!("$^{{{text}}}$"),
        Span::Lowered(_) => format!("$_{{{text}}}$"),
    }
}

fn colour(ink: Ink) -> String {
    format!("fan{}", ink.swatch().0)
}

fn length(pixels: f64) -> String {
    number(pixels * POINTS) + "pt"
}

fn point([x, y]: Point) -> String {
    format!("({},{})", number(x), number(y))
}

fn command(mark: &Mark) -> String {
    let joined =
        |points: &Vec<Point>| Vec::from_iter(points.iter().map(|&p| point(p))).join(" -- ");
    let path = match &mark.form {
        Form::Polygon(corners) => joined(corners) + " -- cycle",
        Form::Lines(lines) => Vec::from_iter(lines.iter().map(joined)).join(" "),
        Form::Disc(at, radius) => format!("{} circle[radius={}]", point(*at), length(*radius)),
        Form::Text(at, spans, size) => {
            // Scaling one size of type needs no font that a plain installation lacks.
            let (ink, scale) =
                (colour(mark.fill.unwrap_or(Ink::Text)), number(size * POINTS / 8.4));
            let text = String::from_iter(spans.iter().map(span));
            let (at, anchor) = match mark.flush {
                true => (point([at[0] - width(spans, *size) / 2.0, at[1]]), ",right"),
                false => (point(*at), ""),
            };
            return format!("\\node[text={ink},scale={scale}{anchor}] at {at} {{{text}}};");
        }
    };
    let mut options = Vec::from_iter(mark.fill.map(|ink| format!("fill={}", colour(ink))));
    options.extend(
        mark.stroke.map(|(ink, w)| format!("draw={},line width={}", colour(ink), length(w))),
    );
    options.extend(
        mark.dash.map(|[on, off]| format!("dash pattern=on {} off {}", length(on), length(off))),
    );
    let faded = if mark.fill.is_some() { "fill" } else { "draw" };
    options
        .extend((mark.opacity < 1.0).then(|| format!("{faded} opacity={}", number(mark.opacity))));
    format!("\\path[{}] {path};", options.join(","))
}

impl Scene {
    pub fn tikz(&self) -> String {
        let mut out = format!(
            "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[x={POINTS}pt,y=-{POINTS}pt,\
             line join=round,line cap=round,inner sep=0pt,font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont]\n"
        );
        let inks = self.marks.iter().flat_map(|mark| [mark.fill, mark.stroke.map(|(ink, _)| ink)]);
        let mut swatches = Vec::from_iter(inks.flatten().chain([Ink::Text]).map(Ink::swatch));
        swatches.compact_sort_by(Ord::cmp);
        swatches.dedup();
        for (name, rgb) in swatches {
            let _ = writeln!(out, "\\definecolor{{fan{name}}}{{HTML}}{{{rgb:06X}}}");
        }
        let _ = writeln!(out, "\\clip (0,0) rectangle {};", point(self.size));
        for mark in &self.marks {
            let _ = writeln!(out, "{}", command(mark));
        }
        out + "\\end{tikzpicture}\n"
    }
}
