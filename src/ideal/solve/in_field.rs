//! The solutions in a finite field.

use super::coordinate::{Coordinate, Solution};
use super::radical::{ZeroDimensional, degree};
use crate::algebra::factor::Univariate;
use crate::algebra::{Budget, Field, Halt, Order, PrimeField, Shape, into_field, out_of_field};
use crate::ideal::{conversion, grevlex_basis, target_basis};
use num_bigint::BigInt;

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
