//! Arithmetic modulo many primes at once.
//!
//! The same code that walks over one field walks over the product of these fields, so the work on
//! monomials is shared and the rest is vector arithmetic. A coefficient is zero only if it is zero
//! in every lane: a term that one prime hides is kept by the others.

use super::montgomery::{LANES, Moduli, Residues, Sums, add_row, from_digits};
use crate::algebra::{Field, Halt, PrimeField};
use crate::basis::Scalars;
use num_bigint::{BigInt, Sign};
use std::array::from_fn;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

#[derive(Clone)]
pub struct Lanes(Rc<Batch>);

struct Batch {
    fields: [PrimeField; LANES],
    moduli: Moduli,
    one: Residues,
    minus_one: Residues,
    /// 2^64, 2^96, and so on, as far as a number has needed them.
    powers: RefCell<Vec<Residues>>,
    spoiled: Cell<bool>,
}

impl Lanes {
    /// The primes are odd.
    pub fn new(fields: [PrimeField; LANES]) -> Self {
        let primes = fields.map(|field| field.prime());
        let one = primes.map(|p| ((1u64 << 32) % u64::from(p)) as u32);
        Self(Rc::new(Batch {
            fields,
            moduli: Moduli::new(primes),
            one,
            minus_one: from_fn(|i| primes[i] - one[i]),
            powers: RefCell::new(vec![from_fn(|i| fields[i].mul(&one[i], &one[i]))]),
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

    pub fn is_spoiled(&self) -> bool {
        self.0.spoiled.get()
    }

    /// The result of work on these primes, or `None` if one of them was unlucky.
    pub fn unless_spoiled<T>(&self, result: Result<T, Halt>) -> Result<Option<T>, Halt> {
        if self.is_spoiled() { Ok(None) } else { result.map(Some) }
    }

    pub fn image(&self, a: &BigInt) -> Residues {
        let (sign, digits) = a.to_u32_digits();
        let mut powers = self.0.powers.borrow_mut();
        while powers.len() < digits.len() {
            let next = self.product(&powers[powers.len() - 1], &powers[0]);
            powers.push(next);
        }
        let size = from_digits(&self.0.moduli, &digits, &powers);
        if sign == Sign::Minus { self.negative(&size) } else { size }
    }

    pub fn encode(&self, plain: [u32; LANES]) -> Residues {
        self.product(&plain, &self.0.powers.borrow()[0])
    }

    pub fn decode(&self, a: &Residues) -> [u32; LANES] {
        self.product(a, &[1; LANES])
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
        self.0.moduli.product(a, b)
    }
    fn cost(&self, _: &Residues, _: &Residues) -> usize {
        4
    }
    fn empty_sum(&self) -> Self::Sum {
        Sums::EMPTY
    }
    #[inline]
    fn to_sum(&self, a: &Residues) -> Self::Sum {
        Sums(a.map(|lane| u64::from(lane) << 32))
    }
    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<Residues> {
        self.0.moduli.take(sum)
    }

    fn subtract(
        &self,
        sums: &mut [Self::Sum],
        factor: &Residues,
        columns: &[u32],
        row: &[Residues],
    ) {
        add_row(&self.0.moduli, sums, &self.negative(factor), columns, row);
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
