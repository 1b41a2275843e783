//! A draft's ideal as text in our own notation.

use super::draft::Draft;
use super::print::{self, join};
use super::problem::lines;
use crate::ideal::operations::{Construction, Operation};

/// The draft's ideal, with its operations not carried out.
pub fn spelled(draft: &Draft) -> String {
    let names = [&draft.names[..], &draft.gone].concat();
    match &draft.ideal {
        Construction::Generators(all) => lines(
            &Vec::from_iter(all.iter().filter(|g| !g.is_zero()).cloned()),
            &names,
            &draft.parameters,
        ),
        ideal => operand(ideal, &names, &draft.parameters),
    }
}

fn operand(ideal: &Construction, names: &[String], parameters: &[String]) -> String {
    let (operation, operands) = match ideal {
        Construction::Generators(all) => {
            return format!(
                "<{}>",
                join(all.iter().map(|g| print::collected(g, names, parameters)), ", ")
            );
        }
        Construction::Apply(operation, operands) => (operation, operands),
    };
    let factor = |it: &Construction| match it {
        Construction::Apply(Operation::Sum | Operation::Product | Operation::Power(_), _) => {
            format!("({})", operand(it, names, parameters))
        }
        _ => operand(it, names, parameters),
    };
    let mut texts = operands.iter().map(|it| operand(it, names, parameters));
    let first = texts.next().unwrap_or_default();
    match operation {
        Operation::Sum => texts.fold(first, |sum, next| format!("{sum} + {next}")),
        Operation::Product => join(operands.iter().map(factor), " * "),
        Operation::Power(e) => format!("{}^{e}", factor(&operands[0])),
        Operation::Intersection => {
            texts.fold(first, |all, next| format!("intersect({all}, {next})"))
        }
        Operation::Quotient => texts.fold(first, |all, next| format!("quotient({all}, {next})")),
        Operation::Saturation => texts.fold(first, |all, next| format!("saturate({all}, {next})")),
        Operation::Elimination(gone) => {
            format!("eliminate({first}, {})", join(gone.iter().map(|&x| &names[x]), ", "))
        }
    }
}
