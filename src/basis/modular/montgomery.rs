//! Montgomery arithmetic modulo 16 odd primes below 2^31, in simd128 where there is one.
//!
//! A sum modulo p stays below p·2^32. Adding a product then leaves its high word below 2p, and one
//! subtraction from that word, kept only if it does not wrap, restores the bound.

pub const LANES: usize = 16;

/// a is stored as a·2^32 modulo p, which makes a remainder two products.
pub type Residues = [u32; LANES];
pub type Sums = [u64; LANES];

#[cfg(not(target_feature = "simd128"))]
pub use plain::{add_product, reduce};
#[cfg(target_feature = "simd128")]
pub use simd::{add_product, reduce};

#[cfg(not(target_feature = "simd128"))]
mod plain {
    use super::{LANES, Residues, Sums};

    #[inline(always)]
    pub fn add_product(sums: &mut Sums, a: &Residues, b: &Residues, primes: &Residues) {
        for i in 0..LANES {
            let sum = sums[i] + u64::from(a[i]) * u64::from(b[i]);
            let bound = u64::from(primes[i]) << 32;
            sums[i] = crate::basis::scalars::subtract_below(sum, bound, bound);
        }
    }

    /// Divides by 2^32. `negated_inverses` has each -1/p modulo 2^32.
    #[inline]
    pub fn reduce(sums: &Sums, primes: &Residues, negated_inverses: &Residues) -> Residues {
        let mut reduced = [0; LANES];
        for i in 0..LANES {
            let multiple = (sums[i] as u32).wrapping_mul(negated_inverses[i]);
            let high = ((sums[i] + u64::from(multiple) * u64::from(primes[i])) >> 32) as u32;
            reduced[i] = high.min(high.wrapping_sub(primes[i]));
        }
        reduced
    }
}

/// The same, four lanes at a time. The engine is built for size, which would neither vectorise nor
/// unroll the loops above.
#[cfg(target_feature = "simd128")]
mod simd {
    use super::{Residues, Sums};
    use bytemuck::cast;
    use core::arch::wasm32::*;

    /// Two sums and two more, plus the four products.
    #[inline(always)]
    fn plus_products([low, high]: [v128; 2], a: v128, b: v128) -> [v128; 2] {
        [
            u64x2_add(low, u64x2_extmul_low_u32x4(a, b)),
            u64x2_add(high, u64x2_extmul_high_u32x4(a, b)),
        ]
    }

    #[inline(always)]
    fn below(words: v128, bounds: v128) -> v128 {
        u32x4_min(words, u32x4_sub(words, bounds))
    }

    #[inline(always)]
    pub fn add_product(sums: &mut Sums, a: &Residues, b: &Residues, primes: &Residues) {
        #[inline(always)]
        fn four(sums: [v128; 2], a: v128, b: v128, primes: v128) -> [v128; 2] {
            let ([low, high], zero) = (plus_products(sums, a, b), u32x4_splat(0));
            [
                below(low, u32x4_shuffle::<0, 4, 1, 5>(zero, primes)),
                below(high, u32x4_shuffle::<2, 6, 3, 7>(zero, primes)),
            ]
        }
        let (s, [a, b, p]): ([[v128; 2]; 4], [[v128; 4]; 3]) =
            (cast(*sums), cast([*a, *b, *primes]));
        *sums = cast([
            four(s[0], a[0], b[0], p[0]),
            four(s[1], a[1], b[1], p[1]),
            four(s[2], a[2], b[2], p[2]),
            four(s[3], a[3], b[3], p[3]),
        ]);
    }

    #[inline(always)]
    pub fn reduce(sums: &Sums, primes: &Residues, negated_inverses: &Residues) -> Residues {
        #[inline(always)]
        fn four(sums: [v128; 2], primes: v128, inverses: v128) -> v128 {
            let multiples = u32x4_mul(u32x4_shuffle::<0, 2, 4, 6>(sums[0], sums[1]), inverses);
            let [low, high] = plus_products(sums, multiples, primes);
            below(u32x4_shuffle::<1, 3, 5, 7>(low, high), primes)
        }
        let (s, [p, i]): ([[v128; 2]; 4], [[v128; 4]; 2]) =
            (cast(*sums), cast([*primes, *negated_inverses]));
        cast([
            four(s[0], p[0], i[0]),
            four(s[1], p[1], i[1]),
            four(s[2], p[2], i[2]),
            four(s[3], p[3], i[3]),
        ])
    }
}
