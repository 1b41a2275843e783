//! The problem, as typed and as read.

mod method;
mod orders;

use super::browser::value_of;
use super::jobs::{Status, sentence};
use super::lesson::term;
use super::math::{Polynomial, math, math_list};
use super::page::Page;
use super::state::Action;
use crate::text::Part;
use crate::worker::{Failure, Reading};
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// More generators than this are counted and not typeset.
const MOST_GENERATORS: usize = 12;

#[component]
pub fn Editor(page: &Page) -> Html {
    let area = use_node_ref();
    let (source, reading) = (&page.state.source, page.walk.data().reading.clone());
    let oninput = {
        let source = source.clone();
        page.on(move |event: InputEvent| {
            Action::Edit(crate::text::Source { ideal: value_of(&event), ..source.clone() })
        })
    };
    let rows = (source.ideal.lines().take(8).count() + 1).clamp(3, 7).to_string();
    let as_read = use_memo(reading.clone(), |reading| as_read(reading));
    let field = match reading.characteristic {
        0 => "QQ".into(),
        prime => format!("GF({prime})"),
    };
    html! {
        <section class="editor stack" aria-label="Problem">
            <div class="field">
                <div class="heading">
                    <label for="ideal">{ "Ideal" }</label>
                    <span class="hint">{ term("typing", "What can I type?") }</span>
                </div>
                <textarea id="ideal" ref={area.clone()} value={source.ideal.clone()} {rows} {oninput}
                    aria-invalid={fault(page, Part::Ideal).is_some().to_string()}
                    placeholder="One polynomial to a line" spellcheck="false" autocapitalize="off"
                    autocomplete="off" autocorrect="off" />
            </div>
            { complaint(page, Part::Ideal, Some(area)) }
            <div class={classes!("as-read", (!page.walk.fresh).then_some("outdated"))} tabindex="0"
                role="group" aria-label="As it was read">
                { (*as_read).clone() }
            </div>
            <div class="pair">
                <label class="field">
                    <span>{ "Variables" }</span>{ input(page, Part::Vars, &reading.names.join(", ")) }
                </label>
                <label class="field"><span>{ "Field" }</span>{ input(page, Part::Field, &field) }</label>
            </div>
            { complaint(page, Part::Vars, None) }
            { complaint(page, Part::Field, None) }
            if !page.field(Part::Symmetry).is_empty() || page.state.is_edited(Part::Symmetry) {
                <label class="field"><span>{ "Symmetry" }</span>{ input(page, Part::Symmetry, "") }</label>
                { complaint(page, Part::Symmetry, None) }
            }
            { orders::orders(page) }
            { method::method(page) }
        </section>
    }
}

/// The ideal as it was read.
pub fn generators(Reading { generators, names, .. }: &Reading) -> Html {
    let generator = |(index, text): (usize, &String)| {
        let (open, last) = (if index == 0 { "⟨" } else { "" }, index + 1 == generators.len());
        let close = if last { "⟩" } else { "," };
        html!(<><Polynomial text={text.clone()} {open} {close} />{ " " }</>)
    };
    let hidden = generators.len().saturating_sub(MOST_GENERATORS);
    html! {
        <>
            { generators.iter().enumerate().take(MOST_GENERATORS).map(generator).collect::<Html>() }
            if generators.is_empty() && !names.is_empty() { { math("⟨0⟩") }{ " " } }
            if hidden > 0 { <span class="muted">{ format!("and {hidden} more") }</span>{ math("⟩") }{ " " } }
        </>
    }
}

fn as_read(reading: &Reading) -> Html {
    let Reading { names, characteristic, notes, .. } = reading;
    let field = if *characteristic == 0 { "ℚ".into() } else { format!("GF({characteristic})") };
    html! {
        if !names.is_empty() {
            { generators(reading) }
            <span class="muted ring">{ "in " }{ math_list(&format!("{field}["), names, "]") }</span>
            { notes.iter().map(|note| html!(<p class="note">{ note }</p>)).collect::<Html>() }
        }
    }
}

fn fault(page: &Page, part: Part) -> Option<Rc<Failure>> {
    match &page.walk.control.status {
        Status::Failed(failure) if failure.place.as_ref()?.part == part => Some(failure.clone()),
        _ => None,
    }
}

fn input(page: &Page, part: Part, placeholder: &str) -> Html {
    let editor = page.clone();
    let oninput = move |event: InputEvent| editor.edit(|it| *it.part_mut(part) = value_of(&event));
    html! {
        <input id={part.key()} class="code" value={page.field(part).to_owned()} {oninput}
            placeholder={placeholder.to_owned()} aria-invalid={fault(page, part).is_some().to_string()}
            spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" />
    }
}

/// The mistake in `part`, if there is one. With `area`, a button selects its place there.
fn complaint(page: &Page, part: Part, area: Option<NodeRef>) -> Html {
    let Some(error) = fault(page, part).and_then(|it| it.place.clone()) else { return html!() };
    let place = format!("Line {}, column {}", error.line, error.column);
    let (line, column, length) =
        (error.line as usize, error.column as usize, error.length as usize);
    let select = area.map(|area| {
        Callback::from(move |_| {
            let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
            let text = area.value();
            let before: usize =
                text.split('\n').take(line - 1).map(|it| it.chars().count() + 1).sum();
            let units = |end| text.chars().take(end).map(char::len_utf16).sum::<usize>() as u32;
            let start = before + column - 1;
            area.focus().and(area.set_selection_range(units(start), units(start + length))).ok();
        })
    });
    html! {
        <div class="error complaint" role="alert">
            if let Some(onclick) = select { <button class="link" {onclick}>{ place }</button> }
            else { <strong>{ place }</strong> }
            <p>{ sentence(&error.message) }{ " " }{ error.suggestion.clone() }</p>
            if !error.excerpt.trim_matches([' ', '\n', '^']).is_empty() {
                <pre aria-hidden="true">{ near_caret(&error.excerpt) }</pre>
            }
        </div>
    }
}

/// The panel is narrow, so an excerpt begins shortly before the place that it points at.
fn near_caret(excerpt: &str) -> String {
    let pointer = excerpt.lines().last().unwrap_or_default();
    let skipped = pointer.find('^').unwrap_or(0).saturating_sub(14);
    let cut = |line: &str| line.chars().skip(skipped).collect::<String>();
    Vec::from_iter(excerpt.lines().map(cut)).join("\n")
}
