//! The terms of the polynomial that meets the next wall, as lines along the path.

use super::weighing::Weighing;
use crate::figure::{Entrant, Role, WeightChart};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::math::symbol;
use crate::ui::model::{Page, Prop, Timeline, float};
use crate::walk::Symbol;
use yew::prelude::*;

const MOST_LINES: usize = 5;
/// A cone that takes less of the path than this gets a close-up.
const LEAST_SHARE: f64 = 0.12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub weighing: Weighing,
}

#[component]
pub fn Chart(Props { page, weighing }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let (walk, step) = (page.walk.data(), page.step());
    let timeline = Timeline::new(&walk);
    let (rivalled, rival) = weighing.contest(&walk, step).unzip();
    let row = rivalled.or(weighing.rows.iter().max_by_key(|row| row.terms.len()));

    // The weights at 0 and 1 of a scale on which the cone is entered and left, and ω is now.
    let (ends, [entry, exit, now]) = if timeline.straight {
        let times = [timeline.time(step), timeline.time(step + 1), page.moment.at.clone()];
        ([&timeline.sigma, &timeline.tau].map(|end| end.floats()), times.map(|it| float(&it)))
    } else {
        let ends = [step, step + 1].map(|step| timeline.anchor(step).floats());
        (ends, [0.0, 1.0, float(&timeline.share(&page.moment))])
    };
    let length = exit - entry;
    let is_whole = timeline.straight && (length >= LEAST_SHARE || length == 0.0);
    let [left, right] = match (is_whole, timeline.straight) {
        (true, _) => [0.0, 1.0],
        (false, true) => [entry, (exit + 0.6 * length).min(1.0)],
        (false, false) => [0.0, if rivalled.is_some() { 1.5 } else { 1.0 }],
    };
    let at = |t: f64| Vec::from_iter(ends[0].iter().zip(&ends[1]).map(|(a, b)| a + t * (b - a)));
    let share = |t: f64| (t - left) / (right - left);
    let scene = row.filter(|_| size[0] > 0.0).map(|row| {
        let entrants =
            row.heaviest(&at(right), MOST_LINES).into_iter().enumerate().map(|(place, term)| {
                let role = if place == 0 {
                    Role::Marked
                } else if rival.is_some_and(|rival| rival.monomial == term.monomial) {
                    Role::Rival
                } else {
                    Role::Other
                };
                let weights = [left, right].map(|t| term.weigh(&at(t)));
                Entrant { monomial: term.exponents.clone(), weights, role }
            });
        let names = if is_whole { ["σ", "τ"] } else { ["this cone", ""] };
        let chart = WeightChart {
            names: walk.names(),
            entrants: entrants.collect(),
            ends: names.map(String::from),
            now: share(now),
            wall: rivalled.filter(|_| page.shows(Prop::Cones)).map(|_| share(exit)),
        };
        drawing(&chart.scene(size, (size[1] / 170.0).max(1.0)))
    });
    let subject = row.filter(|_| weighing.rows.len() > 1 && page.shows(Prop::Working));
    html! {
        <figure class="weight-chart">
            <figcaption class="muted">
                { "The terms' weights along the path" }
                if let Some(row) = subject {
                    { ", in " }{ symbol(Symbol::Old(row.index)) }
                }
            </figcaption>
            <div ref={node}>{ scene }</div>
        </figure>
    }
}
