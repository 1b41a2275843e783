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
        self.session.report(answer::cases)
    }
}
