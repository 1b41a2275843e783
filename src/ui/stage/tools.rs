//! Zooming, and the menu of what the picture shows.

use crate::figure::{Atlas, Colouring, View};
use crate::ui::model::{Action, Page};
use crate::ui::tropical::light_switch;
use crate::ui::widgets::{Choice, Icon, Menu};
use yew::prelude::*;

pub fn zoom(view: &mut View, factor: f64) {
    view.zoom_at(view.size.map(|side| side / 2.0), factor);
}

pub fn fit(view: &mut View, atlas: &Atlas) {
    match view.selected {
        Some(cone) => view.fit_cone(atlas, cone),
        None => view.fit_step(atlas),
    }
}

pub fn toggle_lens(view: &mut View, atlas: &Atlas) {
    if view.lens.is_empty() { view.open_lens(atlas) } else { view.reset() }
}

pub fn tools(page: &Page) -> Html {
    let view = &page.state.view;
    let on = |change: fn(&mut View, &Atlas)| page.on_click(move |page| page.look_at(change));
    let options = Vec::from(Colouring::ALL.map(|it| (it.name().into(), it.title().into())));
    let colour = page.on(|name: String| {
        Action::change(move |state| {
            state.view.colouring = Colouring::from_name(&name).unwrap_or_default()
        })
    });
    html! {
        <div class="tools" role="group" aria-label="View">
            if view.zoom > 1.0 || !view.lens.is_empty() {
                <button class="quiet" onclick={on(|view, _| view.reset())}>{ "Whole fan" }</button>
                { Icon::MINUS.button("Zoom out", on(|view, _| zoom(view, 0.5))) }
            }
            { Icon::PLUS.button("Zoom in", on(|view, _| zoom(view, 2.0))) }
            { Icon::FIT.button("Fit this cone", on(fit)) }
            <Menu label="Show" class="right show">
                <div class="stack">
                    <div class="field">
                        <label for="colouring">{ "Colour the cones by" }</label>
                        <Choice id="colouring" {options} value={view.colouring.name()} onchange={colour} />
                    </div>
                    <label class="check">
                        <input type="checkbox" checked={page.state.is_on("flips")} onchange={page.toggle("flips")} />
                        { "Graph of flips" }
                    </label>
                    { light_switch(page, "Tropical variety") }
                    <div>
                        <label class="check">
                            <input type="checkbox" checked={!view.lens.is_empty()} onclick={on(toggle_lens)} />
                            { "Widen this cone" }
                        </label>
                        <p class="muted remark">
                            { "Rescales the axes to bring a thin cone towards the middle. Walls stay straight." }
                        </p>
                    </div>
                </div>
            </Menu>
        </div>
    }
}
