//! The problem as it was read.

use crate::text::ScriptReading;
use crate::ui::math::{Polynomial, math, math_list};
use crate::ui::model::{Action, Page};
use crate::ui::widgets::fact;
use crate::worker::Reading;
use yew::prelude::*;

/// The echo starts with this many generators, and adds as many on request.
const GENERATORS: usize = 6;

/// The first `most` generators, with a mark if there are more.
pub fn generators(Reading { generators, names, .. }: &Reading, most: usize) -> Html {
    let generator = |(index, text): (usize, &String)| {
        let (open, last) = (if index == 0 { "⟨" } else { "" }, index + 1 == generators.len());
        let close = if last { "⟩" } else { "," };
        html!(<><Polynomial text={text.clone()} {open} {close} />{ " " }</>)
    };
    html! {
        <>
            { generators.iter().enumerate().take(most).map(generator).collect::<Html>() }
            if generators.is_empty() && !names.is_empty() { { math("⟨0⟩") }{ " " } }
            if generators.len() > most { { math("…⟩") }{ " " } }
        </>
    }
}

pub fn ring(Reading { names, parameters, relations, characteristic, .. }: &Reading) -> Html {
    let mut field =
        if *characteristic == 0 { "ℚ".into() } else { format!("GF({characteristic})") };
    if !parameters.is_empty() {
        field += &format!("({})", parameters.join(", "));
    }
    html! {
        <span class="muted ring">
            { "in " }{ math_list(&format!("{field}["), names, "]") }
            if !relations.is_empty() { { "where " }{ math_list("", relations, "") } }
        </span>
    }
}

/// How a pasted script was understood, and the offer to replace it by that problem.
fn script(page: &Page, reading: &Reading) -> Html {
    let Some(ScriptReading { system, operation, clean }) = &reading.script else { return html!() };
    let code = |text: &String| html!(<code>{ text }</code>);
    let replace = {
        let clean = clean.clone();
        // Opening it keeps the script among the drafts, and under the browser's Back.
        page.on(move |_| Action::Open(clean.clone()))
    };
    html! {
        <div class="script stack">
            <dl class="facts">
                { fact("Read as", html!(<strong>{ system }</strong>)) }
                { fact("Field", code(&clean.field)) }
                { fact("Variables", code(&clean.vars)) }
                if !clean.parameters.is_empty() { { fact("Parameters", code(&clean.parameters)) } }
                { fact("From", code(&clean.from)) }
                { fact("To", code(&clean.to)) }
                if let Some(operation) = operation { { fact("Operation", operation.into()) } }
            </dl>
            <button onclick={replace}>{ "Replace the script by this" }</button>
        </div>
    }
}

#[component]
pub fn Echo(page: &Page) -> Html {
    let shown = use_state(|| GENERATORS);
    let reading = page.walk.data().reading.clone();
    let listed = use_memo((reading.clone(), *shown), |(reading, most)| generators(reading, *most));
    let (most, hidden) = (*shown, reading.generators.len().saturating_sub(*shown));
    html! {
        <div class={classes!("as-read", (!page.walk.fresh).then_some("outdated"))} role="group" aria-label="As it was read">
            if !reading.names.is_empty() {
                if page.walk.fresh { { script(page, &reading) } }
                { (*listed).clone() }
                if hidden > 0 {
                    <button class="more" onclick={move |_| shown.set(most + GENERATORS)}>{ format!("{hidden} more") }</button>{ " " }
                }
                { ring(&reading) }
                { reading.notes.iter().map(|note| html!(<p class="note">{ note }</p>)).collect::<Html>() }
            }
        </div>
    }
}
