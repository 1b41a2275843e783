//! Invariants and membership.

use super::{GroebnerProblem, Poly, WorkBudget};
use crate::algebra::{Budget, Halt, Order, Shape, System};
use crate::answer::Error;
use crate::basis::{Basis, assumptions};
use crate::ideal::cofactors::cofactors;
use crate::ideal::invariants::{Hilbert, gradings, independent_sets, standard_monomials};
use crate::walk::{Plan, basis_after};
use num_bigint::BigInt;
use num_rational::BigRational;

/// What depends on no order. For an ideal that is not homogeneous, the Hilbert data count
/// grevlex's standard monomials in each degree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IdealInfo {
    /// That of its zeros over the algebraic closure, or `None` if there are none.
    pub dimension: Option<usize>,
    /// In dimension 0, the number of zeros with multiplicity.
    pub degree: BigInt,
    /// A basis of the weights for which it is homogeneous.
    pub gradings: Vec<Vec<BigInt>>,
    /// The numerator of the Hilbert series, as coefficients with their powers of t.
    pub hilbert_numerator: Vec<(BigInt, u64)>,
    /// The power of 1 - t in its denominator.
    pub hilbert_poles: usize,
    /// The Hilbert polynomial's coefficients, from the constant up.
    pub hilbert_polynomial: Vec<BigRational>,
    /// Polynomials in the parameters alone. All this holds wherever none vanishes.
    pub assumes: Vec<Poly>,
}

/// The remainder of a polynomial, which is zero exactly for the members of the ideal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NormalForm {
    /// Its terms descend in the start order.
    pub numerator: Poly,
    /// A polynomial in the parameters alone, unless it is 1.
    pub denominator: Option<Poly>,
}

impl GroebnerProblem {
    /// The dimension, the degree and the Hilbert series.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// let twisted_cubic: GroebnerProblem = "a*c - b^2, b*d - c^2, a*d - b*c".parse()?;
    /// let info = twisted_cubic.info(&WorkBudget::unlimited())?;
    /// assert_eq!((info.dimension, info.degree), (Some(2), 3.into()));
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn info(&self, budget: &WorkBudget) -> Result<IdealInfo, Error> {
        let system @ System { field, parameters, generators, .. } = &self.problem.system;
        budget.lend(|context| {
            let (budget, grevlex) = (context.budget, Order::grevlex(system.variables()));
            (context.progress)(format_args!("computing the grevlex basis"));
            let basis = Basis::generated(*field, parameters, generators, &grevlex, budget)?;
            let hilbert = Hilbert::of(&basis, budget)?;
            let (numerator, hilbert_poles) = hilbert.series();
            Ok(IdealInfo {
                dimension: hilbert.dimension,
                degree: hilbert.degree(),
                gradings: gradings(&basis),
                hilbert_numerator: numerator.into_iter().map(|(power, c)| (c, power)).collect(),
                hilbert_poles,
                hilbert_polynomial: hilbert.polynomial().0,
                assumes: Poly::conditions(&self.ring, &assumptions(system, &[&basis], budget)?),
            })
        })
    }

    /// The normal form of each polynomial for the start order, and for generic parameters.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, Poly, WorkBudget};
    /// # let budget = WorkBudget::unlimited();
    /// let problem: GroebnerProblem = "x^2 - 2, y - x".parse()?;
    /// let f = Poly::parse(problem.ring(), "x^3", &budget)?;
    /// assert_eq!(problem.normal_forms(&[f], &budget)?[0].numerator.to_string(), "2*y");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn normal_forms(
        &self,
        polynomials: &[Poly],
        budget: &WorkBudget,
    ) -> Result<Vec<NormalForm>, Error> {
        let (ring, mut exact) = (&self.ring, Vec::new());
        for f in polynomials {
            ring.expect_same(f.ring(), "a polynomial")?;
            exact.push(f.exact.as_ref().clone());
        }
        budget.lend(|context| {
            let forms =
                self.start_basis(context.budget)?.normal_fractions(&exact, context.budget)?;
            let forms = forms.into_iter().map(|(above, below)| NormalForm {
                numerator: Poly::of(ring, above.sorted(&self.problem.system.from)),
                denominator: Poly::conditions(ring, below.as_slice()).pop(),
            });
            Ok(forms.collect())
        })
    }

    /// One factor for each of the [`Self::generators`], such that the products sum to `f`, or `None`
    /// if `f` does not lie in the ideal. Parameters are refused.
    pub fn cofactors(&self, f: &Poly, budget: &WorkBudget) -> Result<Option<Vec<Poly>>, Error> {
        let system = &self.problem.system;
        self.ring.expect_same(f.ring(), "the polynomial")?;
        if system.has_parameters() {
            return Err(Error::input("cofactors need values for the parameters"));
        }
        budget.lend(|context| {
            let found = cofactors(system.field, &system.generators, &f.exact, context.budget)?;
            Ok(found.map(|all| Poly::all(&self.ring, all.iter().map(|h| h.sorted(&system.from)))))
        })
    }

    /// The exponents of the monomials that no mark of the start basis divides, by rising degree, up
    /// to `limit` of them.
    pub fn standard_monomials(
        &self,
        limit: usize,
        budget: &WorkBudget,
    ) -> Result<Vec<Vec<u32>>, Error> {
        budget.lend(|context| {
            let (basis, mut found) = (self.start_basis(context.budget)?, Vec::new());
            for monomial in standard_monomials(&basis).take(limit) {
                context.budget.spend(monomial.len() * (basis.size() + 64))?;
                found.push(monomial);
            }
            Ok(found)
        })
    }

    /// The maximal sets of variables that carry no mark of the start basis, as indices, up to
    /// `limit` of them. No polynomial of the ideal has only the variables of one such set.
    pub fn independent_sets(
        &self,
        limit: usize,
        budget: &WorkBudget,
    ) -> Result<Vec<Vec<usize>>, Error> {
        budget.lend(|context| {
            Ok(independent_sets(&self.start_basis(context.budget)?, limit, context.budget)?)
        })
    }

    fn start_basis(&self, budget: &Budget) -> Result<Basis, Halt> {
        basis_after(&self.problem.system, &Plan::default(), 0, budget)
    }
}
