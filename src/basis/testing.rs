//! Polynomials over the integers, for tests.

use super::{Element, Integers, MarkedBasis};
use crate::algebra::Support;
use fastrand::Rng;
use num_bigint::BigInt;
use num_traits::Zero;

/// Each from its terms, which have distinct monomials, and marked at the first.
pub fn polynomials(polynomials: Vec<Vec<(BigInt, Vec<u32>)>>) -> MarkedBasis<Integers> {
    let variables = polynomials[0][0].1.len();
    let element = |terms: Vec<(BigInt, Vec<u32>)>| {
        let (row, monomials): (Vec<_>, Vec<_>) =
            terms.into_iter().filter(|(c, _)| !c.is_zero()).unzip();
        let support = Support::new(variables, monomials.iter().map(Vec::as_slice));
        Element::normalised(&Integers, support, row).unwrap()
    };
    MarkedBasis::new(Integers, variables, polynomials.into_iter().map(element).collect())
}

/// Each has at most `terms` terms, with exponents below `bounds` and coefficients below `size`.
pub fn random_polynomials(
    rng: &mut Rng,
    count: usize,
    bounds: &[u32],
    terms: usize,
    size: u64,
) -> MarkedBasis<Integers> {
    let mut polynomial = |_| {
        let mut monomial = |_| bounds.iter().map(|&bound| rng.u32(..bound)).collect();
        let mut monomials: Vec<Vec<u32>> = (0..terms).map(&mut monomial).collect();
        monomials.sort_unstable();
        monomials.dedup();
        monomials.into_iter().map(|monomial| (rng.u64(1..size).into(), monomial)).collect()
    };
    polynomials((0..count).map(&mut polynomial).collect())
}

pub fn cyclic(n: usize) -> MarkedBasis<Integers> {
    let run = |first: usize, length: usize| {
        (BigInt::from(1), (0..n).map(|i| u32::from((i + n - first) % n < length)).collect())
    };
    let sums = (1..n).map(|length| (0..n).map(|first| run(first, length)).collect());
    polynomials(sums.chain([vec![run(0, n), ((-1).into(), vec![0; n])]]).collect())
}
