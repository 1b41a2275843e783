//! The page: one state, one reducer and small components. It draws, and leaves computing to workers.

mod address;
mod app;
mod browser;
mod drafts;
mod drawing;
mod editor;
mod fan;
mod files;
mod handout;
mod header;
mod inspector;
mod jobs;
mod lesson;
mod math;
mod page;
mod stage;
mod state;
mod tabs;
mod walk;
mod widgets;

/// Mounts the page. `engine` is the workers' compiled wasm module.
pub fn start_page(engine: wasm_bindgen::JsValue) {
    jobs::install(engine);
    yew::Renderer::<app::App>::new().render();
}
