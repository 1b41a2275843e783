//! Places the vertices of a graph: on rings, so that one of its symmetries becomes a rotation, or
//! else so that distances in the picture are like those in the graph.

use super::symmetric::{Rotation, rotations};
use crate::figure::Point;
use crate::figure::scene::flat::{
    along, bounds, cross, direction, distance, gap, middle, minus, turned,
};

/// Beyond these, rings are too crowded to show anything.
const MOST_RINGS: usize = 6;
const MOST_EDGES_ON_RINGS: usize = 90;

pub fn lay_out(vertices: usize, edges: &[[usize; 2]]) -> Vec<Point> {
    if vertices < 2 {
        return vec![[0.0; 2]; vertices];
    }
    let distances = distances(vertices, edges);
    let flaws = |points: &Vec<Point>| Flaws::of(points, edges);
    let tries = if edges.len() > MOST_EDGES_ON_RINGS { 2 } else { 8 };
    let relaxed = (0..tries).map(|seed| relaxed(&distances, seed));
    let plain = relaxed.min_by_key(|points| flaws(points).cost()).unwrap_or_default();
    if edges.len() > MOST_EDGES_ON_RINGS {
        return plain;
    }
    // Symmetry is worth some crossings, but no vertex that seems to lie on another's edge.
    let allowed = 2 * flaws(&plain).crossings + 3;
    let is_clear =
        |points: &Vec<Point>| flaws(points).touches == 0 && flaws(points).crossings <= allowed;
    let rotations = rotations(&distances);
    for alike in rotations.chunk_by(|a, b| a.order() == b.order()) {
        let few = alike.iter().filter(|rotation| rotation.cycles.len() <= MOST_RINGS).take(6);
        let drawings = few.map(|rotation| on_rings(rotation, vertices, edges)).filter(is_clear);
        if let Some(best) = drawings.min_by_key(|points| flaws(points).cost()) {
            return best;
        }
    }
    plain
}

/// The lengths of shortest paths. Components lie a little farther apart than any of those.
fn distances(vertices: usize, edges: &[[usize; 2]]) -> Vec<Vec<usize>> {
    let mut table = vec![vec![vertices; vertices]; vertices];
    (0..vertices).for_each(|vertex| table[vertex][vertex] = 0);
    for &[a, b] in edges {
        (table[a][b], table[b][a]) = (1, 1);
    }
    for via in 0..vertices {
        for a in 0..vertices {
            for b in 0..vertices {
                table[a][b] = table[a][b].min(table[a][via] + table[via][b]);
            }
        }
    }
    let longest =
        table.iter().flatten().filter(|&&it| it < vertices).max().map_or(1, |&it| it.max(1));
    table.iter_mut().flatten().for_each(|entry| *entry = (*entry).min(longest + 1));
    table
}

/// What makes a drawing hard to read.
struct Flaws {
    crossings: usize,
    /// Vertices that are too near another vertex, or an edge that is not theirs.
    touches: usize,
    /// The mean square of the edges' lengths, where the drawing's width is 1.
    stretch: f64,
}

impl Flaws {
    fn of(points: &[Point], edges: &[[usize; 2]]) -> Self {
        let [low, high] = bounds(points);
        let width = (high[0] - low[0]).max(high[1] - low[1]);
        let near = 0.1 * width / (points.len() as f64).sqrt();
        let ends = |edge: &[usize; 2]| edge.map(|vertex| points[vertex]);
        let parts = |[a, b]: [Point; 2], [p, q]: [Point; 2]| {
            cross(minus(b, a), minus(p, a)) * cross(minus(b, a), minus(q, a)) < 0.0
        };
        let mut flaws = Self { crossings: 0, touches: 0, stretch: 0.0 };
        for (index, edge) in edges.iter().enumerate() {
            let line @ [a, b] = ends(edge);
            let crosses =
                |other: &&[usize; 2]| parts(line, ends(other)) && parts(ends(other), line);
            flaws.crossings += edges[..index].iter().filter(crosses).count();
            let others = (0..points.len()).filter(|vertex| !edge.contains(vertex));
            flaws.touches += others.filter(|&vertex| gap(line, points[vertex]) < near).count();
            flaws.stretch += (distance(a, b) / width).powi(2) / edges.len() as f64;
        }
        for (index, &point) in points.iter().enumerate() {
            let is_near = |&&other: &&Point| distance(point, other) < 3.0 * near;
            flaws.touches += points[..index].iter().filter(is_near).count();
        }
        flaws
    }

    fn cost(&self) -> u64 {
        1000 * (8 * self.touches + self.crossings) as u64 + (3000.0 * self.stretch) as u64
    }
}

/// Each cycle of the rotation goes on a ring. Its radius, and its angle in half steps, are improved
/// one cycle at a time.
fn on_rings(rotation: &Rotation, vertices: usize, edges: &[[usize; 2]]) -> Vec<Point> {
    let (order, rings) = (rotation.order(), rotation.cycles.len());
    let draw = |choice: &[(usize, usize)]| {
        let mut points = vec![[0.0; 2]; vertices];
        let outermost = choice.iter().max_by_key(|(radius, _)| radius).map_or(0, |it| it.1);
        for (cycle, &(radius, angle)) in rotation.cycles.iter().zip(choice) {
            for (step, &vertex) in cycle.iter().enumerate() {
                // The outer ring stands on a side.
                let halves = (2 * step + angle + 1) as f64 - outermost as f64;
                points[vertex] = turned([0.0, radius as f64], 180.0 * halves / order as f64);
            }
        }
        points
    };
    let cost = |choice: &[(usize, usize)]| Flaws::of(&draw(choice), edges).cost();
    let improved = |first: usize| {
        let mut choice = Vec::from_iter((0..rings).map(|ring| ((ring + first) % rings + 1, 0)));
        for ring in (0..rings).cycle().take(2 * rings) {
            let options = (1..=rings).flat_map(|radius| (0..2 * order).map(move |it| (radius, it)));
            let mut trial = choice.clone();
            let best = options.min_by_key(|&option| {
                trial[ring] = option;
                cost(&trial)
            });
            choice[ring] = best.unwrap_or(choice[ring]);
        }
        choice
    };
    draw(&(0..rings).map(improved).min_by_key(|choice| cost(choice)).unwrap_or_default())
}

/// Stress majorisation from a random start: each vertex in turn moves to the weighted mean of the
/// places where the others would have it.
fn relaxed(distances: &[Vec<usize>], seed: u64) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut points = Vec::from_iter(distances.iter().map(|_| [random.f64(), random.f64()]));
    for _ in 0..200 {
        for (vertex, row) in distances.iter().enumerate() {
            let (mut sum, mut total) = ([0.0; 2], 0.0);
            for (&other, &distance) in points.iter().zip(row).filter(|(_, it)| **it > 0) {
                let wish = along(other, direction(other, points[vertex]), distance as f64);
                let say = (distance as f64).powi(-2);
                (sum, total) = (along(sum, wish, say), total + say);
            }
            points[vertex] = sum.map(|entry| entry / total);
        }
    }
    // The longest axis is laid level.
    let centre = middle(&points);
    let moment = |i: usize, j: usize| {
        points.iter().map(|p| (p[i] - centre[i]) * (p[j] - centre[j])).sum::<f64>()
    };
    let slope = (2.0 * moment(0, 1)).atan2(moment(0, 0) - moment(1, 1)) / 2.0;
    points.iter().map(|&point| turned(minus(point, centre), -slope.to_degrees())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tree_a_prism_and_a_graph_in_pieces_are_drawn_without_flaws() {
        let tree = vec![[0, 1], [1, 2], [0, 3], [0, 4], [1, 5], [2, 6], [2, 7]];
        let prism = (0..6).flat_map(|i| [[i, (i + 1) % 6], [i + 6, (i + 1) % 6 + 6], [i, i + 6]]);
        let pieces = vec![[0, 1], [1, 2], [3, 4]];
        for (vertices, edges) in [(8, tree), (12, prism.collect()), (6, pieces)] {
            let flaws = Flaws::of(&lay_out(vertices, &edges), &edges);
            assert_eq!((flaws.crossings, flaws.touches), (0, 0), "{edges:?}");
        }
    }
}
