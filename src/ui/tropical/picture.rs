//! The variety's own picture. The worker draws it anew for each turn, size and lit piece.

use crate::figure::Point;
use crate::ui::browser::{is_within, use_size};
use crate::ui::jobs::{Job, JobStatus, use_job};
use crate::ui::model::{Blocks, Page, State};
use crate::ui::widgets::Icon;
use crate::worker::Medium;
use web_sys::Element;
use yew::prelude::*;

/// A press that moves less than this many pixels is a click.
const SLOP: f64 = 6.0;

struct Press {
    last: Point,
    distance: f64,
    piece: Option<usize>,
    turns: bool,
}

fn choose(state: &mut State, piece: Option<usize>) {
    state.select(None, None);
    state.set_key("piece", piece.map_or(String::new(), |piece| piece.to_string()));
    (state.probe, state.pointed_piece) = (None, None);
}

#[component]
pub fn VarietyPicture(page: &Page) -> Html {
    let (node, press) = (use_node_ref(), use_mut_ref(|| None::<Press>));
    let size = use_size(&node);
    let request = page
        .tropical_picture(Medium::Page(size, page.state.view.present))
        .filter(|_| size[0] > 0.0);
    let job: Job<Blocks> = use_job(request);
    let svg = job.data().1.clone().map(|svg| Html::from_html_unchecked(AttrValue::Rc(svg)));
    let onpointer = {
        let (page, node) = (page.clone(), node.clone());
        Callback::from(move |event: PointerEvent| {
            let at = [event.client_x(), event.client_y()].map(f64::from);
            let piece = event.target_unchecked_into::<Element>().get_attribute("data-piece");
            let piece = piece.and_then(|piece| piece.parse().ok());
            match (event.type_().as_str(), press.take()) {
                ("pointerdown", _) => {
                    // What is pressed is soon replaced by the next drawing.
                    node.cast::<Element>().map(|it| it.set_pointer_capture(event.pointer_id()));
                    let turns = is_within(&event, ".turnable");
                    press.replace(Some(Press { last: at, distance: 0.0, piece, turns }));
                }
                ("pointermove", Some(Press { last, distance, piece, turns })) => {
                    let by = [at[0] - last[0], at[1] - last[1]];
                    let distance = distance + by[0].hypot(by[1]);
                    press.replace(Some(Press { last: at, distance, piece, turns }));
                    if turns {
                        page.look(move |view| view.turn.drag(by));
                    }
                }
                ("pointermove", None) => page.change(move |state| state.pointed_piece = piece),
                ("pointerup", Some(Press { distance: ..SLOP, piece, .. })) => {
                    page.change(move |state| choose(state, piece))
                }
                _ => page.change(|state| state.pointed_piece = None),
            }
        })
    };
    let onkeydown = {
        let page = page.clone();
        move |event: KeyboardEvent| {
            let turn = |by: Point| page.look(move |view| view.turn.drag(by));
            let step = |to: fn(usize) -> usize| {
                page.change(move |state| choose(state, Some(state.piece().map_or(0, to))));
            };
            match event.key().as_str() {
                _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
                "ArrowLeft" => turn([-20.0, 0.0]),
                "ArrowRight" => turn([20.0, 0.0]),
                "ArrowUp" => turn([0.0, -20.0]),
                "ArrowDown" => turn([0.0, 20.0]),
                "n" => step(|piece| piece.saturating_add(1)),
                "p" => step(|piece| piece.saturating_sub(1)),
                "Escape" => page.change(|state| choose(state, None)),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let (icon, label) = if page.state.is_on("large") {
        (Icon::CLOSE, "Back to the Gröbner fan")
    } else {
        (Icon::FIT, "Enlarge the variety")
    };
    html! {
        <div class={classes!("variety", (!page.tropics.variety.fresh).then_some("awaiting"))}>
            <div ref={node} tabindex="0" role="group"
                aria-label="The tropical variety. N and P go through its pieces, and arrow keys turn a solid."
                onpointerdown={&onpointer} onpointermove={&onpointer} onpointerup={&onpointer}
                onpointercancel={&onpointer} onpointerleave={&onpointer} {onkeydown}>
                { svg }
            </div>
            { icon.button(label, page.toggle("large")) }
            <JobStatus control={job.control.clone()} doing="Drawing" />
        </div>
    }
}
