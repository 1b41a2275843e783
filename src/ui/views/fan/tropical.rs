//! The tropical variety, and the verdict on the weight that is pointed at.

use crate::text::print::join;
use crate::ui::glossary::term;
use crate::ui::jobs::JobStatus;
use crate::ui::model::{Action, Page};
use crate::ui::tropical::{VarietyPicture, light_switch};
use crate::ui::views::answer::{Answer, Answered};
use crate::ui::widgets::Choice;
use crate::worker::{Ask, TropicalAsk};
use yew::prelude::*;

pub fn tropical(page: Page) -> Html {
    let walk = page.walk.data();
    // Another outlook has other pieces.
    let set = |key: &'static str| {
        page.on(move |value| {
            Action::change(move |state| {
                state.set_key(key, value);
                state.keys.remove("piece");
            })
        })
    };
    let names = walk.names().iter().map(|name| (name.clone(), name.clone()));
    let valuations = Vec::from_iter([(String::new(), "trivial".into())].into_iter().chain(names));
    let conventions = vec![(String::new(), "max".into()), ("1".into(), "min".into())];
    let (has_sketch, is_large) = (page.tropics.sketch().is_some(), page.is_variety_large());
    html! {
        <div class="tropical stack">
            if has_sketch && !is_large { <VarietyPicture ..page.clone() /> }
            <div class="row outlook">
                <span>
                    { term("valuation", "Valuation") }
                    <Choice label="Valuation" options={valuations} value={page.state.valuation(&walk)}
                        onchange={set("valuation")} />
                </span>
                <Choice label="Convention" options={conventions}
                    value={if page.state.is_on("min") { "1" } else { "" }} onchange={set("min")} />
                if !is_large { { light_switch(&page, "Lit in the fan") } }
            </div>
            <Answered page={page.clone()} job={page.tropics.variety.clone()} />
        </div>
    }
}

/// It stands under the panel, so that nothing moves as its words change.
pub fn verdict(page: &Page) -> Html {
    let (state, is_lit) = (&page.state, page.state.lights_variety());
    if !is_lit && !state.is_tropical() || page.is_secret() {
        return html!();
    }
    let (input, sketch) = (page.walk.data().input.clone(), page.tropics.sketch());
    let inside = || Some(page.walk.data().atlas.region(page.selected()?)?.inside.join(","));
    let point = state.pointed_weight();
    let weight = point.map(|point| join(point, ",")).or_else(inside).filter(|it| !it.is_empty());
    let piece = state.piece().filter(|_| state.probe.is_none() && page.tropics.variety.fresh);
    let ask = match sketch.zip(piece) {
        Some((sketch, piece)) => Some(TropicalAsk::Piece(input, sketch, piece)),
        None => weight.map(|weight| TropicalAsk::Weight(input, weight)),
    };
    html! {
        <div class="verdict" role="group" aria-label="Tropical verdict" aria-live="polite" tabindex="0">
            <JobStatus control={page.tropics.faces.control.clone()} doing="Testing the walls" />
            if ask.is_some() {
                <Answer page={page.clone()} ask={ask.map(Ask::Tropical)} />
            } else {
                <p class="muted">
                    { "The " }{ term("tropical variety", "tropical variety") }
                    { " is where the initial ideal holds no monomial. Point at the picture, or tap it." }
                </p>
            }
        </div>
    }
}
