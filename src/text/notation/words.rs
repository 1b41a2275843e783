//! Splits a word such as `x2yz` into the tree's variables and labels.

use super::names::{self, MAX_VARIABLES, canonical, leading_digits};
use super::token::{Kind, Run};
use super::tree::{Id, Node, Tree};
use crate::text::fault::Parse;

impl Tree {
    /// The variable or label with this name, if there is one.
    fn known(&mut self, name: &str) -> Option<Node> {
        let variable = self.names.iter().position(|known| known == name).map(Node::Variable);
        variable.or_else(|| {
            self.labels.get(name).map(|&id| Node::Label(id)).inspect(|_| self.used_label = true)
        })
    }

    /// Splits a word into factors. Returns whether the last has an exponent, as in `x2`.
    pub fn word(&mut self, run: Run, at: &mut usize, factors: &mut Vec<Id>) -> Parse<bool> {
        let start = *at;
        let is_known = |word: &str| {
            let name = canonical(word);
            self.names.contains(&name) || self.labels.contains_key(&name)
        };
        let indexed = names::bracket_indexed(run, start);
        let indexed = indexed.filter(|(word, _)| {
            !self.declared
                || is_known(word)
                || !is_known(run.text(start))
                    && self.names.iter().any(|name| name.ends_with(|c: char| c.is_ascii_digit()))
        });
        let (word, end) = indexed.unwrap_or((run.text(start).to_owned(), start + 1));
        let place = run.slice(start..end);
        *at = end;
        if let Some(node) = self.known(&canonical(&word)) {
            // `f(x, y)` is the label f, and `f(x)` would be taken for a product.
            if matches!(node, Node::Label(_))
                && run.is_tight(end)
                && let Some(arguments) = run.inside(end)
            {
                if !arguments.split(&[Kind::Comma]).all(|a| a.len() == 1 && a.is(0, Kind::Word)) {
                    let fault = place.fault(format!("{word} is a label, and takes no arguments"));
                    return Err(fault.suggest("Write * for a product."));
                }
                *at = run.next(end);
            }
            factors.push(self.add(node, place));
            return Ok(false);
        }
        names::refuse_non_product(run, start, self.declared)?;
        let (mut rest, mut raised) = (word.as_str(), false);
        while !rest.is_empty() {
            let length = if self.declared {
                self.longest_match(rest)
            } else {
                let parameters = self.names[..self.parameters].iter();
                let lengths = parameters.filter_map(|name| names::spelled_length(rest, name));
                lengths.chain(names::undeclared_length(rest)).max()
            };
            let Some(length) = length else {
                if !self.declared {
                    let fault =
                        place.fault(format!("“{word:.40}” could be one variable or several"));
                    return Err(
                        fault.suggest("Declare the variables on a line such as “vars: x, y”.")
                    );
                }
                // In a short word such as `ax`, one letter is new.
                let is_all_that_is_new = |&length: &usize| {
                    length == rest.len() || self.longest_match(&rest[length..]).is_some()
                };
                let name = match names::undeclared_length(rest).filter(is_all_that_is_new) {
                    Some(length) if word.len() < 4 => &rest[..length],
                    _ => &word,
                };
                let variables = &self.names[self.parameters..self.names.len() - self.gone];
                return Err(names::undeclared(run, start, &canonical(name), variables));
            };
            let name = canonical(&rest[..length]);
            let node = match self.known(&name) {
                Some(node) => node,
                None if self.names.len() == MAX_VARIABLES => return Err(names::too_many(place)),
                None => {
                    self.names.push(name);
                    Node::Variable(self.names.len() - 1)
                }
            };
            let mut factor = self.add(node, place);
            let power = leading_digits(&rest[length..]);
            raised = !power.is_empty();
            if raised {
                let exponent = self.add_number(power, place);
                factor = self.add(Node::Power(factor, exponent), place);
            }
            factors.push(factor);
            rest = &rest[length + power.len()..];
        }
        Ok(raised)
    }

    /// The length of the longest declared name, or of a label, at the start of `word`.
    fn longest_match(&self, word: &str) -> Option<usize> {
        let label = names::undeclared_length(word)
            .filter(|&length| self.labels.contains_key(&canonical(&word[..length])));
        let length = self
            .names
            .iter()
            .filter_map(|name| names::spelled_length(word, name))
            .chain(label)
            .max()?;
        let splits_index = word.as_bytes()[length - 1].is_ascii_digit()
            && !leading_digits(&word[length..]).is_empty();
        (!splits_index && !word[length..].starts_with('_')).then_some(length)
    }
}
