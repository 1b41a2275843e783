//! From a script's characters to its numbers, words, strings and signs.

use super::systems::dialect;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::{self, *};
use crate::text::layout::blanked;
use crate::text::notation::lex::plain;
use crate::text::print::GREEK;
use crate::text::source::is_line_end;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Number,
    Word,
    Quote,
    Sign,
    End,
}

pub struct Lexeme {
    pub class: Class,
    pub text: String,
    pub span: Range<usize>,
    pub is_spaced: bool,
    pub starts_line: bool,
}

fn line(text: &str) -> &str {
    &text[..text.find(is_line_end).unwrap_or(text.len())]
}

/// The length of the string that starts here, with its quotation marks.
fn quoted(text: &str, language: Language) -> Option<usize> {
    let mark = plain(text.chars().next()?);
    if mark != '"' && !(mark == '\'' && matches!(language, Sage | SymPy | Maple | Oscar)) {
        return None;
    }
    let mut rest = text.char_indices().skip(1).take_while(|&(_, c)| !is_line_end(c));
    rest.find(|&(_, c)| plain(c) == mark).map(|(at, c)| at + c.len_utf8())
}

/// Blanks the system's own comments, and those of a problem file or a chat around the script.
pub fn without_comments(text: &str, language: Language) -> Parse<String> {
    let dialect = dialect(language);
    // There, `#` gives a length.
    let counts = matches!(language, Macaulay2 | Magma);
    let (mut comments, mut at, mut is_first) = (Vec::new(), 0, true);
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let is_ours = rest.starts_with("# ") && (is_first || text[..at].ends_with(' ') && !counts)
            || is_first && c == '#' && (!counts || rest.starts_with("##"))
            || is_first && (rest.starts_with("```") || rest.starts_with("$ "));
        let is_theirs = !dialect.line_comment.is_empty() && rest.starts_with(dialect.line_comment)
            || language == CoCoA && rest.starts_with("//");
        let block = dialect.block_comment.filter(|(open, _)| rest.starts_with(open));
        let comment = match block.map(|(open, close)| (open, close, rest[2..].find(close))) {
            Some((_, _, Some(end))) => end + 4,
            Some((open, close, None)) => {
                let fault = Fault::new(at..at + 2, format!("the comment “{open}” is never closed"));
                return Err(fault.suggest(format!("End it with {close}.")));
            }
            None if is_ours || is_theirs => line(rest).len(),
            None => 0,
        };
        if comment > 0 {
            comments.push(at..at + comment);
        }
        is_first = is_line_end(c) || is_first && (c.is_whitespace() || c == '\u{feff}');
        at += if comment > 0 { comment } else { quoted(rest, language).unwrap_or(c.len_utf8()) };
    }
    Ok(blanked(text, comments))
}

/// The length of the number that starts here.
fn number(text: &str, language: Language) -> usize {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(0);
    // Mathematica and Maple break a long number with a backslash.
    while text[end..].starts_with('\\') && text[end + 1..].starts_with(is_line_end) {
        end = digits(text.len() - text[end + 1..].trim_start().len());
    }
    let goes_on = |after: &str| after.starts_with('.') || after.starts_with(char::is_alphabetic);
    if text[end..].strip_prefix('.').is_some_and(|after| !goes_on(after)) {
        end = digits(end + 1);
    }
    let power = match language {
        Singular => None,
        Mathematica => text[end..].strip_prefix("*^"),
        _ => text[end..].strip_prefix(['e', 'E']),
    };
    match power.map(|power| power.strip_prefix(['+', '-']).unwrap_or(power)) {
        Some(power) if power.starts_with(|c: char| c.is_ascii_digit()) => {
            digits(text.len() - power.len())
        }
        _ => end,
    }
}

/// The word that starts here, in ASCII, and its length as typed.
fn word(text: &str, language: Language) -> (String, usize) {
    let (mut word, mut rest) = (String::new(), text);
    while let Some(c) = rest.chars().next() {
        let escape = rest
            .strip_prefix("\\[")
            .and_then(|rest| rest.get(..rest.bytes().take(9).position(|b| b == b']')?));
        let is_letter = |(name, letter): &&(&str, char)| {
            *letter == c || escape.is_some_and(|escape| escape.eq_ignore_ascii_case(name))
        };
        // `@time` and `%time` are words.
        let is_mark = word.is_empty()
            && matches!((c, language), ('@', Oscar) | ('%', Sage | SymPy))
            && (c == '@' || rest.starts_with("%time") || rest.starts_with("%display"));
        if c.is_ascii_alphanumeric()
            || is_mark
            || c == '_' && !matches!(language, Macaulay2 | Mathematica)
        {
            word.push(c);
        } else if (c == '\\' || !c.is_ascii())
            && let Some((name, _)) = GREEK.iter().find(is_letter)
        {
            word += name;
        } else {
            break;
        }
        rest = &rest[escape.map_or(c.len_utf8(), |escape| escape.len() + 3)..];
    }
    (word, text.len() - rest.len())
}

fn long_signs(language: Language) -> impl Iterator<Item = &'static str> {
    let own: &[&str] = match language {
        Macaulay2 => &["_*", "||"],
        Maple => &[":-", "<>"],
        Mathematica => &["/.", "&&"],
        _ => &["::=", "+="],
    };
    own.iter().copied().chain([":=", "==", "!=", "=>", "->", "**", "//", ".."])
}

/// The last is the end of the text.
pub fn lexemes(text: &str, language: Language) -> Vec<Lexeme> {
    let mut all: Vec<Lexeme> = Vec::new();
    let (mut at, mut is_spaced, mut starts_line) = (0, true, true);
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        if c == '\\' && rest[1..].starts_with(is_line_end) {
            (at, is_spaced) = (text.len() - rest[1..].trim_start().len(), true);
            continue;
        }
        if c.is_whitespace() || "\u{feff}\u{200b}".contains(c) {
            (at, is_spaced, starts_line) = (at + c.len_utf8(), true, starts_line || is_line_end(c));
            continue;
        }
        // `R.1` is no decimal.
        let follows_name = !is_spaced && all.last().is_some_and(|last| last.class == Class::Word);
        let digits = if follows_name { rest } else { rest.strip_prefix('.').unwrap_or(rest) };
        let (class, spelling, length) = if digits.starts_with(|c: char| c.is_ascii_digit()) {
            let length = number(rest, language);
            let digits = rest[..length].replace(|c: char| c == '\\' || c.is_whitespace(), "");
            (Class::Number, digits.replace("*^", "e").replace('E', "e"), length)
        } else if let Some(length) = quoted(rest, language) {
            let mut inside = rest[c.len_utf8()..length].chars();
            inside.next_back();
            (Class::Quote, inside.collect(), length)
        } else if let (word, length @ 1..) = word(rest, language) {
            (Class::Word, word, length)
        } else if let Some(sign) = long_signs(language).find(|sign| rest.starts_with(sign)) {
            (Class::Sign, sign.into(), sign.len())
        } else {
            (Class::Sign, plain(c).into(), c.len_utf8())
        };
        all.push(Lexeme { class, text: spelling, span: at..at + length, is_spaced, starts_line });
        (at, is_spaced, starts_line) = (at + length, false, false);
    }
    let end = all.last().map_or(0, |last| last.span.end);
    all.push(Lexeme {
        class: Class::End,
        text: String::new(),
        span: end..end,
        is_spaced: true,
        starts_line: true,
    });
    all
}
