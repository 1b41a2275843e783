//! The value of an expression.

use super::grammar::statements;
use super::machine::Machine;
use super::syntax::{Expression, Syntax};
use super::systems::{Op, lists};
use super::value::{Known, Value, leaves};
use crate::algebra::CompactSort;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::*;
use crate::text::print::join;
use std::rc::Rc;

/// Names that only say where a function comes from.
const PACKAGES: &str = "sympy sp sym sy sm smp time Oscar Groebner PolynomialIdeals LinearAlgebra VectorCalculus linalg CodeTools";

impl Machine<'_> {
    pub fn evaluate(&mut self, expression: &Expression) -> Parse<Value> {
        let outer = std::mem::replace(&mut self.place, expression.span.clone());
        self.spend(0.5)?;
        let value = match &expression.syntax {
            Syntax::Number(text) => Value::Number(self.numeral(text)?),
            Syntax::Name(name) => self.lookup(name),
            Syntax::Quote(text) => Value::Quote(text.clone()),
            Syntax::Matrix(rows) => {
                let rows = self.group('[', rows)?;
                Value::Matrix(Rc::new(self.matrix(&rows)?))
            }
            Syntax::Function => Value::unknown("->", &[], false),
            Syntax::Group(bracket, items) => self.group(*bracket, items)?,
            Syntax::Call(callee, arguments) => self.call_expression(callee, arguments)?,
            Syntax::Index(base, indices) => {
                let (base, indices) = (self.evaluate(base)?, self.evaluate_all(indices)?);
                self.index(&base, &indices)?
            }
            Syntax::Member(base, name) => self.member(base, name)?,
            Syntax::Prefix(sign, operand) => {
                let operand = self.evaluate(operand)?;
                self.prefix(sign, operand)?
            }
            Syntax::Chain(first, rest) => self.chain(first, rest)?,
        };
        self.place = outer;
        Ok(value)
    }

    /// With the items of sequences in their places.
    pub fn evaluate_all(&mut self, expressions: &[Expression]) -> Parse<Vec<Value>> {
        let mut values = Vec::new();
        for expression in expressions {
            self.extend(&mut values, expression)?;
        }
        Ok(values)
    }

    /// Tells whether the items of a computed basis were among those added.
    fn extend(&mut self, values: &mut Vec<Value>, expression: &Expression) -> Parse<bool> {
        match self.evaluate(expression)? {
            Value::Sequence(items) => {
                self.spend(items.len() as f64)?;
                values.extend_from_slice(&items);
                return Ok(items.iter().any(|item| matches!(item, Value::Basis(_))));
            }
            value => {
                self.admit(&value, 0)?;
                values.push(value);
            }
        }
        Ok(false)
    }

    fn group(&mut self, bracket: char, expressions: &[Expression]) -> Parse<Value> {
        if bracket == '<' {
            let arguments = self.arguments(expressions)?;
            return self.call(Op::Ideal, "<…>", arguments);
        }
        let (mut items, mut has_basis) = (Vec::new(), false);
        for expression in expressions {
            has_basis |= self.extend(&mut items, expression)?;
        }
        // A set keeps its items in an order of its own.
        let is_set = bracket == '{' && !matches!(self.language, Mathematica | Macaulay2);
        let is_polynomial =
            |item: &Value| matches!(item, Value::Polynomial(f) if f.variable().is_none());
        if has_basis || is_set && items.iter().any(is_polynomial) {
            let mut ideal = self.gather(&items, None)?;
            ideal.known = ideal.known.min(Known::SetOfGenerators);
            return Ok(Value::Basis(ideal));
        }
        if is_set && self.language == Maple {
            items.compact_sort_by_key(|item| self.name_of(item));
        }
        if bracket == '(' && matches!(self.language, Singular | Maple) {
            self.sequence(items)
        } else {
            self.list(items)
        }
    }

    fn chain(&mut self, first: &Expression, rest: &[(&'static str, Expression)]) -> Parse<Value> {
        match (&first.syntax, rest) {
            (Syntax::Name(name), [("=", value)])
                if matches!(self.language, Mathematica | Macaulay2 | Oscar) =>
            {
                if matches!(self.binding(name), Some(Value::Polynomial(_))) {
                    return Err(self
                        .fault("this could be an equation or an assignment")
                        .suggest("Subtract one side from the other."));
                }
                let value = self.evaluate(value)?;
                return self.assign_name(name, value.clone()).map(|()| value);
            }
            (_, [("@", argument)]) => {
                let argument = self.evaluate(argument)?;
                return self.apply(first, vec![argument]);
            }
            _ => {}
        }
        let mut value = self.evaluate(first)?;
        if self.language == Mathematica && matches!(rest, [("//", _), ..]) {
            return rest
                .iter()
                .try_fold(value, |value, (_, callee)| self.apply(callee, vec![value]));
        }
        let mut operands = Vec::with_capacity(rest.len());
        for (sign, operand) in rest {
            operands.push((*sign, self.evaluate(operand)?));
        }
        // A long sum is added up in one go.
        if matches!(rest, [("+" | "-", _), ..])
            && value.is_scalar()
            && operands.iter().all(|(_, operand)| operand.is_scalar())
            && !operands.iter().all(|(_, operand)| matches!(operand, Value::Number(_)))
        {
            let mut parts = vec![(false, self.polynomial(&value)?)];
            for (sign, operand) in &operands {
                parts.push((*sign == "-", self.polynomial(operand)?));
            }
            return self.sum(&parts).map(Value::Polynomial);
        }
        for (sign, operand) in operands {
            value = self.operate(sign, value, operand)?;
        }
        Ok(value)
    }

    /// The name of the function that a callee spells, as `f`, `sympy.f` and `Groebner[f]` do.
    fn function_name<'e>(&self, callee: &'e Expression) -> Option<&'e str> {
        let is_package = |base: &Expression| matches!(&base.syntax, Syntax::Name(name) if lists(PACKAGES, name) && self.binding(name).is_none());
        match &callee.syntax {
            Syntax::Name(name) | Syntax::Quote(name) if self.binding(name).is_none() => Some(name),
            Syntax::Member(base, name) if is_package(base) => Some(name),
            Syntax::Index(base, inside) if is_package(base) && inside.len() == 1 => {
                self.function_name(&inside[0])
            }
            _ => None,
        }
    }

    fn member(&mut self, base: &Expression, name: &str) -> Parse<Value> {
        if matches!(&base.syntax, Syntax::Name(package) if lists(PACKAGES, package) && self.binding(package).is_none())
        {
            return Ok(Value::Name(name.into()));
        }
        let base = self.evaluate(base)?;
        if name.starts_with(|c: char| c.is_ascii_digit()) {
            return self.index(&base, &[Value::Number(self.numeral(name)?)]);
        }
        self.call_named(name, vec![base])
    }

    /// `key = value` is an option here, unless it could be one of Maple's equations.
    fn arguments(&mut self, expressions: &[Expression]) -> Parse<Vec<Value>> {
        let mut values = Vec::new();
        for expression in expressions {
            if let Syntax::Chain(key, rest) = &expression.syntax
                && let (Syntax::Name(key), [("=" | ":=", value)]) = (&key.syntax, &rest[..])
                && match self.language {
                    Maple => key.len() > 4 && self.binding(key).is_none(),
                    language => matches!(language, Sage | SymPy | Oscar | Magma),
                }
            {
                let pair = Value::Pair(Rc::new((Value::Name(key.clone()), self.evaluate(value)?)));
                self.admit(&pair, 0)?;
                values.push(pair);
            } else {
                self.extend(&mut values, expression)?;
            }
        }
        Ok(values)
    }

    fn call_expression(&mut self, callee: &Expression, expressions: &[Expression]) -> Parse<Value> {
        let name = self.function_name(callee);
        let op = name.and_then(|name| self.dialect.function(name));
        let was_measuring = std::mem::replace(&mut self.is_measuring, op == Some(Op::Measure));
        let was_in_fractions =
            std::mem::replace(&mut self.is_in_fractions, op == Some(Op::Fractions));
        let arguments = match (op, expressions) {
            // What Singular moves is named in the ring that it comes from.
            (Some(Op::Imap | Op::Fetch), [ring, moved]) => {
                let ring = self.evaluate(ring)?;
                vec![ring.clone(), self.evaluate_in(self.ring_argument(&ring)?, moved)?]
            }
            // Maple's `subs(x = 1, f)` has no equation, and no option.
            (Some(Op::Substitute), _) if self.language == Maple => {
                self.replacements(expressions)?
            }
            _ => match (&callee.syntax, expressions) {
                (Syntax::Name(name), [moved]) if self.language == Singular => {
                    match self.binding(name) {
                        Some(&Value::Map { source, .. }) => vec![self.evaluate_in(source, moved)?],
                        _ => self.arguments(expressions)?,
                    }
                }
                _ => self.arguments(expressions)?,
            },
        };
        (self.is_measuring, self.is_in_fractions) = (was_measuring, was_in_fractions);
        self.apply(callee, arguments)
    }

    fn evaluate_in(&mut self, ring: usize, expression: &Expression) -> Parse<Value> {
        let outer = self.current.replace(ring);
        let value = self.evaluate(expression)?;
        self.current = outer;
        Ok(value)
    }

    fn replacements(&mut self, expressions: &[Expression]) -> Parse<Vec<Value>> {
        let replacement = |expression: &Expression| match &expression.syntax {
            Syntax::Chain(key, rest) if matches!(rest[..], [("=", _)]) => {
                let (key, value) = (self.evaluate(key)?, self.evaluate(&rest[0].1)?);
                self.operate("->", key, value)
            }
            _ => self.evaluate(expression),
        };
        expressions.iter().map(replacement).collect()
    }

    fn apply(&mut self, callee: &Expression, mut arguments: Vec<Value>) -> Parse<Value> {
        if let Some(name) = self.function_name(callee)
            && self.dialect.function(name).is_some()
        {
            return self.call_named(name, arguments);
        }
        if let Syntax::Member(base, name) = &callee.syntax
            && self.function_name(callee).is_none()
        {
            arguments.insert(0, self.evaluate(base)?);
            return self.call_named(name, arguments);
        }
        let function = match self.function_name(callee) {
            Some(name) => self.lookup(name),
            None => self.evaluate(callee)?,
        };
        let has_indices =
            !arguments.is_empty() && arguments.iter().all(|it| matches!(it, Value::Number(_)));
        let is_stem = |value: &Value| {
            self.name_of(value).is_some_and(|name| name.len() < 4 || self.language == Singular)
        };
        match (&function, &arguments[..]) {
            (Value::Ring(_) | Value::Map { .. }, [argument]) => {
                self.operate("!", function.clone(), argument.clone())
            }
            _ if has_indices
                && matches!(self.language, Singular | Mathematica)
                && function.leaves().into_iter().all(is_stem) =>
            {
                self.indexed(&function, &arguments)
            }
            (Value::Field(_), _) if has_indices => self.call(Op::Number, "a field", arguments),
            (Value::Field(_), [element @ Value::Polynomial(_)]) => Ok(element.clone()),
            (Value::Name(name), [element]) if name == "QQbar" && element.is_scalar() => {
                Ok(element.clone())
            }
            (Value::Name(name), _) if has_indices && lists("QQ ZZ", name) => {
                self.call(Op::Number, name, arguments)
            }
            (Value::Polynomial(_) | Value::Number(_), [argument])
                if self.language == Macaulay2 && argument.is_scalar() =>
            {
                self.operate("*", function.clone(), argument.clone())
            }
            (Value::Polynomial(f), _)
                if matches!(self.language, Sage | Oscar) && f.ring.is_some() =>
            {
                self.value_at(f, &arguments)
            }
            (Value::Name(name), _) => self.call_named(name, arguments),
            _ => Err(self.unsupported(format!("{} cannot be called", function.kind()))),
        }
    }

    pub fn call_named(&mut self, name: &str, arguments: Vec<Value>) -> Parse<Value> {
        match self.dialect.function(name) {
            Some(op) => self.call(op, name, arguments),
            None => Err(self.unsupported(format!("the function “{name:.40}” is not supported"))),
        }
    }

    /// What `x(1)`, `x[1, 2]` or `x_1` names. Singular's `x(1..3)(1..2)` names six.
    pub fn indexed(&mut self, stems: &Value, indices: &[Value]) -> Parse<Value> {
        let indices = leaves(indices)
            .into_iter()
            .map(|index| self.integer(index))
            .collect::<Parse<Vec<_>>>()?;
        let is_range = self.language == Singular
            && indices.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 1);
        let mut values = Vec::new();
        for stem in stems.leaves() {
            let stem = self.name_of(stem).ok_or_else(|| self.expected("a name", stem))?;
            self.spend((indices.len() * stem.len()) as f64)?;
            for part in indices.chunks(if is_range { 1 } else { indices.len().max(1) }) {
                values.push(self.lookup(&format!("{stem}_{}", join(part, "_"))));
            }
        }
        Ok(if values.len() == 1 { values.remove(0) } else { self.sequence(values)? })
    }

    /// The polynomials in a string, as in Macaulay2's `ideal"x2,xy"`.
    pub fn unquoted(&mut self, text: &str) -> Parse<Value> {
        let span = self.place.clone();
        let values = self.values_in(text).map_err(|fault| Fault { span, ..fault })?;
        if let [only] = &values[..] { Ok(only.clone()) } else { self.list(values) }
    }

    /// No string is taken inside a string, which could name itself.
    fn values_in(&mut self, text: &str) -> Parse<Vec<Value>> {
        if let [only] = &statements(text, self.language)?[..]
            && only.targets.is_empty()
            && only.keyword.is_empty()
            && !self.is_in_quote
        {
            self.is_in_quote = true;
            let values = self.evaluate_all(&only.values)?;
            self.is_in_quote = false;
            if !leaves(&values).iter().any(|value| matches!(value, Value::Quote(_))) {
                return Ok(values);
            }
        }
        Err(self.fault("this string is no list of polynomials"))
    }
}
