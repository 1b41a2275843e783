//! What the leading monomials alone decide: the dimension and the standard monomials.

use crate::algebra::monomial::divides;
use crate::algebra::{Budget, CompactSort, Halt, Shape};

/// The Krull dimension of the quotient by the monomials `leads`, or `None` for the unit ideal.
pub fn dimension(variables: usize, leads: &[Vec<u32>]) -> Option<usize> {
    let used = |lead: &Vec<u32>| (0..variables).filter(|&i| lead[i] > 0).map(|i| 1u128 << i).sum();
    let mut sets: Vec<u128> = leads.iter().map(used).collect();
    sets.compact_sort();
    sets.dedup();
    let mut fewest = variables;
    (!sets.contains(&0)).then(|| {
        cover(sets, 0, &mut fewest);
        variables - fewest
    })
}

/// Lowers `fewest` to `chosen` plus the least number of variables that meet all the sets.
fn cover(mut sets: Vec<u128>, chosen: usize, fewest: &mut usize) {
    sets.compact_sort_by_key(|set| set.count_ones());
    // Sets that share no variable need one each.
    let (mut union, mut disjoint) = (0, 0);
    for set in &sets {
        if union & set == 0 {
            union |= set;
            disjoint += 1;
        }
    }
    if chosen + disjoint >= *fewest {
        return;
    }
    let Some(mut options) = sets.first().copied() else {
        *fewest = chosen;
        return;
    };
    while options != 0 && !sets.contains(&0) {
        let variable = 1 << options.trailing_zeros();
        cover(sets.iter().copied().filter(|set| set & variable == 0).collect(), chosen + 1, fewest);
        // The later branches are those without this variable.
        options &= !variable;
        sets.iter_mut().for_each(|set| *set &= !variable);
    }
}

/// Whether there are finitely many standard monomials: each variable has a power among the leads.
pub fn is_zero_dimensional(shape: &dyn Shape) -> bool {
    let is_power_of =
        |lead: &[u32], i: usize| lead.iter().enumerate().all(|(j, &e)| j == i || e == 0);
    (0..shape.variables()).all(|i| shape.supports().any(|support| is_power_of(support.lead(), i)))
}

/// The monomials that no lead divides, in ascending lex order.
pub fn standard_monomials(
    variables: usize,
    leads: &[Vec<u32>],
    budget: &Budget,
) -> Result<Vec<Vec<u32>>, Halt> {
    match dimension(variables, leads) {
        None | Some(0) => {}
        Some(dimension) => {
            return Err(Halt::Refused(format!(
                "the ideal has dimension {dimension}, so there are infinitely many standard monomials"
            )));
        }
    }
    staircase(variables, leads)
        .map(|monomial| budget.spend(leads.len() + 16).map(|()| monomial))
        .collect()
}

/// The number of standard monomials, if that is at most `limit`.
pub fn degree_up_to(shape: &dyn Shape, limit: usize) -> Option<usize> {
    if !is_zero_dimensional(shape) {
        return None;
    }
    let count = staircase(shape.variables(), &shape.leads()).take(limit + 1).count();
    (count <= limit).then_some(count)
}

/// Counts like an odometer, carrying whenever a lead divides the monomial.
fn staircase(variables: usize, leads: &[Vec<u32>]) -> impl Iterator<Item = Vec<u32>> {
    let is_standard = |monomial: &Vec<u32>| !leads.iter().any(|lead| divides(lead, monomial));
    let one = vec![0; variables];
    std::iter::successors(is_standard(&one).then_some(one), move |monomial| {
        let mut next = monomial.clone();
        for i in (0..variables).rev() {
            next[i] += 1;
            if is_standard(&next) {
                return Some(next);
            }
            next[i] = 0;
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_dimension_is_the_size_of_the_largest_independent_set() {
        let mut rng = fastrand::Rng::with_seed(4);
        for _ in 0..300 {
            let leads: Vec<Vec<u32>> =
                (0..rng.usize(..9)).map(|_| (0..6).map(|_| rng.u32(..3) / 2).collect()).collect();
            let independent = |set: &u32| {
                !leads.iter().any(|lead| (0..6).all(|i| lead[i] == 0 || set >> i & 1 == 1))
            };
            let largest = (0..64).filter(independent).map(|set| set.count_ones() as usize).max();
            assert_eq!(dimension(6, &leads), largest);
        }
    }

    #[test]
    fn standard_monomials_lie_under_the_staircase() {
        let found =
            standard_monomials(2, &[vec![2, 0], vec![1, 1], vec![0, 3]], &Budget::unlimited());
        assert_eq!(found.unwrap(), [[0, 0], [0, 1], [0, 2], [1, 0]]);
    }
}
