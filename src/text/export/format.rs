//! The kinds of file that polynomials can be written as.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Latex,
    Macaulay2,
    Singular,
    Sage,
    Oscar,
}

impl Format {
    pub const ALL: [Self; 6] =
        [Self::Text, Self::Latex, Self::Macaulay2, Self::Singular, Self::Sage, Self::Oscar];

    pub fn name(self) -> &'static str {
        ["Text", "LaTeX", "Macaulay2", "Singular", "Sage", "OSCAR"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["txt", "tex", "m2", "sing", "sage", "jl"][self as usize]
    }
}
