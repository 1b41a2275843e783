//! The reader of other systems' scripts. A script is understood or refused.
//!
//! `lex` and `grammar` make statements, and `evaluate` runs them over the kinds of `value`. Each
//! system is a table in `systems`, which maps its names to the operations in `calls`. Whatever is
//! in no table is refused by name. Operations that need a Gröbner basis stay symbolic, in the
//! draft that `conclude` makes of the script's last ideal.

mod arithmetic;
mod calls;
mod conclude;
mod evaluate;
mod fields;
mod grammar;
mod ideals;
mod lex;
mod machine;
mod maps;
mod matrices;
mod operators;
mod orders;
mod parameters;
mod rings;
mod statements;
mod syntax;
mod systems;
mod value;

pub use lex::without_comments;

use super::coefficients::Unresolved;
use super::draft::Given;
use super::fault::Fault;
use super::language::Language;
use super::layout::input_only;
use super::notation::printed::refuse_raised_exponents;
use crate::algebra::Budget;

pub enum Refusal {
    /// The text is no program in this language, as far as the grammar goes.
    Syntax(Fault),
    Meaning(Fault),
}

pub fn name(language: Language) -> &'static str {
    systems::dialect(language).name
}

/// The script's ideal, and in words how it comes about. `body` has no comments or header lines.
pub fn translate(
    body: &str,
    language: Language,
    given: &Given,
    budget: &Budget,
) -> Result<(Unresolved, Option<String>), Refusal> {
    let input = input_only(body);
    refuse_raised_exponents(&input).map_err(Refusal::Meaning)?;
    let statements = grammar::statements(&input, language).map_err(Refusal::Syntax)?;
    let mut machine = machine::Machine::new(language, given, budget);
    let ran = statements.iter().try_for_each(|statement| machine.run(statement));
    ran.and_then(|()| machine.conclude()).map_err(Refusal::Meaning)
}
