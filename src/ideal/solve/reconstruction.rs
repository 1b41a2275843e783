//! A row of rationals from its residues modulo more and more primes.

use crate::algebra::{Budget, Halt, PrimeField};
use crate::basis::Crt;
use num_bigint::BigInt;

#[derive(Default)]
pub struct Reconstruction {
    fields: Vec<PrimeField>,
    rows: Vec<Vec<u32>>,
    /// The number of primes at the last attempt.
    tried: usize,
}

impl Reconstruction {
    /// Takes one more image, whose first entry is 1. Now and then gives a likely row, as integers
    /// over the first. Only the longest images count: a shorter one comes from bad luck.
    pub fn add(
        &mut self,
        field: PrimeField,
        row: Vec<u32>,
        budget: &Budget,
    ) -> Result<Option<Vec<BigInt>>, Halt> {
        let (length, longest) = (row.len(), self.rows.first().map_or(0, Vec::len));
        if length < longest {
            return Ok(None);
        } else if length > longest {
            *self = Self::default();
        }
        self.fields.push(field);
        self.rows.push(row);
        let count = self.fields.len();
        if count % 2 == 1 || count <= self.tried + self.tried / 12 {
            return Ok(None);
        }
        self.tried = count;
        let from = |first: usize| {
            let residue = |entry: usize, prime: usize| self.rows[first + prime][entry];
            Crt::new(&self.fields[first..]).row(length, residue, budget)
        };
        match from(0)? {
            // A wrong image, however unlikely, must not spoil every later attempt.
            None if count >= 16 => from(count / 4 * 2),
            row => Ok(row),
        }
    }
}

/// A polynomial from the top down, which is how it is reconstructed, or the other way round.
/// Denominators then grow little from one coefficient to the next.
pub fn reversed<T: Clone>(f: &[T]) -> Vec<T> {
    f.iter().rev().cloned().collect()
}
