//! Back, forward, play and scrub.

use crate::ui::browser::{Timeout, value_of};
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::ui::widgets::Icon;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A short walk plays slowly enough to read. A long one takes about this long in all.
const WHOLE_WALK_MS: usize = 20_000;

#[component]
pub fn Transport(page: &Page) -> Html {
    let (step, last, playing) = (page.step(), page.last_step(), page.state.playing);
    use_player(page);
    // A range clamps its value to its maximum, so the value has to be set second.
    let slider = use_node_ref();
    use_effect_with((slider.clone(), step, last), |(slider, step, _)| {
        slider.cast::<HtmlInputElement>().inspect(|it| it.set_value(&step.to_string()));
    });
    let play = {
        let page = page.clone();
        move |_| {
            if !playing {
                page.send(Action::Step(if step == last { 0 } else { step + 1 }));
            }
            page.send(Action::Play(!playing));
        }
    };
    let scrub = {
        let page = page.clone();
        move |event: InputEvent| page.go(value_of(&event).parse().unwrap_or(0))
    };
    let arrow = |icon: Icon, label: &'static str, by: isize, end: usize| {
        let page = page.clone();
        html! {
            <button aria-label={label} title={label} aria-disabled={(end == step).to_string()}
                onclick={move |_| page.stride(by)}>{ icon.html() }</button>
        }
    };
    let (icon, label) = if playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let filled = format!("--filled: {}%", 100 * step / last.max(1));
    html! {
        <div class="transport" role="group" aria-label="Steps">
            { arrow(Icon::BACK, "Previous step", -1, 0) }
            <button class="primary" aria-label={label} title={label} onclick={play}>
                { icon.html() }
            </button>
            { arrow(Icon::FORWARD, "Next step", 1, last) }
            <input ref={slider} type="range" aria-label="Step" min="0" max={last.to_string()}
                style={filled} oninput={scrub} />
            <span class="muted tally">{ format!("{step} / {last}") }</span>
            <button class="quiet" aria-pressed={page.state.is_on("predict").to_string()}
                title="Hide what comes next, and guess it" onclick={page.toggle("predict")}>
                { "Predict" }
            </button>
        </div>
    }
}

#[hook]
fn use_player(page: &Page) {
    let (dispatcher, last) = (page.dispatcher.clone(), page.last_step());
    let at_end = page.step() == last;
    let moment = (page.state.playing, page.step(), at_end, page.walk.is_running());
    use_effect_with(moment, move |&(playing, step, at_end, running)| {
        if playing && at_end && !running {
            dispatcher.dispatch(Action::Play(false));
        }
        let pause = (WHOLE_WALK_MS / last.max(1)).clamp(100, 1400);
        let next = last.min(step + 1 + last * pause / WHOLE_WALK_MS / 2);
        let advance = move || dispatcher.dispatch(Action::Step(next));
        let timer = (playing && !at_end).then(|| Timeout::new(pause as u32, advance));
        || drop(timer)
    });
}
