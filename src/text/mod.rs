//! Reading and printing problems, polynomials, orders and links.
//!
//! `Source`, `Link` and `ReadError` are plain text and need no arithmetic, so the page can use
//! them without the engine.

mod coefficients;
mod decode;
mod draft;
mod envelope;
mod error;
pub mod export;
mod family;
mod fault;
mod form;
mod language;
mod layout;
mod link;
mod notation;
mod parametrisation;
pub mod print;
pub mod print_basis;
mod problem;
mod read;
mod report;
mod script;
mod source;
mod spelled;
#[cfg(test)]
mod tests;

pub use decode::decode;
pub use error::{ReadError, Undeclared};
pub use link::Link;
pub use parametrisation::{Parametrisation, read_parametrisation};
pub use problem::Problem;
pub use read::{is_whole_problem, read, read_numbers, read_plain, read_source, read_within};
pub use source::{Part, ScriptReading, Source};

/// The most text that a problem may have, also after unpacking a link.
pub const MAX_BYTES: usize = 2 << 20;
