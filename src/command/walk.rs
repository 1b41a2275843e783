//! `fanwalk walk`.

use super::session::Session;
use crate::answer::{self, Error, WalkOptions};
use crate::text::Problem;
use crate::walk::{Algorithm, Plan};
use clap::builder::{PossibleValuesParser, TypedValueParser};

#[derive(clap::Args)]
pub struct WalkFlags {
    #[command(flatten)]
    session: Session,
    #[command(flatten)]
    method: MethodFlags,
    /// Print the basis after every step too
    #[arg(long)]
    steps: bool,
    /// Allow probabilistic methods, and skip the proof
    #[arg(long)]
    no_proof: bool,
}

/// The flags that choose a conversion.
#[derive(Clone, clap::Args)]
pub struct MethodFlags {
    /// How to convert; auto picks whichever should be fastest
    #[arg(long, short, default_value = "standard", ignore_case = true, value_parser = algorithm())]
    algorithm: Algorithm,
    #[command(flatten)]
    settings: SharedFlags,
}

/// The flags that hold whichever algorithm runs.
#[derive(Clone, clap::Args)]
pub struct SharedFlags {
    /// Give only the ideal without these variables, from the first cone that yields it
    #[arg(long, value_name = "VARIABLES", value_delimiter = ',')]
    eliminate: Vec<String>,
    /// How many rows of the start order the perturbed walk uses [default: all]
    #[arg(long, value_name = "ROWS")]
    start_degree: Option<usize>,
    /// How many rows of the target order the perturbed walk uses [default: all]
    #[arg(long, value_name = "ROWS")]
    target_degree: Option<usize>,
}

pub fn algorithm() -> impl TypedValueParser<Value = Algorithm> {
    let names = PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.name()));
    names.try_map(|name| Algorithm::from_name(&name).ok_or("no such algorithm"))
}

impl MethodFlags {
    /// The problem, aimed at the variables to eliminate, and how to convert it.
    pub fn read(&self, session: &Session) -> Result<(Problem, Plan), Error> {
        let mut problem = session.problem()?;
        let plan = self.clone().options().plan(&problem)?;
        answer::aim(&mut problem, &plan.eliminate);
        Ok((problem, plan))
    }

    pub fn options(self) -> WalkOptions {
        WalkOptions { algorithm: self.algorithm, ..self.settings.options() }
    }
}

impl SharedFlags {
    pub fn options(self) -> WalkOptions {
        let Self { eliminate, start_degree, target_degree } = self;
        WalkOptions { eliminate, start_degree, target_degree, ..WalkOptions::default() }
    }
}

impl WalkFlags {
    pub fn run(self) -> Result<(), Error> {
        let options =
            WalkOptions { steps: self.steps, proof: !self.no_proof, ..self.method.options() };
        self.session.report(|problem, context| answer::walk(problem, &options, context))
    }
}
