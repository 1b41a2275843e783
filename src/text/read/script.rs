//! Sorts the statements of a pasted script: declarations, commands that can be left out, and the
//! runs that hold polynomials.

use super::fault::{Fault, Reading};
use super::names::declaration;
use super::order;
use super::ring::{self, Aliases, Ring};
use super::token::{Kind, Run};
use crate::algebra::BaseField;
use rustc_hash::FxHashSet;

/// Statements that start with one of these say nothing about the ideal.
#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "LIB", "option", "short", "setring", "quit", "exit", "using", "import", "from", "load",
    "loadPackage", "needsPackage", "restart", "with", "Needs", "Clear", "ClearAll", "timer", "use",
];
/// Commands that only show an ideal, measure it, or give other generators of it.
#[rustfmt::skip]
const QUERIES: &[&str] = &[
    "gb", "gens", "std", "groebner", "slimgb", "stdfglm", "fglm", "modStd", "gwalk", "fwalk", "imap",
    "fetch", "simplify", "interred", "groebner_basis", "groebnerBasis", "GroebnerBasis", "Groebner",
    "groebnerWalk", "groebner_walk", "groebner_fan", "standard_basis", "Basis", "GBasis",
    "ReducedGBasis", "dim", "vdim", "Dimension", "dimension", "degree", "codim", "size", "print",
    "println", "show", "toString", "netList", "transpose", "leadTerm", "lead", "leading_ideal", "time",
    "variety", "Variety", "Solve", "NSolve", "solve", "inject_variables", "describe", "mingens",
];
/// Calls whose first argument is the system, and whose others may name variables and an order.
#[rustfmt::skip]
const SOLVERS: &[&str] = &["GroebnerBasis", "Basis", "gbasis", "groebner", "Solve", "NSolve", "solve"];

#[derive(Default)]
pub struct Script<'a> {
    pub ring: Ring<'a>,
    /// The order that a call such as `GroebnerBasis` asks for.
    pub target: Option<Run<'a>>,
    /// Stretches of the text that hold generators and labels.
    pub stretches: Vec<Run<'a>>,
    /// Whether the text is a program, in which any name can be assigned.
    pub is_program: bool,
    pub is_singular: bool,
    /// The variables of a header line, which are never taken for commands.
    given: &'a [String],
    /// The names that the results of commands were given.
    results: FxHashSet<&'a str>,
    /// A field that was given a name, which holds if no ring says otherwise.
    named_field: Option<Reading<BaseField>>,
}

pub fn is_ideal_word(word: &str) -> bool {
    ["ideal", "Ideal", "PolynomialIdeal", "monomialIdeal", "matrix", "V", "VV"].contains(&word)
}

/// Whether the line end at `at` falls inside a polynomial, by the tokens on either side.
pub fn runs_on(run: Run, at: usize) -> bool {
    use Kind::{Caret, Define, Equals, Equation, Minus, Over, Plus, Times};
    matches!(
        run.kind(at.wrapping_sub(1)),
        Some(Plus | Minus | Times | Over | Caret | Equals | Equation | Define)
    ) || matches!(run.kind(at + 1), Some(Plus | Times | Over | Caret))
}

pub fn sort<'a>(run: Run<'a>, given: &'a [String]) -> Reading<Script<'a>> {
    let mut script = Script { given, ..Script::default() };
    let mut run = run.trimmed();
    if let Some((ring, rest)) = msolve_header(run)? {
        (script.ring, run) = (ring, rest);
    }
    let mut aliases = Aliases::default();
    let (mut start, mut stretch) = (0, 0);
    for end in run.outer().chain([run.len()]) {
        let wrapped = runs_on(run, end) || run.is(end.wrapping_sub(1), Kind::Comma);
        // Sage prints an ideal and its ring in one sentence.
        let sentence = run.text(end) == "of" && run.text(end + 1) == "Multivariate"
            || run.text(end) == "in" && run.is(end + 2, Kind::Open(b'['));
        if !(end == run.len()
            || sentence
            || run.is(end, Kind::Semicolon)
            || run.is(end, Kind::LineEnd) && !wrapped)
        {
            continue;
        }
        let statement = run.slice(start..end).trimmed();
        let kept = if statement.is_empty() {
            Some(statement)
        } else {
            script.statement(statement, &mut aliases)?
        };
        if sentence || kept.is_none_or(|kept| kept.len() < statement.len()) {
            script.stretches.push(run.slice(stretch..start));
            script.stretches.extend(kept);
            stretch = end + 1;
        }
        start = end + 1;
    }
    script.stretches.push(run.from(stretch));
    if script.ring.field.is_none() {
        script.ring.field = script.named_field.take().transpose()?;
    }
    Ok(script)
}

/// A line of bare names, then a line with the characteristic.
fn msolve_header(run: Run<'_>) -> Reading<Option<(Ring<'_>, Run<'_>)>> {
    let Some(end) = run.find(&[Kind::LineEnd]) else { return Ok(None) };
    let is_names =
        (0..end).all(|at| run.is(at, if at % 2 == 0 { Kind::Word } else { Kind::Comma }));
    let is_integer = run.is(end + 1, Kind::Number) && run.is(end + 2, Kind::LineEnd);
    if !is_names || !is_integer {
        return Ok(None);
    }
    let field = ring::required_field(run.slice(end + 1..end + 2), &Aliases::default())?;
    let ring = Ring {
        field: Some(field),
        names: Some(declaration(run.slice(0..end))?),
        ..Ring::default()
    };
    Ok(Some((ring, run.from(end + 3))))
}

impl<'a> Script<'a> {
    /// Takes in a statement, and returns what is left of it for the list of generators.
    fn statement(
        &mut self,
        statement: Run<'a>,
        aliases: &mut Aliases<'a>,
    ) -> Reading<Option<Run<'a>>> {
        let first = statement.text(0);
        let is_given = self.given.iter().any(|name| name == first);
        if is_given
            && ["ring", "use", "Use", "in", "qring", "minpoly", "Multivariate"].contains(&first)
        {
            return Ok(Some(statement));
        }
        if ["qring", "minpoly"].contains(&first) {
            let fault = statement.fault_at(0, format!("“{first}” is not supported"));
            return Err(
                fault.suggest("Add the relations to the ideal, with any parameter as a variable.")
            );
        }
        let is_use = first == "use" && statement.len() == 2;
        if !is_use && let Some((ring, rest)) = ring::ring(statement, aliases)? {
            self.is_singular |= first == "ring";
            self.adopt(ring, statement)?;
            return Ok(Some(rest));
        }
        if ["ideal", "poly"].contains(&first)
            && statement.len() == 2
            && self.is_program
            && !statement.is_tight(1)
            && statement.text(1).len() == 1
        {
            return Ok(None);
        }
        let is_variable = |word: &str| {
            self.ring.names.iter().flatten().chain(self.given).any(|name| name == word)
        };
        let is_math = matches!(
            statement.kind(1),
            Some(Kind::Plus | Kind::Minus | Kind::Times | Kind::Caret | Kind::Colon)
        );
        if SETTINGS.contains(&first)
            && !is_math
            && !is_variable(first)
            && (first != "from" || (0..statement.len()).any(|at| statement.text(at) == "import"))
        {
            return Ok(None);
        }
        let is_shown = statement.len() == 1
            || statement.is(1, Kind::Open(b'[')) && statement.next(1) == statement.len();
        if is_shown && self.results.contains(first) && !is_variable(first) {
            return Ok(None);
        }
        let assignment = statement.find(&[Kind::Equals, Kind::Define]);
        let value = statement.from(assignment.map_or(0, |at| at + 1)).trimmed();
        if let Some(name) = assignment
            .filter(|&at| at == 1 || at == 2 && first == "int")
            .and_then(|at| statement.word(at - 1))
        {
            if ["vars", "variables"].contains(&name)
                && !is_variable(name)
                && self.ring.names.is_none()
            {
                self.ring.names = Some(declaration(value)?);
                return Ok(None);
            }
            let is_number = value.len() == 1 && value.is(0, Kind::Number);
            let is_field = value.text(0).len() > 1
                && value.is(0, Kind::Word)
                && ring::field(value, aliases).is_some()
                && !value.text(0).starts_with(char::is_lowercase);
            if is_number || is_field {
                aliases.insert(name, value);
            }
            if is_field {
                self.named_field = ring::field(value, aliases);
                return Ok(None);
            }
        }
        let is_query = |at: usize| {
            let applied =
                matches!(value.kind(at + 1), Some(Kind::Word | Kind::Open(_) | Kind::Colon));
            applied && QUERIES.contains(&value.text(at)) && !is_variable(value.text(at))
        };
        if is_query(0) || value.is(1, Kind::Dot) && is_query(2) {
            let changes =
                value.find(&[Kind::Plus, Kind::Minus, Kind::Times, Kind::Comma]).is_some()
                    || value.text(0).starts_with("lead");
            let is_overwritten =
                |at: usize| (0..value.len()).any(|i| statement.word(at - 1) == Some(value.text(i)));
            if changes && assignment.is_some_and(|at| at > 0 && is_overwritten(at)) {
                let fault =
                    value.fault("this changes the ideal, and only sums of ideals are computed");
                return Err(
                    fault.suggest("Remove this line, or paste the generators of its result.")
                );
            }
            self.results.extend(assignment.and_then(|at| statement.word(at.wrapping_sub(1))));
            return self.query(value);
        }
        Ok(Some(statement))
    }

    /// Finds the ideal that a command may spell out in its arguments.
    fn query(&mut self, call: Run<'a>) -> Reading<Option<Run<'a>>> {
        self.is_program = true;
        let last_bracket = call.outer().filter(|&at| call.inside(at).is_some()).last();
        let is_solver =
            |&at: &usize| SOLVERS.contains(&call.text(at - 1)) || call.text(0) == "Groebner";
        if let Some(arguments) = last_bracket.filter(is_solver).and_then(|at| call.inside(at)) {
            let mut arguments = arguments.split_where(move |at| arguments.text(at) == ",");
            let system = arguments.next();
            self.solver_options(arguments)?;
            if let Some(system) = system.filter(|system| {
                !system.is(0, Kind::Word) || system.find(&[Kind::Equation]).is_some()
            }) {
                return Ok(Some(system));
            }
        }
        let spelled = (0..call.len()).find(|&at| {
            call.text(at).ends_with("deal")
                && is_ideal_word(call.text(at))
                && call.inside(at + 1).is_some()
        });
        Ok(spelled.map(|at| call.slice(at..call.next(at + 1))))
    }

    fn solver_options(&mut self, arguments: impl Iterator<Item = Run<'a>>) -> Reading<()> {
        let (mut ring, mut names) = (Ring::default(), Vec::new());
        for argument in arguments {
            match argument.option() {
                Some(("MonomialOrder" | "order", value)) => self.target = Some(value),
                Some(("Modulus" | "modulus" | "characteristic", value)) => {
                    ring.field = Some(ring::required_field(value, &Aliases::default())?);
                }
                Some(_) => {}
                None if order::named(argument.text(0)).is_some() => {
                    self.target = Some(argument.slice(0..1));
                    names.extend(
                        argument.inside(1).map(declaration).transpose()?.unwrap_or_default(),
                    );
                }
                None if argument.len() == 1 && argument.text(0).len() > 3 => {}
                None if !names.is_empty() && argument.inside(0).is_some() => {
                    let fault = argument
                        .fault("a list of variables to eliminate is not read from this call");
                    return Err(fault.suggest(
                        "List all variables once, and add a line such as “to: eliminate(t)”.",
                    ));
                }
                None => names.extend(declaration(argument)?),
            }
            if names.len() > super::names::MAX_VARIABLES
                || (1..names.len()).any(|i| names[..i].contains(&names[i]))
            {
                return Err(argument
                    .fault("a variable is listed twice, or the variables pass the limit of 64"));
            }
        }
        self.ring.field = ring.field.or(self.ring.field);
        if !names.is_empty() {
            self.ring.names = Some(names);
        }
        Ok(())
    }

    /// A second ring may only reorder the first, as when a script converts a basis itself.
    fn adopt(&mut self, ring: Ring<'a>, place: Run) -> Result<(), Fault> {
        self.is_program = true;
        let Some(names) = self.ring.names.as_ref().filter(|_| self.ring.field.is_some()) else {
            let earlier = std::mem::replace(&mut self.ring, ring);
            // Each call of `var` or `symbols` adds variables.
            if let (None, Some(mut all), Some(new)) =
                (self.ring.field, earlier.names, self.ring.names.as_mut())
            {
                all.retain(|name| !new.contains(name));
                new.splice(0..0, all);
                if new.len() > super::names::MAX_VARIABLES {
                    return Err(super::names::too_many(place));
                }
            }
            return Ok(());
        };
        let same = ring.names.is_some_and(|new| {
            new.len() == names.len() && new.iter().all(|name| names.contains(name))
        });
        if same && ring.field == self.ring.field {
            return Ok(());
        }
        Err(place.fault("this is a second, different ring").suggest("Keep one ring and its ideal."))
    }
}
