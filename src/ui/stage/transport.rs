//! Back, forward, Play, and the slider that carries ω.

use crate::ui::browser::value_of;
use crate::ui::math::math;
use crate::ui::model::{
    Moment, Page, Phase, Position, Prop, Timeline, decimal, float, thousandths,
};
use crate::ui::widgets::Icon;
use num_rational::BigRational;
use yew::prelude::*;

/// With more walls than this, the slider neither marks them nor snaps to them.
const MOST_TICKS: usize = 60;
/// How near a wall must be to draw the slider to it, and how far an arrow key moves it.
const SNAP: f64 = 0.008;
const NUDGE: f64 = 0.01;

/// Puts ω at `share` of the path, or on a wall that is within `reach`.
pub fn slide_to(page: &Page, share: f64, reach: f64) {
    let walk = page.walk.data();
    let timeline = Timeline::new(&walk);
    let reach = if timeline.last <= MOST_TICKS { reach } else { 0.0 };
    let position = Position::at(timeline.snapped(thousandths(share), reach));
    drop(walk);
    page.go(position);
}

#[component]
pub fn Transport(page: &Page) -> Html {
    let (walk, moment, playing) = (page.walk.data(), &*page.moment, page.state.playing);
    let (timeline, predicting) = (Timeline::new(&walk), page.state.is_on("predict"));
    let at_end = timeline.next(moment, false) == *moment;
    let is_held = predicting && moment.phase == Phase::Travel && page.guess().is_none();
    let play = page.on_click(move |page| {
        page.change(move |state| {
            if !state.playing {
                state.go(if at_end { Position::default() } else { state.position.clone() }, false);
            }
            state.playing = !state.playing;
        });
    });
    let scrub = {
        let page = page.clone();
        // The browser's parser of floats costs no download.
        move |event: InputEvent| {
            slide_to(&page, js_sys::Number::parse_float(&value_of(&event)), SNAP)
        }
    };
    let nudge = {
        let (page, share) = (page.clone(), float(&moment.at));
        move |event: KeyboardEvent| {
            let by = match event.key().as_str() {
                "ArrowRight" | "ArrowUp" => 1.0,
                "ArrowLeft" | "ArrowDown" => -1.0,
                _ => return,
            };
            event.prevent_default();
            slide_to(&page, ((share / NUDGE).round() + by) * NUDGE, 0.49 * NUDGE);
        }
    };
    let predict = page.on_click(|page| {
        let position =
            Moment { step: page.step(), at: page.moment.at.clone(), phase: Phase::Travel }
                .position();
        page.change(|state| {
            state.set_key("predict", if state.is_on("predict") { "" } else { "1" }.into());
            state.keys.retain(|key, _| key != "guess" && key != "tab");
        });
        page.go(position);
    });
    let arrow = |icon: Icon, label: &'static str, forward: bool, is_stuck: bool| {
        html! {
            <button aria-label={label} title={label} aria-disabled={is_stuck.to_string()}
                onclick={page.on_click(move |page| page.stride(forward, false))}>{ icon.html() }</button>
        }
    };
    let written = |at: &BigRational, places| decimal(at.numer(), at.denom(), places);
    let marked = timeline.last <= MOST_TICKS && page.shows(Prop::Cones) && !timeline.jumps;
    let ticks = (1..=if page.is_secret() { moment.step } else { timeline.last }).filter(|_| marked);
    let tick = |step| html!(<span style={format!("--at: {}", written(&timeline.time(step), 4))} />);
    let (icon, label) = if playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let reading = if timeline.straight {
        format!("{} = {}", walk.clock(), written(&moment.at, 2))
    } else {
        format!("{} / {}", page.step(), timeline.last)
    };
    html! {
        <div class="transport" role="group" aria-label="Move along the path">
            { arrow(Icon::BACK, "Previous move", false, *moment == Moment::default()) }
            if !predicting { <button class="primary" aria-label={label} title={label} onclick={play}>{ icon.html() }</button> }
            { arrow(Icon::FORWARD, "Next move", true, at_end || is_held) }
            <div class="track" style={format!("--at: {}", written(&moment.at, 4))}>
                <div class="ticks">{ ticks.map(tick).collect::<Html>() }</div>
                <input type="range" aria-label="Position" min="0" max="1" step="any" disabled={page.is_secret()}
                    value={written(&moment.at, 6)} aria-valuetext={reading.clone()} oninput={scrub} onkeydown={nudge} />
            </div>
            if timeline.straight || !page.is_secret() { <span class="tally">{ math(&reading) }</span> }
            if page.shows(Prop::Tools) {
                <button class="quiet" aria-pressed={predicting.to_string()}
                    title="Hide what comes next, and guess it" onclick={predict}>
                    { "Predict" }
                </button>
            }
        </div>
    }
}
