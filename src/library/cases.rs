//! The cases of a problem with parameters.

use super::{GroebnerProblem, Poly, WorkBudget};
use crate::answer::{Error, counted};
use num_bigint::BigInt;
use num_rational::BigRational;

/// Values of the parameters that share one reduced basis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ParameterCase {
    /// The case holds where all of these polynomials in the parameters vanish,
    pub zero: Vec<Poly>,
    /// and not all of these do.
    pub nonzero: Vec<Poly>,
    /// There this keeps its marked terms and, made monic, is the reduced basis for the target order.
    pub basis: Vec<Poly>,
    /// That of the solutions over the algebraic closure, or `None` if there are none.
    pub dimension: Option<usize>,
    /// Their number with multiplicity, unless there are infinitely many.
    pub solutions: Option<BigInt>,
    /// Small values of the parameters at which it holds, if some were found in the field.
    pub example: Option<Vec<BigRational>>,
}

impl GroebnerProblem {
    /// Splits the values of the parameters into cases. Exactly one holds at each point that the
    /// ring's conditions allow, and none is empty over the algebraic closure.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "parameters: a \n a*x - 1".parse()?;
    /// let cases = problem.cases(&WorkBudget::unlimited())?;
    /// assert_eq!(cases.len(), 2);
    /// assert_eq!(format!("{:?}: {:?}", cases[1].zero, cases[1].basis), "[a]: [1]");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn cases(&self, budget: &WorkBudget) -> Result<Vec<ParameterCase>, Error> {
        let (ring, mut found) = (&self.ring, Vec::new());
        budget.lend(|context| {
            (context.progress)(format_args!("no case yet"));
            self.problem.cases(context.budget, &mut |case| {
                found.push(ParameterCase {
                    zero: Poly::conditions(ring, &case.zero),
                    nonzero: Poly::conditions(ring, &case.nonzero),
                    basis: Poly::all(ring, case.basis),
                    dimension: case.dimension,
                    solutions: case.solutions,
                    example: case.point,
                });
                (context.progress)(format_args!("{} found", counted(found.len(), "case")));
            })?;
            Ok(found)
        })
    }
}
