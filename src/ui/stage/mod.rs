//! The main picture, with its tools and the controls that step through the walk.

mod gestures;
mod picture;
mod transport;

pub use gestures::reweighted;

use super::fan::{PlaneControls, Polytope, ShowMenu, Strip};
use super::jobs::{Job, JobStatus, Status};
use super::lesson::term;
use super::page::Page;
use super::tabs::Comparison;
use super::widgets::{Icon, count};
use crate::figure::{Atlas, View};
use picture::Picture;
use transport::Transport;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub comparison: Job<Comparison>,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let page = &props.page;
    let (walk, control) = (page.walk.data(), &page.walk.control);
    let editor_shown = !page.state.is_on("embed") && !page.state.view.present;
    // A mistake in the text is reported beside the text.
    let elsewhere =
        matches!(&control.status, Status::Failed(it) if it.place.is_some() && editor_shown);
    let unproved = (0..walk.stages.len()).filter(|&step| !page.is_proved(step)).count();
    html! {
        <section class="stage" aria-label="Fan">
            <div class="stage-top">
                <h2>{ term("Gröbner fan", "Gröbner fan") }</h2>
                if unproved > 0 {
                    <span class="badge caution">{ term("unproved", &count(unproved, "unproved step")) }</span>
                }
                { tools(page) }
            </div>
            if let Some(damage) = &page.state.damage {
                <p class="error" role="alert">{ super::jobs::sentence(damage) }</p>
            }
            <PlaneControls ..page.clone() />
            <div class="frame">
                <Picture ..props.clone() />
                if page.state.is_on("polytope") { <Polytope ..page.clone() /> }
                if !elsewhere {
                    <div class="toast"><JobStatus control={control.clone()} doing="Reading" /></div>
                }
            </div>
            if walk.atlas.variables() > 3 { <Strip ..page.clone() /> }
            <Transport ..page.clone() />
        </section>
    }
}

fn zoom(view: &mut View, factor: f64) {
    view.zoom_at(view.size.map(|side| side / 2.0), factor);
}

fn fit(view: &mut View, atlas: &Atlas) {
    match view.selected {
        Some(cone) => view.fit_cone(atlas, cone),
        None => view.fit_step(atlas),
    }
}

fn toggle_lens(view: &mut View, atlas: &Atlas) {
    if view.lens.is_empty() { view.open_lens(atlas) } else { view.reset() }
}

fn tools(page: &Page) -> Html {
    let view = &page.state.view;
    let lens = !view.lens.is_empty();
    let fit_label = if view.selected.is_some() { "Fit this cone" } else { "Fit this step" };
    html! {
        <div class="tools" role="group" aria-label="View">
            if view.zoom > 1.0 || lens {
                <button class="quiet" onclick={page.on_look(|view, _| view.reset())}>
                    { "Whole fan" }
                </button>
            }
            { Icon::MINUS.button("Zoom out", page.on_look(|view, _| zoom(view, 0.5))) }
            { Icon::PLUS.button("Zoom in", page.on_look(|view, _| zoom(view, 2.0))) }
            { Icon::FIT.button(fit_label, page.on_look(fit)) }
            <button class="quiet" aria-pressed={lens.to_string()} onclick={page.on_look(toggle_lens)}
                title="Rescale the axes to open up this cone. Walls stay straight.">
                { Icon::LENS.html() }{ "Lens" }
            </button>
            <ShowMenu ..page.clone() />
        </div>
    }
}
