//! The Gröbner walk, made visible.

mod algebra;
mod basis;
#[cfg(not(target_arch = "wasm32"))]
mod command;
mod fan;
mod figure;
mod job;
mod text;
mod walk;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use command::main as command_main;
