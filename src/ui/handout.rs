//! What the printer gets: the problem, the figure and every step, without the controls.

use super::browser::{Listener, window};
use super::drawing::drawing;
use super::inspector::{known_basis, relation, vector};
use super::math::{Polynomial, ideal};
use super::page::Page;
use crate::figure::{self, View};
use yew::prelude::*;

const MOST_STEPS: usize = 100;

/// It exists only while the page is being printed.
#[component]
pub fn Handout(page: &Page) -> Html {
    let printing = use_state_eq(|| false);
    let setter = printing.setter();
    use_effect_with((), move |()| {
        let listeners = [("beforeprint", true), ("afterprint", false)].map(|(name, printing)| {
            let setter = setter.clone();
            Listener::new(&window(), name, move |_: Event| setter.set(printing))
        });
        move || drop(listeners)
    });
    html!(if *printing { <article class="handout">{ sheets(page) }</article> })
}

fn list<T: AsRef<str>>(polynomials: &[T], marked: bool) -> Html {
    let line = |text: &T| html!(<li><Polynomial text={text.as_ref().to_owned()} {marked} whole=true /></li>);
    html!(<ul class="polynomials">{ polynomials.iter().map(line).collect::<Html>() }</ul>)
}

fn sheets(page: &Page) -> Html {
    let walk = page.walk.data();
    let view =
        View { size: [640.0, 480.0], hovered: None, wall: None, present: false, ..page.view() };
    let shown = if view.hide_ahead { view.step + 1 } else { walk.stages.len() };
    let step = |step: usize| {
        let crossing = &walk.stages[step].crossing;
        html! {
            <section>
                <h3>{ if step == 0 { "Start".into() } else { format!("Step {step}") } }</h3>
                <p>
                    if let Some(weight) = &crossing.weight { { "At " }{ vector(weight) } }
                    if let Some(normal) = &crossing.facet {
                        { "through the wall " }{ relation(normal, walk.names(), "=") }
                    }
                </p>
                if let Some(basis) = known_basis(&walk, step) { { list(&basis, true) } } else {
                    <p>{ "Initial ideal " }{ ideal(&walk.monomials(walk.leads(step))) }</p>
                    if !page.is_proved(step) { <p>{ "This step is not proved." }</p> }
                }
            </section>
        }
    };
    html! {
        <>
            <h2>{ "A Gröbner walk" }</h2>
            { list(&walk.reading.generators, false) }
            <p>{ "From " }<code>{ &walk.reading.from }</code>{ " to " }<code>{ &walk.reading.to }</code></p>
            { drawing(&figure::scene(&walk.atlas, &[], &view)) }
            <div class="handout-steps">{ (0..shown.min(MOST_STEPS)).map(step).collect::<Html>() }</div>
            if shown > MOST_STEPS { <p>{ format!("{} further steps are left out.", shown - MOST_STEPS) }</p> }
        </>
    }
}
