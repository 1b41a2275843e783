//! A cone's marked basis, from the walk where that sent it and else from a worker.

use crate::figure::ConeId;
use crate::ui::jobs::{Collect, Control, Job, use_job};
use crate::ui::math::{Mark, Polynomial, PolynomialList, monomial_of, term_count, terms};
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::ui::walk::Walk;
use crate::worker::{Event, Inequality, Place, Request};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Default)]
struct Inspection {
    elements: Vec<AttrValue>,
    walls: Option<Rc<[Inequality]>>,
}

impl Collect for Inspection {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Element(polynomial) => self.elements.push(polynomial.into()),
            Event::Walls(walls) => self.walls = Some(walls.into()),
            _ => {}
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Cone {
    pub basis: Option<Vec<AttrValue>>,
    pub walls: Option<Rc<[Inequality]>>,
    /// Whether `walls` belongs to the cone that was shown before. They stay for a moment, so that
    /// the panel does not jump.
    pub stale: bool,
    /// Whether the proved basis has other terms than those on which the primes agreed.
    pub refuted: bool,
    pub control: Control,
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

/// The basis after `step` changes, if the walk has sent it.
pub fn known_basis(walk: &Walk, step: usize) -> Option<Vec<AttrValue>> {
    match &walk.stages.get(step)?.basis {
        Some(basis) => Some(basis.iter().cloned().map(AttrValue::from).collect()),
        None => walk.is_result(step).then(|| walk.result.clone()),
    }
}

/// The walls of a small basis are always fetched, and those of a large one when `walls` is set.
#[hook]
pub fn use_cone(page: &Page, cone: Option<ConeId>, walls: bool) -> Cone {
    let walk = page.walk.data();
    let step = step_of(page, cone);
    let known = step.and_then(|step| known_basis(&walk, step));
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
    let complete = job.fresh && (job.is_done() || found.walls.is_some());
    let basis = known.or_else(|| complete.then(|| found.elements.clone()));
    let modular = step.filter(|&step| step < walk.stages.len() && !page.is_proved(step));
    let confirmed = modular.zip(basis.as_ref()).and_then(|(step, basis)| {
        let region = &walk.atlas.route.stops.get(step)?.region;
        let leads = walk.monomials(&region.leads);
        let is_expected = |element: &AttrValue| leads.iter().any(|lead| lead == lead_of(element));
        let terms: usize = basis.iter().map(|element| term_count(element)).sum();
        let same_size = (basis.len(), terms) == (leads.len(), region.terms);
        (same_size && basis.iter().all(is_expected)).then_some(region.id)
    });
    let dispatcher = page.dispatcher.clone();
    use_effect_with(confirmed, move |&cone| {
        cone.into_iter().for_each(|cone| dispatcher.dispatch(Action::Proved(cone)));
    });
    Cone {
        refuted: modular.is_some() && basis.is_some() && confirmed.is_none(),
        basis,
        walls: found.walls.clone().filter(|_| walls),
        stale: !job.fresh,
        control: job.control.clone(),
    }
}

pub fn lead_of(polynomial: &str) -> &str {
    terms(polynomial).next().map_or("1", monomial_of)
}

/// Whether `wall` is the one that is pointed at, from either side.
pub fn is_lit(wall: &Inequality, lit: Option<&Vec<i64>>) -> bool {
    lit.is_some_and(|lit| *lit == wall.normal || lit.iter().map(|e| -e).eq(wall.normal.clone()))
}

/// The basis, with its terms tied to the walls that they cause. What differs from the basis of
/// the cone `before` is labelled.
pub fn marked_basis(page: &Page, cone: &Cone, before: Option<ConeId>) -> Html {
    let Some(items) = cone.basis.clone() else { return html!() };
    let walk = page.walk.data();
    let old_leads = before.and_then(|id| Some(walk.monomials(&walk.atlas.region(id)?.leads)));
    let old_basis = before.and_then(|id| known_basis(&walk, step_of(page, Some(id))?));
    let walls = cone.walls.clone().filter(|_| !cone.stale).unwrap_or_default();
    let eliminated = walk.reading.eliminated.clone();
    let (page, basis) = (page.clone(), items.clone());
    let row = move |index: usize| {
        let text = basis[index].clone();
        let lead = lead_of(&text);
        let mark = |monomial: &str, class| Mark { monomial: monomial.into(), class };
        let lit = walls.iter().filter(|wall| is_lit(wall, page.state.view.wall.as_ref()));
        let causes = lit.flat_map(|wall| &wall.causes).filter(|cause| cause.element == index);
        let mut marks =
            Vec::from_iter(causes.flat_map(|it| [mark(lead, "lit"), mark(&it.monomial, "lit")]));
        let new = old_leads.as_ref().is_some_and(|leads| !leads.iter().any(|old| old == lead));
        let changed = old_basis.as_ref().is_some_and(|old| !old.contains(&text));
        marks.extend(new.then(|| mark(lead, "joined")));
        let (page, walls) = (page.clone(), walls.clone());
        let onpoint = Callback::from(move |monomial: Option<String>| {
            let caused = |wall: &&Inequality| {
                let mut causes = wall.causes.iter().filter(|cause| cause.element == index);
                causes.any(|cause| Some(&cause.monomial) == monomial.as_ref())
            };
            let normal = walls.iter().find(caused).map(|wall| wall.normal.clone());
            page.look(move |view| view.wall = normal);
        });
        let is_eliminated = |word: &str| eliminated.iter().any(|name| name == word);
        let free = !eliminated.is_empty() && !text.split([' ', '*', '^']).any(is_eliminated);
        let label = match () {
            () if free => Some(format!("no {}", eliminated.join(", "))),
            () if new => Some("new".into()),
            () => changed.then(|| "new tail".into()),
        };
        html! {
            <>
                <Polynomial {text} marked=true {marks} {onpoint} />
                if let Some(label) = label { <span class="badge">{ label }</span> }
            </>
        }
    };
    html!(<div class="basis"><PolynomialList {items} row={Callback::from(row)} /></div>)
}
