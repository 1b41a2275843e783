//! The components of intersections. The same few are asked for again and again, so they are kept.

use crate::algebra::{Budget, Exact, Halt};
use crate::basis::{Locus, Variety, components};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

#[derive(Default)]
pub struct Varieties(RefCell<FxHashMap<Vec<Exact>, Vec<Variety>>>);

impl Varieties {
    /// The components of the part of `locus` where `equations` vanish.
    pub fn cut(
        &self,
        locus: &Locus,
        equations: &[Exact],
        budget: &Budget,
    ) -> Result<Vec<Variety>, Halt> {
        if equations.iter().any(|f| f.degree() == 0 && !f.is_zero()) {
            return Ok(Vec::new());
        }
        let locus = locus.meet(equations, budget)?;
        if let Some(known) = self.0.borrow().get(&locus.equations) {
            return Ok(known.clone());
        }
        let (key, found) = (locus.equations.clone(), components(locus, budget)?);
        self.0.borrow_mut().insert(key, found.clone());
        Ok(found)
    }
}

/// Whether `variety` lies in one of `others`, and so whether it lies in their union.
pub fn is_within(variety: &Variety, others: &[Variety], budget: &Budget) -> Result<bool, Halt> {
    for other in others {
        let lies_in = match variety.dimension().cmp(&other.dimension()) {
            std::cmp::Ordering::Less => variety.lies_in(&other.locus.equations, budget)?,
            std::cmp::Ordering::Equal => variety.locus.equations == other.locus.equations,
            std::cmp::Ordering::Greater => false,
        };
        if lies_in {
            return Ok(true);
        }
    }
    Ok(false)
}
