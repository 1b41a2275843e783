//! The monomials of marked polynomials, without their coefficients. Cones and paths depend on
//! nothing else, so they are computed once for all fields.

use super::integer::make_primitive_words;
use super::monomial::{Masks, difference, key};
use rustc_hash::FxHashSet;

/// The distinct monomials of a non-zero polynomial: the marked one, then its tail in no order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Support {
    variables: usize,
    /// The monomials, followed by their least common multiple.
    exponents: Vec<u32>,
    keys: Vec<u64>,
    lead_mask: u64,
    envelope_mask: u64,
}

impl Support {
    pub fn new<'a>(variables: usize, monomials: impl ExactSizeIterator<Item = &'a [u32]>) -> Self {
        Self::keyed(variables, monomials.map(|monomial| (monomial, key(monomial))))
    }

    pub(super) fn keyed<'a>(
        variables: usize,
        terms: impl ExactSizeIterator<Item = (&'a [u32], u64)>,
    ) -> Self {
        let mut keys = Vec::with_capacity(terms.len());
        let mut exponents = vec![0; (terms.len() + 1) * variables];
        let (body, envelope) = exponents.split_at_mut(terms.len() * variables);
        for (index, (monomial, key)) in terms.enumerate() {
            keys.push(key);
            let slots = body[index * variables..].iter_mut().zip(envelope.iter_mut());
            for ((slot, most), &exponent) in slots.zip(monomial) {
                *slot = exponent;
                *most = exponent.max(*most);
            }
        }
        let masks = Masks::new(variables);
        let (lead_mask, envelope_mask) = (masks.of(&body[..variables]), masks.of(envelope));
        Self { variables, exponents, keys, lead_mask, envelope_mask }
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn terms(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    pub fn monomial(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variables..][..self.variables]
    }

    /// The marked monomial.
    #[inline]
    pub fn lead(&self) -> &[u32] {
        self.monomial(0)
    }

    pub fn monomials(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.terms()).map(|index| self.monomial(index))
    }

    pub fn tail(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (1..self.terms()).map(|index| self.monomial(index))
    }

    /// The least common multiple of all the monomials.
    pub fn envelope(&self) -> &[u32] {
        self.monomial(self.terms())
    }

    pub fn lead_mask(&self) -> u64 {
        self.lead_mask
    }

    pub fn envelope_mask(&self) -> u64 {
        self.envelope_mask
    }

    pub(super) fn keys(&self) -> &[u64] {
        &self.keys
    }
}

/// The supports of a marked basis.
pub trait Shape {
    fn variables(&self) -> usize;
    /// The number of polynomials.
    fn size(&self) -> usize;
    fn support(&self, index: usize) -> &Support;

    fn supports(&self) -> Box<dyn Iterator<Item = &Support> + '_> {
        Box::new((0..self.size()).map(|index| self.support(index)))
    }

    /// The minimal generators of the initial ideal.
    fn leads(&self) -> Vec<Vec<u32>> {
        self.supports().map(|support| support.lead().to_vec()).collect()
    }

    fn terms(&self) -> usize {
        self.supports().map(Support::terms).sum()
    }

    fn is_binomial(&self) -> bool {
        self.supports().all(|support| support.terms() <= 2)
    }

    /// The distinct primitive vectors v = lead - tail term. The basis's cone is where ω·v ≥ 0 for
    /// all of them. Those without a negative entry hold on the whole orthant and are left out.
    fn bounding_vectors(&self) -> Vec<Vec<i64>> {
        let mut seen = FxHashSet::default();
        let mut vectors = Vec::new();
        for support in self.supports() {
            for term in
                support.tail().filter(|term| !super::monomial::divides(term, support.lead()))
            {
                let mut vector = difference(support.lead(), term);
                make_primitive_words(&mut vector);
                if !seen.contains(&vector) {
                    seen.insert(vector.clone());
                    vectors.push(vector);
                }
            }
        }
        vectors
    }
}
