//! What signs and indices do.

use super::arithmetic::words;
use super::machine::Machine;
use super::systems::{Op, lists};
use super::value::{IdealValue, Known, NamedOrder, Value, leaves};
use crate::algebra::{Field, Rationals};
use crate::ideal::operations::Operation;
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use crate::text::notation::operation::MAX_POWER;
use crate::text::print::{join, stem_and_index};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use std::rc::Rc;

pub fn number(value: i64) -> Value {
    Value::Number(BigInt::from(value).into())
}

impl Machine<'_> {
    pub fn prefix(&mut self, sign: &str, operand: Value) -> Parse<Value> {
        match sign {
            "#" => Ok(Value::unknown(sign, &[operand], false)),
            "*" => self.call(Op::Splice, sign, vec![operand]),
            "+" if operand.is_scalar() => Ok(operand),
            _ => self.operate("*", number(if sign == "-" { -1 } else { 1 }), operand),
        }
    }

    pub fn operate(&mut self, sign: &str, left: Value, right: Value) -> Parse<Value> {
        use Value::{
            Basis, Blocks, Field, Ideal, List, Map, Matrix, Name, Number, Order, Polynomial, Ring,
            Unknown,
        };
        let is_python = matches!(self.language, Sage | SymPy);
        let both = [left, right];
        match (sign, &both[0], &both[1]) {
            ("=>" | "->", ..) | (":", ..) if sign != ":" || is_python => {
                let [key, value] = both;
                let pair = Value::Pair(Rc::new((key, value)));
                self.admit(&pair, 0).map(|_| pair)
            }
            ("in" | "eq", ..) | ("==" | "!=", Ideal(_), _) => {
                Ok(Value::unknown(sign, &both, false))
            }
            ("%", left, Ideal(_) | Basis(_)) => Ok(Value::unknown(sign, &both, !left.is_scalar())),
            (_, Unknown(_), other) | (_, other, Unknown(_))
                if other.as_ideal().is_none() && sign != "!" =>
            {
                let unknown = if matches!(both[0], Unknown(_)) { &both[0] } else { &both[1] };
                Ok(unknown.clone())
            }
            ("_" | "#", Number(_), Ring(_) | Field(_) | Name(_)) => {
                self.operate("!", both[1].clone(), both[0].clone())
            }
            ("_", Polynomial(_), Field(_)) => Ok(both[0].clone()),
            ("_", Name(_) | Polynomial(_), Ring(ring)) => {
                let x = self.symbol(&self.name_of(&both[0]).unwrap_or_default())?;
                self.moved(&Polynomial(self.variable(x, None)), *ring)
            }
            ("_", Matrix(_) | Basis(_), List(_)) => Ok(Value::unknown("_", &both, false)),
            ("_" | "#", base, index) => self.index(base, std::slice::from_ref(index)),
            ("..", ..) | (":", Number(_), Number(_)) if sign == ".." || self.language == Oscar => {
                self.range(&both[0], &both[1])
            }
            ("!" | " ", Map { source, target, images }, value) => {
                self.mapped(value, *source, *target, images)
            }
            ("!", Ring(ring), value) => self.coerced(value, *ring),
            ("!", Field(_), Polynomial(_)) => Ok(both[1].clone()),
            ("!", field, Number(_)) => self.field(field).map(|_| both[1].clone()),
            ("/", Name(name), size) if lists("ZZ Z", name) && self.binding(name).is_none() => {
                self.call(Op::Field, name, vec![size.clone()])
            }
            // As in `dim(R/I)` and `res(R^1/I)`.
            ("/", Ring(_), Ideal(_)) if self.is_measuring => Ok(Value::unknown(sign, &both, false)),
            ("^", Ring(_), Number(_)) if self.is_measuring => Ok(both[0].clone()),
            ("/", Ring(ring), relations) => self.quotient_ring(*ring, relations).map(Field),
            ("/.", ..) => self.call(Op::Substitute, sign, both.into()),
            ("&&", ..) => self.call(Op::Flatten, sign, both.into()),
            ("union" | "cat" | "|", List(_) | Basis(_), List(_) | Basis(_)) => {
                self.call(Op::Join, sign, both.into())
            }
            ("+", List(_) | Basis(_), List(_) | Basis(_)) if is_python => {
                self.call(Op::Join, sign, both.into())
            }
            ("+", Blocks(a), Blocks(b)) => {
                self.spend((a.len() + b.len()) as f64 * 100.0)?;
                Ok(Blocks([&a[..], b].concat()))
            }
            ("*", Order(a), Order(b)) => {
                self.product_order(&[NamedOrder::clone(a), NamedOrder::clone(b)])
            }
            ("==" | "=" | "!=" | "<>", left, right) => self.equation(sign, left, right),
            ("*", Ring(ring), value) | ("*", value, Ring(ring)) => {
                self.gather(std::slice::from_ref(value), Some(*ring)).map(Ideal)
            }
            ("^", Ideal(ideal), exponent) => {
                let e = u32::try_from(self.integer(exponent)?).ok().filter(|&e| e <= MAX_POWER);
                let e = e.ok_or_else(|| {
                    self.fault(
                        "an ideal's exponent must be a whole number within the limit of 1000",
                    )
                })?;
                self.combine(Operation::Power(e), vec![ideal.clone()]).map(Ideal)
            }
            ("+", Ideal(_), other) | ("+", other, Ideal(_))
                if !matches!(other, Number(_) | Matrix(_)) =>
            {
                self.call(Op::Sum, sign, both.into())
            }
            ("*", Ideal(_), other) | ("*", other, Ideal(_))
                if other.is_scalar() || matches!(other, Ideal(_)) =>
            {
                self.call(Op::Product, sign, both.into())
            }
            (":", Ideal(_), _) => self.call(Op::Quotient, sign, both.into()),
            ("meet", Ideal(_), Ideal(_)) => self.call(Op::Intersect, sign, both.into()),
            (_, Matrix(_), _) | (_, _, Matrix(_)) => {
                self.matrix_arithmetic(sign, &both[0], &both[1])
            }
            (_, Number(a), Number(b)) => self.on_numbers(sign, a, b),
            (_, left, right) if left.is_scalar() && right.is_scalar() => {
                self.on_polynomials(sign, left, right)
            }
            (_, left, right) => match both.iter().find(|value| matches!(value, Unknown(_))) {
                Some(unknown) => Err(self.expected("an ideal", unknown)),
                None => Err(self.unsupported(format!(
                    "“{sign}” is not supported between {} and {}",
                    left.kind(),
                    right.kind()
                ))),
            },
        }
    }

    fn on_numbers(&mut self, sign: &str, a: &BigRational, b: &BigRational) -> Parse<Value> {
        self.spend((1.0 + words(a)) * (1.0 + words(b)))?;
        let is_natural = |n: &BigRational| n.is_integer() && !n.is_negative();
        let is_exact = sign == "/" || sign == "//" && self.language == Oscar;
        let value = match sign {
            "+" => Rationals.add(a, b),
            "-" => Rationals.sub(a, b),
            "*" | " " => Rationals.mul(a, b),
            "^" if *b.denom() == 2.into() => {
                let (root, exponent) =
                    (self.square_root(a)?, Value::Number(b.numer().clone().into()));
                return self.power(&root, self.integer(&exponent)?).map(Value::Polynomial);
            }
            "^" => {
                let power = self
                    .power(&self.constant(a.clone()), self.integer(&Value::Number(b.clone()))?)?;
                power.terms.coefficients().first().cloned().unwrap_or_default()
            }
            "/" | "//" | "div" | "%" | "mod" if b.is_zero() => {
                return Err(self.fault("division by zero"));
            }
            _ if is_exact => Rationals.mul(a, &b.recip()),
            // The systems round a negative quotient differently.
            "//" | "div" if is_natural(a) && is_natural(b) => (a.numer() / b.numer()).into(),
            "%" | "mod" if is_natural(a) && is_natural(b) => (a.numer() % b.numer()).into(),
            _ => {
                return Err(
                    self.unsupported(format!("“{sign}” is not supported between these numbers"))
                );
            }
        };
        if self.language == Singular && a.is_integer() && b.is_integer() {
            if !value.is_integer() {
                let fault = self.fault("Singular rounds this quotient of integers down");
                return Err(
                    fault.suggest("Write a fraction without spaces, as in 1/2, or use div.")
                );
            }
            if a.to_i32().is_some() && b.to_i32().is_some() && value.to_i32().is_none() {
                return Err(self
                    .fault("this overflows Singular's int")
                    .suggest("Write number(…) around the first number."));
            }
        }
        Ok(Value::Number(value))
    }

    fn on_polynomials(&mut self, sign: &str, left: &Value, right: &Value) -> Parse<Value> {
        if sign == "^" {
            let exponent = self.integer(right).map_err(|fault| match right {
                Value::Number(_) => fault,
                _ => self.fault("an exponent must be a whole number").suggest("Put in its value."),
            })?;
            let mut factors = match left {
                Value::Name(name) => self.factors(name)?,
                _ => vec![self.polynomial(left)?],
            };
            if let (Singular, Value::Name(name), 2..) = (self.language, left, factors.len()) {
                self.note(format!(
                    "As in Singular, “{name:.40}^{exponent}” raises all of {name:.40}."
                ));
                factors = vec![self.product(&factors)?];
            }
            if let Some(last) = factors.last_mut() {
                *last = self.power(last, exponent)?;
            }
            return self.product(&factors).map(Value::Polynomial);
        }
        let (f, g) = (self.polynomial(left)?, self.polynomial(right)?);
        Ok(Value::Polynomial(match sign {
            "+" | "-" => self.sum(&[(false, f), (sign == "-", g)])?,
            "*" | " " => self.times(&f, &g)?,
            "/" => self.divided(&f, &g)?,
            // Outside OSCAR this drops a remainder, which a constant does not leave.
            "//" if self.language == Oscar || f.ring.is_some() && g.terms.degree() == 0 => {
                self.divided(&f, &g)?
            }
            _ => {
                return Err(
                    self.unsupported(format!("“{sign}” is not supported between polynomials"))
                );
            }
        }))
    }

    fn equation(&mut self, sign: &str, left: &Value, right: &Value) -> Parse<Value> {
        let is_equal = sign == "=" || sign == "==";
        let sides = match (left, right.items()) {
            (Value::Basis(_), _)
                if is_equal && matches!(right, Value::Number(n) if n.is_zero()) =>
            {
                return Ok(left.clone());
            }
            (Value::List(all), Some(others)) if all.len() == others.len() => {
                Vec::from_iter(all.iter().zip(others))
            }
            (Value::List(all), None) => Vec::from_iter(all.iter().map(|item| (item, right))),
            _ if left.is_scalar() && right.is_scalar() => {
                let (f, g) = (self.polynomial(left)?, self.polynomial(right)?);
                let difference = self.sum(&[(false, f), (true, g)])?;
                // In a declared ring this is a test, which gives true or false.
                return Ok(match difference.ring {
                    Some(_) if sign != "=" => Value::unknown(sign, &[], false),
                    _ if is_equal => Value::Equation(difference),
                    _ => Value::Inequation(difference),
                });
            }
            _ => Vec::new(),
        };
        if sign == "=" {
            return Err(self.unsupported(format!(
                "“=” is not supported between {} and {}",
                left.kind(),
                right.kind()
            )));
        }
        if sides.is_empty() || !is_equal || self.language != Mathematica {
            return Ok(Value::unknown(sign, &[left.clone(), right.clone()], false));
        }
        let equations =
            sides.into_iter().map(|(a, b)| self.equation(sign, a, b)).collect::<Parse<_>>()?;
        self.list(equations)
    }

    /// `1..3`, `a..d`, `x_1..x_3` or `x_(1,1)..x_(2,3)`.
    fn range(&mut self, first: &Value, last: &Value) -> Parse<Value> {
        let mut items = Vec::new();
        if let Some((first, last)) = self.name_of(first).zip(self.name_of(last)) {
            for name in self.names_between(&first, &last)? {
                items.push(self.lookup(&name));
            }
        } else {
            let (first, last) = (self.integer(first)?, self.integer(last)?);
            self.spend(first.abs_diff(last) as f64 * 10.0)?;
            items.extend((first..=last).map(number));
            if first > last && self.language == Singular {
                items.extend((last..=first).rev().map(number));
            }
        }
        if matches!(self.language, Macaulay2 | Oscar) {
            self.list(items)
        } else {
            self.sequence(items)
        }
    }

    pub fn names_between(&self, first: &str, last: &str) -> Parse<Vec<String>> {
        let unclear = || {
            self.fault(format!("the range from {first:.20} to {last:.20} is unclear, or passes the limit of 64 variables"))
        };
        if let ([a], [b]) = (first.as_bytes(), last.as_bytes())
            && a.is_ascii_lowercase() == b.is_ascii_lowercase()
        {
            return Ok((*a..=*b).map(|letter| char::from(letter).into()).collect());
        }
        let ((stem, low), (other, high)) = (stem_and_index(first), stem_and_index(last));
        let mut indices = vec![Vec::new()];
        for (low, high) in low.split('_').zip(high.split('_')) {
            let (low, high): (u32, u32) =
                low.parse().ok().zip(high.parse().ok()).ok_or_else(unclear)?;
            if stem != other || high < low || u64::from(high - low) * indices.len() as u64 >= 64 {
                return Err(unclear());
            }
            indices = indices
                .iter()
                .flat_map(|index| (low..=high).map(move |i| [&index[..], &[i]].concat()))
                .collect();
        }
        let stem = &first[..first.len() - low.len()];
        Ok(indices.iter().map(|index| format!("{stem}{}", join(index, "_"))).collect())
    }

    /// The place in a list of this length that an index means.
    pub fn position(&self, index: &Value, length: usize) -> Parse<usize> {
        let index = self.integer(index)?;
        let from_end =
            index < 0 && matches!(self.language, Sage | SymPy | Macaulay2 | Maple | Mathematica);
        let position =
            if from_end { length as i64 + index } else { index - self.dialect.first_index };
        let position = usize::try_from(position).ok().filter(|&position| position < length);
        position.ok_or_else(|| self.fault(format!("the index {index} is out of range")))
    }

    pub fn index(&mut self, base: &Value, indices: &[Value]) -> Parse<Value> {
        let all = leaves(indices);
        let is_numeric =
            !all.is_empty() && all.iter().all(|index| matches!(index, Value::Number(_)));
        let is_field = matches!(base, Value::Field(_))
            || matches!(base, Value::Name(_)) && !is_numeric && self.field_named(base);
        let polynomials = |all: Vec<_>| Vec::from_iter(all.into_iter().map(Value::Polynomial));
        let items = match base {
            Value::Field(field) if is_numeric => self.generators_of(field)?,
            _ if is_field => return self.bracketed_ring(base, indices),
            Value::Unknown(_) => return Ok(base.clone()),
            Value::Ring(_)
                if self.language == Oscar && indices.iter().all(|row| row.items().is_some()) =>
            {
                let rows = self.list(indices.to_vec())?;
                return self.matrix(&rows).map(|rows| Value::Matrix(Rc::new(rows)));
            }
            Value::Ring(_) if !is_numeric => {
                return Err(self.tower());
            }
            // In Singular, `f[2]` is a term.
            Value::Name(_) | Value::Polynomial(_) if is_numeric && self.language != Singular => {
                return self.indexed(base, indices);
            }
            Value::Name(name) if indices.is_empty() || name.len() > 1 => {
                return Err(self.expected("a field", base));
            }
            Value::Ring(ring) => polynomials(self.variables_of(*ring)),
            Value::Matrix(rows) if indices.len() == 2 => {
                let row = &rows[self.position(&indices[0], rows.len())?];
                return Ok(Value::Polynomial(row[self.position(&indices[1], row.len())?].clone()));
            }
            Value::Ideal(ideal) | Value::Basis(ideal) => {
                match ideal.generators(Known::ListOfGenerators) {
                    Some(generators) => polynomials(generators),
                    None => {
                        return Ok(Value::unknown(
                            "an index into a computed ideal",
                            &[Value::Ideal(IdealValue::clone(ideal))],
                            false,
                        ));
                    }
                }
            }
            _ => base
                .items()
                .ok_or_else(|| self.unsupported(format!("{} takes no index here", base.kind())))?
                .to_vec(),
        };
        self.spend(items.len() as f64)?;
        match indices {
            [] if self.language == Maple => self.sequence(items),
            [index] => Ok(items[self.position(index, items.len())?].clone()),
            _ if self.language == Singular => {
                let picked = indices
                    .iter()
                    .map(|index| Ok(items[self.position(index, items.len())?].clone()));
                let picked = picked.collect::<Parse<_>>()?;
                self.sequence(picked)
            }
            [index, rest @ ..] if matches!(self.language, Oscar | Mathematica) => {
                let row = items[self.position(index, items.len())?].clone();
                self.index(&row, rest)
            }
            _ => Err(self.unsupported("these indices are not supported")),
        }
    }
}
