//! A basis over Q from generators. Most of Buchberger's time goes into long numbers that cancel to
//! zero, so a run modulo a prime first finds the pairs worth reducing (Traverso's trace).

use crate::algebra::{Budget, Halt, Order, PrimeField, Shape, Support};
use crate::basis::f4::rounds::{F4, Selection};
use crate::basis::{Element, Integers, MarkedBasis, buchberger, is_zero_dimensional};
use std::rc::Rc;

/// Below this much work, a guide costs more than it saves.
const UNGUIDED_ALLOWANCE: u64 = 1 << 17;

pub fn rational_basis(
    generators: &MarkedBasis<Integers>,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    // Binomials never add coefficients, so there is nothing to cancel.
    if generators.is_binomial() {
        return buchberger(generators, order, budget);
    }
    match budget.attempt(UNGUIDED_ALLOWANCE, |budget| buchberger(generators, order, budget))? {
        Some(basis) => Ok(basis),
        None => guided(generators, order, PrimeField::new(2_147_483_629).expect("a prime"), budget),
    }
}

/// The result is right for any prime. An unlucky one only wastes time.
fn guided(
    generators: &MarkedBasis<Integers>,
    order: &Order,
    field: PrimeField,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    let n = generators.variables();
    let image = generators.elements().iter().filter_map(|f| {
        let terms = f.support.monomials().zip(&f.coefficients).map(|(m, c)| (m, field.residue(c)));
        let (monomials, row): (Vec<_>, Vec<_>) = terms.filter(|&(_, c)| c != 0).unzip();
        (!row.is_empty())
            .then(|| Rc::new(Element::new(Support::new(n, monomials.into_iter()), row)))
    });
    let mut guide = F4::new(MarkedBasis::new(field, n, Vec::new()), image.collect(), order);
    let mut exact = F4::new(generators.with(Vec::new()), generators.elements().to_vec(), order);
    while let Some(sugar) = guide.least_sugar() {
        let useful = guide.advance(sugar, Selection::All, budget)?;
        let Some(sugar) = exact.least_sugar() else { continue };
        exact.advance(sugar, Selection::Only(&useful), budget)?;
    }
    let (guide, candidate) = (guide.finish(budget)?, exact.finish(budget)?);

    // The candidate lies in the ideal, so it has at least as many standard monomials as the ideal's
    // degree. With n generators and dimension 0 modulo p, the points there form a complete
    // intersection and all lift, so the degree over Q is at least that modulo p.
    if generators.size() <= n && is_zero_dimensional(&guide) && candidate.leads() == guide.leads() {
        return Ok(candidate);
    }
    buchberger(
        &generators.with([candidate.elements(), generators.elements()].concat()),
        order,
        budget,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::{Basis, Scalars};

    #[test]
    fn a_guide_modulo_a_tiny_prime_never_changes_the_basis() {
        let (mut rng, budget, order) =
            (fastrand::Rng::with_seed(6), Budget::unlimited(), Order::grevlex(3));
        for k in 0..600 {
            let generator = |_| {
                let mut monomials: Vec<_> =
                    (0..4).map(|_| [rng.u32(..3), rng.u32(..2), rng.u32(..2)]).collect();
                monomials.sort_unstable();
                monomials.dedup();
                let mut row: Vec<_> = monomials.iter().map(|_| rng.i32(1..8).into()).collect();
                Integers.normalise(&mut row).unwrap();
                Rc::new(Element::new(Support::new(3, monomials.iter().map(|m| &m[..])), row))
            };
            let generators =
                MarkedBasis::new(Integers, 3, (0..[2, 3, 3, 4][k % 4]).map(generator).collect());
            let found =
                guided(&generators, &order, PrimeField::new([2, 3, 7][k % 3]).unwrap(), &budget);
            assert_eq!(
                found.map(Basis::Rational),
                buchberger(&generators, &order, &budget).map(Basis::Rational)
            );
        }
    }
}
