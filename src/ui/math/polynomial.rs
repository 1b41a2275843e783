//! Polynomials that wrap between terms, fold when long and copy in full.

use super::formula::{element, math, row};
use super::tokens::{term_count, terms};
use crate::ui::widgets::{CopyButton, same_text};
use yew::prelude::*;

/// A long polynomial starts with the terms that fill about this many characters.
const FIRST_WIDTH: usize = 120;
const MORE_TERMS: usize = 25;
const PAPER_TERMS: usize = 400;
/// A list shows this many rows at a time, and starts with fewer if nearly all of them fold.
const ROWS: usize = 12;
const LONG_ROWS: usize = 4;

/// In this context there are no buttons to press, so all starts open, as far as paper allows.
#[derive(Clone, PartialEq)]
pub struct Unfolded;

/// A class for the term at this place: `tie` or `left`.
#[derive(Clone, Debug, PartialEq)]
pub struct Highlight {
    pub place: usize,
    pub class: &'static str,
}

#[derive(Properties)]
pub struct Props {
    /// As fanwalk prints it: `x*z - 1/2*y^2 + 3`.
    pub text: AttrValue,
    /// Whether to underline the first term.
    #[prop_or_default]
    pub marked: bool,
    #[prop_or_default]
    pub marks: Vec<Highlight>,
    /// Punctuation that stays on the line of the first term, and of the last.
    #[prop_or_default]
    pub open: &'static str,
    #[prop_or_default]
    pub close: &'static str,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        (self.marked, self.open, self.close) == (other.marked, other.open, other.close)
            && self.marks == other.marks
            && same_text(&self.text, &other.text)
    }
}

/// A text as the key of a memo.
struct Shared(AttrValue);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        same_text(&self.0, &other.0)
    }
}

fn first_terms(text: &str) -> usize {
    let mut width = 0;
    // A long coefficient folds to about this width.
    let fits = |term: &&str| {
        width += term.len().min(40);
        width <= FIRST_WIDTH
    };
    terms(text).take_while(fits).count()
}

#[component]
pub fn Polynomial(props: &Props) -> Html {
    let is_unfolded = use_context::<Unfolded>().is_some();
    let asked = use_state(|| if is_unfolded { PAPER_TERMS } else { 0 });
    let (first, count) =
        *use_memo(Shared(props.text.clone()), |Shared(text)| (first_terms(text), term_count(text)));
    let shown = first.max(*asked);
    let term = |(index, term): (usize, &str)| {
        let (sign, body) = match term.split_at_checked(1) {
            Some(("-", body)) => (Some("−"), body),
            Some(("+", body)) => (Some("+"), body),
            _ => (None, term),
        };
        let marks = props.marks.iter().filter(|mark| mark.place == index);
        let mut class: Classes = marks.map(|mark| mark.class).collect();
        class.push("term");
        class.push((props.marked && index == 0).then_some("marked"));
        let form = if index == 0 { "prefix" } else { "infix" };
        html! {
            <span class="summand">
                if index == 0 && !props.open.is_empty() { { math(props.open) } }
                if let Some(sign) = sign { <math><mo {form}>{ sign }</mo></math> }
                <span {class}>
                    { element("math", row(body)) }
                </span>
                if index + 1 == count && !props.close.is_empty() { { math(props.close) } }
            </span>
        }
    };
    // A rest of one or two terms is no longer than the button that would hide it.
    let visible = if count < shown + 3 { count } else { shown };
    html! {
        <span class="polynomial">
            { terms(&props.text).take(visible).enumerate().map(term).collect::<Html>() }
            if visible < count {
                <button class="more" onclick={move |_| asked.set(visible + MORE_TERMS)}>
                    { format!("{} more terms", count - visible) }
                </button>
                if !props.close.is_empty() { { math(props.close) } }
            }
        </span>
    }
}

#[derive(Properties)]
pub struct ListProps {
    pub items: Vec<AttrValue>,
    #[prop_or_default]
    pub marked: bool,
}

impl PartialEq for ListProps {
    fn eq(&self, other: &Self) -> bool {
        (self.marked, self.items.len()) == (other.marked, other.items.len())
            && self.items.iter().zip(&other.items).all(|(a, b)| same_text(a, b))
    }
}

/// One polynomial to a line, each with a button that copies it.
#[component]
pub fn PolynomialList(props: &ListProps) -> Html {
    let asked = use_state(|| 0);
    let long = props.items.iter().take(ROWS).filter(|text| text.len() > FIRST_WIDTH).count();
    let batch = if long > LONG_ROWS + 3 { LONG_ROWS } else { ROWS };
    let line = |text: &AttrValue| {
        html! {
            <li>
                <Polynomial text={text.clone()} marked={props.marked} />
                <CopyButton text={text.clone()} label="Copy this polynomial" />
            </li>
        }
    };
    let lines = batch.max(*asked);
    let hidden = props.items.len().saturating_sub(lines);
    html! {
        <ul class="polynomials">
            { props.items.iter().take(lines).map(line).collect::<Html>() }
            if props.items.is_empty() { <li class="muted">{ "none: this is the zero ideal" }</li> }
            if hidden > 0 {
                <li>
                    <button class="more" onclick={move |_| asked.set(lines + ROWS)}>
                        { format!("{hidden} more") }
                    </button>
                </li>
            }
        </ul>
    }
}
