//! Knapsack problems and toric ideals, which build their own ideal from numbers.

use super::answer::Answer;
use super::{Entry, forms};
use crate::answer::Question;
use crate::ui::page::Page;
use crate::worker::Ask;
use yew::prelude::*;

const WEIGHTS: Entry =
    Entry { key: "weights", label: "Weights of the items", example: "5, 12, 20" };
const TOTAL: Entry = Entry { key: "total", label: "Total to reach", example: "43" };
const COSTS: Entry = Entry { key: "costs", label: "Costs to minimise", example: "" };
const MATRIX: Entry =
    Entry { key: "matrix", label: "Integer matrix, one row a line", example: "1 1 1 1\n0 1 2 3" };

#[component]
pub fn Knapsack(page: &Page) -> Html {
    let (form, ask) = if page.state.is_on("toric") {
        (MATRIX.area(page), Ask::Text(MATRIX.value(page), Question::Toric {}))
    } else {
        let text = [WEIGHTS, TOTAL, COSTS]
            .map(|entry| format!("{}: {}\n", entry.key, entry.value(page).replace(';', ",")))
            .concat();
        let form = html!(<>{ WEIGHTS.line(page, "") }{ TOTAL.line(page, "") }{ COSTS.line(page, "optional, one for each item") }</>);
        (form, Ask::Text(text, Question::Knapsack {}))
    };
    html! {
        <div class="question">
            <div class="stack">{ forms(page, "toric", ["Knapsack", "Toric ideal"]) }{ form }</div>
            <Answer page={page.clone()} ask={Some(ask)} />
        </div>
    }
}
