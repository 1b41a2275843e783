//! Reduced bases, and the questions whose answer is one: converting, eliminating and splitting.

use super::{GroebnerProblem, Poly, PolynomialRing, WorkBudget};
use crate::algebra::{Budget, Exact, Order, Shape, System, embed};
use crate::answer::{self, Context, Error, Sheet, WalkOptions, within};
use crate::basis::{Basis, assumptions};
use crate::ideal::elimination::EliminationProblem;
use crate::ideal::split::{Fate, split};
use crate::walk::{Plan, convert};

/// A marked reduced Gröbner basis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GroebnerBasis {
    /// The ring of its ideal.
    pub ring: PolynomialRing,
    /// Each has its marked monomial first, and is monic, or with parameters has no denominators
    /// instead. The marks ascend in the problem's target order.
    pub polynomials: Vec<Poly>,
    /// Polynomials in the parameters alone. Wherever none vanishes, this is the reduced basis for
    /// those values, up to constant factors.
    pub assumes: Vec<Poly>,
}

impl GroebnerBasis {
    /// `basis` comes from `system`, whose ring is `ring`.
    pub(super) fn of(
        ring: &PolynomialRing,
        system: &System,
        basis: &Basis,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let elements = ascending(basis, &system.to);
        let elements = elements.map(|index| basis.polynomial(index).with_sorted_tail(&system.to));
        Ok(Self {
            ring: ring.clone(),
            polynomials: Poly::all(ring, elements),
            assumes: Poly::conditions(ring, &assumptions(system, &[basis], budget)?),
        })
    }

    /// The elimination ideal's basis, in the ring of the variables that are left.
    pub(super) fn eliminating(
        elimination: &EliminationProblem,
        names: &[String],
        parameters: &[String],
        context: &Context,
    ) -> Result<Self, Error> {
        let EliminationProblem { system, eliminated } = elimination;
        (context.progress)(format_args!("eliminating"));
        let basis = elimination.basis(context.budget)?;
        let whole = PolynomialRing::of(system, names, parameters);
        let found = Self::of(&whole, system, &basis, context.budget)?;

        let kept = (0..names.len()).filter(|i| !eliminated.contains(i));
        let ring =
            PolynomialRing::of(system, &Vec::from_iter(kept.map(|i| names[i].clone())), parameters);
        let place = |i: usize| i - eliminated.iter().filter(|&&gone| gone < i).count();
        let moved = |all: &[Poly]| -> Vec<Exact> {
            all.iter().map(|f| embed(&f.exact, ring.width(), place)).collect()
        };
        Ok(Self {
            polynomials: Poly::all(&ring, moved(&found.polynomials)),
            assumes: Poly::all(&ring, moved(&found.assumes)),
            ring,
        })
    }
}

/// The indices of a basis's elements, by ascending mark.
pub(super) fn ascending(basis: &Basis, order: &Order) -> impl Iterator<Item = usize> + use<> {
    order.descending(basis.size(), |index| basis.support(index).lead()).into_iter().rev()
}

impl GroebnerProblem {
    /// The reduced basis for the target order. This is the fast way to it: over Q it works modulo
    /// primes where that helps, and proves the result unless the options waive that.
    /// `options.steps` has no effect, as [`Self::walk`] gives the steps.
    ///
    /// ```
    /// use fanwalk::{Algorithm, GroebnerProblem, WalkOptions, WorkBudget};
    ///
    /// let problem: GroebnerProblem = "parameters: a \n a*x - y, x^2 - 1".parse()?;
    /// let mut options = WalkOptions::default();
    /// options.algorithm = Algorithm::Auto;
    /// let basis = problem.convert(&options, &WorkBudget::unlimited())?;
    /// assert_eq!(format!("{:?}", basis.polynomials), "[y^2 - a^2, a*x - y]");
    /// assert_eq!(format!("{:?}", basis.assumes), "[a]");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn convert(
        &self,
        options: &WalkOptions,
        budget: &WorkBudget,
    ) -> Result<GroebnerBasis, Error> {
        let plan = Plan { result_only: true, prove_steps: false, ..options.plan(&self.problem)? };
        let system = &self.problem.system;
        budget.lend(|context| {
            (context.progress)(format_args!("no start basis yet"));
            let outcome = convert(system, &plan, context.budget, &mut |visit| {
                (context.progress)(format_args!("{} steps made", visit.index));
            })?;
            GroebnerBasis::of(&self.ring, system, &outcome.basis, context.budget)
        })
    }

    /// The polynomials of the ideal that are free of these variables, as the grevlex basis in the
    /// ring of the others.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "vars: x, t, y \n x - t^2, y - t^3".parse()?;
    /// let curve = problem.eliminate(&["t"], &WorkBudget::unlimited())?;
    /// assert_eq!(format!("{}: {:?}", curve.ring, curve.polynomials), "QQ[x, y]: [x^3 - y^2]");
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn eliminate(
        &self,
        variables: &[impl AsRef<str>],
        budget: &WorkBudget,
    ) -> Result<GroebnerBasis, Error> {
        let list = Vec::from_iter(variables.iter().map(AsRef::as_ref)).join(", ");
        let chosen = self.problem.variables(&list).map_err(within("the variables to eliminate"))?;
        let elimination = answer::elimination_of(&self.problem, chosen)?;
        let (names, parameters) = (self.ring.variables(), self.ring.parameters());
        budget.lend(|context| GroebnerBasis::eliminating(&elimination, names, parameters, context))
    }

    /// Simpler systems that have the ideal's zeros between them, found by factoring. Each is a basis
    /// for the target order. Parameters must be algebraic numbers, and become the last variables.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "x*y, x*z".parse()?;
    /// let systems = problem.split(&WorkBudget::unlimited())?;
    /// assert_eq!(systems.len(), 2);
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn split(&self, budget: &WorkBudget) -> Result<Vec<GroebnerBasis>, Error> {
        budget.lend(|context| {
            let Self { ring, problem } = self.over_numbers("split", context)?;
            (context.progress)(format_args!("factoring and branching"));
            let mut systems = Vec::new();
            for branch in split(&problem.system, context.budget)? {
                if let Fate::Kept(basis) = &branch.fate {
                    systems.push(GroebnerBasis::of(&ring, &problem.system, basis, context.budget)?);
                }
            }
            Ok(systems)
        })
    }

    /// The problem without parameters, for a `question` that knows none.
    pub(super) fn over_numbers(&self, question: &str, context: &Context) -> Result<Self, Error> {
        if !self.problem.system.has_parameters() {
            return Ok(self.clone());
        }
        answer::over_numbers(&self.problem, question, &Sheet::new(context, &drop)).map(Self::of)
    }
}

/// The implicit equations of a rational parametrisation, as the grevlex basis in the ring of its
/// coordinates.
///
/// ```
/// # use fanwalk::WorkBudget;
/// let circle = "x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2)";
/// let equations = fanwalk::implicitize(circle, &WorkBudget::unlimited())?;
/// assert_eq!(equations.polynomials[0].to_string(), "x^2 + y^2 - 1");
/// # Ok::<(), fanwalk::Error>(())
/// ```
///
/// # Errors
///
/// If the text is no parametrisation, or the budget ends.
pub fn implicitize(parametrisation: &str, budget: &WorkBudget) -> Result<GroebnerBasis, Error> {
    budget.lend(|context| {
        let map = crate::text::read_parametrisation(parametrisation, context.budget)?;
        let (elimination, names) = answer::graph_of(&map, context.budget)?;
        GroebnerBasis::eliminating(&elimination, &names, &[], context)
    })
}
