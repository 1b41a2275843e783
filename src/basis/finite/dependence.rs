//! FGLM's linear algebra: is a monomial's normal form a combination of the earlier ones?
//!
//! It is an LU decomposition, a row at a time. The k-th independent monomial mₖ gives a polynomial
//! Pₖ in m₀ … mₖ whose normal form starts at a standard monomial that no later one has. Pₖ is kept
//! in terms of mₖ and the earlier P, and is multiplied out only when a dependence is found. That
//! takes about half the work of carrying every Pₖ along.
//!
//! The columns are the standard monomials, then P₀, P₁, …, then m₀, m₁, ….

use super::quotient::Relation;
use crate::algebra::{Budget, Halt};
use crate::basis::Scalars;
use std::ops::Range;

/// A combination that is zero in the quotient ring, normalised at its first column.
struct Identity<C> {
    columns: Vec<u32>,
    row: Vec<C>,
}

pub struct NormalForms<'a, S: Scalars> {
    scalars: &'a S,
    degree: usize,
    /// Each is some standard monomials plus Pₖ.
    echelon: Vec<Identity<S::Scalar>>,
    /// Each is Pₖ, the earlier P and mₖ.
    definitions: Vec<Identity<S::Scalar>>,
    /// All empty between insertions.
    sums: Vec<S::Sum>,
}

impl<'a, S: Scalars> NormalForms<'a, S> {
    pub fn new(scalars: &'a S, degree: usize) -> Self {
        let sums = vec![scalars.empty_sum(); 3 * degree + 1];
        Self { scalars, degree, echelon: Vec::new(), definitions: Vec::new(), sums }
    }

    /// Takes the next monomial's normal form. If it depends on the independent ones before it,
    /// gives the relation, whose columns count those from 0 and whose row is not normalised.
    pub fn insert(
        &mut self,
        form: &Relation<S::Scalar>,
        budget: &Budget,
    ) -> Result<Option<Relation<S::Scalar>>, Halt> {
        let (scalars, degree, k) = (self.scalars, self.degree, self.echelon.len());
        let (polynomial, monomial) = (degree + k, 2 * degree + k);
        self.sums[monomial] = scalars.to_sum(&form.row[0]);
        for (&column, entry) in form.columns.iter().zip(&form.row[1..]) {
            self.sums[column as usize] = scalars.to_sum(entry);
        }
        budget.spend(2 * (degree + k))?;
        eliminate(scalars, &mut self.echelon.iter(), &mut self.sums, budget)?;
        let mut rest = self.take(0..degree);
        let Some(lead) = rest.row.first().cloned() else {
            eliminate(scalars, &mut self.definitions.iter().rev(), &mut self.sums, budget)?;
            let Identity { columns, mut row } = self.take(2 * degree..monomial + 1);
            row.reverse();
            let columns = columns.iter().rev().skip(1).map(|c| c - 2 * degree as u32).collect();
            return Ok(Some(Relation { columns, row }));
        };

        // Normalising divides `rest` by some c. The other sums are then c·Pₖ by definition.
        scalars.normalise(&mut rest.row)?;
        let mut definition = self.take(degree..monomial + 1);
        if rest.row[0] != scalars.one() {
            definition.row.iter_mut().for_each(|c| *c = scalars.product(c, &rest.row[0]));
        }
        definition.columns.insert(0, polynomial as u32);
        definition.row.insert(0, scalars.negative(&lead));
        scalars.normalise(&mut definition.row)?;
        self.definitions.push(definition);
        rest.columns.push(polynomial as u32);
        rest.row.push(scalars.one());
        self.echelon.push(rest);
        Ok(None)
    }

    /// Empties these sums, and gives those that are not zero.
    fn take(&mut self, columns: Range<usize>) -> Identity<S::Scalar> {
        let mut taken = Identity { columns: Vec::new(), row: Vec::new() };
        for column in columns {
            if let Some(value) = self.scalars.take(&mut self.sums[column]) {
                taken.columns.push(column as u32);
                taken.row.push(value);
            }
        }
        taken
    }
}

/// Cancels the first column of each identity in turn.
#[inline(never)]
fn eliminate<'a, S: Scalars + 'a>(
    scalars: &S,
    identities: &mut dyn Iterator<Item = &'a Identity<S::Scalar>>,
    sums: &mut [S::Sum],
    budget: &Budget,
) -> Result<(), Halt> {
    for Identity { columns, row } in identities {
        if let Some(value) = scalars.take(&mut sums[columns[0] as usize]) {
            let (factor, _) = scalars.cancel(value, &row[0], sums);
            budget.spend(row.len().saturating_mul(scalars.cost(&factor, &row[0])))?;
            scalars.subtract(sums, &factor, &columns[1..], &row[1..]);
            scalars.pay(budget)?;
        }
    }
    Ok(())
}
