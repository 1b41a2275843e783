//! A request goes in and a stream of events comes out: the engine's one door.

mod ask;
mod atlas;
mod cases;
mod compare;
mod cones;
mod dispatch;
mod drawing;
mod exercise;
mod export;
mod handout;
mod host;
mod inspect;
mod message;
#[cfg(feature = "worker")]
mod package;
mod printing;
mod solid;
mod specials;
mod tropical;
mod values;
mod walk;
mod walls;
#[cfg(feature = "worker")]
pub mod wasm;
mod working;

pub use crate::answer::{Entry, Verdict};
pub use atlas::AtlasBuilder;
use dispatch::{ask, run, run_first};
pub use drawing::{DrawOptions, FigureKind, draw};
pub use export::exported;
pub use handout::handout;
use host::{Host, within};
pub use message::{
    Ask, CaseLine, CaseTest, Cause, ConeFacts, ConeRow, Ending, Event, Failure, FamilyNews,
    FamilyQuery, FanSummary, Inequality, Inner, Input, InputReader, Medium, Move, Passage, Place,
    PrintedTrial, ROWS_WITH_BASES, Reading, Request, Settings, Stage, Subject, TropicalAsk, Values,
    Wanted, number_and_polynomial,
};
#[cfg(not(target_arch = "wasm32"))]
pub use tropical::{Outlook, tropical_scene};

#[cfg(test)]
pub mod tests;
