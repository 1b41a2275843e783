//! Sums of products of residues, with the remainder taken once at the end.

use crate::algebra::PrimeField;

/// How many products of residues fit one word: 256 for a prime below 2^28, and 4 for any.
pub fn products_per_word(field: &PrimeField) -> usize {
    1 << (2 * field.prime().leading_zeros()).min(24)
}

/// `Σ a[i]·b[i]`, as far as the shorter of the two goes.
pub fn dot(field: &PrimeField, a: &[u32], b: &[u32]) -> u32 {
    let (prime, run) = (u64::from(field.prime()), products_per_word(field));
    let length = a.len().min(b.len());
    if length <= run {
        return (word_dot(&a[..length], &b[..length]) % prime) as u32;
    }
    let (mut low, mut high) = (0, 0);
    for (a, b) in a[..length].chunks(run).zip(b[..length].chunks(run)) {
        let sum = word_dot(a, b);
        low += sum & 0xffff_ffff;
        high += sum >> 32;
    }
    ((((high % prime) << 32) + low) % prime) as u32
}

fn plain_dot(a: &[u32], b: &[u32]) -> u64 {
    a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y)).sum()
}

fn plain_add_multiple(sums: &mut [u64], factor: u32, row: &[u32]) {
    for (sum, &entry) in sums.iter_mut().zip(row) {
        *sum += u64::from(factor) * u64::from(entry);
    }
}

#[cfg(not(target_feature = "simd128"))]
use plain_dot as word_dot;

/// Adds `factor` times `row` to the first sums. The caller counts [`products_per_word`].
#[cfg(not(target_feature = "simd128"))]
pub fn add_multiple(sums: &mut [u64], factor: u32, row: &[u32]) {
    plain_add_multiple(sums, factor, row);
}

#[cfg(target_feature = "simd128")]
pub use simd::add_multiple;
#[cfg(target_feature = "simd128")]
use simd::word_dot;

/// The engine is built for size, which would not vectorise the plain loops.
#[cfg(target_feature = "simd128")]
mod simd {
    use bytemuck::cast;
    use core::arch::wasm32::*;

    #[inline(always)]
    fn products(a: v128, b: v128) -> v128 {
        u64x2_add(u64x2_extmul_low_u32x4(a, b), u64x2_extmul_high_u32x4(a, b))
    }

    /// The two have one length.
    #[inline(never)]
    pub fn word_dot(a: &[u32], b: &[u32]) -> u64 {
        let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
        let mut sums = u64x2_splat(0);
        for (a, b) in a.iter().zip(b) {
            let (a, b): ([v128; 2], [v128; 2]) = (cast(*a), cast(*b));
            sums = u64x2_add(sums, u64x2_add(products(a[0], b[0]), products(a[1], b[1])));
        }
        let [low, high]: [u64; 2] = cast(sums);
        low + high + super::plain_dot(a_rest, b_rest)
    }

    #[inline(never)]
    pub fn add_multiple(sums: &mut [u64], factor: u32, row: &[u32]) {
        let (sums, sums_rest) = sums[..row.len()].as_chunks_mut::<4>();
        let ((row, row_rest), factors) = (row.as_chunks::<4>(), u32x4_splat(factor));
        for (four, entries) in sums.iter_mut().zip(row) {
            let ([low, high], entries): ([v128; 2], v128) = (cast(*four), cast(*entries));
            *four = cast([
                u64x2_add(low, u64x2_extmul_low_u32x4(entries, factors)),
                u64x2_add(high, u64x2_extmul_high_u32x4(entries, factors)),
            ]);
        }
        super::plain_add_multiple(sums_rest, factor, row_rest);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Field;

    #[test]
    fn a_late_remainder_equals_one_for_each_product() {
        let mut rng = fastrand::Rng::with_seed(1);
        for prime in [2, 32003, 268_435_399, 2_147_483_647] {
            let field = PrimeField::new(prime).unwrap();
            for length in [0, 1, 4, 5, 256, 257, 1500] {
                let random = Vec::from_iter((0..length).map(|_| rng.u32(..prime)));
                let largest = vec![prime - 1; length + 3];
                for a in [&random, &largest] {
                    let products = a.iter().zip(&largest).map(|(x, y)| field.mul(x, y));
                    let expected = products.fold(0, |sum, product| field.add(&sum, &product));
                    assert_eq!(dot(&field, a, &largest), expected);
                }
            }
        }
    }
}
