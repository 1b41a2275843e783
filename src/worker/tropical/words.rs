//! What the page says of one weight, and of the cut where t weighs −1.

use super::complex::{CellComplex, Polyhedron};
use crate::algebra::Exact;
use crate::answer::{Block, counted};
use crate::ideal::tropical::InitialIdeal;
use crate::text::print::{self, join};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// A weight's words have a few lines under the picture, so long things are cut short.
const MOST_GENERATORS: usize = 8;
const MOST_TERMS: usize = 7;

fn short(f: &Exact, names: &[String]) -> String {
    let text = print::polynomial(&f.select(0..f.term_count().min(MOST_TERMS)), names);
    if f.term_count() > MOST_TERMS { text + " + …" } else { text }
}

/// `piece` is what the weight lies in, if it was pointed at in the variety's own picture.
pub fn weight(
    initial: &InitialIdeal,
    shown: &str,
    piece: Option<&str>,
    names: &[String],
) -> Vec<Block> {
    let mut generators =
        Vec::from_iter(initial.basis.iter().take(MOST_GENERATORS).map(|f| short(f, names)));
    if initial.basis.len() > MOST_GENERATORS {
        generators.push("…".into());
    } else if generators.is_empty() {
        generators.push("0".into());
    }
    // A line may break between two formulas.
    let mut facts = vec![
        ("Weight".into(), format!("$({})$", shown.replace(", ", ",$ $"))),
        ("Initial ideal".into(), format!("$⟨{}⟩$", generators.join(",$ $"))),
    ];
    let heading = match (&initial.exclusion, piece) {
        (Some(exclusion), _) => {
            let monomial = print::monomial(&exclusion.monomial, names);
            if exclusion.witness.term_count() > 1 {
                let witness = short(&exclusion.witness, names);
                facts.push(("Witness".into(), format!("${monomial}$ leads alone in ${witness}$")));
            }
            format!("Not in the variety: the monomial ${monomial}$ rules it out")
        }
        (None, Some(piece)) => format!("{piece}: no monomial here"),
        (None, None) => "In the variety: no monomial here".into(),
    };
    vec![Block::Heading(heading), Block::Facts(facts)]
}

/// The number of independent cycles among the bounded edges: those that join what is joined already.
fn cycles(edges: &[&Polyhedron]) -> usize {
    let (mut components, mut cycles) = (BTreeMap::new(), 0);
    for edge in edges {
        let [a, b] = [0, 1].map(|end| {
            let new = components.len();
            *components.entry(&edge.corners[end]).or_insert(new)
        });
        cycles += usize::from(a == b);
        components.values_mut().filter(|component| **component == a).for_each(|it| *it = b);
    }
    cycles
}

/// The cut where the variable `t` has its weight.
pub fn cut(complex: &CellComplex, t: usize, names: &[String]) -> Vec<Block> {
    let level = if complex.outlook.min { "1" } else { "-1" };
    let heading = Block::Heading(format!("Where ${}$ weighs ${level}$", names[t]));
    let Some(dimension) = complex.dimension() else {
        let words = format!(
            "The cut is empty: no solution has non-zero Puiseux series in ${}$ as coordinates.",
            names[t]
        );
        return vec![heading, Block::Text(words)];
    };
    let of = |dimension: usize| complex.cells.iter().filter(move |it| it.dimension == dimension);
    let (bounded, rays): (Vec<_>, Vec<_>) = of(1).partition(|edge| edge.directions.is_empty());
    let mut facts = vec![("Dimension".to_owned(), (dimension + complex.lines.len()).to_string())];
    let mut counts = vec![counted(of(0).count(), "point")];
    if (1..=2).contains(&dimension) {
        let vertices = of(0).count();
        counts = vec![
            format!("{vertices} {}", if vertices == 1 { "vertex" } else { "vertices" }),
            counted(bounded.len(), "bounded edge"),
            counted(rays.len(), "ray"),
        ];
    }
    if dimension == 2 {
        counts.push(counted(of(2).count(), "face"));
    }
    if dimension <= 2 {
        let title = if complex.lines.is_empty() { "Cells" } else { "Modulo lineality" };
        facts.push((title.into(), counts.join(", ")));
    }
    if dimension == 1 {
        facts.push(("Cycles".into(), cycles(&bounded).to_string()));
    }

    let listed = |vectors: &[Vec<BigInt>]| {
        let entries = vectors.iter().map(|vector| {
            let mut shown = complex.shown(vector);
            shown.remove(t);
            format!("({})", join(shown, ", "))
        });
        join(entries, " ")
    };
    let row = |cell: &Polyhedron| {
        let multiplicity = cell.multiplicity.as_ref()?.to_string();
        Some(vec![listed(&cell.corners), listed(&cell.directions), multiplicity])
    };
    let table = Block::Table {
        head: ["Vertices", "Directions", "Multiplicity"].map(String::from).into(),
        rows: complex.cells.iter().filter_map(row).collect(),
    };
    let cells = match dimension {
        1 | 2 => Block::Fold("Maximal cells".into(), vec![table]),
        _ => table,
    };
    vec![heading, Block::Facts(facts), cells]
}
