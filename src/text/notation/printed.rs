//! Ideals as Singular and Macaulay2 print them.

use crate::text::fault::{Fault, Parse};
use crate::text::layout::{after_output_mark, after_prompt};
use crate::text::print::join;
use crate::text::source::{header, lines};

/// The polynomials of lines such as `j[1]=xy-1`, `j[2]=…`, each in its place and after a comma.
pub fn singular_list(body: &str) -> Option<String> {
    let name = &body.trim_start()[..body.trim_start().find('[')?];
    // `x[1]=t^2` is rather an equation.
    let is_name = name == "_" || name.bytes().all(|b| b.is_ascii_alphanumeric());
    if !is_name || name.len() < 2 && "abctuvwxyz".contains(name) {
        return None;
    }
    let (mut list, mut count) = (body.to_owned(), 0);
    for range in lines(body).filter(|range| !body[range.clone()].trim().is_empty()) {
        count += 1;
        let label = format!("{name}[{count}]=");
        let value = body[range.clone()].trim_start().strip_prefix(&label)?;
        if value.contains(['=', '[', ';']) {
            return None;
        }
        let end = range.end - value.len();
        list.replace_range(end - label.len()..end, &format!("{:1$}", ",", label.len()));
    }
    Some(list)
}

/// The variables of a printed list, if it is surely in the short form, where `x2y` is x²y.
pub fn short_form_letters(list: &str) -> Option<Vec<String>> {
    let words = || list.split(|c: char| !c.is_ascii_alphanumeric()).map(str::as_bytes);
    let has_product = |word: &[u8]| word.iter().skip(1).any(u8::is_ascii_alphabetic);
    // No monomial is printed with a letter twice, or with the exponent 0 or 1.
    let has_index = |word: &[u8]| {
        (0..word.len()).filter(|&at| word[at].is_ascii_alphabetic()).any(|at| {
            let digits = word[at + 1..].iter().take_while(|b| b.is_ascii_digit()).count();
            word[..at].contains(&word[at])
                || matches!(word[at + 1..][..digits], [b'0', ..] | [b'1'])
        })
    };
    if list.contains(['*', '^', '_', '(']) || !words().any(has_product) || words().any(has_index) {
        return None;
    }
    Some(('A'..='Z').chain('a'..='z').filter(|&c| list.contains(c)).map(String::from).collect())
}

/// Macaulay2's `ideal (…)`, with its exponents and indices on lines of their own, or its matrix
/// `| … |` of one row, as Singular would print it. Header lines are kept.
pub fn macaulay2_output(text: &str) -> Option<String> {
    let all = Vec::from_iter(lines(text).map(|range| &text[range]));
    if !text.is_ascii() || all.iter().any(|line| after_prompt(line).is_some()) {
        return None;
    }
    let is_digits = |line: &str| line.bytes().all(|b| b" ,0123456789".contains(&b));
    let beside = |at: usize| all.get(at).copied().filter(|line| is_digits(line)).unwrap_or("");
    let (mut headers, mut flat, mut used, mut is_stacked) =
        (String::new(), String::new(), 0, false);
    for (at, line) in all.iter().enumerate().filter(|(_, line)| !is_digits(line)) {
        let (above, below) = (beside(at.wrapping_sub(1)), beside(at + 1));
        let value = after_output_mark(line);
        if header(line).is_some() {
            headers = headers + line + "\n";
        } else if value.is_some() && line.contains(" : ") {
            used += usize::from(!above.trim().is_empty());
        } else if !line.trim().bytes().all(|b| b == b'-') {
            let start = line.len() - value.unwrap_or(line).len();
            flat = flat + unstacked(above, line, below)?[start..].trim() + " ";
            let count = [above, below].iter().filter(|line| !line.trim().is_empty()).count();
            (used, is_stacked) = (used + count, is_stacked || count > 0);
        }
    }
    if used != all.iter().filter(|line| is_digits(line) && !line.trim().is_empty()).count() {
        return None;
    }
    let is_wrapped = all.iter().any(|line| line.trim_start().starts_with("-----"));
    let entries: Vec<&str> = match flat.trim().strip_prefix("ideal") {
        Some(list) if is_stacked || is_wrapped => {
            let list = list.trim();
            list.strip_prefix('(')
                .map_or(Some(list), |list| list.strip_suffix(')'))?
                .split(", ")
                .collect()
        }
        // A row is wrapped at any character, so a break could lie in an entry or between two.
        None if !is_wrapped && flat.matches('|').count() == 2 => {
            flat.strip_prefix("| ")?.strip_suffix(" | ")?.split_whitespace().collect()
        }
        _ => return None,
    };
    let list = entries.iter().zip(1..).map(|(entry, i)| format!("_[{i}]={entry}"));
    Some(headers + &join(list, "\n"))
}

/// One line, with what stands over and under it put into it. `None` if they do not line up.
fn unstacked(above: &str, line: &str, below: &str) -> Option<String> {
    let from = |text: &'_ str, at: usize| text.as_bytes().get(at).copied().unwrap_or(b' ');
    let (mut flat, mut at) = (String::new(), 0);
    while at < line.len().max(above.len()).max(below.len()) {
        let width = |text: &str| (at..).take_while(|&i| from(text, i) != b' ').count();
        let part = |text: &str, width| {
            String::from_iter((at..at + width).map(|i| char::from(from(text, i)))).trim().to_owned()
        };
        let is_stacked = |i: usize| from(above, i) != b' ' || from(below, i) != b' ';
        let bar = (at..).take_while(|&i| from(line, i) == b'-' && is_stacked(i)).count();
        let gap = width(above).max(width(below));
        if bar > 0 {
            flat += &format!("({}/{})", part(above, bar), part(below, bar));
        } else if gap == 0 {
            flat.push(from(line, at).into());
        } else if part(line, gap).is_empty() && flat.ends_with(char::is_alphanumeric) {
            for (mark, script) in [('_', part(below, gap)), ('^', part(above, gap))] {
                if !script.is_empty() {
                    flat += &format!("{mark}{{{script}}}");
                }
            }
        } else {
            return None;
        }
        at += if bar > 0 { bar } else { gap.max(1) };
    }
    Some(flat)
}

/// Exponents on the line above and indices on the line below, where they were not put in place.
pub fn refuse_raised_exponents(text: &str) -> Parse<()> {
    let floats_by = |digits: &str, base: &str| {
        let (digits, base) = (digits.as_bytes(), base.as_bytes());
        let first = digits.iter().position(u8::is_ascii_digit).filter(|&at| at > 0);
        digits.iter().all(|b| b.is_ascii_digit() || *b == b' ')
            && first.is_some_and(|at| {
                base.get(at - 1).is_some_and(u8::is_ascii_alphabetic)
                    && base.get(at).is_none_or(|b| b" ,)".contains(b))
            })
    };
    // Macaulay2 leaves a gap under each exponent.
    let has_gap = |line: &str| {
        line.contains("ideal (")
            && line.as_bytes().windows(5).any(|part| {
                part[0].is_ascii_alphabetic() && matches!(&part[1..], b"  + " | b"  - ")
            })
    };
    if let Some(line) = lines(text).find(|line| has_gap(&text[line.clone()])) {
        let fault = Fault::new(line, "the line with the exponents is missing, or out of place");
        return Err(fault.suggest("Print the ideal on one line, with toString I."));
    }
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
