//! The reducer, which alone changes the state.

use super::link;
use super::state::State;
use crate::text::Source;
use std::rc::Rc;
use yew::Reducible;

pub enum Action {
    /// Replaces the problem and the view by those of a link's fragment.
    OpenLink(String),
    /// Replaces the problem, and starts at its first step.
    Open(Source),
    /// Sets some keys of the link, as in `algorithm=generic&step=1`, and keeps the rest.
    Amend(String),
    /// Opens the link of a lesson's slide.
    Slide { link: String, lesson: String, number: usize },
    /// Sets a key of the link, or removes it if the value is empty.
    Key(&'static str, String),
    /// Any other change. It sees the state as it is by then, which a busy page may not show yet.
    Change(Box<dyn FnOnce(&mut State)>),
}

/// The keys that say how the page is used, and not what it shows. They outlive a problem.
const LASTING_KEYS: [&str; 3] = ["embed", "tab", "wide"];

impl Action {
    pub fn change(change: impl FnOnce(&mut State) + 'static) -> Self {
        Self::Change(Box::new(change))
    }

    pub fn damaged(damage: String) -> Self {
        Self::change(|state| state.damage = Some(damage))
    }

    /// Begins the lesson with this file name.
    pub fn lesson(name: &str) -> Self {
        Self::Amend(format!("lesson={name}&slide="))
    }
}

impl State {
    fn open(&mut self, opened: Result<Self, String>) {
        match opened {
            Ok(mut opened) => {
                (opened.view.size, opened.view.present) = (self.view.size, self.view.present);
                *self = Self { opened: self.opened + 1, ..opened };
            }
            Err(damage) => self.damage = Some(damage),
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::OpenLink(fragment) => self.open(link::read(&fragment)),
            Action::Open(source) => {
                let mut keys = self.keys.clone();
                keys.retain(|key, _| LASTING_KEYS.contains(&key.as_str()));
                self.open(Ok(Self { source, keys, ..Self::default() }));
            }
            Action::Amend(keys) => {
                let edited = self.edited;
                self.open(link::amend(self, &keys));
                // What was loose stays so.
                self.edited = edited;
            }
            Action::Slide { link, lesson, number } => {
                let embed = self.keys.remove_entry("embed");
                if !link.is_empty() {
                    self.open(link::read(&link));
                    self.gliding = true;
                }
                let place = [("lesson".into(), lesson), ("slide".into(), number.to_string())];
                self.keys.extend(place.into_iter().chain(embed));
                self.unset = false;
            }
            Action::Key(key, value) => self.set_key(key, value),
            Action::Change(change) => change(self),
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Self::clone(&self);
        next.apply(action);
        if next == *self { self } else { Rc::new(next) }
    }
}
