//! Integers that are nearly always small, and never overflow.

use crate::algebra::integer::gcd;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A number is `Big` only if it does not fit a word.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Int {
    Word(i64),
    Big(Box<BigInt>),
}

use Int::{Big, Word};

impl Int {
    pub const ZERO: Self = Word(0);
    pub const ONE: Self = Word(1);

    pub fn big(&self) -> BigInt {
        match self {
            Word(word) => (*word).into(),
            Big(big) => (**big).clone(),
        }
    }

    /// The number, if the product of two such fits a word.
    #[inline]
    pub fn short(&self) -> Option<i64> {
        match *self {
            Word(word) if word == i64::from(word as i32) => Some(word),
            _ => None,
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Word(0))
    }

    /// How the number compares with zero.
    #[inline]
    pub fn sign(&self) -> Ordering {
        match self {
            Word(word) => word.cmp(&0),
            Big(big) if big.is_negative() => Ordering::Less,
            Big(_) => Ordering::Greater,
        }
    }

    pub fn abs(&self) -> Self {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let (Some(a), Some(b)) = (self.short(), other.short()) else {
            return self.by_big(other, |a, b| gcd(&a, &b));
        };
        Word(num_integer::gcd(a, b))
    }

    #[cold]
    fn by_big(&self, other: &Self, operation: fn(BigInt, BigInt) -> BigInt) -> Self {
        Self::from(&operation(self.big(), other.big()))
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(word: i64) -> Self {
        Word(word)
    }
}

impl From<&BigInt> for Int {
    fn from(big: &BigInt) -> Self {
        big.to_i64().map_or_else(|| Big(Box::new(big.clone())), Word)
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $checked:ident) => {
        impl $name for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                if let (Word(a), Word(b)) = (self, other)
                    && let Some(result) = a.$checked(*b)
                {
                    return Word(result);
                }
                self.by_big(other, BigInt::$method)
            }
        }
    };
}
operator!(Add, add, checked_add);
operator!(Sub, sub, checked_sub);
operator!(Div, div, checked_div);

impl Mul for &Int {
    type Output = Int;

    // A checked product of words is slow in wasm.
    #[inline]
    fn mul(self, other: &Int) -> Int {
        match (self.short(), other.short()) {
            (Some(a), Some(b)) => Word(a * b),
            _ => self.by_big(other, BigInt::mul),
        }
    }
}

impl Neg for &Int {
    type Output = Int;

    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Word(a), Word(b)) => a.cmp(b),
            _ => self.by_big(other, BigInt::sub).sign(),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_arithmetic_is_that_of_big_integers() {
        let powers = [0, 1, 30, 31, 32, 62, 63, 64, 100].map(|bits| BigInt::from(1) << bits);
        let near = |power: &BigInt| [power - 1, power.clone(), -power, -power - 1];
        let sample: Vec<BigInt> = powers.iter().flat_map(near).collect();
        for (a, b) in sample.iter().flat_map(|a| sample.iter().map(move |b| (a, b))) {
            let (x, y) = (&Int::from(a), &Int::from(b));
            let expected = [a + b, a - b, a * b, -a, gcd(a, b)];
            assert_eq!([x + y, x - y, x * y, -x, x.gcd(y)], expected.each_ref().map(Int::from));
            assert!(y.is_zero() || x / y == Int::from(&(a / b)));
            assert_eq!(x.cmp(y), a.cmp(b));
        }
    }
}
