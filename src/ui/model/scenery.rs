//! What is on the stage. A lesson starts with the polynomials alone, and adds the rest by name.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Prop {
    /// ω, and the number under each term.
    Weights,
    Picture,
    Cones,
    /// σ, τ, the path and the slider.
    Path,
    Chart,
    /// The table of a cone's inequalities.
    Walls,
    /// The four moves.
    Working,
    Editor,
    /// The tabs.
    Views,
    /// The picture's buttons and legend, and the page's own remarks.
    Tools,
}

/// As in a lesson's `add:` line, and in the order of `Prop`.
const NAMES: [&str; 10] = [
    "weights", "picture", "cones", "path", "chart", "walls", "working", "editor", "views", "tools",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scenery(u16);

impl Scenery {
    pub const BARE: Self = Self(0);
    pub const FULL: Self = Self(u16::MAX);

    pub fn has(self, prop: Prop) -> bool {
        self.0 & 1 << prop as usize != 0
    }

    /// `None` if there is no such thing.
    pub fn with(self, name: &str) -> Option<Self> {
        Some(Self(self.0 | 1 << NAMES.iter().position(|known| *known == name)?))
    }
}
