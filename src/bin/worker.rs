//! The part of the engine that the first picture needs, as wasm. www/worker-loop.js feeds it the
//! page's requests.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<bool, JsValue> {
    fanwalk::wasm::run_plain(request, emit)
}

fn main() {}
