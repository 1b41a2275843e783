//! One grammar for all the systems: statements of expressions, with no loops and no procedures.

mod cursor;
mod expressions;

use super::lex::Class;
use super::syntax::{ASSIGNMENT, Expression, Statement, Syntax, operator};
use super::systems::{dialect, lists};
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::{self, *};
use cursor::Grammar;

const TYPES: &str = "ring qring ideal poly int bigint number list def matrix intvec intmat map string module vector";
/// These come before a statement, and only time it or show its value.
const PREFIXES: &str = "time elapsedTime %time %timeit @time @show print println PrintLn Print";

pub fn statements(text: &str, language: Language) -> Parse<Vec<Statement>> {
    let mut grammar = Grammar::new(text, language);
    let mut all = Vec::new();
    while grammar.next().class != Class::End && !grammar.is_at_exit() {
        if !grammar.terminator() {
            all.extend(grammar.statement()?);
        }
    }
    Ok(all)
}

impl Grammar {
    /// Whether the system would run nothing from here on.
    fn is_at_exit(&self) -> bool {
        let stands_alone =
            self.ahead(1).starts_line || [";", ":", "(", "["].iter().any(|sign| self.is(1, sign));
        stands_alone
            && ["quit", "exit", "Quit", "Exit", "ciao", "end"].iter().any(|word| self.is(0, word))
    }

    fn statement(&mut self) -> Parse<Option<Statement>> {
        let start = self.next().span.start;
        let is_applied = |it: &Self| {
            let next = it.ahead(1);
            !next.starts_line && matches!(next.class, Class::Word | Class::Quote)
        };
        while lists(PREFIXES, &self.next().text)
            && (is_applied(self) || self.is(1, "(") && self.ahead(1).is_spaced)
        {
            self.at += 1;
        }
        let first =
            if self.next().class == Class::Word { self.next().text.clone() } else { String::new() };
        let is_operand = operator(&self.ahead(1).text, self.language)
            .is_some_and(|(_, level)| level > ASSIGNMENT);
        if lists(dialect(self.language).skipped, &first) && !is_operand {
            return self.skip().map(|()| None);
        }
        let mut statement = Statement::default();
        let is_keyword = match self.language {
            Singular => lists(TYPES, &first) || first == "setring" || first == "kill",
            CoCoA => first.eq_ignore_ascii_case("use"),
            _ => false,
        };
        if lists("restart clearAll Clear ClearAll Remove unassign", &first)
            || is_keyword && first == "kill"
        {
            (statement.keyword, self.at) = ("clear".into(), self.at + 1);
        } else if is_keyword && (self.ahead(1).class == Class::Word || first == "setring") {
            (statement.keyword, self.at) = (first.to_lowercase(), self.at + 1);
        }
        if statement.keyword != "clear"
            || !(self.next().starts_line || self.is(0, ";") || self.is(0, ":"))
        {
            self.assignment(&mut statement)?;
        }
        statement.span = start..self.lexemes[self.at - 1].span.end;
        if !(self.terminator() || self.next().starts_line) {
            return Err(self.unexpected());
        }
        Ok(Some(statement))
    }

    fn skip(&mut self) -> Parse<()> {
        let mut open = 0usize;
        while self.next().class != Class::End {
            if self.next().class == Class::Sign {
                open += usize::from("([{".contains(&self.next().text));
                open = open.saturating_sub(usize::from(")]}".contains(&self.next().text)));
            }
            self.at += 1;
            if open == 0 && (self.terminator() || self.next().starts_line) {
                return Ok(());
            }
        }
        Err(self.unexpected())
    }

    fn assignment(&mut self, statement: &mut Statement) -> Parse<()> {
        let dot = usize::from(self.language == Sage && self.is(1, "."));
        let names_variables =
            self.is(1 + dot, "<") && (dot == 1 || self.language == Magma) && !self.is(0, "ideal");
        if names_variables && self.next().class == Class::Word {
            let (start, name) = (self.next().span.start, self.next().text.clone());
            self.at += 1;
            statement.targets.push(self.since(start, Syntax::Name(name)));
            self.at += 1 + dot;
            statement.variables = self.items('<')?;
        } else {
            let before = self.at;
            statement.targets = self.list(ASSIGNMENT + 1)?;
            let is_equation = self.language == Maple && self.is(0, "=");
            if is_equation || self.language == Mathematica && self.is(0, "//") {
                self.at = before;
                statement.targets = self.list(0)?;
            }
        }
        if self.eat("+=") {
            statement.keyword = "+=".into();
        } else if !(self.eat("=") || self.eat(":=") || self.eat("::=")) {
            if names_variables {
                return Err(self.unexpected());
            }
            if statement.keyword.is_empty() || !lists(TYPES, &statement.keyword) {
                statement.values = std::mem::take(&mut statement.targets);
            }
            return Ok(());
        }
        let is_target = |target: &Expression| match &target.syntax {
            Syntax::Chain(_, rest) => matches!(rest[..], [("_" | "#", _)]),
            Syntax::Number(_) | Syntax::Prefix(..) => false,
            _ => true,
        };
        if let Some(target) = statement.targets.iter().find(|target| !is_target(target)) {
            return Err(Fault::new(target.span.clone(), "this cannot be given a value"));
        }
        statement.values = self.list(0)?;
        Ok(())
    }
}
