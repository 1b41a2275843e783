//! One polynomial's tokens as a tree, not yet expanded.

use super::names::{self, MAX_VARIABLES, canonical, leading_digits};
use super::token::{Kind, Run};
use crate::algebra::integer::fraction;
use crate::ideal::operations::Operation;
use crate::text::fault::{Fault, Parse};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::Pow;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// A node's place in `Tree::nodes`. Children come before their parents.
pub type Id = u32;

pub const ONLY_SQUARE_ROOTS: &str =
    "only the square root of a rational number is read, as in sqrt(2)";
pub const OTHER_ROOTS: &str =
    "For another root, add lines such as “parameters: s” and “where: s^3 - 2”.";

#[derive(Clone)]
pub enum Node {
    /// Where its digits are in the tree's. Numbers are converted only once the limits hold.
    Number(Range<usize>),
    Variable(usize),
    /// A label's polynomial, which may be used many times.
    Label(Id),
    Negative(Id),
    Inverse(Id),
    Sum(Box<[Id]>),
    Product(Box<[Id]>),
    Power(Id, Id),
}

impl Node {
    /// Its children, without an exponent.
    pub fn operands(&self) -> &[Id] {
        match self {
            Self::Number(_) | Self::Variable(_) => &[],
            Self::Label(id) | Self::Negative(id) | Self::Inverse(id) | Self::Power(id, _) => {
                std::slice::from_ref(id)
            }
            Self::Sum(ids) | Self::Product(ids) => ids,
        }
    }
}

#[derive(Default)]
pub struct Tree {
    pub nodes: Vec<(Node, Range<u32>)>,
    pub digits: String,
    /// The parameters, and then the variables: those declared, or else those met so far.
    pub names: Vec<String>,
    /// How many of the names are parameters, and how many at their end only `eliminate` declares.
    pub parameters: usize,
    pub gone: usize,
    /// Whether the variables are declared.
    pub declared: bool,
    /// Each square root's node, which is a mere placeholder, and the node of its radicand.
    pub roots: Vec<(Id, Id)>,
    pub labels: FxHashMap<String, Id>,
    /// Whether some label was used inside a polynomial.
    pub used_label: bool,
    /// The two sides of each generator that was typed as an equation.
    pub equations: FxHashMap<Id, [Id; 2]>,
    /// The generators that were typed as `f != g`, and stand for f - g.
    pub nonzero: FxHashSet<Id>,
    /// The generators that stand for a whole ideal, with the generators of its operands.
    pub operations: FxHashMap<Id, (Operation, Vec<Vec<Id>>)>,
    /// A divisor that a factor follows without `*`, as in `1/2x`.
    pub open_divisor: Option<Fault>,
    /// Whether `x(t) = …` gives the coordinate x.
    pub parametric: bool,
}

/// The value of digits with at most one decimal point.
pub fn decimal(text: &str) -> BigRational {
    if let Ok(small) = text.parse::<u64>() {
        return BigInt::from(small).into();
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let numerator = whole_number(&format!("{whole}{decimals}")).into();
    fraction(&numerator, &Pow::pow(BigInt::from(10), decimals.len()))
}

/// By halves, since num-bigint's own conversion is quadratic.
fn whole_number(digits: &str) -> BigUint {
    if digits.len() < 4000 {
        return digits.parse().unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    ((whole_number(high) * Pow::pow(BigUint::from(5u8), low.len())) << low.len())
        + whole_number(low)
}

impl Tree {
    pub fn node(&self, id: Id) -> &Node {
        &self.nodes[id as usize].0
    }

    pub fn is_declared(&self, name: &str) -> bool {
        let declared = if self.declared { self.names.len() } else { self.parameters };
        self.names[..declared].iter().any(|known| known == name)
    }

    /// Whether a parameter or a root starts here. Either could be part of a divisor.
    fn starts_coefficient(&self, run: Run, at: usize) -> bool {
        let starts = |name: &String| run.text(at).starts_with(name);
        run.is(at, Kind::Root) || self.names[..self.parameters].iter().any(starts)
    }

    pub fn fault(&self, id: Id, message: impl Into<String>) -> Fault {
        let span = &self.nodes[id as usize].1;
        Fault::new(span.start as usize..span.end as usize, message)
    }

    pub fn add(&mut self, node: Node, place: Run) -> Id {
        let span = place.span();
        self.nodes.push((node, span.start as u32..span.end as u32));
        self.nodes.len() as Id - 1
    }

    pub fn number(&mut self, digits: &str) -> Node {
        self.digits += digits;
        Node::Number(self.digits.len() - digits.len()..self.digits.len())
    }

    fn add_number(&mut self, digits: &str, place: Run) -> Id {
        let number = self.number(digits);
        self.add(number, place)
    }

    /// The generator for an equation.
    pub fn difference(&mut self, left: Id, right: Id, place: Run) -> Id {
        let negative = self.add(Node::Negative(right), place);
        let difference = self.add(Node::Sum([left, negative].into()), place);
        self.equations.insert(difference, [left, right]);
        difference
    }

    pub fn parse(&mut self, run: Run) -> Parse<Id> {
        let (mut terms, mut at) = (Vec::new(), 0);
        let run = run.trimmed();
        loop {
            terms.push(self.term(run, &mut at)?);
            match run.kind(at) {
                None if terms.len() == 1 => return Ok(terms[0]),
                None => return Ok(self.add(Node::Sum(terms.into()), run)),
                Some(Kind::Plus | Kind::Minus) => {}
                Some(_) => return Err(unexpected(run, at)),
            }
        }
    }

    /// A product with its sign.
    fn term(&mut self, run: Run, at: &mut usize) -> Parse<Id> {
        let start = *at;
        let mut negative = signs(run, at);
        let mut factors = Vec::new();
        self.factor(run, at, &mut factors)?;
        // Whether there is a `*`, and the first factor that follows a mere space.
        let (mut starred, mut spaced) = (false, None);
        loop {
            let wrapped = run.is(*at, Kind::LineEnd);
            *at += usize::from(wrapped);
            match run.kind(*at) {
                Some(operator @ (Kind::Times | Kind::Over)) => {
                    starred |= run.text(*at) == "*";
                    *at += 1;
                    negative ^= signs(run, at);
                    let (first, from) = (factors.len(), *at);
                    self.factor(run, at, &mut factors)?;
                    if operator == Kind::Over {
                        // Where a variable may divide, `1/2t` has two readings.
                        let goes_on =
                            matches!(run.kind(*at), Some(Kind::Word | Kind::Root | Kind::Open(_)))
                                && (run.is_tight(*at)
                                    || !run.is(from, Kind::Number)
                                    || !run.is(from - 2, Kind::Number));
                        if factors.len() > first + 1 || goes_on {
                            let fault = run
                                .slice(from..*at + usize::from(goes_on))
                                .fault("it is unclear how much of this is the divisor")
                                .suggest("Put the divisor in brackets.");
                            if self.parametric
                                || factors.len() > first + 1
                                || self.starts_coefficient(run, *at)
                            {
                                return Err(fault);
                            }
                            self.open_divisor.get_or_insert(fault);
                        }
                        factors[first] =
                            self.add(Node::Inverse(factors[first]), run.slice(from..*at));
                    }
                }
                Some(Kind::Number | Kind::Word | Kind::Open(_) | Kind::Fraction | Kind::Root)
                    if wrapped =>
                {
                    let fault =
                        run.fault_at(*at, "a new line starts inside a bracket, with no operator");
                    return Err(
                        fault.suggest("Put a comma between generators, or * between factors.")
                    );
                }
                Some(Kind::Number) => {
                    let fault = run.fault_at(*at, "an operator is missing before this number");
                    return Err(fault.suggest(
                        "Write ^ for a power, * for a product, or a comma between generators.",
                    ));
                }
                Some(Kind::Fraction)
                    if run.is(*at - 1, Kind::Number)
                        && factors.len() == 1
                        && matches!(self.node(factors[0]), Node::Number(_)) =>
                {
                    let fault = run.fault_at(*at, "this could be a product or a mixed number");
                    return Err(fault.suggest("Write it as one fraction."));
                }
                Some(Kind::Word | Kind::Open(b'(' | b'[' | b'{') | Kind::Fraction | Kind::Root) => {
                    if run.is_apart(*at) {
                        return Err(doubtful_gap(run, *at));
                    } else if run.is(*at, Kind::Word) && !run.is_tight(*at) {
                        spaced = spaced.or(Some(*at));
                    }
                    self.factor(run, at, &mut factors)?
                }
                _ => break,
            }
        }
        // Whoever writes `x^2-y x*z-1` uses the space for something else than a product.
        if let Some(gap) = spaced.filter(|_| starred && (run.is_tight(start) || run.is_tight(*at)))
        {
            return Err(doubtful_gap(run, gap));
        }
        let place = run.slice(start..*at);
        let product = if factors.len() == 1 {
            factors[0]
        } else {
            self.add(Node::Product(factors.into()), place)
        };
        Ok(if negative { self.add(Node::Negative(product), place) } else { product })
    }

    /// One factor with its exponent. A word such as `xy` gives several, and the last is raised.
    fn factor(&mut self, run: Run, at: &mut usize, factors: &mut Vec<Id>) -> Parse<()> {
        let start = *at;
        let mut raised = false;
        match run.kind(start) {
            Some(Kind::Word) => raised = self.word(run, at, factors)?,
            Some(Kind::Fraction) => {
                *at += 1;
                let (above, below) = (self.atom(run, at)?, self.atom(run, at)?);
                let inverse = self.add(Node::Inverse(below), run.slice(start..*at));
                factors
                    .push(self.add(Node::Product([above, inverse].into()), run.slice(start..*at)));
            }
            Some(Kind::Root) => factors.push(self.root(run, at)?),
            _ => factors.push(self.atom(run, at)?),
        }
        while run.is(*at, Kind::Caret) {
            if raised {
                let fault = run
                    .fault_at(*at, "an exponent follows an exponent, and systems differ on that");
                return Err(fault.suggest("Use brackets, as in (x^2)^3."));
            }
            *at += 1;
            let from = *at;
            let negative = signs(run, at);
            if run.is(*at, Kind::Word) {
                let mut label = Vec::new();
                if self.labels.contains_key(&canonical(run.text(*at))) {
                    self.word(run, at, &mut label)?;
                }
                let symbolic = || {
                    run.fault_at(from, "an exponent must be a whole number")
                        .suggest("Put in its value.")
                };
                factors.push(label.pop().ok_or_else(symbolic)?);
            } else {
                factors.push(self.atom(run, at)?);
            }
            if let Some((mut exponent, base)) = factors.pop().zip(factors.pop()) {
                if negative {
                    exponent = self.add(Node::Negative(exponent), run.slice(from..*at));
                }
                factors.push(self.add(Node::Power(base, exponent), run.slice(start..*at)));
            }
            raised = true;
        }
        Ok(())
    }

    fn root(&mut self, run: Run, at: &mut usize) -> Parse<Id> {
        let start = *at;
        *at += 1;
        // LaTeX's `\sqrt[3]{2}` is a cube root, and its `\sqrt23` ends after the 2.
        let is_other = run.text(start) == "\\sqrt"
            && (run.is(*at, Kind::Open(b'[')) || run.text(*at).len() > 1);
        if is_other || run.is(*at, Kind::Word) {
            let fault = run.slice(start..run.next(*at)).fault(ONLY_SQUARE_ROOTS);
            return Err(fault.suggest(OTHER_ROOTS));
        }
        let radicand = self.atom(run, at)?;
        let placeholder = self.add_number("1", run.slice(start..*at));
        self.roots.push((placeholder, radicand));
        Ok(placeholder)
    }

    /// A number or a bracket.
    fn atom(&mut self, run: Run, at: &mut usize) -> Parse<Id> {
        let start = std::mem::replace(at, run.next(*at));
        match run.kind(start) {
            Some(Kind::Open(b'(' | b'[' | b'{')) => self.parse(run.slice(start + 1..*at - 1)),
            Some(Kind::Number) => {
                let number = self.add_number(run.text(start), run.slice(start..*at));
                if !run.is(*at, Kind::Scale) {
                    return Ok(number);
                }
                *at += 1;
                let (place, scale) = (run.slice(start..*at), run.text(start + 1));
                if !self.declared
                    && !scale.starts_with('*')
                    && run.integer(start).is_some_and(|n| n != 1)
                {
                    let (digits, letter) = (run.text(start), &scale[..1]);
                    return Err(place
                        .fault(format!("the {letter} here could be a variable or a power of ten"))
                        .suggest(format!("Write {digits}*{letter} for a variable, or {digits}.0{scale} for a number.")));
                }
                let ten = self.add_number("10", place);
                let digits = scale.trim_start_matches(|c: char| !c.is_ascii_digit());
                let mut exponent = self.add_number(digits, place);
                if scale.contains('-') {
                    exponent = self.add(Node::Negative(exponent), place);
                }
                let power = self.add(Node::Power(ten, exponent), place);
                Ok(self.add(Node::Product([number, power].into()), place))
            }
            _ => Err(unexpected(run, start)),
        }
    }

    /// The variable or label with this name, if there is one.
    fn known(&mut self, name: &str) -> Option<Node> {
        let variable = self.names.iter().position(|known| known == name).map(Node::Variable);
        variable.or_else(|| {
            self.labels.get(name).map(|&id| Node::Label(id)).inspect(|_| self.used_label = true)
        })
    }

    /// Splits a word into factors. Returns whether the last has an exponent, as in `x2`.
    fn word(&mut self, run: Run, at: &mut usize, factors: &mut Vec<Id>) -> Parse<bool> {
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

/// Skips signs and line ends, and tells whether they make a minus.
fn signs(run: Run, at: &mut usize) -> bool {
    let mut negative = false;
    while let Some(sign @ (Kind::Plus | Kind::Minus | Kind::LineEnd)) = run.kind(*at) {
        negative ^= sign == Kind::Minus;
        *at += 1;
    }
    negative
}

fn doubtful_gap(run: Run, at: usize) -> Fault {
    run.fault_at(at, "the space before this could mean a product or a new generator")
        .suggest("Put * between factors, or a comma between generators.")
}

fn unexpected(run: Run, at: usize) -> Fault {
    let text = run.text(at);
    let (message, fix) = match run.kind(at) {
        None if run.is_empty() => return run.fault("a polynomial is missing here"),
        None => {
            let message = format!("a term is missing after “{:.20}”", run.text(run.len() - 1));
            return run
                .fault_at(run.len() - 1, message)
                .suggest("Finish the polynomial, or remove this.");
        }
        Some(Kind::Comma | Kind::Semicolon) => (
            format!("“{text}” stands inside a polynomial's bracket"),
            "Close the bracket before it. Write decimals with a point.",
        ),
        Some(Kind::Dots) => ("dots cannot be filled in".into(), "Write out every term."),
        Some(Kind::Dot) => ("“.” is no operator".into(), "Write * for a product."),
        Some(Kind::Bar) => (
            "“|” cannot be part of a polynomial".into(),
            "Separate generators by commas. In Macaulay2, print them with toString.",
        ),
        _ if ["<", ">", "<=", ">=", "≤", "≥", "\\le", "\\leq", "\\ge", "\\geq"].contains(&text) => {
            (
                format!("“{text}” makes an inequality, and an ideal has equations only"),
                "Use = or !=.",
            )
        }
        _ if ["∛", "∜"].contains(&text) => (ONLY_SQUARE_ROOTS.into(), OTHER_ROOTS),
        _ if ["'", "′"].contains(&text) => {
            ("a prime cannot be part of a variable's name".into(), "Use an index, as in x1.")
        }
        Some(Kind::Other) if text.starts_with('\\') => {
            (format!("“{text:.20}” cannot be part of a polynomial"), "Write it out with + - * / ^.")
        }
        Some(Kind::Other) => {
            let code = text.chars().next().map_or(0, u32::from);
            let shown: String = text.chars().filter(|c| !c.is_control()).take(20).collect();
            (
                format!("“{shown}” (U+{code:04X}) cannot be part of a polynomial"),
                "Use Latin or Greek letters, digits, brackets and + - * / ^. Start a comment with #.",
            )
        }
        _ => (
            format!("“{text:.20}” is out of place"),
            "A number, a variable or a bracket should stand here.",
        ),
    };
    run.fault_at(at, message).suggest(fix)
}
