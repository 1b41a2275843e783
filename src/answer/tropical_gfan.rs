//! A tropical variety in the format in which gfan writes and reads fans.

use super::tropical::decimals;
use crate::algebra::{Budget, CompactSort, Halt};
use crate::fan::polyhedral::Subspace;
use crate::fan::polyhedral::vector::{of_big, to_big};
use crate::ideal::tropical::{TropicalCone, TropicalVariety};
use crate::text::print;
use num_bigint::BigInt;

/// With `min`, the fan is reflected. Only a variety has `multiplicities`, and a prevariety none.
pub fn gfan_fan(
    fan: &TropicalVariety,
    min: bool,
    multiplicities: bool,
    budget: &Budget,
) -> Result<String, Halt> {
    let lowest = fan.lineality.len();
    let lines = Vec::from_iter(fan.lineality.iter().map(|line| of_big(line)));
    let across = Subspace::spanned_by(&lines).complement(fan.variables);
    let row = |vector: &[BigInt], negated: bool| decimals(vector, negated).join(" ");
    let set = |rays: &[usize]| format!("{{{}}}", print::join(rays, " "));

    let (mut f_vector, mut cones) = (Vec::new(), Vec::new());
    for (dimension, faces) in (lowest..).zip(fan.faces(budget)?) {
        let mut faces = Vec::from_iter(faces);
        faces.compact_sort();
        f_vector.push(faces.len());
        cones.extend(faces.iter().map(|face| (dimension, set(face))));
    }
    let mut ascending = Vec::from_iter(&fan.cones);
    ascending.compact_sort_by_key(|cone| cone.dimension);
    let each = |entry: &dyn Fn(&TropicalCone) -> String| {
        by_dimension(ascending.iter().map(|cone| (cone.dimension, entry(cone))).collect())
    };
    let is_simplicial = fan.cones.iter().all(|cone| lowest + cone.rays.len() == cone.dimension);
    let one = |value: usize| vec![value.to_string()];
    let numbered = |(number, ray): (usize, &Vec<BigInt>)| format!("{}\t# {number}", row(ray, min));
    let mut sections = vec![
        ("AMBIENT_DIM", one(fan.variables)),
        ("DIM", fan.dimension.map_or(vec!["-1".into()], one)),
        ("LINEALITY_DIM", one(lowest)),
        ("RAYS", fan.rays.iter().enumerate().map(numbered).collect()),
        ("N_RAYS", one(fan.rays.len())),
        ("LINEALITY_SPACE", fan.lineality.iter().map(|line| row(line, false)).collect()),
        ("ORTH_LINEALITY_SPACE", across.iter().map(|line| row(&to_big(line), false)).collect()),
        ("F_VECTOR", vec![print::join(f_vector, " ")]),
        ("SIMPLICIAL", one(is_simplicial.into())),
        ("PURE", one(fan.is_pure().into())),
        ("CONES", by_dimension(cones)),
        ("MAXIMAL_CONES", each(&|cone| set(&cone.rays))),
    ];
    if multiplicities {
        sections.push(("MULTIPLICITIES", each(&|cone| cone.multiplicity.to_string())));
    }
    let mut text = String::from("_application fan\n_version 2.2\n_type SymmetricFan\n");
    for (title, lines) in sections {
        text += &format!("\n{title}\n");
        text.extend(lines.into_iter().map(|line| line + "\n"));
    }
    Ok(text)
}

/// The lines, with a comment on the first of each dimension.
fn by_dimension(lines: Vec<(usize, String)>) -> Vec<String> {
    let mut last = None;
    let commented = |(dimension, line): (usize, String)| {
        if last.replace(dimension) == Some(dimension) {
            return line;
        }
        format!("{line}\t# Dimension {dimension}")
    };
    lines.into_iter().map(commented).collect()
}
