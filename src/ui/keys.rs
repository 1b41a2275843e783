//! The keys that work anywhere on the page.

use super::browser::{is_within, use_listener};
use super::model::{Page, Prop};
use yew::prelude::*;

/// Arrows and a clicker's keys move through the walk, unless a control has a use for them.
#[hook]
pub fn use_keys(page: &Page) {
    let page = page.clone();
    use_listener("keydown", move |event: KeyboardEvent| {
        let modified = event.alt_key() || event.ctrl_key() || event.meta_key();
        let typing = is_within(&event, "textarea, select, .scroll, input:not([type=checkbox])");
        let present = page.state.view.present;
        // In a lesson, the clicker turns the slides.
        let clicker = present && !page.state.is_on("lesson");
        match event.key().as_str() {
            _ if modified || event.default_prevented() => return,
            "Escape" => page.change(|state| match state.view.selected {
                Some(_) => state.select(None, None),
                None => state.view.present = false,
            }),
            "PageDown" if clicker => page.stride(true, false),
            "PageUp" if clicker => page.stride(false, false),
            _ if typing || !page.shows(Prop::Path) => return,
            "ArrowRight" => page.stride(true, event.shift_key()),
            "ArrowLeft" => page.stride(false, event.shift_key()),
            _ => return,
        }
        event.prevent_default();
    });
}
