//! Problems from files: the site's examples, and those that someone chooses or drops.

use super::browser::{fetch_text, use_listener};
use super::model::{Action, Page, State};
use super::site::example;
use crate::text::{MAX_BYTES, Source, decode};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};
use yew::platform::spawn_local;
use yew::prelude::*;

pub fn open_example(dispatcher: UseReducerDispatcher<State>, name: String) {
    spawn_local(async move {
        let Some(text) = fetch_text(&format!("examples/{name}.txt")).await else {
            let damage = format!("The example “{name}” could not be loaded.");
            return dispatcher.dispatch(Action::damaged(damage));
        };
        dispatcher.dispatch(Action::Open(example(&text)));
        if let Some(keys) = text.lines().find_map(|line| line.strip_prefix("# show: ")) {
            dispatcher.dispatch(Action::Amend(keys.into()));
        }
    });
}

pub fn open_first(dispatcher: UseReducerDispatcher<State>, files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        dispatcher.dispatch(match text_of(&file).await {
            Ok(text) => Action::Open(Source::split(&text)),
            Err(why) => Action::damaged(format!("The file “{}” {why}.", file.name())),
        });
    });
}

async fn text_of(file: &File) -> Result<String, &'static str> {
    const TOO_LONG: &str = "passes the limit of 2 MB of text";
    // UTF-32 takes four bytes for a character.
    if file.size() > 4.0 * MAX_BYTES as f64 {
        return Err(TOO_LONG);
    }
    let bytes = JsFuture::from(file.array_buffer()).await.map_err(|_| "could not be read")?;
    let text = decode(&js_sys::Uint8Array::new(&bytes).to_vec());
    if text.len() > MAX_BYTES { Err(TOO_LONG) } else { Ok(text) }
}

#[hook]
pub fn use_dropped_files(page: &Page) {
    let dispatcher = page.dispatcher.clone();
    let claim = |event: &DragEvent| {
        let data = event.data_transfer().filter(|it| it.types().includes(&"Files".into(), 0));
        data.inspect(|_| event.prevent_default())
    };
    use_listener("dragover", move |event| drop(claim(&event)));
    use_listener("drop", move |event| {
        open_first(dispatcher.clone(), claim(&event).and_then(|data| data.files()));
    });
}
