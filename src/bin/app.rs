//! The page. www/start.js calls `start` with the compiled engine.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn start(engine: JsValue) {
    fanwalk::start_page(engine);
}

fn main() {}
