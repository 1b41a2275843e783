//! The basis that was asked for, and the walk as a table.

use crate::ui::glossary::term;
use crate::ui::jobs::sentence;
use crate::ui::math::{Polynomial, PolynomialList, relation, vector};
use crate::ui::model::{Action, Page, ProblemForm};
use crate::ui::views::answer::Answered;
use crate::ui::widgets::{CopyButton, count, duration};
use crate::worker::Ending;
use yew::prelude::*;

/// The table shows this many steps around the current one.
const ROWS: usize = 9;

#[component]
pub fn ResultBasis(page: &Page) -> Html {
    let walk = page.walk.data();
    let text = use_memo((walk.reading.clone(), walk.ending.clone()), |(_, ending)| {
        let lines = Vec::from_iter(walk.result.iter().map(AttrValue::as_str));
        ending.is_some().then(|| AttrValue::from(lines.join(",\n")))
    });
    let is_proved = page.proof.confirms(&walk);
    let eliminated = walk.reading.eliminated.join(", ");
    let title = if walk.eliminates() {
        format!("Elimination ideal, without {eliminated}")
    } else {
        "Reduced basis for the target order".to_owned()
    };
    html! {
        <div class="columns">
            if page.form() != ProblemForm::Equations { <Answered page={page.clone()} job={page.built.clone()} /> }
            <div class="stack result">
                <div class="heading">
                    <h2>{ title }</h2>
                    if walk.ending.is_some() && !is_proved { <span class="badge caution">{ term("unproved", "unproved") }</span> }
                    if let Some(text) = (*text).clone() { <CopyButton {text} label="Copy the result" /> }
                </div>
                if let Some(ending) = &walk.ending {
                    <PolynomialList items={walk.result.to_vec()} marked=true />
                    if !ending.assumes.is_empty() {
                        <p class="assumes">
                            { "This holds wherever " }{ assumed(&ending.assumes) }
                            <button class="link" onclick={page.on(|_| Action::Key("tab", "cases".into()))}>{ "See all cases" }</button>
                        </p>
                    }
                    <p class="muted">{ account(ending, walk.result.len(), is_proved) }</p>
                } else if page.walk.is_running() {
                    <p class="muted">{ "The walk is still under way." }</p>
                } else {
                    <p class="muted">{ "The walk did not reach its target." }</p>
                }
            </div>
            if walk.stages.len() > 1 { <div class="scroll">{ steps(page) }</div> }
        </div>
    }
}

fn assumed(factors: &[String]) -> Html {
    let factor = |(index, text): (usize, &String)| {
        let close = if index + 1 < factors.len() { " ≠ 0," } else { " ≠ 0" };
        html!(<><Polynomial text={text.clone()} {close} />{ " " }</>)
    };
    factors.iter().enumerate().map(factor).collect()
}

fn account(ending: &Ending, size: usize, is_proved: bool) -> String {
    let proof = match ending.primes {
        _ if !is_proved => "modulo primes that agree, and not yet proved".into(),
        0 if ending.doubt.is_none() => "in exact arithmetic".into(),
        0 => "modulo primes, and then proved".into(),
        primes => format!("from {}, and then proved", count(primes, "prime")),
    };
    let (method, time) = (ending.algorithm.name(), duration(ending.seconds));
    let reason = ending.reason.as_deref().map(sentence).unwrap_or_default();
    format!(
        "{}, found by the {method} algorithm {proof} ({time}). {reason}",
        count(size, "polynomial")
    )
}

fn steps(page: &Page) -> Html {
    let (walk, current) = (page.walk.data(), page.moment.step);
    let first = current.saturating_sub(ROWS / 2).min(walk.stages.len().saturating_sub(ROWS));
    let row = |step: usize| {
        let stage = &walk.stages[step];
        let weight =
            if step == 0 { Some(&walk.reading.sigma) } else { stage.crossing.weight.as_ref() };
        let title = if step == 0 { "Start".into() } else { format!("Step {step}") };
        html! {
            <tr aria-current={(step == current).then_some("step")}>
                <th scope="row">
                    <button class="link" onclick={page.on_go(step)}>{ title }</button>
                    if !page.is_proved(step) { <small class="caution">{ "unproved" }</small> }
                </th>
                <td>{ weight.map(|weight| vector(weight)) }</td>
                <td>
                    if let Some(normal) = &stage.crossing.facet { { relation(normal, walk.names(), "=") } }
                    else if stage.crossing.weight.is_some() { <span class="muted">{ "several" }</span> }
                </td>
                <td class="number">{ stage.size }</td>
                <td class="number">{ stage.terms }</td>
            </tr>
        }
    };
    html! {
        <table class="steps" aria-label="The steps of the walk">
            <thead><tr>
                <th>{ count(page.last_step(), "change") }</th><th>{ "Weight" }</th><th>{ "Wall" }</th>
                <th class="number">{ "Basis" }</th><th class="number">{ "Terms" }</th>
            </tr></thead>
            <tbody>{ (first..walk.stages.len()).take(ROWS).map(row).collect::<Html>() }</tbody>
        </table>
    }
}
