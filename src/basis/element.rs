//! A marked polynomial in working form.

use super::Scalars;
use crate::algebra::{CompactSort, Halt, Support};
use std::cell::OnceCell;
use std::rc::Rc;

/// A non-zero polynomial with its marked term first. The tail is in no order, since the order
/// changes at every wall and reduction needs only the mark.
#[derive(Debug)]
pub struct Element<C> {
    pub support: Support,
    pub coefficients: Vec<C>,
    /// Most initial forms are just the marked monomial, wall after wall.
    lead_monomial: OnceCell<Rc<Self>>,
}

impl<C: Clone + PartialEq> Element<C> {
    pub fn new(support: Support, coefficients: Vec<C>) -> Self {
        debug_assert_eq!(support.terms(), coefficients.len());
        Self { support, coefficients, lead_monomial: OnceCell::new() }
    }

    pub fn normalised<S: Scalars<Scalar = C>>(
        scalars: &S,
        support: Support,
        mut coefficients: Vec<C>,
    ) -> Result<Rc<Self>, Halt> {
        scalars.normalise(&mut coefficients)?;
        Ok(Rc::new(Self::new(support, coefficients)))
    }

    pub(super) fn is_normalised<S: Scalars<Scalar = C>>(&self, scalars: &S) -> bool {
        let mut row = self.coefficients.clone();
        scalars.normalise(&mut row).is_ok() && row == self.coefficients
    }

    #[inline]
    pub fn lead(&self) -> &[u32] {
        self.support.lead()
    }

    pub fn terms(&self) -> usize {
        self.coefficients.len()
    }

    /// The terms at `indices`, marked at the first.
    pub fn select<S: Scalars<Scalar = C>>(
        &self,
        scalars: &S,
        indices: &[usize],
    ) -> Result<Rc<Self>, Halt> {
        let monomials = indices.iter().map(|&i| self.support.monomial(i));
        let coefficients = indices.iter().map(|&i| self.coefficients[i].clone()).collect();
        Self::normalised(scalars, Support::new(self.support.variables(), monomials), coefficients)
    }

    pub fn lead_monomial<S: Scalars<Scalar = C>>(&self, scalars: &S) -> Rc<Self> {
        let support = || Support::new(self.support.variables(), [self.lead()].into_iter());
        self.lead_monomial
            .get_or_init(|| Rc::new(Self::new(support(), vec![scalars.one()])))
            .clone()
    }

    /// Whether two normalised elements have the same mark and the same terms.
    pub fn same_as(&self, other: &Self) -> bool {
        fn sorted<C>(element: &Element<C>) -> Vec<(&[u32], &C)> {
            let mut terms: Vec<_> =
                element.support.monomials().zip(&element.coefficients).collect();
            terms.compact_sort_by_key(|term| term.0);
            terms
        }
        std::ptr::eq(self, other)
            || self.lead() == other.lead()
                && self.terms() == other.terms()
                && sorted(self) == sorted(other)
    }
}
