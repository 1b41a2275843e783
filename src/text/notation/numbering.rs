//! The numbers of a list's items, as in `2. x - y`, and of equations, as in `x = y  (2.1)`.
//!
//! Most could also be factors. They count as numbering where they count up, and are refused where
//! nothing decides.

use crate::algebra::CompactSort;
use crate::text::fault::{Fault, Parse};
use crate::text::source::lines;
use std::ops::Range;

const ROMAN: [&str; 10] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

struct Numeral<'a> {
    /// `2`, `2.1`, `b` or `ii`.
    tag: &'a str,
    range: Range<usize>,
    /// Whether it cannot be a factor, or changes nothing as one.
    certain: bool,
}

/// The ranges to blank, in ascending order. One of the `parameters` in brackets is a likely factor.
pub fn numbering(text: &str, parameters: &[String]) -> Parse<Vec<Range<usize>>> {
    let (mut items, mut equations, mut depth) = (Vec::new(), Vec::new(), 0usize);
    for mut line in lines(text) {
        if let Some(mark) = leading(text, line.clone(), depth == 0) {
            line.start = mark.range.end;
            items.push(mark);
        }
        equations.extend(trailing(text, line.clone()));
        depth += text[line.clone()].matches('(').count();
        depth = depth.saturating_sub(text[line].matches(')').count());
    }
    for marks in [&items, &equations] {
        let counts_up =
            |at: usize| marks.get(at..at + 2).is_some_and(|m| follows(m[0].tag, m[1].tag));
        let is_doubtful = |&at: &usize| {
            let is_parameter = parameters.iter().any(|name| name == marks[at].tag);
            let is_counted = counts_up(at) || at > 0 && counts_up(at - 1);
            !marks[at].certain && (is_parameter || !is_counted)
        };
        if let Some(at) = (0..marks.len()).find(is_doubtful) {
            let fault =
                Fault::new(marks[at].range.clone(), "this could be a factor or the line's number");
            return Err(fault.suggest("Write * for a product, or remove the number."));
        }
    }
    let mut ranges = Vec::from_iter(items.into_iter().chain(equations).map(|mark| mark.range));
    ranges.compact_sort_by_key(|range| range.start);
    Ok(ranges)
}

/// No list counts from 0, so `(0.5)` is a factor.
fn is_numeral(tag: &str) -> bool {
    tag.starts_with(|c| matches!(c, '1'..='9'))
        && tag.bytes().all(|b| b.is_ascii_digit() || b == b'.')
}

fn follows(before: &str, after: &str) -> bool {
    let [(section, number), (same, next)] =
        [before, after].map(|tag| tag.rsplit_once('.').unwrap_or(("", tag)));
    let by_number = number.parse().is_ok_and(|n: u32| next.parse() == Ok(u64::from(n) + 1));
    let by_letter =
        matches!((before.as_bytes(), after.as_bytes()), ([a @ b'a'..=b'h'], [b]) if a + 1 == *b);
    section == same && by_number
        || by_letter
        || ROMAN.windows(2).any(|pair| pair == [before, after])
}

/// `outside` tells that no bracket is open, which `2)` could close.
fn leading(text: &str, line: Range<usize>, outside: bool) -> Option<Numeral<'_>> {
    let content = text[line.clone()].trim_start();
    let (first, rest) = content.split_once(char::is_whitespace)?;
    if rest.trim().is_empty() || rest.trim_start().starts_with(['*', '^', '/', '+', '=']) {
        return None;
    }
    let is_tag = |tag: &&str| {
        is_numeral(tag) || matches!(tag.as_bytes(), [b'a'..=b'h']) || ROMAN[..9].contains(tag)
    };
    let (tag, certain) = if first == "•" {
        (first, true)
    } else if let Some(tag) = first.strip_suffix(')') {
        let (tag, certain) = tag.strip_prefix('(').map_or((tag, true), |tag| (tag, false));
        (Some(tag).filter(is_tag).filter(|_| outside || !certain)?, certain)
    } else {
        (first.strip_suffix(['.', ':']).filter(|tag| is_numeral(tag))?, first.ends_with(':'))
    };
    let start = line.end - content.len();
    Some(Numeral { tag, range: start..start + first.len(), certain: certain || tag == "1" })
}

fn trailing(text: &str, line: Range<usize>) -> Option<Numeral<'_>> {
    let (spaced, tag) = text[line.clone()].trim_end().strip_suffix(')')?.rsplit_once('(')?;
    let before = spaced.trim_end();
    let is_mark = is_numeral(tag)
        && before.len() < spaced.len()
        && before.ends_with(|c: char| c.is_alphanumeric() || "),.".contains(c))
        && !["ideal", "GF"].iter().any(|call| before.ends_with(call));
    let certain = tag == "1"
        || before.contains('=')
        || before.ends_with([',', '.'])
        || &spaced[before.len()..] != " ";
    let start = line.start + spaced.len();
    is_mark.then_some(Numeral { tag, range: start..start + tag.len() + 2, certain })
}
