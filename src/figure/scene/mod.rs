//! Plain shapes, their labels and colours, and the writers of SVG and TikZ.

pub mod flat;
pub mod ink;
pub mod label;
pub mod legend;
pub mod shapes;
pub mod svg;
pub mod tikz;
