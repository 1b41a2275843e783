//! Complex numbers in fixed point. Error bounds are kept apart, as base-2 logarithms.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive, Zero};

/// `(re + i im) / 2^precision`, where the precision is known from the context.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fixed {
    pub re: BigInt,
    pub im: BigInt,
}

/// `(re + i im) * 2^scale`: a float with an exponent of any size.
#[derive(Clone, Copy, Debug)]
pub struct Rough {
    pub re: f64,
    pub im: f64,
    pub scale: i64,
}

impl Fixed {
    pub fn sub(&self, other: &Self) -> Self {
        Self { re: &self.re - &other.re, im: &self.im - &other.im }
    }

    /// Within one unit in each part.
    pub fn mul(&self, other: &Self, precision: u64) -> Self {
        let re = (&self.re * &other.re - &self.im * &other.im) >> precision;
        Self { re, im: (&self.re * &other.im + &self.im * &other.re) >> precision }
    }

    pub fn div(&self, other: &Self, precision: u64) -> Option<Self> {
        let norm =
            Some(&other.re * &other.re + &other.im * &other.im).filter(|norm| !norm.is_zero())?;
        let re = ((&self.re * &other.re + &self.im * &other.im) << precision) / &norm;
        Some(Self { re, im: ((&self.im * &other.re - &self.re * &other.im) << precision) / &norm })
    }

    pub fn rough(&self, precision: u64) -> Rough {
        let shift = self.re.bits().max(self.im.bits()).saturating_sub(60);
        let part = |value: &BigInt| (value >> shift).to_f64().unwrap_or(0.0);
        Rough { re: part(&self.re), im: part(&self.im), scale: shift as i64 - precision as i64 }
    }

    /// The logarithm of the absolute value, which is minus infinity at zero.
    pub fn log(&self, precision: u64) -> f64 {
        self.rough(precision).log()
    }
}

impl Rough {
    pub fn log(self) -> f64 {
        self.re.hypot(self.im).log2() + self.scale as f64
    }

    /// `self / other` as ordinary floats, with its size clamped to their range.
    pub fn over(self, other: Self) -> (f64, f64) {
        let factor = 2f64.powi((self.scale - other.scale).clamp(-300, 300) as i32)
            / (other.re.powi(2) + other.im.powi(2));
        (
            (self.re * other.re + self.im * other.im) * factor,
            (self.im * other.re - self.re * other.im) * factor,
        )
    }

    pub fn fixed(self, precision: u64) -> Fixed {
        let shift = self.scale + precision as i64 - 60;
        let part = |value: f64| {
            let whole = BigInt::from_f64(value * 2f64.powi(60)).unwrap_or_default();
            if shift < 0 { whole >> -shift } else { whole << shift }
        };
        Fixed { re: part(self.re), im: part(self.im) }
    }
}

pub fn log(value: &BigInt) -> f64 {
    Fixed { re: value.clone(), im: BigInt::ZERO }.log(0)
}

/// A polynomial's value by Horner's rule, and the logarithm of a bound on its rounding error. The
/// coefficients are in fixed point, each within one unit, from the constant term up.
pub fn evaluate(coefficients: &[BigInt], z: &Fixed, precision: u64) -> (Fixed, f64) {
    let value = coefficients.iter().rfold(Fixed::default(), |value, c| {
        let product = value.mul(z, precision);
        Fixed { re: product.re + c, im: product.im }
    });
    let n = coefficients.len().max(1) as f64;
    (value, (3.0 * n).log2() + (n - 1.0) * z.log(precision).max(0.0) - precision as f64)
}
