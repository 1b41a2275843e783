//! An error at a range of bytes, before it is given a line and a column.

use super::Undeclared;
use crate::algebra::Halt;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
    pub suggestion: Option<String>,
    /// Set if the text is not at fault, but reading it was interrupted.
    pub halt: Option<Halt>,
    pub undeclared: Option<Box<Undeclared>>,
    /// Whether the reader of problems with parameters may understand the text.
    pub needs_parameters: bool,
}

impl From<Halt> for Fault {
    fn from(halt: Halt) -> Self {
        Self { halt: Some(halt.clone()), ..Self::new(0..0, halt.to_string()) }
    }
}

pub type Parse<T> = Result<T, Fault>;

impl Fault {
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            span,
            message,
            suggestion: None,
            halt: None,
            undeclared: None,
            needs_parameters: false,
        }
    }

    pub fn needing_parameters(self) -> Self {
        Self { needs_parameters: true, ..self }
    }

    /// Offers to declare `name`: as a parameter, or after the `variables` if there are any.
    pub fn offer(self, name: &str, variables: &[String]) -> Self {
        let undeclared = Undeclared { name: name.into(), variables: variables.to_vec() };
        Self { undeclared: Some(Box::new(undeclared)), ..self }
    }

    pub fn suggest(self, suggestion: impl Into<String>) -> Self {
        Self { suggestion: Some(suggestion.into()), ..self }
    }
}

/// The candidate that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = word.get(..word.len().min(40))?.to_lowercase();
    let scored = candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= 40)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate));
    scored
        .min()
        .filter(|(distance, _)| *distance <= lower.len() / 3)
        .map(|(_, candidate)| candidate)
}
