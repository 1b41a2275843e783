//! From a tree to polynomials, in time about proportional to the result.

use super::size::{Estimator, past_limit};
use super::tree::{Id, Node, Tree, decimal};
use crate::algebra::monomial::MAX_EXPONENT;
use crate::algebra::{BaseField, Budget, CompactSort, Field, Halt, Polynomial, Rationals};
use crate::text::fault::{Fault, Parse};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

pub type Exponents = FxHashMap<Id, i64>;

/// The polynomials at `roots`, with the terms of a sum as they were typed. The tree's
/// variable i becomes variable `places[i]`.
pub fn expand(
    tree: &Tree,
    roots: &[Id],
    field: BaseField,
    places: &[usize],
    budget: &Budget,
) -> Parse<Vec<Polynomial<BigRational>>> {
    let exponents = exponents(tree)?;
    let mut labels: Vec<Id> = (tree.nodes.iter())
        .filter_map(|(node, _)| if let Node::Label(id) = node { Some(*id) } else { None })
        .collect();
    labels.compact_sort();
    labels.dedup();
    let mut estimator = Estimator::new(tree, field != BaseField::Rationals, &exponents);
    labels.iter().try_for_each(|&id| estimator.admit(id, true))?;
    roots.iter().try_for_each(|&id| estimator.admit(id, false))?;
    estimator.check_exponents()?;
    match field {
        BaseField::Rationals => {
            Expander::new(tree, Rationals, places, &exponents, budget).all(&labels, roots)
        }
        BaseField::Prime(field) => {
            Expander::new(tree, field, places, &exponents, budget).all(&labels, roots)
        }
    }
}

/// The value of every exponent. Exponents are integers whatever the field is.
pub fn exponents(tree: &Tree) -> Parse<Exponents> {
    let mut values = Exponents::default();
    for (node, _) in &tree.nodes {
        let &Node::Power(_, id) = node else { continue };
        let value = small_constant(tree, id, &values, &mut 200)?;
        if !value.is_integer() {
            let fault = tree.fault(id, format!("the exponent {value} is not a whole number"));
            let fault =
                fault.suggest("For a root, add a variable s and a generator such as s^2 - x.");
            return Err(if *value.denom() == 2.into() {
                fault.needing_parameters()
            } else {
                fault
            });
        }
        let value = value.to_integer().to_i64().filter(|e| e.unsigned_abs() <= MAX_EXPONENT.into());
        values.insert(id, value.ok_or_else(|| past_limit(tree, id))?);
    }
    Ok(values)
}

/// Evaluates at most `room` nodes, each of at most 128 bits.
pub fn small_constant(
    tree: &Tree,
    id: Id,
    known: &Exponents,
    room: &mut u32,
) -> Parse<BigRational> {
    *room = room
        .checked_sub(1)
        .ok_or_else(|| tree.fault(id, "the exponent passes the limit of 200 operations"))?;
    let mut of = |id: &Id| small_constant(tree, *id, known, room);
    let invert = |value: BigRational| {
        if value.is_zero() { Err(tree.fault(id, "division by zero")) } else { Ok(value.recip()) }
    };
    let value = match tree.node(id) {
        Node::Number(digits) if digits.len() > 40 => return Err(past_limit(tree, id)),
        Node::Number(digits) => decimal(&tree.digits[digits.clone()]),
        Node::Variable(_) => {
            return Err(tree
                .fault(id, "an exponent must be a whole number")
                .suggest("Put in its value."));
        }
        Node::Label(inner) => of(inner)?,
        Node::Negative(inner) => -of(inner)?,
        Node::Inverse(inner) => invert(of(inner)?)?,
        Node::Sum(terms) => terms.iter().map(of).sum::<Parse<_>>()?,
        Node::Product(factors) => factors.iter().map(of).product::<Parse<_>>()?,
        Node::Power(base, exponent) => match known[exponent] {
            e @ 0..=128 => of(base)?.pow(e as i32),
            e @ -128..0 => invert(of(base)?)?.pow(-e as i32),
            _ => return Err(past_limit(tree, id)),
        },
    };
    if value.numer().abs().max(value.denom().clone()).bits() > 128 {
        return Err(past_limit(tree, id));
    }
    Ok(value)
}

struct Expander<'a, K: Field> {
    tree: &'a Tree,
    field: K,
    places: &'a [usize],
    exponents: &'a Exponents,
    budget: &'a Budget<'a>,
    labels: FxHashMap<Id, Polynomial<K::Element>>,
}

/// A product on its way: one term, times the factors that have several.
struct Product<E> {
    monomial: Vec<u32>,
    coefficient: E,
    rest: Option<Polynomial<E>>,
}

impl<'a, K: Field> Expander<'a, K> {
    fn new(
        tree: &'a Tree,
        field: K,
        places: &'a [usize],
        exponents: &'a Exponents,
        budget: &'a Budget<'a>,
    ) -> Self {
        Self { tree, field, places, exponents, budget, labels: FxHashMap::default() }
    }

    fn all(mut self, labels: &[Id], roots: &[Id]) -> Parse<Vec<Polynomial<BigRational>>> {
        for &id in labels {
            self.labels.insert(id, self.polynomial(id)?);
        }
        let lift = |g: Polynomial<K::Element>| g.filter_map(|c| Some(self.field.representative(c)));
        roots.iter().map(|&id| self.polynomial(id).map(lift)).collect()
    }

    fn polynomial(&self, id: Id) -> Parse<Polynomial<K::Element>> {
        let Node::Sum(terms) = self.tree.node(id) else { return self.product(id) };
        let mut fault = None;
        let products = terms
            .iter()
            .map_while(|&term| self.product(term).map_err(|error| fault = Some(error)).ok());
        let sum = self.sum(products);
        fault.map_or(Ok(sum), Err)
    }

    fn sum(&self, parts: impl Iterator<Item = Polynomial<K::Element>>) -> Polynomial<K::Element> {
        let terms = parts.flat_map(|g| {
            (0..g.term_count()).map(move |i| (g.monomial(i).to_vec(), g.coefficients()[i].clone()))
        });
        Polynomial::from_terms_in_order(&self.field, self.places.len(), terms)
    }

    fn product(&self, id: Id) -> Parse<Polynomial<K::Element>> {
        self.budget.spend(32)?;
        let mut product = Product {
            monomial: vec![0; self.places.len()],
            coefficient: self.field.one(),
            rest: None,
        };
        self.multiply(&mut product, id)?;
        if let Some(rest) =
            product.rest.as_ref().filter(|_| product.monomial.iter().all(|&e| e == 0))
        {
            self.budget.spend(8 * rest.term_count())?;
            return Ok(rest.scale(&product.coefficient, &self.field));
        }
        let mut term = Polynomial::zero(self.places.len());
        if !self.field.is_zero(&product.coefficient) {
            term.push(&product.monomial, product.coefficient);
        }
        product.rest.map_or(Ok(term.clone()), |rest| self.times(&term, &rest, id))
    }

    fn times(
        &self,
        a: &Polynomial<K::Element>,
        b: &Polynomial<K::Element>,
        id: Id,
    ) -> Parse<Polynomial<K::Element>> {
        a.mul(b, &self.field, self.budget).map_err(|halt| match halt {
            Halt::ExponentOverflow => past_limit(self.tree, id),
            halt => halt.into(),
        })
    }

    fn multiply(&self, product: &mut Product<K::Element>, id: Id) -> Parse<()> {
        let mut raise = |variable: usize, by: i64| {
            let exponent = &mut product.monomial[self.places[variable]];
            *exponent += by as u32;
            if *exponent > MAX_EXPONENT { Err(past_limit(self.tree, id)) } else { Ok(()) }
        };
        let scalar = match self.tree.node(id) {
            Node::Variable(index) => return raise(*index, 1),
            Node::Product(factors) => {
                return factors.iter().try_for_each(|&factor| self.multiply(product, factor));
            }
            Node::Negative(inner) => {
                product.coefficient = self.field.neg(&product.coefficient);
                return self.multiply(product, *inner);
            }
            Node::Number(digits) => self
                .field
                .image(&decimal(&self.tree.digits[digits.clone()]))
                .ok_or_else(|| self.zero_divisor(id))?,
            Node::Inverse(inner) => {
                self.inverse(*inner, "division by a variable does not give a polynomial")?
            }
            Node::Power(base, exponent) => {
                match (self.tree.node(*base), self.exponents[exponent]) {
                    (_, e @ ..0) => self.scalar_power(
                        &self.inverse(*base, "a negative exponent does not give a polynomial")?,
                        -e as u32,
                    ),
                    (Node::Variable(index), e) => return raise(*index, e),
                    (_, e) => {
                        return self.join(
                            product,
                            self.power(&self.polynomial(*base)?, e as u32, id)?,
                            id,
                        );
                    }
                }
            }
            Node::Label(inner) => return self.join(product, self.labels[inner].clone(), id),
            Node::Sum(_) => return self.join(product, self.polynomial(id)?, id),
        };
        product.coefficient = self.field.mul(&product.coefficient, &scalar);
        Ok(())
    }

    fn join(
        &self,
        product: &mut Product<K::Element>,
        factor: Polynomial<K::Element>,
        id: Id,
    ) -> Parse<()> {
        product.rest = Some(match product.rest.take() {
            Some(rest) => self.times(&rest, &factor, id)?,
            None => factor,
        });
        Ok(())
    }

    fn zero_divisor(&self, id: Id) -> Fault {
        match self.field.base().characteristic() {
            0 => self.tree.fault(id, "division by zero"),
            p => (self
                .tree
                .fault(id, format!("division by zero: this denominator vanishes modulo {p}")))
            .suggest("Clear the denominator, or choose another prime."),
        }
    }

    fn inverse(&self, id: Id, not_constant: &str) -> Parse<K::Element> {
        let divisor = self.polynomial(id)?;
        if divisor.degree() > 0 {
            let fix = "Write it as an equation, as in x/y = 1. Its denominators are then taken to be non-zero.";
            return Err(self.tree.fault(id, not_constant).suggest(fix));
        }
        divisor
            .coefficients()
            .first()
            .map(|c| self.field.inverse(c))
            .ok_or_else(|| self.zero_divisor(id))
    }

    fn scalar_power(&self, base: &K::Element, exponent: u32) -> K::Element {
        if self.field.base() == BaseField::Rationals {
            // A power of a fraction in lowest terms needs no gcd.
            let power = num_traits::Pow::pow(self.field.representative(base), exponent);
            return self.field.image(&power).unwrap_or_else(|| self.field.zero());
        }
        (0..32).rev().fold(self.field.one(), |power, bit| {
            let square = self.field.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.field.mul(&square, base) } else { square }
        })
    }

    /// By the binomial theorem on the first term, which forms few products beyond those it keeps.
    fn power(
        &self,
        base: &Polynomial<K::Element>,
        e: u32,
        id: Id,
    ) -> Parse<Polynomial<K::Element>> {
        let (field, n) = (&self.field, self.places.len());
        let mut rest_power = Polynomial::constant(field, n, field.one());
        let Some((first, coefficient)) = base.terms().next() else {
            return Ok(if e == 0 { rest_power } else { base.clone() });
        };
        if base
            .terms()
            .flat_map(|(m, _)| m)
            .any(|&x| u64::from(x) * u64::from(e) > MAX_EXPONENT.into())
        {
            return Err(past_limit(self.tree, id));
        }
        let (rest, inverse) = (base.select(1..base.term_count()), field.inverse(coefficient));
        // C(e, k) c^(e-k) is `unit` times the characteristic to the power `valuation`.
        let (mut unit, mut valuation) = (self.scalar_power(coefficient, e), 0);
        let prime = field.base().characteristic();
        let split = |mut factor: u32| {
            let mut times = 0;
            while prime > 0 && factor > 0 && factor.is_multiple_of(prime) {
                (factor, times) = (factor / prime, times + 1);
            }
            (
                field
                    .image(&BigRational::new_raw(factor.into(), BigInt::one()))
                    .unwrap_or_else(|| field.one()),
                times,
            )
        };
        let mut fault = None;
        let parts = (0..=e).map_while(|k| {
            if k > 0 {
                rest_power =
                    self.times(&rest_power, &rest, id).map_err(|error| fault = Some(error)).ok()?;
                if rest_power.is_zero() {
                    return None;
                }
                let ((above, up), (below, down)) = (split(e - k + 1), split(k));
                unit = field
                    .mul(&unit, &field.mul(&field.mul(&above, &inverse), &field.inverse(&below)));
                valuation += up - down;
            }
            let mut part = Polynomial::zero(n);
            for (monomial, c) in rest_power.terms().filter(|_| valuation == 0) {
                let shifted: Vec<u32> =
                    monomial.iter().zip(first).map(|(x, y)| x + y * (e - k)).collect();
                part.push(&shifted, field.mul(c, &unit));
            }
            Some(part)
        });
        let sum = self.sum(parts);
        fault.map_or(Ok(sum), Err)
    }
}
