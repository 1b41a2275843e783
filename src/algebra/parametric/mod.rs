//! Coefficients that are polynomials in parameters: their arithmetic, their greatest common
//! divisors, and the algebraic extensions that relations between parameters give.

mod brown;
mod factors;
mod gcd;
mod product;
mod ring;
#[cfg(test)]
mod tests;
mod tower;

pub use ring::{Coefficient, ParameterRing};
pub use tower::Tower;
