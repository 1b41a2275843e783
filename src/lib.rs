//! The Gröbner walk, made visible.

// Much of the crate serves the page. Builds with the `web` feature find what is truly unused.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod algebra;
mod basis;
#[cfg(not(target_arch = "wasm32"))]
mod command;
mod fan;
mod figure;
mod ideal;
mod job;
mod text;
#[cfg(feature = "web")]
mod ui;
mod walk;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use command::main as command_main;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use job::worker::run as run_in_worker;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::start_page;
