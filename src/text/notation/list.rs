//! Which polynomials generate the ideal: lists, their brackets, labels and equations.

use super::items::items;
use super::labels::{Scope, is_ideal_word};
use super::names::canonical;
use super::operation;
use super::token::{Kind, Run};
use super::tree::{Id, Node, Tree};
use crate::algebra::CompactSort;
use crate::ideal::operations::Operation;
use crate::text::Part;
use crate::text::fault::{Parse, nearest};
use crate::text::print::stem_and_index;
use rustc_hash::{FxHashMap, FxHashSet};

const MAX_GENERATORS: usize = 200_000;

struct List<'a> {
    generators: Vec<Id>,
    place: Run<'a>,
    named: bool,
    /// Whether a later ideal was built from this one, or took its name.
    superseded: bool,
}

pub struct Collector<'a, 't> {
    tree: &'t mut Tree,
    ring_is_declared: bool,
    /// What the text calls the ring.
    ring: Option<&'a str>,
    /// Polynomials outside any list, and whether each has a label.
    loose: Vec<(Id, bool, Run<'a>)>,
    ideals: Vec<List<'a>>,
    ideal_labels: FxHashMap<String, usize>,
    count: usize,
    notes: Vec<String>,
}

impl<'a, 't> Collector<'a, 't> {
    pub fn new(tree: &'t mut Tree, ring_is_declared: bool, ring: Option<&'a str>) -> Self {
        Self {
            tree,
            ring_is_declared,
            ring,
            loose: Vec::new(),
            ideals: Vec::new(),
            ideal_labels: FxHashMap::default(),
            count: 0,
            notes: Vec::new(),
        }
    }

    fn scope(&self) -> Scope<'_> {
        let Self { tree, ring_is_declared, ring, ideal_labels, .. } = self;
        Scope { tree, ring_is_declared: *ring_is_declared, ring: *ring, ideal_labels }
    }

    /// The generators, or `None` if the text has no polynomial and no list.
    pub fn finish(mut self, notes: &mut Vec<String>) -> Parse<Option<Vec<Id>>> {
        // A labelled polynomial that is said not to vanish is no generator.
        let tree = &*self.tree;
        let sides = tree.nonzero.iter().map(|&id| tree.node(tree.equations[&id][0]));
        let excluded: FxHashSet<Id> = sides
            .filter_map(|side| if let Node::Label(id) = side { Some(*id) } else { None })
            .collect();
        self.loose.retain(|(id, ..)| !excluded.contains(id));
        notes.extend(self.notes);
        let mut ideals: Vec<List> =
            self.ideals.into_iter().filter(|ideal| !ideal.superseded).collect();
        let is_explicit = ideals.iter().any(|ideal| ideal.named)
            || !ideals.is_empty() && (self.ring_is_declared || self.tree.used_label);
        if !is_explicit {
            if self.tree.used_label {
                notes.push("Each labelled polynomial is a generator. To choose among them, add a line such as I = ideal(f*g, h).".into());
            }
            let mut all: Vec<Id> = self
                .loose
                .iter()
                .map(|&(id, ..)| id)
                .chain(ideals.iter().flat_map(|ideal| ideal.generators.clone()))
                .collect();
            all.compact_sort();
            return Ok(Some(all).filter(|all| !all.is_empty() || !ideals.is_empty()));
        }
        if let Some(second) = ideals.get(1) {
            return Err(second
                .place
                .fault("this is a second ideal")
                .suggest("Keep one, or add a line such as K = I + J."));
        }
        let is_condition = |id: &Id| tree.nonzero.contains(id);
        let is_shown = |id| matches!(tree.node(id), Node::Label(_)) || is_condition(&id);
        if let Some((.., place)) =
            self.loose.iter().find(|&&(id, labelled, _)| !labelled && !is_shown(id))
        {
            return Err(place
                .fault("this polynomial stands outside the ideal's list")
                .suggest("Move it into the list, or remove it."));
        }
        if !self.tree.used_label && self.loose.iter().any(|&(_, labelled, _)| labelled) {
            notes.push("A labelled polynomial that the ideal does not list is left out.".into());
        }
        let conditions = self.loose.iter().map(|&(id, ..)| id).filter(is_condition);
        Ok(ideals.pop().map(|ideal| ideal.generators.into_iter().chain(conditions).collect()))
    }

    /// A stretch of text outside all brackets.
    pub fn stretch(&mut self, run: Run<'a>) -> Parse<()> {
        let terminated = run.trimmed().is(run.trimmed().len().wrapping_sub(1), Kind::Semicolon);
        let minus_joins = run.find(&[Kind::Comma]).is_some()
            || terminated && (self.ring_is_declared || self.scope().label(run.trimmed()).is_some());
        // A list such as `I = f, g` has no brackets, and takes what follows up to a semicolon.
        let mut open = None;
        for sentence in run.split(&[Kind::Semicolon]) {
            let mut previous = None;
            for item in items(sentence, minus_joins)? {
                if let Some(previous) = previous.replace(item)
                    && !minus_joins
                    && item.is(0, Kind::Minus)
                {
                    self.doubt_minus(previous, item, terminated)?;
                }
                self.item(item, &mut open)?;
            }
            open = open.filter(|_| !self.ring_is_declared);
        }
        Ok(())
    }

    /// Without commas, a line that starts with a minus is a new generator. It may not be meant so.
    fn doubt_minus(&mut self, previous: Run<'a>, line: Run, terminated: bool) -> Parse<()> {
        const FIX: &str = "To continue a polynomial, put the minus at the end of the line before.";
        if terminated || self.scope().label(previous).is_some_and(|(name, _)| name != "I") {
            let fault =
                line.fault_at(0, "this line could continue the one before, or be a new generator");
            return Err(fault.suggest(FIX));
        } else if !line.is_tight(1) {
            self.note(format!("A line that starts with a minus is read as a new generator. {FIX}"));
        }
        Ok(())
    }

    fn note(&mut self, note: String) {
        if self.notes.len() < 3 && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    fn item(&mut self, item: Run<'a>, open: &mut Option<usize>) -> Parse<()> {
        let declares_ideal =
            item.text(0) == "ideal" && item.is(1, Kind::Word) && item.is(2, Kind::Equals);
        let heading = [0, 1, 2].map(|at| item.text(at)) == ["Ideal", "generated", "by"];
        let item = item.from(if heading { 3 } else { usize::from(declares_ideal) });
        if heading {
            *open = Some(self.define(None, Vec::new(), item));
        }
        if item.is_empty() {
            return Ok(());
        }
        self.refuse_unknown_header(item)?;
        let label = if declares_ideal {
            Some((canonical(item.text(0)), item.from(2).trimmed()))
        } else {
            self.scope().label(item)
        };
        let (name, value) = label.map_or((None, item), |(name, value)| (Some(name), value));
        if name.is_none()
            && item.len() == 1
            && (self.ideal_labels.contains_key(item.text(0)) && open.is_none()
                || self.ring == item.word(0) && self.ring.is_some())
        {
            return Ok(());
        }
        // `ideal x, y` has no brackets either.
        let declares_ideal = declares_ideal || value.text(0) == "ideal" && value.is(1, Kind::Word);
        let opens = declares_ideal || name.as_deref() == Some("I");
        let mut generators = Vec::new();
        if opens || self.scope().is_list(value) && (name.is_some() || open.is_none()) {
            self.member(value, &mut generators)?;
            let index = self.define(name, generators, item);
            *open = Some(index).filter(|_| declares_ideal || !self.scope().is_list(value));
            return Ok(());
        }
        self.member(value, &mut generators)?;
        if let (Some(name), Some(&id)) = (&name, generators.first()) {
            self.bind(name.clone(), id, item)?;
        }
        // Beside a ring, `n = 3` names a number and is no generator.
        let is_setting = self.ring_is_declared
            && name.is_some()
            && value.len() == 1
            && value.is(0, Kind::Number);
        match *open {
            Some(index) => self.ideals[index].generators.extend(generators),
            None if is_setting => {}
            None => self.loose.extend(generators.into_iter().map(|id| (id, name.is_some(), item))),
        }
        Ok(())
    }

    fn refuse_unknown_header(&self, item: Run) -> Parse<()> {
        let near = nearest(item.text(0), Part::ALL.map(Part::key));
        let is_header =
            item.is(0, Kind::Word) && item.is(1, Kind::Colon) && self.scope().label(item).is_none();
        if !is_header
            && (near != item.word(0)
                || near.is_none()
                || is_ideal_word(item.text(0))
                || self.tree.is_declared(item.text(0)))
        {
            return Ok(());
        }
        let fix = near.map_or(
            "Header lines start with field:, vars:, parameters:, where:, from:, to:, symmetry: or ideal:.".into(),
            |key| format!("Start a line of its own with “{key}:”."),
        );
        Err(item
            .fault_at(0, format!("“{:.40}” starts no header line here", item.text(0)))
            .suggest(fix))
    }

    fn define(&mut self, name: Option<String>, generators: Vec<Id>, place: Run<'a>) -> usize {
        let named =
            name.is_some() || self.scope().starts_ideal(place) && !place.is(0, Kind::Open(b'<'));
        if let Some(old) = name.and_then(|name| self.ideal_labels.insert(name, self.ideals.len())) {
            self.ideals[old].superseded = true;
        }
        self.ideals.push(List { generators, place, named, superseded: false });
        self.ideals.len() - 1
    }

    fn bind(&mut self, name: String, id: Id, place: Run) -> Parse<()> {
        if self.tree.names.contains(&name) {
            let fault =
                place.fault_at(0, format!("{name} is used both as a variable and as a label"));
            return Err(fault.suggest(
                "Declare the variables on a line such as “vars: f, g”, or rename the label.",
            ));
        }
        self.tree.labels.insert(name, id);
        Ok(())
    }

    /// Adds one generator that stands for the result of an operation on ideals.
    fn operation(&mut self, run: Run<'a>, generators: &mut Vec<Id>) -> Parse<()> {
        let (operation, runs) = operation::outermost(run, self.tree)?;
        let mut operands = Vec::new();
        for operand in runs {
            if operation == Operation::Sum && !self.scope().is_list(operand) {
                let fault = operand.fault("only an ideal can be added to an ideal");
                return Err(fault.suggest("Write ideal(…) around it."));
            }
            let mut members = Vec::new();
            self.member(operand, &mut members)?;
            operands.push(members);
        }
        if operation == Operation::Sum {
            generators.extend(operands.concat());
            return Ok(());
        }
        let zero = self.tree.number("0");
        let id = self.tree.add(zero, run);
        self.tree.operations.insert(id, (operation, operands));
        generators.push(id);
        Ok(())
    }

    /// Adds the generators of a list, an operation on ideals, an equation or a polynomial.
    fn member(&mut self, run: Run<'a>, generators: &mut Vec<Id>) -> Parse<()> {
        let before = generators.len();
        if let Some(inside) = self.scope().contents(run) {
            if inside.span().end == run.span().end
                && is_ideal_word(inside.text(0))
                && inside.inside(1).is_none()
            {
                return Err(inside.fault_at(0, "brackets are missing after this"));
            }
            for item in
                items(inside, inside.find(&[Kind::Comma]).is_some() || run.is(0, Kind::Word))?
            {
                let label = self.scope().label(item).filter(|(name, _)| {
                    !self.ring_is_declared || name.starts_with(['f', 'g', 'h'])
                });
                let first = generators.len();
                self.member(label.as_ref().map_or(item, |(_, value)| *value), generators)?;
                if let Some(((name, _), &id)) = label.zip(generators.get(first)) {
                    self.bind(name, id, item)?;
                }
            }
            return Ok(());
        } else if let Some(&index) =
            self.ideal_labels.get(&canonical(run.text(0))).filter(|_| run.len() == 1)
        {
            self.ideals[index].superseded = true;
            generators.extend_from_slice(&self.ideals[index].generators);
        } else if self.scope().starts_ideal(run) {
            self.operation(run, generators)?;
        } else if let Some(at) =
            (0..run.len()).find(|&at| self.ideal_labels.contains_key(run.text(at)))
        {
            let fault = run.fault_at(
                at,
                format!("{:.40} is an ideal, and a polynomial should stand here", run.text(at)),
            );
            return Err(fault.suggest(operation::KNOWN));
        } else {
            self.equation(run, generators)?;
        }
        self.count += generators.len() - before;
        if self.count > MAX_GENERATORS {
            return Err(run.fault("the generators pass the limit of 200,000"));
        }
        Ok(())
    }

    /// A polynomial, `a != b`, or `a = b = c`, which gives a - b and b - c.
    fn equation(&mut self, run: Run, generators: &mut Vec<Id>) -> Parse<()> {
        if let Some(at) = run.find(&[Kind::Unequal]) {
            let (left, right) =
                (self.tree.parse(run.slice(0..at))?, self.tree.parse(run.from(at + 1))?);
            let difference = self.tree.difference(left, right, run);
            self.tree.nonzero.insert(difference);
            generators.push(difference);
            return Ok(());
        }
        let (mut start, mut previous) = (0, None);
        for end in run
            .outer()
            .filter(|&at| run.is(at, Kind::Equals) || run.is(at, Kind::Equation))
            .chain([run.len()])
        {
            let is_left = start == 0 && end < run.len() && run.is(0, Kind::Word);
            let is_name = |argument: Run| argument.len() == 1 && argument.is(0, Kind::Word);
            let is_function = is_left
                && run.next(1) == end
                && run.inside(1).is_some_and(|inside| {
                    !inside.is_empty() && inside.split(&[Kind::Comma]).all(is_name)
                });
            if is_function && !self.tree.parametric {
                let fault =
                    run.slice(0..end).fault("this could be a product or the name of a function");
                return Err(fault.suggest("Write * for a product, or leave out the bracket."));
            }
            let is_like_label = ["p", "q", "P", "Q", "E", "F", "G", "H", "J"]
                .contains(&stem_and_index(run.text(0)).0);
            let is_free = !self.tree.declared && !self.tree.is_declared(run.text(0));
            if is_left && end == 1 && is_like_label && is_free && !self.tree.parametric {
                self.note(format!(
                    "{:.40} is read as a variable. Labels are f, g and h, or any name before “:=”.",
                    canonical(run.text(0))
                ));
            }
            let side = self.tree.parse(run.slice(start..if is_function { 1 } else { end }))?;
            match previous {
                Some(left) => generators.push(self.tree.difference(left, side, run)),
                None if end == run.len() => generators.push(side),
                None => {}
            }
            (start, previous) = (end + 1, Some(side));
            if generators.len() > MAX_GENERATORS {
                break;
            }
        }
        Ok(())
    }
}
