//! Vectors of integers. Most stand for a direction, and are kept primitive.

use super::int::Int;
use num_bigint::BigInt;

pub type Vector = Vec<Int>;

pub fn unit(length: usize, index: usize) -> Vector {
    (0..length).map(|i| i64::from(i == index).into()).collect()
}

pub fn of_monomial(monomial: &[u32]) -> Vector {
    monomial.iter().map(|&e| i64::from(e).into()).collect()
}

pub fn of_words(words: &[i64]) -> Vector {
    words.iter().map(|&word| word.into()).collect()
}

pub fn of_big(vector: &[BigInt]) -> Vector {
    vector.iter().map(Int::from).collect()
}

pub fn to_big(vector: &[Int]) -> Vec<BigInt> {
    vector.iter().map(Int::big).collect()
}

pub fn is_zero(vector: &[Int]) -> bool {
    vector.iter().all(Int::is_zero)
}

pub fn negative(vector: &[Int]) -> Vector {
    vector.iter().map(|entry| -entry).collect()
}

pub fn dot(a: &[Int], b: &[Int]) -> Int {
    let step = |sum: i64, (x, y): (&Int, &Int)| sum.checked_add(x.short()? * y.short()?);
    match a.iter().zip(b).try_fold(0, step) {
        Some(sum) => sum.into(),
        None => a.iter().zip(b).fold(Int::ZERO, |sum, (x, y)| &sum + &(x * y)),
    }
}

/// The weight of a monomial.
#[inline]
pub fn weigh(weight: &[Int], monomial: &[u32]) -> Int {
    let step = |sum: i64, (w, &e): (&Int, &u32)| sum.checked_add(w.short()? * i64::from(e));
    match weight.iter().zip(monomial).try_fold(0, step) {
        Some(sum) => sum.into(),
        None => dot(weight, &of_monomial(monomial)),
    }
}

/// The non-negative gcd of the entries.
pub fn content(vector: &[Int]) -> Int {
    let mut content = Int::ZERO;
    for entry in vector.iter().filter(|entry| !entry.is_zero()) {
        content = content.gcd(entry);
        if content == Int::ONE {
            break;
        }
    }
    content
}

pub fn primitive(mut vector: Vector) -> Vector {
    let content = content(&vector);
    if content > Int::ONE {
        vector.iter_mut().for_each(|entry| *entry = &*entry / &content);
    }
    vector
}

/// The primitive vector in the direction of `p`·`a` − `q`·`b`.
pub fn cancel(p: &Int, a: &[Int], q: &Int, b: &[Int]) -> Vector {
    primitive(a.iter().zip(b).map(|(x, y)| &(p * x) - &(q * y)).collect())
}

/// Adds `factor` times `other`.
pub fn add_multiple(vector: &mut [Int], factor: &Int, other: &[Int]) {
    if !factor.is_zero() {
        vector.iter_mut().zip(other).for_each(|(x, y)| *x = &*x + &(factor * y));
    }
}

/// The combination of `vectors`, which have this `length`, with the given factors.
pub fn combination(length: usize, factors: &[Int], vectors: &[Vector]) -> Vector {
    let mut sum = vec![Int::ZERO; length];
    factors.iter().zip(vectors).for_each(|(factor, vector)| add_multiple(&mut sum, factor, vector));
    sum
}

pub fn sum<'a>(length: usize, vectors: impl IntoIterator<Item = &'a Vector>) -> Vector {
    let mut sum = vec![Int::ZERO; length];
    vectors.into_iter().for_each(|vector| add_multiple(&mut sum, &Int::ONE, vector));
    sum
}
