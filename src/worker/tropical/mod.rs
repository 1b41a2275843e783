//! The page's questions about a tropical variety, and the geometry behind its pictures.

mod complex;
mod graph;
mod jobs;
#[cfg(not(target_arch = "wasm32"))]
mod plot;
mod sketcher;
mod sketching;
#[cfg(test)]
mod tests;
mod walls;
mod words;

pub(super) use jobs::run;
pub(super) use walls::tropical_faces;
#[cfg(not(target_arch = "wasm32"))]
pub use {complex::Outlook, plot::tropical_scene};
