//! The Gröbner walk: exact conversion of Gröbner bases between monomial orders, over Q and GF(p),
//! and the Gröbner fans that the walk crosses.
//!
//! A problem is the same text that the page and the command read.
//!
//! ```
//! use fanwalk::{Algorithm, FanOptions, WalkOptions};
//!
//! let problem = "
//!     from: weight(5,4,1; grevlex)
//!     to: lex
//!     ideal: x^2 - y, x*z - y^2 + y*z";
//!
//! let mut options = WalkOptions::default();
//! options.algorithm = Algorithm::Generic;
//! let walk = fanwalk::walk(problem, &options)?;
//! assert_eq!(walk.basis[0], "y^4 - 2*y^3*z + y^2*z^2 - y*z^2");
//!
//! let fan = fanwalk::fan(problem, &FanOptions::default())?;
//! assert_eq!(fan.cones.len(), 7);
//! # Ok::<(), fanwalk::Error>(())
//! ```

// Parts serve only the page or the command. A native build with `web` finds what neither uses.
#![cfg_attr(any(not(feature = "web"), target_arch = "wasm32"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod algebra;
mod answer;
mod basis;
#[cfg(not(target_arch = "wasm32"))]
mod command;
mod fan;
mod figure;
mod ideal;
mod text;
#[cfg(feature = "web")]
mod ui;
mod walk;
mod worker;

pub use answer::library::{fan, walk};
pub use answer::{ConeReport, Error, FanOptions, FanReport, StepReport, WalkOptions, WalkReport};
pub use walk::Algorithm;

// The entry points of src/bin. They are no part of the library, and may change in any release.
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use command::main as command_main;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::start_page;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::wasm;
