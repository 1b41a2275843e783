//! The whole fan, and what follows from it.

use super::found::{Found, use_fan};
use super::list::{List, select};
use crate::ui::browser::{download, value_of};
use crate::ui::jobs::{JobStatus, sentence};
use crate::ui::math::{PolynomialList, math_list};
use crate::ui::model::Page;
use crate::ui::widgets::{CopyButton, Disclosure, count};
use crate::worker::Wanted;
use yew::prelude::*;

#[component]
pub fn Cones(page: &Page) -> Html {
    let job = use_fan(page, Wanted::List);
    let found = job.data();
    let orbits = found.rows.len();
    let cones = found.rows.iter().map(|row| row.orbit).sum();
    html! {
        <div class="cones stack">
            if job.fresh {
                <h2>
                    { count(cones, "cone") }
                    if cones > orbits { { " in " }{ count(orbits, "orbit") } }
                    if found.flips.is_none() { { " so far " }<span class="badge caution">{ "partial" }</span> }
                </h2>
            }
            <JobStatus control={job.control.clone()} doing="Finding the first cone" />
            if job.fresh { <List page={page.clone()} job={job.clone()} /> }
            if job.fresh { { facts(page, &found, cones > orbits, job.is_done()) } }
            <Symmetry ..page.clone() />
            <Disclosure title="Universal Gröbner basis"><Universal ..page.clone() /></Disclosure>
            <Disclosure title="All marked bases, for gfan"><Gfan ..page.clone() /></Disclosure>
        </div>
    }
}

/// The text is a draft until it is entered, since half a permutation is no problem to compute.
#[component]
fn Symmetry(page: &Page) -> Html {
    let draft = use_state_eq(|| None::<String>);
    let value = (*draft).clone().unwrap_or_else(|| page.state.source.symmetry.clone());
    let (page, entered) = (page.clone(), draft.setter());
    let oninput = move |event: InputEvent| draft.set(Some(value_of(&event)));
    let onchange = move |event: Event| {
        let typed = value_of(&event);
        page.edit(|source| source.symmetry = typed);
        entered.set(None);
    };
    html! {
        <label class="field">
            <span>{ "Symmetry, to list one cone of each orbit" }</span>
            <input class="code" {value} {oninput} {onchange} placeholder="as in (x y); (x y z)"
                spellcheck="false" autocomplete="off" />
        </label>
    }
}

fn facts(page: &Page, found: &Found, symmetric: bool, done: bool) -> Html {
    let Some(flips) = &found.flips else { return html!() };
    let chosen = found.rows.iter().position(|row| Some(row.id) == page.state.view.selected);
    let behind = |&[a, b]: &[usize; 2]| match chosen? {
        chosen if chosen == a => Some(b),
        chosen => (chosen == b).then_some(a),
    };
    let button = |index: usize| html!(<button onclick={select(page, &found.rows[index])}>{ index + 1 }</button>);
    html! {
        <dl class="facts">
            <dt>{ "Graph of flips" }</dt>
            <dd>{ count(flips.len(), "edge") }if symmetric { { " between orbits" } }</dd>
            if let Some(chosen) = chosen {
                <dt>{ format!("Cone {} flips to", chosen + 1) }</dt>
                <dd class="row">{ flips.iter().filter_map(behind).map(button).collect::<Html>() }</dd>
            }
            if let Some(faces) = &found.faces {
                <dt>{ "f-vector" }</dt>
                <dd>{ math_list("(", &Vec::from_iter(faces.iter().map(u64::to_string)), ")") }</dd>
            } else if done {
                <dt>{ "f-vector" }</dt>
                <dd>{ "Too many faces to count here. Use " }<code>{ "fanwalk fan --faces" }</code>{ "." }</dd>
            }
        </dl>
    }
}

#[component]
fn Universal(page: &Page) -> Html {
    let job = use_fan(page, Wanted::Universal);
    let elements = &job.data().elements;
    html! {
        <div class="stack">
            <JobStatus control={job.control.clone()} />
            if job.is_done() {
                <div class="row">
                    <span>{ count(elements.len(), "polynomial") }{ ": a Gröbner basis for every order." }</span>
                    <CopyButton text={elements.join(",\n")} label="Copy the universal basis" />
                </div>
                <PolynomialList items={elements.clone()} />
            }
        </div>
    }
}

#[component]
fn Gfan(page: &Page) -> Html {
    let job = use_fan(page, Wanted::Gfan);
    let done = job.clone();
    let save = move |_| _ = done.data().file.as_ref().inspect(|text| download("bases.gfan", text));
    html! {
        <div class="row">
            <JobStatus control={job.control.clone()} />
            if job.is_done() { <button onclick={save}>{ "Save bases.gfan" }</button> }
            if let Some(remark) = &job.data().renamed { <p class="note">{ sentence(remark) }</p> }
        </div>
    }
}
