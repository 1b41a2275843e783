//! The four views and their sections. To add a section, add a line to `SECTIONS`.

use super::current::current;
use super::fan::{Cones, Polytope, Staircase, tropical, verdict};
use super::ideal::{Cases, Eliminate, Invariants, Solve, Split};
use super::result::{Compare, ResultBasis};
use super::walk::walk_view;
use crate::ui::board::use_weighing;
use crate::ui::browser::window;
use crate::ui::model::{Action, Page, Prop, use_cone};
use crate::ui::widgets::{Icon, pill};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

const VIEWS: [&str; 4] = ["Walk", "Result", "Fan", "Ideal"];
const WALK: usize = 0;
const IDEAL: usize = 3;

struct TabSection {
    /// The value of the link's `tab` key.
    key: &'static str,
    /// An index into `VIEWS`.
    view: usize,
    title: &'static str,
    /// Only the open section is mounted, so a closed one runs no job.
    body: fn(Page) -> Html,
}

#[rustfmt::skip]
const SECTIONS: &[TabSection] = &[
    TabSection { key: "result", view: 1, title: "Basis", body: |page| html!(<ResultBasis ..page />) },
    TabSection { key: "compare", view: 1, title: "Compare algorithms", body: |page| html!(<Compare ..page />) },
    TabSection { key: "cones", view: 2, title: "Cones", body: |page| html!(<Cones ..page />) },
    TabSection { key: "polytope", view: 2, title: "Polytope", body: |page| html!(<Polytope ..page />) },
    TabSection { key: "staircase", view: 2, title: "Staircase", body: |page| html!(<Staircase ..page />) },
    TabSection { key: "tropical", view: 2, title: "Tropical", body: tropical },
    TabSection { key: "ideal", view: 3, title: "Invariants", body: |page| html!(<Invariants ..page />) },
    TabSection { key: "solve", view: 3, title: "Solve", body: |page| html!(<Solve ..page />) },
    TabSection { key: "eliminate", view: 3, title: "Eliminate", body: |page| html!(<Eliminate ..page />) },
    TabSection { key: "split", view: 3, title: "Split", body: |page| html!(<Split ..page />) },
    TabSection { key: "cases", view: 3, title: "Cases", body: |page| html!(<Cases ..page />) },
];

#[component]
pub fn Views(page: &Page) -> Html {
    let walls_wanted = ["predict", "walls"].iter().any(|key| page.state.is_on(key));
    let cone = use_cone(page, page.selected(), walls_wanted || page.selected().is_some());
    let weighing = use_weighing(page, &cone);
    let section = SECTIONS.iter().find(|section| section.key == page.state.key("tab"));
    let open = section.map_or(WALK, |section| section.view);
    let has_tabs =
        page.shows(Prop::Views) && !page.state.is_on("embed") && !page.state.view.present;
    let has_parameters = !page.walk.data().reading.parameters.is_empty();
    let applies = |it: &&TabSection| it.view == open && (it.key != "cases" || has_parameters);
    let choice = |other: &TabSection| {
        let key = other.key;
        pill(
            other.title,
            page.state.key("tab") == key,
            page.on(move |_| Action::Key("tab", key.into())),
        )
    };
    let body = match section {
        None => walk_view(page, &cone, &weighing),
        Some(_) if page.is_secret() && open != IDEAL => {
            html!(<p class="muted">{ "This is hidden until you have predicted the whole walk." }</p>)
        }
        Some(section) => html! {
            <>
                if page.shows(Prop::Views) {
                    <div class="pills" role="group" aria-label="Sections">
                        { SECTIONS.iter().filter(applies).map(choice).collect::<Html>() }
                    </div>
                }
                { (section.body)(page.clone()) }
            </>
        },
    };
    html! {
        <section class={classes!("views", (open != WALK).then_some("aside"))} aria-label="Views">
            if has_tabs { { tab_bar(page, open) } }
            { current(page, &cone, &weighing) }
            <div class="panel stack" id="tab-panel" tabindex="0"
                role={if has_tabs { "tabpanel" } else { "group" }} aria-label={format!("{} view", VIEWS[open])}>
                if page.state.is_on("polytope") && page.state.key("tab") != "polytope" {
                    <Polytope ..page.clone() />
                }
                { body }
            </div>
            { verdict(page) }
        </section>
    }
}

fn tab_bar(page: &Page, open: usize) -> Html {
    let button = |(index, title): (usize, &&str)| {
        let key = SECTIONS.iter().find(|section| section.view == index).map_or("", |it| it.key);
        html! {
            <button role="tab" id={format!("tab-{index}")} aria-controls="tab-panel"
                aria-selected={(index == open).to_string()} tabindex={if index == open { "0" } else { "-1" }}
                onclick={page.on(move |_| Action::Key("tab", key.into()))}>
                { *title }
            </button>
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowRight" => (open + 1) % VIEWS.len(),
            "ArrowLeft" => (open + VIEWS.len() - 1) % VIEWS.len(),
            "Home" => 0,
            "End" => VIEWS.len() - 1,
            _ => return,
        };
        event.prevent_default();
        let id = format!("tab-{next}");
        if let Some(tab) = window().document().and_then(|it| it.get_element_by_id(&id)) {
            let tab: HtmlElement = tab.unchecked_into();
            tab.focus().ok();
            tab.click();
        }
    };
    let (icon, label) = if page.state.is_on("wide") {
        (Icon::NARROW, "Narrow this column")
    } else {
        (Icon::WIDEN, "Widen this column")
    };
    html! {
        <div class="tab-bar">
            <div role="tablist" {onkeydown}>{ VIEWS.iter().enumerate().map(button).collect::<Html>() }</div>
            { icon.button(label, page.toggle("wide")) }
        </div>
    }
}
