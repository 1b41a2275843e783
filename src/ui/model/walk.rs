//! What the page keeps of a walk's events.

use crate::fan::Cut;
use crate::figure::{Atlas, Update};
use crate::ui::jobs::Collect;
use crate::walk::Algorithm;
use crate::worker::{Ending, Event, Input, Reading, Request, Stage};
use std::ops::Deref;
use std::rc::Rc;
use yew::AttrValue;

/// A printed basis. It may be megabytes, so it is shared, and equal only to its own clones.
#[derive(Clone, Default)]
pub struct Polynomials(Rc<Vec<AttrValue>>);

impl Polynomials {
    pub fn push(&mut self, polynomial: String) {
        Rc::make_mut(&mut self.0).push(polynomial.into());
    }
}

impl PartialEq for Polynomials {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Polynomials {
    type Target = [AttrValue];

    fn deref(&self) -> &[AttrValue] {
        &self.0
    }
}

#[derive(Default)]
pub struct Walk {
    /// The problem that all this belongs to. While the editor has a mistake, it is an earlier one.
    pub input: Input,
    pub reading: Rc<Reading>,
    pub atlas: Atlas,
    /// The plane that the atlas is cut with.
    pub cut: Cut,
    /// `stages[k]` is the basis after k changes.
    pub stages: Vec<Stage>,
    /// The bases that came with the stages.
    bases: Vec<Option<Polynomials>>,
    /// Remarks of the conversions that changed nothing, by their visit.
    pub remarks: Vec<(usize, String)>,
    pub result: Polynomials,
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

    /// The exponents of a printed monomial.
    pub fn exponents(&self, monomial: &str) -> Vec<u32> {
        let mut exponents = vec![0; self.names().len()];
        for power in monomial.split('*') {
            let (name, exponent) = power.split_once('^').unwrap_or((power, "1"));
            if let Some(index) = self.names().iter().position(|known| known == name) {
                exponents[index] = exponent.parse().unwrap_or(0);
            }
        }
        exponents
    }

    /// The letter for the position on the path, which no variable may share.
    pub fn clock(&self) -> &'static str {
        let is_free = |letter: &&str| !self.names().iter().any(|name| name == letter);
        ["t", "s", "u"].into_iter().find(is_free).unwrap_or("θ")
    }

    /// The basis after `step` changes, if the walk has sent it.
    pub fn basis(&self, step: usize) -> Option<Polynomials> {
        let sent = self.bases.get(step)?.clone();
        sent.or_else(|| self.is_result(step).then(|| self.result.clone()))
    }

    /// The request that draws this walk in another plane, if that can do without walking again.
    pub fn slice(&self, cut: &Cut, patient: bool) -> Option<Request> {
        let stops = &self.atlas.route.stops;
        let can_be_cut = *cut == self.cut || stops.iter().all(|stop| stop.bounds.is_some());
        let (input, cut) = (self.input.clone(), cut.clone());
        (self.ending.is_some() && can_be_cut).then(|| Request::Slice {
            input,
            cut,
            stops: stops[..].into(),
            patient,
        })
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
                // A search that goes on in the same plane finds its first cones again.
                let continues = same_plane && self.ending.is_some();
                self.atlas.apply(Update::Frame(frame, algorithm));
                if self.inherited || continues {
                    (self.atlas.tiles, self.atlas.complete) = (tiles, self.inherited);
                }
            }
            Update::Tiles(_) if self.inherited => {}
            update => self.atlas.apply(update),
        }
    }
}

impl Collect for Walk {
    /// A walk clears this when it is read. A slice keeps all but the picture.
    fn restart(&mut self) {}

    fn collect(&mut self, event: Event) {
        match event {
            Event::Read(input, reading) => {
                let same_fan = reading.ideal == self.reading.ideal;
                let mut atlas =
                    if same_fan { std::mem::take(&mut self.atlas) } else { Atlas::default() };
                atlas.route.stops.clear();
                *self =
                    Self { input: *input, reading: Rc::new(*reading), atlas, ..Self::default() };
            }
            Event::Cut(cut) => self.cut = cut,
            Event::Figure(update) => self.draw(update),
            Event::Visit(mut stage) => {
                self.stages.truncate(self.stages.partition_point(|it| it.visit < stage.visit));
                self.bases.truncate(self.stages.len());
                self.remarks.retain(|(visit, _)| *visit < stage.visit);
                if stage.changed || stage.visit == 0 {
                    let shared =
                        |basis: Vec<String>| basis.into_iter().map(AttrValue::from).collect();
                    self.bases.push(stage.basis.take().map(|it| Polynomials(Rc::new(shared(it)))));
                    self.stages.push(*stage);
                } else {
                    self.remarks.extend(stage.note.map(|note| (stage.visit, note)));
                }
            }
            Event::Element(polynomial) => self.result.push(polynomial),
            Event::Ended(ending) => self.ending = Some(*ending),
            _ => {}
        }
    }
}
