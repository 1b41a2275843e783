//! From bases to points and their multiplicities.

use super::complex::{evaluate, log};
use super::roots::Roots;
use super::{Coordinate, NormalPosition, Solution, ZeroDimensional, degree, with_form};
use crate::algebra::factor::{Dense, Univariate, integral};
use crate::algebra::monomial::divides;
use crate::algebra::{
    Budget, Field, Halt, Order, PrimeField, Rationals, Shape, into_field, out_of_field,
};
use crate::basis::standard_monomials;
use crate::ideal::{conversion, grevlex_basis, target_basis};
use num_bigint::BigInt;
use num_rational::BigRational;

/// Each root of the separating form gives a point. The shape basis tells which root of each
/// elimination polynomial is its coordinate, and those roots, being simpler, give the digits.
pub fn complex(
    ideal: &ZeroDimensional,
    position: &NormalPosition,
    digits: u32,
    budget: &Budget,
) -> Result<Vec<Solution>, Halt> {
    let (ring, n) = (Univariate { field: &Rationals, budget }, position.form.len());
    let mut axes = Vec::new();
    for (x, part) in ideal.squarefree.iter().enumerate() {
        let mut roots = Roots::isolate(integral(&ring.of(part, x)?), budget)?;
        let values = Coordinate::all(&mut roots, digits, budget)?;
        let element = &position.shape[x];
        let formula = ring.sub(&[], &ring.of(&element.select(1..element.term_count()), n)?);
        axes.push((roots, values, formula));
    }
    let parts = if ideal.degree == ideal.distinct {
        vec![(ring.of(&position.shape[n], n)?, 1)]
    } else {
        ring.squarefree_parts(&characteristic_polynomial(ideal, &position.form, &ring)?)?
    };
    let mut solutions = Vec::new();
    for (part, multiplicity) in parts {
        let mut forms = Roots::isolate(integral(&part), budget)?;
        let mut points = vec![Vec::new(); forms.centres.len()];
        for (roots, values, formula) in &axes {
            let indices = loop {
                match locate(formula, &forms, roots, budget)? {
                    Some(indices) => break indices,
                    None => forms.refine(budget)?,
                }
            };
            points
                .iter_mut()
                .zip(indices)
                .for_each(|(point, index)| point.push(values[index].clone()));
        }
        solutions.extend(points.into_iter().map(|point| Solution { point, multiplicity }));
    }
    Ok(solutions)
}

/// Which of `targets` the formula maps each of `sources` to, if the discs are small enough to tell.
fn locate(
    formula: &[BigRational],
    sources: &Roots,
    targets: &Roots,
    budget: &Budget,
) -> Result<Option<Vec<usize>>, Halt> {
    let precision = sources.precision;
    budget.spend(64 * sources.centres.len() * (formula.len() + targets.centres.len()))?;
    let scaled: Vec<BigInt> =
        formula.iter().map(|c| (c.numer() << precision) / c.denom()).collect();
    let sizes: Vec<f64> = formula.iter().map(|c| log(c.numer()) - log(c.denom())).collect();
    let image = |(z, radius): (_, &f64)| {
        let (value, noise) = evaluate(&scaled, z, precision);
        // A bound on the derivative in the disc, by its largest term.
        let (size, radius) = (z.log(precision), *radius);
        let reach = size.max(radius) + (1.0 + (-(size - radius).abs()).exp2()).log2();
        let largest = sizes
            .iter()
            .skip(1)
            .enumerate()
            .map(|(e, size)| size + e as f64 * reach)
            .fold(f64::NEG_INFINITY, f64::max);
        let drift = radius + largest + 2.0 * (formula.len().max(1) as f64).log2();
        targets.only_within(&value, precision, noise.max(drift) + 1.0)
    };
    Ok(sources.centres.iter().zip(&sources.radii).map(image).collect())
}

/// That of the form on the quotient ring, whose roots have the solutions' multiplicities.
///
/// Over `Q[u]`, the lex basis presents the quotient by a triangular matrix. Its diagonal has, for
/// each standard monomial free of u, the least leading coefficient that applies to that monomial.
fn characteristic_polynomial(
    ideal: &ZeroDimensional,
    form: &[BigInt],
    ring: &Univariate<Rationals>,
) -> Result<Dense<Rationals>, Halt> {
    let n = form.len();
    let basis = target_basis(&with_form(&ideal.basis, form), &[], ring.budget)?;
    let (elements, mut product) = (basis.polynomials(), vec![Rationals.one()]);
    for monomial in
        standard_monomials(n + 1, &basis.leads(), ring.budget)?.iter().filter(|m| m[n] == 0)
    {
        let applying = elements.iter().filter(|g| divides(&g.monomial(0)[..n], monomial));
        if let Some(g) = applying.min_by_key(|g| g.monomial(0)[n]) {
            let lead =
                g.select((0..g.term_count()).filter(|&i| g.monomial(i)[..n] == g.monomial(0)[..n]));
            product = ring.mul(&product, &ring.of(&lead, n)?)?;
        }
    }
    Ok(product)
}

/// By substituting back through the lex basis, from the last variable to the first.
pub fn in_field(
    ideal: &ZeroDimensional,
    field: &PrimeField,
    budget: &Budget,
) -> Result<Vec<Solution>, Halt> {
    let (ring, n) = (Univariate { field, budget }, ideal.basis.variables());
    let lex = target_basis(
        &conversion(field.base(), ideal.radical.polynomials(), Order::lex(n)),
        &[],
        budget,
    )?;
    let lex: Vec<_> = lex.polynomials().iter().map(|g| into_field(field, g)).collect();
    let mut points = vec![vec![0; n]];
    for x in (0..n).rev() {
        let mut extended = Vec::new();
        for point in points {
            let mut common = Vec::new();
            for g in lex.iter().filter(|g| g.monomial(0).iter().position(|&e| e > 0) == Some(x)) {
                budget.spend(g.term_count() * ideal.distinct)?;
                let mut image = vec![0; g.monomial(0)[x] as usize + 1];
                for (m, c) in g.terms() {
                    let factors =
                        (x + 1..n).flat_map(|y| std::iter::repeat_n(point[y], m[y] as usize));
                    let value = factors.fold(*c, |value, factor| field.mul(&value, &factor));
                    image[m[x] as usize] = field.add(&image[m[x] as usize], &value);
                }
                common = ring.gcd(&common, &ring.trimmed(image))?;
            }
            extended.extend(
                ring.roots(&common)?
                    .into_iter()
                    .map(|root| [&point[..x], &[root], &point[x + 1..]].concat()),
            );
        }
        points = extended;
    }
    let solution = |point: Vec<u32>| {
        let multiplicity =
            if ideal.degree == ideal.distinct { 1 } else { local_degree(ideal, &point, &ring)? };
        Ok(Solution {
            point: point.iter().map(|&c| Coordinate::Exact(BigInt::from(c).into())).collect(),
            multiplicity,
        })
    };
    points.into_iter().map(solution).collect()
}

/// The factor of each elimination polynomial that vanishes at the point cuts out its component.
fn local_degree(
    ideal: &ZeroDimensional,
    point: &[u32],
    ring: &Univariate<PrimeField>,
) -> Result<usize, Halt> {
    let (field, mut generators) = (ring.field, ideal.basis.polynomials());
    for (x, eliminant) in ideal.eliminants.iter().enumerate() {
        let eliminant = ring.of(&into_field(field, eliminant), x)?;
        let power =
            ring.pow_mod(&[field.neg(&point[x]), 1], &eliminant.len().into(), &eliminant)?;
        generators.push(out_of_field(
            field,
            &ring.sparse(&ring.gcd(&eliminant, &power)?, point.len(), x),
        ));
    }
    degree(&grevlex_basis(field.base(), point.len(), &generators, ring.budget)?, ring.budget)
}
