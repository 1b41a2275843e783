//! A variable's elimination polynomial over Q, as the minimal polynomial of its matrix.

use super::krylov::{random_functional, wiedemann};
use super::multiplication::{Border, QuotientImage};
use super::reconstruction::{Reconstruction, reversed};
use super::separation::variable_form;
use crate::algebra::factor::integer_gcd;
use crate::algebra::factor::integral::{derivative, exact_quotient};
use crate::algebra::integer::primitive;
use crate::algebra::monomial::variable;
use crate::algebra::{Budget, Field, Halt, Polynomial, Shape, Support, out_of_field};
use crate::basis::{Element, Quotient};
use crate::ideal::grevlex_basis;
use crate::ideal::invariants::Hilbert;
use num_bigint::BigInt;
use num_traits::Zero;
use std::rc::Rc;

/// The elimination polynomials without their repeated factors, each found once and when needed.
pub struct Eliminants<'a> {
    pub border: &'a Border<'a>,
    known: Vec<Vec<BigInt>>,
}

impl<'a> Eliminants<'a> {
    pub fn new(border: &'a Border<'a>) -> Self {
        Self { border, known: vec![Vec::new(); border.basis.variables()] }
    }

    pub fn squarefree(&mut self, x: usize, budget: &Budget) -> Result<&[BigInt], Halt> {
        if self.known[x].is_empty() {
            let whole = eliminant(self.border, x, budget)?;
            let repeated = integer_gcd(&whole, &derivative(&whole), budget)?;
            self.known[x] = exact_quotient(&whole, &repeated, budget)?.expect("a divisor divides");
        }
        Ok(&self.known[x])
    }

    /// A number that the distinct solutions do not exceed, and for most primes equal.
    ///
    /// They are zeros of these polynomials, and the quotient by them is no larger over Q than it is
    /// modulo a prime.
    pub fn most_solutions(
        &mut self,
        image: &mut QuotientImage,
        budget: &Budget,
    ) -> Result<BigInt, Halt> {
        let (basis, field) = (self.border.basis, image.field);
        let residues = |g: &Rc<Element<BigInt>>| {
            let terms =
                g.support.monomials().zip(&g.coefficients).map(|(m, c)| (m, field.residue(c)));
            Polynomial::from_terms(&field, basis.variables(), terms)
        };
        let mut generators = Vec::from_iter(basis.elements().iter().map(residues));
        for x in 0..basis.variables() {
            generators.push(image.normal_form(self.squarefree(x, budget)?, x, budget)?);
        }
        let generators = Vec::from_iter(generators.iter().map(|g| out_of_field(&field, g)));
        let radical = grevlex_basis(field.base(), basis.variables(), &generators, budget)?;
        Ok(Hilbert::of(&radical, budget)?.degree())
    }
}

/// No image has a higher degree than the true polynomial, so a candidate in the ideal is right.
pub fn eliminant(border: &Border, x: usize, budget: &Budget) -> Result<Vec<BigInt>, Halt> {
    let form = variable_form(border.basis.variables(), x);
    let mut reconstruction = Reconstruction::default();
    for mut image in border.images() {
        let matrix = image.matrix(&form, budget)?;
        let functional = random_functional(&image.field, border.degree);
        let polynomial = wiedemann(&image.field, &matrix, &functional, &[], budget)?.0.polynomial;
        if let Some(row) = reconstruction.add(image.field, reversed(&polynomial), budget)? {
            let candidate = primitive(reversed(&row));
            if budget.take_chance() || is_member(border, &candidate, x, budget)? {
                return Ok(candidate);
            }
        }
    }
    unreachable!("a hundred million primes outlast memory")
}

fn is_member(border: &Border, f: &[BigInt], x: usize, budget: &Budget) -> Result<bool, Halt> {
    let n = border.basis.variables();
    let power = |e: u32| Vec::from_iter(variable(n, x).iter().map(|unit| unit * e));
    let terms = (0..).zip(f).filter(|(_, c)| !c.is_zero()).map(|(e, c)| (power(e), c.clone()));
    let (monomials, coefficients): (Vec<_>, Vec<_>) = terms.unzip();
    let support = Support::new(n, monomials.iter().map(Vec::as_slice));
    Quotient::new(border.basis, budget)?.contains(&Element::new(support, coefficients))
}
