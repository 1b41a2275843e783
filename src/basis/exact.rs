//! An exact basis over either kind of field, with rational coefficients on the outside.

use super::matrix::{Dividend, Matrix};
use super::modular::trace::rational_basis;
use super::{Element, Integers, MarkedBasis, Scalars};
use crate::algebra::integer::{fraction, gcds_with, over_common_denominator};
use crate::algebra::{
    BaseField, Budget, Field, Halt, Order, Polynomial, PrimeField, Shape, Support,
};
use crate::basis::buchberger;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use std::rc::Rc;

/// Scalars that stand for a base field's own elements.
pub trait BaseScalars: Scalars {
    /// A row of scalars, and the one by which they must be divided to give `coefficients`.
    fn row(&self, coefficients: &[BigRational]) -> (Vec<Self::Scalar>, Self::Scalar);
    fn ratio(&self, numerator: &Self::Scalar, denominator: &Self::Scalar) -> BigRational;
    fn wrap(basis: MarkedBasis<Self>) -> Basis;

    /// The monic polynomial of a normalised element.
    fn polynomial(&self, element: &Element<Self::Scalar>) -> Polynomial<BigRational> {
        self.divided(&element.support, &element.coefficients, &element.coefficients[0])
    }

    fn divided(
        &self,
        support: &Support,
        row: &[Self::Scalar],
        by: &Self::Scalar,
    ) -> Polynomial<BigRational> {
        let mut polynomial = Polynomial::zero(support.variables());
        support
            .monomials()
            .zip(row)
            .for_each(|(monomial, c)| polynomial.push(monomial, self.ratio(c, by)));
        polynomial
    }
}

impl BaseScalars for Integers {
    fn row(&self, coefficients: &[BigRational]) -> (Vec<BigInt>, BigInt) {
        over_common_denominator(coefficients)
    }
    fn ratio(&self, numerator: &BigInt, denominator: &BigInt) -> BigRational {
        fraction(numerator, denominator)
    }
    fn wrap(basis: MarkedBasis<Self>) -> Basis {
        Basis::Rational(basis)
    }
    fn polynomial(&self, element: &Element<BigInt>) -> Polynomial<BigRational> {
        let (lead, tail) = (&element.coefficients[0], &element.coefficients[1..]);
        let mut polynomial = Polynomial::zero(element.support.variables());
        polynomial.push(element.lead(), BigRational::one());
        for ((monomial, c), gcd) in element.support.tail().zip(tail).zip(gcds_with(tail, lead)) {
            polynomial.push(monomial, BigRational::new_raw(c / &gcd, lead / &gcd));
        }
        polynomial
    }
}

impl BaseScalars for PrimeField {
    fn row(&self, coefficients: &[BigRational]) -> (Vec<u32>, u32) {
        let (row, denominator) = over_common_denominator(coefficients);
        (row.iter().map(|c| self.residue(c)).collect(), self.residue(&denominator))
    }
    fn ratio(&self, numerator: &u32, denominator: &u32) -> BigRational {
        if *denominator == 1 {
            return self.representative(numerator);
        }
        self.representative(&self.mul(numerator, &self.inverse(denominator)))
    }
    fn wrap(basis: MarkedBasis<Self>) -> Basis {
        Basis::Prime(basis)
    }
}

/// A marked reduced Gröbner basis, sorted by descending lex order of its leads. Clones share their
/// elements.
#[derive(Clone)]
pub enum Basis {
    Rational(MarkedBasis<Integers>),
    Prime(MarkedBasis<PrimeField>),
}

/// Evaluates `$body` with `$marked` bound to the basis inside, whichever its scalars are.
macro_rules! with_marked {
    ($basis:expr, $marked:ident => $body:expr) => {
        match $basis {
            $crate::basis::Basis::Rational($marked) => $body,
            $crate::basis::Basis::Prime($marked) => $body,
        }
    };
}
pub(crate) use with_marked;

impl Basis {
    /// By Buchberger's algorithm, in exact arithmetic.
    pub fn of(
        field: BaseField,
        generators: &[Polynomial<BigRational>],
        order: &Order,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        fn rows<S: BaseScalars>(
            scalars: S,
            variables: usize,
            polynomials: &[Polynomial<BigRational>],
        ) -> MarkedBasis<S> {
            let elements = polynomials
                .iter()
                .filter(|f| !f.is_zero())
                .map(|f| Rc::new(element(&scalars, f).0))
                .collect();
            MarkedBasis::new(scalars, variables, elements)
        }
        let n = order.variables();
        Ok(match field {
            BaseField::Rationals => {
                Self::Rational(rational_basis(&rows(Integers, n, generators), order, budget)?)
            }
            BaseField::Prime(field) => {
                Self::Prime(buchberger(&rows(field, n, generators), order, budget)?)
            }
        })
    }

    pub fn field(&self) -> BaseField {
        match self {
            Self::Rational(_) => BaseField::Rationals,
            Self::Prime(basis) => BaseField::Prime(*basis.scalars()),
        }
    }

    /// Monic, with the marked term first and the tail in no order.
    pub fn polynomial(&self, index: usize) -> Polynomial<BigRational> {
        with_marked!(self, basis => basis.scalars().polynomial(&basis.elements()[index]))
    }

    pub fn polynomials(&self) -> Vec<Polynomial<BigRational>> {
        (0..self.size()).map(|index| self.polynomial(index)).collect()
    }

    /// The length of the longest coefficient, once each polynomial's denominators are cleared.
    pub fn coefficient_bits(&self) -> u64 {
        let longest = match self {
            Self::Rational(basis) => {
                basis.elements().iter().flat_map(|f| &f.coefficients).map(BigInt::bits).max()
            }
            Self::Prime(basis) => (basis.elements().iter().flat_map(|f| &f.coefficients))
                .map(|&c| u64::from(c.min(basis.scalars().prime() - c).ilog2()) + 1)
                .max(),
        };
        longest.unwrap_or(0)
    }

    pub fn is_unit(&self) -> bool {
        self.supports().any(|support| support.lead().iter().all(|&exponent| exponent == 0))
    }

    /// Whether this basis's element `index` is `other`'s element `other_index`, mark included.
    pub fn same_element(&self, index: usize, other: &Self, other_index: usize) -> bool {
        match (self, other) {
            (Self::Rational(a), Self::Rational(b)) => {
                a.elements()[index].same_as(&b.elements()[other_index])
            }
            (Self::Prime(a), Self::Prime(b)) => {
                a.elements()[index].same_as(&b.elements()[other_index])
            }
            _ => false,
        }
    }

    /// The normal forms, with their terms in no order.
    pub fn normal_forms(
        &self,
        polynomials: &[Polynomial<BigRational>],
        budget: &Budget,
    ) -> Result<Vec<Polynomial<BigRational>>, Halt> {
        with_marked!(self, basis => normal_forms(basis, polynomials, budget))
    }
}

/// A multiple of a non-zero polynomial, and the factor.
fn element<S: BaseScalars>(
    scalars: &S,
    polynomial: &Polynomial<BigRational>,
) -> (Element<S::Scalar>, S::Scalar) {
    let support =
        Support::new(polynomial.variables(), polynomial.terms().map(|(monomial, _)| monomial));
    let (row, factor) = scalars.row(polynomial.coefficients());
    (Element::new(support, row), factor)
}

fn normal_forms<S: BaseScalars>(
    basis: &MarkedBasis<S>,
    polynomials: &[Polynomial<BigRational>],
    budget: &Budget,
) -> Result<Vec<Polynomial<BigRational>>, Halt> {
    let scalars = basis.scalars();
    let non_zero = polynomials.iter().enumerate().filter(|(_, f)| !f.is_zero());
    let rows: Vec<_> = non_zero.map(|(place, f)| (place, element(scalars, f))).collect();
    let mut matrix =
        Matrix::new(basis, rows.iter().map(|(_, (f, _))| Dividend::Whole(f)), None, budget)?;
    let mut forms = vec![Polynomial::zero(basis.variables()); polynomials.len()];
    for (row, (place, (_, factor))) in rows.iter().enumerate() {
        let remainder = matrix.remainder(row)?;
        if !remainder.columns.is_empty() {
            let factor = scalars.product(factor, &remainder.scale.unwrap_or_else(|| scalars.one()));
            forms[*place] = scalars.divided(
                &matrix.support(&remainder.columns),
                &remainder.coefficients,
                &factor,
            );
        }
    }
    Ok(forms)
}

impl Shape for Basis {
    fn variables(&self) -> usize {
        with_marked!(self, basis => basis.variables())
    }
    fn size(&self) -> usize {
        with_marked!(self, basis => basis.size())
    }
    fn support(&self, index: usize) -> &Support {
        with_marked!(self, basis => basis.support(index))
    }
}

impl PartialEq for Basis {
    fn eq(&self, other: &Self) -> bool {
        self.field() == other.field()
            && self.size() == other.size()
            && (0..self.size()).all(|i| self.same_element(i, other, i))
    }
}

impl std::fmt::Debug for Basis {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.polynomials().fmt(f)
    }
}
