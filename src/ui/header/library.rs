//! What there is to open: examples, files, drafts and lessons.

use crate::text::Source;
use crate::ui::drafts::drafts;
use crate::ui::files::{open_example, open_first};
use crate::ui::model::Action;
use crate::ui::model::Page;
use crate::ui::site::{index, use_site_file};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The entries of an index file. `open` makes the listener for a name.
fn entries(text: Option<Option<AttrValue>>, open: impl Fn(String) -> Callback<MouseEvent>) -> Html {
    let entry = |[name, title, description]: [&str; 3]| match name {
        "" => html!(<h2>{ title }</h2>),
        _ => html! {
            <button class="item" onclick={open(name.into())}>{ title }<small>{ description }</small></button>
        },
    };
    index(&text.flatten().unwrap_or_default()).map(entry).collect()
}

#[component]
pub fn Lessons(page: &Page) -> Html {
    let lessons = use_site_file(Some("lessons/index.txt".into()));
    // The seed is short, so that it can be read out or written on a board.
    let exercise = page.on(|_| {
        Action::OpenLink(format!(
            "exercise={}&predict=1",
            1000 + (js_sys::Math::random() * 9000.0) as u32
        ))
    });
    html! {
        <>
            { entries(lessons, |name| page.on(move |_| Action::lesson(&name))) }
            <h2>{ "Practice" }</h2>
            <button class="item" onclick={exercise}>
                { "New exercise" }<small>{ "A small walk to do by hand. Its seed is in the link." }</small>
            </button>
        </>
    }
}

#[component]
pub fn Examples(page: &Page) -> Html {
    let examples = use_site_file(Some("examples/index.txt".into()));
    let drafts = use_memo((), |()| drafts());
    let draft = |source: &Source| {
        let start: String = source.ideal.trim().chars().take(80).collect();
        let source = source.clone();
        html! {
            <button class="item draft code" onclick={page.on(move |_| Action::Open(source.clone()))}>
                { start.replace('\n', ", ") }
            </button>
        }
    };
    let open = |name: String| {
        let dispatcher = page.dispatcher.clone();
        Callback::from(move |_| open_example(dispatcher.clone(), name.clone()))
    };
    let dispatcher = page.dispatcher.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open_first(dispatcher.clone(), input.files());
    };
    html! {
        <>
            { entries(examples, open) }
            <h2>{ "Your own" }</h2>
            <label class="chooser">
                { "Open a file…" }<small>{ "Or drop one anywhere on the page" }</small>
                <input class="unseen" type="file" {onchange} />
            </label>
            if !drafts.is_empty() {
                <h2>{ "Typed earlier, in this browser" }</h2>
                { drafts.iter().map(draft).collect::<Html>() }
            }
        </>
    }
}
