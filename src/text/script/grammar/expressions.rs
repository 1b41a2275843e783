//! Expressions, by the precedence of each system's operators.

use super::cursor::{CONTROL, Grammar};
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::*;
use crate::text::script::lex::{Class, Lexeme};
use crate::text::script::syntax::{
    APPLICATION, ASSIGNMENT, Expression, POWER, PRODUCT, Syntax, operator,
};
use crate::text::script::systems::{dialect, lists};

impl Grammar {
    /// Expressions between commas, outside all brackets.
    pub fn list(&mut self, least: u8) -> Parse<Vec<Expression>> {
        let mut all = vec![self.expression(least)?];
        while self.eat(",") {
            all.push(self.expression(least)?);
        }
        Ok(all)
    }

    /// What follows an opening bracket, and the closing one.
    pub fn items(&mut self, open: char) -> Parse<Vec<Expression>> {
        let close = [")", "]", "}", ">"]["([{<".find(open).unwrap_or(0)];
        let separators: &[&str] = match (self.language, open) {
            (Magma, '<') => &[",", "|"],
            (Magma, '(') => &[",", ":"],
            (Oscar, '(') => &[",", ";"],
            _ => &[","],
        };
        self.brackets.push(open);
        let mut all = Vec::new();
        while !self.eat(close) {
            all.push(self.expression(0)?);
            // Mathematica's `Timing[G = …;]` only hides the value.
            self.at +=
                usize::from(self.language == Mathematica && self.is(0, ";") && self.is(1, close));
            if !separators.iter().any(|separator| self.eat(separator)) && !self.is(0, close) {
                return Err(self.unexpected());
            }
        }
        self.brackets.pop();
        Ok(all)
    }

    /// Julia's `[a, b]` or `[a b; c d]`, after its opening bracket: the items, or a matrix's rows.
    fn rows(&mut self) -> Parse<(Vec<Expression>, bool)> {
        self.brackets.push('[');
        let (mut rows, mut row, mut has_comma, mut is_matrix) =
            (Vec::new(), Vec::new(), false, false);
        while !self.eat("]") {
            row.push(self.expression(0)?);
            if self.eat(",") {
                has_comma = true;
            } else if !self.is(0, "]") {
                is_matrix = true;
            }
            if has_comma && is_matrix {
                return Err(self.unexpected());
            }
            if is_matrix && (self.eat(";") || self.next().starts_line || self.is(0, "]")) {
                let start = row[0].span.start;
                rows.push(self.since(start, Syntax::Group('[', std::mem::take(&mut row))));
            }
        }
        self.brackets.pop();
        Ok((if is_matrix { rows } else { row }, is_matrix))
    }

    /// The operator that goes on with `left`, if any does. An opening bracket counts as one.
    fn continuation(&self, left: &Expression) -> Option<(&'static str, u8)> {
        let (next, language) = (self.next(), self.language);
        let infix = operator(&next.text, language).filter(|_| next.class != Class::Quote);
        if next.starts_line && self.brackets.is_empty() {
            return infix.filter(|_| dialect(language).needs_semicolons);
        }
        let is_sign = matches!(infix, Some(("+" | "-", _))) && !self.ahead(1).is_spaced;
        let in_row = language == Oscar && self.brackets.last() == Some(&'[');
        if in_row && next.is_spaced && (infix.is_none() || is_sign || next.starts_line) {
            return None;
        }
        let is_name = matches!(left.syntax, Syntax::Name(_));
        let is_callable =
            !matches!(left.syntax, Syntax::Number(_) | Syntax::Chain(..) | Syntax::Prefix(..));
        let is_operand = matches!(next.class, Class::Word | Class::Quote | Class::Number)
            || self.is(0, "(")
            || self.is(0, "{");
        match (language, if next.class == Class::Sign { next.text.as_str() } else { "" }) {
            _ if infix.is_some() => infix,
            _ if next.class == Class::Word && lists(CONTROL, &next.text) => None,
            // So that `ZZ/7[x]` is a ring over `ZZ/7`.
            (Macaulay2, "[") => Some(("[", 11)),
            (CoCoA, "[") if !is_callable => Some(("[", 11)),
            (Macaulay2, "_*") => Some(("_*", POWER)),
            (Macaulay2, _) if is_name && is_operand => Some(("apply", APPLICATION)),
            (Mathematica, "[") if self.is(1, "[") => Some(("[[", 17)),
            (Mathematica, "[") => Some(("call", 17)),
            (Magma, "<") if is_name => Some(("call", 17)),
            (Maple, ":-") | (Sage | SymPy | Oscar | Magma, ".") => Some((".", 17)),
            (_, "[") => Some(("[", 17)),
            (_, "(") if is_callable && !matches!(language, Mathematica | Macaulay2) => {
                Some(("call", 17))
            }
            _ if is_operand && next.class != Class::Number => Some((" ", PRODUCT)),
            _ => None,
        }
    }

    /// An expression whose operators bind at `least` so tightly.
    fn expression(&mut self, least: u8) -> Parse<Expression> {
        let (depth, start) = (self.depth, self.next().span.start);
        self.deepen()?;
        let mut left = self.operand(least)?;
        // The level of `left`, if it is a chain that this loop made.
        let mut chained = None;
        while let Some((sign, level)) =
            self.continuation(&left).filter(|&(_, level)| level >= least)
        {
            if lists("[ [[ call . _* apply", sign) {
                self.deepen()?;
                let syntax = self.suffix(sign, Box::new(left))?;
                (left, chained) = (self.since(start, syntax), None);
                continue;
            }
            if sign == " " && self.next().starts_line {
                let fault = Fault::new(
                    self.next().span.clone(),
                    "a new line starts inside a list, with no operator",
                );
                return Err(fault.suggest("Put a comma between generators, or * between factors."));
            }
            self.at += usize::from(sign != " ");
            let sign = if level == POWER && sign == "**" { "^" } else { sign };
            let right = self.expression(if sign == "=>" { level } else { level + 1 })?;
            if chained != Some(level) {
                self.deepen()?;
                left = self.since(start, Syntax::Chain(Box::new(left), Vec::new()));
            }
            if let Syntax::Chain(_, rest) = &mut left.syntax {
                if sign == "^" && matches!(rest.last(), Some(("^", _))) {
                    let fault = Fault::new(
                        right.span,
                        "an exponent follows an exponent, and systems differ on that",
                    );
                    return Err(fault.suggest("Use brackets, as in (x^2)^3."));
                }
                left.span.end = right.span.end;
                rest.push((sign, right));
            }
            chained = Some(level);
        }
        self.depth = depth;
        Ok(left)
    }

    fn suffix(&mut self, sign: &str, left: Box<Expression>) -> Parse<Syntax> {
        let open = self.next().text.chars().next().unwrap_or('(');
        self.at += usize::from(sign != "apply");
        Ok(match sign {
            "apply" => {
                let argument = self.expression(APPLICATION)?;
                match argument.syntax {
                    Syntax::Group('(', arguments) => Syntax::Call(left, arguments),
                    _ => Syntax::Call(left, vec![argument]),
                }
            }
            "call" => Syntax::Call(left, self.items(open)?),
            "[" if self.language == Oscar => Syntax::Index(left, self.rows()?.0),
            "[" => Syntax::Index(left, self.items('[')?),
            "[[" => {
                self.at += 1;
                let indices = self.items('[')?;
                if !self.eat("]") {
                    return Err(self.unexpected());
                }
                Syntax::Index(left, indices)
            }
            "_*" => Syntax::Member(left, "gens".into()),
            _ if matches!(self.next().class, Class::Word | Class::Number) => {
                self.at += 1;
                Syntax::Member(left, self.lexemes[self.at - 1].text.clone())
            }
            _ => return Err(self.unexpected()),
        })
    }

    fn operand(&mut self, least: u8) -> Parse<Expression> {
        let Lexeme { class, text, span, .. } = self.next();
        let (class, text, start, language) = (*class, text.clone(), span.start, self.language);
        let is_known = match class {
            Class::Word => !lists(CONTROL, &text),
            Class::Sign => {
                lists("( [ { < + -", &text)
                    || matches!(
                        (language, &*text),
                        (Sage | SymPy, "*")
                            | (Oscar, ":")
                            | (Macaulay2 | Magma, "#")
                            | (Maple | Mathematica, "%")
                    )
            }
            _ => class != Class::End,
        };
        if !is_known {
            return Err(self.unexpected());
        }
        self.at += 1;
        let syntax = match (class, text.as_str()) {
            (Class::Number, _) => self.number(text, start, least)?,
            (Class::Quote, _) => Syntax::Quote(text),
            // The prefix of one of Python's strings.
            (Class::Word, "f" | "r")
                if matches!(language, Sage | SymPy) && self.next().class == Class::Quote =>
            {
                return self.operand(least);
            }
            (Class::Word, _) if language == Macaulay2 && self.is(0, "->") => self.function()?,
            (Class::Word, _) | (_, "%") => Syntax::Name(text),
            (_, ":") if self.next().class == Class::Word => {
                self.at += 1;
                Syntax::Quote(self.lexemes[self.at - 1].text.clone())
            }
            (_, ":") => return Err(self.unexpected()),
            (_, "(") => {
                let mut items = self.items('(')?;
                let is_tuple = items.len() != 1 || self.lexemes[self.at - 2].text == ",";
                if is_tuple {
                    Syntax::Group('(', items)
                } else {
                    Syntax::Chain(Box::new(items.remove(0)), Vec::new())
                }
            }
            (_, "[") if language == Oscar => match self.rows()? {
                (rows, true) => Syntax::Matrix(rows),
                (items, false) => Syntax::Group('[', items),
            },
            (_, "[" | "{" | "<") => {
                let open = char::from(text.as_bytes()[0]);
                Syntax::Group(open, self.items(open)?)
            }
            (_, sign) => {
                let sign = ["-", "*", "#"].into_iter().find(|known| *known == sign).unwrap_or("+");
                Syntax::Prefix(sign, Box::new(self.expression(least.max(APPLICATION))?))
            }
        };
        Ok(self.since(start, syntax))
    }

    /// Macaulay2's `g -> …`. It is never run, so it must not assign anything.
    fn function(&mut self) -> Parse<Syntax> {
        let arrow = self.at;
        self.at += 1;
        self.expression(ASSIGNMENT + 1)?;
        if self.lexemes[arrow..self.at].iter().any(|lexeme| lists("= := use", &lexeme.text)) {
            self.at = arrow;
            return Err(self.unexpected());
        }
        Ok(Syntax::Function)
    }

    /// A number that was just taken, with all that binds to it more tightly than any operator.
    fn number(&mut self, mut text: String, start: usize, least: u8) -> Parse<Syntax> {
        let is_tight =
            |it: &Self, by, class| it.ahead(by).class == class && !it.ahead(by).is_spaced;
        if self.language == Oscar && is_tight(self, 0, Class::Word) {
            let number = self.since(start, Syntax::Number(text));
            return Ok(Syntax::Chain(Box::new(number), vec![("*", self.expression(POWER)?)]));
        }
        // To Singular, `2x`, `1/2` and `1/2x` are each one name. No exponent can be that.
        if self.language != Singular || least > POWER {
            return Ok(Syntax::Number(text));
        }
        let before = self.at;
        if self.is(0, "/") && !self.next().is_spaced && is_tight(self, 1, Class::Number) {
            self.at += 2;
        }
        self.at += usize::from(is_tight(self, 0, Class::Word));
        self.lexemes[before..self.at].iter().for_each(|lexeme| text += &lexeme.text);
        Ok(if self.at == before { Syntax::Number(text) } else { Syntax::Name(text) })
    }
}
