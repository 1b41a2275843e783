//! A slide's text, and the buttons that turn it.

use super::format::{Piece, Slide, pieces};
use super::loading::OpenLesson;
use crate::ui::browser::use_listener;
use crate::ui::glossary::term;
use crate::ui::math::math;
use crate::ui::model::{Action, Page};
use crate::ui::site::{index, use_site_file};
use crate::ui::widgets::{Disclosure, Icon};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub lesson: OpenLesson,
}

#[component]
pub fn Lesson(Props { page, lesson }: &Props) -> Html {
    let (name, number) = (&lesson.name, lesson.number);
    let lessons = use_site_file(Some("lessons/index.txt".into()));
    let open = {
        let (lesson, page) = (lesson.clone(), page.clone());
        Callback::from(move |number| lesson.slide(number).into_iter().for_each(|it| page.send(it)))
    };
    use_listener("keydown", {
        let (open, present) = (open.clone(), page.state.view.present);
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "PageDown" if present => open.emit(number + 1),
                "PageUp" if present => open.emit(number - 1),
                _ => return,
            }
            event.prevent_default();
        }
    });
    let (Some(text), Some(lessons), false) = (&lesson.text, lessons, lesson.awaited) else {
        return html!();
    };
    let leave = page.on(|_| Action::Amend("lesson=&slide=&predict=".into()));
    let (count, lessons) = (text.slides.len(), lessons.unwrap_or_default());
    let next = index(&lessons).skip_while(|entry| entry[0] != name).nth(1);
    html! {
        <section class="lesson" aria-label="Lesson">
            <div class="heading">
                <span class="eyebrow">{ &text.title }<span class="muted">{ format!(" · {number} of {count}") }</span></span>
                if number > 1 { { Icon::BACK.button("Back", open.reform(move |_| number - 1)) } }
                if number < count {
                    <button class="primary" onclick={open.reform(move |_| number + 1)}>{ "Next" }</button>
                } else if let Some(next) = next.map(|entry| entry[0].to_owned()) {
                    <button class="primary" onclick={page.on(move |_| Action::lesson(&next))}>{ "Next lesson" }</button>
                } else {
                    <button class="primary" onclick={leave.clone()}>{ "Finish" }</button>
                }
                { Icon::CLOSE.button("Leave the lesson", leave) }
            </div>
            <div class="slide" aria-live="polite" tabindex="0" role="group" aria-label="Slide">
                if let Some(slide) = text.slides.get(number - 1) {
                    <div key={number} class="stack">{ body(page, slide) }</div>
                } else {
                    <p class="error" role="alert">{ format!("This site has no lesson called “{name}”.") }</p>
                }
            </div>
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
