//! Products and exact quotients. Both add up products of numbers in a table of monomials, and do
//! so in machine words wherever those suffice.

use super::ring::{Coefficient, PackedMonomial, ParameterRing};
use crate::algebra::{BaseField, Field, Halt};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};
use rustc_hash::FxHashMap;
use std::collections::BinaryHeap;

/// No budget can interrupt a product, so one of more pairs of terms than this is not begun.
const MOST_PAIRS: u64 = 1 << 29;

/// A term, with its number as a word if it is one.
struct Operand<'a> {
    monomial: PackedMonomial,
    /// What it adds to a position in a dense table.
    offset: usize,
    word: Option<i64>,
    number: &'a BigInt,
}

/// A sum of products of numbers. Its value is the sum of its two parts.
#[derive(Clone, Default)]
struct Accumulator {
    words: i128,
    rest: BigInt,
}

impl Accumulator {
    #[inline]
    fn add_product(&mut self, a: &Operand, b: &Operand) {
        if let (Some(x), Some(y)) = (a.word, b.word)
            && let Some(sum) = self.words.checked_add(i128::from(x) * i128::from(y))
        {
            self.words = sum;
        } else {
            self.rest = std::mem::take(&mut self.rest) + a.number * b.number;
        }
    }

    fn take(&mut self, field: BaseField) -> BigInt {
        let Self { words, rest } = std::mem::take(self);
        match (field, i64::try_from(words)) {
            (BaseField::Prime(field), Ok(word)) => word.rem_euclid(field.prime().into()).into(),
            (BaseField::Prime(field), _) => words.rem_euclid(field.prime().into()).into(),
            (_, Ok(word)) if rest.is_zero() => word.into(),
            _ => rest + words,
        }
    }
}

/// An accumulator for each monomial that has been met.
struct Accumulators {
    /// Where few monomials divide the envelope, each has a fixed position, and these are the
    /// parameters with their strides.
    strides: Option<Vec<(usize, usize)>>,
    /// One more than the number of the accumulator at each position, or 0.
    dense: Vec<u32>,
    sparse: FxHashMap<PackedMonomial, u32>,
    sums: Vec<(PackedMonomial, Accumulator)>,
}

impl Accumulators {
    /// For the divisors of `envelope`, of which at most `visits` will be asked for.
    fn new(ring: &ParameterRing, envelope: PackedMonomial, visits: usize) -> Self {
        let (mut strides, mut size) = (Vec::new(), 1usize);
        for x in (0..ring.count).rev().filter(|&x| ring.exponent(envelope, x) > 0) {
            strides.push((x, size));
            size = size.saturating_mul(ring.exponent(envelope, x) as usize + 1);
        }
        let is_dense = size <= visits.saturating_mul(32).min(1 << 22);
        Self {
            strides: is_dense.then_some(strides),
            dense: vec![0; if is_dense { size } else { 0 }],
            sparse: FxHashMap::default(),
            sums: Vec::new(),
        }
    }

    fn operand<'a>(&self, ring: &ParameterRing, term: &'a (PackedMonomial, BigInt)) -> Operand<'a> {
        let strides = self.strides.iter().flatten();
        let offset = strides.map(|&(x, stride)| ring.exponent(term.0, x) as usize * stride).sum();
        Operand { monomial: term.0, offset, word: term.1.to_i64(), number: &term.1 }
    }

    #[inline(never)]
    fn add_multiple(&mut self, a: &Operand, others: &[Operand]) {
        for b in others {
            let monomial = a.monomial + b.monomial;
            let slot = match self.strides {
                Some(_) => &mut self.dense[a.offset + b.offset],
                None => self.sparse.entry(monomial).or_insert(0),
            };
            if *slot == 0 {
                self.sums.push((monomial, Accumulator::default()));
                *slot = self.sums.len() as u32;
            }
            self.sums[*slot as usize - 1].1.add_product(a, b);
        }
    }
}

/// The work of one product of their numbers.
fn pair_cost(f: &Coefficient, g: &Coefficient) -> usize {
    match [f, g].map(|f| f.0[f.terms() / 2].1.bits() as usize / 64) {
        [0, 0] => 2,
        [a, b] => 16 + (a + 1) * (b + 1),
    }
}

impl ParameterRing {
    /// What `mul` will spend.
    pub fn product_cost(&self, f: &Coefficient, g: &Coefficient) -> usize {
        (f.terms().saturating_mul(g.terms()).saturating_add(16)).saturating_mul(pair_cost(f, g))
    }

    pub fn mul(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        let (f, g) = if f.terms() <= g.terms() { (f, g) } else { (g, f) };
        if f.is_zero() {
            return Coefficient::default();
        } else if f.is_one() {
            return g.clone();
        }
        let envelope = self.envelope(f) + self.envelope(g);
        if self.overflows(envelope) {
            return self.fail(self.exponent_too_high());
        } else if self.has_failed() || f.terms() as u64 * g.terms() as u64 > MOST_PAIRS {
            return self.fail(Halt::Memory);
        }
        self.spend(self.product_cost(f, g).saturating_add(8 * g.terms()));
        if let [(shift, c)] = &f.0[..] {
            return Coefficient(g.0.iter().map(|(m, d)| (m + shift, self.number(c * d))).collect());
        }
        let mut table = Accumulators::new(self, envelope, f.terms() * g.terms());
        let others = Vec::from_iter(g.0.iter().map(|term| table.operand(self, term)));
        for term in &f.0 {
            table.add_multiple(&table.operand(self, term), &others);
        }
        let sums = table.sums.iter_mut().map(|(monomial, sum)| (*monomial, sum.take(self.field)));
        let mut terms = Vec::from_iter(sums.filter(|term| !term.1.is_zero()));
        terms.sort_unstable_by_key(|term| std::cmp::Reverse(term.0));
        Coefficient(terms)
    }

    pub fn pow(&self, f: &Coefficient, exponent: u32) -> Coefficient {
        (0..exponent).fold(Coefficient::one(), |power, _| self.mul(&power, f))
    }

    /// `f / g`, if `g` divides `f`. `g` is not zero.
    pub fn quotient(&self, f: &Coefficient, g: &Coefficient) -> Option<Coefficient> {
        if f.is_zero() || g.is_one() {
            return Some(f.clone());
        }
        let (lead, number) = &g.0[0];
        let inverse = match self.field {
            BaseField::Rationals => None,
            BaseField::Prime(field) => Some(BigInt::from(field.inverse(&field.residue(number)))),
        };
        let divided = |c: &BigInt| match &inverse {
            Some(inverse) => Some(self.number(c * inverse)),
            None => exact_quotient(c, number),
        };
        self.spend(8 * f.terms());
        if g.terms() == 1 {
            let term = |(m, c): &(PackedMonomial, BigInt)| {
                if self.divides(*lead, *m) { Some((m - lead, divided(c)?)) } else { None }
            };
            return f.0.iter().map(term).collect::<Option<_>>().map(Coefficient);
        }
        let (above, below) = (self.envelope(f), self.envelope(g));
        let last = |f: &Coefficient| f.0[f.terms() - 1].0;
        if !(self.divides(below, above) && self.divides(last(g), last(f))) {
            return None;
        }

        let mut table = Accumulators::new(self, above, 4 * f.terms());
        let one = (0, BigInt::one());
        let dividend = Vec::from_iter(f.0.iter().map(|term| table.operand(self, term)));
        table.add_multiple(&table.operand(self, &one), &dividend);
        let tail = Vec::from_iter(g.0[1..].iter().map(|term| table.operand(self, term)));
        // The dividend's own monomials descend already. Only new ones wait in the heap.
        let (mut next, mut heap, mut quotient) = (0, BinaryHeap::new(), Vec::new());
        loop {
            let own = f.0.get(next).map(|term| (term.0, next));
            let (monomial, index) = if own > heap.peek().copied() {
                next += 1;
                own?
            } else if let Some(waiting) = heap.pop() {
                waiting
            } else {
                return Some(Coefficient(quotient));
            };
            let c = table.sums[index].1.take(self.field);
            if c.is_zero() {
                continue;
            }
            if !(self.divides(*lead, monomial) && self.divides(monomial - lead, above - below)) {
                return None;
            }
            let (shift, c) = (monomial - lead, divided(&c)?);
            let (opposite, known) = ((shift, -&c), table.sums.len());
            self.spend(16 + g.terms() * pair_cost(f, g));
            table.add_multiple(&table.operand(self, &opposite), &tail);
            heap.extend((known..table.sums.len()).map(|index| (table.sums[index].0, index)));
            quotient.push((shift, c));
        }
    }

    /// `f / g`, where `g` is known to divide `f`.
    pub fn cofactor(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        self.quotient(f, g).unwrap_or_else(|| {
            assert!(self.has_failed(), "a divisor divides");
            Coefficient::one()
        })
    }
}

fn exact_quotient(a: &BigInt, b: &BigInt) -> Option<BigInt> {
    if let (Some(a), Some(b @ 1..)) = (a.to_i64(), b.to_i64()) {
        return (a % b == 0).then(|| (a / b).into());
    }
    let (quotient, remainder) = a.div_rem(b);
    remainder.is_zero().then_some(quotient)
}
