//! What a conversion reports as it goes, and at its end.

use super::Algorithm;
use crate::algebra::{Order, Polynomial, Shape};
use crate::basis::{Basis, Divided};
use num_bigint::BigInt;
use num_rational::BigRational;

/// One conversion. Buchberger, Hilbert and FGLM make a single one, with neither weight nor facet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// The primitive weight ω at which it happens. The generic walk has none.
    pub weight: Option<Vec<BigInt>>,
    /// The primitive inner normal of the facet through which the old cone is left. `None` when
    /// the path leaves through a smaller face, or not at all.
    pub facet: Option<Vec<i64>>,
    /// Whether the marked basis differs from the one before.
    pub changed: bool,
    /// The number of terms of the longest initial form.
    pub longest_initial_form: usize,
    /// Something that a reader should know, such as that a perturbation missed.
    pub note: Option<String>,
    /// The fractal walk's steps one level down, which convert this step's initial forms.
    pub inner: Vec<InnerStep>,
    /// At a face smaller than a facet, the orders from and to which the initial forms are converted.
    pub orders: Option<(Order, Order)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct InnerStep {
    pub step: Step,
    /// The leading monomials after it.
    pub leads: Vec<Vec<u32>>,
}

/// A marked basis on the way.
pub struct Visit<'a> {
    /// 0 for the start basis, and k after the k-th step. An index that was visited before replaces
    /// that visit and all later ones: the primes that found them were unlucky.
    pub index: usize,
    /// The step that led here. The start has none.
    pub step: Option<&'a Step>,
    /// The basis's monomials, which give its cone.
    pub shape: &'a dyn Shape,
    /// The exact basis. It is `None` where primes merely agree on the shape; `basis_after` proves it.
    pub basis: Option<&'a Basis>,
}

pub struct Outcome {
    /// The reduced basis for the target order.
    pub basis: Basis,
    /// The algorithm that ran, never `Auto`.
    pub algorithm: Algorithm,
    /// Why `auto` picked it.
    pub reason: Option<String>,
    /// How many primes the result was reconstructed from: 0 for exact arithmetic throughout.
    pub primes: usize,
    /// False if a probabilistic method was used. The visits' bases are then unproved too.
    pub proved: bool,
}

/// The four moves of one wall crossing. Each polynomial is monic, with its marked term first.
pub struct Moves {
    /// One for each element of the old basis, in its order.
    pub initial_forms: Vec<Polynomial<BigRational>>,
    /// The reduced basis of the initial forms in the new order.
    pub initial_basis: Vec<Polynomial<BigRational>>,
    /// One for each element of `initial_basis`, in its order.
    pub lifted: Vec<Polynomial<BigRational>>,
    /// The page has this from the walk already.
    #[cfg(test)]
    pub reduced: Basis,
}

/// One monomial that FGLM tried.
pub struct Trial {
    pub monomial: Vec<u32>,
    /// Its normal form by the start basis.
    pub normal_form: Divided,
    /// The basis element that it gave, or `None` if it joined the staircase.
    pub element: Option<Polynomial<BigRational>>,
}
