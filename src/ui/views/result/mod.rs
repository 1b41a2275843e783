//! The Result view: the target basis with the table of steps, and the comparison of algorithms.

mod basis;
mod compare;

pub use basis::ResultBasis;
pub use compare::Compare;
