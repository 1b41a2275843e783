//! Sets of values of the parameters, by the polynomials that vanish on them.

use crate::algebra::{
    BaseField, Budget, CompactSort, Exact, Halt, Order, Parameters, Shape, embed,
};
use crate::basis::{Basis, dimension};
use num_rational::BigRational;
use num_traits::One;

/// An ideal of polynomials in the parameters alone.
#[derive(Clone)]
pub struct Locus {
    /// The reduced basis for grevlex.
    pub basis: Basis,
    /// Its elements, the least first.
    pub equations: Vec<Exact>,
}

impl Locus {
    pub fn new(
        field: BaseField,
        count: usize,
        equations: &[Exact],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        if count > Parameters::LIMIT {
            let limit = Parameters::LIMIT;
            return Err(Halt::Refused(format!("{count} parameters pass the limit of {limit}")));
        }
        let order = Order::grevlex(count);
        let basis = Basis::of(field, equations, &order, budget)?;
        let mut equations = Vec::from_iter(basis.polynomials().iter().map(|f| f.sorted(&order)));
        equations.compact_sort_by(|f, g| order.compare(f.monomial(0), g.monomial(0)));
        Ok(Self { basis, equations })
    }

    /// The number of parameters.
    pub fn count(&self) -> usize {
        self.basis.variables()
    }

    /// All values of its parameters.
    pub fn everything(&self, budget: &Budget) -> Result<Self, Halt> {
        Self::new(self.basis.field(), self.count(), &[], budget)
    }

    /// Its part where `more` vanish too.
    pub fn meet(&self, more: &[Exact], budget: &Budget) -> Result<Self, Halt> {
        Self::new(self.basis.field(), self.count(), &[&self.equations[..], more].concat(), budget)
    }

    /// The union of the two, whose ideal is the intersection of theirs.
    pub fn join(&self, other: &Self, budget: &Budget) -> Result<Self, Halt> {
        let (field, count) = (self.basis.field(), self.count());
        // t·f for the equations of one, and (t - 1)·g for those of the other.
        let mut generators = Vec::new();
        for (equations, lower) in [(&self.equations, false), (&other.equations, true)] {
            for f in equations {
                let mut multiple = Exact::zero(count + 1);
                for (monomial, c) in f.terms() {
                    multiple.push(&[&[1], monomial].concat(), c.clone());
                    if lower {
                        multiple.push(&[&[0], monomial].concat(), -c);
                    }
                }
                generators.push(multiple);
            }
        }
        let equations = without_first(field, &generators, &Order::grevlex(count), budget)?;
        Self::new(field, count, &equations, budget)
    }

    /// `None` if it is empty.
    pub fn dimension(&self) -> Option<usize> {
        dimension(self.count(), &self.basis.leads())
    }

    /// Whether the ideal holds all of `polynomials`.
    pub fn satisfies(&self, polynomials: &[Exact], budget: &Budget) -> Result<bool, Halt> {
        Ok(self.basis.normal_forms(polynomials, budget)?.iter().all(Exact::is_zero))
    }

    /// The closure of its part where `f` does not vanish.
    pub(super) fn saturated(&self, f: &Exact, budget: &Budget) -> Result<Self, Halt> {
        let (field, order) = (self.basis.field(), Order::grevlex(self.count()));
        let equations = saturation(field, &self.equations, f, &order, budget)?;
        Self::new(field, self.count(), &equations, budget)
    }
}

/// The reduced basis for `order` of `generators` : `f`^∞, by Rabinowitsch's trick.
pub fn saturation(
    field: BaseField,
    generators: &[Exact],
    f: &Exact,
    order: &Order,
    budget: &Budget,
) -> Result<Vec<Exact>, Halt> {
    let n = order.variables();
    let mut inverse = Exact::zero(n + 1);
    f.terms().for_each(|(monomial, c)| inverse.push(&[&[1], monomial].concat(), c.clone()));
    inverse.push(&vec![0; n + 1], -BigRational::one());
    let mut widened = Vec::from_iter(generators.iter().map(|g| embed(g, n + 1, |i| i + 1)));
    widened.push(inverse);
    without_first(field, &widened, order, budget)
}

/// Eliminates the first variable. `order` is on the others.
fn without_first(
    field: BaseField,
    generators: &[Exact],
    order: &Order,
    budget: &Budget,
) -> Result<Vec<Exact>, Halt> {
    let basis = Basis::of(field, generators, &Order::lex(1).then(order), budget)?.polynomials();
    let free = basis.iter().filter(|g| g.monomial(0)[0] == 0);
    Ok(free.map(|g| embed(g, order.variables(), |i| i - 1)).collect())
}
