//! The Rust library's way in: text in, a report out, and no budget.

use super::{Context, Error, FanOptions, FanReport, WalkOptions, WalkReport};
use crate::algebra::Budget;
use crate::text::read;

/// Converts the problem's Gröbner basis from its start order to its target order.
///
/// # Errors
///
/// If the text cannot be read, passes a limit, or does not suit the algorithm.
pub fn walk(problem: &str, options: &WalkOptions) -> Result<WalkReport, Error> {
    unlimited(|context| super::walk(&read(problem)?, options, context))
}

/// Lists every marked reduced basis of the problem's ideal, with its cone.
///
/// # Errors
///
/// If the text cannot be read or passes a limit, or its symmetry does not fix the ideal.
pub fn fan(problem: &str, options: &FanOptions) -> Result<FanReport, Error> {
    unlimited(|context| super::fan(&read(problem)?, options, context))
}

fn unlimited<T>(work: impl FnOnce(&Context) -> T) -> T {
    // Bare wasm has no clock, so reports there say 0 seconds.
    let started = (!cfg!(target_arch = "wasm32")).then(std::time::Instant::now);
    let clock = || started.map_or(0.0, |started| started.elapsed().as_secs_f64());
    work(&Context { budget: &Budget::unlimited(), clock: &clock, progress: &|_| {} })
}
