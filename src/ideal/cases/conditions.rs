//! A stratum's conditions, in few and short polynomials.

use super::search::ValueStratum;
use super::varieties::{Varieties, is_within};
use crate::algebra::parametric::ParameterRing;
use crate::algebra::{Budget, CompactSort, Exact, Halt, Rationals};
use crate::basis::{Locus, Variety, simplicity};
use num_traits::One;

/// The work that goes into dropping one equation. The conditions are right without.
const TIDYING: u64 = 1 << 18;

pub struct Conditions {
    /// The union of the components.
    pub closure: Locus,
    /// The boundary is where all of one of these lists vanish, within the closure.
    pub exceptions: Vec<Vec<Exact>>,
}

impl Conditions {
    pub fn of(
        stratum: &ValueStratum,
        varieties: &Varieties,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut closure = stratum.components[0].locus.clone();
        for variety in &stratum.components[1..] {
            closure = closure.join(&variety.locus, budget)?;
        }
        let stays_on_boundary = |equations: &[Exact], budget: &Budget| {
            for part in varieties.cut(&closure, equations, budget)? {
                if !is_within(&part, &stratum.boundary, budget)? {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        let mut candidates: Vec<(Vec<Exact>, &Variety)> = Vec::new();
        for edge in &stratum.boundary {
            let mut equations = beyond(&closure, &edge.locus, budget)?;
            let codimension = stratum.components[0].dimension() - edge.dimension();
            for index in (0..equations.len()).rev() {
                let fewer = [&equations[..index], &equations[index + 1..]].concat();
                if fewer.len() >= codimension
                    && budget.attempt(TIDYING, |b| stays_on_boundary(&fewer, b))? == Some(true)
                {
                    equations = fewer;
                }
            }
            candidates.push((equations, edge));
        }
        candidates.compact_sort_by_key(|(all, _)| {
            (all.len(), Vec::from_iter(all.iter().map(simplicity)))
        });
        let mut exceptions: Vec<Vec<Exact>> = Vec::new();
        'candidates: for (equations, edge) in candidates {
            for earlier in &exceptions {
                if edge.lies_in(earlier, budget)? {
                    continue 'candidates;
                }
            }
            exceptions.push(equations);
        }
        Ok(Self { closure, exceptions })
    }

    /// Polynomials that all vanish just on the boundary, within the closure.
    pub fn nonzero(&self, budget: &Budget) -> Result<Vec<Exact>, Halt> {
        let (field, count) = (self.closure.basis.field(), self.closure.count());
        let mut product = Exact::constant(&Rationals, count, One::one());
        let mut union: Option<Locus> = None;
        for equations in &self.exceptions {
            if let [f] = &equations[..] {
                product = product.times(f, field, budget)?;
                continue;
            }
            // Products of the lists would multiply their lengths.
            let part = self.closure.meet(equations, budget)?;
            union = Some(match union {
                Some(union) => union.join(&part, budget)?,
                None => part,
            });
        }
        let Some(union) = union else { return Ok(vec![product]) };
        let equations = outside(&self.closure, &union, budget)?;
        equations.iter().map(|f| f.times(&product, field, budget)).collect()
    }
}

/// The equations of `smaller` that `larger` lacks, each primitive, the simplest first.
fn outside(larger: &Locus, smaller: &Locus, budget: &Budget) -> Result<Vec<Exact>, Halt> {
    let ring = ParameterRing::new(larger.basis.field(), larger.count());
    let forms = larger.basis.normal_forms(&smaller.equations, budget)?;
    let mut equations = Vec::new();
    for (f, _) in smaller.equations.iter().zip(forms).filter(|(_, form)| !form.is_zero()) {
        equations.push(ring.export_primitive(&ring.import_one(f)?));
    }
    equations.compact_sort_by_key(simplicity);
    Ok(equations)
}

/// Few equations that cut `smaller` out of `larger`.
pub fn beyond(larger: &Locus, smaller: &Locus, budget: &Budget) -> Result<Vec<Exact>, Halt> {
    let mut equations = outside(larger, smaller, budget)?;
    let codimension = larger.dimension().unwrap_or(0) - smaller.dimension().unwrap_or(0);
    for index in (0..equations.len()).rev() {
        let fewer = [&equations[..index], &equations[index + 1..]].concat();
        let follows = |budget: &Budget| {
            larger.meet(&fewer, budget)?.satisfies(&equations[index..=index], budget)
        };
        if fewer.len() >= codimension && budget.attempt(TIDYING, follows)? == Some(true) {
            equations = fewer;
        }
    }
    Ok(equations)
}
