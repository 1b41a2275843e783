//! The command, which has nothing to do in a browser.

#[cfg(not(target_arch = "wasm32"))]
use fanwalk::command_main as main;

#[cfg(target_arch = "wasm32")]
fn main() {}
