//! Requests that run in workers, for any component.

mod runner;
mod status;
mod task;

pub use runner::{Collect, Control, Job, Status, use_job};
pub use status::{JobStatus, sentence};
pub use task::install;
