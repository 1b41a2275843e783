//! The cone, wall or vertex that was clicked.

use super::walls::{on_flip, walls_of};
use crate::figure::{Region, dot};
use crate::text::Source;
use crate::text::print::join;
use crate::ui::board::Weighing;
use crate::ui::glossary::term;
use crate::ui::jobs::JobStatus;
use crate::ui::math::{Polynomial, ideal, math_list, relation, spoken, vector};
use crate::ui::model::{Omega, OpenCone, Page, Position, reweighted};
use crate::ui::widgets::{count, fact};
use crate::worker::ConeFacts;
use num_traits::Zero;
use yew::prelude::*;

pub fn card(page: &Page, cone: &OpenCone, weighing: &Weighing) -> Html {
    let walk = page.walk.data();
    let region = page.selected().and_then(|id| walk.atlas.region(id));
    match (region, &cone.facts, &page.state.view.point) {
        (Some(region), Some(facts), Some(point)) => face(page, region, facts, point, weighing),
        _ => cone_facts(page, cone),
    }
}

fn rays<'a>(rays: impl Iterator<Item = &'a Vec<String>>, are_all: bool) -> Html {
    let rays = Vec::from_iter(rays.map(|ray| format!("({})", ray.join(", "))));
    fact(
        term("ray", "Rays"),
        html!(<>{ math_list("", &rays, "") }if !are_all { { " and others" } }</>),
    )
}

/// The buttons that move σ or τ to `weight`.
fn aims(page: &Page, weight: &[String]) -> Html {
    let (walk, typed) = (page.walk.data(), page.form().key().is_empty());
    let aim = |end: fn(&mut Source) -> &mut String, order: &str| {
        let order = reweighted(order, weight);
        page.on_click(move |page| {
            let order = order.clone();
            page.edit(move |source| *end(source) = order);
            page.go(Position::default());
        })
    };
    html! {
        if typed {
            <button onclick={aim(|source| &mut source.from, &walk.reading.from)}>{ "Start here" }</button>
            <button onclick={aim(|source| &mut source.to, &walk.reading.to)}>{ "Walk here" }</button>
        }
    }
}

pub fn cone_facts(page: &Page, cone: &OpenCone) -> Html {
    let walk = page.walk.data();
    let Some(region) = page.selected().and_then(|id| walk.atlas.region(id)) else { return html!() };
    let Some(facts) = &cone.facts else {
        return html!(<JobStatus control={cone.control.clone()} doing="Finding this cone's walls" />);
    };
    let visited = walk.atlas.route.stops.iter().position(|stop| stop.region.id == region.id);
    html! {
        <>
            <dl class="facts">
                { fact(term("initial ideal", "Initial ideal"), ideal(&walk.monomials(&region.leads))) }
                { fact("A weight inside", vector(&facts.inside)) }
                { rays(facts.rays.iter(), facts.all_rays) }
            </dl>
            { walls_of(page, cone, region) }
            <div class="row">
                { aims(page, &facts.inside) }
                if let Some(step) = visited {
                    <button onclick={page.on_go(step)}>{ format!("Go to step {step}") }</button>
                }
            </div>
        </>
    }
}

/// The face of `region` that has `point` in its relative interior.
fn face(
    page: &Page,
    region: &Region,
    facts: &ConeFacts,
    point: &[i64],
    weighing: &Weighing,
) -> Html {
    let (walk, omega) = (page.walk.data(), Omega::whole(point.iter().copied()));
    let on =
        Vec::from_iter(facts.walls.iter().filter(|it| it.facet && omega.dot(&it.normal).is_zero()));
    let spans = |ray: &&Vec<String>| {
        let in_support = ray.iter().zip(point).all(|(entry, &own)| own > 0 || entry == "0");
        in_support && on.iter().all(|wall| Omega::parse(ray).dot(&wall.normal).is_zero())
    };
    let equations =
        on.iter().map(|wall| html!(<div>{ relation(&wall.normal, walk.names(), "=") }</div>));
    let mut is_homogeneous = weighing.hidden == 0;
    let forms = Vec::from_iter(weighing.rows.iter().map(|row| {
        let weight = omega.weigh(&row.terms[0].exponents);
        let text = row.form(|term| omega.weigh(&term.exponents) == weight);
        is_homogeneous &= text == row.text.as_str();
        html!(<div><Polynomial {text} /></div>)
    }));
    let floats = Vec::from_iter(point.iter().map(|&entry| entry as f64));
    let holds =
        |other: &&Region| other.tile && other.walls.iter().all(|it| dot(it, &floats) >= 0.0);
    let meeting = Vec::from_iter(walk.atlas.regions().filter(holds));
    let neighbour = |other: &&Region| {
        let leads = walk.monomials(&other.leads);
        html! {
            <button aria-label={format!("Select the cone of {}", spoken(&join(&leads, ", ")))}
                onclick={on_flip(page, region.id, other.id)}>{ ideal(&leads) }</button>
        }
    };
    html! {
        <>
            <dl class="facts">
                if !on.is_empty() { { fact(if on.len() == 1 { "Wall" } else { "Walls" }, equations.collect()) } }
                { rays(facts.rays.iter().filter(spans), facts.all_rays) }
                { fact(term("initial form", "Initial forms"), html!(<>{ forms }if weighing.hidden > 0 { { "…" } }</>)) }
            </dl>
            if is_homogeneous && !weighing.rows.is_empty() {
                <p class="note">
                    { "All terms tie: the ideal is homogeneous for this weight. Then so is every \
                       reduced basis, and so every cone holds this weight." }
                </p>
            }
            <p>{ format!("Here the picture has {}, by initial ideal:", count(meeting.len(), "cone")) }</p>
            <div class="row">{ meeting.iter().take(24).map(neighbour).collect::<Html>() }</div>
            <div class="row">{ aims(page, &Vec::from_iter(point.iter().map(i64::to_string))) }</div>
        </>
    }
}
