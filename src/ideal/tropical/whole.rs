//! The whole variety of any ideal, by the method that its dimension calls for.

use super::cell::FanCell;
use super::curve::TropicalCurve;
use super::hypersurface::hypersurface;
use super::laurent::TorusIdeal;
use super::multiplicity::multiplicity;
use super::pieces::pieces;
use super::projective::{Projective, homogenised, levelling_weights, refuse_parameters};
use super::traversal::RidgeTraversal;
use super::variety::{TropicalCone, TropicalVariety};
use crate::algebra::{BaseField, Budget, Exact, Halt, System};
use crate::fan::check_symmetry;
use crate::fan::polyhedral::vector::combination;
use crate::fan::polyhedral::{Int, LatticeChart, RayTable, Vector};
use crate::ideal::grevlex_basis;
use rustc_hash::FxHashSet;

/// The whole variety. Each permutation of `symmetry` must fix the ideal. `progress` hears how many
/// maximal cones have been found.
pub fn tropical_variety(
    system: &System,
    symmetry: &[Vec<usize>],
    budget: &Budget,
    progress: &dyn Fn(usize),
) -> Result<TropicalVariety, Halt> {
    refuse_parameters(system)?;
    let (field, n) = (system.field, system.variables());
    let generators = Vec::from_iter(system.generators.iter().filter(|g| !g.is_zero()).cloned());
    if !symmetry.is_empty() {
        check_symmetry(&grevlex_basis(field, n, &generators, budget)?, symmetry, budget)?;
    }
    if let [equation] = &generators[..] {
        return hypersurface(equation, budget);
    }
    let forms = generators.iter().map(homogenised).collect::<Result<Vec<_>, _>>()?;
    if let Some(curve) = complete_intersection_curve(system, &forms, budget)? {
        return Ok(curve);
    }
    let ideal = Projective::in_torus(field, n, &generators, budget)?;
    let Some(dimension) = ideal.dimension() else { return Ok(TropicalVariety::empty(n)) };
    if let Some(equation) = ideal.equation() {
        return hypersurface(&equation, budget);
    }
    let mut fan = Assembly::new(ideal.lineality(budget)?);
    match dimension - fan.lineality.len() {
        0 => fan.add_linear_space(&ideal, budget)?,
        1 => fan.add_curve(field, &forms, Some(ideal), budget)?,
        _ => {
            let symmetry =
                Vec::from_iter(symmetry.iter().map(|images| [images, &[n][..]].concat()));
            fan.add_traversals(&ideal, &symmetry, budget, progress)?;
        }
    }
    Ok(fan.finish())
}

/// A curve with no more equations than it needs mostly does without a basis of its ideal.
fn complete_intersection_curve(
    system: &System,
    forms: &[Exact],
    budget: &Budget,
) -> Result<Option<TropicalVariety>, Halt> {
    // If the zeros are no curve after all, their prevariety can be far dearer than their variety.
    const ALLOWANCE: u64 = 1 << 28;
    let mut pairs = forms.iter().flat_map(|f| f.terms().map(|(term, _)| [f.monomial(0), term]));
    let mut fan = Assembly::new(levelling_weights(system.variables() + 1, &mut pairs, budget)?);
    if forms.len() + 1 == fan.chart.axes.len() {
        budget.attempt(ALLOWANCE, |budget| fan.add_curve(system.field, forms, None, budget))?;
    }
    // Two rays make a line, for which the ideal might be homogeneous.
    Ok((fan.cones.len() > 2).then(|| fan.finish()))
}

/// The variety of a homogeneous ideal, as it is put together.
struct Assembly {
    lineality: Vec<Vector>,
    /// Modulo the lineality space.
    chart: LatticeChart,
    rays: RayTable,
    cones: Vec<TropicalCone>,
}

impl Assembly {
    fn new(lineality: Vec<Vector>) -> Self {
        let chart = LatticeChart::whole(lineality[0].len()).modulo(&lineality);
        Self { lineality, chart, rays: RayTable::default(), cones: Vec::new() }
    }

    fn finish(self) -> TropicalVariety {
        TropicalVariety::dehomogenised(&self.lineality, &self.rays.rays, self.cones)
    }

    /// The cone's dimension is `height` more than the lineality space's.
    fn add(&mut self, rays: Vec<usize>, height: usize, multiplicity: &Int) {
        let (dimension, multiplicity) = (self.lineality.len() + height, multiplicity.big());
        self.cones.push(TropicalCone { rays, dimension, multiplicity, edge: None });
    }

    fn add_linear_space(&mut self, ideal: &Projective, budget: &Budget) -> Result<(), Halt> {
        let origin = vec![Int::ZERO; ideal.variables()];
        let count = multiplicity(ideal, &origin, &self.chart, budget)?;
        self.add(Vec::new(), 0, &count.expect("the zeros are finitely many orbits"));
        Ok(())
    }

    /// Adds nothing if the zeros are seen to be more than a curve. The homogenised generators are
    /// often far shorter than the basis of their saturation, which may be given too.
    fn add_curve(
        &mut self,
        field: BaseField,
        forms: &[Exact],
        saturation: Option<Projective>,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let n = self.lineality[0].len();
        let in_torus = TorusIdeal::new(field, forms, &self.chart, budget)?;
        // The saturation still serves if only the homogenising variable is gone.
        let closure = if in_torus.variables() + 1 == n { saturation } else { None };
        let Some(curve) = TropicalCurve::of(in_torus, closure, budget)? else { return Ok(()) };
        for (ray, multiplicity) in curve.rays(&[])? {
            let ray = self.rays.number(&combination(n, &ray, &self.chart.axes));
            self.add(vec![ray], 1, &multiplicity);
        }
        Ok(())
    }

    fn add_traversals(
        &mut self,
        ideal: &Projective,
        symmetry: &[Vec<usize>],
        budget: &Budget,
        progress: &dyn Fn(usize),
    ) -> Result<(), Halt> {
        let lineality = self.lineality.clone();
        let pieces = pieces(ideal, lineality.len(), budget)?;
        if let [piece] = &pieces[..] {
            let mut visit = |_: &FanCell, count: usize| {
                progress(count);
                Ok(())
            };
            let origin = FanCell::origin(vec![ideal.clone()]);
            let traversal = RidgeTraversal::new(&lineality, symmetry, &mut visit, budget);
            let found = traversal.run(&origin, piece)?;
            self.rays = found.table;
            for cone in found.cones {
                self.add(cone.rays, piece.independent.len() - lineality.len(), &cone.multiplicity);
            }
            return Ok(());
        }
        let mut seen = FxHashSet::default();
        for piece in &pieces {
            let mut visit = |cell: &FanCell, _| {
                self.add_if_maximal(cell, &mut seen, budget)?;
                progress(self.cones.len());
                Ok(())
            };
            let origin = FanCell::origin(vec![piece.ideal.clone(), ideal.clone()]);
            RidgeTraversal::new(&lineality, &[], &mut visit, budget).run(&origin, piece)?;
        }
        Ok(())
    }

    /// Adds the cone of the cell's second ideal, unless that ideal's variety is larger there.
    fn add_if_maximal(
        &mut self,
        cell: &FanCell,
        seen: &mut FxHashSet<Vec<usize>>,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let (ideal, across) = (&cell.ideals[1], self.chart.modulo(&cell.rays));
        let Some(multiplicity) = multiplicity(ideal, &cell.inside, &across, budget)? else {
            return Ok(());
        };
        let cone = cell.spanned(vec![ideal.basis.clone()], &cell.rays, &[], budget)?;
        let mut rays = Vec::from_iter(cone.rays.iter().map(|ray| self.rays.number(ray)));
        rays.sort_unstable();
        if seen.insert(rays.clone()) {
            self.add(rays, self.chart.axes.len() - across.axes.len(), &multiplicity);
        }
        Ok(())
    }
}
