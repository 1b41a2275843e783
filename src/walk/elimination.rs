//! When a walk may stop short of its target, because only an elimination ideal is wanted.

use crate::algebra::{BaseField, Field, Order, Polynomial, PrimeField, Shape, Support, System};
use crate::basis::{Element, MarkedBasis, Scalars};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

pub struct EarlyStop {
    eliminated: Vec<usize>,
    /// Whether the elimination ideal is known to be principal.
    pub principal: bool,
}

impl EarlyStop {
    pub fn new(system: &System, eliminated: &[usize]) -> Self {
        Self { eliminated: eliminated.to_vec(), principal: is_hypersurface(system, eliminated) }
    }

    /// `order` if it eliminates the variables, and else the nearest order that does.
    pub fn target(&self, order: &Order) -> Order {
        let is_eliminated = |i: usize| self.eliminated.contains(&i);
        let ignores_the_rest =
            |row: &&Vec<_>| (0..row.len()).all(|i| is_eliminated(i) || Zero::is_zero(&row[i]));
        let first_rows: Vec<&Vec<BigInt>> =
            order.rows().iter().take_while(ignores_the_rest).collect();
        if self.eliminated.iter().all(|&i| first_rows.iter().any(|row| !row[i].is_zero())) {
            return order.clone();
        }
        order.refining((0..order.variables()).map(|i| u8::from(is_eliminated(i)).into()).collect())
    }

    /// The basis of the elimination ideal, if this cone yields it.
    ///
    /// Early finish: when every element with a free lead is free altogether, only those can reduce
    /// a free polynomial. Sudden death: a free element is a multiple of a principal ideal's
    /// generator, and as its lead is minimal, a constant one.
    pub fn ideal<S: Scalars>(&self, basis: &MarkedBasis<S>) -> Option<MarkedBasis<S>> {
        let free = self.generators(basis)?;
        basis.elements().iter().for_each(|f| basis.scalars().note_dropped(&f.coefficients[0]));
        Some(basis.with(free.iter().map(|&i| basis.elements()[i].clone()).collect()))
    }

    fn is_free(&self, monomial: &[u32]) -> bool {
        self.eliminated.iter().all(|&i| monomial[i] == 0)
    }

    /// Whether some element is free of the variables altogether.
    pub fn has_free_element(&self, shape: &dyn Shape) -> bool {
        shape.supports().any(|support| self.is_free(support.envelope()))
    }

    /// The `converted` initial forms up to the weight of the lightest new one that is free, if that
    /// leaves much out. It may be the initial form of a hypersurface's equation, and heavier
    /// elements cannot reduce that.
    pub fn lighter_forms<S: Scalars>(
        &self,
        converted: &MarkedBasis<S>,
        old: &MarkedBasis<S>,
        weight: &[BigInt],
    ) -> Option<MarkedBasis<S>> {
        let weigh = |h: &Element<S::Scalar>| -> BigInt {
            weight.iter().zip(h.lead()).map(|(w, &e)| w * e).sum()
        };
        let elements = converted.elements().iter().zip(converted.same_leads_in(old));
        let new = Vec::from_iter(elements.filter(|(_, old)| old.is_none()).map(|(h, _)| h));
        let free = new.iter().filter(|h| self.is_free(h.support.envelope()));
        let limit = free.map(|h| weigh(h)).min()?;
        // If the guess is wrong, the lighter forms are lifted twice.
        let terms = |heavy: bool| -> usize {
            new.iter().filter(|h| (weigh(h) > limit) == heavy).map(|h| h.terms()).sum()
        };
        if 4 * terms(true) < terms(false) {
            return None;
        }
        let lighter = converted.elements().iter().filter(|h| weigh(h) <= limit);
        Some(converted.with(lighter.cloned().collect()))
    }

    fn generators(&self, shape: &dyn Shape) -> Option<Vec<usize>> {
        let those = |part: fn(&Support) -> &[u32]| {
            (0..shape.size()).filter(|&i| self.is_free(part(shape.support(i)))).collect::<Vec<_>>()
        };
        let free = those(Support::envelope);
        (self.principal && !free.is_empty() || free == those(Support::lead)).then_some(free)
    }
}

/// Whether the generators are c·x - f(parameters) for distinct x, and all but one of the f are
/// algebraically independent. The elimination ideal is then a prime of height at most 1.
fn is_hypersurface(system: &System, parameters: &[usize]) -> bool {
    if system.has_parameters() {
        return false;
    }
    let mut coordinates = Vec::new();
    for generator in &system.generators {
        let has_coordinate =
            |m: &&[u32]| (0..m.len()).any(|i| m[i] > 0 && !parameters.contains(&i));
        match generator.terms().map(|(m, _)| m).filter(has_coordinate).collect::<Vec<_>>()[..] {
            [x] if crate::algebra::monomial::degree(x) == 1 && !coordinates.contains(&x) => {
                coordinates.push(x)
            }
            _ => return false,
        }
    }
    let field = match system.field {
        BaseField::Prime(field) => Some(field),
        BaseField::Rationals => PrimeField::new((1 << 31) - 1),
    };
    // The Jacobian's rank at any point, modulo any prime, is a lower bound on that independence.
    let rank_at = |seed: u32| jacobian_rank(&field?, &system.generators, parameters, seed);
    (1..=8).filter_map(rank_at).any(|rank| rank + 1 >= coordinates.len())
}

/// At a point that `seed` picks. `None` if a denominator vanishes in `field`.
fn jacobian_rank(
    field: &PrimeField,
    polynomials: &[Polynomial<BigRational>],
    parameters: &[usize],
    seed: u32,
) -> Option<usize> {
    let value = |i: usize| (seed + 9 * i as u32).pow(2).wrapping_mul(0x9e37_79b9) % field.prime();
    let derivative = |f: &Polynomial<BigRational>, by: usize| {
        let mut sum = 0;
        for (monomial, coefficient) in f.terms().filter(|(monomial, _)| monomial[by] > 0) {
            let mut term = field.mul(&field.image(coefficient)?, &(monomial[by] % field.prime()));
            for (i, &exponent) in monomial.iter().enumerate() {
                let power = field.power(&value(i), exponent - u32::from(i == by)).ok()?;
                term = field.mul(&term, &power);
            }
            sum = field.add(&sum, &term);
        }
        Some(sum)
    };
    let rows = polynomials.iter().map(|f| parameters.iter().map(|&by| derivative(f, by)).collect());
    Some(field.rank(rows.collect::<Option<_>>()?))
}
