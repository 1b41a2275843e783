//! A weight that stands for an order, and the flat family from the ideal to its initial ideal.

use crate::algebra::integer::{big_vector, primitive};
use crate::algebra::monomial::difference;
use crate::algebra::{Budget, Exact, Halt, Shape};
use num_bigint::BigInt;
use num_traits::{One, Signed};

fn weigh(weight: &[BigInt], v: &[i64]) -> BigInt {
    weight.iter().zip(v).map(|(w, &e)| w * e).sum()
}

/// A small positive weight under which each marked term alone is heaviest. Among the first
/// hundred thousand candidates by sum it is the least; past those it is rounded from the least
/// rational one.
pub fn small_weight(shape: &dyn Shape, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let (n, mut vectors) = (shape.variables(), shape.bounding_vectors());
    let mut trial = vec![1i64; n];
    for _ in 0..100_000 {
        budget.spend(4 * n)?;
        let objects = |v: &Vec<i64>| v.iter().zip(&trial).map(|(e, w)| e * w).sum::<i64>() <= 0;
        let Some(objection) = vectors.iter().position(objects) else {
            return Ok(trial.into_iter().map(BigInt::from).collect());
        };
        // It is likely to rule out the next candidates too.
        budget.spend(objection * n)?;
        vectors[..=objection].rotate_right(1);
        // The next composition of this sum, or the first of the next sum.
        let at = trial[..n - 1].iter().rposition(|&w| w > 1);
        let last = std::mem::replace(&mut trial[n - 1], 1);
        at.iter().for_each(|&at| trial[at] -= 1);
        trial[at.map_or(0, |at| at + 1)] = last + 1;
    }
    let inside = least_weight(n, &vectors, budget)?;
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

/// A multiple of the rational weight of least sum that gives each variable and each of `vectors`
/// at least 1, by the dual simplex method. A cone's rays can be too many to list; this meets few.
fn least_weight(n: usize, vectors: &[Vec<i64>], budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let units = Vec::from_iter((0..n).map(|i| Vec::from_iter((0..n).map(|j| i64::from(i == j)))));
    // The best weight for n of the conditions, with its denominator last, and the edges from it.
    let mut vertex = vec![BigInt::one(); n + 1];
    let mut edges = Vec::from_iter(units.iter().map(|unit| big_vector(&[unit, &[0][..]].concat())));
    let combine = |a: &[BigInt], s: &BigInt, b: &[BigInt], t: &BigInt| {
        primitive(a.iter().zip(b).map(|(x, y)| x * s - y * t).collect())
    };
    let mut satisfied = 0;
    for v in vectors.iter().chain(&units).cycle() {
        budget.spend(16 * n)?;
        let excess = weigh(&vertex, v) - &vertex[n];
        if !excess.is_negative() {
            satisfied += 1;
            if satisfied == vectors.len() + n {
                break;
            }
            continue;
        }
        satisfied = 0;
        budget.spend(64 * n * n)?;
        // The edge that meets the condition at the least cost. Ties go by the entries, so that
        // every step makes progress.
        let gains = Vec::from_iter(edges.iter().map(|edge| weigh(edge, v)));
        let cost = |i: usize, scale: &BigInt| {
            let sum: BigInt = edges[i].iter().sum();
            Vec::from_iter([&sum].into_iter().chain(&edges[i]).map(|entry| entry * scale))
        };
        let best = (0..n)
            .filter(|&i| gains[i].is_positive())
            .min_by(|&i, &j| cost(i, &gains[j]).cmp(&cost(j, &gains[i])))
            .expect("the cone of a marked basis has an interior");
        vertex = combine(&vertex, &gains[best], &edges[best], &excess);
        for i in (0..n).filter(|&i| i != best) {
            edges[i] = combine(&edges[i], &gains[best], &edges[best], &gains[i]);
        }
    }
    vertex.pop();
    Ok(vertex)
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
    use crate::basis::Basis;
    use crate::ideal::target_basis;
    use crate::ideal::testing::system;

    #[test]
    fn the_simplex_method_finds_the_least_weight() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(9), Budget::unlimited());
        // The sum of these two conditions is that x ≥ 2, and then y ≥ 3.
        let found = least_weight(2, &[vec![-1, 1], vec![2, -1]], &budget);
        assert_eq!(found.map(primitive), Ok(big_vector(&[2, 3])));
        // A cone in 14 variables with this many facets has millions of rays.
        let inside = Vec::from_iter((0..14).map(|_| BigInt::from(rng.u32(1..100))));
        let random = |_| Vec::from_iter((0..14).map(|_| rng.i64(-3..4)));
        let vectors =
            Vec::from_iter((0..2000).map(random).filter(|v| weigh(&inside, v).is_positive()));
        let found = least_weight(14, &vectors, &budget).unwrap();
        let slack = vectors.iter().map(|v| weigh(&found, v)).chain(found.clone()).min().unwrap();
        assert!(slack.is_positive());
        assert!(found.iter().sum::<BigInt>() <= inside.iter().sum::<BigInt>() * slack);
    }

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
