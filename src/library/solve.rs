//! The solutions of a system.

use super::{GroebnerProblem, WorkBudget};
use crate::answer::{Error, check_digits};
use crate::ideal::grevlex_basis;
use crate::ideal::invariants::Hilbert;
use crate::ideal::solve::{Coordinate, solve};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

/// One solution of a system.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolutionPoint {
    /// One for each variable, and then for each parameter.
    pub coordinates: Vec<ComplexValue>,
    /// How often it counts.
    pub multiplicity: usize,
}

/// A coordinate of a solution: a rational number, an element of GF(p), or a proved approximation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ComplexValue {
    /// The real part.
    pub re: BigRational,
    /// The imaginary part, which is `None` exactly when the number is real.
    pub im: Option<BigRational>,
    /// Each part lies within this of the true one. It is zero if `re` is the exact value.
    pub error: BigRational,
}

impl ComplexValue {
    fn of(coordinate: Coordinate) -> Self {
        match coordinate {
            Coordinate::Exact(re) => Self { re, im: None, error: BigRational::zero() },
            Coordinate::Decimal { re, im, places } => {
                let scaled = |part: BigInt| BigRational::new(part, BigInt::from(10).pow(places));
                Self { re: scaled(re), im: im.map(scaled), error: scaled(1.into()) }
            }
        }
    }
}

impl GroebnerProblem {
    /// The solutions, or `None` if there are infinitely many over the algebraic closure. Over Q they
    /// are all the complex ones, the real ones first, to at least `digits` significant digits. Over
    /// GF(p) they are those in the field. Parameters must be algebraic numbers.
    ///
    /// ```
    /// # use fanwalk::{BigRational, GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "x^2 - 2, 3y - 1".parse()?;
    /// let points = problem.solve(4, &WorkBudget::unlimited())?.expect("finitely many");
    /// let [x, y] = &points[1].coordinates[..] else { panic!("two variables") };
    /// assert_eq!(format!("{} ± {}", x.re, x.error), "707/500 ± 1/1000");
    /// assert_eq!(format!("{} ± {}", y.re, y.error), "1/3 ± 0");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn solve(
        &self,
        digits: u32,
        budget: &WorkBudget,
    ) -> Result<Option<Vec<SolutionPoint>>, Error> {
        check_digits(digits)?;
        budget.lend(|context| {
            let (system, budget) =
                (self.over_numbers("solve", context)?.problem.system, context.budget);
            (context.progress)(format_args!("computing the grevlex basis"));
            let basis =
                grevlex_basis(system.field, system.variables(), &system.generators, budget)?;
            match Hilbert::of(&basis, budget)?.dimension {
                None => return Ok(Some(Vec::new())),
                Some(1..) => return Ok(None),
                Some(0) => {}
            }
            (context.progress)(format_args!("isolating the solutions"));
            let solutions = solve(&system.generators, &basis, digits, budget)?.solutions;
            let points = solutions.into_iter().map(|solution| SolutionPoint {
                coordinates: solution.point.into_iter().map(ComplexValue::of).collect(),
                multiplicity: solution.multiplicity,
            });
            Ok(Some(points.collect()))
        })
    }
}
