//! FGLM's linear algebra for scalars that swell: each row carries along the combination of monomials
//! that it is. The multipliers of an LU decomposition have different denominators, so its rows would
//! grow with the square of the degree, where these are minors.
//!
//! The columns are the standard monomials, and then the independent monomials m₀, m₁, ….

use super::quotient::Relation;
use crate::algebra::{Budget, Halt};
use crate::basis::Scalars;

pub struct CarriedForms<'a, S: Scalars> {
    scalars: &'a S,
    degree: usize,
    /// Each is zero in the quotient ring, and is normalised at its first column.
    echelon: Vec<(Vec<u32>, Vec<S::Scalar>)>,
}

impl<'a, S: Scalars> CarriedForms<'a, S> {
    pub fn new(scalars: &'a S, degree: usize) -> Self {
        Self { scalars, degree, echelon: Vec::new() }
    }

    /// As `NormalForms::insert`.
    pub fn insert(
        &mut self,
        form: &Relation<S::Scalar>,
        budget: &Budget,
    ) -> Result<Option<Relation<S::Scalar>>, Halt> {
        let (scalars, degree) = (self.scalars, self.degree);
        let mut sums = vec![scalars.empty_sum(); degree + self.echelon.len()];
        sums.push(scalars.to_sum(&form.row[0]));
        for (&column, entry) in form.columns.iter().zip(&form.row[1..]) {
            sums[column as usize] = scalars.to_sum(entry);
        }
        let mut stretches = Vec::new();
        for (columns, row) in &self.echelon {
            let Some(value) = scalars.take(&mut sums[columns[0] as usize]) else { continue };
            let (factor, stretch) = scalars.cancel(value, &row[0], &mut sums);
            scalars.subtract(&mut sums, &factor, &columns[1..], &row[1..]);
            scalars.shorten(&mut sums, &mut stretches);
            stretches.extend(stretch);
            budget.spend(sums.len())?;
            scalars.pay(budget)?;
        }
        let entries =
            (0..).zip(&mut sums).filter_map(|(column, sum)| Some((column, scalars.take(sum)?)));
        let mut entries = Vec::from_iter(entries);
        if entries[0].0 as usize >= degree {
            let (columns, row): (Vec<u32>, _) = entries.into_iter().rev().unzip();
            let columns = columns[1..].iter().map(|column| column - degree as u32).collect();
            return Ok(Some(Relation { columns, row }));
        }
        // Any standard monomial can be the pivot, and a short one stretches later rows least.
        let standard = (0..entries.len()).filter(|&i| (entries[i].0 as usize) < degree);
        let pivot = standard.min_by_key(|&i| scalars.bits(&entries[i].1));
        entries.swap(0, pivot.unwrap_or(0));
        let (columns, mut row): (Vec<u32>, Vec<_>) = entries.into_iter().unzip();
        scalars.normalise(&mut row)?;
        self.echelon.push((columns, row));
        Ok(None)
    }
}
