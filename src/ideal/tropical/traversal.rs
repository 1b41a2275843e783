//! The traversal through ridges (Bogart, Jensen, Speyer, Sturmfels and Thomas). The cones round a
//! ridge are the rays of a tropical curve: that of its initial ideal, modulo its span.

use super::cell::FanCell;
use super::curve::TropicalCurve;
use super::degree::projection_degree;
use super::multiplicity::multiplicity;
use super::orbits::Orbits;
use super::pieces::Dominant;
use super::start::starting_cone;
use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::vector::{combination, primitive, sum};
use crate::fan::polyhedral::{Int, LatticeChart, Projection, Vector};

/// Hears of one cell in each orbit, and of how many have been found in all.
pub type CellVisitor<'a> = dyn FnMut(&FanCell, usize) -> Result<(), Halt> + 'a;

pub struct RidgeTraversal<'a> {
    lineality: &'a [Vector],
    /// Both are modulo the lineality space.
    chart: LatticeChart,
    projection: Projection,
    found: Orbits,
    /// The cells whose ridges have yet to be explored.
    pending: Vec<FanCell>,
    visit: &'a mut CellVisitor<'a>,
    budget: &'a Budget<'a>,
}

impl<'a> RidgeTraversal<'a> {
    pub fn new(
        lineality: &'a [Vector],
        symmetry: &[Vec<usize>],
        visit: &'a mut CellVisitor<'a>,
        budget: &'a Budget,
    ) -> Self {
        Self {
            lineality,
            chart: LatticeChart::whole(lineality[0].len()).modulo(lineality),
            projection: Projection::along(lineality),
            found: Orbits::new(symmetry),
            pending: Vec::new(),
            visit,
            budget,
        }
    }

    /// The whole variety of the origin's first ideal, which is that of `piece`. The Gröbner fans of
    /// the other ideals subdivide it.
    pub fn run(mut self, origin: &FanCell, piece: &Dominant) -> Result<Orbits, Halt> {
        let (Dominant { independent, degree, .. }, budget) = (piece, self.budget);
        for attempt in 0.. {
            budget.poll()?;
            let start = starting_cone(origin, self.lineality, independent, attempt, budget)?;
            let Some(start) = start else { continue };
            let across = self.chart.modulo(&start.rays);
            let weight = multiplicity(&start.ideals[0], &start.inside, &across, budget)?;
            let weight = weight.expect("no cone is larger");
            if !weight.is_zero() {
                self.add(start, &weight)?;
            }
            if self.pending.is_empty() {
                continue;
            }
            while let Some(cell) = self.pending.pop() {
                for facet in &cell.facets {
                    self.go_round(&cell, &cell.rays_of(facet))?;
                }
            }
            let covered = projection_degree(&self.found, self.lineality, independent, budget)?;
            assert!(covered <= *degree, "the cones are part of the variety");
            if covered == *degree {
                break;
            }
        }
        Ok(self.found)
    }

    fn add(&mut self, cell: FanCell, multiplicity: &Int) -> Result<(), Halt> {
        if self.found.add(&cell.rays, &cell.facets, multiplicity, self.budget)? {
            (self.visit)(&cell, self.found.cones.len())?;
            self.pending.push(cell);
        }
        Ok(())
    }

    /// Adds all the cones at the cell's ridge with these rays.
    fn go_round(&mut self, cell: &FanCell, rays: &[Vector]) -> Result<(), Halt> {
        let (n, budget) = (cell.inside.len(), self.budget);
        let Some(ridge) = self.found.explore(rays, budget)? else { return Ok(()) };
        let chart = self.chart.modulo(rays);
        let outward = |ray: &Vector| primitive(chart.coordinates(ray));
        let known = self.found.around(&ridge).map(|(ray, weight)| (outward(ray), weight.clone()));
        let known = Vec::from_iter(known);
        let initial = cell.ideals[0].initial_in_torus(&sum(n, rays), &chart, budget)?;
        let link = TropicalCurve::of(initial, None, budget)?.expect("a ridge's link is a curve");
        for (ray, multiplicity) in link.rays(&known)? {
            // The orbit of an earlier one may have brought it in.
            if self.found.around(&ridge).skip(known.len()).all(|(other, _)| outward(other) != ray) {
                let direction = self.projection.direction(&combination(n, &ray, &chart.axes));
                self.add(cell.beside(rays, &direction, &[], budget)?, &multiplicity)?;
            }
        }
        Ok(())
    }
}
