//! The worker's side of the main picture: from exact cones to the pieces of an atlas.

use super::message::decimals;
use crate::algebra::integer::rank;
use crate::algebra::monomial::degree;
use crate::algebra::{Budget, CompactSort, Halt, Shape, System};
use crate::basis::Basis;
use crate::fan::{Cone, Cut, Plane, Polygon, Section, Slice};
use crate::figure::{ConeId, Frame, Region, Stop, Update, Weight};
use crate::text::print;
use crate::walk::{Algorithm, Plan, Visit, basis_after};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

impl Weight {
    pub fn of(exact: &[BigInt]) -> Self {
        let excess = exact.iter().map(BigInt::bits).max().unwrap_or(0).saturating_sub(400);
        Self(exact.iter().map(|entry| (entry >> excess).to_f64().unwrap_or(0.0)).collect())
    }
}

/// FNV-1a on the sorted leads. Links hold these numbers, so the function must not change.
fn cone_id(leads: &[Vec<u32>]) -> ConeId {
    let mut sorted = Vec::from_iter(leads);
    sorted.compact_sort();
    let bytes = sorted.into_iter().flatten().flat_map(|exponent| exponent.to_le_bytes());
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes.fold(0xcbf2_9ce4_8422_2325, mix) >> 12
}

impl Region {
    /// A cone with no place in the picture.
    pub fn unplaced(shape: &dyn Shape) -> Self {
        let leads = shape.leads();
        let degrees = shape.supports().flat_map(|support| support.monomials().map(degree));
        Self {
            id: cone_id(&leads),
            leads,
            degree: degrees.max().unwrap_or(0),
            terms: shape.terms(),
            ..Self::default()
        }
    }

    fn placed(self, section: &Section, frame: &Polygon) -> Self {
        let corners = weights(&section.polygon);
        if !section.tile {
            return Self { corners, walls: Vec::new(), tile: false, inside: Vec::new(), ..self };
        }
        let wall = |side| section.walls(side, frame).1.map(floats).unwrap_or_default();
        let walls = section.polygon.sides().iter().map(wall).collect();
        Self { corners, walls, tile: true, inside: decimals(&section.polygon.inside()), ..self }
    }
}

/// Normals are differences of exponents, so this is exact.
fn floats(normal: &[i64]) -> Vec<f64> {
    normal.iter().map(|&entry| entry as f64).collect()
}

fn weights(polygon: &Polygon) -> Vec<Weight> {
    polygon.corners().iter().map(|corner| Weight::of(corner)).collect()
}

/// Follows one walk, and then finds the cones around it.
pub struct AtlasBuilder {
    system: System,
    names: Vec<String>,
    algorithm: Algorithm,
    plane: Plane,
    start: Option<Basis>,
    /// How many more entries of bounding vectors may be sent with the stops.
    room: usize,
}

impl AtlasBuilder {
    pub fn new(
        system: &System,
        names: &[String],
        algorithm: Algorithm,
        cut: &Cut,
    ) -> Result<Self, Halt> {
        let plane = Plane::through(&system.from, &system.to, cut);
        let (system, names) = (system.clone(), names.to_vec());
        Ok(Self { system, names, algorithm, plane, start: None, room: 1 << 21 })
    }

    pub fn frame(&self) -> Update {
        let frame = Frame {
            names: self.names.clone(),
            corners: weights(&self.plane.frame),
            sigma: Weight::of(self.system.from.weight()),
            tau: Weight::of(self.system.to.weight()),
            third: self.plane.third.as_deref().map(Weight::of),
            note: self.plane.note.clone(),
        };
        Update::Frame(frame, self.algorithm)
    }

    pub fn visit(&mut self, visit: &Visit, budget: &Budget) -> Result<Update, Halt> {
        if visit.index == 0 {
            self.start = visit.basis.cloned();
        }
        if visit.step.is_some_and(|step| !step.changed) {
            return Ok(Update::Visit(visit.index, None));
        }
        let (sigma, tau) = (self.system.from.weight().to_vec(), self.system.to.weight().to_vec());
        let section = Section::of(visit.shape, &self.plane.frame, &self.system.to);
        let mut region = Region::unplaced(visit.shape).placed(&section, &self.plane.frame);
        if self.system.variables() == 4 {
            let cone = Cone::of(visit.shape, budget)?;
            let face = |facet| cone.round(facet).into_iter().map(|r| Weight::of(&cone.sum([r])));
            region.faces = (0..cone.facets.len()).map(|facet| face(facet).collect()).collect();
        }
        let weight = visit.step.and_then(|step| step.weight.as_ref());
        let facet = visit.step.and_then(|step| step.facet.as_deref());
        let on_segment = weight.is_some_and(|weight| {
            let ends = if sigma == tau { 1 } else { 2 };
            rank(&[sigma, tau.clone(), weight.clone()]) == ends
        });
        let n = self.system.variables();
        self.room = self.room.saturating_sub(n * section.vectors.len());
        let kept = n > 3 && self.room > 0;
        let stop = Stop {
            bounds: kept.then(|| print::join(section.vectors.iter().flatten(), " ")),
            visit: visit.index,
            region,
            weight: weight.map(|weight| Weight::of(weight)),
            facet: facet.map(floats),
            on_segment,
            holds_tau: Polygon::new(vec![tau]).within(&section.vectors).rank() > 0,
        };
        Ok(Update::Visit(visit.index, Some(Box::new(stop))))
    }

    /// The same stop in this plane. One without its bounds must have been cut with this plane.
    pub fn revisit(&self, stop: &Stop) -> Update {
        let mut stop = stop.clone();
        if let Some(bounds) = &stop.bounds {
            let entries = Vec::from_iter(bounds.split(' ').filter_map(|entry| entry.parse().ok()));
            let vectors = entries.chunks(self.system.variables()).map(<[i64]>::to_vec).collect();
            let section = Section::bounded_by(vectors, &self.plane.frame, &self.system.to);
            stop.region = stop.region.placed(&section, &self.plane.frame);
        }
        Update::Visit(stop.visit, Some(Box::new(stop)))
    }

    /// Sends every tile of the frame. What was found before a halt is sent too.
    pub fn explore(&mut self, budget: &Budget, send: &mut dyn FnMut(Update)) -> Result<(), Halt> {
        let System { from, to, .. } = &self.system;
        let start = match self.start.take() {
            Some(start) => start,
            None => basis_after(&self.system, &Plan::default(), 0, budget)?,
        };
        let mut slice = Slice::new(self.plane.frame.clone(), start, from, to);
        let (mut batch, mut bulk, mut tied) = (Vec::new(), 0, false);
        let outcome = loop {
            let (basis, section) = match slice.grow(budget) {
                Ok(Some(tile)) => tile,
                done => break done.map(|_| ()),
            };
            if section.tied && !std::mem::replace(&mut tied, true) {
                send(Update::Tied);
            }
            batch.push(Region::unplaced(&basis).placed(&section, &self.plane.frame));
            // Small bases come quickly and go in batches. A large one may be the last for a while.
            bulk += basis.terms() as u64 * (64 + basis.coefficient_bits());
            if bulk > 1 << 19 {
                send(Update::Tiles(std::mem::take(&mut batch)));
                bulk = 0;
            }
        };
        send(Update::Tiles(batch));
        outcome.map(|()| send(Update::Complete))
    }
}
