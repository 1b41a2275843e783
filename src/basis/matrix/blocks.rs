//! Gaussian elimination modulo one prime, 16 rows at a time.
//!
//! The rows' sums for one column lie side by side. A reducer is then read once for all of them, and
//! each of its terms is one vector operation, with nothing to gather or scatter.

use super::sparse::{Echelon, Remainder, SparseMatrix, Terms};
use crate::algebra::{Budget, CompactSort, Field, Halt, PrimeField};
use crate::basis::modular::montgomery::{self, LANES, Moduli, Residues, Sums};
use fastrand::Rng;
use std::ops::Range;

/// Whether blocks are faster than single rows on this matrix. Montgomery's form needs an odd prime.
pub fn suit(field: PrimeField, matrix: &SparseMatrix<u32>) -> bool {
    let rows = matrix.upper.len() + matrix.lower.len();
    field.prime() > 2 && matrix.lower.len() >= 4 && matrix.entries.len() > 8 * rows + 512
}

/// 16 dense rows, which are empty between reductions. As in `montgomery`, a sum holds its value
/// times 2^32, and so does a factor. The matrix's own coefficients are plain.
pub struct RowBlock<'a> {
    field: PrimeField,
    moduli: Moduli,
    /// 2^64 and -2^64 in every lane. A Montgomery product by these puts a value into form.
    into_form: [Residues; 2],
    sums: Vec<Sums>,
    budget: &'a Budget<'a>,
}

impl<'a> RowBlock<'a> {
    pub fn new(field: PrimeField, width: usize, budget: &'a Budget<'a>) -> Self {
        let radix = ((1 << 32) % u64::from(field.prime())) as u32;
        let square = field.mul(&radix, &radix);
        Self {
            field,
            moduli: Moduli::new([field.prime(); LANES]),
            into_form: [[square; LANES], [field.neg(&square); LANES]],
            sums: vec![Sums::EMPTY; width],
            budget,
        }
    }

    /// Puts a row into an empty lane, and returns its first column.
    fn load(&mut self, lane: usize, columns: &[u32], coefficients: &[u32]) -> usize {
        let mut first = self.sums.len();
        for (&column, &coefficient) in columns.iter().zip(coefficients) {
            self.sums[column as usize].0[lane] = u64::from(coefficient) << 32;
            first = first.min(column as usize);
        }
        first
    }

    fn load_lower(&mut self, matrix: &SparseMatrix<u32>, start: usize) -> usize {
        let rows = matrix.lower[start..].iter().take(LANES).enumerate();
        let firsts =
            rows.map(|(lane, row)| self.load(lane, matrix.columns(row), &row.coefficients));
        firsts.min().unwrap_or(0)
    }

    /// Adds `factors` times a row.
    fn add(&mut self, factors: &Residues, columns: &[u32], row: &[u32]) -> Result<(), Halt> {
        montgomery::add_multiples(&mut self.sums, factors, columns, row, self.field.prime());
        self.budget.spend(16 + 4 * row.len())
    }

    /// Cancels `values` by the row that starts at their column.
    fn cancel(&mut self, values: &Residues, columns: &[u32], row: &[u32]) -> Result<(), Halt> {
        let factors = self.moduli.product(values, &self.into_form[1]);
        self.add(&factors, &columns[1..], &row[1..])
    }

    /// Reduces from column `first` up to one that has values and no reducer, and takes those out.
    #[inline(never)]
    fn next_standard(
        &mut self,
        matrix: &SparseMatrix<u32>,
        first: usize,
    ) -> Result<Option<(usize, Residues)>, Halt> {
        for column in first..self.sums.len() {
            let Some(values) = self.moduli.take(&mut self.sums[column]) else { continue };
            let Some(reducer) = matrix.reducer(column) else { return Ok(Some((column, values))) };
            self.cancel(&values, matrix.columns(reducer), &reducer.coefficients)?;
        }
        Ok(None)
    }

    /// Appends each lane's remainder to its entry of `remainders`.
    fn drain(
        &mut self,
        matrix: &SparseMatrix<u32>,
        mut first: usize,
        remainders: &mut [Remainder<u32>],
    ) -> Result<(), Halt> {
        self.budget.spend(2 * (self.sums.len() - first))?;
        while let Some((column, values)) = self.next_standard(matrix, first)? {
            for (remainder, value) in remainders.iter_mut().zip(values) {
                if value != 0 {
                    remainder.columns.push(column as u32);
                    remainder.coefficients.push(value);
                }
            }
            first = column + 1;
        }
        Ok(())
    }

    /// Reduces the block to zero. Where a column has no reducer, the first lane that needs one
    /// becomes it. Returns those columns and lanes.
    fn find_pivots(
        &mut self,
        matrix: &mut SparseMatrix<u32>,
        mut first: usize,
    ) -> Result<Vec<(usize, usize)>, Halt> {
        self.budget.spend(2 * (self.sums.len() - first))?;
        let mut pivots = Vec::new();
        while let Some((column, values)) = self.next_standard(matrix, first)? {
            let lane = values.iter().position(|&value| value != 0).expect("some value is not zero");
            let (columns, row) = self.monic_row(column, lane, values[lane]);
            self.cancel(&values, &columns, &row)?;
            matrix.install(&columns, row);
            pivots.push((column, lane));
            first = column + 1;
        }
        Ok(pivots)
    }

    /// The row in `lane`, whose first term has been taken out of `pivot`, divided by that term.
    #[inline(never)]
    fn monic_row(&self, pivot: usize, lane: usize, lead: u32) -> Terms<u32> {
        let reduce = |sum: u64| self.moduli.reduce_first(sum);
        let inverse = u64::from(self.field.inverse(&lead));
        let factor = u64::from(reduce(inverse * u64::from(self.into_form[0][0])));
        let (mut columns, mut row) = (vec![pivot as u32], vec![1]);
        for (column, sums) in self.sums.iter().enumerate().skip(pivot + 1) {
            let value = reduce(sums.0[lane]);
            if value != 0 {
                columns.push(column as u32);
                row.push(reduce(factor * u64::from(value)));
            }
        }
        (columns, row)
    }

    /// Stops once the rank is `enough`, where the caller knows that the other rows reduce to zero.
    pub fn echelon(
        &mut self,
        matrix: &mut SparseMatrix<u32>,
        enough: usize,
    ) -> Result<Echelon<u32>, Halt> {
        let (mut pivots, mut useful_rows) = (Vec::new(), Vec::new());
        for start in (0..matrix.lower.len()).step_by(LANES) {
            if pivots.len() >= enough {
                break;
            }
            let first = self.load_lower(matrix, start);
            for (column, lane) in self.find_pivots(matrix, first)? {
                pivots.push(column);
                useful_rows.push(start + lane);
            }
        }
        useful_rows.compact_sort();
        Ok(Echelon { rows: self.back_substitute(matrix, pivots)?, useful_rows })
    }

    /// The number of a block's random rows that must vanish before the rank is believed, if
    /// random rows are worth it. A block that misses part of the span has that many with a
    /// probability of about 2^-40 or less.
    pub fn witnesses(&self, matrix: &SparseMatrix<u32>) -> Option<usize> {
        let witnesses = 40 / self.field.prime().ilog2() as usize;
        (witnesses <= LANES / 2 && matrix.lower.len() > 3 * LANES).then_some(witnesses)
    }

    /// Most rows reduce to zero, so this reduces random combinations of them all, which do not
    /// until the rank is reached (Monagan and Pearce).
    pub fn probable_echelon(
        &mut self,
        matrix: &mut SparseMatrix<u32>,
        witnesses: usize,
    ) -> Result<Echelon<u32>, Halt> {
        let mut rng = Rng::with_seed(seed(matrix));
        let (mut pivots, count) = (Vec::new(), matrix.lower.len());
        // Neighbouring rows share their reducers, so runs of them find most pivots cheaply. A run
        // is as long as should fill a block with pivots.
        let (mut start, mut length) = (0, 3 * LANES);
        while start + length < count {
            let found = self.random_pivots(matrix, start..start + length, &mut rng, &mut pivots)?;
            start += length;
            length = length * (LANES + 2) / (found + 1);
        }
        while self.random_pivots(matrix, 0..count, &mut rng, &mut pivots)? + witnesses > LANES {}
        Ok(Echelon { rows: self.back_substitute(matrix, pivots)?, useful_rows: Vec::new() })
    }

    /// Adds to `pivots` those of 16 random combinations of these lower rows, and counts them.
    fn random_pivots(
        &mut self,
        matrix: &mut SparseMatrix<u32>,
        rows: Range<usize>,
        rng: &mut Rng,
        pivots: &mut Vec<usize>,
    ) -> Result<usize, Halt> {
        for row in &matrix.lower[rows] {
            let factors = std::array::from_fn(|_| rng.u32(..self.field.prime()));
            self.add(&factors, matrix.columns(row), &row.coefficients)?;
        }
        let found = self.find_pivots(matrix, 0)?;
        pivots.extend(found.iter().map(|&(column, _)| column));
        Ok(found.len())
    }

    /// Takes out the rows that start at `pivots`, with their tails reduced. The last go first, so
    /// that the others are reduced by short rows.
    fn back_substitute(
        &mut self,
        matrix: &mut SparseMatrix<u32>,
        mut pivots: Vec<usize>,
    ) -> Result<Vec<Terms<u32>>, Halt> {
        pivots.compact_sort();
        for block in pivots.rchunks(LANES) {
            let mut rows = Vec::new();
            for (lane, &pivot) in block.iter().enumerate() {
                let row = &matrix.upper[matrix.reducers[pivot] as usize];
                self.load(lane, &matrix.columns(row)[1..], &row.coefficients[1..]);
                rows.push(Remainder {
                    scale: None,
                    columns: vec![pivot as u32],
                    coefficients: vec![1],
                });
            }
            self.drain(matrix, block[0], &mut rows)?;
            for mut row in rows {
                row.coefficients.shrink_to_fit();
                matrix.install(&row.columns, row.coefficients);
            }
        }
        Ok(pivots.into_iter().map(|pivot| matrix.uninstall(pivot)).collect())
    }
}

/// The same matrix always gets the same random numbers, and no fixed ones suit an input badly.
fn seed(matrix: &SparseMatrix<u32>) -> u64 {
    let ends = matrix.lower.iter().filter_map(|row| row.coefficients.last());
    ends.fold(matrix.entries.len() as u64, |seed, &c| seed.wrapping_mul(31).wrapping_add(c.into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::matrix::sparse::{NO_REDUCER, SparseRow};
    use crate::basis::matrix::sweep::Sweep;

    /// 40 upper rows, and lower ones that are sums of two out of `rank` rows.
    fn random_matrix(seed: u64, field: PrimeField, rank: usize) -> SparseMatrix<'static, u32> {
        const WIDTH: usize = 100;
        let mut rng = Rng::with_seed(seed);
        let mut dense = || {
            let entry = |_| [0, 0, field.prime() - 1, rng.u32(..field.prime())][rng.usize(..4)];
            Vec::from_iter((0..WIDTH).map(entry))
        };
        let sparse = |row: Vec<u32>| -> (Vec<u32>, Vec<u32>) {
            (0..).zip(row).filter(|&(_, c)| c != 0).unzip()
        };
        let (entries, upper, lower) = Default::default();
        let mut matrix = SparseMatrix { entries, upper, lower, reducers: vec![NO_REDUCER; WIDTH] };
        for column in 0..40 {
            let mut row = dense();
            row[..column].fill(0);
            row[column] = 1;
            let (columns, row) = sparse(row);
            matrix.install(&columns, row);
        }
        let spanning = Vec::from_iter((0..rank).map(|_| dense()));
        for _ in 0..90 {
            let [a, b] = [0; 2].map(|_| &spanning[rng.usize(..rank)]);
            let (columns, row) = sparse(a.iter().zip(b).map(|(a, b)| field.add(a, b)).collect());
            let start = matrix.entries.len();
            matrix.entries.extend(columns);
            let entries = start..matrix.entries.len();
            matrix.lower.push(SparseRow { entries, coefficients: row.into() });
        }
        matrix
    }

    #[test]
    fn blocks_and_random_rows_give_the_echelon_form_of_single_rows() {
        let budget = Budget::unlimited();
        for prime in [3, 31, 32003, 1073741827, 2147483647] {
            for (seed, rank) in (0..).zip([1, 14, 15, 16, 17, 32, 47, 80]) {
                let field = PrimeField::new(prime).unwrap();
                let matrix = || random_matrix(seed, field, rank);
                let plain = |mut matrix| {
                    Sweep::new(&field, &budget).echelon(&mut matrix, usize::MAX).unwrap().rows
                };
                let (expected, mut block) = (plain(matrix()), RowBlock::new(field, 100, &budget));
                let found = block.echelon(&mut matrix(), usize::MAX).unwrap();
                assert_eq!(found.rows, expected);

                let mut useful = matrix();
                useful.lower = found.useful_rows.iter().map(|&i| useful.lower[i].clone()).collect();
                assert_eq!((useful.lower.len(), &plain(useful)), (expected.len(), &expected));

                let witnesses = block.witnesses(&matrix());
                assert_eq!(witnesses.is_some(), prime > 31);
                if let Some(witnesses) = witnesses {
                    let found = block.probable_echelon(&mut matrix(), witnesses).unwrap();
                    assert_eq!(found.rows, expected);
                }
            }
        }
    }
}
