//! Bases over a field of functions of the parameters: Q(a, b, …), GF(p)(a, b, …), and their
//! algebraic extensions.

pub mod assumptions;
mod fibre;
pub mod generic;
pub mod locus;
pub mod primes;
pub mod scalars;
pub mod variety;
