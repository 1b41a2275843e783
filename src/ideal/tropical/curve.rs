//! Tropical curves: the rays of an ideal of dimension 1, which are the links of the traversal.
//!
//! Polynomials of the ideal cut the space down to finitely many candidates. Balancing then gives
//! most multiplicities from the known ones, and initial ideals give the rest. A false candidate
//! has multiplicity 0.

use super::hypersurface::exponents;
use super::laurent::TorusIdeal;
use super::multiplicity::{multiplicity, zeros};
use super::projective::{Projective, initial_form};
use super::pruning::{is_wide, pruned};
use crate::algebra::{Budget, CompactSort, Exact, Halt, Order};
use crate::fan::polyhedral::vector::{add_multiple, combination, negative};
use crate::fan::polyhedral::{Int, LatticeChart, Polycone, Subspace, Vector, cut_to_corners};
use crate::ideal::{conversion, target_basis};

pub struct TropicalCurve<'a> {
    ideal: TorusIdeal,
    /// The saturated ideal, once it has been needed.
    closure: Option<Projective>,
    /// Primitive vectors in the ideal's variables, among which are all the rays.
    candidates: Vec<Vector>,
    budget: &'a Budget<'a>,
}

/// A primitive vector in the chart's coordinates, with its multiplicity.
pub type WeightedRay = (Vector, Int);

impl<'a> TropicalCurve<'a> {
    /// `None` if the ideal is seen to have a higher dimension. `closure` is its saturation, if known.
    pub fn of(
        ideal: TorusIdeal,
        closure: Option<Projective>,
        budget: &'a Budget,
    ) -> Result<Option<Self>, Halt> {
        let (field, whole) = (ideal.field, vec![Polycone::whole(ideal.variables())]);
        let mut cones = cut_by(whole, &ideal.polynomials, budget)?;
        let mut curve = Self { ideal, closure, candidates: Vec::new(), budget };
        // Pruning may visit every face, so with many rays it can be dearer than a basis.
        let widest = cones.iter().map(|cone| cone.rays.len()).max().unwrap_or(0);
        let saturate = |budget: &Budget| Projective::of_torus(&curve.ideal, budget);
        if widest > 5
            && let Some(closure) = budget.attempt(1 << (12 + widest).min(60), saturate)?
        {
            curve.closure = Some(closure);
        } else {
            cones = pruned(cones, field, &curve.ideal.polynomials, budget)?;
        }
        if cones.iter().any(is_wide) {
            let closure = curve.closure()?;
            if closure.dimension() > Some(2) {
                return Ok(None);
            }
            let basis = closure.affine_polynomials();
            cones = pruned(cut_by(cones, &basis, budget)?, field, &basis, budget)?;
            // The curve's image in a plane has an equation, so each plane is needed at most once.
            while let Some(plane) = wide_projection(&cones) {
                cones = cut_by(cones, &curve.image_in(plane, &basis)?, budget)?;
            }
        }
        for cone in cones {
            curve.candidates.extend(cone.lines.iter().map(|line| negative(line)));
            curve.candidates.extend(cone.lines.into_iter().chain(cone.rays));
        }
        curve.candidates.compact_sort();
        curve.candidates.dedup();
        Ok(Some(curve))
    }

    fn closure(&mut self) -> Result<&Projective, Halt> {
        Ok(match &mut self.closure {
            Some(closure) => closure,
            none => none.insert(Projective::of_torus(&self.ideal, self.budget)?),
        })
    }

    fn image_in(&self, plane: [usize; 2], basis: &[Exact]) -> Result<Vec<Exact>, Halt> {
        let k = self.ideal.variables();
        let others = Vec::from_iter((0..k).filter(|x| !plane.contains(x)));
        let system = conversion(self.ideal.field, basis.to_vec(), Order::eliminating(k, &others));
        Ok(target_basis(&system, &others, self.budget)?.polynomials())
    }

    pub fn candidate_count(&self) -> usize {
        self.candidates.len()
    }

    /// A candidate, in the chart's coordinates.
    pub fn direction(&self, candidate: usize) -> Vector {
        let axes = &self.ideal.axes;
        combination(axes[0].len(), &self.candidates[candidate], axes)
    }

    /// A candidate's multiplicity, from its initial ideal. `None` if the ideal is no curve there.
    pub fn count(&mut self, candidate: usize) -> Result<Option<Int>, Halt> {
        let (k, budget) = (self.ideal.variables(), self.budget);
        let (ray, polynomials) = (&self.candidates[candidate], &self.ideal.polynomials);
        // If k − 1 initial forms leave a curve, they are a regular sequence, and so generate the
        // initial ideal.
        if polynomials.len() + 1 == k {
            let forms = Vec::from_iter(polynomials.iter().map(|f| initial_form(f, ray)));
            let across = LatticeChart::whole(k).modulo([ray]);
            let forms = TorusIdeal::new(self.ideal.field, &forms, &across, budget)?;
            if let Some(count) = zeros(&forms, budget)? {
                return Ok(Some(count));
            }
        }
        let weight = [&self.candidates[candidate][..], &[Int::ZERO]].concat();
        let ideal = self.closure()?.favouring(&weight, budget)?;
        let chart = LatticeChart::whole(k + 1).modulo([&vec![Int::ONE; k + 1], &weight]);
        multiplicity(&ideal, &weight, &chart, budget)
    }

    /// The rays other than the `known` ones.
    pub fn rays(mut self, known: &[WeightedRay]) -> Result<Vec<WeightedRay>, Halt> {
        let directions = Vec::from_iter((0..self.candidates.len()).map(|i| self.direction(i)));
        let look_up = |direction: &Vector| known.iter().find(|(ray, _)| ray == direction);
        let mut weights = Vec::from_iter(directions.iter().map(|v| Some(look_up(v)?.1.clone())));
        while let Err(open) = balance(&self.candidates, &mut weights) {
            weights[open] = Some(self.count(open)?.expect("the ideal is a curve"));
        }
        let rays = directions.into_iter().zip(weights.into_iter().flatten());
        Ok(rays.filter(|(ray, weight)| !weight.is_zero() && look_up(ray).is_none()).collect())
    }
}

fn cut_by(
    cones: Vec<Polycone>,
    equations: &[Exact],
    budget: &Budget,
) -> Result<Vec<Polycone>, Halt> {
    equations.iter().try_fold(cones, |cones, f| cut_to_corners(cones, &exponents(f), budget))
}

/// Two coordinates on which one of the cones has an image of dimension 2.
fn wide_projection(cones: &[Polycone]) -> Option<[usize; 2]> {
    let cone = cones.iter().find(|cone| is_wide(cone))?;
    let span = Subspace::spanned_by(cone.lines.iter().chain(&cone.rays));
    Some([span.pivots()[0], span.pivots()[1]])
}

/// Fills in the weights that make the rays sum to zero. If there is more than one way, it gives
/// the position of a weight that is still open.
fn balance(rays: &[Vector], weights: &mut [Option<Int>]) -> Result<(), usize> {
    let unknown = Vec::from_iter((0..rays.len()).filter(|&i| weights[i].is_none()));
    if unknown.is_empty() {
        return Ok(());
    }
    let mut known_sum = vec![Int::ZERO; rays[0].len()];
    for (ray, weight) in rays.iter().zip(&*weights) {
        add_multiple(&mut known_sum, weight.as_ref().unwrap_or(&Int::ZERO), ray);
    }
    let mut equations = Subspace::default();
    for (x, constant) in known_sum.iter().enumerate() {
        let row = unknown.iter().map(|&i| &rays[i][x]).chain([constant]);
        equations.insert(&Vec::from_iter(row.cloned()));
    }
    if let Some(open) = (0..unknown.len()).find(|column| !equations.pivots().contains(column)) {
        return Err(unknown[open]);
    }
    assert_eq!(equations.dimension(), unknown.len(), "a tropical curve is balanced");
    for (column, row) in equations.basis().iter().enumerate() {
        let weight = -&row[unknown.len()];
        assert!(row[column] == Int::ONE && weight.sign().is_ge(), "a multiplicity is a count");
        weights[unknown[column]] = Some(weight);
    }
    Ok(())
}
