//! What the page and a worker say to each other. Both are built together, so none of this is a
//! promise. Numbers stay below 2^53, and polynomials travel as printed text.

mod cone;
mod exchange;
mod family;
mod fan;
mod input;
mod tropical;
mod walk;

pub use cone::{Cause, ConeFacts, Inequality, Move, Place, PrintedTrial};
pub use exchange::{Ask, Event, Request, Subject};
pub use family::{CaseLine, CaseTest, FamilyNews, FamilyQuery, Values, number_and_polynomial};
pub use fan::{ConeRow, FanSummary, ROWS_WITH_BASES, Wanted};
pub use input::{Failure, Input, InputReader, Settings};
pub use tropical::{Medium, TropicalAsk};
pub use walk::{Ending, Inner, Passage, Reading, Stage, decimals};
