//! The algorithm and its settings.

use crate::ui::browser::value_of;
use crate::ui::jobs::sentence;
use crate::ui::model::Action;
use crate::ui::model::{Page, ProblemForm};
use crate::ui::widgets::Choice;
use crate::walk::Algorithm;
use crate::worker::Settings;
use yew::prelude::*;

/// A name for the menu, and what sets the algorithm apart.
fn describe(algorithm: Algorithm) -> (&'static str, &'static str) {
    match algorithm {
        Algorithm::Standard => ("Standard walk", "Follows the straight segment."),
        Algorithm::Generic => ("Generic walk", "Crosses one wall at a time, and needs no weights."),
        Algorithm::Perturbed => {
            ("Perturbed walk", "Nudges both ends by a guess, and mends a miss.")
        }
        Algorithm::Deterministic => ("Deterministic walk", "Nudges both ends by a proved bound."),
        Algorithm::Fractal => ("Fractal walk", "Converts initial forms by a walk one level down."),
        Algorithm::Fglm => ("FGLM", "Linear algebra, for finitely many solutions."),
        Algorithm::Buchberger => ("Buchberger", "Computes in the target order directly."),
        Algorithm::Hilbert => ("Hilbert-driven", "Buchberger, cut short by the Hilbert series."),
        Algorithm::Auto => ("Automatic", "Picks whichever should be fastest."),
    }
}

fn setting(page: &Page, change: fn(&mut Settings, String)) -> Callback<String> {
    page.on(move |value| {
        Action::change(move |state| {
            change(&mut state.settings, value);
            (state.playing, state.patient) = (false, false);
        })
    })
}

pub fn method(page: &Page) -> Html {
    let (settings, walk) = (&page.state.settings, page.walk.data());
    let options = Algorithm::ALL.iter().map(|&it| (it.name().into(), describe(it).0.into()));
    let choose =
        setting(page, |it, name| it.algorithm = Algorithm::from_name(&name).unwrap_or_default());
    let remark = match walk.ending.as_ref().and_then(|it| Some((it.algorithm, it.reason.as_ref()?)))
    {
        Some((picked, reason)) => format!("Picked: {}. {}", describe(picked).0, sentence(reason)),
        None => describe(settings.algorithm).1.into(),
    };
    let degree = |label: &'static str, value: Option<usize>, onchange: Callback<String>| {
        let degrees = (1..=walk.names().len()).map(|it| (it.to_string(), it.to_string()));
        let options = Vec::from_iter([(String::new(), "full".into())].into_iter().chain(degrees));
        let value = value.map(|degree| degree.to_string()).unwrap_or_default();
        html!(<label class="field"><span>{ label }</span><Choice {options} {value} {onchange} /></label>)
    };
    html! {
        <>
            <div class="field">
                <label for="algorithm">{ "Algorithm" }</label>
                <Choice id="algorithm" options={Vec::from_iter(options)} value={settings.algorithm.name()}
                    onchange={choose} />
                <p class="muted remark">{ remark }</p>
            </div>
            if settings.algorithm == Algorithm::Perturbed {
                <div class="pair even">
                    { degree("Start degree", settings.start_degree,
                        setting(page, |it, degree| it.start_degree = degree.parse().ok())) }
                    { degree("Target degree", settings.target_degree,
                        setting(page, |it, degree| it.target_degree = degree.parse().ok())) }
                </div>
            }
            if page.form() == ProblemForm::Equations { { elimination(page) } }
        </>
    }
}

/// Switched on, it eliminates the variables that τ weighs, or the first if τ weighs them all.
fn elimination(page: &Page) -> Html {
    let (walk, chosen) = (page.walk.data(), &page.state.settings.eliminate);
    let weighed = walk.names().iter().zip(&walk.reading.tau).filter(|(_, weight)| *weight != "0");
    let mut weighed = Vec::from_iter(weighed.map(|(name, _)| name.as_str()));
    if weighed.len() == walk.names().len() {
        weighed.truncate(1);
    }
    let on = !chosen.is_empty();
    let next = if on { String::new() } else { weighed.join(", ") };
    let toggle = setting(page, |it, names| it.eliminate = names).reform(move |_| next.clone());
    // An emptied field holds a space, which keeps the switch on.
    let retype =
        setting(page, |it, names| it.eliminate = if names.is_empty() { " ".into() } else { names });
    html! {
        if on || walk.names().len() > 1 {
            <div class="field">
                <label class="check" title="End in the first cone that yields the elimination ideal">
                    <input type="checkbox" role="switch" checked={on} onchange={toggle} />
                    { "Only eliminate, and stop early" }
                </label>
                if on {
                    <input class="code" aria-label="Variables to eliminate" spellcheck="false"
                        autocapitalize="off" value={chosen.trim_start().to_owned()}
                        oninput={retype.reform(|event: InputEvent| value_of(&event))} />
                }
            </div>
        }
    }
}
