//! Brown's gcd modulo a prime: give the last parameter values, and interpolate the gcds there.
//! An unlucky value can give a wrong result, so the caller checks it by division.

use super::ring::{PackedMonomial, ParameterRing};
use crate::algebra::{Field, PrimeField};
use std::cmp::Ordering;

/// A polynomial modulo a prime: its non-zero terms in descending order.
pub type Image = Vec<(PackedMonomial, u32)>;

/// For each monomial in the other parameters, descending, its coefficient in the last one. That
/// runs from the constant term up.
type DenseRows = Vec<(PackedMonomial, Vec<u32>)>;

fn trim(f: &mut Vec<u32>) {
    while f.pop_if(|c| *c == 0).is_some() {}
}

/// Leaves the remainder in `f`, and returns the quotient.
fn divide(field: PrimeField, f: &mut Vec<u32>, g: &[u32]) -> Vec<u32> {
    let (prime, inverse) = (u64::from(field.prime()), field.inverse(&g[g.len() - 1]));
    let mut quotient = vec![0; (f.len() + 1).saturating_sub(g.len())];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = field.mul(&f[shift + g.len() - 1], &inverse);
        let opposite = u64::from(field.neg(&quotient[shift]));
        for (c, &d) in f[shift..].iter_mut().zip(g) {
            *c = ((u64::from(*c) + opposite * u64::from(d)) % prime) as u32;
        }
    }
    trim(f);
    quotient
}

/// Up to a constant.
pub fn univariate_gcd(field: PrimeField, mut f: Vec<u32>, mut g: Vec<u32>) -> Vec<u32> {
    trim(&mut f);
    trim(&mut g);
    while g.len() > 1 {
        divide(field, &mut f, &g);
        std::mem::swap(&mut f, &mut g);
    }
    if g.is_empty() { f } else { g }
}

pub struct Brown<'a> {
    ring: &'a ParameterRing,
    field: PrimeField,
    /// The gcd's degrees are at most this monomial's.
    bound: PackedMonomial,
    rng: fastrand::Rng,
}

impl<'a> Brown<'a> {
    pub fn new(ring: &'a ParameterRing, field: PrimeField, bound: PackedMonomial) -> Self {
        Self { ring, field, bound, rng: fastrand::Rng::with_seed(2) }
    }

    /// The monic gcd of non-zero polynomials in the ascending `parameters`, or `None` if the field
    /// has too few points.
    pub fn gcd(&mut self, f: &Image, g: &Image, parameters: &[usize]) -> Option<Image> {
        let (field, (&y, others)) = (self.field, parameters.split_last()?);
        let (mut f, mut g) = (self.rows(f, y), self.rows(g, y));
        if others.is_empty() {
            let ((_, f), (_, g)) = (f.pop()?, g.pop()?);
            self.ring.spend(32 + 2 * f.len() * g.len());
            return Some(self.monic(&vec![(0, univariate_gcd(field, f, g))], y));
        }
        let content =
            univariate_gcd(field, self.remove_content(&mut f), self.remove_content(&mut g));
        // Each image is known only up to a constant, and is made to lead with the value of this.
        let lead = univariate_gcd(field, f.first()?.1.clone(), g.first()?.1.clone());
        let enough = (lead.len() + self.ring.exponent(self.bound, y) as usize + 1)
            .saturating_sub(content.len());
        let (mut known, mut modulus) = (DenseRows::new(), vec![1]);
        let first = self.rng.u32(..field.prime());
        for value in (0..field.prime()).map(|step| field.add(&first, &step)) {
            let scale = self.value(&lead, value);
            if scale == 0 {
                continue;
            }
            let mut image = self.gcd(&self.at(&f, value), &self.at(&g, value), others)?;
            match known.first().map(|row| image[0].0.cmp(&row.0)) {
                Some(Ordering::Greater) => continue,
                Some(Ordering::Equal) => {}
                _ => (known, modulus) = (Vec::new(), vec![1]),
            }
            image.iter_mut().for_each(|(_, c)| *c = field.mul(c, &scale));
            // In a small field, an image would too often agree by chance.
            let has_settled = !self.extend(&mut known, &modulus, value, &image);
            if modulus.len() >= enough || has_settled && field.prime() > 1000 {
                self.remove_content(&mut known);
                known.iter_mut().for_each(|(_, row)| *row = self.product(row, &content));
                return Some(self.monic(&known, y));
            }
            modulus = self.product(&modulus, &[field.neg(&value), 1]);
        }
        None
    }

    /// Newton's step: adds the multiple of `modulus` that makes `known` agree with `image` at
    /// `value`. Returns whether that changed anything.
    fn extend(&self, known: &mut DenseRows, modulus: &[u32], value: u32, image: &Image) -> bool {
        let (field, mut has_changed) = (self.field, false);
        for (monomial, _) in image {
            if let Err(at) = known.binary_search_by(|row| monomial.cmp(&row.0)) {
                known.insert(at, (*monomial, Vec::new()));
            }
        }
        self.ring.spend(4 * known.len() * modulus.len());
        let (inverse, mut terms) =
            (field.inverse(&self.value(modulus, value)), image.iter().peekable());
        for (monomial, row) in known {
            let wanted = terms.next_if(|term| term.0 == *monomial).map_or(0, |term| term.1);
            let gap = field.mul(&field.sub(&wanted, &self.value(row, value)), &inverse);
            if gap != 0 {
                has_changed = true;
                row.resize(modulus.len(), 0);
                for (c, m) in row.iter_mut().zip(modulus) {
                    *c = field.add(c, &field.mul(&gap, m));
                }
            }
        }
        has_changed
    }

    fn rows(&self, f: &Image, y: usize) -> DenseRows {
        let mut rows = DenseRows::new();
        for &(monomial, c) in f {
            let (rest, power) =
                (monomial & !self.ring.place_of(y), self.ring.exponent(monomial, y));
            if rows.last().is_none_or(|row| row.0 != rest) {
                rows.push((rest, vec![0; power as usize + 1]));
            }
            let last = rows.len() - 1;
            rows[last].1[power as usize] = c;
        }
        rows
    }

    fn monic(&self, rows: &DenseRows, y: usize) -> Image {
        let mut f = Image::new();
        for (monomial, row) in rows {
            let terms = row.iter().enumerate().rev().filter(|(_, c)| **c != 0);
            f.extend(terms.map(|(e, c)| (monomial + self.ring.power_of(y, e as u32), *c)));
        }
        let inverse = self.field.inverse(&f[0].1);
        f.iter_mut().for_each(|(_, c)| *c = self.field.mul(c, &inverse));
        f
    }

    fn remove_content(&self, rows: &mut DenseRows) -> Vec<u32> {
        let shortest = rows.iter().map(|(_, row)| row).min_by_key(|row| row.len());
        let mut content = shortest.cloned().unwrap_or_default();
        for (_, row) in rows.iter() {
            if content.len() == 1 {
                return vec![1];
            }
            self.ring.spend(32 + 2 * row.len() * content.len());
            content = univariate_gcd(self.field, row.clone(), content);
        }
        rows.iter_mut().for_each(|(_, row)| *row = divide(self.field, row, &content));
        content
    }

    fn at(&self, rows: &DenseRows, value: u32) -> Image {
        self.ring.spend(rows.iter().map(|(_, row)| 8 + 2 * row.len()).sum());
        let terms = rows.iter().map(|(monomial, row)| (*monomial, self.value(row, value)));
        terms.filter(|term| term.1 != 0).collect()
    }

    fn value(&self, f: &[u32], at: u32) -> u32 {
        let prime = u64::from(self.field.prime());
        f.iter().rfold(0, |value, &c| (value * u64::from(at) + u64::from(c)) % prime) as u32
    }

    fn product(&self, f: &[u32], g: &[u32]) -> Vec<u32> {
        let mut product = vec![0; f.len() + g.len() - 1];
        for (shift, c) in g.iter().enumerate() {
            for (sum, d) in product[shift..].iter_mut().zip(f) {
                *sum = self.field.add(sum, &self.field.mul(c, d));
            }
        }
        product
    }
}
