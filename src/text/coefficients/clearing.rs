//! Puts in the stand-ins' values, over the least common denominator.

use super::roots::SquareRoots;
use super::stand_in::{Meaning, StandIn};
use crate::algebra::factor::cancel;
use crate::algebra::monomial::MAX_EXPONENT;
use crate::algebra::{BaseField, Budget, Exact, Field, Rationals, into_field, out_of_field};
use crate::text::fault::{Fault, Parse};
use num_traits::One;
use rustc_hash::FxHashMap;

const MAX_EXPONENT_OF_STAND_IN: u32 = 1000;
const MAX_TERMS: usize = 1_000_000;

/// A numerator and a denominator, in the parameters.
type ParameterFraction = [Exact; 2];

pub struct Clearing<'a> {
    field: BaseField,
    variables: usize,
    /// The number of parameters before the roots got theirs, and after.
    declared: usize,
    count: usize,
    roots: &'a SquareRoots,
    stand_ins: &'a [StandIn],
    values: Vec<ParameterFraction>,
    budget: &'a Budget<'a>,
}

/// `f` as a polynomial in the parameters, if it is not zero and has none of the first `variables`.
pub fn coefficient_of(f: &Exact, variables: usize) -> Option<Exact> {
    if f.is_zero() || f.terms().any(|(monomial, _)| monomial[..variables].iter().any(|&e| e > 0)) {
        return None;
    }
    let mut coefficient = Exact::zero(f.variables() - variables);
    f.terms().for_each(|(monomial, c)| coefficient.push(&monomial[variables..], c.clone()));
    Some(coefficient)
}

impl<'a> Clearing<'a> {
    pub fn new(
        field: BaseField,
        [variables, declared, count]: [usize; 3],
        roots: &'a SquareRoots,
        stand_ins: &'a [StandIn],
        budget: &'a Budget<'a>,
    ) -> Parse<Self> {
        let values = Vec::new();
        let mut this = Self { field, variables, declared, count, roots, stand_ins, values, budget };
        for StandIn { meaning, place } in stand_ins {
            let value = match meaning {
                Meaning::SquareRoot(radicand) => [roots.value(radicand), this.one()],
                Meaning::Inverse(divisor) => {
                    let (above, below) = this.fraction(divisor)?;
                    let Some(above) = coefficient_of(&above, variables) else {
                        let message = if above.is_zero() {
                            "division by zero"
                        } else {
                            "this denominator has a variable"
                        };
                        return Err(Fault::new(place.clone(), message));
                    };
                    [below, above]
                }
            };
            this.values.push(value);
        }
        Ok(this)
    }

    /// All that was divided by.
    pub fn denominators(&self) -> impl Iterator<Item = Exact> {
        self.values.iter().map(|[_, below]| below.clone())
    }

    /// In the variables and all parameters.
    pub fn numerator(&self, f: &Exact) -> Parse<Exact> {
        Ok(self.fraction(f)?.0)
    }

    fn one(&self) -> Exact {
        Exact::constant(&Rationals, self.count, One::one())
    }

    fn in_field(&self, f: Exact) -> Exact {
        match &self.field {
            BaseField::Rationals => f,
            BaseField::Prime(field) => out_of_field(field, &into_field(field, &f)),
        }
    }

    fn times(&self, f: &Exact, g: &Exact) -> Parse<Exact> {
        if f.term_count().saturating_mul(g.term_count()) > MAX_TERMS {
            return Err(self.past_limit());
        }
        Ok(self.in_field(f.mul(g, &Rationals, self.budget)?))
    }

    fn past_limit(&self) -> Fault {
        let place = self.stand_ins.last().map_or(0..0, |last| last.place.clone());
        Fault::new(place, "clearing the denominators passes the limit of a million terms")
    }

    /// The value of a product of stand-ins.
    fn product(&self, exponents: &[u32]) -> Parse<ParameterFraction> {
        let mut product = [self.one(), self.one()];
        for ((value, &exponent), stand_in) in self.values.iter().zip(exponents).zip(self.stand_ins)
        {
            if exponent > MAX_EXPONENT_OF_STAND_IN {
                let message = "the exponent of this root or denominator passes the limit of 1000";
                return Err(Fault::new(stand_in.place.clone(), message));
            }
            for _ in 0..exponent {
                product =
                    [self.times(&product[0], &value[0])?, self.times(&product[1], &value[1])?];
            }
        }
        Ok(product)
    }

    /// The numerator of `f`, with its terms as they were typed, and its denominator.
    fn fraction(&self, f: &Exact) -> Parse<(Exact, Exact)> {
        let first = self.variables + self.declared;
        let (mut values, mut common) = (FxHashMap::default(), self.one());
        for (monomial, _) in f.terms() {
            if !values.contains_key(&monomial[first..]) {
                let value = self.product(&monomial[first..])?;
                if value[1] != self.one() {
                    let [_, missing] =
                        cancel(self.field, &[common.clone(), value[1].clone()], self.budget)?;
                    common = self.times(&common, &missing)?;
                }
                values.insert(&monomial[first..], value);
            }
        }
        for [above, below] in values.values_mut() {
            let mut cofactor = common.clone();
            if *below != self.one() {
                // `below` divides `common`, so only a number is left of it.
                let [quotient, number] =
                    cancel(self.field, &[cofactor, below.clone()], self.budget)?;
                cofactor = quotient.scale(&number.coefficients()[0].recip(), &Rationals);
            }
            *above = self.times(above, &cofactor)?;
        }
        let mut terms = Vec::new();
        for (monomial, c) in f.terms() {
            for (factor, d) in values[&monomial[first..]][0].terms() {
                let (mut product, mut coefficient) =
                    (monomial[..first].to_vec(), Rationals.mul(c, d));
                product.resize(self.variables + self.count, 0);
                let parameters = &mut product[self.variables..];
                parameters.iter_mut().zip(factor).for_each(|(e, more)| *e += more);
                self.roots.reduce(parameters, &mut coefficient)?;
                if terms.len() == MAX_TERMS || parameters.iter().any(|&e| e > MAX_EXPONENT) {
                    return Err(self.past_limit());
                }
                self.budget.spend(32)?;
                terms.push((product, coefficient));
            }
        }
        let numerator = Exact::from_terms_in_order(&Rationals, self.variables + self.count, terms);
        Ok((self.in_field(numerator), common))
    }
}
