//! A whole conversion, from generators to a proved basis. Over Q it runs in exact arithmetic while
//! that is cheap, and then starts again modulo primes.

use super::route::Course;
use super::{Algorithm, Outcome, Plan, Step, Visit};
use crate::algebra::{Budget, Halt, Order, Shape, System};
use crate::basis::{BaseScalars, Basis, Integers, Lanes, MarkedBasis, Primes, prove};
use num_traits::One;
use std::hash::{Hash, Hasher};
use std::ops::ControlFlow;

/// The exact work after which a walk turns modular: some hundredths of a second. Until then, its
/// intermediate bases need no proof.
const WALK_ALLOWANCE: u64 = 1 << 22;
/// The same where no one is expected to look at intermediate bases.
const RESULT_ALLOWANCE: u64 = 1 << 19;

pub fn convert(
    system: &System,
    plan: &Plan,
    budget: &Budget,
    visit: &mut dyn FnMut(Visit),
) -> Result<Outcome, Halt> {
    let mut run = |budget: &Budget| Conversion::new(system, plan, budget, visit)?.run();
    if plan.proof { run(budget) } else { budget.without_proof(run) }
}

/// The proved basis of the visit with this index.
pub fn basis_after(
    system: &System,
    plan: &Plan,
    index: usize,
    budget: &Budget,
) -> Result<Basis, Halt> {
    if index == 0 {
        return start_basis(system, budget);
    }
    let (plan, mut ignore) = (Plan { prove_steps: false, ..plan.clone() }, |_: Visit| {});
    let conversion =
        Conversion { last: index, ..Conversion::new(system, &plan, budget, &mut ignore)? };
    Ok(conversion.run()?.basis)
}

/// Buchberger's algorithm can hang on an order that is far from a degree order, where a detour by
/// grevlex is quick, and the other way round. So the two take turns, with growing allowances.
fn start_basis(system: &System, budget: &Budget) -> Result<Basis, Halt> {
    let direct =
        |budget: &Budget| Basis::of(system.field, &system.generators, &system.from, budget);
    if system.from.weight().iter().all(One::is_one) {
        return direct(budget);
    }
    let detour = |budget: &Budget| {
        let system = System {
            from: Order::grevlex(system.variables()),
            to: system.from.clone(),
            ..system.clone()
        };
        let plan = Plan { algorithm: Algorithm::Auto, ..Plan::default() };
        Ok(convert(&system, &plan, budget, &mut |_| {})?.basis)
    };
    let mut allowance = RESULT_ALLOWANCE;
    loop {
        if let Some(basis) = budget.attempt(allowance, direct)? {
            return Ok(basis);
        }
        allowance = allowance.saturating_mul(8);
        match budget.attempt(allowance, detour) {
            Ok(Some(basis)) => return Ok(basis),
            Err(Halt::ExponentOverflow) => return direct(budget),
            other => other?,
        };
    }
}

pub(super) struct Conversion<'a> {
    system: &'a System,
    route: Course<'a>,
    prove_steps: bool,
    budget: &'a Budget<'a>,
    log: StepLog<'a>,
    /// The step after which to stop.
    pub last: usize,
    /// The exact work to try before turning modular.
    pub allowance: u64,
    pub primes: Primes,
}

impl<'a> Conversion<'a> {
    pub fn new(
        system: &'a System,
        plan: &'a Plan,
        budget: &'a Budget,
        visit: &'a mut dyn FnMut(Visit),
    ) -> Result<Self, Halt> {
        let watched = plan.prove_steps || plan.algorithm.is_walk();
        Ok(Self {
            system,
            route: Course::new(system, plan)?,
            prove_steps: plan.prove_steps,
            budget,
            log: StepLog { visit, may_turn_modular: false, fingerprints: Vec::new(), proved: 0 },
            last: usize::MAX,
            allowance: if watched { WALK_ALLOWANCE } else { RESULT_ALLOWANCE },
            primes: Primes::large(),
        })
    }

    pub fn run(mut self) -> Result<Outcome, Halt> {
        let (start, budget) = (start_basis(self.system, self.budget)?, self.budget);
        self.route.settle(&start)?;
        (self.log.visit)(Visit { index: 0, step: None, shape: &start, basis: Some(&start) });
        let (algorithm, reason) = (self.route.algorithm, self.route.reason.take());
        let (basis, primes) = match &start {
            Basis::Prime(start) => (self.exactly(start, budget)?, 0),
            // Binomials never add coefficients, so primes have nothing to save.
            Basis::Rational(start) if start.is_binomial() => (self.exactly(start, budget)?, 0),
            Basis::Rational(start) => {
                self.log.may_turn_modular = true;
                match budget.attempt(self.allowance, |budget| self.exactly(start, budget))? {
                    Some(basis) => (basis, 0),
                    None => self.modularly(start)?,
                }
            }
        };
        Ok(Outcome { basis, algorithm, reason, primes, proved: budget.all_proved() })
    }

    fn exactly<S: BaseScalars>(
        &mut self,
        start: &MarkedBasis<S>,
        budget: &Budget,
    ) -> Result<Basis, Halt> {
        let mut watch = |index: usize, step: &Step, basis: &MarkedBasis<S>| {
            self.log.record_proved(index, step, &S::wrap(basis.clone()));
            Ok(if index < self.last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
        };
        self.route.follow(start, budget, &mut watch).map(S::wrap)
    }

    fn modularly(self, start: &MarkedBasis<Integers>) -> Result<(Basis, usize), Halt> {
        let Self { route, prove_steps, budget, mut log, last, primes, .. } = self;
        let mut steps = Vec::new();
        let (mut bases, primes) = prove(start, primes, budget, &mut |start| {
            let mut bases = Vec::new();
            steps.clear();
            let result = route.follow(&start, budget, &mut |index, step, basis| {
                if prove_steps && index > log.proved {
                    steps.push((index, step.clone()));
                    bases.push(basis.clone());
                } else {
                    log.record_modular(index, step, basis)?;
                }
                Ok(if index < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
            })?;
            bases.push(result);
            Ok(bases)
        })?;
        let result = bases.pop().expect("every replay ends with its result");
        for ((index, step), basis) in steps.iter().zip(bases) {
            log.record_proved(*index, step, &Basis::Rational(basis));
        }
        Ok((Basis::Rational(result), primes))
    }
}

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
