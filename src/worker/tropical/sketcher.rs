//! From exact cells to the pieces that `figure` draws, in the plane and in space.

use super::complex::{CellComplex, Polyhedron, heaviest, negated, total};
use crate::algebra::Exact;
use crate::algebra::integer::primitive;
use crate::figure::{Sketch, SketchKind, SketchPiece, Triple};
use crate::text::print::join;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::collections::BTreeSet;

pub struct Sketcher<'a> {
    pub complex: &'a CellComplex,
    pub names: &'a [String],
    /// The variables that give the coordinates.
    pub axes: Vec<usize>,
    /// Whether the lineality space is drawn, and not divided out.
    pub has_lines: bool,
}

impl Sketcher<'_> {
    pub fn empty(&self, kind: SketchKind, what: &str) -> Sketch {
        let (outlook, mut notes) = (self.complex.outlook, Vec::new());
        if let Some(t) = outlook.valuation {
            let (name, weight) = (&self.names[t], if outlook.min { "1" } else { "−1" });
            let mut note = format!("The cut where {name} weighs {weight}");
            for (pivot, _) in self.complex.lines.iter().filter(|_| !self.has_lines) {
                note += &format!(", and {} weighs 0", self.names[*pivot]);
            }
            notes.push(note + ".");
        }
        let maximal = self.complex.cells.iter().filter(|it| it.multiplicity.is_some()).count();
        Sketch {
            kind,
            axes: self.axes.iter().map(|&x| self.names[x].clone()).collect(),
            pieces: Vec::new(),
            terms: Vec::new(),
            holds_fan: kind != SketchKind::Graph && outlook.valuation.is_none() && !outlook.min,
            notes,
            description: format!("The tropical variety {what}. Maximal cells: {maximal}."),
        }
    }

    pub fn piece(
        &self,
        noun: &str,
        multiplicity: Option<&BigInt>,
        inside: &[BigInt],
    ) -> SketchPiece {
        let inside = primitive(inside.to_vec());
        SketchPiece {
            title: match multiplicity {
                Some(multiplicity) => format!("{noun} of multiplicity {multiplicity}"),
                None => noun.into(),
            },
            shown_weight: join(self.complex.shown(&inside), ", "),
            weight: inside.iter().map(BigInt::to_string).collect(),
            multiplicity: multiplicity.and_then(BigInt::to_u64),
            ..SketchPiece::default()
        }
    }

    pub fn noun(&self, cell: &Polyhedron, dimension: usize) -> &'static str {
        match (dimension, self.complex.outlook.valuation) {
            (0, None) if self.complex.lines.is_empty() => "The origin",
            (0, None) => "The lineality space",
            (0, Some(_)) if cell.multiplicity.is_some() => "A point",
            (0, Some(_)) => "A vertex",
            (1, _) if cell.dimension == 0 => "A line",
            (1, _) if cell.directions.is_empty() => "An edge",
            (1, _) => "A ray",
            (_, None) => "A cone",
            (_, Some(_)) => "A face",
        }
    }

    fn place(&self, vector: &[BigInt]) -> Triple {
        let shown = self.complex.shown(vector);
        [0, 1, 2].map(|i| self.axes.get(i).and_then(|&x| shown[x].to_f64()).unwrap_or(0.0))
    }

    /// The directions of a cell as it is drawn.
    fn directions(&self, cell: &Polyhedron) -> Vec<Vec<BigInt>> {
        let lines = self.complex.lines.iter().filter(|_| self.has_lines);
        let both_ways = lines.flat_map(|(_, line)| [line.clone(), negated(line)]);
        cell.directions.iter().cloned().chain(both_ways).collect()
    }

    pub fn coordinates(&self, vector: &[BigInt]) -> String {
        let shown = self.complex.shown(vector);
        format!("({})", join(self.axes.iter().map(|&x| &shown[x]), ", ")).replace('-', "−")
    }

    pub fn in_coordinates(&self, kind: SketchKind) -> Sketch {
        let lines = if self.has_lines { self.complex.lines.len() } else { 0 };
        let is_surface = self.complex.cells.iter().any(|cell| cell.dimension + lines == 2);
        let piece = |cell: &Polyhedron| {
            let (dimension, directions) = (cell.dimension + lines, self.directions(cell));
            // A surface that is cut has too many rays to name.
            let is_crowded = self.complex.outlook.valuation.is_some() && is_surface;
            let is_named = dimension == 1 && !directions.is_empty() && !is_crowded;
            SketchPiece {
                dimension,
                corners: cell.corners.iter().map(|corner| self.place(corner)).collect(),
                directions: directions.iter().map(|direction| self.place(direction)).collect(),
                label: if is_named { self.coordinates(&directions[0]) } else { String::new() },
                ..self.piece(self.noun(cell, dimension), cell.multiplicity.as_ref(), &cell.inside())
            }
        };
        let what = if kind == SketchKind::Plane { "in the plane" } else { "in space" };
        Sketch { pieces: self.complex.cells.iter().map(piece).collect(), ..self.empty(kind, what) }
    }

    /// With an equation, each piece learns its leading terms, and the regions around become pieces.
    pub fn plane(&self, equation: Option<&Exact>) -> Sketch {
        let mut sketch = self.in_coordinates(SketchKind::Plane);
        let Some(equation) = equation else { return sketch };
        let big = |monomial: &[u32]| Vec::from_iter(monomial.iter().map(|&e| BigInt::from(e)));
        let exponents = Vec::from_iter(equation.terms().map(|(monomial, _)| big(monomial)));
        let flat = |term: usize| [0, 1].map(|i| equation.monomial(term)[self.axes[i]]);
        sketch.terms = BTreeSet::from_iter((0..exponents.len()).map(flat)).into_iter().collect();
        let position = |term: usize| sketch.terms.partition_point(|it| *it < flat(term));

        let cells = &self.complex.cells;
        let leaders = Vec::from_iter(cells.iter().map(|it| heaviest(&exponents, &it.inside())));
        for (piece, terms) in sketch.pieces.iter_mut().zip(&leaders) {
            piece.dual = terms.iter().map(|&term| position(term)).collect();
        }
        for term in 0..exponents.len() {
            let rim = Vec::from_iter((0..cells.len()).filter(|&it| leaders[it].contains(&term)));
            let Some(&first) = rim.first() else { continue };
            let corners = BTreeSet::from_iter(rim.iter().flat_map(|&it| &cells[it].corners));
            let mut directions =
                BTreeSet::from_iter(rim.iter().flat_map(|&it| self.directions(&cells[it])));
            let mut inside = total(corners.iter().copied().chain(&directions));
            if heaviest(&exponents, &inside) != [term] && rim.len() == 1 {
                // A half-plane is not the hull of its rim. It lies where the term gains on its rival.
                let Some(&rival) = leaders[first].iter().find(|&&it| it != term) else { continue };
                let mut away = vec![BigInt::zero(); self.names.len()];
                self.axes
                    .iter()
                    .for_each(|&x| away[x] = &exponents[term][x] - &exponents[rival][x]);
                inside = total([&inside, &away]);
                directions.insert(away);
            }
            // A term inside an edge or a cell of the subdivision never leads alone.
            if heaviest(&exponents, &inside) == [term] {
                sketch.pieces.push(SketchPiece {
                    dimension: 2,
                    corners: corners.iter().map(|corner| self.place(corner)).collect(),
                    directions: directions.iter().map(|it| self.place(it)).collect(),
                    dual: vec![position(term)],
                    ..self.piece("A region", None, &inside)
                });
            }
        }
        sketch.description += " Its Newton polygon stands beside it.";
        sketch
    }
}
