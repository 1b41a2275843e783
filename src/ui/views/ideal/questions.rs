//! Solving, eliminating and splitting.

use crate::answer::{DEFAULT_DIGITS, Question};
use crate::ui::model::{KeyText, Page, Walk};
use crate::ui::views::answer::Answer;
use crate::worker::Ask;
use yew::prelude::*;

fn answer(page: &Page, question: Question) -> Html {
    html!(<Answer page={page.clone()} ask={page.input().map(|input| Ask::Problem(input, question))} />)
}

#[component]
pub fn Solve(page: &Page) -> Html {
    // Fewer than the command's, so that a phone shows more than one coordinate.
    const DIGITS: KeyText = KeyText { key: "digits", label: "Digits", example: "6" };
    let typed = DIGITS.value(&page.state);
    // Anything but a number is passed on as 0, which the engine answers with the range.
    let digits = (!typed.trim().is_empty()).then(|| typed.trim().parse().unwrap_or(0));
    html! {
        <div class="stack solve">
            <div class="digits">{ DIGITS.line(page, &DEFAULT_DIGITS.to_string()) }</div>
            { answer(page, Question::Solve { digits, points: Some(!page.state.is_on("bases")) }) }
            <label class="check">
                <input type="checkbox" checked={page.state.is_on("bases")} onchange={page.toggle("bases")} />
                { "Also give the bases behind the points" }
            </label>
        </div>
    }
}

/// The walk's own choice, else the parameters of equations like `x = t^2`, else the first variable.
fn likely_eliminated(walk: &Walk) -> String {
    let sides = walk.input.source.ideal.split([',', ';', '\n']).filter_map(|it| it.split_once('='));
    let coordinates = Vec::from_iter(sides.map(|(left, _)| left.trim()));
    let parameters = walk.names().iter().filter(|name| !coordinates.contains(&name.as_str()));
    let parameters = Vec::from_iter(parameters.map(String::as_str));
    if walk.eliminates() {
        walk.reading.eliminated.join(", ")
    } else if (1..walk.names().len()).contains(&parameters.len()) {
        parameters.join(", ")
    } else {
        walk.names().first().cloned().unwrap_or_default()
    }
}

#[component]
pub fn Eliminate(page: &Page) -> Html {
    const WITHOUT: KeyText =
        KeyText { key: "without", label: "Variables to eliminate", example: "" };
    let (likely, typed) = (likely_eliminated(&page.walk.data()), WITHOUT.value(&page.state));
    let vars = Some(vec![if typed.trim().is_empty() { likely.clone() } else { typed }]);
    html!(<div class="stack">{ WITHOUT.line(page, &likely) }{ answer(page, Question::Eliminate { vars }) }</div>)
}

#[component]
pub fn Split(page: &Page) -> Html {
    html! {
        <div class="stack">
            <p class="muted">
                { "Where a basis element factors, one of its factors vanishes at each zero. \
                   Branching on them gives simpler systems." }
            </p>
            { answer(page, Question::Split {}) }
        </div>
    }
}
