//! A problem or a basis as a file, as LaTeX, or as input for another system.

mod format;
pub mod latex;
mod script;

pub use format::Format;

use super::{Problem, Source, print};
use crate::algebra::Order;

/// The generators. A script computes and prints their reduced basis for the target order.
pub fn problem(problem: &Problem, format: Format) -> String {
    if format == Format::Text {
        return problem.source().to_text();
    }
    let problem = &problem.generated_by(problem.system.generators.clone(), &[]);
    match format {
        Format::Latex => latex::ideal(problem, false),
        _ => script::script(problem, &problem.system.to, format),
    }
}

/// The generators of `basis`, which `order` marks. As text it is a problem that starts from them.
pub fn basis(basis: &Problem, order: &Order, format: Format) -> String {
    match format {
        Format::Text => {
            Source { from: print::order(order, &basis.names), ..basis.source() }.to_text()
        }
        Format::Latex => latex::ideal(basis, true),
        _ => script::script(basis, order, format),
    }
}
