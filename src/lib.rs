//! The Gröbner walk, made visible.

mod algebra;
mod basis;
mod figure;
mod text;
mod walk;
