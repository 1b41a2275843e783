//! A request goes in and a stream of events comes out: the engine's one door.

mod ask;
mod atlas;
mod compare;
mod cones;
mod export;
mod inspect;
mod messages;
mod solid;
mod walk;
mod walls;
#[cfg(feature = "worker")]
pub mod wasm;

pub use crate::answer::{Entry, Verdict};
pub use ask::Ask;
pub use atlas::AtlasBuilder;
pub use cones::{FanSummary, Row, Wanted};
pub use export::Subject;
pub use inspect::{Move, Place, Trial};
pub use messages::{Event, Failure, Input, Request, Settings};
pub use walk::{Crossing, Ending, Inner, Reading, Stage};
pub use walls::Wall;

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
}

/// Runs `work` with a budget that ends after `seconds`, or when memory runs short.
pub fn within<T>(host: &dyn Host, seconds: f64, work: impl FnOnce(&Budget) -> T) -> T {
    // Memory that earlier work gave up can be used again, so only further growth counts.
    let (deadline, limit) = (host.seconds() + seconds, host.memory().max(MEMORY_LIMIT));
    let poll = || match () {
        () if host.memory() > limit => Err(Halt::Memory),
        () if host.seconds() > deadline => Err(Halt::Time),
        () => Ok(()),
    };
    work(&Budget::polling(&poll))
}

/// Answers `request`. The last event is `Done` or `Failed`.
pub fn run(request: Request, host: &dyn Host) {
    conclude(host, |budget| match request {
        Request::Walk { input, loose, cut, explore } => {
            walk::run(input, &loose, &cut, explore, host, budget)
        }
        Request::Inspect { input, place, elements, walls } => {
            inspect::cone(&input, &place, elements, walls, host, budget)
        }
        Request::Moves { input, visit, crossing } => {
            inspect::moves(&input, visit, &crossing, host, budget)
        }
        Request::Trials { input, most } => inspect::trials(&input, most, host, budget),
        Request::Compare { input, cut, algorithms, seconds } => {
            compare::run(&input, &cut, &algorithms, seconds, host)
        }
        Request::Cones { source, wanted } => cones::run(&source, wanted, host, budget),
        Request::Export { input, subject, format } => {
            export::data(&input, &subject, format, host, budget)
        }
        Request::Ask(_) => Err(Failure::new("a question was sent to the wrong module".into())),
        Request::Handout { input, figure } => export::handout(&input, &figure, host, budget),
    });
}

/// The same for a question. It has a door of its own, so that a module can leave its code out.
pub fn ask(ask: &Ask, host: &dyn Host) {
    conclude(host, |budget| ask::run(ask, host, budget));
}

fn conclude(host: &dyn Host, work: impl FnOnce(&Budget) -> Result<(), Failure>) {
    host.emit(within(host, f64::INFINITY, work).map_or_else(Event::Failed, |()| Event::Done));
}

#[cfg(test)]
pub mod tests;
