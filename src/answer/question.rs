//! The questions that people convert bases for. Each answer is written once, on a `Sheet`: as blocks
//! that the page typesets and the command prints, and as the fields of its JSON object.

use super::generic::over_numbers;
use super::sheet::{Answer, Block, Sheet};
use super::{Context, Error, eliminate, info, knapsack, solve, split};
use crate::algebra::Budget;
use crate::text::{Problem, print, read_within};
use serde::{Deserialize, Serialize};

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
    /// With `points`, the bases are left out.
    Solve {
        digits: Option<u32>,
        points: Option<bool>,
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

/// The whole answer for a text. Without `proof`, probabilistic methods may be used. Each block is
/// told to `hear` as soon as it is known, and a problem to `tell` as soon as it is read.
pub fn answer(
    text: &str,
    question: &Question,
    proof: bool,
    context: &Context,
    hear: &dyn Fn(&Block),
    tell: &dyn Fn(&Problem),
) -> Result<Answer, Error> {
    let blocks = std::cell::RefCell::new(Vec::new());
    let show = |block| {
        hear(&block);
        blocks.borrow_mut().push(block);
    };
    let work = |budget: &Budget| {
        let context = Context { budget, ..*context };
        let mut sheet = Sheet::new(&context, &show);
        on_text(text, question, &mut sheet, tell)?;
        if !proof {
            sheet.set("proved", false);
            sheet.text("This is not proved: probabilistic methods were allowed.");
        }
        Ok(Answer { fields: sheet.fields, ideal: sheet.ideal, blocks: blocks.take() })
    };
    if proof { work(context.budget) } else { context.budget.without_proof(work) }
}

pub fn on_text(
    text: &str,
    question: &Question,
    sheet: &mut Sheet,
    tell: &dyn Fn(&Problem),
) -> Result<(), Error> {
    match question {
        Question::Implicitize {} => eliminate::implicitize(text, sheet),
        Question::Knapsack {} => knapsack::knapsack(text, sheet),
        Question::Toric {} => knapsack::toric(text, sheet),
        _ => {
            let problem = read_within(text, sheet.budget)?;
            tell(&problem);
            sheet.notes(&problem.notes);
            on_problem(&problem, question, sheet)
        }
    }
}

pub fn on_problem(problem: &Problem, question: &Question, sheet: &mut Sheet) -> Result<(), Error> {
    if problem.system.has_parameters() {
        match question {
            Question::Solve { .. } => {
                return on_problem(&over_numbers(problem, "solve", sheet)?, question, sheet);
            }
            Question::Split {} => {
                return on_problem(&over_numbers(problem, "split", sheet)?, question, sheet);
            }
            _ => {
                sheet.set("parameters", &problem.parameters[..]);
                sheet.set("where", problem.conditions());
            }
        }
    }
    sheet.set("vars", &problem.names[..]);
    sheet.set("field", print::field(problem.system.field));
    match question {
        Question::Info { order, polynomial } => {
            info::info(problem, order.as_deref(), polynomial.as_deref(), sheet)
        }
        Question::Solve { digits, points } => {
            solve::solve(problem, digits.unwrap_or(DEFAULT_DIGITS), *points != Some(true), sheet)
        }
        Question::Eliminate { vars } => eliminate::eliminate(problem, vars.as_deref(), sheet),
        Question::Split {} => split::split(problem, sheet),
        _ => Err(Error::input("this question is not about an ideal")),
    }
}
