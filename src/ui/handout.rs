//! What the printer gets: the problem, the figure and every step, without the controls.

use super::browser::{print, use_listener};
use super::drawing::drawing;
use super::editor::{generators, ring};
use super::jobs::{Collect, Job, use_job};
use super::math::{Unfolded, WorkedMove, ideal, identity, relation, vector};
use super::model::Page;
use crate::figure::{self, View};
use crate::walk::{Symbol, WorkedLine, Working};
use crate::worker::{Event, Request};
use std::rc::Rc;
use yew::prelude::*;

const MOST_STEPS: usize = 100;

/// Each working with its visit.
#[derive(Default)]
struct Workings(Vec<(usize, Rc<Working<String>>)>);

impl Collect for Workings {
    fn collect(&mut self, event: Event) {
        if let Event::Working(visit, working) = event {
            self.0.push((visit, working.into()));
        }
    }
}

/// It exists only while the page is being printed. The page's own Print button has the workings
/// computed first, for which the browser's command leaves no time.
#[component]
pub fn Handout(page: &Page) -> Html {
    let on_paper = use_state_eq(|| false);
    let input = page.input().filter(|_| page.state.printing);
    let job: Job<Workings> = use_job(input.map(Request::Workings));
    let is_ready = page.state.printing && !job.is_running();
    use_effect_with(is_ready, |&is_ready| is_ready.then(print).unwrap_or_default());
    let setter = on_paper.setter();
    use_listener("beforeprint", move |_: web_sys::Event| setter.set(true));
    let (setter, printer) = (on_paper.setter(), page.clone());
    use_listener("afterprint", move |_: web_sys::Event| {
        setter.set(false);
        printer.change(|state| state.printing = false);
    });
    let workings = job.data();
    let workings = if is_ready && job.fresh { &workings.0[..] } else { &[] };
    html!(if *on_paper || is_ready { <article class="handout">{ sheets(page, workings) }</article> })
}

fn sheets(page: &Page, workings: &[(usize, Rc<Working<String>>)]) -> Html {
    let walk = page.walk.data();
    let view =
        View { size: [640.0, 480.0], hovered: None, wall: None, present: false, ..page.view() };
    let shown = if view.hide_ahead { view.step + 1 } else { walk.stages.len() };
    let element = |(index, g): (usize, &AttrValue)| {
        let value = g.to_string();
        identity(&WorkedLine { symbol: Symbol::Old(index), sum: Vec::new(), value }, Vec::new())
    };
    let step = |step: usize| {
        let stage = &walk.stages[step];
        let working = workings.iter().find(|(visit, _)| *visit == stage.visit);
        let moves = working.into_iter().flat_map(|(_, working)| {
            (2..=4).map(|number| html!(<WorkedMove working={working.clone()} {number} reading={walk.reading.clone()} />))
        });
        html! {
            <section class="stack">
                <h3>{ if step == 0 { "Start".into() } else { format!("Step {step}") } }</h3>
                <p>
                    if let Some(weight) = &stage.crossing.weight { { "At " }{ vector(weight) }{ ". " } }
                    if let Some(normal) = &stage.crossing.facet {
                        { "The wall is " }{ relation(normal, walk.names(), "=") }{ "." }
                    } else if stage.crossing.weight.is_some() {
                        { "Several walls meet here." }
                    }
                </p>
                { moves.collect::<Html>() }
                if let Some(basis) = walk.basis(step) {
                    <div><p>{ "The marked basis:" }</p>{ basis.iter().enumerate().map(element).collect::<Html>() }</div>
                } else {
                    <p>{ "Initial ideal " }{ ideal(&walk.monomials(walk.leads(step))) }</p>
                    if !page.is_proved(step) { <p>{ "This step is not proved." }</p> }
                }
            </section>
        }
    };
    html! {
        <ContextProvider<Unfolded> context={Unfolded}>
            <h2>{ "A Gröbner walk" }</h2>
            <p>{ generators(&walk.reading, usize::MAX) }{ ring(&walk.reading) }</p>
            <p>{ "From " }<code>{ &walk.reading.from }</code>{ " to " }<code>{ &walk.reading.to }</code></p>
            { drawing(&figure::scene(&walk.atlas, &[], &view)) }
            <div class="handout-steps">{ (0..shown.min(MOST_STEPS)).map(step).collect::<Html>() }</div>
            if shown > MOST_STEPS { <p>{ format!("{} further steps are left out.", shown - MOST_STEPS) }</p> }
        </ContextProvider<Unfolded>>
    }
}
