//! The whole engine as wasm. It is the npm package, and the page's workers load it for a question, a
//! pasted script or an operation on ideals, which keeps their code out of the first download.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    fanwalk::wasm::run(request, emit)
}

#[wasm_bindgen]
pub fn ask(ask: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    fanwalk::wasm::ask(ask, emit)
}

#[wasm_bindgen]
pub fn answer(
    function: &str,
    text: &str,
    options: &str,
    seconds: f64,
    on_step: Option<js_sys::Function>,
    on_progress: Option<js_sys::Function>,
) -> Result<String, JsValue> {
    fanwalk::wasm::answer(function, text, options, seconds, on_step, on_progress)
}

fn main() {}
