//! The engine's door in wasm. Nothing runs on import: a loader calls `run` for each request.

use super::{Event, Host, Request};
use wasm_bindgen::prelude::*;

struct Js<'a>(&'a js_sys::Function);

impl Host for Js<'_> {
    fn emit(&self, event: Event) {
        let event = serde_wasm_bindgen::to_value(&event).unwrap_throw();
        self.0.call1(&JsValue::NULL, &event).unwrap_throw();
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
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Answers `request` by calling `emit` with each event. A panic is thrown with its message.
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
    let request: Request = serde_wasm_bindgen::from_value(request)?;
    super::run(request, &Js(emit));
    Ok(())
}
