//! The switch that lights the variety in the main picture.

use crate::ui::model::{Action, Page, State};
use yew::prelude::*;

pub fn light_switch(page: &Page, words: &'static str) -> Html {
    let flip = |state: &mut State| {
        state.set_key("tropical", if state.lights_variety() { "0" } else { "1" }.into());
    };
    html! {
        <label class="check">
            <input type="checkbox" checked={page.state.lights_variety()}
                onchange={page.on(move |_| Action::change(flip))} />
            { words }
        </label>
    }
}
