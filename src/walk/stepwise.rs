//! A walk in exact arithmetic that its caller drives, with a new loan of budget for each step.

use super::convert::Start;
use super::path::Path;
use super::route::Course;
use super::start::start;
use super::walker::{Detour, Level, PausedWalk, Walker};
use super::{Algorithm, Plan, Step};
use crate::algebra::{Budget, Halt, Order, System};
use crate::basis::{BaseScalars, Basis, MarkedBasis};

type NextStep = dyn FnMut(&Budget) -> Result<Option<(Step, Basis)>, Halt>;

pub struct Stepwise(Box<NextStep>);

impl Stepwise {
    /// The start basis, and the walk from there.
    pub fn new(
        system: &System,
        algorithm: Algorithm,
        budget: &Budget,
    ) -> Result<(Basis, Self), Halt> {
        if !algorithm.is_walk() {
            let name = algorithm.name();
            return Err(Halt::Refused(format!("{name} is no walk, and so has no steps")));
        }
        let plan = Plan { algorithm, ..Plan::default() };
        let course = Course::new(system, &plan)?;
        let Start { basis, grevlex } = start(system, budget)?;
        let path = course.path(&basis).expect("a walk has a path");
        let fractal_to = (algorithm == Algorithm::Fractal).then(|| system.to.clone());
        let walk = match (basis.clone(), grevlex) {
            (Basis::Rational(start), Some(Basis::Rational(grevlex))) => {
                Self::over(start, Some(grevlex), path, fractal_to)
            }
            (Basis::Prime(start), Some(Basis::Prime(grevlex))) => {
                Self::over(start, Some(grevlex), path, fractal_to)
            }
            (Basis::Parametric(start), Some(Basis::Parametric(grevlex))) => {
                Self::over(start, Some(grevlex), path, fractal_to)
            }
            (Basis::Rational(start), _) => Self::over(start, None, path, fractal_to),
            (Basis::Prime(start), _) => Self::over(start, None, path, fractal_to),
            (Basis::Parametric(start), _) => Self::over(start, None, path, fractal_to),
        };
        Ok((basis, walk))
    }

    /// The next step and the basis after it, or `None` at the target.
    pub fn step(&mut self, budget: &Budget) -> Result<Option<(Step, Basis)>, Halt> {
        (self.0)(budget)
    }

    fn over<S: BaseScalars + 'static>(
        start: MarkedBasis<S>,
        grevlex: Option<MarkedBasis<S>>,
        path: Box<dyn Path>,
        fractal_to: Option<Order>,
    ) -> Self {
        let mut paused = Some(PausedWalk::at_start(start.clone(), path));
        Self(Box::new(move |budget| {
            let Some(state) = paused.take() else { return Ok(None) };
            let level = fractal_to.as_ref().map(|to| Level { rows: 1, to });
            let detour = grevlex.as_ref().map_or(Detour::FromStart(&start), Detour::FromGrevlex);
            let mut walker = Walker::resume(state, level, budget).with_detour(Some(detour));
            let Some(step) = walker.next().transpose()? else { return Ok(None) };
            let basis = S::wrap(walker.basis().clone());
            paused = Some(walker.pause());
            Ok(Some((step, basis)))
        }))
    }
}
