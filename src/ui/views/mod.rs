//! The column beside the picture: the current basis, and one of four views.

mod answer;
mod current;
mod fan;
mod ideal;
mod result;
mod tabs;
mod walk;

pub use tabs::Views;
