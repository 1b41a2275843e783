//! A conversion problem, as the mathematics sees it: without names or text.

use super::{BaseField, Order, Polynomial};
use num_rational::BigRational;

#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub field: BaseField,
    /// Over GF(p), each coefficient is the field's representative: a non-zero integer.
    pub generators: Vec<Polynomial<BigRational>>,
    pub from: Order,
    pub to: Order,
}

impl System {
    /// At least 1.
    pub fn variables(&self) -> usize {
        self.from.variables()
    }
}
