//! Polynomials that wrap between terms, fold when long and copy in full.

use super::{element, math, monomial_of, row, term_count, terms};
use crate::ui::widgets::{CopyButton, same_text};
use yew::prelude::*;

/// A long polynomial starts with the terms that fill about this many characters.
const FIRST_WIDTH: usize = 120;
const MORE_TERMS: usize = 25;
const PAPER_TERMS: usize = 400;
/// A list shows this many rows at a time, and starts with fewer if nearly all of them fold.
const ROWS: usize = 12;
const LONG_ROWS: usize = 5;

/// A class for the term with this monomial: `tie`, `lit`, `joined` or `left`.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub monomial: String,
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
    pub marks: Vec<Mark>,
    /// Punctuation that stays on the line of the first term, and of the last.
    #[prop_or_default]
    pub open: &'static str,
    #[prop_or_default]
    pub close: &'static str,
    /// Starts with as many terms as fit on a sheet of paper.
    #[prop_or_default]
    pub whole: bool,
    /// Hears the monomial of the term that is pointed at, and `None` when the pointer leaves.
    #[prop_or_default]
    pub onpoint: Option<Callback<Option<String>>>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        (self.marked, self.open, self.close, self.whole)
            == (other.marked, other.open, other.close, other.whole)
            && (&self.marks, &self.onpoint) == (&other.marks, &other.onpoint)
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
    let asked = use_state(|| if props.whole { PAPER_TERMS } else { 0 });
    let (first, count) =
        *use_memo(Shared(props.text.clone()), |Shared(text)| (first_terms(text), term_count(text)));
    let shown = first.max(*asked);
    let term = |(index, term): (usize, &str)| {
        let (sign, body) = match term.split_at_checked(1) {
            Some(("-", body)) => (Some("−"), body),
            Some(("+", body)) => (Some("+"), body),
            _ => (None, term),
        };
        let monomial = monomial_of(term);
        let marks = props.marks.iter().filter(|mark| mark.monomial == monomial);
        let mut class: Classes = marks.map(|mark| mark.class).collect();
        class.push("term");
        class.push((props.marked && index == 0).then_some("marked"));
        let point = |monomial: Option<&str>| {
            let (onpoint, monomial) = (props.onpoint.as_ref()?, monomial.map(str::to_owned));
            Some(onpoint.reform(move |_| monomial.clone()))
        };
        let form = if index == 0 { "prefix" } else { "infix" };
        html! {
            <span class="summand">
                if index == 0 && !props.open.is_empty() { { math(props.open) } }
                if let Some(sign) = sign { <math><mo {form}>{ sign }</mo></math> }
                <span {class} onpointerenter={point(Some(monomial))} onpointerleave={point(None)}>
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
    /// Draws the item with this index, in place of the plain polynomial.
    #[prop_or_default]
    pub row: Option<Callback<usize, Html>>,
}

impl PartialEq for ListProps {
    fn eq(&self, other: &Self) -> bool {
        (self.marked, &self.row, self.items.len()) == (other.marked, &other.row, other.items.len())
            && self.items.iter().zip(&other.items).all(|(a, b)| same_text(a, b))
    }
}

/// One polynomial to a line, each with a button that copies it.
#[component]
pub fn PolynomialList(props: &ListProps) -> Html {
    let asked = use_state(|| 0);
    let long = props.items.iter().take(ROWS).filter(|text| text.len() > FIRST_WIDTH).count();
    let batch = if long > LONG_ROWS + 3 { LONG_ROWS } else { ROWS };
    let line = |(index, text): (usize, &AttrValue)| {
        let plain = || html!(<Polynomial text={text.clone()} marked={props.marked} />);
        html! {
            <li>
                { props.row.as_ref().map_or_else(plain, |row| row.emit(index)) }
                <CopyButton text={text.clone()} label="Copy this polynomial" />
            </li>
        }
    };
    let lines = batch.max(*asked);
    let hidden = props.items.len().saturating_sub(lines);
    html! {
        <ul class="polynomials">
            { props.items.iter().enumerate().take(lines).map(line).collect::<Html>() }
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
