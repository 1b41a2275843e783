//! The visited cones in a row, under a slice. A click goes to that step.

use crate::figure::{self, View};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::model::{Page, Position};
use yew::prelude::*;

#[component]
pub fn Strip(page: &Page) -> Html {
    let node = use_node_ref();
    let view = View { size: use_size(&node), ..page.view() };
    let svg = (view.size[0] > 0.0).then(|| drawing(&figure::strip(&page.walk.data().atlas, &view)));
    let page = page.clone();
    let onclick = move |event: MouseEvent| {
        let step = figure::strip_step(&page.walk.data().atlas, &view, event.offset_x().into());
        page.go(Position::step(step));
    };
    html!(<div ref={node} class="strip" {onclick}>{ svg }</div>)
}
