//! The division algorithm of the textbooks, one term at a time. It is what the page shows, and the
//! slow twin against which reduction by linear algebra is tested.

use crate::algebra::monomial::{divides, product, quotient};
use crate::algebra::{Budget, Field, Halt, Order, Polynomial};

/// f = Σ quotient·divisor + remainder. Terms are in descending order.
#[derive(Clone, Debug, PartialEq)]
pub struct Division<E> {
    pub quotients: Vec<Polynomial<E>>,
    pub remainder: Polynomial<E>,
    pub steps: Vec<DivisionStep<E>>,
}

/// What became of one leading term of the dividend.
#[derive(Clone, Debug, PartialEq)]
pub struct DivisionStep<E> {
    pub monomial: Vec<u32>,
    pub coefficient: E,
    /// The divisor that cancelled it, or `None` if it moved to the remainder.
    pub divisor: Option<usize>,
}

pub fn divide<K: Field>(
    field: &K,
    dividend: &Polynomial<K::Element>,
    divisors: &[Polynomial<K::Element>],
    order: &Order,
    budget: &Budget,
) -> Result<Division<K::Element>, Halt> {
    let zero = Polynomial::zero(dividend.variables());
    let divisors: Vec<_> = divisors.iter().map(|divisor| divisor.sorted(order)).collect();
    let mut division = Division {
        quotients: vec![zero.clone(); divisors.len()],
        remainder: zero,
        steps: Vec::new(),
    };
    // Ascending, so that the leading term is the last.
    let mut rest: Vec<_> =
        dividend.sorted(order).terms().map(|(m, c)| (m.to_vec(), c.clone())).collect();
    rest.reverse();
    while let Some((monomial, coefficient)) = rest.pop() {
        let divisor =
            divisors.iter().position(|g| !g.is_zero() && divides(g.monomial(0), &monomial));
        if let Some(index) = divisor {
            let g = &divisors[index];
            budget.spend(64 * g.term_count())?;
            let shift = quotient(&monomial, g.monomial(0));
            let factor = field.mul(&coefficient, &field.inverse(&g.coefficients()[0]));
            for (m, c) in g.terms().skip(1) {
                let (m, c) = (product(m, &shift)?, field.neg(&field.mul(c, &factor)));
                match rest.binary_search_by(|(other, _)| order.compare(other, &m)) {
                    Err(place) => rest.insert(place, (m, c)),
                    Ok(place) => match field.add(&rest[place].1, &c) {
                        sum if field.is_zero(&sum) => drop(rest.remove(place)),
                        sum => rest[place].1 = sum,
                    },
                }
            }
            division.quotients[index].push(&shift, factor);
        } else {
            division.remainder.push(&monomial, coefficient.clone());
        }
        division.steps.push(DivisionStep { monomial, coefficient, divisor });
    }
    Ok(division)
}
