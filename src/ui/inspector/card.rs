//! The cone that was clicked.

use super::basis::{marked_basis, use_cone};
use super::walls::{facets, relation};
use crate::figure::ConeId;
use crate::text::Source;
use crate::ui::jobs::JobStatus;
use crate::ui::lesson::term;
use crate::ui::math::ideal;
use crate::ui::page::Page;
use crate::ui::stage::reweighted;
use crate::ui::state::Action;
use crate::ui::widgets::Icon;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub cone: ConeId,
}

#[component]
pub fn ConeCard(Props { page, cone: id }: &Props) -> Html {
    let cone = use_cone(page, Some(*id), true);
    let walk = page.walk.data();
    let Some(region) = walk.atlas.region(*id) else { return html!() };
    let visited = walk.atlas.route.stops.iter().position(|stop| stop.region.id == *id);
    let flip = page.state.flip.as_ref().filter(|flip| flip.to == *id);
    // Only the target order's tie-break is sure to select this cone at `inside`.
    let order = match walk.atlas.variables() {
        ..=3 => reweighted(&walk.reading.to, &region.inside),
        _ => format!("weight({}; {})", region.inside.join(","), walk.reading.to),
    };
    let aim = |end: fn(&mut Source) -> &mut String, step: usize| {
        let (page, order) = (page.clone(), order.clone());
        move |_| {
            page.edit(|source| *end(source) = order.clone());
            page.send(Action::Step(step));
        }
    };
    html! {
        <>
            <div class="heading">
                <h2 class="chosen">{ "Selected cone" }</h2>
                { Icon::CLOSE.button("Back to the walk", page.on_go(page.step())) }
            </div>
            if let Some(flip) = flip {
                <p>{ "Flipped across the wall " }{ relation(&flip.normal, walk.names(), "=") }</p>
            }
            <div class="row">
                if !region.inside.is_empty() {
                    <button onclick={aim(|source| &mut source.from, 0)}>{ "Start here" }</button>
                    <button onclick={aim(|source| &mut source.to, 0)}>{ "Walk here" }</button>
                }
                if let Some(step) = visited {
                    <button onclick={page.on_go(step)}>{ format!("Go to step {step}") }</button>
                }
            </div>
            <div>
                <h3 class="label">{ term("initial ideal", "Initial ideal") }</h3>
                { ideal(&walk.monomials(&region.leads)) }
            </div>
            <div>
                <h3 class="label">{ term("marked basis", "Marked basis") }</h3>
                { marked_basis(page, &cone, flip.map(|flip| flip.from)) }
            </div>
            <JobStatus control={cone.control.clone()} doing="Computing this basis" />
            if cone.walls.is_some() {
                <div><h3 class="label">{ term("wall", "Walls") }</h3>{ facets(page, &cone, region) }</div>
            }
        </>
    }
}
