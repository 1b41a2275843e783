//! Gaussian elimination a row at a time, over any scalars.

use super::sparse::{Echelon, NO_REDUCER, Remainder, SparseMatrix};
use crate::algebra::{Budget, CompactSort, Halt};
use crate::basis::Scalars;

/// A dense row, which is empty between reductions.
pub struct Sweep<'a, S: Scalars> {
    scalars: &'a S,
    budget: &'a Budget<'a>,
    sums: Vec<S::Sum>,
}

impl<'a, S: Scalars> Sweep<'a, S> {
    pub fn new(scalars: &'a S, budget: &'a Budget<'a>) -> Self {
        Self { scalars, budget, sums: Vec::new() }
    }

    pub fn remainder(
        &mut self,
        matrix: &SparseMatrix<S::Scalar>,
        row: usize,
    ) -> Result<Remainder<S::Scalar>, Halt> {
        let row = &matrix.lower[row];
        self.reduce(matrix, matrix.columns(row), &row.coefficients)
    }

    /// Cancels every term that has a reducer, from left to right, and takes out the others.
    #[inline(never)]
    fn reduce(
        &mut self,
        matrix: &SparseMatrix<S::Scalar>,
        columns: &[u32],
        coefficients: &[S::Scalar],
    ) -> Result<Remainder<S::Scalar>, Halt> {
        let (scalars, width) = (self.scalars, matrix.width());
        self.sums.resize(width, scalars.empty_sum());
        let mut first = width;
        for (&column, coefficient) in columns.iter().zip(coefficients) {
            self.sums[column as usize] = scalars.to_sum(coefficient);
            first = first.min(column as usize);
        }
        let mut remainder = Remainder::default();
        self.budget.spend(width - first)?;
        for column in first..width {
            let Some(value) = scalars.take(&mut self.sums[column]) else { continue };
            let Some(reducer) = matrix.reducer(column) else {
                if remainder.columns.is_empty() {
                    remainder.columns.reserve(width - column);
                    remainder.coefficients.reserve(width - column);
                }
                remainder.columns.push(column as u32);
                remainder.coefficients.push(value);
                continue;
            };
            let (lead, tail) = (&reducer.coefficients[0], &reducer.coefficients[1..]);
            if tail.is_empty() {
                continue;
            }
            let (factor, stretch) = scalars.cancel(value, lead, &mut self.sums[column..]);
            if let Some(stretch) = stretch {
                self.budget.spend(width - column)?;
                remainder.coefficients.iter_mut().for_each(|c| *c = scalars.product(c, &stretch));
                remainder.scale = Some(match &remainder.scale {
                    Some(scale) => scalars.product(scale, &stretch),
                    None => stretch,
                });
            }
            self.budget.spend(tail.len().saturating_mul(scalars.cost(&factor, &tail[0])))?;
            scalars.subtract(&mut self.sums, &factor, &matrix.columns(reducer)[1..], tail);
            scalars.pay(self.budget)?;
        }
        Ok(remainder)
    }

    /// Stops at rank `enough`, where the caller knows that the other rows reduce to zero.
    pub fn echelon(
        &mut self,
        matrix: &mut SparseMatrix<S::Scalar>,
        enough: usize,
    ) -> Result<Echelon<S::Scalar>, Halt> {
        let (mut pivots, mut useful_rows) = (Vec::new(), Vec::new());
        for row in 0..matrix.lower.len() {
            if pivots.len() == enough {
                break;
            }
            let remainder = self.remainder(matrix, row)?;
            if let Some(&pivot) = remainder.columns.first() {
                self.install(matrix, remainder)?;
                pivots.push(pivot as usize);
                useful_rows.push(row);
            }
        }
        pivots.compact_sort();
        for &pivot in pivots.iter().rev() {
            let tail = &matrix.columns(&matrix.upper[matrix.reducers[pivot] as usize])[1..];
            if tail.iter().any(|&column| matrix.reducers[column as usize] != NO_REDUCER) {
                let (columns, coefficients) = matrix.uninstall(pivot);
                let remainder = self.reduce(matrix, &columns, &coefficients)?;
                self.install(matrix, remainder)?;
            }
        }
        let rows = pivots.into_iter().map(|pivot| matrix.uninstall(pivot)).collect();
        Ok(Echelon { rows, useful_rows })
    }

    fn install(
        &self,
        matrix: &mut SparseMatrix<S::Scalar>,
        mut row: Remainder<S::Scalar>,
    ) -> Result<(), Halt> {
        self.scalars.normalise(&mut row.coefficients)?;
        self.scalars.pay(self.budget)?;
        row.coefficients.shrink_to_fit();
        matrix.install(&row.columns, row.coefficients);
        Ok(())
    }
}
