//! Homogeneous ideals. Every weight gives them a monomial order, whatever its signs.

use crate::algebra::monomial::{MAX_EXPONENT, degree, quotient};
use crate::algebra::{BaseField, Budget, CompactSort, Exact, Halt, Order, Shape, Support, System};
use crate::basis::{BaseScalars, Basis, Element, MarkedBasis, with_marked};
use crate::fan::polyhedral::Int;
use crate::ideal::grevlex_basis;
use std::rc::Rc;

/// A homogeneous ideal. Its last variable is the one that homogenises.
#[derive(Clone)]
pub struct Projective {
    pub basis: Basis,
    /// An order that marks the basis as it is marked.
    pub order: Order,
}

impl Projective {
    /// The homogenisation of the generators' ideal.
    pub fn closure(
        field: BaseField,
        variables: usize,
        generators: &[Exact],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let affine = grevlex_basis(field, variables, generators, budget)?;
        if affine.supports().any(|f| degree(f.lead()) > MAX_EXPONENT.into()) {
            return Err(Halt::ExponentOverflow);
        }
        let basis = with_marked!(&affine, affine => {
            let elements = affine.elements().iter().map(|f| {
                Rc::new(Element::new(homogenised(&f.support), f.coefficients.clone()))
            });
            let scalars = Clone::clone(affine.scalars());
            BaseScalars::wrap(MarkedBasis::new(scalars, variables + 1, elements.collect()))
        });
        Ok(Self { basis, order: Order::grevlex(variables + 1) })
    }

    /// The same without the components on which a variable vanishes.
    pub fn in_torus(
        field: BaseField,
        variables: usize,
        generators: &[Exact],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let generators = Vec::from_iter(generators.iter().map(|f| without_factor(f, &|_| true)));
        Self::closure(field, variables, &generators, budget)?.saturated(budget)
    }

    pub fn variables(&self) -> usize {
        self.basis.variables()
    }

    /// The same ideal, for another order.
    pub fn reordered(&self, order: Order, budget: &Budget) -> Result<Self, Halt> {
        let basis = Basis::of(self.basis.field(), &self.basis.polynomials(), &order, budget)?;
        Ok(Self { basis, order })
    }

    /// A variable that no lead has is no zero divisor. Otherwise it goes last in grevlex, where
    /// dividing it out of the basis saturates by it (Bayer and Stillman).
    fn saturated(mut self, budget: &Budget) -> Result<Self, Halt> {
        let mut is_done = vec![false; self.variables()];
        loop {
            for (x, done) in is_done.iter_mut().enumerate() {
                *done |= self.basis.supports().all(|f| f.lead()[x] == 0);
            }
            let mut ranking = Vec::from_iter(0..is_done.len());
            ranking.compact_sort_by_key(|&x| !is_done[x]);
            let last = ranking[ranking.len() - 1];
            if is_done[last] {
                return Ok(self);
            }
            self = self.reordered(Order::grevlex_ranked(&ranking), budget)?;
            if self.basis.supports().any(|f| f.lead()[last] > 0) {
                let mut divided = self.basis.polynomials();
                divided.iter_mut().for_each(|f| *f = without_factor(f, &|x| x == last));
                self.basis = Basis::of(self.basis.field(), &divided, &self.order, budget)?;
            }
        }
    }

    /// The basis, with the last variable set to 1.
    pub fn affine_polynomials(&self) -> Vec<Exact> {
        self.basis.polynomials().iter().map(dehomogenised).collect()
    }
}

fn homogenised(support: &Support) -> Support {
    let top = degree(support.lead());
    let padded = support.monomials().map(|m| [m, &[(top - degree(m)) as u32]].concat());
    Support::new(support.variables() + 1, Vec::from_iter(padded).iter().map(Vec::as_slice))
}

pub fn dehomogenised(f: &Exact) -> Exact {
    let mut affine = Exact::zero(f.variables() - 1);
    f.terms().for_each(|(monomial, c)| affine.push(&monomial[..monomial.len() - 1], c.clone()));
    affine
}

/// `f` divided by the highest powers of the chosen variables that divide it.
pub fn without_factor(f: &Exact, is_chosen: &dyn Fn(usize) -> bool) -> Exact {
    let lowest = |x: usize| f.terms().map(|(monomial, _)| monomial[x]).min().unwrap_or(0);
    let factor =
        Vec::from_iter((0..f.variables()).map(|x| if is_chosen(x) { lowest(x) } else { 0 }));
    let mut divided = Exact::zero(f.variables());
    f.terms().for_each(|(monomial, c)| divided.push(&quotient(monomial, &factor), c.clone()));
    divided
}

/// A positive weight that orders the monomials of each degree as `weight` does.
pub fn positive(weight: &[Int]) -> Vec<num_bigint::BigInt> {
    let shift = &Int::ONE - weight.iter().min().unwrap_or(&Int::ZERO);
    weight.iter().map(|entry| (entry + &shift).big()).collect()
}

pub fn refuse_parameters(system: &System) -> Result<(), Halt> {
    if system.has_parameters() {
        let reason = "a tropical variety needs values for the parameters";
        return Err(Halt::Refused(reason.into()));
    }
    Ok(())
}
