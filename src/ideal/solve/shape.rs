//! Normal position, and the lex basis that it gives. The points do not need them.

use super::multiplication::Border;
use super::radical::ZeroDimensional;
use super::separation::{separates, variable_form};
use crate::algebra::monomial::variable;
use crate::algebra::{Budget, Exact, Halt, Order, Shape, System};
use crate::basis::Basis;
use crate::ideal::{embed, sum, target_basis};
use num_bigint::BigInt;
use num_rational::BigRational;

/// The radical with one more variable, the last, for a linear form that separates the solutions.
pub struct NormalPosition {
    pub form: Vec<BigInt>,
    /// The conversion that gave the shape basis.
    pub system: System,
    /// Each variable minus a polynomial in the last, then the last one's minimal polynomial.
    pub shape: Vec<Exact>,
}

impl ZeroDimensional {
    /// Over a small field, no linear form may separate the solutions.
    pub fn normal_position(&self, budget: &Budget) -> Result<Option<NormalPosition>, Halt> {
        let n = self.basis.variables();
        let separating = (0..n).rfind(|&x| self.squarefree[x].degree() == self.distinct as u64);
        let alone = separating.map(|x| variable_form(n, x));
        // Each pair of solutions rules out fewer than n values of c.
        let values = match self.basis.field().characteristic() {
            0 => 2..u32::MAX,
            prime => 1..prime.min(40),
        };
        let powers = values.map(|c| (0..n as u32).rev().map(|e| BigInt::from(c).pow(e)).collect());
        let border = match &self.radical {
            Basis::Rational(radical) => Some(Border::new(radical, budget)?),
            _ => None,
        };
        for form in alone.into_iter().chain(powers) {
            if let Some(border) = &border
                && !separates(border, &form, budget)?
            {
                continue;
            }
            let system = with_form(&self.radical, &form);
            let shape = target_basis(&system, &[], budget)?.polynomials();
            if shape.len() == n + 1 && shape[n].degree() == self.distinct as u64 {
                let shape = shape.iter().map(|g| g.sorted(&system.to)).collect();
                return Ok(Some(NormalPosition { form, system, shape }));
            }
        }
        Ok(None)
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
    System {
        field: basis.field(),
        parameters: Default::default(),
        generators,
        from,
        to: Order::lex(n + 1),
    }
}
