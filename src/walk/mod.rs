//! The walks.

mod plan;

pub use plan::{Algorithm, Plan};
