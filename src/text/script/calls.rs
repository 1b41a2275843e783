//! From a table's operation to the code that carries it out, and the operations on lists.

use super::machine::Machine;
use super::operators::number;
use super::systems::{Op, Sets, lists};
use super::value::{Known, Value, leaves};
use crate::ideal::operations::Operation;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::*;
use std::rc::Rc;

impl Machine<'_> {
    pub fn wrong_arguments(&self, name: &str) -> Fault {
        self.unsupported(format!("“{name:.40}” is not supported with these arguments"))
    }

    /// Takes the options out of `arguments`, and refuses any that sets something not `allowed`.
    pub fn options(
        &self,
        arguments: &mut Vec<Value>,
        allowed: &[Sets],
    ) -> Parse<Vec<(Sets, Value)>> {
        let mut options = Vec::new();
        for argument in std::mem::take(arguments) {
            let Value::Pair(pair) = &argument else {
                arguments.push(argument);
                continue;
            };
            let Value::Name(key) = &pair.0 else {
                arguments.push(argument);
                continue;
            };
            match self.dialect.option(key) {
                Some(Sets::Nothing) => {}
                Some(sets)
                    if allowed.contains(&sets) && options.iter().all(|(old, _)| *old != sets) =>
                {
                    options.push((sets, pair.1.clone()));
                }
                _ => {
                    let fault = self.fault(format!("the option “{key:.40}” is not supported here"));
                    return Err(
                        fault.suggest("Remove it, if the ideal and its ring do not depend on it.")
                    );
                }
            }
        }
        Ok(options)
    }

    pub fn call(&mut self, op: Op, name: &str, mut arguments: Vec<Value>) -> Parse<Value> {
        use Op::*;
        self.spend(arguments.len() as f64)?;
        match op {
            Measure | Initial => return self.measure(op, name, &arguments),
            Ring | NewRing => return self.ring_constructor(name, arguments),
            Field | Fractions | RationalFunctions | NumberField | QuadraticField
            | CyclotomicField => {
                return self.field_constructor(op, name, arguments);
            }
            Poly => return self.poly(arguments),
            Ideal | MonomialIdeal => return self.ideal(op, arguments),
            Basis | Convert | Solve => return self.basis(op, name, arguments),
            Move => return self.change_ring(name, arguments),
            Substitute => return self.substitute(name, &arguments),
            Timed | List | Join | Append | Flatten => {}
            _ => drop(self.options(&mut arguments, &[])?),
        }
        // What is done to an unknown result is unknown, and matters only if an ideal needs it.
        let only_rearranges = matches!(
            op,
            Same | List
                | Splice
                | Flatten
                | First
                | Reverse
                | Rows
                | Transpose
                | Generators
                | Derivative
        );
        if only_rearranges && let Some(unknown @ Value::Unknown(_)) = arguments.first() {
            return Ok(unknown.clone());
        }
        match op {
            SquareRoot => self.root_of(name, &arguments),
            Parameter | RingOf | FieldOf | Inject | Variable | VariableCount | Symbols | Map
            | Imap | Fetch => self.on_rings(op, name, &arguments),
            Block => self.block(name, &arguments),
            Order => self.named_order(name, &arguments),
            Sum => self.operation(Operation::Sum, name, &arguments),
            Product => self.operation(Operation::Product, name, &arguments),
            Intersect => self.operation(Operation::Intersection, name, &arguments),
            Quotient => self.operation(Operation::Quotient, name, &arguments),
            Saturate => self.operation(Operation::Saturation, name, &arguments),
            Eliminate | Contract => self.eliminate(op, name, &arguments),
            MaximalIdeal | Generators | Simplify => self.on_generators(op, name, &arguments),
            Derivative | Gradient | Jacobian | JacobianIdeal => {
                self.differentiate(op, name, &arguments)
            }
            Matrix | GenericMatrix | Rows | Transpose | Determinant | Minors => {
                self.on_matrices(op, name, &arguments)
            }
            _ => self.on_lists(op, name, arguments),
        }
    }

    fn measure(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        for argument in arguments {
            if let Value::Pair(pair) = argument
                && let Value::Name(key) = &pair.0
                && self.dialect.option(key) == Some(Sets::Coefficients)
            {
                return Err(
                    self.unsupported(format!("“{key}” changes the field for this call alone"))
                );
            }
        }
        // Singular's `homog(I, h)` and `reduce(I, J)` give ideals.
        let is_ideal = op == Op::Initial && arguments.iter().any(|it| it.subject().is_some())
            || lists("homog reduce NF", name)
                && self.language == Singular
                && matches!(arguments, [Value::Ideal(_), _, ..]);
        if is_ideal && name == "homog" {
            return Err(self.wrong_arguments(name));
        }
        // A method is about what it is called on.
        let about = if matches!(self.language, Sage | SymPy) && name != "print" {
            &arguments[..arguments.len().min(1)]
        } else {
            arguments
        };
        Ok(Value::unknown(name, about, is_ideal))
    }

    fn on_lists(&mut self, op: Op, name: &str, mut arguments: Vec<Value>) -> Parse<Value> {
        // Which items a computed basis has is not known, so it cannot be one part of a list.
        let has_basis = leaves(&arguments).iter().any(|item| matches!(item, Value::Basis(_)));
        let is_reordered = lists("union Union Prepend", name);
        match (op, &arguments[..]) {
            (Op::Same, [Value::Quote(text)]) => self.unquoted(text),
            // These turn Singular's int into a type that divides exactly and does not overflow.
            (Op::Same, [value]) if lists("poly number bigint", name) => {
                let mut f = self.polynomial(value)?;
                f.ring = f.ring.or(self.current);
                if name == "bigint" {
                    Ok(Value::unknown(name, &[], false))
                } else {
                    Ok(Value::Polynomial(f))
                }
            }
            (Op::Same, [value]) => Ok(value.clone()),
            (Op::Timed, [value]) => {
                self.list(vec![Value::unknown(name, &[], false), value.clone()])
            }
            (Op::Number, [Value::Quote(text)]) => self.unquoted(text),
            (Op::Number, [value @ Value::Number(_)]) => Ok(value.clone()),
            (Op::Number, [a @ Value::Number(_), b @ Value::Number(_)]) => {
                self.operate("/", a.clone(), b.clone())
            }
            (Op::Equation, [a, b]) => self.operate("=", a.clone(), b.clone()),
            (Op::List, [value @ (Value::Basis(_) | Value::List(_))])
                if self.language != Mathematica =>
            {
                Ok(value.clone())
            }
            (Op::List, [Value::Sequence(items)]) => Ok(Value::List(items.clone())),
            (Op::List, [Value::Matrix(rows)]) => {
                self.list(rows.concat().into_iter().map(Value::Polynomial).collect())
            }
            (Op::List, _) => self.list(arguments),
            (Op::Splice, [Value::List(items)]) => Ok(Value::Sequence(items.clone())),
            (Op::Splice, [Value::Basis(_)]) => Ok(Value::Sequence(Rc::new(arguments))),
            (Op::Join | Op::Append | Op::Flatten, _) if has_basis || is_reordered => {
                let mut ideal = self.gather(&arguments, None)?;
                if is_reordered {
                    ideal.known = ideal.known.min(Known::SetOfGenerators);
                }
                Ok(Value::Basis(ideal))
            }
            (Op::Join, _) if arguments.iter().all(|list| list.items().is_some()) => {
                let items = arguments.iter().filter_map(Value::items).flatten().cloned();
                self.list(items.collect())
            }
            (Op::Append, [Value::List(items), last]) => {
                self.list([&items[..], std::slice::from_ref(last)].concat())
            }
            (Op::Flatten, [Value::Matrix(_)]) => Err(self.wrong_arguments(name)),
            (Op::Flatten, _) if arguments.len() == 1 || name == "&&" => {
                self.list(leaves(&arguments).into_iter().cloned().collect())
            }
            (Op::First, [_]) => {
                let index = number(if name == "Last" { -1 } else { self.dialect.first_index });
                self.index(&arguments.remove(0), &[index])
            }
            (Op::Reverse, [Value::List(items)]) => self.list(items.iter().rev().cloned().collect()),
            (Op::Array, [stem, indices @ ..]) if name == "Subscript" && !indices.is_empty() => {
                self.indexed(stem, indices)
            }
            (Op::Array, [stem, count]) => {
                let indices = 1..=self.integer(count)?.min(65);
                let items =
                    indices.map(|i| self.indexed(stem, &[number(i)])).collect::<Parse<_>>()?;
                self.list(items)
            }
            _ => Err(self.wrong_arguments(name)),
        }
    }
}
