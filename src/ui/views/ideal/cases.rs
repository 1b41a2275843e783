//! The cases of a problem with parameters: their tree, and for two parameters their plane.

use crate::figure::{CaseMap, MapSpot, short_number};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::glossary::term;
use crate::ui::jobs::{Job, JobStatus, use_job};
use crate::ui::math::{PolynomialList, prose};
use crate::ui::model::{Action, Family, Page, Ruler, State, place_of};
use crate::worker::{CaseLine, FamilyQuery, Input, Request, Settings};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// A longer basis is shown only while its case holds.
const SHORT_BASIS: usize = 90;

#[component]
pub fn Cases(page: &Page) -> Html {
    let input = page.input().filter(|_| !page.walk.data().reading.parameters.is_empty());
    let whole = input.clone().map(|input| Input { settings: Settings::default(), ..input });
    let job: Job<Family> = use_job(whole.map(|input| Request::Family(input, FamilyQuery::Cases)));
    let found = job.data();
    let tree = if job.fresh { &found.tree[..] } else { &[] };
    let tests = Vec::from_iter(tree.iter().map(|line| line.test.clone()));
    let asked = input.clone().filter(|_| !tests.is_empty());
    let located: Job<Family> =
        use_job(asked.map(|input| Request::Family(input, FamilyQuery::Holding(tests))));
    let map = found.map.as_ref().filter(|_| job.fresh);
    let node = use_node_ref();
    let side = use_size(&node)[0];
    let holding = located.data().holding;
    let line = |(index, line)| branch(page, line, holding == Some(index));
    let here = holding.and_then(|index| tree.get(index));
    html! {
        <div class="cases stack" aria-busy={(job.is_running() || located.is_running()).to_string()}>
            if input.is_none() && page.walk.fresh {
                <p class="muted">
                    { "Cases tell how the basis depends on " }{ term("parameter", "parameters") }
                    { ". This problem has none: add some under its variables." }
                </p>
            }
            <JobStatus control={job.control.clone()} doing="Finding the cases" />
            <figure class="case-map" hidden={map.is_none()}>
                <div ref={node}>{ map.map(|map| plane(page, map, side)) }</div>
                <figcaption class="stack">
                    <strong role="status">{ here.map(|line| format!("Here: {}", line.solutions)) }</strong>
                    <span class="muted">{ map.map(|map| &map.plot.description) }</span>
                </figcaption>
            </figure>
            if !job.is_done() && !tree.is_empty() { <p class="note">{ "This list is incomplete." }</p> }
            if !tree.is_empty() {
                <p class="muted">{ "Solutions count with multiplicity, in the algebraic closure, so complex ones count too." }</p>
            }
            <div class="tree">{ tree.iter().enumerate().map(line).collect::<Html>() }</div>
        </div>
    }
}

fn branch(page: &Page, line: &CaseLine, holds: bool) -> Html {
    let values = line.values.clone();
    let choose = page.on(move |_| {
        let values = values.clone();
        Action::change(move |state| state.set_values(values))
    });
    let is_short = line.basis.iter().map(String::len).sum::<usize>() <= SHORT_BASIS;
    let items = Vec::from_iter(line.basis.iter().cloned().map(AttrValue::from));
    html! {
        <div class="branch">
            { (0..line.depth).map(|_| html!(<span class="twig" />)).collect::<Html>() }
            <div class={classes!("case", holds.then_some("holds"))}>
                <button aria-pressed={holds.to_string()} onclick={choose}>
                    <span>{ prose(&line.condition) }</span><span class="muted">{ &line.solutions }</span>
                </button>
                if holds || is_short { <PolynomialList {items} marked=true /> }
            </div>
        </div>
    }
}

fn place_point(state: &mut State, map: &CaseMap, spot: MapSpot) {
    let ruler = Ruler::holding(0.999 * map.plot.radius, 0);
    let values = match spot {
        MapSpot::Dot(values) => return state.set_values(values.to_vec()),
        MapSpot::Free(point) => point.map(|place| ruler.rounded(place)),
        MapSpot::Curve(point, polynomial, solved) => {
            let mut values = point.map(|place| ruler.rounded(place));
            values[solved] = format!("{}:{polynomial}", short_number(point[solved]));
            values
        }
    };
    map.plot.axes.iter().zip(values).for_each(|(name, value)| state.set_value(name, value));
}

fn plane(page: &Page, map: &Rc<CaseMap>, side: f64) -> Html {
    let side = side.max(100.0);
    let [x, y] = map.plot.axes.each_ref().map(|name| place_of(&page.value(name)));
    let onpointer = {
        let (page, map) = (page.clone(), map.clone());
        Callback::from(move |event: PointerEvent| {
            if event.buttons() != 1 {
                return;
            }
            // The picture ignores the pointer, so the target is its frame.
            if let Some(frame) = event.target() {
                frame
                    .unchecked_ref::<web_sys::Element>()
                    .set_pointer_capture(event.pointer_id())
                    .ok();
            }
            let (map, at) = (map.clone(), [event.offset_x(), event.offset_y()].map(f64::from));
            page.change(move |state| place_point(state, &map, map.pick(side, at)));
        })
    };
    html! {
        <div class="draggable" onpointerdown={&onpointer} onpointermove={&onpointer}>
            { drawing(&map.scene(side, x.zip(y).map(Into::into))) }
        </div>
    }
}
