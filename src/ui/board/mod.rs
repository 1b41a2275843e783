//! The current basis, with each term's weight under it, and the chart of those weights.

mod chart;
mod rows;
mod weighing;

pub use chart::Chart;
pub use rows::Board;
pub use weighing::{Weighing, use_weighing};
