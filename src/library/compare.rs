//! Several algorithms on one problem.

use super::{GroebnerProblem, WorkBudget};
use crate::answer::{self, Error, Verdict, WalkOptions};
use crate::walk::Algorithm;
use num_bigint::BigInt;
use std::time::Duration;

/// How hard one algorithm found a conversion, as far as it came.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AlgorithmRun {
    /// The algorithm that was asked for.
    pub algorithm: Algorithm,
    /// How it ended.
    pub ending: RunEnding,
    /// The number of its steps.
    pub conversions: usize,
    /// The most terms in an initial form.
    pub longest_initial_form: usize,
    /// The length of the longest coefficient, if any basis was known exactly.
    pub coefficient_bits: Option<u64>,
    /// The largest entry of a weight on its path.
    pub largest_weight: BigInt,
    /// The most polynomials in a basis.
    pub basis_size: usize,
    /// How long it ran.
    pub time: Duration,
}

/// How an [`AlgorithmRun`] ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RunEnding {
    /// With the basis of the first run to finish.
    Agrees,
    /// With another basis, which would be a fault in fanwalk.
    Differs,
    /// At the end of its time.
    OutOfTime,
    /// The algorithm does not suit the problem, for this reason.
    Refused(String),
}

impl GroebnerProblem {
    /// Runs each algorithm for at most the time `each`, and measures it.
    ///
    /// ```
    /// # use fanwalk::{Algorithm, GroebnerProblem, RunEnding, WorkBudget};
    /// # use std::time::Duration;
    /// let problem: GroebnerProblem = "x^2 - y, x*z - y^2 + y*z".parse()?;
    /// let algorithms = [Algorithm::Generic, Algorithm::Fglm];
    /// let runs = problem.compare(&algorithms, Duration::MAX, &WorkBudget::unlimited())?;
    /// assert_eq!(runs[0].ending, RunEnding::Agrees);
    /// assert!(matches!(&runs[1].ending, RunEnding::Refused(why) if why.contains("dimension")));
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn compare(
        &self,
        algorithms: &[Algorithm],
        each: Duration,
        budget: &WorkBudget,
    ) -> Result<Vec<AlgorithmRun>, Error> {
        let report = budget.lend(|context| {
            answer::compare(
                &self.problem,
                &WalkOptions::default(),
                algorithms,
                each.as_secs_f64(),
                context,
            )
        })?;
        let runs = report.into_runs().map(|(algorithm, entry)| AlgorithmRun {
            algorithm,
            ending: match entry.verdict {
                Verdict::Agrees => RunEnding::Agrees,
                Verdict::Differs => RunEnding::Differs,
                Verdict::OutOfTime => RunEnding::OutOfTime,
                Verdict::Refused(reason) => RunEnding::Refused(reason),
            },
            conversions: entry.conversions,
            longest_initial_form: entry.longest_initial_form,
            coefficient_bits: entry.coefficient_bits,
            largest_weight: entry.largest_weight.parse().expect("an integer in decimal"),
            basis_size: entry.basis_size,
            time: Duration::try_from_secs_f64(entry.seconds).unwrap_or(each),
        });
        Ok(runs.collect())
    }
}
