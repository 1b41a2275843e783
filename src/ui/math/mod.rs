//! Typesets printed mathematics as MathML. Text only ever becomes text nodes.

mod formula;
mod geometry;
mod moves;
mod polynomial;
mod tokens;
mod working;

pub use formula::{Formula, ideal, math, math_list, prose, spoken};
pub use geometry::{fraction, relation, relation_text, vector};
pub use moves::WorkedMove;
pub use polynomial::{Polynomial, PolynomialList, Unfolded};
pub use tokens::{lead_of, monomial_of, split_sign, term_count, terms};
pub use working::{identity, symbol};
