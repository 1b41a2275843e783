//! Montgomery arithmetic modulo 16 odd primes below 2^31, in simd128 or AVX2 where there is one.
//!
//! A sum modulo p stays below p·2^32. Adding a product then leaves its high word below 2p, and one
//! subtraction from that word, kept only if it does not wrap, restores the bound.

pub const LANES: usize = 16;

/// a is stored as a·2^32 modulo p, which makes a remainder two products.
pub type Residues = [u32; LANES];

/// Aligned, since a store that straddles two cache lines costs double.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Sums(pub [u64; LANES]);

impl Sums {
    pub const EMPTY: Self = Self([0; LANES]);
}

#[cfg(not(target_feature = "simd128"))]
use plain as vector;
#[cfg(target_feature = "simd128")]
use simd as vector;

pub struct Moduli {
    pub primes: Residues,
    /// -1/p modulo 2^32.
    negated_inverses: Residues,
}

impl Moduli {
    pub fn new(primes: Residues) -> Self {
        debug_assert!(primes.iter().all(|&p| p % 2 == 1 && p < 1 << 31));
        // Each of Newton's steps doubles the number of right bits, and p starts with three.
        let inverse =
            |p: u32| (0..4).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x))));
        Self { primes, negated_inverses: primes.map(|p| inverse(p).wrapping_neg()) }
    }

    /// Divides by 2^32.
    #[inline(always)]
    pub fn reduce(&self, sums: &Sums) -> Residues {
        vector::reduce(sums, &self.primes, &self.negated_inverses)
    }

    /// The same for one sum, modulo the first prime.
    #[inline(always)]
    pub fn reduce_first(&self, sum: u64) -> u32 {
        reduce_one(sum, self.primes[0], self.negated_inverses[0])
    }

    /// Each a may be any word.
    #[inline(always)]
    pub fn add_product(&self, sums: &mut Sums, a: &Residues, b: &Residues) {
        vector::add_product(sums, a, b, &self.primes);
    }

    pub fn product(&self, a: &Residues, b: &Residues) -> Residues {
        product(self, a, b)
    }

    /// Empties `sums`, and gives their values unless all are zero.
    #[inline(always)]
    pub fn take(&self, sums: &mut Sums) -> Option<Residues> {
        if vector::is_empty(sums) { None } else { take(self, sums) }
    }
}

/// Keeps functions out of line, and natively has AVX2 versions of them chosen at run time.
macro_rules! kernels {
    ($($function:item)*) => {$(
        #[cfg_attr(target_arch = "x86_64", multiversion::multiversion(targets("x86_64+avx2")))]
        #[cfg_attr(not(target_arch = "x86_64"), inline(never))]
        $function
    )*};
}

kernels! {
    fn product(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
        let mut sums = Sums::EMPTY;
        moduli.add_product(&mut sums, a, b);
        moduli.reduce(&sums)
    }

    fn take(moduli: &Moduli, sums: &mut Sums) -> Option<Residues> {
        let values = moduli.reduce(sums);
        *sums = Sums::EMPTY;
        values.iter().any(|&value| value != 0).then_some(values)
    }

    /// Adds `factor` times a row that has a residue for each prime.
    pub fn add_row(
        moduli: &Moduli,
        sums: &mut [Sums],
        factor: &Residues,
        columns: &[u32],
        row: &[Residues],
    ) {
        let (factor, primes) = (*factor, moduli.primes);
        for (&column, entry) in columns.iter().zip(row) {
            vector::add_product(&mut sums[column as usize], &factor, entry, &primes);
        }
    }

    /// Adds 16 multiples of one row, modulo one prime.
    pub fn add_multiples(
        sums: &mut [Sums],
        factors: &Residues,
        columns: &[u32],
        row: &[u32],
        prime: u32,
    ) {
        let factors = *factors;
        for (&column, &entry) in columns.iter().zip(row) {
            vector::add_multiple(&mut sums[column as usize], &factors, entry, prime);
        }
    }

    /// Σ digit·power, divided by 2^32.
    pub fn from_digits(moduli: &Moduli, digits: &[u32], powers: &[Residues]) -> Residues {
        let mut sums = Sums::EMPTY;
        for (&digit, power) in digits.iter().zip(powers) {
            moduli.add_product(&mut sums, &[digit; LANES], power);
        }
        moduli.reduce(&sums)
    }
}

#[inline(always)]
fn reduce_one(sum: u64, prime: u32, negated_inverse: u32) -> u32 {
    let multiple = (sum as u32).wrapping_mul(negated_inverse);
    let high = ((sum + u64::from(multiple) * u64::from(prime)) >> 32) as u32;
    high.min(high.wrapping_sub(prime))
}

/// `a - b` modulo `bound`, without a branch. They differ by at most `bound`, which is below 2^63.
#[inline(always)]
pub fn subtract_below(a: u64, b: u64, bound: u64) -> u64 {
    let difference = a.wrapping_sub(b);
    difference.wrapping_add((difference as i64 >> 63) as u64 & bound)
}

#[cfg(not(target_feature = "simd128"))]
mod plain {
    use super::{LANES, Residues, Sums, reduce_one, subtract_below};

    #[inline(always)]
    pub fn add_product(sums: &mut Sums, a: &Residues, b: &Residues, primes: &Residues) {
        for i in 0..LANES {
            let sum = sums.0[i] + u64::from(a[i]) * u64::from(b[i]);
            let bound = u64::from(primes[i]) << 32;
            sums.0[i] = subtract_below(sum, bound, bound);
        }
    }

    #[inline(always)]
    pub fn add_multiple(sums: &mut Sums, factors: &Residues, entry: u32, prime: u32) {
        add_product(sums, factors, &[entry; LANES], &[prime; LANES]);
    }

    #[inline(always)]
    pub fn reduce(sums: &Sums, primes: &Residues, negated_inverses: &Residues) -> Residues {
        let mut reduced = [0; LANES];
        for i in 0..LANES {
            reduced[i] = reduce_one(sums.0[i], primes[i], negated_inverses[i]);
        }
        reduced
    }

    #[inline(always)]
    pub fn is_empty(sums: &Sums) -> bool {
        sums.0.iter().fold(0, |bits, sum| bits | sum) == 0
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
            (cast(sums.0), cast([*a, *b, *primes]));
        sums.0 = cast([
            four(s[0], a[0], b[0], p[0]),
            four(s[1], a[1], b[1], p[1]),
            four(s[2], a[2], b[2], p[2]),
            four(s[3], a[3], b[3], p[3]),
        ]);
    }

    #[inline(always)]
    pub fn add_multiple(sums: &mut Sums, factors: &Residues, entry: u32, prime: u32) {
        #[inline(always)]
        fn four(sums: [v128; 2], factors: v128, entry: v128, bound: v128) -> [v128; 2] {
            let [low, high] = plus_products(sums, factors, entry);
            [below(low, bound), below(high, bound)]
        }
        let (s, f): ([[v128; 2]; 4], [v128; 4]) = (cast(sums.0), cast(*factors));
        let (entry, bound) = (u32x4_splat(entry), u64x2_splat(u64::from(prime) << 32));
        sums.0 = cast([
            four(s[0], f[0], entry, bound),
            four(s[1], f[1], entry, bound),
            four(s[2], f[2], entry, bound),
            four(s[3], f[3], entry, bound),
        ]);
    }

    #[inline(always)]
    pub fn is_empty(sums: &Sums) -> bool {
        let [a, b, c, d, e, f, g, h]: [v128; 8] = cast(sums.0);
        let (low, high) =
            (v128_or(v128_or(a, b), v128_or(c, d)), v128_or(v128_or(e, f), v128_or(g, h)));
        !v128_any_true(v128_or(low, high))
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
            (cast(sums.0), cast([*primes, *negated_inverses]));
        cast([
            four(s[0], p[0], i[0]),
            four(s[1], p[1], i[1]),
            four(s[2], p[2], i[2]),
            four(s[3], p[3], i[3]),
        ])
    }
}
