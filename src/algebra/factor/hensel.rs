//! From factors modulo a prime to factors over the integers: Hensel's lifting, and van Hoeij's
//! lattice for telling which of many pieces belong together.

use super::dense::Univariate;
use super::integral::{balanced, derivative, exact_quotient, height, product, residues};
use super::lattice::Lattice;
use super::recombine::{FactorDegrees, classes, recombine};
use crate::algebra::integer::primitive;
use crate::algebra::{Budget, Halt, PrimeField};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// All subsets of this many pieces are soon tried.
const FEW_PIECES: usize = 10;
/// How many bits one column of the lattice reads.
const WINDOW: u64 = 30;

/// The irreducible factors of a primitive polynomial, from its distinct monic factors modulo a
/// prime.
pub fn factors_over_integers(
    mut rest: Vec<BigInt>,
    ring: &Univariate<PrimeField>,
    mut modular: Vec<Vec<u32>>,
    degrees: &FactorDegrees,
) -> Result<Vec<Vec<BigInt>>, Halt> {
    let (budget, mut found) = (ring.budget, Vec::new());
    // Past Mignotte's bound on a factor's coefficients, with room for the lattice to read.
    let mut bits = height(&rest) + (rest.len() + rest.len().ilog2() as usize) as u64 + 2 * WINDOW;
    loop {
        let moduli = PrimePowers::new(ring, bits);
        let mut pieces = moduli.lift(&rest, &modular)?;
        let divide = |rest: &Vec<BigInt>, subset: &[&Vec<BigInt>]| {
            if !degrees.allows(subset.iter().map(|piece| piece.len() - 1).sum()) {
                return Ok(None);
            }
            moduli.trial_division(rest, subset)
        };
        loop {
            let largest = if pieces.len() <= FEW_PIECES { usize::MAX } else { 1 };
            found.extend(recombine(&mut rest, &mut pieces, largest, budget, &divide)?);
            if largest == usize::MAX {
                found.push(rest);
                return Ok(found);
            } else if pieces.len() > FEW_PIECES {
                let Some(classes) = moduli.van_hoeij(&rest, &pieces)? else { break };
                let merged = |class: &Vec<usize>| {
                    moduli.product(&BigInt::one(), &mut class.iter().map(|&i| &pieces[i]))
                };
                pieces = classes.iter().map(merged).collect::<Result<_, _>>()?;
            }
        }
        modular = pieces.iter().map(|piece| residues(ring.field, piece)).collect();
        bits *= 2;
    }
}

/// Polynomials modulo powers of a prime.
struct PrimePowers<'a> {
    ring: &'a Univariate<'a, PrimeField>,
    /// From the prime up, each dividing the square of the one before.
    powers: Vec<BigInt>,
}

fn reduced(f: Vec<BigInt>, modulus: &BigInt) -> Vec<BigInt> {
    f.iter().map(|c| balanced(c, modulus)).collect()
}

fn integers(f: &[u32]) -> Vec<BigInt> {
    f.iter().map(|&c| c.into()).collect()
}

/// The quotient and the remainder by a monic `g`, modulo `modulus`.
fn divide_mod(
    mut f: Vec<BigInt>,
    g: &[BigInt],
    modulus: &BigInt,
    budget: &Budget,
) -> Result<[Vec<BigInt>; 2], Halt> {
    let mut quotient = vec![BigInt::ZERO; (f.len() + 1).saturating_sub(g.len())];
    for digit in quotient.iter_mut().rev() {
        budget.spend(g.len().saturating_mul(16 + modulus.bits() as usize / 32))?;
        *digit = balanced(&f.pop().unwrap_or_default(), modulus);
        let start = f.len() + 1 - g.len();
        f[start..].iter_mut().zip(g).for_each(|(c, d)| *c -= &*digit * d);
    }
    Ok([quotient, reduced(f, modulus)])
}

impl<'a> PrimePowers<'a> {
    /// The last power has more than `bits` bits.
    fn new(ring: &'a Univariate<'a, PrimeField>, bits: u64) -> Self {
        let prime = ring.field.prime();
        let mut exponents = vec![(bits as f64 / f64::from(prime).log2()) as u32 + 2];
        while let Some(&last @ 2..) = exponents.last() {
            exponents.push(last.div_ceil(2));
        }
        Self { ring, powers: exponents.iter().rev().map(|&e| BigInt::from(prime).pow(e)).collect() }
    }

    fn modulus(&self) -> &BigInt {
        &self.powers[self.powers.len() - 1]
    }

    fn product(
        &self,
        lead: &BigInt,
        pieces: &mut dyn Iterator<Item = &Vec<BigInt>>,
    ) -> Result<Vec<BigInt>, Halt> {
        let mut result = vec![lead.clone()];
        for piece in pieces {
            result = reduced(product(&result, piece, self.ring.budget)?, self.modulus());
        }
        Ok(result)
    }

    /// Lifts coprime monic factors of `f`, each on its own by Newton's iteration: if f = q·g + r,
    /// then g + r/q modulo g divides f to twice the precision.
    fn lift(&self, f: &[BigInt], factors: &[Vec<u32>]) -> Result<Vec<Vec<BigInt>>, Halt> {
        let (ring, budget) = (self.ring, self.ring.budget);
        let stages = Vec::from_iter(self.powers.iter().map(|power| reduced(f.to_vec(), power)));
        let image = residues(ring.field, f);
        let lifted = |factor: &Vec<u32>| {
            let cofactor = ring.divide(&image, factor)?.0;
            let inverse = ring.inverse_mod(&cofactor, factor)?.expect("the factors are coprime");
            let (mut g, mut inverse) = (integers(factor), integers(&inverse));
            for (moduli, f) in self.powers.windows(2).zip(&stages[1..]) {
                let (old, new) = (&moduli[0], &moduli[1]);
                let times = |a: &[BigInt], b: &[BigInt]| {
                    divide_mod(product(a, b, budget)?, &g, old, budget).map(|[_, rest]| rest)
                };
                let [quotient, remainder] = divide_mod(f.clone(), &g, new, budget)?;
                let [_, cofactor] = divide_mod(reduced(quotient, old), &g, old, budget)?;
                let mut correction = times(&cofactor, &inverse)?;
                correction[0] -= 2;
                inverse = times(&correction, &inverse)?.into_iter().map(|c| -c).collect();
                let error = Vec::from_iter(remainder.iter().map(|c| c / old));
                let step = times(&error, &inverse)?;
                g.iter_mut().zip(step).for_each(|(c, digit)| *c += digit * old);
            }
            Ok(g)
        };
        factors.iter().map(lifted).collect()
    }

    fn trial_division(
        &self,
        f: &[BigInt],
        subset: &[&Vec<BigInt>],
    ) -> Result<Option<[Vec<BigInt>; 2]>, Halt> {
        let lead = &f[f.len() - 1];
        let constant =
            subset.iter().fold(lead.clone(), |c, piece| balanced(&(c * &piece[0]), self.modulus()));
        if !(lead * &f[0]).is_multiple_of(&constant) {
            return Ok(None);
        }
        let factor = primitive(self.product(lead, &mut subset.iter().copied())?);
        Ok(exact_quotient(f, &factor, self.ring.budget)?.map(|quotient| [factor, quotient]))
    }

    /// Classes of pieces that no true factor parts, fewer than the pieces. `None` if the modulus
    /// is too short to find any.
    ///
    /// f·g'/g is additive in the factor g. For a true one it sums f/(x - α) over the roots α, so
    /// its coefficients are at most the degree times the sum of f's. Hence the leading bits of the
    /// pieces' coefficients over the modulus cancel in a true factor, window by window.
    fn van_hoeij(
        &self,
        f: &[BigInt],
        pieces: &[Vec<BigInt>],
    ) -> Result<Option<Vec<Vec<usize>>>, Halt> {
        let (modulus, budget, count) = (self.modulus(), self.ring.budget, pieces.len());
        let logarithmic_derivative = |piece: &Vec<BigInt>| {
            let [cofactor, _] = divide_mod(f.to_vec(), piece, modulus, budget)?;
            Ok(reduced(product(&cofactor, &derivative(piece), budget)?, modulus))
        };
        let data = pieces.iter().map(logarithmic_derivative).collect::<Result<Vec<_>, Halt>>()?;
        let small = height(f) + 2 * u64::from(f.len().ilog2() + 1);
        // A true factor's entry in a window is at most this, by rounding. Its ones are scaled alike.
        let noise = count as i64 / 2 + 2;
        let unit = |i: usize| (0..count).map(|j| i64::from(i == j) * noise).collect();
        let mut lattice = Lattice { rows: (0..count).map(unit).collect() };
        for depth in 1..=(modulus.bits() - 1 - small) / WINDOW {
            for power in 0..f.len() - 2 {
                let window = |piece: &Vec<BigInt>| {
                    let doubled = (&piece[power] << (depth * WINDOW + 1)).div_floor(modulus);
                    let rounded: BigInt = (doubled + 1) >> 1;
                    rounded.mod_floor(&BigInt::from(1 << WINDOW)).to_i64().unwrap_or(0)
                };
                if !add_window(&mut lattice, &Vec::from_iter(data.iter().map(window)), noise) {
                    continue;
                }
                let width = lattice.rows[0].len() as u64;
                lattice.keep_short(width * (noise * noise) as u64, budget)?;
                let classes = classes(&lattice.rows, count);
                if classes.len() < count && classes.len() <= lattice.rows.len().max(FEW_PIECES) {
                    return Ok(Some(classes));
                }
            }
        }
        Ok(None)
    }
}

/// Gives each row its sum of the pieces' `windows`, and adds the row by which those sums wrap.
/// Does nothing, and says so, if all the sums are small already.
fn add_window(lattice: &mut Lattice, windows: &[i64], noise: i64) -> bool {
    let sum = |row: &Vec<i64>| {
        let products = row.iter().zip(windows).map(|(entry, w)| (entry / noise).wrapping_mul(*w));
        products.fold(0, i64::wrapping_add) << (64 - WINDOW) >> (64 - WINDOW)
    };
    let sums = Vec::from_iter(lattice.rows.iter().map(sum));
    if sums.iter().all(|sum| sum.abs() < 64 * noise) {
        return false;
    }
    let mut wrap = vec![0; lattice.rows[0].len()];
    wrap.push(1 << WINDOW);
    lattice.rows.iter_mut().zip(sums).for_each(|(row, sum)| row.push(sum));
    lattice.rows.insert(0, wrap);
    true
}
