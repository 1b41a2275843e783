//! Irreducible sets of values of the parameters, and their fields of functions.

use super::fibre::Fibre;
use super::locus::Locus;
use super::scalars::FunctionField;
use crate::algebra::{Budget, CompactSort, Exact, Halt};
use std::rc::Rc;

/// An irreducible locus, whose ideal is prime.
#[derive(Clone)]
pub struct Variety {
    pub locus: Locus,
    /// Its ideal is maximal there.
    pub(super) fibre: Rc<Fibre>,
}

impl Variety {
    pub fn dimension(&self) -> usize {
        self.locus.count() - self.fibre.algebraic.len()
    }

    /// The degree of its field over the functions of its free parameters.
    pub fn degree(&self) -> usize {
        self.fibre.degree
    }

    /// The parameters that the others determine up to finitely many choices, as for a `Tower`.
    pub fn algebraic(&self, budget: &Budget) -> Result<&[(usize, Exact)], Halt> {
        self.fibre.tower(budget)
    }

    pub fn functions(&self, budget: &Budget) -> Result<FunctionField, Halt> {
        FunctionField::new(self.locus.basis.field(), self.locus.count(), self.algebraic(budget)?)
    }

    /// Whether all of `equations` vanish on it.
    pub fn lies_in(&self, equations: &[Exact], budget: &Budget) -> Result<bool, Halt> {
        self.locus.satisfies(equations, budget)
    }
}

/// Those that lie in no other, the larger first.
pub fn maximal(mut varieties: Vec<Variety>, budget: &Budget) -> Result<Vec<Variety>, Halt> {
    varieties.compact_sort_by_key(|variety| std::cmp::Reverse(variety.dimension()));
    let mut kept: Vec<Variety> = Vec::new();
    'varieties: for variety in varieties {
        for larger in &kept {
            if variety.lies_in(&larger.locus.equations, budget)? {
                continue 'varieties;
            }
        }
        kept.push(variety);
    }
    Ok(kept)
}
