//! Line by line: blanks out comments, prompts, outputs and numbering, and finds the header lines.
//! Blanking keeps every byte in its place, so that errors point into the text as it was typed.

use super::fault::{Fault, Reading};
use crate::text::Part;
use crate::text::source::{header, is_line_end, is_unfinished, lines};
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
        // A value runs on while a bracket is open or a comma promises more, 200 lines at most.
        for _ in 0..200 {
            let so_far = text[value.clone()].trim_end();
            let runs_on = is_unfinished(so_far) || so_far.ends_with(',');
            match rest.next_if(|next| runs_on && header(&text[next.clone()]).is_none()) {
                Some(next) => value.end = next.end,
                None => break,
            }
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
    let body = blanked(&body, numbering(&body));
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
    let singular = text.contains("ring ") && text.contains(';') && !text.contains("_ring");
    let macaulay = ["QQ[", "ZZ/", "ideal(", "ideal ("].iter().any(|sign| text.contains(sign));
    let (mut comments, mut at, mut quoted) = (Vec::new(), 0, false);
    // The last character of this line that is no space.
    let mut last = None;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let line = || &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
        let apart = last.is_none_or(|c| ",;".contains(c));
        let spaced = text[..at].ends_with(char::is_whitespace);
        let blocks = [("/*", "*/"), ("(*", "*)"), ("#=", "=#"), ("-*", "*-")];
        let block = blocks.into_iter().find(|(open, _)| !quoted && rest.starts_with(open));
        let length = match block.map(|(open, close)| (open, close, rest[2..].find(close))) {
            Some((_, _, Some(end))) if c != '#' || !rest.starts_with("#==") => end + 4,
            Some((open, close, None)) if c != '#' => {
                let fault = Fault::new(at..at + 2, format!("the comment “{open}” is never closed"));
                return Err(fault.suggest(format!("End it with {close}.")));
            }
            _ if quoted => 0,
            _ if c == '#' || rest.starts_with("```") => line().len(),
            _ if c == '%' && (apart || spaced && !starts_with_digit(&rest[1..])) => line().len(),
            _ if rest.starts_with("//")
                && (apart || singular || !is_divisor(&rest[2..], spaced)) =>
            {
                line().len()
            }
            _ if rest.starts_with("--") && (apart || spaced || last == Some(')')) => {
                if !(macaulay || has_prose(line()) || last.is_none()) {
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

/// Whether what follows `//` makes it Julia's exact division.
fn is_divisor(rest: &str, spaced: bool) -> bool {
    let ends_number = |after: &str| !after.trim_start_matches(' ').starts_with(char::is_alphabetic);
    !spaced && rest.starts_with(|c: char| c.is_ascii_digit() || c == '(')
        || after_digits(rest.trim_start_matches(' ')).is_some_and(ends_number)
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
    let marks = [("o", " = "), ("o", " : "), ("Out[", "]="), ("Out[", "]:")];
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
    let mut until_semicolon = false;
    for range in lines(text).filter(|range| !text[range.clone()].trim().is_empty()) {
        let line = &text[range.clone()];
        let output = after_output_mark(line);
        let kept = if !transcript {
            // An output pasted alone is the problem. Macaulay2 follows it with a line for its type.
            if output.is_some() && line.contains(" : ") { "" } else { output.unwrap_or(line) }
        } else if let Some(input) = after_prompt(line) {
            until_semicolon = line.trim_start().starts_with("> ") || line.contains("Magma>");
            started = true;
            input
        } else if output.is_some() {
            started = true;
            ""
        } else if runs_on {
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

/// The numbers of a list's items, as in `2. x - y`, and of equations, as in `x = y  (2.1)`.
fn numbering(text: &str) -> Vec<Range<usize>> {
    let (mut blanks, mut item) = (Vec::new(), 1);
    let is_tag =
        |tag: &str| starts_with_digit(tag) && tag.bytes().all(|b| b.is_ascii_digit() || b == b'.');
    for range in lines(text) {
        let line = text[range.clone()].trim_start();
        let Some((first, rest)) = line.split_once([' ', '\t']) else { continue };
        let is_next = [".", ")", ":"]
            .iter()
            .any(|end| first.strip_suffix(end).is_some_and(|n| n.parse() == Ok(item)));
        let bracketed =
            first.strip_prefix('(').and_then(|tag| tag.strip_suffix(')')).is_some_and(is_tag);
        let numbered = (is_next || bracketed)
            && !rest.trim_start().starts_with(['*', '^', '/', '+'])
            && !rest.trim().is_empty();
        let rest = if numbered || first == "•" {
            blanks.push(range.start..range.end - rest.len());
            item += 1;
            rest
        } else {
            line
        };
        if let Some((before, tag)) =
            rest.trim_end().strip_suffix(')').and_then(|r| r.rsplit_once('('))
            && is_tag(tag)
            && before.ends_with([' ', '\t'])
            && before.trim_end().ends_with(|c: char| c.is_alphanumeric() || "),.".contains(c))
            && !["ideal", "GF"].iter().any(|call| before.trim_end().ends_with(call))
        {
            blanks.push(range.end - rest.len() + before.len()..range.end);
        }
    }
    blanks
}
