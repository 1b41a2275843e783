//! The tabs under the picture. To add one, add a line to `TABS`.

mod compare;
mod questions;
mod result;
mod staircase;

pub use compare::{Comparison, comparison_request};

use super::jobs::Job;
use super::page::Page;
use super::state::Action;
use super::widgets::Icon;
use compare::Compare;
use questions::{Eliminate, Ideal, Knapsack, Solve, Split};
use result::ResultTab;
use staircase::Staircase;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

struct Tab {
    /// The value of the link's `tab` key.
    key: &'static str,
    title: &'static str,
    /// Only the open tab is mounted, so a closed one runs no job.
    view: fn(&Props) -> Html,
}

const TABS: &[Tab] = &[
    Tab { key: "result", title: "Result", view: |props| html!(<ResultTab ..props.page.clone() />) },
    Tab { key: "compare", title: "Compare", view: |props| html!(<Compare ..props.clone() />) },
    Tab {
        key: "cones",
        title: "Cones",
        view: |props| html!(<super::fan::Cones ..props.page.clone() />),
    },
    Tab {
        key: "staircase",
        title: "Staircase",
        view: |props| html!(<Staircase ..props.page.clone() />),
    },
    Tab { key: "ideal", title: "Ideal", view: |props| html!(<Ideal ..props.page.clone() />) },
    Tab { key: "solve", title: "Solve", view: |props| html!(<Solve ..props.page.clone() />) },
    Tab {
        key: "eliminate",
        title: "Eliminate",
        view: |props| html!(<Eliminate ..props.page.clone() />),
    },
    Tab {
        key: "knapsack",
        title: "Knapsack",
        view: |props| html!(<Knapsack ..props.page.clone() />),
    },
    Tab { key: "split", title: "Split", view: |props| html!(<Split ..props.page.clone() />) },
];

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    /// It runs at the root, since the main picture draws its paths.
    pub comparison: Job<Comparison>,
}

#[component]
pub fn Tabs(props: &Props) -> Html {
    let page = &props.page;
    let open = TABS.iter().position(|tab| tab.key == page.state.key("tab")).unwrap_or(0);
    let button = |(index, tab): (usize, &Tab)| {
        let tab_key = tab.key;
        html! {
            <button role="tab" id={format!("tab-{}", tab.key)} aria-controls="tab-panel"
                aria-selected={(index == open).to_string()}
                tabindex={if index == open { "0" } else { "-1" }}
                onclick={page.on(move |_| Action::Key("tab", tab_key.into()))}>
                { tab.title }
            </button>
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowRight" => (open + 1) % TABS.len(),
            "ArrowLeft" => (open + TABS.len() - 1) % TABS.len(),
            "Home" => 0,
            "End" => TABS.len() - 1,
            _ => return,
        };
        event.prevent_default();
        let id = format!("tab-{}", TABS[next].key);
        if let Some(tab) =
            super::browser::window().document().and_then(|it| it.get_element_by_id(&id))
        {
            let tab: HtmlElement = tab.unchecked_into();
            tab.focus().ok();
            tab.click();
        }
    };
    html! {
        <section class="tabs" aria-label="Answers">
            <div class="tab-bar">
                <div role="tablist" {onkeydown}>{ TABS.iter().enumerate().map(button).collect::<Html>() }</div>
                if page.state.is_on("tab") {
                    { Icon::DOWN.button("Give the picture its room back", page.toggle("tab")) }
                }
            </div>
            <div role="tabpanel" id="tab-panel" aria-labelledby={format!("tab-{}", TABS[open].key)}>
                { (TABS[open].view)(props) }
            </div>
        </section>
    }
}
