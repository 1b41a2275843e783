//! The page's one state, and the reducer that alone changes it. Answers are not in here: they
//! follow from the state, through `use_job`.

use super::address;
use crate::fan::Cut;
use crate::figure::{ConeId, View};
use crate::text::{Part, Source};
use crate::worker::{Input, Settings};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub source: Source,
    pub settings: Settings,
    pub cut: Cut,
    /// `view.step` may lie beyond the steps found so far. `Page::view` clamps it.
    pub view: View,
    /// The link's other keys: the tab, the lesson, and whatever each panel keeps there.
    pub keys: BTreeMap<String, String>,
    pub playing: bool,
    /// Whether σ or τ is being dragged.
    pub dragging: bool,
    /// Why a link or a file could not be opened.
    pub damage: Option<String>,
    /// Counts the problems that were opened, as opposed to typed.
    pub opened: u32,
    /// Which parts of the source were changed since then.
    pub edited: [bool; Part::ALL.len()],
    /// The cones that were found modulo primes, and have been proved since.
    pub proved: Vec<ConeId>,
    /// The last wall that was flipped.
    pub flip: Option<Flip>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flip {
    pub from: ConeId,
    pub to: ConeId,
    pub normal: Vec<i64>,
}

pub enum Action {
    /// Replaces the problem and the view by those of a link's fragment.
    OpenLink(String),
    /// Replaces the problem, and starts at its first step.
    Open(Source),
    /// Sets some keys of the link, as in `algorithm=generic&step=1`, and keeps the rest.
    Amend(String),
    /// Opens the link of a lesson's slide.
    Slide {
        link: String,
        lesson: String,
        number: usize,
    },
    Damaged(String),
    Edit(Source),
    Configure(Settings),
    Cut(Cut),
    Step(usize),
    /// Pauses, and moves from the step that the state has by then, which a busy page may not show yet.
    Stride {
        by: isize,
        last: usize,
    },
    /// Selects the cone beyond a wall.
    Flip(Flip),
    Proved(ConeId),
    Play(bool),
    Drag(bool),
    /// Changes the view. See `Page::look`.
    Look(Box<dyn FnOnce(&mut View)>),
    /// Sets a key of the link, or removes it if the value is empty.
    Key(&'static str, String),
}

/// The keys that say how the page is used, and not what it shows. They outlive a problem.
const LASTING_KEYS: [&str; 2] = ["embed", "tab"];

impl State {
    pub fn key(&self, key: &str) -> &str {
        self.keys.get(key).map_or("", String::as_str)
    }

    pub fn is_on(&self, key: &str) -> bool {
        !matches!(self.key(key), "" | "0")
    }

    pub fn input(&self) -> Input {
        Input { source: self.source.clone(), settings: self.settings.clone() }
    }

    pub fn is_edited(&self, part: Part) -> bool {
        self.edited[part as usize]
    }

    /// The parts that came with an earlier ideal. Someone who types a new ideal over an example
    /// should not be stopped by the example's three weights.
    pub fn loose(&self) -> Vec<Part> {
        let left_over = |&part: &Part| self.is_edited(Part::Ideal) && !self.is_edited(part);
        Part::ALL.into_iter().filter(left_over).collect()
    }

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
            Action::OpenLink(fragment) => self.open(address::read(&fragment)),
            Action::Open(source) => {
                let mut keys = self.keys.clone();
                keys.retain(|key, _| LASTING_KEYS.contains(&key.as_str()));
                self.open(Ok(Self { source, keys, ..Self::default() }));
            }
            Action::Amend(keys) => {
                let edited = self.edited;
                self.open(address::amend(self, &keys));
                // What was loose stays so.
                self.edited = edited;
            }
            Action::Slide { link, lesson, number } => {
                let embed = self.keys.remove_entry("embed");
                if !link.is_empty() {
                    self.open(address::read(&link));
                }
                let place = [("lesson".into(), lesson), ("slide".into(), number.to_string())];
                self.keys.extend(place.into_iter().chain(embed));
            }
            Action::Damaged(damage) => self.damage = Some(damage),
            Action::Edit(source) => {
                for part in Part::ALL {
                    self.edited[part as usize] |= source.part(part) != self.source.part(part);
                }
                if source.ideal != self.source.ideal {
                    self.view.selected = None;
                }
                self.proved.clear();
                (self.source, self.damage, self.playing) = (source, None, false);
            }
            Action::Configure(settings) => (self.settings, self.playing) = (settings, false),
            Action::Cut(cut) => self.cut = cut,
            Action::Step(step) => {
                (self.view.step, self.view.selected, self.view.wall) = (step, None, None);
                self.flip = None;
            }
            Action::Stride { by, last } => {
                self.playing = false;
                self.apply(Action::Step(
                    self.view.step.min(last).saturating_add_signed(by).min(last),
                ));
            }
            Action::Flip(flip) => {
                (self.view.selected, self.view.wall) = (Some(flip.to), None);
                self.flip = Some(flip);
            }
            Action::Proved(cone) => self.proved.push(cone),
            Action::Play(playing) => self.playing = playing,
            Action::Drag(dragging) => (self.dragging, self.view.hovered) = (dragging, None),
            Action::Look(change) => change(&mut self.view),
            Action::Key(key, value) if value.is_empty() => drop(self.keys.remove(key)),
            Action::Key(key, value) => drop(self.keys.insert(key.into(), value)),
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
