//! A system split into simpler ones.

use super::Error;
use super::sheet::{Block, Sheet, printed};
use crate::algebra::Exact;
use crate::ideal::conversion;
use crate::ideal::invariants::Hilbert;
use crate::ideal::split::{self, Fate};
use crate::text::{Problem, print};
use serde_json::{Value, json};

pub fn split(problem: &Problem, sheet: &mut Sheet) -> Result<(), Error> {
    let Problem { names, system, .. } = problem;
    sheet.doing("factoring and branching");
    let tree = split::split(system, sheet.budget)?;
    let shown = |f: &Exact| print::polynomial(&f.sorted(&system.to), names);
    let (mut depths, mut lines, mut branches, mut parts) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut systems = Vec::new();
    for branch in &tree {
        let (parent, factor) =
            branch.origin.as_ref().map(|(parent, factor)| (*parent, shown(factor))).unzip();
        let depth = parent.map_or(0, |parent| depths[parent] + 1);
        depths.push(depth);
        let (fate, words, product) = match &branch.fate {
            Fate::Splits(product) => {
                ("splits", "split by the factors of".into(), Some(shown(product)))
            }
            Fate::Empty => ("empty", "no zeros".into(), None),
            Fate::Covered => ("covered", "dropped, as other branches have its zeros".into(), None),
            Fate::Kept(basis) => {
                let hilbert = Hilbert::of(basis, sheet.budget)?;
                let elements =
                    Vec::from_iter(basis.polynomials().iter().map(|g| g.sorted(&system.to)));
                let (items, dimension) =
                    (printed(&elements, names), hilbert.dimension.unwrap_or(0));
                let size = if dimension == 0 {
                    format!(", degree {}", hilbert.degree())
                } else {
                    String::new()
                };
                parts.push(
                    json!({ "basis": items, "dimension": dimension, "branch": branches.len() }),
                );
                systems
                    .push((format!("System {}: dimension {dimension}{size}", parts.len()), items));
                ("kept", format!("system {}", parts.len()), None)
            }
        };
        let start = factor.as_ref().map_or("The input".into(), |factor| {
            if factor.len() < 200 {
                format!("With ${factor} = 0$")
            } else {
                "With a long factor".into()
            }
        });
        branches
            .push(json!({ "parent": parent, "factor": factor, "fate": fate, "product": product }));
        lines.push(Block::Branch {
            depth,
            words: format!("{start}: {words}"),
            items: product.into_iter().collect(),
        });
    }
    sheet.heading(match (parts.len(), tree.len()) {
        (0, _) => "The system has no zeros".into(),
        (_, 1) => "No element of its bases factors".into(),
        (1, _) => "1 system with the same zeros".into(),
        (count, _) => format!("{count} systems with the same zeros between them"),
    });
    sheet.show(Block::Systems(systems));
    if tree.len() > 1 {
        sheet.heading("The tree");
        lines.into_iter().for_each(|line| sheet.show(line));
    }
    let leaves = tree
        .iter()
        .filter_map(|branch| if let Fate::Kept(basis) = &branch.fate { Some(basis) } else { None });
    let walks = Vec::from_iter(leaves.take(20).map(|basis| {
        sheet.walk(&conversion(system.field, basis.polynomials(), system.to.clone()), names, &[])
    }));
    sheet.fields.remove("problem");
    if !walks.is_empty() {
        sheet.show(Block::Fold("The walk of each system".into(), walks));
    }
    sheet.set("systems", parts);
    sheet.set("tree", Value::Array(branches));
    Ok(())
}
