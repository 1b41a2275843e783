//! Polynomials of a script. They are multiplied out at once, over Q unless their ring is known.

use super::machine::Machine;
use super::systems::lists;
use super::value::{RingElement, RingId, Value};
use crate::algebra::monomial::{MAX_EXPONENT, variable};
use crate::algebra::{BaseField, Exact, Field, Halt, Rationals};
use crate::ideal::embed;
use crate::text::fault::{Parse, nearest};
use crate::text::language::Language;
use crate::text::notation::names::{canonical, leading_digits, spelled_length, undeclared_length};
use crate::text::notation::size::monomials;
use crate::text::notation::tree::decimal;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Zero};
use std::borrow::Cow;
use std::rc::Rc;

const MAX_TERMS: f64 = 1e6;

/// The length of a number, in units that cost about one operation on a short term.
pub fn words(number: &BigRational) -> f64 {
    (number.numer().bits() + number.denom().bits()) as f64 / 512.0
}

pub fn size(f: &Exact) -> f64 {
    f.coefficients().iter().map(|c| 1.0 + words(c)).sum()
}

impl Machine<'_> {
    pub fn variable(&self, x: usize, ring: Option<RingId>) -> RingElement {
        let mut terms = Exact::zero(self.symbols.len());
        terms.push(&variable(self.symbols.len(), x), BigRational::one());
        RingElement { terms: Rc::new(terms), ring }
    }

    pub fn constant(&self, value: BigRational) -> RingElement {
        let mut terms = Exact::zero(self.symbols.len());
        if !value.is_zero() {
            terms.push(&vec![0; self.symbols.len()], value);
        }
        RingElement { terms: Rc::new(terms), ring: None }
    }

    /// Among all the variables met so far.
    pub fn widened<'f>(&self, f: &'f Exact) -> Cow<'f, Exact> {
        let n = self.symbols.len();
        if f.variables() == n { Cow::Borrowed(f) } else { Cow::Owned(embed(f, n, |i| i)) }
    }

    /// With each coefficient as the field's representative.
    pub fn reduced(&self, f: &Exact, field: BaseField) -> Parse<Exact> {
        let BaseField::Prime(k) = field else { return Ok(f.clone()) };
        if f.coefficients().iter().any(|c| k.image(c).is_none()) {
            let message = format!("division by zero: a denominator vanishes modulo {}", k.prime());
            return Err(self
                .fault(message)
                .suggest("Clear the denominator, or choose another prime."));
        }
        Ok(f.filter_map(|c| k.image(c).filter(|&c| c != 0).map(|c| k.representative(&c))))
    }

    pub fn element(&mut self, mut terms: Exact, ring: Option<RingId>) -> Parse<RingElement> {
        // Long monomials cost memory.
        self.spend(terms.term_count() as f64 * (0.5 + self.symbols.len() as f64 / 8.0))?;
        if let Some(field @ BaseField::Prime(_)) = ring.map(|ring| self.rings[ring].field.base) {
            terms = self.reduced(&terms, field)?;
        }
        Ok(RingElement { terms: Rc::new(terms), ring })
    }

    pub fn polynomial(&mut self, value: &Value) -> Parse<RingElement> {
        match value {
            Value::Polynomial(f) => Ok(f.clone()),
            Value::Number(number) => Ok(self.constant(number.clone())),
            Value::Name(name) => {
                let factors = self.factors(name)?;
                self.product(&factors)
            }
            _ => Err(self.expected("a polynomial", value)),
        }
    }

    /// The variable that a value is.
    pub fn indeterminate(&mut self, value: &Value) -> Parse<usize> {
        let found = self.polynomial(value)?.variable().filter(|&x| self.stand_in(x).is_none());
        found.ok_or_else(|| self.expected("a variable", value))
    }

    /// What a name without a value stands for: a variable, or a monomial such as Singular's `2x2y`.
    pub fn factors(&mut self, word: &str) -> Parse<Vec<RingElement>> {
        let mut known: Vec<String> = match self.current {
            Some(ring) => self.letters_of(ring).iter().map(|&x| self.symbols[x].clone()).collect(),
            None => self.given.names.clone().unwrap_or_default(),
        };
        let is_open = known.is_empty();
        known.extend_from_slice(&self.given.parameters);
        let is_known = known.iter().any(|name| name == word);
        // In a ring over Q, a stray I is rather an ideal whose line is missing.
        if !is_known
            && lists(self.dialect.imaginary, word)
            && (self.current.is_none() || self.is_complex)
        {
            return Ok(vec![self.square_root(&-BigRational::one())?]);
        }
        if !is_known && lists(self.dialect.constants, word) && (self.dialect.is_symbolic || is_open)
        {
            let message =
                format!("“{word}” is a constant in {}, and no coefficient here", self.dialect.name);
            return Err(self.unsupported(message));
        }
        if !is_known
            && (word.len() > 1 && self.dialect.function(word).is_some()
                || lists("QQ ZZ RR CC GF", word))
        {
            return Err(self.unsupported(format!("“{word}” cannot be part of a polynomial")));
        }
        if self.dialect.is_symbolic {
            let x = self.symbol(word)?;
            return Ok(vec![self.variable(x, None)]);
        }
        let (number, mut rest) =
            word.split_at(word.find(|c| !"0123456789./".contains(c)).unwrap_or(word.len()));
        let mut factors = Vec::new();
        if !number.is_empty() {
            let (above, below) = number.split_once('/').unwrap_or((number, "1"));
            let (above, below) = (self.numeral(above)?, self.numeral(below)?);
            let above = RingElement { ring: self.current, ..self.constant(above) };
            factors.push(self.divided(&above, &self.constant(below))?);
        }
        // Without a ring, `xy` is a product as it is in a list, but `eqs` is rather a name.
        let is_wordy = rest.contains(['a', 'e', 'i', 'o'])
            && undeclared_length(rest) != Some(rest.len())
            && rest.len() > 2;
        while !rest.is_empty() {
            let spelled =
                known.iter().filter_map(|name| Some((spelled_length(rest, name)?, name.as_str())));
            let (length, name) = match (spelled.max(), undeclared_length(rest)) {
                (Some(longest), _) => longest,
                (None, Some(length)) if is_open && !is_wordy => (length, &rest[..length]),
                _ => return Err(self.undefined(word, &known)),
            };
            let digits = leading_digits(&rest[length..]);
            if !digits.is_empty() && name.ends_with(|c: char| c.is_ascii_digit()) {
                return Err(self.undefined(word, &known));
            }
            let x = self.symbol(name)?;
            let exponent = if digits.is_empty() {
                1
            } else {
                self.integer(&Value::Number(self.numeral(digits)?))?
            };
            factors.push(self.power(&self.variable(x, self.current), exponent)?);
            rest = &rest[length + digits.len()..];
        }
        if is_open && !is_known && factors.len() > 1 && self.language != Language::Singular {
            self.note(format!(
                "{word:.40} is read as a product of letters. For one variable, declare the ring."
            ));
        }
        Ok(factors)
    }

    fn undefined(&self, word: &str, known: &[String]) -> crate::text::fault::Fault {
        let fault =
            self.fault(format!("“{word:.40}” has no value, and is not a declared variable"));
        let fault = if undeclared_length(word) == Some(word.len()) {
            fault.offer(&canonical(word), &[])
        } else {
            fault
        };
        match nearest(word, known.iter().map(String::as_str)) {
            Some(near) => fault.suggest(format!("Did you mean {near}?")),
            None => fault.suggest("Paste the line that defines it, too."),
        }
    }

    /// The value of digits, perhaps with a point and a power of ten.
    pub fn numeral(&self, text: &str) -> Parse<BigRational> {
        let Some((digits, power)) = text.split_once('e') else { return Ok(decimal(text)) };
        let power = power.parse().ok().filter(|power: &i32| power.unsigned_abs() <= 1000);
        let power =
            power.ok_or_else(|| self.fault("this power of ten passes the limit of 1000"))?;
        Ok(Rationals.mul(&decimal(digits), &BigRational::from(BigInt::from(10)).pow(power)))
    }

    /// Each part comes with whether it is subtracted.
    pub fn sum(&mut self, parts: &[(bool, RingElement)]) -> Parse<RingElement> {
        let ring = parts.iter().try_fold(None, |ring, (_, f)| self.common_ring(ring, f.ring))?;
        self.spend(parts.iter().map(|(_, f)| size(&f.terms)).sum())?;
        let parts = Vec::from_iter(parts.iter().map(|(minus, f)| (*minus, self.widened(&f.terms))));
        let terms = parts.iter().flat_map(|(minus, f)| {
            f.terms().map(|(m, c)| (m, if *minus { -c } else { c.clone() }))
        });
        self.element(Exact::from_terms(&Rationals, self.symbols.len(), terms), ring)
    }

    pub fn times(&mut self, f: &RingElement, g: &RingElement) -> Parse<RingElement> {
        let ring = self.common_ring(f.ring, g.ring)?;
        self.spend(size(&f.terms) * size(&g.terms))?;
        match self.widened(&f.terms).mul(&self.widened(&g.terms), &Rationals, self.budget) {
            Ok(product) if product.term_count() as f64 <= MAX_TERMS => self.element(product, ring),
            Ok(_) => Err(self.fault("expanding this passes the limit of a million terms")),
            Err(Halt::ExponentOverflow) => {
                Err(self.fault("the exponent passes the limit of 2^31 - 1"))
            }
            Err(halt) => Err(halt.into()),
        }
    }

    pub fn product(&mut self, factors: &[RingElement]) -> Parse<RingElement> {
        let Some((first, rest)) = factors.split_first() else {
            return Ok(self.constant(One::one()));
        };
        rest.iter().try_fold(first.clone(), |product, factor| self.times(&product, factor))
    }

    pub fn divided(&mut self, f: &RingElement, divisor: &RingElement) -> Parse<RingElement> {
        if divisor.terms.degree() > 0 {
            let inverse = self.inverse(divisor)?;
            return self.times(f, &inverse);
        }
        let value =
            divisor.terms.coefficients().first().ok_or_else(|| self.fault("division by zero"))?;
        self.times(f, &RingElement { ring: divisor.ring, ..self.constant(value.recip()) })
    }

    pub fn power(&mut self, base: &RingElement, exponent: i64) -> Parse<RingElement> {
        let f = &base.terms;
        if exponent < 0 {
            let inverse = self.divided(&self.constant(One::one()), base)?;
            return self.power(&inverse, -exponent);
        }
        if f.terms().flat_map(|(m, _)| m).any(|&e| i64::from(e) * exponent > MAX_EXPONENT.into()) {
            return Err(self.fault("the exponent passes the limit of 2^31 - 1"));
        }
        let e = exponent as f64;
        if let [c] = f.coefficients() {
            if c.numer().bits() + c.denom().bits() > 2 {
                self.spend((words(c) * e).powi(2))?;
            }
            let mut term = Exact::zero(f.variables());
            let monomial = Vec::from_iter(f.monomial(0).iter().map(|x| x * exponent as u32));
            term.push(&monomial, Pow::pow(c, exponent as u32));
            return self.element(term, base.ring);
        }
        let used = (0..f.variables()).filter(|&x| f.terms().any(|(m, _)| m[x] > 0)).count();
        let terms = monomials(f.term_count().max(1) as f64 - 1.0, e)
            .min(monomials(used as f64, f.degree() as f64 * e));
        if terms > MAX_TERMS {
            return Err(self.fault("expanding this would pass the limit of a million terms"));
        }
        self.spend(e * e.min(terms) / 2.0)?;
        let one = RingElement { ring: base.ring, ..self.constant(One::one()) };
        (0..exponent).try_fold(one, |power, _| self.times(&power, base))
    }

    pub fn derivative(&mut self, f: &RingElement, x: usize) -> Parse<RingElement> {
        self.spend(size(&f.terms) + 1.0)?;
        self.check_derivative(f, x)?;
        let mut result = Exact::zero(f.terms.variables());
        for (monomial, c) in f.terms.terms().filter(|(m, _)| m.get(x).is_some_and(|&e| e > 0)) {
            let mut lower = monomial.to_vec();
            lower[x] -= 1;
            result.push(&lower, Rationals.mul(c, &BigInt::from(monomial[x]).into()));
        }
        self.element(result, f.ring)
    }

    /// Replaces some variables, all at once. The result lies in `ring`.
    pub fn substituted(
        &mut self,
        f: &Exact,
        images: &[(usize, RingElement)],
        ring: Option<RingId>,
    ) -> Parse<RingElement> {
        let images = self.with_denominators(f, images, ring)?;
        self.replaced(f, &images, ring)
    }

    /// The same, with each stand-in taken for a variable like any other.
    pub fn replaced(
        &mut self,
        f: &Exact,
        images: &[(usize, RingElement)],
        ring: Option<RingId>,
    ) -> Parse<RingElement> {
        let mut parts = Vec::new();
        for (monomial, c) in f.terms() {
            let (mut kept, mut factors) = (monomial.to_vec(), Vec::new());
            for (x, image) in images {
                if let Some(e @ 1..) = kept.get_mut(*x).map(std::mem::take) {
                    factors.push(self.power(image, e.into())?);
                }
            }
            let mut term = Exact::zero(kept.len());
            term.push(&kept, c.clone());
            factors.push(self.element(term, ring)?);
            parts.push((false, self.product(&factors)?));
        }
        Ok(RingElement { ring, ..self.sum(&parts)? })
    }
}
