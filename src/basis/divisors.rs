//! Many searches for a divisor among the leads of one basis.

use super::{Element, MarkedBasis, Scalars};
use crate::algebra::Shape;
use crate::algebra::monomial::divides;
use std::rc::Rc;

/// Exponents from `LEVELS - 1` on are not told apart.
const LEVELS: usize = 16;
/// The index is built for a basis larger than this, and after this many searches.
const WORTHWHILE: usize = 48;

pub struct Divisors<'a, S: Scalars> {
    basis: &'a MarkedBasis<S>,
    searches: usize,
    /// For each run of 64 leads, each variable and each exponent, the leads that do not exceed it.
    index: Vec<[u64; LEVELS]>,
}

impl<'a, S: Scalars> Divisors<'a, S> {
    pub fn new(basis: &'a MarkedBasis<S>) -> Self {
        Self { basis, searches: 0, index: Vec::new() }
    }

    /// The first element whose lead divides `monomial`.
    #[inline(never)]
    pub fn find(&mut self, monomial: &[u32]) -> Option<&'a Rc<Element<S::Scalar>>> {
        if self.index.is_empty() {
            self.searches += 1;
            if self.searches > WORTHWHILE && self.basis.size() > WORTHWHILE {
                self.index = index(self.basis);
            }
            return self.basis.divisor(monomial);
        }
        for (run, variables) in self.index.chunks(monomial.len()).enumerate() {
            let mut candidates = u64::MAX;
            for (levels, &exponent) in variables.iter().zip(monomial) {
                candidates &= levels[level(exponent)];
            }
            while candidates != 0 {
                let element =
                    &self.basis.elements()[64 * run + candidates.trailing_zeros() as usize];
                if divides(element.lead(), monomial) {
                    return Some(element);
                }
                candidates &= candidates - 1;
            }
        }
        None
    }
}

#[inline(always)]
fn level(exponent: u32) -> usize {
    (exponent as usize).min(LEVELS - 1)
}

fn index(shape: &dyn Shape) -> Vec<[u64; LEVELS]> {
    let variables = shape.variables();
    let mut index = vec![[0; LEVELS]; shape.size().div_ceil(64) * variables];
    for (position, support) in shape.supports().enumerate() {
        for (levels, &exponent) in index[position / 64 * variables..].iter_mut().zip(support.lead())
        {
            levels[level(exponent)] |= 1 << (position % 64);
        }
    }
    for levels in &mut index {
        (1..LEVELS).for_each(|level| levels[level] |= levels[level - 1]);
    }
    index
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::testing::random_polynomials;

    #[test]
    fn the_index_finds_what_a_plain_search_finds() {
        let mut rng = fastrand::Rng::with_seed(11);
        for bound in [6, 20, 300] {
            let basis = random_polynomials(&mut rng, 150, &[bound; 6], 1, 2);
            let mut divisors = Divisors::new(&basis);
            for _ in 0..1000 {
                let monomial = [0; 6].map(|_| rng.u32(..bound));
                let plain = basis.elements().iter().find(|f| divides(f.lead(), &monomial));
                assert_eq!(divisors.find(&monomial).map(Rc::as_ptr), plain.map(Rc::as_ptr));
            }
            assert!(!divisors.index.is_empty());
        }
    }
}
