//! Comments, in the style of whichever system a list of polynomials was copied from.

use crate::text::fault::{Fault, Parse};
use crate::text::layout::{after_digits, blanked, has_prose};
use crate::text::source::{header, is_line_end};

pub fn without_comments(text: &str) -> Parse<String> {
    let last_julia_end = text.rfind("=#").unwrap_or(0);
    let macaulay = ["QQ[", "ZZ/", "ideal(", "ideal ("].iter().any(|sign| text.contains(sign));
    let (mut comments, mut at, mut quoted) = (Vec::new(), 0, false);
    // The last character of this line that is no space.
    let mut last = None;
    while let Some(c) = text[at..].chars().next() {
        if c.is_ascii_alphanumeric() {
            (at, last) = (at + 1, Some(c));
            continue;
        }
        let rest = &text[at..];
        let line = || &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
        let apart = last.is_none_or(|c| ",;".contains(c));
        let spaced = text[..at].ends_with(char::is_whitespace);
        let blocks = [("/*", "*/"), ("(*", "*)"), ("#=", "=#"), ("-*", "*-")];
        // An ordinary comment may start with `#=` too, as a rule across the page does.
        let may_open =
            !quoted && (c != '#' || at + 2 <= last_julia_end && !rest.starts_with("#=="));
        let block = blocks.into_iter().find(|(open, _)| may_open && rest.starts_with(open));
        let length = match block.map(|(open, close)| (open, close, rest[2..].find(close))) {
            Some((_, _, Some(end))) => end + 4,
            Some((open, close, None)) => {
                let fault = Fault::new(at..at + 2, format!("the comment “{open}” is never closed"));
                return Err(fault.suggest(format!("End it with {close}.")));
            }
            _ if quoted => 0,
            _ if c == '#' && last.is_none() && header(line()).is_some() => 0,
            _ if c == '$' && last.is_none() && is_shell_command(rest) => line().len(),
            _ if c == '#' || rest.starts_with("```") => line().len(),
            _ if c == '%' && (apart || spaced && !starts_with_digit(&rest[1..])) => line().len(),
            _ if rest.starts_with("//") && (apart || !divides(text, at)?) => line().len(),
            _ if rest.starts_with("--") && (apart || spaced || last == Some(')')) => {
                if !(macaulay || last.is_none() || has_prose(line())) {
                    let fault =
                        Fault::new(at..at + 2, "“--” could be a comment or two minus signs");
                    return Err(fault.suggest("Start a comment with #, or write one sign."));
                }
                line().len()
            }
            _ => 0,
        };
        if length > 0 {
            comments.push(at..at + length);
        } else if is_line_end(c) {
            (last, quoted) = (None, false);
        } else if !c.is_whitespace() {
            (last, quoted) = (Some(c), quoted != (c == '"'));
        }
        at += length.max(c.len_utf8());
    }
    Ok(blanked(text, comments))
}

fn starts_with_digit(text: &str) -> bool {
    text.trim_start_matches(' ').starts_with(|c: char| c.is_ascii_digit())
}

/// Whether the `//` at this byte is Julia's exact division, as opposed to a comment.
fn divides(text: &str, at: usize) -> Parse<bool> {
    let rest = &text[at + 2..];
    let tight =
        !text[..at].ends_with(char::is_whitespace) && !rest.starts_with(char::is_whitespace);
    let rest = rest.trim_start_matches(' ');
    let is_operand = rest.starts_with(|c: char| c.is_ascii_digit() || c == '(');
    let ends_number = |after: &str| !after.trim_start_matches(' ').starts_with(char::is_alphabetic);
    if tight && is_operand || after_digits(rest).is_some_and(ends_number) {
        return Ok(true);
    }
    let line = &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
    if !has_prose(line) && (tight || is_operand || line.contains(['+', '-', '*', '^'])) {
        let fault = Fault::new(at..at + 2, "“//” could be a comment or a division");
        return Err(fault.suggest("Start a comment with #, or divide with one slash."));
    }
    Ok(false)
}

/// The line that started another system, as in `$ gfan_bases`.
fn is_shell_command(line: &str) -> bool {
    let programs = ["gfan", "msolve", "Singular", "M2", "sage", "julia", "cat ", "fanwalk"];
    let command = line.strip_prefix("$ ").unwrap_or("").trim_start_matches("./");
    programs.iter().any(|program| command.starts_with(program))
}
