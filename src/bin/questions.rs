//! The engine as wasm, with the questions of `ideal`. It is the npm package, and the page's workers
//! load it once a question is asked, which keeps a third of the code out of the first download.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn ask(ask: JsValue, emit: &js_sys::Function) -> Result<(), JsValue> {
    fanwalk::wasm::ask(ask, emit)
}

#[wasm_bindgen]
pub fn answer(question: &str, text: &str, options: &str, seconds: f64) -> Result<String, JsValue> {
    fanwalk::wasm::answer(question, text, options, seconds)
}

fn main() {}
