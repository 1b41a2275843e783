//! The fan as live SVG, and the label that follows the pointer.

use super::Props;
use super::gestures::Gestures;
use crate::figure::{self, Point, View};
use crate::ui::browser::{Listener, use_size};
use crate::ui::drawing::drawing;
use crate::ui::math::ideal;
use crate::ui::page::Page;
use web_sys::HtmlElement;
use yew::prelude::*;

const KEYS: [[&str; 2]; 6] = [
    ["← →", "step"],
    ["+ − 0", "zoom"],
    ["Shift + arrow", "move"],
    ["N P", "next, previous cone"],
    ["F", "fit"],
    ["L", "lens"],
];

#[component]
pub fn Picture(Props { page, comparison }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_effect_with(size, {
        let page = page.clone();
        move |&size| page.look(move |view| view.size = size.map(|side| side.max(120.0)))
    });
    let gestures = use_mut_ref(|| Gestures::new(page.clone(), node.clone()));
    gestures.borrow_mut().page = page.clone();
    use_effect_with(node.clone(), {
        let gestures = gestures.clone();
        move |node| {
            let listeners: Option<Vec<Listener>> =
                node.cast::<HtmlElement>().map(|element| Gestures::listen(&gestures, &element));
            || drop(listeners)
        }
    });

    let view = page.view();
    let comparing = comparison.fresh.then_some(comparison.version);
    // While dragging, the handle moves ahead of the walk's version.
    let ends = {
        let frame = &page.walk.data().atlas.frame;
        (frame.sigma.clone(), frame.tau.clone())
    };
    let svg = use_memo((page.walk.version, comparing, ends, view.clone()), |(.., view)| {
        let atlas = &page.walk.data().atlas;
        let overlays = comparing.map(|_| comparison.data().routes()).unwrap_or_default();
        (atlas.variables() > 0).then(|| drawing(&figure::scene(atlas, &overlays, view)))
    });
    let key = |[keys, effect]: [&str; 2]| html!(<span><kbd>{ keys }</kbd>{ format!(" {effect} ") }</span>);
    let free = view.zoom > 1.0 || view.solid;
    html! {
        <div ref={node} class={classes!("picture", free.then_some("free"))} tabindex="0"
            role="group" aria-label="The fan and the path" aria-describedby="picture-keys">
            if size[0] > 0.0 { { (*svg).clone() } }
            { label(page, &view) }
            <p id="picture-keys" class="keys">{ KEYS.into_iter().map(key).collect::<Html>() }</p>
        </div>
    }
}

/// The hovered cone's initial ideal. `follow` places it, without a render for each movement.
fn label(page: &Page, view: &View) -> Html {
    let walk = page.walk.data();
    let region = view.hovered.filter(|_| !view.hide_ahead).and_then(|id| walk.atlas.region(id));
    html! {
        if let Some(region) = region {
            <div class="tip" role="tooltip">{ ideal(&walk.monomials(&region.leads)) }</div>
        }
    }
}

/// Puts the label beside `at`, on the side where there is room.
pub fn follow(picture: &HtmlElement, at: Point, size: Point) {
    let share = 100.0 * at[0] / size[0];
    let shift = if at[1] < size[1] / 3.0 { "24px" } else { "calc(-100% - 16px)" };
    let style = format!("--x: {}px; --y: {}px; --shift: -{share}% {shift}", at[0], at[1]);
    picture.set_attribute("style", &style).ok();
}
