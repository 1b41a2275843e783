//! The lesson that the link names, and what its slide puts on the stage.

use super::format::LessonText;
use crate::ui::model::{Action, Scenery, State};
use crate::ui::site::use_site_file;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct OpenLesson {
    pub name: String,
    /// `None` while it loads. A lesson that the site lacks has no slides.
    pub text: Option<Rc<LessonText>>,
    /// The slide, from 1.
    pub number: usize,
    pub scenery: Scenery,
    /// Whether the slide's problem is still to be opened.
    pub awaited: bool,
}

impl OpenLesson {
    /// The action that opens a slide, if there is one with this number.
    pub fn slide(&self, number: usize) -> Option<Action> {
        let slide = self.text.as_ref()?.slides.get(number.checked_sub(1)?)?;
        Some(Action::Slide { link: slide.show.clone(), lesson: self.name.clone(), number })
    }
}

#[hook]
pub fn use_lesson(state: &State, dispatcher: &UseReducerDispatcher<State>) -> OpenLesson {
    let (name, in_lesson) = (state.key("lesson").to_owned(), state.is_on("lesson"));
    // The name comes from the link, and must not lead out of the folder.
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    let file = use_site_file((in_lesson && is_plain).then(|| format!("lessons/{name}.txt")));
    let parsed =
        use_memo(file.clone().flatten(), |text| LessonText::parse(text.as_deref().unwrap_or("")));
    let text = (file.is_some() || !is_plain).then_some(parsed);
    let asked = state.key("slide").parse::<usize>().ok();
    let count = text.as_ref().map(|text| text.slides.len());
    let number = asked.unwrap_or(1).clamp(1, count.unwrap_or(usize::MAX).max(1));
    let scenery = match &text {
        _ if !in_lesson => Scenery::FULL,
        Some(text) => text.scenery(number),
        None => Scenery::BARE,
    };
    // A link may name only the lesson, or only the lesson and the slide.
    let awaited = in_lesson && count != Some(0) && (asked.is_none() || state.unset);
    let lesson = OpenLesson { name, text, number, scenery, awaited };
    let dispatcher = dispatcher.clone();
    use_effect_with((lesson.clone(), state.opened), move |(lesson, _)| {
        if let Some(action) = lesson.slide(lesson.number).filter(|_| lesson.awaited) {
            dispatcher.dispatch(action);
        }
    });
    lesson
}
