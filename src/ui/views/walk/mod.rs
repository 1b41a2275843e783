//! The Walk view: what the weights are doing, a crossing's working, or the cone that was clicked.

mod card;
mod inner;
mod moves;
mod predict;
mod travel;
mod trials;
mod walls;

pub use card::cone_facts;

use crate::ui::board::Weighing;
use crate::ui::model::{OpenCone, Page, Phase, Prop};
use yew::prelude::*;

pub fn walk_view(page: &Page, cone: &OpenCone, weighing: &Weighing) -> Html {
    let travels = page.moment.phase == Phase::Travel;
    html! {
        if page.selected().is_some() {
            { card::card(page, cone, weighing) }
        } else if page.walk.data().stages.is_empty() || page.state.unset {
        } else if page.state.is_on("predict") && travels {
            <predict::Predict key={page.step()} page={page.clone()} cone={cone.clone()} />
        } else if travels || !page.shows(Prop::Working) {
            { travel::travel(page, cone, weighing) }
        } else {
            <moves::Moves page={page.clone()} cone={cone.clone()} weighing={weighing.clone()} />
        }
    }
}
