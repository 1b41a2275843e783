//! The fields of a problem that is written as equations, and the mistakes in them.

use super::echo::Echo;
use super::parameters;
use crate::text::{Part, Source};
use crate::ui::browser::value_of;
use crate::ui::jobs::{Status, sentence};
use crate::ui::model::{Action, Page};
use crate::worker::Failure;
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

pub fn equations(page: &Page, area: &NodeRef) -> Html {
    let (source, reading) = (&page.state.source, page.walk.data().reading.clone());
    let oninput = page.on(|event: InputEvent| {
        let ideal = value_of(&event);
        Action::change(|state| state.set_source(Source { ideal, ..state.source.clone() }))
    });
    let rows = (source.ideal.lines().take(8).count() + 1).clamp(3, 7).to_string();
    let field = match reading.characteristic {
        0 => "QQ".into(),
        prime => format!("GF({prime})"),
    };
    html! {
        <>
            <div class="typed">
                <label for="ideal" class="unseen">{ "Ideal" }</label>
                <textarea id="ideal" ref={area} value={source.ideal.clone()} {rows} {oninput}
                    aria-invalid={fault(page, Part::Ideal).is_some().to_string()}
                    placeholder="One polynomial to a line" spellcheck="false" autocapitalize="off"
                    autocomplete="off" autocorrect="off" />
            </div>
            { complaint(page, Part::Ideal, Some(area.clone())) }
            <Echo ..page.clone() />
            if page.walk.fresh { { parameters::offer(page) } }
            <div class="pair">
                <label class="field">
                    <span>{ "Variables" }</span>{ input(page, Part::Vars, &reading.names.join(", ")) }
                </label>
                <label class="field"><span>{ "Field" }</span>{ input(page, Part::Field, &field) }</label>
            </div>
            { complaint(page, Part::Vars, None) }
            { complaint(page, Part::Field, None) }
            { parameter_fields(page) }
            if is_open(page, Part::Symmetry) {
                <label class="field"><span>{ "Symmetry" }</span>{ input(page, Part::Symmetry, "") }</label>
                { complaint(page, Part::Symmetry, None) }
            }
        </>
    }
}

/// Whether a field that most problems do without is shown.
fn is_open(page: &Page, part: Part) -> bool {
    !page.field(part).is_empty() || page.state.is_edited(part)
}

fn parameter_fields(page: &Page) -> Html {
    let read = page.walk.data().reading.parameters.join(", ");
    let open = page.on(|_| Action::change(|state| state.edited[Part::Parameters as usize] = true));
    html! {
        if is_open(page, Part::Parameters) || is_open(page, Part::Relations) {
            <div class="pair even">
                <label class="field">
                    <span>{ "Parameters" }</span>{ input(page, Part::Parameters, if read.is_empty() { "a, b" } else { &read }) }
                </label>
                <label class="field"><span>{ "Where" }</span>{ input(page, Part::Relations, "no relation") }</label>
            </div>
            { complaint(page, Part::Parameters, None) }
            { complaint(page, Part::Relations, None) }
        } else {
            <button class="link adding" onclick={open}>{ "Add parameters" }</button>
        }
    }
}

fn fault(page: &Page, part: Part) -> Option<Rc<Failure>> {
    match &page.walk.control.status {
        Status::Failed(failure) if failure.place.as_ref()?.part == part => Some(failure.clone()),
        _ => None,
    }
}

pub fn input(page: &Page, part: Part, placeholder: &str) -> Html {
    let editor = page.clone();
    let oninput = move |event: InputEvent| {
        let typed = value_of(&event);
        editor.edit(move |source| *source.part_mut(part) = typed);
    };
    html! {
        <input id={part.key()} class="code" value={page.field(part).to_owned()} {oninput}
            placeholder={placeholder.to_owned()} aria-invalid={fault(page, part).is_some().to_string()}
            spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" />
    }
}

/// The mistake in `part`, if there is one. With `area`, a button selects its place there.
pub fn complaint(page: &Page, part: Part, area: Option<NodeRef>) -> Html {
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
            if let Some(undeclared) = &error.undeclared {
                <p>{ sentence(&error.message) }{ " " }{ error.suggestion.as_deref().map(without_offer) }</p>
                { parameters::remedies(page, undeclared) }
            } else {
                <p>{ sentence(&error.message) }{ " " }{ error.suggestion.clone() }</p>
            }
            if !error.excerpt.trim_matches([' ', '\n', '^']).is_empty() {
                <pre aria-hidden="true">{ near_caret(&error.excerpt) }</pre>
            }
        </div>
    }
}

/// The reader's offer of a header line, for which the page has buttons.
fn without_offer(suggestion: &str) -> &str {
    suggestion.split("Or make it a parameter").next().unwrap_or_default()
}

/// The panel is narrow, so an excerpt begins shortly before the place that it points at.
fn near_caret(excerpt: &str) -> String {
    let pointer = excerpt.lines().last().unwrap_or_default();
    let skipped = pointer.find('^').unwrap_or(0).saturating_sub(14);
    let cut = |line: &str| line.chars().skip(skipped).collect::<String>();
    Vec::from_iter(excerpt.lines().map(cut)).join("\n")
}
