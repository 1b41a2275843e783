//! A starting cone, built one dimension at a time.
//!
//! Giving values to all but one of the independent variables leaves a curve. Any ray of it lies in
//! the variety, and has an initial ideal that is homogeneous in one more direction. The caller
//! checks the cone, so luck decides only how soon one is found.

use super::cell::FanCell;
use super::curve::TropicalCurve;
use super::laurent::TorusIdeal;
use crate::algebra::{BaseField, Budget, Exact, Halt, PrimeField};
use crate::fan::polyhedral::{LatticeChart, Projection, Subspace, Vector};
use crate::ideal::sum;
use num_bigint::BigInt;

/// A cell of as many dimensions as there are `independent` variables, which is likely to lie in
/// the first ideal's variety. Each `attempt` gives them other values.
pub fn starting_cone(
    origin: &FanCell,
    lineality: &[Vector],
    independent: &[usize],
    attempt: u64,
    budget: &Budget,
) -> Result<Option<FanCell>, Halt> {
    let (mut rng, n) = (fastrand::Rng::with_seed(attempt), origin.inside.len());
    let field = match origin.ideals[0].basis.field() {
        BaseField::Prime(field) => field,
        // Numbers cannot swell modulo a prime.
        BaseField::Rationals => loop {
            if let Some(field) = PrimeField::new(rng.u32(1 << 29..1 << 30)) {
                break field;
            }
        },
    };
    let field = BaseField::Prime(field);
    let mut sampler = Sampler { field, variables: n, attempt, rng };
    let shadow = |vector: &Vector| Vec::from_iter(independent.iter().map(|&x| vector[x].clone()));
    let mut covered = Subspace::spanned_by(&Vec::from_iter(lineality.iter().map(shadow)));
    let (projection, chart) = (Projection::along(lineality), LatticeChart::whole(n));
    let mut cell = origin.clone();
    while covered.dimension() < independent.len() {
        let mut equations = cell.ideals[0].initial_forms(&cell.inside, budget)?;
        // The torus of the directions so far moves these variables to 1.
        let scaled = covered.pivots().iter().map(|&i| independent[i]);
        equations.extend(scaled.map(|x| sampler.equation(x, x, &[-1])));
        let open = (0..independent.len()).filter(|i| !covered.pivots().contains(i));
        let open = Vec::from_iter(open.map(|i| independent[i]));
        equations.extend(sampler.point(&open[1..]));

        let slice = TorusIdeal::new(field, &equations, &chart, budget)?;
        let Some(ray) = ray_moving(slice, open[0], &mut sampler.rng, budget)? else {
            return Ok(None);
        };
        covered.insert(&shadow(&ray));
        cell = cell.beside(&cell.rays, &projection.direction(&ray), &[], budget)?;
    }
    Ok(Some(cell))
}

/// A random ray of the slice that gives weight to this variable.
fn ray_moving(
    slice: TorusIdeal,
    variable: usize,
    rng: &mut fastrand::Rng,
    budget: &Budget,
) -> Result<Option<Vector>, Halt> {
    let Some(mut curve) = TropicalCurve::of(slice, None, budget)? else { return Ok(None) };
    let mut candidates = Vec::from_iter(0..curve.candidate_count());
    while !candidates.is_empty() {
        let candidate = candidates.swap_remove(rng.u32(..candidates.len() as u32) as usize);
        let ray = curve.direction(candidate);
        if !ray[variable].is_zero() && curve.count(candidate)?.is_none_or(|m| !m.is_zero()) {
            return Ok(Some(ray));
        }
    }
    Ok(None)
}

struct Sampler {
    field: BaseField,
    variables: usize,
    attempt: u64,
    rng: fastrand::Rng,
}

impl Sampler {
    /// Equations that give random values to the variables. A finite field may have no good ones,
    /// so later attempts take them from extensions, as polynomials in a root of the first equation.
    fn point(&mut self, variables: &[usize]) -> Vec<Exact> {
        let range = i64::from(self.field.characteristic());
        let degree = 1 + self.attempt / (range as u64).clamp(4, 32);
        let lowest = i64::from(degree == 1);
        let mut equations = Vec::new();
        for &x in variables {
            let tail = Vec::from_iter((0..degree).map(|_| -self.rng.i64(lowest..range)));
            equations.push(self.equation(x, variables[0], &tail));
        }
        equations
    }

    /// x plus the polynomial in `root` with these coefficients. For the root itself, the next power
    /// stands in the place of x.
    fn equation(&self, x: usize, root: usize, tail: &[i64]) -> Exact {
        let term = |x: usize, exponent: usize, coefficient: i64| {
            let mut monomial = vec![0; self.variables];
            monomial[x] = exponent as u32;
            (monomial, BigInt::from(coefficient).into())
        };
        let lead = term(x, if x == root { tail.len() } else { 1 }, 1);
        let tail = tail.iter().enumerate().map(|(exponent, &c)| term(root, exponent, c));
        sum(self.field, self.variables, tail.chain([lead]))
    }
}
