//! Moves 2 to 4 of a crossing, written out with their reasons.

use super::formula::prose;
use super::polynomial::{Highlight, Unfolded};
use super::tokens::{monomial_of, terms};
use super::working::identity;
use crate::ui::widgets::count;
use crate::walk::{Symbol, WorkedLine, Working};
use crate::worker::Reading;
use std::rc::Rc;
use yew::prelude::*;

/// A list shows this many paragraphs at a time.
const PARAGRAPHS: usize = 6;

type Paragraph = Vec<WorkedLine<String>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub working: Rc<Working<String>>,
    pub number: usize,
    pub reading: Rc<Reading>,
}

/// Marks the terms of `polynomial` whose monomials are those of `other`, or else those that are not.
fn marking(polynomial: &str, other: &str, shared: bool, names: &[String]) -> Vec<Highlight> {
    let others = Vec::from_iter(terms(other).map(|term| monomial_of(term, names)));
    let is_marked =
        |(_, term): &(usize, &str)| others.contains(&monomial_of(term, names)) == shared;
    let class = if shared { "tie" } else { "left" };
    terms(polynomial)
        .enumerate()
        .filter(is_marked)
        .map(|(place, _)| Highlight { place, class })
        .collect()
}

fn plain(lines: &Paragraph) -> Html {
    lines.iter().map(|line| identity(line, Vec::new())).collect()
}

#[component]
pub fn WorkedMove(Props { working, number, reading }: &Props) -> Html {
    let is_unfolded = use_context::<Unfolded>().is_some();
    let asked = use_state(|| if is_unfolded { usize::MAX } else { PARAGRAPHS });
    let list = |paragraphs: &[Paragraph], draw: &dyn Fn(usize, &Paragraph) -> Html| {
        let shown =
            if paragraphs.len() <= asked.saturating_add(1) { paragraphs.len() } else { *asked };
        let (hidden, asked) = (paragraphs.len() - shown, asked.setter());
        let paragraph = |(index, lines)| html!(<div class="paragraph">{ draw(index, lines) }</div>);
        html! {
            <div class="paragraphs">
                { paragraphs[..shown].iter().enumerate().map(paragraph).collect::<Html>() }
                if hidden > 0 {
                    <p><button class="more" onclick={move |_| asked.set(shown + PARAGRAPHS)}>
                        { format!("{hidden} more") }
                    </button></p>
                }
            </div>
        }
    };
    let pair = |_, lines: &Paragraph| {
        let is_new = matches!(lines[lines.len() - 1].symbol, Symbol::Converted(_));
        html!(<div class={classes!("s-pair", is_new.then_some("fruitful"))}>{ plain(lines) }</div>)
    };
    let lift = |_, lines: &Paragraph| {
        let (h, f) = (&lines[0], &lines[1]);
        let heavy = |line| identity(line, marking(&line.value, &h.value, true, &reading.names));
        html!(<>{ heavy(h) }{ heavy(f) }</>)
    };
    let reduction = |index: usize, lines: &Paragraph| {
        let (f, g) = (&working.lifts[index][1], &lines[0]);
        let recalled = WorkedLine { sum: Vec::new(), ..f.clone() };
        html! {
            <>
                if g.sum.len() > 1 { { identity(&recalled, marking(&f.value, &g.value, false, &reading.names)) } }
                { identity(g, Vec::new()) }
            </>
        }
    };
    match number {
        2 => html! {
            <>
                <p>{ "Beyond the wall, the target order breaks the ties. Mark the initial forms that way, and make them monic." }</p>
                <div class="tight">{ list(&working.forms, &|_, lines| plain(lines)) }</div>
                if !working.pairs.is_empty() {
                    <p>{ prose("Cancel the marked terms of each pair, and divide by the $h_i$. What remains joins them.") }</p>
                    { list(&working.pairs, &pair) }
                }
                if working.idle_pairs > 0 {
                    <p class="muted">
                        { format!("No work for {}: ", count(working.idle_pairs, if working.pairs.is_empty() { "pair" } else { "other pair" })) }
                        { "two single terms, or marks with no variable in common, leave nothing." }
                    </p>
                }
                <p>{ "Drop any whose mark is a multiple of another's, and reduce the tails. That leaves:" }</p>
                <div class="tight">{ list(&working.converted, &|_, lines| plain(lines)) }</div>
            </>
        },
        3 => html! {
            <>
                <p>{ prose("Divide each $h_i$ by the initial forms, in the old order. The same cofactors on the whole polynomials give $f_i$, which is in the ideal.") }</p>
                { list(&working.lifts, &lift) }
            </>
        },
        _ => html! {
            <>
                <p>{ prose("The $f_i$ are a basis beyond the wall. Subtract multiples of one from another, until no mark divides another term.") }</p>
                { list(&working.reductions, &reduction) }
            </>
        },
    }
}
