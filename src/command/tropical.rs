//! `fanwalk tropical`.

use super::session::{Session, print};
use crate::answer::tropical::{TropicalOptions, TropicalReport, tropical, variety};
use crate::answer::{Error, WeightQuestion, gfan_fan, tropical_weight};
use crate::ideal::tropical::prevariety;
use crate::worker::{Outlook, tropical_scene};
use std::path::{Path, PathBuf};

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
    /// Also draw the variety, in a file that ends in .svg or .tex
    #[arg(long, value_name = "FILE", conflicts_with_all = ["weight", "format"])]
    plot: Option<PathBuf>,
    /// Draw the cut where this variable weighs -1, or 1 with --min
    #[arg(long, value_name = "VARIABLE", requires = "plot")]
    valuation: Option<String>,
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
            return match &self.plot {
                Some(file) => self.report_and_plot(options, file),
                None => session.report(|problem, context| tropical(problem, options, context)),
            };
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

    fn report_and_plot(&self, options: TropicalOptions, file: &Path) -> Result<(), Error> {
        let is_tikz = match file.extension().and_then(|ending| ending.to_str()) {
            Some("svg") => false,
            Some("tex" | "tikz") => true,
            _ => return Err(Error::input("--plot writes a file that ends in .svg or .tex")),
        };
        let problem = self.session.problem()?;
        let position = |name: &String| {
            problem.names.iter().position(|known| known == name).ok_or_else(|| {
                let names = problem.names.join(", ");
                Error::input(format_args!("--valuation {name} is none of the variables {names}"))
            })
        };
        let valuation = self.valuation.as_ref().map(position).transpose()?;
        let (report, scene) = self.session.compute(|context| {
            let started = (context.clock)();
            let variety = variety(&problem, context)?;
            let seconds = (context.clock)() - started;
            let mut report = TropicalReport::of(&problem, &variety, options, context)?;
            report.seconds = seconds;
            let outlook = Outlook { valuation, min: self.min };
            Ok((report, tropical_scene(&variety, &problem.names, outlook)))
        })?;
        self.session.show(&report)?;
        let scene = scene
            .map_err(|reason| Error::input(format_args!("nothing to plot, since {reason}")))?;
        std::fs::write(file, if is_tikz { scene.tikz() } else { scene.svg() })
            .map_err(|error| Error::input(format_args!("cannot write {}: {error}", file.display())))
    }
}
