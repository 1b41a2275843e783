//! A walk as an iterator.

use super::{GroebnerBasis, GroebnerProblem, WorkBudget};
use crate::algebra::System;
use crate::answer::Error;
use crate::walk::{Algorithm, Stepwise};
use num_bigint::BigInt;
use std::fmt;
use std::iter::FusedIterator;

/// One conversion of a walk. Those at σ and τ count too, and may change nothing.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WalkStep {
    /// The primitive weight at which it happens. The generic walk has none.
    pub weight: Option<Vec<BigInt>>,
    /// The primitive inner normal of the facet by which the cone is left, if it is left by one.
    pub facet: Option<Vec<i64>>,
    /// Whether the marked basis differs from the one before.
    pub changed: bool,
    /// The basis after it.
    pub basis: GroebnerBasis,
}

/// A walk that makes each step only when it is asked for. After an error it ends.
pub struct WalkSteps {
    /// `None` once it has ended.
    walk: Option<Stepwise>,
    system: System,
    basis: GroebnerBasis,
    budget: WorkBudget,
    made: usize,
}

impl GroebnerProblem {
    /// Computes the start basis, and gives the walk from there to the target order. The algorithm
    /// must be one of the five walks.
    ///
    /// Every step is made in exact arithmetic. Over Q, [`Self::convert`] can reach the last basis
    /// far sooner.
    ///
    /// ```
    /// use fanwalk::{Algorithm, GroebnerProblem, WorkBudget};
    ///
    /// let problem: GroebnerProblem = "
    ///     from: weight(5, 4, 1; grevlex)
    ///     to: weight(6, 1, 3; lex)
    ///     ideal: x^2 - y, x*z - y^2 + y*z".parse()?;
    /// let mut walk = problem.walk(Algorithm::Standard, &WorkBudget::unlimited())?;
    /// assert_eq!(walk.basis().polynomials.len(), 2);
    ///
    /// // Only the first wall is crossed.
    /// for step in &mut walk {
    ///     let step = step?;
    ///     if step.changed {
    ///         assert_eq!(step.weight.unwrap(), [47, 30, 13].map(Into::into));
    ///         break;
    ///     }
    /// }
    /// assert_eq!(walk.basis().polynomials.len(), 4);
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn walk(&self, algorithm: Algorithm, budget: &WorkBudget) -> Result<WalkSteps, Error> {
        let system = self.problem.system.clone();
        budget.lend(|context| {
            (context.progress)(format_args!("no start basis yet"));
            let (start, walk) = Stepwise::new(&system, algorithm, context.budget)?;
            let basis = GroebnerBasis::of(&self.ring, &system, &start, context.budget)?;
            Ok(WalkSteps { walk: Some(walk), system, basis, budget: budget.clone(), made: 0 })
        })
    }
}

impl WalkSteps {
    /// The basis that it has reached: at first the start basis, and at the end the target basis.
    pub fn basis(&self) -> &GroebnerBasis {
        &self.basis
    }
}

impl Iterator for WalkSteps {
    type Item = Result<WalkStep, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut walk = self.walk.take()?;
        let step = self.budget.lend(|context| {
            let Some((step, next)) = walk.step(context.budget)? else { return Ok(None) };
            (context.progress)(format_args!("{} steps made", self.made + 1));
            let basis = if step.changed {
                GroebnerBasis::of(&self.basis.ring, &self.system, &next, context.budget)?
            } else {
                self.basis.clone()
            };
            Ok(Some(WalkStep {
                weight: step.weight,
                facet: step.facet,
                changed: step.changed,
                basis,
            }))
        });
        if let Ok(Some(step)) = &step {
            (self.walk, self.basis) = (Some(walk), step.basis.clone());
            self.made += 1;
        }
        step.transpose()
    }
}

impl FusedIterator for WalkSteps {}

impl fmt::Debug for WalkSteps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WalkSteps").field("basis", &self.basis).finish_non_exhaustive()
    }
}
