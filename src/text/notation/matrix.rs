//! Matrices of numbers, as people, spreadsheets and other systems write them.

use super::order::{admit, numbers};
use super::token::{Kind, Run};
use crate::text::fault::{Fault, Parse};
use num_rational::BigRational;

const WORDS: [&str; 12] = [
    "matrix",
    "Matrix",
    "intmat",
    "array",
    "np",
    "numpy",
    "sympy",
    "mat",
    "ZZ",
    "QQ",
    "Integers",
    "IntegerRing",
];

/// A spreadsheet's errors would pass for comments.
pub fn refuse_error_cells(text: &str) -> Parse<()> {
    for error in ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"] {
        if let Some(at) = text.find(error) {
            return Err(Fault::new(
                at..at + error.len(),
                "this cell holds an error, and no number",
            ));
        }
    }
    Ok(())
}

pub fn rows(run: Run) -> Parse<Vec<Vec<BigRational>>> {
    admit(run)?;
    // A spreadsheet may name its separator in the first line.
    let has_separator = run.text(0) == "sep" && run.is(1, Kind::Equals);
    let start = if has_separator { run.find(&[Kind::LineEnd]).unwrap_or(0) } else { 0 };
    let (mut run, mut shape) = (run.from(start), Vec::new());
    let is_defined = run.find(&[Kind::Define]).is_some();
    if let Some(at) = run.find(&[Kind::Equals, Kind::Define, Kind::Colon]) {
        // Singular's `intmat A[2][4] = …`.
        shape.extend((0..at).filter_map(|i| run.integer(i)));
        run = run.from(at + 1);
    }
    let mut is_call = false;
    loop {
        run = run.trimmed();
        let last = run.len().wrapping_sub(1);
        let is_size = run.is(1, Kind::Comma) && run.outer().any(|at| run.is(at, Kind::Open(b'[')));
        if run.is(last, Kind::Semicolon) {
            run = run.slice(0..last);
        } else if WORDS.contains(&run.text(0)) {
            let is_empty_call = run.inside(1).is_some_and(Run::is_empty);
            (run, is_call) = (run.from(if is_empty_call { 3 } else { 1 }), true);
        } else if is_call && (run.is(0, Kind::Dot) || run.is(0, Kind::Comma)) {
            run = run.from(1);
        } else if let Some(size) = run.integer(0).filter(|_| is_call && is_size) {
            shape.push(size);
            run = run.from(2);
        } else if let Some(inside) = run.unwrapped() {
            run = inside;
        } else {
            break;
        }
    }
    let mut rows: Vec<_> = split(run)?.into_iter().map(numbers).collect::<Parse<_>>()?;
    rows.retain(|row| !row.is_empty());
    // Sage's one size is the height, and Magma's the width.
    if shape.len() == 1 && is_defined {
        return Err(run
            .fault("this matrix has only one of its sizes")
            .suggest("Give its height and its width."));
    }
    let Some(&height) = shape.first() else { return Ok(rows) };
    let (entries, height) = (rows.concat(), height.max(1) as usize);
    let width = shape.get(1).map_or(entries.len() / height, |&width| width as usize);
    if shape.len() > 2 || width == 0 || height.checked_mul(width) != Some(entries.len()) {
        let message = format!("{} entries do not fill a matrix of the given size", entries.len());
        return Err(run.fault(message));
    }
    Ok(entries.chunks(width).map(<[_]>::to_vec).collect())
}

/// Rows stand in brackets, on lines, or between semicolons.
fn split(run: Run<'_>) -> Parse<Vec<Run<'_>>> {
    if run.inside(0).is_some() {
        return Ok(run.split(&[Kind::Semicolon, Kind::LineEnd, Kind::Comma]).collect());
    }
    // LaTeX's `&` stands between columns.
    let lines =
        Vec::from_iter(run.split_where(|at| run.is(at, Kind::LineEnd) && run.text(at) != "&"));
    let cells = Vec::from_iter(lines.iter().flat_map(|line| line.split(&[Kind::Semicolon])));
    if cells.len() == lines.len() {
        return Ok(cells);
    }
    // A spreadsheet puts a semicolon between the entries of a row.
    let is_entry = |cell: &Run| numbers(*cell).is_ok_and(|entries| entries.len() == 1);
    match (lines.len() > 1, cells.iter().all(is_entry)) {
        (true, true) => Ok(lines),
        (false, false) => Ok(cells),
        _ => Err(run
            .fault("the semicolons could stand between rows or between entries")
            .suggest("Write one row a line, with spaces between its entries.")),
    }
}
