//! Integers and integer vectors. num-bigint's gcd is binary and many times slower than Lehmer's,
//! so every gcd that can be hot goes through here. dashu-int has one too, but brings all its
//! multiplication into the download.

use super::lehmer::shrink;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The non-negative greatest common divisor.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (a, b) = (a.magnitude(), b.magnitude());
    let (small, large) = if a < b { (a, b) } else { (b, a) };
    match small.to_u64() {
        Some(0) => large.clone().into(),
        Some(1) => BigInt::one(),
        Some(word) => {
            let rest = large.to_u64().or_else(|| (large % word).to_u64());
            num_integer::gcd(word, rest.unwrap_or(0)).into()
        }
        None => {
            let (large, small) = shrink(large, small);
            gcd(&large.into(), &small.into())
        }
    }
}

/// The least common multiple of two positive integers.
pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    a * (b / gcd(a, b))
}

/// `numerator / denominator` in lowest terms. The denominator is not zero.
pub fn fraction(numerator: &BigInt, denominator: &BigInt) -> BigRational {
    let common = gcd(numerator, denominator);
    let common = if denominator.is_negative() { -common } else { common };
    BigRational::new_raw(numerator / &common, denominator / &common)
}

/// The gcd of each entry with `denominator`, which is positive.
///
/// Each divides the gcd of the entries' product with it, which is usually short. So a run of
/// entries costs one long gcd, and a product modulo the denominator for each.
pub fn gcds_with(entries: &[BigInt], denominator: &BigInt) -> Vec<BigInt> {
    let mut gcds = Vec::with_capacity(entries.len());
    for run in entries.chunks(128) {
        let shared = if denominator.bits() > 128 && run.len() > 3 {
            gcd(
                &run.iter().fold(BigInt::one(), |all, entry| all * entry % denominator),
                denominator,
            )
        } else {
            denominator.clone()
        };
        gcds.extend(run.iter().map(|entry| gcd(entry, &shared)));
    }
    gcds
}

/// Divides a vector by the gcd of its entries, keeping its direction.
pub fn make_primitive(vector: &mut [BigInt]) {
    let mut content = BigInt::zero();
    for entry in vector.iter().filter(|entry| !entry.is_zero()) {
        content = gcd(&content, entry);
        if content.is_one() {
            return;
        }
    }
    if !content.is_zero() {
        vector.iter_mut().for_each(|entry| *entry /= &content);
    }
}

/// The primitive integer vector with the direction of `vector`.
pub fn primitive(mut vector: Vec<BigInt>) -> Vec<BigInt> {
    make_primitive(&mut vector);
    vector
}

/// The same for machine words.
pub fn make_primitive_words(vector: &mut [i64]) {
    let content = vector.iter().fold(0, |content, &entry| num_integer::gcd(content, entry));
    if content > 1 {
        vector.iter_mut().for_each(|entry| *entry /= content);
    }
}

/// Integers and their least common denominator.
pub fn over_common_denominator(vector: &[BigRational]) -> (Vec<BigInt>, BigInt) {
    let common = vector.iter().fold(BigInt::one(), |common, entry| lcm(&common, entry.denom()));
    let scaled = |entry: &BigRational| entry.numer() * (&common / entry.denom());
    (vector.iter().map(scaled).collect(), common)
}

pub fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

pub fn big_vector(words: &[i64]) -> Vec<BigInt> {
    words.iter().map(|&entry| entry.into()).collect()
}

/// The rank of a matrix, by Bareiss's fraction-free elimination.
pub fn rank(rows: &[Vec<BigInt>]) -> usize {
    let mut rest = rows.to_vec();
    let mut previous = BigInt::one();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let Some(at) = rest.iter().position(|row| !row[column].is_zero()) else { continue };
        let pivot = rest.swap_remove(at);
        for row in &mut rest {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column) {
                *entry = (&*entry * &pivot[column] - &factor * above) / &previous;
            }
        }
        previous = pivot[column].clone();
    }
    rows.len() - rest.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::Integer;

    #[test]
    fn gcd_agrees_with_the_binary_gcd() {
        let sample =
            |k: u32| BigInt::from(-6).pow(k % 90) * BigInt::from(35).pow(k % 37) * (k % 11);
        for k in 0..300 {
            let (a, b) = (sample(k), sample(7 * k + 3));
            assert_eq!(gcd(&a, &b), a.gcd(&b));
        }
        let mut rng = fastrand::Rng::with_seed(8);
        let mut random = |longest: usize| {
            let digit = |rng: &mut fastrand::Rng| {
                [0, 1, u32::MAX, rng.u32(..), rng.u32(..)][rng.usize(..5)]
            };
            BigInt::from(num_bigint::BigUint::new(
                (0..rng.usize(1..longest)).map(|_| digit(&mut rng)).collect(),
            ))
        };
        for _ in 0..3000 {
            let common = random(6);
            let (a, b) = (random(12) * &common, random(12) * &common);
            assert_eq!(gcd(&a, &b), a.gcd(&b));
        }
    }

    #[test]
    fn gcds_by_runs_are_the_single_gcds() {
        let power = |base: i32, exponent: u32| BigInt::from(base).pow(exponent);
        let denominator = power(6, 50) * power(7, 80) * power(11, 9);
        for shared in [3, 7, 13] {
            let entry = |k: u32| power(-2, k % 5) * power(shared, k % 90) * (power(5, 99) + k);
            let entries = Vec::from_iter((0..130).map(entry));
            let expected = Vec::from_iter(entries.iter().map(|entry| entry.gcd(&denominator)));
            assert_eq!(gcds_with(&entries, &denominator), expected);
        }
    }

    #[test]
    fn rank_sees_dependent_rows() {
        let rows = [[0, 2, 4], [0, 1, 2], [3, 1, 1], [3, 2, 3]].map(|row| big_vector(&row));
        assert_eq!(rank(&rows), 2);
    }
}
