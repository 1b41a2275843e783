//! The cones that a plane meets, found outward from the path.
//!
//! A weight ω of the plane is given the cone of ω refined by the target order. That settles which
//! cone is shown where the plane lies inside a wall, and the cones so chosen tile the frame.

use super::Polygon;
use crate::algebra::{Budget, Halt, Order, Shape};
use crate::basis::Basis;
use crate::walk::{flip, walk_to};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// A cone's cut with a frame.
pub struct Section {
    pub polygon: Polygon,
    /// Whether it is one of the tiles.
    pub tile: bool,
    /// Whether the whole frame lies on the cone's boundary hyperplanes.
    pub tied: bool,
    /// The cone's bounding vectors.
    pub vectors: Vec<Vec<i64>>,
}

impl Section {
    pub fn of(shape: &dyn Shape, frame: &Polygon, ties: &Order) -> Self {
        Self::bounded_by(shape.bounding_vectors(), frame, ties)
    }

    pub fn bounded_by(vectors: Vec<Vec<i64>>, frame: &Polygon, ties: &Order) -> Self {
        let polygon = frame.within(&vectors);
        let level = Vec::from_iter(vectors.iter().filter(|v| frame.signs(v).all(|sign| sign == 0)));
        let chosen = level.iter().all(|v| ties.sign(|i| v[i]).is_gt());
        let (tile, tied) = (chosen && polygon.rank() == frame.rank(), !level.is_empty());
        Self { polygon, tile, tied, vectors }
    }

    /// The bounding vectors that vanish on a side, and one of them that has frame behind it.
    pub fn walls(&self, side: &Polygon, frame: &Polygon) -> (Vec<&[i64]>, Option<&[i64]>) {
        let vanishes = |v: &&[i64]| side.signs(v).all(|sign| sign == 0);
        let walls = Vec::from_iter(self.vectors.iter().map(Vec::as_slice).filter(vanishes));
        let inner = walls.iter().copied().find(|v| frame.signs(v).any(|sign| sign < 0));
        (walls, inner)
    }
}

/// A tile's side, and how to get across.
struct Door {
    basis: Basis,
    /// A weight in the side's relative interior, by which both tiles know it.
    middle: Vec<BigInt>,
    /// A weight inside the tile.
    inside: Vec<BigInt>,
    wall: Vec<i64>,
    /// Whether the side lies in the relative interior of the wall's facet.
    facet: bool,
    /// In tiles from the path.
    distance: usize,
}

pub struct Slice {
    frame: Polygon,
    path: Polygon,
    ties: Order,
    /// The start basis and its order, until the first tile is found.
    start: Option<(Basis, Order)>,
    /// The middles of the sides that have a tile on one hand only.
    open: FxHashSet<Vec<BigInt>>,
    /// By costliness, then by distance in tiles from the path plus shortness, then by age. So
    /// neither one hard corner nor a swarm of slivers holds up the rest of the picture.
    doors: BTreeMap<(u32, usize, usize), Door>,
    found: usize,
}

impl Slice {
    /// `start` is the basis for `from`, and the frame holds both orders' weights.
    pub fn new(frame: Polygon, start: Basis, from: &Order, to: &Order) -> Self {
        Self {
            frame,
            path: Polygon::new(vec![from.weight().to_vec(), to.weight().to_vec()]),
            ties: to.clone(),
            start: Some((start, from.clone())),
            open: FxHashSet::default(),
            doors: BTreeMap::new(),
            found: 0,
        }
    }

    /// One more tile, or `None` when the frame is covered.
    pub fn grow(&mut self, budget: &Budget) -> Result<Option<(Basis, Section)>, Halt> {
        if let Some((basis, from)) = self.start.take() {
            let rows = self.path.corners().iter().chain(self.frame.corners());
            let basis = match Section::of(&basis, &self.frame, &self.ties).tile {
                true => basis,
                false => walk_to(&basis, &from, &self.order(rows), budget)?,
            };
            return Ok(Some(self.add(basis, 0)));
        }
        while let Some((_, door)) = self.doors.pop_first() {
            if self.open.contains(&door.middle) {
                let basis = self.cross(&door, budget)?;
                budget.spend(16 * basis.terms())?;
                return Ok(Some(self.add(basis, door.distance + 1)));
            }
        }
        Ok(None)
    }

    fn order<'a>(&self, rows: impl DoubleEndedIterator<Item = &'a Vec<BigInt>>) -> Order {
        rows.rev().fold(self.ties.clone(), |order, row| order.refining(row.clone()))
    }

    fn cross(&self, door: &Door, budget: &Budget) -> Result<Basis, Halt> {
        let Door { basis, middle, inside, wall, facet, .. } = door;
        if *facet {
            return flip(basis, wall, budget);
        }
        // The side lies in a smaller face of the cone, so several walls are crossed at once.
        let beyond = self.frame.signs(wall).position(|sign| sign < 0);
        let beyond = &self.frame.corners()[beyond.expect("a door has frame behind it")];
        let [from, to] = [inside, beyond].map(|towards| self.order([middle, towards].into_iter()));
        walk_to(basis, &from, &to, budget)
    }

    fn add(&mut self, basis: Basis, distance: usize) -> (Basis, Section) {
        let section = Section::of(&basis, &self.frame, &self.ties);
        debug_assert!(section.tile);
        let on_path = self.path.within(&section.vectors).rank() > 0;
        let distance = if on_path { 0 } else { distance };
        let bulk = basis.terms() as u64 * (32 + basis.coefficient_bits());
        let costliness = (bulk >> 18).checked_ilog2().map_or(0, |bits| bits + 1);
        let inside = section.polygon.inside();
        for side in section.polygon.sides() {
            let (walls, Some(inner)) = section.walls(&side, &self.frame) else { continue };
            let middle = side.inside();
            if !self.open.remove(&middle) {
                let facet = walls.len() == 1 && !middle.iter().any(Zero::is_zero);
                self.open.insert(middle.clone());
                self.found += 1;
                let (basis, inside, wall) = (basis.clone(), inside.clone(), inner.to_vec());
                let door = Door { basis, middle, inside, wall, facet, distance };
                self.doors.insert((costliness, distance + 4 * shortness(&side), self.found), door);
            }
        }
        (basis, section)
    }
}

/// About how often the simplex must be halved to be as short as a side.
fn shortness(side: &Polygon) -> usize {
    let [a, b] = side.corners() else { return 0 };
    let [sum_a, sum_b] = [a, b].map(|corner| corner.iter().sum::<BigInt>());
    let length: BigInt = a.iter().zip(b).map(|(a, b)| (a * &sum_b - b * &sum_a).abs()).sum();
    (sum_a * sum_b).bits().saturating_sub(length.bits()) as usize
}
