//! What a job needs from whoever runs it.

use super::values::read_valued;
use super::{Event, InputReader};
use crate::algebra::{Budget, Halt};

/// Browsers end a tab well before wasm's own limit of 4 GB.
const MEMORY_LIMIT: usize = 2 << 30;

/// Whoever runs a job: it takes the events, and owns the clock.
pub trait Host {
    fn emit(&self, event: Event);
    /// Since any fixed moment.
    fn seconds(&self) -> f64;
    /// The most memory that was ever in use, in bytes.
    fn memory(&self) -> usize;
    /// The first download lends one that leaves out scripts, parameters and operations on ideals.
    fn reader(&self) -> InputReader {
        read_valued
    }
    /// Whether the job has gone on for so long that a faster module should take it over.
    fn gives_up(&self) -> bool {
        false
    }
}

/// Runs `work` with a budget that ends after `seconds`, or when memory runs short.
pub fn within<T>(host: &dyn Host, seconds: f64, work: impl FnOnce(&Budget) -> T) -> T {
    // Memory that earlier work gave up can be used again, so only further growth counts.
    let (deadline, limit) = (host.seconds() + seconds, host.memory().max(MEMORY_LIMIT));
    let poll = || {
        if host.memory() > limit {
            Err(Halt::Memory)
        } else if host.seconds() > deadline || host.gives_up() {
            Err(Halt::Time)
        } else {
            Ok(())
        }
    };
    work(&Budget::polling(&poll))
}
