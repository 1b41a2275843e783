//! The answer to `cases`.

use super::sheet::counted;
use super::{Context, Error};
use crate::algebra::Halt;
use crate::ideal::cases::Case;
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};
use serde::{Deserialize, Serialize};
use std::fmt;

/// There is nothing to choose, and any option is refused by name.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CasesOptions {}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CasesReport {
    pub vars: Vec<String>,
    pub parameters: Vec<String>,
    pub field: String,
    pub order: String,
    /// False if time or memory ran out. The cases found are right, but leave some values out.
    pub complete: bool,
    pub seconds: f64,
    pub cases: Vec<CaseReport>,
    /// What ended an incomplete run.
    #[serde(skip)]
    pub halt: Option<Halt>,
}

/// A [`Case`] as text.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CaseReport {
    pub zero: Vec<String>,
    pub nonzero: Vec<String>,
    pub basis: Vec<String>,
    pub components: Vec<Vec<String>>,
    pub exceptions: Vec<Vec<String>>,
    pub parent: Option<usize>,
    /// -1 if there is no solution.
    pub dimension: i64,
    /// In decimal.
    pub solutions: Option<String>,
    pub point: Option<Vec<String>>,
    /// The basis as people read it.
    #[serde(skip)]
    pub collected: Vec<String>,
}

impl CaseReport {
    pub fn of(case: &Case, problem: &Problem) -> Self {
        let printer = Printer::for_programs(problem);
        let lists = |lists: &[Vec<_>]| lists.iter().map(|list| printer.conditions(list)).collect();
        Self {
            zero: printer.conditions(&case.zero),
            nonzero: printer.conditions(&case.nonzero),
            basis: printer.polynomials(&case.basis),
            components: lists(&case.components),
            exceptions: lists(&case.exceptions),
            parent: case.parent,
            dimension: case.dimension.map_or(-1, |dimension| dimension as i64),
            solutions: case.solutions.as_ref().map(ToString::to_string),
            point: case.point.as_ref().map(|all| all.iter().map(ToString::to_string).collect()),
            collected: Printer::for_people(problem).polynomials(&case.basis),
        }
    }

    /// "a = 0 and b != 1, except where b = 2 and c = 0".
    pub fn condition(&self) -> String {
        self.condition_with(&|formula| formula)
    }

    /// The same, with each formula passed through `typeset`.
    pub fn condition_with(&self, typeset: &dyn Fn(String) -> String) -> String {
        let all_vanish = |list: &Vec<String>| {
            print::join(list.iter().map(|f| typeset(compared(f, "="))), " and ")
        };
        let (single, joint): (Vec<_>, Vec<_>) =
            self.exceptions.iter().partition(|list| list.len() == 1);
        let mut parts = Vec::from_iter(single.iter().map(|f| typeset(compared(&f[0], "!="))));
        let is_compound = self.components.iter().any(|list| list.len() > 1);
        let either = if is_compound { ", or " } else { " or " };
        let holds = print::join(self.components.iter().map(all_vanish), either);
        if self.components.len() > 1 && !parts.is_empty() {
            parts.insert(0, format!("({holds})"));
        } else if !holds.is_empty() {
            parts.insert(0, holds);
        }
        let text = if parts.is_empty() { "always".into() } else { parts.join(" and ") };
        if joint.is_empty() {
            return text;
        }
        format!("{text}, except where {}", print::join(joint.into_iter().map(all_vanish), ", or "))
    }

    /// "2 solutions".
    pub fn count(&self) -> String {
        match self.solutions.as_deref() {
            None => format!("infinitely many solutions, of dimension {}", self.dimension),
            Some("0") => "no solution".into(),
            Some("1") => "1 solution".into(),
            Some(number) => format!("{number} solutions"),
        }
    }
}

/// A printed polynomial against zero, as people write it: `a = 1` for `a - 1 = 0`.
fn compared(f: &str, sign: &str) -> String {
    match f.split(' ').collect::<Vec<_>>()[..] {
        [left, "-", right] => format!("{left} {sign} {right}"),
        [left, "+", right] if !right.contains(char::is_alphabetic) => {
            format!("{left} {sign} -{right}")
        }
        _ => format!("{f} {sign} 0"),
    }
}

/// If time or memory runs out after some case is known, that is an incomplete report and no error.
pub fn cases(problem: &Problem, context: &Context) -> Result<CasesReport, Error> {
    let (started, mut found) = ((context.clock)(), Vec::new());
    (context.progress)(format_args!("no case yet"));
    let ending = problem.cases(context.budget, &mut |case| {
        found.push(CaseReport::of(&case, problem));
        (context.progress)(format_args!("{} found", counted(found.len(), "case")));
    });
    let halt = match ending {
        Ok(()) => None,
        Err(halt @ (Halt::Time | Halt::Memory)) if !found.is_empty() => Some(halt),
        Err(halt) => return Err(halt.into()),
    };
    Ok(CasesReport {
        vars: problem.names.clone(),
        parameters: problem.parameters.clone(),
        field: print::field(problem.system.field),
        order: print::order(&problem.system.to, &problem.names),
        complete: halt.is_none(),
        seconds: (context.clock)() - started,
        cases: found,
        halt,
    })
}

impl CasesReport {
    /// Writes the cases that have this `parent`, each followed by those under it.
    fn write_tree(
        &self,
        parent: Option<usize>,
        depth: usize,
        f: &mut fmt::Formatter,
    ) -> fmt::Result {
        let indent = "    ".repeat(depth);
        for (index, case) in self.cases.iter().enumerate().filter(|(_, it)| it.parent == parent) {
            writeln!(f, "{indent}case {}: {}", index + 1, case.condition())?;
            write!(f, "{indent}  {}", case.count())?;
            if let Some(point) = &case.point {
                let values =
                    self.parameters.iter().zip(point).map(|(a, value)| format!("{a} = {value}"));
                write!(f, ", for example at {}", print::join(values, ", "))?;
            }
            let basis = if case.collected.is_empty() { &["0".into()][..] } else { &case.collected };
            writeln!(f, "\n{indent}  basis  {}\n", basis.join(&format!("\n{indent}         ")))?;
            self.write_tree(Some(index), depth + 1, f)?;
        }
        Ok(())
    }
}

impl fmt::Display for CasesReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_tree(None, 0, f)?;
        writeln!(
            f,
            "Solutions are counted with multiplicity, over the algebraic closure of {}.",
            self.field
        )?;
        writeln!(f, "variables: {}\norder: {}", self.vars.join(", "), self.order)?;
        let partial =
            self.halt.as_ref().map_or(String::new(), |halt| format!(" so far, incomplete: {halt}"));
        writeln!(f, "cases: {}{partial}\nseconds: {:.3}", self.cases.len(), self.seconds)
    }
}
