//! LaTeX's commands, and its rows and columns.

use super::{Kind, Lexer};
use crate::text::print::{GREEK, greek};
use crate::text::source::is_line_end;

impl<'a> Lexer<'a> {
    /// LaTeX's `&` separates columns, unless it only lines up an `=` or a row that runs on.
    pub(super) fn alignment(&mut self) {
        let next = self.rest().trim_start_matches(' ').trim_start_matches("\\quad").trim_start();
        if next.starts_with('=') || self.last() == Some(Kind::Equals) {
            self.aligned = true;
        } else if next.starts_with(['+', '-']) && (self.aligned || self.is_left_side()) {
            self.at = self.text.len() - next.len();
            if !self.is_left_side() {
                self.tokens.list.pop_if(|token| token.kind == Kind::LineEnd);
            }
        } else {
            self.push(Kind::LineEnd, "&");
        }
    }

    /// Whether this row of an array has its `=` still to come, as at the start of `x &-& y &=& 1`.
    fn is_left_side(&self) -> bool {
        let row = self.rest().as_bytes().windows(2).take(400).take_while(|pair| pair != b"\\\\");
        row.map(|pair| pair[0]).any(|byte| byte == b'=')
    }

    /// The text of a `{…}` without inner braces.
    fn argument(&mut self) -> Option<&'a str> {
        let inside = self.rest().trim_start_matches(' ').strip_prefix('{')?;
        let end = inside.find(['{', '}']).filter(|&end| inside[end..].starts_with('}'))?;
        self.at = self.text.len() - inside.len() + end + 1;
        Some(&inside[..end])
    }

    /// What follows a backslash.
    pub(super) fn command(&mut self) {
        let name = self.gather(|c| c.is_ascii_alphabetic().then_some(c));
        let kind = match name.as_str() {
            "" => return self.control_symbol(),
            "cdot" | "times" | "ast" => Kind::Times,
            "div" => Kind::Over,
            "sqrt" => Kind::Root,
            "langle" => Kind::Open(b'<'),
            "rangle" => Kind::Close(b'<'),
            "lbrack" => Kind::Open(b'['),
            "rbrack" => Kind::Close(b'['),
            "lbrace" => Kind::Open(b'{'),
            "rbrace" => Kind::Close(b'{'),
            "ne" | "neq" => Kind::Unequal,
            "coloneqq" => Kind::Define,
            "dots" | "ldots" | "cdots" | "dotsc" => Kind::Dots,
            "subset" | "subseteq" | "in" | "lhd" | "unlhd" | "triangleleft" => Kind::Semicolon,
            "quad" | "qquad" | "newline" | "item" | "cr" => Kind::LineEnd,
            "frac" | "dfrac" | "tfrac" => {
                self.push(Kind::Fraction, "\\frac");
                if let [above @ b'0'..=b'9', below @ b'0'..=b'9', ..] =
                    *self.rest().trim_start().as_bytes()
                {
                    self.at = self.text.len() - self.rest().trim_start().len() + 2;
                    [above, below]
                        .iter()
                        .for_each(|&d| self.push(Kind::Number, &char::from(d).to_string()));
                }
                return;
            }
            "begin" | "end" | "label" | "tag" | "hspace" => {
                if self
                    .argument()
                    .is_some_and(|what| ["array", "alignat", "alignat*"].contains(&what))
                    && name == "begin"
                {
                    self.argument();
                }
                if name == "hspace" {
                    return;
                }
                Kind::LineEnd
            }
            "left" | "right" => {
                // The lone brace of a system of equations has no partner.
                let lone = self
                    .rest()
                    .strip_prefix("\\{")
                    .is_some_and(|rest| rest.trim_start().starts_with("\\begin"));
                let _ = self.eat(".") || lone && self.has_lone_brace && self.eat("\\{");
                return;
            }
            "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr"
            | "nonumber" | "notag" | "displaystyle" | "textstyle" | "underline" | "allowbreak" => {
                return;
            }
            "mathbb" | "Bbb" | "mathbf" | "mathrm" | "mathit" | "mathcal" | "mathfrak" | "text"
            | "textrm" | "mbox" | "operatorname" => {
                let before = self.at;
                match self.argument().map(str::trim) {
                    Some(word)
                        if !word.is_empty() && word.bytes().all(|b| b.is_ascii_alphabetic()) =>
                    {
                        self.indexed(word.repeat(if name.ends_with("bb") { 2 } else { 1 }));
                    }
                    _ => self.at = before,
                }
                return;
            }
            "Q" | "QQ" | "Z" | "ZZ" | "F" | "FF" | "R" | "RR" | "C" | "CC" => {
                return self.indexed(name[..1].repeat(2));
            }
            "ell" => return self.indexed("l".into()),
            _ if greek(name.trim_start_matches("var")).is_some() => {
                return self.indexed(name.trim_start_matches("var").into());
            }
            _ => Kind::Other,
        };
        self.push(kind, &format!("\\{name}"));
    }

    fn control_symbol(&mut self) {
        // Mathematica writes α as \[Alpha].
        let named = GREEK.iter().find(|(name, _)| {
            let rest = self.rest().strip_prefix('[').unwrap_or("");
            rest.get(..name.len()).is_some_and(|found| found.eq_ignore_ascii_case(name))
                && rest[name.len()..].starts_with(']')
        });
        if let Some((name, _)) = named {
            self.at += name.len() + 2;
            return self.indexed((*name).into());
        }
        match self.peek() {
            Some('{' | '}') | None => {}
            Some(c @ ('\\' | '[' | ']' | '(' | ')')) => {
                self.bump();
                // `\\[2mm]` ends a row with extra space.
                let size = |c: char| c.is_ascii_digit() || ".-".contains(c);
                let unit = self.rest().strip_prefix('[').map(|rest| rest.trim_start_matches(size));
                let units = ["pt]", "mm]", "cm]", "em]", "ex]"];
                if let Some(unit) =
                    unit.filter(|unit| c == '\\' && units.iter().any(|u| unit.starts_with(u)))
                {
                    self.at = self.text.len() - unit.len() + 3;
                }
                self.push(Kind::LineEnd, "\\\\");
            }
            // A backslash at the end of a line joins it to the next.
            Some(c) if ",;:! ".contains(c) || is_line_end(c) => {
                if !self.eat("\r\n") {
                    self.bump();
                }
            }
            Some(_) => self.push(Kind::Other, "\\"),
        }
    }
}
