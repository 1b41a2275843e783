//! From exact cells to the sketch that `figure` draws.

use super::complex::{CellComplex, Polyhedron, heaviest, negated, total};
use crate::algebra::integer::primitive;
use crate::algebra::{CompactSort, Exact};
use crate::figure::{Sketch, SketchKind, Stratum, Triple, lay_out};
use crate::ideal::tropical::TropicalVariety;
use crate::text::print::join;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::collections::BTreeSet;

type Vector = Vec<BigInt>;

/// Larger pictures could not be read, and would be slow to turn.
const MOST_CELLS: usize = 2000;
const MOST_GRAPH_CELLS: usize = 600;

struct Sketcher<'a> {
    complex: &'a CellComplex,
    names: &'a [String],
    /// The variables that give the coordinates.
    axes: Vec<usize>,
    /// Whether the lineality space is drawn, and not divided out.
    has_lines: bool,
}

/// The picture of a variety, or the reason why it has none.
pub fn sketch(
    variety: &TropicalVariety,
    complex: &CellComplex,
    names: &[String],
) -> Result<Sketch, String> {
    let Some(dimension) = complex.dimension() else { return Err("it is empty".into()) };
    let valuation = complex.outlook.valuation;
    let all = Vec::from_iter((0..names.len()).filter(|&x| Some(x) != valuation));
    let mut free = all.clone();
    free.retain(|&x| complex.lines.iter().all(|(pivot, _)| *pivot != x));
    // The textbooks draw a projective curve or surface with its last coordinate set to 0.
    let is_projective = valuation.is_some() && (2..=3).contains(&free.len());
    let axes = if is_projective { free.clone() } else { all.clone() };
    let sketcher = Sketcher { complex, names, has_lines: axes == all, axes };
    let in_space = (2..=3).contains(&sketcher.axes.len());
    if free.is_empty() {
        return Err("it is the whole space".into());
    } else if valuation.is_none() && variety.dimension == Some(0) {
        return Err("it is a single point".into());
    } else if !in_space && dimension == 0 {
        let what = if complex.lines.is_empty() { "points" } else { "linear spaces" };
        return Err(format!("it has only {what}"));
    } else if !in_space && dimension + usize::from(valuation.is_some()) > 2 {
        return Err("modulo its lineality space, it is no graph".into());
    } else if complex.cells.len() > if in_space { MOST_CELLS } else { MOST_GRAPH_CELLS } {
        return Err("it has too many cells".into());
    }
    let mut sketch = match sketcher.axes.len() {
        2 => sketcher.plane(variety.equation.as_ref()),
        3 => sketcher.in_coordinates(SketchKind::Space),
        _ => sketcher.graph(dimension),
    };
    // Links name a piece by its place in this order.
    sketch.strata.compact_sort_by_key(|it| (it.dimension, it.weight.clone()));
    Ok(sketch)
}

fn signed(text: String) -> String {
    text.replace('-', "−")
}

impl Sketcher<'_> {
    fn empty(&self, kind: SketchKind, what: &str) -> Sketch {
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
            strata: Vec::new(),
            terms: Vec::new(),
            holds_fan: kind != SketchKind::Graph && outlook.valuation.is_none() && !outlook.min,
            notes,
            description: format!("The tropical variety {what}. Maximal cells: {maximal}."),
        }
    }

    fn stratum(&self, noun: &str, multiplicity: Option<&BigInt>, inside: &[BigInt]) -> Stratum {
        let inside = primitive(inside.to_vec());
        Stratum {
            title: match multiplicity {
                Some(multiplicity) => format!("{noun} of multiplicity {multiplicity}"),
                None => noun.into(),
            },
            shown_weight: join(self.complex.shown(&inside), ", "),
            weight: inside.iter().map(BigInt::to_string).collect(),
            multiplicity: multiplicity.and_then(BigInt::to_u64),
            ..Stratum::default()
        }
    }

    fn noun(&self, cell: &Polyhedron, dimension: usize) -> &'static str {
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
    fn directions(&self, cell: &Polyhedron) -> Vec<Vector> {
        let lines = self.complex.lines.iter().filter(|_| self.has_lines);
        let both_ways = lines.flat_map(|(_, line)| [line.clone(), negated(line)]);
        cell.directions.iter().cloned().chain(both_ways).collect()
    }

    fn coordinates(&self, vector: &[BigInt]) -> String {
        let shown = self.complex.shown(vector);
        signed(format!("({})", join(self.axes.iter().map(|&x| &shown[x]), ", ")))
    }

    fn in_coordinates(&self, kind: SketchKind) -> Sketch {
        let lines = if self.has_lines { self.complex.lines.len() } else { 0 };
        let is_surface = self.complex.cells.iter().any(|cell| cell.dimension + lines == 2);
        let stratum = |cell: &Polyhedron| {
            let (dimension, directions) = (cell.dimension + lines, self.directions(cell));
            // A surface that is cut has too many rays to name.
            let is_crowded = self.complex.outlook.valuation.is_some() && is_surface;
            let is_named = dimension == 1 && !directions.is_empty() && !is_crowded;
            Stratum {
                dimension,
                corners: cell.corners.iter().map(|corner| self.place(corner)).collect(),
                directions: directions.iter().map(|direction| self.place(direction)).collect(),
                label: if is_named { self.coordinates(&directions[0]) } else { String::new() },
                ..self.stratum(
                    self.noun(cell, dimension),
                    cell.multiplicity.as_ref(),
                    &cell.inside(),
                )
            }
        };
        let what = if kind == SketchKind::Plane { "in the plane" } else { "in space" };
        Sketch {
            strata: self.complex.cells.iter().map(stratum).collect(),
            ..self.empty(kind, what)
        }
    }

    /// With an equation, each piece learns its leading terms, and the regions around become pieces.
    fn plane(&self, equation: Option<&Exact>) -> Sketch {
        let mut sketch = self.in_coordinates(SketchKind::Plane);
        let Some(equation) = equation else { return sketch };
        let big = |monomial: &[u32]| Vec::from_iter(monomial.iter().map(|&e| BigInt::from(e)));
        let exponents = Vec::from_iter(equation.terms().map(|(monomial, _)| big(monomial)));
        let flat = |term: usize| [0, 1].map(|i| equation.monomial(term)[self.axes[i]]);
        sketch.terms = BTreeSet::from_iter((0..exponents.len()).map(flat)).into_iter().collect();
        let position = |term: usize| sketch.terms.partition_point(|it| *it < flat(term));

        let cells = &self.complex.cells;
        let leaders = Vec::from_iter(cells.iter().map(|it| heaviest(&exponents, &it.inside())));
        for (stratum, terms) in sketch.strata.iter_mut().zip(&leaders) {
            stratum.dual = terms.iter().map(|&term| position(term)).collect();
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
                sketch.strata.push(Stratum {
                    dimension: 2,
                    corners: corners.iter().map(|corner| self.place(corner)).collect(),
                    directions: directions.iter().map(|it| self.place(it)).collect(),
                    dual: vec![position(term)],
                    ..self.stratum("A region", None, &inside)
                });
            }
        }
        sketch.description += " Its Newton polygon stands beside it.";
        sketch
    }

    /// A ray that is, modulo the lineality space, plus or minus a sum of a few unit vectors: that
    /// sum, and its name.
    fn simplest(&self, ray: &Vector) -> Option<(Vector, String)> {
        let most = if self.axes.len() > 20 { 2 } else { 3 };
        let mut subsets = Vec::from_iter(self.axes.iter().map(|&x| vec![x]));
        for _ in 0..most {
            for (subset, sign) in subsets.iter().flat_map(|subset| [(subset, -1), (subset, 1)]) {
                let mut vector = vec![BigInt::zero(); self.names.len()];
                subset.iter().for_each(|&x| vector[x] = sign.into());
                if self.complex.reduced(&vector) == *ray {
                    let sign = if (sign < 0) == self.complex.outlook.min { "+" } else { "−" };
                    let name =
                        join(subset.iter().map(|&x| format!("{sign}{}", self.names[x])), " ");
                    return Some((vector, name));
                }
            }
            let longer = subsets.iter().flat_map(|subset| {
                let later = self.axes.iter().filter(|&x| Some(x) > subset.last());
                later.map(|&x| [&subset[..], &[x]].concat())
            });
            subsets = longer.collect();
        }
        None
    }

    /// Cells of dimension 1 are a graph as they stand, with a loose end for each ray. Cones of
    /// dimension 2 are one where they meet a sphere.
    fn graph(&self, dimension: usize) -> Sketch {
        let (cells, is_link) = (&self.complex.cells, dimension == 2);
        let mut sketch = self.empty(SketchKind::Graph, "as a graph");
        if is_link {
            sketch.notes.push("Each point is a ray, and each edge the cone between two.".into());
        }
        let (mut rays, mut legend) = (Vec::new(), None);
        for ray in BTreeSet::from_iter(cells.iter().flat_map(|cell| &cell.directions)) {
            let simplest = self.simplest(ray);
            legend = legend
                .or(simplest.as_ref().and_then(|it| it.1.split(' ').next().map(String::from)));
            let name = if self.axes.len() <= 5 { self.coordinates(ray) } else { String::new() };
            rays.push((ray, simplest.unwrap_or((ray.clone(), name))));
        }
        if let Some(name) = legend {
            let variable = name.trim_start_matches(['+', '−']);
            let sign = &name[..name.len() - variable.len()];
            sketch.notes.push(format!("{name} gives {variable} the weight {sign}1."));
        }
        let ray = |direction: &Vector| &rays[rays.partition_point(|it| it.0 < direction)].1;

        let (mut nodes, mut ends) = (Vec::new(), Vec::new());
        for (index, cell) in cells.iter().enumerate().filter(|it| !is_link || it.1.dimension > 0) {
            let corners = cell.corners.iter().filter(|_| !is_link).map(|corner| (corner, None));
            // Parallel rays of a curve end in different places.
            let owner = if is_link { None } else { Some(index) };
            let keys = corners.chain(cell.directions.iter().map(|direction| (direction, owner)));
            let node = |key| {
                nodes.iter().position(|known| *known == key).unwrap_or_else(|| {
                    nodes.push(key);
                    nodes.len() - 1
                })
            };
            ends.push(Vec::from_iter(keys.map(node)));
            let inside =
                total(cell.corners.iter().chain(cell.directions.iter().map(|it| &ray(it).0)));
            sketch.strata.push(Stratum {
                dimension: cell.dimension - usize::from(is_link),
                label: match &cell.directions[..] {
                    [direction] => ray(direction).1.clone(),
                    _ => String::new(),
                },
                ..self.stratum(self.noun(cell, cell.dimension), cell.multiplicity.as_ref(), &inside)
            });
        }
        let edges =
            Vec::from_iter(ends.iter().filter_map(|it| <[usize; 2]>::try_from(&it[..]).ok()));
        let places = lay_out(nodes.len(), &edges);
        for (stratum, ends) in sketch.strata.iter_mut().zip(ends) {
            stratum.corners =
                ends.iter().map(|&end| [places[end][0], places[end][1], 0.0]).collect();
        }
        sketch
    }
}
