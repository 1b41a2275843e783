//! The browser's services: clock, timers, listeners, storage, clipboard and files.

use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Window};
use yew::prelude::*;

#[wasm_bindgen(raw_module = "./browser.js")]
extern "C" {
    #[wasm_bindgen(js_name = copy)]
    async fn copy_js(text: &str) -> JsValue;
    #[wasm_bindgen(js_name = fetchText)]
    async fn fetch_text_js(path: &str) -> JsValue;
    #[wasm_bindgen(js_name = newWorker, catch)]
    pub fn new_worker() -> Result<web_sys::Worker, JsValue>;
    pub fn print();
    pub fn download(name: &str, text: &str);
    #[wasm_bindgen(js_name = downloadPng)]
    pub fn download_png(name: &str, svg: &str);
    #[wasm_bindgen(js_name = setFullScreen)]
    pub fn set_full_screen(wanted: bool);
    #[wasm_bindgen(js_name = glideTerms)]
    pub fn glide_terms(board: &Element);
}

#[wasm_bindgen]
extern "C" {
    /// Milliseconds since the page began.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

pub fn window() -> Window {
    web_sys::window().expect_throw("the page runs in a window")
}

/// False if the browser blocks the clipboard.
pub async fn copy(text: &str) -> bool {
    copy_js(text).await.is_truthy()
}

pub async fn fetch_text(path: &str) -> Option<String> {
    fetch_text_js(path).await.as_string()
}

/// `None` also where storage is blocked.
pub fn stored(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

/// Does nothing where storage is blocked or full.
pub fn store(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        storage.set_item(key, value).ok();
    }
}

/// A call in the future, unless this is dropped first.
pub struct Timeout {
    id: Option<i32>,
    _call: Closure<dyn FnMut()>,
}

impl Timeout {
    pub fn new(milliseconds: u32, call: impl FnOnce() + 'static) -> Self {
        Self::boxed(milliseconds, Box::new(call))
    }

    fn boxed(milliseconds: u32, call: Box<dyn FnOnce()>) -> Self {
        let call = Closure::once(call);
        let id = window().set_timeout_with_callback_and_timeout_and_arguments_0(
            call.as_ref().unchecked_ref(),
            milliseconds as i32,
        );
        Self { id: id.ok(), _call: call }
    }
}

impl Drop for Timeout {
    fn drop(&mut self) {
        self.id.inspect(|&id| window().clear_timeout_with_handle(id));
    }
}

/// A call before the next frame is painted, unless this is dropped first.
pub struct NextFrame {
    id: Option<i32>,
    _call: Closure<dyn FnMut()>,
}

impl NextFrame {
    pub fn new(call: impl FnOnce() + 'static) -> Self {
        let call = Closure::once(call);
        Self {
            id: window().request_animation_frame(call.as_ref().unchecked_ref()).ok(),
            _call: call,
        }
    }
}

impl Drop for NextFrame {
    fn drop(&mut self) {
        self.id.map(|id| window().cancel_animation_frame(id));
    }
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|query| query.matches())
}

pub fn prefers_stillness() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

/// Listens on the window until dropped.
struct WindowListener(&'static str, Closure<dyn Fn(Event)>);

impl Drop for WindowListener {
    fn drop(&mut self) {
        window().remove_event_listener_with_callback(self.0, self.1.as_ref().unchecked_ref()).ok();
    }
}

/// Listens on the window from the first render on, always with the latest `hear`. An effect would
/// not do: a busy page runs it some time after the render, and events in between would be lost.
#[hook]
pub fn use_listener<E, F>(name: &'static str, hear: F)
where
    E: JsCast,
    F: Fn(E) + 'static,
{
    use_window(name, Rc::new(move |event| hear(event.unchecked_into())));
}

#[hook]
fn use_window(name: &'static str, hear: Rc<dyn Fn(Event)>) {
    let latest = use_mut_ref(|| hear.clone());
    latest.replace(hear);
    use_memo((), |()| {
        let relay = Closure::<dyn Fn(Event)>::new(move |event| {
            let hear = latest.borrow().clone();
            hear(event);
        });
        window().add_event_listener_with_callback(name, relay.as_ref().unchecked_ref()).ok();
        WindowListener(name, relay)
    });
}

/// Whether `event` happened in an element that `selector` matches.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|it| it.closest(selector).is_ok_and(|found| found.is_some()))
}

/// What an input, a text area or a menu holds after `event`.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|field| js_sys::Reflect::get(&field, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

/// The size of `node` in CSS pixels, kept up to date. It is zero before the first layout.
#[hook]
pub fn use_size(node: &NodeRef) -> [f64; 2] {
    let size = use_state_eq(|| [0.0; 2]);
    let setter = size.setter();
    use_effect_with(node.clone(), |node| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            let size = measured.as_ref().map(|it| [it.client_width(), it.client_height()]);
            setter.set(size.unwrap_or_default().map(f64::from));
        });
        let observer = web_sys::ResizeObserver::new(measure.as_ref().unchecked_ref()).ok();
        if let Some((observer, element)) = observer.as_ref().zip(element) {
            observer.observe(&element);
        }
        move || {
            observer.inspect(|observer| observer.disconnect());
            drop(measure);
        }
    });
    *size
}
