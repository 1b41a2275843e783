//! One wall crossing, and the paths that choose the walls.

mod convert;
mod crossing;
mod elimination;
mod face;
mod generic;
mod inspect;
mod measures;
mod path;
mod perturbation;
mod plan;
mod race;
mod route;
mod segment;
mod start;
mod step;
mod stepwise;
mod strategy;
mod turn;
mod walker;
mod working;

pub use elimination::EarlyStop;
pub use inspect::{fglm_trials, moves};
pub use measures::Measures;
pub use plan::{Algorithm, Plan};
pub use race::{Race, Rival};
pub use step::{InnerStep, Moves, Outcome, Step, Trial, Visit};
pub use stepwise::Stepwise;
pub use strategy::{basis_after, convert, convert_from};
pub use turn::turn;
pub use walker::{flip, walk_to};
pub use working::{Symbol, WallToCross, WorkedLine, Working, work_out};

#[cfg(test)]
mod tests;
