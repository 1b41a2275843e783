//! The ideal's invariants, and what the basis of the cone that is shown says.

use crate::ui::browser::value_of;
use crate::ui::math::{math, prose};
use crate::ui::model::{Action, KeyText, Page, place_shown};
use crate::ui::views::answer::Answer;
use crate::worker::Ask;
use yew::prelude::*;

const POLYNOMIAL: KeyText =
    KeyText { key: "polynomial", label: "A polynomial to reduce", example: "" };

#[component]
pub fn Invariants(page: &Page) -> Html {
    let cone = page.input().zip(place_shown(page, page.selected()));
    let typed = POLYNOMIAL.value(&page.state);
    let asked = cone.clone().filter(|_| !typed.trim().is_empty());
    let member = asked.map(|(input, place)| Ask::Member(input, place, typed));
    let t = page.state.key("t").parse().map_or(100, |t: u32| t.min(100));
    let fibre = cone.clone().map(|(input, place)| Ask::Fibre(input, place, t));
    let slide = page.on(|event: InputEvent| Action::Key("t", value_of(&event)));
    let hint = page.walk.data().names().first().map_or(String::new(), |name| format!("{name}^3"));
    let value = format!("{}.{:02}", t / 100, t % 100);
    html! {
        <div class="columns invariants">
            <div class="stack sections">
                <Answer page={page.clone()} ask={page.input().map(Ask::Invariants)} />
                <Answer page={page.clone()} ask={cone.map(|(input, place)| Ask::Cone(input, place))} />
            </div>
            <div class="stack">
                <h2>{ "Normal form and membership" }</h2>
                { POLYNOMIAL.line(page, &hint) }
                <Answer page={page.clone()} ask={member} />
            </div>
            <div class="stack">
                <h2>{ "From the ideal to its initial ideal" }</h2>
                <p class="muted">{ prose("As $t$ goes to 0, all but the leading terms of this cone's basis fade.") }</p>
                <label class="row deform">
                    { math(&format!("t = {value}")) }
                    <input type="range" min="0" max="100" value={t.to_string()} oninput={slide}
                        aria-label="The deformation's t" aria-valuetext={value} />
                </label>
                <Answer page={page.clone()} ask={fibre} />
            </div>
        </div>
    }
}
