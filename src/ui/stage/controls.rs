//! From four variables on, the choice of the plane that the picture cuts out of the fan.

use crate::fan::Cut;
use crate::text::print::join;
use crate::ui::browser::value_of;
use crate::ui::glossary::term;
use crate::ui::jobs::sentence;
use crate::ui::math::prose;
use crate::ui::model::{Action, Page};
use crate::ui::widgets::{Menu, pill};
use yew::prelude::*;

#[component]
pub fn PlaneControls(page: &Page) -> Html {
    let (walk, cut) = (page.walk.data(), &page.state.cut);
    let n = walk.atlas.variables();
    if n < 4 {
        return html!();
    }
    let dimension = |solid: bool, label: &str| {
        let onclick = page.on_click(move |page| {
            page.look(move |view| {
                view.reset();
                view.solid = solid;
            });
        });
        pill(label, page.state.view.solid == solid, onclick)
    };
    let tilt = page.on(|event: InputEvent| {
        let degrees = value_of(&event).parse().unwrap_or(0);
        Action::change(move |state| state.cut.turn = degrees)
    });
    let retype = page.on(|event: InputEvent| {
        let typed = value_of(&event);
        Action::change(|state| {
            state.cut = Cut { third: (!typed.is_empty()).then_some(typed), turn: 0 }
        })
    });
    let used = walk.atlas.frame.third.as_ref().and_then(|third| third.whole());
    let fault = cut.typed(n).err();
    html! {
        <div class="plane row" role="group" aria-label="Plane">
            if n == 4 { <span class="pills">{ dimension(false, "Slice") }{ dimension(true, "3D") }</span> }
            <span class="tilt">
                { term("slice", "Tilt the slice") }
                <input type="range" min="-90" max="90" step="5" value={cut.turn.to_string()} oninput={tilt}
                    aria-label="Tilt the slice about the path" aria-valuetext={format!("{} degrees", cut.turn)} />
            </span>
            <Menu label="Aim" class="right up">
                <div class="stack">
                    <p>{ prose("The picture is the plane through $σ$, $τ$ and one more weight. Type a weight to see the cones around it.") }</p>
                    <input class="code" aria-label="One more weight in the slice" oninput={retype}
                        value={cut.third.clone().unwrap_or_default()} placeholder={used.map(|weight| join(weight, ", "))}
                        spellcheck="false" autocomplete="off" aria-invalid={fault.is_some().to_string()} />
                </div>
            </Menu>
            if let Some(fault) = fault { <p class="error" role="alert">{ sentence(&fault.to_string()) }</p> }
        </div>
    }
}
