//! Monomial orders, as matrices of integers of any size.

use super::integer::{big_vector, primitive, rank};
use super::{CompactSort, PrimeField};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use std::cmp::{Ordering, Reverse};
use std::fmt;

/// Monomials compare by their weights under the first row, then under the second, and so on.
/// Invariant: the rows are primitive and non-zero, have full rank, and put 1 below every variable.
/// Later rows may depend on earlier ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    rows: Vec<Vec<BigInt>>,
    /// The rows' non-zero entries, when all are small enough for weights to fit an `i64`.
    words: Option<Vec<Vec<(usize, i64)>>>,
}

/// Why a matrix is no monomial order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OrderError {
    Rank {
        rank: usize,
        variables: usize,
    },
    /// This variable would be smaller than 1.
    BelowOne {
        variable: usize,
    },
    /// The rank falls short modulo several primes, and the exact one would take long to find.
    TooLarge,
}

impl fmt::Display for OrderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rank { rank, variables } => {
                write!(f, "the matrix has rank {rank}, and an order needs rank {variables}")
            }
            Self::TooLarge => f.write_str(
                "the matrix seems to lack full rank, and passes the limit on size for an exact check",
            ),
            Self::BelowOne { variable } => write!(
                f,
                "this is no monomial order: the first non-zero entry of column {} is negative",
                variable + 1
            ),
        }
    }
}

impl Order {
    /// 64 products of an entry this long and an exponent sum to less than 2^62.
    pub const WORD_BITS: u64 = 25;

    /// Each row has one entry for each of the `variables`.
    pub fn from_matrix(variables: usize, rows: Vec<Vec<BigInt>>) -> Result<Self, OrderError> {
        let first_entry = |i: usize| rows.iter().map(|row| &row[i]).find(|entry| !entry.is_zero());
        if let Some(variable) =
            (0..variables).find(|&i| first_entry(i).is_some_and(Signed::is_negative))
        {
            return Err(OrderError::BelowOne { variable });
        }
        // The rank modulo a prime is a lower bound, and costs the same whatever the entries' size.
        let is_full = |field: PrimeField| {
            let residues =
                |row: &Vec<BigInt>| row.iter().map(|entry| field.residue(entry)).collect();
            field.rank(rows.iter().map(residues).collect()) == variables
        };
        if (1 << 30..).filter_map(PrimeField::new).take(3).any(is_full) {
            return Ok(Self::unchecked(rows));
        }
        // Exact elimination takes a cubic number of products of minors.
        let minor_bits: u64 =
            rows.iter().filter_map(|row| row.iter().map(BigInt::bits).max()).sum();
        let products = (rows.len() * variables * variables) as f64;
        if products * (1.0 + minor_bits as f64 / 64.0).powi(2) > 2e8 {
            return Err(OrderError::TooLarge);
        }
        match rank(&rows) {
            rank if rank < variables => Err(OrderError::Rank { rank, variables }),
            _ => Ok(Self::unchecked(rows)),
        }
    }

    fn unchecked(mut rows: Vec<Vec<BigInt>>) -> Self {
        rows.retain(|row| row.iter().any(|entry| !entry.is_zero()));
        let rows: Vec<_> = rows.into_iter().map(primitive).collect();
        let sparse = |row: &Vec<BigInt>| {
            let entries = row.iter().enumerate().filter(|(_, entry)| !entry.is_zero());
            entries
                .map(|(i, e)| Some((i, e.to_i64().filter(|_| e.bits() <= Self::WORD_BITS)?)))
                .collect()
        };
        Self { words: rows.iter().map(sparse).collect(), rows }
    }

    fn unit_row(variables: usize, index: usize, entry: i64) -> Vec<BigInt> {
        (0..variables).map(|i| if i == index { entry } else { 0 }.into()).collect()
    }

    /// `ranking` lists every variable's index, the largest variable first.
    pub fn lex_ranked(ranking: &[usize]) -> Self {
        Self::unchecked(ranking.iter().map(|&i| Self::unit_row(ranking.len(), i, 1)).collect())
    }

    pub fn grlex_ranked(ranking: &[usize]) -> Self {
        Self::lex_ranked(ranking).refining(big_vector(&vec![1; ranking.len()]))
    }

    pub fn grevlex_ranked(ranking: &[usize]) -> Self {
        let n = ranking.len();
        let reversed = ranking.iter().skip(1).rev().map(|&i| Self::unit_row(n, i, -1));
        Self::unchecked([big_vector(&vec![1; n])].into_iter().chain(reversed).collect())
    }

    pub fn lex(variables: usize) -> Self {
        Self::lex_ranked(&Vec::from_iter(0..variables))
    }

    pub fn grevlex(variables: usize) -> Self {
        Self::grevlex_ranked(&Vec::from_iter(0..variables))
    }

    /// Weight 1 on the `eliminated` variables and 0 on the rest, then grevlex.
    pub fn eliminating(variables: usize, eliminated: &[usize]) -> Self {
        let weight = (0..variables).map(|i| u8::from(eliminated.contains(&i)).into());
        Self::grevlex(variables).refining(weight.collect())
    }

    /// The order that compares by `weight`, which has no negative entry, and breaks ties by this.
    pub fn refining(&self, weight: Vec<BigInt>) -> Self {
        debug_assert!(!weight.iter().any(Signed::is_negative));
        Self::unchecked([weight].into_iter().chain(self.rows.iter().cloned()).collect())
    }

    /// The block order on this one's variables and then those of `later`, which only break ties.
    pub fn then(&self, later: &Self) -> Self {
        let zeros = |order: &Self| vec![BigInt::ZERO; order.variables()];
        let first = self.rows().iter().map(|row| [row.clone(), zeros(later)].concat());
        let second = later.rows().iter().map(|row| [zeros(self), row.clone()].concat());
        Self::from_matrix(self.variables() + later.variables(), first.chain(second).collect())
            .expect("blocks of orders are an order")
    }

    pub fn variables(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    pub fn rows(&self) -> &[Vec<BigInt>] {
        &self.rows
    }

    /// The first row: σ of a start order, τ of a target.
    pub fn weight(&self) -> &[BigInt] {
        self.rows.first().map_or(&[], Vec::as_slice)
    }

    /// The non-zero entries of each row, if every weight of a monomial fits an `i64`.
    pub fn word_rows(&self) -> Option<&[Vec<(usize, i64)>]> {
        self.words.as_deref()
    }

    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        self.sign(|i| i64::from(a[i]) - i64::from(b[i]))
    }

    /// How the exponent difference with entries `at(0)`, `at(1)`, … compares with zero.
    #[inline]
    pub fn sign(&self, at: impl Fn(usize) -> i64) -> Ordering {
        let decisive = match &self.words {
            Some(rows) => (rows.iter())
                .map(|row| row.iter().map(|&(i, w)| w * at(i)).sum::<i64>().cmp(&0))
                .find(|sign| sign.is_ne()),
            None => (self.rows.iter())
                .map(|row| row.iter().enumerate().map(|(i, w)| w * at(i)).sum::<BigInt>())
                .map(|weight| weight.cmp(&BigInt::ZERO))
                .find(|sign| sign.is_ne()),
        };
        decisive.unwrap_or(Ordering::Equal)
    }

    /// The numbers below `count`, by descending monomial. Weights are computed once for each.
    pub fn descending<'a>(
        &self,
        count: usize,
        monomial: impl Fn(usize) -> &'a [u32],
    ) -> Vec<usize> {
        let (mut indices, height) = (Vec::from_iter(0..count), self.rows.len());
        let monomials = (0..count).map(monomial);
        if let Some(rows) = &self.words {
            let weigh = |m: &[u32], row: &[(usize, i64)]| {
                row.iter().map(|&(i, w)| w * i64::from(m[i])).sum()
            };
            let weights: Vec<i64> =
                monomials.flat_map(|m| rows.iter().map(move |row| weigh(m, row))).collect();
            let of = |i: usize| &weights[i * height..][..height];
            indices.sort_unstable_by(|&a, &b| of(b).cmp(of(a)));
            return indices;
        }
        let weigh = |m: &[u32], row: &[BigInt]| row.iter().zip(m).map(|(w, &e)| w * e).sum();
        let weights: Vec<BigInt> =
            monomials.flat_map(|m| self.rows.iter().map(move |row| weigh(m, row))).collect();
        indices.compact_sort_by_key(|&i| Reverse(&weights[i * height..][..height]));
        indices
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix<const N: usize>(rows: &[[i64; N]]) -> Result<Order, OrderError> {
        Order::from_matrix(N, rows.iter().map(|row| big_vector(row)).collect())
    }

    #[test]
    fn the_named_orders_differ_where_they_should() {
        let (xzz, yyz, yyyy) = ([1, 0, 2], [0, 2, 1], [0, 4, 0]);
        assert!(Order::lex(3).compare(&xzz, &yyyy).is_gt());
        assert!(Order::grlex_ranked(&[0, 1, 2]).compare(&xzz, &yyyy).is_lt());
        assert!(Order::grlex_ranked(&[0, 1, 2]).compare(&xzz, &yyz).is_gt());
        assert!(Order::grevlex(3).compare(&xzz, &yyz).is_lt());
    }

    #[test]
    fn a_matrix_must_have_full_rank_and_put_one_last() {
        assert_eq!(matrix(&[[1, 1], [2, 2]]), Err(OrderError::Rank { rank: 1, variables: 2 }));
        let below = matrix(&[[2, 0, 0], [0, 0, -1], [0, -1, 0]]);
        assert_eq!(below, Err(OrderError::BelowOne { variable: 1 }));
    }

    #[test]
    fn a_huge_matrix_is_judged_modulo_primes() {
        let entry = |i: u32, j: u32| BigInt::from(i + 2).pow(j + 40);
        let mut rows =
            Vec::from_iter((0..64).map(|i| Vec::from_iter((0..64).map(|j| entry(i, j)))));
        assert!(Order::from_matrix(64, rows.clone()).is_ok());
        rows[63] = rows[0].clone();
        assert_eq!(Order::from_matrix(64, rows), Err(OrderError::TooLarge));
        let primes = (1 << 30..).filter_map(PrimeField::new).take(3);
        let unlucky: BigInt = primes.map(|field| BigInt::from(field.prime())).product();
        assert!(Order::from_matrix(2, vec![big_vector(&[1, 0]), vec![1.into(), unlucky]]).is_ok());
    }

    #[test]
    fn long_weights_sort_like_short_ones() {
        let monomials = [[0, 9], [1, 0], [0, 0], [1, 3]];
        let long = Order::grevlex(2).refining(vec![BigInt::from(10).pow(40), 1.into()]);
        for order in [long, Order::lex(2)] {
            assert_eq!(order.descending(4, |i| &monomials[i]), [3, 1, 0, 2]);
        }
    }
}
