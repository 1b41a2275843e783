//! Finding the strata: disjoint sets of values, each with one basis.

use super::simplest::{ascending, leading_coefficient, simplest};
use super::start::StartBasis;
use super::varieties::{Varieties, is_within};
use crate::algebra::{Budget, CompactSort, Exact, Halt, System};
use crate::basis::{CONTRADICTION, Locus, Variety, maximal, simplicity};
use crate::ideal::invariants::Hilbert;
use crate::walk::convert_from;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::rc::Rc;

/// A variety is looked at before its turn only to merge cases, and for no more work than this.
const PREVIEW: u64 = 1 << 24;
/// Past this degree, a variety's functions are not used. An inverse among them would have long
/// coefficients, and would vanish in many needless places.
const LOW_DEGREE: usize = 3;

/// The components less the boundary.
#[derive(Clone)]
pub struct ValueStratum {
    /// All of one dimension.
    pub components: Vec<Variety>,
    /// None holds a component.
    pub boundary: Vec<Variety>,
    pub basis: Vec<Exact>,
}

impl ValueStratum {
    /// Whether nearly all of `variety` belongs to it.
    fn covers(&self, variety: &Variety, budget: &Budget) -> Result<bool, Halt> {
        Ok(is_within(variety, &self.components, budget)?
            && !is_within(variety, &self.boundary, budget)?)
    }
}

pub struct Search<'a> {
    system: &'a System,
    budget: &'a Budget<'a>,
    pub varieties: Varieties,
    /// Every value that is in no stratum yet, and that the problem allows, lies in one of these.
    waiting: Vec<Variety>,
    strata: Vec<ValueStratum>,
    starts: Vec<(Variety, Rc<StartBasis>)>,
    /// By the variety's equations. `None` marks one that was too dear for a preview.
    previews: FxHashMap<Vec<Exact>, Option<Vec<Exact>>>,
}

impl<'a> Search<'a> {
    pub fn new(system: &'a System, budget: &'a Budget) -> Result<Self, Halt> {
        let (parameters, varieties) = (&system.parameters, Varieties::default());
        let allowed = Locus::new(system.field, parameters.count, &parameters.relations, budget)?;
        let components = varieties.cut(&allowed, &[], budget)?;
        let mut search = Self {
            system,
            budget,
            varieties,
            waiting: Vec::new(),
            strata: Vec::new(),
            starts: Vec::new(),
            previews: FxHashMap::default(),
        };
        search.enqueue(components)?;
        if search.waiting.is_empty() {
            return Err(Halt::Refused(CONTRADICTION.into()));
        }
        Ok(search)
    }

    fn enqueue(&mut self, varieties: Vec<Variety>) -> Result<(), Halt> {
        for variety in varieties {
            let excluded = &self.system.parameters.nonzero;
            let values = variety.locus.basis.normal_forms(excluded, self.budget)?;
            let is_same = |other: &Variety| other.locus.equations == variety.locus.equations;
            if !values.iter().any(Exact::is_zero) && !self.waiting.iter().any(is_same) {
                self.waiting.push(variety);
            }
        }
        Ok(())
    }

    pub fn next_stratum(&mut self) -> Result<Option<ValueStratum>, Halt> {
        let first = loop {
            if self.waiting.is_empty() {
                return Ok(None);
            }
            self.waiting.compact_sort_by_key(|variety| {
                let equations = Vec::from_iter(variety.locus.equations.iter().map(simplicity));
                (Reverse(variety.dimension()), equations)
            });
            let variety = self.waiting.remove(0);
            if self.is_new(&variety)? {
                break variety;
            }
        };
        let basis = match self.previews.remove(&first.locus.equations) {
            Some(Some(converted)) => converted,
            _ => self.convert(&first, self.budget)?,
        };
        let mut components = vec![first];
        for variety in std::mem::take(&mut self.waiting) {
            if variety.dimension() != components[0].dimension() {
                self.waiting.push(variety);
            } else if self.is_new(&variety)? {
                let is_alike = self.preview(&variety)? == Some(&basis);
                if is_alike { components.push(variety) } else { self.waiting.push(variety) }
            }
        }
        let mut boundary = Vec::new();
        for variety in &components {
            boundary.extend(self.boundary(variety, &basis)?);
        }
        let boundary = maximal(boundary, self.budget)?;
        self.enqueue(boundary.clone())?;
        self.strata.push(ValueStratum { components, boundary, basis });
        Ok(self.strata.last().cloned())
    }

    /// If a stratum covers nearly all of `variety`, the rest of it is left waiting instead.
    fn is_new(&mut self, variety: &Variety) -> Result<bool, Halt> {
        for stratum in &self.strata {
            if stratum.covers(variety, self.budget)? {
                let mut rest = Vec::new();
                for edge in &stratum.boundary {
                    rest.extend(self.varieties.cut(
                        &variety.locus,
                        &edge.locus.equations,
                        self.budget,
                    )?);
                }
                self.enqueue(rest)?;
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn start(&mut self, variety: &Variety, budget: &Budget) -> Result<Rc<StartBasis>, Halt> {
        let mut inherited = None;
        for (larger, start) in self.starts.iter().rev() {
            if larger.locus.equations == variety.locus.equations {
                return Ok(start.clone());
            } else if inherited.is_none()
                && is_within(variety, std::slice::from_ref(larger), budget)?
            {
                inherited = start.restricted(variety, budget)?;
            }
        }
        let start = Rc::new(match inherited {
            Some(start) => start,
            None => StartBasis::on(self.system, variety, budget)?,
        });
        self.starts.push((variety.clone(), start.clone()));
        Ok(start)
    }

    /// The target basis on `variety`.
    fn convert(&mut self, variety: &Variety, budget: &Budget) -> Result<Vec<Exact>, Halt> {
        let start = self.start(variety, budget)?;
        if variety.degree() > LOW_DEGREE {
            return self.convert_without_inverses(&start, variety, budget);
        }
        let system = System { from: start.order.clone(), ..self.system.clone() };
        let basis = convert_from(&system, &start.generic(variety, budget)?, budget)?;
        simplest(&system, &basis, variety, &self.varieties, budget)
    }

    /// The parameters stay the least variables, so the conversion is one without parameters.
    fn convert_without_inverses(
        &self,
        start: &StartBasis,
        variety: &Variety,
        budget: &Budget,
    ) -> Result<Vec<Exact>, Halt> {
        let (n, to) = (self.system.variables(), &self.system.to);
        let keeps_its_mark = |f: &Exact| f.sorted(to).monomial(0)[..n] == f.monomial(0)[..n];
        let mut basis = start.pseudo_reduced(variety, budget)?;
        if !basis.iter().all(keeps_its_mark) {
            let target = StartBasis::for_order(self.system, to, variety, budget)?;
            basis = target.pseudo_reduced(variety, budget)?;
        }
        Ok(ascending(&basis, to))
    }

    fn preview(&mut self, variety: &Variety) -> Result<Option<&Vec<Exact>>, Halt> {
        let key = &variety.locus.equations;
        if !self.previews.contains_key(key) {
            let converted = self.budget.attempt(PREVIEW, |budget| self.convert(variety, budget))?;
            self.previews.insert(key.clone(), converted);
        }
        Ok(self.previews[key].as_ref())
    }

    /// The parts of `variety` that are not allowed, or taken, or where its `basis` fails.
    fn boundary(&mut self, variety: &Variety, basis: &[Exact]) -> Result<Vec<Variety>, Halt> {
        let (budget, locus, mut boundary) = (self.budget, &variety.locus, Vec::new());
        if variety.dimension() == 0 {
            return Ok(boundary);
        }
        let leads = basis.iter().map(|f| leading_coefficient(f, self.system.variables()));
        for f in self.system.parameters.nonzero.iter().cloned().chain(leads) {
            boundary.extend(self.varieties.cut(locus, &[f], budget)?);
        }
        for stratum in &self.strata {
            if is_within(variety, &stratum.boundary, budget)? {
                continue;
            }
            for other in &stratum.components {
                for shared in self.varieties.cut(locus, &other.locus.equations, budget)? {
                    if !is_within(&shared, &stratum.boundary, budget)? {
                        boundary.push(shared);
                    }
                }
            }
        }

        // Where the start basis fails, the target basis may yet hold.
        let (mut doubtful, mut cleared) = (self.doubts(variety)?, Vec::new());
        while let Some(place) = (0..doubtful.len()).max_by_key(|&i| doubtful[i].dimension()) {
            let part = doubtful.remove(place);
            if cleared.contains(&part.locus.equations) || is_within(&part, &boundary, budget)? {
                continue;
            }
            if budget.attempt(PREVIEW, |budget| self.holds_on(&part, basis, budget))? == Some(true)
            {
                doubtful.extend(self.doubts(&part)?);
                cleared.push(part.locus.equations);
            } else {
                boundary.push(part);
            }
        }
        Ok(boundary)
    }

    fn doubts(&mut self, variety: &Variety) -> Result<Vec<Variety>, Halt> {
        let mut doubtful = Vec::new();
        for leads in self.start(variety, self.budget)?.doubts() {
            doubtful.extend(self.varieties.cut(&variety.locus, &leads, self.budget)?);
        }
        Ok(doubtful)
    }

    /// Whether the `basis` of a larger variety, whose leads do not vanish on `part`, is that of
    /// `part` too. It is a Gröbner basis there, of an ideal that holds the generators.
    fn holds_on(&mut self, part: &Variety, basis: &[Exact], budget: &Budget) -> Result<bool, Halt> {
        let (n, start) = (self.system.variables(), self.start(part, budget)?);
        let leads = Vec::from_iter(basis.iter().map(|f| f.monomial(0)[..n].to_vec()));
        let [own, other] =
            [&leads, &start.leads()].map(|leads| Hilbert::of_leads(n, leads, budget));
        let (own, other) = (own?, other?);
        if own.dimension != other.dimension {
            return Ok(false);
        } else if own.dimension.is_none_or(|dimension| dimension == 0) {
            return Ok(own.degree() == other.degree());
        } else if part.degree() > LOW_DEGREE {
            // A case of its own is right too.
            return Ok(false);
        }
        Ok(start.generic(part, budget)?.normal_forms(basis, budget)?.iter().all(Exact::is_zero))
    }
}
