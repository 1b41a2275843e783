//! Cones of any dimension, with a lineality space, anywhere in Rⁿ.

mod bits;
mod chart;
mod complex;
mod corners;
mod int;
mod polycone;
mod subspace;
pub mod vector;

pub use bits::{Bits, maximal};
pub use chart::{LatticeChart, volume};
pub use complex::{RayTable, cut_to_corners};
pub use corners::Envelope;
pub use int::Int;
pub use polycone::Polycone;
pub use subspace::{Projection, Subspace};
pub use vector::Vector;
