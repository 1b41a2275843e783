//! The one way to read a problem, for the page, the command and the package. It hands the ideal's
//! text to `notation` or to `script`, and completes their draft.

use super::draft::{Draft, Given};
use super::fault::{Fault, Parse};
use super::form::{ProblemText, locating};
use super::language::{Language, detect};
use super::layout::{blanked, input_only};
use super::notation::comments::without_comments;
use super::notation::parse::{draft, has_ring, tokens};
use super::notation::token::Run;
use super::notation::with_parameters::{self, Setting};
use super::notation::{matrix, names, order, printed};
use super::print;
use super::problem::{TypedOrder, Unevaluated, without_gone};
use super::report::refuse_report;
use super::script::{self, Refusal};
use super::source::lines;
use super::spelled::spelled;
use super::{Part, Problem, ReadError, ScriptReading, Source, envelope};
use crate::algebra::{Budget, Exact, Order, System};
use crate::ideal::operations::Construction;
use num_rational::BigRational;

/// Reads a problem file, a bare list of polynomials, another system's script, or a link.
pub fn read(text: &str) -> Result<Problem, ReadError> {
    read_within(text, &Budget::unlimited())
}

/// The same, on a budget.
pub fn read_within(text: &str, budget: &Budget) -> Result<Problem, ReadError> {
    read_source(&alone(text), budget)
}

/// Header lines and ring declarations inside `source.ideal` take precedence over the other fields.
pub fn read_source(source: &Source, budget: &Budget) -> Result<Problem, ReadError> {
    let inner = opened(source)?;
    let source = inner.as_ref().unwrap_or(source);
    locating(source, || {
        let Some(language) = language(source) else { return read_notation(source, budget) };
        let form = ProblemText::new(source, script::without_comments(&source.ideal, language)?)?;
        let setting = Setting::new(&form, None, budget)?;
        match script::translate(&form.body, language, &setting.given, budget) {
            Ok((draft, operation)) => {
                let draft = setting.resolve(draft, budget)?;
                let ideal = spelled(&draft);
                let mut problem = evaluated(&form, draft, budget)?;
                let clean = Source { ideal, ..problem.settings() };
                let system = script::name(language).into();
                problem.script = Some(ScriptReading { system, operation, clean });
                Ok(problem)
            }
            // What is no program may be a book's text that borrows a system's words.
            Err(Refusal::Syntax(fault)) if declares_variables(&form) => {
                read_notation(source, budget)
                    .map_err(|other| if other.halt.is_some() { other } else { fault })
            }
            Err(Refusal::Syntax(fault) | Refusal::Meaning(fault)) => Err(fault),
        }
    })
}

/// Gives `None` for a link, an answer, a script, operations on ideals and parameters, and so links
/// none of their code.
pub fn read_plain(source: &Source, budget: &Budget) -> Result<Option<Problem>, ReadError> {
    if envelope::may_wrap(&source.ideal) {
        return Ok(None);
    }
    refuse_report(source.ideal.trim())?;
    let flat = flattened(source);
    let source = flat.as_ref().unwrap_or(source);
    locating(source, || {
        if language(source).is_some() {
            return Ok(None);
        }
        let form = ProblemText::plain(source)?;
        let Some(mut draft) = plain_draft(&form, budget)? else { return Ok(None) };
        let Construction::Generators(generators) = &mut draft.ideal else { return Ok(None) };
        let generators = std::mem::take(generators);
        complete(&form, draft, generators).map(Some)
    })
}

fn read_notation(source: &Source, budget: &Budget) -> Parse<Problem> {
    let form = ProblemText::plain(source)?;
    let draft = match plain_draft(&form, budget)? {
        Some(draft) => draft,
        None => with_parameters::draft(&form, budget)?,
    };
    evaluated(&form, draft, budget)
}

/// `None` if the text may have parameters.
fn plain_draft(form: &ProblemText, budget: &Budget) -> Parse<Option<Draft>> {
    match form.given().and_then(|given| draft(&form.body, &given, budget)) {
        Err(fault) if fault.needs_parameters => Ok(None),
        other => other.map(Some),
    }
}

/// If not, our notation could take a command's name for a product of variables.
fn declares_variables(form: &ProblemText) -> bool {
    form.part(Part::Vars).is_some() || has_ring(&input_only(&form.body))
}

fn alone(text: &str) -> Source {
    Source { ideal: text.to_owned(), ..Source::default() }
}

/// The source that stands in for a link, an answer or Macaulay2's output.
fn opened(source: &Source) -> Result<Option<Source>, ReadError> {
    let inner = envelope::open(&source.ideal)?;
    Ok(flattened(inner.as_ref().unwrap_or(source)).or(inner))
}

fn flattened(source: &Source) -> Option<Source> {
    printed::macaulay2_output(&source.ideal).map(|ideal| Source { ideal, ..source.clone() })
}

fn language(source: &Source) -> Option<Language> {
    // What our notation takes for a broken comment may be an operator over there.
    let text = without_comments(&source.ideal).unwrap_or_else(|_| {
        let is_comment =
            |line: &std::ops::Range<usize>| source.ideal[line.clone()].starts_with('#');
        blanked(&source.ideal, lines(&source.ideal).filter(is_comment).collect())
    });
    let form = ProblemText::new(source, text).ok()?;
    let declared =
        |part| form.part(part).and_then(|run| names::declaration(run).ok()).unwrap_or_default();
    detect(&form.body, &[Part::Vars, Part::Parameters].map(declared).concat())
}

/// Whether `text` brings settings of its own: header lines, a ring, or a whole script.
pub fn is_whole_problem(text: &str) -> bool {
    let source = alone(text);
    language(&source).is_some()
        || ProblemText::plain(&source)
            .is_ok_and(|form| form.has_headers || has_ring(&input_only(&form.body)))
}

/// Carries out the draft's operations, and completes it.
fn evaluated(form: &ProblemText, mut draft: Draft, budget: &Budget) -> Parse<Problem> {
    if let Construction::Generators(generators) = &mut draft.ideal {
        let generators = std::mem::take(generators);
        return complete(form, draft, generators);
    }
    let (gone, variables) = (draft.gone.len(), draft.names.len() + draft.gone.len());
    let generators = draft.ideal.evaluate(draft.field, variables, &mut draft.conditions, budget)?;
    let mut unevaluated = None;
    if !draft.conditions.assumed.is_empty() {
        let (ideal, text) = (draft.ideal.clone(), spelled(&draft));
        unevaluated = Some(Box::new(Unevaluated { ideal, gone, text }));
    }
    Ok(Problem { unevaluated, ..complete(form, draft, generators)? })
}

/// Adds the orders and the symmetry to a draft and its generators.
fn complete(form: &ProblemText, draft: Draft, mut generators: Vec<Exact>) -> Parse<Problem> {
    let Draft { field, names, gone, parameters, conditions, from, to, notes, .. } = draft;
    generators.retain(|g| !g.is_zero());
    let n = names.len();
    for (i, name) in gone.iter().enumerate() {
        if generators.iter().flat_map(Exact::terms).any(|(monomial, _)| monomial[n + i] > 0) {
            let message = format!("“{name}” is not a declared variable, and stays in the ideal");
            return Err(Fault::new(0..0, message).suggest("Use it only inside eliminate(…)."));
        }
    }
    if !gone.is_empty() {
        generators = generators.iter().map(|g| without_gone(g, n, gone.len())).collect();
    }
    let typed = TypedOrder::sort(&mut generators);
    let choose = |part, implied: Option<String>, default: &str| -> Parse<(Order, String)> {
        let from_text =
            |text: &str| order::order(tokens(text, 0..text.len(), false, false)?.run(), &names);
        let order = match (form.part(part), implied) {
            (Some(run), _) => order::order(run, &names)?,
            (None, None) => from_text(default)?,
            (None, Some(text)) => from_text(&text).map_err(|fault| {
                Fault::new(0..0, format!("the script's order does not fit: {}", fault.message))
                    .suggest("Remove the list of variables, so that the script's own is used.")
            })?,
        };
        // With one variable all orders agree, and the default's name is as good as any.
        if n == 1 {
            return Ok((from_text(default)?, default.into()));
        }
        let text = print::order(&order, &names);
        Ok((order, text))
    };
    let (from, to) = (choose(Part::From, from, "grevlex")?, choose(Part::To, to, "lex")?);
    let symmetry = form.part(Part::Symmetry).map(|run| order::symmetry(run, &names)).transpose()?;
    Ok(Problem {
        system: System { field, parameters: conditions, generators, from: from.0, to: to.0 },
        names,
        parameters,
        symmetry: symmetry.unwrap_or_default(),
        from: from.1,
        to: to.1,
        notes: [form.notes.clone(), notes].concat(),
        script: None,
        unevaluated: None,
        typed,
    })
}

impl Problem {
    /// One more polynomial in this problem's ring.
    pub fn polynomial(&self, text: &str, budget: &Budget) -> Result<Exact, ReadError> {
        let (vars, field) = (self.names.join(", "), print::field(self.system.field));
        let source = Source { vars, field, ..alone(text) };
        locating(&source, || {
            let form = ProblemText::plain(&source)?;
            let given = Given { parameters: self.parameters.clone(), ..form.given()? };
            let Draft { field, names, gone, ideal, .. } = draft(&form.body, &given, budget)?;
            let is_same_ring = names == self.names && gone.is_empty() && field == self.system.field;
            match ideal {
                Construction::Generators(all) if all.len() == 1 && is_same_ring => {
                    Ok(all[0].sorted(&Order::lex(all[0].variables())))
                }
                _ => Err(Fault::new(
                    0..text.len(),
                    "exactly one polynomial of this ring is wanted here",
                )),
            }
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
fn snippet<T>(text: &str, reader: impl FnOnce(Run) -> Parse<T>) -> Result<T, ReadError> {
    let source = alone(text);
    locating(&source, || {
        reader(
            tokens(&ProblemText::plain(&source)?.body, 0..text.len(), false, false)?
                .run()
                .trimmed(),
        )
    })
}

/// The rows of a matrix of numbers.
pub fn read_numbers(text: &str) -> Result<Vec<Vec<BigRational>>, ReadError> {
    let source = alone(text);
    locating(&source, || {
        matrix::refuse_error_cells(text)?;
        let body = input_only(&ProblemText::plain(&source)?.body);
        matrix::rows(tokens(&body, 0..text.len(), false, true)?.run().trimmed())
    })
}
