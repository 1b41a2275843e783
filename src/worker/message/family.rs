//! A problem with parameters, as the page asks about it.

use crate::figure::CaseMap;
use serde::{Deserialize, Serialize};

/// Parameters by name, each with its value as a link holds it: a number such as `3/2`, or
/// `1.414:a^2 - 2` for the root of a polynomial that is nearest to a number, which may be missing.
/// A parameter that is not listed is generic.
pub type Values = Vec<(String, String)>;

/// The number and the polynomial of a value.
pub fn number_and_polynomial(value: &str) -> (&str, &str) {
    value.split_once(':').unwrap_or((value, ""))
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FamilyQuery {
    Specials,
    Cases,
    /// Which of these cases holds at the input's values.
    Holding(Vec<CaseTest>),
}

/// A case holds where all of `zero` vanish, and not all of `nonzero` do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseTest {
    pub zero: Vec<String>,
    pub nonzero: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FamilyNews {
    /// The values of one parameter at which the fan changes, while the others keep theirs.
    Specials(String, Vec<String>),
    /// The tree so far. It replaces the last one.
    Tree(Vec<CaseLine>),
    Map(Box<CaseMap>),
    Holding(usize),
}

/// One case of the tree. It adds equations to the last one that is less deep.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseLine {
    pub depth: usize,
    /// Prose, in which `$…$` is mathematics.
    pub condition: String,
    /// As in "2 solutions".
    pub solutions: String,
    pub basis: Vec<String>,
    /// Its generic point.
    pub values: Values,
    pub test: CaseTest,
}
