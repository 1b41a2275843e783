//! The bases from which finitely many solutions can be read.

use super::{GroebnerBasis, GroebnerProblem, Poly, PolynomialRing, WorkBudget};
use crate::algebra::{Order, System};
use crate::answer::{Error, fresh_name};
use crate::ideal::grevlex_basis;
use crate::ideal::invariants::Hilbert;
use crate::ideal::solve::ZeroDimensional;
use num_bigint::BigInt;

/// What `solve` prints beside its points.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SolutionBases {
    /// For each variable, the monic generator of the ideal's polynomials in it alone.
    pub eliminants: Vec<Poly>,
    /// The radical's reduced basis, for grevlex whatever the target order is.
    pub radical: GroebnerBasis,
    /// `None` if the field is so small that no linear form was found to separate the solutions.
    pub shape: Option<ShapeBasis>,
}

/// The radical's lex basis with one more variable, the last, whose values tell the solutions apart.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShapeBasis {
    /// The new variable is the sum of the others, with these coefficients.
    pub form: Vec<BigInt>,
    /// Its minimal polynomial, and then each other variable less a polynomial in it, the last first.
    pub basis: GroebnerBasis,
}

impl GroebnerProblem {
    /// The elimination polynomials, the radical and the shape basis, or `None` if there is no solution
    /// or infinitely many. Parameters must be algebraic numbers, and become the last variables.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "x^2, y^2 - x - 2".parse()?;
    /// let bases = problem.solution_bases(&WorkBudget::unlimited())?.expect("two solutions");
    /// assert_eq!(format!("{:?}", bases.eliminants), "[x^2, y^4 - 4*y^2 + 4]");
    /// assert_eq!(format!("{:?}", bases.radical.polynomials), "[x, y^2 - 2]");
    /// let shape = bases.shape.expect("y separates them");
    /// assert_eq!(format!("{:?}", shape.basis.polynomials), "[u^2 - 2, y - u, x]");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn solution_bases(&self, budget: &WorkBudget) -> Result<Option<SolutionBases>, Error> {
        budget.lend(|context| {
            let Self { ring, problem } = self.over_numbers("solve", context)?;
            let (system, names, budget) = (&problem.system, &problem.names, context.budget);
            (context.progress)(format_args!("computing the grevlex basis"));
            let basis = grevlex_basis(system.field, names.len(), &system.generators, budget)?;
            if Hilbert::of(&basis, budget)?.dimension != Some(0) {
                return Ok(None);
            }
            (context.progress)(format_args!("computing the radical and the shape basis"));
            let ideal = ZeroDimensional::of(basis, budget)?;
            let shape = ideal.normal_position(budget)?.map(|position| {
                let names = [&names[..], &[fresh_name(&["u", "t", "s"], names)]].concat();
                let ring = PolynomialRing::of(&position.system, &names, &[]);
                let polynomials = Poly::all(&ring, position.shape.into_iter().rev());
                let basis = GroebnerBasis { ring, polynomials, assumes: Vec::new() };
                ShapeBasis { form: position.form, basis }
            });
            let grevlex = System { to: Order::grevlex(names.len()), ..system.clone() };
            let radical = GroebnerBasis::of(&ring, &grevlex, &ideal.radical, budget)?;
            Ok(Some(SolutionBases {
                eliminants: Poly::all(&ring, ideal.eliminants),
                radical,
                shape,
            }))
        })
    }
}
