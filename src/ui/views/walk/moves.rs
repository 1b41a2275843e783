//! A crossing, one move at a time.

use super::inner::inner_walk;
use super::trials::Trials;
use super::walls::{next_wall_fold, remarks};
use crate::ui::board::Weighing;
use crate::ui::glossary::term;
use crate::ui::jobs::{Collect, Job, JobStatus, use_job};
use crate::ui::math::{
    PolynomialList, WorkedMove, ideal, identity, math_list, prose, relation, vector,
};
use crate::ui::model::{OpenCone, Page, Phase, Position, Prop, Timeline};
use crate::ui::widgets::{Icon, fact};
use crate::walk::{Algorithm, Symbol, WorkedLine, Working};
use crate::worker::{Event, Move, Request};
use std::rc::Rc;
use yew::prelude::*;

const TITLES: [&str; 4] = ["Initial forms", "Their basis", "Lift", "Reduce"];

#[derive(Default)]
struct ReplayedStep {
    working: Option<Rc<Working<String>>>,
    /// In place of a working that is too long, by `Move`.
    lists: [Vec<AttrValue>; 2],
}

impl Collect for ReplayedStep {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Working(_, working) => self.working = Some(working.into()),
            Event::Move(list, polynomial) => self.lists[list as usize].push(polynomial.into()),
            _ => {}
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub cone: OpenCone,
    pub weighing: Weighing,
}

#[component]
pub fn Moves(Props { page, cone, weighing }: &Props) -> Html {
    let (walk, step, phase) = (page.walk.data(), page.moment.step, page.moment.phase);
    let (stage, jumps) = (walk.stages.get(step), Timeline::new(&walk).jumps);
    // Replaying a large crossing takes as long as the walk to it, so that waits to be asked for.
    let is_asked = page.moment.is_crossing() && phase != Phase::Forms;
    let is_busy = page.state.dragging || (page.state.playing && walk.stages.len() > 20);
    let wanted = stage.filter(|stage| !jumps && !is_busy && (is_asked || stage.is_small()));
    let job: Job<ReplayedStep> = use_job(wanted.map(|stage| Request::Working {
        input: walk.input.clone(),
        visit: stage.visit,
        crossing: stage.crossing.clone(),
    }));
    let replay = job.data();
    let body = match (phase, &replay.working) {
        _ if jumps => direct(page),
        (Phase::Forms, _) => forms(weighing),
        (Phase::Reduce, None) => {
            html!(<p>{ "Dividing each lift's tail by the others gives the basis above." }</p>)
        }
        _ if !job.fresh => html!(),
        (_, Some(working)) => {
            html!(<WorkedMove key={step} working={working.clone()} number={phase as usize} reading={page.walk.data().reading.clone()} />)
        }
        (_, None) => {
            let list = if phase == Phase::Lift { Move::Lifted } else { Move::Converted };
            let reason = if walk.reading.has_letters {
                "The working is written out once every parameter has a rational value."
            } else {
                "The working is too long to read."
            };
            html! {
                <>
                    <p class="muted">{ reason }{ " This is what it gives:" }</p>
                    <PolynomialList items={replay.lists[list as usize].clone()} marked=true />
                </>
            }
        }
    };
    html! {
        <>
            if !jumps { { stepper(page) } }
            <div class="working stack" data-move={(phase as usize).to_string()}>{ body }</div>
            if phase != Phase::Forms { <JobStatus control={job.control.clone()} doing="Working this out" /> }
            if page.shows(Prop::Tools) { { footer(page) } }
            if phase == Phase::Reduce && !page.state.is_on("predict") { { next_wall_fold(page, cone) } }
        </>
    }
}

fn stepper(page: &Page) -> Html {
    let step = page.moment.step;
    let button = |(&phase, title): (&Phase, &str)| {
        let position = Position { phase: Some(phase), ..Position::step(step) };
        html! {
            <button aria-current={(phase == page.moment.phase).then_some("step")}
                onclick={page.on_click(move |page| page.go(position.clone()))}>
                <span class="ordinal">{ phase as usize }</span>{ title }
            </button>
        }
    };
    let buttons = Phase::ALL[1..].iter().zip(TITLES).map(button);
    html!(<div class="stepper" role="group" aria-label="Moves">{ buttons.collect::<Html>() }</div>)
}

fn forms(weighing: &Weighing) -> Html {
    let lines = weighing.rows.iter().map(|row| {
        let value = row.form(|term| term.ties);
        identity(
            &WorkedLine { symbol: Symbol::Form(row.index), sum: Vec::new(), value },
            Vec::new(),
        )
    });
    html! {
        <>
            <p>
                { "Keep each polynomial's heaviest terms, its " }{ term("initial form", "initial form") }
                { ", and drop the lighter ones." }
            </p>
            <div class="paragraph">{ lines.collect::<Html>() }</div>
        </>
    }
}

fn direct(page: &Page) -> Html {
    if page.walk.data().algorithm() != Algorithm::Fglm {
        return html!(<p>{ prose("This method crosses no wall: it computes the basis for $τ$ in one go.") }</p>);
    }
    html! {
        <>
            <p>
                { "FGLM crosses no wall. It tries monomials from the smallest up, in the target order, \
                   and looks for linear relations among their normal forms." }
            </p>
            <Trials ..page.clone() />
        </>
    }
}

/// The way on, and the facts of the crossing.
fn footer(page: &Page) -> Html {
    let (walk, step, phase) = (page.walk.data(), page.moment.step, page.moment.phase);
    // On a busy page, a newer walk may have arrived since the moment was chosen.
    let Some(stage) = walk.stages.get(step) else { return html!() };
    let timeline = Timeline::new(&walk);
    let gone = walk.leads(step - 1).iter().filter(|lead| !walk.leads(step).contains(lead));
    let gone = Vec::from_iter(gone.map(|lead| walk.monomial(lead)));
    html! {
        <>
            if timeline.next(&page.moment, false) != *page.moment {
                <p><button class="primary" onclick={page.on_click(|page| page.stride(true, false))}>
                    { TITLES.get(phase as usize).copied().unwrap_or("Walk on") }{ Icon::FORWARD.html() }
                </button></p>
            }
            { remarks(page) }
            <dl class="facts">
                if let Some(weight) = &stage.crossing.weight { { fact(term("weight", "Weight, scaled"), vector(weight)) } }
                if let Some(normal) = &stage.crossing.facet {
                    { fact(term("wall", "Wall"), relation(normal, walk.names(), "=")) }
                } else if !timeline.jumps {
                    { fact(term("wall", "Wall"), html!("several meet here")) }
                }
                if phase == Phase::Reduce {
                    { fact(term("initial ideal", "Initial ideal"), ideal(&walk.monomials(walk.leads(step)))) }
                    if !gone.is_empty() { { fact("Marks that left", math_list("", &gone, "")) } }
                }
            </dl>
            { inner_walk(&walk, &stage.inner) }
        </>
    }
}
