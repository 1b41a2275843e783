//! The problem, as typed and as read.

mod echo;
mod fields;
mod forms;
mod method;
mod orders;
mod parameters;

pub use echo::{generators, ring};

use super::browser::is_within;
use super::glossary::term;
use super::model::{Action, Page, ProblemForm};
use super::widgets::{Choice, Icon};
use web_sys::HtmlElement;
use yew::prelude::*;

/// On a narrow screen it is one line, until a field in it takes the focus.
#[component]
pub fn Editor(page: &Page) -> Html {
    let (area, open) = (use_node_ref(), use_state_eq(|| false));
    let (form, reading) = (page.form(), page.walk.data().reading.clone());
    let summary = use_memo(reading, |reading| generators(reading, 4));
    let options = Vec::from(ProblemForm::ALL.map(|form| (form.key().into(), form.title().into())));
    let onfocusin = {
        let open = open.setter();
        move |event: FocusEvent| {
            if !is_within(&event, ".done") {
                open.set(true);
            }
        }
    };
    let done = {
        let open = open.setter();
        move |event: MouseEvent| {
            event.target_unchecked_into::<HtmlElement>().blur().ok();
            open.set(false);
        }
    };
    html! {
        <section class={classes!("editor", open.then_some("open"))} aria-label="Problem" {onfocusin}>
            <div class="summary" aria-hidden="true"><span class="subject">{ (*summary).clone() }</span>{ Icon::EDIT.html() }</div>
            <div class="heading kind">
                <Choice label="How the problem is written" {options} value={form.key()}
                    onchange={page.on(|key| Action::Key("form", key))} />
                if form == ProblemForm::Equations {
                    <span class="hint">{ term("typing", "What can I type?") }</span>
                }
                <button class="primary done" onclick={done}>{ "Done" }</button>
            </div>
            if !page.state.key("exercise").is_empty() {
                <p class="note">{ "Exercise " }<code>{ page.state.key("exercise") }</code></p>
            }
            if form == ProblemForm::Equations {
                { fields::equations(page, &area) }
                { orders::orders(page) }
            } else {
                { forms::built(page, form) }
            }
            { method::method(page) }
        </section>
    }
}
