//! What the picture shows: its colours, the polytope, and from four variables on its plane.

use crate::fan::Cut;
use crate::figure::{Colouring, View};
use crate::text::print::join;
use crate::ui::browser::value_of;
use crate::ui::jobs::sentence;
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::ui::widgets::{Choice, Menu};
use yew::prelude::*;

#[component]
pub fn ShowMenu(page: &Page) -> Html {
    let options = Vec::from(Colouring::ALL.map(|it| (it.name().into(), it.title().into())));
    let colour = page.on(|name: String| {
        Action::Look(Box::new(move |view| {
            view.colouring = Colouring::from_name(&name).unwrap_or_default()
        }))
    });
    html! {
        <Menu label="Show" class="right show">
            <div class="stack">
                <div class="field">
                    <label for="colouring">{ "Colour the cones by" }</label>
                    <Choice id="colouring" {options} value={page.state.view.colouring.name()} onchange={colour} />
                </div>
                <label class="check">
                    <input type="checkbox" checked={page.state.is_on("flips")} onchange={page.toggle("flips")} />
                    { "Graph of flips" }
                </label>
                <label class="check">
                    <input type="checkbox" checked={page.state.is_on("polytope")} onchange={page.toggle("polytope")} />
                    { "Newton or state polytope" }
                </label>
            </div>
        </Menu>
    }
}

#[component]
pub fn PlaneControls(page: &Page) -> Html {
    let (walk, cut) = (page.walk.data(), &page.state.cut);
    let n = walk.atlas.variables();
    if n < 4 {
        return html!();
    }
    let dimension = |solid: bool, label: &str| {
        let onclick = page.on_look(move |view, _| {
            view.reset();
            *view = View { solid, ..view.clone() };
        });
        let pressed = (page.state.view.solid == solid).to_string();
        html!(<button class="quiet" aria-pressed={pressed} {onclick}>{ label }</button>)
    };
    let third = cut.third.clone();
    let turn = page.on(move |event: InputEvent| {
        Action::Cut(Cut { third: third.clone(), turn: value_of(&event).parse().unwrap_or(0) })
    });
    let retype = page.on(|event: InputEvent| {
        Action::Cut(Cut { third: Some(value_of(&event)).filter(|text| !text.is_empty()), turn: 0 })
    });
    let used = walk.atlas.frame.third.as_ref().and_then(|third| third.whole());
    let fault = cut.typed(n).err();
    html! {
        <div class="plane row" role="group" aria-label="Plane">
            if n == 4 { <span>{ dimension(false, "Slice") }{ dimension(true, "3D") }</span> }
            <label>
                { "Third weight" }
                <input class="code" value={cut.third.clone().unwrap_or_default()} oninput={retype}
                    placeholder={used.map(|weight| join(weight, ", "))} spellcheck="false" autocomplete="off"
                    aria-invalid={fault.is_some().to_string()}
                    title="The plane goes through σ, τ and this weight" />
            </label>
            <label class="turn">
                { "Turn" }
                <input type="range" min="-90" max="90" step="5" value={cut.turn.to_string()} oninput={turn}
                    aria-label="Turn the plane about the path" aria-valuetext={format!("{} degrees", cut.turn)} />
                <span aria-hidden="true">{ format!("{}°", cut.turn).replace('-', "−") }</span>
            </label>
            if let Some(fault) = fault { <p class="error" role="alert">{ sentence(&fault.to_string()) }</p> }
        </div>
    }
}
