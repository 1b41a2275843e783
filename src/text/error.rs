//! What is wrong with a text, and where.

use super::source::{Part, Source, lines};
use crate::algebra::Halt;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

/// Why a text could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError {
    pub part: Part,
    /// From 1, within the part.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// In characters, at least 1.
    pub length: u32,
    pub message: String,
    /// The likely fix, as a sentence.
    pub suggestion: Option<String>,
    /// The text around the place, and under it a line that points there.
    pub excerpt: String,
    /// Set if declaring a name would mend it.
    #[serde(default)]
    pub undeclared: Option<Box<Undeclared>>,
    /// Set if the text is not at fault, but reading it was interrupted.
    #[serde(skip)]
    pub halt: Option<Halt>,
}

/// A name that could become a variable or a parameter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Undeclared {
    pub name: String,
    /// The variables so far. Without any, the name can only become a parameter.
    pub variables: Vec<String>,
}

impl Undeclared {
    /// `source` has its header lines in their fields, as after `Source::split`.
    pub fn make_variable(&self, source: &mut Source) {
        source.vars = format!("{}, {}", self.variables.join(", "), self.name);
    }

    /// The same holds for `source`.
    pub fn make_parameter(&self, source: &mut Source) {
        let before = source.parameters.split('#').next().unwrap_or("").trim();
        let comma = if before.is_empty() { "" } else { ", " };
        source.parameters = format!("{before}{comma}{}", self.name);
    }
}

impl ReadError {
    /// `span` is in bytes of `text`.
    pub(super) fn at(part: Part, text: &str, span: Range<usize>, message: String) -> Self {
        const CONTEXT: usize = 36;
        let reached = lines(text).enumerate().take_while(|(_, line)| line.start <= span.start);
        let (index, line) = reached.last().unwrap_or((0, 0..0));
        let count = |end: usize| {
            let characters = text[line.clone()].char_indices();
            characters.take_while(|(at, _)| line.start + at < end).count()
        };
        let before = count(span.start);
        let length = count(span.end).saturating_sub(before).max(1);
        let (skipped, marked) = (before.saturating_sub(CONTEXT), length.min(CONTEXT));
        let shown = text[line.clone()].chars().skip(skipped).take(2 * CONTEXT + 4);
        let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        Self {
            part,
            line: index as u32 + 1,
            column: before as u32 + 1,
            length: length as u32,
            message,
            suggestion: None,
            undeclared: None,
            halt: None,
            excerpt: format!("{shown}\n{}{}", " ".repeat(before - skipped), "^".repeat(marked)),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.part != Part::Ideal {
            write!(f, "{}, ", self.part.key())?;
        }
        write!(f, "line {}, column {}: {}", self.line, self.column, self.message)?;
        if !self.excerpt.trim_matches([' ', '\n', '^']).is_empty() {
            self.excerpt.lines().try_for_each(|line| write!(f, "\n    {line}"))?;
        }
        self.suggestion.iter().try_for_each(|suggestion| write!(f, "\n{suggestion}"))
    }
}

impl std::error::Error for ReadError {}
