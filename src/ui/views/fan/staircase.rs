//! The staircase of the initial ideal, as the walk changes it.

use crate::figure::{self, Turn, View};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::glossary::term;
use crate::ui::math::{ideal, math_list};
use crate::ui::model::Page;
use yew::prelude::*;

#[component]
pub fn Staircase(page: &Page) -> Html {
    let node = use_node_ref();
    let [width, _] = use_size(&node);
    let turn = use_state(Turn::default);
    let (walk, step) = (page.walk.data(), page.step());
    let selected = page.state.view.selected.and_then(|id| walk.atlas.region(id));
    let leads = selected.map_or(walk.leads(step), |region| &region.leads);
    let before = step.checked_sub(1).filter(|_| selected.is_none()).map(|step| walk.leads(step));
    let view = View { size: [width, width.min(320.0)], turn: *turn, ..View::default() };
    let svg = use_memo((page.walk.version, step, selected.map(|it| it.id), view), |(.., view)| {
        let ready = width > 0.0 && !walk.stages.is_empty();
        ready.then(|| drawing(&figure::staircase(walk.names(), leads, before, view)))
    });
    let without = |these: &[Vec<u32>], those: &[Vec<u32>]| {
        let rest = these.iter().filter(|lead| !those.contains(lead));
        math_list("", &Vec::from_iter(rest.map(|lead| walk.monomial(lead))), "")
    };
    let turned = |by: [f64; 2]| {
        let (mut next, turn) = (*turn, turn.setter());
        next.drag(by);
        Callback::from(move |_| turn.set(next))
    };
    // Safari on an iPhone does not tell how far a pointer has moved.
    let last = use_mut_ref(|| [0; 2]);
    let moved = move |event: &PointerEvent| {
        let [x, y] = [event.client_x(), event.client_y()];
        let [last_x, last_y] = last.replace([x, y]);
        [x - last_x, y - last_y].map(f64::from)
    };
    let onpointerdown = {
        let moved = moved.clone();
        move |event: PointerEvent| _ = moved(&event)
    };
    let onpointermove = {
        let turn = turn.clone();
        move |event: PointerEvent| {
            let by = moved(&event);
            if event.buttons() == 1 {
                let mut next = *turn;
                next.drag(by);
                turn.set(next);
            }
        }
    };
    let title = match (selected, step) {
        (Some(_), _) => "The selected cone".into(),
        (None, 0) => "At the start".into(),
        (None, _) => format!("After step {step}"),
    };
    html! {
        <div class="columns">
            <div ref={node} class="staircase" {onpointerdown} {onpointermove}>{ (*svg).clone() }</div>
            <div class="stack">
                <h2>{ title }</h2>
                <dl class="facts">
                    <dt>{ term("initial ideal", "Initial ideal") }</dt>
                    <dd>{ ideal(&walk.monomials(leads)) }</dd>
                    if let Some(before) = before {
                        <dt>{ "Corners that left" }</dt><dd>{ without(before, leads) }</dd>
                        <dt>{ "Corners that joined" }</dt><dd>{ without(leads, before) }</dd>
                    }
                </dl>
                <p class="muted">
                    { "Each cell is a " }{ term("standard monomial", "standard monomial") }
                    { ". A step trades some for others. When they are finitely many, their number \
                       is the same in every cone: it counts the solutions, with multiplicity." }
                </p>
                if walk.names().len() > 2 {
                    <div class="row">
                        <button onclick={turned([-40.0, 0.0])}>{ "Turn left" }</button>
                        <button onclick={turned([40.0, 0.0])}>{ "Turn right" }</button>
                    </div>
                }
            </div>
        </div>
    }
}
