//! Finding true factors among the products of lifted pieces.

use crate::algebra::{Budget, Halt};
use num_bigint::BigUint;
use num_traits::One;

/// The degrees that a factor may have, as bits.
pub struct FactorDegrees(BigUint);

impl FactorDegrees {
    pub fn up_to(degree: usize) -> Self {
        Self((BigUint::one() << (degree + 1)) - 1u32)
    }

    /// Keeps those that some of the dense `factors` of an image have together.
    pub fn restrict<E>(&mut self, factors: &[Vec<E>]) {
        self.0 &= factors.iter().fold(BigUint::one(), |sums, f| &sums << (f.len() - 1) | sums);
    }

    pub fn allows(&self, degree: usize) -> bool {
        self.0.bit(degree as u64)
    }

    pub fn is_irreducible(&self) -> bool {
        self.0.count_ones() <= 2
    }
}

/// Gives the factor of a polynomial that some of its pieces make, if they do, and the quotient.
pub type TrialDivision<'a, F, P> = dyn Fn(&F, &[&P]) -> Result<Option<[F; 2]>, Halt> + 'a;

/// Tries the subsets of at most `largest` pieces, by rising size. The factors that are found leave
/// `rest` and `pieces`, and are returned. With no limit, the rest is then irreducible.
pub fn recombine<F, P>(
    rest: &mut F,
    pieces: &mut Vec<P>,
    largest: usize,
    budget: &Budget,
    divide: &TrialDivision<F, P>,
) -> Result<Vec<F>, Halt> {
    let (mut found, mut subset) = (Vec::new(), vec![0]);
    while subset.len() <= largest.min(pieces.len() / 2) {
        budget.spend(64 * subset.len())?;
        let size = subset.len();
        let chosen = Vec::from_iter(subset.iter().map(|&i| &pieces[i]));
        if let Some([factor, quotient]) = divide(rest, &chosen)? {
            found.push(factor);
            *rest = quotient;
            for &i in subset.iter().rev() {
                pieces.remove(i);
            }
            subset = (0..size).collect();
        } else if let Some(at) = (0..size).rfind(|&at| subset[at] + size - at < pieces.len()) {
            let first = subset[at] + 1;
            subset.splice(at.., first..first + size - at);
        } else {
            subset = (0..=size).collect();
        }
    }
    Ok(found)
}

/// The classes of the first `count` positions at which every row has equal entries. If the rows
/// span each true factor's vector of ones and zeros, no true factor parts a class.
pub fn classes<E: PartialEq>(rows: &[Vec<E>], count: usize) -> Vec<Vec<usize>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for i in 0..count {
        match classes.iter_mut().find(|class| rows.iter().all(|row| row[class[0]] == row[i])) {
            Some(class) => class.push(i),
            None => classes.push(vec![i]),
        }
    }
    classes
}
