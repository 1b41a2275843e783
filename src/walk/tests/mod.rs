//! Every fast path against a plain one, on seeded random ideals.

mod agreement;
mod modular;
mod sample;
mod textbook;
