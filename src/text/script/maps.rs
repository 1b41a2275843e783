//! Substitutions, and moves from one ring to another.

use super::machine::Machine;
use super::systems::{Op, Sets};
use super::value::{IdealValue, Known, RingElement, RingId, Value, leaves};
use crate::algebra::{BaseField, Exact};
use crate::ideal::operations::Construction;
use crate::text::fault::Parse;
use crate::text::language::Language::*;
use crate::text::notation::names::canonical;
use std::rc::Rc;

impl Machine<'_> {
    /// Checks that an ideal's coefficients mean the same in `target`, and records the move.
    fn arrive(&mut self, ideal: &IdealValue, target: RingId) -> Parse<()> {
        let field = ideal.ring.map_or(BaseField::Rationals, |ring| self.rings[ring].field.base);
        let is_given = ideal.ring.is_none()
            && self
                .given
                .field
                .as_ref()
                .is_some_and(|(given, _)| *given == self.rings[target].field.base);
        // Modulo a prime, other generators of the same ideal over Q could give another ideal.
        let reduces = field == BaseField::Rationals
            && ideal.known > Known::Ideal
            && ideal.construction.operations().is_empty();
        if field != self.rings[target].field.base && !reduces && !is_given {
            return Err(self.unsupported(
                "a computed ideal, or one modulo a prime, is not moved to another field",
            ));
        }
        self.check_roles(ideal, target)?;
        if let Some(source) =
            ideal.ring.filter(|&ring| ring != target && self.rings[ring].order.is_some())
            && self.rings[source].source != Some(target)
        {
            self.rings[target].source.get_or_insert(source);
        }
        Ok(())
    }

    /// Refuses a variable or a parameter that the ideal has, and that is not listed.
    pub fn check_variables(&self, ideal: &IdealValue, listed: &[usize]) -> Parse<()> {
        let is_stray = |x: &usize| !listed.contains(x) && !self.is_given_parameter(*x);
        let Some(x) = self.letters(&ideal.construction.support()).into_iter().find(is_stray) else {
            return Ok(());
        };
        let name = &self.symbols[x];
        if self.rings.iter().any(|ring| ring.order.is_some() && ring.variables.contains(&x)) {
            return Err(
                self.unsupported(format!("{name} is not a variable of the ideal's new ring"))
            );
        }
        let fault = self.fault(format!("{name} is no variable or parameter of the ideal's ring"));
        Err(fault.suggest("Declare it in the ring.").offer(&canonical(name), &[]))
    }

    /// Each variable goes to the one of the same name.
    pub fn moved_ideal(&mut self, ideal: IdealValue, target: RingId) -> Parse<IdealValue> {
        if ideal.ring == Some(target) {
            return Ok(ideal);
        }
        self.arrive(&ideal, target)?;
        self.check_variables(&ideal, &self.letters_of(target))?;
        // A declared ring brings its own order.
        let to = if self.rings[target].order.is_some() { None } else { ideal.to.clone() };
        Ok(IdealValue { ring: Some(target), to, ..ideal })
    }

    /// Applies `change` to each polynomial or ideal in a value, and keeps its shape.
    fn each(
        &mut self,
        value: &Value,
        change: &mut dyn FnMut(&mut Self, IdealValue) -> Parse<IdealValue>,
    ) -> Parse<Value> {
        let mut element = |machine: &mut Self, f: &RingElement| {
            let principal = machine.gather(&[Value::Polynomial(f.clone())], None)?;
            let image = change(machine, principal)?;
            let terms =
                image.construction.polynomials().first().map_or(Exact::zero(0), |&f| f.clone());
            machine.element(terms, image.ring)
        };
        Ok(match value {
            Value::Unknown(unknown) if !unknown.is_ideal => value.clone(),
            Value::Ideal(ideal) => Value::Ideal(change(self, ideal.clone())?),
            Value::Basis(ideal) => Value::Basis(change(self, ideal.clone())?),
            Value::Equation(f) => Value::Equation(element(self, f)?),
            Value::List(items) => {
                let items =
                    items.iter().map(|item| self.each(item, change)).collect::<Parse<_>>()?;
                self.list(items)?
            }
            Value::Matrix(rows) => {
                let rows = rows.iter().map(|row| row.iter().map(|f| element(self, f)).collect());
                Value::Matrix(Rc::new(rows.collect::<Parse<_>>()?))
            }
            _ => {
                let f = self.polynomial(value)?;
                Value::Polynomial(element(self, &f)?)
            }
        })
    }

    pub fn moved(&mut self, value: &Value, target: RingId) -> Parse<Value> {
        self.each(value, &mut |machine, ideal| machine.moved_ideal(ideal, target))
    }

    /// The images of any generators generate the image, so it is enough to know the ideal.
    fn substituted_ideal(
        &mut self,
        ideal: IdealValue,
        images: &[(usize, RingElement)],
        ring: Option<RingId>,
    ) -> Parse<IdealValue> {
        let Construction::Generators(generators) = &*ideal.construction else {
            return Err(
                self.unsupported("no substitution is made in the result of an operation on ideals")
            );
        };
        self.check_substitution(&ideal, images)?;
        let mut substituted = Vec::new();
        for g in generators {
            substituted.push(Rc::unwrap_or_clone(self.substituted(g, images, ring)?.terms));
        }
        Ok(IdealValue {
            origin: Some("substitution"),
            ..IdealValue::new(Construction::Generators(substituted), ring, ideal.known)
        })
    }

    pub fn mapped(
        &mut self,
        value: &Value,
        source: RingId,
        target: RingId,
        images: &[RingElement],
    ) -> Parse<Value> {
        // Some maps take parameters by their names, and some by their positions.
        if !self.rings[target].field.parameters.starts_with(&self.rings[source].field.parameters) {
            return Err(self.unsupported("the two rings list their parameters differently"));
        }
        let images = Vec::from_iter(
            self.rings[source].variables.iter().copied().zip(images.iter().cloned()),
        );
        self.each(value, &mut |machine, ideal| {
            machine.common_ring(ideal.ring, Some(source))?;
            let mut used = machine.letters(&ideal.construction.support());
            used.retain(|x| !machine.rings[source].field.parameters.contains(x));
            let stays =
                |x: &usize| images.iter().any(|(y, image)| y == x && image.variable() == Some(*x));
            if used.iter().all(stays) {
                return machine.moved_ideal(ideal, target);
            }
            machine.check_variables(&ideal, &machine.letters_of(source))?;
            machine.arrive(&ideal, target)?;
            machine.substituted_ideal(ideal, &images, Some(target))
        })
    }

    /// `S(f)` goes by the variables' names, and Magma's `S!f` by their positions.
    pub fn coerced(&mut self, value: &Value, target: RingId) -> Parse<Value> {
        let source = match value {
            Value::Quote(text) => {
                let outer = self.current.replace(target);
                let value = self.unquoted(text)?;
                self.current = outer;
                return self.moved(&value, target);
            }
            Value::Polynomial(f) => f.ring,
            _ => value.as_ideal().and_then(|ideal| ideal.ring),
        };
        match source {
            Some(source) if self.language == Magma && source != target => {
                self.by_position(value, source, target)
            }
            _ => self.moved(value, target),
        }
    }

    fn by_position(&mut self, value: &Value, source: RingId, target: RingId) -> Parse<Value> {
        let mut images = self.variables_of(target);
        if self.language == Magma && images.len() != self.rings[source].variables.len() {
            return Err(self.fault("the two rings have different numbers of variables"));
        }
        images.resize(self.rings[source].variables.len(), self.constant(Default::default()));
        self.mapped(value, source, target, &images)
    }

    /// Singular's `imap`, `fglm` and `fetch`.
    pub fn fetched(&mut self, op: Op, name: &str, source: RingId, value: &Value) -> Parse<Value> {
        let target = self.current.unwrap_or(source);
        if matches!(value, Value::Name(_) | Value::Unknown(_)) {
            return Err(self.expected("something of that ring", value));
        }
        match if op == Op::Fetch {
            self.by_position(value, source, target)?
        } else {
            self.moved(value, target)?
        } {
            Value::Ideal(ideal) if op == Op::Imap && name != "imap" => {
                Ok(Value::Ideal(IdealValue { known: Known::Ideal, ..ideal }))
            }
            moved => Ok(moved),
        }
    }

    /// Singular's `map`, Macaulay2's `map(S, R, {…})`, and `hom` in Sage and OSCAR.
    pub fn ring_map(&mut self, name: &str, arguments: &[Value]) -> Parse<Value> {
        use Value::Ring;
        let (source, target, images) = match (self.language, arguments) {
            (Singular, [Ring(source), images @ ..]) => (*source, self.current, images),
            (Macaulay2, [Ring(target), Ring(source), images @ ..])
            | (Oscar, [Ring(source), Ring(target), images @ ..]) => {
                (*source, Some(*target), images)
            }
            (Sage, [Ring(source), _, Ring(target)]) => (*source, Some(*target), &arguments[1..2]),
            (Sage, [Ring(source), _]) => (*source, None, &arguments[1..]),
            _ => return Err(self.wrong_arguments(name)),
        };
        let (target, images) = match target {
            Some(target) if images.is_empty() && self.language == Macaulay2 => {
                let image = |&x: &usize| match self.rings[target].variables.contains(&x) {
                    true => self.variable(x, Some(target)),
                    false => self.constant(Default::default()),
                };
                (Some(target), Some(self.rings[source].variables.iter().map(image).collect()))
            }
            _ => {
                let all = self.gather(images, target)?;
                (all.ring, all.generators(Known::ListOfGenerators))
            }
        };
        match target.zip(images) {
            Some((target, images)) if images.len() == self.rings[source].variables.len() => {
                Ok(Value::Map { source, target, images: Rc::new(images) })
            }
            _ => Err(self.wrong_arguments(name)),
        }
    }

    /// Sage's `change_ring`, and Magma's `ChangeOrder` and `ChangeRing`.
    pub fn change_ring(&mut self, name: &str, mut arguments: Vec<Value>) -> Parse<Value> {
        let mut options = self.options(&mut arguments, &[Sets::Target, Sets::Coefficients])?;
        let (source, value, rest) = match &arguments[..] {
            [value @ Value::Ring(ring), rest @ ..] => (Some(*ring), value, rest),
            [value @ Value::Ideal(ideal), rest @ ..] => (ideal.ring, value, rest),
            _ => return Err(self.wrong_arguments(name)),
        };
        let source = source.ok_or_else(|| self.wrong_arguments(name))?;
        match rest {
            &[Value::Ring(target)] if options.is_empty() && value.as_ideal().is_some() => {
                return self.coerced(value, target);
            }
            [] => {}
            _ if name == "ChangeOrder" => options
                .push((Sets::Target, self.magma_order(rest, self.rings[source].variables.len())?)),
            [field] => options.push((Sets::Coefficients, field.clone())),
            _ => return Err(self.wrong_arguments(name)),
        }
        let current = self.current;
        let target = self.similar_ring(source, &options)?;
        self.current = current;
        if value.as_ideal().is_some() { self.moved(value, target) } else { Ok(Value::Ring(target)) }
    }

    /// `f(1, y, z)` in Sage and OSCAR.
    pub fn value_at(&mut self, f: &RingElement, point: &[Value]) -> Parse<Value> {
        let variables = f.ring.map(|ring| self.rings[ring].variables.clone()).unwrap_or_default();
        // `x(y + 1)` is rather a product that lacks its sign.
        if variables.len() != point.len() || f.variable().is_some() {
            return Err(self
                .fault("a polynomial is called with the wrong arguments")
                .suggest("Write * for a product."));
        }
        let point = point.iter().map(|value| self.polynomial(value)).collect::<Parse<Vec<_>>>()?;
        let ring =
            point.iter().try_fold(None, |ring, g| self.common_ring(ring, g.ring))?.or(f.ring);
        let principal = self.gather(&[Value::Polynomial(f.clone())], None)?;
        ring.iter().try_for_each(|&ring| self.arrive(&principal, ring))?;
        self.substituted(&f.terms, &Vec::from_iter(variables.into_iter().zip(point)), ring)
            .map(Value::Polynomial)
    }

    pub fn substitute(&mut self, name: &str, arguments: &[Value]) -> Parse<Value> {
        let (value, rules) = match arguments {
            [value, Value::Ring(ring)] if self.language == Macaulay2 => {
                return self.moved(value, *ring);
            }
            [rules @ .., value] if name == "subs" && self.language == Maple => (value, rules),
            [value, rules @ ..] if !rules.is_empty() => (value, rules),
            _ => return Err(self.wrong_arguments(name)),
        };
        // A result may be substituted into a polynomial, to check it.
        let is_unknown = |value: &&Value| matches!(value, Value::Unknown(_));
        if let Some(unknown) =
            leaves(arguments).into_iter().find(is_unknown).filter(|_| value.as_ideal().is_none())
        {
            return Ok(unknown.clone());
        }
        let (mut rules, mut images) = (leaves(rules).into_iter(), Vec::new());
        while let Some(rule) = rules.next() {
            let (key, image) = match rule {
                Value::Pair(pair) => (&pair.0, &pair.1),
                _ if matches!(self.language, Singular | SymPy) => {
                    (rule, rules.next().ok_or_else(|| self.wrong_arguments(name))?)
                }
                _ => return Err(self.wrong_arguments(name)),
            };
            images.push((self.indeterminate(key)?, self.polynomial(image)?));
        }
        // Some systems make several substitutions at once, and some one after another.
        self.spend(images.len().pow(2) as f64)?;
        let touched = Vec::from_iter(images.iter().map(|(_, image)| self.letters_in(&image.terms)));
        for (at, (x, _)) in images.iter().enumerate() {
            if (0..at).any(|before| images[before].0 == *x || touched[before].contains(x)) {
                return Err(self.unsupported("these substitutions depend on their order"));
            }
        }
        self.each(value, &mut |machine, ideal| {
            let ring = images
                .iter()
                .try_fold(ideal.ring, |ring, (_, image)| machine.common_ring(ring, image.ring))?;
            machine.substituted_ideal(ideal, &images, ring)
        })
    }
}
