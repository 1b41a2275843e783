//! Where ω is, and the basis that holds there. It stays in sight in every view.

use crate::ui::board::{Board, Weighing};
use crate::ui::glossary::term;
use crate::ui::jobs::JobStatus;
use crate::ui::math::{math_list, spoken};
use crate::ui::model::{OpenCone, Page, Phase, Prop, Timeline};
use crate::ui::widgets::Icon;
use num_traits::{One, Zero};
use yew::prelude::*;

fn title(page: &Page, weighing: &Weighing) -> String {
    let (walk, moment) = (page.walk.data(), &page.moment);
    let (step, timeline) = (moment.step, Timeline::new(&walk));
    let of = match (page.is_secret(), &walk.ending) {
        (true, _) => String::new(),
        (false, Some(_)) => format!(" of {}", timeline.last),
        (false, None) => format!(" of {} so far", timeline.last),
    };
    if weighing.is_probed {
        "At the pointer".into()
    } else if let Some(region) = page.selected().and_then(|id| walk.atlas.region(id)) {
        let is_corner = |point: &Vec<i64>| {
            region.corners.len() > 2
                && region.corners.iter().any(|it| it.whole().as_ref() == Some(point))
        };
        match &page.state.view.point {
            Some(point) if is_corner(point) => "Selected vertex".into(),
            Some(_) => "Selected wall".into(),
            None => "Selected cone".into(),
        }
    } else if !page.shows(Prop::Path) || !page.shows(Prop::Cones) {
        String::new()
    } else if moment.phase != Phase::Travel {
        format!("Step {step}{of}")
    } else if step == 0 && moment.at.is_zero() {
        "Start".into()
    } else if timeline.is_at_wall(moment) {
        format!("At wall {}{of}", step + 1)
    } else if moment.at.is_one() {
        "Target".into()
    } else if step == 0 {
        "Setting out".into()
    } else {
        format!("After step {step}")
    }
}

pub fn current(page: &Page, cone: &OpenCone, weighing: &Weighing) -> Html {
    let (walk, step) = (page.walk.data(), page.step());
    let Some(stage) = walk.stages.get(step) else {
        let words = if walk.ending.is_some() {
            "The automatic method did without a start basis, so there is no walk to show. The basis is under Result."
        } else {
            "The walk begins once the start basis is known."
        };
        return html!(<div class="current"><p class="muted">{ words }</p></div>);
    };
    let (title, is_selected) = (title(page, weighing), page.selected().is_some());
    let timeline = Timeline::new(&walk);
    let is_on_wall =
        page.moment.at == timeline.time(page.moment.step) || timeline.is_at_wall(&page.moment);
    let equation = format!("ω {}", weighing.omega.equation(is_on_wall));
    let doing = if stage.bits.is_none() && !is_selected {
        "Proving this step"
    } else {
        "Computing this basis"
    };
    html! {
        <div class={classes!("current", page.moment.is_crossing().then_some("crossing"))}>
            <div class="heading">
                if !title.is_empty() { <h2 class={classes!(is_selected.then_some("chosen"))}>{ title }</h2> }
                if is_selected {
                    { Icon::CLOSE.button("Back to the walk", page.on_click(|page| page.change(|it| it.select(None, None)))) }
                } else if !page.is_proved(step) {
                    <span class="badge caution">{ term("unproved", "unproved") }</span>
                } else if stage.bits.is_none() && !walk.is_result(step) {
                    <span class="badge">{ "now proved" }</span>
                }
                if page.shows(Prop::Weights) && !weighing.omega.entries.is_empty() {
                    <span class="omega">{ math_list("", &Vec::from_iter(equation.split(", ")), "") }</span>
                }
            </div>
            if cone.refuted {
                <p class="error" role="alert">
                    { "The primes misled the walk here. The basis below is proved, \
                       but its cone may not be the one that is drawn." }
                </p>
            }
            <Board page={page.clone()} cone={cone.clone()} weighing={weighing.clone()} />
            if cone.basis.is_none() { <JobStatus control={cone.control.clone()} {doing} /> }
            <p class="unseen" aria-live="polite">{ announcement(page) }</p>
        </div>
    }
}

/// What a screen reader says when the step, the move or the selected cone changes.
fn announcement(page: &Page) -> String {
    let walk = page.walk.data();
    let listed = |leads: &[Vec<u32>]| match leads.len() {
        ..=12 => spoken(&walk.monomials(leads).join(", ")),
        many => format!("{many} monomials"),
    };
    let step = page.moment.step;
    match page.selected().and_then(|id| walk.atlas.region(id)) {
        _ if page.walk.is_running() => String::new(),
        Some(region) => format!("Selected cone. Initial ideal: {}.", listed(&region.leads)),
        None if page.moment.is_crossing() => {
            format!("Step {step}, move {} of 4.", page.moment.phase as usize)
        }
        None => format!("Step {step}. Initial ideal: {}.", listed(walk.leads(step))),
    }
}
