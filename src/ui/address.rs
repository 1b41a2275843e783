//! The state as a link, and the address bar kept equal to it.

use super::browser::{Listener, Timeout, now, window};
use super::files::example;
use super::page::Page;
use super::state::{Action, State};
use crate::fan::Cut;
use crate::figure::{Colouring, Turn, View};
use crate::text::{Link, Source};
use crate::walk::Algorithm;
use crate::worker::Settings;
use std::collections::BTreeMap;
use std::str::FromStr;
use wasm_bindgen::JsValue;
use yew::prelude::*;

const FIRST_EXAMPLE: &str = include_str!("../../www/examples/seven-cones.txt");
/// Edits closer together than this share one entry of the history.
const ONE_EDIT_MS: f64 = 2000.0;
/// Browsers ignore a page that changes its address too often. So each change runs up a debt of
/// this long, and once the debt reaches the credit, changes wait.
const CHANGE_MS: f64 = 400.0;
const CREDIT_MS: f64 = 25.0 * CHANGE_MS;

type Keys = BTreeMap<String, String>;

fn damaged(key: &str) -> String {
    format!("This link is damaged at “{key}=”.")
}

fn take<T: FromStr>(keys: &mut Keys, key: &str) -> Result<Option<T>, String> {
    let value = keys.remove(key).filter(|value| !value.is_empty());
    value.map(|value| value.parse().map_err(|_| damaged(key))).transpose()
}

/// A plain decimal. The standard library's parser would add 13 kB to the download.
fn number(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits: i128 = [whole, fraction].concat().parse().ok()?;
    Some(digits as f64 / 10f64.powi(fraction.len() as i32))
}

fn take_numbers(keys: &mut Keys, key: &str) -> Result<Vec<f64>, String> {
    let list = take::<String>(keys, key)?.unwrap_or_default();
    list.split_terminator(',').map(number).collect::<Option<_>>().ok_or_else(|| damaged(key))
}

fn read_view(keys: &mut Keys) -> Result<View, String> {
    let mut view = View { selected: take(keys, "cone")?, ..View::default() };
    match take_numbers(keys, "zoom")?[..] {
        [] => {}
        [zoom] => view.zoom = zoom,
        [zoom, x, y] => (view.zoom, view.centre) = (zoom, [x, y].map(|it| it.clamp(-9.0, 9.0))),
        _ => return Err(damaged("zoom")),
    }
    view.zoom = view.zoom.clamp(1.0, View::MAX_ZOOM);
    view.lens = take_numbers(keys, "lens")?;
    if view.lens.iter().any(|&factor| factor <= 0.0) {
        return Err(damaged("lens"));
    }
    if let Some(name) = take::<String>(keys, "colour")? {
        view.colouring = Colouring::from_name(&name).ok_or_else(|| damaged("colour"))?;
    }
    match take_numbers(keys, "solid")?[..] {
        [] => {}
        [on] => view.solid = on != 0.0,
        [yaw, pitch] => (view.solid, view.turn) = (true, Turn { yaw, pitch }),
        _ => return Err(damaged("solid")),
    }
    Ok(view)
}

fn from_link(Link { source, algorithm, step, view: mut keys }: Link) -> Result<State, String> {
    let unknown = |name: &str| format!("This link asks for an unknown algorithm, “{name:.20}”.");
    let algorithm = algorithm.map(|name| Algorithm::from_name(&name).ok_or_else(|| unknown(&name)));
    let settings = Settings {
        algorithm: algorithm.transpose()?.unwrap_or_default(),
        start_degree: take(&mut keys, "start-degree")?,
        target_degree: take(&mut keys, "target-degree")?,
        eliminate: take(&mut keys, "eliminate")?.unwrap_or_default(),
    };
    let cut = Cut { third: take(&mut keys, "third")?, turn: take(&mut keys, "turn")?.unwrap_or(0) };
    let view = View { step: step.unwrap_or(0), ..read_view(&mut keys)? };
    keys.retain(|_, value| !value.is_empty());
    let source = if source == Source::default() { example(FIRST_EXAMPLE) } else { source };
    Ok(State { source, settings, cut, view, keys, ..State::default() })
}

fn to_link(state: &State) -> Link {
    let State { settings, cut, view, .. } = state;
    let numbers = |numbers: &[f64]| {
        let short = numbers.iter().map(|&number| (number as f32).to_string());
        Vec::from_iter(short).join(",")
    };
    let further = [
        ("start-degree", settings.start_degree.map(|degree| degree.to_string())),
        ("target-degree", settings.target_degree.map(|degree| degree.to_string())),
        ("eliminate", Some(settings.eliminate.clone())),
        ("third", cut.third.clone()),
        ("turn", (cut.turn != 0).then(|| cut.turn.to_string())),
        ("cone", view.selected.map(|cone| cone.to_string())),
        ("zoom", (view.zoom > 1.0).then(|| numbers(&[view.zoom, view.centre[0], view.centre[1]]))),
        ("lens", Some(numbers(&view.lens))),
        ("colour", (view.colouring != Colouring::default()).then(|| view.colouring.name().into())),
        ("solid", view.solid.then(|| numbers(&[view.turn.yaw, view.turn.pitch]))),
    ];
    let given = |(key, value): (&str, Option<String>)| {
        Some((key.to_owned(), value.filter(|value| !value.is_empty())?))
    };
    let algorithm = Some(settings.algorithm).filter(|&it| it != Algorithm::default());
    let mut keys = state.keys.clone();
    keys.extend(further.into_iter().filter_map(given));
    Link {
        source: state.source.clone(),
        algorithm: algorithm.map(|algorithm| algorithm.name().into()),
        step: Some(view.step),
        view: keys,
    }
}

pub fn read(fragment: &str) -> Result<State, String> {
    from_link(Link::decode(fragment).map_err(|error| error.to_string())?)
}

/// `state` with some keys of its link replaced.
pub fn amend(state: &State, keys: &str) -> Result<State, String> {
    read(&format!("{}&{keys}", to_link(state).encode()))
}

/// The link to what is shown: the step as it is clamped, and the orders that were used.
pub fn link(page: &Page) -> Link {
    let mut link = to_link(&page.state);
    if page.walk.fresh {
        link.source = page.walk.data().input.source.clone();
        if page.walk.is_done() {
            link.step = Some(page.step());
        }
    }
    link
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
    read(&fragment()).unwrap_or_else(|damage| State {
        source: example(FIRST_EXAMPLE),
        damage: Some(damage),
        ..State::default()
    })
}

#[derive(Default)]
struct Bar {
    /// The problem and the count of openings that the address holds. `None` right after a
    /// navigation, whose entry is then tidied in place.
    holds: Option<(Source, u32)>,
    last_edit: Option<f64>,
    debt_until: f64,
}

impl Bar {
    fn write(&mut self, link: &Link, state: &State) {
        let holds = (state.source.clone(), state.opened);
        let new_entry = match self.holds.replace(holds) {
            Some((_, opened)) if opened != state.opened => {
                self.last_edit = None;
                true
            }
            Some((source, _)) if source != state.source => {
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
        let ideal: String = link.source.ideal.trim().chars().take(60).collect();
        let title = format!("fanwalk: {}", ideal.replace('\n', ", "));
        window().document().inspect(|document| document.set_title(&title));
    }
}

#[hook]
pub fn use_address(page: &Page) {
    let bar = use_mut_ref(Bar::default);
    let (navigated, dispatcher) = (bar.clone(), page.dispatcher.clone());
    use_effect_with((), move |()| {
        let listener = Listener::new(&window(), "popstate", move |_: Event| {
            let mut bar = navigated.borrow_mut();
            (bar.holds, bar.last_edit) = (None, None);
            dispatcher.dispatch(Action::OpenLink(fragment()));
        });
        || drop(listener)
    });
    // A damaged link stays in the bar, where it can be mended.
    let state = page.state.clone();
    let link = (state.damage.is_none() && !state.dragging).then(|| link(page));
    use_effect_with((link, state.opened), move |(link, _)| {
        let wait = bar.borrow().debt_until - now() - CREDIT_MS;
        let write = link.clone().map(|link| move || bar.borrow_mut().write(&link, &state));
        let timer = match write {
            Some(write) if wait > 0.0 => Some(Timeout::new(wait as u32, write)),
            write => write.map(|write| write()).and(None),
        };
        || drop(timer)
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_restores_the_problem_the_settings_and_the_view() {
        let keys = "ideal=x-y&algorithm=perturbed&start-degree=2&eliminate=x&step=3&tab=compare\
            &third=1,2,3,4&turn=-30&cone=77&zoom=2.5,0.25,-0.125&lens=1,4&colour=degree&solid=10,20";
        let state = read(keys).unwrap();
        assert_eq!((state.view.step, state.view.centre, state.cut.turn), (3, [0.25, -0.125], -30));
        assert_eq!(Vec::from_iter(state.keys.keys()), ["tab"]);
        assert_eq!(read(&to_link(&state).encode()), Ok(state.clone()));
        assert_eq!(amend(&state, "eliminate=").unwrap().settings.eliminate, "");
    }

    #[test]
    fn a_value_that_makes_no_sense_is_named() {
        for key in ["zoom=NaN", "zoom=1,2", "lens=0,1", "cone=x", "colour=red", "turn=1.5"] {
            assert_eq!(read(key), Err(damaged(key.split('=').next().unwrap())));
        }
    }
}
