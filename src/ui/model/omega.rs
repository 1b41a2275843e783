//! An exact weight, and its numbers for people.

use crate::algebra::integer::dot;
use crate::text::print::join;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// The vector `entries / below`, where `below` is positive.
#[derive(Clone, Debug, PartialEq)]
pub struct Omega {
    pub entries: Vec<BigInt>,
    pub below: BigInt,
}

/// `above / below`, which is not negative, rounded to `places`. A very long one is a power of ten.
pub fn decimal(above: &BigInt, below: &BigInt, places: usize) -> String {
    let rounded: BigInt = (above * (2 * 10u32.pow(places as u32)) + below) / (below * 2u32);
    let digits = format!("{:0>1$}", rounded.to_string(), places + 1);
    let (whole, part) = digits.split_at(digits.len() - places);
    if whole.len() > 7 {
        format!("{}.{}e{}", &whole[..1], &whole[1..4], whole.len() - 1)
    } else if places == 0 {
        digits
    } else {
        format!("{whole}.{part}")
    }
}

impl Omega {
    pub fn whole(entries: impl IntoIterator<Item = impl Into<BigInt>>) -> Self {
        Self { entries: entries.into_iter().map(Into::into).collect(), below: BigInt::one() }
    }

    pub fn parse(decimals: &[String]) -> Self {
        Self::whole(decimals.iter().map(|entry| entry.parse::<BigInt>().unwrap_or_default()))
    }

    /// (1 − t)·self + t·other.
    pub fn towards(&self, other: &Self, t: &BigRational) -> Self {
        if t.is_zero() || t.is_one() || self == other {
            return if t.is_zero() { self } else { other }.clone();
        }
        let (own, theirs) = ((t.denom() - t.numer()) * &other.below, t.numer() * &self.below);
        let entries = self.entries.iter().zip(&other.entries).map(|(a, b)| a * &own + b * &theirs);
        Self { entries: entries.collect(), below: t.denom() * &self.below * &other.below }
    }

    /// The multiple whose entries have the same sum as those of the whole weight `model`.
    pub fn scaled_like(&self, model: &Self) -> Self {
        let sum: BigInt = model.entries.iter().sum();
        let entries = self.entries.iter().map(|entry| entry * &sum).collect();
        Self { entries, below: self.entries.iter().sum() }
    }

    /// A monomial's weight, times `below`.
    pub fn weigh(&self, monomial: &[u32]) -> BigInt {
        self.entries.iter().zip(monomial).map(|(entry, &exponent)| entry * exponent).sum()
    }

    pub fn dot(&self, normal: &[i64]) -> BigInt {
        dot(&self.entries, &Vec::from_iter(normal.iter().map(|&entry| BigInt::from(entry))))
    }

    /// The entries, roughly. One past the range of floats is cut to it.
    pub fn floats(&self) -> Vec<f64> {
        let float = |entry: &BigInt| ((entry << 40u32) / &self.below).to_f64().unwrap_or(1e300);
        self.entries.iter().map(|entry| float(entry).min(1e200) / (1u64 << 40) as f64).collect()
    }

    /// A weight from `weigh`, as it stands under a term.
    pub fn short(&self, weight: &BigInt) -> String {
        decimal(weight, &self.below, if self.below.is_one() { 0 } else { 2 })
    }

    /// `= (5.10, 3.70, 1.20)`. At a wall, where decimals would hide the tie, `= (47, 30, 13)/9`.
    pub fn equation(&self, is_on_wall: bool) -> String {
        let divides = |whole: u32| (whole % &self.below).is_zero();
        let is_short = self.entries.iter().chain([&self.below]).all(|entry| entry.bits() <= 20);
        if is_on_wall && is_short && !self.below.is_one() {
            return format!("= ({}) / {}", join(&self.entries, ", "), self.below);
        }
        let sign = if divides(100) && is_short { "=" } else { "≈" };
        format!("{sign} ({})", join(self.entries.iter().map(|entry| self.short(entry)), ", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_weight_on_the_path_is_exact_and_reads_well() {
        let at = |above: i32, below: i32| {
            let t = BigRational::new(above.into(), below.into());
            Omega::whole([5, 4, 1]).towards(&Omega::whole([6, 1, 3]), &t)
        };
        assert_eq!(at(0, 1).equation(false), "= (5, 4, 1)");
        assert_eq!(at(1, 10).equation(false), "= (5.10, 3.70, 1.20)");
        assert_eq!(at(111, 1000).equation(false), "≈ (5.11, 3.67, 1.22)");
        assert_eq!(at(2, 9).equation(true), "= (47, 30, 13) / 9");
        assert_eq!(at(2, 9).weigh(&[0, 2, 0]), at(2, 9).weigh(&[1, 0, 1]));
        assert_eq!(decimal(&BigInt::from(123_456_789), &BigInt::one(), 2), "1.234e8");
        assert_eq!(decimal(&BigInt::one(), &BigInt::from(30), 2), "0.03");
    }
}
