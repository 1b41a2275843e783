//! Toric ideals, and knapsack problems as normal forms.

use super::elimination::{Elimination, binomial};
use super::{sum, target_basis};
use crate::algebra::monomial::variable;
use crate::algebra::{BaseField, Budget, Halt, Order, System};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

/// The relations between the monomials whose exponents are the matrix's columns. The variables are
/// one parameter for each row, one more that inverts them if an entry is negative, then the columns.
pub fn toric(field: BaseField, matrix: &[Vec<i32>]) -> Elimination {
    let (rows, columns) = (matrix.len(), matrix[0].len());
    let negative = |row: &Vec<i32>| row.iter().any(|&entry| entry < 0);
    let parameters = rows + usize::from(matrix.iter().any(negative));
    let n = parameters + columns;
    let relation = |column: usize| {
        let (mut left, mut right) = (variable(n, parameters + column), vec![0; n]);
        for (i, row) in matrix.iter().enumerate() {
            (if row[column] < 0 { &mut left } else { &mut right })[i] = row[column].unsigned_abs();
        }
        binomial(field, left, right)
    };
    let mut generators: Vec<_> = (0..columns).map(relation).collect();
    if parameters > rows {
        let product = (0..n).map(|i| u32::from(i == rows || matrix.get(i).is_some_and(negative)));
        generators.push(binomial(field, product.collect(), vec![0; n]));
    }
    Elimination::new(field, n, generators, (0..parameters).collect())
}

/// Items of positive weight, any number of each, and perhaps a cost for each.
pub struct Knapsack {
    /// The variables are t, which weighs 1 and stands for what is missing, and then the items.
    pub system: System,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Packing {
    /// The least amount by which any packing falls short of the total.
    pub shortfall: u32,
    /// Of the packings with that shortfall, one of least cost, and of those one with fewest items.
    pub counts: Vec<u32>,
}

impl Knapsack {
    pub fn new(weights: &[i32], costs: Option<&[BigInt]>) -> Self {
        let mut system = toric(BaseField::Rationals, &[weights.to_vec()]).system;
        if let Some(costs) = costs {
            // Packings of one weight keep their ranking when a multiple of it is added to the cost.
            let lift =
                costs.iter().filter(|c| c.is_negative()).map(Signed::abs).max().unwrap_or_default();
            let row = [BigInt::ZERO]
                .into_iter()
                .chain(costs.iter().zip(weights).map(|(c, w)| c + &lift * w));
            system.to = Order::grevlex(weights.len() + 1)
                .refining(row.collect())
                .refining(system.to.weight().to_vec());
        }
        Self { system }
    }

    /// Each total's packing is the normal form of t to that power.
    pub fn pack(&self, totals: &[u32], budget: &Budget) -> Result<Vec<Packing>, Halt> {
        let (n, basis) = (self.system.variables(), target_basis(&self.system, &[], budget)?);
        let power = |total: &u32| {
            sum(
                self.system.field,
                n,
                [(variable(n, 0).iter().map(|e| e * total).collect(), BigRational::one())],
            )
        };
        let forms = basis.normal_forms(&Vec::from_iter(totals.iter().map(power)), budget)?;
        Ok(forms
            .iter()
            .map(|form| Packing {
                shortfall: form.monomial(0)[0],
                counts: form.monomial(0)[1..].to_vec(),
            })
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::integer::big_vector;
    use crate::ideal::testing::shown;

    #[test]
    fn coins_of_5_12_and_20_miss_43_by_one() {
        let packings = Knapsack::new(&[5, 12, 20], None)
            .pack(&[43, 1_000_000_007], &Budget::unlimited())
            .unwrap();
        assert_eq!(packings[0], Packing { shortfall: 1, counts: vec![2, 1, 1] });
        assert_eq!(packings[1], Packing { shortfall: 0, counts: vec![3, 1, 49_999_999] });
    }

    #[test]
    fn packings_equal_those_of_dynamic_programming() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..40 {
            let weights = Vec::from_iter((0..rng.usize(1..5)).map(|_| rng.i32(1..40)));
            let costs = Vec::from_iter(weights.iter().map(|_| rng.i64(-9..20)));
            let mut best: Vec<Option<i64>> = vec![Some(0)];
            for total in 1..200usize {
                let options = weights
                    .iter()
                    .zip(&costs)
                    .filter_map(|(&w, c)| Some(best[total.checked_sub(w as usize)?]? + c));
                best.push(options.min());
            }
            let knapsack = Knapsack::new(&weights, Some(&big_vector(&costs)));
            for (total, packing) in knapsack
                .pack(&Vec::from_iter(0..200), &Budget::unlimited())
                .unwrap()
                .iter()
                .enumerate()
            {
                let reached = (0..=total).rfind(|&sum| best[sum].is_some()).unwrap();
                let weight: i32 =
                    packing.counts.iter().zip(&weights).map(|(&k, w)| k as i32 * w).sum();
                let cost = packing.counts.iter().zip(&costs).map(|(&k, c)| i64::from(k) * c).sum();
                assert_eq!(
                    (packing.shortfall as usize, weight as usize, Some(cost)),
                    (total - reached, reached, best[reached])
                );
            }
        }
    }

    #[test]
    fn a_matrix_gives_its_toric_ideal() {
        let ideal = |matrix: &[Vec<i32>], names| {
            shown(&toric(BaseField::Rationals, matrix).run(&Budget::unlimited()).unwrap(), names)
        };
        assert_eq!(
            ideal(&[vec![1, 1, 1, 1], vec![0, 1, 2, 3]], "s t a b c d"),
            "b^2 - a*c, b*c - a*d, c^2 - b*d"
        );
        assert_eq!(ideal(&[vec![2, -3]], "t w a b"), "a^3*b^2 - 1");
    }
}
