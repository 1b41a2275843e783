//! Fraction-free arithmetic for coefficients with parameters. A normalised row is primitive, and
//! its lead has only free parameters.

use crate::algebra::parametric::{Coefficient, ParameterRing, Tower};
use crate::algebra::{BaseField, Budget, Exact, Halt, Polynomial, Support};
use crate::basis::{Element, Scalars};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Clones share their notes of what was taken to be non-zero.
#[derive(Clone)]
pub struct FunctionField(Rc<NotedTower>);

struct NotedTower {
    tower: Tower,
    is_noting_divisors: Cell<bool>,
    /// Where none of these vanishes, the first basis still generates the generators' ideal.
    witnesses: RefCell<Vec<Coefficient>>,
    /// The leads of elements that an elimination dropped.
    dropped_leads: RefCell<Vec<Coefficient>>,
}

impl FunctionField {
    /// `algebraic` is as for a [`Tower`].
    pub fn new(field: BaseField, count: usize, algebraic: &[(usize, Exact)]) -> Result<Self, Halt> {
        Ok(Self(Rc::new(NotedTower {
            tower: Tower::new(ParameterRing::new(field, count), algebraic)?,
            is_noting_divisors: Cell::new(false),
            witnesses: RefCell::default(),
            dropped_leads: RefCell::default(),
        })))
    }

    pub fn tower(&self) -> &Tower {
        &self.0.tower
    }

    pub fn ring(&self) -> &ParameterRing {
        &self.0.tower.ring
    }

    /// Runs `work`. If that has a result, all that a row was divided by meanwhile is a witness.
    pub(super) fn noting_divisors<T>(
        &self,
        work: impl FnOnce() -> Result<Option<T>, Halt>,
    ) -> Result<Option<T>, Halt> {
        let known = self.0.witnesses.borrow().len();
        self.0.is_noting_divisors.set(true);
        let result = work();
        self.0.is_noting_divisors.set(false);
        if !matches!(result, Ok(Some(_))) {
            self.0.witnesses.borrow_mut().truncate(known);
        }
        result
    }

    pub(super) fn add_witness(&self, divisor: Coefficient) {
        if !divisor.is_constant() {
            self.0.witnesses.borrow_mut().push(divisor);
        }
    }

    pub(super) fn witnesses(&self) -> Vec<Coefficient> {
        self.0.witnesses.borrow().clone()
    }

    pub(super) fn dropped_leads(&self) -> Vec<Coefficient> {
        self.0.dropped_leads.borrow().clone()
    }

    /// A multiple of a polynomial in the variables and the parameters, and the factor, unless the
    /// relations make it zero.
    pub fn import(&self, f: &Exact) -> Result<Option<(Element<Coefficient>, Coefficient)>, Halt> {
        let f = f.collected(f.variables() - self.ring().count);
        let (mut row, factor) = self.tower().import(f.coefficients())?;
        let kept = Vec::from_iter((0..row.len()).filter(|&term| !row[term].is_zero()));
        if kept.is_empty() {
            return Ok(None);
        }
        row.retain(|c| !c.is_zero());
        let support = Support::new(f.variables(), kept.iter().map(|&term| f.monomial(term)));
        Ok(Some((Element::new(support, row), factor)))
    }

    /// The polynomial in the variables and the parameters with these exported coefficients.
    pub fn assemble(support: &Support, row: Vec<Exact>) -> Exact {
        let mut f = Polynomial::zero(support.variables());
        support.monomials().zip(row).for_each(|(monomial, c)| f.push(monomial, c));
        f.expanded()
    }
}

impl Scalars for FunctionField {
    type Scalar = Coefficient;
    /// It is reduced by the relations only when it is taken.
    type Sum = Coefficient;

    const SWELLS: bool = true;

    fn one(&self) -> Coefficient {
        Coefficient::one()
    }
    fn negative(&self, a: &Coefficient) -> Coefficient {
        self.ring().negative(a)
    }
    fn product(&self, a: &Coefficient, b: &Coefficient) -> Coefficient {
        self.tower().mul(a, b)
    }
    fn bits(&self, a: &Coefficient) -> u64 {
        a.height() * a.terms() as u64
    }
    fn cost(&self, _: &Coefficient, _: &Coefficient) -> usize {
        16
    }
    fn pay(&self, budget: &Budget) -> Result<(), Halt> {
        self.ring().pay(budget)
    }
    fn empty_sum(&self) -> Coefficient {
        Coefficient::default()
    }
    fn to_sum(&self, a: &Coefficient) -> Coefficient {
        a.clone()
    }

    /// Once the ring has failed no sum is zero, so each row comes to a check that says so.
    fn take(&self, sum: &mut Coefficient) -> Option<Coefficient> {
        let value = self.tower().reduced(std::mem::take(sum));
        (!value.is_zero()).then_some(value)
    }

    fn subtract(
        &self,
        sums: &mut [Coefficient],
        factor: &Coefficient,
        columns: &[u32],
        row: &[Coefficient],
    ) {
        let (ring, opposite) = (self.ring(), self.negative(factor));
        for (&column, entry) in columns.iter().zip(row) {
            let sum = &mut sums[column as usize];
            *sum = ring.add(std::mem::take(sum), ring.mul(&opposite, entry));
        }
    }

    fn cancel(
        &self,
        value: Coefficient,
        lead: &Coefficient,
        sums: &mut [Coefficient],
    ) -> (Coefficient, Option<Coefficient>) {
        let ring = self.ring();
        if lead.is_one() {
            return (value, None);
        } else if let Some(factor) = ring.quotient(&value, lead) {
            return (factor, None);
        }
        let common = ring.gcd(&value, lead);
        let stretch = ring.cofactor(lead, &common);
        sums.iter_mut().filter(|sum| !sum.is_zero()).for_each(|sum| *sum = ring.mul(sum, &stretch));
        (ring.cofactor(&value, &common), Some(stretch))
    }

    fn normalise(&self, row: &mut [Coefficient]) -> Result<(), Halt> {
        self.ring().check()?;
        let content = self.tower().normalise(row);
        if self.0.is_noting_divisors.get() {
            self.add_witness(content);
        }
        self.ring().check()
    }

    fn shorten(&self, sums: &mut [Coefficient], stretches: &mut Vec<Coefficient>) {
        if stretches.is_empty() {
            return;
        }
        let entries = (0..).zip(&mut *sums).filter_map(|(i, sum)| Some((i, self.take(sum)?)));
        let (places, mut row): (Vec<usize>, Vec<_>) = entries.unzip();
        // Only factors of the stretches are sought, which keeps each gcd small.
        for stretch in stretches.drain(..) {
            row.push(stretch);
            self.ring().remove_content(&mut row);
            row.pop();
        }
        places.into_iter().zip(row).for_each(|(place, entry)| sums[place] = entry);
    }

    fn note_dropped(&self, lead: &Coefficient) {
        self.0.dropped_leads.borrow_mut().push(lead.clone());
    }

    fn power(&self, base: &Coefficient, exponent: u32) -> Result<Coefficient, Halt> {
        const MOST_BITS: u64 = 1 << 22;
        let mut power = Coefficient::one();
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            if self.bits(&power) > MOST_BITS {
                return Err(Halt::Memory);
            }
            power = self.product(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.product(&power, base);
            }
        }
        self.ring().check().map(|()| power)
    }
}
