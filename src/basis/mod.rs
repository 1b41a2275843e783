//! Gröbner bases: reduction, Buchberger's algorithm, FGLM, Hilbert series and modular proofs.
//!
//! The algorithms are written once, over [`Scalars`]. [`Basis`] hides that from everything above
//! the walk.

mod division;
mod divisors;
mod element;
mod exact;
mod f4;
mod finite;
mod hilbert;
mod marked;
mod matrix;
mod modular;
mod parametric;
mod reduce;
mod scalars;
mod staircase;
#[cfg(test)]
mod testing;

pub use division::divide;
pub use element::Element;
pub(crate) use exact::with_marked;
pub use exact::{BaseScalars, Basis, Divided};
pub use f4::homogeneous::hilbert_driven;
pub use f4::rounds::{buchberger, rebase};
pub use f4::toric::monomial_map_grading;
pub use finite::fglm::{Candidate, fglm};
pub use finite::quotient::Quotient;
pub use hilbert::HilbertSeries;
pub use marked::MarkedBasis;
pub use modular::crt::Crt;
pub use modular::images::SharedBasis;
pub use modular::lanes::Lanes;
pub use modular::primes::Primes;
pub use modular::proof::{Extent, prove};
pub use parametric::assumptions::{assumptions, simplicity};
pub use parametric::generic::CONTRADICTION;
pub use parametric::locus::{Locus, saturation};
pub use parametric::primes::components;
pub use parametric::scalars::FunctionField;
pub use parametric::variety::{Variety, maximal};
pub use reduce::{QUOTIENT_DEGREE, interreduce, subtract_normal_forms};
pub use scalars::{Integers, Scalars};
pub use staircase::{degree_up_to, dimension, is_zero_dimensional, standard_monomials};
