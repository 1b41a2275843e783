//! A slider for each parameter, which marks the special values and snaps to them.

use crate::figure::short_number;
use crate::ui::browser::value_of;
use crate::ui::jobs::{Job, Status, use_job};
use crate::ui::math::{math, spoken};
use crate::ui::model::{Action, Family, Page, Ruler, place_of};
use crate::ui::widgets::Icon;
use crate::worker::{FamilyQuery, Request, number_and_polynomial};
use yew::prelude::*;

/// The share of the ruler's radius within which a special value draws the slider to it.
const SNAP: f64 = 0.05;

/// While the walk fails, any value may be the cause, and must stay within reach.
pub fn names(page: &Page) -> Vec<String> {
    let mut names = page.walk.data().reading.free.clone();
    if matches!(&page.walk.control.status, Status::Failed(it) if it.place.is_none()) {
        for (name, _) in &page.state.settings.values {
            names.extend((!names.contains(name)).then(|| name.clone()));
        }
    }
    names
}

#[component]
pub fn Sliders(page: &Page) -> Html {
    let (names, characteristic) = (names(page), page.walk.data().reading.characteristic);
    let job: Job<Family> =
        use_job(page.input().map(|input| Request::Family(input, FamilyQuery::Specials)));
    // A ruler only grows, so that it never changes under the thumb.
    let sizes = use_memo((names.clone(), page.state.opened), |(names, _)| {
        vec![std::cell::Cell::new(0.0); names.len()]
    });
    let family = job.data();
    let row = |(name, size): (&String, &std::cell::Cell<f64>)| {
        let specials = family.specials(name);
        let places = specials.iter().filter_map(|value| place_of(value));
        let typed = place_of(page.state.value(name)).map(|place| 0.999 * place);
        size.set(places.chain(typed).map(f64::abs).fold(size.get(), f64::max));
        slider(page, name, specials, Ruler::holding(size.get(), characteristic))
    };
    html! {
        <div class="sliders" role="group" aria-label="Values of the parameters" aria-busy={job.is_running().to_string()}>
            { names.iter().zip(&*sizes).map(row).collect::<Html>() }
        </div>
    }
}

/// The special value nearest to `place` among those for which `is_near` holds.
fn nearest(specials: &[String], place: f64, is_near: impl Fn(f64) -> bool) -> Option<String> {
    let placed = specials.iter().filter_map(|value| Some((place_of(value)? - place, value)));
    let near = placed.filter(|(offset, _)| is_near(*offset));
    near.min_by(|a, b| a.0.abs().total_cmp(&b.0.abs())).map(|(_, value)| value.clone())
}

fn slider(page: &Page, name: &str, specials: &[String], ruler: Ruler) -> Html {
    let value = &page.value(name);
    let (place, (number, polynomial)) = (place_of(value), number_and_polynomial(value));
    let set = {
        let (page, name) = (page.clone(), name.to_owned());
        Callback::from(move |value: String| {
            let name = name.clone();
            page.send(Action::change(move |state| state.set_value(&name, value)));
        })
    };
    let slide = set.reform({
        let specials = specials.to_vec();
        move |event: InputEvent| {
            let place = js_sys::Number::parse_float(&value_of(&event));
            nearest(&specials, place, |offset| offset.abs() < SNAP * ruler.radius)
                .unwrap_or_else(|| ruler.rounded(place))
        }
    });
    let nudge = {
        let (set, specials, place) = (set.clone(), specials.to_vec(), place.unwrap_or(0.0));
        move |event: KeyboardEvent| {
            let way = match event.key().as_str() {
                "ArrowRight" | "ArrowUp" => 1.0,
                "ArrowLeft" | "ArrowDown" => -1.0,
                _ => return,
            };
            event.prevent_default();
            let next = ((way * place / ruler.step + 1e-6).floor() + 1.0) * way * ruler.step;
            let is_passed = |offset: f64| way * offset > 0.0 && offset.abs() < (next - place).abs();
            set.emit(nearest(&specials, place, is_passed).unwrap_or_else(|| ruler.rounded(next)));
        }
    };
    let share = |place: f64| short_number(50.0 + 50.0 * place / ruler.radius);
    let tick = |value: &String| {
        let at = share(place_of(value).unwrap_or(0.0));
        html!(<span data-special={value.clone()} style={format!("--at: calc({at} / 100)")} />)
    };
    let is_special = place.is_some() && specials.iter().any(|it| place_of(it) == place);
    let is_root = !polynomial.is_empty();
    let words = match (number, is_root) {
        (_, true) => format!("a root of {}", spoken(polynomial)),
        ("", false) => "generic".into(),
        (number, false) => number.into(),
    };
    let class =
        classes!("slider", place.is_none().then_some("unset"), is_special.then_some("special"));
    html! {
        <div {class}>
            <label title={words.clone()}>
                { math(&format!("{name} {}", if is_root && place.is_some() { '≈' } else { '=' })) }
                <input class="code" aria-label={format!("Value of {name}")} value={number.to_owned()}
                    placeholder={if is_root { "root" } else { "any" }} oninput={set.reform(|event: InputEvent| value_of(&event))}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
            <div class="track">
                <div class="ticks">{ specials.iter().map(tick).collect::<Html>() }</div>
                <input type="range" aria-label={name.to_owned()} aria-valuetext={words} step="any"
                    min={short_number(-ruler.radius)} max={short_number(ruler.radius)}
                    value={short_number(place.unwrap_or(0.0))} oninput={slide} onkeydown={nudge} />
            </div>
            if !value.is_empty() { { Icon::CLOSE.button("Let it be any value", set.reform(|_| String::new())) } }
        </div>
    }
}
