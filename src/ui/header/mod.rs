//! The bar at the top, and its menus.

mod export;
mod library;
mod share;

pub use share::QrCode;

use super::address;
use super::browser::{matches_media, store, stored, window};
use super::editor::generators;
use super::model::{Page, Prop};
use super::widgets::{Icon, Menu};
use export::Export;
use library::{Examples, Lessons};
use share::Share;
use yew::prelude::*;

const THEME: &str = "fanwalk.theme.1";

#[component]
pub fn Header(page: &Page) -> Html {
    use_effect_with((), |()| stored(THEME).iter().for_each(|theme| set_theme(theme)));
    let (present, reading) = (page.state.view.present, page.walk.data().reading.clone());
    let presenting = page.on_click(move |page| page.look(move |view| view.present = !present));
    let controls = if page.state.is_on("embed") {
        let mut link = address::link(page);
        link.view.remove("embed");
        html!(<a href={address::url(&link)} target="_blank" rel="noopener">{ "Open the full page" }</a>)
    } else if present {
        html!(<button class="quiet" onclick={presenting}>{ Icon::CLOSE.html() }{ "End presenting" }</button>)
    } else {
        html! {
            <>
                <p class="tagline">{ "Convert a Gröbner basis to another order, one wall at a time" }</p>
                <nav aria-label="Open">
                    <Menu label="Examples"><Examples ..page.clone() /></Menu>
                    <Menu label="Lessons"><Lessons ..page.clone() /></Menu>
                </nav>
                <div class="actions">
                    <Menu label="Export" class="right"><Export ..page.clone() /></Menu>
                    <Menu label="Share" class="right"><Share ..page.clone() /></Menu>
                    <button class="quiet wide-only" onclick={presenting}>{ "Present" }</button>
                    { Icon::THEME.button("Switch between light and dark", Callback::from(|_| switch_theme())) }
                </div>
            </>
        }
    };
    html! {
        <header>
            <h1><img src="icon.svg" alt="" /><span>{ "fanwalk" }</span></h1>
            if present || page.state.is_on("embed") {
                <div class="subject">{ generators(&reading, 6) }</div>
                if page.shows(Prop::Path) {
                    <div class="ends">
                        <span>{ "from " }<code>{ &reading.from }</code></span>
                        <span>{ " to " }<code>{ &reading.to }</code></span>
                    </div>
                }
            }
            { controls }
        </header>
    }
}

fn root() -> Option<web_sys::Element> {
    window().document()?.document_element()
}

fn set_theme(theme: &str) {
    root().and_then(|root| root.set_attribute("data-theme", theme).ok());
}

/// Switching back to the system's theme follows the system again.
fn switch_theme() {
    let other = if matches_media("(prefers-color-scheme: dark)") { "light" } else { "dark" };
    let chosen = root().and_then(|root| root.get_attribute("data-theme"));
    let theme = if chosen.as_deref() == Some(other) { "" } else { other };
    set_theme(theme);
    store(THEME, theme);
}
