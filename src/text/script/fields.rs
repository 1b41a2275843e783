//! The fields that scripts name.

use super::machine::Machine;
use super::operators::number;
use super::parameters::support;
use super::rings::numbered;
use super::systems::{Op, Sets, lists};
use super::value::{Known, RingElement, RingId, ScriptField, ScriptRing, Value};
use crate::algebra::factor::factor;
use crate::algebra::{BaseField, Exact, Order, Rationals};
use crate::ideal::embed;
use crate::text::coefficients::galois::{conway, prime_factors, prime_power};
use crate::text::coefficients::{Meaning, root_name};
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::*;
use crate::text::notation::ring::of_size;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use std::ops::Range;

/// A basis over Q is also one over every larger field.
const RATIONALS: &str = "QQ Q RR CC QQbar AA kk k K real Rationals RationalFunctions EX";
const INTEGERS: &str = "ZZ Z integer Integers";
/// With any other name, a size that is no prime gives a ring of residues.
const GALOIS: &str = "GF FiniteField GaloisField finite_field";

/// x^degree - constant.
fn binomial(degree: u32, constant: BigRational) -> Exact {
    Exact::from_terms(&Rationals, 1, [([degree], One::one()), ([0], -constant)])
}

fn quotient_fault(place: Range<usize>) -> Fault {
    Fault::new(place, "quotient rings are not supported").suggest("Add the relations to the ideal.")
}

impl Machine<'_> {
    pub fn field_named(&self, value: &Value) -> bool {
        matches!(value, Value::Name(name) if lists(RATIONALS, name) || lists(INTEGERS, name))
    }

    pub fn tower(&self) -> Fault {
        self.fault("this ring's coefficients are polynomials, which are no field")
            .suggest("For parameters, take their field of fractions first.")
    }

    pub fn field(&mut self, value: &Value) -> Parse<ScriptField> {
        // Over a ring, SymPy computes the basis over its fractions, and clears the denominators.
        let takes_fractions = self.language == SymPy || self.is_in_fractions;
        match value {
            Value::Field(field) if field.lacks_fractions => Err(quotient_fault(self.place.clone())),
            Value::Field(field) => Ok(field.clone()),
            Value::Number(size) => {
                of_size(size.to_u64().filter(|_| size.is_integer()), self.place.clone())
                    .map(Into::into)
            }
            // SymPy's 'QQ(a, b)', 'ZZ[a]', 'GF(7)' and 'GF(7)(a)'.
            Value::Quote(text) if text.len() < 1000 && text.contains(['(', '[']) => {
                let (before, inside) = text.rsplit_once(['(', '[']).unwrap_or_default();
                if !inside.starts_with(char::is_alphabetic) {
                    let field = self.unquoted(text)?;
                    return self.field(&field);
                }
                let field = self.field(&Value::Quote(before.into()))?;
                let names = self.names(&[Value::Quote(inside.replace([')', ']'], ""))])?;
                self.with_parameters(field, &names)
            }
            Value::Name(name) | Value::Quote(name)
                if lists(RATIONALS, name) || name == "ZZ" && takes_fractions =>
            {
                self.is_complex |= lists("CC QQbar", name);
                Ok(BaseField::Rationals.into())
            }
            Value::Name(name) | Value::Quote(name) if lists(INTEGERS, name) => Err(self
                .fault("the integers are no field")
                .suggest("Use the rationals, or the integers modulo a prime.")),
            Value::Ring(ring) if takes_fractions => Ok(self.fractions(*ring)),
            Value::Ring(_) => Err(self.tower()),
            _ if self.language == Singular => {
                self.singular_field(value.items().unwrap_or(std::slice::from_ref(value)))
            }
            _ => Err(self.unknown_field()),
        }
    }

    fn unknown_field(&self) -> Fault {
        self.fault("this is not a supported field")
            .suggest("Use the rationals, or the integers modulo a prime.")
    }

    /// `(0, a, b)`, `(9, a)` and `(complex, 30, i)`.
    fn singular_field(&mut self, items: &[Value]) -> Parse<ScriptField> {
        match items {
            [Value::Name(word), rest @ ..] if word == "complex" => {
                let name = rest.last().and_then(|last| self.name_of(last)).unwrap_or("i".into());
                self.adjoin(BaseField::Rationals.into(), &name, &binomial(2, -BigRational::one()))
            }
            [size @ Value::Number(n), names @ ..] if !names.is_empty() => {
                let names = self.names(names)?;
                if let ([name], Some((prime, degree @ 2..))) =
                    (&names[..], n.to_u64().and_then(prime_power))
                {
                    let modulus = conway(prime, degree, self.place.clone(), self.budget)?;
                    return self.adjoin(BaseField::Prime(prime).into(), name, &modulus);
                }
                let field = self.field(size)?;
                self.with_parameters(field, &names)
            }
            _ => Err(self.unknown_field()),
        }
    }

    fn with_parameters(&mut self, mut field: ScriptField, names: &[String]) -> Parse<ScriptField> {
        field.inherited = field.parameters.len();
        for name in names {
            let a = self.symbol(name)?;
            if field.parameters.contains(&a) {
                return Err(self.fault(format!("the parameter {name} is listed twice")));
            }
            field.parameters.push(a);
        }
        Ok(field)
    }

    fn fractions(&self, ring: RingId) -> ScriptField {
        let ScriptRing { field, variables, .. } = &self.rings[ring];
        let (parameters, inherited) =
            ([&field.parameters[..], variables].concat(), field.parameters.len());
        ScriptField { parameters, inherited, ..field.clone() }
    }

    /// `relation` is in the script's symbols.
    fn add_relation(&self, field: &mut ScriptField, relation: &Exact) -> Parse<()> {
        let relation = self.reduced(relation, field.base)?;
        let used = support(&relation);
        if relation.is_zero() {
            return Ok(());
        } else if used.is_empty() || used.iter().any(|x| !field.parameters.contains(x)) {
            return Err(self.fault("this relation is no polynomial in the field's parameters"));
        }
        let width = used[used.len() - 1] + 1;
        field.relations.push(embed(&relation, width, |x| x).sorted(&Order::lex(width)));
        Ok(())
    }

    /// Adds a root of a polynomial in one variable.
    fn adjoin(&mut self, field: ScriptField, name: &str, polynomial: &Exact) -> Parse<ScriptField> {
        let mut field = self.with_parameters(field, &[name.into()])?;
        let a = self.symbol(name)?;
        self.add_relation(&mut field, &embed(polynomial, a + 1, |_| a))?;
        Ok(field)
    }

    /// Adds a root of `f`, whose coefficients lie in its own ring's field, or else in `field`.
    fn adjoin_root_of(
        &mut self,
        field: ScriptField,
        name: &str,
        f: &RingElement,
    ) -> Parse<ScriptField> {
        let own = f
            .ring
            .map(|ring| self.rings[ring].field.clone())
            .filter(|own| !own.parameters.is_empty());
        let field = own.unwrap_or(field);
        let mut variables = support(&f.terms);
        variables.retain(|x| !field.parameters.contains(x));
        if variables.len() != 1 || self.stand_in(variables[0]).is_some() {
            return Err(self.fault("a polynomial in one variable must define this field"));
        }
        let mut field = self.with_parameters(field, &[name.into()])?;
        let a = self.symbol(name)?;
        let relation =
            embed(&f.terms, self.symbols.len(), |x| if x == variables[0] { a } else { x });
        self.add_relation(&mut field, &relation)?;
        Ok(field)
    }

    /// Sage's `QQ[sqrt(2)]` and `QQ[I]`.
    pub fn adjoined_root(&mut self, field: &Value, inside: &[Value]) -> Parse<Option<ScriptField>> {
        let radicand = match (self.language, inside) {
            (Sage, [Value::Name(name)]) if lists("I i", name) => -BigRational::one(),
            (Sage, [Value::Polynomial(f)]) => {
                match f.variable().and_then(|x| self.stand_in(x)).map(|it| &it.meaning) {
                    Some(Meaning::SquareRoot(radicand)) => radicand.clone(),
                    _ => return Ok(None),
                }
            }
            _ => return Ok(None),
        };
        let square = self.integer(&Value::Number(radicand.clone()))?;
        self.is_complex |= square == -1;
        let (field, pending) = (self.field(field)?, self.take_pending_names());
        let name = self.names(&pending)?.pop().unwrap_or(root_name(square));
        self.adjoin(field, &name, &binomial(2, radicand)).map(Some)
    }

    /// Singular's `minpoly = a^2 + 1;`
    pub fn set_minimal_polynomial(&mut self, values: &[Value]) -> Parse<()> {
        let is_free =
            |field: &ScriptField| field.parameters.len() == 1 && field.relations.is_empty();
        let (Some(ring), [value]) =
            (self.current.filter(|&it| is_free(&self.rings[it].field)), values)
        else {
            let fault =
                self.fault("“minpoly” needs a ring with exactly one parameter, which is free");
            return Err(fault.suggest("Declare it as in: ring r = (0,a), (x,y), dp;"));
        };
        let (relation, mut field) = (self.polynomial(value)?, self.rings[ring].field.clone());
        self.add_relation(&mut field, &relation.terms)?;
        self.rings[ring].field = field;
        Ok(())
    }

    /// `QQ[a]/(a^2 - 2)`, which can serve as coefficients only.
    pub fn quotient_ring(&mut self, ring: RingId, relations: &Value) -> Parse<ScriptField> {
        let ideal = self.gather(std::slice::from_ref(relations), Some(ring))?;
        let relations = ideal.generators(Known::SetOfGenerators);
        let relations = relations.ok_or_else(|| quotient_fault(self.place.clone()))?;
        let mut field = self.fractions(ring);
        for f in &relations {
            self.add_relation(&mut field, &f.terms).map_err(|fault| quotient_fault(fault.span))?;
        }
        let added = field.relations.len() - self.rings[ring].field.relations.len();
        field.lacks_fractions = added < self.rings[ring].variables.len();
        self.quotients.push((field.clone(), self.place.clone()));
        Ok(field)
    }

    /// Refuses a quotient ring that is not part of the field of the ideal's `ring`.
    pub fn check_quotients(&self, ring: Option<&ScriptRing>) -> Parse<()> {
        let is_coefficients = |quotient: &ScriptField| {
            ring.is_some_and(|ring| {
                !ring.variables.is_empty()
                    && ring.field.has_relations_of(quotient)
                    && quotient.parameters.iter().all(|a| ring.field.parameters.contains(a))
            })
        };
        match self.quotients.iter().find(|(quotient, _)| !is_coefficients(quotient)) {
            Some((_, place)) => Err(quotient_fault(place.clone())),
            None => Ok(()),
        }
    }

    /// What `K.gens()` gives. The generator of a prime field is 1.
    pub fn generators_of(&mut self, field: &ScriptField) -> Parse<Vec<Value>> {
        let own = &field.parameters[field.inherited..];
        if own.is_empty() {
            return Ok(vec![number(1)]);
        }
        let ring = self.add_ring(field.clone(), Vec::new(), None)?;
        Ok(own.iter().map(|&a| Value::Polynomial(self.variable(a, Some(ring)))).collect())
    }

    pub fn inject_parameters(&mut self, field: &ScriptField) -> Parse<()> {
        for generator in self.generators_of(field)? {
            if let Some(name) = self.name_of(&generator) {
                self.bind(&name, generator);
            }
        }
        Ok(())
    }

    /// `GF(7)`, `frac(R)`, `NumberField(x^2 - 2, 'a')` and their like.
    pub fn field_constructor(
        &mut self,
        op: Op,
        name: &str,
        mut arguments: Vec<Value>,
    ) -> Parse<Value> {
        let allowed: &[Sets] =
            if op == Op::Field { &[Sets::Variables, Sets::Modulus] } else { &[Sets::Variables] };
        let options = self.options(&mut arguments, allowed)?;
        let option = |wanted| {
            options.iter().find(|(sets, _)| *sets == wanted).map(|(_, value)| value.clone())
        };
        let is_name = |value: &&Value| {
            value.leaves().iter().all(|leaf| matches!(leaf, Value::Quote(_)))
                || self.language == SymPy && op == Op::RationalFunctions
        };
        let count = arguments.iter().skip(1).rev().take_while(is_name).count();
        let mut listed = arguments.split_off(arguments.len() - count);
        listed.extend(option(Sets::Variables));
        let pending = self.take_pending_names();
        let names = self.names(if pending.is_empty() { &listed } else { &pending })?;
        let generator = |default: &str| names.first().cloned().unwrap_or(default.into());
        let rationals = ScriptField::from(BaseField::Rationals);
        let field = match (op, &arguments[..]) {
            (Op::Field, []) if name.starts_with("Rational") => rationals,
            (Op::Field, []) => self.field(&Value::Name("ZZ".into()))?,
            (Op::Field | Op::Fractions, [Value::Field(field)]) => {
                ScriptField { lacks_fractions: false, ..field.clone() }
            }
            (Op::Field, _) => {
                self.finite_field(name, &arguments, names.first(), option(Sets::Modulus))?
            }
            (Op::Fractions, &[Value::Ring(ring)]) if name != "toField" => self.fractions(ring),
            (Op::Fractions, [field @ Value::Name(_)]) if self.field_named(field) => rationals,
            (Op::RationalFunctions, [field, count @ ..]) if count.len() < 2 => {
                let count = count.first().map(|count| self.integer(count)).transpose()?;
                let names = match (&names[..], count) {
                    ([], None) => vec!["t".into()],
                    ([], Some(count)) => numbered("t", 1, count.clamp(0, 65) as usize),
                    (_, Some(count)) if count != names.len() as i64 => {
                        return Err(self.wrong_arguments(name));
                    }
                    _ => names.clone(),
                };
                let field = self.field(field)?;
                self.with_parameters(field, &names)?
            }
            (Op::NumberField, [field @ .., f])
                if field.len() == usize::from(name == "extension") =>
            {
                let field = field.first().map(|field| self.field(field)).transpose()?;
                let f = self.polynomial(f)?;
                self.adjoin_root_of(field.unwrap_or(rationals), &generator("a"), &f)?
            }
            (Op::QuadraticField, [square]) => {
                let square = self.integer(square)?;
                // Magma and OSCAR may take the root of the squarefree part.
                if self.language != Sage
                    && prime_factors(square.unsigned_abs())
                        .windows(2)
                        .any(|pair| pair[0] == pair[1])
                {
                    return Err(self
                        .fault(format!("{square} is not squarefree"))
                        .suggest("Take out its square factors."));
                }
                self.adjoin(rationals, &generator("a"), &binomial(2, BigInt::from(square).into()))?
            }
            (Op::CyclotomicField, [order]) => {
                let order = self.integer(order)?;
                let polynomial = self.cyclotomic(order)?;
                self.adjoin(rationals, &generator(&format!("zeta{order}")), &polynomial)?
            }
            _ => return Err(self.wrong_arguments(name)),
        };
        if self.language == Macaulay2 {
            self.inject_parameters(&field)?;
        }
        if self.language != Oscar || lists("GF fraction_field", name) {
            return Ok(Value::Field(field));
        }
        let mut generators = self.generators_of(&field)?;
        let is_list = matches!(listed[..], [Value::List(_)]) || generators.len() != 1;
        let generators = if is_list { self.list(generators)? } else { generators.remove(0) };
        self.list(vec![Value::Field(field), generators])
    }

    fn finite_field(
        &mut self,
        name: &str,
        size: &[Value],
        generator: Option<&String>,
        modulus: Option<Value>,
    ) -> Parse<ScriptField> {
        let is_galois = lists(GALOIS, name) && self.language != SymPy;
        let size = match size {
            [Value::Number(size)] if size.is_positive() => {
                size.to_u64().filter(|_| size.is_integer())
            }
            [f @ Value::Polynomial(_)] if name == "finite_field" => {
                let f = self.polynomial(f)?;
                let field = f
                    .ring
                    .map(|ring| self.rings[ring].field.clone())
                    .ok_or_else(|| self.wrong_arguments(name))?;
                return self.adjoin_root_of(field, generator.map_or("o", |name| name), &f);
            }
            [size] => return Err(self.expected("a prime", size)),
            [prime, degree] if is_galois && self.language != Sage => {
                let (prime, degree) = (self.integer(prime)?, self.integer(degree)?);
                u64::try_from(prime)
                    .ok()
                    .zip(u32::try_from(degree).ok())
                    .and_then(|(p, n)| p.checked_pow(n))
            }
            _ => return Err(self.wrong_arguments(name)),
        };
        let Some((prime, degree @ 2..)) = size.and_then(prime_power).filter(|_| is_galois) else {
            return match modulus {
                Some(_) => Err(self.wrong_arguments(name)),
                None => of_size(size, self.place.clone()).map(Into::into),
            };
        };
        let default = match self.language {
            Sage => format!("z{degree}"),
            Oscar => "o".into(),
            Magma => "w".into(),
            _ => "a".into(),
        };
        let (base, generator) = (BaseField::Prime(prime).into(), generator.unwrap_or(&default));
        let Some(modulus) = modulus else {
            let modulus = conway(prime, degree, self.place.clone(), self.budget)?;
            return self.adjoin(base, generator, &modulus);
        };
        let f = self.polynomial(&modulus)?;
        if self.reduced(&f.terms, BaseField::Prime(prime))?.degree() != u64::from(degree) {
            return Err(self.fault(format!("this field's modulus must have degree {degree}")));
        }
        self.adjoin_root_of(base, generator, &RingElement { ring: None, ..f })
    }

    /// Of the factors of xⁿ − 1, the one that divides no xᵈ − 1 with a smaller d.
    fn cyclotomic(&mut self, order: i64) -> Parse<Exact> {
        let order = u32::try_from(order).ok().filter(|order| (1..=200).contains(order));
        let order = order.ok_or_else(|| {
            self.fault("the order of a root of unity must be within the limit of 200")
        })?;
        self.spend(f64::from(order).powi(3))?;
        let factors = |n: u32| factor(BaseField::Rationals, &binomial(n, One::one()), self.budget);
        let mut primitive = factors(order)?;
        for prime in prime_factors(order.into()) {
            let smaller = factors(order / prime as u32)?;
            primitive.retain(|it| !smaller.contains(it));
        }
        Ok(primitive.remove(0).0)
    }
}
