//! What a generic basis takes to be non-zero (docs/proofs.md, "Parameters").
//!
//! Where its leading coefficients do not vanish, it is a reduced basis of an ideal that holds the
//! generators. Where the field's witnesses do not vanish either, that ideal is no larger than theirs.
//! Most witnesses come from the way taken, so those that the basis can do without are dropped.

use super::locus::Locus;
use crate::algebra::integer::{over_common_denominator, primitive};
use crate::algebra::parametric::{Coefficient, ParameterRing};
use crate::algebra::{Budget, CompactSort, Exact, FIRST_DOWNLOAD, Halt, Order, System, embed};
use crate::basis::Basis;

/// The work that goes into making the list shorter, at each of its steps. The list is right without.
const TIDYING: u64 = 1 << 20;

/// Wherever none of these vanishes, each of `bases` specialises to the reduced basis of the
/// specialised ideal, or of its elimination ideal. They come from one start basis of `system`.
pub fn assumptions(system: &System, bases: &[&Basis], budget: &Budget) -> Result<Vec<Exact>, Halt> {
    let (Some(first @ Basis::Parametric(marked)), false) = (bases.first(), FIRST_DOWNLOAD) else {
        return Ok(Vec::new());
    };
    let (field, parameters) = (marked.scalars(), &system.parameters);
    let (ring, tower, mut needed) = (field.ring(), field.tower(), field.dropped_leads());
    let mut witnesses = Vec::from_iter(field.witnesses().iter().map(|f| tower.unscaled(f)));
    for basis in bases {
        let Basis::Parametric(basis) = basis else { continue };
        for element in basis.elements() {
            needed.push(tower.true_lead(&element.coefficients));
        }
    }
    needed.extend(ring.import(&[&parameters.nonzero[..], &parameters.assumed].concat())?.0);
    let relations = Locus::new(system.field, parameters.count, &parameters.relations, budget)?;
    let mut factors = FactorList { ring, relations: &relations, found: Vec::new(), budget };
    factors.extend(needed)?;
    let needed = factors.found.len();
    witnesses.retain(|f| !ring.without(f, &factors.found).is_constant());
    if !witnesses.is_empty() {
        let mut members = Members::new(system, first, budget)?;
        if !members.suffice(&factors.exported())? {
            factors.extend(witnesses)?;
            for index in (needed..factors.found.len()).rev() {
                let mut others = factors.exported();
                others.remove(index);
                if others.len() > needed && members.suffice(&others)? {
                    factors.found.remove(index);
                }
            }
        }
    }
    ring.check()?;
    let mut assumed = factors.exported();
    assumed.compact_sort_by_key(simplicity);
    Ok(assumed)
}

/// The key by which conditions are listed.
pub fn simplicity(f: &Exact) -> impl Ord + use<> {
    (f.degree(), f.term_count(), std::cmp::Reverse(f.monomial(0).to_vec()))
}

/// Distinct polynomials, irreducible unless factoring them was dear.
struct FactorList<'a> {
    ring: &'a ParameterRing,
    relations: &'a Locus,
    found: Vec<Coefficient>,
    budget: &'a Budget<'a>,
}

impl FactorList<'_> {
    fn exported(&self) -> Vec<Exact> {
        self.found.iter().map(|f| self.ring.export(f)).collect()
    }

    /// Adds the new factors of `polynomials`, but for those that the relations keep from vanishing.
    fn extend(&mut self, mut polynomials: Vec<Coefficient>) -> Result<(), Halt> {
        let (ring, budget) = (self.ring, self.budget);
        polynomials.compact_sort_by_key(Coefficient::terms);
        polynomials.dedup();
        for f in &polynomials {
            let rest = ring.without(f, &self.found);
            let factors = match budget.attempt(TIDYING, |budget| ring.factors(&rest, budget)) {
                Ok(Some(factors)) => factors,
                Ok(None) | Err(Halt::Refused(_)) => vec![rest],
                Err(halt) => return Err(halt),
            };
            for g in factors.iter().filter(|g| !g.is_constant()).map(|g| ring.export_primitive(g)) {
                if self.can_vanish(&g)? {
                    self.found.push(ring.import_one(&g)?);
                }
            }
        }
        Ok(())
    }

    fn can_vanish(&self, f: &Exact) -> Result<bool, Halt> {
        if self.relations.equations.is_empty() {
            return Ok(true);
        }
        let meet = |budget: &Budget| self.relations.meet(std::slice::from_ref(f), budget);
        Ok(self.budget.attempt(TIDYING, meet)?.is_none_or(|locus| locus.dimension().is_some()))
    }
}

/// The elements of a generic basis, modulo the generators with the parameters as variables.
struct Members<'a> {
    /// The generators' basis and the elements' normal forms, until they prove too dear.
    known: Option<(Basis, Vec<Exact>)>,
    budget: &'a Budget<'a>,
}

impl<'a> Members<'a> {
    fn new(system: &System, generic: &Basis, budget: &'a Budget) -> Result<Self, Halt> {
        let known = budget.attempt(TIDYING, |budget| {
            let order = Order::grevlex(system.variables() + system.parameters.count);
            let basis = Basis::of(system.field, &system.with_relations(), &order, budget)?;
            let forms = basis.normal_forms(&generic.polynomials(), budget)?;
            Ok((basis, forms))
        })?;
        Ok(Self { known, budget })
    }

    /// Whether a small power of the product of `factors` is seen to take them all into the ideal.
    fn suffice(&mut self, factors: &[Exact]) -> Result<bool, Halt> {
        const POWER: usize = 4;
        let Some((basis, forms)) = &self.known else { return Ok(false) };
        let verdict = self.budget.attempt(TIDYING, |budget| {
            let mut forms = forms.clone();
            for f in factors.iter().cycle().take(POWER * factors.len()) {
                forms.retain(|form| !form.is_zero());
                for form in &mut forms {
                    let (all, count) = (form.variables(), f.variables());
                    *form = without_denominators(form).times(
                        &embed(f, all, |i| all - count + i),
                        basis.field(),
                        budget,
                    )?;
                }
                forms = basis.normal_forms(&forms, budget)?;
            }
            Ok(forms.iter().all(Exact::is_zero))
        })?;
        if verdict.is_none() {
            self.known = None;
        }
        Ok(verdict == Some(true))
    }
}

/// Products of fractions cost a gcd each.
fn without_denominators(f: &Exact) -> Exact {
    let mut numbers = primitive(over_common_denominator(f.coefficients()).0).into_iter();
    f.filter_map(|_| numbers.next().map(Into::into))
}
