//! The page's state, and everything that follows from it before anything is drawn.

mod action;
mod answers;
mod cone;
mod family;
mod form;
pub mod link;
mod omega;
mod order_text;
mod page;
mod problem;
mod scenery;
mod state;
mod timeline;
mod tropical;
mod walk;

pub use action::Action;
pub use answers::{Blocks, CHARTS, Contender};
pub use cone::{OpenCone, is_lit, place_shown, use_cone};
pub use family::{Family, Ruler, place_of};
pub use form::{COSTS, KeyText, MAP, MATRIX, ProblemForm, TOTAL, WEIGHTS};
pub use omega::{Omega, decimal};
pub use order_text::reweighted;
pub use page::Page;
pub use problem::{BUDGETS, budget, compared, use_comparison, use_proof, use_walk};
pub use scenery::{Prop, Scenery};
pub use state::State;
pub use timeline::{Moment, Phase, Position, Timeline, float, thousandths};
pub use tropical::use_tropics;
pub use walk::{Polynomials, Walk};
