//! A root of an elimination polynomial, exact or in decimals that are all right.

use super::complex::{Fixed, Rough};
use super::roots::Roots;
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use std::f64::consts::{LOG2_10, LOG10_2};
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Coordinate {
    Exact(BigRational),
    /// `(re + i im) / 10^places`, within one unit of the last place in each part. `im` is `None`
    /// exactly when the number is real. No other root lies within two units.
    Decimal {
        re: BigInt,
        im: Option<BigInt>,
        places: u32,
    },
}

fn decimal(value: &BigInt, places: u32) -> String {
    let digits = format!("{:0>width$}", value.magnitude().to_string(), width = places as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    format!("{}{whole}.{fraction}", if value.is_negative() { "-" } else { "" })
}

impl Coordinate {
    /// Every root, to `digits` significant digits, or as many more as tell it from its neighbours.
    pub fn all(roots: &mut Roots, digits: u32, budget: &Budget) -> Result<Vec<Self>, Halt> {
        let mut all = Vec::new();
        for (i, exact) in roots.rational(budget)?.into_iter().enumerate() {
            let places = |roots: &Roots| {
                let significant = f64::from(digits)
                    - 1.0
                    - (roots.centres[i].log(roots.precision) * LOG10_2).floor();
                significant.max(((3.0 - roots.gap(i)) * LOG10_2).ceil()).max(1.0)
            };
            while exact.is_none() && roots.radii[i] + 10.0 > -places(roots) * LOG2_10 {
                roots.refine(budget)?;
            }
            all.push(exact.map(Self::Exact).unwrap_or_else(|| {
                let (places, z) = (places(roots) as u32, &roots.centres[i]);
                let rounded = |part: &BigInt| {
                    (((part * BigInt::from(10).pow(places)) >> (roots.precision - 1)) + 1) >> 1
                };
                Self::Decimal {
                    re: rounded(&z.re),
                    im: (!roots.is_real(i)).then(|| rounded(&z.im)),
                    places,
                }
            }));
        }
        Ok(all)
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

    /// The real and imaginary parts as floats, for sorting and drawing.
    pub fn roughly(&self) -> (f64, f64) {
        match self {
            Self::Exact(value) => (value.to_f64().unwrap_or(0.0), 0.0),
            Self::Decimal { re, im, places } => {
                let unit = Fixed { re: BigInt::from(10).pow(*places), im: BigInt::ZERO }.rough(0);
                let part = |value: &BigInt| {
                    Rough::over(Fixed { re: value.clone(), im: BigInt::ZERO }.rough(0), unit).0
                };
                (part(re), im.as_ref().map_or(0.0, part))
            }
        }
    }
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
