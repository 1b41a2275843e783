//! `fanwalk fan`.

use super::session::{Session, print, warn};
use crate::answer::{self, Error, FanOptions};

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
        let Some(FanFormat::Gfan) = format else {
            let options = FanOptions { limit, universal, faces, polytope };
            return session.report(|problem, context| answer::fan(problem, &options, context));
        };
        let problem = session.problem()?;
        let (complete, (text, remark)) = session.compute(|context| {
            let fan = answer::traverse(&problem, limit, context)?;
            Ok((fan.is_complete(), answer::gfan_text(&problem, &fan, context.budget)?))
        })?;
        let partial = (!complete).then(|| "the fan has more cones than these".into());
        remark
            .into_iter()
            .chain(partial)
            .for_each(|note| warn(format_args!("fanwalk: note: {note}\n")));
        print(text)
    }
}
