//! What a reader is told about a problem, and what it makes of the ideal's text.

use super::fault::{Fault, Parse};
use super::print;
use crate::algebra::{BaseField, Parameters};
use crate::ideal::operations::Construction;
use std::ops::Range;

/// What the header lines or the form say.
#[derive(Clone, Default)]
pub struct Given {
    pub names: Option<Vec<String>>,
    pub field: Option<(BaseField, Range<usize>)>,
    pub parameters: Vec<String>,
    /// Where the text's own ring has a field such as `Q(a)`, which the parts above account for.
    pub extension: Option<Range<usize>>,
    /// Whether the caller will put parameters in place of square roots.
    pub takes_roots: bool,
}

impl Given {
    /// The variables, in view of those that a ring in the text has.
    pub fn names(&self, ring: Option<Vec<String>>, notes: &mut Vec<String>) -> Option<Vec<String>> {
        match (&self.names, ring) {
            (Some(given), Some(ring)) if ring.iter().any(|name| !given.contains(name)) => {
                let names = ring.join(", ");
                notes.push(format!("The variables are those of the pasted ring: {names}."));
                Some(ring)
            }
            (given, ring) => given.clone().or(ring),
        }
    }

    /// The field, in view of that of a ring in the text.
    pub fn field(&self, ring: Option<BaseField>, notes: &mut Vec<String>) -> Parse<BaseField> {
        match (&self.field, ring) {
            (None, ring) => Ok(ring.unwrap_or(BaseField::Rationals)),
            (Some((given, place)), Some(ring)) if ring != *given => {
                let name = print::field(ring);
                if *given != BaseField::Rationals {
                    let message = format!("the pasted ring has another field, {name}");
                    return Err(
                        Fault::new(place.clone(), message).suggest("Remove one of the two.")
                    );
                }
                notes.push(format!("The field is that of the pasted ring: {name}."));
                Ok(ring)
            }
            (Some((given, _)), _) => Ok(*given),
        }
    }
}

/// A problem whose operations are yet to be carried out.
pub struct Draft {
    pub field: BaseField,
    pub names: Vec<String>,
    /// Variables that occur only before they are eliminated. They are numbered after `names`.
    pub gone: Vec<String>,
    /// These are numbered after `gone`.
    pub parameters: Vec<String>,
    pub conditions: Parameters,
    pub ideal: Construction,
    /// The orders that the text implies, in the notation of a problem file.
    pub from: Option<String>,
    pub to: Option<String>,
    pub notes: Vec<String>,
}
