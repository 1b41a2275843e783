//! Two questions about the step ahead: which wall, and which leading terms beyond it.

use super::basis::{Cone, is_lit, lead_of};
use super::walls::{is_next, lighting, relation, relation_text, why_next};
use crate::algebra::CompactSort;
use crate::ui::math::{ideal, math, prose, spoken};
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::ui::widgets::Icon;
use crate::worker::Inequality;
use yew::prelude::*;

const MOST_CHOICES: usize = 24;

/// Records a guess at the wall after `step`. An empty normal is the guess that there is none.
pub fn guess(step: usize, normal: &[i64]) -> Action {
    let normal = Vec::from_iter(normal.iter().map(i64::to_string));
    Action::Key("guess", format!("{step}:{}", normal.join(",")))
}

fn guessed(page: &Page) -> Option<Vec<i64>> {
    let normal = page.state.key("guess").strip_prefix(&format!("{}:", page.step()))?;
    Some(normal.split(',').filter_map(|entry| entry.parse().ok()).collect())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub cone: Cone,
}

fn verdict(right: bool, otherwise: Html) -> Html {
    html! {
        <p role="status">
            if right { <strong class="good">{ "Right." }</strong> } else {
                <strong>{ "Not quite. " }</strong>{ otherwise }
            }
        </p>
    }
}

#[component]
pub fn Predict(Props { page, cone }: &Props) -> Html {
    let Some(walls) = cone.walls.as_ref().filter(|_| !cone.stale) else { return html!() };
    let (walk, step) = (page.walk.data(), page.step());
    let choice = |wall: &Inequality| {
        let normal = wall.normal.clone();
        html! {
            <button onclick={page.on(move |_| guess(step, &normal))}
                aria-label={spoken(&relation_text(&wall.normal, walk.names(), "="))}
                onpointerenter={lighting(page, Some(&wall.normal))} onpointerleave={lighting(page, None)}
                onfocus={lighting(page, Some(&wall.normal))} onblur={lighting(page, None)}>
                { relation(&wall.normal, walk.names(), "=") }
            </button>
        }
    };
    let at_end = step == page.last_step();
    let answer = guessed(page).map(|guess| {
        let hit = walls.iter().any(|wall| is_lit(wall, Some(&guess)) && is_next(page, wall));
        let right = hit || guess.is_empty() && at_end;
        html! {
            <>
                { verdict(right, html!("Here is why.")) }
                { why_next(page, cone) }
                if !at_end { <Leads page={page.clone()} cone={cone.clone()} /> }
            </>
        }
    });
    html! {
        <div class="card stack predict">
            <h3>{ "Predict: which wall comes next?" }</h3>
            if let Some(answer) = answer { { answer } } else {
                <p class="muted">{ "Choose one here, or click it in the picture." }</p>
                <div class="row">
                    { walls.iter().filter(|wall| wall.facet).take(MOST_CHOICES).map(choice).collect::<Html>() }
                    <button onclick={page.on(move |_| guess(step, &[]))}>
                        <span>{ prose("None: $τ$ is in this cone") }</span>
                    </button>
                </div>
            }
        </div>
    }
}

#[component]
fn Leads(Props { page, cone }: &Props) -> Html {
    let (picked, checked) = (use_state(Vec::<String>::new), use_state(|| false));
    let (walk, step) = (page.walk.data(), page.step());
    let answer = walk.monomials(walk.leads(step + 1));
    let leads = cone.basis.iter().flatten().map(|element| lead_of(element).to_owned());
    let rivals = cone.walls.iter().flat_map(|walls| walls.iter()).filter(|wall| wall.facet);
    let rivals = rivals.flat_map(|wall| &wall.causes).map(|cause| cause.monomial.clone());
    let mut choices = Vec::from_iter(answer.iter().cloned().chain(leads).chain(rivals));
    choices.compact_sort_by(Ord::cmp);
    choices.dedup();
    let choice = |monomial: &String| {
        let mut next = (*picked).clone();
        let pressed = picked.contains(monomial);
        if pressed {
            next.retain(|other| other != monomial)
        } else {
            next.push(monomial.clone())
        }
        let picked = picked.setter();
        html! {
            <button aria-label={spoken(monomial)} aria-pressed={pressed.to_string()}
                onclick={move |_| picked.set(next.clone())}>
                { math(monomial) }
            </button>
        }
    };
    let check = checked.setter();
    let onward = html! {
        <p><button class="primary" onclick={page.on_go(step + 1)}>
            { "Cross the wall" }{ Icon::FORWARD.html() }
        </button></p>
    };
    if choices.len() > MOST_CHOICES {
        return onward;
    }
    html! {
        <>
            <h3>{ "Which terms lead beyond it?" }</h3>
            if *checked {
                { verdict(picked.len() == answer.len() && answer.iter().all(|lead| picked.contains(lead)),
                    html!(<>{ "The initial ideal becomes " }{ ideal(&answer) }</>)) }
                { onward }
            } else {
                <div class="row">{ choices.iter().map(choice).collect::<Html>() }</div>
                <p><button class="primary" onclick={move |_| check.set(true)}>{ "Check" }</button></p>
            }
        </>
    }
}
