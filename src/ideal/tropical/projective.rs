//! Homogeneous ideals. Every weight gives them a monomial order, whatever its signs.

use super::laurent::TorusIdeal;
use crate::algebra::monomial::{MAX_EXPONENT, degree, quotient};
use crate::algebra::{
    BaseField, Budget, CompactSort, Exact, Field, Halt, Order, PrimeField, Shape, Support, System,
    into_field, out_of_field,
};
use crate::basis::{
    BaseScalars, Basis, Element, MarkedBasis, dimension, hilbert_driven, with_marked,
};
use crate::fan::polyhedral::vector::{cancel, unit, weigh};
use crate::fan::polyhedral::{Int, LatticeChart, Vector};
use crate::ideal::grevlex_basis;
use crate::walk::Race;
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
                Rc::new(Element::new(padded(&f.support), f.coefficients.clone()))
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

    pub fn of_torus(ideal: &TorusIdeal, budget: &Budget) -> Result<Self, Halt> {
        Self::in_torus(ideal.field, ideal.variables(), &ideal.polynomials, budget)
    }

    pub fn variables(&self) -> usize {
        self.basis.variables()
    }

    /// That of the affine cone. `None` for the unit ideal.
    pub fn dimension(&self) -> Option<usize> {
        dimension(self.variables(), &self.basis.leads())
    }

    /// The affine generator of a principal ideal.
    pub fn equation(&self) -> Option<Exact> {
        (self.basis.size() == 1).then(|| dehomogenised(&self.basis.polynomial(0)))
    }

    /// A basis of the weights for which the ideal is homogeneous.
    pub fn lineality(&self, budget: &Budget) -> Result<Vec<Vector>, Halt> {
        let mut pairs = self.basis.supports().flat_map(|f| f.tail().map(|term| [f.lead(), term]));
        levelling_weights(self.variables(), &mut pairs, budget)
    }

    /// The order of a weight, with ties broken by grevlex.
    pub fn order_for(weight: &[Int]) -> Order {
        Order::grevlex(weight.len()).refining(positive(weight))
    }

    /// The same ideal, with a basis whose cone holds `weight`.
    pub fn favouring(&self, weight: &[Int], budget: &Budget) -> Result<Self, Halt> {
        self.reordered(Self::order_for(weight), budget)
    }

    /// A basis of the initial ideal, for a weight in the cone of the basis.
    pub fn initial_forms(&self, weight: &[Int], budget: &Budget) -> Result<Vec<Exact>, Halt> {
        budget.spend(self.basis.terms() * weight.len())?;
        let mut forms = Vec::with_capacity(self.basis.size());
        for (index, support) in self.basis.supports().enumerate() {
            let top = weigh(weight, support.lead());
            let is_tied = |&term: &usize| weigh(weight, support.monomial(term)) == top;
            forms.push(some_terms(&self.basis, index, (0..support.terms()).filter(is_tied)));
        }
        Ok(forms)
    }

    /// That initial ideal in the torus, modulo a space for which it is homogeneous.
    pub fn initial_in_torus(
        &self,
        weight: &[Int],
        chart: &LatticeChart,
        budget: &Budget,
    ) -> Result<TorusIdeal, Halt> {
        TorusIdeal::new(self.basis.field(), &self.initial_forms(weight, budget)?, chart, budget)
    }

    /// The same ideal, for another order.
    pub fn reordered(&self, order: Order, budget: &Budget) -> Result<Self, Halt> {
        let driven = |budget: &Budget| by_hilbert_series(&self.basis, &order, budget);
        let afresh = |budget: &Budget| {
            Basis::of(self.basis.field(), &self.basis.polynomials(), &order, budget)
        };
        let basis = Race { head_start: 1 << 24, odds: 4 }.run(budget, driven, &[&afresh])?;
        Ok(Self { basis, order })
    }

    /// The basis modulo a prime, if the ideal's own numbers are long. It has the same leads, and a
    /// form that is no zero divisor there is none here: ranks can only drop modulo a prime.
    pub fn modular_image(&self) -> Option<(BaseField, Vec<Exact>)> {
        let field = PrimeField::new((1 << 31) - 1).expect("a prime");
        if self.basis.field() != BaseField::Rationals || self.basis.coefficient_bits() < 16 {
            return None;
        }
        let polynomials = self.basis.polynomials();
        if polynomials.iter().flat_map(Exact::coefficients).any(|c| field.image(c).is_none()) {
            return None;
        }
        let images = polynomials.iter().map(|f| out_of_field(&field, &into_field(&field, f)));
        Some((field.base(), images.collect()))
    }

    /// A variable that no lead has is no zero divisor. Otherwise it goes last in grevlex, where
    /// dividing it out of the basis saturates by it (Bayer and Stillman).
    fn saturated(mut self, budget: &Budget) -> Result<Self, Halt> {
        let mut is_done = vec![false; self.variables()];
        let note = |is_done: &mut [bool], basis: &Basis| {
            for (x, done) in is_done.iter_mut().enumerate() {
                *done |= basis.supports().all(|f| f.lead()[x] == 0);
            }
        };
        note(&mut is_done, &self.basis);
        while let Some(last) = is_done.iter().rposition(|done| !done) {
            let mut ranking = Vec::from_iter(0..is_done.len());
            ranking.compact_sort_by_key(|&x| !is_done[x]);
            let order = Order::grevlex_ranked(&ranking);
            if let Some((field, images)) = self.modular_image() {
                note(&mut is_done, &Basis::of(field, &images, &order, budget)?);
                if is_done[last] {
                    continue;
                }
            }
            self = self.reordered(order, budget)?;
            if self.basis.supports().any(|f| f.lead()[last] > 0) {
                let mut divided = self.basis.polynomials();
                divided.iter_mut().for_each(|f| *f = without_factor(f, &|x| x == last));
                self.basis = Basis::of(self.basis.field(), &divided, &self.order, budget)?;
            }
            note(&mut is_done, &self.basis);
        }
        Ok(self)
    }

    /// The basis, with the last variable set to 1.
    pub fn affine_polynomials(&self) -> Vec<Exact> {
        self.basis.polynomials().iter().map(dehomogenised).collect()
    }
}

/// The basis for `order` of a homogeneous ideal. Its Hilbert series is known, which spares the
/// reductions to zero, and over Q the proof.
pub fn by_hilbert_series(basis: &Basis, order: &Order, budget: &Budget) -> Result<Basis, Halt> {
    with_marked!(basis, basis => hilbert_driven(basis, order, budget).map(BaseScalars::wrap))
}

/// A basis of the weights under which the two monomials of each pair weigh the same.
pub fn levelling_weights(
    variables: usize,
    pairs: &mut dyn Iterator<Item = [&[u32]; 2]>,
    budget: &Budget,
) -> Result<Vec<Vector>, Halt> {
    let mut lines = Vec::from_iter((0..variables).map(|x| unit(variables, x)));
    for [a, b] in pairs {
        budget.spend(variables * lines.len())?;
        let gap = |line: &Vector| &weigh(line, a) - &weigh(line, b);
        if let Some(index) = lines.iter().position(|line| !gap(line).is_zero()) {
            let gone = lines.remove(index);
            lines.iter_mut().for_each(|v| *v = cancel(&gap(&gone), v, &gap(v), &gone));
        }
    }
    Ok(lines)
}

/// The terms of the largest weight.
pub fn initial_form(f: &Exact, weight: &[Int]) -> Exact {
    let weights = Vec::from_iter(f.terms().map(|(monomial, _)| weigh(weight, monomial)));
    let top = weights.iter().max();
    f.select((0..weights.len()).filter(|&term| Some(&weights[term]) == top))
}

/// These terms of an element, up to a constant factor.
fn some_terms(basis: &Basis, index: usize, terms: impl Iterator<Item = usize>) -> Exact {
    let mut part = Exact::zero(basis.variables());
    for term in terms {
        let coefficient = match basis {
            Basis::Rational(basis) => basis.elements()[index].coefficients[term].clone().into(),
            Basis::Prime(basis) => {
                basis.scalars().representative(&basis.elements()[index].coefficients[term])
            }
            Basis::Parametric(_) => unreachable!("parameters are refused"),
        };
        part.push(basis.support(index).monomial(term), coefficient);
    }
    part
}

pub fn homogenised(f: &Exact) -> Result<Exact, Halt> {
    let (top, mut form) = (f.degree(), Exact::zero(f.variables() + 1));
    if top > MAX_EXPONENT.into() {
        return Err(Halt::ExponentOverflow);
    }
    f.terms().for_each(|(m, c)| form.push(&[m, &[(top - degree(m)) as u32]].concat(), c.clone()));
    Ok(form)
}

/// The same for a support whose lead has the top degree.
fn padded(support: &Support) -> Support {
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
