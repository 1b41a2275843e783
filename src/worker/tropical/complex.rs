//! A tropical variety as the cells that are drawn: its cones, or their cut where t weighs −1.
//!
//! A cell is kept as a cone all the same. Its corners are rays on which t is negative, and its
//! directions rays on which t is 0. Without a valuation, the only corner is the zero vector.

use crate::algebra::integer::{dot, fraction, primitive};
use crate::ideal::tropical::TropicalVariety;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::collections::{BTreeMap, BTreeSet};

/// How a variety is looked at.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outlook {
    /// The variable that is the valuation's t.
    pub valuation: Option<usize>,
    /// Whether the smallest weight leads, which negates every weight that is shown.
    pub min: bool,
}

#[derive(Clone, Debug)]
pub struct Polyhedron {
    /// Modulo the lineality space.
    pub dimension: usize,
    /// Only a maximal cell has one.
    pub multiplicity: Option<BigInt>,
    pub corners: Vec<Vec<BigInt>>,
    pub directions: Vec<Vec<BigInt>>,
}

pub struct CellComplex {
    pub outlook: Outlook,
    /// A basis of the lineality space, each vector with its pivot: a coordinate in which it is
    /// positive, and the later vectors and all cells are 0.
    pub lines: Vec<(usize, Vec<BigInt>)>,
    /// The maximal cells, and if none has more than two dimensions, all the others too.
    pub cells: Vec<Polyhedron>,
}

/// `vector` plus a multiple of `line`, so that its entry at `pivot` is 0, up to a positive factor.
fn cleared(vector: &[BigInt], line: &[BigInt], pivot: usize) -> Vec<BigInt> {
    let (keep, take) = (line[pivot].abs(), &vector[pivot] * line[pivot].signum());
    primitive(vector.iter().zip(line).map(|(v, l)| v * &keep - l * &take).collect())
}

pub fn negated(vector: &[BigInt]) -> Vec<BigInt> {
    vector.iter().map(|entry| -entry).collect()
}

pub fn total<'a>(vectors: impl IntoIterator<Item = &'a Vec<BigInt>>) -> Vec<BigInt> {
    let add = |sum: Vec<BigInt>, vector: Vec<BigInt>| {
        sum.iter().zip(vector).map(|(a, b)| a + b).collect()
    };
    vectors.into_iter().cloned().reduce(add).unwrap_or_default()
}

impl Polyhedron {
    /// A weight in the relative interior.
    pub fn inside(&self) -> Vec<BigInt> {
        total(self.corners.iter().chain(&self.directions))
    }
}

impl CellComplex {
    pub fn of(variety: &TropicalVariety, outlook: Outlook) -> Self {
        let (mut lines, mut rays) = (variety.lineality.clone(), variety.rays.clone());
        // A line on which t varies gives every cell the same corner, and t is 0 on all else.
        let mut apex = None;
        if let Some(t) = outlook.valuation
            && let Some(index) = lines.iter().position(|line| !line[t].is_zero())
        {
            let line = lines.remove(index);
            lines.iter_mut().chain(&mut rays).for_each(|it| *it = cleared(it, &line, t));
            apex = Some(if line[t].is_negative() { line } else { negated(&line) });
        }
        let mut complex = Self { outlook, lines: Vec::new(), cells: Vec::new() };
        for line in lines {
            let line = complex.reduced(&line);
            if let Some(pivot) = line.iter().rposition(|entry| !entry.is_zero()) {
                let line = if line[pivot].is_positive() { line } else { negated(&line) };
                complex.lines.push((pivot, line));
            }
        }
        let apex = match outlook.valuation {
            Some(_) => apex.map(|apex| complex.reduced(&apex)),
            None => Some(vec![BigInt::zero(); variety.variables]),
        };
        let rays = Vec::from_iter(rays.iter().map(|ray| complex.reduced(ray)));
        // The cut costs a dimension, unless it only takes a line out of the lineality space.
        let lost = usize::from(apex.is_none());
        let cell = |face: &[usize], dimension: usize, multiplicity: Option<&BigInt>| {
            let rays = face.iter().map(|&ray| &rays[ray]).collect();
            complex.cell(apex.as_ref(), rays, dimension.checked_sub(lost)?, multiplicity)
        };
        let maximal = variety.cones.iter().filter_map(|cone| {
            cell(&cone.rays, cone.dimension - variety.lineality.len(), Some(&cone.multiplicity))
        });
        let mut cells = Vec::from_iter(maximal);
        if !cells.is_empty() && cells.iter().all(|cell| cell.dimension <= 2) {
            cells.extend(small_faces(variety).iter().filter_map(|it| cell(it, it.len(), None)));
        }
        Self { cells, ..complex }
    }

    /// The representative modulo the lineality space that is 0 at every pivot, made primitive.
    pub fn reduced(&self, vector: &[BigInt]) -> Vec<BigInt> {
        let start = primitive(vector.to_vec());
        self.lines.iter().fold(start, |vector, (pivot, line)| cleared(&vector, line, *pivot))
    }

    /// `None` if t is nowhere negative on the cone.
    fn cell(
        &self,
        apex: Option<&Vec<BigInt>>,
        rays: Vec<&Vec<BigInt>>,
        dimension: usize,
        multiplicity: Option<&BigInt>,
    ) -> Option<Polyhedron> {
        let (mut corners, mut directions) = (Vec::from_iter(apex.cloned()), Vec::new());
        let mut multiplicity = multiplicity.cloned();
        if let Some(t) = self.outlook.valuation {
            corners.extend(rays.iter().filter(|ray| ray[t].is_negative()).map(|&ray| ray.clone()));
            for ray in rays.iter().filter(|ray| !ray[t].is_negative()) {
                for direction in corners.iter().map(|corner| cleared(ray, corner, t)) {
                    if !directions.contains(&direction) {
                        directions.push(direction);
                    }
                }
            }
            let (first, others) = corners.split_first()?;
            if let Some(multiplicity) = &mut multiplicity {
                let lines = self.lines.iter().map(|(_, line)| line);
                let level = lines.chain(others).chain(&directions).map(|it| cleared(it, first, t));
                *multiplicity *= first[t].abs() / height_over(level.collect(), first);
            }
        } else {
            directions.extend(rays.into_iter().cloned());
        }
        Some(Polyhedron { dimension, multiplicity, corners, directions })
    }

    pub fn dimension(&self) -> Option<usize> {
        self.cells.iter().map(|cell| cell.dimension).max()
    }

    /// A weight as it is shown: in the outlook's convention, and scaled so that t weighs ∓1.
    pub fn shown(&self, weight: &[BigInt]) -> Vec<BigRational> {
        let height = self.outlook.valuation.map(|t| weight[t].abs()).filter(|it| !it.is_zero());
        let divisor = height.unwrap_or(BigInt::one());
        let signed = if self.outlook.min { negated(weight) } else { weight.to_vec() };
        signed.iter().map(|entry| fraction(entry, &divisor)).collect()
    }
}

/// The faces with at most two rays that are not maximal. The fan is balanced, so every facet of a
/// maximal cone is shared: up to three dimensions, two rays span a face if two cones have both.
fn small_faces(variety: &TropicalVariety) -> BTreeSet<Vec<usize>> {
    let mut pairs = BTreeMap::new();
    for cone in variety.cones.iter().filter(|cone| cone.rays.len() > 2) {
        for (index, &second) in cone.rays.iter().enumerate() {
            for &first in &cone.rays[..index] {
                *pairs.entry(vec![first, second]).or_insert(0) += 1;
            }
        }
    }
    let shared = pairs.into_iter().filter(|(_, cones)| *cones > 1).map(|(pair, _)| pair);
    let rays = (0..variety.rays.len()).map(|ray| vec![ray]);
    let mut faces = BTreeSet::from_iter(shared.chain(rays).chain([Vec::new()]));
    variety.cones.iter().for_each(|cone| _ = faces.remove(&cone.rays));
    faces
}

/// How many layers of the lattice lie between the span of `level` and `vector`, which is not in it.
///
/// A cone's lattice may meet only every g-th level of t, and then its cut counts g times, as the two
/// roots of x² − t do. g is t's entry of any vector of the cone, divided by this.
fn height_over(mut level: Vec<Vec<BigInt>>, vector: &[BigInt]) -> BigInt {
    level.push(vector.to_vec());
    // Euclid's algorithm on columns leaves each independent row one new entry, its pivot.
    let mut columns = Vec::from_iter(
        (0..vector.len()).map(|i| Vec::from_iter(level.iter().map(|row| row[i].clone()))),
    );
    let mut pivot = BigInt::one();
    for row in 0..level.len() {
        let Some(first) = columns.iter().position(|column| !column[row].is_zero()) else {
            continue;
        };
        let mut kept = columns.swap_remove(first);
        for column in &mut columns {
            while !column[row].is_zero() {
                let times = &kept[row] / &column[row];
                kept.iter_mut().zip(&*column).for_each(|(a, b)| *a -= &times * b);
                std::mem::swap(&mut kept, column);
            }
        }
        pivot = kept[row].abs();
    }
    pivot
}

/// The indices of the exponents that weigh the most.
pub fn heaviest(exponents: &[Vec<BigInt>], weight: &[BigInt]) -> Vec<usize> {
    let weights = Vec::from_iter(exponents.iter().map(|exponent| dot(exponent, weight)));
    let top = weights.iter().max();
    (0..weights.len()).filter(|&index| Some(&weights[index]) == top).collect()
}
