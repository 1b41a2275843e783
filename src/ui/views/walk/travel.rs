//! Within a cone: which term is gaining on which mark, and what happens when it arrives.

use super::walls::{next_wall_fold, remarks};
use crate::ui::board::{Chart, Weighing};
use crate::ui::glossary::term;
use crate::ui::math::{fraction, ideal, math, prose, relation};
use crate::ui::model::{Action, OpenCone, Page, Prop, Timeline};
use crate::ui::widgets::{Icon, fact};
use num_traits::Zero;
use yew::prelude::*;

const FIRST_LESSON: &str = "orders";

pub fn travel(page: &Page, cone: &OpenCone, weighing: &Weighing) -> Html {
    let (walk, step) = (page.walk.data(), page.step());
    let timeline = Timeline::new(&walk);
    let at_start = step == 0 && page.moment.at.is_zero();
    let is_alone =
        !page.state.view.present && !page.state.is_on("embed") && !page.state.is_on("lesson");
    // A walk without weights may cross many walls at one point, where no line would move.
    let moves_on = timeline.straight
        || (!timeline.jumps && timeline.anchor(step) != timeline.anchor(step + 1));
    html! {
        <>
            if page.shows(Prop::Tools) {
                if at_start && is_alone {
                    <p class="purpose">{ "A Gröbner walk converts a basis from one monomial order to another, one wall at a time." }</p>
                }
                <p class="commentary">{ commentary(page, &timeline, weighing) }</p>
                { remarks(page) }
            }
            if page.shows(Prop::Chart) && moves_on && weighing.rows.iter().any(|row| row.terms.len() > 1) {
                <Chart page={page.clone()} weighing={weighing.clone()} />
            }
            if page.shows(Prop::Tools) {
                <div class="row">
                    { onward(page, &timeline) }
                    if at_start && is_alone {
                        <button onclick={page.on(|_| Action::lesson(FIRST_LESSON))}>{ "Start the lessons" }</button>
                    } else if step > 0 {
                        <button class="link" onclick={page.on_go(step)}>{ format!("Back to step {step}") }</button>
                    }
                </div>
                <dl class="facts">
                    { fact(term("initial ideal", "Initial ideal"), ideal(&walk.monomials(walk.leads(step)))) }
                </dl>
            }
            { next_wall_fold(page, cone) }
            if at_start && is_alone {
                <p class="muted">
                    { "Each point of the picture is a " }{ term("weight", "weight") }
                    { ", and the weights of one " }{ term("cone", "cone") }{ " share a " }
                    { term("Gröbner basis", "Gröbner basis") }
                    { prose(". Drag $ω$ along the path, pull $σ$ or $τ$ aside, or click any cone, ") }
                    { term("wall", "wall") }{ " or vertex." }
                </p>
            }
        </>
    }
}

fn onward(page: &Page, timeline: &Timeline) -> Html {
    let next = timeline.next(&page.moment, false);
    let words = if next == *page.moment {
        let result = page.on(|_| Action::Key("tab", "result".into()));
        let offered =
            page.shows(Prop::Views) && !page.state.view.present && !page.state.is_on("embed");
        return html!(if offered { <button onclick={result}>{ "See the result" }</button> });
    } else if timeline.jumps {
        "Convert"
    } else if timeline.is_at_wall(&page.moment) {
        "Cross the wall"
    } else if page.step() < timeline.last {
        "Go to the wall"
    } else {
        "Go to the end"
    };
    html! {
        <button class="primary" onclick={page.on_click(|page| page.stride(true, false))}>
            { words }{ Icon::FORWARD.html() }
        </button>
    }
}

fn commentary(page: &Page, timeline: &Timeline, weighing: &Weighing) -> Html {
    let (walk, step, omega) = (page.walk.data(), page.step(), &weighing.omega);
    if weighing.is_probed {
        let overtaken = weighing.rows.iter().find_map(|row| {
            let (lead, weight) = (&row.terms[0], omega.weigh(&row.terms[0].exponents));
            let heavy = row.heaviest(&omega.floats(), 8);
            Some((lead, heavy.into_iter().find(|term| omega.weigh(&term.exponents) > weight)?))
        });
        return match overtaken {
            Some((lead, term)) => prose(&format!(
                "Here ${}$ outweighs the marked ${}$, so this basis fails. Click for the one that holds.",
                term.monomial, lead.monomial
            )),
            None => html!("No term outweighs its mark here, so this weight has the same basis."),
        };
    }
    let Some(next) = walk.stages.get(step + 1).map(|stage| &stage.crossing) else {
        return prose(match (&walk.ending, walk.eliminates()) {
            (None, _) => "The next wall is not known yet.",
            (_, true) => "This basis yields the elimination ideal, so the walk ends in this cone.",
            (_, false) => {
                "No term overtakes its mark on the way to $τ$, so this is the target's basis."
            }
        });
    };
    if timeline.jumps {
        return prose(
            "This method follows no path: the basis for $σ$ holds until it converts in one go.",
        );
    }
    let Some((row, rival)) = weighing.contest(&walk, step) else {
        return html!("A polynomial that is not shown meets the next wall.");
    };
    let (lead, rival) = (math(&row.terms[0].monomial), math(&rival.monomial));
    let wall = match &next.facet {
        Some(normal) => {
            html!(<>{ "on the " }{ term("wall", "wall") }{ " " }{ relation(normal, walk.names(), "=") }</>)
        }
        None => html!("where several walls meet"),
    };
    let (time, at_wall) = (timeline.time(step + 1), timeline.is_at_wall(&page.moment));
    let is_level = timeline.anchor(step) == timeline.anchor(step + 1);
    html! {
        if at_wall || is_level {
            { rival }{ " ties with " }{ lead }{ " " }{ wall }
            { if is_level && !timeline.straight {
                ". The weight stands still, and the two orders choose this wall to cross next."
            } else {
                ". The target order ranks it higher, so the basis must change."
            } }
        } else {
            { rival }{ " is gaining on the marked " }{ lead }{ ", and catches up " }
            if timeline.straight { { "at " }{ math(&format!("{} =", walk.clock())) }{ fraction(&time.to_string()) } }
            else { { wall } }
            { ". Until then the basis stays as it is." }
        }
    }
}
