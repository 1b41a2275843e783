//! Aberth's iteration for all roots of a polynomial at once. It finds them, and proves nothing.
//!
//! With distinct nodes bⱼ and weights wⱼ = f(bⱼ) / (lead · ∏ (bⱼ - bₖ)), the roots of f are those
//! of 1 + Σ wⱼ / (z - bⱼ). This secular form is the better conditioned the nearer the nodes are to
//! the roots. So only the weights need long numbers, and the iteration itself runs on floats.

use super::disc::{Disc, Rough, log};
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_complex::Complex64;

/// Points on circles whose radii the upper hull of the coefficients' logarithms gives.
pub fn starting_points(polynomial: &[BigInt]) -> Vec<Rough> {
    let logs: Vec<f64> = polynomial.iter().map(log).collect();
    let mut at = logs.iter().position(|size| size.is_finite()).unwrap_or(0);
    let mut points = vec![Rough::new(Complex64::ZERO, 0); at];
    loop {
        let slope = |to: usize| (logs[to] - logs[at]) / (to - at) as f64;
        let Some(next) = (at + 1..logs.len()).max_by(|&a, &b| slope(a).total_cmp(&slope(b))) else {
            return points;
        };
        let (size, count) = (-slope(next), next - at);
        points.extend((0..count).map(|k| {
            let angle = std::f64::consts::TAU * k as f64 / count as f64 + 0.7 + 2.4 * at as f64;
            let radius = (size - size.floor()).exp2();
            Rough::new(Complex64::from_polar(radius, angle), size.floor() as i64)
        }));
        at = next;
    }
}

/// What one step subtracts from a node, for numbers of any size. `None` at a pole.
pub fn step(nodes: &[Disc], weights: &[Rough], j: usize) -> Option<Rough> {
    let pulls =
        (0..nodes.len()).filter(|&k| k != j).map(|k| weights[k].div(nodes[j].offset(&nodes[k])));
    let divisor = pulls.fold(Rough::new(Complex64::ONE, 0), Rough::add);
    divisor.log().is_finite().then(|| weights[j].div(divisor))
}

/// Whether floats can hold the number's square, and its inverse's.
pub fn fits_float(z: Complex64) -> bool {
    (1e-60..1e60).contains(&z.l1_norm())
}

/// The roots of the secular form, distinct and as good as floats can tell. Only those that start
/// at the nodes in `moving` are sought.
pub fn secular_roots(
    nodes: &[Complex64],
    weights: &[Rough],
    mut moving: Vec<usize>,
    budget: &Budget,
) -> Result<Vec<Complex64>, Halt> {
    // Far from the roots the weights are huge, so the whole form is scaled.
    let scale = weights.iter().map(|w| w.log() - 200.0).fold(0.0, f64::max) as i64;
    let weights = Vec::from_iter(weights.iter().map(|w| w.float(scale)));
    let (constant, mut roots) = ((-scale as f64).exp2(), nodes.to_vec());
    for _ in 0..50 + nodes.len() {
        budget.spend(4 * nodes.len() * moving.len())?;
        moving.retain(|&j| match secular_step(constant, nodes, &weights, &roots, j) {
            Some(next) if fits_float(next) && !roots.contains(&next) => {
                roots[j] = next;
                true
            }
            _ => false,
        });
    }
    Ok(roots)
}

/// The next approximation to root j, unless rounding hides the way there.
#[inline(never)]
fn secular_step(
    constant: f64,
    nodes: &[Complex64],
    weights: &[Complex64],
    roots: &[Complex64],
    j: usize,
) -> Option<Complex64> {
    let inverse = |z: Complex64| z.conj() * z.norm_sqr().recip();
    let z = roots[j];
    // The form without its own pole, its derivative, and the size of what was summed.
    let (mut rest, mut slope, mut size) = (Complex64::from(constant), Complex64::ZERO, constant);
    let mut repulsion = Complex64::ZERO;
    for k in 0..nodes.len() {
        if k != j {
            let pole = inverse(z - nodes[k]);
            let term = weights[k] * pole;
            rest += term;
            slope -= term * pole;
            size += term.l1_norm();
            repulsion += inverse(z - roots[k]) - pole;
        }
    }
    let own = z - nodes[j];
    let value = own * rest + weights[j];
    let noise = 4.0 * f64::EPSILON * (own.l1_norm() * size + weights[j].l1_norm());
    let step = ((rest + own * slope).fdiv(value) - repulsion).finv();
    (value.l1_norm() > noise && step.l1_norm() > 2.0 * f64::EPSILON * z.l1_norm()).then(|| z - step)
}
