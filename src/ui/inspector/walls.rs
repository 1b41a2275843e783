//! A cone's inequalities, and why one of them is the next wall.

use super::basis::{Cone, is_lit, lead_of};
use crate::figure::{Atlas, ConeId, Region};
use crate::ui::math::{math, math_list, prose};
use crate::ui::page::Page;
use crate::ui::state::{Action, Flip};
use crate::walk::Algorithm;
use crate::worker::Inequality;
use yew::prelude::*;

/// The row of the least parameter comes first, so a cut never hides it.
const MOST_ROWS: usize = 40;

/// `normal · ω sign 0`, with the negative terms moved to the right.
pub fn relation_text(normal: &[i64], names: &[String], sign: &str) -> String {
    let side = |direction: i64| {
        let entries = normal.iter().zip(names).filter(|(entry, _)| entry.signum() == direction);
        let terms = Vec::from_iter(entries.map(|(entry, name)| match entry.abs() {
            1 => format!("ω_{name}"),
            size => format!("{size}*ω_{name}"),
        }));
        if terms.is_empty() { "0".into() } else { terms.join(" + ") }
    };
    format!("{} {sign} {}", side(1), side(-1))
}

pub fn relation(normal: &[i64], names: &[String], sign: &str) -> Html {
    let text = relation_text(normal, names, sign);
    if text.len() < 44 {
        return math(&text);
    }
    // One formula cannot wrap, so a long one is set in pieces.
    let sign = format!(" {sign} ");
    let pieces = text.split_inclusive(&sign).flat_map(|side| side.split_inclusive('+'));
    html!(<span>{ pieces.map(|piece| html!(<>{ math(piece) }{ " " }</>)).collect::<Html>() }</span>)
}

pub fn vector(entries: &[String]) -> Html {
    math_list("(", entries, ")")
}

/// The listeners that light a wall while its row is pointed at or has the focus.
pub fn lighting<E: 'static>(page: &Page, normal: Option<&[i64]>) -> Callback<E> {
    let (page, normal) = (page.clone(), normal.map(<[i64]>::to_vec));
    Callback::from(move |_| {
        let normal = normal.clone();
        page.look(move |view| view.wall = normal);
    })
}

fn row(page: &Page, cone: &Cone, wall: &Inequality, last: Html) -> Html {
    let lit = is_lit(wall, page.state.view.wall.as_ref());
    let cause = wall.causes.first().and_then(|cause| {
        let lead = lead_of(cone.basis.as_ref()?.get(cause.element)?);
        Some(math_list("", &[lead, &cause.monomial], ""))
    });
    let normal = Some(wall.normal.as_slice());
    html! {
        <tr class={classes!(lit.then_some("lit"), (!wall.facet).then_some("muted"))} tabindex="0"
            onpointerenter={lighting(page, normal)} onpointerleave={lighting(page, None)}
            onfocus={lighting(page, normal)} onblur={lighting(page, None)}>
            <td>
                { relation(&wall.normal, page.walk.data().names(), ">=") }
                if !wall.facet { <small>{ " implied" }</small> }
            </td>
            <td>{ cause }</td>
            <td>{ last }</td>
        </tr>
    }
}

fn table(cone: &Cone, rows: Vec<Html>, total: usize, last_column: &str) -> Html {
    html! {
        <div class={classes!("scroll", cone.stale.then_some("stale"))}>
            <table class="walls">
                <thead><tr>
                    <th>{ "Inequality" }</th><th>{ "From terms" }</th>
                    <th>{ prose(last_column) }</th>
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

/// The inequalities that cut out the cone, none implied by the others.
pub fn facets(page: &Page, cone: &Cone, region: &Region) -> Html {
    let Some(walls) = &cone.walls else { return html!() };
    let facets = walls.iter().filter(|wall| wall.facet);
    let flippable = |wall: &Inequality| {
        let button = beyond(&page.walk.data().atlas, region, &wall.normal).map(|to| {
            let flip = Flip { from: region.id, to, normal: wall.normal.clone() };
            let onclick = page.on(move |_| Action::Flip(flip.clone()));
            html!(<button class="link" {onclick}>{ "Flip" }</button>)
        });
        row(page, cone, wall, button.unwrap_or_default())
    };
    let rows = facets.clone().take(MOST_ROWS).map(flippable).collect();
    match facets.count() {
        0 => html!(<p class="muted">{ "None: every order gives this basis." }</p>),
        total => table(cone, rows, total, "Beyond"),
    }
}

/// Whether the walk leaves the cone of the step that is shown through `wall`.
pub fn is_next(page: &Page, wall: &Inequality) -> bool {
    match page.walk.data().stages.get(page.step() + 1).map(|next| &next.crossing) {
        Some(next) if next.facet.is_some() => next.facet.as_ref() == Some(&wall.normal),
        Some(next) => next.weight.as_ref().is_some_and(|weight| wall.holds(weight)),
        None => false,
    }
}

/// A fraction on one line, beside a decimal that is easier to compare.
fn parameter(time: &str) -> Html {
    let Some((above, below)) = time.split_once('/') else { return math(time) };
    let terms = above.parse::<u64>().ok().zip(below.parse::<u64>().ok());
    let thousandths = terms.map(|(above, below)| (1000.0 * above as f64 / below as f64).round());
    html! {
        <>
            { math(&format!("{above} / {below}")) }
            if let Some(near @ 1.0..1000.0) = thousandths {
                <small class="muted">{ format!(" 0.{:03}", near as u32) }</small>
            }
        </>
    }
}

pub fn why_next(page: &Page, cone: &Cone) -> Html {
    let Some(walls) = &cone.walls else { return html!() };
    let walk = page.walk.data();
    let algorithm = walk.algorithm();
    let timed = |wall: &Inequality| {
        let time = html! {
            <>
                { wall.time.as_deref().map_or(html!(<span class="muted">{ "never" }</span>), parameter) }
                if is_next(page, wall) { { " " }<span class="badge caution">{ "next" }</span> }
            </>
        };
        row(page, cone, wall, time)
    };
    let explanation = match algorithm {
        _ if walls.iter().all(|wall| wall.time.is_none()) => {
            "No inequality fails on the way to $τ$, so this is the target's cone."
        }
        _ if walk.eliminates() && walk.ending.is_some() && page.step() == page.last_step() => {
            "This cone yields the elimination ideal, so the walls ahead need not be crossed."
        }
        Algorithm::Standard => "On the path $(1 - t)*σ + t*τ$, the least $t$ comes first.",
        Algorithm::Generic => {
            "On the path $(1 - t)*σ + t*τ$, the least $t$ comes first. The two orders settle ties."
        }
        _ => "The times are those on the path $(1 - t)*σ + t*τ$, from which this method may stray.",
    };
    let rows = walls.iter().take(MOST_ROWS).map(timed).collect();
    html! {
        <div class="stack">
            if !walls.is_empty() { { table(cone, rows, walls.len(), "Fails at $t$") } }
            <p class="muted">{ prose(explanation) }</p>
        </div>
    }
}
