//! Linear spaces over Q, in integers.

use super::int::Int;
use super::vector::{Vector, cancel, dot, is_zero, negative, primitive};

/// The rows of a reduced echelon form, each primitive and with a positive pivot.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Subspace {
    rows: Vec<Vector>,
    pivots: Vec<usize>,
}

impl Subspace {
    pub fn spanned_by<'a>(vectors: impl IntoIterator<Item = &'a Vector>) -> Self {
        let mut space = Self::default();
        for vector in vectors {
            space.insert(vector);
        }
        space
    }

    pub fn basis(&self) -> &[Vector] {
        &self.rows
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    /// The primitive vector that is zero at the pivots, and has the same direction modulo the space.
    pub fn reduce(&self, vector: &[Int]) -> Vector {
        let mut rest = primitive(vector.to_vec());
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            if !rest[pivot].is_zero() {
                rest = cancel(&row[pivot], &rest, &rest[pivot], row);
            }
        }
        rest
    }

    /// Tells whether the space has grown.
    pub fn insert(&mut self, vector: &[Int]) -> bool {
        let rest = self.reduce(vector);
        let Some(pivot) = rest.iter().position(|entry| !entry.is_zero()) else { return false };
        let new = if rest[pivot].sign().is_lt() { negative(&rest) } else { rest };
        for row in self.rows.iter_mut().filter(|row| !row[pivot].is_zero()) {
            *row = cancel(&new[pivot], row, &row[pivot], &new);
        }
        let place = self.pivots.partition_point(|&other| other < pivot);
        self.rows.insert(place, new);
        self.pivots.insert(place, pivot);
        true
    }

    /// A basis of the orthogonal complement, among vectors of this length. Each is positive in one
    /// column without a pivot, and zero in the other such columns.
    pub fn complement(&self, length: usize) -> Vec<Vector> {
        let rows = || self.rows.iter().zip(&self.pivots);
        let scale = rows().fold(Int::ONE, |lcm, (row, &i)| &lcm * &(&row[i] / &lcm.gcd(&row[i])));
        let solution = |free: usize| {
            let mut vector = vec![Int::ZERO; length];
            rows().for_each(|(row, &i)| vector[i] = &-&row[free] * &(&scale / &row[i]));
            vector[free] = scale.clone();
            primitive(vector)
        };
        (0..length).filter(|column| !self.pivots.contains(column)).map(solution).collect()
    }
}

/// The orthogonal projection along a space. It commutes with every permutation that fixes the space.
#[derive(Clone, Default)]
pub struct Projection {
    /// An orthogonal basis of the space, with the squares of the lengths.
    axes: Vec<(Vector, Int)>,
}

impl Projection {
    pub fn along(vectors: &[Vector]) -> Self {
        let mut projection = Self::default();
        for vector in vectors {
            let axis = projection.direction(vector);
            if !is_zero(&axis) {
                let square = dot(&axis, &axis);
                projection.axes.push((axis, square));
            }
        }
        projection
    }

    /// The primitive vector in the direction of the image.
    pub fn direction(&self, vector: &[Int]) -> Vector {
        let mut rest = primitive(vector.to_vec());
        for (axis, square) in &self.axes {
            let share = dot(&rest, axis);
            if !share.is_zero() {
                rest = cancel(square, &rest, &share, axis);
            }
        }
        rest
    }
}
