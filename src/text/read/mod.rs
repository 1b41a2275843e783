//! The one reader of problems, for the page, the command and the package.
//!
//! `layout` blanks what is not input, `lex` makes tokens, `script` takes out declarations and
//! commands, `list` finds the generators, `expression` parses each, `size` checks the limits, and
//! `expand` multiplies out. Where a text could mean two things, the reader refuses and says so.

mod envelope;
mod expand;
mod expression;
mod fault;
mod items;
mod layout;
mod lex;
mod list;
mod names;
mod numbering;
mod order;
mod parametrisation;
mod ring;
mod ring_order;
mod script;
mod size;
#[cfg(test)]
mod tests;
mod token;

pub use parametrisation::{Parametrisation, read_parametrisation};

use super::print::{self, join, stem_and_index};
use super::{MAX_BYTES, Part, ReadError, ScriptReading, Source, export};
use crate::algebra::{BaseField, Budget, CompactSort, Order, Polynomial, System};
use expression::{Id, Tree};
use fault::{Fault, Reading};
use num_rational::BigRational;
use std::ops::Range;
use token::{Kind, Run, Tokens};

/// A problem as it was understood.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub names: Vec<String>,
    /// Zero generators are left out, and each generator's terms descend in lex.
    pub system: System,
    /// Permutations of the variables, each as the list of their images.
    pub symmetry: Vec<Vec<usize>>,
    /// The orders, in the notation of a problem file.
    pub from: String,
    pub to: String,
    /// How doubtful input was read, for the person to check.
    pub notes: Vec<String>,
    /// Set if the text was another system's script.
    pub script: Option<ScriptReading>,
}

/// `read_any` or `read_plain`.
pub type Reader = fn(&Source, &Budget) -> Result<Option<Problem>, ReadError>;

/// Reads every kind of text, so it never gives `None`.
pub fn read_any(source: &Source, _: &Budget) -> Result<Option<Problem>, ReadError> {
    read_source(source).map(Some)
}

/// Gives `None` for a script and for operations on ideals, and so links the code of neither.
pub fn read_plain(source: &Source, budget: &Budget) -> Result<Option<Problem>, ReadError> {
    read_any(source, budget)
}

/// Reads a problem file, a bare list of polynomials, a transcript from another system, or a link.
pub fn read(text: &str) -> Result<Problem, ReadError> {
    read_source(&Source { ideal: text.to_owned(), ..Source::default() })
}

/// Header lines and ring declarations inside `source.ideal` take precedence over the other fields.
pub fn read_source(source: &Source) -> Result<Problem, ReadError> {
    let inner = envelope::open(&source.ideal)?;
    locating(inner.as_ref().unwrap_or(source), |form| form.problem())
}

/// Whether `text` brings settings of its own, in header lines or a ring declaration.
pub fn is_whole_problem(text: &str) -> bool {
    let Ok(layout::Layout { body, headers, .. }) = layout::lay_out(text) else { return false };
    let has_ring =
        |tokens: Tokens| script::sort(tokens.run(), &[]).is_ok_and(|it| it.ring.names.is_some());
    headers.iter().any(Option::is_some)
        || tokens(&body, 0..body.len(), true, true).is_ok_and(has_ring)
}

/// Runs a reader on the source's parts, laid end to end, and finds any fault's part and line.
fn locating<T>(source: &Source, reader: impl FnOnce(&Form) -> Reading<T>) -> Result<T, ReadError> {
    if Part::ALL.iter().map(|&part| source.part(part).len()).sum::<usize>() > MAX_BYTES {
        return Err(ReadError::at(
            Part::Ideal,
            "",
            0..0,
            "the text passes the limit of 2 MB".into(),
        ));
    }
    Form::new(source).and_then(|form| reader(&form)).map_err(|fault| {
        let (mut part, mut start) = (Part::Ideal, 0);
        for next in &Part::ALL[1..] {
            if fault.span.start > start + source.part(part).len() {
                (start, part) = (start + source.part(part).len() + 1, *next);
            }
        }
        let span = fault.span.start - start..fault.span.end - start;
        ReadError {
            suggestion: fault.suggestion,
            ..ReadError::at(part, source.part(part), span, fault.message)
        }
    })
}

struct Form {
    /// The ideal's text without its header lines.
    body: String,
    /// The tokens of each other part that is given.
    parts: [Option<Tokens>; 6],
    notes: Vec<String>,
}

/// A problem before its polynomials are expanded.
struct Parsed {
    tree: Tree,
    generators: Vec<Id>,
    field: BaseField,
    names: Vec<String>,
    /// For each variable of the tree, its place in `names`.
    places: Vec<usize>,
    /// The orders that a pasted script implies.
    from: Option<Reading<Order>>,
    to: Option<Reading<Order>>,
    notes: Vec<String>,
}

fn tokens(text: &str, range: Range<usize>, angles: bool, scales: bool) -> Reading<Tokens> {
    let mut tokens = lex::lex(text, range, scales);
    tokens.match_brackets(angles)?;
    if tokens.list.iter().any(|token| matches!(token.kind, Kind::Dots | Kind::Colon)) {
        tokens.resolve_ranges();
    }
    Ok(tokens)
}

impl Form {
    fn new(source: &Source) -> Reading<Self> {
        let layout::Layout { mut text, body, headers } = layout::lay_out(&source.ideal)?;
        let mut form = Self { body, parts: Default::default(), notes: Vec::new() };
        for &part in &Part::ALL[1..] {
            let typed = source.part(part);
            let own = text.len() + 1..text.len() + 1 + typed.find('#').unwrap_or(typed.len());
            text = text + "\n" + typed;
            let range = headers[part as usize]
                .clone()
                .filter(|range| !text[range.clone()].trim().is_empty());
            if range
                .clone()
                .is_some_and(|range| !typed.trim().is_empty() && text[range].trim() != typed.trim())
            {
                form.notes
                    .push(format!("The line “{}:” in the text overrides the form.", part.key()));
            }
            let tokens = tokens(&text, range.unwrap_or(own), false, false)?;
            form.parts[part as usize] =
                Some(tokens).filter(|tokens| !tokens.run().trimmed().is_empty());
        }
        Ok(form)
    }

    fn part(&self, part: Part) -> Option<Run<'_>> {
        self.parts[part as usize].as_ref().map(|tokens| tokens.run().trimmed())
    }

    fn parse(&self, parametric: bool) -> Reading<Parsed> {
        let lexed = |scales| tokens(&self.body, 0..self.body.len(), true, scales);
        let first = lexed(true)?;
        let run = first.run();
        let is_e = |name: &str| ["e", "E"].contains(&stem_and_index(name).0);
        let Some(scale) =
            (0..run.len()).find(|&at| run.is(at, Kind::Scale) && !run.text(at).starts_with('*'))
        else {
            return self.parse_tokens(run, parametric);
        };
        // `2e-3` is a number only if no variable is called e.
        let in_word =
            |word: &str| is_e(word) || word.contains('e') && word.bytes().all(|b| b <= b'h');
        let has_e = |run: Run| (0..run.len()).any(|at| run.word(at).is_some_and(in_word));
        let parsed = self.parse_tokens(run, parametric);
        if !(has_e(run)
            || self.part(Part::Vars).is_some_and(has_e)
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
        self.parse_tokens(lexed(false)?.run(), parametric)
    }

    fn parse_tokens(&self, run: Run, parametric: bool) -> Reading<Parsed> {
        let given = self.part(Part::Vars).map(names::declaration).transpose()?;
        let script = script::sort(run, given.as_deref().unwrap_or_default())?;
        let mut notes = self.notes.clone();
        let field = self.field(script.ring.field, &mut notes)?;
        let declared = match (given.clone(), &script.ring.names) {
            (Some(given), Some(ring)) if ring.iter().any(|name| !given.contains(name)) => {
                notes.push(format!(
                    "The variables are those of the pasted ring: {}.",
                    ring.join(", ")
                ));
                Some(ring.clone())
            }
            (given, ring) => given.or(ring.clone()),
        };
        let mut tree = Tree {
            parametric,
            declared: declared.is_some(),
            names: declared.unwrap_or_default(),
            ..Tree::default()
        };
        let mut collector = list::Collector::new(&mut tree, script.is_program, script.ring.label);
        script.stretches.iter().try_for_each(|&stretch| collector.stretch(stretch))?;
        let generators = collector.finish(&mut notes)?.ok_or_else(|| {
            Fault::new(0..0, "the ideal is empty")
                .suggest("Type its generators, such as x^2 - y, x*z - 1.")
        })?;
        if tree.names.is_empty() {
            tree.names.push("x".into());
        }
        let mut names = tree.names.clone();
        if !tree.declared {
            names.compact_sort_by_key(|name| names::natural_key(name));
            doubts(&names, run, &mut notes)?;
        }
        notes.extend(script.is_singular.then(|| raised_monomial(&names, run)).flatten());
        let places = tree
            .names
            .iter()
            .filter_map(|name| names.iter().position(|other| other == name))
            .collect();
        let implied = |order: Option<Run>| order.map(|order| ring_order::ring_order(order, &names));
        let (from, to) = (implied(script.ring.order), implied(script.target));
        Ok(Parsed { tree, generators, field, names, places, from, to, notes })
    }

    fn field(&self, pasted: Option<BaseField>, notes: &mut Vec<String>) -> Reading<BaseField> {
        let Some(run) = self.part(Part::Field) else {
            return Ok(pasted.unwrap_or(BaseField::Rationals));
        };
        let given = ring::required_field(run, &Default::default())?;
        match pasted.filter(|&pasted| pasted != given) {
            None => Ok(given),
            Some(pasted) if given == BaseField::Rationals => {
                notes.push(format!(
                    "The field is that of the pasted ring: {}.",
                    print::field(pasted)
                ));
                Ok(pasted)
            }
            Some(pasted) => Err(run
                .fault(format!("the pasted ring has another field, {}", print::field(pasted)))
                .suggest("Remove one of the two.")),
        }
    }

    fn problem(&self) -> Reading<Problem> {
        let Parsed { tree, generators, field, names, places, from, to, notes } =
            self.parse(false)?;
        let order = |part,
                     implied: Option<Reading<Order>>,
                     default: &str|
         -> Reading<(Order, String)> {
            match self.part(part).map(|run| order::order(run, &names)).or(implied).transpose()? {
                // With one variable all orders agree, and the default's name is as good as any.
                Some(order) if names.len() > 1 => Ok((order.clone(), print::order(&order, &names))),
                _ if default == "lex" => Ok((Order::lex(names.len()), default.into())),
                _ => Ok((Order::grevlex(names.len()), default.into())),
            }
        };
        let (from, to) = (order(Part::From, from, "grevlex")?, order(Part::To, to, "lex")?);
        let symmetry =
            self.part(Part::Symmetry).map(|run| order::symmetry(run, &names)).transpose()?;
        let mut generators = expand::expand(&tree, &generators, field, &places)?;
        generators.retain(|g| !g.is_zero());
        let system = System { field, generators, from: from.0, to: to.0 };
        Ok(Problem {
            names,
            system,
            symmetry: symmetry.unwrap_or_default(),
            from: from.1,
            to: to.1,
            notes,
            script: None,
        })
    }
}

/// Warns of undeclared names that may have been meant otherwise.
fn doubts(names: &[String], run: Run, notes: &mut Vec<String>) -> Reading<()> {
    let has = |wanted: &str| names.iter().any(|name| name == wanted);
    let typed = |name: &str| {
        (0..run.len()).find(|&at| run.word(at).is_some_and(|word| word.contains(name)))
    };
    for name in names {
        let (stem, index) = stem_and_index(name);
        // A PDF drops the raising of an exponent, and Singular never prints it.
        if index.parse().is_ok_and(|power: u32| power > 1)
            && !has(&format!("{stem}1"))
            && !has(&format!("{stem}0"))
            && let Some(at) = typed(name)
        {
            let fix = format!("For a power, write {stem}^{index} or declare the variables.");
            if run.trimmed().text(0) == "_" {
                return Err(run
                    .fault_at(at, format!("{name} could be a variable or a power"))
                    .suggest(fix));
            }
            notes.push(format!("{name} is read as a variable. {fix}"));
            break;
        }
    }
    let constants = ["pi", "Pi", "I"].into_iter().filter(|name| has(name));
    notes.extend(constants.map(|name| format!("{name} is read as a variable, not as a number.")));
    Ok(())
}

/// Singular takes `2xy` for one token, so that its `2xy^2` is the square of all that.
fn raised_monomial(names: &[String], run: Run) -> Option<String> {
    let is_monomial = |at: usize| {
        run.word(at).is_some_and(|word| !names.contains(&names::canonical(word)) && word.len() > 1)
            || run.is(at, Kind::Word) && run.is_tight(at) && run.is(at - 1, Kind::Number)
    };
    let at = (0..run.len()).find(|&at| run.is(at + 1, Kind::Caret) && is_monomial(at))?;
    Some(format!(
        "In “{:.40}^…” only the last variable is raised. Singular would raise the whole term.",
        run.text(at)
    ))
}

impl Problem {
    /// The problem in its clean form, which reads back as the same.
    pub fn source(&self) -> Source {
        let images = |images: &Vec<usize>| {
            format!("[{}]", join(images.iter().map(|&i| &self.names[i]), ", "))
        };
        Source {
            ideal: export::lines(&self.system.generators, &self.names),
            vars: self.names.join(", "),
            field: print::field(self.system.field),
            from: self.from.clone(),
            to: self.to.clone(),
            symmetry: join(self.symmetry.iter().map(images), ", "),
        }
    }

    /// One more polynomial in this problem's ring.
    pub fn polynomial(&self, text: &str) -> Result<Polynomial<BigRational>, ReadError> {
        let (vars, field) = (self.names.join(", "), print::field(self.system.field));
        locating(&Source { ideal: text.to_owned(), vars, field, ..Source::default() }, |form| {
            let parsed = form.parse(false)?;
            if parsed.generators.len() != 1
                || parsed.names != self.names
                || parsed.field != self.system.field
            {
                return Err(Fault::new(
                    0..text.len(),
                    "exactly one polynomial of this ring is wanted here",
                ));
            }
            Ok(expand::expand(&parsed.tree, &parsed.generators, parsed.field, &parsed.places)?
                .remove(0))
        })
    }

    /// An order on this problem's variables.
    pub fn order(&self, text: &str) -> Result<Order, ReadError> {
        snippet(text, |run| order::order(run, &self.names))
    }

    /// The indices of the variables in a list such as `u, v`.
    pub fn variables(&self, text: &str) -> Result<Vec<usize>, ReadError> {
        snippet(text, |run| names::indices(run, &self.names))
    }
}

/// Reads a short text that stands alone.
fn snippet<T>(text: &str, reader: impl FnOnce(Run) -> Reading<T>) -> Result<T, ReadError> {
    locating(&Source { ideal: text.to_owned(), ..Source::default() }, |form| {
        reader(tokens(&form.body, 0..text.len(), false, false)?.run().trimmed())
    })
}

/// Rows of numbers: in brackets, or between line ends or semicolons.
pub fn read_numbers(text: &str) -> Result<Vec<Vec<BigRational>>, ReadError> {
    snippet(text, |run| {
        order::admit(run)?;
        order::rows_of(run.from(usize::from(run.text(0) == "matrix")))
            .into_iter()
            .map(order::numbers)
            .collect()
    })
}
