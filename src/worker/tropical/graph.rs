//! The sketch of a variety that is a graph modulo its lineality space.

use super::complex::total;
use super::sketcher::Sketcher;
use crate::figure::{Sketch, SketchKind, SketchPiece, lay_out};
use crate::text::print::join;
use num_bigint::BigInt;
use num_traits::Zero;
use std::collections::BTreeSet;

impl Sketcher<'_> {
    /// A ray that is, modulo the lineality space, plus or minus a sum of a few unit vectors: that
    /// sum, and its name.
    fn simplest(&self, ray: &Vec<BigInt>) -> Option<(Vec<BigInt>, String)> {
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
    pub fn graph(&self, dimension: usize) -> Sketch {
        let (cells, is_link) = (&self.complex.cells, dimension == 2);
        let mut sketch = self.empty(SketchKind::Graph, "as a graph");
        if is_link {
            sketch.notes.push("Each point is a ray, and each edge the cone between two.".into());
        }
        let (mut rays, mut has_names) = (Vec::new(), false);
        for ray in BTreeSet::from_iter(cells.iter().flat_map(|cell| &cell.directions)) {
            let simplest = self.simplest(ray);
            has_names |= simplest.is_some();
            let entries = if self.axes.len() <= 5 { self.coordinates(ray) } else { String::new() };
            rays.push((ray, simplest.unwrap_or((ray.clone(), entries))));
        }
        if has_names {
            sketch.notes.push("A variable stands for its unit vector.".into());
        }
        let ray = |direction: &Vec<BigInt>| &rays[rays.partition_point(|it| it.0 < direction)].1;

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
            sketch.pieces.push(SketchPiece {
                dimension: cell.dimension - usize::from(is_link),
                label: match &cell.directions[..] {
                    [direction] => ray(direction).1.clone(),
                    _ => String::new(),
                },
                ..self.piece(self.noun(cell, cell.dimension), cell.multiplicity.as_ref(), &inside)
            });
        }
        let edges =
            Vec::from_iter(ends.iter().filter_map(|it| <[usize; 2]>::try_from(&it[..]).ok()));
        let places = lay_out(nodes.len(), &edges);
        for (piece, ends) in sketch.pieces.iter_mut().zip(ends) {
            piece.corners = ends.iter().map(|&end| [places[end][0], places[end][1], 0.0]).collect();
        }
        sketch
    }
}
