//! `fanwalk info`, `solve`, `eliminate`, `implicitize`, `knapsack`, `toric` and `split`.

use super::session::Session;
use crate::answer::{self, DEFAULT_DIGITS, Error, Question};
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub enum QuestionCommand {
    /// Give the dimension, degree, Hilbert series and more, and test membership
    Info {
        #[command(flatten)]
        session: Session,
        /// The order for standard monomials, normal forms and the weight [default: the start order]
        #[arg(long)]
        order: Option<String>,
        /// Reduce this polynomial, and write it in the generators if it lies in the ideal
        #[arg(long, allow_hyphen_values = true)]
        polynomial: Option<String>,
    },
    /// List the solutions of a system that has finitely many
    Solve {
        #[command(flatten)]
        drawn: PlotFlags,
        /// How many significant digits to prove
        #[arg(long, default_value_t = DEFAULT_DIGITS)]
        digits: u32,
    },
    /// Give the polynomials of the ideal that are free of some variables
    Eliminate {
        #[command(flatten)]
        drawn: PlotFlags,
        /// The variables to eliminate [default: those that the target order weighs first]
        #[arg(long, value_name = "VARIABLES", value_delimiter = ',')]
        vars: Option<Vec<String>>,
    },
    /// Turn equations such as x = (1-t^2)/(1+t^2), y = 2t/(1+t^2) into implicit ones
    Implicitize(PlotFlags),
    /// Solve a file with the lines "weights: 5, 12, 20", "total: 43" and perhaps "costs: 1, 2, 4"
    Knapsack(Session),
    /// Give the toric ideal of an integer matrix, written one row a line
    Toric(Session),
    /// Split a system, by factoring, into simpler ones with the same zeros
    Split(Session),
}

#[derive(clap::Args)]
pub struct PlotFlags {
    #[command(flatten)]
    session: Session,
    /// Also draw the solutions or the plane curve, as an SVG file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
}

impl QuestionCommand {
    pub fn run(self) -> Result<(), Error> {
        let plain = |session| PlotFlags { session, plot: None };
        let (PlotFlags { session, plot }, question) = match self {
            Self::Info { session, order, polynomial } => {
                (plain(session), Question::Info { order, polynomial })
            }
            Self::Solve { drawn, digits } => (drawn, Question::Solve { digits: Some(digits) }),
            Self::Eliminate { drawn, vars } => (drawn, Question::Eliminate { vars }),
            Self::Implicitize(drawn) => (drawn, Question::Implicitize {}),
            Self::Knapsack(session) => (plain(session), Question::Knapsack {}),
            Self::Toric(session) => (plain(session), Question::Toric {}),
            Self::Split(session) => (plain(session), Question::Split {}),
        };
        let text = session.text()?;
        let answer = session.compute(|context| answer::answer(&text, &question, context))?;
        session.show(&answer)?;
        let Some(path) = plot else { return Ok(()) };
        let plane = answer.plot().ok_or_else(|| {
            Error::input("nothing to plot: that takes solutions or a plane curve, over QQ")
        })?;
        std::fs::write(&path, plane.scene(480.0).svg())
            .map_err(|error| Error::input(format_args!("cannot write {}: {error}", path.display())))
    }
}
