//! Solving a system with finitely many solutions: elimination polynomials, the radical, normal
//! position, the shape basis, and then the points.

mod complex;
mod coordinate;
mod points;
mod roots;
#[cfg(test)]
mod tests;

pub use coordinate::Coordinate;

use super::invariants::Hilbert;
use super::{conversion, embed, grevlex_basis, sum, target_basis};
use crate::algebra::factor::{Factoring, Univariate, check_degree};
use crate::algebra::monomial::variable;
use crate::algebra::{
    BaseField, Budget, CompactSort, Exact, Halt, Order, Shape, System, into_field, out_of_field,
    with_field,
};
use crate::basis::Basis;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub point: Vec<Coordinate>,
    pub multiplicity: usize,
}

impl Solution {
    pub fn is_real(&self) -> bool {
        self.point.iter().all(Coordinate::is_real)
    }
}

/// A zero-dimensional ideal other than the unit ideal, with its radical.
pub struct ZeroDimensional {
    /// Both bases are for grevlex.
    pub basis: Basis,
    pub radical: Basis,
    /// The solutions over the algebraic closure, with multiplicity and without.
    pub degree: usize,
    pub distinct: usize,
    /// For each variable, the monic generator of the ideal's polynomials in it alone.
    pub eliminants: Vec<Exact>,
    /// Their squarefree parts.
    pub squarefree: Vec<Exact>,
}

/// The radical with one more variable, the last, for a linear form that separates the solutions.
pub struct NormalPosition {
    pub form: Vec<BigInt>,
    /// The conversion that gave the shape basis.
    pub system: System,
    /// Each variable minus a polynomial in the last, then the last one's minimal polynomial.
    pub shape: Vec<Exact>,
}

fn degree(basis: &Basis, budget: &Budget) -> Result<usize, Halt> {
    check_degree(Hilbert::of(basis, budget)?.degree().to_u64().unwrap_or(u64::MAX))
}

fn squarefree_part<K: Factoring>(
    field: &K,
    f: &Exact,
    x: usize,
    budget: &Budget,
) -> Result<Exact, Halt> {
    let ring = Univariate { field, budget };
    let parts = ring.squarefree_parts(&ring.of(&into_field(field, f), x)?)?;
    let product =
        parts.iter().try_fold(vec![field.one()], |product, (part, _)| ring.mul(&product, part))?;
    Ok(out_of_field(field, &ring.sparse(&product, f.variables(), x)))
}

impl ZeroDimensional {
    /// `basis` is the grevlex basis of an ideal of dimension zero.
    pub fn of(basis: Basis, budget: &Budget) -> Result<Self, Halt> {
        let (field, n, degree) = (basis.field(), basis.variables(), degree(&basis, budget)?);
        let (mut eliminants, mut squarefree) = (Vec::new(), Vec::new());
        for x in 0..n {
            let others = Vec::from_iter((0..n).filter(|&y| y != x));
            let system = conversion(
                field,
                basis.polynomials(),
                Order::lex_ranked(&[&others[..], &[x]].concat()),
            );
            let eliminant =
                target_basis(&system, &others, budget)?.polynomial(0).sorted(&system.to);
            squarefree.push(with_field!(field, k => squarefree_part(k, &eliminant, x, budget)?));
            eliminants.push(eliminant);
        }
        // Seidenberg: an ideal with a squarefree polynomial in each variable is radical.
        let new = squarefree
            .iter()
            .zip(&eliminants)
            .filter(|(part, whole)| part != whole)
            .map(|(part, _)| part.clone());
        let generators: Vec<Exact> = basis.polynomials().into_iter().chain(new).collect();
        let radical = if generators.len() == basis.size() {
            basis.clone()
        } else {
            grevlex_basis(field, n, &generators, budget)?
        };
        let distinct = self::degree(&radical, budget)?;
        Ok(Self { basis, radical, degree, distinct, eliminants, squarefree })
    }

    /// Over a small field, no linear form may separate the solutions.
    pub fn normal_position(&self, budget: &Budget) -> Result<Option<NormalPosition>, Halt> {
        let n = self.basis.variables();
        let separating = (0..n).rfind(|&x| self.squarefree[x].degree() == self.distinct as u64);
        let alone = separating.map(|x| variable(n, x).into_iter().map(BigInt::from).collect());
        // Each pair of solutions rules out fewer than n values of c.
        let values = match self.basis.field().characteristic() {
            0 => 2..u32::MAX,
            prime => 1..prime.min(40),
        };
        let powers = values.map(|c| (0..n as u32).rev().map(|e| BigInt::from(c).pow(e)).collect());
        for form in alone.into_iter().chain(powers) {
            let form: Vec<BigInt> = form;
            let system = with_form(&self.radical, &form);
            let shape = target_basis(&system, &[], budget)?.polynomials();
            if shape.len() == n + 1 && shape[n].degree() == self.distinct as u64 {
                let shape = shape.iter().map(|g| g.sorted(&system.to)).collect();
                return Ok(Some(NormalPosition { form, system, shape }));
            }
        }
        Ok(None)
    }

    /// Over Q all complex solutions, the real ones first; over GF(p), those in the field.
    pub fn solutions(
        &self,
        position: Option<&NormalPosition>,
        digits: u32,
        budget: &Budget,
    ) -> Result<Vec<Solution>, Halt> {
        let mut solutions = match (self.basis.field(), position) {
            (BaseField::Prime(field), _) => points::in_field(self, &field, budget)?,
            (BaseField::Rationals, Some(position)) => {
                points::complex(self, position, digits, budget)?
            }
            (BaseField::Rationals, None) => {
                unreachable!("over Q, some linear form separates the solutions")
            }
        };
        let key =
            |s: &Solution| (!s.is_real(), Vec::from_iter(s.point.iter().map(Coordinate::roughly)));
        solutions.compact_sort_by(|a, b| {
            key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal)
        });
        Ok(solutions)
    }
}

/// The conversion to lex of the ideal with a last variable for the value of a linear form.
fn with_form(basis: &Basis, form: &[BigInt]) -> System {
    let n = form.len();
    let terms = form.iter().map(|c| -c).chain([1.into()]).enumerate();
    let definition =
        sum(basis.field(), n + 1, terms.map(|(x, c)| (variable(n + 1, x), BigRational::from(c))));
    let generators =
        basis.polynomials().iter().map(|g| embed(g, n + 1, |x| x)).chain([definition]).collect();
    // With the new variable largest, the generators are a basis already.
    let from = Order::grevlex_ranked(&Vec::from_iter([n].into_iter().chain(0..n)));
    System { field: basis.field(), generators, from, to: Order::lex(n + 1) }
}
