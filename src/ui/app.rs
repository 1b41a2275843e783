//! The root: it owns the state and the walk, and lays out the panels.

use super::address::{self, use_address};
use super::browser::{Listener, set_full_screen, window};
use super::editor::Editor;
use super::handout::Handout;
use super::header::Header;
use super::inspector::Inspector;
use super::jobs::{Job, Status, use_job};
use super::lesson::Lesson;
use super::page::Page;
use super::stage::Stage;
use super::state::Action;
use super::tabs::{self, Comparison, Tabs};
use super::{drafts, files};
use crate::worker::Request;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let handle = use_reducer(address::first_state);
    let state = use_memo((*handle).clone(), Clone::clone);
    let walk = use_job(Some(Request::Walk {
        input: state.input(),
        loose: state.loose(),
        cut: state.cut.clone(),
        explore: !state.dragging,
    }));
    let page = Page { state: state.clone(), dispatcher: handle.dispatcher(), walk };
    let comparison: Job<Comparison> = use_job(tabs::comparison_request(&page));
    use_address(&page);
    drafts::use_drafts(&page);
    files::use_dropped_files(&page);
    use_keys(&page);
    use_presenting(&page);

    let data_state = match page.walk.control.status {
        _ if state.damage.is_some() => "error",
        Status::Idle | Status::Running => "running",
        Status::Done => "done",
        Status::Stopped => "stopped",
        Status::Failed(_) => "error",
    };
    let (embedded, in_lesson) = (state.is_on("embed"), state.is_on("lesson"));
    let class = classes!(
        "app",
        embedded.then_some("embedded"),
        in_lesson.then_some("in-lesson"),
        state.is_on("tab").then_some("answering"),
        state.view.present.then_some("presenting"),
    );
    let whole = !embedded && !state.view.present;
    html! {
        <div {class} data-state={data_state}>
            <ContextProvider<Job<Comparison>> context={comparison.clone()}>
                <Header ..page.clone() />
            </ContextProvider<Job<Comparison>>>
            <main>
                <div class="desk">
                    <div class="side">
                        if in_lesson { <Lesson ..page.clone() /> }
                        if whole { <Editor ..page.clone() /> }
                    </div>
                    <Stage page={page.clone()} comparison={comparison.clone()} />
                    <Inspector ..page.clone() />
                </div>
                if whole { <Tabs page={page.clone()} {comparison} /> }
                <Handout ..page />
            </main>
        </div>
    }
}

/// Arrows and a clicker's keys step through the walk, unless a control has a use for them.
#[hook]
fn use_keys(page: &Page) {
    use_effect_with(page.clone(), |page| {
        let page = page.clone();
        let listener = Listener::new(&window(), "keydown", move |event: KeyboardEvent| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            let within = |selector| {
                target.as_ref().is_some_and(|it| it.closest(selector).is_ok_and(|it| it.is_some()))
            };
            let modified = event.alt_key() || event.ctrl_key() || event.meta_key();
            let typing = within("textarea, select, .scroll, input:not([type=checkbox])");
            let (step, present) = (page.step(), page.state.view.present);
            // In a lesson, the clicker turns the slides.
            let clicker = present && !page.state.is_on("lesson");
            match event.key().as_str() {
                _ if modified || event.default_prevented() => return,
                "Escape" if page.state.view.selected.is_some() => page.go(step),
                "Escape" if present => page.look(|view| view.present = false),
                "PageDown" if clicker => page.stride(1),
                "PageUp" if clicker => page.stride(-1),
                _ if typing || event.shift_key() => return,
                "ArrowRight" => page.stride(1),
                "ArrowLeft" => page.stride(-1),
                _ => return,
            }
            event.prevent_default();
        });
        || drop(listener)
    });
}

/// Present mode and full screen begin and end together.
#[hook]
fn use_presenting(page: &Page) {
    let dispatcher = page.dispatcher.clone();
    use_effect_with(page.state.view.present, |&present| {
        set_full_screen(present);
        let listener = Listener::new(&window(), "fullscreenchange", move |_: Event| {
            if window().document().and_then(|it| it.fullscreen_element()).is_none() {
                dispatcher.dispatch(Action::Look(Box::new(|view| view.present = false)));
            }
        });
        || drop(listener)
    });
}
