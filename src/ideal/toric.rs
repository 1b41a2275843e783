//! The toric ideal of an integer matrix.

use super::elimination::{EliminationProblem, binomial};
use crate::algebra::BaseField;
use crate::algebra::monomial::variable;

/// The relations between the monomials whose exponents are the matrix's columns. The variables are
/// one parameter for each row, one more that inverts them if an entry is negative, then the columns.
pub fn toric(field: BaseField, matrix: &[Vec<i32>]) -> EliminationProblem {
    let (rows, columns) = (matrix.len(), matrix[0].len());
    let negative = |row: &Vec<i32>| row.iter().any(|&entry| entry < 0);
    let parameters = rows + usize::from(matrix.iter().any(negative));
    let n = parameters + columns;
    let relation = |column: usize| {
        let (mut left, mut right) = (variable(n, parameters + column), vec![0; n]);
        for (i, row) in matrix.iter().enumerate() {
            (if row[column] < 0 { &mut left } else { &mut right })[i] = row[column].unsigned_abs();
        }
        binomial(field, left, right)
    };
    let mut generators: Vec<_> = (0..columns).map(relation).collect();
    if parameters > rows {
        let product = (0..n).map(|i| u32::from(i == rows || matrix.get(i).is_some_and(negative)));
        generators.push(binomial(field, product.collect(), vec![0; n]));
    }
    EliminationProblem::new(field, n, generators, (0..parameters).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Budget;
    use crate::ideal::testing::shown;

    #[test]
    fn a_matrix_gives_its_toric_ideal() {
        let ideal = |matrix: &[Vec<i32>], names| {
            shown(&toric(BaseField::Rationals, matrix).run(&Budget::unlimited()).unwrap(), names)
        };
        assert_eq!(
            ideal(&[vec![1, 1, 1, 1], vec![0, 1, 2, 3]], "s t a b c d"),
            "b^2 - a*c, b*c - a*d, c^2 - b*d"
        );
        assert_eq!(ideal(&[vec![2, -3]], "t w a b"), "a^3*b^2 - 1");
    }
}
