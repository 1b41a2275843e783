//! The address bar, kept equal to the state.

use super::browser::{Timeout, now, use_listener, window};
use super::model::{Action, Page, ProblemForm, State, Timeline, link};
use crate::text::{Link, Source};
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Edits closer together than this share one entry of the history.
const ONE_EDIT_MS: f64 = 2000.0;
/// Browsers ignore a page that changes its address too often. So each change runs up a debt of
/// this long, and once the debt reaches the credit, changes wait.
const CHANGE_MS: f64 = 400.0;
const CREDIT_MS: f64 = 25.0 * CHANGE_MS;

/// The link to what is shown: the position as it is clamped, and the orders that were used.
pub fn link(page: &Page) -> Link {
    let mut state = State::clone(&page.state);
    if page.walk.fresh && page.form() == ProblemForm::Equations {
        state.source = page.walk.data().input.source.clone();
    }
    if page.walk.is_done() {
        state.position = Timeline::new(&page.walk.data()).moment(&state.position).position();
    }
    // The seed stands for its problem, so that a lecturer can put another in its place.
    if state.unset || !state.key("exercise").is_empty() {
        state.source = Source::default();
    }
    link::write(&state)
}

pub fn url(link: &Link) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{}", address.split('#').next().unwrap_or_default(), link.encode())
}

/// Firefox decodes `location.hash`, so this takes it from the whole address.
fn fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split_once('#').map_or("", |(_, fragment)| fragment).into()
}

pub fn first_state() -> State {
    link::read(&fragment()).unwrap_or_else(|damage| State {
        source: link::first_problem(),
        damage: Some(damage),
        ..State::default()
    })
}

#[derive(Default)]
struct Bar {
    /// The problem and the count of openings that the address holds. `None` right after a
    /// navigation, whose entry is then tidied in place.
    holds: Option<(Source, u32)>,
    /// Counts navigations. A write that was planned before the last one would overwrite it.
    navigations: u32,
    last_edit: Option<f64>,
    debt_until: f64,
}

impl Bar {
    fn write(&mut self, link: &Link, state: &State) {
        let holds = (link.source.clone(), state.opened);
        let typed = state.edited.contains(&true);
        let new_entry = match self.holds.replace(holds) {
            Some((_, opened)) if opened != state.opened => {
                self.last_edit = None;
                true
            }
            Some((source, _)) if typed && source != link.source => {
                self.last_edit.replace(now()).is_none_or(|last| now() - last > ONE_EDIT_MS)
            }
            _ => false,
        };
        self.debt_until = self.debt_until.max(now()) + CHANGE_MS;
        let (Ok(history), url) = (window().history(), url(link)) else { return };
        // An embedded page shares its history with the notes around it.
        if new_entry && !state.is_on("embed") {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url)).ok();
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url)).ok();
        }
        // The title names the entry in the browser's history.
        let ideal: String = state.source.ideal.trim().chars().take(60).collect();
        let title = format!("fanwalk: {}", ideal.replace('\n', ", "));
        window().document().inspect(|document| document.set_title(&title));
    }
}

#[hook]
pub fn use_address(page: &Page) {
    let bar = use_mut_ref(Bar::default);
    let (navigated, dispatcher) = (bar.clone(), page.dispatcher.clone());
    use_listener("popstate", move |_: Event| {
        let mut bar = navigated.borrow_mut();
        (bar.holds, bar.last_edit, bar.navigations) = (None, None, bar.navigations + 1);
        drop(bar);
        dispatcher.dispatch(Action::OpenLink(fragment()));
    });
    // A damaged link stays in the bar, where it can be mended. One that awaits its slide is not
    // yet the whole state.
    let (state, navigations) = (page.state.clone(), bar.borrow().navigations);
    let awaits_slide = state.unset && state.is_on("lesson");
    let link = (state.damage.is_none() && !state.dragging && !awaits_slide).then(|| link(page));
    // Not an effect: a busy Yew puts those off, and a reload at once would lose the change.
    use_memo((link, state.opened), move |(link, _)| {
        let (link, wait) = (link.clone()?, bar.borrow().debt_until - now() - CREDIT_MS);
        let write = move || {
            if bar.borrow().navigations == navigations {
                bar.borrow_mut().write(&link, &state);
            }
        };
        if wait > 0.0 {
            return Some(Timeout::new(wait as u32, write));
        }
        write();
        None
    });
}
