//! The elimination polynomials of a zero-dimensional ideal, and its radical.

use super::eliminant::eliminant;
use super::multiplication::Border;
use crate::algebra::factor::{Factoring, Univariate, check_degree, monic_over_rationals};
use crate::algebra::{
    Budget, Exact, Halt, Order, Rationals, Shape, into_field, out_of_field, with_field,
};
use crate::basis::Basis;
use crate::ideal::invariants::Hilbert;
use crate::ideal::{conversion, grevlex_basis, target_basis};
use num_traits::ToPrimitive;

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

pub fn degree(basis: &Basis, budget: &Budget) -> Result<usize, Halt> {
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

fn eliminants(basis: &Basis, budget: &Budget) -> Result<Vec<Exact>, Halt> {
    let n = basis.variables();
    if let Basis::Rational(basis) = basis {
        let (border, ring) =
            (Border::new(basis, budget)?, Univariate { field: &Rationals, budget });
        let sparse =
            |x| Ok(ring.sparse(&monic_over_rationals(&eliminant(&border, x, budget)?), n, x));
        return (0..n).map(sparse).collect();
    }
    let by_conversion = |x: usize| {
        let others = Vec::from_iter((0..n).filter(|&y| y != x));
        let order = Order::lex_ranked(&[&others[..], &[x]].concat());
        let system = conversion(basis.field(), basis.polynomials(), order);
        Ok(target_basis(&system, &others, budget)?.polynomial(0).sorted(&system.to))
    };
    (0..n).map(by_conversion).collect()
}

impl ZeroDimensional {
    /// `basis` is the grevlex basis of an ideal of dimension zero.
    pub fn of(basis: Basis, budget: &Budget) -> Result<Self, Halt> {
        let (field, n, degree) = (basis.field(), basis.variables(), degree(&basis, budget)?);
        let eliminants = eliminants(&basis, budget)?;
        let part =
            |x: usize| with_field!(field, k => squarefree_part(k, &eliminants[x], x, budget));
        let squarefree = (0..n).map(part).collect::<Result<Vec<_>, _>>()?;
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
}
