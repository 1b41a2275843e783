//! The picture of a walk.

use super::{GroebnerProblem, WorkBudget};
use crate::answer::Error;
use crate::walk::Algorithm;
use crate::worker::{DrawOptions, draw};

impl GroebnerProblem {
    /// The fan with the walk's path, after this many `changes` of basis, as an SVG document. From
    /// four variables on, it shows a slice. Every cone in sight is computed.
    ///
    /// ```
    /// # use fanwalk::{Algorithm, GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "x^2 - y, x*z - y^2 + y*z".parse()?;
    /// let svg = problem.draw(Algorithm::Standard, 0, &WorkBudget::unlimited())?;
    /// assert_eq!(svg.matches("data-cone").count(), 7);
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn draw(
        &self,
        algorithm: Algorithm,
        changes: usize,
        budget: &WorkBudget,
    ) -> Result<String, Error> {
        let options = DrawOptions {
            algorithm,
            step: changes,
            explore: f64::INFINITY,
            ..DrawOptions::default()
        };
        budget.lend(|context| Ok(draw(self.problem.clone(), &options, context)?.scene.svg()))
    }
}
