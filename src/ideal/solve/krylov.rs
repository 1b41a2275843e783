//! Minimal and characteristic polynomials of a matrix modulo a prime, from its powers times a vector.

use super::multiplication::{QuotientImage, Residual};
use crate::algebra::factor::Univariate;
use crate::algebra::factor::words::{add_multiple, dot, products_per_word};
use crate::algebra::{Budget, Field, Halt, PrimeField};

fn times(field: &PrimeField, matrix: &[Residual], vector: &[u32]) -> Vec<u32> {
    matrix.iter().map(|row| row.dot(field, vector)).collect()
}

/// The shortest linear recurrence of a growing sequence, by Berlekamp and Massey.
///
/// Think of the terms as the values of a linear function ℓ on the powers of T.
pub struct Recurrence {
    /// Monic, of some degree d. As far as the terms go, ℓ vanishes on its multiples.
    pub polynomial: Vec<u32>,
    /// ℓ of this times T^k is 0 for k < d - 1, and 1 for k = d - 1.
    pub dual: Vec<u32>,
    terms: Vec<u32>,
}

impl Recurrence {
    fn push(&mut self, field: &PrimeField, term: u32) {
        self.terms.push(term);
        let degree = self.polynomial.len() - 1;
        let shift = self.terms.len() - 1 - degree;
        let miss = dot(field, &self.polynomial, &self.terms[shift..]);
        if miss == 0 {
            return;
        }
        let subtract = |f: &mut [u32], dual: &[u32]| {
            f.iter_mut().zip(dual).for_each(|(c, d)| *c = field.sub(c, &field.mul(&miss, d)));
        };
        if shift < degree {
            return subtract(&mut self.polynomial[degree - 1 - shift..], &self.dual);
        }
        let mut longer = [&vec![0; shift + 1 - degree][..], &self.polynomial].concat();
        subtract(&mut longer, &self.dual);
        let inverse = field.inverse(&miss);
        self.dual = self.polynomial.iter().map(|c| field.mul(c, &inverse)).collect();
        self.polynomial = longer;
    }
}

/// A linear function on the ring, as its values on the standard monomials, of which 1 is the first.
pub type Functional = Vec<u32>;

pub fn random_functional(field: &PrimeField, degree: usize) -> Functional {
    let mut rng = fastrand::Rng::with_seed(field.prime().into());
    (0..degree).map(|_| rng.u32(..field.prime())).collect()
}

/// A random functional that vanishes on the nilpotent elements, so that it sees each solution once,
/// and the number of solutions. By bad luck the number may be too low, or the functional wrong.
///
/// Let a generic form t have the minimal polynomial h·f, with f the squarefree part. At each
/// solution h(t) is then in the last power of the maximal ideal that is not zero, so that any
/// nilpotent element kills it. The functional is v ↦ ℓ(h(t)·v).
pub fn reduced_functional(
    image: &mut QuotientImage,
    budget: &Budget,
) -> Result<(Functional, usize), Halt> {
    let (field, mut rng) = (image.field, fastrand::Rng::with_seed(!u64::from(image.field.prime())));
    let form = Vec::from_iter((0..image.variable_count()).map(|_| rng.u32(..).into()));
    let (matrix, ring) = (image.matrix(&form, budget)?, Univariate { field: &field, budget });
    let random = random_functional(&field, matrix.len());
    let mut repeated = wiedemann(&field, &matrix, &random, &[], budget)?.0.polynomial;
    let mut distinct = 0;
    for (part, _) in ring.squarefree_parts(&repeated)? {
        distinct += part.len() - 1;
        repeated = ring.divide(&repeated, &part)?.0;
    }
    let mut functional = vec![0; matrix.len()];
    for c in repeated.iter().rev() {
        budget.spend(matrix.iter().map(Residual::cost).sum())?;
        let pairs = times(&field, &matrix, &functional).into_iter().zip(&random);
        functional = pairs.map(|(value, term)| field.add(&value, &field.mul(c, term))).collect();
    }
    Ok((functional, distinct))
}

/// Wiedemann's method, for the matrix of an element t and a functional ℓ. Gives the recurrence of
/// ℓ(t^k), and for each of `others` the sequence ℓ(other·t^k).
///
/// For a random ℓ, the polynomial is the minimal one of t, or by bad luck has a lower degree.
pub fn wiedemann(
    field: &PrimeField,
    matrix: &[Residual],
    functional: &Functional,
    others: &[Residual],
    budget: &Budget,
) -> Result<(Recurrence, Vec<Vec<u32>>), Halt> {
    /// A recurrence that foretells this many terms is believed.
    const CONFIRMATIONS: usize = 6;
    // The functional v ↦ ℓ(v·t^k).
    let mut values = functional.clone();
    let mut recurrence = Recurrence { polynomial: vec![1], dual: Vec::new(), terms: Vec::new() };
    let mut sequences = vec![Vec::new(); others.len()];
    let cost = matrix.iter().chain(others).map(Residual::cost).sum();
    for count in 1..=2 * matrix.len() {
        budget.spend(cost)?;
        recurrence.push(field, values[0]);
        for (sequence, other) in sequences.iter_mut().zip(others) {
            sequence.push(other.dot(field, &values));
        }
        if count >= 2 * (recurrence.polynomial.len() - 1) + CONFIRMATIONS {
            break;
        }
        values = times(field, matrix, &values);
    }
    Ok((recurrence, sequences))
}

/// The powers of the matrix times a vector span an invariant subspace, modulo the earlier ones, and
/// their first dependence there is one factor of the characteristic polynomial.
pub fn characteristic_polynomial(
    field: &PrimeField,
    matrix: &[Residual],
    budget: &Budget,
) -> Result<Vec<u32>, Halt> {
    let (size, ring, prime) =
        (matrix.len(), Univariate { field, budget }, u64::from(field.prime()));
    // Each row has 1 in its column, where later rows have 0. Past the vector, a row of the present
    // subspace holds the polynomial in the matrix that gives it.
    let (mut echelon, mut product) = (Vec::<(usize, Vec<u32>)>::new(), vec![1]);
    for start in 0..size {
        let earlier = echelon.len();
        let mut row = Vec::from_iter((0..=size).map(|i| u32::from(i == start || i == size)));
        loop {
            budget.spend(size * (1 + echelon.len()) / 2)?;
            let mut sums = Vec::from_iter(row.iter().map(|&entry| u64::from(entry)));
            for run in echelon.chunks(products_per_word(field) - 1) {
                for (column, other) in run {
                    let factor = field.neg(&((sums[*column] % prime) as u32));
                    if factor != 0 {
                        add_multiple(&mut sums, factor, other);
                    }
                }
                sums.iter_mut().for_each(|sum| *sum %= prime);
            }
            let reduced = Vec::from_iter(sums.iter().map(|&sum| sum as u32));
            let Some(column) = reduced[..size].iter().position(|&entry| entry != 0) else {
                product = ring.mul(&product, &ring.monic(&reduced[size..]))?;
                break;
            };
            let reduced = ring.scale(&reduced, &field.inverse(&reduced[column]));
            row = [&times(field, matrix, &reduced[..size])[..], &[0], &reduced[size..]].concat();
            echelon.push((column, reduced));
        }
        if echelon.len() == size {
            break;
        }
        echelon[earlier..].iter_mut().for_each(|(_, row)| row.truncate(size));
    }
    Ok(product)
}
