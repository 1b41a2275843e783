//! Tokens, and runs of them.

use crate::text::fault::{Fault, Parse};
use std::ops::Range;

pub const MAX_DEPTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Digits, perhaps with a decimal point.
    Number,
    /// The `e-3` of `1e-3`, unless `e` turns out to be a variable.
    Scale,
    /// Letters, digits and indices. Each explicit index has `_` before it.
    Word,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    /// LaTeX's `\frac`.
    Fraction,
    /// `√`, `\sqrt`, or `sqrt` before a bracket.
    Root,
    /// One of `(`, `[`, `{` and `<`.
    Open(u8),
    /// Closes the bracket that this byte opens.
    Close(u8),
    Comma,
    Semicolon,
    LineEnd,
    Equals,
    /// `==`, which never defines a label.
    Equation,
    /// `!=` or `≠`.
    Unequal,
    /// `:=`, which always does.
    Define,
    Colon,
    Dot,
    Dots,
    Arrow,
    Bar,
    /// Anything else. It is an error only where it has to be understood.
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Bytes of the text as typed.
    pub start: u32,
    pub end: u32,
    /// Where its plain ASCII spelling starts and ends.
    pub spelling: (u32, u32),
    /// For an opening bracket, how many tokens later it closes, once brackets are matched.
    pub reach: u32,
    /// Whether a tab or three spaces come before it, as between columns.
    pub apart: bool,
}

#[derive(Default)]
pub struct Tokens {
    pub list: Vec<Token>,
    pub spellings: String,
    /// Where the text ends.
    pub end: usize,
}

impl Tokens {
    pub fn run(&self) -> Run<'_> {
        Run { tokens: &self.list, spellings: &self.spellings, end: self.end }
    }

    /// Pairs the brackets. With `angles`, `<` and `>` are brackets wherever they can be paired.
    pub fn match_brackets(&mut self, angles: bool) -> Parse<()> {
        let mut open: Vec<usize> = Vec::new();
        let list = &mut self.list;
        let span = |token: &Token| token.start as usize..token.end as usize;
        let closer = |byte| char::from(if byte == b'(' { b')' } else { byte + 2 });
        let unclosed = |token: &Token, byte| {
            let message = format!("the bracket “{}” is never closed", char::from(byte));
            Fault::new(span(token), message)
                .suggest(format!("Add “{}” where it ends.", closer(byte)))
        };
        for at in 0..list.len() {
            let innermost = open.last().map(|&index| list[index].kind);
            match list[at].kind {
                Kind::Open(b'<') if !angles => list[at].kind = Kind::Other,
                Kind::Close(b'<') if innermost != Some(Kind::Open(b'<')) => {
                    list[at].kind = Kind::Other
                }
                Kind::Open(_) if open.len() == MAX_DEPTH => {
                    let message = format!("the brackets pass the limit of {MAX_DEPTH} deep");
                    return Err(Fault::new(span(&list[at]), message));
                }
                Kind::Open(_) => open.push(at),
                Kind::Close(byte) => match (open.pop(), innermost) {
                    (Some(index), Some(Kind::Open(inner))) if inner != byte => {
                        return Err(unclosed(&list[index], inner));
                    }
                    (Some(index), _) => list[index].reach = (at - index) as u32,
                    (None, _) => {
                        let message = format!("the bracket “{}” was never opened", closer(byte));
                        let fix = format!("Remove it, or add “{}” before it.", char::from(byte));
                        return Err(Fault::new(span(&list[at]), message).suggest(fix));
                    }
                },
                _ => {}
            }
        }
        match open.last().map(|&index| (index, list[index].kind)) {
            Some((index, Kind::Open(b'<'))) => Err(unclosed(&list[index], b'<')
                .suggest("Close the list with “>”. An ideal has equations only, no inequalities.")),
            Some((index, Kind::Open(byte))) => Err(unclosed(&list[index], byte)),
            _ => Ok(()),
        }
    }
}

/// Consecutive tokens. Looking past the end is harmless and finds nothing.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    tokens: &'a [Token],
    spellings: &'a str,
    /// The byte to point at when something is missing at the end.
    end: usize,
}

impl<'a> Run<'a> {
    pub fn len(self) -> usize {
        self.tokens.len()
    }

    pub fn is_empty(self) -> bool {
        self.tokens.is_empty()
    }

    pub fn kind(self, at: usize) -> Option<Kind> {
        self.tokens.get(at).map(|token| token.kind)
    }

    pub fn is(self, at: usize, kind: Kind) -> bool {
        self.kind(at) == Some(kind)
    }

    pub fn text(self, at: usize) -> &'a str {
        let spelling = |token: &Token| token.spelling.0 as usize..token.spelling.1 as usize;
        self.tokens.get(at).map_or("", |token| &self.spellings[spelling(token)])
    }

    pub fn word(self, at: usize) -> Option<&'a str> {
        self.is(at, Kind::Word).then(|| self.text(at))
    }

    pub fn integer(self, at: usize) -> Option<u32> {
        self.text(at).parse().ok()
    }

    /// All the spellings, run together.
    pub fn spelled(self) -> String {
        (0..self.len()).map(|at| self.text(at)).collect()
    }

    /// Whether no space comes before this token.
    pub fn is_tight(self, at: usize) -> bool {
        at > 0 && self.tokens.get(at).is_some_and(|token| token.start == self.tokens[at - 1].end)
    }

    pub fn is_apart(self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| token.apart)
    }

    pub fn slice(self, range: Range<usize>) -> Self {
        let end = range.end.min(self.len());
        let place = self.tokens.get(end).map_or(self.end, |token| token.start as usize);
        Self { tokens: &self.tokens[range.start.min(end)..end], end: place, ..self }
    }

    pub fn from(self, start: usize) -> Self {
        self.slice(start..self.len())
    }

    pub fn span(self) -> Range<usize> {
        let ends = self.tokens.first().zip(self.tokens.last());
        ends.map_or(self.end..self.end, |(first, last)| first.start as usize..last.end as usize)
    }

    pub fn fault(self, message: impl Into<String>) -> Fault {
        Fault::new(self.span(), message)
    }

    pub fn fault_at(self, at: usize, message: impl Into<String>) -> Fault {
        self.slice(at..at + 1).fault(message)
    }

    /// The position after this token, or after its whole bracket if it opens one.
    pub fn next(self, at: usize) -> usize {
        at + 1 + self.tokens.get(at).map_or(0, |token| token.reach as usize)
    }

    /// The contents of the bracket that opens here.
    pub fn inside(self, at: usize) -> Option<Self> {
        matches!(self.kind(at), Some(Kind::Open(_))).then(|| self.slice(at + 1..self.next(at) - 1))
    }

    /// The contents, if the whole run is one bracket.
    pub fn unwrapped(self) -> Option<Self> {
        self.inside(0).filter(|_| self.next(0) == self.len())
    }

    /// The positions outside all brackets, those of opening brackets included.
    pub fn outer(self) -> impl Iterator<Item = usize> + Clone {
        std::iter::successors(Some(0), move |&at| Some(self.next(at)))
            .take_while(move |&at| at < self.len())
    }

    pub fn find(self, kinds: &[Kind]) -> Option<usize> {
        self.outer().find(|&at| kinds.contains(&self.tokens[at].kind))
    }

    /// Without line ends at either end.
    pub fn trimmed(self) -> Self {
        let solid = |token: &Token| token.kind != Kind::LineEnd;
        let start = self.tokens.iter().position(solid).unwrap_or(0);
        self.slice(start..self.tokens.iter().rposition(solid).map_or(0, |last| last + 1))
    }

    /// The non-empty runs between the outer positions that `cuts` picks.
    pub fn split_where(self, mut cuts: impl FnMut(usize) -> bool) -> impl Iterator<Item = Self> {
        let mut start = 0;
        let ends = self.outer().filter(move |&at| cuts(at)).chain([self.len()]);
        ends.map(move |end| self.slice(std::mem::replace(&mut start, end + 1)..end).trimmed())
            .filter(|run| !run.is_empty())
    }

    pub fn split(self, kinds: &[Kind]) -> impl Iterator<Item = Self> {
        self.split_where(move |at| kinds.contains(&self.tokens[at].kind))
    }
}
