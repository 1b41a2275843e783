//! Line by line: blanks out comments, prompts, outputs and numbering, and finds the header lines.
//! Blanking keeps every byte in its place, so that errors point into the text as it was typed.

use super::fault::{Fault, Reading};
use super::numbering::numbering;
use crate::text::Part;
use crate::text::source::{header, is_line_end, lines, open_brackets};
use std::ops::Range;

pub struct Layout {
    /// The text without comments, prompts and outputs.
    pub text: String,
    /// The same without the header lines.
    pub body: String,
    /// Where the value of each part's header line is.
    pub headers: [Option<Range<usize>>; 6],
}

pub fn lay_out(text: &str) -> Reading<Layout> {
    let text = without_comments(text)?;
    let mut headers = [const { None }; 6];
    let (mut blanks, mut rest) = (Vec::new(), lines(&text).peekable());
    while let Some(line) = rest.next() {
        let Some((part, start)) = header(&text[line.clone()]) else { continue };
        let mut value = line.start + start..line.end;
        if part == Part::Ideal {
            blanks.push(line.start..value.start);
            continue;
        }
        // A value runs on while a bracket is open or a comma promises more.
        let mut open = open_brackets(&text[value.clone()]);
        let mut promises = text[value.clone()].trim_end().ends_with(',');
        while let Some(next) =
            rest.next_if(|next| (open > 0 || promises) && header(&text[next.clone()]).is_none())
        {
            let more = text[next.clone()].trim_end();
            open += open_brackets(more);
            promises = more.ends_with(',') || promises && more.is_empty();
            value.end = next.end;
        }
        blanks.push(line.start..value.end);
        if headers[part as usize].replace(value).is_some() {
            let message = format!("“{}” is given twice", part.key());
            return Err(Fault::new(line, message).suggest("Remove one of the two lines."));
        }
    }
    drop(rest);
    let body = blanked(&text, blanks);
    let body = blanked(&body, outside_input(&body));
    refuse_raised_exponents(&body)?;
    let body = blanked(&body, numbering(&body)?);
    Ok(Layout { text, body, headers })
}

/// Spaces in place of the `ranges`, which ascend.
fn blanked(text: &str, ranges: Vec<Range<usize>>) -> String {
    let mut result = String::with_capacity(text.len());
    for range in ranges {
        result += &text[result.len()..range.start];
        result.extend(std::iter::repeat_n(' ', range.len()));
    }
    result += &text[result.len()..];
    result
}

fn has_prose(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic())
        .any(|word| word.len() > 3 && word.contains(['a', 'e', 'i', 'o']))
}

fn without_comments(text: &str) -> Reading<String> {
    let singular = text.match_indices("ring ").any(|(at, _)| {
        let name = text[at + 5..].trim_start_matches(|c: char| c.is_alphanumeric());
        !text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && name.trim_start_matches(' ').starts_with('=')
    });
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
            _ if rest.starts_with("//") && (apart || singular || !divides(text, at)?) => {
                line().len()
            }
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

fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// Whether the `//` at this byte is Julia's exact division, as opposed to a comment.
fn divides(text: &str, at: usize) -> Reading<bool> {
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

/// The line without its prompt, if it has one.
fn after_prompt(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let numbered =
        |before: &str, after: &str| after_digits(line.strip_prefix(before)?)?.strip_prefix(after);
    let fixed = ["sage:", "....:", "...:", "julia>", ">>>", "gap>", "Magma>"];
    let counted = [("i", " :"), ("ii", " :"), ("In[", "]:="), ("In [", "]:"), ("(%i", ")")];
    let is_input = |rest: &&str| rest.contains(char::is_alphanumeric);
    (fixed.iter().find_map(|prompt| line.strip_prefix(prompt)))
        .or_else(|| counted.iter().find_map(|(before, after)| numbered(before, after)))
        .or_else(|| line.strip_prefix('>').filter(is_input))
}

/// The line without the mark of an output, if it has one.
fn after_output_mark(line: &str) -> Option<&str> {
    let marks =
        [("o", " = "), ("o", " : "), ("Out[", "]="), ("Out[", "]//InputForm="), ("Out[", "]:")];
    let line = line.trim_start();
    marks
        .iter()
        .find_map(|(before, after)| after_digits(line.strip_prefix(before)?)?.strip_prefix(after))
}

/// In a transcript, all that was not typed: banner, prompts and outputs.
fn outside_input(text: &str) -> Vec<Range<usize>> {
    let transcript = lines(text).any(|line| after_prompt(&text[line]).is_some());
    let mut blanks = Vec::new();
    let (mut started, mut runs_on, mut depth) = (false, false, 0);
    // Singular and Magma read up to a semicolon, and a notebook's cell runs up to its output.
    let (mut until_semicolon, mut in_cell) = (false, false);
    for range in lines(text).filter(|range| !text[range.clone()].trim().is_empty()) {
        let line = &text[range.clone()];
        let output = after_output_mark(line);
        let kept = if !transcript {
            // An output pasted alone is the problem. Macaulay2 follows it with a line for its type.
            if output.is_some() && line.contains(" : ") { "" } else { output.unwrap_or(line) }
        } else if let Some(input) = after_prompt(line) {
            until_semicolon = line.trim_start().starts_with("> ") || line.contains("Magma>");
            (started, in_cell) = (true, line.trim_start().starts_with("In["));
            input
        } else if output.is_some() {
            (started, in_cell) = (true, false);
            ""
        } else if runs_on || in_cell && line.contains('=') {
            let line = line.trim_start();
            line.strip_prefix("... ").or(line.strip_prefix(". ")).unwrap_or(line)
        } else {
            // Before the first prompt comes a banner, or input whose prompt was not selected.
            let banner = !line.contains('=')
                && (has_prose(line)
                    || line.contains(['|', '\\', '<'])
                    || !line.contains(char::is_alphabetic));
            if started || banner { "" } else { line }
        };
        blanks.push(range.start..range.end - kept.len());
        depth += kept.matches(['(', '[', '{']).count();
        depth = depth.saturating_sub(kept.matches([')', ']', '}']).count());
        let kept = kept.trim_end();
        runs_on = !kept.is_empty()
            && (depth > 0
                || kept.ends_with([',', '+', '-', '*', '=', '\\'])
                || until_semicolon && !kept.ends_with([';', ':']));
    }
    blanks
}

/// Macaulay2 and Maple print exponents on the line above and indices on the line below.
fn refuse_raised_exponents(text: &str) -> Reading<()> {
    let floats_by = |digits: &str, base: &str| {
        let (digits, base) = (digits.as_bytes(), base.as_bytes());
        let first = digits.iter().position(u8::is_ascii_digit).filter(|&at| at > 0);
        digits.iter().all(|b| b.is_ascii_digit() || *b == b' ')
            && first.is_some_and(|at| {
                base.get(at - 1).is_some_and(u8::is_ascii_alphabetic)
                    && base.get(at).is_none_or(|b| b" ,)".contains(b))
            })
    };
    for (upper, lower) in lines(text).zip(lines(text).skip(1)) {
        let (above, below) = (&text[upper.clone()], &text[lower.clone()]);
        if floats_by(above, below) || floats_by(below, above) {
            let message = "exponents or indices stand on a line of their own";
            let fix = "Print the ideal on one line: toString I in Macaulay2, lprint in Maple.";
            return Err(Fault::new(upper.start..lower.end, message).suggest(fix));
        }
    }
    Ok(())
}
