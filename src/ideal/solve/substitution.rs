//! The proof that the points x = g(t)/f'(t), at the roots t of f, satisfy some equations.
//!
//! Substituting at once would multiply both the degree and the length of the coefficients by an
//! equation's degree. So each monomial is written as the product of two halves, and a half gets a
//! numerator of its own, no longer than a variable's: guessed modulo primes, and checked exactly.

use super::reconstruction::Reconstruction;
use crate::algebra::factor::Univariate;
use crate::algebra::factor::integral::{
    WORD_PRIMES, add_scaled, derivative, exact_quotient, images, product, residues,
};
use crate::algebra::integer::{fraction, over_common_denominator, primitive};
use crate::algebra::monomial::{degree, quotient, variable};
use crate::algebra::{Budget, Exact, Halt, PrimeField};
use num_bigint::BigInt;
use num_traits::One;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The function `numerator(t) / (scale · f'(t))` on the roots of f.
struct RootFunction {
    numerator: Vec<BigInt>,
    scale: BigInt,
}

struct Substitution<'a> {
    budget: &'a Budget<'a>,
    /// f, made primitive, so that it divides over the integers whatever it divides over Q.
    divisor: Vec<BigInt>,
    derivative: Vec<BigInt>,
    monomials: BTreeMap<Vec<u32>, Rc<RootFunction>>,
    /// f, and the inverse of f' modulo it, for the primes used so far.
    images: Vec<(PrimeField, Vec<u32>, Vec<u32>)>,
}

/// `f` is squarefree.
pub fn satisfies(
    f: &[BigInt],
    numerators: &[Vec<BigInt>],
    equations: &[Exact],
    budget: &Budget,
) -> Result<bool, Halt> {
    let (n, derivative) = (numerators.len(), derivative(f));
    let mut monomials = BTreeMap::new();
    let known = (0..n).map(|x| variable(n, x)).zip(numerators).chain([(vec![0; n], &derivative)]);
    for (monomial, g) in known {
        monomials
            .insert(monomial, Rc::new(RootFunction { numerator: g.clone(), scale: BigInt::one() }));
    }
    let divisor = primitive(f.to_vec());
    let mut substitution =
        Substitution { budget, divisor, derivative, monomials, images: Vec::new() };
    for equation in equations {
        if !substitution.vanishes(equation)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Two factors of a monomial, the first of half its degree, rounded down.
fn halves(monomial: &[u32]) -> [Vec<u32>; 2] {
    let mut room = degree(monomial) / 2;
    let take = |&exponent: &u32| {
        let taken = room.min(exponent.into());
        room -= taken;
        taken as u32
    };
    let first = Vec::from_iter(monomial.iter().map(take));
    let second = quotient(monomial, &first);
    [first, second]
}

impl Substitution<'_> {
    fn vanishes(&mut self, equation: &Exact) -> Result<bool, Halt> {
        let (mut terms, mut coefficients) = (Vec::new(), Vec::new());
        for (monomial, c) in equation.terms() {
            let [first, second] = halves(monomial);
            let (a, b) = (self.monomial(&first)?, self.monomial(&second)?);
            coefficients.push(fraction(c.numer(), &(c.denom() * &a.scale * &b.scale)));
            terms.push((first, b));
        }
        // Terms with the same first half share one long product.
        let mut cofactors = BTreeMap::new();
        for ((first, second), c) in terms.into_iter().zip(over_common_denominator(&coefficients).0)
        {
            add_scaled(cofactors.entry(first).or_default(), &c, &second.numerator);
        }
        let mut sum = Vec::new();
        for (first, cofactor) in cofactors {
            let term = product(&self.monomials[&first].numerator, &cofactor, self.budget)?;
            add_scaled(&mut sum, &BigInt::one(), &term);
        }
        self.is_multiple(&sum)
    }

    fn is_multiple(&self, g: &[BigInt]) -> Result<bool, Halt> {
        Ok(exact_quotient(g, &self.divisor, self.budget)?.is_some())
    }

    fn monomial(&mut self, monomial: &[u32]) -> Result<Rc<RootFunction>, Halt> {
        if !self.monomials.contains_key(monomial) {
            let [first, second] = halves(monomial);
            let (a, b) = (self.monomial(&first)?, self.monomial(&second)?);
            let function = self.product(&a, &b)?;
            self.monomials.insert(monomial.to_vec(), Rc::new(function));
        }
        Ok(self.monomials[monomial].clone())
    }

    fn product(&mut self, a: &RootFunction, b: &RootFunction) -> Result<RootFunction, Halt> {
        let (budget, mut reconstruction) = (self.budget, Reconstruction::default());
        let exact = product(&a.numerator, &b.numerator, budget)?;
        for index in 0.. {
            let (field, f, inverse) = self.image(index)?;
            let ring = Univariate { field, budget };
            let [a_image, b_image] = [a, b].map(|factor| residues(field, &factor.numerator));
            let image = ring.mul_mod(&ring.mul_mod(&a_image, &b_image, f)?, inverse, f)?;
            let mut row = [&[1], &image[..]].concat();
            row.resize(f.len(), 0);
            let Some(mut numerator) = reconstruction.add(*field, row, budget)? else { continue };
            let scale = numerator.remove(0);
            let mut difference = product(&numerator, &self.derivative, budget)?;
            add_scaled(&mut difference, &-&scale, &exact);
            if self.is_multiple(&difference)? {
                return Ok(RootFunction { numerator, scale: scale * &a.scale * &b.scale });
            }
        }
        unreachable!("a hundred million primes outlast memory")
    }

    fn image(&mut self, index: usize) -> Result<&(PrimeField, Vec<u32>, Vec<u32>), Halt> {
        let first = self.images.last().map_or(WORD_PRIMES, |(field, ..)| field.prime() + 1);
        let mut further = images(&self.divisor, first);
        while self.images.len() <= index
            && let Some((field, f)) = further.next()
        {
            let ring = Univariate { field: &field, budget: self.budget };
            if let Some(inverse) = ring.inverse_mod(&residues(&field, &self.derivative), &f)? {
                self.images.push((field, f, inverse));
            }
        }
        Ok(&self.images[index])
    }
}
