//! All complex roots of a squarefree integer polynomial, each proved to lie alone in a small disc.
//!
//! The proof is Gershgorin's: the discs of radius n·|wⱼ| about the nodes of the secular form hold
//! one root each if they are disjoint. Once they are far apart, Newton's iteration shrinks each on
//! its own, with an error that is known beforehand.

use super::aberth::{fits_float, secular_roots, starting_points, step};
use super::disc::{Disc, Dyadic, Rough, evaluate, gap};
use crate::algebra::factor::integral::derivative;
use crate::algebra::factor::rational_roots;
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;

pub struct Root {
    pub disc: Disc,
    /// Its own position if it is real, and then its centre is real too.
    pub conjugate: usize,
    pub rational: Option<BigRational>,
    /// The distance to the other roots, to within a small part of a bit.
    pub gap: f64,
    /// The size of the derivative anywhere in the disc, to within a bit.
    slope: f64,
}

pub struct Roots {
    polynomial: Vec<BigInt>,
    derivative: Vec<BigInt>,
    pub all: Vec<Root>,
}

/// The nodes of the secular form, while they move towards the roots.
struct Nodes<'a> {
    polynomial: &'a [BigInt],
    /// Each radius bounds the weight.
    discs: Vec<Disc>,
    /// The polynomial's value with its tolerance, kept while the node stays.
    values: Vec<Option<(Rough, f64)>>,
    weights: Vec<Rough>,
    gaps: Vec<f64>,
    slopes: Vec<f64>,
}

impl Nodes<'_> {
    fn weigh(&mut self, budget: &Budget) -> Result<(), Halt> {
        let n = self.discs.len();
        let lead = Dyadic::integer(&self.polynomial[n]).rough();
        (self.weights, self.gaps, self.slopes) = Default::default();
        for j in 0..n {
            budget.spend(8 * n)?;
            let (node, gap) = (&self.discs[j], gap(&self.discs, j));
            let others = (0..n).filter(|&k| k != j);
            let slope = others.fold(lead, |product, k| product.mul(node.offset(&self.discs[k])));
            assert!(slope.log().is_finite(), "nodes are distinct");
            let wanted = slope.log() + gap - 56.0;
            let (value, tolerance) = match self.values[j] {
                Some(known) if known.1 <= wanted => known,
                _ => (
                    evaluate(self.polynomial, node.centre(), wanted - 8.0, budget)?.rough(),
                    wanted - 8.0,
                ),
            };
            self.values[j] = Some((value, tolerance));
            // One bit for the sum of the value and its error, and one for the rounding of floats.
            self.discs[j].radius = value.log().max(tolerance) - slope.log() + 2.0;
            self.weights.push(value.div(slope));
            self.gaps.push(gap);
            self.slopes.push(slope.log());
        }
        Ok(())
    }

    /// The nodes whose discs of Gershgorin, made 32 times as wide, would reach another node.
    fn crowded(&self) -> Vec<usize> {
        let margin = (self.discs.len() as f64).log2() + 5.0;
        (0..self.discs.len()).filter(|&j| self.discs[j].radius + margin >= self.gaps[j]).collect()
    }

    fn place(&mut self, j: usize, centre: Dyadic) {
        (self.discs[j], self.values[j]) = (Disc::new(centre, f64::INFINITY), None);
    }

    /// Moves the nodes to the secular form's roots, and tells whether that was worth another round.
    fn move_as_floats(&mut self, budget: &Budget) -> Result<bool, Halt> {
        let nodes = Vec::from_iter(self.discs.iter().map(Disc::float));
        let is_off = |j: usize| self.weights[j].log() > nodes[j].l1_norm().log2() - 50.0;
        let moving = (0..nodes.len()).filter(|&j| is_off(j)).collect();
        let mut progress = false;
        for (j, root) in secular_roots(&nodes, &self.weights, moving, budget)?.iter().enumerate() {
            if *root != nodes[j] {
                progress |= (root - nodes[j]).l1_norm() > 1e-13 * root.l1_norm();
                self.place(j, Rough::new(*root, 0).dyadic());
            }
        }
        Ok(progress)
    }

    /// One step for roots that floats cannot hold or tell apart. It is a little off at random,
    /// since nodes that lie symmetrically would never part.
    fn move_exactly(&mut self, moving: &[usize], rng: &mut fastrand::Rng) {
        let moved = |&j: &usize| {
            let aside = Rough::new(Complex64::ONE, self.gaps[j] as i64 - 4);
            let step = step(&self.discs, &self.weights, j).unwrap_or(aside);
            let jitter = Complex64::new(1.0 + rng.f64() / 1e6, rng.f64() / 1e6);
            let centre = self.discs[j].centre().sub(&step.mul(Rough::new(jitter, 0)).dyadic());
            centre.in_unit(self.gaps[j] as i64 - 80)
        };
        for (&j, centre) in moving.iter().zip(Vec::from_iter(moving.iter().map(moved))) {
            self.place(j, centre);
        }
    }
}

impl Roots {
    /// The polynomial is squarefree, and no constant.
    pub fn isolate(polynomial: Vec<BigInt>, budget: &Budget) -> Result<Self, Halt> {
        let starts = starting_points(&polynomial);
        let n = starts.len();
        let mut nodes = Nodes {
            polynomial: &polynomial,
            discs: starts.iter().map(|z| Disc::new(z.dyadic(), f64::INFINITY)).collect(),
            values: vec![None; n],
            weights: Vec::new(),
            gaps: Vec::new(),
            slopes: Vec::new(),
        };
        let fit = starts.iter().all(|z| !z.log().is_finite() || fits_float(z.float(0)));
        let (mut float_rounds, mut rng) =
            (if fit { 20 + n } else { 0 }, fastrand::Rng::with_seed(0));
        loop {
            nodes.weigh(budget)?;
            let crowded = nodes.crowded();
            if crowded.is_empty() {
                break;
            } else if float_rounds > 0 {
                float_rounds = if nodes.move_as_floats(budget)? { float_rounds - 1 } else { 0 };
            } else {
                nodes.move_exactly(&crowded, &mut rng);
            }
        }
        // In one disc the other terms of the secular form now sum to less than 1/30. So the root is
        // hardly farther from its node than the weight, which the radius bounds.
        let Nodes { discs, gaps, slopes, .. } = nodes;
        let root = |j: usize| {
            let conjugate = discs[j].conjugate().nearest(&discs);
            let mut centre = discs[j].centre().clone();
            if conjugate == j {
                centre.im = BigInt::ZERO;
            }
            let disc = Disc::new(centre, discs[j].radius);
            Root { disc, conjugate, rational: None, gap: gaps[j], slope: slopes[j] }
        };
        let mut all = Vec::from_iter((0..n).map(root));
        for j in 0..n {
            let first = all[j].conjugate;
            if first < j {
                all[j].disc = all[first].disc.conjugate();
            }
        }
        if (0..n).any(|j| all[j].conjugate == j) {
            let unit = gaps.iter().copied().fold(0.0, f64::min) as i64 - 8;
            for value in rational_roots(&polynomial, budget)? {
                let j = Disc::new(Dyadic::near(&value, unit), unit as f64).nearest(&discs);
                all[j].rational = Some(value);
            }
        }
        Ok(Self { derivative: derivative(&polynomial), polynomial, all })
    }

    /// A bound on Σ 1/|z - root| over the other roots, for z in this one's disc.
    pub fn crowding(&self, j: usize) -> f64 {
        (self.all.len() as f64).log2() + 0.5 - self.all[j].gap
    }

    /// Shrinks a disc, and its mirror image, to this radius or less.
    ///
    /// Newton's step from z leaves the error e·σ/(1 + σ), where e = z - root, and σ is e times the
    /// sum of 1/(z - other) over the other roots.
    pub fn refine(&mut self, j: usize, radius: f64, budget: &Budget) -> Result<(), Halt> {
        while self.all[j].disc.radius > radius {
            let disc = &self.all[j].disc;
            let error = (2.0 * disc.radius + self.crowding(j)).max(radius - 2.0);
            let step = self.quotients(j, &[&self.polynomial], error - 1.0, budget)?.remove(0);
            let disc = Disc::new(disc.centre().sub(&step), error + 1.0);
            let conjugate = self.all[j].conjugate;
            self.all[conjugate].disc = disc.conjugate();
            self.all[j].disc = disc;
        }
        Ok(())
    }

    /// Each polynomial over the derivative, at a root's centre, within 2^tolerance.
    pub fn quotients(
        &self,
        j: usize,
        numerators: &[&[BigInt]],
        tolerance: f64,
        budget: &Budget,
    ) -> Result<Vec<Dyadic>, Halt> {
        let (z, slope) = (self.all[j].disc.centre(), self.all[j].slope);
        let values = numerators.iter().map(|g| evaluate(g, z, slope + tolerance - 4.0, budget));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let largest = values.iter().map(|value| value.log() - slope).fold(tolerance, f64::max);
        let divisor = evaluate(&self.derivative, z, slope + tolerance - largest - 6.0, budget)?;
        debug_assert!((divisor.log() - slope).abs() < 1.0);
        Ok(values.iter().map(|value| value.div(&divisor, tolerance.floor() as i64 - 3)).collect())
    }

    pub fn polynomial(&self) -> &[BigInt] {
        &self.polynomial
    }

    pub fn derivative(&self) -> &[BigInt] {
        &self.derivative
    }
}
