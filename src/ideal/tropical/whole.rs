//! The whole variety of any ideal, by the method that its dimension calls for.

use super::curve::TropicalCurve;
use super::hypersurface::hypersurface;
use super::laurent::TorusIdeal;
use super::multiplicity::multiplicity;
use super::pieces::pieces;
use super::projective::{Projective, homogenised, refuse_parameters};
use super::stratum::Stratum;
use super::traversal::RidgeTraversal;
use super::variety::{TropicalCone, TropicalVariety};
use crate::algebra::{Budget, Exact, Halt, System};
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
    let ideal = Projective::in_torus(field, n, &generators, budget)?;
    let Some(dimension) = ideal.dimension() else { return Ok(TropicalVariety::empty(n)) };
    if let Some(equation) = ideal.equation() {
        return hypersurface(&equation, budget);
    }
    let lineality = ideal.lineality(budget)?;
    let chart = LatticeChart::whole(n + 1).modulo(&lineality);
    let mut fan = Assembly { lineality, chart, rays: RayTable::default(), cones: Vec::new() };
    match dimension - fan.lineality.len() {
        0 => fan.add_linear_space(&ideal, budget)?,
        1 => fan.add_curve(&ideal, &generators, budget)?,
        _ => {
            let symmetry =
                Vec::from_iter(symmetry.iter().map(|images| [images, &[n][..]].concat()));
            fan.add_traversals(&ideal, &symmetry, budget, progress)?;
        }
    }
    Ok(TropicalVariety::dehomogenised(&fan.lineality, &fan.rays.rays, fan.cones))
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

    /// The generators go in, and not the basis, since they are often far shorter.
    fn add_curve(
        &mut self,
        ideal: &Projective,
        generators: &[Exact],
        budget: &Budget,
    ) -> Result<(), Halt> {
        let (field, n) = (ideal.basis.field(), ideal.variables());
        let generators = generators.iter().map(homogenised).collect::<Result<Vec<_>, _>>()?;
        let in_torus = TorusIdeal::new(field, &generators, &self.chart, budget)?;
        // If only the homogenising variable is gone, the saturation is at hand.
        let closure = (in_torus.variables() + 1 == n).then(|| ideal.clone());
        let curve = TropicalCurve::of(in_torus, closure, budget)?.expect("the ideal is a curve");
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
            let mut visit = |_: &Stratum, count: usize| {
                progress(count);
                Ok(())
            };
            let origin = Stratum::origin(vec![ideal.clone()]);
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
            let mut visit = |stratum: &Stratum, _| {
                self.add_if_maximal(stratum, &mut seen, budget)?;
                progress(self.cones.len());
                Ok(())
            };
            let origin = Stratum::origin(vec![piece.ideal.clone(), ideal.clone()]);
            RidgeTraversal::new(&lineality, &[], &mut visit, budget).run(&origin, piece)?;
        }
        Ok(())
    }

    /// Adds the cone of the stratum's second ideal, unless that ideal's variety is larger there.
    fn add_if_maximal(
        &mut self,
        stratum: &Stratum,
        seen: &mut FxHashSet<Vec<usize>>,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let (ideal, across) = (&stratum.ideals[1], self.chart.modulo(&stratum.rays));
        let Some(multiplicity) = multiplicity(ideal, &stratum.inside, &across, budget)? else {
            return Ok(());
        };
        let cone = Stratum::spanned(vec![ideal.basis.clone()], &stratum.rays, &[], budget)?;
        let mut rays = Vec::from_iter(cone.rays.iter().map(|ray| self.rays.number(ray)));
        rays.sort_unstable();
        if seen.insert(rays.clone()) {
            self.add(rays, self.chart.axes.len() - across.axes.len(), &multiplicity);
        }
        Ok(())
    }
}
