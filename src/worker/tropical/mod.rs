//! The page's questions about a tropical variety, and the geometry behind its pictures.

mod complex;
mod jobs;
#[cfg(not(target_arch = "wasm32"))]
mod plot;
mod sketching;
#[cfg(test)]
mod tests;
mod walls;
mod words;

pub(super) use jobs::run;
#[cfg(not(target_arch = "wasm32"))]
pub use {complex::Outlook, plot::tropical_scene};
