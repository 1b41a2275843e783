//! A matrix once its monomials are forgotten.
//!
//! ```text
//!             reducible   standard
//!            ┌──────────┬──────────┐
//!            │ 1 * * *  │ *   * *  │
//!     upper  │   1   *  │   * *    │   each starts at a column of its own
//!            │     1 *  │ * *   *  │
//!            │       1  │   *   *  │
//!            ├──────────┼──────────┤
//!     lower  │ * *   *  │ * *   *  │   to be reduced
//!            └──────────┴──────────┘
//! ```
//!
//! An echelon form makes the lower rows' remainders into further upper rows.

use crate::algebra::reserve_sparingly;
use std::borrow::Cow;
use std::ops::Range;

pub const NO_REDUCER: u32 = u32::MAX;

/// Coefficients, and where their columns stand in `SparseMatrix::entries`.
#[derive(Clone)]
pub struct SparseRow<'a, C: Clone> {
    pub entries: Range<usize>,
    pub coefficients: Cow<'a, [C]>,
}

pub struct SparseMatrix<'a, C: Clone> {
    pub entries: Vec<u32>,
    /// Normalised, and each with its least column first.
    pub upper: Vec<SparseRow<'a, C>>,
    pub lower: Vec<SparseRow<'a, C>>,
    /// For each column, the position in `upper` of the row that starts there.
    pub reducers: Vec<u32>,
}

/// The columns and the coefficients of a row that stands alone.
pub type Terms<C> = (Vec<u32>, Vec<C>);

/// `scale` times a row is congruent to these terms, which are in column order.
pub struct Remainder<C> {
    pub scale: Option<C>,
    pub columns: Vec<u32>,
    pub coefficients: Vec<C>,
}

/// The reduced echelon form of the lower rows' remainders.
#[derive(Debug, PartialEq)]
pub struct Echelon<C> {
    /// Normalised, and by ascending first column.
    pub rows: Vec<Terms<C>>,
    /// Lower rows that suffice to give it, ascending. Random combinations of rows name none.
    pub useful_rows: Vec<usize>,
}

impl<C> Default for Remainder<C> {
    fn default() -> Self {
        Self { scale: None, columns: Vec::new(), coefficients: Vec::new() }
    }
}

impl<'a, C: Clone> SparseMatrix<'a, C> {
    pub fn width(&self) -> usize {
        self.reducers.len()
    }

    #[inline]
    pub fn columns(&self, row: &SparseRow<C>) -> &[u32] {
        &self.entries[row.entries.clone()]
    }

    #[inline]
    pub fn reducer(&self, column: usize) -> Option<&SparseRow<'a, C>> {
        self.upper.get(self.reducers[column] as usize)
    }

    /// Makes a normalised row the reducer of its first column.
    pub fn install(&mut self, columns: &[u32], coefficients: Vec<C>) {
        self.reducers[columns[0] as usize] = self.upper.len() as u32;
        let start = self.entries.len();
        reserve_sparingly(&mut self.entries, columns.len());
        self.entries.extend_from_slice(columns);
        let entries = start..self.entries.len();
        self.upper.push(SparseRow { entries, coefficients: coefficients.into() });
    }

    /// Takes out the row that starts at `column`.
    pub fn uninstall(&mut self, column: usize) -> Terms<C> {
        let position = std::mem::replace(&mut self.reducers[column], NO_REDUCER);
        let row = &mut self.upper[position as usize];
        let coefficients = std::mem::take(&mut row.coefficients).into_owned();
        (self.entries[row.entries.clone()].to_vec(), coefficients)
    }
}
