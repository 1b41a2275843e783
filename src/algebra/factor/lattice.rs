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

/// What floats know of a row.
#[derive(Default)]
struct FloatRow {
    entries: Vec<f64>,
    /// How much it has of each orthogonalised row before it, as far as that is up to date.
    shares: Vec<f64>,
    /// The factor by which row operations may have grown the shares' rounding errors.
    drift: f64,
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
                let above = triangle.get(j).unwrap_or(&entries);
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
        let mut floats = Vec::from_iter((0..count).map(|_| FloatRow::default()));
        let (mut lengths, mut k) = (vec![0.0; count], 0);
        let mut along = Vec::new();
        for _ in 0..1000 * count * count {
            let Some((row, earlier)) = floats.get_mut(..=k).and_then(<[_]>::split_last_mut) else {
                return Ok(lengths);
            };
            budget.spend((k + 2 - row.shares.len()) * (width + k) / 4)?;
            row.entries.clear();
            row.entries.extend(self.rows[k].iter().map(|&entry| entry as f64));
            along.clear();
            along.extend(row.shares.iter().zip(&lengths).map(|(share, length)| share * length));
            for j in row.shares.len()..k {
                let other = &earlier[j];
                along.push(
                    float_inner(&row.entries, &other.entries) - float_inner(&other.shares, &along),
                );
                row.shares.push(along[j] / lengths[j]);
            }
            lengths[k] = float_inner(&row.entries, &row.entries) - float_inner(&row.shares, &along);
            let mut is_reduced = true;
            for j in (0..k).rev() {
                if row.shares[j].abs() > 0.51 {
                    let times = row.shares[j].round();
                    if !self.subtract(k, times, j) {
                        return Ok(Vec::new());
                    }
                    row.shares[j] -= times;
                    row.shares
                        .iter_mut()
                        .zip(&earlier[j].shares)
                        .for_each(|(a, b)| *a -= times * b);
                    row.drift += times.abs() * (1.0 + earlier[j].drift);
                    is_reduced = false;
                }
            }
            if row.drift > 1e4 {
                (row.shares, row.drift) = (Vec::new(), 0.0);
            }
            if !is_reduced {
                // The row is shorter now, so its length will come out more accurately.
                continue;
            }
            if k > 0 && lengths[k] < (LOVASZ - row.shares[k - 1].powi(2)) * lengths[k - 1] {
                self.rows.swap(k - 1, k);
                floats.swap(k - 1, k);
                k -= 1;
                floats[k..].iter_mut().for_each(|row| row.shares.truncate(k));
            } else {
                k += 1;
            }
        }
        Ok(Vec::new())
    }

    /// Takes `times` row j from the later row k, unless an entry might get too long for [`inner`].
    fn subtract(&mut self, k: usize, times: f64, j: usize) -> bool {
        let (earlier, later) = self.rows.split_at_mut(k);
        let bound = |row: &[i64]| row.iter().fold(0, |bits, entry| bits | entry.abs()) as f64;
        let fits = bound(&later[0]) + times.abs() * bound(&earlier[j]) < 1e15;
        if fits {
            later[0].iter_mut().zip(&earlier[j]).for_each(|(x, y)| *x -= times as i64 * y);
        }
        fits
    }
}

/// In four sums, which a processor can add at once.
fn float_inner(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (x, y) in a.iter().zip(b) {
        let [p, q, r, s] = sums;
        sums = [p + x[0] * y[0], q + x[1] * y[1], r + x[2] * y[2], s + x[3] * y[3]];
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
