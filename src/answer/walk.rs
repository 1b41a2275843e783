//! The answer to `walk`.

use super::generic::{assuming, header_lines};
use super::{Context, Error};
use crate::basis::{Basis, assumptions};
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};
use crate::walk::{Algorithm, EarlyStop, Plan, Step, convert};
use serde::{Deserialize, Serialize};
use std::fmt;

/// How to convert. Start from the default, which is the standard walk, and set fields.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct WalkOptions {
    /// The algorithm to run.
    pub algorithm: Algorithm,
    /// Whether each step carries its basis. Every step is then proved.
    pub steps: bool,
    /// Variables to eliminate. The result is then the basis of the elimination ideal alone.
    pub eliminate: Vec<String>,
    /// How many rows of the start order the perturbed walk uses. The default is all.
    pub start_degree: Option<usize>,
    /// How many rows of the target order the perturbed walk uses. The default is all.
    pub target_degree: Option<usize>,
    /// Whether the result must be proved, which is the default. If not, probabilistic methods may
    /// be used.
    pub proof: bool,
}

impl Default for WalkOptions {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::default(),
            steps: false,
            eliminate: Vec::new(),
            start_degree: None,
            target_degree: None,
            proof: true,
        }
    }
}

/// A finished conversion. It displays as a problem file whose ideal is the basis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WalkReport {
    /// The variables' names.
    pub vars: Vec<String>,
    /// The parameters' names.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<String>,
    /// What the problem says of them, as in its line `where:`.
    #[serde(rename = "where", skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<String>,
    /// With parameters, the polynomials in them that are taken to be non-zero. Wherever none
    /// vanishes, `basis` is the reduced basis for those values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assumes: Option<Vec<String>>,
    /// The field, as a problem file names it.
    pub field: String,
    /// The target order, as a problem file names it.
    pub order: String,
    /// The reduced basis for the target order. Each polynomial is expanded and
    /// monic, with its marked term first. With parameters it has no denominators instead.
    pub basis: Vec<String>,
    /// The time for the start basis, the conversion and the proof.
    pub seconds: f64,
    /// Every conversion, those at σ and τ included.
    pub steps: Vec<StepReport>,
    /// The algorithm that ran, which is never `Auto`.
    pub algorithm: Algorithm,
    /// Why `Auto` picked it.
    pub reason: Option<String>,
    /// The number of primes that the basis was reconstructed from, or 0 if none were used.
    pub primes: usize,
    /// False if the options waived the proof.
    pub proved: bool,
    /// The lines that make `basis` a problem again.
    #[serde(skip)]
    header: String,
    /// With parameters, the basis as people read it.
    #[serde(skip)]
    collected: Option<Vec<String>>,
}

/// One conversion of a walk.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StepReport {
    /// Whether the marked basis differs from the one before.
    pub changed: bool,
    /// The primitive weight at which it happens, in decimal, where the algorithm has one.
    pub weight: Option<Vec<String>>,
    /// The primitive inner normal of the facet by which the cone is left, if it is left by one.
    pub facet: Option<Vec<String>>,
    /// False if primes merely agree on this step.
    pub proved: bool,
    /// A remark for the reader, such as that a perturbation missed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The basis after the step, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub basis: Option<Vec<String>>,
}

impl WalkOptions {
    pub(crate) fn plan(&self, problem: &Problem) -> Result<Plan, Error> {
        if [self.start_degree, self.target_degree].contains(&Some(0)) {
            return Err(Error::input("a degree of perturbation is at least 1"));
        }
        let eliminate = match &self.eliminate[..] {
            [] => Vec::new(),
            names => (problem.variables(&names.join(", "))).map_err(|error| {
                Error::input(format_args!("in the variables to eliminate: {}", error.message))
            })?,
        };
        let Self { algorithm, start_degree, target_degree, steps: prove_steps, proof, .. } = *self;
        Ok(Plan {
            algorithm,
            start_degree,
            target_degree,
            eliminate,
            prove_steps,
            proof,
            ..Plan::default()
        })
    }
}

/// Aims `problem` at the order that an elimination walks to, so that τ is drawn truly.
pub fn aim(problem: &mut Problem, eliminate: &[usize]) {
    let target = EarlyStop::new(&problem.system, eliminate).target(&problem.system.to);
    if target != problem.system.to {
        problem.to = print::order(&target, &problem.names);
        problem.notes.push(format!("To eliminate, the walk heads for {}.", problem.to));
        problem.system.to = target;
    }
}

/// Hears each step as it is made, with its index in the report. An index that was heard before
/// replaces that step and all later ones.
pub type StepListener<'a> = &'a dyn Fn(usize, StepReport);

pub fn walk(
    problem: &Problem,
    options: &WalkOptions,
    context: &Context,
) -> Result<WalkReport, Error> {
    walk_aloud(problem, options, context, None)
}

pub fn walk_aloud(
    problem: &Problem,
    options: &WalkOptions,
    context: &Context,
    hear: Option<StepListener>,
) -> Result<WalkReport, Error> {
    let (plan, system, started) = (options.plan(problem)?, &problem.system, (context.clock)());
    let plan = Plan { result_only: true, ..plan };
    (context.progress)(format_args!("no start basis yet"));
    let printer = Printer::for_programs(problem);
    let describe = |(step, exact, basis): (Step, bool, Option<Basis>), proved: bool| StepReport {
        changed: step.changed,
        // A single conversion with no wall is proved along with its result.
        proved: proved && (exact || step.weight.is_none() && step.facet.is_none()),
        weight: step.weight.map(decimal),
        facet: step.facet.map(decimal),
        note: step.note,
        basis: basis.map(|basis| printer.basis(&basis, &system.to)),
    };
    let mut visited: Vec<(Step, bool, Option<Basis>)> = Vec::new();
    let outcome = convert(system, &plan, context.budget, &mut |visit| {
        (context.progress)(format_args!(
            "{} steps made, to a basis of {} polynomials",
            visit.index,
            visit.shape.size()
        ));
        visited.truncate(visit.index.saturating_sub(1));
        if let Some(step) = visit.step {
            let Step { weight, facet, changed, note, .. } = step;
            let step = Step {
                weight: weight.clone(),
                facet: facet.clone(),
                changed: *changed,
                note: note.clone(),
                ..Step::default()
            };
            visited.push((
                step,
                visit.basis.is_some(),
                visit.basis.filter(|_| options.steps).cloned(),
            ));
        }
        if let (Some(hear), Some(last)) = (hear, visited.last()) {
            hear(visited.len() - 1, describe(last.clone(), options.proof));
        }
    })?;
    let assumes = assumptions(system, &[&outcome.basis], context.budget)?;
    let seconds = (context.clock)() - started;

    let (field, vars, to) = (
        print::field(system.field),
        problem.names.join(", "),
        print::order(&system.to, &problem.names),
    );
    Ok(WalkReport {
        vars: problem.names.clone(),
        parameters: problem.parameters.clone(),
        conditions: problem.conditions(),
        assumes: system.has_parameters().then(|| printer.conditions(&assumes)),
        basis: printer.basis(&outcome.basis, &system.to),
        collected: (system.has_parameters())
            .then(|| Printer::for_people(problem).basis(&outcome.basis, &system.to)),
        seconds,
        steps: visited.into_iter().map(|step| describe(step, outcome.proved)).collect(),
        algorithm: outcome.algorithm,
        reason: outcome.reason,
        primes: outcome.primes,
        proved: options.proof,
        header: format!(
            "field: {field}\n{}vars: {vars}\nfrom: {to}\nto: {to}\nideal:",
            header_lines(&problem.generated_by(Vec::new(), &assumes))
        ),
        field,
        order: to,
    })
}

pub(super) fn decimal<T: ToString>(vector: Vec<T>) -> Vec<String> {
    vector.iter().map(T::to_string).collect()
}

impl fmt::Display for WalkReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let changes = self.steps.iter().filter(|step| step.changed).count();
        let (algorithm, conversions) = (self.algorithm.name(), self.steps.len());
        writeln!(
            f,
            "# algorithm: {algorithm}{}",
            self.reason.as_ref().map_or(String::new(), |why| format!(", because {why}"))
        )?;
        writeln!(
            f,
            "# conversions: {conversions}, changes of basis: {changes}, seconds: {:.3}",
            self.seconds
        )?;
        if !self.proved {
            writeln!(f, "# The basis is not proved: probabilistic methods were allowed.")?;
        } else if self.primes > 0 {
            writeln!(
                f,
                "# The basis was reconstructed from {} primes, and proved over QQ.",
                self.primes
            )?;
        }
        for (number, step) in (1..).zip(&self.steps) {
            write!(f, "# {number:>4}  {}", if step.changed { "new basis" } else { "no change" })?;
            for (words, vector) in [("at weight", &step.weight), ("through facet", &step.facet)] {
                vector
                    .iter()
                    .try_for_each(|vector| write!(f, " {words} ({})", vector.join(", ")))?;
            }
            writeln!(f, "{}", if step.proved { "" } else { ", on which the primes merely agree" })?;
            let basis = step.basis.iter().flatten().filter(|_| step.changed);
            step.note.iter().chain(basis).try_for_each(|line| writeln!(f, "#         {line}"))?;
        }
        if let Some(assumes) = &self.assumes {
            writeln!(f, "# {}", assuming(assumes).replace('$', ""))?;
        }
        writeln!(f, "{}", self.header)?;
        if self.basis.is_empty() {
            writeln!(f, "0")
        } else {
            writeln!(f, "{}", self.collected.as_ref().unwrap_or(&self.basis).join(",\n"))
        }
    }
}
