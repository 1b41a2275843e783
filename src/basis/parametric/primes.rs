//! The irreducible components of a locus, after Gianni, Trager and Zacharias.
//!
//! Over the functions of enough free parameters, the ideal has dimension 0. There it is maximal if
//! some element's minimal polynomial is irreducible and has the whole degree, and it splits if one
//! is reducible.

use super::locus::{Locus, Variety, maximal};
use super::scalars::FunctionField;
use crate::algebra::factor::degree_in;
use crate::algebra::parametric::{Coefficient, ParameterRing};
use crate::algebra::{Budget, CompactSort, Exact, Halt, Order, Rationals, Shape, embed, monomial};
use crate::basis::{Basis, MarkedBasis, buchberger, degree_up_to, dimension, fglm};
use num_rational::BigRational;
use std::ops::ControlFlow;
use std::rc::Rc;

/// Linear algebra over functions is hopeless long before this degree.
const MOST_DEGREE: usize = 1 << 12;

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
            parts = Extended::new(&locus, dimension, budget)?.split(&mut found)?;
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

/// A locus over the functions of its free parameters, where it has dimension 0. The variables of
/// its basis are the other parameters. All its equations are irreducible.
struct Extended<'a> {
    locus: &'a Locus,
    algebraic: Vec<usize>,
    basis: MarkedBasis<FunctionField>,
    degree: usize,
    budget: &'a Budget<'a>,
}

impl<'a> Extended<'a> {
    fn new(locus: &'a Locus, dimension: usize, budget: &'a Budget) -> Result<Self, Halt> {
        let count = locus.count();
        let field = FunctionField::new(locus.basis.field(), count, &[])?;
        if dimension == count {
            let basis = MarkedBasis::new(field, 1, Vec::new());
            return Ok(Self { locus, algebraic: Vec::new(), basis, degree: 1, budget });
        }
        for algebraic in [easily_solved(locus, count - dimension), dependent(locus, dimension)] {
            let n = algebraic.len();
            if n + dimension != count {
                continue;
            }
            let place = |i| algebraic.iter().position(|&b| b == i).unwrap_or(n + i);
            let equations = locus.equations.iter().map(|f| embed(f, n + count, place));
            let basis = grevlex_basis(&field, &Vec::from_iter(equations), n, budget)?;
            if let Some(degree @ 1..) = degree_up_to(&basis, MOST_DEGREE) {
                return Ok(Self { locus, algebraic, basis, degree, budget });
            }
        }
        Err(Halt::Refused(format!(
            "a condition on the parameters passes the limit of degree {MOST_DEGREE}"
        )))
    }

    fn has_free_parameters(&self) -> bool {
        self.algebraic.len() < self.locus.count()
    }

    /// Adds a component to `found`, or else finds a reducible element. Either way it gives smaller
    /// loci that hold the other components.
    fn split(&self, found: &mut Vec<Variety>) -> Result<Vec<Locus>, Halt> {
        const ATTEMPTS: u32 = 40;
        let (locus, budget) = (self.locus, self.budget);
        // Linear equations only remove parameters, and one irreducible equation is prime.
        if locus.equations.iter().filter(|f| f.degree() > 1).count() <= 1 {
            found.push(Variety { locus: locus.clone(), algebraic: self.tower()? });
            return Ok(Vec::new());
        } else if self.degree == 1 {
            return self.contract(found);
        }
        let mut rng = fastrand::Rng::with_seed(1);
        for attempt in 0..ATTEMPTS {
            let w = self.element(attempt, &mut rng)?;
            let minimal = self.minimal_polynomial(&w)?;
            let (degree, ring) = (
                degree_in(&minimal, 0),
                ParameterRing::new(locus.basis.field(), minimal.variables()),
            );
            let factors = ring.factors(&ring.import_one(&minimal)?, budget)?;
            if ring.degree_in(&factors[0], 0) == degree {
                if degree as usize == self.degree {
                    return self.contract(found);
                }
                continue;
            }
            let with_w =
                |f: &Coefficient| composed(self.basis.scalars().ring(), &ring.export(f), &w);
            let factors = factors.iter().map(with_w).collect::<Result<Vec<_>, _>>()?;
            let mut parts = Vec::new();
            for f in &factors {
                parts.push(locus.meet(std::slice::from_ref(f), budget)?);
            }
            // The factors' product need not vanish where the free parameters are not free.
            if self.has_free_parameters() {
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
        let (locus, budget, algebraic) = (self.locus, self.budget, self.tower()?);
        let mut prime = locus.clone();
        if self.has_free_parameters() {
            prime = prime.meet(&self.polynomials(&self.basis), budget)?;
            let (ring, mut leads) = (self.basis.scalars().ring(), Coefficient::one());
            for lead in self.basis.elements().iter().map(|f| &f.coefficients[0]) {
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
        found.push(Variety { locus: prime, algebraic });
        Ok(rest)
    }

    /// A basis's elements, in the parameters alone.
    fn polynomials(&self, basis: &MarkedBasis<FunctionField>) -> Vec<Exact> {
        let n = self.algebraic.len();
        let place = |i: usize| if i < n { self.algebraic[i] } else { i - n };
        let polynomials = Basis::Parametric(basis.clone()).polynomials();
        polynomials.iter().map(|f| embed(f, self.locus.count(), place)).collect()
    }

    /// The lex basis of a maximal ideal is triangular.
    fn tower(&self) -> Result<Vec<(usize, Exact)>, Halt> {
        if self.algebraic.is_empty() {
            return Ok(Vec::new());
        }
        let lex = in_lex(&self.basis, self.budget)?;
        assert_eq!(lex.size(), self.algebraic.len());
        Ok(self.algebraic.iter().copied().zip(self.polynomials(&lex)).rev().collect())
    }

    /// First the last algebraic parameter, then sums of them all, and for small fields any polynomial.
    fn element(&self, attempt: u32, rng: &mut fastrand::Rng) -> Result<Exact, Halt> {
        let (count, n) = (self.locus.count(), self.algebraic.len());
        if attempt == 0 {
            return Ok(Exact::variable(&Rationals, count, self.algebraic[n - 1]));
        }
        let mut terms = Vec::new();
        for term in 0..n + attempt.saturating_sub(6) as usize {
            let mut monomial = monomial::variable(count, self.algebraic[term % n]);
            if term >= n {
                (0..rng.u32(1..attempt / 2)).for_each(|_| monomial[rng.usize(..count)] += 1);
            }
            terms.push((monomial, BigRational::from_integer(rng.u32(1..=3 * attempt).into())));
        }
        let ring = self.basis.scalars().ring();
        Ok(ring.export(&ring.import_one(&Exact::from_terms(&Rationals, count, terms))?))
    }

    /// That of `w`, in one variable and then the parameters.
    fn minimal_polynomial(&self, w: &Exact) -> Result<Exact, Halt> {
        let (field, n, count) = (self.basis.scalars(), self.algebraic.len(), w.variables());
        // A new last variable stands for w.
        let place = |i| self.algebraic.iter().position(|&b| b == i).unwrap_or(n + 1 + i);
        let widened = |f: &Exact| embed(f, n + 1 + count, place);
        let mut equations = Vec::from_iter(self.polynomials(&self.basis).iter().map(widened));
        equations.push(widened(w).sub(&Exact::variable(&Rationals, n + 1 + count, n), &Rationals));
        let lex = in_lex(&grevlex_basis(field, &equations, n + 1, self.budget)?, self.budget)?;
        let last = lex.size() - 1;
        Ok(embed(&Basis::Parametric(lex).polynomial(last), 1 + count, |i| i - n))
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

fn grevlex_basis(
    field: &FunctionField,
    equations: &[Exact],
    variables: usize,
    budget: &Budget,
) -> Result<MarkedBasis<FunctionField>, Halt> {
    let mut elements = Vec::new();
    for f in equations {
        elements.extend(field.import(f)?.map(|(element, _)| Rc::new(element)));
    }
    let generators = MarkedBasis::new(field.clone(), variables, elements);
    buchberger(&generators, &Order::grevlex(variables), budget)
}

fn in_lex(
    basis: &MarkedBasis<FunctionField>,
    budget: &Budget,
) -> Result<MarkedBasis<FunctionField>, Halt> {
    // Powers of one variable are in lex order already.
    if basis.variables() == 1 {
        return Ok(basis.clone());
    }
    fglm(basis, &Order::lex(basis.variables()), budget, &mut |_| ControlFlow::Continue(()))
}

/// A guess at `codimension` parameters that the rest determine: for each equation, that of least
/// degree and with the simplest coefficient.
fn easily_solved(locus: &Locus, codimension: usize) -> Vec<usize> {
    let mut chosen = Vec::new();
    for f in &locus.equations {
        let difficulty = |&x: &usize| {
            let degree = degree_in(f, x);
            let highest = f.terms().filter(|(m, _)| m[x] == degree);
            (degree, highest.map(|(m, _)| monomial::degree(m)).sum::<u64>())
        };
        let candidates = (0..f.variables()).filter(|x| degree_in(f, *x) > 0 && !chosen.contains(x));
        chosen.extend(candidates.min_by_key(difficulty));
    }
    chosen.truncate(codimension);
    chosen.compact_sort();
    chosen
}

/// The complement of a set of `size` parameters in which no lead lies.
fn dependent(locus: &Locus, size: usize) -> Vec<usize> {
    let (count, mut leads, mut chosen) = (locus.count(), locus.basis.leads(), Vec::new());
    for x in 0..count {
        leads.push(monomial::variable(count, x));
        if dimension(count, &leads) == Some(size) {
            chosen.push(x);
        } else {
            leads.pop();
        }
    }
    chosen
}
