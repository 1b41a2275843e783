//! `fanwalk compare`.

use super::session::{Session, seconds};
use super::walk::{SharedFlags, algorithm};
use crate::answer::{self, Error};
use crate::walk::Algorithm;

#[derive(clap::Args)]
pub struct CompareFlags {
    #[command(flatten)]
    session: Session,
    /// The algorithms to run [default: all]
    #[arg(long, short, value_delimiter = ',', ignore_case = true, value_parser = algorithm())]
    algorithms: Option<Vec<Algorithm>>,
    /// The time that each algorithm gets
    #[arg(long, default_value_t = 5.0, value_parser = seconds)]
    seconds: f64,
    #[command(flatten)]
    settings: SharedFlags,
}

impl CompareFlags {
    pub fn run(self) -> Result<(), Error> {
        let algorithms = self.algorithms.as_deref().unwrap_or(Algorithm::ALL);
        let options = self.settings.options();
        self.session.report(|problem, context| {
            answer::compare(problem, &options, algorithms, self.seconds, context)
        })
    }
}
