//! The algorithm of Faugère, Gianni, Lazard and Mora: try monomials in ascending target order, and
//! look for a linear dependence among their normal forms.

use super::quotient::Quotient;
use crate::algebra::monomial::{product, variable};
use crate::algebra::{Budget, Halt, Order, Shape, Support};
use crate::basis::{Element, MarkedBasis, Scalars};
use std::ops::ControlFlow;

/// A monomial m that was tried.
pub struct Candidate<'a, C> {
    pub monomial: &'a [u32],
    /// The normal form of m is -(Σ row[i + 1]·standard[i]) / row[0].
    pub standard: &'a dyn Fn() -> Vec<Vec<u32>>,
    pub row: &'a [C],
    /// The basis element that it gave, unless it joined the staircase.
    pub element: Option<&'a Element<C>>,
}

/// The target basis of a zero-dimensional ideal, or as much of it as was found when `watch` broke.
pub fn fglm<S: Scalars>(
    basis: &MarkedBasis<S>,
    to: &Order,
    budget: &Budget,
    watch: &mut dyn FnMut(Candidate<S::Scalar>) -> ControlFlow<()>,
) -> Result<MarkedBasis<S>, Halt> {
    let (scalars, variables) = (basis.scalars(), basis.variables());
    let mut quotient = Quotient::new(basis, budget)?;
    let degree = quotient.degree();
    let mut converted = basis.with(Vec::new());
    let mut staircase: Vec<Vec<u32>> = Vec::new();
    // A row is a polynomial of the ideal. Its columns are the old standard monomials, then the new
    // ones. Each row of the echelon starts at an old column that no later row has.
    let mut echelon: Vec<(Vec<u32>, Vec<S::Scalar>)> = Vec::new();
    let mut sums = vec![scalars.empty_sum(); 2 * degree + 1];
    // Descending, without repeats.
    let mut candidates = vec![vec![0; variables]];

    while let Some(monomial) = candidates.pop() {
        if converted.divisor(&monomial).is_some() {
            continue;
        }
        let relation = quotient.relation(&monomial)?;
        let newest = degree + staircase.len();
        sums[newest] = scalars.to_sum(&relation.row[0]);
        for (&column, entry) in relation.columns.iter().zip(&relation.row[1..]) {
            sums[column as usize] = scalars.to_sum(entry);
        }
        eliminate(scalars, &echelon, &mut sums, budget)?;
        budget.spend(newest)?;
        let entries = (0..)
            .zip(&mut sums[..=newest])
            .filter_map(|(column, sum)| Some((column, scalars.take(sum)?)));
        let (columns, mut row): (Vec<u32>, Vec<S::Scalar>) = entries.unzip();

        let dependent = columns[0] as usize >= degree;
        if dependent {
            let monomials = columns
                .iter()
                .rev()
                .map(|&c| staircase.get(c as usize - degree).unwrap_or(&monomial));
            row.reverse();
            converted.push(Element::normalised(
                scalars,
                Support::new(variables, monomials.map(Vec::as_slice)),
                row,
            )?);
        } else {
            scalars.normalise(&mut row)?;
            echelon.push((columns, row));
            for index in 0..variables {
                let next = product(&monomial, &variable(variables, index))?;
                if let Err(place) = candidates.binary_search_by(|other| to.compare(&next, other)) {
                    candidates.insert(place, next);
                }
            }
            staircase.push(monomial.clone());
        }
        let standard =
            || relation.columns.iter().map(|&c| quotient.standard_monomial(c).to_vec()).collect();
        let element = converted.elements().last().filter(|_| dependent).map(|element| &**element);
        if watch(Candidate {
            monomial: &monomial,
            standard: &standard,
            row: &relation.row,
            element,
        })
        .is_break()
        {
            break;
        }
    }
    Ok(converted.sorted())
}

/// Cancels the first column of each row of the echelon.
#[inline(never)]
fn eliminate<S: Scalars>(
    scalars: &S,
    echelon: &[(Vec<u32>, Vec<S::Scalar>)],
    sums: &mut [S::Sum],
    budget: &Budget,
) -> Result<(), Halt> {
    for (columns, row) in echelon {
        if let Some(value) = scalars.take(&mut sums[columns[0] as usize]) {
            let (factor, _) = scalars.cancel(value, &row[0], sums);
            budget.spend(row.len().saturating_mul(scalars.cost(&factor, &row[0])))?;
            scalars.subtract(sums, &factor, &columns[1..], &row[1..]);
        }
    }
    Ok(())
}
