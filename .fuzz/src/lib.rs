//! The reader is private to fanwalk, so the fuzz targets compile its source themselves.

#[path = "../../src/algebra/mod.rs"]
pub mod algebra;
#[path = "../../src/text/mod.rs"]
pub mod text;
