//! The Gröbner walk, made visible.

mod algebra;
mod basis;
mod fan;
mod figure;
mod text;
mod walk;
