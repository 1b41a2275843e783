//! The solutions in a finite field.

use super::coordinate::{Coordinate, Solution};
use super::radical::{ZeroDimensional, degree};
use crate::algebra::factor::Univariate;
use crate::algebra::{
    Budget, Field, Halt, Order, Polynomial, PrimeField, Shape, into_field, out_of_field,
};
use crate::basis::Basis;
use crate::ideal::{conversion, grevlex_basis, target_basis};
use num_bigint::BigInt;

/// The solutions in the field, and the radical unless the ideal of this `degree` is plainly its own.
pub fn in_field(
    basis: &Basis,
    field: &PrimeField,
    degree: usize,
    budget: &Budget,
) -> Result<(Vec<Solution>, Option<ZeroDimensional>), Halt> {
    let (ring, n) = (Univariate { field, budget }, basis.variables());
    let system = conversion(field.base(), basis.polynomials(), Order::lex(n));
    let lex = target_basis(&system, &[], budget)?.polynomials();
    let lex = Vec::from_iter(lex.iter().map(|g| into_field(field, g)));
    let last = ring.of(&lex[lex.len() - 1], n - 1)?;
    let is_plain = last.len() == degree + 1 && ring.is_squarefree(&last)?;
    let ideal = if is_plain { None } else { Some(ZeroDimensional::of(basis.clone(), budget)?) };
    let solution = |point: Vec<u32>| {
        let multiplicity = match &ideal {
            Some(ideal) if ideal.distinct < degree => local_degree(ideal, &point, &ring)?,
            _ => 1,
        };
        let point = point.iter().map(|&c| Coordinate::Exact(BigInt::from(c).into())).collect();
        Ok(Solution { point, multiplicity })
    };
    let solutions = zeros(&lex, &ring)?.into_iter().map(solution).collect::<Result<_, Halt>>()?;
    Ok((solutions, ideal))
}

/// By substituting back through a lex basis, from the last variable to the first.
fn zeros(lex: &[Polynomial<u32>], ring: &Univariate<PrimeField>) -> Result<Vec<Vec<u32>>, Halt> {
    let (field, n) = (ring.field, lex[0].variables());
    let mut points = vec![vec![0; n]];
    for x in (0..n).rev() {
        let mut extended = Vec::new();
        for point in points {
            let mut common = Vec::new();
            for g in lex.iter().filter(|g| g.monomial(0).iter().position(|&e| e > 0) == Some(x)) {
                ring.budget.spend(g.term_count() * g.degree() as usize)?;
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
    Ok(points)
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
