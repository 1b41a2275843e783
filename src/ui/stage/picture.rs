//! The fan as live SVG, the bead on its path, and the label that follows the pointer.

use super::gestures::{Gestures, spot};
use crate::figure::{self, Rail, View};
use crate::ui::browser::use_size;
use crate::ui::drawing::{figure, runs};
use crate::ui::math::ideal;
use crate::ui::model::{Page, Timeline};
use std::rc::Rc;
use yew::prelude::*;

const KEYS: [[&str; 2]; 6] = [
    ["← →", "move"],
    ["+ − 0", "zoom"],
    ["Shift + arrow", "pan"],
    ["N P", "next, previous cone"],
    ["F", "fit"],
    ["L", "widen"],
];

#[component]
pub fn Picture(page: &Page) -> Html {
    let node = use_node_ref();
    let size = use_size(&node).map(|side| side.max(1.0));
    use_effect_with(size, {
        let page = page.clone();
        move |&size| page.look(move |view| view.size = size.map(|side| side.max(100.0)))
    });
    let walk = page.walk.data();
    let timeline = Timeline::new(&walk);
    let at_wall = page.moment.is_crossing() || timeline.is_at_wall(&page.moment);
    let view = View { size: size.map(|side| side.max(100.0)), at_wall, ..page.view() };
    let comparing = (page.comparison.fresh && view.comparing).then_some(page.comparison.version);
    // While dragging, the handle moves ahead of the walk's version.
    let ends = (walk.atlas.frame.sigma.clone(), walk.atlas.frame.tau.clone());
    let drawn = use_memo((page.walk.version, comparing, ends, view.clone()), |(.., view)| {
        let overlays = comparing.map(|_| page.comparison.data().routes()).unwrap_or_default();
        let mut scene = figure::scene(&walk.atlas, &overlays, view);
        let rail = Rail::new(&walk.atlas, view).filter(|_| overlays.is_empty()).map(Rc::new);
        (runs(&std::mem::take(&mut scene.marks)), scene, rail)
    });
    let (marks, scene, rail) = &*drawn;
    let bead = rail.as_ref().map(|rail| {
        let mut marks = rail.bead(spot(page, &timeline));
        marks.extend(page.state.probe.as_ref().map(|weight| rail.probe(weight)));
        runs(&marks)
    });
    let class = classes!(
        "picture",
        (view.zoom > 1.0 || view.solid).then_some("free"),
        (walk.atlas.variables() == 2).then_some("quadrant"),
        (walk.atlas.variables() == 3).then_some("triangle"),
    );

    let gestures = use_mut_ref(|| Gestures::new(page.clone(), node.clone()));
    gestures.borrow_mut().update(page, &view, rail);
    let on_pointer = {
        let gestures = gestures.clone();
        Callback::from(move |event| gestures.borrow_mut().pointer(&event))
    };
    let onwheel = {
        let gestures = gestures.clone();
        move |event| gestures.borrow().wheel(&event)
    };
    let onkeydown = move |event| gestures.borrow().key(&event);
    let key = |[keys, effect]: [&str; 2]| html!(<span><kbd>{ keys }</kbd>{ format!(" {effect} ") }</span>);
    // The label is a cone's, and would contradict the tropical verdict on a wall.
    let is_judged = view.tropical.is_some() && view.wall.is_some();
    let pointed = view.hovered.filter(|_| !view.hide_ahead && view.layers.cones && !is_judged);
    html! {
        <div ref={node} {class} tabindex="0"
            role="group" aria-label="The fan and the path" aria-describedby="picture-keys" {onwheel} {onkeydown}
            onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer}
            onpointercancel={&on_pointer} onpointerleave={&on_pointer}>
            if size[0] > 1.0 && walk.atlas.variables() > 0 {
                { figure(scene, html!(<><g>{ marks.clone() }</g><g>{ bead }</g></>)) }
            }
            if let Some(region) = pointed.and_then(|id| walk.atlas.region(id)) {
                <div class="tip" role="tooltip">{ ideal(&walk.monomials(&region.leads)) }</div>
            }
            <p id="picture-keys" class="keys">{ KEYS.into_iter().map(key).collect::<Html>() }</p>
        </div>
    }
}
