//! Square roots of rational numbers, as bound parameters.
//!
//! A root gets a parameter only if it is no rational multiple of a product of the others. By Kummer
//! theory the relations s² = d then generate a prime ideal. Roots are the principal ones, so
//! √-2 · √-3 is -√6.

use super::galois::prime_factors;
use super::stand_in::{Meaning, StandIn, TypedConditions};
use crate::algebra::{BaseField, CompactSort, Exact, Field, PrimeField, Rationals};
use crate::text::draft::Draft;
use crate::text::fault::{Fault, Parse};
use crate::text::notation::names::canonical;
use crate::text::print;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::collections::BTreeSet;
use std::ops::Range;

/// Trial division must find the square factors.
const MAX_RADICAND: u64 = 1_000_000_000_000;
const MAX_ROOTS: usize = 64;

/// The primes of a squarefree integer, with -1 among them if it is negative.
type PrimeSet = BTreeSet<i64>;

#[derive(Default)]
pub struct SquareRoots {
    field: Option<PrimeField>,
    /// The number of all parameters.
    count: usize,
    /// Each root's parameter, and its square.
    adjoined: Vec<(usize, i64)>,
    /// An echelon form over GF(2): the primes of a product of roots, and its factors in `adjoined`.
    products: Vec<(PrimeSet, BTreeSet<usize>)>,
    /// Each radicand, and its root as a number times a product of those in `adjoined`.
    values: Vec<(BigRational, BigRational, BTreeSet<usize>)>,
}

impl SquareRoots {
    /// Adds the parameters that the stand-ins' roots need to the draft, with notes.
    pub fn adjoin(
        draft: &mut Draft,
        stand_ins: &[StandIn],
        conditions: &[TypedConditions],
    ) -> Parse<Self> {
        let mut radicands: Vec<(&BigRational, PrimeSet, &Range<usize>)> = Vec::new();
        for StandIn { meaning, place } in
            conditions.iter().flat_map(|it| &it.stand_ins).chain(stand_ins)
        {
            if let Meaning::SquareRoot(radicand) = meaning
                && radicands.iter().all(|(known, ..)| *known != radicand)
            {
                if radicands.len() == MAX_ROOTS {
                    return Err(Fault::new(place.clone(), "the square roots pass the limit of 64"));
                }
                radicands.push((radicand, odd_primes(radicand, place)?, place));
            }
        }
        // The smallest come first, so that √6 is made of √2 and √3, and not √3 of the others.
        radicands.compact_sort_by_key(|(_, primes, _)| primes.iter().product::<i64>().abs());
        let mut roots = Self::default();
        if let BaseField::Prime(field) = draft.field {
            roots.field = Some(field);
        }
        if !radicands.is_empty() {
            conditions.iter().flat_map(|it| &it.zero).for_each(|f| roots.recognise(f, draft));
        }
        for (_, primes, place) in &radicands {
            if !roots.reduced(primes).0.is_empty() {
                let square = primes.iter().product();
                roots.check_modulo_prime(square, place)?;
                let name = fresh_name(square, draft);
                let what = if square == -1 {
                    "The imaginary unit".into()
                } else {
                    format!("sqrt({square})")
                };
                draft.notes.push(format!(
                    "{what} is read as the parameter {name}, where {name}^2 = {square}. Answers hold for both of its signs."
                ));
                roots.add(draft.parameters.len(), primes);
                draft.parameters.push(name);
            }
        }
        roots.count = draft.parameters.len();
        for (radicand, primes, place) in radicands {
            let factors = roots.reduced(&primes).1;
            let scale = roots.scale(radicand, &factors);
            if let Some(field) = roots.field.filter(|field| field.image(&scale).is_none()) {
                let message =
                    format!("division by zero: this denominator vanishes modulo {}", field.prime());
                return Err(Fault::new(place.clone(), message));
            }
            roots.values.push((radicand.clone(), scale, factors));
            let value = roots.value(radicand);
            if value.degree() > 1 {
                let value = print::polynomial(&value, &draft.parameters);
                draft.notes.push(format!("sqrt({radicand}) is read as {value}."));
            }
        }
        Ok(roots)
    }

    /// Takes a parameter such as `sqrt2` for that root, if `relation` says so too.
    fn recognise(&mut self, relation: &Exact, draft: &Draft) {
        let [leading, constant] = relation.coefficients() else { return };
        let Some(parameter) = relation.monomial(0).iter().position(|&e| e == 2) else { return };
        let is_binomial = leading.is_one()
            && relation.degree() == 2
            && relation.monomial(1).iter().all(|&e| e == 0);
        let Ok(primes) = odd_primes(&-constant, &(0..0)) else { return };
        let square: i64 = primes.iter().product();
        if is_binomial
            && -constant == BigRational::from(BigInt::from(square))
            && draft.parameters.get(parameter) == Some(&root_name(square))
            && !self.reduced(&primes).0.is_empty()
        {
            self.add(parameter, &primes);
        }
    }

    /// The primes that are left after dividing by products of roots, and the roots divided by.
    fn reduced(&self, primes: &PrimeSet) -> (PrimeSet, BTreeSet<usize>) {
        let (mut left, mut factors) = (primes.clone(), BTreeSet::new());
        for (product, its_factors) in &self.products {
            if product.last().is_some_and(|pivot| left.contains(pivot)) {
                (left, factors) = (&left ^ product, &factors ^ its_factors);
            }
        }
        (left, factors)
    }

    fn add(&mut self, parameter: usize, primes: &PrimeSet) {
        let (left, mut factors) = self.reduced(primes);
        factors.insert(self.adjoined.len());
        self.products.push((left, factors));
        self.adjoined.push((parameter, primes.iter().product()));
    }

    /// A finite field has no principal roots, and only one extension of degree 2.
    fn check_modulo_prime(&self, square: i64, place: &Range<usize>) -> Parse<()> {
        let Some(field) = self.field else { return Ok(()) };
        let p = BigInt::from(field.prime());
        let is_residue = BigInt::from(square).modpow(&(&p >> 1), &p) <= BigInt::one();
        let (message, fix) = match self.adjoined.first() {
            _ if is_residue => (
                format!(
                    "{square} is a square modulo {p} already, and a root of it needs no parameter"
                ),
                "Write the root that you mean as a number.",
            ),
            Some((_, other)) => (
                format!(
                    "modulo {p}, sqrt({square}) is a multiple of sqrt({other}), with either sign"
                ),
                "Write the multiple that you mean.",
            ),
            None => return Ok(()),
        };
        Err(Fault::new(place.clone(), message).suggest(fix))
    }

    /// The rational number q for which the root is q times the product of the `factors`.
    fn scale(&self, radicand: &BigRational, factors: &BTreeSet<usize>) -> BigRational {
        let squares = factors.iter().map(|&k| self.adjoined[k].1);
        let quotient = radicand / squares.clone().map(BigInt::from).product::<BigInt>();
        let size = BigRational::new(quotient.numer().sqrt(), quotient.denom().sqrt());
        // Each two imaginary factors make a minus.
        if squares.filter(|&square| square < 0).count() % 4 < 2 { size } else { -size }
    }

    /// A stand-in's root, as one term in the parameters, or none.
    pub fn value(&self, radicand: &BigRational) -> Exact {
        let mut value = Exact::zero(self.count);
        for (_, scale, factors) in self.values.iter().filter(|(known, ..)| known == radicand) {
            let mut monomial = vec![0; self.count];
            factors.iter().for_each(|&k| monomial[self.adjoined[k].0] = 1);
            if !scale.is_zero() {
                value.push(&monomial, scale.clone());
            }
        }
        value
    }

    /// Replaces each square of a root in a term's `parameters` by its value.
    pub fn reduce(&self, parameters: &mut [u32], coefficient: &mut BigRational) -> Parse<()> {
        for &(parameter, square) in &self.adjoined {
            let pairs = parameters[parameter] / 2;
            if pairs > 10_000 {
                return Err(Fault::new(0..0, "a root's exponent passes the limit of 20,000"));
            }
            parameters[parameter] %= 2;
            *coefficient = Rationals.mul(coefficient, &BigInt::from(square).pow(pairs).into());
        }
        Ok(())
    }

    /// Whether roots are the only parameters of `f`.
    pub fn is_number(&self, f: &Exact) -> bool {
        let is_root = |x: usize| self.adjoined.iter().any(|&(parameter, _)| parameter == x);
        f.terms().all(|(monomial, _)| (0..self.count).all(|x| monomial[x] == 0 || is_root(x)))
    }

    pub fn relations(&self) -> impl Iterator<Item = Exact> {
        self.adjoined.iter().map(|&(parameter, square)| {
            let (mut relation, mut monomial) = (Exact::zero(self.count), vec![0; self.count]);
            monomial[parameter] = 2;
            relation.push(&monomial, One::one());
            let mut constant = BigRational::from(BigInt::from(-square));
            if let Some(field) = self.field {
                constant = field.representative(&field.image(&constant).unwrap_or(0));
            }
            relation.push(&vec![0; self.count], constant);
            relation
        })
    }
}

pub fn root_past_limit(place: Range<usize>) -> Fault {
    Fault::new(place, "the number under this root passes the limit of 10^12")
        .suggest("Add lines such as “parameters: s” and “where: s^2 - 2”.")
}

/// The primes that divide a number an odd number of times.
fn odd_primes(number: &BigRational, place: &Range<usize>) -> Parse<PrimeSet> {
    let size = (number.numer() * number.denom()).abs();
    if size.sqrt().pow(2) == size {
        return Ok(PrimeSet::from_iter(number.is_negative().then_some(-1)));
    }
    let Some(size) = size.to_u64().filter(|&size| size <= MAX_RADICAND) else {
        return Err(root_past_limit(place.clone()));
    };
    let mut primes = PrimeSet::from_iter(number.is_negative().then_some(-1));
    for prime in prime_factors(size) {
        if !primes.remove(&(prime as i64)) {
            primes.insert(prime as i64);
        }
    }
    Ok(primes)
}

pub fn root_name(square: i64) -> String {
    match square {
        -1 => "i".into(),
        ..0 => format!("isqrt{}", -square),
        _ => format!("sqrt{square}"),
    }
}

fn fresh_name(square: i64, draft: &Draft) -> String {
    let (mut fresh, mut index) = (root_name(square), 0);
    while [&draft.names, &draft.gone, &draft.parameters].iter().any(|all| all.contains(&fresh)) {
        index += 1;
        fresh = canonical(&format!("{}_{index}", root_name(square)));
    }
    fresh
}
