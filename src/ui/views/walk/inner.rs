//! The walk inside a step of the fractal walk.

use crate::ui::math::{ideal, relation, vector};
use crate::ui::model::Walk;
use crate::ui::widgets::{Disclosure, count};
use crate::worker::Inner;
use yew::prelude::*;

const MOST_STEPS: usize = 100;

pub fn inner_walk(walk: &Walk, steps: &[Inner]) -> Html {
    let line = |step: &Inner| {
        html! {
            <li>
                if let Some(weight) = &step.weight { <div>{ "at " }{ vector(weight) }</div> }
                if let Some(normal) = &step.facet {
                    <div>{ "wall " }{ relation(normal, walk.names(), "=") }</div>
                }
                <div>{ "gives " }{ ideal(&walk.monomials(&step.leads)) }</div>
                { inner_walk(walk, &step.inner) }
            </li>
        }
    };
    let hidden = steps.len().saturating_sub(MOST_STEPS);
    html! {
        if !steps.is_empty() {
            <Disclosure title={format!("The walk one level down: {}", count(steps.len(), "step"))}>
                <ol class="inner">{ steps.iter().take(MOST_STEPS).map(line).collect::<Html>() }</ol>
                if hidden > 0 { <p class="muted">{ format!("and {hidden} more") }</p> }
            </Disclosure>
        }
    }
}
