//! The tiles, walls and vertices of the main picture that belong to the tropical variety.

use super::complex::heaviest;
use crate::algebra::{Budget, Exact, Halt, System};
use crate::fan::{Cut, Plane, Polygon, Slice};
use crate::figure::Weight;
use crate::ideal::tropical::initial_ideal;
use crate::walk::{Plan, basis_after};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// Visits at most `tiles` tiles, in the order in which the picture found them, and sends the corners
/// of each face that belongs. The initial ideal is the same all over a face, so one weight decides.
pub fn tropical_faces(
    system: &System,
    cut: &Cut,
    tiles: usize,
    budget: &Budget,
    send: &mut dyn FnMut(Vec<Weight>),
) -> Result<(), Halt> {
    if system.has_parameters() {
        return Err(Halt::Refused("a tropical variety needs values for the parameters".into()));
    }
    let frame = Plane::through(&system.from, &system.to, cut).frame;
    let start = basis_after(system, &Plan::default(), 0, budget)?;
    let mut slice = Slice::new(frame, start, &system.from, &system.to);
    let mut known = BTreeMap::new();
    for _ in 0..tiles {
        let Some((basis, section)) = slice.grow(budget)? else { break };
        let (basis, tile) = (basis.polynomials(), section.polygon);
        let vertices = tile.corners().iter().map(|corner| Polygon::new(vec![corner.clone()]));
        for face in vertices.chain(tile.sides()).chain([tile.clone()]) {
            let inside = face.inside();
            if known.contains_key(&inside) {
                continue;
            }
            // The variety is closed, so a face with a corner outside it is outside too.
            let is_out = face.corners().iter().any(|corner| known.get(corner) == Some(&false));
            let belongs = !is_out && has_no_monomial(system, &basis, &inside, budget)?;
            known.insert(inside, belongs);
            if belongs {
                send(face.corners().iter().map(|corner| Weight::of(corner)).collect());
            }
        }
    }
    Ok(())
}

/// The weight lies in the basis's cone, so the basis's initial forms generate its initial ideal.
fn has_no_monomial(
    system: &System,
    basis: &[Exact],
    weight: &[BigInt],
    budget: &Budget,
) -> Result<bool, Halt> {
    let mut generators = Vec::new();
    for f in basis {
        budget.spend(f.term_count() * weight.len())?;
        let exponents = f.terms().map(|(monomial, _)| monomial.iter().map(|&e| e.into()).collect());
        let form = f.select(heaviest(&Vec::from_iter(exponents), weight));
        if form.term_count() == 1 {
            return Ok(false);
        }
        generators.push(form);
    }
    Ok(initial_ideal(&System { generators, ..system.clone() }, weight, budget)?.exclusion.is_none())
}
