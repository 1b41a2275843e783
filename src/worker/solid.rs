//! Builds the Newton or state polytope that the page draws.

use crate::algebra::{Budget, CompactSort, Halt, Shape};
use crate::fan::{Fan, Outline, OutlineKind, hull};
use crate::figure::{Region, Solid, Vertex, dot};
use std::collections::BTreeSet;

impl Solid {
    /// Completes a fan that has no symmetry, once its polytope is seen to be one that can be drawn.
    pub fn of(mut fan: Fan, budget: &Budget) -> Result<Self, Halt> {
        let outline = Outline::of(&fan.members[0].basis, budget)?;
        if !(2..=3).contains(&outline.dimension) {
            let (name, dimension) = (outline.kind.name(), outline.dimension);
            return Err(Halt::Refused(format!(
                "the {name} has dimension {dimension}, and only dimensions 2 and 3 are drawn"
            )));
        }
        while fan.grow(budget)? {}
        let mut points = outline.points(&fan, budget)?;
        if outline.kind == OutlineKind::Polyhedron {
            cut_off(&mut points);
        }
        let mut facets = hull(&points, budget)?;
        let mut on = vec![BTreeSet::new(); points.len()];
        for (index, facet) in facets.iter().enumerate() {
            facet.iter().for_each(|&point| _ = on[point].insert(index));
        }
        // Up to dimension 3, a point is a vertex when it is on as many facets as that.
        let kept = Vec::from_iter((0..points.len()).filter(|&p| on[p].len() >= outline.dimension));
        for facet in &mut facets {
            facet.retain(|point| kept.binary_search(point).is_ok());
            for next in 1..facet.len() {
                let last = &on[facet[next - 1]];
                let joined = |&point: &usize| on[point].intersection(last).count() > 1;
                let found = facet[next..].iter().position(joined).unwrap_or(0);
                facet.swap(next, next + found);
            }
            facet.iter_mut().for_each(|point| *point = kept.partition_point(|k| k < point));
        }
        let floats =
            |p: &Vec<i64>| Vec::from_iter(p.iter().zip(&points[0]).map(|(a, b)| (a - b) as f64));
        let offsets = Vec::from_iter(points.iter().map(floats));
        let axes = axes(&offsets, outline.dimension);
        let vertex = |&point: &usize| Vertex {
            at: [0, 1, 2].map(|i| axes.get(i).map_or(0.0, |axis| dot(axis, &offsets[point]))),
            cone: fan.members.get(point).map(|member| Region::unplaced(&member.basis).id),
            monomials: match outline.kind {
                OutlineKind::Newton => vec![points[point].iter().map(|&e| e as u32).collect()],
                _ => fan.members.get(point).map(|member| member.basis.leads()).unwrap_or_default(),
            },
        };
        let mut vertices = Vec::from_iter(kept.iter().map(vertex));
        if outline.kind == OutlineKind::State {
            make_round(&mut vertices, outline.dimension);
        }
        Ok(Self { kind: outline.kind, dimension: outline.dimension, vertices, facets })
    }
}

/// A state polytope is often a needle. This affine map gives it the same spread in every direction.
fn make_round(vertices: &mut [Vertex], dimension: usize) {
    let mut columns = vec![unit(vec![1.0; vertices.len()])];
    for axis in 0..dimension {
        let column = unit(rest(&Vec::from_iter(vertices.iter().map(|v| v.at[axis])), &columns));
        vertices.iter_mut().zip(&column).for_each(|(vertex, &entry)| vertex.at[axis] = entry);
        columns.push(column);
    }
}

/// The part of a vector that is orthogonal to some orthonormal ones.
fn rest(vector: &[f64], axes: &[Vec<f64>]) -> Vec<f64> {
    axes.iter().fold(vector.to_vec(), |rest, axis| {
        let along = dot(&rest, axis);
        rest.iter().zip(axis).map(|(r, a)| r - along * a).collect()
    })
}

fn unit(vector: Vec<f64>) -> Vec<f64> {
    let length = dot(&vector, &vector).sqrt();
    vector.into_iter().map(|entry| entry / length).collect()
}

/// Bounds a polyhedron a little way down its endless edges, by adding the vertices' shadows.
fn cut_off(points: &mut Vec<Vec<i64>>) {
    let margin = points.iter().flatten().max().map_or(0, |most| most / 4) + 1;
    points.iter_mut().flatten().for_each(|entry| *entry += margin);
    let shadows = points.iter().flat_map(|point| {
        let shadow =
            move |kept: usize| (0..).zip(point).map(|(i, e)| e * (kept >> i & 1) as i64).collect();
        (0..(1 << point.len()) - 1).map(shadow)
    });
    let mut shadows: Vec<Vec<i64>> = shadows.collect();
    shadows.compact_sort();
    shadows.dedup();
    points.extend(shadows);
}

/// An orthonormal basis of the vectors' span, as near to the first variables' axes as it can be.
fn axes(vectors: &[Vec<f64>], dimension: usize) -> Vec<Vec<f64>> {
    let mut span = Vec::new();
    for _ in 0..dimension {
        let rests = vectors.iter().map(|vector| rest(vector, &span));
        span.extend(rests.max_by(|a, b| dot(a, a).total_cmp(&dot(b, b))).map(unit));
    }
    let (n, mut axes) = (vectors[0].len(), Vec::new());
    for i in 0..n {
        let shadow: Vec<f64> =
            (0..n).map(|j| span.iter().map(|axis| axis[i] * axis[j]).sum()).collect();
        let rest = rest(&shadow, &axes);
        axes.extend((dot(&rest, &rest) > 1e-9).then(|| unit(rest)));
    }
    axes
}
