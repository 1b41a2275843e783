//! The panel beside the picture: the step that is shown, or the cone that was clicked.

mod basis;
mod card;
mod inner;
mod moves;
mod predict;
mod step;
mod trials;
mod walls;

pub use basis::{known_basis, place_shown};
pub use predict::guess;
pub use walls::{relation, vector};

use super::header::QrCode;
use super::math::spoken;
use super::page::Page;
use card::ConeCard;
use step::StepView;
use yew::prelude::*;

#[component]
pub fn Inspector(page: &Page) -> Html {
    let walk = page.walk.data();
    let selected = page.state.view.selected.filter(|&id| walk.atlas.region(id).is_some());
    html! {
        <section class="inspector" aria-label="Step">
            <div class="inspector-body stack" tabindex="0" role="group" aria-label="Basis">
                if let Some(cone) = selected {
                    <ConeCard page={page.clone()} {cone} />
                } else if !walk.stages.is_empty() {
                    <StepView ..page.clone() />
                } else if page.walk.is_running() {
                    <p class="muted">{ "The walk begins once the start basis is known." }</p>
                }
            </div>
            <p class="unseen" aria-live="polite">{ announcement(page) }</p>
            if page.state.view.present { <QrCode ..page.clone() /> }
        </section>
    }
}

/// What a screen reader says when the step or the selected cone changes.
fn announcement(page: &Page) -> String {
    let walk = page.walk.data();
    let listed = |leads: &[Vec<u32>]| match leads.len() {
        ..=12 => spoken(&walk.monomials(leads).join(", ")),
        many => format!("{many} monomials"),
    };
    match page.state.view.selected.and_then(|id| walk.atlas.region(id)) {
        _ if page.walk.is_running() => String::new(),
        Some(region) => format!("Selected cone. Initial ideal: {}.", listed(&region.leads)),
        None => {
            let (step, last) = (page.step(), page.last_step());
            format!("Step {step} of {last}. Initial ideal: {}.", listed(walk.leads(step)))
        }
    }
}
