//! Polynomials in the parameters, over the integers or GF(p), with each monomial in one word.

use crate::algebra::integer::{gcd, over_common_denominator};
use crate::algebra::{BaseField, Budget, CompactSort, Exact, Field, Halt, Parameters};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::cell::{Cell, OnceCell};

/// Exponents side by side, the first parameter's highest, with a spare bit above each. So products
/// are sums, and lex order is that of the numbers.
pub type PackedMonomial = u128;

/// Non-zero terms in descending order. Over GF(p) the numbers lie between 1 and p - 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Coefficient(pub(super) Vec<(PackedMonomial, BigInt)>);

impl Coefficient {
    pub fn one() -> Self {
        Self::term(0, BigInt::one())
    }

    pub(super) fn term(monomial: PackedMonomial, number: BigInt) -> Self {
        Self(vec![(monomial, number)])
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        matches!(&self.0[..], [(0, number)] if number.is_one())
    }

    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|term| term.0 == 0)
    }

    pub fn terms(&self) -> usize {
        self.0.len()
    }

    /// The length of the longest number.
    pub fn height(&self) -> u64 {
        self.0.iter().map(|term| term.1.bits()).max().unwrap_or(0)
    }
}

/// The arithmetic has no budget to spend from and cannot fail. So it counts its work, and notes a
/// limit that it passed, after which its results mean nothing. Callers collect both.
pub struct ParameterRing {
    pub field: BaseField,
    /// The number of parameters.
    pub count: usize,
    /// The bits of one exponent, with its spare bit.
    width: usize,
    spare: PackedMonomial,
    work: Cell<usize>,
    fault: OnceCell<Halt>,
}

impl ParameterRing {
    pub fn new(field: BaseField, count: usize) -> Self {
        // A minimal polynomial has one variable more than there are parameters.
        assert!(count <= Parameters::LIMIT + 1);
        let width = (128 / count.max(1)).min(16);
        let spare = (1..=count).map(|i| 1 << (i * width - 1)).sum();
        Self { field, count, width, spare, work: Cell::new(0), fault: OnceCell::new() }
    }

    pub(super) fn spend(&self, work: usize) {
        self.work.set(self.work.get().saturating_add(work));
    }

    /// Spends the work done since the last payment, and checks the results.
    pub fn pay(&self, budget: &Budget) -> Result<(), Halt> {
        self.check()?;
        budget.spend(self.work.take())
    }

    pub(super) fn fail(&self, halt: Halt) -> Coefficient {
        self.fault.get_or_init(|| halt);
        Coefficient::one()
    }

    pub fn has_failed(&self) -> bool {
        self.fault.get().is_some()
    }

    /// Whether all results so far are right.
    pub fn check(&self) -> Result<(), Halt> {
        self.fault.get().cloned().map_or(Ok(()), Err)
    }

    pub fn max_exponent(&self) -> u32 {
        (1 << (self.width - 1)) - 1
    }

    pub fn exponent_too_high(&self) -> Halt {
        Halt::Refused(format!("a parameter's exponent passes the limit of {}", self.max_exponent()))
    }

    pub(super) fn overflows(&self, sum: PackedMonomial) -> bool {
        sum & self.spare != 0
    }

    /// The monomial `x`^`exponent`.
    pub(super) fn power_of(&self, x: usize, exponent: u32) -> PackedMonomial {
        PackedMonomial::from(exponent) << ((self.count - 1 - x) * self.width)
    }

    /// The bits that hold the exponent of `x`.
    pub(super) fn place_of(&self, x: usize) -> PackedMonomial {
        self.power_of(x, self.max_exponent())
    }

    #[inline]
    pub(super) fn exponent(&self, monomial: PackedMonomial, x: usize) -> u32 {
        (monomial >> ((self.count - 1 - x) * self.width)) as u32 & self.max_exponent()
    }

    #[inline]
    pub(super) fn divides(&self, a: PackedMonomial, b: PackedMonomial) -> bool {
        ((b | self.spare) - a) & self.spare == self.spare
    }

    /// The places in which `a` has at most the exponent of `b`.
    #[inline]
    fn not_above(&self, a: PackedMonomial, b: PackedMonomial) -> PackedMonomial {
        let flags = ((b | self.spare) - a) & self.spare;
        flags - (flags >> (self.width - 1))
    }

    /// The least common multiple of the monomials, which holds the degree in each parameter.
    pub(super) fn envelope(&self, f: &Coefficient) -> PackedMonomial {
        f.0.iter().fold(0, |all, &(monomial, _)| {
            let higher = self.not_above(all, monomial);
            monomial & higher | all & !higher
        })
    }

    pub(super) fn monomial_gcd(&self, a: PackedMonomial, b: PackedMonomial) -> PackedMonomial {
        let lower = self.not_above(a, b);
        a & lower | b & !lower
    }

    pub fn degree_in(&self, f: &Coefficient, x: usize) -> u32 {
        self.exponent(self.envelope(f), x)
    }

    /// The number itself, or its residue.
    #[inline]
    pub(super) fn number(&self, value: BigInt) -> BigInt {
        match self.field {
            BaseField::Rationals => value,
            BaseField::Prime(field) => match value.to_i64() {
                Some(word) => word.rem_euclid(field.prime().into()).into(),
                None => field.residue(&value).into(),
            },
        }
    }

    pub fn negative(&self, f: &Coefficient) -> Coefficient {
        Coefficient(f.0.iter().map(|(monomial, c)| (*monomial, self.number(-c))).collect())
    }

    pub fn add(&self, f: Coefficient, g: Coefficient) -> Coefficient {
        if f.is_zero() || g.is_zero() {
            return if f.is_zero() { g } else { f };
        }
        self.spend(2 * (f.terms() + g.terms()));
        let (mut sum, mut rest) =
            (Vec::with_capacity(f.terms() + g.terms()), g.0.into_iter().peekable());
        for (monomial, mut c) in f.0 {
            sum.extend(std::iter::from_fn(|| rest.next_if(|term| term.0 > monomial)));
            if let Some((_, d)) = rest.next_if(|term| term.0 == monomial) {
                c = self.number(c + d);
            }
            if !c.is_zero() {
                sum.push((monomial, c));
            }
        }
        sum.extend(rest);
        Coefficient(sum)
    }

    /// `f` as a sum of monomials in the parameters at `places`, each with its coefficient in the
    /// others. The monomials descend.
    pub(super) fn split(
        &self,
        f: &Coefficient,
        places: PackedMonomial,
    ) -> Vec<(PackedMonomial, Coefficient)> {
        self.spend(8 * f.terms());
        let mut parts: Vec<(PackedMonomial, Coefficient)> = Vec::new();
        for (monomial, c) in &f.0 {
            let (outer, inner) = (monomial & places, monomial & !places);
            match parts.binary_search_by(|part| outer.cmp(&part.0)) {
                Ok(at) => parts[at].1.0.push((inner, c.clone())),
                Err(at) => parts.insert(at, (outer, Coefficient::term(inner, c.clone()))),
            }
        }
        parts
    }

    /// Over Z, the positive gcd of `start` and the numbers of `f`. Over GF(p), 1.
    pub(super) fn number_gcd(&self, start: BigInt, f: &Coefficient) -> BigInt {
        if self.field != BaseField::Rationals {
            return BigInt::one();
        }
        let mut common = start;
        for (_, c) in &f.0 {
            if common.is_one() {
                break;
            }
            self.spend(16 + c.bits() as usize / 4);
            common = gcd(&common, c);
        }
        common
    }

    /// The unit that makes `number` positive, or over GF(p) makes it 1.
    fn unit_for(&self, number: &BigInt) -> BigInt {
        match self.field {
            BaseField::Rationals => number.signum(),
            BaseField::Prime(field) => field.inverse(&field.residue(number)).into(),
        }
    }

    fn scale_by_unit(&self, row: &mut [Coefficient], unit: &BigInt) {
        if !unit.is_one() {
            for (_, c) in row.iter_mut().flat_map(|f| &mut f.0) {
                *c = self.number(&*c * unit);
            }
        }
    }

    /// Multiplies a row by the unit that makes its first number positive, or over GF(p) 1.
    pub fn fix_unit(&self, row: &mut [Coefficient]) {
        let unit = self.unit_for(&row[0].0[0].1);
        self.scale_by_unit(row, &unit);
    }

    /// Multiples of `polynomials` by one number, and that number.
    pub fn import(&self, polynomials: &[Exact]) -> Result<(Vec<Coefficient>, Coefficient), Halt> {
        let numbers = Vec::from_iter(polynomials.iter().flat_map(Exact::coefficients).cloned());
        let (numbers, denominator) = over_common_denominator(&numbers);
        let (mut numbers, mut row) = (numbers.into_iter(), Vec::new());
        for f in polynomials {
            let mut terms = Vec::new();
            for ((exponents, _), number) in f.terms().zip(&mut numbers) {
                if exponents.iter().any(|&e| e > self.max_exponent()) {
                    return Err(self.exponent_too_high());
                }
                let monomial = (0..self.count).map(|x| self.power_of(x, exponents[x])).sum();
                terms.push((monomial, self.number(number)));
            }
            terms.retain(|term: &(PackedMonomial, BigInt)| !term.1.is_zero());
            terms.compact_sort_by(|a, b| b.0.cmp(&a.0));
            row.push(Coefficient(terms));
        }
        Ok((row, Coefficient::term(0, self.number(denominator))))
    }

    /// A constant multiple of `f`.
    pub fn import_one(&self, f: &Exact) -> Result<Coefficient, Halt> {
        Ok(self.import(std::slice::from_ref(f))?.0.remove(0))
    }

    /// The terms as people write them: by descending degree, and then in lex.
    fn graded<'a>(&self, f: &'a Coefficient) -> Vec<&'a (PackedMonomial, BigInt)> {
        let degree = |monomial| (0..self.count).map(|x| self.exponent(monomial, x)).sum::<u32>();
        let mut terms = Vec::from_iter(f.0.iter().map(|term| (degree(term.0), term)));
        terms.compact_sort_by(|a, b| b.0.cmp(&a.0));
        terms.into_iter().map(|(_, term)| term).collect()
    }

    /// With the terms by descending degree.
    pub fn export(&self, f: &Coefficient) -> Exact {
        let (mut exact, mut exponents) = (Exact::zero(self.count), vec![0; self.count]);
        for (monomial, c) in self.graded(f) {
            exponents.iter_mut().enumerate().for_each(|(x, e)| *e = self.exponent(*monomial, x));
            let c = match self.field {
                BaseField::Rationals => BigRational::from(c.clone()),
                BaseField::Prime(field) => field.representative(&field.residue(c)),
            };
            exact.push(&exponents, c);
        }
        exact
    }

    /// The same for a row that matters only up to a unit. Its first number is made positive, or 1.
    pub fn export_row(&self, mut row: Vec<Coefficient>) -> Vec<Exact> {
        let unit = self.unit_for(&self.graded(&row[0])[0].1);
        self.scale_by_unit(&mut row, &unit);
        row.iter().map(|f| self.export(f)).collect()
    }

    /// The primitive multiple of `f`, which is not zero, with its first number positive or 1.
    pub fn export_primitive(&self, f: &Coefficient) -> Exact {
        let common = self.number_gcd(BigInt::ZERO, f);
        let f = Coefficient(f.0.iter().map(|(monomial, c)| (*monomial, c / &common)).collect());
        self.export_row(vec![f]).remove(0)
    }
}
