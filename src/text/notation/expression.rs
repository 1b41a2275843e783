//! From one polynomial's tokens to its tree.

use super::names::canonical;
use super::token::{Kind, Run};
use super::tree::{Id, Node, Tree};
use crate::text::fault::{Fault, Parse};

pub const ONLY_SQUARE_ROOTS: &str =
    "only the square root of a rational number is read, as in sqrt(2)";
pub const OTHER_ROOTS: &str =
    "For another root, add lines such as “parameters: s” and “where: s^3 - 2”.";

impl Tree {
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

    /// Whether a parameter or a root starts here. Either could be part of a divisor.
    fn starts_coefficient(&self, run: Run, at: usize) -> bool {
        let starts = |name: &String| run.text(at).starts_with(name);
        run.is(at, Kind::Root) || self.names[..self.parameters].iter().any(starts)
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
