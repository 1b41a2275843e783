//! A problem that is written as a parametrisation, a knapsack or a matrix.

use super::echo::Echo;
use crate::ui::jobs::JobStatus;
use crate::ui::model::{Action, COSTS, MAP, MATRIX, Page, ProblemForm, TOTAL, WEIGHTS, link};
use crate::ui::widgets::fact;
use yew::prelude::*;

const MAPS: [(&str, &str); 4] = [
    ("Folium", MAP.example),
    ("Circle", "x = (1 - t^2)/(1 + t^2)\ny = 2t/(1 + t^2)"),
    ("Cone", "x = uv\ny = u^2\nz = v^2"),
    ("Bézier patch", include_str!("../../../www/examples/bezier-patch.txt")),
];

pub fn built(page: &Page, form: ProblemForm) -> Html {
    let example = |&(title, text): &(&'static str, &'static str)| {
        let onclick = page.on(move |_| Action::Key(MAP.key, text.trim_end().into()));
        html!(<button class="link" {onclick}>{ title }</button>)
    };
    let as_equations = page.on_click(|page| {
        let input = page.walk.data().input.clone();
        page.change(|state| {
            state.set_source(input.source);
            state.settings = input.settings;
            state.keys.remove("form");
        });
    });
    let reading = page.walk.data().reading.clone();
    html! {
        <>
            <div class="stack typed">
                if form == ProblemForm::Knapsack {
                    { WEIGHTS.line(page, "") }{ TOTAL.line(page, "") }{ COSTS.line(page, "optional, one for each item") }
                } else if form == ProblemForm::Matrix {
                    { MATRIX.area(page) }
                } else {
                    { MAP.area(page) }
                    <p class="row examples"><span class="muted">{ "Try" }</span>{ MAPS.iter().map(example).collect::<Html>() }</p>
                }
            </div>
            <JobStatus control={page.built.control.clone()} doing="Building the ideal" />
            if page.built.fresh && page.walk.fresh {
                <p class="muted">{ "The walk is that of this ideal:" }</p>
                <Echo ..page.clone() />
                <dl class="facts">
                    { fact("From", html!(<code>{ &reading.from }</code>)) }
                    { fact("To", html!(<code>{ &reading.to }</code>)) }
                </dl>
                <div class="row">
                    if page.state.key("tab") != "result" {
                        <button class="primary" onclick={page.on(|_| Action::Key("tab", "result".into()))}>{ "See the answer" }</button>
                    }
                    <button onclick={as_equations}>{ "Edit as equations" }</button>
                </div>
            }
            if page.state.source != link::first_problem() {
                <p><button class="link" onclick={page.on(|_| Action::Key("form", String::new()))}>
                    { "Back to your equations" }
                </button></p>
            }
        </>
    }
}
