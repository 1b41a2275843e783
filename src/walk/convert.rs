//! A whole conversion, from the start basis to a proved basis. Over Q it runs in exact arithmetic while
//! that is cheap, and then starts again modulo primes.

use super::route::Course;
use super::{Outcome, Plan, Step, Visit};
use crate::algebra::{Budget, FIRST_DOWNLOAD, Halt, Shape, System};
use crate::basis::{BaseScalars, Basis, Integers, Lanes, MarkedBasis, Primes, SharedBasis, prove};
use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::ops::ControlFlow;

/// The exact work after which a walk turns modular: some hundredths of a second. Until then, its
/// intermediate bases need no proof.
const WALK_ALLOWANCE: u64 = 1 << 22;
/// The same where no one is expected to look at intermediate bases.
const RESULT_ALLOWANCE: u64 = 3 << 17;

pub struct Start {
    pub basis: Basis,
    /// The ideal's grevlex basis, if a far start basis was converted from it. Reducing by a far
    /// basis can swell, so this one serves wherever any basis of the ideal will do.
    pub grevlex: Option<Basis>,
}

pub(super) struct Conversion<'a> {
    route: Course<'a>,
    prove_steps: bool,
    budget: &'a Budget<'a>,
    log: StepLog<'a>,
    /// The step after which to stop.
    pub last: usize,
    /// The exact work to try before turning modular.
    pub allowance: u64,
    pub primes: Primes,
    /// Set once the work that is left is known to be in proportion to the result.
    pub assured: Option<&'a Cell<bool>>,
}

impl<'a> Conversion<'a> {
    pub fn new(
        system: &'a System,
        plan: &'a Plan,
        budget: &'a Budget,
        visit: &'a mut dyn FnMut(Visit),
    ) -> Result<Self, Halt> {
        let watched = plan.prove_steps || plan.algorithm.is_walk() && !plan.result_only;
        Ok(Self {
            route: Course::new(system, plan)?,
            prove_steps: plan.prove_steps,
            budget,
            log: StepLog { visit, may_turn_modular: false, fingerprints: Vec::new(), proved: 0 },
            last: usize::MAX,
            allowance: if watched { WALK_ALLOWANCE } else { RESULT_ALLOWANCE },
            primes: Primes::large(),
            assured: None,
        })
    }

    pub fn run(mut self, Start { basis: start, grevlex }: &Start) -> Result<Outcome, Halt> {
        let budget = self.budget;
        self.route.settle(start)?;
        if let Some(assured) = self.assured {
            assured.set(self.route.is_predictable(start));
        }
        (self.log.visit)(Visit { index: 0, step: None, shape: start, basis: Some(start) });
        let (algorithm, reason) = (self.route.algorithm, self.route.reason.take());
        let (rational, modular) = match grevlex {
            Some(Basis::Rational(grevlex)) => (Some(grevlex), None),
            Some(Basis::Prime(grevlex)) => (None, Some(grevlex)),
            _ => (None, None),
        };
        let (basis, primes) = match start {
            Basis::Prime(start) => (self.exactly(start, modular, budget)?, 0),
            Basis::Parametric(_) if FIRST_DOWNLOAD => unreachable!(),
            Basis::Parametric(start) => {
                let grevlex = match grevlex {
                    Some(Basis::Parametric(grevlex)) => Some(grevlex),
                    _ => None,
                };
                (self.exactly(start, grevlex, budget)?, 0)
            }
            // Binomials never add coefficients, so primes have nothing to save.
            Basis::Rational(start) if FIRST_DOWNLOAD || start.is_binomial() => {
                (self.exactly(start, rational, budget)?, 0)
            }
            Basis::Rational(start) => {
                self.log.may_turn_modular = true;
                let allowance = self.allowance;
                match budget.attempt(allowance, |budget| self.exactly(start, rational, budget))? {
                    Some(basis) => (basis, 0),
                    None => self.modularly(start, rational)?,
                }
            }
        };
        Ok(Outcome { basis, algorithm, reason, primes, proved: budget.all_proved() })
    }

    fn exactly<S: BaseScalars>(
        &mut self,
        start: &MarkedBasis<S>,
        grevlex: Option<&MarkedBasis<S>>,
        budget: &Budget,
    ) -> Result<Basis, Halt> {
        let mut watch = |index: usize, step: &Step, basis: &MarkedBasis<S>| {
            self.log.record_proved(index, step, &S::wrap(basis.clone()));
            Ok(if index < self.last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
        };
        self.route.follow(start, grevlex, budget, &mut watch).map(S::wrap)
    }

    fn modularly(
        self,
        start: &MarkedBasis<Integers>,
        grevlex: Option<&MarkedBasis<Integers>>,
    ) -> Result<(Basis, usize), Halt> {
        let Self { route, prove_steps, budget, mut log, last, primes, assured, .. } = self;
        let (shared_start, shared_grevlex) =
            (SharedBasis::new(start), grevlex.map(SharedBasis::new));
        let exact_steps = log.proved;
        let is_kept = |index: usize| prove_steps && index > exact_steps;
        // The bases of the steps that are kept, and then the result.
        let follow = |lanes: &Lanes, budget: &Budget, hear: &mut Listener| {
            // Where neither has a denominator, two reduced bases give one ideal modulo a prime.
            let start = shared_start.image(lanes)?;
            let grevlex = shared_grevlex.as_ref().map(|basis| basis.image(lanes)).transpose()?;
            let mut bases = Vec::new();
            let result =
                route.follow(&start, grevlex.as_ref(), budget, &mut |index, step, basis| {
                    hear(index, step, basis)?;
                    if is_kept(index) {
                        bases.push(basis.clone());
                    }
                    Ok(if index < last {
                        ControlFlow::Continue(())
                    } else {
                        ControlFlow::Break(())
                    })
                })?;
            bases.push(result);
            Ok(bases)
        };
        let mut steps = Vec::new();
        let mut logged = |lanes: &Lanes| {
            steps.clear();
            let bases = follow(lanes, budget, &mut |index, step, basis| {
                if !is_kept(index) {
                    return log.record_modular(index, step, basis);
                }
                steps.push((index, step.clone()));
                Ok(())
            })?;
            if let Some(assured) = assured {
                assured.set(true);
            }
            Ok(bases)
        };
        let quiet = |lanes: &Lanes, budget: &Budget| follow(lanes, budget, &mut |_, _, _| Ok(()));
        let (mut bases, primes) =
            prove(grevlex.unwrap_or(start), route.extent(), primes, budget, &mut logged, &quiet)?;
        let result = bases.pop().expect("every replay ends with its result");
        for ((index, step), basis) in steps.iter().zip(bases) {
            log.record_proved(*index, step, &Basis::Rational(basis));
        }
        Ok((Basis::Rational(result), primes))
    }
}

/// Hears of each step modulo a batch of primes.
type Listener<'a> = dyn FnMut(usize, &Step, &MarkedBasis<Lanes>) -> Result<(), Halt> + 'a;

/// Tells the caller of each step once, and again only when other primes see it differently.
struct StepLog<'a> {
    visit: &'a mut dyn FnMut(Visit),
    may_turn_modular: bool,
    fingerprints: Vec<u64>,
    /// The number of steps, from the first on, that are exact.
    proved: usize,
}

impl StepLog<'_> {
    fn record_proved(&mut self, index: usize, step: &Step, basis: &Basis) {
        if self.may_turn_modular {
            self.fingerprints.push(fingerprint(step, basis));
        }
        self.proved = index;
        (self.visit)(Visit { index, step: Some(step), shape: basis, basis: Some(basis) });
    }

    fn record_modular(
        &mut self,
        index: usize,
        step: &Step,
        shape: &MarkedBasis<Lanes>,
    ) -> Result<(), Halt> {
        let fingerprint = fingerprint(step, shape);
        if self.fingerprints.get(index - 1) == Some(&fingerprint) {
            return Ok(());
        }
        if index <= self.proved {
            return Err(shape.scalars().spoil());
        }
        self.fingerprints.truncate(index - 1);
        self.fingerprints.push(fingerprint);
        (self.visit)(Visit { index, step: Some(step), shape, basis: None });
        Ok(())
    }
}

/// Changes when a wall moves, or a term is hidden.
fn fingerprint(step: &Step, shape: &impl Shape) -> u64 {
    let mut hasher = rustc_hash::FxHasher::default();
    (&step.weight, &step.facet).hash(&mut hasher);
    for support in (0..shape.size()).map(|index| shape.support(index)) {
        (support.lead_mask(), support.terms()).hash(&mut hasher);
    }
    hasher.finish()
}
