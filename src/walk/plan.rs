//! What to run: the algorithm and its settings.

use serde::{Deserialize, Serialize};

/// A way to convert a Gröbner basis from one order to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Algorithm {
    /// The walk along the segment from σ to τ.
    #[default]
    Standard,
    /// The symbolically perturbed walk, which crosses only facets.
    Generic,
    /// The walk between heuristically perturbed weights.
    Perturbed,
    /// The walk between weights perturbed by a proved degree bound.
    Deterministic,
    /// The walk that converts initial forms by a walk one level down.
    Fractal,
    /// Linear algebra in the quotient ring, for dimension zero.
    Fglm,
    /// Buchberger's algorithm in the target order.
    Buchberger,
    /// Buchberger's algorithm, driven by the known Hilbert series.
    Hilbert,
    /// Whichever of the others should be fastest.
    Auto,
}

impl Algorithm {
    /// Every algorithm, the five walks first.
    pub const ALL: &[Self] = &[
        Self::Standard,
        Self::Generic,
        Self::Perturbed,
        Self::Deterministic,
        Self::Fractal,
        Self::Fglm,
        Self::Buchberger,
        Self::Hilbert,
        Self::Auto,
    ];

    /// The name that the command, links and JSON use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Standard => "standard",
            Self::Generic => "generic",
            Self::Perturbed => "perturbed",
            Self::Deterministic => "deterministic",
            Self::Fractal => "fractal",
            Self::Fglm => "fglm",
            Self::Buchberger => "buchberger",
            Self::Hilbert => "hilbert",
            Self::Auto => "auto",
        }
    }

    /// Whether it follows a path through the fan, one wall at a time.
    pub(crate) fn is_walk(self) -> bool {
        use Algorithm::{Deterministic, Fractal, Generic, Perturbed, Standard};
        matches!(self, Standard | Generic | Perturbed | Deterministic | Fractal)
    }

    /// The algorithm with this name, in any case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|algorithm| algorithm.name().eq_ignore_ascii_case(name))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Plan {
    pub algorithm: Algorithm,
    /// How many rows of the start order `perturbed` uses. 1 leaves σ as it is; `None` takes all.
    pub start_degree: Option<usize>,
    /// The same for the target order.
    pub target_degree: Option<usize>,
    /// Variables to eliminate. If there are any, the walk ends in the first cone that yields the
    /// elimination ideal, and the result is that ideal's reduced basis for the target order.
    pub eliminate: Vec<usize>,
    /// Whether every step must come with its proved basis, however long that takes.
    pub prove_steps: bool,
    /// Whether no one reads the visits' shapes and bases, so that the last may be left incomplete.
    pub result_only: bool,
    /// False gives leave to use probabilistic methods. True leaves that to the caller's budget.
    pub proof: bool,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::default(),
            start_degree: None,
            target_degree: None,
            eliminate: Vec::new(),
            prove_steps: false,
            result_only: false,
            proof: true,
        }
    }
}
