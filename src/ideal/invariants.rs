//! What the leading monomials and supports of a basis tell about its ideal.

use crate::algebra::integer::{fraction, primitive};
use crate::algebra::monomial::{degree, difference, divides};
use crate::algebra::{Budget, CompactSort, Halt, Shape};
use crate::basis::{HilbertSeries, dimension};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeSet;

/// The count of standard monomials by degree. For a degree order it is the Hilbert function of a
/// homogeneous ideal, and for any ideal its running sum is that of the projective closure.
pub struct Hilbert {
    variables: usize,
    /// `None` for the unit ideal.
    pub dimension: Option<usize>,
    /// The series is this over (1 - t)^variables.
    numerator: Vec<(u64, BigInt)>,
}

/// C(top, k), as a polynomial in `top`.
fn binomial(top: &BigInt, k: usize) -> BigInt {
    (0..k).fold(BigInt::one(), |value, i| value * (top - i) / (i + 1))
}

impl Hilbert {
    pub fn of(shape: &dyn Shape, budget: &Budget) -> Result<Self, Halt> {
        Self::of_leads(shape.variables(), &shape.leads(), budget)
    }

    pub fn of_leads(variables: usize, leads: &[Vec<u32>], budget: &Budget) -> Result<Self, Halt> {
        let numerator = HilbertSeries::of(leads, &vec![1; variables], budget)?.numerator().to_vec();
        Ok(Self { variables, dimension: dimension(variables, leads), numerator })
    }

    /// The value at 1 of the numerator in lowest terms, which is 0 for the unit ideal.
    pub fn degree(&self) -> BigInt {
        let codimension = self.variables - self.dimension.unwrap_or(0);
        self.numerator
            .iter()
            .map(|(power, c)| c * binomial(&(*power).into(), codimension))
            .sum::<BigInt>()
            .abs()
    }

    /// The numerator's terms and the power of 1 - t below. Cancelling fills in every term, so a
    /// numerator of high degree stays as it is.
    pub fn series(&self) -> (Vec<(u64, BigInt)>, usize) {
        let top = self.numerator.last().map_or(0, |term| term.0);
        let (Some(dimension), ..=100) = (self.dimension, top) else {
            return (self.numerator.clone(), self.variables);
        };
        let terms = (0..=top).map(|d| (d, self.coefficient(d, self.variables - dimension)));
        (terms.filter(|(_, c)| !c.is_zero()).collect(), dimension)
    }

    /// Of t^degree in the numerator over (1 - t)^poles.
    fn coefficient(&self, degree: u64, poles: usize) -> BigInt {
        let share = |power: u64| match poles {
            0 => u8::from(power == degree).into(),
            _ => binomial(&(BigInt::from(degree - power) + poles - 1), poles - 1),
        };
        self.numerator
            .iter()
            .filter(|(power, _)| *power <= degree)
            .map(|(power, c)| c * share(*power))
            .sum()
    }

    pub fn function(&self, degree: u64) -> BigInt {
        self.coefficient(degree, self.variables)
    }

    /// The polynomial's coefficients from the constant up, and the degree from which on it equals
    /// the function.
    pub fn polynomial(&self) -> (Vec<BigRational>, u64) {
        let n = self.variables;
        let mut total = vec![BigInt::ZERO; n];
        for (power, c) in &self.numerator {
            // c (d - power + 1) ⋯ (d - power + n - 1)
            let mut product = vec![c.clone()];
            for shift in (1..n).map(|i| BigInt::from(i) - power) {
                product.insert(0, BigInt::ZERO);
                (1..product.len())
                    .for_each(|i| product[i - 1] = &product[i - 1] + &product[i] * &shift);
            }
            total.iter_mut().zip(product).for_each(|(sum, term)| *sum += term);
        }
        let factorial: BigInt = (1..n).map(BigInt::from).product();
        let from = self.numerator.last().map_or(0, |term| (term.0 + 1).saturating_sub(n as u64));
        (
            total[..self.dimension.unwrap_or(0)].iter().map(|c| fraction(c, &factorial)).collect(),
            from,
        )
    }
}

/// The maximal sets of variables that carry no leading monomial, largest first. The search stops
/// at `limit` sets. No polynomial of the ideal has only the variables of one such set.
pub fn independent_sets(
    shape: &dyn Shape,
    limit: usize,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>, Halt> {
    let n = shape.variables();
    let members = |set: u128| (0..n).filter(move |i| set >> i & 1 == 1);
    let used = |lead: &Vec<u32>| (0..n).filter(|&i| lead[i] > 0).map(|i| 1 << i).sum();
    let mut leads: Vec<u128> = shape.leads().iter().map(used).collect();
    leads.compact_sort();
    leads.dedup();
    // The complement of such a set is a minimal cover: a set of variables that meets every lead.
    // The search holds partial covers, each with the variables that it may no longer take because
    // an earlier branch has found all covers that have them.
    let (mut sets, mut pending) = (Vec::new(), vec![(0u128, 0u128)]);
    while sets.len() < limit
        && let Some((cover, mut barred)) = pending.pop()
    {
        budget.spend(leads.len() * n)?;
        let is_needed = |i: usize| leads.iter().any(|lead| lead & cover == 1 << i);
        if !members(cover).all(is_needed) {
            continue;
        }
        match leads
            .iter()
            .filter(|lead| *lead & cover == 0)
            .min_by_key(|lead| (*lead & !barred).count_ones())
        {
            None => sets.push(members(!cover).collect::<Vec<_>>()),
            Some(lead) => members(lead & !barred).for_each(|i| {
                pending.push((cover | 1 << i, barred));
                barred |= 1 << i;
            }),
        }
    }
    sets.compact_sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
    Ok(sets)
}

/// Of the largest independent sets, the first in the order of `independent_sets`. The ideal is not
/// the unit ideal.
pub fn largest_independent_set(shape: &dyn Shape, budget: &Budget) -> Result<Vec<usize>, Halt> {
    let (n, mut leads, mut set) = (shape.variables(), shape.leads(), Vec::new());
    let size = dimension(n, &leads);
    for x in 0..n {
        budget.spend(leads.len() * n)?;
        // With x struck from the leads, every maximal independent set has x.
        let mut struck = leads.clone();
        struck.iter_mut().for_each(|lead| lead[x] = 0);
        if dimension(n, &struck) == size {
            leads = struck;
            set.push(x);
        }
    }
    Ok(set)
}

/// The standard monomials, by rising degree. There may be no end to them.
pub fn standard_monomials(shape: &dyn Shape) -> impl Iterator<Item = Vec<u32>> + use<> {
    let (n, leads, mut next) = (shape.variables(), shape.leads(), BTreeSet::new());
    next.insert((0, vec![0; n]));
    std::iter::from_fn(move || {
        loop {
            let (degree, monomial) = next.pop_first()?;
            if !leads.iter().any(|lead| divides(lead, &monomial)) {
                let times = |i: usize| (0..n).map(|j| monomial[j] + u32::from(i == j)).collect();
                next.extend((0..n).map(|i| (degree + 1, times(i))));
                return Some(monomial);
            }
        }
    })
}

/// Whether the ideal of a reduced basis is homogeneous.
pub fn is_homogeneous(shape: &dyn Shape) -> bool {
    shape
        .supports()
        .all(|support| support.tail().all(|term| degree(term) == degree(support.lead())))
}

/// A basis of the weights for which the ideal of a reduced basis is homogeneous.
pub fn gradings(shape: &dyn Shape) -> Vec<Vec<BigInt>> {
    let n = shape.variables();
    let mut kernel: Vec<Vec<BigInt>> =
        (0..n).map(|i| (0..n).map(|j| u8::from(i == j).into()).collect()).collect();
    for v in shape
        .supports()
        .flat_map(|support| support.tail().map(|term| difference(support.lead(), term)))
    {
        let weigh = |w: &[BigInt]| w.iter().zip(&v).map(|(w, &e)| w * e).sum::<BigInt>();
        let Some(at) = kernel.iter().rposition(|w| !weigh(w).is_zero()) else { continue };
        let pivot = kernel.remove(at);
        for w in &mut kernel {
            let (a, b) = (weigh(&pivot), weigh(w));
            *w = primitive(
                w.iter().zip(&pivot).map(|(x, y)| (x * &a - y * &b) * a.signum()).collect(),
            );
        }
    }
    kernel
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ideal::testing::{grevlex, random_system};
    use crate::text::print::join;

    #[test]
    fn the_twisted_cubic_has_its_textbook_invariants() {
        let (basis, budget) =
            (grevlex("vars: x y z w\nxz - y^2, yw - z^2, xw - yz"), Budget::unlimited());
        let hilbert = Hilbert::of(&basis, &budget).unwrap();
        assert_eq!((hilbert.dimension, hilbert.degree()), (Some(2), 3.into()));
        assert_eq!(hilbert.series(), (vec![(0, 1.into()), (1, 2.into())], 2));
        assert_eq!(hilbert.polynomial().0, [1, 3].map(|c| BigRational::from(BigInt::from(c))));
        assert_eq!(independent_sets(&basis, 10, &budget).unwrap(), [[0, 3]]);
        assert!(is_homogeneous(&basis) && gradings(&basis).len() == 2);
        assert_eq!(
            independent_sets(&grevlex("xy, xz"), 10, &budget).unwrap(),
            [vec![1, 2], vec![0]]
        );
        assert_eq!(gradings(&grevlex("x^2 - y^3")), [[BigInt::from(3), 2.into()]]);
    }

    #[test]
    fn the_largest_independent_set_is_found_without_listing_the_others() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(3), Budget::unlimited());
        for _ in 0..50 {
            let monomial = |_| format!("x{}*x{}*x{}", rng.u8(..7), rng.u8(..7), rng.u8(..7));
            let basis = grevlex(&join((0..6).map(monomial), ", "));
            let all = independent_sets(&basis, usize::MAX, &budget).unwrap();
            assert_eq!(largest_independent_set(&basis, &budget).unwrap(), all[0]);
        }
        let pairs = grevlex(&join((1..=30).map(|i| format!("x{i}*y{i}")), ", "));
        assert_eq!(largest_independent_set(&pairs, &budget).unwrap().len(), 30);
    }

    #[test]
    fn the_hilbert_function_counts_monomials() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..60 {
            let count = rng.usize(1..4);
            let basis = grevlex(&random_system(&mut rng, "GF(101)", count));
            let hilbert = Hilbert::of(&basis, &Budget::unlimited()).unwrap();
            let (standard, (polynomial, from)) =
                (Vec::from_iter(standard_monomials(&basis).take(600)), hilbert.polynomial());
            for d in 0..12 {
                let count = BigInt::from(standard.iter().filter(|m| degree(m) == d).count());
                let value = polynomial
                    .iter()
                    .rfold(BigRational::zero(), |value, c| value * BigInt::from(d) + c);
                assert_eq!(hilbert.function(d), count);
                assert!(d < from || value == count.into());
            }
        }
    }
}
