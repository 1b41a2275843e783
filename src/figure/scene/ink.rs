//! The palette. These are the colours on white; `style/figure.css` has those for a dark page.

/// A colour by its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Wall,
    Cone,
    /// The slicing plane in the tetrahedron.
    Plane,
    Visited,
    Current,
    Path,
    Facet,
    Chosen,
    /// A scale from 0 to `RAMP - 1`, ordered by lightness too.
    Ramp(usize),
    /// One for each algorithm, after Okabe and Ito.
    Series(usize),
}

impl Ink {
    pub const RAMP: usize = 6;
    /// The graph of flips.
    pub const FLIP: Self = Self::Series(2);
    pub const TROPICAL: Self = Self::Series(2);

    pub fn all() -> impl Iterator<Item = Self> {
        use Ink::*;
        let roles = [Paper, Text, Muted, Wall, Cone, Plane, Visited, Current, Path, Facet, Chosen];
        (0..9).map(Series).chain((0..Self::RAMP).map(Ramp)).chain(roles)
    }

    /// The name in class attributes, and the colour.
    pub fn swatch(self) -> (&'static str, u32) {
        const RAMP: [(&str, u32); Ink::RAMP] = [
            ("ramp0", 0xf6f8e4),
            ("ramp1", 0xdcefc9),
            ("ramp2", 0xb2dfbf),
            ("ramp3", 0x83c8c0),
            ("ramp4", 0x62a8c4),
            ("ramp5", 0x5b84bd),
        ];
        const SERIES: [(&str, u32); 9] = [
            ("series0", 0x0b5cad),
            ("series1", 0xc8500a),
            ("series2", 0x00835f),
            ("series3", 0xb0508f),
            ("series4", 0x9a7400),
            ("series5", 0x2f92c9),
            ("series6", 0x444b55),
            ("series7", 0x6f4bb8),
            ("series8", 0x8a5a3c),
        ];
        match self {
            Self::Paper => ("paper", 0xffffff),
            Self::Text => ("text", 0x1f2630),
            Self::Muted => ("muted", 0x59626f),
            Self::Wall => ("wall", 0x9aa3af),
            Self::Cone => ("cone", 0xf5f4f0),
            Self::Plane => ("plane", 0xf3edd8),
            Self::Visited => ("visited", 0xdfebf7),
            Self::Current => ("current", 0xb4d3f2),
            Self::Path => ("path", 0x0b5cad),
            Self::Facet => ("facet", 0xd2690f),
            Self::Chosen => ("chosen", 0x7a3fb0),
            Self::Ramp(level) => RAMP[level.min(Self::RAMP - 1)],
            Self::Series(index) => SERIES[index % SERIES.len()],
        }
    }
}
