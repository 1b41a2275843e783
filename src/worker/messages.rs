//! What the page and a worker say to each other. Both are built together, so none of this is a
//! promise. Numbers stay below 2^53, and polynomials travel as printed text.

use super::{
    Crossing, Ending, Entry, FanSummary, Move, Place, Reading, Stage, Subject, Trial, Wall, Wanted,
};
use crate::algebra::Halt;
use crate::answer::aim;
use crate::fan::Cut;
use crate::figure::Update;
use crate::text::export::Format;
use crate::text::{Part, Problem, ReadError, Source, read_source};
use crate::walk::{Algorithm, Plan};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// The walk, and then the cones around it if `explore` is set. A `loose` part gives way to
    /// its default if it does not fit the ideal.
    Walk { input: Input, loose: Vec<Part>, cut: Cut, explore: bool },
    /// The proved basis of one cone, its walls, or both.
    Inspect { input: Input, place: Place, elements: bool, walls: bool },
    /// The moves of the crossing that led to a visit.
    Moves { input: Input, visit: usize, crossing: Crossing },
    /// The first monomials that FGLM tries.
    Trials { input: Input, most: usize },
    /// Each algorithm in turn, for at most `seconds`.
    Compare { input: Input, cut: Cut, algorithms: Vec<Algorithm>, seconds: f64 },
    /// Something about the whole fan.
    Cones { source: Source, wanted: Wanted },
    /// A file in this format, or without one in JSON.
    Export { input: Input, subject: Subject, format: Option<Format> },
    /// The whole walk as a LaTeX document, around a TikZ figure.
    Handout { input: Input, figure: String },
    /// A question. www/worker-loop.js unwraps it for `ask`.
    #[serde(skip_deserializing)]
    Ask(super::Ask),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    /// A few words on how far the work has come.
    Progress(String),
    Done,
    Failed(Failure),
    /// The input that was used, and how it was understood.
    Read(Box<Input>, Box<Reading>),
    Figure(Update),
    Visit(Box<Stage>),
    /// One polynomial of a basis. A basis is never one message, which could stall the page.
    Element(String),
    Ended(Box<Ending>),
    Walls(Vec<Wall>),
    Move(Move, String),
    Trial(Trial),
    /// The visits that follow are this algorithm's, up to its entry.
    Contender(Algorithm),
    Entry(Box<Entry>),
    Cones(FanSummary),
    File(String),
    Block(crate::answer::Block),
}

/// A problem as it was typed, and how to convert it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub source: Source,
    pub settings: Settings,
}

/// A `Plan` before the variables are known.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub algorithm: Algorithm,
    pub start_degree: Option<usize>,
    pub target_degree: Option<usize>,
    /// The names of the variables to eliminate.
    pub eliminate: String,
}

impl Input {
    pub fn read(&self) -> Result<(Problem, Plan), Failure> {
        let mut problem = read_source(&self.source)?;
        let plan = self.settings.plan(&mut problem)?;
        Ok((problem, plan))
    }
}

impl Settings {
    pub(super) fn plan(&self, problem: &mut Problem) -> Result<Plan, Failure> {
        let Self { algorithm, start_degree, target_degree, .. } = *self;
        let eliminate = match self.eliminate.trim() {
            "" => Vec::new(),
            names => problem.variables(names).map_err(|error| {
                Failure::new(format!("among the variables to eliminate, {}", error.message))
            })?,
        };
        aim(problem, &eliminate);
        Ok(Plan { algorithm, start_degree, target_degree, eliminate, ..Plan::default() })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    /// Set when the fault is in the text.
    pub place: Option<Box<ReadError>>,
    /// Set when the fault is the worker's, so that a second try may do better.
    pub passing: bool,
}

impl Failure {
    pub fn new(message: String) -> Self {
        Self { message, place: None, passing: false }
    }
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Self {
        Self::new(halt.to_string())
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        let place = format!("line {}, column {}", error.line, error.column);
        let fix = error.suggestion.as_ref().map_or(String::new(), |fix| format!(". {fix}"));
        let message = format!("{place}: {}{fix}", error.message);
        Self { place: Some(Box::new(error)), ..Self::new(message) }
    }
}
