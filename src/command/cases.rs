//! `fanwalk cases`.

use super::session::Session;
use crate::answer::{self, Error};

#[derive(clap::Args)]
pub struct CasesFlags {
    #[command(flatten)]
    session: Session,
}

impl CasesFlags {
    pub fn run(self) -> Result<(), Error> {
        let (problem, mut found) = (self.session.problem()?, None);
        let outcome = self.session.compute(|context| {
            let report = found.insert(answer::cases(&problem, context)?);
            report.halt.clone().map_or(Ok(()), |halt| Err(halt.into()))
        });
        if let Some(report) = &found {
            self.session.show(report)?;
        }
        outcome
    }
}
