//! What the page keeps of a walk's events.

use super::jobs::Collect;
use crate::figure::{Atlas, Update};
use crate::walk::Algorithm;
use crate::worker::{Ending, Event, Input, Reading, Stage};
use std::rc::Rc;
use yew::AttrValue;

#[derive(Default)]
pub struct Walk {
    /// The problem that all this belongs to. While the editor has a mistake, it is an earlier one.
    pub input: Input,
    pub reading: Rc<Reading>,
    pub atlas: Atlas,
    /// `stages[k]` is the basis after k changes.
    pub stages: Vec<Stage>,
    /// Remarks of the conversions that changed nothing, by their visit.
    pub remarks: Vec<(usize, String)>,
    pub result: Vec<AttrValue>,
    pub ending: Option<Ending>,
    /// Whether the atlas's tiles are a whole fan that an earlier walk of the same ideal found.
    inherited: bool,
}

impl Walk {
    pub fn names(&self) -> &[String] {
        &self.reading.names
    }

    pub fn monomial(&self, exponents: &[u32]) -> String {
        crate::text::print::monomial(exponents, self.names())
    }

    pub fn monomials(&self, monomials: &[Vec<u32>]) -> Vec<String> {
        monomials.iter().map(|exponents| self.monomial(exponents)).collect()
    }

    /// The generators of the initial ideal after `step` changes.
    pub fn leads(&self, step: usize) -> &[Vec<u32>] {
        self.atlas.route.stops.get(step).map_or(&[], |stop| &stop.region.leads)
    }

    /// Whether the basis after `step` changes is all of `result`.
    pub fn is_result(&self, step: usize) -> bool {
        self.ending.is_some() && !self.eliminates() && step + 1 == self.stages.len()
    }

    /// Whether `result` is to be an elimination ideal.
    pub fn eliminates(&self) -> bool {
        !self.reading.eliminated.is_empty()
    }

    /// The algorithm that ran, which `auto` names only at the end.
    pub fn algorithm(&self) -> Algorithm {
        self.ending.as_ref().map_or(self.input.settings.algorithm, |ending| ending.algorithm)
    }

    /// The fan depends on the ideal alone, so it stays on screen while the orders change.
    fn draw(&mut self, update: Update) {
        match update {
            Update::Frame(frame, algorithm) => {
                let same_plane = frame.corners.len() == self.atlas.frame.corners.len()
                    && frame.corners.iter().all(|it| self.atlas.frame.corners.contains(it));
                let tiles = std::mem::take(&mut self.atlas.tiles);
                self.inherited = same_plane && self.atlas.complete && !self.atlas.tied;
                self.atlas.apply(Update::Frame(frame, algorithm));
                if self.inherited {
                    (self.atlas.tiles, self.atlas.complete) = (tiles, true);
                }
            }
            Update::Tiles(_) if self.inherited => {}
            update => self.atlas.apply(update),
        }
    }
}

impl Collect for Walk {
    fn restart(&mut self) {
        let atlas = std::mem::take(&mut self.atlas);
        *self = Self { atlas, reading: self.reading.clone(), ..Self::default() };
        self.atlas.route.stops.clear();
    }

    fn collect(&mut self, event: Event) {
        match event {
            Event::Read(input, reading) => {
                if reading.ideal != self.reading.ideal {
                    self.atlas = Atlas::default();
                }
                (self.input, self.reading) = (*input, Rc::new(*reading));
            }
            Event::Figure(update) => self.draw(update),
            Event::Visit(stage) => {
                self.stages.truncate(self.stages.partition_point(|it| it.visit < stage.visit));
                self.remarks.retain(|(visit, _)| *visit < stage.visit);
                if stage.changed || stage.visit == 0 {
                    self.stages.push(*stage);
                } else {
                    self.remarks.extend(stage.note.map(|note| (stage.visit, note)));
                }
            }
            Event::Element(polynomial) => self.result.push(polynomial.into()),
            Event::Ended(ending) => self.ending = Some(*ending),
            _ => {}
        }
    }
}
