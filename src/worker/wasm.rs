//! The engine's door in wasm. Nothing runs on import: a loader calls `run` or `ask` for each of the
//! page's requests, and the npm package calls `answer`.

use super::values::read_valued;
use super::{Event, Failure, Host, InputReader, package, within};
use crate::answer::{Context, StepReport};
use crate::text::read_plain;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

/// The first download is compiled for size, and hands over a job that takes longer than this.
const FIRST_MODULE_SECONDS: f64 = 0.1;

struct Js<'a> {
    emit: &'a js_sys::Function,
    reader: InputReader,
    /// Whether the job ended because it needs the `questions` module.
    declined: Cell<bool>,
    hand_over_at: f64,
}

impl<'a> Js<'a> {
    fn new(emit: &'a js_sys::Function, reader: InputReader) -> Self {
        Self { emit, reader, declined: Cell::new(false), hand_over_at: f64::INFINITY }
    }
}

impl Host for Js<'_> {
    fn emit(&self, event: Event) {
        if let Event::Failed(Failure { wrong_module: true, .. }) = event {
            return self.declined.set(true);
        }
        let event = serde_wasm_bindgen::to_value(&event).unwrap_throw();
        self.emit.call1(&JsValue::NULL, &event).unwrap_throw();
    }

    fn seconds(&self) -> f64 {
        now() / 1000.0
    }

    fn memory(&self) -> usize {
        #[cfg(target_arch = "wasm32")]
        return core::arch::wasm32::memory_size::<0>().saturating_mul(1 << 16);
        #[cfg(not(target_arch = "wasm32"))]
        0
    }

    fn reader(&self) -> InputReader {
        self.reader
    }

    fn gives_up(&self) -> bool {
        self.declined.set(self.declined.get() || self.seconds() > self.hand_over_at);
        self.declined.get()
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Answers `request` by calling `emit` with each event. A panic is thrown with its message.
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    throw_panics();
    super::run(serde_wasm_bindgen::from_value(request)?, &Js::new(emit, read_valued));
    Ok(())
}

/// The same without the code for scripts, for operations on ideals and for the other views. If the
/// request needs that, or takes long, it gives `false`, and its events are to be thrown away.
pub fn run_plain(request: JsValue, emit: &js_sys::Function) -> Result<bool, JsValue> {
    throw_panics();
    let reader: InputReader = |input, budget| Ok(read_plain(&input.source, budget)?);
    let host = Js { hand_over_at: now() / 1000.0 + FIRST_MODULE_SECONDS, ..Js::new(emit, reader) };
    super::run_first(serde_wasm_bindgen::from_value(request)?, &host);
    Ok(!host.declined.get())
}

/// The same for what a `Request::Ask` holds.
pub fn ask(ask: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    throw_panics();
    super::ask(&serde_wasm_bindgen::from_value(ask)?, &Js::new(emit, read_valued));
    Ok(())
}

/// The JSON result of the package's function with this name. `on_step` hears an index and a step's
/// JSON, as a `StepListener` does, and `on_progress` a few words now and then. An error is thrown
/// as its message and whether time or memory ran out.
pub fn answer(
    function: &str,
    text: &str,
    options: &str,
    seconds: f64,
    on_step: Option<js_sys::Function>,
    on_progress: Option<js_sys::Function>,
) -> Result<String, JsValue> {
    const PROGRESS_EVERY: f64 = 0.1;
    throw_panics();
    // Reports emit no events.
    let emit = JsValue::UNDEFINED.unchecked_into();
    let host = Js::new(&emit, read_valued);
    let hear = on_step.map(|on_step| {
        move |index: usize, step: StepReport| {
            let step = serde_json::to_string(&step).unwrap_throw();
            on_step.call2(&JsValue::NULL, &index.into(), &step.into()).unwrap_throw();
        }
    });
    let quiet_until = Cell::new(0.0);
    let progress = |words: std::fmt::Arguments| {
        if let Some(on_progress) = &on_progress
            && host.seconds() >= quiet_until.get()
        {
            quiet_until.set(host.seconds() + PROGRESS_EVERY);
            on_progress.call1(&JsValue::NULL, &words.to_string().into()).unwrap_throw();
        }
    };
    within(&host, seconds, |budget| {
        let context = Context { budget, clock: &|| host.seconds(), progress: &progress };
        package::call(function, text, options, &context, hear.as_ref().map(|hear| hear as _))
    })
    .map_err(|error| js_sys::Array::of2(&error.message.into(), &error.out_of_budget.into()).into())
}

fn throw_panics() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}
