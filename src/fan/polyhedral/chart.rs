//! Coordinates on the lattice Zⁿ modulo a linear space.

use super::int::Int;
use super::vector::{Vector, add_multiple, dot, primitive, unit};

#[derive(Clone)]
pub struct LatticeChart {
    /// Vectors of Zⁿ whose classes are a basis of the quotient.
    pub axes: Vec<Vector>,
    /// The dual basis: linear forms that vanish on the space.
    forms: Vec<Vector>,
}

impl LatticeChart {
    pub fn whole(length: usize) -> Self {
        let units = Vec::from_iter((0..length).map(|i| unit(length, i)));
        Self { axes: units.clone(), forms: units }
    }

    pub fn coordinates(&self, vector: &[Int]) -> Vector {
        self.forms.iter().map(|form| dot(form, vector)).collect()
    }

    /// The chart modulo these vectors too. Euclid's algorithm makes each a multiple of one axis,
    /// which is dropped. If a coordinate is ±1 from the start, the other axes stay as they are.
    pub fn modulo<'a>(&self, vectors: impl IntoIterator<Item = &'a Vector>) -> Self {
        let mut chart = self.clone();
        for vector in vectors {
            let mut rest = primitive(chart.coordinates(vector));
            while let Some(pivot) = shortest_entry(&rest) {
                let is_last = rest[pivot].abs() == Int::ONE;
                let (form, mut axis) = (chart.forms[pivot].clone(), chart.axes[pivot].clone());
                for other in (0..rest.len()).filter(|&other| other != pivot) {
                    let times = &rest[other] / &rest[pivot];
                    rest[other] = &rest[other] - &(&times * &rest[pivot]);
                    add_multiple(&mut chart.forms[other], &-&times, &form);
                    if !is_last {
                        add_multiple(&mut axis, &times, &chart.axes[other]);
                    }
                }
                if is_last {
                    chart.axes.remove(pivot);
                    chart.forms.remove(pivot);
                    break;
                }
                chart.axes[pivot] = axis;
            }
        }
        chart
    }
}

/// The position of the last non-zero entry of least size.
fn shortest_entry(vector: &[Int]) -> Option<usize> {
    (0..vector.len()).rev().filter(|&i| !vector[i].is_zero()).min_by_key(|&i| vector[i].abs())
}

/// The absolute value of a square matrix's determinant, by Bareiss's elimination.
pub fn volume(mut rows: Vec<Vector>) -> Int {
    let mut previous = Int::ONE;
    for column in 0..rows.len() {
        let Some(at) = rows.iter().position(|row| !row[column].is_zero()) else { return Int::ZERO };
        let pivot = rows.swap_remove(at);
        for row in &mut rows {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column) {
                *entry = &(&(&*entry * &pivot[column]) - &(&factor * above)) / &previous;
            }
        }
        previous = pivot[column].clone();
    }
    previous.abs()
}
