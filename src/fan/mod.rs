//! The Gröbner fan in the positive orthant, exactly: cones, traversal, plane slices, polytopes.

mod cone;
mod description;
mod faces;
mod lengths;
mod plane;
mod polygon;
pub mod polyhedral;
mod polytope;
mod slice;
mod symmetry;
#[cfg(test)]
pub mod tests;
mod traversal;

pub use cone::{Cone, basis_at};
pub use plane::{Cut, Plane};
pub use polygon::Polygon;
pub use polytope::{Outline, OutlineKind, hull};
pub use slice::{Section, Slice};
pub use symmetry::{Group, check_symmetry};
pub use traversal::{Fan, Representative};
