//! Every fast path against a plain one, on seeded random ideals.

mod agreement;
mod cliffs;
mod limits;
mod modular;
mod sample;
mod textbook;
