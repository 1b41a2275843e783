//! A solution's coordinate, exact or in decimals that are all right.

use super::disc::{Disc, Dyadic, shifted};
use super::roots::Roots;
use crate::algebra::{Budget, CompactSort, Halt};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::f64::consts::{LOG2_10, LOG10_2};
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Coordinate {
    Exact(BigRational),
    /// `(re + i im) / 10^places`, within one unit of the last place in each part. `im` is `None`
    /// exactly when the number is real. No other value of the variable lies within two units.
    Decimal {
        re: BigInt,
        im: Option<BigInt>,
        places: u32,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub point: Vec<Coordinate>,
    pub multiplicity: usize,
}

impl Solution {
    pub fn is_real(&self) -> bool {
        self.point.iter().all(Coordinate::is_real)
    }
}

fn decimal(value: &BigInt, places: u32) -> String {
    let digits = format!("{:0>width$}", value.magnitude().to_string(), width = places as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    format!("{}{whole}.{fraction}", if value.is_negative() { "-" } else { "" })
}

impl Coordinate {
    /// An irrational number to `digits` significant digits, or as many more as tell it from a
    /// neighbour at the distance 2^gap. If the disc is too wide for that, gives a radius to try.
    pub(super) fn decimal(disc: &Disc, gap: f64, is_real: bool, digits: u32) -> Result<Self, f64> {
        let z = disc.centre();
        if z.log() < disc.radius + 2.0 {
            return Err(disc.radius - disc.radius.abs().max(64.0));
        }
        let significant = f64::from(digits) - 1.0 - (z.log() * LOG10_2).floor();
        let places = significant.max(((3.0 - gap) * LOG10_2).ceil()).max(1.0);
        let needed = -places * LOG2_10 - 10.0;
        if disc.radius > needed {
            return Err(needed);
        }
        let scale = BigInt::from(10).pow(places as u32);
        // By magnitude, so that conjugates get the same digits.
        let rounded =
            |part: &BigInt| ((shifted(part.abs() * &scale, z.unit + 1) + 1) >> 1) * part.signum();
        let im = (!is_real).then(|| rounded(&z.im));
        Ok(Self::Decimal { re: rounded(&z.re), im, places: places as u32 })
    }

    /// Every root, in the order of `roots`.
    pub(super) fn of_roots(
        roots: &mut Roots,
        digits: u32,
        budget: &Budget,
    ) -> Result<Vec<Self>, Halt> {
        let count = roots.all.len();
        let coordinate = |j: usize| loop {
            let root = &roots.all[j];
            if let Some(value) = &root.rational {
                return Ok(Self::Exact(value.clone()));
            }
            let gap = root.gap.min(roots.all[root.conjugate].gap);
            match Self::decimal(&root.disc, gap, root.conjugate == j, digits) {
                Ok(coordinate) => return Ok(coordinate),
                Err(radius) => roots.refine(j, radius, budget)?,
            }
        };
        (0..count).map(coordinate).collect()
    }

    pub fn is_real(&self) -> bool {
        !matches!(self, Self::Decimal { im: Some(_), .. })
    }

    /// For a real number, the ends of an interval in which it is the only root.
    pub fn interval(&self) -> Option<[String; 2]> {
        match self {
            Self::Exact(value) => Some([value.to_string(), value.to_string()]),
            Self::Decimal { re, im: None, places } => {
                Some([-1, 1].map(|unit| decimal(&(re + unit), *places)))
            }
            Self::Decimal { .. } => None,
        }
    }

    /// The real and imaginary parts as they are shown, and their positive denominator.
    fn parts(&self) -> ([BigInt; 2], BigInt) {
        match self {
            Self::Exact(value) => ([value.numer().clone(), BigInt::ZERO], value.denom().clone()),
            Self::Decimal { re, im, places } => {
                ([re.clone(), im.clone().unwrap_or_default()], BigInt::from(10).pow(*places))
            }
        }
    }

    /// The real and imaginary parts as floats, for drawing.
    pub fn roughly(&self) -> (f64, f64) {
        let (parts, denominator) = self.parts();
        let denominator = Dyadic::integer(&denominator).rough();
        let float = |part: BigInt| Dyadic::integer(&part).rough().div(denominator).float(0).re;
        parts.map(|part| float(part).clamp(-1e100, 1e100)).into()
    }
}

/// The real solutions first, and then by each coordinate's real and imaginary part.
pub fn sorted(mut solutions: Vec<Solution>) -> Vec<Solution> {
    solutions.compact_sort_by_key(|solution| {
        let parts =
            solution.point.iter().map(Coordinate::parts).flat_map(|(parts, denominator)| {
                parts.map(|part| BigRational::new_raw(part, denominator.clone()))
            });
        (!solution.is_real(), Vec::from_iter(parts))
    });
    solutions
}

impl fmt::Display for Coordinate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(value) => write!(f, "{value}"),
            Self::Decimal { re, im: None, places } => f.write_str(&decimal(re, *places)),
            Self::Decimal { re, im: Some(im), places } if re.is_zero() => {
                write!(f, "{}*i", decimal(im, *places))
            }
            Self::Decimal { re, im: Some(im), places } => {
                let sign = if im.is_negative() { '-' } else { '+' };
                write!(f, "{} {sign} {}*i", decimal(re, *places), decimal(&im.abs(), *places))
            }
        }
    }
}
