//! A problem as it was understood.

use super::print::{self, join};
use super::{ScriptReading, Source};
use crate::algebra::System;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub names: Vec<String>,
    /// Zero generators are left out, and each generator's terms descend in lex.
    pub system: System,
    /// Permutations of the variables, each as the list of their images.
    pub symmetry: Vec<Vec<usize>>,
    /// The orders, in the notation of a problem file.
    pub from: String,
    pub to: String,
    /// How doubtful input was read, for the person to check.
    pub notes: Vec<String>,
    /// Set if the text was another system's script.
    pub script: Option<ScriptReading>,
}

impl Problem {
    /// The problem in its clean form, which reads back as the same.
    pub fn source(&self) -> Source {
        Source { ideal: print::lines(&self.system.generators, &self.names), ..self.settings() }
    }

    /// Every part but the ideal.
    pub(super) fn settings(&self) -> Source {
        let images = |images: &Vec<usize>| {
            format!("[{}]", join(images.iter().map(|&i| &self.names[i]), ", "))
        };
        Source {
            ideal: String::new(),
            vars: self.names.join(", "),
            field: print::field(self.system.field),
            from: self.from.clone(),
            to: self.to.clone(),
            symmetry: join(self.symmetry.iter().map(images), ", "),
        }
    }
}
