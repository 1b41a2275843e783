//! Ideals: how they are put together, the calls that compute their bases, and operations on them.

use super::arithmetic::size;
use super::machine::Machine;
use super::systems::{Op, Sets, lists};
use super::value::{
    IdealValue, Known, NamedOrder, RingElement, RingId, ScriptField, Value, leaves,
};
use crate::algebra::{BaseField, CompactSort, Exact};
use crate::ideal::operations::{Construction, MAX_OPERATIONS, Operation};
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use crate::text::notation::names::{MAX_VARIABLES, natural_key};
use crate::text::notation::operation::too_many;
use crate::text::print::stem_and_index;
use std::rc::Rc;

impl Machine<'_> {
    /// The ideal that all these values generate, in `ring` if one is given.
    pub fn gather(&mut self, values: &[Value], ring: Option<RingId>) -> Parse<IdealValue> {
        // Singular's `sat` gives the ideal with an exponent, or in later versions the ideal alone.
        if let (Singular, [Value::List(pair)]) = (self.language, values)
            && let [Value::Ideal(_), Value::Unknown(_)] = pair[..]
        {
            return self.gather(&pair[..1], ring);
        }
        let (mut parts, mut nonzero) = (Vec::new(), Vec::new());
        let principal = |f: &RingElement| {
            IdealValue::new(
                Construction::Generators(vec![Exact::clone(&f.terms)]),
                f.ring,
                Known::ListOfGenerators,
            )
        };
        for value in leaves(values) {
            let part = match value {
                Value::Ideal(ideal) | Value::Basis(ideal) => ideal.clone(),
                Value::Equation(f) => principal(f),
                Value::Inequation(f) => {
                    nonzero.push(principal(f));
                    continue;
                }
                Value::Quote(text) => {
                    let inside = self.unquoted(text)?;
                    self.gather(&[inside], None)?
                }
                Value::Matrix(rows) if self.language != Oscar => {
                    let entries = Vec::from_iter(rows.concat().into_iter().map(Value::Polynomial));
                    let ideal = self.gather(&entries, None)?;
                    let known = if rows.len() > 1 { Known::SetOfGenerators } else { ideal.known };
                    IdealValue { known, ..ideal }
                }
                _ => principal(&self.polynomial(value)?),
            };
            self.spend_on(&part)?;
            parts.push(match ring {
                Some(ring) => self.moved_ideal(part, ring)?,
                None => part,
            });
        }
        let mut sum =
            if parts.len() == 1 { parts.remove(0) } else { self.combine(Operation::Sum, parts)? };
        sum.ring = sum.ring.or(ring);
        if nonzero.is_empty() {
            return Ok(sum);
        }
        nonzero.insert(0, sum);
        self.combine(Operation::Saturation, nonzero)
    }

    fn spend_on(&mut self, ideal: &IdealValue) -> Parse<()> {
        let cost = |f: &&Exact| 1.0 + size(f) * (1.0 + f.variables() as f64 / 8.0);
        self.spend(ideal.construction.polynomials().iter().map(cost).sum())
    }

    pub fn combine(
        &mut self,
        operation: Operation,
        operands: Vec<IdealValue>,
    ) -> Parse<IdealValue> {
        let ring = operands.iter().try_fold(None, |ring, it| self.common_ring(ring, it.ring))?;
        operands.iter().try_for_each(|operand| self.spend_on(operand))?;
        let known = operands.iter().map(|it| it.known).min().unwrap_or(Known::ListOfGenerators);
        let origin = operands.iter().find_map(|it| it.origin);
        let parts = operands.into_iter().map(|it| Rc::unwrap_or_clone(it.construction)).collect();
        let ideal = match operation {
            Operation::Sum => IdealValue::new(Construction::sum(parts), ring, known),
            _ => IdealValue::new(Construction::Apply(operation, parts), ring, Known::Ideal),
        };
        if ideal.construction.operations().len() > MAX_OPERATIONS {
            return Err(too_many(self.place.clone()));
        }
        Ok(IdealValue { origin, ..ideal })
    }

    /// An argument that should be an ideal. A bare name there has rather lost its definition.
    fn ideal_argument(&mut self, value: &Value) -> Parse<IdealValue> {
        if matches!(value, Value::Name(_)) {
            return Err(self.expected("an ideal", value));
        }
        self.gather(std::slice::from_ref(value), None)
    }

    pub fn ideal(&mut self, op: Op, mut arguments: Vec<Value>) -> Parse<Value> {
        let allowed: &[Sets] =
            if self.language == Maple { &[Sets::Coefficients, Sets::Variables] } else { &[] };
        let options = self.options(&mut arguments, allowed)?;
        let (ring, generators) = match &arguments[..] {
            [Value::Ring(ring), rest @ ..] if self.language == Magma => {
                let coerced = leaves(rest).into_iter().map(|value| self.coerced(value, *ring));
                (Some(*ring), coerced.collect::<Parse<_>>()?)
            }
            [Value::Ring(ring), rest @ ..] if self.language != Macaulay2 => {
                (Some(*ring), rest.to_vec())
            }
            [name @ Value::Name(_), Value::List(_)] if self.language == Oscar => {
                return Err(self.expected("a ring", name));
            }
            _ => (None, arguments),
        };
        let mut ideal = self.gather(&generators, ring)?;
        if op == Op::MonomialIdeal
            && ideal
                .generators(Known::SetOfGenerators)
                .is_none_or(|all| all.iter().any(|g| g.terms.term_count() > 1))
        {
            return Err(
                self.unsupported("“monomialIdeal” takes leading terms, which are not computed")
            );
        }
        if op == Op::MonomialIdeal || matches!(self.language, Maple | Magma) {
            ideal.known = ideal.known.min(Known::SetOfGenerators);
        }
        if !options.is_empty() {
            ideal = self.settled(ideal, &options, Vec::new(), true)?;
        }
        Ok(Value::Ideal(ideal))
    }

    /// The variables of an ideal that no ring or call lists, in the system's own order.
    pub fn default_variables(&self, ideal: &IdealValue, is_basis: bool) -> Vec<usize> {
        let mut variables = self.letters(&ideal.construction.support());
        variables.compact_sort_by_key(|&x| natural_key(&self.symbols[x]));
        if is_basis && self.language == SymPy {
            let rank = |stem: &str| {
                "xyzpqrstuvwabcdefghijklmno".find(stem).filter(|_| stem.len() == 1).unwrap_or(26)
            };
            variables.compact_sort_by_key(|&x| rank(stem_and_index(&self.symbols[x]).0));
        } else if !self.declared.is_empty() {
            variables.retain(|x| !self.declared.contains(x));
            variables.splice(0..0, self.declared.iter().copied());
        }
        variables.retain(|&x| !self.is_given_parameter(x));
        variables
    }

    /// The ideal with the field and the variables that a call gives it.
    pub fn settled(
        &mut self,
        ideal: IdealValue,
        options: &[(Sets, Value)],
        mut variables: Vec<usize>,
        keeps_field: bool,
    ) -> Parse<IdealValue> {
        let old = ideal.ring.map(|ring| self.rings[ring].clone());
        let kept = old.as_ref().filter(|_| keeps_field);
        let mut field = kept.map(|ring| ScriptField::from(ring.field.base));
        for (sets, value) in options {
            match sets {
                Sets::Coefficients => field = Some(self.field(value)?),
                Sets::Variables if variables.is_empty() => {
                    variables = self.indeterminates(std::slice::from_ref(value))?
                }
                Sets::Variables => return Err(self.fault("the variables are given twice")),
                _ => {}
            }
        }
        let given = self.given.field.as_ref().map_or(BaseField::Rationals, |(field, _)| *field);
        let mut field = field.unwrap_or(given.into());
        if variables.is_empty() {
            variables = match old {
                Some(ring) => {
                    // Only a list of variables leaves names over, and this call has none.
                    let listed = [&ring.variables[..], &ring.field.parameters, &field.parameters];
                    self.check_variables(&ideal, &listed.concat())?;
                    ring.variables
                }
                None => self.default_variables(&ideal, true),
            };
            variables.retain(|x| !field.parameters.contains(x));
        }
        self.add_left_over(&ideal, &variables, &mut field)?;
        let ring = self.add_ring(field, variables, None)?;
        self.moved_ideal(ideal, ring)
    }

    pub fn indeterminates(&mut self, values: &[Value]) -> Parse<Vec<usize>> {
        let values = leaves(values);
        if values.len() > MAX_VARIABLES {
            return Err(self.fault("the variables pass the limit of 64"));
        }
        values.into_iter().map(|value| self.indeterminate(value)).collect()
    }

    /// `GroebnerBasis[F, {x, y}]`, `std(I)`, `groebner_walk(I, lex(R))` and their like.
    pub fn basis(&mut self, op: Op, name: &str, mut arguments: Vec<Value>) -> Parse<Value> {
        use Sets::*;
        let options =
            self.options(&mut arguments, &[Coefficients, Variables, Target, Start, Destination])?;
        let option =
            |wanted| options.iter().find(|(sets, _)| *sets == wanted).map(|(_, value)| value);
        let Some((first, rest)) = arguments.split_first() else {
            return Err(self.wrong_arguments(name));
        };
        // Solving one element of a basis, or the whole, says nothing new about the ideal.
        let is_single = first.is_scalar() || matches!(first, Value::Equation(_));
        let is_derived = first.subject().is_some()
            || first.leaves().iter().any(|it| matches!(it, Value::Unknown(_)));
        if op == Op::Solve
            && self.subject.is_some()
            && options.is_empty()
            && (is_single || is_derived && first.items().is_none())
        {
            return Ok(Value::unknown(name, &arguments[..1], false));
        }
        let mut ideal = self.ideal_argument(first)?;
        let has_ring = ideal.ring.is_some_and(|ring| self.rings[ring].order.is_some());
        let lists_variables =
            !has_ring && (self.dialect.is_symbolic || matches!(self.language, SymPy | Sage));
        let (mut orders, mut groups, mut is_moved) = (Vec::new(), Vec::new(), false);
        for argument in rest.iter().chain(option(Destination)) {
            match argument {
                Value::Order(_) => orders.push(argument),
                Value::Quote(_) | Value::Name(_) if name == "fglm" && self.language == SymPy => {
                    orders.push(argument)
                }
                // The name of a method.
                Value::Quote(_) if matches!(self.language, Sage | Singular) => {}
                Value::Name(domain) if op == Op::Solve && lists("Reals Complexes", domain) => {}
                &Value::Ring(ring) if matches!(self.language, Sage | Macaulay2) => {
                    if self.language == Macaulay2
                        && ideal.ring.is_some_and(|old| {
                            self.rings[old].variables != self.rings[ring].variables
                        })
                    {
                        return Err(
                            self.unsupported("the two rings list their variables differently")
                        );
                    }
                    (ideal, is_moved) = (self.moved_ideal(ideal, ring)?, true);
                }
                // Whether `modStd` proves its result.
                Value::Number(_) if name == "modStd" => {}
                _ if lists_variables => {
                    groups.push(self.indeterminates(std::slice::from_ref(argument))?)
                }
                _ => return Err(self.wrong_arguments(name)),
            }
        }
        if self.language == Maple {
            orders.reverse();
        }
        let (target, start) = match (&orders[..], option(Target), option(Start)) {
            ([], target, start) => (target, start),
            (&[target], None, start) => (Some(target), start),
            (&[target, start], None, None) if op == Op::Convert => (Some(target), Some(start)),
            _ => return Err(self.wrong_arguments(name)),
        };
        let (grevlex, mut target) = (Value::Name("grevlex".into()), target);
        if self.language == Mathematica && groups.len() > 1 {
            // On the variables that are kept, Mathematica's order for eliminating is grevlex.
            if matches!(target, Some(Value::Name(order)) if order == "EliminationOrder") {
                target = Some(&grevlex);
            }
            let gone = groups.split_off(1).concat();
            groups[0].retain(|x| !gone.contains(x));
            // The field comes first, since the elimination is done over it.
            ideal = self.settled(ideal, &options, [&gone[..], &groups[0]].concat(), false)?;
            if !gone.is_empty() {
                ideal = self.combine(Operation::Elimination(gone), vec![ideal])?;
            }
        }
        if let (true, Some(Value::Order(order))) = (lists_variables && groups.is_empty(), target) {
            groups.push(order.variables.clone());
        }
        if lists_variables {
            let keeps_field = op == Op::Convert
                || matches!(first, Value::Ideal(_))
                || self.language == SymPy && first.as_ideal().is_none();
            ideal = self.settled(ideal, &options, groups.concat(), keeps_field)?;
        } else if option(Coefficients).or(option(Variables)).is_some() {
            return Err(self.wrong_arguments(name));
        }
        let variables = ideal.ring.map_or_else(
            || self.default_variables(&ideal, true),
            |ring| self.rings[ring].variables.clone(),
        );
        let lex = Value::Name("lex".into());
        let target = target.or((op == Op::Convert && !is_moved).then_some(&lex));
        let mut resolve = |order: Option<&Value>| -> Parse<Option<Rc<NamedOrder>>> {
            order.map(|order| self.order_on(order, &variables)).transpose()
        };
        let (to, start) = (resolve(target)?, resolve(start)?);
        let from = start.or(ideal.to.clone()).or(ideal.from.clone());
        let ideal = IdealValue { known: Known::Ideal, from, to, ..ideal };
        Ok(match op {
            Op::Solve => Value::unknown(name, &[Value::Ideal(ideal)], false),
            _ if self.language == Singular || name == "trim" => Value::Ideal(ideal),
            _ => Value::Basis(ideal),
        })
    }

    /// The ideal of all the variables of a ring.
    fn irrelevant_ideal(&mut self, ring: Option<RingId>) -> Parse<IdealValue> {
        let ring = ring.ok_or_else(|| {
            self.fault("this needs a ring").suggest("Paste the line that declares it, too.")
        })?;
        let variables = Vec::from_iter(self.variables_of(ring).into_iter().map(Value::Polynomial));
        self.gather(&variables, Some(ring))
    }

    pub fn on_generators(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        match (op, arguments) {
            (Op::MaximalIdeal, [power]) => {
                let ideal = Value::Ideal(self.irrelevant_ideal(self.current)?);
                if self.integer(power)? == 1 {
                    Ok(ideal)
                } else {
                    self.operate("^", ideal, power.clone())
                }
            }
            (Op::Generators, &[Value::Ring(ring)]) => {
                self.list(self.variables_of(ring).into_iter().map(Value::Polynomial).collect())
            }
            (Op::Generators, [Value::Field(field)]) => {
                let generators = self.generators_of(field)?;
                self.list(generators)
            }
            (Op::Generators, [Value::Ideal(ideal) | Value::Basis(ideal)]) => {
                Ok(Value::Basis(ideal.clone()))
            }
            // The flags from 16 on drop generators by their leading terms.
            (Op::Simplify, [Value::Ideal(ideal), flags])
                if (0..16).contains(&self.integer(flags)?) =>
            {
                Ok(Value::Ideal(IdealValue { known: Known::Ideal, ..ideal.clone() }))
            }
            _ => Err(self.wrong_arguments(name)),
        }
    }

    pub fn operation(
        &mut self,
        operation: Operation,
        name: &str,
        arguments: &[Value],
    ) -> Parse<Value> {
        let is_colon = matches!(operation, Operation::Quotient | Operation::Saturation);
        let arguments = match arguments {
            [Value::List(ideals)] if operation == Operation::Intersection => ideals,
            _ => arguments,
        };
        // With a polynomial, Magma's quotient is a saturation. A list may mean several in turn.
        let is_unclear = |value: &Value| match value {
            Value::Ideal(_) => false,
            Value::List(_) => {
                self.language == Macaulay2
                    || operation == Operation::Intersection
                    || self.language == Maple && is_colon
            }
            Value::Matrix(_) | Value::Basis(_) | Value::Ring(_) => true,
            _ => operation == Operation::Quotient && self.language == Magma,
        };
        if arguments.is_empty()
            || is_colon && (arguments.len() > 2 || arguments[0].is_scalar())
            || arguments.iter().any(is_unclear)
        {
            return Err(match arguments.first() {
                Some(first @ Value::Name(_)) => self.expected("an ideal", first),
                _ => self.wrong_arguments(name),
            });
        }
        let mut operands = Vec::new();
        for argument in arguments {
            operands.push(self.gather(std::slice::from_ref(argument), None)?);
        }
        if is_colon && operands.len() == 1 {
            if operation == Operation::Quotient
                || !matches!(self.language, Macaulay2 | Oscar | Magma)
            {
                return Err(self.wrong_arguments(name));
            }
            operands.push(self.irrelevant_ideal(operands[0].ring)?);
        }
        let gives_exponent =
            operation == Operation::Saturation && matches!(self.language, Singular | Sage);
        let mut ideal = self.combine(operation, operands)?;
        ideal.known = ideal.known.min(Known::SetOfGenerators);
        if gives_exponent {
            return self.list(vec![Value::Ideal(ideal), Value::unknown(name, &[], false)]);
        }
        Ok(Value::Ideal(ideal))
    }

    pub fn eliminate(&mut self, op: Op, name: &str, arguments: &[Value]) -> Parse<Value> {
        let (ideal, listed) = match arguments {
            [listed, ideal @ Value::Ideal(_)] | [ideal, listed] => (ideal, listed),
            _ => return Err(self.wrong_arguments(name)),
        };
        let ideal = self.ideal_argument(ideal)?;
        let all = ideal.ring.map_or_else(
            || self.default_variables(&ideal, false),
            |ring| self.rings[ring].variables.clone(),
        );
        let gone = match listed {
            Value::Number(_) if self.language == Magma => {
                all.iter().copied().take(self.integer(listed)?.max(0) as usize).collect()
            }
            // Singular takes the product of the variables.
            _ if self.language == Singular && listed.is_scalar() => {
                let product = self.polynomial(listed)?.terms;
                if product.term_count() != 1 || product.degree() == 0 {
                    return Err(self.expected("a product of variables", listed));
                }
                Construction::Generators(vec![Exact::clone(&product)]).support()
            }
            _ => {
                let listed = self.indeterminates(std::slice::from_ref(listed))?;
                if op == Op::Contract {
                    all.iter().copied().filter(|x| !listed.contains(x)).collect()
                } else {
                    listed
                }
            }
        };
        if gone.is_empty() {
            return Ok(Value::Ideal(IdealValue { known: Known::Ideal, ..ideal }));
        }
        let ideal = self.combine(Operation::Elimination(gone), vec![ideal])?;
        Ok(if self.language == Mathematica { Value::Basis(ideal) } else { Value::Ideal(ideal) })
    }
}
