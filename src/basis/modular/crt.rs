//! From residues back to rationals: Chinese remainders, and Monagan's maximal quotient rule.

use crate::algebra::lehmer::leading_quotients;
use crate::algebra::{Budget, Field, Halt, PrimeField};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// A value is believed when it is this many bits shorter than the modulus. The proof decides.
const SLACK_BITS: u64 = 32;

/// This many primes are combined in one flat sum, and such groups by a tree.
const GROUP: usize = 32;

/// Chinese remainders for a list of distinct primes, which is not empty.
pub struct Crt<'a> {
    fields: &'a [PrimeField],
    /// For each group and each place, that digit of each prime's cofactor in the group's product.
    cofactors: Vec<Vec<[u32; GROUP]>>,
    /// The products of the groups, then of those two by two, up to the modulus.
    tree: Vec<Vec<BigUint>>,
    /// For each prime, the inverse of the product of all the others.
    weights: Vec<u32>,
}

impl<'a> Crt<'a> {
    pub fn new(fields: &'a [PrimeField]) -> Self {
        let (mut products, mut cofactors) = (Vec::new(), Vec::new());
        for group in fields.chunks(GROUP) {
            let product: BigUint = group.iter().map(PrimeField::prime).product();
            let mut places = vec![[0; GROUP]; group.len()];
            for (index, field) in group.iter().enumerate() {
                for (place, digit) in
                    places.iter_mut().zip((&product / field.prime()).iter_u32_digits())
                {
                    place[index] = digit;
                }
            }
            products.push(product);
            cofactors.push(places);
        }
        let halve = |level: &Vec<BigUint>| {
            (level.len() > 1).then(|| level.chunks(2).map(|pair| pair.iter().product()).collect())
        };
        let tree: Vec<Vec<BigUint>> = std::iter::successors(Some(products), halve).collect();
        let mut weights = Vec::new();
        for (group, product) in fields.chunks(GROUP).zip(&tree[0]) {
            let rest = &tree[tree.len() - 1][0] / product % product;
            for field in group {
                let others = (&rest * (product / field.prime())).into();
                weights.push(field.inverse(&field.residue(&others)));
            }
        }
        Self { fields, cofactors, tree, weights }
    }

    fn modulus(&self) -> &BigUint {
        &self.tree[self.tree.len() - 1][0]
    }

    /// The sum of each leaf times the product of the other primes, reduced below the modulus.
    fn combine(&self, leaves: &[u32]) -> BigUint {
        let groups = leaves.chunks(GROUP).zip(&self.cofactors);
        let mut values: Vec<BigUint> =
            groups.map(|(leaves, places)| flat_sum(leaves, places)).collect();
        for moduli in &self.tree[..self.tree.len() - 1] {
            let join = |(values, moduli): (&[BigUint], &[BigUint])| match (values, moduli) {
                ([a, b], [m, n]) => a * n + b * m,
                _ => values[0].clone(),
            };
            values = values.chunks(2).zip(moduli.chunks(2)).map(join).collect();
        }
        values.swap_remove(0) % self.modulus()
    }

    /// Integers proportional to the `count` rationals with `residue(term, prime)`, if the modulus
    /// is long enough to tell. Each term tries the denominator found so far, so few need Euclid.
    /// They are congruent to the residues times a number that none of the primes divides.
    pub fn row(
        &self,
        count: usize,
        residue: impl Fn(usize, usize) -> u32,
        budget: &Budget,
    ) -> Result<Option<Vec<BigInt>>, Halt> {
        let modulus = BigInt::from(self.modulus().clone());
        let (mut weights, mut leaves) = (self.weights.clone(), vec![0; self.fields.len()]);
        let mut row: Vec<BigInt> = Vec::with_capacity(count);
        for term in 0..count {
            budget.spend(self.fields.len() * (32 + self.fields.len() / 8))?;
            for (prime, field) in self.fields.iter().enumerate() {
                leaves[prime] = field.mul(&residue(term, prime), &weights[prime]);
            }
            let value = BigInt::from(self.combine(&leaves));
            let nearest =
                if value.bits() + 1 >= modulus.bits() { &value - &modulus } else { value.clone() };
            if nearest.bits() + SLACK_BITS < modulus.bits() {
                row.push(nearest);
                continue;
            }
            let Some((numerator, denominator)) = rational(value, modulus.clone()) else {
                return Ok(None);
            };
            row.iter_mut().for_each(|earlier| *earlier *= &denominator);
            row.push(numerator);
            for (weight, field) in weights.iter_mut().zip(self.fields) {
                *weight = field.mul(weight, &field.residue(&denominator));
            }
            if weights.contains(&0) {
                return Ok(None);
            }
        }
        Ok(Some(row))
    }
}

/// Σ leaf·cofactor, where `places` has the cofactors' digits.
#[inline(never)]
fn flat_sum(leaves: &[u32], places: &[[u32; GROUP]]) -> BigUint {
    let (mut digits, mut carry) = (Vec::with_capacity(places.len()), 0u64);
    for place in places {
        // The total is below 2^69. Its high words are summed apart, which tells what wrapped.
        let (mut wrapped, mut high) = (carry, 0);
        for (&leaf, &digit) in leaves.iter().zip(place) {
            let product = u64::from(leaf) * u64::from(digit);
            wrapped = wrapped.wrapping_add(product);
            high += product >> 32;
        }
        let low = wrapped.wrapping_sub(high << 32);
        digits.push(low as u32);
        carry = high + (low >> 32);
    }
    // With k primes below 2^31 the sum is below k·2^(31k), so k digits hold it.
    debug_assert_eq!(carry, 0);
    BigUint::new(digits)
}

/// The fraction, with a positive denominator, that precedes the first huge quotient in Euclid's
/// algorithm.
fn rational(value: BigInt, modulus: BigInt) -> Option<(BigInt, BigInt)> {
    // Invariant: r ≡ t·value and next_r ≡ next_t·value.
    let (mut r, mut next_r, mut t, mut next_t) = (modulus, value, BigInt::ZERO, BigInt::one());
    while !next_r.is_zero() {
        if r.bits() > next_r.bits() + SLACK_BITS {
            return Some(if next_t.is_negative() { (-next_r, -next_t) } else { (next_r, next_t) });
        }
        let shift = r.bits().saturating_sub(62);
        match leading_quotients((&r >> shift).to_i64()?, (&next_r >> shift).to_i64()?) {
            [_, 0, ..] => {
                let (quotient, remainder) = r.div_rem(&next_r);
                let after = &t - quotient * &next_t;
                (r, next_r, t, next_t) = (next_r, remainder, next_t, after);
            }
            [a, b, c, d] => {
                (r, next_r) = (&r * a + &next_r * b, &r * c + &next_r * d);
                (t, next_t) = (&t * a + &next_t * b, &t * c + &next_t * d);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::Primes;
    use num_rational::BigRational;

    #[test]
    fn no_denominator_holds_one_of_the_primes() {
        // The residues of 1/3, but for one that is wrong. Euclid finds p/(3p) for them.
        let fields = *Primes::large().batch(|_| true).fields();
        let residue = |_, prime: usize| if prime == 5 { 1 } else { fields[prime].inverse(&3) };
        assert_eq!(Crt::new(&fields).row(1, residue, &Budget::unlimited()), Ok(None));
    }

    #[test]
    fn rationals_come_back_once_the_modulus_is_long_enough() {
        let mut primes = Primes::large();
        let fields: Vec<_> = (0..5).flat_map(|_| *primes.batch(|_| true).fields()).collect();
        let power = |base: i32, exponent| BigInt::from(base).pow(exponent);
        let fractions =
            [(1, 0, 1, 0), (-3, 901, 2, 100), (7, 3, 5, 300), (0, 1, 1, 0), (-1, 1, 10, 101)];
        let expected = fractions.map(|(a, i, b, j)| BigRational::new(power(a, i), power(b, j)));
        let attempt = |count: usize| {
            let residue = |term: usize, prime: usize| fields[prime].image(&expected[term]).unwrap();
            Crt::new(&fields[..count]).row(5, residue, &Budget::unlimited()).unwrap()
        };
        assert_eq!(attempt(48), None);
        assert_eq!(attempt(75), attempt(80));
        let row = attempt(80).unwrap();
        assert_eq!(
            Vec::from_iter(row.iter().map(|c| BigRational::new(c.clone(), row[0].clone()))),
            expected
        );
    }
}
