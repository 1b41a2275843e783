//! The questions that start from integers: toric ideals and knapsacks.

use super::{GroebnerBasis, WorkBudget};
use crate::answer::{self, Error};
use num_rational::BigRational;

/// The best packing of a knapsack.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KnapsackSolution {
    /// How many of each item.
    pub counts: Vec<u32>,
    /// How far their weight stays below the total.
    pub shortfall: u32,
}

/// The toric ideal of an integer matrix over Q, as the grevlex basis in the variables `x1`, `x2`, …,
/// one for each column.
///
/// ```
/// # use fanwalk::WorkBudget;
/// let conic = fanwalk::toric(&[[1, 1, 1], [0, 1, 2]], &WorkBudget::unlimited())?;
/// assert_eq!(conic.polynomials[0].to_string(), "x2^2 - x1*x3");
/// # Ok::<(), fanwalk::Error>(())
/// ```
///
/// # Errors
///
/// If the matrix is empty, ragged or too large, or the budget ends.
pub fn toric(matrix: &[impl AsRef<[i32]>], budget: &WorkBudget) -> Result<GroebnerBasis, Error> {
    let matrix = Vec::from_iter(matrix.iter().map(|row| row.as_ref().to_vec()));
    if matrix.iter().flatten().any(|&entry| entry == i32::MIN) {
        return Err(Error::input("an entry passes the limit of 2^31 - 1 in size"));
    }
    let (elimination, names) = answer::toric_of(&matrix)?;
    budget.lend(|context| GroebnerBasis::eliminating(&elimination, &names, &[], context))
}

/// Packs any number of each item, so that the weight comes as near to `total` as it can without
/// passing it, and then costs least. There is one cost for each weight, or none.
///
/// ```
/// # use fanwalk::WorkBudget;
/// let packing = fanwalk::knapsack(&[5, 12, 20], 43, &[], &WorkBudget::unlimited())?;
/// assert_eq!((packing.counts, packing.shortfall), (vec![2, 1, 1], 1));
/// # Ok::<(), fanwalk::Error>(())
/// ```
///
/// # Errors
///
/// If a weight is 0, a weight or the total is 2^31 or more, the costs do not match, or the budget ends.
pub fn knapsack(
    weights: &[u32],
    total: u32,
    costs: &[i64],
    budget: &WorkBudget,
) -> Result<KnapsackSolution, Error> {
    let number = |value: i64| BigRational::from_integer(value.into());
    let weights = Vec::from_iter(weights.iter().map(|&weight| number(weight.into())));
    let costs = Vec::from_iter(costs.iter().copied().map(number));
    let (knapsack, _, total) = answer::knapsack_of(&weights, &[number(total.into())], &costs)?;
    let (packing, _) =
        budget.lend(|context| Ok(knapsack.pack(total.unsigned_abs(), context.budget)?))?;
    Ok(KnapsackSolution { counts: packing.counts, shortfall: packing.shortfall })
}
