//! Lessons: slides of text from www/lessons, each of which opens a link in the live page.

mod format;
mod glossary;

pub use format::index;
pub use glossary::term;

use super::browser::{Listener, window};
use super::files::use_site_file;
use super::math::math;
use super::page::Page;
use super::state::Action;
use super::widgets::{Disclosure, Icon};
use format::{Piece, Script, Slide, pieces};
use yew::prelude::*;

/// Begins the lesson with this file name.
pub fn begin(name: &str) -> Action {
    Action::Amend(format!("lesson={name}&slide="))
}

#[component]
pub fn Lesson(page: &Page) -> Html {
    let name = page.state.key("lesson");
    // The name comes from the link, and must not lead out of the folder.
    let plain = name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    let file = use_site_file(plain.then(|| format!("lessons/{name}.txt")));
    let lessons = use_site_file(Some("lessons/index.txt".into())).flatten().unwrap_or_default();
    let script =
        use_memo(file.clone().flatten(), |text| Script::parse(text.as_deref().unwrap_or("")));
    let number = page.state.key("slide").parse::<usize>().ok();
    let open = {
        let (script, page, name) = (script.clone(), page.clone(), name.to_owned());
        Callback::from(move |number: usize| {
            if let Some(slide) = script.slides.get(number - 1) {
                page.send(Action::Slide { link: slide.show.clone(), lesson: name.clone(), number });
            }
        })
    };
    // A link that names only the lesson starts it.
    use_effect_with((number.is_none(), script.clone()), {
        let open = open.clone();
        move |(unstarted, _)| {
            if *unstarted {
                open.emit(1);
            }
        }
    });

    let leave = page.on(|_| Action::Amend("lesson=&slide=&predict=".into()));
    let count = script.slides.len();
    let number = number.unwrap_or(1).clamp(1, count.max(1));
    use_effect_with((page.state.view.present, number, script.clone()), {
        let open = open.clone();
        move |&(present, ..)| {
            let turn = move |event: KeyboardEvent| {
                match event.key().as_str() {
                    "PageDown" => open.emit(number + 1),
                    "PageUp" => open.emit(number.max(2) - 1),
                    _ => return,
                }
                event.prevent_default();
            };
            let clicker = present.then(|| Listener::new(&window(), "keydown", turn));
            || drop(clicker)
        }
    });
    let next = index(&lessons).skip_while(|entry| entry[0] != name).nth(1);
    html! {
        <section class="lesson stack" aria-label="Lesson">
            <div class="heading">
                <span class="eyebrow">{ &script.title }</span>
                { Icon::CLOSE.button("Leave the lesson", leave.clone()) }
            </div>
            if let Some(slide) = script.slides.get(number - 1) {
                <div class="stack slide" aria-live="polite">{ body(page, slide) }</div>
                <div class="heading">
                    <button disabled={number == 1} onclick={open.reform(move |_| number - 1)}>
                        { "Back" }
                    </button>
                    <span class="muted">{ format!("{number} of {count}") }</span>
                    if number < count {
                        <button class="primary" onclick={open.reform(move |_| number + 1)}>{ "Next" }</button>
                    } else if let Some(next) = next.map(|entry| entry[0].to_owned()) {
                        <button class="primary" onclick={page.on(move |_| begin(&next))}>{ "Next lesson" }</button>
                    } else {
                        <button class="primary" onclick={leave}>{ "Finish" }</button>
                    }
                </div>
            } else if file.is_some() || !plain {
                <p class="error" role="alert">{ format!("This site has no lesson called “{name}”.") }</p>
            }
        </section>
    }
}

fn body(page: &Page, slide: &Slide) -> Html {
    let piece = |piece| match piece {
        Piece::Text(text) => text.into(),
        Piece::Math(formula) => math(formula),
        Piece::Bold(text) => html!(<strong>{ text }</strong>),
        Piece::Code(text) => html!(<code>{ text }</code>),
        Piece::Term(name) => term(name, name),
        Piece::Change(words, keys) => {
            let (href, keys) = (format!("#{keys}"), keys.to_owned());
            let onclick = page.on(move |event: MouseEvent| {
                event.prevent_default();
                Action::Amend(keys.clone())
            });
            html!(<a {href} {onclick}>{ words }</a>)
        }
    };
    let paragraph = |text| html!(<p>{ pieces(text).map(piece).collect::<Html>() }</p>);
    let blocks = slide.paragraphs.iter().map(|text| match text.strip_prefix("answer:") {
        Some(answer) => html!(<Disclosure title="Answer">{ paragraph(answer) }</Disclosure>),
        None => paragraph(text),
    });
    html!(<><h2>{ &slide.title }</h2>{ blocks.collect::<Html>() }</>)
}
