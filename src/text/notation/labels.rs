//! What an item is, in view of the names so far: a definition, a list, or a whole ideal.

use super::names::{bracket_indexed, canonical};
use super::operation;
use super::token::{Kind, Run};
use super::tree::Tree;
use crate::text::print::stem_and_index;
use rustc_hash::FxHashMap;

pub fn is_ideal_word(word: &str) -> bool {
    ["ideal", "Ideal", "V", "VV"].contains(&word)
}

/// The names that a text has given so far.
pub struct Scope<'s> {
    pub tree: &'s Tree,
    pub ring_is_declared: bool,
    /// What the text calls the ring.
    pub ring: Option<&'s str>,
    pub ideal_labels: &'s FxHashMap<String, usize>,
}

impl<'a> Scope<'_> {
    /// The name and the value, if this item is a definition and no equation.
    pub fn label(&self, item: Run<'a>) -> Option<(String, Run<'a>)> {
        let (name, mut end) =
            bracket_indexed(item, 0).or(item.word(0).map(|word| (word.to_owned(), 1)))?;
        let (name, stem) = (canonical(&name), stem_and_index(item.text(0)).0);
        let conventional = ["f", "g", "h", "I", "eq", "eqn", ""].contains(&stem)
            && (stem_and_index(&name).1.bytes().all(|b| !b.is_ascii_alphabetic()));
        if let Some(arguments) =
            item.inside(end).filter(|_| conventional || ["p", "q", "F", "G", "P"].contains(&stem))
        {
            let is_name = |argument: Run| argument.len() == 1 && argument.is(0, Kind::Word);
            if !arguments.split(&[Kind::Comma]).all(is_name)
                || !conventional && self.tree.parametric
            {
                return None;
            }
            end = item.next(end);
        }
        let value = item.from(end + 1).trimmed();
        if self.tree.is_declared(&name) {
            return None;
        }
        let is_zero = value.len() == 1 && value.text(0) == "0";
        let is_label = match item.kind(end)? {
            Kind::Define => true,
            Kind::Colon => conventional && !self.ideal_labels.contains_key(&name),
            Kind::Equals if is_zero && self.tree.labels.contains_key(&name) => false,
            Kind::Equals => {
                let assignable = self.ring_is_declared && !is_zero && !self.is_monomial(&name);
                conventional
                    || assignable
                    || end > 1 && item.is(end - 2, Kind::Word)
                    || self.is_list(value)
            }
            _ => false,
        };
        is_label.then_some((name, value))
    }

    /// Whether a word such as `xy` or `x2` is made of declared variables.
    fn is_monomial(&self, word: &str) -> bool {
        let rest =
            self.tree.names.iter().fold(word.to_owned(), |rest, name| rest.replace(name, ""));
        rest.bytes().all(|b| b.is_ascii_digit())
    }

    /// The contents of a list's brackets or of a call such as `ideal(…)`.
    pub fn contents(&self, run: Run<'a>) -> Option<Run<'a>> {
        let is_ring = |at| run.word(at).is_some() && run.word(at) == self.ring;
        let is_variable = self.tree.names.iter().any(|name| name == run.text(0));
        if is_ring(0) && run.is(1, Kind::Times) {
            return Some(run.from(2));
        }
        if is_ideal_word(run.text(0)) && !is_variable && run.len() > 1 {
            let is_long = run.text(0).len() > 2;
            let Some(inside) = run.inside(1) else {
                return (is_long && !run.is(1, Kind::Equals)).then(|| run.from(1));
            };
            let is_call =
                run.next(1) == run.len() && (is_long || inside.find(&[Kind::Comma]).is_some());
            return is_call.then_some(inside);
        }
        let times_ring = run.is(run.next(0), Kind::Times)
            && is_ring(run.next(0) + 1)
            && run.next(0) + 2 == run.len();
        let inside = run.inside(0).filter(|_| times_ring || run.next(0) == run.len())?;
        let separated =
            inside.find(&[Kind::Comma, Kind::Semicolon, Kind::Equals, Kind::Equation]).is_some();
        (times_ring || separated || !run.is(0, Kind::Open(b'(')) || inside.is_empty())
            .then_some(inside)
    }

    /// Whether the run starts with a whole ideal. `{x} + {y}` is a polynomial in LaTeX's braces.
    pub fn starts_ideal(&self, run: Run<'a>) -> bool {
        let word = run.text(0);
        let is_call = run.inside(1).is_some()
            && (word.len() > 2 && is_ideal_word(word) || operation::named(word).is_some())
            && !self.tree.names.iter().any(|name| name == word);
        is_call
            || run.is(0, Kind::Open(b'<'))
            || run.is(0, Kind::Word) && self.ideal_labels.contains_key(&canonical(word))
            || run.is(0, Kind::Open(b'(')) && run.inside(0).is_some_and(|it| self.starts_ideal(it))
    }

    pub fn is_list(&self, run: Run<'a>) -> bool {
        self.contents(run).is_some() || self.starts_ideal(run)
    }
}
