//! Scenes as TikZ pictures. They need only `\usepackage{tikz}`, and compile with pdflatex.

use super::label::{number, width};
use crate::algebra::CompactSort;
use crate::figure::{Form, Ink, Mark, Point, Scene, Span};
use std::fmt::Write;

/// Points to a pixel, so that the usual picture fits the width of a page.
const POINTS: f64 = 0.48;

/// The characters that only math mode has, each followed by its command.
const SYMBOLS: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu \
    νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda \
    ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ⟨langle ⟩rangle ≈approx ×times ∞infty ·cdot …ldots ≤leq ≥geq \
    ≠neq →to";

/// The character in math mode, unless it is a letter or must be escaped.
fn symbol(c: char) -> Option<String> {
    if c.is_ascii_digit() || " .,:;()[]+-=/*'!<>|".contains(c) {
        return Some(c.into());
    } else if c == '−' {
        return Some("-".into());
    }
    let command = SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(c))?;
    Some(format!("\\{command} "))
}

/// In text mode. Only what is known to be harmless passes, and the rest is shown by its code point.
fn escape(text: &str) -> String {
    let character = |c: char| match c {
        '–' => "--".into(),
        '’' => "'".into(),
        'ö' => "\\\"o".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        _ if c.is_ascii_alphanumeric() || " .,:;()[]+-=/*'!?".contains(c) => c.into(),
        _ => symbol(c).map_or(format!("[U+{:04X}]", u32::from(c)), |it| format!("${}$", it.trim())),
    };
    let mut escaped = String::new();
    for piece in text.chars().map(character) {
        append(&mut escaped, &piece);
    }
    escaped
}

/// Joins a formula at the start of `piece` to one at the end of `text`, since `$$`
/// would start a display.
fn append(text: &mut String, piece: &str) {
    match piece.strip_prefix('$') {
        Some(rest) if text.ends_with('$') && !text.ends_with("\\$") => {
            text.pop();
            if !rest.starts_with(['^', '_', ',', ' ']) {
                text.push(' ');
            }
            *text += rest;
        }
        _ => *text += piece,
    }
}

/// A span for math mode. Words have no such form.
fn formula(span: &Span) -> Option<String> {
    let is_plain = matches!(span, Span::Plain(_));
    let character =
        |c: char| if c.is_ascii_alphabetic() && !is_plain { Some(c.into()) } else { symbol(c) };
    let text = span.text().chars().map(character).collect::<Option<String>>()?.replace("  ", " ");
    let (text, is_single) = (text.trim(), span.text().chars().count() == 1);
    Some(match span {
        Span::Italic(_) if !is_single => format!("\\mathit{{{text}}}"),
        Span::Plain(_) | Span::Italic(_) => text.into(),
        Span::Raised(_) if is_single => format!("^{text}"),
        Span::Lowered(_) if is_single => format!("_{text}"),
        Span::Raised(_) => format!("^{{{text}}}"),
        Span::Lowered(_) => format!("_{{{text}}}"),
    })
}

/// A label as a person would type it: `$\langle x^2, y \rangle$`, or `$x$: 5, others 0`.
fn label(spans: &[Span]) -> String {
    let has_words = spans.iter().any(|span| formula(span).is_none());
    let mut text = String::new();
    for span in spans {
        match formula(span) {
            Some(formula) if !has_words || !matches!(span, Span::Plain(_)) => {
                if !formula.is_empty() {
                    append(&mut text, &format!("${formula}$"));
                }
            }
            _ => append(&mut text, &escape(span.text())),
        }
    }
    text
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
            let text = label(spans);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::scene::label::{ideal, monomial, plain, variable};

    #[test]
    fn labels_are_as_a_person_would_type_them() {
        let names = ["x", "Gamma", "y12", "speed"].map(String::from);
        for (spans, expected) in [
            (monomial(&names, &[2, 0, 0, 0]), r"$x^2$"),
            (monomial(&names, &[1, 10, 2, 1]), r"$x \Gamma^{10} y_{12}^2 \mathit{speed}$"),
            (
                ideal(&names, &[vec![2, 0, 0, 0], vec![0, 1, 0, 0]], 4).concat(),
                r"$\langle x^2, \Gamma \rangle$",
            ),
            ([variable("x"), plain(": 5, "), plain("others 0")].concat(), r"$x$: 5, others 0"),
            (plain("≈ (0.5, −1)"), r"$\approx (0.5, -1)$"),
            (plain("from σ to στ, 5%"), r"from $\sigma$ to $\sigma \tau$, 5\%"),
        ] {
            assert_eq!(label(&spans), expected);
        }
    }

    #[test]
    fn every_greek_name_has_its_command() {
        for name in "alpha omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(' ') {
            assert_eq!(label(&variable(name)), format!("$\\{name}$"));
        }
    }
}
