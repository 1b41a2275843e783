//! A job's progress with its Stop button, or how it ended.

use super::runner::{Control, Status};
use crate::ui::browser::Timeout;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub control: Control,
    /// What is being done, until the job reports progress of its own.
    #[prop_or("Computing".into())]
    pub doing: AttrValue,
}

/// Shows nothing once the job is done. The style sheet also hides the first moments of a run.
#[component]
pub fn JobStatus(Props { control, doing }: &Props) -> Html {
    let restart = control.restart.reform(|_| ());
    match &control.status {
        Status::Idle | Status::Done => html!(),
        Status::Running => html! {
            <p class="job running">
                <span class="spinner" aria-hidden="true" />
                <span>{ if control.progress.is_empty() { doing } else { &control.progress } }</span>
                <Stopwatch />
                <button onclick={control.stop.reform(|_| ())}>{ "Stop" }</button>
            </p>
        },
        Status::Stopped => html! {
            <p class="job" role="status">
                <span>{ "Stopped. What was found is kept." }</span>
                <button onclick={restart}>{ "Run again" }</button>
            </p>
        },
        Status::Failed(failure) => html! {
            <p class="job error" role="alert">
                <span>{ sentence(&failure.message) }</span>
                if failure.passing { <button onclick={restart}>{ "Run again" }</button> }
            </p>
        },
    }
}

#[component]
fn Stopwatch() -> Html {
    let seconds = use_state(|| 0u32);
    let setter = seconds.setter();
    use_effect_with(*seconds, |&seconds| {
        let tick = Timeout::new(1000, move || setter.set(seconds + 1));
        || drop(tick)
    });
    html!(if *seconds > 0 { <span class="muted">{ format!("{} s", *seconds) }</span> })
}

/// The engine words its messages as clauses.
pub fn sentence(clause: &str) -> String {
    let mut sentence = clause.to_owned();
    let word = clause.split(' ').next().unwrap_or_default();
    // A short first word may be a variable, whose case matters.
    if word == "a" || word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        sentence[..1].make_ascii_uppercase();
    }
    if !sentence.ends_with(['.', '?']) {
        sentence.push('.');
    }
    sentence
}
