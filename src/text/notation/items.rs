//! Where one item of a list ends and the next begins.

use super::token::{Kind, Run};
use crate::text::fault::Parse;

/// Splits at commas, semicolons, and the line ends that do not fall inside a polynomial.
pub fn items(run: Run<'_>, minus_joins: bool) -> Parse<impl Iterator<Item = Run<'_>>> {
    if let Some(at) = run.outer().find(|&at| is_decimal_comma(run, at)) {
        let fault = run
            .slice(at - 1..at + 2)
            .fault("this comma could be part of a number, or end a generator");
        return Err(fault.suggest(
            "Write decimals with a point, and put a space after a comma between generators.",
        ));
    }
    Ok(run.split_where(move |at| match run.kind(at) {
        Some(Kind::LineEnd) => !(runs_on(run, at) || minus_joins && run.is(at + 1, Kind::Minus)),
        kind => matches!(kind, Some(Kind::Comma | Kind::Semicolon)),
    }))
}

/// Whether the line end at `at` falls inside a polynomial, by the tokens on either side.
pub fn runs_on(run: Run, at: usize) -> bool {
    use Kind::{Caret, Define, Equals, Equation, Minus, Over, Plus, Times, Unequal};
    matches!(
        run.kind(at.wrapping_sub(1)),
        Some(Plus | Minus | Times | Over | Caret | Equals | Equation | Unequal | Define)
    ) || matches!(run.kind(at + 1), Some(Plus | Times | Over | Caret))
}

/// `x - 0,5`, `x - 1,5y`, `1,5x` and `1,000` make little sense as two generators each.
fn is_decimal_comma(run: Run, at: usize) -> bool {
    let between_digits = run.is(at, Kind::Comma)
        && run.is_tight(at)
        && run.is_tight(at + 1)
        && run.is(at - 1, Kind::Number)
        && run.is(at + 1, Kind::Number);
    if !between_digits {
        return false;
    }
    let (before, after) = (run.kind(at.wrapping_sub(2)), run.text(at + 1));
    let starts = matches!(before, None | Some(Kind::Comma | Kind::LineEnd));
    // Whoever puts spaces around a sign would put one after a comma too.
    let is_added = matches!(before, Some(Kind::Plus | Kind::Minus))
        && (run.text(at - 1) == "0" || !run.is_tight(at - 1) && after != "0");
    let stands_alone =
        after != "0" && matches!(run.kind(at + 2), None | Some(Kind::Comma | Kind::LineEnd));
    starts
        || is_added
        || stands_alone
        || after.len() > 1 && after.starts_with('0') && !after.contains('.')
}
