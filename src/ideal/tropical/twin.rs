//! The plain twin: the variety by testing every face of the Gröbner fan.

use super::variety::{TropicalCone, TropicalVariety};
use crate::algebra::integer::{gcd, rank};
use crate::algebra::monomial::degree;
use crate::algebra::{BaseField, Budget, Exact, Shape, System};
use crate::basis::Basis;
use crate::fan::polyhedral::vector::of_big;
use crate::fan::polyhedral::{Projection, RayTable};
use crate::fan::{Cone, Fan, Group};
use crate::ideal::elimination::binomial;
use crate::ideal::invariants::Hilbert;
use crate::ideal::operations::{Construction, Operation};
use crate::ideal::{grevlex_basis, sum};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::collections::{BTreeMap, BTreeSet};

/// `None` if the Gröbner fan has more than `limit` cones.
pub fn by_search(system: &System, limit: usize) -> Option<TropicalVariety> {
    let (n, budget) = (system.variables(), &Budget::unlimited());
    let start = saturated_and_homogenised(system);
    let mut fan = Fan::new(start, Group::trivial(n + 1), budget).unwrap();
    while fan.grow(budget).unwrap() {
        if fan.count() > limit {
            return None;
        }
    }
    let (mut lines, mut table, mut cones) = (Vec::new(), RayTable::default(), BTreeMap::new());
    for member in &fan.members {
        let (faces, polynomials) = (faces(&member.cone), member.basis.polynomials());
        let corners = Vec::from_iter(member.cone.rays());
        let spanning =
            |face: &Vec<u32>| Vec::from_iter(face.iter().map(|&i| corners[i as usize].clone()));
        let smallest = spanning(faces.iter().min_by_key(|face| face.len()).unwrap());
        lines = Vec::from_iter(smallest.iter().map(|line| of_big(line)));
        let projection = Projection::along(&lines);
        let is_ray = |face: &&Vec<u32>| rank(&spanning(face)) == rank(&smallest) + 1;
        let rays = Vec::from_iter(faces.iter().filter(is_ray));
        for face in &faces {
            let own = rays.iter().filter(|ray| ray.iter().all(|i| face.contains(i)));
            let direction =
                |ray: &&Vec<u32>| projection.direction(&of_big(&member.cone.sum(ray.to_vec())));
            let numbers = BTreeSet::from_iter(own.map(|ray| table.number(&direction(ray))));
            cones.entry(numbers).or_insert_with(|| {
                let (weight, dimension) = (member.cone.sum(face.clone()), rank(&spanning(face)));
                let forms = Vec::from_iter(polynomials.iter().map(|f| initial_form(f, &weight)));
                let is_inside = !count_zeros(system.field, n + 1, &forms, 0).is_zero();
                is_inside.then_some((dimension, forms))
            });
        }
    }
    let inside = Vec::from_iter(cones.iter().filter_map(|(rays, it)| Some((rays, it.as_ref()?))));
    let mut maximal = Vec::new();
    for &(rays, (dimension, forms)) in &inside {
        if inside.iter().filter(|(other, _)| rays.is_subset(other)).count() == 1 {
            let multiplicity = multiplicity(system.field, n + 1, forms, *dimension);
            let rays = rays.iter().copied().collect();
            maximal.push(TropicalCone { rays, dimension: *dimension, multiplicity, edge: None });
        }
    }
    if maximal.is_empty() {
        return Some(TropicalVariety::empty(n));
    }
    Some(TropicalVariety::dehomogenised(&lines, &table.rays, maximal))
}

fn saturated_and_homogenised(system: &System) -> Basis {
    let (field, n, budget) = (system.field, system.variables(), &Budget::unlimited());
    let product = sum(field, n, [(vec![1; n], One::one())]);
    let operands = [system.generators.clone(), vec![product]].map(Construction::Generators);
    let saturation = Construction::Apply(Operation::Saturation, operands.into());
    let generators = saturation.evaluate(field, n, &mut Default::default(), budget).unwrap();
    let form = |f: &Exact| {
        let padded = |m: &[u32]| [m, &[(f.degree() - degree(m)) as u32]].concat();
        sum(field, n + 1, f.terms().map(|(m, c)| (padded(m), c.clone())))
    };
    let affine = grevlex_basis(field, n, &generators, budget).unwrap().polynomials();
    let basis = grevlex_basis(field, n + 1, &Vec::from_iter(affine.iter().map(form)), budget);
    assert_eq!(basis.as_ref().unwrap().size(), affine.len());
    basis.unwrap()
}

/// The faces that meet the open orthant, which for a homogeneous ideal stand for all.
fn faces(cone: &Cone) -> BTreeSet<Vec<u32>> {
    let mut faces = BTreeSet::from([Vec::from_iter(0..cone.ray_count() as u32)]);
    for facet in &cone.incidences {
        let cut =
            |face: &Vec<u32>| Vec::from_iter(face.iter().copied().filter(|i| facet.contains(i)));
        faces.extend(Vec::from_iter(faces.iter().map(cut)));
    }
    faces.retain(|face| cone.sum(face.clone()).iter().all(Signed::is_positive));
    faces
}

pub fn initial_form(f: &Exact, weight: &[BigInt]) -> Exact {
    let weigh = |m: &[u32]| weight.iter().zip(m).map(|(w, &e)| w * e).sum::<BigInt>();
    let top = f.terms().map(|(m, _)| weigh(m)).max();
    f.select((0..f.term_count()).filter(|&term| Some(weigh(f.monomial(term))) == top))
}

/// Setting `dimension` variables to 1 leaves the multiplicity times a maximal minor of the cone's
/// lattice, and those minors are coprime.
fn multiplicity(field: BaseField, n: usize, forms: &[Exact], dimension: usize) -> BigInt {
    let choices = (0..1u32 << n).filter(|ones| ones.count_ones() as usize == dimension);
    let finite = choices.map(|ones| count_zeros(field, n, forms, ones)).filter(Signed::is_positive);
    finite.fold(BigInt::ZERO, |all, count| gcd(&all, &count))
}

/// The zeros in the torus at which the variables in the set `ones` are 1, or -1 for infinitely many.
fn count_zeros(field: BaseField, n: usize, forms: &[Exact], ones: u32) -> BigInt {
    let widened = |f: &Exact| crate::ideal::embed(f, n + 1, |i| i);
    let mut equations = Vec::from_iter(forms.iter().map(widened));
    equations.push(binomial(field, vec![1; n + 1], vec![0; n + 1]));
    for x in (0..n).filter(|x| ones >> x & 1 == 1) {
        equations.push(binomial(
            field,
            crate::algebra::monomial::variable(n + 1, x),
            vec![0; n + 1],
        ));
    }
    let budget = &Budget::unlimited();
    let hilbert = Hilbert::of(&grevlex_basis(field, n + 1, &equations, budget).unwrap(), budget);
    let hilbert = hilbert.unwrap();
    if hilbert.dimension > Some(0) { (-1).into() } else { hilbert.degree() }
}
