//! The tabs that ask the ideal a question. What is typed in them lives in the link's keys.

mod answer;
mod eliminate;
mod ideal;
mod knapsack;

pub use eliminate::Eliminate;
pub use ideal::Ideal;
pub use knapsack::Knapsack;

use crate::answer::{DEFAULT_DIGITS, Question};
use crate::ui::browser::value_of;
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::worker::{Ask, Input};
use answer::Answer;
use yew::prelude::*;

/// The last problem that could be read.
fn input(page: &Page) -> Option<Input> {
    Some(page.walk.data().input.clone()).filter(|input| !input.source.ideal.is_empty())
}

/// A text that lives in a key of the link, and shows an example until something is typed.
#[derive(Clone, Copy)]
struct Entry {
    key: &'static str,
    label: &'static str,
    example: &'static str,
}

impl Entry {
    /// A link has no empty keys, so one space stands for an example that was deleted.
    const DELETED: &str = " ";

    fn value(self, page: &Page) -> String {
        match page.state.key(self.key) {
            "" => self.example.into(),
            Self::DELETED if !self.example.is_empty() => String::new(),
            typed => typed.into(),
        }
    }

    fn on_input(self, page: &Page) -> Callback<InputEvent> {
        page.on(move |event: InputEvent| {
            let typed = value_of(&event);
            Action::Key(
                self.key,
                if typed.is_empty() && !self.example.is_empty() {
                    Self::DELETED.into()
                } else {
                    typed
                },
            )
        })
    }

    fn line(self, page: &Page, placeholder: &str) -> Html {
        html! {
            <label class="field">
                <span>{ self.label }</span>
                <input class="code" value={self.value(page)} oninput={self.on_input(page)}
                    placeholder={placeholder.to_owned()}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
        }
    }

    fn area(self, page: &Page) -> Html {
        let value = self.value(page);
        let rows = value.lines().count().clamp(3, 12).to_string();
        html! {
            <label class="field">
                <span>{ self.label }</span>
                <textarea {value} {rows} oninput={self.on_input(page)}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
        }
    }
}

/// Two buttons for the two forms of a tab. The key is on for the second.
fn forms(page: &Page, key: &'static str, titles: [&'static str; 2]) -> Html {
    let button = |second: bool| {
        let onclick = page.on(move |_| Action::Key(key, if second { "1" } else { "" }.into()));
        let pressed = (page.state.is_on(key) == second).to_string();
        html!(<button aria-pressed={pressed} {onclick}>{ titles[usize::from(second)] }</button>)
    };
    html!(<div class="row">{ button(false) }{ button(true) }</div>)
}

#[component]
pub fn Solve(page: &Page) -> Html {
    // Fewer than the command's, so that a phone shows more than one coordinate.
    const DIGITS: Entry = Entry { key: "digits", label: "Digits", example: "6" };
    // Anything but a number is passed on as 0, which the engine answers with the range.
    let digits = Some(DIGITS.value(page)).filter(|typed| !typed.trim().is_empty());
    let digits = digits.map(|typed| typed.trim().parse().unwrap_or(0));
    let ask =
        input(page).map(|input| Ask::Problem(input, Question::Solve { digits, points: None }));
    html! {
        <div class="stack solve">
            <div class="digits">{ DIGITS.line(page, &DEFAULT_DIGITS.to_string()) }</div>
            <Answer page={page.clone()} {ask} />
        </div>
    }
}

#[component]
pub fn Split(page: &Page) -> Html {
    let ask = input(page).map(|input| Ask::Problem(input, Question::Split {}));
    html! {
        <div class="stack">
            <p class="muted">
                { "Where a basis element factors, one of its factors vanishes at each zero. \
                   Branching on them gives simpler systems." }
            </p>
            <Answer page={page.clone()} {ask} />
        </div>
    }
}
