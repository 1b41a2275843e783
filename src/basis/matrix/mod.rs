//! Reduction as linear algebra. The multiples of basis elements that some rows need are collected
//! once; after that, monomials are column numbers and a row is a dense array of sums.

mod blocks;
pub mod sparse;
mod sweep;
mod symbolic;

pub use sparse::Remainder;
pub use symbolic::{Demand, Dividend, Matrix, Multiple};
