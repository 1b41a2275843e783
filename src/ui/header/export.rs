//! The figure, the handout and the data, as files.

use crate::figure::{self, Scene, View};
use crate::text::export::Format;
use crate::ui::browser::{download, download_png};
use crate::ui::jobs::{Collect, Job, JobStatus, use_job};
use crate::ui::model::{Page, place_shown};
use crate::ui::tropical::VarietyFiles;
use crate::ui::widgets::{Choice, CopyButton, Icon};
use crate::worker::{Event, Request, Subject};
use yew::prelude::*;

const PREVIEW_CHARACTERS: usize = 2000;

#[derive(Default)]
struct File(Option<AttrValue>);

impl Collect for File {
    fn collect(&mut self, event: Event) {
        if let Event::File(text) = event {
            self.0 = Some(text.into());
        }
    }
}

/// The picture on screen, at the size that `fanwalk draw` uses.
fn scene(page: &Page) -> Scene {
    let view = View { size: View::default().size, hovered: None, wall: None, ..page.view() };
    let overlays = page.comparison.fresh.then(|| page.comparison.data().routes());
    figure::scene(&page.walk.data().atlas, &overlays.unwrap_or_default(), &view)
}

#[component]
pub fn Export(page: &Page) -> Html {
    let picture = |label: &'static str, save: fn(Scene)| html!(<button onclick={page.on_click(move |page| save(scene(page)))}>{ label }</button>);
    let print = page.on_click(|page| page.change(|state| state.printing = !state.printing));
    let request = use_state(|| None);
    let handout: Job<File> = use_job((*request).clone());
    use_effect_with(handout.data().0.clone().filter(|_| handout.is_done()), {
        let request = request.setter();
        move |file| {
            if let Some(file) = file {
                download("walk.tex", file);
                request.set(None);
            }
        }
    });
    let write = {
        let page = page.clone();
        move |_| {
            let (input, figure) = (page.walk.data().input.clone(), scene(&page).tikz());
            request.set(Some(Request::Handout { input, figure }));
        }
    };
    html! {
        <>
            if page.tropics.sketch().is_some() {
                <h2>{ "The tropical variety" }</h2>
                <div class="stack"><div class="row"><VarietyFiles ..page.clone() /></div></div>
            }
            if !page.is_variety_large() {
                <h2>{ "The figure" }</h2>
                <div class="stack"><div class="row">
                    { picture("SVG", |scene| download("fan.svg", &scene.svg())) }
                    { picture("PNG", |scene| download_png("fan.png", &scene.svg())) }
                    { picture("TikZ", |scene| download("fan.tex", &scene.tikz())) }
                </div></div>
            }
            <h2>{ "The whole walk" }</h2>
            <div class="stack">
                <div class="row">
                    <button onclick={write}>{ "LaTeX handout" }</button>
                    <button onclick={print}>{ if page.state.printing { "Cancel printing" } else { "Print" } }</button>
                </div>
                <JobStatus control={handout.control.clone()} doing="Proving every step" />
            </div>
            <h2>{ "Polynomials" }</h2>
            <Data ..page.clone() />
        </>
    }
}

#[component]
fn Data(page: &Page) -> Html {
    let (what, how) = (use_state(|| "problem".to_owned()), use_state(|| "Text".to_owned()));
    let subject = match what.as_str() {
        "problem" => Some(Subject::Problem),
        "basis" => place_shown(page, page.selected()).map(Subject::Basis),
        _ => Some(Subject::Result),
    };
    let format = Format::ALL.into_iter().find(|format| format.name() == *how);
    let input = page.walk.data().input.clone();
    let job: Job<File> = use_job(subject.map(|subject| Request::Export { input, subject, format }));
    let name = format!("{}.{}", *what, format.map_or("json", Format::extension));
    let subjects =
        [("problem", "The problem"), ("basis", "The basis shown"), ("result", "The result")];
    let subjects = Vec::from(subjects.map(|(value, title)| (value.into(), title.into())));
    let formats = Format::ALL.map(Format::name).into_iter().chain(["JSON"]);
    let formats = Vec::from_iter(formats.map(|name| (name.into(), name.into())));
    let file = job.data().0.clone().filter(|_| job.fresh);
    let preview: String = file.iter().flat_map(|it| it.chars()).take(PREVIEW_CHARACTERS).collect();
    html! {
        <div class="stack">
            <div class="pair even">
                <Choice label="What to export" options={subjects} value={(*what).clone()}
                    onchange={move |value| what.set(value)} />
                <Choice label="Format" options={formats} value={(*how).clone()}
                    onchange={move |value| how.set(value)} />
            </div>
            <textarea aria-label="Preview" readonly=true rows="6" wrap="off" value={preview} />
            <div class="row">
                if let Some(file) = file {
                    <CopyButton text={file.clone()} label="Copy" worded=true />
                    <button onclick={move |_| download(&name, &file)}>{ Icon::SAVE.html() }{ "Download" }</button>
                }
                <JobStatus control={job.control.clone()} />
            </div>
        </div>
    }
}
