//! Hilbert series of monomial ideals.

use crate::algebra::monomial::divides;
use crate::algebra::{Budget, CompactSort, Halt};
use num_bigint::BigInt;
use num_traits::Zero;
use std::collections::BTreeMap;

/// The series of the quotient ring, as a numerator over the product of the 1 - t^(w_i).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HilbertSeries {
    numerator: Vec<(u64, BigInt)>,
}

type Numerator = BTreeMap<u64, BigInt>;

impl HilbertSeries {
    /// The weights are positive and below 2^25.
    ///
    /// Splits on a power p of one variable, by N(I) = N(I + p) + t^deg(p) N(I : p), until the
    /// generators are coprime.
    pub fn of(leads: &[Vec<u32>], weights: &[u64], budget: &Budget) -> Result<Self, Halt> {
        let degree = |m: &[u32]| m.iter().zip(weights).map(|(&e, w)| u64::from(e) * w).sum::<u64>();
        let mut numerator = Numerator::new();
        let mut pending = vec![(minimal(leads.to_vec()), 0)];
        while let Some((generators, shift)) = pending.pop() {
            budget.spend(16 + generators.len().pow(2))?;
            let Some((variable, exponent)) = pivot(&generators, weights.len()) else {
                let mut product = Numerator::new();
                product.insert(shift, 1.into());
                for generator in &generators {
                    budget.spend(16 * product.len())?;
                    for (power, coefficient) in product.clone() {
                        *product.entry(power + degree(generator)).or_default() -= coefficient;
                    }
                }
                product
                    .into_iter()
                    .for_each(|(power, c)| *numerator.entry(power).or_default() += c);
                continue;
            };
            let mut power = vec![0; weights.len()];
            power[variable] = exponent;
            let mut colon = generators.clone();
            colon.iter_mut().for_each(|m| m[variable] = m[variable].saturating_sub(exponent));
            pending.push((minimal(colon), shift + degree(&power)));
            let kept = generators.into_iter().filter(|m| m[variable] < exponent);
            pending.push((kept.chain([power]).collect(), shift));
        }
        Ok(Self { numerator: numerator.into_iter().filter(|(_, c)| !c.is_zero()).collect() })
    }

    /// The non-zero terms, as degree and coefficient, by ascending degree.
    pub fn numerator(&self) -> &[(u64, BigInt)] {
        &self.numerator
    }

    /// The least degree in which this series differs from `other`, and by how much it is larger.
    pub fn first_excess(&self, other: &Self) -> Option<(u64, BigInt)> {
        let mut difference: Numerator = self.numerator.iter().cloned().collect();
        other.numerator.iter().for_each(|(power, c)| *difference.entry(*power).or_default() -= c);
        difference.into_iter().find(|(_, c)| !c.is_zero())
    }
}

fn minimal(mut monomials: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    monomials.compact_sort();
    let mut kept: Vec<Vec<u32>> = Vec::new();
    for monomial in monomials {
        if !kept.iter().any(|divisor| divides(divisor, &monomial)) {
            kept.push(monomial);
        }
    }
    kept
}

/// The most shared variable and its lower median exponent, which is below that of any pure power
/// among minimal generators. `None` if they are coprime.
fn pivot(generators: &[Vec<u32>], variables: usize) -> Option<(usize, u32)> {
    let variable =
        (0..variables).max_by_key(|&i| generators.iter().filter(|m| m[i] > 0).count())?;
    let mut exponents: Vec<u32> =
        generators.iter().map(|m| m[variable]).filter(|&e| e > 0).collect();
    exponents.compact_sort();
    (exponents.len() > 1).then(|| (variable, exponents[(exponents.len() - 1) / 2]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_counts_standard_monomials() {
        let mut rng = fastrand::Rng::with_seed(5);
        let weights = [1, 2, 3];
        for _ in 0..100 {
            let leads: Vec<Vec<u32>> =
                (0..rng.usize(..8)).map(|_| (0..3).map(|_| rng.u32(..5)).collect()).collect();
            let mut counts = vec![BigInt::ZERO; 20];
            for m in (0..8000).map(|k| [k % 20, k / 20 % 20, k / 400]) {
                let degree = (m[0] + 2 * m[1] + 3 * m[2]) as usize;
                if degree < 20 && !leads.iter().any(|lead| divides(lead, &m)) {
                    counts[degree] += 1;
                }
            }
            for weight in weights {
                for degree in (weight as usize..20).rev() {
                    counts[degree] = &counts[degree] - &counts[degree - weight as usize];
                }
            }
            let expected: Vec<_> = (0..).zip(counts).filter(|(_, c)| !c.is_zero()).collect();
            let mut found =
                HilbertSeries::of(&leads, &weights, &Budget::unlimited()).unwrap().numerator;
            found.retain(|(degree, _)| *degree < 20);
            assert_eq!(found, expected);
        }
    }
}
