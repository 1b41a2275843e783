//! The Gröbner walk: exact conversion of Gröbner bases between monomial orders, over Q and GF(p),
//! and the Gröbner fans that the walk crosses.
//!
//! A [`GroebnerProblem`] is read from the text that the page and the command read, or built from
//! [`Poly`]s and [`MonomialOrder`]s. Each of its questions takes a [`WorkBudget`], which can limit,
//! watch and cancel the work.
//!
//! ```
//! use fanwalk::{Algorithm, FanOptions, GroebnerProblem, WorkBudget};
//!
//! let problem: GroebnerProblem = "
//!     from: weight(5, 4, 1; grevlex)
//!     to: lex
//!     ideal: x^2 - y, x*z - y^2 + y*z".parse()?;
//! let budget = WorkBudget::unlimited();
//!
//! let mut walk = problem.walk(Algorithm::Generic, &budget)?;
//! for step in &mut walk {
//!     let step = step?;
//!     println!("through {:?} to {:?}", step.facet, step.basis.polynomials);
//! }
//! assert_eq!(walk.basis().polynomials[0].to_string(), "y^4 - 2*y^3*z + y^2*z^2 - y*z^2");
//!
//! assert_eq!(problem.fan(&FanOptions::default(), &budget)?.cones.len(), 7);
//! # Ok::<(), fanwalk::Error>(())
//! ```
//!
//! | The command | Here |
//! |---|---|
//! | `walk` | [`GroebnerProblem::convert`] for the result, and [`GroebnerProblem::walk`] for the steps |
//! | `fan`, `draw`, `compare`, `eliminate`, `split`, `cases` | the method of that name |
//! | `solve` | [`GroebnerProblem::solve`] for the points, and [`GroebnerProblem::solution_bases`] |
//! | `tropical` | [`GroebnerProblem::tropical`], [`GroebnerProblem::prevariety`], [`GroebnerProblem::initial_ideal`] |
//! | `info` | [`GroebnerProblem::info`], [`GroebnerProblem::normal_forms`] and the methods after them |
//! | `implicitize`, `toric`, `knapsack` | [`implicitize`], [`toric`], [`knapsack`] |
//!
//! The functions [`walk()`] and [`fan()`] go from a problem's text straight to the command's
//! reports, in which everything is a string.

// Parts serve only the page or the command. A native build with `web` finds what neither uses.
#![cfg_attr(any(not(feature = "web"), target_arch = "wasm32"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod algebra;
mod answer;
mod basis;
#[cfg(not(target_arch = "wasm32"))]
mod command;
mod fan;
mod figure;
mod ideal;
mod library;
mod text;
#[cfg(feature = "web")]
mod ui;
mod walk;
mod worker;

pub use answer::{ConeReport, Error, FanOptions, FanReport, StepReport, WalkOptions, WalkReport};
pub use library::{
    AlgorithmRun, ComplexValue, GroebnerBasis, GroebnerCone, GroebnerFan, GroebnerProblem,
    IdealInfo, InitialForms, KnapsackSolution, MonomialOrder, NormalForm, ParameterCase, Poly,
    PolynomialRing, RunEnding, ShapeBasis, SolutionBases, SolutionPoint, TropicalFan,
    TropicalPrevariety, WalkStep, WalkSteps, WeightedCone, WorkBudget, fan, implicitize, knapsack,
    toric, walk,
};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use walk::Algorithm;

#[cfg(doctest)]
#[doc = include_str!("../docs/libraries.md")]
struct ManualExample;

// The entry points of src/bin. They are no part of the library, and may change in any release.
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use command::main as command_main;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::start_page;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::wasm;
