//! One step: where it happens, how the basis changes there, and what comes next.

use super::basis::{Cone, marked_basis, use_cone};
use super::inner::inner_walk;
use super::moves::{Moves, move_title};
use super::predict::Predict;
use super::trials::Trials;
use super::walls::{relation, vector, why_next};
use crate::ui::jobs::{JobStatus, sentence};
use crate::ui::lesson::{begin, term};
use crate::ui::math::{ideal, math, math_list, prose};
use crate::ui::page::Page;
use crate::ui::widgets::{Fold, Icon};
use crate::walk::Algorithm;
use crate::worker::Stage;
use yew::prelude::*;

const FIRST_LESSON: &str = "orders";

#[component]
pub fn StepView(page: &Page) -> Html {
    let predicting = page.state.is_on("predict");
    let cone = use_cone(page, None, predicting || page.state.is_on("walls"));
    let (walk, step, last) = (page.walk.data(), page.step(), page.last_step());
    let Some(stage) = walk.stages.get(step) else { return html!() };
    let arrived = step == last && walk.ending.is_some();
    let until = walk.stages.get(step + 1).map_or(usize::MAX, |next| next.visit);
    let remarks = walk.remarks.iter().filter(|(visit, _)| (stage.visit..until).contains(visit));
    let notes = stage.note.iter().chain(remarks.map(|(_, remark)| remark));
    let title = match step {
        0 => "Start".to_owned(),
        _ if predicting => format!("Step {step}"),
        _ => format!("Step {step} of {last}{}", if walk.ending.is_some() { "" } else { " so far" }),
    };
    html! {
        <>
            <div class="heading">
                <h2>{ title }</h2>
                if !page.is_proved(step) {
                    <span class="badge caution">{ term("unproved", "unproved") }</span>
                } else if arrived && !predicting {
                    <span class="badge">{ if walk.eliminates() { "eliminated" } else { "target reached" } }</span>
                } else if stage.bits.is_none() {
                    <span class="badge">{ "now proved" }</span>
                }
            </div>
            if cone.refuted {
                <p class="error" role="alert">
                    { "The primes misled the walk here. The basis below is proved, \
                       but its cone may not be the one that is drawn." }
                </p>
            }
            { place(page, stage) }
            { notes.map(|note| html!(<p class="note">{ sentence(note) }</p>)).collect::<Html>() }
            { conversion(page, stage, &cone) }
            if predicting {
                <Predict key={step} page={page.clone()} {cone} />
            } else {
                <Fold title={html!(if arrived { { "Why does it end here?" } } else { { "Which wall comes next?" } })}
                    open={page.state.is_on("walls")} ontoggle={page.toggle("walls")}>
                    { why_next(page, &cone) }
                </Fold>
                if step == 0 && last > 0 && !page.state.is_on("lesson") { { invitation(page) } }
            }
        </>
    }
}

/// What a newcomer needs in order to read the picture and begin.
fn invitation(page: &Page) -> Html {
    let alone = !page.state.view.present && !page.state.is_on("embed");
    html! {
        <div class="invitation stack">
            if alone {
                <p>
                    { "Each point of the picture is a " }{ term("weight", "weight") }
                    { ", which ranks the terms of a polynomial. The weights of one " }
                    { term("cone", "cone") }{ " share a " }{ term("Gröbner basis", "Gröbner basis") }
                    { prose(". The walk goes from $σ$ to $τ$, and mends the basis at each ") }
                    { term("wall", "wall") }{ "." }
                </p>
                <p class="muted">{ prose("Drag $σ$ or $τ$, click a cone, or type your own ideal.") }</p>
            }
            <div class="row">
                <button class="primary" onclick={page.on_go(1)}>
                    { "Take the first step" }{ Icon::FORWARD.html() }
                </button>
                if alone { <button onclick={page.on(|_| begin(FIRST_LESSON))}>{ "Start the lessons" }</button> }
            </div>
        </div>
    }
}

fn place(page: &Page, stage: &Stage) -> Html {
    let walk = page.walk.data();
    let fact = |name: Html, value: Html| html!(<><dt>{ name }</dt><dd>{ value }</dd></>);
    let weight = |name: &str, entries: &[String]| {
        let value = html!(<>{ math(&format!("{name} =")) }{ vector(entries) }</>);
        fact(term("weight", "Weight"), value)
    };
    let crossing = &stage.crossing;
    let wall = match &crossing.facet {
        Some(normal) => Some(relation(normal, walk.names(), "=")),
        None => crossing.weight.as_ref().map(|_| html!("several meet here")),
    };
    html! {
        if stage.visit == 0 || wall.is_some() {
            <dl class="facts">
                if stage.visit == 0 { { weight("σ", &walk.reading.sigma) } }
                if let Some(entries) = &crossing.weight { { weight("ω", entries) } }
                if let Some(wall) = wall { { fact(term("wall", "Wall"), wall) } }
            </dl>
        }
    }
}

fn conversion(page: &Page, stage: &Stage, cone: &Cone) -> Html {
    let (walk, step) = (page.walk.data(), page.step());
    let doing = if stage.bits.is_none() { "Proving this step" } else { "Replaying this step" };
    let before = step.checked_sub(1).and_then(|before| walk.atlas.route.stops.get(before));
    let basis = html! {
        <>
            { marked_basis(page, cone, before.map(|stop| stop.region.id)) }
            <JobStatus control={cone.control.clone()} {doing} />
        </>
    };
    let algorithm = walk.algorithm();
    let crosses = stage.crossing.weight.is_some() || stage.crossing.facet.is_some();
    let left = step.checked_sub(1).map_or(Vec::new(), |before| {
        let old = walk.leads(before).iter().filter(|lead| !walk.leads(step).contains(lead));
        old.map(|lead| walk.monomial(lead)).collect()
    });
    html! {
        <>
            if crosses && !page.state.is_on("predict") {
                <Moves ..page.clone() />
                { inner_walk(&walk, &stage.inner) }
                <div class="move last">
                    <h3>{ move_title(4, html!(<>{ "Reduce: the new " }{ term("marked basis", "marked basis") }</>)) }</h3>
                    { basis }
                </div>
            } else {
                if step > 0 && !crosses { <p class="muted">{ prose(direct(algorithm)) }</p> }
                if step > 0 && algorithm == Algorithm::Fglm { <Trials ..page.clone() /> }
                <div><h3 class="label">{ term("marked basis", "Marked basis") }</h3>{ basis }</div>
            }
            <dl class="facts">
                <dt>{ term("initial ideal", "Initial ideal") }</dt>
                <dd>{ ideal(&walk.monomials(walk.leads(step))) }</dd>
                if !left.is_empty() { <dt>{ "Replaced" }</dt><dd>{ math_list("", &left, "") }</dd> }
            </dl>
        </>
    }
}

fn direct(algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::Fglm => {
            "FGLM crosses no wall. It tries monomials from the smallest up, in the target order, \
             and looks for linear relations among their normal forms."
        }
        _ => "This method crosses no wall: it computes the basis for $τ$ in one go.",
    }
}
