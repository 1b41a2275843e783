//! A Newton or state polytope as the worker sends it: in at most three coordinates.

use crate::fan::OutlineKind;
use crate::figure::ConeId;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Vertex {
    pub at: [f64; 3],
    /// `None` where no positive weight is largest, and where a polyhedron is cut off.
    pub cone: Option<ConeId>,
    /// Its monomial on a Newton polytope, and else the generators of its initial ideal.
    pub monomials: Vec<Vec<u32>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solid {
    pub kind: OutlineKind,
    /// 2 or 3.
    pub dimension: usize,
    pub vertices: Vec<Vertex>,
    /// The vertices of each facet, in order round it.
    pub facets: Vec<Vec<usize>>,
}
