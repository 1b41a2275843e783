//! Several algorithms on one problem, one after the other.

use super::walk::follow;
use super::{Event, Failure, Host, Input, Stage, within};
use crate::algebra::Halt;
use crate::fan::Cut;
use crate::figure::Survey;
use crate::walk::{Algorithm, Measures, Plan, Visit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    /// Its basis is that of the first algorithm to finish.
    Agrees,
    Differs,
    OutOfTime,
    Refused(String),
}

/// One algorithm's `Measures`, as far as it came.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

pub(super) fn run(
    input: &Input,
    cut: &Cut,
    algorithms: &[Algorithm],
    allowed: f64,
    host: &dyn Host,
) -> Result<(), Failure> {
    let (problem, plan) = input.read()?;
    let mut first = None;
    for &algorithm in algorithms {
        host.emit(Event::Contender(algorithm));
        host.emit(Event::Progress(format!("Running {}", algorithm.name())));
        let (plan, mut measures) = (Plan { algorithm, ..plan.clone() }, Measures::default());
        let mut survey = Survey::new(&problem.system, &problem.names, algorithm, cut)?;
        let mut describe = |visit: &Visit| {
            measures.record(visit);
            Stage::outline(visit)
        };
        let outcome = within(host, allowed, |budget| {
            follow((&problem, &plan), &mut survey, host, budget, &mut describe)
        });
        let (verdict, seconds) = match outcome {
            Ok((outcome, seconds)) => {
                let bits = Some(outcome.basis.coefficient_bits());
                measures.coefficient_bits = measures.coefficient_bits.max(bits);
                let agrees = *first.get_or_insert_with(|| outcome.basis.clone()) == outcome.basis;
                (if agrees { Verdict::Agrees } else { Verdict::Differs }, seconds)
            }
            Err(Halt::Time) => (Verdict::OutOfTime, allowed),
            Err(halt) => (Verdict::Refused(halt.to_string()), 0.0),
        };
        host.emit(Event::Entry(Box::new(Entry {
            verdict,
            conversions: measures.conversions,
            longest_initial_form: measures.longest_initial_form,
            coefficient_bits: measures.coefficient_bits,
            largest_weight: measures.largest_weight.to_string(),
            basis_size: measures.basis_size,
            seconds,
        })));
    }
    Ok(())
}
