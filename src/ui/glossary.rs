//! Words that explain themselves, from www/glossary.txt.

use crate::ui::browser::window;
use crate::ui::math::prose;
use crate::ui::site::use_site_file;
use web_sys::Element;
use yew::prelude::*;

/// `words`, which show the glossary's entry `name` when pointed at, tapped or focused.
pub fn term(name: &str, words: &str) -> Html {
    html!(<Term name={name.to_owned()} words={words.to_owned()} />)
}

#[derive(PartialEq, Properties)]
struct Props {
    name: AttrValue,
    words: AttrValue,
}

#[component]
fn Term(Props { name, words }: &Props) -> Html {
    let node = use_node_ref();
    let place = use_state_eq(|| None::<String>);
    let glossary = use_site_file(place.is_some().then(|| "glossary.txt".into()));
    let entry = glossary.as_ref().and_then(Option::as_ref).and_then(|glossary| {
        let mut entries = glossary.lines().filter_map(|line| line.split_once(':'));
        entries.find(|entry| entry.0.eq_ignore_ascii_case(name)).map(|entry| prose(entry.1))
    });
    let (setter, word) = (place.setter(), node.clone());
    let show = Callback::from(move |show: bool| {
        setter.set(word.cast::<Element>().filter(|_| show).map(|word| beside(&word)));
    });
    html! {
        <span class="glossed">
            <button ref={node} aria-expanded={place.is_some().to_string()}
                onclick={show.reform(|_| true)}
                onfocus={show.reform(|_| true)} onblur={show.reform(|_| false)}
                onmouseenter={show.reform(|_| true)} onmouseleave={show.reform(|_| false)}
                onkeydown={show.reform(|key: KeyboardEvent| key.key() != "Escape")}>
                { words }
            </button>
            if let Some((style, entry)) = (*place).clone().zip(entry) {
                <span class="gloss" role="status" {style}>{ entry }</span>
            }
        </span>
    }
}

/// A fixed position, which escapes the panels' scrolling, below the word or above it.
fn beside(word: &Element) -> String {
    let word = word.get_bounding_client_rect();
    let height = window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or(0.0);
    let (side, offset) = match word.bottom() < 0.7 * height {
        true => ("top", word.bottom()),
        false => ("bottom", height - word.top()),
    };
    format!("--left: {}px; {side}: {}px", word.left() as i32, offset as i32 + 4)
}
