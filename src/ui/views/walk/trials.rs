//! FGLM, one monomial at a time.

use crate::ui::browser::value_of;
use crate::ui::jobs::{Collect, Job, JobStatus, use_job};
use crate::ui::math::{Polynomial, math, math_list};
use crate::ui::model::Action;
use crate::ui::model::Page;
use crate::ui::widgets::Icon;
use crate::worker::{Event, PrintedTrial, Request};
use yew::prelude::*;

#[derive(Default)]
struct TrialList(Vec<PrintedTrial>);

impl Collect for TrialList {
    fn collect(&mut self, event: Event) {
        if let Event::Trial(trial) = event {
            self.0.push(trial);
        }
    }
}

/// Trials are fetched in runs of this many, since exact normal forms can be very long.
const RUN: usize = 64;

#[component]
pub fn Trials(page: &Page) -> Html {
    let wanted: usize = page.state.key("trial").parse().unwrap_or(1).clamp(1, 1 << 20);
    let most = (wanted / RUN + 1) * RUN;
    let job: Job<TrialList> =
        use_job(Some(Request::Trials { input: page.walk.data().input.clone(), most }));
    let tried = &job.data().0;
    let number = wanted.min(tried.len());
    let show = |number: usize| page.on(move |_| Action::Key("trial", number.to_string()));
    let staircase = tried[..number].iter().filter(|trial| trial.element.is_none());
    let staircase = Vec::from_iter(staircase.map(|trial| &trial.monomial));
    let more = if tried.len() == most || job.is_running() { " or more" } else { "" };
    html! {
        <div class="card stack trials">
            if let Some(trial) = tried[..number].last() {
                <div class="heading">
                    <h3>{ format!("Monomial {number} of {}{more}", tried.len()) }</h3>
                    <span>
                        { Icon::BACK.button("Previous monomial", show(number.max(2) - 1)) }
                        { Icon::FORWARD.button("Next monomial", show(tried.len().min(number + 1))) }
                    </span>
                </div>
                <input type="range" aria-label="Monomial" min="1" max={tried.len().to_string()}
                    value={number.to_string()}
                    oninput={page.on(|event: InputEvent| Action::Key("trial", value_of(&event)))} />
                <dl class="facts">
                    <dt>{ "Tried" }</dt><dd>{ math(&trial.monomial) }</dd>
                    <dt>{ "Normal form" }</dt><dd><Polynomial text={trial.normal_form.clone()} /></dd>
                    <dt>{ "Staircase" }</dt><dd>{ math_list("{", &staircase, "}") }</dd>
                </dl>
                if let Some(element) = &trial.element {
                    <p>{ "It depends on those before, which gives a basis element:" }</p>
                    <Polynomial text={element.clone()} marked=true />
                } else {
                    <p>{ "It is independent of those before, so it joins the staircase." }</p>
                }
            }
            <JobStatus control={job.control.clone()} doing="Replaying FGLM" />
        </div>
    }
}
