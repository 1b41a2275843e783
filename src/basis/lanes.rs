//! Arithmetic modulo many primes at once.
//!
//! The same code that walks over one field walks over the product of these fields, so the work on
//! monomials is shared and the rest is vector arithmetic. A coefficient is zero only if it is zero
//! in every lane: a term that one prime hides is kept by the others.

use super::Scalars;
use super::scalars::subtract_below;
use crate::algebra::{Field, Halt, PrimeField};
use num_bigint::BigInt;
use std::array::from_fn;
use std::rc::Rc;

pub const LANES: usize = 16;

/// Residues in Montgomery form: a is stored as a·2^32, which makes a remainder two products.
pub type Residues = [u32; LANES];

#[derive(Clone)]
pub struct Lanes(Rc<Moduli>);

struct Moduli {
    fields: [PrimeField; LANES],
    primes: [u32; LANES],
    squares: [u64; LANES],
    /// -1/p modulo 2^32.
    negated_inverses: [u32; LANES],
    one: Residues,
}

impl Lanes {
    /// The primes are odd.
    pub fn new(fields: [PrimeField; LANES]) -> Self {
        let primes = fields.map(|field| field.prime());
        let newton =
            |p: u32| (0..5).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x))));
        Self(Rc::new(Moduli {
            fields,
            primes,
            squares: primes.map(|p| u64::from(p).pow(2)),
            negated_inverses: primes.map(|p| newton(p).wrapping_neg()),
            one: primes.map(|p| ((1u64 << 32) % u64::from(p)) as u32),
        }))
    }

    pub fn fields(&self) -> &[PrimeField; LANES] {
        &self.0.fields
    }

    pub fn image(&self, a: &BigInt) -> Residues {
        self.encode(self.0.fields.map(|field| field.residue(a)))
    }

    fn encode(&self, plain: [u32; LANES]) -> Residues {
        from_fn(|i| self.0.fields[i].mul(&plain[i], &self.0.one[i]))
    }

    pub fn decode(&self, a: &Residues) -> [u32; LANES] {
        self.reduce(&a.map(u64::from))
    }

    /// Montgomery's reduction of sums below p².
    #[inline]
    fn reduce(&self, sum: &[u64; LANES]) -> Residues {
        let Moduli { primes, negated_inverses, .. } = &*self.0;
        let mut reduced = [0; LANES];
        for i in 0..LANES {
            let multiple = (sum[i] as u32).wrapping_mul(negated_inverses[i]);
            let below_twice = ((sum[i] + u64::from(multiple) * u64::from(primes[i])) >> 32) as u32;
            reduced[i] = below_twice.min(below_twice.wrapping_sub(primes[i]));
        }
        reduced
    }
}

#[inline(always)]
fn widening_product(a: &Residues, b: &Residues) -> [u64; LANES] {
    let mut product = [0; LANES];
    for i in 0..LANES {
        product[i] = u64::from(a[i]) * u64::from(b[i]);
    }
    product
}

impl Scalars for Lanes {
    type Scalar = Residues;
    type Sum = [u64; LANES];

    fn one(&self) -> Residues {
        self.0.one
    }
    fn negative(&self, a: &Residues) -> Residues {
        from_fn(|i| if a[i] == 0 { 0 } else { self.0.primes[i] - a[i] })
    }
    fn product(&self, a: &Residues, b: &Residues) -> Residues {
        self.reduce(&widening_product(a, b))
    }
    fn cost(&self, _: &Residues, _: &Residues) -> usize {
        4
    }
    fn empty_sum(&self) -> Self::Sum {
        [0; LANES]
    }
    #[inline]
    fn to_sum(&self, a: &Residues) -> Self::Sum {
        widening_product(a, &self.0.one)
    }
    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<Residues> {
        if sum.iter().fold(0, |any, lane| any | lane) == 0 {
            return None;
        }
        let value = self.reduce(sum);
        *sum = [0; LANES];
        (value.iter().fold(0, |any, lane| any | lane) != 0).then_some(value)
    }

    fn subtract(
        &self,
        sums: &mut [Self::Sum],
        factor: &Residues,
        columns: &[u32],
        row: &[Residues],
    ) {
        let (factor, squares) = (*factor, self.0.squares);
        for (&column, entry) in columns.iter().zip(row) {
            let (sum, product) = (&mut sums[column as usize], widening_product(&factor, entry));
            for i in 0..LANES {
                sum[i] = subtract_below(sum[i], product[i], squares[i]);
            }
        }
    }

    fn normalise(&self, row: &mut [Residues]) -> Result<(), Halt> {
        if row[0] == self.0.one {
            return Ok(());
        }
        if row[0].contains(&0) {
            return Err(Halt::UnluckyPrime);
        }
        if let [only] = row {
            *only = self.0.one;
            return Ok(());
        }
        let lead = self.decode(&row[0]);
        let inverse = self.encode(from_fn(|i| self.0.fields[i].inverse(&lead[i])));
        row.iter_mut().for_each(|entry| *entry = self.product(entry, &inverse));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::Primes;

    #[test]
    fn lanes_agree_with_the_integers() {
        let mut rng = fastrand::Rng::with_seed(3);
        for lanes in [Primes::large().batch(|_| true), Primes::ascending().batch(|_| true)] {
            let mut random = || BigInt::from(rng.i128(..));
            let (start, mut sums) = (random(), [lanes.empty_sum()]);
            sums[0] = lanes.to_sum(&lanes.image(&start));
            let expected = (0..200).fold(start, |expected, _| {
                let (a, b) = (random(), random());
                lanes.subtract(&mut sums, &lanes.image(&a), &[0], &[lanes.image(&b)]);
                expected - a * b
            });
            let found = lanes.decode(&lanes.take(&mut sums[0]).unwrap());
            assert_eq!(found, lanes.fields().map(|field| field.residue(&expected)));
        }
    }

    #[test]
    fn a_pivot_that_vanishes_in_one_lane_spoils_the_batch() {
        let lanes = Primes::large().batch(|_| true);
        let mut row = [lanes.image(&lanes.fields()[5].prime().into()), lanes.one()];
        assert_eq!(lanes.normalise(&mut row), Err(Halt::UnluckyPrime));
    }
}
