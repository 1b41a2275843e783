//! Matrices, their minors, and derivatives.

use super::machine::Machine;
use super::operators::number;
use super::syntax::{Expression, Syntax};
use super::systems::Op;
use super::value::{IdealValue, Known, RingElement, Value, leaves};
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use num_traits::One;
use rustc_hash::FxHashMap;
use std::rc::Rc;

type Entries = Vec<Vec<RingElement>>;

/// A set of columns is one word of bits.
const MAX_SIDE: usize = 64;

fn transposed(rows: &Entries) -> Entries {
    (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

impl Machine<'_> {
    /// The rows of a matrix, of a list of lists, or of a list as one row. There is an entry.
    pub fn matrix(&mut self, value: &Value) -> Parse<Entries> {
        let mut row = |items: &[Value]| {
            items.iter().map(|item| self.polynomial(item)).collect::<Parse<Vec<_>>>()
        };
        let rows = match value {
            Value::Matrix(rows) => rows.to_vec(),
            Value::List(rows) if rows.iter().all(|row| row.items().is_some()) => {
                rows.iter().filter_map(Value::items).map(row).collect::<Parse<_>>()?
            }
            Value::List(items) => vec![row(items)?],
            Value::Ideal(ideal) | Value::Basis(ideal) => {
                match ideal.generators(Known::ListOfGenerators) {
                    Some(generators) => vec![generators],
                    None => return Err(self.expected("a matrix", &Value::Basis(ideal.clone()))),
                }
            }
            _ => return Err(self.expected("a matrix", value)),
        };
        if rows.is_empty() || rows.iter().any(|row| row.is_empty() || row.len() != rows[0].len()) {
            return Err(self.fault("the rows of this matrix are empty, or not equally long"));
        }
        self.spend((rows.len() * rows[0].len()) as f64)?;
        Ok(rows)
    }

    fn shaped(&mut self, entries: &[&Value], height: i64, width: i64) -> Parse<Entries> {
        let is_padded = self.language == Singular && (entries.len() as i64) < height * width;
        if !(1..=300).contains(&height)
            || !(1..=300).contains(&width)
            || entries.len() as i64 != height * width && !is_padded
        {
            return Err(self.fault(format!("{} entries do not fill a {height} by {width} matrix, or it passes the limit of 300", entries.len())));
        }
        self.spend((height * width) as f64)?;
        let mut all =
            entries.iter().map(|entry| self.polynomial(entry)).collect::<Parse<Vec<_>>>()?;
        all.resize((height * width) as usize, self.constant(Default::default()));
        Ok(all.chunks(width as usize).map(<[_]>::to_vec).collect())
    }

    /// Singular's `matrix m[2][3] = …`.
    pub fn declare_matrix(&mut self, target: &Expression, value: &Value) -> Parse<()> {
        if let Syntax::Index(inner, width) = &target.syntax
            && let Syntax::Index(name, height) = &inner.syntax
            && let (Syntax::Name(name), [height], [width]) = (&name.syntax, &height[..], &width[..])
        {
            let (height, width) = (self.evaluate(height)?, self.evaluate(width)?);
            let (height, width) = (self.integer(&height)?, self.integer(&width)?);
            let rows = match value {
                Value::Matrix(rows)
                    if (rows.len() as i64, rows[0].len() as i64) == (height, width) =>
                {
                    rows.to_vec()
                }
                _ => self.shaped(&value.leaves(), height, width)?,
            };
            return self.assign_name(name, Value::Matrix(Rc::new(rows)));
        }
        Err(self
            .fault("this matrix lacks its size")
            .suggest("Write it as: matrix m[2][2] = x, y, z, w;"))
    }

    pub fn matrix_arithmetic(&mut self, sign: &str, left: &Value, right: &Value) -> Parse<Value> {
        let mut rows = Vec::new();
        match (sign, left, right) {
            ("*", Value::Matrix(a), Value::Matrix(b)) if a[0].len() == b.len() => {
                let columns = transposed(b);
                for row in a.iter() {
                    let entry = |column: &Vec<RingElement>| {
                        let products =
                            row.iter().zip(column).map(|(f, g)| Ok((false, self.times(f, g)?)));
                        let products = products.collect::<Parse<Vec<_>>>()?;
                        self.sum(&products)
                    };
                    rows.push(columns.iter().map(entry).collect::<Parse<_>>()?);
                }
            }
            ("*", Value::Matrix(a), scalar) | ("*", scalar, Value::Matrix(a))
                if scalar.is_scalar() =>
            {
                let scalar = self.polynomial(scalar)?;
                for row in a.iter() {
                    rows.push(row.iter().map(|f| self.times(f, &scalar)).collect::<Parse<_>>()?);
                }
            }
            ("+" | "-", Value::Matrix(a), Value::Matrix(b))
                if (a.len(), a[0].len()) == (b.len(), b[0].len()) =>
            {
                for (a, b) in a.iter().zip(b.iter()) {
                    let sums = a
                        .iter()
                        .zip(b)
                        .map(|(f, g)| self.sum(&[(false, f.clone()), (sign == "-", g.clone())]));
                    rows.push(sums.collect::<Parse<_>>()?);
                }
            }
            _ => {
                return Err(self.unsupported(format!(
                    "“{sign}” is not supported between {} and {} of these sizes",
                    left.kind(),
                    right.kind()
                )));
            }
        }
        Ok(Value::Matrix(Rc::new(rows)))
    }

    pub fn on_matrices(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        let (ring, arguments) = match arguments {
            [Value::Ring(ring), rest @ ..] => (Some(*ring), rest),
            [base, rest @ ..]
                if matches!(base, Value::Field(_))
                    || self.field_named(base) && op == Op::Matrix =>
            {
                (None, rest)
            }
            _ => (None, arguments),
        };
        let rows = match (op, arguments) {
            (Op::Transpose | Op::Matrix, [basis @ Value::Basis(_)]) => return Ok(basis.clone()),
            (Op::Rows, [Value::Basis(_)]) => return self.list(arguments.to_vec()),
            (Op::Matrix, [rows @ Value::List(items)])
                if self.language == SymPy && items.iter().all(Value::is_scalar) =>
            {
                transposed(&self.matrix(rows)?)
            }
            (Op::Matrix, [rows]) => self.matrix(rows)?,
            (Op::Matrix, [height, Value::List(entries)]) => {
                let (entries, given) = (leaves(entries), self.integer(height)?);
                let other = entries.len() as i64 / given.max(1);
                // Magma gives the number of columns.
                if self.language == Magma {
                    self.shaped(&entries, other, given)?
                } else {
                    self.shaped(&entries, given, other)?
                }
            }
            (Op::Matrix, [height, width, Value::List(entries)]) => {
                self.shaped(&leaves(entries), self.integer(height)?, self.integer(width)?)?
            }
            (Op::GenericMatrix, [first @ .., height, width])
                if first.len() < 2 && ring.is_some() =>
            {
                let variables = Vec::from_iter(
                    self.variables_of(ring.unwrap_or(0)).into_iter().map(Value::Polynomial),
                );
                let (height, width) = (self.integer(height)?, self.integer(width)?);
                let entries = variables.iter().skip_while(|x| {
                    first.iter().any(|first| self.name_of(first) != self.name_of(x))
                });
                let entries = Vec::from_iter(entries.take((height * width).clamp(0, 64) as usize));
                transposed(&self.shaped(&entries, width, height)?)
            }
            (Op::Transpose, [matrix]) => transposed(&self.matrix(matrix)?),
            (Op::Rows, [matrix]) => return self.matrix(matrix).and_then(|rows| self.lists(rows)),
            (Op::Determinant, [matrix]) => {
                let rows = self.matrix(matrix)?;
                if rows.len() != rows[0].len() {
                    return Err(self.fault("a determinant needs a square matrix"));
                }
                return Ok(Value::Polynomial(self.minors(&rows, rows.len())?.remove(0)));
            }
            (Op::Minors, [size @ Value::Number(_), matrix] | [matrix, size])
                if self.integer(size)? > 0 =>
            {
                let rows = self.matrix(matrix)?;
                let minors = self.minors(&rows, self.integer(size)? as usize)?;
                // The systems differ on their order and their signs.
                let ideal =
                    self.gather(&Vec::from_iter(minors.into_iter().map(Value::Polynomial)), None)?;
                let ring = ideal.ring.or(rows.concat().iter().find_map(|f| f.ring));
                let ideal = IdealValue {
                    known: Known::SetOfGenerators,
                    origin: Some("minors"),
                    ring,
                    ..ideal
                };
                return Ok(if matches!(self.language, Singular | Macaulay2) {
                    Value::Ideal(ideal)
                } else {
                    Value::Basis(ideal)
                });
            }
            _ => return Err(self.wrong_arguments(name)),
        };
        let matrix = if self.language == Mathematica {
            self.lists(rows)?
        } else {
            Value::Matrix(Rc::new(rows))
        };
        ring.map_or(Ok(matrix.clone()), |ring| self.moved(&matrix, ring))
    }

    fn lists(&mut self, rows: Entries) -> Parse<Value> {
        let list = |row: Vec<RingElement>| {
            Value::List(Rc::new(row.into_iter().map(Value::Polynomial).collect()))
        };
        self.list(rows.into_iter().map(list).collect())
    }

    fn minors(&mut self, rows: &Entries, size: usize) -> Parse<Vec<RingElement>> {
        if rows.len().max(rows[0].len()) > MAX_SIDE {
            return Err(self.fault("minors are taken within the limit of 64 rows and columns"));
        }
        let mut found = Vec::new();
        if size <= rows.len().min(rows[0].len()) {
            self.extend_minors(rows, size, &[(0, self.constant(One::one()))], &mut found)?;
        }
        Ok(found)
    }

    /// Given the minors on some rows, by their columns, adds each choice of `more` of the `rows`.
    /// This is Laplace's expansion along the last row.
    fn extend_minors(
        &mut self,
        rows: &[Vec<RingElement>],
        more: usize,
        smaller: &[(u64, RingElement)],
        found: &mut Vec<RingElement>,
    ) -> Parse<()> {
        if more == 0 {
            found.extend(smaller.iter().map(|(_, minor)| minor.clone()));
            return Ok(());
        }
        for (i, row) in rows.iter().enumerate().take(rows.len() + 1 - more) {
            let (mut places, mut sums) = (FxHashMap::default(), Vec::<(u64, Vec<_>)>::new());
            for (columns, minor) in smaller {
                for (j, entry) in row.iter().enumerate().filter(|(j, _)| columns >> j & 1 == 0) {
                    self.spend(8.0)?;
                    let at = *places.entry(columns | 1 << j).or_insert_with(|| {
                        sums.push((columns | 1 << j, Vec::new()));
                        sums.len() - 1
                    });
                    sums[at]
                        .1
                        .push(((columns >> j).count_ones() % 2 == 1, self.times(minor, entry)?));
                }
            }
            let larger = sums
                .iter()
                .map(|(columns, parts)| Ok((*columns, self.sum(parts)?)))
                .collect::<Parse<Vec<_>>>()?;
            self.extend_minors(&rows[i + 1..], more - 1, &larger, found)?;
        }
        Ok(())
    }

    /// One row for each polynomial, and one column for each variable.
    fn jacobian(&mut self, of: &Value, variables: Option<&Value>) -> Parse<Entries> {
        let polynomials = match of {
            _ if of.is_scalar() => vec![self.polynomial(of)?],
            _ => self.matrix(of)?.concat(),
        };
        let variables = match (variables, polynomials.iter().find_map(|f| f.ring)) {
            (Some(Value::Matrix(rows)), _) => self.indeterminates(&Vec::from_iter(
                rows.concat().into_iter().map(Value::Polynomial),
            ))?,
            (Some(listed), _) => self.indeterminates(std::slice::from_ref(listed))?,
            (None, Some(ring)) => self.rings[ring].variables.clone(),
            (None, None) => Vec::new(),
        };
        if variables.is_empty() {
            return Err(self
                .fault("the variables to differentiate by are not known")
                .suggest("Paste the line that declares the ring, too."));
        }
        polynomials
            .iter()
            .map(|f| variables.iter().map(|&x| self.derivative(f, x)).collect())
            .collect()
    }

    pub fn differentiate(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        let (of, rest) = match arguments {
            [x, of] if self.language == Macaulay2 && op == Op::Derivative => {
                (of, std::slice::from_ref(x))
            }
            [of, rest @ ..] => (of, rest),
            [] => return Err(self.wrong_arguments(name)),
        };
        let is_tall = matches!(of, Value::Matrix(rows) if rows.len() > 1 && (rows[0].len() > 1 || self.language != SymPy));
        match (op, rest) {
            // Mathematica's `D[f, {{x, y}}]`.
            (Op::Derivative, [Value::List(inside)])
                if self.language == Mathematica && matches!(inside[..], [Value::List(_)]) =>
            {
                self.differentiate(Op::Gradient, name, &[of.clone(), inside[0].clone()])
            }
            // Macaulay2's `diff(vars R, f)`.
            (Op::Derivative, [variables])
                if self.language == Macaulay2 && !variables.is_scalar() && of.is_scalar() =>
            {
                Ok(Value::Matrix(Rc::new(self.jacobian(of, Some(variables))?)))
            }
            (Op::Derivative, [index @ Value::Number(_)])
                if matches!(self.language, Magma | Oscar) =>
            {
                let f = self.polynomial(of)?;
                let x = self.index(
                    &Value::Ring(f.ring.ok_or_else(|| self.wrong_arguments(name))?),
                    std::slice::from_ref(index),
                )?;
                self.differentiate(op, name, &[of.clone(), x])
            }
            (Op::Derivative, [_, ..]) => {
                let (mut f, mut steps) =
                    (self.polynomial(of)?, leaves(rest).into_iter().peekable());
                while let Some(x) = steps.next() {
                    let counts = matches!(self.language, Sage | SymPy)
                        || self.language == Mathematica
                            && rest.iter().all(|it| it.items().is_some());
                    let times =
                        steps.next_if(|next| counts && matches!(next, Value::Number(_))).cloned();
                    let x = self.indeterminate(x)?;
                    for _ in 0..self.integer(&times.unwrap_or(number(1)))? {
                        f = self.derivative(&f, x)?;
                    }
                }
                Ok(Value::Polynomial(f))
            }
            (Op::Gradient | Op::Jacobian | Op::JacobianIdeal, [] | [_]) if !is_tall => {
                let mut rows = self.jacobian(of, rest.first())?;
                if op == Op::Gradient && !of.is_scalar() {
                    return self.lists(rows);
                }
                if op == Op::JacobianIdeal && !of.is_scalar() {
                    return Err(self.wrong_arguments(name));
                }
                if op == Op::Jacobian && !(self.language == Singular && of.is_scalar()) {
                    return Ok(Value::Matrix(Rc::new(
                        if matches!(self.language, Macaulay2 | Oscar) {
                            transposed(&rows)
                        } else {
                            rows
                        },
                    )));
                }
                let partials = Vec::from_iter(rows.remove(0).into_iter().map(Value::Polynomial));
                if op == Op::Gradient {
                    return self.list(partials);
                }
                Ok(Value::Ideal(IdealValue {
                    origin: Some("Jacobian ideal"),
                    ..self.gather(&partials, None)?
                }))
            }
            _ => Err(self.wrong_arguments(name)),
        }
    }
}
