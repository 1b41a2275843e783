//! Factorisation of polynomials in any number of variables, over Q and GF(p).
//!
//! Contents and repeated factors go first. The rest is factored along a line, and those factors are
//! lifted to power series and recombined. A tiny field may have no good line, so there the work
//! is done in an extension, and conjugate factors are multiplied together.

mod dense;
mod extension;
mod gcd;
mod hensel;
pub mod integral;
mod lattice;
mod lifting;
mod multivariate;
mod rational;
mod recombine;
#[cfg(test)]
mod tests;
mod univariate;
pub mod words;

pub use dense::{Univariate, check_degree};
pub use multivariate::degree_in;
pub use rational::{integer_gcd, monic_over_rationals, rational_roots};
pub use univariate::Factoring;

use super::{Exact, into_field, out_of_field, with_field};
use crate::algebra::monomial::{degree, quotient};
use crate::algebra::{BaseField, Budget, CompactSort, Halt, Polynomial, PrimeField};
use extension::Extension;
use multivariate::{Multivariate, PolynomialOver, too_few_points};
use recombine::FactorDegrees;

/// The extension to work in, if the field has too few points and `polynomials` need points.
fn extension(field: BaseField, polynomials: &[&Exact]) -> Option<Extension> {
    let is_used = |&x: &usize| polynomials.iter().any(|f| degree_in(f, x) > 0);
    match field {
        BaseField::Prime(field) if (0..polynomials[0].variables()).filter(is_used).count() > 1 => {
            Extension::of(field)
        }
        _ => None,
    }
}

/// The irreducible factors with their multiplicities, each monic in lex. A constant has none.
pub fn factor(field: BaseField, f: &Exact, budget: &Budget) -> Result<Vec<(Exact, u32)>, Halt> {
    let Some(field) = &extension(field, &[f]) else {
        return with_field!(field, field => {
            let ring = Multivariate { univariate: Univariate { field, budget }, variables: f.variables() };
            Ok(ring.factor(&ring.import(f))?.iter().map(|(g, power)| (out_of_field(field, g), *power)).collect())
        });
    };
    let ring = Multivariate { univariate: Univariate { field, budget }, variables: f.variables() };
    let mut factors = Vec::new();
    for (g, power) in ring.factor(&ring.import(f))? {
        // The product of g's conjugates is its irreducible multiple over the prime field.
        let conjugate = |h: &PolynomialOver<Extension>| h.filter_map(|&c| Some(field.conjugate(c)));
        let (mut norm, mut next) = (g.clone(), conjugate(&g));
        while next != g {
            norm = ring.mul(&norm, &next)?;
            next = conjugate(&next);
        }
        let factor = (out_of_field(field, &norm), power);
        if !factors.contains(&factor) {
            factors.push(factor);
        }
    }
    Ok(factors)
}

/// Whether some `images` show a primitive polynomial of this `degree` to be irreducible. Each is in
/// one variable, modulo a prime, and the degrees of its factors limit those of a true factor.
pub fn is_seen_irreducible(
    degree: usize,
    images: &mut dyn Iterator<Item = (PrimeField, Vec<u32>)>,
    budget: &Budget,
) -> Result<bool, Halt> {
    let mut degrees = FactorDegrees::up_to(check_degree(degree as u64)?);
    for (field, image) in images.filter(|(_, image)| image[degree] != 0) {
        let ring = Univariate { field: &field, budget };
        if ring.is_squarefree(&image)? {
            degrees.restrict(&PrimeField::irreducibles(&ring, &image)?);
            if degrees.is_irreducible() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// A fraction in lowest terms. The denominator is not zero.
pub fn cancel(
    field: BaseField,
    fraction: &[Exact; 2],
    budget: &Budget,
) -> Result<[Exact; 2], Halt> {
    fn over<K: Factoring>(
        field: &K,
        fraction: &[Exact; 2],
        budget: &Budget,
    ) -> Result<[Exact; 2], Halt> {
        let ring = Multivariate {
            univariate: Univariate { field, budget },
            variables: fraction[0].variables(),
        };
        let [above, below] = fraction.each_ref().map(|f| ring.import(f));
        let common = ring.gcd(&above, &below)?;
        Ok([ring.cofactor(&above, &common)?, ring.cofactor(&below, &common)?]
            .map(|f| out_of_field(field, &f)))
    }
    match extension(field, &fraction.each_ref()) {
        Some(field) => over(&field, fraction, budget),
        None => with_field!(field, field => over(field, fraction, budget)),
    }
}

impl<K: Factoring> Multivariate<'_, K> {
    fn import(&self, f: &Exact) -> PolynomialOver<K> {
        self.rewritten(&into_field(self.univariate.field, f), <[u32]>::to_vec)
    }

    fn factor(&self, f: &PolynomialOver<K>) -> Result<Vec<(PolynomialOver<K>, u32)>, Halt> {
        let common = Vec::from_iter(
            (0..self.variables).map(|x| f.terms().map(|(m, _)| m[x]).min().unwrap_or(0)),
        );
        let variable =
            |x| (Polynomial::variable(self.univariate.field, self.variables, x), common[x]);
        let mut factors: Vec<_> =
            (0..self.variables).filter(|&x| common[x] > 0).map(variable).collect();
        let mut pending = vec![(self.rewritten(f, |m| quotient(m, &common)), 1)];
        while let Some((f, power)) = pending.pop() {
            if f.degree() == 0 {
                continue;
            }
            // A constant leading coefficient keeps the lifted factors polynomials.
            let separable = (0..self.variables).filter(|&x| !self.derivative(&f, x).is_zero());
            let cost = |&x: &usize| {
                (degree_in(&f, x) > 1, self.lead_in(&f, x).degree() > 0, degree_in(&f, x))
            };
            let Some(x) = separable.min_by_key(cost) else {
                let prime = self.univariate.field.base().characteristic();
                pending.push((
                    self.rewritten(&f, |m| m.iter().map(|e| e / prime).collect()),
                    power * prime,
                ));
                continue;
            };
            let mut divisor = self.content(&f, x)?;
            if divisor.degree() == 0 {
                divisor = self.gcd(&f, &self.derivative(&f, x))?;
            }
            if divisor.degree() > 0 {
                pending.extend([(self.cofactor(&f, &divisor)?, power), (divisor, power)]);
                continue;
            }
            for g in self.irreducibles(f, x)?.iter().map(|g| self.monic(g)) {
                match factors.iter_mut().find(|(known, _)| *known == g) {
                    Some((_, total)) => *total += power,
                    None => factors.push((g, power)),
                }
            }
        }
        factors.compact_sort_by_key(|(g, _)| {
            (g.degree(), g.term_count(), std::cmp::Reverse(g.monomial(0).to_vec()))
        });
        Ok(factors)
    }

    /// `f` is primitive and separable in `x`.
    fn irreducibles(&self, f: PolynomialOver<K>, x: usize) -> Result<Vec<PolynomialOver<K>>, Halt> {
        const LINES: usize = 8;
        if degree_in(&f, x) == 1 {
            return Ok(vec![f]);
        }
        if let Some(y) = (0..self.variables).find(|&y| y != x && degree_in(&f, y) > 0)
            && f.terms().all(|(m, _)| degree(m) == degree(f.monomial(0)))
        {
            return self.of_form(&f, x, y);
        }
        let alone = f.terms().all(|(m, _)| degree(m) == u64::from(m[x]));
        let (mut lines, mut rng) = (Vec::new(), fastrand::Rng::with_seed(2));
        // Lines cost far less than lifting, and often rule out every degree that a factor could have.
        let mut degrees = FactorDegrees::up_to(check_degree(degree_in(&f, x).into())?);
        // Over Q, good points are dense, so one turns up.
        let attempts =
            if self.univariate.field.base() == BaseField::Rationals { i64::MAX } else { 1000 };
        for radius in 0..attempts {
            let point = self.point(radius, &mut rng);
            let Some(image) = self.image(&f, x, &point)? else { continue };
            if self.univariate.is_squarefree(&image)? {
                let factors = K::irreducibles(&self.univariate, &image)?;
                if alone {
                    return Ok(factors
                        .iter()
                        .map(|g| self.univariate.sparse(g, self.variables, x))
                        .collect());
                }
                degrees.restrict(&factors);
                if degrees.is_irreducible() {
                    return Ok(vec![f]);
                }
                lines.push((point, factors));
            }
            if lines.len() == LINES {
                break;
            }
        }
        match lines.into_iter().min_by_key(|(_, factors)| factors.len()) {
            Some((point, factors)) => self.by_lifting(&f, x, &point, &factors),
            None => Err(too_few_points()),
        }
    }

    /// A form that `y` does not divide factors as it does at y = 1, which is one variable fewer.
    fn of_form(
        &self,
        f: &PolynomialOver<K>,
        x: usize,
        y: usize,
    ) -> Result<Vec<PolynomialOver<K>>, Halt> {
        let with = |m: &[u32], power: u64| [&m[..y], &[power as u32], &m[y + 1..]].concat();
        let factors = self.irreducibles(self.rewritten(f, |m| with(m, 0)), x)?;
        let form = |g: &PolynomialOver<K>| {
            let top = g.degree();
            self.rewritten(g, |m| with(m, top - degree(m)))
        };
        Ok(factors.iter().map(form).collect())
    }
}
