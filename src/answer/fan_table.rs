//! A fan's cones with each polynomial and vector written once. Thousands of cones share a few
//! hundred of them, so printing each cone in full would take longer than finding it.

use crate::algebra::{Budget, CompactSort, Halt, Shape, Support};
use crate::basis::Basis;
use crate::fan::Fan;
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};
use rustc_hash::FxHashMap;
use serde::Serialize;

#[derive(Default, Serialize)]
pub struct FanTable {
    pub polynomials: Vec<String>,
    /// The marked monomial of each.
    pub marks: Vec<String>,
    /// With parameters, each as people read it.
    #[serde(skip)]
    pub collected: Vec<String>,
    pub vectors: Vec<Vec<String>>,
    pub cones: Vec<ConeEntry>,
}

/// Positions in the table.
#[derive(Serialize)]
pub struct ConeEntry {
    /// By ascending mark.
    pub basis: Vec<usize>,
    pub rays: Vec<usize>,
    pub facets: Vec<usize>,
    pub flips: Vec<Option<usize>>,
    pub orbit: usize,
}

impl FanTable {
    pub fn of(fan: &Fan, problem: &Problem, budget: &Budget) -> Result<Self, Halt> {
        let order = &problem.system.to;
        let (mut table, mut polynomials) = (Self::default(), PolynomialIndex::default());
        let (mut vectors, mut ray) = (FxHashMap::default(), Vec::new());
        for member in &fan.members {
            let (basis, cone) = (&member.basis, &member.cone);
            budget.spend(16 * (basis.terms() + cone.ray_count()))?;
            let rays = match cone.word_rays() {
                Some(rays) => Vec::from_iter(rays.map(|words| {
                    ray.clear();
                    ray.extend(words.iter().map(|&entry| i64::from(entry)));
                    table.vector(&ray, &mut vectors)
                })),
                None => Vec::from_iter(cone.rays().map(|ray| table.push_vector(&ray))),
            };
            let entry = ConeEntry {
                basis: (0..basis.size()).map(|index| polynomials.position(basis, index)).collect(),
                rays,
                facets: cone
                    .facets
                    .iter()
                    .map(|normal| table.vector(normal, &mut vectors))
                    .collect(),
                flips: member.neighbours.clone(),
                orbit: member.orbit,
            };
            table.cones.push(entry);
        }
        let found = polynomials.found;
        let descending = order.descending(found.len(), |i| found[i].0.support(found[i].1).lead());
        let mut ranks = vec![0; found.len()];
        for (rank, &position) in descending.iter().rev().enumerate() {
            let (basis, index) = found[position];
            budget.spend(64 * basis.support(index).terms())?;
            table.polynomials.push(Printer::for_programs(problem).element(basis, index, order));
            table.marks.push(print::monomial(basis.support(index).lead(), &problem.names));
            if problem.system.has_parameters() {
                table.collected.push(Printer::for_people(problem).element(basis, index, order));
            }
            ranks[position] = rank;
        }
        for cone in &mut table.cones {
            cone.basis.iter_mut().for_each(|position| *position = ranks[*position]);
            cone.basis.compact_sort();
        }
        Ok(table)
    }

    fn vector(&mut self, vector: &[i64], known: &mut FxHashMap<Vec<i64>, usize>) -> usize {
        if let Some(&position) = known.get(vector) {
            return position;
        }
        known.insert(vector.to_vec(), self.vectors.len());
        self.push_vector(vector)
    }

    fn push_vector(&mut self, vector: &[impl ToString]) -> usize {
        self.vectors.push(vector.iter().map(ToString::to_string).collect());
        self.vectors.len() - 1
    }
}

/// Numbers the distinct marked polynomials of an ideal's reduced bases. Each is its lead less that
/// lead's normal form, so its monomials determine it.
#[derive(Default)]
struct PolynomialIndex<'a> {
    found: Vec<(&'a Basis, usize)>,
    /// Neighbouring cones share most of their elements.
    by_address: FxHashMap<*const Support, usize>,
    by_monomials: FxHashMap<Vec<&'a [u32]>, usize>,
}

impl<'a> PolynomialIndex<'a> {
    fn position(&mut self, basis: &'a Basis, index: usize) -> usize {
        let support = basis.support(index);
        *self.by_address.entry(support).or_insert_with(|| {
            let mut monomials = Vec::from_iter(support.monomials());
            monomials[1..].compact_sort();
            *self.by_monomials.entry(monomials).or_insert_with(|| {
                self.found.push((basis, index));
                self.found.len() - 1
            })
        })
    }
}
