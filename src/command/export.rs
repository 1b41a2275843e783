//! `fanwalk export`.

use super::session::{Session, write};
use super::walk::MethodFlags;
use crate::answer::{Context, Error};
use crate::text::Problem;
use crate::text::export::Format;
use crate::walk::{Plan, convert};
use crate::worker::{Place, Subject, exported};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct ExportFlags {
    #[command(flatten)]
    session: Session,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// [default: by the file's ending, else text]
    #[arg(long, ignore_case = true, value_parser = format(), conflicts_with = "json")]
    format: Option<Format>,
    /// Write the target basis instead of the problem
    #[arg(long, group = "basis")]
    result: bool,
    /// Write the basis after this many changes; 0 is the start
    #[arg(long, group = "basis")]
    step: Option<usize>,
    /// Write the basis of this weight's cone, with ties broken by the target order
    #[arg(long, group = "basis", value_delimiter = ',')]
    weight: Option<Vec<String>>,
    #[command(flatten)]
    method: MethodFlags,
}

fn format() -> impl TypedValueParser<Value = Format> {
    const NAMES: [&str; Format::ALL.len()] =
        ["text", "latex", "macaulay2", "singular", "sage", "oscar"];
    PossibleValuesParser::new(NAMES).try_map(|name| {
        let named =
            Format::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(&name));
        named.ok_or("no such format")
    })
}

impl ExportFlags {
    pub fn run(self) -> Result<(), Error> {
        let ending = self.output.as_ref().and_then(|file| file.extension()?.to_str());
        let by_ending = Format::ALL.into_iter().find(|format| Some(format.extension()) == ending);
        let format = match self.format {
            None if self.session.json || ending == Some("json") => None,
            chosen => chosen.or(by_ending).or(Some(Format::Text)),
        };
        let (problem, plan) = self.method.read(&self.session)?;
        let text = self.session.compute(|context| {
            let subject = match (self.step, &self.weight) {
                (Some(step), _) => Subject::Basis(place_of(step, &problem, &plan, context)?),
                (_, Some(weight)) => Subject::Basis(Place::Weight(weight.clone())),
                _ if self.result || !plan.eliminate.is_empty() => Subject::Result,
                _ => Subject::Problem,
            };
            (context.progress)(format_args!("no basis yet"));
            Ok(exported(&problem, &plan, &subject, format, context.budget)?)
        })?;
        write(self.output.as_deref(), text.as_bytes())
    }
}

/// The visit that makes this many changes.
fn place_of(
    step: usize,
    problem: &Problem,
    plan: &Plan,
    context: &Context,
) -> Result<Place, Error> {
    let mut visits = Vec::new();
    convert(&problem.system, plan, context.budget, &mut |visit| {
        (context.progress)(format_args!("{} steps made", visit.index));
        // A walk that starts again takes back its later visits.
        visits.retain(|&earlier| earlier < visit.index);
        if visit.step.is_none_or(|step| step.changed) {
            visits.push(visit.index);
        }
    })?;
    match (visits.get(step), visits.len()) {
        (Some(&visit), _) => Ok(Place::Visit(visit)),
        (None, 0) => Err(Error::input(
            "auto left out the costly start basis, so there are no steps; choose a walk",
        )),
        (None, count) => {
            Err(Error::input(format_args!("there is no step {step}: the last is {}", count - 1)))
        }
    }
}
