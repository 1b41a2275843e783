//! A conversion problem, as the mathematics sees it: without names or text.

use super::{BaseField, Exact, Field, Halt, Order, Polynomial, PrimeField, Rationals};
use num_rational::BigRational;
use num_traits::{One, Zero};

#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub field: BaseField,
    pub parameters: Parameters,
    /// In the variables and then the parameters. Over GF(p), each coefficient is the field's
    /// representative: a non-zero integer.
    pub generators: Vec<Exact>,
    pub from: Order,
    pub to: Order,
}

/// The letters that belong to the coefficients. The default is none.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters {
    pub count: usize,
    /// Non-zero polynomials in the parameters alone, which are taken to vanish.
    pub relations: Vec<Exact>,
    /// The problem exists only where none of these vanishes, as with `a != 0` or `x/a`.
    pub nonzero: Vec<Exact>,
    /// The generators are the result of an operation on ideals, but only where none of these
    /// vanishes. Elsewhere the operation must be carried out again.
    pub assumed: Vec<Exact>,
}

impl Parameters {
    /// Substitutes `values`, as `System::specialised` does.
    pub fn specialised(
        &self,
        field: BaseField,
        values: &[Option<BigRational>],
    ) -> Result<Self, Halt> {
        assert_eq!(values.len(), self.count);
        let images = |polynomials: &[Exact], is_forbidden: fn(&Exact) -> bool, reason: &str| {
            let mut images = Vec::new();
            for f in polynomials {
                let image = substituted(field, f, values)?;
                if is_forbidden(&image) {
                    return Err(Halt::Refused(reason.into()));
                } else if image.degree() > 0 {
                    images.push(image);
                }
            }
            Ok(images)
        };
        let is_unit = |f: &Exact| f.degree() == 0 && !f.is_zero();
        let contradicted = "these values contradict the relations in where:";
        let excluded = "these values are excluded: a denominator or a condition with != vanishes";
        let special = "at these values the operation on ideals may have another result";
        Ok(Self {
            count: values.iter().filter(|value| value.is_none()).count(),
            relations: images(&self.relations, is_unit, contradicted)?,
            nonzero: images(&self.nonzero, Exact::is_zero, excluded)?,
            assumed: images(&self.assumed, Exact::is_zero, special)?,
        })
    }

    /// The most that a problem may have.
    pub const LIMIT: usize = 16;
}

impl System {
    /// Those that the orders are on, which the parameters are not. At least 1.
    pub fn variables(&self) -> usize {
        self.from.variables()
    }

    pub fn has_parameters(&self) -> bool {
        self.parameters.count > 0
    }

    /// The generators and the relations, all in the variables and the parameters.
    pub fn with_relations(&self) -> Vec<Exact> {
        let (n, Parameters { count, relations, .. }) = (self.variables(), &self.parameters);
        let relations = relations.iter().map(|f| super::embed(f, n + count, |i| n + i));
        self.generators.iter().cloned().chain(relations).collect()
    }

    /// Substitutes `values`, one for each parameter. Those given `None` stay, in their order.
    /// Values that break a condition on the parameters, or that the field lacks, are refused.
    pub fn specialised(&self, values: &[Option<BigRational>]) -> Result<Self, Halt> {
        let parameters = self.parameters.specialised(self.field, values)?;
        let mut generators = Vec::new();
        for f in &self.generators {
            generators.push(substituted(self.field, f, values)?);
        }
        generators.retain(|f| !f.is_zero());
        Ok(Self {
            field: self.field,
            parameters,
            generators,
            from: self.from.clone(),
            to: self.to.clone(),
        })
    }
}

/// `f` with `values` for its last variables, less the variables that have a value.
pub fn substituted(
    field: BaseField,
    f: &Exact,
    values: &[Option<BigRational>],
) -> Result<Exact, Halt> {
    let first = f.variables() - values.len();
    let mut terms = Vec::new();
    for (monomial, coefficient) in f.terms() {
        let (mut kept, mut coefficient) = (monomial[..first].to_vec(), coefficient.clone());
        for (value, &exponent) in values.iter().zip(&monomial[first..]) {
            match value {
                Some(value) => {
                    coefficient = Rationals.mul(&coefficient, &power(field, value, exponent)?);
                }
                None => kept.push(exponent),
            }
        }
        terms.push((kept, coefficient));
    }
    let variables = first + values.iter().filter(|value| value.is_none()).count();
    let sum = Polynomial::from_terms(&Rationals, variables, terms);
    Ok(match field {
        BaseField::Rationals => sum,
        BaseField::Prime(field) => sum.filter_map(|c| {
            let residue = field.image(c)?;
            (residue != 0).then(|| field.representative(&residue))
        }),
    })
}

fn power(field: BaseField, base: &BigRational, exponent: u32) -> Result<BigRational, Halt> {
    const MAX_BITS: u64 = 1 << 20;
    let bits = base.numer().bits().max(base.denom().bits()) - 1;
    match field {
        BaseField::Prime(field) => residue_power(field, base, exponent),
        _ if exponent == 0 => Ok(BigRational::one()),
        _ if base.is_zero() => Ok(BigRational::zero()),
        _ if bits * u64::from(exponent) > MAX_BITS => {
            Err(Halt::Refused(format!("{base} to the power {exponent} is too large a coefficient")))
        }
        _ => Ok(BigRational::new_raw(base.numer().pow(exponent), base.denom().pow(exponent))),
    }
}

fn residue_power(field: PrimeField, base: &BigRational, times: u32) -> Result<BigRational, Halt> {
    let Some(residue) = field.image(base) else {
        return Err(Halt::Refused(format!("GF({}) has no element {base}", field.prime())));
    };
    let mut power = 1;
    for bit in (0..u32::BITS).rev() {
        power = field.mul(&power, &power);
        if times >> bit & 1 == 1 {
            power = field.mul(&power, &residue);
        }
    }
    Ok(field.representative(&power))
}
