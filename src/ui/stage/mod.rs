//! The main picture, with its tools and the controls that move through the walk.

mod controls;
mod gestures;
mod picture;
mod sliders;
mod strip;
mod tools;
mod transport;

use super::glossary::term;
use super::header::QrCode;
use super::jobs::{JobStatus, Status, sentence};
use super::model::{Page, Prop};
use super::tropical::VarietyPicture;
use super::widgets::count;
use controls::PlaneControls;
use picture::Picture;
use sliders::Sliders;
use strip::Strip;
use transport::Transport;
use yew::prelude::*;

#[component]
pub fn Stage(page: &Page) -> Html {
    let (walk, control) = (page.walk.data(), &page.walk.control);
    let editor_shown =
        !page.state.is_on("embed") && !page.state.view.present && page.shows(Prop::Editor);
    // A mistake in the text is reported beside the text.
    let elsewhere =
        matches!(&control.status, Status::Failed(it) if it.place.is_some() && editor_shown);
    let unproved = (0..walk.stages.len()).filter(|&step| !page.is_proved(step)).count();
    let is_partial = walk.ending.is_some() && !walk.atlas.complete && !page.walk.is_running();
    let go_on = page.on_click(|page| {
        if page.state.patient {
            page.walk.control.restart.emit(())
        } else {
            page.change(|it| it.patient = true)
        }
    });
    let has_fan = !page.is_variety_large();
    let (title, has_tools) =
        (if has_fan { "Gröbner fan" } else { "Tropical variety" }, page.shows(Prop::Tools));
    html! {
        <section class="stage" aria-label="Fan">
            if let Some(damage) = &page.state.damage {
                <p class="error" role="alert">{ sentence(damage) }</p>
            }
            <div class="frame">
                if has_fan { <Picture ..page.clone() /> } else { <VarietyPicture ..page.clone() /> }
                if has_fan && has_tools { { tools::tools(page) } }
                <div class="toast">
                    if has_tools { <h2>{ term(title, title) }</h2> }
                    if has_fan && unproved > 0 {
                        <span class="badge caution">{ term("unproved", &count(unproved, "unproved step")) }</span>
                    }
                    if has_fan && is_partial && !page.state.dragging && page.walk.fresh {
                        <button onclick={go_on}>{ "Find more cones" }</button>
                    } else if !elsewhere {
                        <JobStatus control={control.clone()} doing="Reading" />
                    }
                    <JobStatus control={page.proof.control.clone()} doing="Primes agree on the result. Proving it" />
                    if page.state.view.present { <QrCode ..page.clone() /> }
                </div>
            </div>
            if has_fan && has_tools { <PlaneControls ..page.clone() /> }
            if has_fan && has_tools && walk.atlas.variables() > 3 { <Strip ..page.clone() /> }
            if !sliders::names(page).is_empty() { <Sliders ..page.clone() /> }
            if has_fan && page.shows(Prop::Path) { <Transport ..page.clone() /> }
        </section>
    }
}
