//! A locus over the functions of its free parameters, where it has dimension 0.

use super::locus::Locus;
use super::scalars::FunctionField;
use crate::algebra::factor::degree_in;
use crate::algebra::{
    BaseField, Budget, CompactSort, Exact, Halt, Order, Rationals, Shape, embed, monomial,
};
use crate::basis::{
    BaseScalars, Basis, Candidate, Extent, Lanes, MarkedBasis, Primes, Scalars, SharedBasis,
    buchberger, degree_up_to, dimension, fglm, prove, with_marked,
};
use std::cell::OnceCell;
use std::ops::ControlFlow;
use std::rc::Rc;

/// Linear algebra over functions is hopeless long before this degree.
const MOST_DEGREE: usize = 1 << 12;
/// Over Q, linear algebra on more points than this is done modulo primes.
const FEW_POINTS: usize = 8;

pub struct Fibre {
    /// The parameters that are not free.
    pub algebraic: Vec<usize>,
    /// For grevlex, with those as its variables. If they are all, it is over the base field.
    pub basis: Basis,
    pub degree: usize,
    count: usize,
    tower: OnceCell<Vec<(usize, Exact)>>,
}

impl Fibre {
    pub fn of(locus: &Locus, dimension: usize, budget: &Budget) -> Result<Self, Halt> {
        let (field, count) = (locus.basis.field(), locus.count());
        let fibre = |algebraic, basis, degree| Self {
            algebraic,
            basis,
            degree,
            count,
            tower: OnceCell::new(),
        };
        if dimension == count {
            return Ok(fibre(Vec::new(), locus.basis.clone(), 1));
        }
        for algebraic in [easily_solved(locus, count - dimension), dependent(locus, dimension)] {
            let n = algebraic.len();
            if n + dimension != count {
                continue;
            }
            let basis = if dimension == 0 {
                locus.basis.clone()
            } else {
                let place = |i| algebraic.iter().position(|&b| b == i).unwrap_or(n + i);
                let equations = locus.equations.iter().map(|f| embed(f, n + count, place));
                over_functions(field, &Vec::from_iter(equations), n, budget)?
            };
            if let Some(degree @ 1..) = degree_up_to(&basis, MOST_DEGREE) {
                return Ok(fibre(algebraic, basis, degree));
            }
        }
        Err(Halt::Refused(format!(
            "a condition on the parameters passes the limit of degree {MOST_DEGREE}"
        )))
    }

    pub fn has_free_parameters(&self) -> bool {
        self.algebraic.len() < self.count
    }

    /// The elements of a basis like its own, in the parameters alone.
    pub fn polynomials(&self, basis: &Basis) -> Vec<Exact> {
        let n = self.algebraic.len();
        let place = |i: usize| if i < n { self.algebraic[i] } else { i - n };
        basis.polynomials().iter().map(|f| embed(f, self.count, place)).collect()
    }

    /// The lex basis, which is triangular if the ideal is maximal. Its numbers are long, so it is
    /// found only when it is asked for.
    pub fn tower(&self, budget: &Budget) -> Result<&[(usize, Exact)], Halt> {
        if self.algebraic.is_empty() {
            return Ok(&[]);
        } else if let Some(tower) = self.tower.get() {
            return Ok(tower);
        }
        let lex = self.in_lex(&self.basis, Extent::WholeIdeal, budget)?;
        assert_eq!(lex.size(), self.algebraic.len());
        let tower = self.algebraic.iter().copied().zip(self.polynomials(&lex)).rev();
        Ok(self.tower.get_or_init(|| tower.collect()))
    }

    /// That of `w`, in one variable and then the parameters.
    pub fn minimal_polynomial(&self, w: &Exact, budget: &Budget) -> Result<Exact, Halt> {
        let (field, n, count) = (self.basis.field(), self.algebraic.len(), self.count);
        // A new last variable stands for w.
        let width = n + 1 + if self.has_free_parameters() { count } else { 0 };
        let place = |i| self.algebraic.iter().position(|&b| b == i).unwrap_or(n + 1 + i);
        let widened = |f: &Exact| embed(f, width, place);
        let mut equations = Vec::from_iter(self.polynomials(&self.basis).iter().map(widened));
        equations.push(Exact::variable(&Rationals, width, n).sub(&widened(w), &Rationals));
        let basis = if self.has_free_parameters() {
            over_functions(field, &equations, n + 1, budget)?
        } else {
            Basis::of(field, &equations, &Order::grevlex(n + 1), budget)?
        };
        let least = self.in_lex(&basis, Extent::EliminationIdeal, budget)?;
        Ok(embed(&least.polynomial(0), 1 + count, |i| i - n))
    }

    /// The lex basis, or its element in the last variable alone.
    fn in_lex(&self, basis: &Basis, extent: Extent, budget: &Budget) -> Result<Basis, Halt> {
        match basis {
            // Powers of one variable are in lex order already.
            _ if basis.variables() == 1 => Ok(basis.clone()),
            Basis::Rational(start) if self.degree > FEW_POINTS => {
                let shared = SharedBasis::new(start);
                let replay = |lanes: &Lanes, budget: &Budget| {
                    Ok(vec![by_fglm(&shared.image(lanes)?, extent, budget)?])
                };
                let first = &mut |lanes: &Lanes| replay(lanes, budget);
                let (mut bases, _) = prove(start, extent, Primes::large(), budget, first, &replay)?;
                Ok(Basis::Rational(bases.swap_remove(0)))
            }
            _ => {
                with_marked!(basis, basis => by_fglm(basis, extent, budget).map(BaseScalars::wrap))
            }
        }
    }
}

fn by_fglm<S: Scalars>(
    basis: &MarkedBasis<S>,
    extent: Extent,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let mut watch = |candidate: Candidate<S::Scalar>| match (candidate.element, extent) {
        (Some(_), Extent::EliminationIdeal) => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    };
    fglm(basis, &Order::lex(basis.variables()), budget, &mut watch)
}

/// The grevlex basis in the first `variables` letters, over the functions of the others. There is
/// an equation.
fn over_functions(
    field: BaseField,
    equations: &[Exact],
    variables: usize,
    budget: &Budget,
) -> Result<Basis, Halt> {
    let field = FunctionField::new(field, equations[0].variables() - variables, &[])?;
    let mut elements = Vec::new();
    for f in equations {
        elements.extend(field.import(f)?.map(|(element, _)| Rc::new(element)));
    }
    let generators = MarkedBasis::new(field, variables, elements);
    buchberger(&generators, &Order::grevlex(variables), budget).map(Basis::Parametric)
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
