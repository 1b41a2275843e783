//! All complex roots of a squarefree integer polynomial, each proved to lie alone in a small disc.
//!
//! Aberth's iteration finds them, and proves nothing. The proof is Gershgorin's: the discs of
//! radius n |p(z)| / |lead ∏ (z - w)| about the approximations z hold one root each if disjoint.

use super::complex::{Fixed, Rough, evaluate, log};
use crate::algebra::factor::{Univariate, images};
use crate::algebra::integer::fraction;
use crate::algebra::{Budget, Halt, Rationals};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

pub struct Roots {
    polynomial: Vec<BigInt>,
    pub precision: u64,
    /// A root keeps its index when the discs shrink.
    pub centres: Vec<Fixed>,
    /// Logarithms. The discs stay disjoint even at four times these radii.
    pub radii: Vec<f64>,
}

impl Roots {
    pub fn isolate(polynomial: Vec<BigInt>, budget: &Budget) -> Result<Self, Halt> {
        let starts = starting_points(&polynomial);
        let smallest =
            starts.iter().map(|z| z.log()).filter(|size| size.is_finite()).fold(0.0, f64::min);
        let precision = 64 + (-smallest) as u64;
        let centres = starts.iter().map(|z| z.fixed(precision)).collect();
        let mut roots = Self { polynomial, precision, centres, radii: Vec::new() };
        while !roots.improve(budget)? {
            roots.double_precision();
            // Approximations that coincide, or lie symmetrically, would never part.
            let (mut rng, scale) =
                (fastrand::Rng::with_seed(roots.precision), -(roots.precision as i64) / 2);
            for z in &mut roots.centres {
                *z = z.sub(
                    &Rough { re: rng.f64() - 0.5, im: rng.f64() - 0.5, scale }
                        .fixed(roots.precision),
                );
            }
        }
        Ok(roots)
    }

    fn double_precision(&mut self) {
        let shift = self.precision;
        self.centres.iter_mut().for_each(|z| *z = Fixed { re: &z.re << shift, im: &z.im << shift });
        self.precision *= 2;
    }

    /// Shrinks the discs, by at least doubling the precision.
    pub fn refine(&mut self, budget: &Budget) -> Result<(), Halt> {
        let (old, old_precision, old_radii) =
            (self.centres.clone(), self.precision, self.radii.clone());
        loop {
            self.double_precision();
            if self.improve(budget)? {
                break;
            }
        }
        // Callers hold indices, so put each new disc at the index of the old one that it lies in.
        let coarse = |z: &Fixed| Fixed {
            re: &z.re >> (self.precision - old_precision),
            im: &z.im >> (self.precision - old_precision),
        };
        let mut discs: Vec<(Fixed, f64)> =
            self.centres.iter().cloned().zip(self.radii.iter().copied()).collect();
        for (i, centre) in old.iter().enumerate() {
            let distance = |j: usize| coarse(&discs[j].0).sub(centre).log(old_precision);
            if distance(i) > old_radii[i] + 1.0 {
                let nearest = (i..discs.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
                discs.swap(i, nearest.unwrap_or(i));
            }
        }
        (self.centres, self.radii) = discs.into_iter().unzip();
        Ok(())
    }

    /// Iterates at the present precision, and tells whether that isolated the roots.
    fn improve(&mut self, budget: &Budget) -> Result<bool, Halt> {
        let (n, precision) = (self.centres.len(), self.precision);
        let scaled: Vec<BigInt> = self.polynomial.iter().map(|c| c << precision).collect();
        let slopes: Vec<BigInt> = scaled.iter().enumerate().skip(1).map(|(e, c)| c * e).collect();
        let cost = 64 * n * (1 + precision as usize / 64);
        let mut moving = Vec::from_iter(0..n);
        for _ in 0..100 + n + precision as usize / 2 {
            budget.spend(cost * moving.len())?;
            moving.retain(|&i| self.aberth_step(i, &scaled, &slopes));
        }
        self.radii.clear();
        let mut gaps = Vec::new();
        for (i, z) in self.centres.iter().enumerate() {
            budget.spend(cost)?;
            let others = self.centres.iter().enumerate().filter(|(j, _)| *j != i);
            let distances: Vec<f64> = others.map(|(_, w)| z.sub(w).log(precision)).collect();
            let (value, noise) = evaluate(&scaled, z, precision);
            // One bit for the sum of value and noise, and one for the rounding of these floats.
            let above = (n as f64).log2() + value.log(precision).max(noise) + 2.0;
            let radius = above - log(&self.polynomial[n]) - distances.iter().sum::<f64>();
            self.radii.push(radius.max(2.0 - precision as f64));
            gaps.push(distances.into_iter().fold(f64::INFINITY, f64::min));
        }
        Ok(self.radii.iter().zip(gaps).all(|(radius, gap)| radius + 3.0 < gap))
    }

    /// Moves one approximation, and tells whether it may gain from another step.
    fn aberth_step(&mut self, i: usize, scaled: &[BigInt], slopes: &[BigInt]) -> bool {
        let (z, precision) = (&self.centres[i], self.precision);
        let (value, noise) = evaluate(scaled, z, precision);
        let Some(newton) = value.div(&evaluate(slopes, z, precision).0, precision) else {
            return false;
        };
        if value.log(precision) < noise || newton.log(0) < 2.0 {
            return false;
        }
        let rough = newton.rough(precision);
        let pulls =
            self.centres.iter().filter(|w| *w != z).map(|w| rough.over(z.sub(w).rough(precision)));
        let (re, im) = pulls.fold((0.0, 0.0), |sum, pull| (sum.0 + pull.0, sum.1 + pull.1));
        let divisor = Fixed { re: BigInt::one() << precision, im: BigInt::ZERO }
            .sub(&Rough { re, im, scale: 0 }.fixed(precision));
        self.centres[i] = z.sub(&newton.div(&divisor, precision).unwrap_or(newton));
        true
    }

    /// A disc that meets the axis has its mirror image within three radii, where no other root is.
    pub fn is_real(&self, i: usize) -> bool {
        log(&self.centres[i].im) - self.precision as f64 <= self.radii[i]
    }

    /// The logarithm of the distance from this centre to the nearest other one.
    pub fn gap(&self, i: usize) -> f64 {
        let others = self.centres.iter().enumerate().filter(|(j, _)| *j != i);
        others
            .map(|(_, w)| self.centres[i].sub(w).log(self.precision))
            .fold(f64::INFINITY, f64::min)
    }

    /// The one root that a disc can hold, if no other root's disc meets it.
    pub fn only_within(&self, centre: &Fixed, precision: u64, radius: f64) -> Option<usize> {
        let common = precision.max(self.precision);
        let raised = |z: &Fixed, from: u64| Fixed {
            re: &z.re << (common - from),
            im: &z.im << (common - from),
        };
        let centre = raised(centre, precision);
        let meets = |&i: &usize| {
            raised(&self.centres[i], self.precision).sub(&centre).log(common)
                <= radius.max(self.radii[i]) + 1.5
        };
        let mut met = (0..self.centres.len()).filter(meets);
        met.next().filter(|_| met.next().is_none())
    }

    /// Each root's value if it is rational. Such a root times the leading coefficient is an integer.
    pub fn rational(&mut self, budget: &Budget) -> Result<Vec<Option<BigRational>>, Halt> {
        let n = self.centres.len();
        for (field, image) in images(&self.polynomial, 101).take(20) {
            if (Univariate { field: &field, budget }).roots(&image)?.is_empty() {
                return Ok(vec![None; n]);
            }
        }
        let lead = self.polynomial[n].clone();
        while (0..n).any(|i| self.is_real(i) && self.radii[i] + log(&lead) > -2.0) {
            self.refine(budget)?;
        }
        let exact = Vec::from_iter(self.polynomial.iter().cloned().map(BigRational::from));
        let candidate = |i: usize| {
            let scaled = &self.centres[i].re * &lead;
            let nearest = ((&scaled >> (self.precision - 1)) + 1) >> 1;
            let miss =
                log(&(scaled - (&nearest << self.precision))) - self.precision as f64 - log(&lead);
            let value =
                (self.is_real(i) && miss <= self.radii[i]).then(|| fraction(&nearest, &lead));
            value.filter(|value| {
                Univariate { field: &Rationals, budget }.value(&exact, value).is_zero()
            })
        };
        Ok((0..n).map(candidate).collect())
    }
}

/// Points on circles whose radii the upper hull of the coefficients' logarithms gives.
fn starting_points(polynomial: &[BigInt]) -> Vec<Rough> {
    let logs: Vec<f64> = polynomial.iter().map(log).collect();
    let mut at = logs.iter().position(|size| size.is_finite()).unwrap_or(0);
    let mut points = vec![Rough { re: 0.0, im: 0.0, scale: 0 }; at];
    loop {
        let slope = |to: usize| (logs[to] - logs[at]) / (to - at) as f64;
        let Some(next) = (at + 1..logs.len()).max_by(|&a, &b| slope(a).total_cmp(&slope(b))) else {
            return points;
        };
        let (size, count) = (-slope(next), next - at);
        points.extend((0..count).map(|k| {
            let angle = std::f64::consts::TAU * k as f64 / count as f64 + 0.7 + 2.4 * at as f64;
            let radius = (size - size.floor()).exp2();
            Rough { re: radius * angle.cos(), im: radius * angle.sin(), scale: size.floor() as i64 }
        }));
        at = next;
    }
}
