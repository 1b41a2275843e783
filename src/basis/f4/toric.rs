//! Buchberger's algorithm on bare exponent vectors, for the graph of a monomial map: the ideals of
//! xᵢ - t^aᵢ, from which knapsacks and toric ideals come.
//!
//! Such an ideal is homogeneous when xᵢ weighs as much as t^aᵢ, so the basis is completed degree by
//! degree, and no element is ever found only to be evicted. It is also prime and holds no monomial.
//! So a binomial whose terms share a factor is a multiple of one of lower degree, and reduces to zero.

use super::lead_tree::{LeadTree, MinimalLcms};
use crate::algebra::monomial::{degree, lcm, product, quotient, rewrite};
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use crate::basis::{Element, MarkedBasis, Scalars};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

/// The weights that make `generators` homogeneous, if they are the graph of a monomial map.
pub fn monomial_map_grading<S: Scalars>(generators: &MarkedBasis<S>) -> Option<Vec<u64>> {
    let is_difference = |f: &Rc<Element<S::Scalar>>| matches!(&f.coefficients[..], [a, b] if generators.scalars().negative(a) == *b);
    if !generators.elements().iter().all(is_difference) {
        return None;
    }
    let uses =
        |i: usize| generators.supports().flat_map(Support::monomials).filter(move |m| m[i] > 0);
    let coordinate = |monomial: &[u32]| {
        let variable = monomial.iter().position(|&exponent| exponent > 0)?;
        (degree(monomial) == 1 && uses(variable).nth(1).is_none()).then_some(variable)
    };
    let mut weights = vec![1; generators.variables()];
    for support in generators.supports() {
        let side = |term| Some((coordinate(support.monomial(term))?, support.monomial(1 - term)));
        let (variable, image) = side(0).or_else(|| side(1))?;
        weights[variable] = degree(image);
        if weights[variable] == 0 {
            return None;
        }
    }
    Some(weights)
}

/// The reduced basis of generators that have this `monomial_map_grading`.
pub fn toric_basis<S: Scalars>(
    generators: &MarkedBasis<S>,
    grading: &[u64],
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let variables = generators.variables();
    let mut basis =
        Binomials { variables, leads: Vec::new(), tails: Vec::new(), groups: Vec::new() };
    let graded = |a: Vec<u32>, b: Vec<u32>| {
        let weight = grading.iter().zip(&a).map(|(&w, &e)| u128::from(w) * u128::from(e));
        Reverse((weight.sum::<u128>(), a, b))
    };
    let mut pending: BinaryHeap<_> =
        generators.supports().map(|f| graded(f.lead().to_vec(), f.monomial(1).to_vec())).collect();
    while let Some(Reverse((_, mut a, mut b))) = pending.pop() {
        if !(basis.reduce(&mut a, &b, budget)? && basis.reduce(&mut b, &a, budget)?) {
            continue;
        }
        let (lead, tail) = if order.compare(&a, &b).is_gt() { (a, b) } else { (b, a) };
        // Gebauer and Möller: the pairs with minimal lcms suffice, less those with coprime leads.
        let mut least = MinimalLcms::new(&lead);
        basis.groups.iter().for_each(|(_, tree)| tree.offer(&mut least));
        budget.spend(least.work)?;
        for partner in least.partners().filter(|&id| !are_coprime(&lead, basis.lead(id))) {
            let common = lcm(&lead, basis.lead(partner));
            let a = product(&quotient(&common, &lead), &tail)?;
            let b = product(&quotient(&common, basis.lead(partner)), basis.tail(partner))?;
            if are_coprime(&a, &b) {
                pending.push(graded(a, b));
            }
        }
        basis.push(&lead, &tail);
    }

    let scalars = generators.scalars();
    let element = |id: usize| {
        // A tail may be the lead of a later element of its own degree.
        let mut tail = basis.tail(id).to_vec();
        basis.reduce(&mut tail, basis.lead(id), budget)?;
        let support = Support::new(variables, [basis.lead(id), &tail].into_iter());
        Ok(Rc::new(Element::new(support, vec![scalars.one(), scalars.negative(&scalars.one())])))
    };
    Ok(generators.with((0..basis.size()).map(element).collect::<Result<_, Halt>>()?).sorted())
}

fn are_coprime(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(&x, &y)| x == 0 || y == 0)
}

/// The variables that occur, as bits. Past 64 they share bits, which only weakens a filter.
fn occurring(monomial: &[u32]) -> u64 {
    monomial.iter().fold(0, |set: u64, &exponent| set.rotate_left(1) | u64::from(exponent > 0))
}

struct Binomials {
    variables: usize,
    leads: Vec<u32>,
    tails: Vec<u32>,
    /// The elements, by the variables that occur in their leads.
    groups: Vec<(u64, LeadTree)>,
}

impl Binomials {
    fn size(&self) -> usize {
        self.leads.len() / self.variables
    }

    fn lead(&self, id: usize) -> &[u32] {
        &self.leads[id * self.variables..][..self.variables]
    }

    fn tail(&self, id: usize) -> &[u32] {
        &self.tails[id * self.variables..][..self.variables]
    }

    fn push(&mut self, lead: &[u32], tail: &[u32]) {
        let (set, id) = (occurring(lead), self.size());
        let group = self.groups.iter().position(|group| group.0 == set).unwrap_or_else(|| {
            self.groups.push((set, LeadTree::new(self.variables)));
            self.groups.len() - 1
        });
        self.groups[group].1.push(id, lead);
        self.leads.extend(lead);
        self.tails.extend(tail);
    }

    /// Takes `monomial` to its normal form, or gives false as soon as it shares a factor with `other`.
    #[inline(never)]
    fn reduce(&self, monomial: &mut [u32], other: &[u32], budget: &Budget) -> Result<bool, Halt> {
        while are_coprime(monomial, other) {
            let (absent, mut work) = (!occurring(monomial), 16 + self.groups.len() / 4);
            let mut groups = self.groups.iter().filter(|(set, _)| set & absent == 0);
            let divisor = groups.find_map(|(_, tree)| tree.divisor(monomial, &mut work));
            budget.spend(work)?;
            let Some(id) = divisor else { return Ok(true) };
            rewrite(monomial, self.lead(id), self.tail(id))?;
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::integer::big_vector;
    use crate::algebra::monomial::variable;
    use crate::basis::{Basis, Integers, rebase};

    fn differences(variables: usize, pairs: &[[Vec<u32>; 2]]) -> MarkedBasis<Integers> {
        let element = |pair: &[Vec<u32>; 2]| {
            let support = Support::new(variables, pair.iter().map(Vec::as_slice));
            Rc::new(Element::new(support, big_vector(&[1, -1])))
        };
        MarkedBasis::new(Integers, variables, pairs.iter().map(element).collect())
    }

    #[test]
    fn bare_vectors_give_the_basis_that_polynomials_give() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(8), Budget::unlimited());
        for k in 0..300 {
            let (parameters, n) = (1 + k % 2, rng.usize(3..6));
            let mut pair = |x: usize| {
                let image = (0..n).map(|i| {
                    if i < parameters { rng.u32(1 - i as u32..[40, 5][k % 2]) } else { 0 }
                });
                let mut pair = [variable(n, x), image.collect()];
                rng.shuffle(&mut pair);
                pair
            };
            let generators = differences(n, &Vec::from_iter((parameters..n).map(&mut pair)));
            let order = Order::grevlex(n).refining((0..n).map(|_| rng.u32(..3).into()).collect());
            let grading = monomial_map_grading(&generators).unwrap();
            assert_eq!(
                toric_basis(&generators, &grading, &order, &budget).map(Basis::Rational),
                rebase(&generators, &order, &budget).map(Basis::Rational)
            );
        }
    }

    #[test]
    fn other_binomials_are_no_monomial_map() {
        let (x, y, t) = (vec![1, 0, 0], vec![0, 1, 0], |power| vec![0, 0, power]);
        let grading = |pairs: &[[Vec<u32>; 2]]| monomial_map_grading(&differences(3, pairs));
        assert_eq!(grading(&[[x.clone(), t(2)], [t(3), y.clone()]]), Some(vec![2, 3, 1]));
        assert_eq!(grading(&[[x.clone(), t(2)], [x.clone(), t(3)]]), None);
        assert_eq!(grading(&[[x, t(0)]]), None);
        assert_eq!(grading(&[[y, t(2)], [vec![2, 0, 0], t(3)]]), None);
    }
}
