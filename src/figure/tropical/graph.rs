//! A tropical variety that is a graph, in the layout that its sketch holds.

use super::convex::corner_bounds;
use super::easel::{Easel, edge_width, formula};
use super::sketch::Triple;
use crate::figure::scene::flat::{along, direction, minus, mix, turned};
use crate::figure::scene::label::width;
use crate::figure::{Ink, Point};

impl Easel<'_> {
    pub fn draw_graph(&mut self, [low, high]: [Point; 2]) {
        let (k, pieces) = (self.k, &self.sketch.pieces);
        let [least, most] = corner_bounds(pieces).map(|[x, y, _]| [x, y]);
        let widths = pieces.iter().map(|it| width(&formula(&it.label), k * self.label_size()));
        let margin = (widths.fold(0.0, f64::max) + 16.0).min((high[0] - low[0]) / 5.0);
        let (span, room) = (minus(most, least), along(minus(high, low), [margin, 28.0 * k], -2.0));
        let fits = [0, 1].map(|i| room[i].max(1.0) / span[i].max(1e-9));
        let (centre, scale) = (mix(low, high, 0.5), fits[0].min(fits[1]));
        let place = |[x, y, _]: Triple| along(centre, minus([x, y], mix(least, most, 0.5)), scale);
        let ends = |index: usize| [0, 1].map(|end| place(pieces[index].corners[end]));
        let fineness = (30.0 / self.pieces(1).count() as f64).sqrt().clamp(0.35, 1.0);
        for (index, edge) in self.pieces(1) {
            self.segment(index, ends(index), Ink::TROPICAL, fineness * edge_width(edge));
        }
        for (index, vertex) in self.pieces(0) {
            self.point(index, place(vertex.corners[0]), Ink::Text, 2.0 + 3.5 * fineness);
        }
        for (index, _) in self.pieces(1) {
            let [start, end] = ends(index);
            self.multiplicity(index, [start, end]);
            self.label(index, end, direction(start, end));
        }
        let edges = Vec::from_iter(self.pieces(1).map(|(index, _)| ends(index)));
        for (index, vertex) in self.pieces(0) {
            let at = place(vertex.corners[0]);
            self.multiplicity(index, [at; 2]);
            self.label(index, at, widest_gap(at, direction(centre, at), &edges));
        }
    }
}

/// The direction from a vertex that is farthest from its edges. Of two as good, it is the one that
/// lies clockwise from `outward`, so that a symmetric graph is labelled symmetrically.
fn widest_gap(at: Point, outward: Point, edges: &[[Point; 2]]) -> Point {
    let both_ways = edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
    let leaving = Vec::from_iter(both_ways.filter(|it| it[0] == at).map(|[a, b]| direction(a, b)));
    let crowding = |way: Point| {
        let nearness = leaving.iter().map(|edge| edge[0] * way[0] + edge[1] * way[1]);
        (1000.0 * nearness.fold(-1.0, f64::max)) as i64
    };
    let ways = (0..36).map(|step| turned(outward, 10.0 * f64::from(step)));
    ways.min_by_key(|&way| crowding(way)).unwrap_or(outward)
}
