//! One type of polynomial for both kinds of field, and the way into a field and out of it.

use super::{BaseField, Budget, Field, Halt, Polynomial};
use num_rational::BigRational;

/// A polynomial with rational coefficients. Over GF(p) they are representatives.
pub type Exact = Polynomial<BigRational>;

/// Evaluates `$body` with `$field` bound to the field that a `BaseField` names.
macro_rules! with_field {
    ($base:expr, $field:ident => $body:expr) => {
        match $base {
            $crate::algebra::BaseField::Rationals => {
                let $field = &$crate::algebra::Rationals;
                $body
            }
            $crate::algebra::BaseField::Prime(ref $field) => $body,
        }
    };
}
pub(crate) use with_field;

impl Exact {
    /// The product, taken in the field.
    pub fn times(&self, other: &Self, field: BaseField, budget: &Budget) -> Result<Self, Halt> {
        with_field!(field, k => {
            Ok(out_of_field(k, &into_field(k, self).mul(&into_field(k, other), k, budget)?))
        })
    }
}

pub fn into_field<K: Field>(field: &K, f: &Exact) -> Polynomial<K::Element> {
    f.filter_map(|c| field.image(c).filter(|c| !field.is_zero(c)))
}

pub fn out_of_field<K: Field>(field: &K, f: &Polynomial<K::Element>) -> Exact {
    f.filter_map(|c| Some(field.representative(c)))
}
