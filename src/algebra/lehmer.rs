//! Lehmer's speed-up of Euclid's algorithm: runs of small quotients are found on the leading words,
//! and applied to the long numbers together.

use num_bigint::BigUint;

/// The matrix of the Euclidean steps that two leading words below 2^62 determine (Knuth's Algorithm
/// L). Its entries fit 31 bits, so it never steps over a huge quotient.
pub fn leading_quotients(mut x: i64, mut y: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) || quotient >= (1 << 30) / d.abs() {
            break;
        }
        (a, c, b, d) = (c, a - quotient * c, d, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    [a, b, c, d]
}

/// A pair with the same gcd as `large` and `small`, whose second number fits 64 bits.
pub(super) fn shrink(large: &BigUint, small: &BigUint) -> (BigUint, BigUint) {
    // Invariant: x ≥ y, and neither has a leading zero.
    let (mut x, mut y) = (large.to_u32_digits(), small.to_u32_digits());
    while y.len() > 2 {
        let length = x.len();
        y.resize(length, 0);
        let spare = x[length - 1].leading_zeros();
        let top = |digits: &[u32]| {
            let three = digits[length - 3..].iter().rfold(0, |top, &d| top << 32 | u128::from(d));
            (three >> (34 - spare)) as i64
        };
        match leading_quotients(top(&x), top(&y)) {
            [_, 0, ..] => {
                let remainder = BigUint::from_slice(&x) % BigUint::from_slice(&y);
                (x, y) = (y, remainder.to_u32_digits());
            }
            [a, b, c, d] => {
                // A row's entries have opposite signs, so its sum fits.
                let (mut next_x, mut next_y) = (0, 0);
                for (x, y) in x.iter_mut().zip(&mut y) {
                    let (old_x, old_y) = (i64::from(*x), i64::from(*y));
                    next_x = (next_x >> 32) + a * old_x + b * old_y;
                    next_y = (next_y >> 32) + c * old_x + d * old_y;
                    (*x, *y) = (next_x as u32, next_y as u32);
                }
            }
        }
        for digits in [&mut x, &mut y] {
            while digits.pop_if(|digit| *digit == 0).is_some() {}
        }
    }
    (BigUint::new(x), BigUint::new(y))
}
