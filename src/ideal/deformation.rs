//! A weight that stands for an order, and the flat family from the ideal to its initial ideal.

use crate::algebra::integer::primitive;
use crate::algebra::monomial::difference;
use crate::algebra::{Budget, Exact, Halt, Shape};
use crate::fan::Cone;
use num_bigint::BigInt;
use num_traits::{One, Signed};

fn weigh(weight: &[BigInt], v: &[i64]) -> BigInt {
    weight.iter().zip(v).map(|(w, &e)| w * e).sum()
}

/// A small positive weight under which each marked term alone is heaviest. Among the first
/// hundred thousand candidates by sum it is the least; past those it is rounded from the cone.
pub fn small_weight(shape: &dyn Shape, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let (n, vectors) = (shape.variables(), shape.bounding_vectors());
    let mut trial = vec![1i64; n];
    for _ in 0..100_000 {
        budget.spend(4 * n)?;
        if vectors.iter().all(|v| v.iter().zip(&trial).map(|(e, w)| e * w).sum::<i64>() > 0) {
            return Ok(trial.into_iter().map(BigInt::from).collect());
        }
        // The next composition of this sum, or the first of the next sum.
        let at = trial[..n - 1].iter().rposition(|&w| w > 1);
        let last = std::mem::replace(&mut trial[n - 1], 1);
        at.iter().for_each(|&at| trial[at] -= 1);
        trial[at.map_or(0, |at| at + 1)] = last + 1;
    }
    let inside = Cone::of(shape, budget)?.inside();
    let largest = inside.iter().max().cloned().unwrap_or_default();
    let mut scale = BigInt::one();
    loop {
        budget.spend(vectors.len() + n)?;
        let rounded: Vec<BigInt> =
            inside.iter().map(|w| (w * &scale + &largest - 1) / &largest).collect();
        if vectors.iter().all(|v| weigh(&rounded, v).is_positive()) {
            return Ok(lowered(primitive(rounded), &vectors));
        }
        scale += &scale / 64 + 1;
    }
}

/// Lowers each entry in turn as far as the others allow, for a few rounds.
fn lowered(mut weight: Vec<BigInt>, vectors: &[Vec<i64>]) -> Vec<BigInt> {
    for i in (0..weight.len()).rev().cycle().take(8 * weight.len()) {
        let slack = vectors.iter().filter(|v| v[i] > 0).map(|v| (weigh(&weight, v) - 1) / v[i]);
        let room = slack.fold(&weight[i] - 1, BigInt::min);
        weight[i] -= room;
    }
    weight
}

/// For each term of a marked polynomial, the power of t that it gets in the family: by how much it
/// is lighter than the marked term. At t = 1 that is the polynomial, and at t = 0 its marked term.
pub fn powers(g: &Exact, weight: &[BigInt]) -> Vec<BigInt> {
    g.terms().map(|(monomial, _)| weigh(weight, &difference(g.monomial(0), monomial))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Order;
    use crate::algebra::integer::big_vector;
    use crate::basis::Basis;
    use crate::ideal::target_basis;
    use crate::ideal::testing::system;

    #[test]
    fn the_weight_gives_the_same_marked_basis() {
        let budget = Budget::unlimited();
        // The first is Gräbe's example, and the second is past the search by sums.
        for (text, least) in
            [("x^2+y+z-3, x+y^2+z-3, x+y+z^2-3", [4, 3, 1]), ("x - y^40, y - z^40", [1601, 41, 1])]
        {
            let system = system(text);
            let basis = target_basis(&system, &[], &budget).unwrap();
            let weight = small_weight(&basis, &budget).unwrap();
            assert_eq!(weight, big_vector(&least));
            assert!(
                basis
                    .polynomials()
                    .iter()
                    .all(|g| powers(g, &weight)[1..].iter().all(Signed::is_positive))
            );
            let order = Order::lex_ranked(&[2, 1, 0]).refining(weight);
            assert_eq!(Basis::of(system.field, &system.generators, &order, &budget), Ok(basis));
        }
    }
}
