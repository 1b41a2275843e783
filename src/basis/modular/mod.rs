//! Bases over Q by way of primes: their arithmetic, the CRT, and the proofs.

pub mod batches;
pub mod crt;
mod echelon;
pub mod images;
pub mod lanes;
mod membership;
pub mod montgomery;
pub mod primes;
pub mod proof;
#[cfg(test)]
mod tests;
pub mod trace;
