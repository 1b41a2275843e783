//! Whole answers, for the command, the npm package and the Rust library. Each serialises to the
//! JSON of the contract, and displays as the text for people.

mod by_name;
pub mod cases;
mod compare;
mod context;
mod eliminate;
mod fan;
mod fan_table;
mod generic;
pub mod info;
mod knapsack;
mod question;
mod sheet;
mod solve;
mod split;
#[cfg(test)]
mod tests;
pub mod tropical;
mod tropical_gfan;
#[cfg(test)]
mod tropical_tests;
mod tropical_weight;
mod walk;

pub use by_name::{by_name, json, parse};
pub use cases::cases;
pub use compare::{Entry, FirstResult, Verdict, compare};
pub use context::{Context, Error, within};
pub use eliminate::{elimination_of, graph_of};
pub use fan::{ConeReport, FanOptions, FanReport, fan};
pub(crate) use fan::{FanExtras, Traversal, first_cone, gfan_text};
pub use generic::over_numbers;
pub use knapsack::{knapsack_of, toric_of};
pub use question::{DEFAULT_DIGITS, Question, answer, on_problem, on_text};
pub use sheet::{Answer, Block, Sheet, counted, fresh_name, problem_of};
pub use solve::check_digits;
pub use tropical_gfan::gfan_fan;
pub use tropical_weight::{WeightQuestion, tropical_weight};
pub use walk::{StepListener, StepReport, WalkOptions, WalkReport, aim, walk, walk_aloud};
