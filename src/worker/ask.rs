//! The page's questions about the ideal, answered block by block.

use super::{Ask, Event, Failure, Host, tropical};
use crate::algebra::Budget;
use crate::answer::{Context, Sheet, info, on_problem, on_text};

/// Answers the page, block by block.
pub(super) fn run(ask: &Ask, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let progress = |words: std::fmt::Arguments| host.emit(Event::Progress(words.to_string()));
    let context = Context { budget, clock: &|| host.seconds(), progress: &progress };
    let show = |block| host.emit(Event::Block(block));
    let sheet = &mut Sheet::new(&context, &show);
    let result = match ask {
        Ask::Problem(input, question) => {
            on_problem(&input.read(host.reader(), budget)?.0, question, sheet)
        }
        Ask::Tropical(ask) => return tropical::run(ask, host, sheet),
        Ask::Text(text, question) => on_text(text, question, sheet, &|_| {}),
        Ask::Invariants(input) => {
            info::invariants(&input.read(host.reader(), budget)?.0, sheet).map(drop)
        }
        Ask::Cone(input, place) | Ask::Member(input, place, _) | Ask::Fibre(input, place, _) => {
            let (problem, plan) = input.read(host.reader(), budget)?;
            info::ConeInfo::new(&problem, place.basis(&problem, &plan, budget)?, sheet).and_then(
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
