//! Knapsack problems as normal forms.
//!
//! With t for one unit of weight, the best packing is the normal form of t to the total. For large
//! weights the basis that eliminates t is huge. The work is then done without t: the staircase of
//! the items' ideal gives a packing of least shortfall, and its normal form by cost is the best.

use super::elimination::binomial;
use super::target_basis;
use super::toric::toric;
use crate::algebra::integer::big_vector;
use crate::algebra::monomial::{MAX_EXPONENT, variable};
use crate::algebra::{BaseField, Budget, Exact, Halt, Order, System};
use crate::basis::Basis;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The work after which eliminating t first gives way: some hundredths of a second.
const ALLOWANCE: u64 = 1 << 22;
/// The staircase has as many monomials as the lightest item weighs.
const MAX_STAIRCASE: u32 = 1 << 22;

/// Items of positive weight, any number of each.
pub struct Knapsack {
    weights: Vec<u32>,
    /// Never negative, and all zero if none were given.
    costs: Vec<BigInt>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Packing {
    /// The least amount by which any packing falls short of the total.
    pub shortfall: u32,
    /// Of the packings with that shortfall, one of least cost.
    pub counts: Vec<u32>,
}

impl Knapsack {
    /// There is one cost for each weight, or none.
    pub fn new(weights: Vec<u32>, costs: &[BigInt]) -> Self {
        debug_assert!(costs.is_empty() || costs.len() == weights.len());
        debug_assert!(!weights.contains(&0));
        // Packings of one weight keep their ranking when a multiple of it is added to the cost.
        let lift =
            costs.iter().filter(|c| c.is_negative()).map(Signed::abs).max().unwrap_or_default();
        let cost = |(i, w): (usize, &u32)| costs.get(i).map_or(BigInt::ZERO, |c| c + &lift * w);
        Self { costs: weights.iter().enumerate().map(cost).collect(), weights }
    }

    /// The packing, and the conversion that gave it. Its variables are the items, after t if it has one more.
    pub fn pack(&self, total: u32, budget: &Budget) -> Result<(Packing, System), Halt> {
        let is_small = self.weights.iter().any(|&weight| weight <= MAX_STAIRCASE);
        if !is_small {
            return self.by_eliminating(total, budget);
        }
        // With costs, either way can be the slow one, so they take turns with growing allowances.
        let mut allowance = if self.costs.iter().all(Zero::is_zero) { u64::MAX } else { ALLOWANCE };
        let mut found = budget.attempt(ALLOWANCE, |budget| self.by_eliminating(total, budget))?;
        loop {
            if let Some(found) = found {
                return Ok(found);
            }
            allowance = allowance.saturating_mul(4);
            found = match budget.attempt(allowance, |budget| self.by_staircase(total, budget))? {
                None => budget.attempt(allowance, |budget| self.by_eliminating(total, budget))?,
                found => found,
            };
        }
    }

    fn by_eliminating(&self, total: u32, budget: &Budget) -> Result<(Packing, System), Halt> {
        let row = self.weights.iter().map(|&weight| weight as i32).collect();
        let mut system = toric(BaseField::Rationals, &[row]).system;
        let (n, costs) = (system.variables(), [&[BigInt::ZERO], &self.costs[..]].concat());
        system.to = Order::grevlex(n).refining(costs).refining(system.to.weight().to_vec());
        let power = Vec::from_iter(variable(n, 0).iter().map(|e| e * total));
        let form = normal_form(&target_basis(&system, &[], budget)?, &power, budget)?;
        Ok((Packing { shortfall: form[0], counts: form[1..].to_vec() }, system))
    }

    fn by_staircase(&self, total: u32, budget: &Budget) -> Result<(Packing, System), Halt> {
        let staircase = Staircase::of(&self.weights, budget)?;
        let (shortfall, start) = staircase.nearest(total);
        // Any other tie-break, even grevlex, can turn a basis of five binomials into thousands.
        let from = staircase.order();
        let to = from.refining(self.costs.clone());
        let system = System {
            field: BaseField::Rationals,
            parameters: Default::default(),
            generators: staircase.basis,
            from,
            to,
        };
        let counts = normal_form(&target_basis(&system, &[], budget)?, &start, budget)?;
        Ok((Packing { shortfall, counts }, system))
    }
}

/// Modulo a toric ideal, the normal form of a monomial is a monomial. Dividing a high power can
/// zigzag for millions of steps, so this squares and reduces, one bit of the exponents at a time.
fn normal_form(basis: &Basis, monomial: &[u32], budget: &Budget) -> Result<Vec<u32>, Halt> {
    (0..31).rev().try_fold(vec![0; monomial.len()], |half, bit| {
        let next = half.iter().zip(monomial).map(|(root, e)| 2 * root + (e >> bit & 1));
        let mut f = Exact::zero(monomial.len());
        f.push(&Vec::from_iter(next), BigRational::one());
        Ok(basis.normal_forms(&[f], budget)?[0].monomial(0).to_vec())
    })
}

/// FGLM for the items' toric ideal. With the lightest item set to 1, two monomials are equal when
/// their weights agree modulo its weight, so the first of each remainder is the standard one.
struct Staircase<'a> {
    weights: &'a [u32],
    lightest: usize,
    /// For each remainder that occurs, its standard monomial, after that monomial's weight.
    standard: Vec<Option<(u64, Box<[u32]>)>>,
    basis: Vec<Exact>,
}

impl<'a> Staircase<'a> {
    fn of(weights: &'a [u32], budget: &Budget) -> Result<Self, Halt> {
        let n = weights.len();
        let lightest = (0..n).min_by_key(|&i| weights[i]).unwrap_or(0);
        let modulus = u64::from(weights[lightest]);
        let mut staircase =
            Self { weights, lightest, standard: vec![None; modulus as usize], basis: Vec::new() };
        let mut pending = BinaryHeap::from([Reverse((0, Box::<[u32]>::from(vec![0; n])))]);
        while let Some(Reverse((weight, monomial))) = pending.pop() {
            budget.spend(64 + 8 * n)?;
            let remainder = (weight % modulus) as usize;
            if let Some((least, standard)) = &staircase.standard[remainder] {
                if staircase.is_corner(weight, &monomial) {
                    let mut equal = standard.to_vec();
                    let filling = u32::try_from((weight - least) / modulus).ok();
                    equal[lightest] =
                        filling.filter(|&e| e <= MAX_EXPONENT).ok_or(Halt::ExponentOverflow)?;
                    staircase.basis.push(binomial(BaseField::Rationals, monomial.into(), equal));
                }
                continue;
            }
            // Raising only the last variable or a later one reaches each monomial once.
            let last = monomial.iter().rposition(|&e| e > 0).unwrap_or(0);
            for i in (last..n).filter(|&i| i != lightest) {
                let mut next = monomial.clone();
                next[i] += 1;
                pending.push(Reverse((weight + u64::from(weights[i]), next)));
            }
            staircase.standard[remainder] = Some((weight, monomial));
        }
        Ok(staircase)
    }

    /// Whether every proper divisor of the monomial is standard.
    fn is_corner(&self, weight: u64, monomial: &[u32]) -> bool {
        (0..monomial.len()).filter(|&i| monomial[i] > 0).all(|i| {
            let remainder = (weight - u64::from(self.weights[i])) % self.standard.len() as u64;
            self.standard[remainder as usize].as_ref().is_some_and(|(_, standard)| {
                (0..monomial.len()).all(|j| standard[j] + u32::from(i == j) == monomial[j])
            })
        })
    }

    /// By weight, then by the weight without the lightest item, then lex.
    fn order(&self) -> Order {
        let mut row = Vec::from_iter(self.weights.iter().map(|&weight| i64::from(weight)));
        let whole = big_vector(&row);
        row[self.lightest] = 0;
        Order::lex(row.len()).refining(big_vector(&row)).refining(whole)
    }

    /// The least shortfall, and some packing that has it.
    fn nearest(&self, total: u32) -> (u32, Vec<u32>) {
        let modulus = self.weights[self.lightest];
        let rooms = self.standard.iter().flatten().filter_map(|(weight, monomial)| {
            Some((total.checked_sub(u32::try_from(*weight).ok()?)?, monomial))
        });
        let (room, monomial) =
            rooms.min_by_key(|(room, _)| room % modulus).expect("1 is standard, and fits");
        let mut counts = monomial.to_vec();
        counts[self.lightest] = room / modulus;
        (room % modulus, counts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pack(weights: &[u32], total: u32) -> Packing {
        Knapsack::new(weights.to_vec(), &[]).pack(total, &Budget::unlimited()).unwrap().0
    }

    #[test]
    fn coins_of_5_12_and_20_miss_43_by_one() {
        assert_eq!(pack(&[5, 12, 20], 43), Packing { shortfall: 1, counts: vec![2, 1, 1] });
        assert_eq!(
            pack(&[5, 12, 20], 1_000_000_007),
            Packing { shortfall: 0, counts: vec![3, 1, 49_999_999] }
        );
    }

    /// Aardal and Lenstra's cuww1, with the largest total that it cannot make.
    #[test]
    fn a_hard_knapsack_misses_its_frobenius_number() {
        let weights = [12223, 12224, 36674, 61119, 85569];
        assert_eq!([89_643_481, 89_643_482].map(|total| pack(&weights, total).shortfall), [1, 0]);
    }

    #[test]
    fn both_routes_agree_with_dynamic_programming() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(7), Budget::unlimited());
        for _ in 0..60 {
            let weights = Vec::from_iter((0..rng.usize(1..5)).map(|_| rng.u32(1..40)));
            let costs = Vec::from_iter(weights.iter().map(|_| rng.i64(-9..20)));
            let mut best: Vec<Option<i64>> = vec![Some(0)];
            for total in 1..200usize {
                let with = |(&w, c): (&u32, &i64)| Some(best[total.checked_sub(w as usize)?]? + c);
                best.push(weights.iter().zip(&costs).filter_map(with).min());
            }
            let knapsack = Knapsack::new(weights.clone(), &big_vector(&costs));
            let routes = [Knapsack::by_eliminating, Knapsack::by_staircase];
            for route in routes.repeat(6) {
                let total = rng.u32(..200);
                let packing = route(&knapsack, total, &budget).unwrap().0;
                let reached = (0..=total).rfind(|&sum| best[sum as usize].is_some()).unwrap();
                let weight: u32 = packing.counts.iter().zip(&weights).map(|(k, w)| k * w).sum();
                let cost = packing.counts.iter().zip(&costs).map(|(&k, c)| i64::from(k) * c).sum();
                assert_eq!(
                    (packing.shortfall, weight, Some(cost)),
                    (total - reached, reached, best[reached as usize])
                );
            }
        }
    }
}
