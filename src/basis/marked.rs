//! Marked bases: lists of shared elements that can be searched for a divisor.

use super::{Element, Scalars};
use crate::algebra::monomial::{Masks, divides};
use crate::algebra::{CompactSort, Shape, Support, invariant};
use std::rc::Rc;

/// Normalised elements whose marks agree with some monomial order, so that reduction ends.
/// A finished basis is sorted by descending lex order of its leads.
#[derive(Clone)]
pub struct MarkedBasis<S: Scalars> {
    scalars: S,
    variables: usize,
    elements: Vec<Rc<Element<S::Scalar>>>,
    masks: Masks,
    lead_masks: Vec<u64>,
}

impl<S: Scalars> MarkedBasis<S> {
    pub fn new(scalars: S, variables: usize, elements: Vec<Rc<Element<S::Scalar>>>) -> Self {
        let lead_masks = elements.iter().map(|element| element.support.lead_mask()).collect();
        Self { scalars, variables, elements, masks: Masks::new(variables), lead_masks }
    }

    /// Other elements in the same ring.
    pub fn with(&self, elements: Vec<Rc<Element<S::Scalar>>>) -> Self {
        Self::new(self.scalars.clone(), self.variables, elements)
    }

    pub fn sorted(mut self) -> Self {
        // A stable sort is linear on the nearly sorted lists that a crossing leaves.
        self.elements.compact_sort_by(|a, b| b.lead().cmp(a.lead()));
        Self::new(self.scalars, self.variables, self.elements)
    }

    pub fn scalars(&self) -> &S {
        &self.scalars
    }

    pub fn elements(&self) -> &[Rc<Element<S::Scalar>>] {
        &self.elements
    }

    pub(super) fn push(&mut self, element: Rc<Element<S::Scalar>>) {
        self.lead_masks.push(element.support.lead_mask());
        self.elements.push(element);
    }

    pub(super) fn remove(&mut self, index: usize) {
        self.lead_masks.remove(index);
        self.elements.remove(index);
    }

    /// The first element whose lead divides `monomial`.
    #[inline]
    pub fn divisor(&self, monomial: &[u32]) -> Option<&Rc<Element<S::Scalar>>> {
        let mask = self.masks.of(monomial);
        let candidates = self.lead_masks.iter().zip(&self.elements);
        let mut divisors = candidates.filter(|&(&lead, _)| self.masks.may_divide(lead, mask));
        divisors.find(|(_, element)| divides(element.lead(), monomial)).map(|(_, element)| element)
    }

    /// The positions of the elements whose leads are multiples of `monomial`.
    pub(super) fn multiples(&self, monomial: &[u32]) -> Vec<usize> {
        let mask = self.masks.of(monomial);
        let is_multiple = |&i: &usize| {
            self.masks.may_divide(mask, self.lead_masks[i])
                && divides(monomial, self.elements[i].lead())
        };
        (0..self.size()).filter(is_multiple).collect()
    }

    /// Whether some lead divides a tail monomial of `support`.
    pub(super) fn reduces_tail_of(&self, support: &Support) -> bool {
        let envelope = support.envelope_mask();
        support.terms() > 1
            && self.lead_masks.iter().any(|&lead| self.masks.may_divide(lead, envelope))
            && support.tail().any(|monomial| self.divisor(monomial).is_some())
    }

    /// Whether two sorted bases are equal.
    pub(super) fn same_as(&self, other: &Self) -> bool {
        let mut pairs = self.elements.iter().zip(&other.elements);
        self.size() == other.size() && pairs.all(|(f, g)| f.same_as(g))
    }

    /// Whether the leads are in strictly descending lex order.
    pub(super) fn is_sorted(&self) -> bool {
        self.elements.is_sorted_by(|a, b| a.lead() > b.lead())
    }

    /// Whether no lead divides another.
    pub fn is_minimal(&self) -> bool {
        self.elements.iter().all(|f| self.multiples(f.lead()).len() == 1)
    }

    /// Whether no lead divides a term of a tail.
    pub fn has_reduced_tails(&self) -> bool {
        !self.elements.iter().any(|f| self.reduces_tail_of(&f.support))
    }

    /// For each element, the position in `earlier` of the one with the same lead. Both are sorted.
    pub fn same_leads_in(&self, earlier: &Self) -> Vec<Option<usize>> {
        invariant!(self.is_sorted() && earlier.is_sorted());
        let mut next = 0;
        let mut find = |element: &Rc<Element<S::Scalar>>| {
            while let Some(candidate) = earlier.elements.get(next) {
                if Rc::ptr_eq(candidate, element) || candidate.lead() == element.lead() {
                    next += 1;
                    return Some(next - 1);
                }
                if candidate.lead() < element.lead() {
                    break;
                }
                next += 1;
            }
            None
        };
        self.elements.iter().map(&mut find).collect()
    }

    /// For each element, its position in `earlier` if the two share it. Both are sorted.
    pub fn shared_with(&self, earlier: &Self) -> Vec<Option<usize>> {
        let mut positions = self.same_leads_in(earlier);
        for (position, element) in positions.iter_mut().zip(&self.elements) {
            position.take_if(|&mut i| !Rc::ptr_eq(&earlier.elements[i], element));
        }
        positions
    }
}

impl<S: Scalars> Shape for MarkedBasis<S> {
    fn variables(&self) -> usize {
        self.variables
    }
    fn size(&self) -> usize {
        self.elements.len()
    }
    fn support(&self, index: usize) -> &Support {
        &self.elements[index].support
    }
}
