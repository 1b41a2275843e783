//! A running script's state: its names, variables and rings, and its limits.

use super::systems::{Dialect, dialect, lists};
use super::value::{IdealValue, RingElement, RingId, ScriptField, ScriptRing, Value};
use crate::algebra::Budget;
use crate::text::coefficients::StandIn;
use crate::text::draft::Given;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language;
use crate::text::notation::names::{MAX_NAME, canonical};
use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;
use std::rc::Rc;

/// In all of a script's rings together.
const MAX_SYMBOLS: usize = 200;
const MAX_ITEMS: usize = 200_000;
const MAX_NESTING: usize = 16;
/// Operations on short terms or items. Each may leave one behind, so this bounds memory too.
const MAX_WORK: f64 = 3e7;

pub struct Machine<'a> {
    pub language: Language,
    pub dialect: &'static Dialect,
    pub given: &'a Given,
    pub budget: &'a Budget<'a>,
    work: f64,
    /// The part of the text that is being evaluated.
    pub place: Range<usize>,
    /// The name of each variable.
    pub symbols: Vec<String>,
    /// The variables that stand for a square root or a denominator, in ascending order.
    pub stand_ins: Vec<(usize, StandIn)>,
    /// Those that `var` or `symbols` declared.
    pub declared: Vec<usize>,
    pub rings: Vec<ScriptRing>,
    /// The ring whose variables can be used by name.
    pub current: Option<RingId>,
    /// In Singular, a polynomial's or an ideal's name belongs to a ring.
    pub bindings: FxHashMap<(Option<RingId>, String), Value>,
    /// The names that were used while they had no value.
    pub free: FxHashSet<String>,
    /// The last ideal that was computed or asked about, or why that one is not known.
    pub subject: Option<Parse<IdealValue>>,
    /// What stands in if there is none: the last list, or else all polynomials.
    pub last_list: Option<Value>,
    pub loose: Vec<(Option<String>, Value)>,
    /// A polynomial written out as a statement of its own.
    pub stray: Option<Range<usize>>,
    pub last_field: Option<Value>,
    /// The names that `R.<x,y> = …` has for what is being made, and the place of its outermost call.
    pub pending_names: (Vec<Value>, Range<usize>),
    /// Each quotient ring. It may only serve as the ideal's coefficients.
    pub quotients: Vec<(ScriptField, Range<usize>)>,
    /// Whether a field was named that has the imaginary unit.
    pub is_complex: bool,
    /// Inside the argument of a call that takes fractions, where Z is as good as Q.
    pub is_in_fractions: bool,
    pub is_in_quote: bool,
    /// Inside the argument of a call that merely measures.
    pub is_measuring: bool,
    pub notes: Vec<String>,
}

impl<'a> Machine<'a> {
    pub fn new(language: Language, given: &'a Given, budget: &'a Budget<'a>) -> Self {
        Self {
            language,
            dialect: dialect(language),
            given,
            budget,
            work: 0.0,
            place: 0..0,
            // A polynomial has at least one variable, and so has a problem.
            symbols: vec!["x".into()],
            stand_ins: Vec::new(),
            declared: Vec::new(),
            rings: Vec::new(),
            current: None,
            bindings: FxHashMap::default(),
            free: FxHashSet::default(),
            subject: None,
            last_list: None,
            loose: Vec::new(),
            stray: None,
            last_field: None,
            pending_names: Default::default(),
            quotients: Vec::new(),
            is_complex: false,
            is_in_fractions: false,
            is_in_quote: false,
            is_measuring: false,
            notes: Vec::new(),
        }
    }

    pub fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::new(self.place.clone(), message)
    }

    /// For what is valid over there, but is not done here.
    pub fn unsupported(&self, message: impl Into<String>) -> Fault {
        let Dialect { name, printing, .. } = self.dialect;
        self.fault(message).suggest(format!(
            "Remove this, or run it in {name} and paste the generators that {printing} prints."
        ))
    }

    pub fn expected(&self, wanted: &str, found: &Value) -> Fault {
        match found {
            Value::Unknown(unknown) => self.unsupported(format!(
                "the result of “{:.40}” is needed here, and is not computed",
                unknown.function
            )),
            Value::Name(name) => {
                self.fault(format!("“{name:.40}” has no value, and {wanted} should stand here"))
            }
            Value::Basis(_) => {
                self.unsupported("the elements of a computed basis are not known while reading")
            }
            _ => self
                .unsupported(format!("{wanted} should stand here, and this is {}", found.kind())),
        }
    }

    /// The names between < and >, if they are for the call that is being made.
    pub fn take_pending_names(&mut self) -> Vec<Value> {
        if self.pending_names.1 == self.place {
            std::mem::take(&mut self.pending_names.0)
        } else {
            Vec::new()
        }
    }

    pub fn note(&mut self, note: String) {
        if self.notes.len() < 4 && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Counts work that is about to be done.
    pub fn spend(&mut self, work: f64) -> Parse<()> {
        self.work += work;
        if self.work > MAX_WORK {
            return Err(self
                .fault("evaluating the script would pass the limit of thirty million operations"));
        }
        Ok(self.budget.spend(8 * work as usize)?)
    }

    pub fn list(&mut self, items: Vec<Value>) -> Parse<Value> {
        let list = Value::List(Rc::new(items));
        self.admit(&list, 0)?;
        Ok(list)
    }

    pub fn sequence(&mut self, items: Vec<Value>) -> Parse<Value> {
        let sequence = Value::Sequence(Rc::new(items));
        self.admit(&sequence, 0)?;
        Ok(sequence)
    }

    /// Counts the items of a list or a pair, which may share them many times over.
    pub fn admit(&mut self, value: &Value, depth: usize) -> Parse<usize> {
        let mut count = 1;
        if let Value::Pair(pair) = value {
            count += self.admit(&pair.0, depth + 1)? + self.admit(&pair.1, depth + 1)?;
        }
        for item in value.items().unwrap_or_default() {
            count += self.admit(item, depth + 1)?;
        }
        self.spend(0.25)?;
        if depth > MAX_NESTING || count > MAX_ITEMS {
            return Err(self.fault("the list passes the limit of 200,000 items, or of 16 deep"));
        }
        Ok(count)
    }

    pub fn integer(&self, value: &Value) -> Parse<i64> {
        match value {
            Value::Number(number) if number.is_integer() => {
                let small = number
                    .to_i32()
                    .ok_or_else(|| self.fault("this number passes the limit of 2^31 - 1"));
                small.map(i64::from)
            }
            Value::Number(_) => Err(self.fault("this is not a whole number")),
            _ => Err(self.expected("a whole number", value)),
        }
    }

    /// The number of the variable with this name, which may be new.
    pub fn symbol(&mut self, name: &str) -> Parse<usize> {
        if let Some(known) = self.symbols.iter().position(|known| known == name) {
            return Ok(known);
        }
        let is_part =
            |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_alphanumeric());
        let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic());
        if !starts_well || !name.split('_').all(is_part) || name.len() > MAX_NAME || name == "and" {
            let fault = self.fault(format!("“{name:.20}” is no name for a variable"));
            return Err(fault.suggest("A name is a letter and up to 63 more letters or digits."));
        }
        self.add_symbol(name)
    }

    pub fn add_symbol(&mut self, name: &str) -> Parse<usize> {
        if self.symbols.len() == MAX_SYMBOLS {
            return Err(self.fault("the variables pass the limit of 64"));
        }
        self.symbols.push(name.into());
        Ok(self.symbols.len() - 1)
    }

    pub fn binding(&self, name: &str) -> Option<&Value> {
        let local = self.bindings.get(&(self.current, name.into()));
        local.or_else(|| self.bindings.get(&(None, name.into())))
    }

    pub fn bind(&mut self, name: &str, value: Value) {
        let is_global =
            matches!(value, Value::Number(_) | Value::Ring(_) | Value::Quote(_) | Value::List(_));
        let scope =
            if self.language == Language::Singular && !is_global { self.current } else { None };
        self.bindings.remove(&(self.current, name.into()));
        self.bindings.insert((scope, name.into()), value);
    }

    pub fn lookup(&mut self, name: &str) -> Value {
        if let Some(value) = self.binding(name) {
            return value.clone();
        }
        if let Some(ring) = self.current {
            let variables = self.letters_of(ring);
            let exact = variables.iter().find(|&&x| self.symbols[x] == name);
            let alike =
                || variables.iter().find(|&&x| canonical(&self.symbols[x]) == canonical(name));
            if let Some(&x) = exact.or_else(alike) {
                return Value::Polynomial(self.variable(x, Some(ring)));
            }
            if name == "basering" {
                return Value::Ring(ring);
            }
        }
        if self.language == Language::Singular && lists("timer rtimer", name) {
            return Value::unknown(name, &[], false);
        }
        if self.dialect.is_symbolic {
            self.free.insert(name.into());
        }
        Value::Name(name.into())
    }

    /// The ring's variables and its field's parameters.
    pub fn letters_of(&self, ring: RingId) -> Vec<usize> {
        [&self.rings[ring].variables[..], &self.rings[ring].field.parameters].concat()
    }

    pub fn stand_in(&self, x: usize) -> Option<&StandIn> {
        self.stand_ins.iter().find(|(known, _)| *known == x).map(|(_, stand_in)| stand_in)
    }

    pub fn variables_of(&self, ring: RingId) -> Vec<RingElement> {
        self.rings[ring].variables.iter().map(|&x| self.variable(x, Some(ring))).collect()
    }

    /// The name that a value gives a variable of a new ring, or one with an index.
    pub fn name_of(&self, value: &Value) -> Option<String> {
        match value {
            Value::Name(name) | Value::Quote(name) => Some(name.clone()),
            Value::Polynomial(f) => f
                .variable()
                .filter(|&x| self.stand_in(x).is_none())
                .map(|x| self.symbols[x].clone()),
            _ => None,
        }
    }

    /// The ring in which values of these two can meet.
    pub fn common_ring(&self, a: Option<RingId>, b: Option<RingId>) -> Parse<Option<RingId>> {
        let Some((r, s)) = a.zip(b).map(|(a, b)| (&self.rings[a], &self.rings[b])) else {
            return Ok(a.or(b));
        };
        // A call that lists only the variables takes whatever else it meets for parameters.
        let are_listed_alike = r.order.is_none()
            && !r.variables.is_empty()
            && r.variables == s.variables
            && r.field.base == s.field.base;
        if a == b || r.order == s.order && (r.field == s.field || are_listed_alike) {
            return Ok(a.max(b));
        } else if r.lies_in_field_of(s) {
            return Ok(b);
        } else if s.lies_in_field_of(r) {
            return Ok(a);
        }
        Err(self
            .fault("this mixes polynomials of two rings")
            .suggest("Move them to one ring first."))
    }
}
