//! Pictures with axes: charts, curves in the plane and staircases.

pub mod canvas;
pub mod case_map;
pub mod chart;
pub mod plane;
pub mod staircase;
pub mod weights;
