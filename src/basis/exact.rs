//! An exact basis over any kind of field, with rational coefficients on the outside.

use super::matrix::{Dividend, Matrix};
use super::modular::trace::rational_basis;
use super::parametric::scalars::FunctionField;
use super::{Element, Integers, MarkedBasis, Scalars};
use crate::algebra::integer::{fraction, gcds_with, over_common_denominator};
use crate::algebra::parametric::Coefficient;
use crate::algebra::{
    BaseField, Budget, Exact, Field, Halt, Order, Polynomial, PrimeField, Shape, Support,
};
use crate::basis::buchberger;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use std::rc::Rc;

/// A multiple of a polynomial, and the factor.
type Scaled<C> = (Element<C>, C);

/// A polynomial, over a denominator in the parameters unless that is 1.
pub type Divided = (Exact, Option<Exact>);

/// Scalars that stand for the coefficients of a problem, and not for their images.
pub trait BaseScalars: Scalars {
    /// `None` for zero.
    fn element(&self, f: &Exact) -> Result<Option<Scaled<Self::Scalar>>, Halt>;
    fn divided(&self, support: &Support, row: &[Self::Scalar], by: &Self::Scalar) -> Divided;
    fn wrap(basis: MarkedBasis<Self>) -> Basis;

    /// The polynomial of a normalised element: monic, or with parameters primitive.
    fn polynomial(&self, element: &Element<Self::Scalar>) -> Exact {
        self.divided(&element.support, &element.coefficients, &element.coefficients[0]).0
    }
}

fn support_of(f: &Exact) -> Support {
    Support::new(f.variables(), f.terms().map(|(monomial, _)| monomial))
}

fn on_support(support: &Support, coefficient: &dyn Fn(usize) -> BigRational) -> Exact {
    let mut polynomial = Polynomial::zero(support.variables());
    (0..support.terms())
        .for_each(|term| polynomial.push(support.monomial(term), coefficient(term)));
    polynomial
}

impl BaseScalars for Integers {
    fn element(&self, f: &Exact) -> Result<Option<Scaled<BigInt>>, Halt> {
        let (row, denominator) = over_common_denominator(f.coefficients());
        Ok((!f.is_zero()).then(|| (Element::new(support_of(f), row), denominator)))
    }
    fn divided(&self, support: &Support, row: &[BigInt], by: &BigInt) -> Divided {
        (on_support(support, &|term| fraction(&row[term], by)), None)
    }
    fn wrap(basis: MarkedBasis<Self>) -> Basis {
        Basis::Rational(basis)
    }
    fn polynomial(&self, element: &Element<BigInt>) -> Exact {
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
    fn element(&self, f: &Exact) -> Result<Option<Scaled<u32>>, Halt> {
        let (row, denominator) = over_common_denominator(f.coefficients());
        let row = row.iter().map(|c| self.residue(c)).collect();
        Ok((!f.is_zero()).then(|| (Element::new(support_of(f), row), self.residue(&denominator))))
    }
    fn divided(&self, support: &Support, row: &[u32], by: &u32) -> Divided {
        let inverse = self.inverse(by);
        (on_support(support, &|term| self.representative(&self.mul(&row[term], &inverse))), None)
    }
    fn wrap(basis: MarkedBasis<Self>) -> Basis {
        Basis::Prime(basis)
    }
}

impl BaseScalars for FunctionField {
    fn element(&self, f: &Exact) -> Result<Option<Scaled<Coefficient>>, Halt> {
        self.import(f)
    }
    fn divided(&self, support: &Support, row: &[Coefficient], by: &Coefficient) -> Divided {
        let mut all = [std::slice::from_ref(by), row].concat();
        self.ring().remove_content(&mut all);
        let mut row = self.tower().export(&all);
        let denominator = row.remove(0);
        let numerator = Self::assemble(support, row);
        if denominator.degree() > 0 {
            return (numerator, Some(denominator));
        }
        (numerator.filter_map(|c| Some(c / &denominator.coefficients()[0])), None)
    }
    fn wrap(basis: MarkedBasis<Self>) -> Basis {
        Basis::Parametric(basis)
    }
    fn polynomial(&self, element: &Element<Coefficient>) -> Exact {
        Self::assemble(&element.support, self.tower().export(&element.coefficients))
    }
}

/// A marked reduced Gröbner basis, sorted by descending lex order of its leads. Clones share their
/// elements.
#[derive(Clone)]
pub enum Basis {
    Rational(MarkedBasis<Integers>),
    Prime(MarkedBasis<PrimeField>),
    /// Over the functions of the parameters. Its polynomials are in the variables and then those.
    Parametric(MarkedBasis<FunctionField>),
}

/// Evaluates `$body` with `$marked` bound to the basis inside, whichever its scalars are.
macro_rules! with_marked {
    ($basis:expr, $marked:ident => $body:expr) => {
        match $basis {
            $crate::basis::Basis::Rational($marked) => $body,
            $crate::basis::Basis::Prime($marked) => $body,
            $crate::basis::Basis::Parametric(_) if $crate::algebra::FIRST_DOWNLOAD => {
                unreachable!()
            }
            $crate::basis::Basis::Parametric($marked) => $body,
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
        ) -> Result<MarkedBasis<S>, Halt> {
            let mut elements = Vec::new();
            for f in polynomials {
                elements.extend(scalars.element(f)?.map(|(element, _)| Rc::new(element)));
            }
            Ok(MarkedBasis::new(scalars, variables, elements))
        }
        let n = order.variables();
        Ok(match field {
            BaseField::Rationals => {
                Self::Rational(rational_basis(&rows(Integers, n, generators)?, order, budget)?)
            }
            BaseField::Prime(field) => {
                Self::Prime(buchberger(&rows(field, n, generators)?, order, budget)?)
            }
        })
    }

    pub fn field(&self) -> BaseField {
        match self {
            Self::Rational(_) => BaseField::Rationals,
            Self::Prime(basis) => BaseField::Prime(*basis.scalars()),
            Self::Parametric(basis) => basis.scalars().ring().field,
        }
    }

    /// Monic, with the marked term first and the tail in no order. With parameters it is primitive
    /// instead, and the terms of each coefficient stand together.
    pub fn polynomial(&self, index: usize) -> Polynomial<BigRational> {
        with_marked!(self, basis => basis.scalars().polynomial(&basis.elements()[index]))
    }

    pub fn polynomials(&self) -> Vec<Polynomial<BigRational>> {
        (0..self.size()).map(|index| self.polynomial(index)).collect()
    }

    /// The length of the longest coefficient, once each polynomial's denominators are cleared. With
    /// parameters, all the numbers in a coefficient count.
    pub fn coefficient_bits(&self) -> u64 {
        let longest = match self {
            Self::Rational(basis) => {
                basis.elements().iter().flat_map(|f| &f.coefficients).map(BigInt::bits).max()
            }
            Self::Prime(basis) => (basis.elements().iter().flat_map(|f| &f.coefficients))
                .map(|&c| u64::from(c.min(basis.scalars().prime() - c).ilog2()) + 1)
                .max(),
            Self::Parametric(basis) => {
                let coefficients = basis.elements().iter().flat_map(|f| &f.coefficients);
                coefficients.map(|c| basis.scalars().bits(c)).max()
            }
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
            (Self::Parametric(a), Self::Parametric(b)) if !crate::algebra::FIRST_DOWNLOAD => {
                a.elements()[index].same_as(&b.elements()[other_index])
            }
            _ => false,
        }
    }

    /// The normal forms, with their terms in no order, and without any denominator in the parameters.
    pub fn normal_forms(&self, polynomials: &[Exact], budget: &Budget) -> Result<Vec<Exact>, Halt> {
        Ok(self.normal_fractions(polynomials, budget)?.into_iter().map(|form| form.0).collect())
    }

    pub fn normal_fractions(
        &self,
        polynomials: &[Exact],
        budget: &Budget,
    ) -> Result<Vec<Divided>, Halt> {
        with_marked!(self, basis => normal_forms(basis, polynomials, budget))
    }
}

fn normal_forms<S: BaseScalars>(
    basis: &MarkedBasis<S>,
    polynomials: &[Exact],
    budget: &Budget,
) -> Result<Vec<Divided>, Halt> {
    let (scalars, mut rows, mut forms) = (basis.scalars(), Vec::new(), Vec::new());
    for (place, f) in polynomials.iter().enumerate() {
        rows.extend(scalars.element(f)?.map(|scaled| (place, scaled)));
        forms.push((Polynomial::zero(f.variables()), None));
    }
    let mut matrix =
        Matrix::new(basis, rows.iter().map(|(_, (f, _))| Dividend::Whole(f)), None, budget)?;
    for (row, (place, (_, factor))) in rows.iter().enumerate() {
        let remainder = matrix.remainder(row)?;
        if !remainder.columns.is_empty() {
            let factor = scalars.product(factor, &remainder.scale.unwrap_or_else(|| scalars.one()));
            let support = matrix.support(&remainder.columns);
            forms[*place] = scalars.divided(&support, &remainder.coefficients, &factor);
        }
    }
    scalars.pay(budget).map(|()| forms)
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
