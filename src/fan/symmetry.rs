//! Permutations of the variables that fix an ideal, and so permute its cones.

use crate::algebra::{Budget, Halt, Polynomial};
use crate::basis::Basis;
use num_rational::BigRational;
use rustc_hash::FxHashSet;

/// All the elements, the identity first. Entry i of each is the image of variable i.
#[derive(Clone, Debug)]
pub struct Group(Vec<Vec<u8>>);

impl Group {
    /// Room for every permutation of nine variables.
    const LIMIT: usize = 400_000;

    pub fn trivial(variables: usize) -> Self {
        Self(vec![(0..variables as u8).collect()])
    }

    /// The group that the permutations generate, once each is seen to fix the basis's ideal.
    pub fn fixing(basis: &Basis, generators: &[Vec<usize>], budget: &Budget) -> Result<Self, Halt> {
        let mut group = Self::trivial(crate::algebra::Shape::variables(basis));
        check_symmetry(basis, generators, budget)?;
        let generators = Vec::from_iter(generators.iter().map(|images| narrow(images)));
        let mut seen = FxHashSet::from_iter(group.0.clone());
        let mut next = 0;
        while let Some(element) = group.0.get(next).cloned() {
            budget.spend(element.len() * generators.len())?;
            let products = generators.iter().map(|generator| pulled(&element, generator));
            group.0.extend(products.filter(|product| seen.insert(product.clone())));
            if group.order() > Self::LIMIT {
                let limit = Self::LIMIT;
                let reason = format!("the symmetry group passes the limit of {limit} elements");
                return Err(Halt::Refused(reason));
            }
            next += 1;
        }
        Ok(group)
    }

    pub fn order(&self) -> usize {
        self.0.len()
    }

    pub fn elements(&self) -> impl Iterator<Item = &[u8]> {
        self.0.iter().map(Vec::as_slice)
    }

    /// The elements that take `point` to the least point of its orbit.
    pub(super) fn minimising<T: Ord>(&self, point: &[T]) -> Vec<&[u8]> {
        let mut best = vec![self.0[0].as_slice()];
        for element in self.elements().skip(1) {
            let at = |&i: &u8| &point[usize::from(i)];
            match element.iter().map(at).cmp(best[0].iter().map(at)) {
                std::cmp::Ordering::Less => best = vec![element],
                std::cmp::Ordering::Equal => best.push(element),
                std::cmp::Ordering::Greater => {}
            }
        }
        best
    }

    /// One element for each point in the orbit of `point`.
    pub(super) fn transversal<T: Clone + Eq + std::hash::Hash>(&self, point: &[T]) -> Vec<&[u8]> {
        let mut seen = FxHashSet::default();
        self.elements().filter(|element| seen.insert(pulled(point, element))).collect()
    }
}

fn narrow(images: &[usize]) -> Vec<u8> {
    images.iter().map(|&i| i as u8).collect()
}

/// Refuses a permutation that does not fix the basis's ideal.
pub fn check_symmetry(
    basis: &Basis,
    generators: &[Vec<usize>],
    budget: &Budget,
) -> Result<(), Halt> {
    for (number, generator) in (1..).zip(generators) {
        // A permutation has finite order, so mapping the ideal into itself is enough.
        let generator = narrow(generator);
        let images = Vec::from_iter(basis.polynomials().iter().map(|f| permuted(f, &generator)));
        if !basis.normal_forms(&images, budget)?.iter().all(Polynomial::is_zero) {
            let reason = format!("permutation {number} of the symmetry does not fix the ideal");
            return Err(Halt::Refused(reason));
        }
    }
    Ok(())
}

/// The vector whose entry i is entry `element[i]` of `vector`. Over a whole group this gives the
/// same orbits as the inverse action does.
pub(super) fn pulled<T: Clone>(vector: &[T], element: &[u8]) -> Vec<T> {
    element.iter().map(|&i| vector[usize::from(i)].clone()).collect()
}

pub(super) fn permuted(f: &Polynomial<BigRational>, element: &[u8]) -> Polynomial<BigRational> {
    let mut image = Polynomial::zero(f.variables());
    for (monomial, c) in f.terms() {
        let parameters = &monomial[element.len()..];
        image.push(&[&pulled(monomial, element), parameters].concat(), c.clone());
    }
    image
}
