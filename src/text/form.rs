//! The parts of a problem, wherever they were given: in header lines, or in the page's form.

use super::draft::Given;
use super::fault::{Fault, Parse};
use super::layout::{LaidOut, lay_out};
use super::notation::comments::without_comments;
use super::notation::parse::tokens;
use super::notation::token::{Run, Tokens};
use super::notation::{names, ring};
use super::{MAX_BYTES, Part, ReadError, Source};

/// Runs a reader on the source's parts, laid end to end, and finds any fault's part and line.
pub fn locating<T>(source: &Source, reader: impl FnOnce() -> Parse<T>) -> Result<T, ReadError> {
    if Part::ALL.iter().map(|&part| source.part(part).len()).sum::<usize>() > MAX_BYTES {
        let message = "the text passes the limit of 2 MB".into();
        return Err(ReadError::at(Part::Ideal, "", 0..0, message));
    }
    reader().map_err(|fault| located(source, fault))
}

fn located(source: &Source, fault: Fault) -> ReadError {
    let Fault { span, message, suggestion, halt, undeclared, .. } = fault;
    let (mut part, mut start) = (Part::Ideal, 0);
    for next in &Part::ALL[1..] {
        if span.start > start + source.part(part).len() {
            (start, part) = (start + source.part(part).len() + 1, *next);
        }
    }
    let span = span.start - start..span.end - start;
    ReadError {
        suggestion,
        halt,
        undeclared,
        ..ReadError::at(part, source.part(part), span, message)
    }
}

pub struct ProblemText {
    /// The ideal's text without its comments and header lines.
    pub body: String,
    pub has_headers: bool,
    /// The tokens of each other part that is given.
    parts: [Option<Tokens>; Part::ALL.len()],
    pub notes: Vec<String>,
}

impl ProblemText {
    /// For a text in our own notation.
    pub fn plain(source: &Source) -> Parse<Self> {
        Self::new(source, without_comments(&source.ideal)?)
    }

    /// `uncommented` is the source's `ideal` with its comments blanked.
    pub fn new(source: &Source, uncommented: String) -> Parse<Self> {
        let LaidOut { mut text, body, headers } = lay_out(uncommented)?;
        let has_headers = headers.iter().any(Option::is_some);
        let mut form = Self { body, has_headers, parts: Default::default(), notes: Vec::new() };
        for &part in &Part::ALL[1..] {
            let typed = source.part(part);
            let mut range = text.len() + 1..text.len() + 1 + typed.find('#').unwrap_or(typed.len());
            text = text + "\n" + typed;
            if let Some(line) = headers[part as usize].clone()
                && !text[line.clone()].trim().is_empty()
            {
                if !typed.trim().is_empty() && text[line.clone()].trim() != typed.trim() {
                    let key = part.key();
                    form.notes.push(format!("The line “{key}:” in the text overrides the form."));
                }
                range = line;
            }
            let tokens = tokens(&text, range, false, false)?;
            if !tokens.run().trimmed().is_empty() {
                form.parts[part as usize] = Some(tokens);
            }
        }
        Ok(form)
    }

    pub fn part(&self, part: Part) -> Option<Run<'_>> {
        self.parts[part as usize].as_ref().map(|tokens| tokens.run().trimmed())
    }

    /// For a problem without parameters.
    pub fn given(&self) -> Parse<Given> {
        if let Some(run) = self.part(Part::Parameters).or(self.part(Part::Relations)) {
            return Err(run.fault("parameters cannot be used here").needing_parameters());
        }
        let field = |run: Run| ring::required_field(run).map(|field| (field, run.span()));
        Ok(Given {
            names: self.part(Part::Vars).map(names::declaration).transpose()?,
            field: self.part(Part::Field).map(field).transpose()?,
            ..Given::default()
        })
    }
}
