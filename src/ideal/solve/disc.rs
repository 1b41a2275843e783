//! Complex numbers, exact and rough, and discs about them. Sizes and error bounds are kept as
//! base-2 logarithms, which are minus infinity at zero.

use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive, Zero};

/// `value · 2^by`, rounded down.
pub fn shifted(value: BigInt, by: i64) -> BigInt {
    if by < 0 { value >> -by } else { value << by }
}

/// `(re + i im) · 2^unit`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dyadic {
    pub re: BigInt,
    pub im: BigInt,
    pub unit: i64,
}

impl Dyadic {
    pub fn integer(value: &BigInt) -> Self {
        Self { re: value.clone(), ..Self::default() }
    }

    /// Within one unit.
    pub fn near(value: &BigRational, unit: i64) -> Self {
        Self { re: shifted(value.numer().clone(), -unit) / value.denom(), im: BigInt::ZERO, unit }
    }

    /// Within one unit in each part, and exact if the new unit is the smaller.
    pub fn in_unit(&self, unit: i64) -> Self {
        let [re, im] = [&self.re, &self.im].map(|part| shifted(part.clone(), self.unit - unit));
        Self { re, im, unit }
    }

    pub fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    pub fn sub(&self, other: &Self) -> Self {
        let unit = self.unit.min(other.unit);
        let (a, b) = (self.in_unit(unit), other.in_unit(unit));
        Self { re: a.re - b.re, im: a.im - b.im, unit }
    }

    /// Within two units in each part. `other` is not zero.
    pub fn div(&self, other: &Self, unit: i64) -> Self {
        let norm = &other.re * &other.re + &other.im * &other.im;
        let re = &self.re * &other.re + &self.im * &other.im;
        let im = &self.im * &other.re - &self.re * &other.im;
        let [re, im] = [re, im].map(|part| shifted(part, self.unit - other.unit - unit) / &norm);
        Self { re, im, unit }
    }

    pub fn rough(&self) -> Rough {
        let shift = self.re.bits().max(self.im.bits()).saturating_sub(60);
        let part = |value: &BigInt| (value >> shift).to_f64().unwrap_or(0.0);
        Rough {
            value: Complex64::new(part(&self.re), part(&self.im)),
            scale: self.unit + shift as i64,
        }
    }

    pub fn log(&self) -> f64 {
        self.rough().log()
    }
}

pub fn log(value: &BigInt) -> f64 {
    Dyadic::integer(value).log()
}

/// `value · 2^scale`: a float with an exponent of any size.
#[derive(Clone, Copy, Debug)]
pub struct Rough {
    value: Complex64,
    scale: i64,
}

impl Rough {
    /// Keeps the float far enough within its range that two can be multiplied.
    pub fn new(value: Complex64, scale: i64) -> Self {
        let size = value.l1_norm();
        if (1e-50..1e50).contains(&size) || size == 0.0 {
            return Self { value, scale };
        }
        let shift = size.log2().round().max(-1000.0);
        Self { value: value * (-shift).exp2(), scale: scale + shift as i64 }
    }

    pub fn log(self) -> f64 {
        self.value.norm_sqr().log2() / 2.0 + self.scale as f64
    }

    /// `self / 2^scale`, which may overflow or underflow.
    pub fn float(self, scale: i64) -> Complex64 {
        if self.value.is_zero() {
            return self.value;
        }
        let half = ((self.scale - scale) as f64 / 2.0).floor();
        self.value * half.exp2() * ((self.scale - scale) as f64 - half).exp2()
    }

    pub fn add(self, other: Self) -> Self {
        let scale = if self.log() > other.log() { self.scale } else { other.scale };
        Self::new(self.float(scale) + other.float(scale), scale)
    }

    pub fn mul(self, other: Self) -> Self {
        Self::new(self.value * other.value, self.scale + other.scale)
    }

    /// `other` is not zero.
    pub fn div(self, other: Self) -> Self {
        Self::new(self.value / other.value, self.scale - other.scale)
    }

    /// With 60 bits in the larger part.
    pub fn dyadic(self) -> Dyadic {
        if self.value.is_zero() {
            return Dyadic::default();
        }
        let unit = self.log().ceil() as i64 - 60;
        let whole = self.float(unit);
        let [re, im] = [whole.re, whole.im].map(|part| BigInt::from_f64(part).unwrap_or_default());
        Dyadic { re, im, unit }
    }
}

/// A number that is known to lie within 2^radius of the centre.
#[derive(Clone, Debug)]
pub struct Disc {
    centre: Dyadic,
    /// The centre again, from which most distances can be read.
    float: Complex64,
    pub radius: f64,
}

impl Disc {
    pub fn new(centre: Dyadic, radius: f64) -> Self {
        Self { float: centre.rough().float(0), centre, radius }
    }

    pub fn centre(&self) -> &Dyadic {
        &self.centre
    }

    pub fn float(&self) -> Complex64 {
        self.float
    }

    pub fn conjugate(&self) -> Self {
        Self { centre: self.centre.conjugate(), float: self.float.conj(), radius: self.radius }
    }

    /// This centre minus the other, to 30 bits at least.
    pub fn offset(&self, other: &Self) -> Rough {
        let difference = self.float - other.float;
        let size = difference.l1_norm();
        if (1e-40..1e40).contains(&size) && size > 1e-6 * self.float.l1_norm() {
            return Rough { value: difference, scale: 0 };
        }
        self.centre.sub(&other.centre).rough()
    }

    /// The positions of the `discs`, with the distance to each centre.
    pub fn distances<'a>(&'a self, discs: &'a [Self]) -> impl Iterator<Item = (usize, f64)> + 'a {
        discs.iter().map(|other| self.offset(other).log()).enumerate()
    }

    /// The position of the nearest centre. There is at least one.
    pub fn nearest(&self, discs: &[Self]) -> usize {
        self.distances(discs).min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index)
    }

    /// The positions of the `discs` that this one may meet.
    pub fn meeting(&self, discs: &[Self]) -> Vec<usize> {
        let meets =
            |&(i, distance): &(usize, f64)| distance <= self.radius.max(discs[i].radius) + 1.5;
        self.distances(discs).filter(meets).map(|(index, _)| index).collect()
    }
}

/// The distance from one centre to the nearest other, or to a point that is as far away as the
/// centre is large, or 1 away, if that is nearer.
pub fn gap(discs: &[Disc], index: usize) -> f64 {
    let others = discs[index].distances(discs).filter(|&(other, _)| other != index);
    others.map(|(_, distance)| distance).fold(discs[index].centre.log().max(0.0), f64::min)
}

/// A polynomial's value, within 2^tolerance.
///
/// It is divided by the real polynomial of least degree that vanishes at z, which for a complex z
/// takes half the products of Horner's rule. A rounding at the power k amounts to a change in that
/// coefficient, and so in the value to |z|^k times as much. Each power has its unit to match.
pub fn evaluate(f: &[BigInt], z: &Dyadic, tolerance: f64, budget: &Budget) -> Result<Dyadic, Halt> {
    if z.re.is_zero() && z.im.is_zero() {
        return Ok(f.first().map(Dyadic::integer).unwrap_or_default());
    }
    let is_real = z.im.is_zero();
    // The divisor is x² - trace·x + norm, or x - trace.
    let trace = if is_real { z.re.clone() } else { &z.re * 2 };
    let norm = &z.re * &z.re + &z.im * &z.im;
    let (finest, size) = (tolerance - (4.0 * (f.len() + 1) as f64).log2(), z.log());
    let unit = |power: usize| (finest - power as f64 * size).floor() as i64;
    let (mut last, mut before) = (BigInt::ZERO, BigInt::ZERO);
    for (power, c) in f.iter().enumerate().rev() {
        budget.spend(32 + (last.bits() / 64 * (1 + trace.bits() / 64)) as usize)?;
        let own = unit(power);
        let mut next = shifted(&last * &trace, z.unit + unit(power + 1) - own);
        if !is_real {
            next -= shifted(&before * &norm, 2 * z.unit + unit(power + 2) - own);
        }
        if !c.is_zero() {
            next += if own < 0 { c << -own } else { c >> own };
        }
        before = std::mem::replace(&mut last, next);
    }
    if is_real {
        return Ok(Dyadic { re: last, im: BigInt::ZERO, unit: unit(0) });
    }
    let share = |part: &BigInt| shifted(&before * part, z.unit + unit(1) - unit(0));
    Ok(Dyadic { re: last - share(&z.re), im: share(&z.im), unit: unit(0) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_within_its_tolerance_of_the_exact_one() {
        let mut rng = fastrand::Rng::with_seed(4);
        for k in 0..300 {
            let f =
                Vec::from_iter((0..k % 40).map(|_| BigInt::from(rng.i128(..) >> rng.u32(..128))));
            let [re, im] = [1, k % 3].map(|on| BigInt::from(rng.i32(..)) * on);
            let z = Dyadic { re, im, unit: rng.i64(-60..10) };
            let exact = f.iter().rfold(Dyadic::default(), |v, c| {
                let (re, im) = (&v.re * &z.re - &v.im * &z.im, &v.re * &z.im + &v.im * &z.re);
                Dyadic { re, im, unit: v.unit + z.unit }.sub(&Dyadic::integer(&-c))
            });
            let tolerance = f64::from(rng.i32(-200..100));
            let found = evaluate(&f, &z, tolerance, &Budget::unlimited()).unwrap();
            assert!(found.sub(&exact).log() <= tolerance, "{f:?} at {z:?}");
        }
    }
}
