//! `fanwalk info`, `solve`, `eliminate`, `implicitize`, `knapsack`, `toric` and `split`.

use super::session::{Session, clear_progress, print, tell_reading};
use crate::answer::{self, Answer, Block, DEFAULT_DIGITS, Error, Question};
use std::cell::{Cell, RefCell};
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub enum QuestionCommand {
    /// Give the dimension, degree, Hilbert series and more, and test membership
    Info {
        #[command(flatten)]
        flags: QuestionFlags,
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
        /// Leave the bases out of the JSON, which is far quicker
        #[arg(long)]
        points: bool,
        /// After the points, also print the elimination polynomials and the shape basis
        #[arg(long, conflicts_with = "points")]
        bases: bool,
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
    Knapsack(QuestionFlags),
    /// Give the toric ideal of an integer matrix, written one row a line
    Toric(QuestionFlags),
    /// Split a system, by factoring, into simpler ones with the same zeros
    Split(QuestionFlags),
}

#[derive(clap::Args)]
pub struct PlotFlags {
    #[command(flatten)]
    flags: QuestionFlags,
    /// Also draw the solutions or the plane curve, as an SVG file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct QuestionFlags {
    #[command(flatten)]
    session: Session,
    /// Allow probabilistic methods, and skip the proof
    #[arg(long)]
    no_proof: bool,
}

impl QuestionCommand {
    pub fn run(self) -> Result<(), Error> {
        let plain = |flags| PlotFlags { flags, plot: None };
        let (PlotFlags { flags, plot }, question) = match self {
            Self::Info { flags, order, polynomial } => {
                (plain(flags), Question::Info { order, polynomial })
            }
            Self::Solve { drawn, digits, points, bases } => {
                let points = if drawn.flags.session.json { points } else { !bases };
                (drawn, Question::Solve { digits: Some(digits), points: Some(points) })
            }
            Self::Eliminate { drawn, vars } => (drawn, Question::Eliminate { vars }),
            Self::Implicitize(drawn) => (drawn, Question::Implicitize {}),
            Self::Knapsack(flags) => (plain(flags), Question::Knapsack {}),
            Self::Toric(flags) => (plain(flags), Question::Toric {}),
            Self::Split(flags) => (plain(flags), Question::Split {}),
        };
        let answer = flags.print_answer(&question)?;
        let Some(path) = plot else { return Ok(()) };
        let plane = answer.plot().ok_or_else(|| {
            Error::input("nothing to plot: that takes solutions or a plane curve, over QQ")
        })?;
        std::fs::write(&path, plane.scene(480.0).svg())
            .map_err(|error| Error::input(format_args!("cannot write {}: {error}", path.display())))
    }
}

impl QuestionFlags {
    /// The text of `info` and `solve` is printed as it is found. What is cheap is then seen while
    /// what is dear is being computed, and even if that never ends.
    fn print_answer(&self, question: &Question) -> Result<Answer, Error> {
        let (session, text) = (&self.session, self.session.text()?);
        let as_found =
            !session.json && matches!(question, Question::Info { .. } | Question::Solve { .. });
        let (is_first, written) = (Cell::new(true), RefCell::new(Ok(())));
        let hear = |block: &Block| {
            if as_found && written.borrow().is_ok() {
                clear_progress();
                let words = block.to_string();
                *written.borrow_mut() =
                    print(if is_first.take() { words.trim_start() } else { &words });
            }
        };
        let answer = session.compute(|context| {
            answer::answer(&text, question, !self.no_proof, context, &hear, &tell_reading)
        })?;
        if as_found {
            written.into_inner()?
        } else {
            session.show(&answer)?
        }
        Ok(answer)
    }
}
