//! The answer to `compare`: Nowell's measures for several algorithms on one problem.

use super::{Context, Error, WalkOptions};
use crate::algebra::{Budget, Halt};
use crate::basis::Basis;
use crate::text::Problem;
use crate::walk::{Algorithm, Measures, Outcome, Plan, convert};
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    /// Its basis is that of the first algorithm to finish.
    Agrees,
    Differs,
    OutOfTime,
    Refused(String),
}

/// One algorithm's `Measures`, as far as it came.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Entry {
    pub verdict: Verdict,
    pub conversions: usize,
    pub longest_initial_form: usize,
    pub coefficient_bits: Option<u64>,
    pub largest_weight: String,
    pub basis_size: usize,
    /// Without the time spent on drawing.
    pub seconds: f64,
}

/// Holds each algorithm's result against the first.
#[derive(Default)]
pub struct FirstResult(Option<Basis>);

impl FirstResult {
    /// `outcome` comes with its seconds, of which `allowed` were to be had.
    pub fn judge(
        &mut self,
        mut measures: Measures,
        outcome: Result<(Outcome, f64), Halt>,
        allowed: f64,
    ) -> Entry {
        let (verdict, seconds) = match outcome {
            Ok((Outcome { basis, .. }, seconds)) => {
                measures.coefficient_bits =
                    measures.coefficient_bits.max(Some(basis.coefficient_bits()));
                let agrees = *self.0.get_or_insert_with(|| basis.clone()) == basis;
                (if agrees { Verdict::Agrees } else { Verdict::Differs }, seconds)
            }
            Err(Halt::Time) => (Verdict::OutOfTime, allowed),
            Err(halt) => (Verdict::Refused(halt.to_string()), 0.0),
        };
        Entry {
            verdict,
            conversions: measures.conversions,
            longest_initial_form: measures.longest_initial_form,
            coefficient_bits: measures.coefficient_bits,
            largest_weight: measures.largest_weight.to_string(),
            basis_size: measures.basis_size,
            seconds,
        }
    }
}

#[derive(Serialize)]
pub struct CompareReport {
    vars: Vec<String>,
    runs: Vec<TimedRun>,
}

impl CompareReport {
    pub fn into_runs(self) -> impl Iterator<Item = (Algorithm, Entry)> {
        self.runs.into_iter().map(|run| (run.algorithm, run.entry))
    }
}

#[derive(Serialize)]
struct TimedRun {
    algorithm: Algorithm,
    #[serde(flatten)]
    entry: Entry,
}

/// Runs each algorithm for at most `allowed` seconds.
pub fn compare(
    problem: &Problem,
    options: &WalkOptions,
    algorithms: &[Algorithm],
    allowed: f64,
    context: &Context,
) -> Result<CompareReport, Error> {
    let (plan, mut first_result, mut runs) =
        (options.plan(problem)?, FirstResult::default(), Vec::new());
    for &algorithm in algorithms {
        (context.progress)(format_args!("running {}", algorithm.name()));
        let (plan, mut measures) = (Plan { algorithm, ..plan.clone() }, Measures::default());
        let started = (context.clock)();
        let elapsed = || (context.clock)() - started;
        let watch = || if elapsed() > allowed { Err(Halt::Time) } else { context.budget.poll() };
        let outcome = convert(&problem.system, &plan, &Budget::polling(&watch), &mut |visit| {
            measures.record(&visit);
        });
        // The caller's own budget ends the whole comparison. Memory is free again by now.
        if matches!(outcome, Err(Halt::Memory)) {
            return Err(Halt::Memory.into());
        }
        context.budget.poll()?;
        let entry =
            first_result.judge(measures, outcome.map(|outcome| (outcome, elapsed())), allowed);
        runs.push(TimedRun { algorithm, entry });
    }
    Ok(CompareReport { vars: problem.names.clone(), runs })
}

impl fmt::Display for CompareReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const HEADS: [&str; 6] = [
            "conversions",
            "longest form",
            "coefficient bits",
            "largest weight",
            "basis",
            "seconds",
        ];
        writeln!(f, "{:13}  {}", "algorithm", HEADS.join("  "))?;
        for TimedRun { algorithm, entry } in &self.runs {
            write!(f, "{:13}", algorithm.name())?;
            if let Verdict::Refused(reason) = &entry.verdict {
                writeln!(f, "  refused: {reason}")?;
                continue;
            }
            for (cell, head) in entry.cells().iter().zip(HEADS) {
                write!(f, "  {cell:>0$}", head.len())?;
            }
            writeln!(
                f,
                "{}",
                match entry.verdict {
                    Verdict::OutOfTime => "  out of time",
                    Verdict::Differs => "  ANOTHER BASIS",
                    _ => "",
                }
            )?;
        }
        let count = |verdict| self.runs.iter().filter(|run| run.entry.verdict == verdict).count();
        match (count(Verdict::Agrees), count(Verdict::Differs)) {
            (0, _) => writeln!(f, "\nNone finished."),
            (1, 0) => writeln!(f, "\nOne finished."),
            (finished, 0) => writeln!(f, "\nAll {finished} that finished reached the same basis."),
            _ => writeln!(f, "\nThe bases differ. That is a fault in fanwalk: please report it."),
        }
    }
}

impl Entry {
    fn cells(&self) -> [String; 6] {
        let or_none = |text: String| if text == "0" { "-".into() } else { text };
        let weight = match self.largest_weight.len() {
            ..=14 => self.largest_weight.clone(),
            digits => format!("{digits} digits"),
        };
        [
            self.conversions.to_string(),
            or_none(self.longest_initial_form.to_string()),
            or_none(self.coefficient_bits.unwrap_or(0).to_string()),
            or_none(weight),
            self.basis_size.to_string(),
            format!("{:.3}", self.seconds),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn an_algorithm_that_is_refused_or_runs_out_of_time_does_not_stop_the_rest() {
        // Cyclic 6, with a free variable. The clock ticks at each look, so it counts work.
        let text = "field: GF(32003)\nvars: a,b,c,d,e,f,g\nideal: a+b+c+d+e+f, ab+bc+cd+de+ef+fa, \
            abc+bcd+cde+def+efa+fab, abcd+bcde+cdef+defa+efab+fabc, \
            abcde+bcdef+cdefa+defab+efabc+fabcd, abcdef-1";
        let ticks = Cell::new(0.0);
        let clock = || ticks.replace(ticks.get() + 1.0);
        let context = Context { budget: &Budget::unlimited(), clock: &clock, progress: &|_| {} };
        let verdicts = |allowed| {
            let algorithms = [Algorithm::Standard, Algorithm::Fglm, Algorithm::Generic];
            let problem = crate::text::read(text).unwrap();
            let report = compare(&problem, &WalkOptions::default(), &algorithms, allowed, &context);
            Vec::from_iter(report.unwrap().runs.into_iter().map(|run| run.entry.verdict))
        };
        assert!(matches!(
            verdicts(1e9)[..],
            [Verdict::Agrees, Verdict::Refused(_), Verdict::Agrees]
        ));
        assert_eq!(verdicts(1.5), vec![Verdict::OutOfTime; 3]);
    }
}
