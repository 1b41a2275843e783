//! `fanwalk tropical`.

use super::session::{Session, print};
use crate::answer::tropical::{TropicalOptions, tropical, variety};
use crate::answer::{Error, WeightQuestion, gfan_fan, tropical_weight};
use crate::ideal::tropical::prevariety;

#[derive(clap::Args)]
pub struct TropicalFlags {
    #[command(flatten)]
    session: Session,
    /// Let initial forms take the least weight, and not the largest
    #[arg(long)]
    min: bool,
    /// Only test this weight, such as 1,-2,1/2, and give a witness if it is not in the variety
    #[arg(long, allow_hyphen_values = true, conflicts_with_all = ["prevariety", "faces", "format"])]
    weight: Option<String>,
    /// Also give the generators' prevariety, and whether they are a tropical basis
    #[arg(long)]
    prevariety: bool,
    /// Give the f-vector even if there are very many faces
    #[arg(long)]
    faces: bool,
    /// Write the variety for another program, or with --prevariety that alone
    #[arg(long, conflicts_with = "json")]
    format: Option<TropicalFormat>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TropicalFormat {
    Gfan,
}

impl TropicalFlags {
    pub fn run(self) -> Result<(), Error> {
        let (session, min) = (&self.session, self.min);
        if let Some(weight) = self.weight {
            let question = WeightQuestion { weight, min };
            return session.report(|problem, context| tropical_weight(problem, &question, context));
        }
        let Some(TropicalFormat::Gfan) = self.format else {
            let options = TropicalOptions { min, faces: self.faces, prevariety: self.prevariety };
            return session.report(|problem, context| tropical(problem, options, context));
        };
        let problem = session.problem()?;
        print(session.compute(|context| {
            let fan = if self.prevariety {
                prevariety(&problem.system, context.budget)?.fan
            } else {
                variety(&problem, context)?
            };
            Ok(gfan_fan(&fan, min, !self.prevariety, context.budget)?)
        })?)
    }
}
