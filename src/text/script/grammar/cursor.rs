//! The place that the grammar has reached among the lexemes.

use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::{self, *};
use crate::text::script::lex::{Class, Lexeme, lexemes};
use crate::text::script::syntax::{Expression, Syntax};
use crate::text::script::systems::{dialect, lists};

const MAX_DEPTH: usize = 200;
pub const CONTROL: &str = "for while if proc def function procedure lambda do from to return try";

pub struct Grammar {
    pub lexemes: Vec<Lexeme>,
    pub at: usize,
    pub language: Language,
    /// The open brackets, the innermost last.
    pub brackets: Vec<char>,
    pub depth: usize,
}

impl Grammar {
    pub fn new(text: &str, language: Language) -> Self {
        Self { lexemes: lexemes(text, language), at: 0, language, brackets: Vec::new(), depth: 0 }
    }

    pub fn ahead(&self, by: usize) -> &Lexeme {
        &self.lexemes[(self.at + by).min(self.lexemes.len() - 1)]
    }

    pub fn next(&self) -> &Lexeme {
        self.ahead(0)
    }

    pub fn is(&self, by: usize, text: &str) -> bool {
        self.ahead(by).class != Class::Quote && self.ahead(by).text == text
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(0, text);
        self.at += usize::from(found);
        found
    }

    pub fn terminator(&mut self) -> bool {
        self.eat(";")
            || self.language == Maple && self.eat(":")
            || self.language == Singular && self.eat("$")
    }

    /// What started at the byte `start`, and ends with the last lexeme taken.
    pub fn since(&self, start: usize, syntax: Syntax) -> Expression {
        Expression { syntax, span: start..self.lexemes[self.at - 1].span.end }
    }

    pub fn unexpected(&self) -> Fault {
        let Lexeme { class, text, span, .. } = self.next();
        let name = dialect(self.language).name;
        let (message, fix) = match (class, self.brackets.last()) {
            (Class::End, Some(open)) => {
                (format!("the bracket “{open}” is never closed"), "Close it.")
            }
            (Class::End, None) => {
                ("the script ends inside a statement".into(), "Finish it, or remove it.")
            }
            _ if lists(CONTROL, text) || text == "->" || text == "_" => (
                format!(
                    "“{text}” belongs to a loop, a condition or a procedure, and those are not run"
                ),
                "Paste the ring and the generators that it makes.",
            ),
            _ if lists("< > ≤ ≥", text) => (
                format!("“{text}” makes an inequality, and an ideal has equations only"),
                "Remove it.",
            ),
            _ => (
                format!("“{text:.20}” is not understood here in a {name} script"),
                "Paste only the ring and the ideal's generators.",
            ),
        };
        Fault::new(span.clone(), message).suggest(fix)
    }

    pub fn deepen(&mut self) -> Parse<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("the expression passes the limit of {MAX_DEPTH} deep");
            return Err(Fault::new(self.next().span.clone(), message));
        }
        Ok(())
    }
}
