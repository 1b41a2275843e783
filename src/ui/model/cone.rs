//! A cone's marked basis, from the walk where that sent it and else from a worker.

use super::page::Page;
use super::walk::Polynomials;
use crate::figure::ConeId;
use crate::ui::jobs::{Collect, Control, Job, use_job};
use crate::ui::math::{lead_of, term_count};
use crate::worker::{ConeFacts, Event, Inequality, Place, Request};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Default)]
struct Inspection {
    elements: Polynomials,
    facts: Option<Rc<ConeFacts>>,
}

impl Collect for Inspection {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Element(polynomial) => self.elements.push(polynomial),
            Event::Cone(facts) => self.facts = Some(facts.into()),
            _ => {}
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct OpenCone {
    pub basis: Option<Polynomials>,
    pub facts: Option<Rc<ConeFacts>>,
    /// Whether the proved basis has other terms than those on which the primes agreed.
    pub refuted: bool,
    pub control: Control,
}

impl OpenCone {
    /// Empty until they are known.
    pub fn walls(&self) -> &[Inequality] {
        self.facts.as_ref().map_or(&[], |facts| &facts.walls)
    }
}

/// The step whose cone is `cone`, or with `None` the step that is shown.
fn step_of(page: &Page, cone: Option<ConeId>) -> Option<usize> {
    let Some(cone) = cone else { return Some(page.step()) };
    page.walk.data().atlas.route.stops.iter().position(|stop| stop.region.id == cone)
}

/// Where the worker finds `cone`, or with `None` the cone of the step that is shown.
pub fn place_shown(page: &Page, cone: Option<ConeId>) -> Option<Place> {
    let walk = page.walk.data();
    match step_of(page, cone) {
        Some(step) => Some(Place::Visit(walk.stages.get(step)?.visit)),
        None => Some(Place::Weight(walk.atlas.region(cone?)?.inside.clone())),
    }
}

/// The facts of a small basis's cone are always fetched, and those of a large one when `walls` is set.
#[hook]
pub fn use_cone(page: &Page, cone: Option<ConeId>, walls: bool) -> OpenCone {
    let walk = page.walk.data();
    let step = step_of(page, cone);
    let known = step.and_then(|step| walk.basis(step));
    let small = step.and_then(|step| walk.stages.get(step)).is_some_and(|it| it.is_small());
    let (elements, walls) = (known.is_none(), walls || small);
    let busy = page.state.dragging || page.state.playing && !small;
    let place = place_shown(page, cone).filter(|_| (elements || walls) && !busy);
    let job: Job<Inspection> = use_job(place.map(|place| Request::Inspect {
        input: walk.input.clone(),
        place,
        elements,
        walls,
    }));
    let found = job.data();
    let complete = job.fresh && (job.is_done() || found.facts.is_some());
    let basis = known.or_else(|| complete.then(|| found.elements.clone()));
    let modular =
        step.filter(|&step| elements && step < walk.stages.len() && !page.is_proved(step));
    let confirmed = modular.zip(basis.as_ref()).and_then(|(step, basis)| {
        let region = &walk.atlas.route.stops.get(step)?.region;
        let leads = walk.monomials(&region.leads);
        let is_expected =
            |element: &AttrValue| leads.iter().any(|lead| lead == lead_of(element, walk.names()));
        let terms: usize = basis.iter().map(|element| term_count(element)).sum();
        let same_size = (basis.len(), terms) == (leads.len(), region.terms);
        (same_size && basis.iter().all(is_expected)).then_some(region.id)
    });
    let prover = page.clone();
    use_effect_with(confirmed, move |&cone| prover.change(move |state| state.proved.extend(cone)));
    OpenCone {
        refuted: modular.is_some() && basis.is_some() && confirmed.is_none(),
        basis,
        facts: found.facts.clone().filter(|_| job.fresh),
        control: job.control.clone(),
    }
}

/// Whether `wall` is the one that is pointed at, from either side.
pub fn is_lit(wall: &Inequality, lit: Option<&Vec<i64>>) -> bool {
    lit.is_some_and(|lit| *lit == wall.normal || lit.iter().map(|e| -e).eq(wall.normal.clone()))
}
