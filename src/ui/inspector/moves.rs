//! The first three moves of a crossing. The fourth gives the new basis, which is always shown.

use crate::ui::jobs::{Collect, Job, JobStatus, use_job};
use crate::ui::math::{Mark, Polynomial, PolynomialList, monomial_of, prose, terms};
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::ui::widgets::Fold;
use crate::worker::{Event, Move, Request};
use yew::prelude::*;

/// Up to this many terms, a step opens with all its moves in sight.
const FEW_TERMS: usize = 16;
/// Ties are lit among this many terms of an initial form.
const MOST_LIT: usize = 200;

#[derive(Default)]
struct Lists([Vec<AttrValue>; 4]);

impl Collect for Lists {
    fn collect(&mut self, event: Event) {
        if let Event::Move(list, polynomial) = event {
            self.0[list as usize].push(polynomial.into());
        }
    }
}

pub fn move_title(number: usize, title: Html) -> Html {
    html!(<><span class="ordinal">{ number }</span><span>{ title }</span></>)
}

/// `whole`, with the terms lit that it shares with the matching element of `forms`.
fn with_ties(whole: &[AttrValue], forms: &[AttrValue]) -> Html {
    let (items, forms) = (whole.to_vec(), forms.to_vec());
    let whole = items.clone();
    let row = Callback::from(move |index: usize| {
        let tie = |term| Mark { monomial: monomial_of(term).into(), class: "tie" };
        let ties = forms.get(index).into_iter().flat_map(|form| terms(form).take(MOST_LIT));
        let marks = Vec::from_iter(ties.map(tie));
        html!(<Polynomial text={whole[index].clone()} marked=true {marks} />)
    });
    html!(<PolynomialList {items} {row} />)
}

#[component]
pub fn Moves(page: &Page) -> Html {
    let (walk, step) = (page.walk.data(), page.step());
    let stage = walk.stages.get(step);
    let few = stage.is_some_and(|stage| stage.terms <= FEW_TERMS) && !page.state.view.present;
    // The link's `move` key lists the moves that are open, and is 0 for none.
    let open = match page.state.key("move") {
        "" if few => "123",
        chosen => chosen,
    };
    let wanted = open.contains(['1', '2', '3']) && !page.state.dragging;
    let job: Job<Lists> = use_job(stage.filter(|_| wanted).map(|stage| Request::Moves {
        input: walk.input.clone(),
        visit: stage.visit,
        crossing: stage.crossing.clone(),
    }));
    let lists = job.data();
    let list = |list: Move| &lists.0[list as usize];
    let section = |number: usize, title: &str, explanation: &str, body: &dyn Fn() -> Html| {
        let digit = number.to_string();
        let is_open = open.contains(&digit);
        let next = match (is_open, open.replace(['0'], "").replace(&digit, "")) {
            (true, rest) if rest.is_empty() => "0".to_owned(),
            (true, rest) => rest,
            (false, rest) => rest + &digit,
        };
        html! {
            <Fold class={classes!("move", (number < 3).then_some("short"))} title={move_title(number, title.into())} open={is_open}
                ontoggle={page.on(move |()| Action::Key("move", next.clone()))}>
                if is_open {
                    <p class="muted">{ prose(explanation) }</p>
                    <div class={classes!((!job.fresh).then_some("stale"))}>
                        if !list(Move::Lifted).is_empty() { { body() } }
                    </div>
                }
            </Fold>
        }
    };
    let (forms, converted) = (list(Move::Forms), list(Move::Converted));
    html! {
        <>
            { section(1, "Initial forms", "Keep each polynomial's heaviest terms.",
                &|| with_ties(list(Move::Before), forms)) }
            { section(2, "Their new basis", "Convert just those, to the order beyond.",
                &|| with_ties(converted, converted)) }
            { section(3, "Lift", "Add lighter terms, to get back into the ideal.",
                &|| with_ties(list(Move::Lifted), converted)) }
            <JobStatus control={job.control.clone()} doing="Replaying this crossing" />
        </>
    }
}
