//! A cone's inequalities, and why one of them is the next wall.

use crate::figure::{Atlas, ConeId, Region};
use crate::ui::jobs::{JobStatus, sentence};
use crate::ui::math::{fraction, lead_of, math, prose, relation};
use crate::ui::model::{Omega, OpenCone, Page, Prop, is_lit};
use crate::ui::widgets::Fold;
use crate::walk::Algorithm;
use crate::worker::Inequality;
use num_traits::Zero;
use yew::prelude::*;

/// The row of the least time comes first, so a cut never hides it.
const MOST_ROWS: usize = 40;

/// The marked term and the tail term whose weights `wall` compares.
pub fn terms_of<'a>(
    cone: &'a OpenCone,
    wall: &'a Inequality,
    names: &[String],
) -> Option<(&'a str, &'a str)> {
    let cause = wall.causes.first()?;
    Some((lead_of(cone.basis.as_ref()?.get(cause.element)?, names), &cause.monomial))
}

fn row(page: &Page, cone: &OpenCone, wall: &Inequality, last: Html) -> Html {
    let lit = is_lit(wall, page.state.view.wall.as_ref());
    let normal = || Some(wall.normal.clone());
    html! {
        <tr class={classes!(lit.then_some("lit"), (!wall.facet).then_some("muted"))} tabindex="0"
            onpointerenter={page.lighting(normal())} onpointerleave={page.lighting(None)}
            onfocus={page.lighting(normal())} onblur={page.lighting(None)}>
            <td>
                if let Some((lead, term)) = terms_of(cone, wall, page.walk.data().names()) {
                    { math(lead) }<span class="muted">{ " over " }</span>{ math(term) }
                }
            </td>
            <td>
                { relation(&wall.normal, page.walk.data().names(), ">=") }
                if !wall.facet { <small>{ " implied" }</small> }
            </td>
            <td>{ last }</td>
        </tr>
    }
}

fn table(rows: Vec<Html>, total: usize, last_column: &str) -> Html {
    html! {
        <div class="scroll">
            <table class="walls">
                <thead><tr>
                    <th>{ "Terms" }</th><th>{ "Inequality" }</th>
                    if !last_column.is_empty() { <th>{ prose(last_column) }</th> }
                </tr></thead>
                <tbody>{ rows }</tbody>
            </table>
            if total > MOST_ROWS { <p class="muted">{ format!("and {} more", total - MOST_ROWS) }</p> }
        </div>
    }
}

/// The drawn cone on the other side of a wall of `region`.
fn beyond(atlas: &Atlas, region: &Region, normal: &[i64]) -> Option<ConeId> {
    let opposite = Vec::from_iter(normal.iter().map(|&entry| -entry as f64));
    let side = region.corners.len().clamp(2, 3) - 1;
    let touches = |other: &&Region| {
        let shared = other.corners.iter().filter(|corner| region.corners.contains(corner));
        other.walls.contains(&opposite) && shared.count() >= side
    };
    atlas.regions().find(touches).map(|other| other.id)
}

/// A listener that selects the cone `to`, and shows what is new in it beside `from`.
pub fn on_flip(page: &Page, from: ConeId, to: ConeId) -> Callback<MouseEvent> {
    page.on_click(move |page| {
        page.change(move |state| {
            state.select(Some(to), None);
            state.flipped_from = Some(from);
        });
    })
}

/// The inequalities that cut out the cone, none implied by the others.
pub fn walls_of(page: &Page, cone: &OpenCone, region: &Region) -> Html {
    let walls = cone.walls().iter().filter(|wall| wall.facet);
    let flippable = |wall: &Inequality| {
        let button = beyond(&page.walk.data().atlas, region, &wall.normal)
            .map(|to| html!(<button class="link" onclick={on_flip(page, region.id, to)}>{ "Flip" }</button>));
        row(page, cone, wall, button.unwrap_or_default())
    };
    let rows = walls.clone().take(MOST_ROWS).map(flippable).collect();
    match walls.count() {
        0 => html!(<p class="muted">{ "No wall: every order gives this basis." }</p>),
        total => table(rows, total, "Beyond"),
    }
}

/// Whether the weight at which the walk leaves the current cone lies on `wall`.
fn is_touched(page: &Page, wall: &Inequality) -> bool {
    let walk = page.walk.data();
    let weight = walk.stages.get(page.step() + 1).and_then(|next| next.crossing.weight.as_ref());
    weight.is_some_and(|weight| Omega::parse(weight).dot(&wall.normal).is_zero())
}

/// Whether the walk leaves the current cone through `wall`. Where several walls meet, it touches
/// all of them, but crosses only those that the target order breaks.
pub fn is_next(page: &Page, wall: &Inequality) -> bool {
    let walk = page.walk.data();
    match walk.stages.get(page.step() + 1).and_then(|next| next.crossing.facet.as_ref()) {
        Some(normal) => *normal == wall.normal,
        None => wall.time.is_some() && is_touched(page, wall),
    }
}

pub fn why_next(page: &Page, cone: &OpenCone) -> Html {
    if cone.facts.is_none() {
        return html!(<JobStatus control={cone.control.clone()} doing="Finding the walls" />);
    }
    let (walk, walls) = (page.walk.data(), cone.walls());
    let timed = |wall: &Inequality| {
        let is_next = is_next(page, wall);
        let time = html! {
            <>
                if let Some(time) = &wall.time { { fraction(time) } }
                else if !is_next {
                    <span class="muted">{ if is_touched(page, wall) { "only ties" } else { "never" } }</span>
                }
                if is_next { { " " }<span class="badge caution">{ "next" }</span> }
            </>
        };
        row(page, cone, wall, time)
    };
    let t = walk.clock();
    let path = format!("$(1 - {t})*σ + {t}*τ$");
    let ends_here = walk.ending.is_some() && page.step() == page.last_step();
    let explanation = match walk.algorithm() {
        _ if ends_here && walls.iter().all(|wall| wall.time.is_none()) => {
            "No inequality fails on the way to $τ$, so this is the target's cone.".into()
        }
        _ if ends_here => {
            "This cone yields the elimination ideal, so the walls ahead need not be crossed.".into()
        }
        Algorithm::Standard | Algorithm::Fractal => {
            format!("On the path {path}, the least ${t}$ comes first.")
        }
        Algorithm::Generic => {
            format!("On the path {path}, the least ${t}$ comes first. The two orders settle ties.")
        }
        _ => format!("The times are those on the path {path}, from which this method may stray."),
    };
    let rows = walls.iter().take(MOST_ROWS).map(timed).collect();
    html! {
        <div class="stack">
            if !walls.is_empty() { { table(rows, walls.len(), &format!("Fails at ${t}$")) } }
            <p class="muted">{ prose(&explanation) }</p>
        </div>
    }
}

pub fn next_wall_fold(page: &Page, cone: &OpenCone) -> Html {
    let arrived = page.step() == page.last_step() && page.walk.data().ending.is_some();
    let plain = |wall| row(page, cone, wall, html!());
    let title = if arrived { "Why does it end here?" } else { "Which wall comes next?" };
    html! {
        if page.shows(Prop::Walls) && !page.shows(Prop::Path) {
            { table(cone.walls().iter().take(MOST_ROWS).map(plain).collect(), cone.walls().len(), "") }
        } else if page.shows(Prop::Walls) {
            <Fold title={html!({ title })} open={page.state.is_on("walls")} ontoggle={page.toggle("walls")}>
                if page.state.is_on("walls") { { why_next(page, cone) } }
            </Fold>
        }
    }
}

/// What the engine has to say of this step, and of the conversions after it that changed nothing.
pub fn remarks(page: &Page) -> Html {
    let (walk, step) = (page.walk.data(), page.moment.step);
    let Some(stage) = walk.stages.get(step) else { return html!() };
    let next = walk.stages.get(step + 1);
    let visits = stage.visit..next.map_or(usize::MAX, |next| next.visit);
    let remarks = walk.remarks.iter().filter(|(visit, _)| visits.contains(visit));
    let notes = stage.note.iter().chain(remarks.map(|(_, remark)| remark));
    notes.map(|note| html!(<p class="note">{ sentence(note) }</p>)).collect()
}
