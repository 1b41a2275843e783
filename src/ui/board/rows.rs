//! The polynomials of the current basis, each from its heaviest term down.

use super::weighing::{Term, WeighedRow, Weighing};
use crate::algebra::CompactSort;
use crate::ui::browser::glide_terms;
use crate::ui::math::{Formula, symbol};
use crate::ui::model::{OpenCone, Page, Phase, Prop, Timeline, is_lit};
use crate::ui::widgets::CopyButton;
use crate::walk::Symbol;
use crate::worker::Inequality;
use num_bigint::BigInt;
use num_rational::BigRational;
use web_sys::Element;
use yew::prelude::*;

/// A row starts with the terms that fill about this many characters.
const FIRST_WIDTH: usize = 150;
const MORE_TERMS: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub cone: OpenCone,
    pub weighing: Weighing,
}

/// A term, and its weight times the denominator of ω.
type Weighed<'a> = (&'a Term, BigInt);

fn sorted<'a>(row: &'a WeighedRow, weighing: &Weighing, asked: usize) -> Vec<Weighed<'a>> {
    let mut width = 0;
    let fits = |term: &&Term| {
        // A long coefficient folds to about this width.
        width += 3 + term.body.len().min(44);
        width <= FIRST_WIDTH
    };
    let count = row.terms.iter().take_while(fits).count().max(asked);
    // A rest of one or two terms is no longer than the button that would hide it.
    let count = if row.terms.len() < count + 3 { row.terms.len() } else { count };
    let terms = row.heaviest(&weighing.omega.floats(), count).into_iter();
    let mut terms = Vec::from_iter(terms.map(|term| (term, weighing.omega.weigh(&term.exponents))));
    terms.compact_sort_by(|a, b| b.1.cmp(&a.1));
    terms
}

#[component]
pub fn Board(props: &Props) -> Html {
    let Props { page, cone, weighing } = props;
    let (node, asked) = (use_node_ref(), use_state(|| (0, 0)));
    let asked_of = |row: &WeighedRow| if asked.0 == row.index { asked.1 } else { 0 };
    let rows =
        Vec::from_iter(weighing.rows.iter().map(|row| (row, sorted(row, weighing, asked_of(row)))));
    let order = rows.iter().flat_map(|(_, terms)| terms.iter().map(|it| it.0.monomial.clone()));
    use_effect_with(Vec::from_iter(order), {
        let node = node.clone();
        move |_| node.cast::<Element>().iter().for_each(glide_terms)
    });

    let walk = page.walk.data();
    let phase = if page.selected().is_some() { Phase::Travel } else { page.moment.phase };
    let before = match page.selected() {
        Some(_) => page.state.flipped_from.and_then(|id| walk.atlas.region(id)),
        None if phase == Phase::Reduce => walk.atlas.stop(page.step() - 1).map(|it| &it.region),
        None => None,
    };
    let line = |(row, terms): &(&WeighedRow, Vec<Weighed>)| {
        let is_new = before.is_some_and(|it| !it.leads.contains(&row.terms[0].exponents));
        let eliminated = &walk.reading.eliminated;
        let is_eliminated = |word: &str| eliminated.iter().any(|name| name == word);
        let is_free = walk.eliminates()
            && !row.terms.iter().any(|term| term.monomial.split(['*', '^']).any(is_eliminated));
        let name = if phase == Phase::Reduce { Symbol::New } else { Symbol::Old };
        let (index, shown, asked) = (row.index, terms.len(), asked.setter());
        let hidden = row.term_count - shown;
        html! {
            <li key={format!("{index} {}", row.terms[0].monomial)}>
                if page.shows(Prop::Working) { { symbol(name(index)) } }
                <span class="weighed">
                    <span data-polynomial="">{ cells(props, row, terms, is_new) }</span>
                    if hidden > 0 {
                        <button class="more" disabled={shown == row.terms.len()}
                            onclick={move |_| asked.set((index, shown + MORE_TERMS))}>
                            { format!("{hidden} more") }
                        </button>
                    }
                </span>
                if is_free { <span class="badge">{ format!("no {}", eliminated.join(", ")) }</span> }
                else if is_new { <span class="badge">{ "new" }</span> }
                <CopyButton text={row.text.clone()} label="Copy this polynomial" />
            </li>
        }
    };
    let is_short = rows.len() <= 4 && rows.iter().all(|(row, _)| row.text.len() <= 40);
    let class = classes!(
        "basis",
        is_short.then_some("short"),
        (!page.shows(Prop::Weights)).then_some("unweighed")
    );
    html! {
        <div ref={node} {class} tabindex="0" role="group" aria-label="The current basis">
            <ul>{ rows.iter().map(line).collect::<Html>() }</ul>
            if cone.basis.as_ref().is_some_and(|basis| basis.is_empty()) {
                <p class="muted">{ "No polynomial: this is the zero ideal." }</p>
            }
            if weighing.hidden > 0 {
                <button class="more" onclick={&weighing.show_more}>
                    { format!("{} more polynomials", weighing.hidden) }
                </button>
            }
        </div>
    }
}

fn cells(props: &Props, row: &WeighedRow, terms: &[Weighed], is_new: bool) -> Html {
    let Props { page, cone, weighing: Weighing { omega, is_probed, .. } } = props;
    let (lead, travels) = (&row.terms[0], page.selected().is_none() && !is_probed);
    let lead_weight = omega.weigh(&lead.exponents);
    // Without weights, a walk crosses one wall at a time even where several terms tie.
    let on_wall = travels
        && (page.moment.is_crossing() || Timeline::new(&page.walk.data()).is_at_wall(&page.moment));
    let on_face = !is_probed && page.selected().is_some() && page.state.view.point.is_some();
    let fades = on_face || (travels && matches!(page.moment.phase, Phase::Forms | Phase::Convert));
    let ties = |(term, weight): &Weighed| {
        !std::ptr::eq(*term, lead) && if on_wall { term.ties } else { *weight == lead_weight }
    };
    let has_tie = terms.iter().any(ties) && page.shows(Prop::Weights);
    let cell = |(place, weighed @ (term, weight)): (usize, &Weighed)| {
        let is_lead = std::ptr::eq(*term, lead);
        let causes = |wall: &&Inequality| {
            let mut causes = wall.causes.iter().filter(|cause| cause.element == row.index);
            causes.any(|cause| is_lead || cause.monomial == term.monomial.as_str())
        };
        let mut caused = cone.walls().iter().filter(causes);
        let lit = caused.clone().any(|wall| is_lit(wall, page.state.view.wall.as_ref()));
        let normal =
            caused.next().filter(|_| !is_lead && !page.is_secret()).map(|it| it.normal.clone());
        let class = classes!(
            "term",
            is_lead.then_some("marked"),
            (is_lead && is_new).then_some("joined"),
            (has_tie && (is_lead || ties(weighed))).then_some("tie"),
            (*weight > lead_weight).then_some("ahead"),
            lit.then_some("lit"),
        );
        let is_light = fades && !is_lead && !ties(weighed);
        let exact = BigRational::new(weight.clone(), omega.below.clone());
        html! {
            <span key={&*term.monomial} class={classes!("cell", is_light.then_some("light"))}
                data-term={&term.monomial} data-weight={exact.to_string()}
                onpointerenter={page.lighting(normal)} onpointerleave={page.lighting(None)}>
                if term.is_negative || place > 0 {
                    <math><mo form={if place == 0 { "prefix" } else { "infix" }}>
                        { if term.is_negative { "−" } else { "+" } }
                    </mo></math>
                }
                <span class="over">
                    <span {class}><Formula text={&term.body} /></span>
                    <span class="weight">{ omega.short(weight) }</span>
                </span>
            </span>
        }
    };
    terms.iter().enumerate().map(cell).collect()
}
