//! The start and target orders: typed, or chosen from a menu.

use super::fields::{complaint, input};
use crate::text::Part;
use crate::ui::math::math;
use crate::ui::model::Page;
use crate::ui::model::Position;
use crate::ui::widgets::Icon;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

pub fn orders(page: &Page) -> Html {
    let swap = page.on_click(|page| {
        let (reading, is_read) = (page.walk.data().reading.clone(), page.walk.fresh);
        // An empty field stands for a default, which the other field does not share.
        let used = move |typed: &String, used: &String| {
            if is_read || typed.is_empty() { used.clone() } else { typed.clone() }
        };
        page.edit(move |it| {
            (it.from, it.to) = (used(&it.to, &reading.to), used(&it.from, &reading.from))
        });
        page.go(Position::default());
    });
    html! {
        <div class="orders stack">
            { order(page, Part::From, "From", "σ", html!()) }
            { order(page, Part::To, "To", "τ", Icon::SWAP.button("Swap the orders", swap)) }
        </div>
    }
}

fn order(page: &Page, part: Part, title: &str, symbol: &str, tool: Html) -> Html {
    let walk = page.walk.data();
    let used = if part == Part::From { &walk.reading.from } else { &walk.reading.to };
    let chooser = page.clone();
    let onchange = move |event: Event| {
        let menu: HtmlSelectElement = event.target_unchecked_into();
        let order = menu.value();
        chooser.edit(move |source| *source.part_mut(part) = order);
        menu.set_selected_index(0);
    };
    let option = |order: String| html!(<option value={order.clone()}>{ order }</option>);
    html! {
        <div class="field">
            <div class="heading">
                <span><label for={part.key()}>{ title }</label>{ " " }{ math(symbol) }</span>{ tool }
            </div>
            <div class="combo">
                { input(page, part, used) }
                <select aria-label={format!("Choose the {} order", if part == Part::From { "start" } else { "target" })} {onchange}>
                    <option value="" selected=true disabled=true>{ "Choose an order" }</option>
                    { usual(walk.names()).into_iter().map(option).collect::<Html>() }
                </select>
                { Icon::DOWN.html() }
            </div>
            { complaint(page, part, None) }
        </div>
    }
}

/// The named orders, and one of each further kind to start from.
fn usual(names: &[String]) -> Vec<String> {
    let mut orders = Vec::from(["grevlex", "grlex", "lex"].map(String::from));
    if let [first, _, ..] = names {
        let reversed = Vec::from_iter(names.iter().rev().map(String::as_str)).join(" > ");
        let weights = Vec::from_iter((1..=names.len()).map(|it| it.to_string())).join(",");
        orders.extend([format!("lex({reversed})"), format!("eliminate({first})")]);
        orders.push(format!("weight({weights}; grevlex)"));
    }
    if let count @ 2..=5 = names.len() {
        let row =
            |i| Vec::from_iter((0..count).map(|j| if i + j < count { "1" } else { "0" })).join(" ");
        orders.push(format!("matrix({})", Vec::from_iter((0..count).map(row)).join("; ")));
    }
    orders
}
