//! A scene as live SVG.

use crate::figure::{Mark, Scene, SvgElement};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// Marks are compared in runs of this many, and only a run that changed is written out again.
const RUN: usize = 32;

pub fn drawing(scene: &Scene) -> Html {
    figure(scene, runs(&scene.marks))
}

/// The frame of `scene` around other `content` than its marks.
pub fn figure(scene: &Scene, content: Html) -> Html {
    html! {
        <svg class="figure" viewBox={scene.view_box()} role="img" aria-label={scene.description.clone()}>
            { content }
        </svg>
    }
}

pub fn runs(marks: &[Mark]) -> Html {
    marks.chunks(RUN).map(|run| html!(<Run marks={run.to_vec()} />)).collect()
}

#[derive(PartialEq, Properties)]
struct Props {
    marks: Vec<Mark>,
}

#[component]
fn Run(Props { marks }: &Props) -> Html {
    marks.iter().map(|mark| node(mark.element())).collect()
}

fn node(element: SvgElement) -> Html {
    let mut tag = VTag::new(element.tag);
    element.attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    tag.add_children(element.children.into_iter().map(node));
    tag.into()
}
