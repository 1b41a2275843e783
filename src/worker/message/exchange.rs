//! The requests of the page, and the events that answer them.

use super::cone::{ConeFacts, Move, Place, PrintedTrial};
use super::family::{FamilyNews, FamilyQuery};
use super::fan::{FanSummary, Wanted};
use super::input::{Failure, Input};
use super::tropical::TropicalAsk;
use super::walk::{Ending, Passage, Reading, Stage};
use crate::answer::{Block, Entry, Question};
use crate::fan::Cut;
use crate::figure::{Stop, Update, Weight};
use crate::text::export::Format;
use crate::text::{Part, Source};
use crate::walk::{Algorithm, Working};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// The walk, and then the cones around it if `explore` is set. A `loose` part gives way to
    /// its default if it does not fit the ideal.
    Walk { input: Input, loose: Vec<Part>, cut: Cut, explore: bool, proof: bool },
    /// The proof for a walk that was made without.
    Proof(Input),
    /// The proved basis of one cone, its walls, or both.
    Inspect { input: Input, place: Place, elements: bool, walls: bool },
    /// The picture of a finished walk with these stops in another plane, and the cones around it,
    /// for as long as it takes if `patient`.
    Slice { input: Input, cut: Cut, stops: Rc<[Stop]>, patient: bool },
    /// The working of the crossing that led to a visit, or its `Move`s if that is too long.
    Working { input: Input, visit: usize, crossing: Passage },
    /// The workings of all crossings.
    Workings(Input),
    /// The exercise with this seed.
    Exercise(String),
    /// The first monomials that FGLM tries.
    Trials { input: Input, most: usize },
    /// Each algorithm in turn, for at most `seconds`.
    Compare { input: Input, cut: Cut, algorithms: Vec<Algorithm>, seconds: f64 },
    /// Something about the whole fan.
    Cones { input: Input, wanted: Wanted },
    /// Something about a problem with parameters.
    Family(Input, FamilyQuery),
    /// A file in this format, or without one in JSON.
    Export { input: Input, subject: Subject, format: Option<Format> },
    /// The whole walk as a LaTeX document, around a TikZ figure.
    Handout { input: Input, figure: String },
    /// A question. www/worker-loop.js unwraps it for `ask`.
    #[serde(skip_deserializing)]
    Ask(Ask),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    /// A few words on how far the work has come.
    Progress(String),
    Done,
    Failed(Failure),
    /// The input that was used, and how it was understood.
    Read(Box<Input>, Box<Reading>),
    /// The choice of plane that the figure follows.
    Cut(Cut),
    Figure(Update),
    Visit(Box<Stage>),
    /// One polynomial of a basis. A basis is never one message, which could stall the page.
    Element(String),
    Ended(Box<Ending>),
    Cone(Box<ConeFacts>),
    /// That of the crossing that led to this visit.
    Working(usize, Box<Working<String>>),
    Problem(Source),
    Proved(String),
    Move(Move, String),
    Trial(PrintedTrial),
    /// The visits that follow are this algorithm's, up to its entry.
    Contender(Algorithm),
    Entry(Box<Entry>),
    Cones(FanSummary),
    /// The corners of a face of the main picture that belongs to the tropical variety.
    Face(Vec<Weight>),
    Family(FamilyNews),
    File(String),
    Block(Block),
}

/// What the page asks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ask {
    Problem(Input, Question),
    Text(String, Question),
    /// The parts of `Info`, which the page asks for one by one.
    Invariants(Input),
    Cone(Input, Place),
    Member(Input, Place, String),
    /// The family's fibre at this many hundredths.
    Fibre(Input, Place, u32),
    Tropical(TropicalAsk),
}

/// What to export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Problem,
    Basis(Place),
    Result,
}
