//! Zero-dimensional ideals: the quotient ring as a vector space, and FGLM.

pub mod fglm;
pub mod quotient;
