//! A plan made definite for one problem, and how to follow it over any scalars.

use super::elimination::EarlyStop;
use super::face::is_marked_by;
use super::generic::Generic;
use super::path::Path;
use super::perturbation::{Perturbed, degree_bound, perturb, reach_of};
use super::race::Race;
use super::segment::Segment;
use super::walker::{Detour, Level, Walker, graded};
use super::{Algorithm, Plan, Step};
use crate::algebra::monomial::degree;
use crate::algebra::{Budget, Halt, Order, Polynomial, Shape, System};
use crate::basis::{
    Basis, Extent, MarkedBasis, QUOTIENT_DEGREE, Scalars, buchberger, degree_up_to, dimension,
    fglm, hilbert_driven, is_zero_dimensional, monomial_map_grading, with_marked,
};
use num_bigint::BigInt;
use std::cell::Cell;
use std::ops::ControlFlow;

/// Hears of each step and the basis after it, with its number from 1, and may end the conversion.
pub type Watch<'a, S> =
    dyn FnMut(usize, &Step, &MarkedBasis<S>) -> Result<ControlFlow<()>, Halt> + 'a;

pub struct Course<'a> {
    plan: &'a Plan,
    from: &'a Order,
    to: Order,
    elimination: Option<EarlyStop>,
    /// The deterministic walk's bound on the degrees.
    bound: Option<BigInt>,
    pub algorithm: Algorithm,
    pub reason: Option<String>,
}

impl<'a> Course<'a> {
    /// Refuses what can be refused before any basis is known.
    pub fn new(system: &'a System, plan: &'a Plan) -> Result<Self, Halt> {
        let elimination =
            (!plan.eliminate.is_empty()).then(|| EarlyStop::new(system, &plan.eliminate));
        let to = elimination.as_ref().map_or_else(|| system.to.clone(), |e| e.target(&system.to));
        let terms = system.generators.iter().flat_map(Polynomial::terms);
        let degree = terms.map(|(m, _)| degree(&m[..system.variables()])).max().unwrap_or(0);
        let bound = (plan.algorithm == Algorithm::Deterministic)
            .then(|| degree_bound(degree, &to))
            .transpose()?;
        Ok(Self {
            plan,
            from: &system.from,
            to,
            elimination,
            bound,
            algorithm: plan.algorithm,
            reason: None,
        })
    }

    /// Decides what depends on the start basis.
    pub fn settle(&mut self, start: &Basis) -> Result<(), Halt> {
        if self.algorithm == Algorithm::Auto {
            let (algorithm, reason) = self.choose(start);
            (self.algorithm, self.reason) = (algorithm, Some(reason));
        }
        if self.algorithm == Algorithm::Fglm && !is_zero_dimensional(start) {
            return Err(Halt::Refused(format!(
                "FGLM needs dimension 0, and this ideal has dimension {}; a walk, such as the \
                 generic one, converts in any dimension",
                dimension(start.variables(), &start.leads()).unwrap_or(0)
            )));
        }
        Ok(())
    }

    fn choose(&self, start: &Basis) -> (Algorithm, String) {
        if is_marked_by(start, &self.to) {
            return (
                Algorithm::Generic,
                "both orders lie in one cone, so there is nothing to cross".into(),
            );
        }
        if with_marked!(start, start => monomial_map_grading(start).is_some()) {
            return (
                Algorithm::Buchberger,
                "the ideal is the graph of a monomial map, so exponent vectors suffice, degree by degree".into(),
            );
        }
        if start.is_binomial() {
            return (
                Algorithm::Generic,
                "the ideal is binomial, so a facet costs only a few vector sums".into(),
            );
        }
        match degree_up_to(start, QUOTIENT_DEGREE) {
            Some(degree) => (
                Algorithm::Fglm,
                format!(
                    "the ideal has dimension 0 and degree {degree}, so linear algebra suffices"
                ),
            ),
            None if is_zero_dimensional(start) => (
                Algorithm::Standard,
                format!("the degree is over {QUOTIENT_DEGREE}, too large for linear algebra"),
            ),
            None => (
                Algorithm::Standard,
                "the ideal has positive dimension, and the straight path lifts the fewest times"
                    .into(),
            ),
        }
    }

    /// Whether the settled algorithm's work is small, or no other could need less.
    pub fn is_predictable(&self, start: &Basis) -> bool {
        match self.algorithm {
            Algorithm::Fglm => degree_up_to(start, QUOTIENT_DEGREE / 4).is_some(),
            Algorithm::Buchberger => true,
            _ => self.elimination.as_ref().is_some_and(|stop| stop.principal),
        }
    }

    /// `None` for the algorithms that are no walks.
    pub fn path(&self, start: &dyn Shape) -> Option<Box<dyn Path>> {
        let (from, to) = (self.from, &self.to);
        let perturbed =
            |start_rows: Option<usize>, target_rows: Option<usize>, reach: Option<BigInt>| {
                let known = reach_of(start);
                let sigma = perturb(from, start_rows.unwrap_or(usize::MAX), &known);
                Box::new(Perturbed::new(
                    sigma,
                    from,
                    to,
                    target_rows.unwrap_or(usize::MAX),
                    reach.unwrap_or(known),
                ))
            };
        Some(match self.algorithm {
            Algorithm::Standard | Algorithm::Fractal => {
                Box::new(Segment::new(from.weight().to_vec(), from.clone(), to.clone()))
            }
            Algorithm::Generic | Algorithm::Auto => Box::new(Generic::new(from, to)),
            Algorithm::Perturbed => {
                perturbed(self.plan.start_degree, self.plan.target_degree, None)
            }
            Algorithm::Deterministic => perturbed(None, None, self.bound.clone()),
            Algorithm::Fglm | Algorithm::Buchberger | Algorithm::Hilbert => return None,
        })
    }

    /// The result, or the basis at which `watch` broke off. `grevlex` is as in `Start`.
    pub fn follow<S: Scalars>(
        &self,
        start: &MarkedBasis<S>,
        grevlex: Option<&MarkedBasis<S>>,
        budget: &Budget,
        watch: &mut Watch<S>,
    ) -> Result<MarkedBasis<S>, Halt> {
        let Some(path) = self.path(start) else {
            let (basis, note) = self.in_one_step(start, grevlex, budget)?;
            let step = Step { changed: !is_marked_by(start, &self.to), note, ..Step::default() };
            let broke = watch(1, &step, &basis)?.is_break();
            return Ok(self.eliminated(&basis).filter(|_| !broke).unwrap_or(basis));
        };
        let level =
            (self.algorithm == Algorithm::Fractal).then_some(Level { rows: 1, to: &self.to });
        let hasty = self.plan.result_only && !self.plan.prove_steps;
        let hypersurface = self.elimination.as_ref().filter(|stop| stop.principal && hasty);
        let detour = match grevlex {
            Some(grevlex) => Some(Detour::FromGrevlex(grevlex)),
            None if hypersurface.is_none() => Some(Detour::FromStart(start)),
            None => None,
        };
        let mut walk = Walker::new(start.clone(), path, level, budget)
            .with_detour(detour)
            .seeking(hypersurface);
        for index in 1.. {
            if let Some(generators) = self.eliminated(walk.basis()) {
                // Their cone contains the current one, so the same path takes them to the target.
                return walk.with_basis(generators).finish();
            }
            let Some(step) = walk.next().transpose()? else { break };
            if watch(index, &step, walk.basis())?.is_break() {
                break;
            }
        }
        Ok(walk.basis().clone())
    }

    /// The target basis by an algorithm that is no walk, and a remark on how it went.
    fn in_one_step<S: Scalars>(
        &self,
        start: &MarkedBasis<S>,
        grevlex: Option<&MarkedBasis<S>>,
        budget: &Budget,
    ) -> Result<(MarkedBasis<S>, Option<String>), Halt> {
        let homogenised = |budget: &Budget| match grevlex {
            Some(grevlex) => hilbert_driven(grevlex, &self.to, budget),
            None => hilbert_driven(&graded(start, self.from, budget)?, &self.to, budget),
        };
        match self.algorithm {
            Algorithm::Fglm => {
                Ok((fglm(start, &self.to, budget, &mut |_| ControlFlow::Continue(()))?, None))
            }
            Algorithm::Hilbert => Ok((homogenised(budget)?, None)),
            _ => {
                const NOTE: &str = "The degrees swelled, so Buchberger's algorithm started again \
                                    on the homogenised ideal.";
                let plain = |budget: &Budget| Ok((buchberger(start, &self.to, budget)?, None));
                let rival = |budget: &Budget| Ok((homogenised(budget)?, Some(NOTE.into())));
                // On a monomial map's graph it goes degree by degree as it is.
                let assured = Cell::new(monomial_map_grading(start).is_some());
                Race { head_start: 1 << 22, odds: 2 }.run_until(&assured, budget, plain, &[&rival])
            }
        }
    }

    pub fn extent(&self) -> Extent {
        if self.elimination.is_some() { Extent::EliminationIdeal } else { Extent::WholeIdeal }
    }

    /// The elimination ideal's basis in this cone, if that is wanted and the cone yields it.
    fn eliminated<S: Scalars>(&self, basis: &MarkedBasis<S>) -> Option<MarkedBasis<S>> {
        self.elimination.as_ref()?.ideal(basis)
    }
}
