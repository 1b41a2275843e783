//! The Rust library. All that is `pub` here is promised for good, so no type of the engine shows.
//!
//! `problem.rs` has the central type, and each question adds its method and its result in a file of
//! its own. `reports.rs` has the two functions from text to text.

mod basis;
mod budget;
mod cases;
mod compare;
mod fan;
mod info;
mod integer_programs;
mod order;
mod picture;
mod poly;
mod problem;
mod reports;
mod ring;
mod shape;
mod solve;
mod steps;
mod tropical;

pub use basis::{GroebnerBasis, implicitize};
pub use budget::WorkBudget;
pub use cases::ParameterCase;
pub use compare::{AlgorithmRun, RunEnding};
pub use fan::{GroebnerCone, GroebnerFan};
pub use info::{IdealInfo, NormalForm};
pub use integer_programs::{KnapsackSolution, knapsack, toric};
pub use order::MonomialOrder;
pub use poly::Poly;
pub use problem::GroebnerProblem;
pub use reports::{fan, walk};
pub use ring::PolynomialRing;
pub use shape::{ShapeBasis, SolutionBases};
pub use solve::{ComplexValue, SolutionPoint};
pub use steps::{WalkStep, WalkSteps};
pub use tropical::{InitialForms, TropicalFan, TropicalPrevariety, WeightedCone};
