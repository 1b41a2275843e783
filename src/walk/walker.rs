//! A walk: a basis that follows a path, one crossing at a time.

use super::crossing::{cross, initial_forms};
use super::face::{Face, is_marked_by};
use super::generic::Generic;
use super::path::{Path, Wall};
use super::perturbation::{Perturbed, interior_weight, reach_of};
use super::race::Race;
use super::{EarlyStop, InnerStep, Step};
use crate::algebra::monomial::degree;
use crate::algebra::{Budget, CompactSort, Halt, Order, Shape, invariant};
use crate::basis::{
    BaseScalars, Basis, MarkedBasis, QUOTIENT_DEGREE, Scalars, degree_up_to, fglm, hilbert_driven,
    rebase, with_marked,
};
use num_bigint::BigInt;
use std::ops::ControlFlow;

/// A walk nearly always beats the Hilbert-driven algorithm, which is run only against the exceptions.
const INSURANCE: Race = Race { head_start: 1 << 25, odds: 4 };

/// A basis of the ideal from which a step that swells can be converted afresh.
pub enum Detour<'a, S: Scalars> {
    /// The grevlex basis, on a walk from a far order. Lifting by a far basis often swells.
    FromGrevlex(&'a MarkedBasis<S>),
    /// The start basis. A walk from there would only come to the same step again.
    FromStart(&'a MarkedBasis<S>),
}

/// The fractal walk's level: how many rows of the target order its path is perturbed by.
#[derive(Clone, Copy)]
pub struct Level<'a> {
    pub rows: usize,
    pub to: &'a Order,
}

pub struct Walker<'a, S: Scalars> {
    basis: MarkedBasis<S>,
    path: Box<dyn Path>,
    level: Option<Level<'a>>,
    shared: Vec<Option<usize>>,
    detour: Option<Detour<'a, S>>,
    hypersurface: Option<&'a EarlyStop>,
    budget: &'a Budget<'a>,
}

/// What a walker knows between two steps, apart from all that it borrows.
pub struct PausedWalk<S: Scalars> {
    basis: MarkedBasis<S>,
    path: Box<dyn Path>,
    shared: Vec<Option<usize>>,
}

impl<S: Scalars> PausedWalk<S> {
    pub fn at_start(basis: MarkedBasis<S>, path: Box<dyn Path>) -> Self {
        Self { basis, path, shared: Vec::new() }
    }
}

impl<'a, S: Scalars> Walker<'a, S> {
    pub fn new(
        basis: MarkedBasis<S>,
        path: Box<dyn Path>,
        level: Option<Level<'a>>,
        budget: &'a Budget,
    ) -> Self {
        Self { basis, path, level, shared: Vec::new(), detour: None, hypersurface: None, budget }
    }

    pub fn resume(paused: PausedWalk<S>, level: Option<Level<'a>>, budget: &'a Budget) -> Self {
        Self { shared: paused.shared, ..Self::new(paused.basis, paused.path, level, budget) }
    }

    pub fn pause(self) -> PausedWalk<S> {
        PausedWalk { basis: self.basis, path: self.path, shared: self.shared }
    }

    pub fn with_detour(self, detour: Option<Detour<'a, S>>) -> Self {
        Self { detour, ..self }
    }

    /// Lets the step that finds the equation of this `hypersurface` leave heavier elements out.
    pub fn seeking(self, hypersurface: Option<&'a EarlyStop>) -> Self {
        Self { hypersurface, ..self }
    }

    /// The basis after the latest step.
    pub fn basis(&self) -> &MarkedBasis<S> {
        &self.basis
    }

    /// The rest of the path, for another basis whose cone contains the point reached.
    pub fn with_basis(self, basis: MarkedBasis<S>) -> Self {
        Self { basis, shared: Vec::new(), detour: None, hypersurface: None, ..self }
    }

    /// The basis at the end of the path.
    pub fn finish(mut self) -> Result<MarkedBasis<S>, Halt> {
        self.by_ref().try_for_each(|step| step.map(drop))?;
        Ok(self.basis)
    }

    fn take(&mut self, Wall { mut step, face }: Wall) -> Result<Step, Halt> {
        step.longest_initial_form = face.longest_form();
        let next = if step.changed { Some(self.basis_beyond(&mut step, &face)?) } else { None };
        self.shared = next.as_ref().unwrap_or(&self.basis).shared_with(&self.basis);
        if let Some(next) = next {
            self.basis = next;
        }
        Ok(step)
    }

    fn basis_beyond(&self, step: &mut Step, face: &Face) -> Result<MarkedBasis<S>, Halt> {
        let (weight, budget) = (step.weight.clone(), self.budget);
        let mut crossing = |budget: &Budget| {
            let mut inner = Vec::new();
            let mut convert = |forms: &MarkedBasis<S>| match (self.level, &step.orders) {
                (Some(level), Some((from, to))) => {
                    descend(forms, from, to, level, &mut inner, budget)
                }
                _ => convert_forms(forms, step.facet.as_deref(), step.orders.as_ref(), budget),
            };
            let reduced = match (self.hypersurface, &step.weight) {
                (Some(stop), Some(weight)) => {
                    let converted = convert(&initial_forms(&self.basis, face)?)?;
                    self.cross_to_equation(stop, weight, face, converted, budget)?
                }
                _ => cross(&self.basis, face, convert, budget)?.reduced,
            };
            step.inner = inner;
            Ok(reduced)
        };
        let (Some(detour), Some(weight)) = (&self.detour, weight) else { return crossing(budget) };
        let order = || self.path.ties_broken_by().refining(weight.clone());
        match *detour {
            Detour::FromGrevlex(basis) => {
                let rival = |b: &Budget| reorder(basis, &Order::grevlex(weight.len()), &order(), b);
                Race { head_start: 1 << 20, odds: 2 }.run(budget, crossing, &[&rival])
            }
            Detour::FromStart(basis) => {
                INSURANCE.run(budget, crossing, &[&|b| hilbert_driven(basis, &order(), b)])
            }
        }
    }

    /// The basis beyond the wall, or only its lighter elements if the equation is among them.
    fn cross_to_equation(
        &self,
        stop: &EarlyStop,
        weight: &[BigInt],
        face: &Face,
        converted: MarkedBasis<S>,
        budget: &Budget,
    ) -> Result<MarkedBasis<S>, Halt> {
        if let Some(lighter) = stop.lighter_forms(&converted, &self.basis, weight) {
            let part = cross(&self.basis, face, |_| Ok(lighter), budget)?.reduced;
            if stop.has_free_element(&part) {
                return Ok(part);
            }
        }
        Ok(cross(&self.basis, face, |_| Ok(converted), budget)?.reduced)
    }
}

impl<S: Scalars> Iterator for Walker<'_, S> {
    type Item = Result<Step, Halt>;

    fn next(&mut self) -> Option<Self::Item> {
        let wall = self.path.next_wall(&self.basis, &self.shared, self.budget).transpose()?;
        Some(wall.and_then(|wall| self.take(wall)))
    }
}

/// The basis of the initial forms beyond a facet, or beyond a smaller face in the new order.
pub fn convert_forms<S: Scalars>(
    forms: &MarkedBasis<S>,
    facet: Option<&[i64]>,
    orders: Option<&(Order, Order)>,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    match (facet, orders) {
        (Some(normal), _) => rebase(forms, &beyond(normal), budget),
        (_, Some((from, to))) => reorder(forms, from, to, budget),
        _ => Ok(forms.clone()),
    }
}

/// An order for which `normal` is negative. The terms of a facet's initial forms differ only by
/// multiples of its normal, so all such orders give the same basis.
fn beyond(normal: &[i64]) -> Order {
    let mut ranking = Vec::from_iter(0..normal.len());
    ranking.compact_sort_by_key(|&i| normal[i]);
    Order::lex_ranked(&ranking)
}

/// Converts by whichever way is fast, since no one watches it.
pub(super) fn reorder<S: Scalars>(
    basis: &MarkedBasis<S>,
    from: &Order,
    to: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    invariant!(is_marked_by(basis, from));
    if degree_up_to(basis, QUOTIENT_DEGREE).is_some() {
        return fglm(basis, to, budget, &mut |_| ControlFlow::Continue(()));
    }
    let walk = |budget: &Budget| {
        Walker::new(basis.clone(), Box::new(Generic::new(from, to)), None, budget).finish()
    };
    INSURANCE.run(budget, walk, &[&|b| hilbert_driven(basis, to, b)])
}

/// A basis of the same ideal in which every lead has the degree of its polynomial.
pub fn graded<S: Scalars>(
    basis: &MarkedBasis<S>,
    from: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    if basis.supports().all(|f| f.tail().all(|term| degree(term) <= degree(f.lead()))) {
        return Ok(basis.clone());
    }
    reorder(basis, from, &Order::grevlex(basis.variables()), budget)
}

/// The fractal walk's conversion of initial forms (Amrhein, Gloor and Küchlin): a walk towards a
/// target with one more row of perturbation, from a start with as few as bring it off the walls.
fn descend<S: Scalars>(
    forms: &MarkedBasis<S>,
    from: &Order,
    to: &Order,
    above: Level,
    steps: &mut Vec<InnerStep>,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let level = Level { rows: above.rows + 1, to: above.to };
    if level.rows > level.to.rows().len() {
        return reorder(forms, from, to, budget);
    }
    let path =
        Perturbed::new(interior_weight(forms, from), from, level.to, level.rows, reach_of(forms));
    let mut walk = Walker::new(forms.clone(), Box::new(path), Some(level), budget);
    while let Some(step) = walk.next().transpose()? {
        if step.changed || step.note.is_some() {
            steps.push(InnerStep { step, leads: walk.basis.leads() });
        }
    }
    // The level above heads for a perturbed target, which may still disagree with the true one.
    if is_marked_by(&walk.basis, to) {
        Ok(walk.basis)
    } else {
        reorder(&walk.basis, level.to, to, budget)
    }
}

/// The basis on the other side of the facet with this primitive inner normal.
pub fn flip(basis: &Basis, facet: &[i64], budget: &Budget) -> Result<Basis, Halt> {
    let face = Face::normal_to(basis, facet, 0..basis.size());
    invariant!(face.normal(basis).as_deref() == Some(facet));
    with_marked!(basis, basis => {
        let convert = |forms: &MarkedBasis<_>| rebase(forms, &beyond(facet), budget);
        Ok(BaseScalars::wrap(cross(basis, &face, convert, budget)?.reduced))
    })
}

/// The basis for `to`, in exact arithmetic. `from` is any order that marks `basis` as it is marked.
pub fn walk_to(basis: &Basis, from: &Order, to: &Order, budget: &Budget) -> Result<Basis, Halt> {
    if is_marked_by(basis, to) {
        return Ok(basis.clone());
    }
    with_marked!(basis, basis => reorder(basis, from, to, budget).map(BaseScalars::wrap))
}
