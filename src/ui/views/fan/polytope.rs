//! The Newton or state polytope. A vertex and its cone light up together.

use super::found::use_fan;
use crate::figure::{Point, View};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::jobs::{JobStatus, Status, sentence};
use crate::ui::model::Page;
use crate::ui::widgets::Icon;
use crate::worker::Wanted;
use yew::prelude::*;

#[component]
pub fn Polytope(page: &Page) -> Html {
    let (job, node) = (use_fan(page, Wanted::Polytope), use_node_ref());
    let (size, zoom) = (use_size(&node), use_state_eq(|| 1.0));
    // Where the pointer was last, while it is down, and how far it has gone.
    let drag = use_mut_ref(|| None::<(Point, f64)>);
    let view = View { size, zoom: *zoom, ..page.view() };
    let svg = use_memo((job.version, job.fresh, page.walk.version, view.clone()), |(.., view)| {
        let found = job.data();
        let solid = found.solid.as_ref().filter(|_| job.fresh && size[0] > 0.0);
        solid.map(|solid| drawing(&solid.scene(&page.walk.data().atlas, view)))
    });
    let onpointer = {
        let (page, job) = (page.clone(), job.clone());
        Callback::from(move |event: PointerEvent| {
            let at = [event.offset_x(), event.offset_y()].map(f64::from);
            let vertex = job
                .data()
                .solid
                .as_ref()
                .and_then(|it| it.pick(&page.walk.data().atlas, &view, at));
            let held = drag.take();
            match (event.type_().as_str(), held) {
                ("pointerdown", _) => _ = drag.replace(Some((at, 0.0))),
                ("pointermove", Some((last, gone))) => {
                    let by = [at[0] - last[0], at[1] - last[1]];
                    drag.replace(Some((at, gone + by[0].hypot(by[1]))));
                    page.look(move |view| view.turn.drag(by));
                }
                ("pointermove", None) => page.look(move |view| view.hovered = vertex),
                ("pointerup", Some((_, ..5.0))) => {
                    page.change(move |state| state.select(vertex, None))
                }
                _ => page.look(|view| view.hovered = None),
            }
        })
    };
    let onkeydown = {
        let page = page.clone();
        move |event: KeyboardEvent| {
            let by = match event.key().as_str() {
                "ArrowLeft" => [-20.0, 0.0],
                "ArrowRight" => [20.0, 0.0],
                "ArrowUp" => [0.0, -20.0],
                "ArrowDown" => [0.0, 20.0],
                _ => return,
            };
            event.prevent_default();
            page.look(move |view| view.turn.drag(by));
        }
    };
    let zoomed = |factor: f64| {
        let zoom = zoom.clone();
        Callback::from(move |_| zoom.set((*zoom * factor).clamp(1.0, 256.0)))
    };
    html! {
        <div class="polytope">
            <div ref={node} class="turnable" tabindex="0" role="group" aria-label="The polytope. Arrow keys turn it."
                onpointerdown={&onpointer} onpointermove={&onpointer} onpointerup={&onpointer}
                onpointerleave={&onpointer} {onkeydown}>
                { (*svg).clone() }
            </div>
            <div class="corner">
                if svg.is_some() {
                    { Icon::MINUS.button("Zoom out of the polytope", zoomed(0.5)) }
                    { Icon::PLUS.button("Zoom in on this vertex", zoomed(2.0)) }
                }
                if page.state.is_on("polytope") { { Icon::CLOSE.button("Close the polytope", page.toggle("polytope")) } }
            </div>
            <div class="middle">
                if let Status::Failed(failure) = &job.control.status {
                    <p class="note" role="status">{ sentence(&failure.message) }</p>
                } else {
                    <JobStatus control={job.control.clone()} doing="Finding every vertex" />
                }
            </div>
        </div>
    }
}
