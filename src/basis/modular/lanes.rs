//! Arithmetic modulo many primes at once.
//!
//! The same code that walks over one field walks over the product of these fields, so the work on
//! monomials is shared and the rest is vector arithmetic. A coefficient is zero only if it is zero
//! in every lane: a term that one prime hides is kept by the others.

use super::montgomery::{LANES, Residues, Sums, add_product, reduce};
use crate::algebra::{Field, Halt, PrimeField};
use crate::basis::Scalars;
use num_bigint::BigInt;
use std::array::from_fn;
use std::cell::Cell;
use std::rc::Rc;

#[derive(Clone)]
pub struct Lanes(Rc<Moduli>);

struct Moduli {
    fields: [PrimeField; LANES],
    primes: [u32; LANES],
    /// -1/p modulo 2^32.
    negated_inverses: [u32; LANES],
    one: Residues,
    minus_one: Residues,
    spoiled: Cell<bool>,
}

impl Lanes {
    /// The primes are odd.
    pub fn new(fields: [PrimeField; LANES]) -> Self {
        let primes = fields.map(|field| field.prime());
        let newton =
            |p: u32| (0..5).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x))));
        let one = |p: u32| ((1u64 << 32) % u64::from(p)) as u32;
        Self(Rc::new(Moduli {
            fields,
            primes,
            negated_inverses: primes.map(|p| newton(p).wrapping_neg()),
            one: primes.map(one),
            minus_one: primes.map(|p| p - one(p)),
            spoiled: Cell::new(false),
        }))
    }

    pub fn fields(&self) -> &[PrimeField; LANES] {
        &self.0.fields
    }

    /// Notes that one of these primes is unlucky. The error ends the work on them, and
    /// [`Self::unless_spoiled`] catches it.
    pub fn spoil(&self) -> Halt {
        self.0.spoiled.set(true);
        Halt::Refused("these primes do not suit the problem".into())
    }

    /// The result of work on these primes, or `None` if one of them was unlucky.
    pub fn unless_spoiled<T>(&self, result: Result<T, Halt>) -> Result<Option<T>, Halt> {
        if self.0.spoiled.get() { Ok(None) } else { result.map(Some) }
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

    #[inline(always)]
    fn reduce(&self, sums: &Sums) -> Residues {
        reduce(sums, &self.0.primes, &self.0.negated_inverses)
    }
}

impl Scalars for Lanes {
    type Scalar = Residues;
    type Sum = Sums;

    fn one(&self) -> Residues {
        self.0.one
    }
    fn negative(&self, a: &Residues) -> Residues {
        self.product(a, &self.0.minus_one)
    }
    fn product(&self, a: &Residues, b: &Residues) -> Residues {
        let mut sums = [0; LANES];
        add_product(&mut sums, a, b, &self.0.primes);
        self.reduce(&sums)
    }
    fn cost(&self, _: &Residues, _: &Residues) -> usize {
        4
    }
    fn empty_sum(&self) -> Self::Sum {
        [0; LANES]
    }
    #[inline]
    fn to_sum(&self, a: &Residues) -> Self::Sum {
        let mut sums = [0; LANES];
        add_product(&mut sums, a, &self.0.one, &self.0.primes);
        sums
    }
    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<Residues> {
        if sum.iter().all(|&lane| lane == 0) {
            return None;
        }
        let value = self.reduce(sum);
        *sum = [0; LANES];
        value.iter().any(|&lane| lane != 0).then_some(value)
    }

    fn subtract(
        &self,
        sums: &mut [Self::Sum],
        factor: &Residues,
        columns: &[u32],
        row: &[Residues],
    ) {
        let (opposite, primes) = (self.negative(factor), self.0.primes);
        for (&column, entry) in columns.iter().zip(row) {
            add_product(&mut sums[column as usize], &opposite, entry, &primes);
        }
    }

    fn normalise(&self, row: &mut [Residues]) -> Result<(), Halt> {
        if row[0] == self.0.one {
            return Ok(());
        }
        if row[0].contains(&0) {
            return Err(self.spoil());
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
        assert_eq!(lanes.unless_spoiled(lanes.normalise(&mut row)), Ok(None));
    }
}
