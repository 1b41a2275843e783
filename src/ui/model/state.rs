//! The page's one state. Answers are not in here: they follow from it, through `use_job`.

use super::timeline::Position;
use crate::fan::Cut;
use crate::figure::{ConeId, View};
use crate::text::{Part, Source};
use crate::worker::Settings;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub source: Source,
    /// Whether the link gave no problem, so that a slide or an exercise may still supply one.
    pub unset: bool,
    pub settings: Settings,
    pub cut: Cut,
    /// Whether to look for the picture's cones for as long as it takes.
    pub patient: bool,
    /// Whether primes have agreed on a wrong result, so that no walk may go without proof.
    pub is_misled: bool,
    pub position: Position,
    /// Whether ω is to slide to `position`, and not to jump there.
    pub gliding: bool,
    /// `Page::view` completes it.
    pub view: View,
    /// The weight under the pointer.
    pub probe: Option<Vec<i64>>,
    /// The piece of the tropical variety's own picture that is under the pointer.
    pub pointed_piece: Option<usize>,
    /// The link's other keys: the tab, the lesson, and whatever each view keeps there.
    pub keys: BTreeMap<String, String>,
    pub playing: bool,
    /// Whether σ or τ is being dragged.
    pub dragging: bool,
    /// Whether the handout is being made ready for the printer.
    pub printing: bool,
    /// Why a link or a file could not be opened.
    pub damage: Option<String>,
    /// Counts the problems that were opened, as opposed to typed.
    pub opened: u32,
    /// Which parts of the source were changed since then.
    pub edited: [bool; Part::ALL.len()],
    /// The cones that were found modulo primes, and have been proved since.
    pub proved: Vec<ConeId>,
    /// The cone from which the selected one was reached by a flip.
    pub flipped_from: Option<ConeId>,
}

impl State {
    pub fn key(&self, key: &str) -> &str {
        self.keys.get(key).map_or("", String::as_str)
    }

    /// An empty value removes the key.
    pub fn set_key(&mut self, key: &str, value: String) {
        if value.is_empty() {
            self.keys.remove(key);
        } else {
            self.keys.insert(key.into(), value);
        }
    }

    pub fn is_on(&self, key: &str) -> bool {
        !matches!(self.key(key), "" | "0")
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

    pub fn set_source(&mut self, source: Source) {
        for part in Part::ALL {
            self.edited[part as usize] |= source.part(part) != self.source.part(part);
        }
        if source.ideal != self.source.ideal {
            self.select(None, None);
        }
        self.proved.clear();
        self.keys.retain(|key, _| key != "exercise" && key != "guess");
        self.source = source;
        (self.unset, self.patient, self.playing, self.damage) = (false, false, false, None);
    }

    pub fn select(&mut self, cone: Option<ConeId>, point: Option<Vec<i64>>) {
        (self.view.selected, self.view.point, self.view.wall) = (cone, point, None);
        self.flipped_from = None;
        self.keys.remove("piece");
    }

    /// Leaves the selected cone, and goes there.
    pub fn go(&mut self, position: Position, gliding: bool) {
        (self.position, self.gliding, self.probe) = (position, gliding, None);
        self.select(None, None);
    }
}
