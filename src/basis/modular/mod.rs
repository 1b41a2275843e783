//! Bases over Q by way of primes: their arithmetic, the CRT, and the proofs.

pub mod crt;
pub mod lanes;
pub mod montgomery;
pub mod primes;
pub mod proof;
pub mod trace;
