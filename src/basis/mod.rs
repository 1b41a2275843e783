//! Gröbner bases: reduction, Buchberger's algorithm, FGLM, Hilbert series and modular proofs.
//!
//! The algorithms are written once, over [`Scalars`]. [`Basis`] hides that from everything above
//! the walk.

mod buchberger;
mod division;
mod element;
mod exact;
mod fglm;
mod guided;
mod hilbert;
mod homogeneous;
mod lanes;
mod marked;
mod matrix;
mod modular;
mod montgomery;
mod pairs;
mod quotient;
mod reconstruction;
mod reduce;
mod scalars;
mod staircase;
mod toric;

pub use buchberger::{buchberger, rebase};
pub use division::divide;
pub use element::Element;
pub(crate) use exact::with_marked;
pub use exact::{Basis, Exact};
pub use fglm::{Tried, fglm};
pub use hilbert::HilbertSeries;
pub use homogeneous::hilbert_driven;
pub use lanes::Lanes;
pub use marked::MarkedBasis;
pub use modular::{Primes, prove};
pub use reduce::{interreduce, subtract_normal_forms};
pub use scalars::{Integers, Scalars};
pub use staircase::{degree_up_to, dimension, is_finite, standard_monomials};
pub use toric::monomial_map_grading;
