//! A lattice that holds some short vectors, and is cut down until it holds little else.
//!
//! Floats steer the reduction of Lenstra, Lenstra and Lovász, but rows change only by exact
//! unimodular steps, and only exact arithmetic drops one. So rounding cannot lose a short vector.

use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;

const LOVASZ: f64 = 0.9;

pub struct Lattice {
    /// Independent, and of one length.
    pub rows: Vec<Vec<i64>>,
}

/// The products are summed exactly, since they cancel.
fn inner(a: &[i64], b: &[i64]) -> i128 {
    a.iter().zip(b).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
}

/// `row - times·other`, unless an entry would be too long for [`inner`].
fn minus(row: &[i64], times: i64, other: &[i64]) -> Option<Vec<i64>> {
    let entry = |(x, y): (&i64, &i64)| x.checked_sub(times.checked_mul(*y)?);
    let result: Vec<i64> = row.iter().zip(other).map(entry).collect::<Option<_>>()?;
    result.iter().all(|entry| entry.unsigned_abs() < 1 << 50).then_some(result)
}

impl Lattice {
    /// Reduces the rows, and drops those that no vector of at most this squared length needs.
    pub fn keep_short(&mut self, bound: u64, budget: &Budget) -> Result<(), Halt> {
        let lengths = self.reduce(budget)?;
        if lengths.last().is_some_and(|&last| last > bound as f64) {
            // A vector that uses the last row is no shorter than that row's part orthogonal to
            // the others, whose squared length is a ratio of two minors.
            let minors = self.gram_minors(budget)?;
            while minors[self.rows.len()] > &minors[self.rows.len() - 1] * bound {
                self.rows.pop();
            }
        }
        Ok(())
    }

    /// The leading minors of the Gram matrix, from the empty one on, by Bareiss's elimination.
    fn gram_minors(&self, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
        let mut minors = vec![BigInt::from(1)];
        let mut triangle: Vec<Vec<BigInt>> = Vec::new();
        for (k, row) in self.rows.iter().enumerate() {
            budget.spend(64 * k * k)?;
            let mut entries: Vec<BigInt> = Vec::new();
            for j in 0..=k {
                let above = if j < k { &triangle[j] } else { &entries };
                let mut entry = BigInt::from(inner(row, &self.rows[j]));
                for i in 0..j {
                    entry = (entry * &minors[i + 1] - &entries[i] * &above[i]) / &minors[i];
                }
                entries.push(entry);
            }
            minors.push(entries[k].clone());
            triangle.push(entries);
        }
        Ok(minors)
    }

    /// Gives the squared lengths of the orthogonalised rows, or none if the floats lose their way.
    fn reduce(&mut self, budget: &Budget) -> Result<Vec<f64>, Halt> {
        let (count, width) = (self.rows.len(), self.rows[0].len());
        let mut floats: Vec<Vec<f64>> = vec![Vec::new(); count];
        let mut lengths = vec![0.0; count];
        // shares[k][j] is how much row k has of the orthogonalised row j.
        let mut shares = vec![vec![0.0; count]; count];
        let mut k = 0;
        for _ in 0..1000 * count * count {
            if k == count {
                return Ok(lengths);
            }
            budget.spend((k + 1) * (width + k))?;
            floats[k] = self.rows[k].iter().map(|&entry| entry as f64).collect();
            let mut along = vec![0.0; k + 1];
            for j in 0..=k {
                let known = float_inner(&shares[j][..j], &along);
                along[j] = float_inner(&floats[k], &floats[j]) - known;
                shares[k][j] = along[j] / lengths[j];
            }
            lengths[k] = along[k];
            let mut largest: f64 = 0.0;
            for j in (0..k).rev() {
                if shares[k][j].abs() > 0.51 {
                    let times = shares[k][j].round();
                    let Some(row) = minus(&self.rows[k], times as i64, &self.rows[j]) else {
                        return Ok(Vec::new());
                    };
                    self.rows[k] = row;
                    (0..j).for_each(|i| shares[k][i] -= times * shares[j][i]);
                    largest = largest.max(times.abs());
                }
            }
            if largest > 0.0 {
                // The row is shorter now, so its floats will be more accurate.
                continue;
            }
            if k > 0 && lengths[k] < (LOVASZ - shares[k][k - 1].powi(2)) * lengths[k - 1] {
                self.rows.swap(k - 1, k);
                k -= 1;
            } else {
                k += 1;
            }
        }
        Ok(Vec::new())
    }
}

/// In four sums, which a processor can add at once.
fn float_inner(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (x, y) in a.iter().zip(b) {
        sums = [0, 1, 2, 3].map(|i| sums[i] + x[i] * y[i]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_planted_short_vector_is_kept() {
        let mut rng = fastrand::Rng::with_seed(5);
        for n in 3..7 {
            let mut weights = Vec::from_iter((0..n).map(|_| rng.i64(..) >> 30));
            weights[0] = -weights[1] - weights[2];
            let row = |i: usize| (0..n).map(|j| i64::from(i == j)).chain([weights[i]]).collect();
            let mut lattice = Lattice { rows: (0..n).map(row).collect() };
            lattice.keep_short(3, &Budget::unlimited()).unwrap();
            let [kept] = &lattice.rows[..] else { panic!("{:?}", lattice.rows) };
            assert_eq!((inner(kept, kept), kept[..3].iter().sum::<i64>().abs()), (3, 3));
        }
    }
}
