//! Shrinking a prevariety without a basis of the ideal. Inside each cone the polynomials' initial
//! forms are constant, and if they have no common zero in the torus, only the boundary is left.

use super::laurent::TorusIdeal;
use super::multiplicity::zeros;
use super::projective::initial_form;
use crate::algebra::{BaseField, Budget, CompactSort, Exact, Halt};
use crate::fan::polyhedral::vector::{sum, weigh};
use crate::fan::polyhedral::{Bits, Int, LatticeChart, Polycone, Vector, maximal};
use rustc_hash::FxHashSet;

pub fn is_wide(cone: &Polycone) -> bool {
    cone.lines.len() + cone.rays.len() > 1
}

/// Replaces cones of the polynomials' prevariety by faces, until none is wide or one resists.
pub fn pruned(
    mut pending: Vec<Polycone>,
    field: BaseField,
    polynomials: &[Exact],
    budget: &Budget,
) -> Result<Vec<Polycone>, Halt> {
    let (mut kept, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(cone) = pending.pop() {
        let Some(vector) = cone.lines.first().or(cone.rays.first()) else { continue };
        let inside = sum(vector.len(), &cone.rays);
        if !seen.insert(inside.clone()) {
            continue;
        }
        if !is_wide(&cone) {
            kept.push(cone);
            continue;
        }
        let Some(culprits) = without_zeros(&cone, &inside, field, polynomials, budget)? else {
            kept.push(cone);
            kept.append(&mut pending);
            break;
        };
        let faces = Vec::from_iter(culprits.into_iter().flat_map(|f| where_form_grows(f, &cone)));
        pending.extend(maximal(&faces).into_iter().map(|face| cone.face(&faces[face])));
    }
    Ok(kept)
}

/// Some polynomials whose initial forms have no common zero. The fewer they are, the fewer faces
/// are left.
fn without_zeros<'a>(
    cone: &Polycone,
    inside: &[Int],
    field: BaseField,
    polynomials: &'a [Exact],
    budget: &Budget,
) -> Result<Option<Vec<&'a Exact>>, Halt> {
    let across = LatticeChart::whole(inside.len()).modulo(cone.lines.iter().chain(&cone.rays));
    let mut pairs = Vec::from_iter(polynomials.iter().map(|f| (initial_form(f, inside), f)));
    pairs.compact_sort_by_key(|(form, _)| form.term_count());
    let (forms, mut polynomials): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
    // Generic forms have no zero once they outnumber the variables.
    let enough = (across.axes.len() + 1).min(forms.len());
    let mut counts = vec![2.min(enough), enough, forms.len()];
    counts.dedup();
    for count in counts {
        let some = TorusIdeal::new(field, &forms[..count], &across, budget)?;
        if some.has_monomial() || (count >= enough && zeros(&some, budget)? == Some(Int::ZERO)) {
            polynomials.truncate(count);
            return Ok(Some(polynomials));
        }
    }
    Ok(None)
}

/// For each term outside the initial form, the rays of the face on which it joins that form.
fn where_form_grows(f: &Exact, cone: &Polycone) -> Vec<Bits> {
    let mut faces = vec![Bits::default(); f.term_count()];
    let weights =
        |ray: &Vector| Vec::from_iter(f.terms().map(|(monomial, _)| weigh(ray, monomial)));
    for (number, weights) in cone.rays.iter().map(weights).enumerate() {
        let top = weights.iter().max();
        let tied = faces.iter_mut().zip(&weights).filter(|(_, weight)| Some(*weight) == top);
        tied.for_each(|(face, _)| face.insert(number));
    }
    faces.retain(|face| face.count() < cone.rays.len());
    faces
}
