//! The f-vector. A face belongs to one cone alone, that of its weights refined by lex, so each
//! cone counts its own faces and none is stored.

use super::Fan;
use super::symmetry::pulled;
use crate::algebra::{Budget, Halt, Shape};
use num_bigint::BigUint;

impl Fan {
    /// The numbers of faces of a complete fan, from the origin up to the cones.
    pub fn f_vector(&self, budget: &Budget) -> Result<Vec<u64>, Halt> {
        let n = self.members[0].basis.variables();
        let mut counts = vec![0; n + 1];
        for member in &self.members {
            for element in self.images(member) {
                let (mut own, mut others) = (Vec::new(), Vec::new());
                for (normal, rays) in member.cone.facets.iter().zip(&member.cone.incidences) {
                    let mut set = BigUint::ZERO;
                    rays.iter().for_each(|&ray| set.set_bit(ray.into(), true));
                    let lex_positive = pulled(normal, element) > vec![0; n];
                    if lex_positive { &mut own } else { &mut others }.push(set);
                }
                counts[n] += 1;
                count(own, &mut others, &mut counts[..n], budget)?;
            }
        }
        Ok(counts)
    }
}

/// Counts `faces`, which have the dimension of the last count, and all their faces, leaving out
/// what lies in a `done` one. This is the face iterator of Kliem and Stump. Faces are sets of rays.
fn count(
    mut faces: Vec<BigUint>,
    done: &mut Vec<BigUint>,
    counts: &mut [u64],
    budget: &Budget,
) -> Result<(), Halt> {
    let Some((here, lower)) = counts.split_last_mut() else { return Ok(()) };
    let within = |a: &BigUint, b: &BigUint| {
        let padded = b.iter_u64_digits().chain(std::iter::repeat(0));
        a.iter_u64_digits().zip(padded).all(|(a, b)| a & !b == 0)
    };
    let depth = done.len();
    while let Some(face) = faces.pop() {
        budget.spend(1 + faces.len() * (faces.len() + done.len()))?;
        *here += 1;
        let mut facets: Vec<BigUint> = Vec::new();
        for meet in faces.iter().map(|other| &face & other) {
            if !done.iter().chain(&facets).any(|larger| within(&meet, larger)) {
                facets.retain(|smaller| !within(smaller, &meet));
                facets.push(meet);
            }
        }
        count(facets, done, lower, budget)?;
        done.push(face);
    }
    done.truncate(depth);
    Ok(())
}
