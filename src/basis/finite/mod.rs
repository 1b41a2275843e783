//! Zero-dimensional ideals: the quotient ring as a vector space, and FGLM.

mod carried;
mod dependence;
pub mod fglm;
pub mod quotient;
