//! A positive solution of homogeneous linear equations, by the first phase of the simplex method.

use crate::algebra::integer::{lcm, make_primitive, primitive};
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Whole x > 0 with `rows` · x = 0, if there is one.
pub fn positive_solution(
    mut rows: Vec<Vec<BigInt>>,
    unknowns: usize,
    budget: &Budget,
) -> Result<Option<Vec<BigInt>>, Halt> {
    // With x = 1 + y, solve for y ≥ 0. Each row gets its right-hand side, made non-negative.
    for row in &mut rows {
        row.push(-row.iter().sum::<BigInt>());
        if row[unknowns].is_negative() {
            row.iter_mut().for_each(|entry| *entry = -&*entry);
        }
    }
    let mut shortfall =
        Vec::from_iter((0..=unknowns).map(|j| rows.iter().map(|r| &r[j]).sum::<BigInt>()));
    // `None` is an artificial unknown. Taking the least index each time, by Bland's rule, ends.
    let mut basic = vec![None; rows.len()];
    while !shortfall[unknowns].is_zero() {
        let Some(column) = shortfall[..unknowns].iter().position(Signed::is_positive) else {
            return Ok(None);
        };
        let ratio = |a: usize, b: usize| &rows[a][unknowns] * &rows[b][column];
        let leaving = (0..rows.len())
            .filter(|&i| rows[i][column].is_positive())
            .min_by(|&a, &b| ratio(a, b).cmp(&ratio(b, a)).then(basic[a].cmp(&basic[b])))
            .expect("the shortfall is bounded below");
        let pivot = rows[leaving].clone();
        for row in rows.iter_mut().chain([&mut shortfall]).filter(|row| !row[column].is_zero()) {
            budget.spend(16 * unknowns)?;
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(r, p)| *r = &*r * &pivot[column] - p * &factor);
            make_primitive(row);
        }
        (rows[leaving], basic[leaving]) = (pivot, Some(column));
    }
    let solved = || rows.iter().zip(&basic).filter_map(|(row, &column)| Some((row, column?)));
    let common = solved().fold(BigInt::one(), |common, (row, column)| lcm(&common, &row[column]));
    let mut solution = vec![common.clone(); unknowns];
    for (row, column) in solved() {
        solution[column] += &row[unknowns] * &common / &row[column];
    }
    Ok(Some(primitive(solution)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::integer::big_vector;

    #[test]
    fn a_positive_solution_is_found_just_when_there_is_one() {
        let solve = |rows: [[i64; 3]; 2]| {
            positive_solution(rows.map(|row| big_vector(&row)).into(), 3, &Budget::unlimited())
        };
        assert_eq!(solve([[2, -3, 0], [0, 5, -1]]), Ok(Some(big_vector(&[3, 2, 10]))));
        assert_eq!(solve([[1, -1, 0], [1, -1, 1]]), Ok(None));
    }
}
