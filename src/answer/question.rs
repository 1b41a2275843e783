//! The questions that people convert bases for. Each answer is written once, on a `Sheet`: as blocks
//! that the page typesets and the command prints, and as the fields of its JSON object.

use super::sheet::{Answer, Sheet};
use super::{Context, Error, eliminate, info, knapsack, solve, split, within};
use crate::algebra::Order;
use crate::basis::Basis;
use crate::ideal::target_basis;
use crate::text::{Problem, print, read};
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

/// The whole answer for a text.
pub fn answer(text: &str, question: &Question, context: &Context) -> Result<Answer, Error> {
    let blocks = std::cell::RefCell::new(Vec::new());
    let show = |block| blocks.borrow_mut().push(block);
    let mut sheet = Sheet::new(context, &show);
    on_text(text, question, &mut sheet)?;
    let Sheet { fields, ideal, .. } = sheet;
    Ok(Answer { fields, ideal, blocks: blocks.into_inner() })
}

pub fn on_text(text: &str, question: &Question, sheet: &mut Sheet) -> Result<(), Error> {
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

pub fn on_problem(problem: &Problem, question: &Question, sheet: &mut Sheet) -> Result<(), Error> {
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
            let cone = info::ConeInfo::new(problem, basis, sheet)?;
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
