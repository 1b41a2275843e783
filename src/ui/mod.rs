//! The page: one state, one reducer and small components. It draws, and leaves computing to workers.
//!
//! `model` holds the state and what follows from it. `editor`, `stage`, `views`, `lesson` and
//! `header` are the parts of the screen, and `app` puts them together.

mod address;
mod app;
mod board;
mod browser;
mod drafts;
mod drawing;
mod editor;
mod files;
mod glossary;
mod handout;
mod header;
mod jobs;
mod key_field;
mod keys;
mod lesson;
mod math;
mod model;
mod motion;
mod site;
mod stage;
mod tropical;
mod views;
mod widgets;

/// Mounts the page. `engine` is the workers' compiled wasm module.
pub fn start_page(engine: wasm_bindgen::JsValue) {
    jobs::install(engine);
    yew::Renderer::<app::App>::new().render();
}
