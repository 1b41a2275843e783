//! Several algorithms on one problem: Nowell's measures in a table, and charts step by step.

use crate::figure;
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::jobs::{JobStatus, sentence};
use crate::ui::math::math;
use crate::ui::model::{Action, BUDGETS, CHARTS, Contender, Page, State, budget, compared};
use crate::ui::widgets::{Choice, count, duration};
use crate::walk::Algorithm;
use crate::worker::{Entry, Verdict};
use yew::prelude::*;

#[component]
pub fn Compare(page: &Page) -> Html {
    let comparison = &page.comparison;
    let node = use_node_ref();
    let [width, _] = use_size(&node);
    let contenders = &comparison.data().0;
    let charts = use_memo((comparison.version, width), |_| charts(contenders, width));
    html! {
        <div ref={node} class="stack compare">
            { choices(page) }
            if !contenders.is_empty() {
                <div class="scroll" tabindex="0" role="group" aria-label="Measures">
                    { table(contenders) }
                </div>
            }
            if comparison.is_done() { { agreement(contenders) } }
            <JobStatus control={comparison.control.clone()} />
            <div class="charts">{ (*charts).clone() }</div>
        </div>
    }
}

fn choices(page: &Page) -> Html {
    let chosen = compared(&page.state);
    let choice = |&algorithm: &Algorithm| {
        let toggle = move |state: &mut State| {
            let chosen = compared(state);
            let stays = |other: &&Algorithm| chosen.contains(other) != (**other == algorithm);
            let next = Vec::from_iter(Algorithm::ALL.iter().filter(stays).map(|it| it.name()));
            state.set_key("compare", if next.is_empty() { "none".into() } else { next.join(",") });
        };
        html! {
            <label class="check">
                <input type="checkbox" checked={chosen.contains(&algorithm)}
                    onchange={page.on(move |_| Action::change(toggle))} />
                { algorithm.name() }
            </label>
        }
    };
    let options = Vec::from(BUDGETS.map(|seconds| (seconds.to_string(), format!("{seconds} s"))));
    html! {
        <div class="row choices" role="group" aria-label="Algorithms to compare">
            { Algorithm::ALL.iter().map(choice).collect::<Html>() }
            <label class="check muted">
                { "Time for each" }
                <Choice {options} value={budget(&page.state).to_string()}
                    onchange={page.on(|seconds| Action::Key("budget", seconds))} />
            </label>
        </div>
    }
}

fn table(contenders: &[Contender]) -> Html {
    const COLUMNS: [&str; 7] = [
        "Changes of basis",
        "Conversions",
        "Longest initial form",
        "Longest coefficient",
        "Largest weight",
        "Largest basis",
        "Time",
    ];
    let row = |contender: &Contender| {
        let ink = figure::series_ink(contender.algorithm).swatch();
        let cells = contender.entry.as_ref().map(|entry| cells(contender, entry));
        html! {
            <tr>
                <th scope="row">
                    <svg class="figure swatch" viewBox="0 0 20 4" aria-hidden="true">
                        <rect width="20" height="4" rx="2" class={format!("fill-{}", ink.0)}
                            fill={format!("#{:06x}", ink.1)} />
                    </svg>
                    { contender.algorithm.name() }
                </th>
                { cells.unwrap_or_else(|| html!(<td colspan="7" class="muted">{ "not finished" }</td>)) }
            </tr>
        }
    };
    html! {
        <table>
            <thead><tr>
                <th>{ "Algorithm" }</th>
                { COLUMNS.iter().map(|&it| html!(<th class="number">{ it }</th>)).collect::<Html>() }
            </tr></thead>
            <tbody>{ contenders.iter().map(row).collect::<Html>() }</tbody>
        </table>
    }
}

fn cells(contender: &Contender, entry: &Entry) -> Html {
    let time = match &entry.verdict {
        Verdict::Refused(reason) => {
            return html!(<td colspan="7" class="muted">{ sentence(reason) }</td>);
        }
        Verdict::OutOfTime => html!(<span class="badge caution">{ "out of time" }</span>),
        Verdict::Agrees | Verdict::Differs => duration(entry.seconds).into(),
    };
    let or_dash = |text: String| if text == "0" { "–".into() } else { Html::from(text) };
    let cells = [
        contender.visits.len().saturating_sub(1).to_string().into(),
        entry.conversions.to_string().into(),
        or_dash(entry.longest_initial_form.to_string()),
        entry.coefficient_bits.map_or("–".into(), |bits| count(bits as usize, "bit").into()),
        if entry.largest_weight.len() > 12 {
            math(&entry.largest_weight)
        } else {
            or_dash(entry.largest_weight.clone())
        },
        entry.basis_size.to_string().into(),
        time,
    ];
    cells.into_iter().map(|cell: Html| html!(<td class="number">{ cell }</td>)).collect()
}

fn agreement(contenders: &[Contender]) -> Html {
    let with = |verdict: Verdict| {
        contenders
            .iter()
            .filter(|it| it.entry.as_ref().is_some_and(|it| it.verdict == verdict))
            .count()
    };
    match (with(Verdict::Agrees), with(Verdict::Differs)) {
        (_, 1..) => html! {
            <p class="error" role="alert">{ "The bases differ. That is a fault in fanwalk: please report this link." }</p>
        },
        (0 | 1, _) => html!(),
        (all, _) if all == contenders.len() => {
            html!(<p class="good">{ format!("All {all} reached the same basis.") }</p>)
        }
        (some, _) => {
            html!(<p class="good">{ format!("The {some} that finished reached the same basis.") }</p>)
        }
    }
}

fn charts(contenders: &[Contender], width: f64) -> Html {
    let size = [if width > 840.0 { (width - 48.0) / 3.0 } else { width }, 220.0];
    let chart = |(index, title): (usize, &&str)| {
        let series = contenders.iter().filter(|it| !it.series[index].is_empty());
        let series = Vec::from_iter(series.map(|it| (it.algorithm, it.series[index].clone())));
        html!(if width > 0.0 && !series.is_empty() {
            { drawing(&figure::step_chart(title, &series, size)) }
        })
    };
    CHARTS.iter().enumerate().map(chart).collect()
}
