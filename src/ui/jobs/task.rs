//! Workers. A task borrows one for a single request, and ends it if dropped before the answer.

use crate::ui::browser::new_worker;
use crate::worker::{Event, Failure, Request};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

const MOST_IDLE: usize = 3;

thread_local! {
    static ENGINE: RefCell<JsValue> = const { RefCell::new(JsValue::NULL) };
    static QUESTIONS: RefCell<Option<JsValue>> = const { RefCell::new(None) };
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// `engine` is the compiled wasm module, which all workers share. So they do the questions' module,
/// once one of them has loaded it. A module keeps the code that the browser has optimised, and so a
/// worker that replaces another starts warm.
pub fn install(engine: JsValue) {
    ENGINE.set(engine);
    IDLE.set(spawn().into_iter().chain(spawn()).collect());
}

fn spawn() -> Result<Worker, JsValue> {
    let worker = new_worker()?;
    ENGINE.with_borrow(|engine| worker.post_message(engine))?;
    // A worker that fails to load says so once, perhaps before any task is listening.
    let failed = worker.clone();
    let forget = move || IDLE.with_borrow_mut(|idle| idle.retain(|worker| *worker != failed));
    worker.set_onerror(Some(Closure::once_into_js(forget).unchecked_ref()));
    Ok(worker)
}

pub struct Task {
    worker: Worker,
    /// Whether the worker has answered in full and is fit for another request.
    reusable: Rc<Cell<bool>>,
    _on_message: Closure<dyn Fn(MessageEvent)>,
    _on_error: Closure<dyn Fn(web_sys::Event)>,
}

impl Task {
    /// The last event that `listen` hears is `Done` or `Failed`.
    pub fn start(request: &Request, listen: Rc<dyn Fn(Event)>) -> Result<Self, Failure> {
        let worker = IDLE.with_borrow_mut(Vec::pop).map_or_else(spawn, Ok).map_err(death)?;
        let reusable = Rc::new(Cell::new(false));
        let on_message = Closure::<dyn Fn(MessageEvent)>::new({
            let (listen, reusable, last) = (listen.clone(), reusable.clone(), Cell::new(None));
            move |message: MessageEvent| {
                // The loop's closing message is a boolean. The last event waits for it, so that
                // the next request finds this worker free.
                if let Some(fit) = message.data().as_bool() {
                    reusable.set(fit);
                    return listen(last.take().unwrap_or(Event::Done));
                }
                if message.data().is_instance_of::<js_sys::WebAssembly::Module>() {
                    return QUESTIONS.set(Some(message.data()));
                }
                match serde_wasm_bindgen::from_value(message.data()) {
                    Ok(event @ (Event::Done | Event::Failed(_))) => last.set(Some(event)),
                    Ok(event) => listen(event),
                    Err(error) => listen(Event::Failed(death(error.into()))),
                }
            }
        });
        let on_error = Closure::<dyn Fn(web_sys::Event)>::new(move |error: web_sys::Event| {
            error.prevent_default();
            // The idle workers may share the cause, and they hold memory.
            IDLE.take().iter().for_each(Worker::terminate);
            listen(Event::Failed(death(error.into())));
        });
        worker.set_onmessage(Some(on_message.as_ref().unchecked_ref()));
        worker.set_onerror(Some(on_error.as_ref().unchecked_ref()));
        let task = Self { worker, reusable, _on_message: on_message, _on_error: on_error };
        let request = serde_wasm_bindgen::to_value(request).map_err(|error| death(error.into()))?;
        if let Some(module) = QUESTIONS.with_borrow(Clone::clone) {
            task.worker.post_message(&module).map_err(death)?;
        }
        task.worker.post_message(&request).map_err(death)?;
        Ok(task)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        IDLE.with_borrow_mut(|idle| {
            if self.reusable.get() && idle.len() < MOST_IDLE {
                return idle.push(self.worker.clone());
            }
            self.worker.terminate();
            if idle.is_empty() {
                idle.extend(spawn());
            }
        });
    }
}

fn death(error: JsValue) -> Failure {
    let message = js_sys::Reflect::get(&error, &"message".into()).ok().and_then(|m| m.as_string());
    // Panics come with their own message. Only a failed allocation traps without one.
    let cause = match message {
        Some(message) if message.contains("unreachable") => "ran out of memory".to_owned(),
        Some(message) => format!("died ({message})"),
        None => "could not be loaded".to_owned(),
    };
    let message = format!("the worker {cause}. What it found is kept, and a new one is ready");
    Failure { passing: true, ..Failure::new(message) }
}
