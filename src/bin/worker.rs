//! The engine as wasm. www/worker-loop.js feeds it the page's requests, and npm/index.js a
//! program's questions.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn run(request: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    fanwalk::run_in_worker(request, emit)
}

#[wasm_bindgen]
pub fn answer(question: &str, text: &str, options: &str, seconds: f64) -> Result<String, JsValue> {
    fanwalk::answer_in_worker(question, text, options, seconds)
}

fn main() {}
