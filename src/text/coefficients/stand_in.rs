//! Variables that stand for a square root or a denominator while a text is multiplied out.

use crate::algebra::Exact;
use num_rational::BigRational;
use std::ops::Range;

#[derive(Clone, PartialEq)]
pub enum Meaning {
    SquareRoot(BigRational),
    /// One over this polynomial, which may have earlier stand-ins.
    Inverse(Exact),
}

/// A variable that comes after the parameters.
#[derive(Clone)]
pub struct StandIn {
    pub meaning: Meaning,
    pub place: Range<usize>,
}

/// Polynomials in the parameters and in stand-ins of their own.
#[derive(Default)]
pub struct TypedConditions {
    pub zero: Vec<Exact>,
    pub nonzero: Vec<Exact>,
    pub stand_ins: Vec<StandIn>,
    pub place: Range<usize>,
}
