//! Files: the site's own, and those that someone chooses or drops.

use super::browser::{Listener, fetch_text, window};
use super::page::Page;
use super::state::{Action, State};
use crate::text::{MAX_BYTES, Source, decode};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};
use yew::platform::spawn_local;
use yew::prelude::*;

/// `None` until the site has answered, and `Some(None)` if it has no such file.
#[hook]
pub fn use_site_file(path: Option<String>) -> Option<Option<AttrValue>> {
    let loaded = use_state(|| None::<(String, Option<AttrValue>)>);
    let setter = loaded.setter();
    use_effect_with(path.clone(), |path| {
        if let Some(path) = path.clone() {
            spawn_local(async move {
                let text = fetch_text(&path).await.map(AttrValue::from);
                setter.set(Some((path, text)));
            });
        }
    });
    loaded.as_ref().filter(|it| Some(&it.0) == path.as_ref()).map(|it| it.1.clone())
}

/// A problem from www/examples, without the comment that credits it.
pub fn example(text: &str) -> Source {
    Source::split(&Vec::from_iter(text.lines().filter(|line| !line.starts_with('#'))).join("\n"))
}

pub fn open_example(dispatcher: UseReducerDispatcher<State>, name: String) {
    spawn_local(async move {
        dispatcher.dispatch(match fetch_text(&format!("examples/{name}.txt")).await {
            Some(text) => Action::Open(example(&text)),
            None => Action::Damaged(format!("The example “{name}” could not be loaded.")),
        });
    });
}

pub fn open_first(dispatcher: UseReducerDispatcher<State>, files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        dispatcher.dispatch(match text_of(&file).await {
            Ok(text) => Action::Open(Source::split(&text)),
            Err(why) => Action::Damaged(format!("The file “{}” {why}.", file.name())),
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
    use_effect_with((), move |()| {
        let claim = |event: &DragEvent| {
            let data = event.data_transfer().filter(|it| it.types().includes(&"Files".into(), 0));
            data.inspect(|_| event.prevent_default())
        };
        let listeners = [
            Listener::new(&window(), "dragover", move |event| drop(claim(&event))),
            Listener::new(&window(), "drop", move |event| {
                open_first(dispatcher.clone(), claim(&event).and_then(|data| data.files()));
            }),
        ];
        || drop(listeners)
    });
}
