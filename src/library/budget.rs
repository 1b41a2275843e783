//! How a caller limits, watches and stops a computation.

use crate::algebra::{Budget, Halt};
use crate::answer::{Context, Error};
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

type ProgressListener = dyn Fn(&str) + Send + Sync;

/// Limits, watches and cancels computations. One that it ends gives an error for which
/// [`Error::is_out_of_budget`] holds.
///
/// Clones share their cancellation, so any thread or listener can stop the work.
///
/// ```
/// use fanwalk::{FanOptions, GroebnerProblem, WorkBudget};
/// use std::time::Duration;
///
/// let problem: GroebnerProblem = "x^2 - y, x*z - y^2 + y*z".parse()?;
/// let budget = WorkBudget::unlimited().with_timeout(Duration::from_secs(600));
/// let handle = budget.clone();
/// let budget = budget.on_progress(move |words| {
///     if words == "3 cones found" {
///         handle.cancel();
///     }
/// });
/// let error = problem.fan(&FanOptions::default(), &budget).unwrap_err();
/// assert!(error.is_out_of_budget() && budget.is_cancelled());
/// # Ok::<(), fanwalk::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct WorkBudget {
    cancelled: Arc<AtomicBool>,
    deadline: Option<Instant>,
    threads: usize,
    progress: Option<Arc<ProgressListener>>,
}

impl WorkBudget {
    /// No limit, and one thread. This is the default.
    pub fn unlimited() -> Self {
        Self::default()
    }

    /// Ends all work on this budget once `timeout` has passed, counted from now.
    ///
    /// # Panics
    ///
    /// On a target without a clock, such as `wasm32-unknown-unknown`.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(timeout), ..self }
    }

    /// Spreads the primes of a computation over Q across this many threads. No result depends on it.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Tells `listener` how far the work has got, in words for people that later releases may
    /// change. It is called on the computing thread, perhaps thousands of times a second.
    #[must_use]
    pub fn on_progress(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(listener)), ..self }
    }

    /// Ends all work on this budget and its clones, now and later.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether it or a clone was cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// Runs `work` on this budget. Work that is too short to poll still fails if the budget ended
    /// meanwhile, so that cancelling does not depend on a problem's size.
    pub(super) fn lend<T>(
        &self,
        work: impl FnOnce(&Context) -> Result<T, Error>,
    ) -> Result<T, Error> {
        // Bare wasm has no clock, so reports there say 0 seconds.
        let started =
            (!cfg!(all(target_arch = "wasm32", target_os = "unknown"))).then(Instant::now);
        let clock = || started.map_or(0.0, |started| started.elapsed().as_secs_f64());
        let watch = || {
            let is_late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
            if is_late || self.is_cancelled() { Err(Halt::Time) } else { Ok(()) }
        };
        let progress = |words: fmt::Arguments| {
            if let Some(listener) = &self.progress {
                listener(&words.to_string());
            }
        };
        let budget = &Budget::polling(&watch).with_threads(self.threads);
        let run = || {
            watch()?;
            let result = work(&Context { budget, clock: &clock, progress: &progress })?;
            watch()?;
            Ok(result)
        };
        run().map_err(|mut error: Error| {
            if error.out_of_budget && self.is_cancelled() {
                error.message = "the computation was cancelled".into();
            }
            error
        })
    }
}

impl fmt::Debug for WorkBudget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WorkBudget")
            .field("cancelled", &self.is_cancelled())
            .field("deadline", &self.deadline)
            .finish_non_exhaustive()
    }
}
