//! A scene as live SVG.

use crate::figure::{Element, Scene};
use yew::prelude::*;
use yew::virtual_dom::VTag;

pub fn drawing(scene: &Scene) -> Html {
    html! {
        <svg class="figure" viewBox={scene.view_box()} role="img"
            aria-label={scene.description.clone()}>
            { scene.marks.iter().map(|mark| node(mark.element())).collect::<Html>() }
        </svg>
    }
}

fn node(element: Element) -> Html {
    let mut tag = VTag::new(element.tag);
    element.attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    tag.add_children(element.children.into_iter().map(node));
    tag.into()
}
