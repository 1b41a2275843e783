//! Two questions about the step ahead: which wall, and which marks beyond it.

use super::walls::{is_next, terms_of, why_next};
use crate::algebra::CompactSort;
use crate::algebra::monomial::divides;
use crate::text::print::join;
use crate::ui::math::{PolynomialList, lead_of, math, prose, relation, relation_text, spoken};
use crate::ui::model::{Omega, OpenCone, Page, Phase, Position, Timeline, Walk, is_lit};
use crate::ui::widgets::{Disclosure, Icon};
use crate::worker::Inequality;
use yew::prelude::*;

const MOST_CHOICES: usize = 24;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub cone: OpenCone,
}

/// Records a guess at the next wall, and lights the true one. An empty normal stands for none.
fn on_guess(page: &Page, normal: &[i64], truth: Option<&Inequality>) -> Callback<MouseEvent> {
    let guess = format!("{}:{}", page.step(), join(normal, ","));
    let truth = truth.map(|wall| wall.normal.clone());
    page.on_click(move |page| {
        let (guess, truth) = (guess.clone(), truth.clone());
        page.change(move |state| {
            state.set_key("guess", guess);
            state.view.wall = truth;
        });
    })
}

/// The class and the sign of a choice, once the answer is known. Colour alone must not tell.
fn graded(is_right: bool, is_chosen: bool) -> (Option<&'static str>, Html) {
    match (is_right, is_chosen) {
        (true, _) => (Some("right"), Icon::CHECK.html()),
        (false, true) => (Some("wrong"), Icon::CLOSE.html()),
        (false, false) => (None, html!()),
    }
}

fn verdict(is_right: bool, reasons: &[String]) -> Html {
    html! {
        <div role="status">
            <strong class={if is_right { "good" } else { "bad" }}>{ if is_right { "Right. " } else { "Not quite. " } }</strong>
            { prose(&reasons.join(" ")) }
        </div>
    }
}

/// What happens to the terms of `wall` on the way to τ.
fn fate(walk: &Walk, cone: &OpenCone, wall: &Inequality) -> String {
    let Some((lead, term)) = terms_of(cone, wall, walk.names()) else { return String::new() };
    let tau = Omega::parse(&walk.reading.tau);
    let [of_lead, of_term] = [lead, term].map(|monomial| tau.weigh(&walk.exponents(monomial)));
    match &wall.time {
        Some(time) => format!(
            "${term}$ catches up with ${lead}$ at ${} = {}$",
            walk.clock(),
            time.replace('/', " / ")
        ),
        None if of_lead == of_term => {
            format!("${term}$ ties with ${lead}$ at $τ$, but the target order keeps ${lead}$")
        }
        None => format!(
            "${term}$ never overtakes ${lead}$: at $τ$ it weighs {of_term} against {of_lead}"
        ),
    }
}

#[component]
pub fn Predict(Props { page, cone }: &Props) -> Html {
    let (walk, step, guess) = (page.walk.data(), page.step(), page.guess());
    if cone.facts.is_none()
        || !page.walk.fresh
        || (step == page.last_step() && walk.ending.is_none())
    {
        return html!(<p class="muted">{ "The question comes once the walls are known." }</p>);
    }
    if Timeline::new(&walk).jumps {
        return html!(<p class="muted">{ "This method crosses no wall, so there is nothing to predict. Choose a walk." }</p>);
    }
    // In the engine's order, by time, the first choice would be the answer.
    let mut walls =
        Vec::from_iter(cone.walls().iter().filter(|wall| wall.facet).take(MOST_CHOICES));
    walls.compact_sort_by(|a, b| b.normal.cmp(&a.normal));
    let (truth, at_end) =
        (walls.iter().copied().find(|wall| is_next(page, wall)), step == page.last_step());
    let choice = |wall: Option<&Inequality>| {
        let normal = wall.map_or(&[][..], |wall| &wall.normal);
        let (is_right, is_chosen) = match wall {
            Some(wall) => (is_next(page, wall), is_lit(wall, guess.as_ref())),
            None => (at_end, guess.as_ref().is_some_and(Vec::is_empty)),
        };
        let (class, sign) =
            if guess.is_some() { graded(is_right, is_chosen) } else { (None, html!()) };
        html! {
            <button {class} disabled={guess.is_some()} onclick={on_guess(page, normal, truth)}
                aria-label={wall.map(|_| spoken(&relation_text(normal, walk.names(), "=")))}>
                { sign }
                if wall.is_some() { { relation(normal, walk.names(), "=") } } else { { "None: the walk ends here" } }
            </button>
        }
    };
    let answer = guess.as_ref().map(|guess| {
        let chosen = walls.iter().copied().find(|wall| is_lit(wall, Some(guess)));
        let is_right = chosen.map_or(at_end, |wall| is_next(page, wall));
        let mut reasons = Vec::new();
        if let Some(wall) = chosen {
            reasons.push(format!("On that wall, {}.", fate(&walk, cone, wall)));
        }
        match truth {
            Some(wall) if !is_right => reasons.push(format!("The path first meets the wall where {}.", fate(&walk, cone, wall))),
            None if at_end => reasons.push("The walk has no wall left to cross.".into()),
            _ => {}
        }
        html! {
            <>
                { verdict(is_right, &reasons) }
                <Disclosure title="All the inequalities">{ why_next(page, cone) }</Disclosure>
                if at_end {
                    <h3>{ "The result" }</h3>
                    <div class="result"><PolynomialList items={walk.result.to_vec()} marked=true /></div>
                } else {
                    <Marks page={page.clone()} cone={cone.clone()} />
                }
            </>
        }
    });
    let ends = format!(
        "$σ = ({})$ to $τ = ({})$",
        walk.reading.sigma.join(", "),
        walk.reading.tau.join(", ")
    );
    html! {
        <div class="stack predict">
            <h3>{ "Which wall comes next?" }</h3>
            if guess.is_none() {
                <p class="muted">{ prose(&format!("The path runs from {ends}. Find the term that first catches up with its mark.")) }</p>
            }
            <div class="row">{ walls.iter().map(|wall| choice(Some(wall))).collect::<Html>() }{ choice(None) }</div>
            { answer }
        </div>
    }
}

/// Why `monomial` is a mark beyond the wall, or is none.
fn account(walk: &Walk, step: usize, monomial: &str, rivals: &[&str]) -> String {
    let exponents = walk.exponents(monomial);
    let was_mark = walk.leads(step).contains(&exponents);
    match walk.leads(step + 1).iter().find(|lead| divides(lead, &exponents)) {
        Some(lead) if *lead != exponents => {
            format!("${monomial}$ is a multiple of the mark ${}$.", walk.monomial(lead))
        }
        Some(_) if was_mark => format!("${monomial}$ stays a mark."),
        Some(_) if rivals.contains(&monomial) => {
            format!("${monomial}$ overtakes a mark on this wall.")
        }
        Some(_) => format!("${monomial}$ comes from an S-pair of the initial forms."),
        None if was_mark => format!("${monomial}$ is overtaken on this wall."),
        None => format!("${monomial}$ is still a lighter term."),
    }
}

#[component]
fn Marks(Props { page, cone }: &Props) -> Html {
    let (picked, checked) = (use_mut_ref(Vec::<String>::new), use_state(|| false));
    let redraw = use_force_update();
    let (walk, step) = (page.walk.data(), page.step());
    let answer = walk.monomials(walk.leads(step + 1));
    let leads = cone
        .basis
        .iter()
        .flat_map(|basis| basis.iter())
        .map(|g| lead_of(g, walk.names()).to_owned());
    let causes = |next_only: bool| {
        let walls = cone
            .walls()
            .iter()
            .filter(move |it| if next_only { is_next(page, it) } else { it.facet });
        walls.flat_map(|wall| &wall.causes).map(|cause| cause.monomial.as_str())
    };
    let mut choices =
        Vec::from_iter(answer.iter().cloned().chain(leads).chain(causes(false).map(String::from)));
    choices.compact_sort();
    choices.dedup();
    let position = Position { phase: Some(Phase::Forms), ..Position::step(step + 1) };
    let onward = html! {
        <p><button class="primary" onclick={page.on_click(move |page| page.go(position.clone()))}>
            { "Cross the wall" }{ Icon::FORWARD.html() }
        </button></p>
    };
    if choices.len() > MOST_CHOICES {
        return onward;
    }
    let choice = |monomial: &String| {
        let is_picked = picked.borrow().contains(monomial);
        let (class, sign) =
            if *checked { graded(answer.contains(monomial), is_picked) } else { (None, html!()) };
        let (picked, redraw, own) = (picked.clone(), redraw.clone(), monomial.clone());
        let onclick = move |_| {
            let place = picked.borrow().iter().position(|other| *other == own);
            match place {
                Some(place) => drop(picked.borrow_mut().remove(place)),
                None => picked.borrow_mut().push(own.clone()),
            }
            redraw.force_update();
        };
        html! {
            <button {class} {onclick} disabled={*checked} aria-label={spoken(monomial)} aria-pressed={is_picked.to_string()}>
                { sign }{ math(monomial) }
            </button>
        }
    };
    let rivals = Vec::from_iter(causes(true));
    let mistaken = choices.iter().filter(|it| picked.borrow().contains(it) != answer.contains(it));
    let reasons = Vec::from_iter(mistaken.map(|monomial| account(&walk, step, monomial, &rivals)));
    let check = checked.setter();
    html! {
        <>
            <h3>{ "Which terms are marked beyond it?" }</h3>
            <div class="row">{ choices.iter().map(choice).collect::<Html>() }</div>
            if *checked {
                { verdict(reasons.is_empty(), &reasons) }
                { onward }
            } else {
                <p><button class="primary" onclick={move |_| check.set(true)}>{ "Check" }</button></p>
            }
        </>
    }
}
