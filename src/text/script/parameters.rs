//! Parameters in a script: roots and denominators, and what may be done to a parameter.
//!
//! A script does not always say which names are parameters before it divides by them. So each
//! divisor gets a stand-in, and `conclude` checks that it has parameters only.

use super::machine::Machine;
use super::value::{IdealValue, Known, RingElement, RingId, ScriptField, Value};
use crate::algebra::{CompactSort, Exact};
use crate::ideal::operations::Construction;
use crate::text::coefficients::{Meaning, StandIn};
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language;
use crate::text::notation::expression::{ONLY_SQUARE_ROOTS, OTHER_ROOTS};
use crate::text::notation::names::{canonical, natural_key};
use num_rational::BigRational;
use num_traits::One;
use std::ops::Range;

pub fn division_by_variable(place: Range<usize>) -> Fault {
    Fault::new(place, "division by a polynomial is not carried out in a script").suggest(
        "Paste the equations alone, as in x/y = 1. Their denominators are then taken to be non-zero.",
    )
}

/// The variables that occur, in ascending order.
pub fn support(f: &Exact) -> Vec<usize> {
    (0..f.variables()).filter(|&x| f.terms().any(|(monomial, _)| monomial[x] > 0)).collect()
}

/// The generators to which the operations are applied, and so none of a condition such as `a != 0`.
fn first_operand(ideal: &Construction) -> &[Exact] {
    match ideal {
        Construction::Generators(generators) => generators,
        Construction::Apply(_, operands) => first_operand(&operands[0]),
    }
}

impl Machine<'_> {
    fn stand_in_for(&mut self, meaning: Meaning, ring: Option<RingId>) -> Parse<RingElement> {
        let is_same = |known: &Meaning| match (known, &meaning) {
            (Meaning::Inverse(f), Meaning::Inverse(g)) => self.widened(f) == self.widened(g),
            _ => *known == meaning,
        };
        if let Some(&(x, _)) = self.stand_ins.iter().find(|(_, known)| is_same(&known.meaning)) {
            return Ok(self.variable(x, ring));
        }
        // No name can be spelled like this.
        let x = self.add_symbol("?")?;
        self.stand_ins.push((x, StandIn { meaning, place: self.place.clone() }));
        Ok(self.variable(x, ring))
    }

    pub fn square_root(&mut self, radicand: &BigRational) -> Parse<RingElement> {
        self.stand_in_for(Meaning::SquareRoot(radicand.clone()), None)
    }

    pub fn root_of(&mut self, name: &str, arguments: &[Value]) -> Parse<Value> {
        match arguments {
            [Value::Number(radicand)] => self.square_root(radicand).map(Value::Polynomial),
            [Value::Unknown(_)] => Ok(arguments[0].clone()),
            [_] => Err(self.fault(ONLY_SQUARE_ROOTS).suggest(OTHER_ROOTS)),
            _ => Err(self.wrong_arguments(name)),
        }
    }

    /// One over a polynomial that is not constant.
    pub fn inverse(&mut self, divisor: &RingElement) -> Parse<RingElement> {
        // Singular drops the remainder, whatever becomes of the variables later.
        if let (Language::Singular, Some(ring)) = (self.language, divisor.ring)
            && support(&divisor.terms).iter().any(|x| self.rings[ring].variables.contains(x))
        {
            return Err(division_by_variable(self.place.clone()));
        }
        self.spend(divisor.terms.term_count() as f64 * (1 + self.stand_ins.len()) as f64)?;
        self.stand_in_for(Meaning::Inverse(Exact::clone(&divisor.terms)), divisor.ring)
    }

    /// These symbols and all in their stand-ins' divisors, in ascending order.
    pub fn reached(&self, symbols: &[usize]) -> Vec<usize> {
        let mut reached = symbols.to_vec();
        // A divisor has earlier stand-ins only.
        for (x, stand_in) in self.stand_ins.iter().rev() {
            if let Meaning::Inverse(divisor) = &stand_in.meaning
                && reached.contains(x)
            {
                reached.extend(support(divisor));
            }
        }
        reached.compact_sort();
        reached.dedup();
        reached
    }

    /// The variables and parameters on which these symbols depend.
    pub fn letters(&self, symbols: &[usize]) -> Vec<usize> {
        let mut letters = self.reached(symbols);
        letters.retain(|&x| self.stand_in(x).is_none());
        letters
    }

    pub fn letters_in(&self, f: &Exact) -> Vec<usize> {
        self.letters(&support(f))
    }

    /// Whether a header line makes it a parameter.
    pub fn is_given_parameter(&self, x: usize) -> bool {
        self.given.parameters.contains(&canonical(&self.symbols[x]))
    }

    fn is_parameter(&self, x: usize, ring: Option<RingId>) -> bool {
        self.is_given_parameter(x)
            || ring.is_some_and(|ring| self.rings[ring].field.parameters.contains(&x))
    }

    /// Whether `f` is no rational number, and yet has no variable.
    pub fn is_coefficient(&self, f: &RingElement) -> bool {
        f.terms.degree() > 0
            && self.letters_in(&f.terms).iter().all(|&x| self.is_parameter(x, f.ring))
    }

    /// Makes parameters of the ideal's names that a call does not list as variables.
    pub fn add_left_over(
        &self,
        ideal: &IdealValue,
        variables: &[usize],
        field: &mut ScriptField,
    ) -> Parse<()> {
        let mut left = self.letters(&ideal.construction.support());
        left.retain(|x| {
            !variables.contains(x) && !field.parameters.contains(x) && !self.is_given_parameter(*x)
        });
        left.compact_sort_by_key(|&x| natural_key(&self.symbols[x]));
        for &x in left.iter().filter(|x| !self.declared.contains(x)) {
            let name = &self.symbols[x];
            let stands_alone =
                |f: &Exact| f.term_count() == 1 && f.degree() == 1 && support(f) == [x];
            let rest =
                variables.iter().fold(name.clone(), |rest, &y| rest.replace(&self.symbols[y], ""));
            let (message, fix) = if first_operand(&ideal.construction).iter().any(stands_alone) {
                (
                    "has no value, and is not among the variables",
                    "Paste the line that defines it, too.",
                )
            } else if rest.bytes().all(|b| b.is_ascii_digit()) && !name.ends_with(['0', '1']) {
                (
                    "could be a parameter, or a product or power of the variables",
                    "Write * for a product and ^ for a power.",
                )
            } else {
                continue;
            };
            let fault = self.fault(format!("“{name}” {message}"));
            return Err(fault.suggest(fix).offer(&canonical(name), &[]));
        }
        field.parameters.extend(left);
        Ok(())
    }

    /// Refuses a move to `target` after which the ideal would depend on its choice of generators.
    pub fn check_roles(&self, ideal: &IdealValue, target: RingId) -> Parse<()> {
        let Some(source) = ideal.ring else { return Ok(()) };
        let (from, to) = (&self.rings[source].field, &self.rings[target].field);
        let has_operations = matches!(*ideal.construction, Construction::Apply(..));
        let is_computed = has_operations || ideal.known == Known::Ideal;
        for x in self.letters(&ideal.construction.support()) {
            let (was, is) = (from.parameters.contains(&x), to.parameters.contains(&x));
            let changes = was && !to.has_relations_of(from)
                || was && is_computed && (!is || !from.has_relations_of(to))
                || !was && is && has_operations;
            if changes {
                let name = &self.symbols[x];
                return Err(self.unsupported(format!(
                    "the parameter {name} means something else in the other ring"
                )));
            }
        }
        Ok(())
    }

    /// A basis for the parameters' field does not hold at every value, and a bound one has none.
    pub fn check_substitution(
        &self,
        ideal: &IdealValue,
        images: &[(usize, RingElement)],
    ) -> Parse<()> {
        let Some(&(a, _)) = images.iter().find(|(x, _)| self.is_parameter(*x, ideal.ring)) else {
            return Ok(());
        };
        let relations = ideal.ring.map_or(&[][..], |ring| &self.rings[ring].field.relations);
        if ideal.known == Known::Ideal || relations.iter().any(|f| support(f).contains(&a)) {
            let fault = self.fault(format!(
                "the parameter {} is bound, or in a computed ideal, and takes no value here",
                self.symbols[a]
            ));
            return Err(fault.suggest("Give a free parameter its value in the generators."));
        }
        Ok(())
    }

    pub fn check_derivative(&self, f: &RingElement, x: usize) -> Parse<()> {
        let mut stand_ins = support(&f.terms);
        stand_ins.retain(|&y| self.stand_in(y).is_some());
        let is_declared = f.ring.is_some_and(|ring| self.rings[ring].order.is_some());
        if self.letters(&stand_ins).contains(&x) || is_declared && self.is_parameter(x, f.ring) {
            return Err(self.unsupported(
                "no derivative is taken by a parameter of the field, or of a denominator",
            ));
        }
        Ok(())
    }

    /// Adds the images of the stand-ins in `f` whose divisors the `images` change.
    pub fn with_denominators(
        &mut self,
        f: &Exact,
        images: &[(usize, RingElement)],
        ring: Option<RingId>,
    ) -> Parse<Vec<(usize, RingElement)>> {
        let mut images = images.to_vec();
        for x in self.reached(&support(f)) {
            if let Some(StandIn { meaning: Meaning::Inverse(divisor), .. }) =
                self.stand_in(x).cloned()
                && support(&divisor).iter().any(|y| images.iter().any(|(z, _)| z == y))
            {
                let divisor = self.replaced(&divisor, &images, ring)?;
                images.push((x, self.divided(&self.constant(One::one()), &divisor)?));
            }
        }
        Ok(images)
    }
}
