//! Tropical varieties.

use super::order::big;
use super::{GroebnerProblem, Poly, WorkBudget};
use crate::answer::{self, Error};
use crate::ideal::tropical::{TropicalVariety, initial_ideal, prevariety};
use num_bigint::BigInt;

/// A tropical variety for the trivial valuation. Initial forms take the largest weight, so negate
/// the rays for the other convention.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TropicalFan {
    /// That of the largest cones, the lineality space included, or `None` if it is empty.
    pub dimension: Option<usize>,
    /// A basis of the lineality space.
    pub lineality: Vec<Vec<BigInt>>,
    /// Primitive, and orthogonal to the lineality space.
    pub rays: Vec<Vec<BigInt>>,
    /// The maximal cones. A linear space has one, without rays.
    pub cones: Vec<WeightedCone>,
}

impl TropicalFan {
    fn of(variety: TropicalVariety) -> Self {
        let TropicalVariety { dimension, lineality, rays, cones, .. } = variety;
        let cones = cones.into_iter().map(|cone| WeightedCone {
            rays: cone.rays,
            dimension: cone.dimension,
            multiplicity: cone.multiplicity,
        });
        Self { dimension, lineality, rays, cones: cones.collect() }
    }
}

/// The intersection of the generators' tropical hypersurfaces, which holds the variety.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TropicalPrevariety {
    /// Its cones have no multiplicities, so all of those are 0.
    pub fan: TropicalFan,
    /// One of its weights outside the variety. `None` exactly when the generators are a tropical basis.
    pub excess: Option<Vec<BigInt>>,
}

/// A maximal cone of a tropical variety.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WeightedCone {
    /// Indices among the variety's rays.
    pub rays: Vec<usize>,
    /// The lineality space included.
    pub dimension: usize,
    /// The number of components of its initial ideal in the torus, with multiplicity.
    pub multiplicity: BigInt,
}

/// The initial ideal for one weight.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct InitialForms {
    /// Its reduced basis for grevlex.
    pub basis: Vec<Poly>,
    /// An element of the ideal whose initial form is a monomial, which is its first term. `None`
    /// exactly when the weight lies in the tropical variety.
    pub witness: Option<Poly>,
}

impl GroebnerProblem {
    /// The tropical variety: the weights whose initial ideals hold no monomial. Parameters are refused.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// # let budget = WorkBudget::unlimited();
    /// let line: GroebnerProblem = "x + y + 1".parse()?;
    /// assert_eq!(format!("{:?}", line.tropical(&budget)?.rays), "[[1, 1], [0, -1], [-1, 0]]");
    /// assert!(line.initial_ideal(&[0, -5], &budget)?.witness.is_none());
    /// assert!(line.initial_ideal(&[1, 0], &budget)?.witness.is_some());
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn tropical(&self, budget: &WorkBudget) -> Result<TropicalFan, Error> {
        let variety = budget.lend(|context| answer::tropical::variety(&self.problem, context))?;
        Ok(TropicalFan::of(variety))
    }

    /// The weights that no generator rules out, and whether they are the tropical variety.
    /// Parameters are refused.
    ///
    /// ```
    /// # use fanwalk::{GroebnerProblem, WorkBudget};
    /// # let budget = WorkBudget::unlimited();
    /// let problem: GroebnerProblem = "x + y + z + 1, x + y + 2z".parse()?;
    /// let weight = problem.prevariety(&budget)?.excess.expect("no tropical basis");
    /// assert!(problem.initial_ideal(&weight, &budget)?.witness.is_some());
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn prevariety(&self, budget: &WorkBudget) -> Result<TropicalPrevariety, Error> {
        let found = budget.lend(|context| {
            (context.progress)(format_args!("finding the prevariety"));
            Ok(prevariety(&self.problem.system, context.budget)?)
        })?;
        Ok(TropicalPrevariety { fan: TropicalFan::of(found.fan), excess: found.excess })
    }

    /// The initial ideal for a weight, which has an entry of any sign for each variable. Parameters
    /// are refused.
    pub fn initial_ideal<T: Clone + Into<BigInt>>(
        &self,
        weight: &[T],
        budget: &WorkBudget,
    ) -> Result<InitialForms, Error> {
        let (given, n) = (weight.len(), self.ring.variables().len());
        if given != n {
            return Err(Error::input(format_args!(
                "the weight needs one entry for each variable, which is {n}, and has {given}"
            )));
        }
        let ideal = budget.lend(|context| {
            Ok(initial_ideal(&self.problem.system, &big(weight), context.budget)?)
        })?;
        Ok(InitialForms {
            basis: Poly::all(&self.ring, ideal.basis),
            witness: ideal.exclusion.map(|exclusion| Poly::of(&self.ring, exclusion.witness)),
        })
    }
}
