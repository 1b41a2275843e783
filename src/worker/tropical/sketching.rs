//! Chooses the picture that a variety gets.

use super::complex::CellComplex;
use super::sketcher::Sketcher;
use crate::algebra::CompactSort;
use crate::figure::{Sketch, SketchKind};
use crate::ideal::tropical::TropicalVariety;

/// Larger pictures could not be read, and would be slow to turn.
const MOST_CELLS: usize = 2000;
const MOST_GRAPH_CELLS: usize = 600;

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
        return Err("it has too many dimensions".into());
    } else if complex.cells.len() > if in_space { MOST_CELLS } else { MOST_GRAPH_CELLS } {
        return Err("it has too many cells".into());
    }
    let mut sketch = match sketcher.axes.len() {
        2 => sketcher.plane(variety.equation.as_ref()),
        3 => sketcher.in_coordinates(SketchKind::Space),
        _ => sketcher.graph(dimension),
    };
    // Links name a piece by its place in this order.
    sketch.pieces.compact_sort_by_key(|it| (it.dimension, it.weight.clone()));
    Ok(sketch)
}
