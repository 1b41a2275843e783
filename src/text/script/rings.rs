//! Rings and their variables.

use super::machine::Machine;
use super::operators::number;
use super::syntax::{Expression, Syntax};
use super::systems::{Op, Sets};
use super::value::{NamedOrder, RingElement, RingId, ScriptField, ScriptRing, Value, leaves};
use crate::algebra::{BaseField, PrimeField};
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use crate::text::notation::names::{MAX_VARIABLES, leading_digits};

use std::rc::Rc;

impl Machine<'_> {
    pub fn ring_argument(&self, value: &Value) -> Parse<RingId> {
        match value {
            Value::Ring(ring) => Ok(*ring),
            _ => Err(self.expected("a ring", value)),
        }
    }

    pub fn add_ring(
        &mut self,
        field: ScriptField,
        variables: Vec<usize>,
        order: Option<Rc<NamedOrder>>,
    ) -> Parse<RingId> {
        self.spend((variables.len() as f64).powi(2).min(5e3))?;
        if variables.len() > MAX_VARIABLES {
            return Err(self.fault("the variables pass the limit of 64"));
        }
        if let Some(at) = (1..variables.len()).find(|&at| variables[..at].contains(&variables[at]))
        {
            return Err(
                self.fault(format!("the variable {} is listed twice", self.symbols[variables[at]]))
            );
        }
        if let Some(&x) = variables.iter().find(|x| field.parameters.contains(x)) {
            let message = format!("{} is both a variable and a parameter", self.symbols[x]);
            return Err(self.fault(message).suggest("Rename one."));
        }
        self.rings.push(ScriptRing { field, variables, order, source: None, is_weighted: false });
        Ok(self.rings.len() - 1)
    }

    /// A ring that a statement declares, which becomes the current one.
    fn declare_ring(
        &mut self,
        field: ScriptField,
        names: &[String],
        options: &[(Sets, Value)],
    ) -> Parse<RingId> {
        if names.is_empty() {
            return Err(self.fault("no variable is named here"));
        }
        let variables = names.iter().map(|name| self.symbol(name)).collect::<Parse<Vec<_>>>()?;
        let ring = self.add_ring(field, variables.clone(), None)?;
        self.rings[ring].order = Some(self.ring_order(options, &variables)?);
        self.rings[ring].is_weighted =
            options.iter().any(|(sets, _)| matches!(sets, Sets::Weights | Sets::Degrees));
        self.current = Some(ring);
        if self.language == Macaulay2 {
            self.inject(ring);
        }
        Ok(ring)
    }

    fn inject(&mut self, ring: RingId) {
        self.current = Some(ring);
        for x in self.rings[ring].variables.clone() {
            self.bind(&self.symbols[x].clone(), Value::Polynomial(self.variable(x, Some(ring))));
        }
    }

    /// The names in a list of symbols and strings. OSCAR's `"x[1]"` is `x_1`.
    pub fn names(&self, values: &[Value]) -> Parse<Vec<String>> {
        let mut names = Vec::new();
        for value in leaves(values) {
            let text =
                self.name_of(value).ok_or_else(|| self.expected("a variable's name", value))?;
            if text.ends_with(']') {
                names.push(text.replace(['[', ','], "_").replace([' ', ']'], ""));
            } else {
                names.extend(
                    text.split([',', ' '])
                        .filter(|name| !name.is_empty())
                        .take(300)
                        .map(String::from),
                );
            }
        }
        Ok(names)
    }

    /// `ring r = 0, (x, y), dp;`, whose parts are read outside every other ring.
    pub fn singular_ring(&mut self, parts: &[Expression]) -> Parse<Value> {
        let outer = self.current.take();
        let ring = match parts {
            [] => {
                let field = PrimeField::new(32003).map_or(BaseField::Rationals, BaseField::Prime);
                self.declare_ring(field.into(), &["x", "y", "z"].map(String::from), &[])?
            }
            [whole] => {
                self.current = outer;
                let ring = self.evaluate(whole)?;
                self.ring_argument(&ring)?
            }
            [field, names, order] => {
                let value = self.evaluate(field)?;
                self.place = field.span.clone();
                let field = self.field(&value)?;
                let names = self.evaluate(names)?;
                self.place = order.span.clone();
                let order = Value::Blocks(self.singular_blocks(order)?);
                self.declare_ring(field, &self.names(&[names])?, &[(Sets::Target, order)])?
            }
            _ => {
                let fault = self.fault("this ring lacks its field, its variables or its order");
                return Err(fault.suggest("Write it as: ring r = 0, (x,y,z), dp;"));
            }
        };
        self.current = Some(ring);
        Ok(Value::Ring(ring))
    }

    /// `use R ::= QQ[x, y[1..3]], Lex;`
    pub fn cocoa_ring(
        &mut self,
        field: &Expression,
        names: &[Expression],
        order: &[Expression],
    ) -> Parse<Value> {
        let field = self.evaluate(field)?;
        let field = self.field(&field)?;
        let mut all = Vec::new();
        for name in names {
            let Syntax::Index(stem, indices) = &name.syntax else {
                all.push(self.evaluate(name)?);
                continue;
            };
            let (stem, range) = (self.evaluate(stem)?, self.evaluate_all(indices)?);
            if indices.len() > 1 {
                return Err(self.unsupported("variables with two indices are not read from CoCoA"));
            }
            for index in range {
                all.push(self.indexed(&stem, &[index])?);
            }
        }
        let options = Vec::from_iter(
            self.evaluate_all(order)?.into_iter().map(|order| (Sets::Target, order)),
        );
        self.declare_ring(field, &self.names(&all)?, &options).map(Value::Ring)
    }

    /// `QQ[x, y]`, `QQ['x,y']`, `QQ[]` and `QQ[:x, :y]`.
    pub fn bracketed_ring(&mut self, field: &Value, inside: &[Value]) -> Parse<Value> {
        if self.language == Sage && matches!(inside, [Value::List(_)]) {
            return Err(self
                .fault("double brackets make a ring of power series, and those are not supported")
                .suggest("Use single brackets for polynomials."));
        }
        if let Some(field) = self.adjoined_root(field, inside)? {
            return Ok(Value::Field(field));
        }
        let is_list = self.language == Oscar
            && inside.len() > 1
            && inside.iter().all(|it| matches!(it, Value::Quote(_)));
        let inside = if is_list { vec![self.list(inside.to_vec())?] } else { inside.to_vec() };
        self.ring_constructor("a ring", [vec![field.clone()], inside].concat())
    }

    /// `PolynomialRing`, `polynomial_ring` and `newRing`.
    pub fn ring_constructor(&mut self, name: &str, mut arguments: Vec<Value>) -> Parse<Value> {
        let mut options = self.options(
            &mut arguments,
            &[Sets::Target, Sets::Variables, Sets::Weights, Sets::Degrees],
        )?;
        let Some((first, rest)) = arguments.split_first() else {
            return Err(self.wrong_arguments(name));
        };
        if let (&Value::Ring(old), "newRing") = (first, name) {
            if self.rings[old].is_weighted
                || !rest.is_empty()
                || options.iter().all(|(sets, _)| *sets != Sets::Target)
            {
                return Err(self.wrong_arguments(name));
            }
            return self.similar_ring(old, &options).map(Value::Ring);
        }
        if matches!(first, Value::Number(_)) {
            return Err(self.expected("a field", first));
        }
        let field = self.field(first)?;
        if name == "polygen" {
            let names = if rest.is_empty() { vec!["x".into()] } else { self.names(rest)? };
            let ring = self.declare_ring(field, &names, &options)?;
            return Ok(Value::Polynomial(self.variables_of(ring).remove(0)));
        } else if self.language == Oscar {
            return self.oscar_ring(field, name, rest, &options);
        }
        let (mut count, mut rest) = (None, rest.to_vec());
        if let Some(at) = rest.iter().take(2).position(|value| matches!(value, Value::Number(_))) {
            count = Some(self.integer(&rest.remove(at))?.clamp(0, 65) as usize);
        }
        if self.language == Magma && !rest.is_empty() {
            options.push((
                Sets::Target,
                self.magma_order(&std::mem::take(&mut rest), count.unwrap_or(0))?,
            ));
        }
        rest.extend(
            options
                .iter()
                .filter(|(sets, _)| *sets == Sets::Variables)
                .map(|(_, names)| names.clone()),
        );
        if self.language == Sage && name != "a ring" && rest.len() == 2 && count.is_some() {
            options.extend(rest.pop().map(|order| (Sets::Target, order)));
        }
        if self.language == Sage && rest.len() > 1 && name != "a ring" {
            return Err(self.wrong_arguments(name));
        }
        let pending = self.take_pending_names();
        let is_stem =
            matches!(pending[..], [Value::List(_)]) || pending.is_empty() && self.language == Magma;
        let mut names = self.names(if pending.is_empty() { &rest } else { &pending })?;
        // Beside `R.<x,y>`, a string that does not name the same variables can only mean an order.
        if !pending.is_empty() && !names.concat().starts_with(&self.names(&rest)?.concat()) {
            options.push((Sets::Target, rest[0].clone()));
        }
        match (&names[..], count) {
            ([] | [_], Some(n)) if is_stem => {
                names = numbered(names.first().map_or("x", |stem| stem), 1, n)
            }
            ([letters], Some(n @ 2..)) if letters.len() == n => {
                names = letters.chars().map(String::from).collect()
            }
            ([stem], Some(n @ 2..)) if pending.is_empty() => names = numbered(stem, 0, n),
            (_, Some(n)) if n != names.len() => {
                return Err(self.fault(format!("{n} variables are given {} names", names.len())));
            }
            _ => {}
        }
        self.declare_ring(field, &names, &options).map(Value::Ring)
    }

    /// The ring, and then the variables of each argument, in its shape.
    fn oscar_ring(
        &mut self,
        field: ScriptField,
        name: &str,
        groups: &[Value],
        options: &[(Sets, Value)],
    ) -> Parse<Value> {
        let (mut names, mut shapes) = (Vec::new(), Vec::new());
        let groups = match groups {
            [count @ Value::Number(_)] => vec![self.numbered_group("x", count)?],
            [count @ Value::Number(_), Value::Quote(stem)] => {
                vec![self.numbered_group(stem, count)?]
            }
            _ => groups.to_vec(),
        };
        for group in &groups {
            let Value::Pair(pair) = group else {
                let own = self.names(std::slice::from_ref(group))?;
                names.extend(own.clone());
                shapes.push((vec![own], usize::from(group.items().is_some())));
                continue;
            };
            let stem = self.name_of(&pair.0).unwrap_or_default().replace('#', "");
            let (rows, columns) = match pair.1.items() {
                Some([Value::List(rows), Value::List(columns)]) => (&rows[..], Some(columns)),
                Some(rows) => (rows, None),
                None => return Err(self.wrong_arguments(name)),
            };
            let mut table = Vec::new();
            for i in rows.iter().take(65) {
                let row = format!("{stem}_{}", self.integer(i)?);
                table.push(match columns {
                    Some(columns) => columns
                        .iter()
                        .take(65)
                        .map(|j| Ok(format!("{row}_{}", self.integer(j)?)))
                        .collect::<Parse<_>>()?,
                    None => vec![row],
                });
            }
            // Julia runs through a matrix by columns.
            let width = table.first().map_or(0, Vec::len);
            names.extend((0..width).flat_map(|j| table.iter().map(move |row| row[j].clone())));
            shapes.push((table, 1 + usize::from(columns.is_some())));
        }
        let ring = self.declare_ring(field, &names, options)?;
        if name.starts_with('@') {
            self.inject(ring);
            return Ok(Value::Ring(ring));
        }
        let mut results = vec![Value::Ring(ring)];
        for (table, dimension) in shapes {
            let variable = |name: &String| {
                let x = self.symbols.iter().position(|known| known == name).unwrap_or(0);
                Value::Polynomial(self.variable(x, Some(ring)))
            };
            let list =
                |names: &Vec<String>| Value::List(Rc::new(names.iter().map(variable).collect()));
            results.push(match (dimension, &table.concat()[..]) {
                (0, [only]) => variable(only),
                (2, _) => Value::List(Rc::new(table.iter().map(list).collect())),
                _ => list(&table.concat()),
            });
        }
        self.list(results)
    }

    fn numbered_group(&mut self, stem: &str, count: &Value) -> Parse<Value> {
        let names = numbered(stem, 1, self.integer(count)?.clamp(0, 65) as usize);
        self.list(names.into_iter().map(Value::Quote).collect())
    }

    /// A ring like `old`, but for what the options say.
    pub fn similar_ring(&mut self, old: RingId, options: &[(Sets, Value)]) -> Parse<RingId> {
        let ScriptRing { mut field, variables, order, .. } = self.rings[old].clone();
        let mut options = options.to_vec();
        if let Some((_, value)) = options.iter().find(|(sets, _)| *sets == Sets::Coefficients) {
            field = self.field(value)?;
        }
        options.extend(order.map(|order| (Sets::Target, Value::Order(order))));
        let names = Vec::from_iter(variables.iter().map(|&x| self.symbols[x].clone()));
        self.declare_ring(field, &names, &options)
    }

    /// SymPy's `Poly(f, x, y, modulus=7)`.
    pub fn poly(&mut self, mut arguments: Vec<Value>) -> Parse<Value> {
        let options = self.options(&mut arguments, &[Sets::Coefficients, Sets::Variables])?;
        let Some((first, rest)) = arguments.split_first() else {
            return Err(self.wrong_arguments("Poly"));
        };
        let f = self.polynomial(first)?;
        if rest.is_empty() && options.is_empty() {
            return Ok(Value::Polynomial(f));
        }
        let (ideal, variables) = (self.gather(&arguments[..1], None)?, self.indeterminates(rest)?);
        let ring = self.settled(ideal, &options, variables, true)?.ring;
        Ok(Value::Polynomial(RingElement { ring, ..f }))
    }

    /// `symbols('x y')`, `symbols('x0:3')` and `var('a:d')`.
    fn declare_symbols(&mut self, function: &str, arguments: &[Value]) -> Parse<Value> {
        let mut values = Vec::new();
        let words = self.names(arguments)?;
        for word in &words {
            let names = match word.split_once(':').filter(|_| function != "Symbol") {
                Some((first, end)) if leading_digits(end) == end && !end.is_empty() => {
                    let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
                    let (low, high) = (
                        first[stem.len()..].parse().unwrap_or(0),
                        end.parse().unwrap_or(usize::MAX),
                    );
                    numbered(stem, low, high.saturating_sub(low).min(65))
                }
                Some((first, last)) if first.len() == 1 => self.names_between(first, last)?,
                _ => vec![word.clone()],
            };
            for name in names {
                let x = self.symbol(&name)?;
                if !self.declared.contains(&x) {
                    self.declared.push(x);
                }
                values.push(Value::Polynomial(self.variable(x, None)));
                if function == "var" {
                    self.bind(&name, Value::Polynomial(self.variable(x, None)));
                }
            }
        }
        if values.len() == 1 && !words[0].contains(':') {
            Ok(values.remove(0))
        } else {
            self.list(values)
        }
    }

    pub fn on_rings(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        let ring = match arguments.first() {
            Some(&Value::Ring(ring)) => Some(ring),
            Some(Value::Polynomial(f)) => f.ring,
            Some(value) => value.as_ideal().and_then(|ideal| ideal.ring),
            None => None,
        };
        match (op, ring, arguments) {
            (Op::Parameter, _, [Value::Number(_)]) if self.current.is_some() => self.index(
                &Value::Field(self.rings[self.current.unwrap_or(0)].field.clone()),
                arguments,
            ),
            (Op::Variable, _, [base @ (Value::Field(_) | Value::Ring(_))]) => {
                self.index(base, &[number(self.dialect.first_index)])
            }
            (Op::Inject, _, [Value::Field(field)]) if name != "objgens" => {
                self.inject_parameters(field)?;
                Ok(arguments[0].clone())
            }
            (Op::Symbols, ..) => self.declare_symbols(name, arguments),
            (Op::RingOf, Some(ring), [_]) => Ok(Value::Ring(ring)),
            (Op::FieldOf, Some(ring), [_]) => Ok(Value::Field(self.rings[ring].field.clone())),
            (Op::Inject, Some(ring), [_]) if name == "objgens" => {
                let variables = self.on_generators(Op::Generators, name, arguments)?;
                self.list(vec![Value::Ring(ring), variables])
            }
            (Op::Inject, Some(ring), [Value::Ring(_)]) => {
                self.inject(ring);
                Ok(Value::Ring(ring))
            }
            (Op::Variable, _, [Value::Number(_)]) if self.current.is_some() => {
                self.index(&Value::Ring(self.current.unwrap_or(0)), arguments)
            }
            (Op::Variable, _, [base, index]) => self.index(base, std::slice::from_ref(index)),
            (Op::VariableCount, Some(ring), [Value::Ring(_)]) => {
                Ok(number(self.rings[ring].variables.len() as i64))
            }
            (Op::Map, ..) => self.ring_map(name, arguments),
            (Op::Imap | Op::Fetch, Some(source), [_, value]) => {
                self.fetched(op, name, source, value)
            }
            _ => Err(self.wrong_arguments(name)),
        }
    }
}

pub fn numbered(stem: &str, first: usize, count: usize) -> Vec<String> {
    (0..count).map(|i| format!("{stem}{}", first.saturating_add(i))).collect()
}
