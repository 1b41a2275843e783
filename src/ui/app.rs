//! The root: it owns the state and the walk, and lays out the screen.

use super::address::{self, use_address};
use super::browser::{set_full_screen, use_listener, window};
use super::editor::Editor;
use super::handout::Handout;
use super::header::Header;
use super::jobs::Status;
use super::keys::use_keys;
use super::lesson::{Lesson, use_lesson};
use super::model::{Page, Prop, Timeline, use_comparison, use_proof, use_tropics, use_walk};
use super::motion::{use_glide, use_player};
use super::stage::Stage;
use super::views::Views;
use super::{drafts, files};
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let handle = use_reducer(address::first_state);
    let (state, dispatcher) = (use_memo((*handle).clone(), Clone::clone), handle.dispatcher());
    let lesson = use_lesson(&state, &dispatcher);
    let (walk, built) = use_walk(&state, &dispatcher, lesson.awaited);
    let comparison = use_comparison(&state, &walk.data());
    let proof = use_proof(&walk.data(), &dispatcher);
    let tropics = use_tropics(&state, &walk);
    let target = Timeline::new(&walk.data()).moment(&state.position);
    let moment = use_glide(target, state.gliding, state.playing).into();
    let scenery = lesson.scenery;
    let page = Page {
        state: state.clone(),
        dispatcher,
        walk,
        proof,
        built,
        comparison,
        tropics,
        moment,
        scenery,
    };
    use_address(&page);
    drafts::use_drafts(&page);
    files::use_dropped_files(&page);
    use_keys(&page);
    use_player(&page);
    use_presenting(&page);

    let editing = !state.is_on("embed") && !state.view.present && page.shows(Prop::Editor);
    let class = classes!(
        "app",
        state.is_on("embed").then_some("embedded"),
        state.is_on("lesson").then_some("in-lesson"),
        state.is_on("wide").then_some("wide"),
        state.view.present.then_some("presenting"),
    );
    html! {
        <div {class} data-state={progress(&page)}>
            <Header ..page.clone() />
            <main class="desk">
                if editing { <Editor ..page.clone() /> }
                if page.shows(Prop::Picture) { <Stage ..page.clone() /> }
                <div class="column">
                    if state.is_on("lesson") { <Lesson page={page.clone()} {lesson} /> }
                    <Views ..page.clone() />
                </div>
            </main>
            <Handout ..page />
        </div>
    }
}

fn progress(page: &Page) -> &'static str {
    let jobs = [&page.built.control, &page.walk.control, &page.proof.control].map(|it| &it.status);
    if page.state.damage.is_some() || jobs.iter().any(|it| matches!(it, Status::Failed(_))) {
        "error"
    } else if jobs.contains(&&Status::Stopped) {
        "stopped"
    } else if page.walk.is_done()
        && page.proof.confirms(&page.walk.data())
        && !page.built.is_running()
    {
        "done"
    } else {
        "running"
    }
}

/// Present mode and full screen begin and end together.
#[hook]
fn use_presenting(page: &Page) {
    use_effect_with(page.state.view.present, |&present| set_full_screen(present));
    let page = page.clone();
    use_listener("fullscreenchange", move |_: Event| {
        if window().document().and_then(|it| it.fullscreen_element()).is_none() {
            page.look(|view| view.present = false);
        }
    });
}
