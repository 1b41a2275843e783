//! Reading and printing problems, polynomials, orders and links.
//!
//! `Source`, `Link` and `ReadError` are plain text and need no arithmetic, so the page can use
//! them without the engine.

mod decode;
mod error;
pub mod export;
mod link;
pub mod print;
mod read;
mod source;

pub use decode::decode;
pub use error::{Part, ReadError};
pub use link::Link;
pub use read::{Parametrisation, Problem, read, read_numbers, read_parametrisation};
pub use read::{Reader, is_whole_problem, read_any, read_plain};
pub use source::{ScriptReading, Source};

/// The most text that a problem may have, also after unpacking a link.
pub const MAX_BYTES: usize = 2 << 20;
