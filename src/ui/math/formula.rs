//! Formulas on one line, and prose with formulas in it.

use super::tokens::{Glyph, tokens};
use crate::text::print::greek;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// Longer numbers show their ends and their length.
const LONGEST_NUMBER: usize = 20;

/// A short formula on one line, such as `2*b = a + c`, `(47, 30, 13)` or `⟨x^2, y1⟩`.
pub fn math(text: &str) -> Html {
    element("math", row(text))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
}

/// The same, typeset only when its text changes.
#[component]
pub fn Formula(Props { text }: &Props) -> Html {
    math(text)
}

/// A list between brackets that may wrap after each comma, and is cut short when it is very long.
pub fn math_list<T: AsRef<str>>(open: &str, items: &[T], close: &str) -> Html {
    const MOST: usize = 24;
    let piece = |(i, item): (usize, &T)| {
        let before = if i == 0 { open } else { "" };
        let after = if i + 1 == items.len() { close } else { "," };
        html!(<>{ math(&format!("{before}{}{after}", item.as_ref())) }{ " " }</>)
    };
    html! {
        <span class="math-list">
            { items.iter().enumerate().take(MOST).map(piece).collect::<Html>() }
            if items.is_empty() { { math(&format!("{open}{close}")) } }
            if items.len() > MOST {
                <span class="muted">{ format!("and {} more", items.len() - MOST) }</span>
                { math(close) }
            }
        </span>
    }
}

/// The ideal that `generators` generate.
pub fn ideal<T: AsRef<str>>(generators: &[T]) -> Html {
    if generators.is_empty() { math("⟨0⟩") } else { math_list("⟨", generators, "⟩") }
}

/// A formula for a screen reader, where only plain text will do.
pub fn spoken(formula: &str) -> String {
    formula.replace(['*', '_'], " ")
}

/// Prose in which `$…$` is mathematics.
pub fn prose(text: &str) -> Html {
    let piece = |(i, piece): (usize, &str)| if i % 2 == 1 { math(piece) } else { piece.into() };
    text.split('$').enumerate().map(piece).collect()
}

pub fn element(name: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    let mut tag = VTag::new(name);
    tag.add_children(children);
    tag.into()
}

fn leaf(name: &'static str, text: &str) -> Html {
    element(name, [text.into()])
}

fn number(digits: &str) -> Html {
    if digits.len() <= LONGEST_NUMBER || digits.contains('.') || !digits.is_ascii() {
        return leaf("mn", &digits.replace('-', "−"));
    }
    let (head, tail) = (&digits[..5], &digits[digits.len() - 3..]);
    html! {
        <mrow>
            <mn>{ head }</mn>
            <mtext class="folded">{ format!("…{} digits…", digits.len() - 8) }</mtext>
            <mn>{ tail }</mn>
        </mrow>
    }
}

fn name(stem: &str, index: &str) -> Html {
    let stem = leaf("mi", &greek(stem).map_or_else(|| stem.to_owned(), String::from));
    if index.is_empty() { stem } else { element("msub", [stem, script(index)]) }
}

fn script(text: &str) -> Html {
    if text.starts_with(char::is_alphabetic) { element("mrow", row(text)) } else { number(text) }
}

pub fn row(text: &str) -> Vec<Html> {
    let mut row: Vec<Html> = Vec::new();
    let mut before = None;
    let mut tokens = tokens(text).peekable();
    while let Some(token) = tokens.next() {
        let is_word = |token: Option<Glyph>| {
            matches!(token, Some(Glyph::Name { stem, .. })
                if stem.chars().count() > 1 && greek(stem).is_none())
        };
        let node = match token {
            Glyph::Number(digits) => number(digits),
            Glyph::Fraction(above, below) => element("mfrac", [number(above), number(below)]),
            // The reader gives this name to the parameter that stands for a typed square root.
            Glyph::Name { stem: "sqrt", index } if index.parse::<u64>().is_ok() => {
                html!(<mrow><mtext>{ "√" }</mtext><mn class="radicand">{ index }</mn></mrow>)
            }
            Glyph::Name { stem, index } => {
                match tokens.next_if(|next| !index.is_empty() && matches!(next, Glyph::Power(_))) {
                    Some(Glyph::Power(power)) => {
                        element("msubsup", [name(stem, ""), script(index), script(power)])
                    }
                    _ => name(stem, index),
                }
            }
            Glyph::Power(power) => {
                element("msup", [row.pop().unwrap_or_else(|| leaf("mrow", "")), script(power)])
            }
            // Factors stand side by side, unless that would run two words or numbers together.
            Glyph::Sign("*") => match tokens.peek().copied() {
                Some(Glyph::Number(_) | Glyph::Fraction(..)) => leaf("mo", "⋅"),
                next if is_word(next) || is_word(before) => html!(<mspace width="0.2em" />),
                _ => continue,
            },
            Glyph::Sign(sign) => operator(sign, before),
        };
        row.push(node);
        before = Some(token);
    }
    row
}

fn operator(sign: &str, before: Option<Glyph>) -> Html {
    let unary = matches!(before, Some(Glyph::Sign(sign)) if !")]⟩".contains(sign));
    match sign {
        "-" if unary => html!(<mo form="prefix">{ "−" }</mo>),
        "-" => leaf("mo", "−"),
        ">=" => leaf("mo", "≥"),
        "<=" => leaf("mo", "≤"),
        "(" | ")" | "[" | "]" | "{" | "}" | "⟨" | "⟩" | "/" | "|" => {
            html!(<mo stretchy="false" lspace="0" rspace="0">{ sign }</mo>)
        }
        _ => leaf("mo", sign),
    }
}
