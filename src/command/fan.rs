//! `fanwalk fan`.

use super::session::{Session, clear_progress, print, warn};
use crate::answer::{self, Context, Error, FanOptions, Traversal};
use crate::fan::Fan;
use crate::text::Problem;

#[derive(clap::Args)]
pub struct FanFlags {
    #[command(flatten)]
    session: Session,
    /// Write the list of marked bases for another program
    #[arg(long, conflicts_with_all = ["json", "universal", "faces", "polytope"])]
    format: Option<FanFormat>,
    /// Stop after this many cones, or with a symmetry line this many orbits
    #[arg(long, value_name = "CONES")]
    limit: Option<usize>,
    /// Also give the universal Gröbner basis
    #[arg(long)]
    universal: bool,
    /// Also give the f-vector
    #[arg(long)]
    faces: bool,
    /// Also give each cone's vertex of the Newton or state polytope
    #[arg(long)]
    polytope: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FanFormat {
    Gfan,
}

impl FanFlags {
    pub fn run(self) -> Result<(), Error> {
        let Self { session, format, limit, universal, faces, polytope } = self;
        let (problem, mut traversal) = (session.problem()?, Traversal::default());
        if let Some(FanFormat::Gfan) = format {
            let outcome = session.compute(|context| {
                let (fan, _) = traversal.run(&problem, limit, context)?;
                print_for_gfan(&problem, fan, context)
            });
            if let (true, Some(fan)) = (session.timed_out(&outcome), &traversal.fan) {
                session.overtime(|context| print_for_gfan(&problem, fan, context))?;
            }
            return outcome;
        }
        let options = FanOptions { limit, universal, faces, polytope };
        let outcome = session.compute(|context| traversal.report(&problem, &options, context));
        if session.timed_out(&outcome)
            && let Some(report) =
                session.overtime(|context| traversal.so_far(&problem, context.budget))?
        {
            session.show(&report)?;
        }
        session.show(&outcome?)
    }
}

fn print_for_gfan(problem: &Problem, fan: &Fan, context: &Context) -> Result<(), Error> {
    let (text, remark) = answer::gfan_text(problem, fan, context.budget)?;
    clear_progress();
    if let Some(remark) = remark {
        warn(format_args!("fanwalk: note: {remark}\n"));
    }
    if !fan.is_complete() {
        warn(format_args!("fanwalk: note: the fan has more cones than these\n"));
    }
    print(text)
}
