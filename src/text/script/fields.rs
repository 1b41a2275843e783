//! The fields that scripts name.

use super::machine::Machine;
use super::systems::lists;
use super::value::Value;
use crate::algebra::BaseField;
use crate::text::fault::Parse;
use crate::text::language::Language::SymPy;
use crate::text::notation::ring::of_size;
use num_traits::{Signed, ToPrimitive};

/// A basis over Q is also one over every larger field.
const RATIONALS: &str = "QQ Q RR CC QQbar AA kk k K real Rationals RationalFunctions EX";
const INTEGERS: &str = "ZZ Z integer Integers";

impl Machine<'_> {
    pub fn field_named(&self, value: &Value) -> bool {
        matches!(value, Value::Name(name) if lists(RATIONALS, name) || lists(INTEGERS, name))
    }

    pub fn field(&mut self, value: &Value) -> Parse<BaseField> {
        match value {
            Value::Field(field) => Ok(*field),
            Value::Number(size) => {
                of_size(size.to_u64().filter(|_| size.is_integer()), self.place.clone())
            }
            Value::Quote(text)
                if text.contains('(')
                    && !lists(RATIONALS, &text[..text.find('(').unwrap_or(0)]) =>
            {
                let field = self.unquoted(text)?;
                self.field(&field)
            }
            Value::Quote(text) if text.contains(['(', '[']) => {
                Err(self.parameters("the coefficients are functions"))
            }
            // Over ZZ, SymPy computes the basis over QQ, and clears its denominators.
            Value::Name(name) | Value::Quote(name)
                if lists(RATIONALS, name) || name == "ZZ" && self.language == SymPy =>
            {
                Ok(BaseField::Rationals)
            }
            Value::Name(name) | Value::Quote(name) if lists(INTEGERS, name) => Err(self
                .fault("the integers are no field")
                .suggest("Use the rationals, or the integers modulo a prime.")),
            Value::Ring(_) => Err(self.parameters("this ring's coefficients are polynomials")),
            Value::Sequence(items) if matches!(items[..], [Value::Number(_), _, ..]) => {
                Err(self.parameters("this field has a parameter"))
            }
            _ => Err(self
                .fault("this is not a supported field")
                .suggest("Use the rationals, or the integers modulo a prime.")),
        }
    }

    /// `GF(7)`, `RationalField()` and their like.
    pub fn field_constructor(&mut self, name: &str, arguments: &[Value]) -> Parse<BaseField> {
        match arguments {
            [] if name.starts_with("Rational") => Ok(BaseField::Rationals),
            [] => self.field(&Value::Name("ZZ".into())),
            [size @ Value::Number(n)] | [size @ Value::Number(n), Value::Quote(_)]
                if n.is_positive() =>
            {
                self.field(size)
            }
            [size] => Err(self.expected("a prime", size)),
            _ => Err(self.wrong_arguments(name)),
        }
    }
}
