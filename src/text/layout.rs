//! Line by line: blanks out prompts and outputs, and finds the header lines.
//! Blanking keeps every byte in its place, so that errors point into the text as it was typed.

use super::Part;
use super::fault::{Fault, Parse};
use super::source::{header, lines, open_brackets};
use std::ops::Range;

pub struct LaidOut {
    pub text: String,
    /// The same without the header lines.
    pub body: String,
    /// Where the value of each part's header line is.
    pub headers: [Option<Range<usize>>; Part::ALL.len()],
}

/// The comments of `text` are blank already.
pub fn lay_out(text: String) -> Parse<LaidOut> {
    let mut headers = [const { None }; Part::ALL.len()];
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
    Ok(LaidOut { text, body, headers })
}

/// Spaces in place of the `ranges`, which ascend.
pub fn blanked(text: &str, ranges: Vec<Range<usize>>) -> String {
    let mut result = String::with_capacity(text.len());
    for range in ranges {
        result += &text[result.len()..range.start];
        result.extend(std::iter::repeat_n(' ', range.len()));
    }
    result += &text[result.len()..];
    result
}

pub fn has_prose(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic())
        .any(|word| word.len() > 3 && word.contains(['a', 'e', 'i', 'o']))
}

pub fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// The line without its prompt, if it has one.
pub fn after_prompt(line: &str) -> Option<&str> {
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
pub fn after_output_mark(line: &str) -> Option<&str> {
    let marks =
        [("o", " = "), ("o", " : "), ("Out[", "]="), ("Out[", "]//InputForm="), ("Out[", "]:")];
    let line = line.trim_start();
    marks
        .iter()
        .find_map(|(before, after)| after_digits(line.strip_prefix(before)?)?.strip_prefix(after))
}

/// Whether a line without a prompt was typed all the same, as in a cell or a pasted block.
fn is_statement(line: &str, in_cell: bool) -> bool {
    let line = line.trim();
    let after_name = line.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_' || c == '.');
    let starts_with_name = line.starts_with(char::is_alphabetic);
    line.ends_with(';')
        || starts_with_name && after_name.starts_with(" = ")
        || in_cell && (line.contains('=') || starts_with_name && after_name.starts_with(['[', '(']))
}

/// Blanks all of a transcript that was not typed: banner, prompts and outputs.
pub fn input_only(text: &str) -> String {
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
            (started, in_cell) = (true, line.trim_start().starts_with("In"));
            input
        } else if output.is_some() {
            (started, in_cell) = (true, false);
            ""
        } else if runs_on || started && is_statement(line, in_cell) {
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
    blanked(text, blanks)
}
