//! The reader of our own notation, and of polynomials as books and people write them.
//!
//! `comments` and `numbering` blank what is not input, `lex` makes tokens, `ring` takes out
//! declarations, `list` finds the generators, `expression` makes a `tree` of each, `size` checks
//! the limits, and `expand` multiplies out. Where a text could mean two things, the reader refuses.
//! `with_parameters` wraps all this for the problems that have parameters, roots or larger fields.

pub mod comments;
pub mod expand;
pub mod expression;
mod extension;
pub mod fractions;
mod items;
mod labels;
pub mod lex;
mod list;
pub mod matrix;
pub mod names;
mod numbering;
pub mod operation;
pub mod order;
pub mod parse;
pub mod printed;
pub mod ring;
pub mod size;
mod stand_ins;
pub mod token;
pub mod tree;
pub mod with_parameters;
mod words;
