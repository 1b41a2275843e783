//! The questions that people convert bases for. Each answer is written once, on a `Sheet`: as blocks
//! that the page typesets and the command prints, and as the fields of its JSON object.

mod eliminate;
mod info;
mod knapsack;
mod sheet;
mod solve;
mod split;
#[cfg(test)]
mod tests;

pub use sheet::{Answer, Block};

use super::report::{Context, Error};
use super::{Event, Failure, Host, Input, Place};
use crate::algebra::{Budget, Order};
use crate::basis::Basis;
use crate::ideal::target_basis;
use crate::text::{Problem, ReadError, print, read};
use serde::{Deserialize, Serialize};
use sheet::Sheet;

pub const DEFAULT_DIGITS: u32 = 15;

/// Its name and fields are those of the command and of the package's options.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", deny_unknown_fields)]
pub enum Question {
    /// `order` picks the cone, by default that of the start order.
    Info {
        order: Option<String>,
        polynomial: Option<String>,
    },
    Solve {
        digits: Option<u32>,
    },
    /// By default, the variables on which the target order's first weight is not zero.
    Eliminate {
        vars: Option<Vec<String>>,
    },
    Split {},
    /// These three read a text of their own kind, and no problem.
    Implicitize {},
    Knapsack {},
    Toric {},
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
}

/// The whole answer for a text.
pub fn answer(text: &str, question: &Question, context: &Context) -> Result<Answer, Error> {
    let blocks = std::cell::RefCell::new(Vec::new());
    let show = |block| blocks.borrow_mut().push(block);
    let mut sheet = Sheet::new(context, &show);
    on_text(text, question, &mut sheet)?;
    let Sheet { fields, ideal, .. } = sheet;
    Ok(Answer { fields, ideal, blocks: blocks.into_inner() })
}

fn on_text(text: &str, question: &Question, sheet: &mut Sheet) -> Result<(), Error> {
    match question {
        Question::Implicitize {} => eliminate::implicitize(text, sheet),
        Question::Knapsack {} => knapsack::knapsack(text, sheet),
        Question::Toric {} => knapsack::toric(text, sheet),
        _ => {
            let problem = read(text)?;
            sheet.notes(&problem.notes);
            on_problem(&problem, question, sheet)
        }
    }
}

fn on_problem(problem: &Problem, question: &Question, sheet: &mut Sheet) -> Result<(), Error> {
    sheet.set("vars", &problem.names[..]);
    sheet.set("field", print::field(problem.system.field));
    match question {
        Question::Info { order, polynomial } => {
            let graded = info::invariants(problem, sheet)?;
            let order = order
                .as_ref()
                .map(|text| problem.order(text).map_err(within("the order")))
                .transpose()?;
            let basis = basis_for(
                problem,
                order.unwrap_or_else(|| problem.system.from.clone()),
                &graded,
                sheet,
            )?;
            let cone = info::Cone::new(problem, basis, sheet)?;
            cone.describe(sheet)?;
            cone.family(sheet);
            polynomial.iter().try_for_each(|text| cone.member(text, sheet))
        }
        Question::Solve { digits } => {
            solve::solve(problem, digits.unwrap_or(DEFAULT_DIGITS), sheet)
        }
        Question::Eliminate { vars } => eliminate::eliminate(problem, vars.as_deref(), sheet),
        Question::Split {} => split::split(problem, sheet),
        _ => Err(Error::input("this question is not about an ideal")),
    }
}

fn basis_for(
    problem: &Problem,
    order: Order,
    graded: &Basis,
    sheet: &Sheet,
) -> Result<Basis, Error> {
    sheet.doing("computing the basis for the order");
    let system = crate::ideal::conversion(problem.system.field, graded.polynomials(), order);
    Ok(target_basis(&system, &[], sheet.budget)?)
}

/// An error in a short text of its own, where a line number would point into the wrong one.
fn within(what: &str) -> impl Fn(ReadError) -> Error {
    move |error| {
        let fix = error.suggestion.map_or(String::new(), |fix| format!(". {fix}"));
        Error::input(format_args!("in {what}, at column {}: {}{fix}", error.column, error.message))
    }
}

/// Answers the page, block by block.
pub(super) fn run(ask: &Ask, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let progress = |words: std::fmt::Arguments| host.emit(Event::Progress(words.to_string()));
    let context = Context { budget, clock: &|| host.seconds(), progress: &progress };
    let show = |block| host.emit(Event::Block(block));
    let sheet = &mut Sheet::new(&context, &show);
    let result = match ask {
        Ask::Problem(input, question) => on_problem(&input.read()?.0, question, sheet),
        Ask::Text(text, question) => on_text(text, question, sheet),
        Ask::Invariants(input) => info::invariants(&input.read()?.0, sheet).map(drop),
        Ask::Cone(input, place) | Ask::Member(input, place, _) | Ask::Fibre(input, place, _) => {
            let (problem, plan) = input.read()?;
            info::Cone::new(&problem, place.basis(&problem, &plan, budget)?, sheet).and_then(
                |cone| match ask {
                    Ask::Member(.., text) => cone.member(text, sheet),
                    Ask::Fibre(.., hundredths) => {
                        cone.fibre(*hundredths, sheet).map(|()| cone.family(sheet))
                    }
                    _ => cone.describe(sheet),
                },
            )
        }
    };
    result.map_err(|error| Failure::new(error.message))
}
