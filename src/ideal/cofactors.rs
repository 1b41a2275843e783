//! A member of an ideal as a combination of the generators that were typed.

use crate::algebra::monomial::{degree, divides, lcm, quotient};
use crate::algebra::{
    BaseField, Budget, Exact, Field, Halt, Order, Polynomial, into_field, out_of_field, with_field,
};
use crate::basis::divide;
use std::collections::BTreeSet;

/// Polynomials h with f = Σ h·generator, or `None` if `f` is no member.
pub fn cofactors(
    field: BaseField,
    generators: &[Exact],
    f: &Exact,
    budget: &Budget,
) -> Result<Option<Vec<Exact>>, Halt> {
    with_field!(field, k => {
        let generators = generators.iter().map(|g| into_field(k, g)).collect();
        let found = traced(k, generators, &into_field(k, f), budget)?;
        Ok(found.map(|all| all.iter().map(|h| out_of_field(k, h)).collect()))
    })
}

/// Buchberger's algorithm, only until `f` reduces to zero. Each new element remembers how it came
/// from earlier ones, and just those that `f` needs are traced back, at the end.
fn traced<K: Field>(
    field: &K,
    generators: Vec<Polynomial<K::Element>>,
    f: &Polynomial<K::Element>,
    budget: &Budget,
) -> Result<Option<Vec<Polynomial<K::Element>>>, Halt> {
    let (n, count) = (f.variables(), generators.len());
    let order = Order::grevlex(n);
    let mut elements: Vec<_> = generators.iter().map(|g| g.sorted(&order)).collect();
    let mut origins: Vec<Vec<Polynomial<K::Element>>> = Vec::new();
    let pair = |elements: &[Polynomial<K::Element>], i: usize, j: usize| {
        (degree(&lcm(elements[i].monomial(0), elements[j].monomial(0))), i.max(j), i.min(j))
    };
    let mut pairs = BTreeSet::new();
    (0..count).for_each(|j| pairs.extend((0..j).map(|i| pair(&elements, i, j))));
    let mut division = divide(field, f, &elements, &order, budget)?;
    while !division.remainder.is_zero() {
        let Some((_, j, i)) = pairs.pop_first() else { return Ok(None) };
        let (a, b) = (elements[i].monomial(0), elements[j].monomial(0));
        let common = lcm(a, b);
        let is_done =
            |k: usize, other: usize| k != other && !pairs.contains(&pair(&elements, k, other));
        let chained = (0..elements.len())
            .any(|k| divides(elements[k].monomial(0), &common) && is_done(k, i) && is_done(k, j));
        if chained || degree(&common) == degree(a) + degree(b) {
            continue;
        }
        let [left, right] = [i, j].map(|k| {
            let term = (
                quotient(&common, elements[k].monomial(0)),
                field.inverse(&elements[k].coefficients()[0]),
            );
            Polynomial::from_terms(field, n, [term])
        });
        let s = left
            .mul(&elements[i], field, budget)?
            .sub(&right.mul(&elements[j], field, budget)?, field);
        let reduced = divide(field, &s, &elements, &order, budget)?;
        let Some(lead) = reduced.remainder.coefficients().first() else { continue };
        let (unit, mut origin) = (field.inverse(lead), reduced.quotients);
        (origin[i], origin[j]) = (origin[i].sub(&left, field), origin[j].add(&right, field));
        origins.push(origin.iter().map(|q| q.scale(&field.neg(&unit), field)).collect());
        elements.push(reduced.remainder.scale(&unit, field));
        pairs.extend((0..elements.len() - 1).map(|k| pair(&elements, k, elements.len() - 1)));
        let mut further = divide(field, &division.remainder, &elements, &order, budget)?;
        further
            .quotients
            .iter_mut()
            .zip(&division.quotients)
            .for_each(|(sum, q)| *sum = sum.add(q, field));
        division = further;
    }
    let mut cofactors = division.quotients;
    while let Some(origin) = origins.pop() {
        let last = cofactors.remove(origin.len());
        for (sum, q) in
            cofactors.iter_mut().zip(origin).filter(|(_, q)| !q.is_zero() && !last.is_zero())
        {
            *sum = sum.add(&last.mul(&q, field, budget)?, field);
        }
    }
    Ok(Some(cofactors))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rationals;
    use crate::ideal::testing::{grevlex, random_system, reduced, system};

    #[test]
    fn cofactors_multiply_back() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(7), Budget::unlimited());
        for field in ["QQ", "GF(2)", "GF(32003)"].repeat(12) {
            let text = random_system(&mut rng, field, 3);
            let system = system(&text);
            for member in grevlex(&text).polynomials() {
                let found =
                    cofactors(system.field, &system.generators, &member, &budget).unwrap().unwrap();
                let products = found
                    .iter()
                    .zip(&system.generators)
                    .map(|(h, g)| h.mul(g, &Rationals, &budget).unwrap());
                let rest = products.fold(member, |rest, product| rest.sub(&product, &Rationals));
                assert!(reduced(system.field, &rest).is_zero(), "{text}");
            }
        }
        let system = system("x^2, x*y, x");
        assert_eq!(
            cofactors(system.field, &system.generators[..2], &system.generators[2], &budget),
            Ok(None)
        );
    }
}
