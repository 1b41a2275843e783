//! Mathematics as spans of text, and the placing of labels so that none overlaps another.

use super::flat::{along, clip_segment, cross, minus};
use crate::figure::{Form, Ink, Mark, Point, Span, Weight};
use crate::text::print;

pub fn plain(text: impl Into<String>) -> Vec<Span> {
    vec![Span::Plain(text.into())]
}

/// "1 cone", "7 cones".
pub fn counted<N: std::fmt::Display + PartialEq + From<u8>>(count: N, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1.into() { "" } else { "s" })
}

/// A variable, its index lowered.
pub fn variable(name: &str) -> Vec<Span> {
    let (stem, index) = print::stem_and_index(name);
    let stem = print::greek(stem).map_or(stem.into(), String::from);
    let index = (!index.is_empty()).then(|| Span::Lowered(index.replace('_', ",")));
    [Span::Italic(stem)].into_iter().chain(index).collect()
}

pub fn monomial(names: &[String], exponents: &[u32]) -> Vec<Span> {
    let mut spans = Vec::new();
    for (name, &exponent) in names.iter().zip(exponents).filter(|(_, e)| **e > 0) {
        spans.extend(variable(name));
        spans.extend((exponent > 1).then(|| Span::Raised(exponent.to_string())));
    }
    if spans.is_empty() { plain("1") } else { spans }
}

/// A printed formula, such as `a^2 - 4*b = 0`.
pub fn formula(text: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    for factor in text.split_inclusive([' ', '*']) {
        let (base, exponent) = factor.split_once('^').unwrap_or((factor, ""));
        let [base, exponent] = [base, exponent].map(|it| it.trim_end_matches([' ', '*']));
        if base.starts_with(char::is_alphabetic) {
            spans.extend(variable(base));
        } else {
            spans.extend(plain(base.replace('-', "−")));
        }
        spans.extend((!exponent.is_empty()).then(|| Span::Raised(exponent.into())));
        spans.extend(factor.ends_with(' ').then(|| Span::Plain("\u{a0}".into())));
    }
    spans
}

/// A monomial ideal, with this many generators to a line.
pub fn ideal(names: &[String], leads: &[Vec<u32>], per_line: usize) -> Vec<Vec<Span>> {
    let mut lines = vec![plain(if leads.is_empty() { "⟨0⟩" } else { "⟨" })];
    for (count, lead) in (1..).zip(leads) {
        let (last, breaks) = (count == leads.len(), count % per_line == 0);
        let after = if last { "⟩" } else { [", ", ","][usize::from(breaks)] };
        let line = lines.len() - 1;
        lines[line].extend(monomial(names, lead).into_iter().chain(plain(after)));
        lines.extend((breaks && !last).then(Vec::new));
    }
    lines
}

/// To a hundredth, without trailing zeros.
pub fn number(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    let (sign, size) = (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs());
    match size % 100 {
        0 => format!("{sign}{}", size / 100),
        rest => format!("{sign}{}.{rest:02}", size / 100),
    }
}

/// Whole entries where they are short, and else the point of the simplex, rounded.
pub fn weight(weight: &Weight) -> String {
    match weight.whole().filter(|whole| whole.iter().all(|entry| entry.abs() < 1_000_000)) {
        Some(whole) => format!("({})", print::join(&whole, ", ")),
        None => {
            let entries = weight.in_simplex().into_iter().map(number);
            format!("≈ ({})", print::join(entries, ", "))
        }
    }
}

/// A corner of a slice: the variable if it is the only one that weighs, and else the weight. Of a
/// long weight with many zeros, only the other entries are given, by name.
pub fn corner(names: &[String], corner: &Weight) -> Vec<Span> {
    let heavy = Vec::from_iter(names.iter().zip(&corner.0).filter(|(_, entry)| **entry != 0.0));
    match heavy[..] {
        [(name, _)] => variable(name),
        _ if names.len() <= 6 || heavy.len() > 4 || corner.whole().is_none() => {
            plain(weight(corner))
        }
        _ => {
            let named = heavy.iter().map(|(name, entry)| {
                [variable(name), plain(format!(": {}, ", number(**entry)))].concat()
            });
            named.flatten().chain(plain("others 0")).collect()
        }
    }
}

/// A width that the usual fonts stay within. No font is at hand to measure.
pub fn width(spans: &[Span], size: f64) -> f64 {
    let letter = |c: char| match c {
        ' ' | ',' | '.' | ':' | 'i' | 'l' | 'j' | '’' => 0.32,
        '(' | ')' | '⟨' | '⟩' | 'f' | 't' | 'r' => 0.41,
        'm' | 'w' | 'M' | 'W' | '=' | '≈' | '+' | '−' => 0.9,
        _ if c.is_uppercase() => 0.75,
        _ => 0.63,
    };
    let span = |span: &Span| {
        let small = matches!(span, Span::Raised(_) | Span::Lowered(_));
        span.text().chars().map(letter).sum::<f64>() * if small { 0.74 } else { 1.0 }
    };
    size * spans.iter().map(span).sum::<f64>()
}

/// Breaks a sentence into lines.
pub fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    pack(text.split(' ').map(String::from), size, room)
}

/// Puts as many whole pieces of text on each line as fit.
pub fn pack(pieces: impl Iterator<Item = String>, size: f64, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if width(&plain(format!("{line} {piece}")), size) <= room => {
                *line += &format!(" {piece}");
            }
            _ => lines.push(piece),
        }
    }
    lines
}

pub fn extent(at: Point, half: Point) -> [Point; 2] {
    [along(at, half, -1.0), along(at, half, 1.0)]
}

/// Half the width and height of a line of text.
pub fn half_size(spans: &[Span], size: f64) -> Point {
    [width(spans, size) / 2.0 + 1.0, 0.62 * size]
}

/// The space that labels may still use.
pub struct Room {
    window: [Point; 2],
    boxes: Vec<[Point; 2]>,
    lines: Vec<[Point; 2]>,
}

impl Room {
    pub fn new(window: [Point; 2]) -> Self {
        Self { window, boxes: Vec::new(), lines: Vec::new() }
    }

    pub fn take(&mut self, taken: [Point; 2]) {
        self.boxes.push(taken);
    }

    pub fn avoid(&mut self, line: &[Point]) {
        self.lines.extend(line.windows(2).map(|pair| [pair[0], pair[1]]));
    }

    /// Whether a box is in the window and meets no other. It may lie on a line.
    pub fn is_vacant(&self, [low, high]: [Point; 2]) -> bool {
        let meets =
            |other: &[Point; 2]| (0..2).all(|i| low[i] < other[1][i] && other[0][i] < high[i]);
        (0..2).all(|i| low[i] >= self.window[0][i] && high[i] <= self.window[1][i])
            && !self.boxes.iter().any(meets)
    }

    pub fn is_clear(&self, wanted: [Point; 2]) -> bool {
        self.is_vacant(wanted) && self.lines.iter().all(|&l| clip_segment(l, wanted).is_none())
    }

    pub fn is_in_window(&self, at: Point) -> bool {
        (0..2).all(|i| (self.window[0][i]..=self.window[1][i]).contains(&at[i]))
    }

    /// Whether a segment meets no box and crosses no line.
    pub fn lets_through(&self, segment: [Point; 2]) -> bool {
        let parts = |[a, b]: [Point; 2], [p, q]: [Point; 2]| {
            cross(minus(b, a), minus(p, a)) * cross(minus(b, a), minus(q, a)) < 0.0
        };
        self.boxes.iter().all(|&taken| clip_segment(segment, taken).is_none())
            && !self.lines.iter().any(|&line| parts(line, segment) && parts(segment, line))
    }

    /// Puts text `gap` away from a point, as nearly as it can in the direction `towards`.
    pub fn beside(
        &mut self,
        at: Point,
        (towards, gap): (Point, f64),
        spans: Vec<Span>,
        (size, ink): (f64, Ink),
    ) -> Option<Mark> {
        let (half, [low, high]) = (half_size(&spans, size), self.window);
        if !self.is_in_window(at) {
            return None;
        }
        let angle = towards[1].atan2(towards[0]);
        let place = |turn: f64| {
            let (y, x) = (angle + turn.to_radians()).sin_cos();
            let reach = ((half[0] + gap) / x.abs()).min((half[1] + gap) / y.abs());
            let [x, y] = along(at, [x, y], reach);
            [x.min(high[0] - half[0] - 3.0).max(low[0] + half[0] + 3.0), y]
        };
        let turns = [0.0, 30.0, -30.0, 60.0, -60.0, 180.0, 90.0, -90.0, 135.0, -135.0];
        let centre = turns.into_iter().map(place).find(|&c| self.is_clear(extent(c, half)))?;
        self.take(extent(centre, half));
        Some(Form::Text(centre, spans, size).fill(ink).stroke(Ink::Paper, size / 5.0))
    }
}
