//! The tropical variety's jobs. They run at the root, since the stage and the views both show them.

use super::answers::Blocks;
use super::state::State;
use super::walk::Walk;
use crate::figure::Weight;
use crate::ui::jobs::{Collect, Job, use_job};
use crate::worker::{Ask, Event, Request, TropicalAsk};
use std::rc::Rc;
use yew::prelude::*;

/// The faces of the main picture that belong to the variety.
#[derive(Default)]
pub struct LitFaces(pub Rc<Vec<Vec<Weight>>>);

impl Collect for LitFaces {
    fn collect(&mut self, event: Event) {
        if let Event::Face(corners) = event {
            Rc::make_mut(&mut self.0).push(corners);
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Tropics {
    pub variety: Job<Blocks>,
    pub faces: Job<LitFaces>,
}

impl Tropics {
    /// While a newer one is on its way the last one stays, but never beside an error.
    pub fn sketch(&self) -> Option<Rc<str>> {
        let is_shown = self.variety.fresh || self.variety.is_running();
        if is_shown { self.variety.data().1.clone() } else { None }
    }
}

impl State {
    pub fn is_tropical(&self) -> bool {
        self.key("tab") == "tropical"
    }

    /// Whether the variety is lit in the main picture. In its own section it is, until switched off.
    pub fn lights_variety(&self) -> bool {
        if self.key("tropical").is_empty() { self.is_tropical() } else { self.is_on("tropical") }
    }

    /// The piece of the variety's picture that is pointed at, or else the chosen one.
    pub fn piece(&self) -> Option<usize> {
        self.pointed_piece.or(self.key("piece").parse().ok())
    }

    /// The weight of the main picture that is pointed at, or else the chosen one.
    pub fn pointed_weight(&self) -> Option<&Vec<i64>> {
        self.probe.as_ref().or(self.view.point.as_ref())
    }

    /// A name that came with an earlier ideal names nothing.
    pub fn valuation(&self, walk: &Walk) -> String {
        walk.names().iter().find(|name| *name == self.key("valuation")).cloned().unwrap_or_default()
    }
}

pub fn tropical_request(ask: TropicalAsk) -> Request {
    Request::Ask(Ask::Tropical(ask))
}

#[hook]
pub fn use_tropics(state: &State, walk: &Job<Walk>) -> Tropics {
    let (data, is_settled) = (walk.data(), !walk.is_running() && !state.dragging);
    let variety = (state.is_tropical() && !data.names().is_empty()).then(|| {
        // The variety does not depend on the orders, so changing them does not start it again.
        let mut input = data.input.clone();
        (input.source.from, input.source.to) = Default::default();
        TropicalAsk::Variety(input, state.valuation(&data), state.is_on("min"))
    });
    let variety: Job<Blocks> = use_job(variety.map(tropical_request));
    let tiles = data.atlas.tiles.len();
    let is_covered = state.is_on("large") && variety.fresh && variety.data().1.is_some();
    let faces = (state.lights_variety() && is_settled && tiles > 0 && !is_covered)
        .then(|| TropicalAsk::Walls(data.input.clone(), data.cut.clone(), tiles));
    Tropics { variety, faces: use_job(faces.map(tropical_request)) }
}
