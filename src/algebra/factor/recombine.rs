//! Finding true factors among the products of lifted ones.

use crate::algebra::{Budget, Halt};

/// Tries the subsets of `pieces` by rising size. `attempt` gives the factor of the rest that a
/// subset makes, and the quotient. Returns those factors, and the irreducible rest.
pub fn recombine<F, P>(
    mut rest: F,
    mut pieces: Vec<P>,
    budget: &Budget,
    mut attempt: impl FnMut(&F, &[&P]) -> Result<Option<(F, F)>, Halt>,
) -> Result<(Vec<F>, F), Halt> {
    let (mut found, mut subset) = (Vec::new(), vec![0]);
    while 2 * subset.len() <= pieces.len() {
        budget.spend(64 * subset.len())?;
        let size = subset.len();
        if let Some((factor, quotient)) =
            attempt(&rest, &Vec::from_iter(subset.iter().map(|&i| &pieces[i])))?
        {
            found.push(factor);
            rest = quotient;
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
    Ok((found, rest))
}
