//! Fields whose text lives in a key of the link.

use super::browser::value_of;
use super::model::{Action, KeyText, Page};
use yew::prelude::*;

impl KeyText {
    fn on_input(self, page: &Page) -> Callback<InputEvent> {
        page.on(move |event: InputEvent| Action::Key(self.key, self.stored(value_of(&event))))
    }

    pub fn line(self, page: &Page, placeholder: &str) -> Html {
        html! {
            <label class="field">
                <span>{ self.label }</span>
                <input class="code" value={self.value(&page.state)} oninput={self.on_input(page)}
                    placeholder={placeholder.to_owned()}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
        }
    }

    pub fn area(self, page: &Page) -> Html {
        let value = self.value(&page.state);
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
