//! Greatest common divisors and contents, on which fraction-free arithmetic spends most of its time.
//!
//! Images in one parameter bound the gcd's degrees. That nearly always shows the two to be coprime,
//! or names a divisor to try, or rules a parameter out. Only the rest are interpolated.

use super::brown::{Brown, Image, univariate_gcd};
use super::ring::{Coefficient, PackedMonomial, ParameterRing};
use crate::algebra::factor::cancel;
use crate::algebra::integer::gcd;
use crate::algebra::{BaseField, Budget, CompactSort, Field, PrimeField};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::sync::LazyLock;

fn primes_below(limit: u32) -> impl Iterator<Item = PrimeField> {
    (2..limit).rev().filter_map(PrimeField::new)
}

/// Descending from 2^31. Finding one takes longer than a small gcd, so the first are kept.
fn large_primes() -> impl Iterator<Item = PrimeField> {
    static FIRST: LazyLock<Vec<PrimeField>> =
        LazyLock::new(|| primes_below(1 << 31).take(8).collect());
    FIRST.iter().copied().chain(primes_below(FIRST[7].prime()))
}

impl ParameterRing {
    /// Up to a unit. Neither is zero.
    pub fn gcd(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        if f == g {
            return f.clone();
        }
        let (f, g) = if f.terms() <= g.terms() { (f, g) } else { (g, f) };
        let (own, lowest) = (self.term_content(f), self.lowest_monomial(g));
        let number = self.number_gcd(own.0[0].1.clone(), g);
        let common = Coefficient::term(self.monomial_gcd(own.0[0].0, lowest), number);
        if f.terms() == 1 || self.has_failed() {
            return common;
        }
        let f = self.cofactor(f, &own);
        if lowest == 0 {
            return self.mul(&common, &self.primitive_gcd(&f, g));
        }
        let g = self.cofactor(g, &Coefficient::term(lowest, BigInt::one()));
        self.mul(&common, &self.primitive_gcd(&f, &g))
    }

    fn lowest_monomial(&self, f: &Coefficient) -> PackedMonomial {
        f.0.iter().fold(f.0[0].0, |all, term| self.monomial_gcd(all, term.0))
    }

    /// The greatest term that divides `f`.
    pub(super) fn term_content(&self, f: &Coefficient) -> Coefficient {
        Coefficient::term(self.lowest_monomial(f), self.number_gcd(BigInt::ZERO, f))
    }

    /// The gcd of the coefficients of the powers of `x`.
    pub(super) fn content_in(&self, f: &Coefficient, x: usize) -> Coefficient {
        let parts = self.split(f, self.place_of(x)).into_iter();
        self.remove_content(&mut Vec::from_iter(parts.map(|part| part.1)))
    }

    /// No term divides `f`, and no monomial divides `g`.
    fn primitive_gcd(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        let envelopes = [f, g].map(|f| self.envelope(f));
        let bound = self.degree_bounds(f, g, envelopes);
        if bound == 0 {
            return Coefficient::one();
        } else if bound == envelopes[0] && self.quotient(g, f).is_some() {
            return f.clone();
        }
        let used = (0..self.count).filter(|&x| self.exponent(envelopes[0] | envelopes[1], x) > 0);
        let (present, absent): (Vec<_>, Vec<_>) = used.partition(|&x| self.exponent(bound, x) > 0);
        if !absent.is_empty() {
            let places = absent.iter().map(|&x| self.place_of(x)).sum();
            let parts = [f, g].into_iter().flat_map(|f| self.split(f, places));
            return self.remove_content(&mut Vec::from_iter(parts.map(|part| part.1)));
        }
        // If the gcd has the whole degree of one of them in x, their quotient is free of x.
        for (whole, other, envelope) in [(f, g, envelopes[0]), (g, f, envelopes[1])] {
            let is_whole = |&&x: &&usize| self.exponent(bound, x) == self.exponent(envelope, x);
            if let Some(&x) = present.iter().find(is_whole) {
                let content = self.content_in(whole, x);
                let primitive = self.cofactor(whole, &content);
                if let Some(rest) = self.quotient(other, &primitive) {
                    return self.mul(&primitive, &self.gcd(&content, &rest));
                }
            }
        }
        match self.interpolated(f, g, &present, bound) {
            Some((divisor, _)) if self.envelope(&divisor) == bound => divisor,
            Some((divisor, [f, g])) => self.mul(&divisor, &self.gcd(&f, &g)),
            None => self.slow_gcd(f, g),
        }
    }

    fn image(&self, field: PrimeField, f: &Coefficient) -> Image {
        self.spend(4 * f.terms());
        f.0.iter().map(|(m, c)| (*m, field.residue(c))).filter(|term| term.1 != 0).collect()
    }

    /// A monomial that the gcd's envelope divides.
    fn degree_bounds(
        &self,
        f: &Coefficient,
        g: &Coefficient,
        envelopes: [PackedMonomial; 2],
    ) -> PackedMonomial {
        let field = match self.field {
            BaseField::Prime(field) => field,
            BaseField::Rationals => large_primes().next().expect("there are primes"),
        };
        let mut bound = self.monomial_gcd(envelopes[0], envelopes[1]);
        // In a small field, a point is often unlucky.
        let points = if field.prime() < 100 { 4 } else { 1 };
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..points {
            let shared = Vec::from_iter((0..self.count).filter(|&x| self.exponent(bound, x) > 0));
            if shared.is_empty() {
                break;
            }
            let point = Vec::from_iter((0..self.count).map(|_| rng.u32(1..field.prime())));
            let values = [f, g].map(|f| self.term_values(field, f, &point));
            for x in shared {
                let [a, b] = [0, 1]
                    .map(|i| self.along(field, &values[i], x, self.exponent(envelopes[i], x)));
                // The gcd keeps its degree wherever one of its multiples does.
                if a.last() != Some(&0) || b.last() != Some(&0) {
                    self.spend(16 + 2 * a.len() * b.len());
                    let degree = univariate_gcd(field, a, b).len() as u32 - 1;
                    bound -= self.power_of(x, self.exponent(bound, x).saturating_sub(degree));
                }
            }
        }
        bound
    }

    /// From the `values` of a polynomial's terms, its image on the line through their point along
    /// the axis of `x`, but for a scaling of `x`.
    pub(super) fn along(
        &self,
        field: PrimeField,
        values: &Image,
        x: usize,
        degree: u32,
    ) -> Vec<u32> {
        let mut image = vec![0; degree as usize + 1];
        for (monomial, value) in values {
            let sum = &mut image[self.exponent(*monomial, x) as usize];
            *sum = field.add(sum, value);
        }
        image
    }

    /// The value of `f` at `point`. `field` is the ring's own, if that is finite.
    pub fn value(&self, field: PrimeField, f: &Coefficient, point: &[u32]) -> u32 {
        self.term_values(field, f, point).iter().fold(0, |sum, term| field.add(&sum, &term.1))
    }

    /// Each term's value at `point`.
    pub(super) fn term_values(&self, field: PrimeField, f: &Coefficient, point: &[u32]) -> Image {
        let (envelope, mut values, mut powers) =
            (self.envelope(f), self.image(field, f), Vec::new());
        for x in (0..self.count).filter(|&x| self.exponent(envelope, x) > 0) {
            self.spend(4 * values.len());
            let all = std::iter::successors(Some(1), |power| Some(field.mul(power, &point[x])));
            powers.clear();
            powers.extend(all.take(self.exponent(envelope, x) as usize + 1));
            for (monomial, value) in &mut values {
                *value = field.mul(value, &powers[self.exponent(*monomial, x) as usize]);
            }
        }
        values
    }

    /// A common divisor that is no constant, or else 1 if the two are coprime, and the cofactors.
    /// `None` if the field has too few points, or they were unlucky.
    fn interpolated(
        &self,
        f: &Coefficient,
        g: &Coefficient,
        parameters: &[usize],
        bound: PackedMonomial,
    ) -> Option<(Coefficient, [Coefficient; 2])> {
        let modular = |field: PrimeField| {
            let mut brown = Brown::new(self, field, bound);
            brown.gcd(&self.image(field, f), &self.image(field, g), parameters)
        };
        let checked = |divisor: Coefficient| {
            let cofactors = [self.quotient(f, &divisor)?, self.quotient(g, &divisor)?];
            (!divisor.is_constant()).then_some((divisor, cofactors))
        };
        if let BaseField::Prime(field) = self.field {
            let terms = modular(field)?.into_iter().map(|(monomial, c)| (monomial, c.into()));
            return checked(Coefficient(terms.collect()));
        }
        // The multiple of the gcd that leads with this number is integral.
        let lead = gcd(&f.0[0].1, &g.0[0].1);
        let (mut known, mut modulus) = (Coefficient::default(), BigInt::one());
        let most_primes = 8 + (f.height().min(g.height()) + lead.bits()) as usize / 15;
        for field in large_primes().filter(|field| field.residue(&lead) != 0).take(most_primes) {
            let image = modular(field)?;
            match known.0.first().map(|term| image[0].0.cmp(&term.0)) {
                Some(std::cmp::Ordering::Greater) => continue,
                Some(std::cmp::Ordering::Equal) => {}
                _ => (known, modulus) = (Coefficient::default(), BigInt::one()),
            }
            known = self.remaindered(known, &modulus, field, &image, field.residue(&lead));
            modulus *= field.prime();
            if known.height() + 8 < modulus.bits()
                && let Some(found) = checked(self.cofactor(&known, &self.term_content(&known)))
            {
                return Some(found);
            }
        }
        None
    }

    /// The polynomial that is `known` modulo `modulus`, and `scale` times `image` in `field`.
    fn remaindered(
        &self,
        known: Coefficient,
        modulus: &BigInt,
        field: PrimeField,
        image: &Image,
        scale: u32,
    ) -> Coefficient {
        let wanted = image.iter().map(|(monomial, c)| (*monomial, field.mul(c, &scale).into()));
        let mut gap = self.add(Coefficient(wanted.collect()), self.negative(&known));
        let inverse = field.inverse(&field.residue(modulus));
        for (_, c) in &mut gap.0 {
            *c = modulus * field.representative(&field.mul(&field.residue(c), &inverse)).numer();
        }
        gap.0.retain(|term| !term.1.is_zero());
        self.add(known, gap)
    }

    /// By the gcd that factoring uses, which can extend a small field.
    pub(super) fn slow_gcd(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        let charge = |work| {
            self.spend(work);
            Ok(())
        };
        let fraction = [f, g].map(|f| self.export(f));
        let rest = cancel(self.field, &fraction, &Budget::charging(&charge));
        match rest.and_then(|[rest, _]| self.import_one(&rest)) {
            Ok(rest) => {
                let number = Coefficient::term(0, self.number_gcd(BigInt::ZERO, &rest));
                self.cofactor(f, &self.cofactor(&rest, &number))
            }
            Err(halt) => self.fail(halt),
        }
    }

    /// Divides a row of non-zero entries by their gcd, and returns that.
    pub fn remove_content(&self, row: &mut [Coefficient]) -> Coefficient {
        if row.iter().any(Coefficient::is_one) {
            return Coefficient::one();
        }
        let mut sequence = Vec::from_iter(0..row.len());
        sequence.compact_sort_by_key(|&i| row[i].terms());
        let mut content = row[sequence[0]].clone();
        // The quotients so far. What the content loses when an entry lacks it, they gain.
        let mut quotients = vec![Coefficient::one()];
        for &i in &sequence[1..] {
            let quotient = match self.quotient(&row[i], &content) {
                Some(quotient) => quotient,
                None => {
                    let common = self.gcd(&content, &row[i]);
                    if common.is_one() {
                        return common;
                    }
                    let lost = self.cofactor(&content, &common);
                    quotients.iter_mut().for_each(|q| *q = self.mul(q, &lost));
                    content = common;
                    self.cofactor(&row[i], &content)
                }
            };
            quotients.push(quotient);
        }
        for (i, quotient) in sequence.into_iter().zip(quotients) {
            row[i] = quotient;
        }
        content
    }
}
