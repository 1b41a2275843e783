//! The command's reports that are no problems. One that is pasted back is refused by name.

use super::{Part, ReadError};

/// Each subcommand, a key that its JSON has and no later one's, and how its text starts after any number.
#[rustfmt::skip]
const REPORTS: [(&str, &str, &str); 8] = [
    ("info", "hilbert", "The ideal\n  "),
    ("cases", "cases", "case 1"),
    ("solve", "solutions", "solution:|solution,|solution in|solutions:|solutions,|solutions in|No solution|Infinitely many solutions"),
    ("split", "systems", "system with the same|systems with the same|No element of its bases|The system has no zeros"),
    ("knapsack", "shortfall", "can be made|cannot be made"),
    ("compare", "runs", "algorithm  "),
    ("tropical", "lineality", "The tropical"),
    ("fan", "cones", "cone 1"),
];

/// `text` is trimmed.
pub fn refuse_report(text: &str) -> Result<(), ReadError> {
    let mut rest = text;
    while let Some((_, next)) = rest.strip_prefix("Note: ").and_then(|note| note.split_once('\n')) {
        rest = next.trim_start();
    }
    let start = String::from_iter(rest.chars().filter(|&c| c != '\r').take(80));
    let words = start.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start();
    let is_report = |(_, key, starts): &&(&str, &str, &str)| match text.strip_prefix('{') {
        Some(object) => object.contains(&format!("\"{key}\":")),
        None => starts.split('|').any(|start| words.starts_with(start)),
    };
    let Some((name, ..)) = REPORTS.iter().find(is_report) else { return Ok(()) };
    let message = format!("this is a report of “fanwalk {name}”, and no problem");
    let fix = "Give the problem that it was made from, or copy one list of polynomials out of it.";
    Err(ReadError {
        suggestion: Some(fix.into()),
        ..ReadError::at(Part::Ideal, text, 0..0, message)
    })
}
