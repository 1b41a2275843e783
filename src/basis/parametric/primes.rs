//! The irreducible components of a locus, after Gianni, Trager and Zacharias.
//!
//! Over the functions of enough free parameters, the ideal has dimension 0. There it is maximal if
//! some element's minimal polynomial is irreducible and has the whole degree, and it splits if one
//! is reducible.

use super::fibre::Fibre;
use super::locus::Locus;
use super::variety::{Variety, maximal};
use crate::algebra::factor::degree_in;
use crate::algebra::parametric::{Coefficient, ParameterRing};
use crate::algebra::{Budget, Exact, Halt, Rationals, monomial};
use crate::basis::Basis;
use num_rational::BigRational;
use std::rc::Rc;

/// The components over the base field, the larger first.
pub fn components(locus: Locus, budget: &Budget) -> Result<Vec<Variety>, Halt> {
    let (mut pending, mut found) = (vec![locus], Vec::<Variety>::new());
    let mut irreducible = Vec::new();
    'pending: while let Some(locus) = pending.pop() {
        let Some(dimension) = locus.dimension() else { continue };
        for variety in &found {
            if locus.satisfies(&variety.locus.equations, budget)? {
                continue 'pending;
            }
        }
        let mut parts = by_factors(&locus, &mut irreducible, budget)?;
        if parts.is_empty() {
            let fibre = Rc::new(Fibre::of(&locus, dimension, budget)?);
            parts = Extended { locus: &locus, fibre, budget }.split(&mut found)?;
        }
        pending.extend(parts.into_iter().rev());
    }
    maximal(found, budget)
}

/// A part for each factor of the first equation that is reducible, if one is. The parts share many
/// equations, so those found `irreducible` are kept.
fn by_factors(
    locus: &Locus,
    irreducible: &mut Vec<Exact>,
    budget: &Budget,
) -> Result<Vec<Locus>, Halt> {
    let ring = ParameterRing::new(locus.basis.field(), locus.count());
    for f in &locus.equations {
        if f.degree() == 1 || irreducible.contains(f) {
            continue;
        }
        let factors = ring.factors(&ring.import_one(f)?, budget)?;
        let factors = Vec::from_iter(factors.iter().map(|g| ring.export(g)));
        if factors[0].degree() < f.degree() {
            return factors.into_iter().map(|g| locus.meet(&[g], budget)).collect();
        }
        irreducible.push(f.clone());
    }
    Ok(Vec::new())
}

/// A locus whose equations are all irreducible, with its fibre.
struct Extended<'a> {
    locus: &'a Locus,
    fibre: Rc<Fibre>,
    budget: &'a Budget<'a>,
}

impl Extended<'_> {
    fn ring(&self) -> ParameterRing {
        ParameterRing::new(self.locus.basis.field(), self.locus.count())
    }

    /// Adds a component to `found`, or else finds a reducible element. Either way it gives smaller
    /// loci that hold the other components.
    fn split(&self, found: &mut Vec<Variety>) -> Result<Vec<Locus>, Halt> {
        const ATTEMPTS: u32 = 40;
        let (locus, budget) = (self.locus, self.budget);
        // Linear equations only remove parameters, and one irreducible equation is prime.
        if locus.equations.iter().filter(|f| f.degree() > 1).count() <= 1 {
            found.push(Variety { locus: locus.clone(), fibre: self.fibre.clone() });
            return Ok(Vec::new());
        } else if self.fibre.degree == 1 {
            return self.contract(found);
        }
        let mut rng = fastrand::Rng::with_seed(1);
        for attempt in 0..ATTEMPTS {
            let w = self.element(attempt, &mut rng)?;
            let minimal = self.fibre.minimal_polynomial(&w, budget)?;
            let (degree, ring) = (
                degree_in(&minimal, 0),
                ParameterRing::new(locus.basis.field(), minimal.variables()),
            );
            let factors = ring.factors(&ring.import_one(&minimal)?, budget)?;
            if ring.degree_in(&factors[0], 0) == degree {
                if degree as usize == self.fibre.degree {
                    return self.contract(found);
                }
                continue;
            }
            let with_w = |f: &Coefficient| composed(&self.ring(), &ring.export(f), &w);
            let factors = factors.iter().map(with_w).collect::<Result<Vec<_>, _>>()?;
            let mut parts = Vec::new();
            for f in &factors {
                parts.push(locus.meet(std::slice::from_ref(f), budget)?);
            }
            // The factors' product need not vanish where the free parameters are not free.
            if self.fibre.has_free_parameters() {
                let saturate = |rest: Locus, f: &Exact| rest.saturated(f, budget);
                parts.push(factors.iter().try_fold(locus.clone(), saturate)?);
            }
            return Ok(parts);
        }
        let reason = "a condition on the parameters is inseparable, and could not be split";
        Err(Halt::Refused(reason.into()))
    }

    /// The extended ideal is maximal, so the polynomials in it are a prime ideal.
    fn contract(&self, found: &mut Vec<Variety>) -> Result<Vec<Locus>, Halt> {
        let (locus, budget, fibre) = (self.locus, self.budget, self.fibre.clone());
        let mut prime = locus.clone();
        if let Basis::Parametric(basis) = &fibre.basis {
            prime = prime.meet(&fibre.polynomials(&fibre.basis), budget)?;
            let (ring, mut leads) = (basis.scalars().ring(), Coefficient::one());
            for lead in basis.elements().iter().map(|f| &f.coefficients[0]) {
                leads = ring.mul(&leads, &ring.cofactor(lead, &ring.gcd(lead, &leads)));
            }
            // Their product at once can take many times longer.
            for factor in ring.factors(&leads, budget)? {
                prime = prime.saturated(&ring.export(&factor), budget)?;
            }
        }
        let mut rest = Vec::new();
        for f in &prime.equations {
            if !locus.satisfies(std::slice::from_ref(f), budget)? {
                rest.push(locus.saturated(f, budget)?);
            }
        }
        found.push(Variety { locus: prime, fibre });
        Ok(rest)
    }

    /// First the last algebraic parameter, then sums of them all, and for small fields any polynomial.
    fn element(&self, attempt: u32, rng: &mut fastrand::Rng) -> Result<Exact, Halt> {
        let (count, n) = (self.locus.count(), self.fibre.algebraic.len());
        if attempt == 0 {
            return Ok(Exact::variable(&Rationals, count, self.fibre.algebraic[n - 1]));
        }
        let mut terms = Vec::new();
        for term in 0..n + attempt.saturating_sub(6) as usize {
            let mut monomial = monomial::variable(count, self.fibre.algebraic[term % n]);
            if term >= n {
                (0..rng.u32(1..attempt / 2)).for_each(|_| monomial[rng.usize(..count)] += 1);
            }
            terms.push((monomial, BigRational::from_integer(rng.u32(1..=3 * attempt).into())));
        }
        let ring = self.ring();
        Ok(ring.export(&ring.import_one(&Exact::from_terms(&Rationals, count, terms))?))
    }
}

/// A multiple of `f` with `w`, which has integer coefficients, for its first variable.
fn composed(ring: &ParameterRing, f: &Exact, w: &Exact) -> Result<Exact, Halt> {
    let (f, w) = (f.collected(1), ring.import_one(w)?);
    let mut sum = Coefficient::default();
    for (term, c) in ring.import(f.coefficients())?.0.iter().enumerate() {
        sum = ring.add(sum, ring.mul(c, &ring.pow(&w, f.monomial(term)[0])));
    }
    ring.check().map(|()| ring.export(&sum))
}
