//! The engine as wasm. www/worker-loop.js feeds it the page's requests.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    fanwalk::wasm::run(request, emit)
}

fn main() {}
