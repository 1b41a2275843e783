//! From the ideal's text to its variables and generators.

use super::list::Collector;
use super::names::{self, MAX_VARIABLES};
use super::numbering::numbering;
use super::token::{Kind, Run, Tokens};
use super::tree::{Id, Node, Tree};
use super::{lex, operation, printed, ring};
use crate::algebra::{BaseField, Budget, CompactSort};
use crate::text::draft::{Draft, Given};
use crate::text::fault::{Fault, Parse};
use crate::text::layout::{blanked, input_only};
use crate::text::print::{GREEK, stem_and_index};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// A problem before its polynomials are expanded.
pub struct Parsed {
    pub tree: Tree,
    pub generators: Vec<Id>,
    pub field: BaseField,
    pub names: Vec<String>,
    /// As in `Draft`.
    pub gone: Vec<String>,
    /// For each name of the tree, its place in `names`, `gone` and the parameters.
    pub places: Vec<usize>,
    pub from: Option<String>,
    pub notes: Vec<String>,
}

pub fn tokens(text: &str, range: Range<usize>, angles: bool, scales: bool) -> Parse<Tokens> {
    let mut tokens = lex::lex(text, range, scales);
    tokens.match_brackets(angles)?;
    Ok(tokens)
}

/// `body` has no comments or header lines.
pub fn draft(body: &str, given: &Given, budget: &Budget) -> Parse<Draft> {
    parse(body, given, false)?.draft(budget)
}

impl Parsed {
    pub fn draft(self, budget: &Budget) -> Parse<Draft> {
        let Self { mut tree, generators, field, names, gone, places, from, mut notes } = self;
        let ideal =
            operation::construct(&mut tree, &generators, (field, &places), &mut notes, budget)?;
        let (parameters, conditions) = (tree.names[..tree.parameters].to_vec(), Default::default());
        Ok(Draft { field, names, gone, parameters, conditions, ideal, from, to: None, notes })
    }
}

/// Whether the text declares its variables itself.
pub fn has_ring(body: &str) -> bool {
    let declares = |tokens: Tokens| {
        ring::declarations(tokens.run(), &[]).is_ok_and(|found| found.names.is_some())
    };
    tokens(body, 0..body.len(), true, true).is_ok_and(declares)
}

/// With `parametric`, `x(t) = …` gives the coordinate x.
pub fn parse(body: &str, given: &Given, parametric: bool) -> Parse<Parsed> {
    let body = input_only(body);
    printed::refuse_raised_exponents(&body)?;
    let is_variable =
        |name: &String| body.trim_start().starts_with(&format!("{}[", stem_and_index(name).0));
    let list = printed::singular_list(&body)
        .filter(|_| !parametric && !given.names.iter().flatten().any(is_variable));
    let letters = list.as_deref().and_then(printed::short_form_letters);
    let without_parameters = |mut letters: Vec<String>| {
        letters.retain(|letter| !given.parameters.contains(letter));
        letters
    };
    let names = given.names.clone().or(letters.map(without_parameters));
    let given = Given { names, ..given.clone() };
    let parser = Parser { given, parametric, is_printed: list.is_some() };
    let label = body.trim_start().split('[').next().unwrap_or("");
    let note =
        format!("The lines {label:.20}[1]=… are read as a printed ideal, and not as equations.");
    let is_doubtful = parser.is_printed && !["_", "i", "j", "I", "J"].contains(&label);
    let body = list.unwrap_or(body);
    let mut parsed = parser.text(&blanked(&body, numbering(&body, &parser.given.parameters)?))?;
    parsed.notes.extend(is_doubtful.then_some(note));
    Ok(parsed)
}

struct Parser {
    given: Given,
    parametric: bool,
    /// Whether Singular or Macaulay2 printed the text.
    is_printed: bool,
}

impl Parser {
    /// `2e-3` is a number only if no variable is called e.
    fn text(&self, body: &str) -> Parse<Parsed> {
        let lexed = |scales| tokens(body, 0..body.len(), true, scales);
        let first = lexed(true)?;
        let run = first.run();
        let parsed = self.tokens(run);
        let is_scale = |&at: &usize| run.is(at, Kind::Scale) && !run.text(at).starts_with('*');
        let Some(scale) = (0..run.len()).find(is_scale) else { return parsed };
        let is_e = |name: &str| ["e", "E"].contains(&stem_and_index(name).0);
        let has_e =
            |word: &str| is_e(word) || word.contains('e') && word.bytes().all(|b| b <= b'h');
        if !((0..run.len()).any(|at| run.word(at).is_some_and(has_e))
            || self
                .given
                .names
                .iter()
                .flatten()
                .chain(&self.given.parameters)
                .any(|name| has_e(name))
            || parsed.as_ref().is_ok_and(|parsed| parsed.names.iter().any(|name| is_e(name))))
        {
            return parsed;
        }
        if run.text(scale - 1).contains('.') {
            let fault = run
                .slice(scale - 1..scale + 1)
                .fault("the e here could be the variable or a power of ten");
            return Err(fault.suggest("Write *e for the variable, or *10^ for the power."));
        }
        drop((parsed, first));
        self.tokens(lexed(false)?.run())
    }

    fn tokens(&self, run: Run) -> Parse<Parsed> {
        let parameters = &self.given.parameters;
        let given = [self.given.names.as_deref().unwrap_or_default(), parameters].concat();
        let ring = ring::declarations(run, &given)?;
        if let Some(field) = ring.extension
            && self.given.extension != Some(field.span())
        {
            return Err(ring::extended(field));
        }
        let mut notes = Vec::new();
        let field = self.given.field(ring.field, &mut notes)?;
        let has_ring = ring.names.is_some() && (ring.field.is_some() || ring.extension.is_some());
        let declared = self.given.names(ring.names, &mut notes);
        let mut tree = Tree {
            parametric: self.parametric,
            declared: declared.is_some(),
            names: [&parameters[..], &declared.unwrap_or_default()].concat(),
            parameters: parameters.len(),
            ..Tree::default()
        };
        let kept = tree.names.len();
        if tree.declared && !tree.names.iter().any(|name| name == "eliminate") {
            for name in operation::eliminated(run) {
                if !tree.names.contains(&name) {
                    tree.names.push(name);
                }
            }
        }
        tree.gone = tree.names.len() - kept;
        if tree.names.len() > MAX_VARIABLES {
            return Err(names::too_many(run));
        }
        let mut collector = Collector::new(&mut tree, has_ring, ring.label);
        ring.stretches.iter().try_for_each(|&stretch| collector.stretch(stretch))?;
        let generators = collector.finish(&mut notes)?.ok_or_else(|| {
            Fault::new(0..0, "the ideal is empty")
                .suggest("Type its generators, such as x^2 - y, x*z - 1.")
        })?;
        if let Some(&(root, _)) = tree.roots.first().filter(|_| !self.given.takes_roots) {
            return Err(tree.fault(root, "a square root cannot be used here").needing_parameters());
        }
        if tree.names.is_empty() {
            tree.names.push("x".into());
        } else if tree.names.len() == tree.parameters {
            let fault = run.trimmed().fault("there are only parameters here, and no variable");
            return Err(fault.suggest("Declare the variables on a line such as “vars: x, y”."));
        }
        let mut names = tree.names[tree.parameters..].to_vec();
        if !tree.declared {
            names.compact_sort_by_key(|name| names::natural_key(name));
            self.doubts(&names, run, &mut notes)?;
            notes.extend(split_word(&tree, run));
        }
        let place = |name| names.iter().chain(parameters).position(|other| other == name);
        let places = tree.names.iter().filter_map(place).collect();
        let gone = if tree.declared { names.split_off(kept - tree.parameters) } else { Vec::new() };
        Ok(Parsed { tree, generators, field, names, gone, places, from: ring.order, notes })
    }

    /// Warns of undeclared names that may have been meant otherwise.
    fn doubts(&self, names: &[String], run: Run, notes: &mut Vec<String>) -> Parse<()> {
        let typed = |name: &str| {
            (0..run.len()).find(|&at| run.word(at).is_some_and(|word| word.contains(name)))
        };
        // Outside the short form, a system prints `ab` only for a variable of that name.
        let is_long = |at: &usize| {
            let stem = stem_and_index(run.word(*at).unwrap_or("")).0;
            stem.len() > 1
                && !names.iter().chain(&self.given.parameters).any(|name| name.starts_with(stem))
        };
        if self.is_printed
            && let Some(at) = (0..run.len()).find(is_long)
        {
            let fault = run
                .fault_at(at, format!("“{:.40}” could be one variable or several", run.text(at)));
            return Err(fault.suggest("Declare the variables on a line such as “vars: x, y”."));
        }
        // A PDF drops the raising of an exponent, and Singular never prints it.
        let mut powers = names.iter().filter(|name| names::may_be_power(name, names));
        if let Some((name, at)) = powers.find_map(|name| Some((name, typed(name)?))) {
            let (stem, index) = stem_and_index(name);
            let fix = format!("For a power, write {stem}^{index} or declare the variables.");
            // Only the long form, in which x2 is a name, has signs for products.
            let is_long_form = (0..run.len()).any(|at| run.is(at, Kind::Times));
            if self.is_printed && !is_long_form {
                let message = format!("{name} could be a variable or a power");
                return Err(run.fault_at(at, message).suggest(fix));
            }
            notes.push(format!("{name} is read as a variable. {fix}"));
        }
        let constants = names.iter().filter(|name| ["pi", "Pi", "I"].contains(&name.as_str()));
        notes.extend(
            constants.map(|name| format!("{name} is read as a variable, not as a number.")),
        );
        Ok(())
    }
}

/// A note on the first word that was split into letters though it looks like a name, as `lamA` does.
fn split_word(tree: &Tree, run: Run) -> Option<String> {
    let is_name = |word: &str| {
        let stem = stem_and_index(word).0;
        let is_mixed = stem.contains(char::is_lowercase) && stem.contains(char::is_uppercase);
        stem.len() > 2
            && (is_mixed || stem.contains(['a', 'e', 'i', 'o']))
            && !stem.as_bytes().windows(2).all(|pair| pair[0] + 1 == pair[1])
            && !GREEK.iter().any(|(name, _)| stem.contains(name))
    };
    // A keyword or a label was not split, and so no variable starts where it does.
    let variables = tree.nodes.iter().filter(|(node, _)| matches!(node, Node::Variable(_)));
    let starts: FxHashSet<usize> = variables.map(|(_, span)| span.start as usize).collect();
    // Whoever writes `cd*t` would have written `c*d` for a product.
    let is_starred = |at: usize| {
        let word = run.text(at);
        [at.wrapping_sub(1), at + 1].iter().any(|&beside| run.text(beside) == "*")
            && stem_and_index(word).0.len() > 1
            && !GREEK.iter().any(|(name, _)| word.starts_with(name))
    };
    let at = (0..run.len()).find(|&at| {
        run.word(at).is_some_and(|word| {
            (is_name(word) || is_starred(at)) && !tree.is_declared(&names::canonical(word))
        }) && starts.contains(&run.from(at).span().start)
    })?;
    Some(format!(
        "{:.40} is read as a product of letters. For one variable, declare it on a line such as “vars: {0:.40}, x”.",
        run.text(at)
    ))
}
