//! A monomial is its slice of exponents, one for each variable.

use super::Halt;

/// Exponents stay below 2^31, so the sum of two never wraps.
pub const MAX_EXPONENT: u32 = (1 << 31) - 1;

#[inline]
pub fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

pub fn degree(a: &[u32]) -> u64 {
    a.iter().map(|&e| u64::from(e)).sum()
}

pub fn lcm(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(&x, &y)| x.max(y)).collect()
}

pub fn product(a: &[u32], b: &[u32]) -> Result<Vec<u32>, Halt> {
    let checked = |(x, y): (&u32, &u32)| Some(x + y).filter(|&e| e <= MAX_EXPONENT);
    a.iter().zip(b).map(checked).collect::<Option<_>>().ok_or(Halt::ExponentOverflow)
}

/// `a / b`, where `b` divides `a`.
pub fn quotient(a: &[u32], b: &[u32]) -> Vec<u32> {
    debug_assert!(divides(b, a));
    a.iter().zip(b).map(|(x, y)| x - y).collect()
}

/// Replaces `lead` by `tail` in `monomial`, which it divides, as many times over as it can at once.
/// Returns that number.
pub fn rewrite(monomial: &mut [u32], lead: &[u32], tail: &[u32]) -> Result<u32, Halt> {
    debug_assert!(divides(lead, monomial));
    let falling = (0..lead.len()).filter(|&i| lead[i] > tail[i]);
    let times =
        1 + falling.map(|i| (monomial[i] - lead[i]) / (lead[i] - tail[i])).min().unwrap_or(0);
    for (exponent, (&from, &to)) in monomial.iter_mut().zip(lead.iter().zip(tail)) {
        let moved = i64::from(*exponent) + i64::from(times) * (i64::from(to) - i64::from(from));
        *exponent = u32::try_from(moved)
            .ok()
            .filter(|&e| e <= MAX_EXPONENT)
            .ok_or(Halt::ExponentOverflow)?;
    }
    Ok(times)
}

/// The exponent vector `a - b`.
pub fn difference(a: &[u32], b: &[u32]) -> Vec<i64> {
    a.iter().zip(b).map(|(&x, &y)| i64::from(x) - i64::from(y)).collect()
}

/// The monomial `x_index`.
pub fn variable(variables: usize, index: usize) -> Vec<u32> {
    (0..variables).map(|i| u32::from(i == index)).collect()
}

/// With more variables than this, too few bits are left to pack an exponent into.
const PACKED_VARIABLES: usize = 16;

/// A hash that turns products into sums, so a product is looked up without being formed.
/// For few variables it is the exponents side by side, and injective while each fits its place.
#[inline]
pub(super) fn key(monomial: &[u32]) -> u64 {
    let radix = match monomial.len() {
        n @ 0..=PACKED_VARIABLES => 1 << place_width(n),
        _ => 0x9e37_79b9_7f4a_7c15,
    };
    monomial.iter().fold(0u64, |key, &e| key.wrapping_mul(radix).wrapping_add(e.into()))
}

pub(super) fn place_width(variables: usize) -> u32 {
    const WIDTHS: [u32; PACKED_VARIABLES + 1] =
        [31, 31, 31, 21, 16, 12, 10, 9, 8, 7, 6, 5, 5, 4, 4, 4, 4];
    WIDTHS.get(variables).copied().unwrap_or(0)
}

/// Exponents clipped and packed into one word, with a spare bit above each. One subtraction then
/// compares them all, which rules out nearly every monomial that is not a divisor.
#[derive(Clone, Copy, Debug)]
pub struct Masks {
    width: usize,
    spare: u64,
}

impl Masks {
    pub fn new(variables: usize) -> Self {
        let packed = variables.clamp(2, 32);
        let width = 64 / packed;
        Self { width, spare: (1..=packed).map(|i| 1 << (i * width - 1)).sum() }
    }

    #[inline]
    pub fn of(self, monomial: &[u32]) -> u64 {
        let ceiling = (1u32 << (self.width - 1)) - 1;
        let packed = monomial.iter().take(32);
        packed.fold(0, |mask, &e| mask << self.width | u64::from(e.min(ceiling)))
    }

    /// False only if the monomial with mask `a` does not divide that with mask `b`.
    #[inline]
    pub fn may_divide(self, a: u64, b: u64) -> bool {
        ((b | self.spare) - a) & self.spare == self.spare
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn masks_never_hide_a_divisor_and_are_exact_for_small_exponents() {
        let mut rng = fastrand::Rng::with_seed(1);
        for n in [1, 2, 3, 7, 12, 33, 64] {
            let masks = Masks::new(n);
            for bound in [2, 8, 5000, MAX_EXPONENT] {
                for _ in 0..100 {
                    let mut random = || (0..n).map(|_| rng.u32(..bound)).collect::<Vec<_>>();
                    let (a, b) = (random(), random());
                    assert!(masks.may_divide(masks.of(&a), masks.of(&lcm(&a, &b))));
                    if n <= 12 && bound <= 8 {
                        assert_eq!(masks.may_divide(masks.of(&a), masks.of(&b)), divides(&a, &b));
                    }
                }
            }
        }
    }
}
