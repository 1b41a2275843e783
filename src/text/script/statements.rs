//! Declarations and assignments, and which ideal a script is about.

use super::machine::Machine;
use super::operators::number;
use super::syntax::{Expression, Statement, Syntax};
use super::systems::{Op, lists};
use super::value::{Known, Uncomputed, Value, leaves};
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use std::rc::Rc;

impl Machine<'_> {
    pub fn run(&mut self, statement: &Statement) -> Parse<()> {
        let Statement { keyword, targets, variables, values, span } = statement;
        self.place = span.clone();
        if let [Expression { syntax: Syntax::Name(name), .. }] = &targets[..]
            && self.language == Singular
        {
            if name == "minpoly" {
                let value = self.evaluate_all(values)?;
                return self.set_minimal_polynomial(&value);
            } else if lists("degBound multBound noether", name) {
                return Err(self
                    .fault(format!("“{name}” cuts the basis short"))
                    .suggest("Remove this line."));
            }
        }
        let value = match (keyword.as_str(), &values[..]) {
            ("clear", _) => return self.clear(values),
            ("qring", _) => {
                return Err(self
                    .fault("“qring” makes a quotient ring, and those are not supported")
                    .suggest("Add the relations to the ideal."));
            }
            ("module" | "vector", _) => {
                return Err(self.unsupported(format!("“{keyword}” is not supported")));
            }
            ("ring", _) => self.singular_ring(values)?,
            (_, [Expression { syntax: Syntax::Index(field, names), .. }, order @ ..])
                if self.language == CoCoA && (keyword == "use" || order.len() == 1) =>
            {
                self.cocoa_ring(field, names, order)?
            }
            ("", [Expression { syntax: Syntax::Call(callee, arguments), .. }])
                if targets.is_empty()
                    && matches!(&callee.syntax, Syntax::Member(_, name) if lists("append extend", name)) =>
            {
                return self.grow(callee, arguments);
            }
            (_, [only]) => {
                self.pending_names = (self.generator_names(variables)?, only.span.clone());
                self.evaluate(only)?
            }
            _ => Value::Sequence(Rc::new(self.evaluate_all(values)?)),
        };
        self.admit(&value, 0)?;
        self.pending_names.0.clear();
        self.bind_variables(variables, &value)?;
        match (keyword.as_str(), &targets[..]) {
            ("setring" | "use", []) => self.current = Some(self.ring_argument(&value)?),
            (_, []) => self.show(&values[0], value)?,
            ("+=", [target]) => self.add_to(target, value)?,
            (_, [target]) => self.assign(keyword, target, value)?,
            _ if values.is_empty() => {
                targets
                    .iter()
                    .try_for_each(|target| self.assign(keyword, target, value.clone()))?;
            }
            _ => self.unpack(keyword, targets, &value)?,
        }
        Ok(())
    }

    /// Forgets some names, or all.
    fn clear(&mut self, values: &[Expression]) -> Parse<()> {
        let names = match values {
            [Expression { syntax: Syntax::Group(_, names), .. }] => names,
            _ => values,
        };
        for name in names {
            match &name.syntax {
                Syntax::Name(name) => self.bindings.retain(|(_, bound), _| bound != name),
                Syntax::Quote(pattern) if pattern.ends_with("`*") => self.bindings.clear(),
                _ => return Err(self.unsupported("it is unclear what this clears")),
            }
            self.spend(self.bindings.len() as f64)?;
        }
        if names.is_empty() {
            (self.bindings, self.free, self.current) = Default::default();
        }
        Ok(())
    }

    /// The names in `R.<x,y>`. Magma's `P<[x]>` has none, and makes x the list of variables.
    fn generator_names(&self, variables: &[Expression]) -> Parse<Vec<Value>> {
        let name = |variable: &Expression| match &variable.syntax {
            Syntax::Name(name) => Ok(Value::Name(name.clone())),
            Syntax::Group('[', inside) if variables.len() == 1 => {
                Ok(Value::List(Rc::new(self.generator_names(inside)?)))
            }
            _ => Err(self.fault("only names can stand between < and >")),
        };
        variables.iter().map(name).collect()
    }

    fn bind_variables(&mut self, variables: &[Expression], value: &Value) -> Parse<()> {
        let all = match value {
            _ if variables.is_empty() => return Ok(()),
            Value::Field(field) => self.generators_of(field)?,
            _ => self
                .variables_of(self.ring_argument(value)?)
                .into_iter()
                .map(Value::Polynomial)
                .collect(),
        };
        let all = Value::List(Rc::new(all));
        match &variables[0].syntax {
            Syntax::Group(_, stem) if stem.len() == 1 => self.assign("", &stem[0], all),
            _ => self.unpack("", variables, &all),
        }
    }

    /// A statement that is only an expression.
    fn show(&mut self, expression: &Expression, value: Value) -> Parse<()> {
        let is_name = matches!(expression.syntax, Syntax::Name(_));
        if matches!(value, Value::Polynomial(_) | Value::Equation(_) | Value::Inequation(_)) {
            if matches!(expression.syntax, Syntax::Chain(..) | Syntax::Prefix(..)) {
                self.stray = Some(self.place.clone());
                self.loose.push((None, value.clone()));
            }
        } else if let Value::Name(name) = &value {
            // A lone word could be any command, or a monomial that a missing comma cut off.
            return Err(self.unsupported(format!(
                "“{name:.40}” has no value, and is not a supported command"
            )));
        }
        self.notice(&value, is_name);
        if matches!(self.language, Maple | Mathematica | Macaulay2) {
            self.bind(if self.language == Macaulay2 { "oo" } else { "%" }, value);
        }
        Ok(())
    }

    /// Makes the value's ideal the script's. One that `is_recalled` keeps the order named for it.
    fn notice(&mut self, value: &Value, is_recalled: bool) {
        let is_generator = |item: &&Value| match item {
            Value::Polynomial(f) => f.variable().is_none(),
            _ => matches!(item, Value::Equation(_)),
        };
        match (value.subject(), &self.subject) {
            (Some(new), Some(Ok(old)))
                if (is_recalled || matches!(value, Value::Unknown(_)))
                    && Rc::ptr_eq(&new.construction, &old.construction)
                    && new.to.is_none()
                    && (new.ring == old.ring || new.ring.is_none()) => {}
            (Some(new), _) => self.subject = Some(Ok(new.clone())),
            _ if matches!(value, Value::Field(_)) => self.last_field = Some(value.clone()),
            _ if matches!(value, Value::Matrix(_))
                || value.items().is_some_and(|items| leaves(items).iter().any(is_generator)) =>
            {
                self.last_list = Some(value.clone());
            }
            _ => {}
        }
    }

    fn unpack(&mut self, keyword: &str, targets: &[Expression], value: &Value) -> Parse<()> {
        let items = value.items().unwrap_or(std::slice::from_ref(value));
        // Magma's functions give further values, which a script need not use.
        let is_partial = self.language == Magma && value.as_ideal().is_some()
            || matches!(value, Value::Unknown(_));
        if items.len() != targets.len() && !is_partial {
            return Err(self.fault(format!(
                "{} names are given {} values",
                targets.len(),
                items.len()
            )));
        }
        for (at, target) in targets.iter().enumerate() {
            let item =
                items.get(at).cloned().unwrap_or_else(|| Value::unknown("this call", &[], false));
            self.assign(keyword, target, item)?;
        }
        Ok(())
    }

    fn assign(&mut self, keyword: &str, target: &Expression, value: Value) -> Parse<()> {
        let (base, indices) = match &target.syntax {
            Syntax::Name(name) => {
                let value = self.typed(keyword, name, value)?;
                return self.assign_name(name, value);
            }
            Syntax::Group(_, targets) => return self.unpack(keyword, targets, &value),
            Syntax::Index(..) if lists("matrix intmat", keyword) => {
                return self.declare_matrix(target, &value);
            }
            Syntax::Index(base, indices) | Syntax::Call(base, indices) => {
                (base, self.evaluate_all(indices)?)
            }
            Syntax::Chain(base, rest) if rest.len() == 1 => {
                (base, vec![self.evaluate(&rest[0].1)?])
            }
            _ => return Err(self.unsupported("this cannot be given a value")),
        };
        // Sage's `f(x, y) = …` only lists the variables.
        if let (Sage, Syntax::Call(..), Syntax::Name(name)) =
            (self.language, &target.syntax, &base.syntax)
        {
            let listed = self.indeterminates(&indices)?;
            if self.current.is_none_or(|ring| self.rings[ring].variables == listed) {
                return self.assign_name(name, value);
            }
        }
        let is_numeric = leaves(&indices).iter().all(|index| matches!(index, Value::Number(_)));
        let (Syntax::Name(name), true) = (&base.syntax, is_numeric) else {
            return Err(self.unsupported("procedures are not run"));
        };
        if self.binding(name).is_none() || matches!(target.syntax, Syntax::Call(..)) {
            let indices = leaves(&indices)
                .into_iter()
                .map(|index| self.integer(index))
                .collect::<Parse<Vec<_>>>()?;
            let name = format!("{name}_{}", crate::text::print::join(indices, "_"));
            let value = self.typed(keyword, &name, value)?;
            return self.assign_name(&name, value);
        }
        let changed = match (self.lookup(name), &indices[..]) {
            (Value::Ideal(ideal), [index]) if self.language == Singular => {
                let generators = ideal.generators(Known::ListOfGenerators);
                let generators =
                    generators.ok_or_else(|| self.expected("an ideal", &Value::Basis(ideal)))?;
                let mut items = Vec::from_iter(generators.into_iter().map(Value::Polynomial));
                let at = self.position(index, 10_000)?;
                items.resize(items.len().max(at + 1), number(0));
                items[at] = Value::Polynomial(self.polynomial(&value)?);
                Value::Ideal(self.gather(&items, self.current)?)
            }
            (Value::Matrix(mut rows), [i, j]) if self.language == Singular => {
                let (i, j) = (self.position(i, rows.len())?, self.position(j, rows[0].len())?);
                self.spend((rows.len() * rows[0].len()) as f64)?;
                Rc::make_mut(&mut rows)[i][j] = self.polynomial(&value)?;
                Value::Matrix(rows)
            }
            (other, _) => {
                return Err(
                    self.unsupported(format!("an entry of {} is not changed here", other.kind()))
                );
            }
        };
        self.assign_name(name, changed)
    }

    /// Python's `F.append(f)` and `F.extend(G)`.
    fn grow(&mut self, callee: &Expression, arguments: &[Expression]) -> Parse<()> {
        let (Syntax::Member(list, method), [argument]) = (&callee.syntax, arguments) else {
            return Err(self.fault("this takes one argument"));
        };
        let more = self.evaluate(argument)?;
        let more = if method == "append" { self.list(vec![more])? } else { more };
        self.add_to(list, more)
    }

    /// Python's `F += …`, which would change a list under all its names.
    fn add_to(&mut self, target: &Expression, value: Value) -> Parse<()> {
        let Syntax::Name(name) = &target.syntax else {
            return Err(self.unsupported("this cannot be changed"));
        };
        self.last_list = None;
        let old = self.lookup(name);
        let is_shared = match &old {
            Value::List(items) => Rc::strong_count(items) > 2,
            other => matches!(
                other,
                Value::Basis(_) | Value::Matrix(_) | Value::Name(_) | Value::Unknown(_)
            ),
        };
        if is_shared {
            return Err(self.unsupported(format!("“{name:.40}” is not changed in place here")));
        }
        let new = self.operate("+", old, value)?;
        self.assign_name(name, new)
    }

    /// Singular converts a value to the type that its name has.
    fn typed(&mut self, keyword: &str, name: &str, value: Value) -> Parse<Value> {
        let keyword = match (keyword, self.binding(name)) {
            _ if self.language != Singular => return Ok(value),
            ("", Some(Value::Ideal(_))) => "ideal",
            ("", Some(Value::Polynomial(_))) => "poly",
            ("", Some(Value::Matrix(_))) if !matches!(value, Value::Matrix(_)) => {
                return Err(self.unsupported("a matrix is not filled anew here"));
            }
            _ => keyword,
        };
        let is_empty = value.items().is_some_and(<[_]>::is_empty);
        Ok(match (keyword, value) {
            (_, unknown @ Value::Unknown(_)) => unknown,
            ("ideal", value) => Value::Ideal(self.gather(&[value], self.current)?),
            ("poly" | "number" | "int" | "bigint", _) if is_empty => {
                return self.typed(keyword, name, number(0));
            }
            ("poly" | "number" | "bigint", value) => self.call(Op::Same, keyword, vec![value])?,
            ("int", value) => number(self.integer(&value)?),
            ("list" | "intvec", value) => self.call(Op::List, keyword, vec![value])?,
            ("matrix" | "intmat", value) => self.call(Op::Matrix, keyword, vec![value])?,
            ("map", value) => {
                self.call(Op::Map, keyword, value.leaves().into_iter().cloned().collect())?
            }
            (_, value) => value,
        })
    }

    pub fn assign_name(&mut self, name: &str, mut value: Value) -> Parse<()> {
        if self.free.contains(name) {
            let message = format!("“{name:.40}” is given a value after it was used as a variable");
            return Err(self.fault(message).suggest("Give it its value first."));
        }
        let held_ideal = self.binding(name).is_some_and(|old| old.as_ideal().is_some());
        match &value {
            Value::Unknown(unknown) if unknown.is_ideal || held_ideal => {
                let message =
                    format!("“{:.40}” changes the ideal, and is not computed", unknown.function);
                self.subject = Some(Err(self.unsupported(message)));
                value = Value::Unknown(Rc::new(Uncomputed {
                    about: None,
                    ..Uncomputed::clone(unknown)
                }));
            }
            Value::Polynomial(f) if f.variable().is_some() || self.is_coefficient(f) => {}
            Value::Polynomial(_) | Value::Equation(_) | Value::Inequation(_) => {
                self.spend(self.loose.len() as f64 / 16.0)?;
                self.loose.retain(|(old, _)| old.as_deref() != Some(name));
                self.loose.push((Some(name.into()), value.clone()));
            }
            Value::Ring(ring) if self.language == CoCoA => self.current = Some(*ring),
            _ => self.notice(&value, false),
        }
        if matches!(self.language, Maple | Mathematica | Macaulay2) {
            self.bind(if self.language == Macaulay2 { "oo" } else { "%" }, value.clone());
        }
        self.bind(name, value);
        Ok(())
    }
}
