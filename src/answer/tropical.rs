//! The tropical variety: `fanwalk tropical`.

use super::sheet::{Block, Sheet, counted};
use super::{Context, Error};
use crate::algebra::Budget;
use crate::ideal::tropical::{TropicalCone, TropicalVariety, prevariety, tropical_variety};
use crate::text::{Problem, print};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TropicalOptions {
    /// Initial forms take the least weight.
    pub min: bool,
    /// Count the faces however many they are.
    pub faces: bool,
    pub prevariety: bool,
}

#[derive(Serialize)]
pub struct TropicalReport {
    vars: Vec<String>,
    field: String,
    convention: &'static str,
    pub seconds: f64,
    #[serde(flatten)]
    fan: ListedFan,
    #[serde(skip_serializing_if = "Option::is_none")]
    prevariety: Option<PrevarietyReport>,
}

/// Entries in decimal. Many cones have the same ray, and share it.
type Decimals = Rc<[String]>;

#[derive(Serialize)]
struct ListedFan {
    /// -1 if it is empty.
    dimension: i64,
    pure: bool,
    /// `None` if there are too many to count unasked.
    faces: Option<Vec<usize>>,
    lineality: Vec<Decimals>,
    rays: Vec<Decimals>,
    cones: Vec<ListedCone>,
}

#[derive(Serialize)]
struct ListedCone {
    rays: Vec<Decimals>,
    indices: Vec<usize>,
    dimension: usize,
    #[serde(skip_serializing_if = "Value::is_null")]
    multiplicity: Value,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PrevarietyReport {
    tropical_basis: bool,
    /// A weight of the prevariety that is not in the variety.
    excess: Option<Decimals>,
    #[serde(flatten)]
    fan: ListedFan,
}

/// The variety for the largest weight, with progress.
pub fn variety(problem: &Problem, context: &Context) -> Result<TropicalVariety, Error> {
    (context.progress)(format_args!("no cone yet"));
    let progress = |count| (context.progress)(format_args!("{} found", counted(count, "cone")));
    Ok(tropical_variety(&problem.system, &problem.symmetry, context.budget, &progress)?)
}

pub fn tropical(
    problem: &Problem,
    options: TropicalOptions,
    context: &Context,
) -> Result<TropicalReport, Error> {
    let started = (context.clock)();
    let variety = variety(problem, context)?;
    let seconds = (context.clock)() - started;
    Ok(TropicalReport { seconds, ..TropicalReport::of(problem, &variety, options, context)? })
}

/// The blocks about a variety. They tell whether the generators are a tropical basis if that is
/// quickly decided.
pub fn describe(
    problem: &Problem,
    variety: &TropicalVariety,
    min: bool,
    sheet: &mut Sheet,
) -> Result<(), Error> {
    let options = TropicalOptions { min, ..TropicalOptions::default() };
    let report = TropicalReport::of(problem, variety, options, sheet.context)?;
    let mut facts = report.facts();
    if let Some(found) = sheet.budget.attempt(1 << 23, |b| prevariety(&problem.system, b))? {
        facts.push(basis_fact(found.excess.map(|weight| decimals(&weight, min)).as_deref()));
    }
    sheet.show(Block::Facts(facts));
    if !variety.cones.is_empty() {
        sheet.show(Block::Fold("Rays and cones".into(), report.fan.tables(&problem.names)));
    }
    Ok(())
}

pub(super) fn decimals(vector: &[BigInt], negated: bool) -> Decimals {
    vector
        .iter()
        .map(|entry| if negated { (-entry).to_string() } else { entry.to_string() })
        .collect()
}

impl TropicalReport {
    pub fn of(
        problem: &Problem,
        variety: &TropicalVariety,
        options: TropicalOptions,
        context: &Context,
    ) -> Result<Self, Error> {
        let mut report = Self {
            vars: problem.names.clone(),
            field: print::field(problem.system.field),
            convention: if options.min { "min" } else { "max" },
            seconds: 0.0,
            fan: ListedFan::of(variety, options, context)?,
            prevariety: None,
        };
        if options.prevariety {
            (context.progress)(format_args!("finding the prevariety"));
            let found = prevariety(&problem.system, context.budget)?;
            report.prevariety = Some(PrevarietyReport {
                tropical_basis: found.excess.is_none(),
                excess: found.excess.map(|weight| decimals(&weight, options.min)),
                fan: ListedFan::of(&found.fan, options, context)?,
            });
        }
        Ok(report)
    }

    /// Without the cones' rays, which the npm package fills in from their indices.
    pub(super) fn packed(mut self) -> Self {
        let fans =
            [&mut self.fan].into_iter().chain(self.prevariety.as_mut().map(|it| &mut it.fan));
        fans.flat_map(|fan| &mut fan.cones).for_each(|cone| cone.rays.clear());
        self
    }

    fn facts(&self) -> Vec<(String, String)> {
        let weight = if self.convention == "min" { "least" } else { "largest" };
        let convention = format!("{}: initial forms take the {weight} weight", self.convention);
        let mut facts = self.fan.facts();
        facts.push(("Convention".into(), convention));
        facts
    }
}

fn basis_fact(excess: Option<&[String]>) -> (String, String) {
    let verdict = excess.map_or("yes: the generators cut out the variety".into(), |weight| {
        format!("no: no generator rules out ({})", weight.join(", "))
    });
    ("Tropical basis".into(), verdict)
}

impl ListedFan {
    fn of(
        fan: &TropicalVariety,
        options: TropicalOptions,
        context: &Context,
    ) -> Result<Self, Error> {
        (context.progress)(format_args!(
            "counting the faces of {}",
            counted(fan.cones.len(), "cone")
        ));
        let count = |budget: &Budget| fan.f_vector(budget);
        let faces = if options.faces {
            Some(count(context.budget)?)
        } else {
            context.budget.attempt((1 << 25) + 4096 * fan.cones.len() as u64, count)?
        };
        let rays = Vec::from_iter(fan.rays.iter().map(|ray| decimals(ray, options.min)));
        let listed = |cone: &TropicalCone| ListedCone {
            rays: cone.rays.iter().map(|&ray| rays[ray].clone()).collect(),
            indices: cone.rays.clone(),
            dimension: cone.dimension,
            multiplicity: match cone.multiplicity.to_u64() {
                _ if cone.multiplicity.is_zero() => Value::Null,
                Some(number) if number <= 1 << 53 => number.into(),
                _ => cone.multiplicity.to_string().into(),
            },
        };
        Ok(Self {
            dimension: fan.dimension.map_or(-1, |dimension| dimension as i64),
            pure: fan.is_pure(),
            faces,
            lineality: fan.lineality.iter().map(|line| decimals(line, false)).collect(),
            cones: fan.cones.iter().map(listed).collect(),
            rays,
        })
    }

    fn facts(&self) -> Vec<(String, String)> {
        if self.cones.is_empty() {
            return vec![("Dimension".into(), "-1: it is empty".into())];
        }
        let remark = match (self.rays.is_empty(), self.pure) {
            (true, _) if self.dimension == 0 => ": it is the origin",
            (true, _) => ": it is a linear space",
            (_, false) => ", with smaller maximal cones too",
            _ => "",
        };
        let faces = self.faces.as_ref().map(|faces| format!("({})", print::join(faces, ", ")));
        let facts = [
            ("Dimension", format!("{}{remark}", self.dimension)),
            ("Lineality", self.lineality.len().to_string()),
            ("Maximal cones", self.cones.len().to_string()),
            ("f-vector", faces.unwrap_or("not counted, as there are very many faces".into())),
        ];
        facts.map(|(name, value)| (name.into(), value)).into()
    }

    /// Rays and cones are numbered from 1.
    fn tables(&self, names: &[String]) -> Vec<Block> {
        let vectors = |title: &str, vectors: &[Decimals]| {
            let row = |(number, vector): (usize, &Decimals)| {
                [&[number.to_string()], &vector[..]].concat()
            };
            let head =
                [title.into()].into_iter().chain(names.iter().map(|name| format!("${name}$")));
            (head.collect(), (1..).zip(vectors).map(row).collect())
        };
        let row = |(number, cone): (usize, &ListedCone)| {
            let rays = print::join(cone.indices.iter().map(|index| index + 1), " ");
            let mut row = vec![number.to_string(), rays, cone.dimension.to_string()];
            match &cone.multiplicity {
                Value::Null => {}
                Value::String(digits) => row.push(digits.clone()),
                number => row.push(number.to_string()),
            }
            row
        };
        let rows = Vec::from_iter((1..).zip(&self.cones).map(row));
        let head = ["cone", "rays", "dimension", "multiplicity"].map(String::from);
        let cones = (head[..rows.first().map_or(0, Vec::len)].to_vec(), rows);
        let tables = [vectors("line", &self.lineality), vectors("ray", &self.rays), cones];
        let filled = tables.into_iter().filter(|(_, rows)| !rows.is_empty());
        filled.map(|(head, rows)| Block::Table { head, rows }).collect()
    }
}

impl fmt::Display for TropicalReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut section = |title: &str, fan: &ListedFan, facts| {
            writeln!(f, "{title}")?;
            fan.tables(&self.vars).iter().try_for_each(|table| writeln!(f, "{table}"))?;
            write!(f, "{}", Block::Facts(facts))
        };
        section("The tropical variety", &self.fan, self.facts())?;
        let Some(PrevarietyReport { excess, fan, .. }) = &self.prevariety else { return Ok(()) };
        let facts = [fan.facts(), vec![basis_fact(excess.as_deref())]].concat();
        section("\nThe generators' prevariety", fan, facts)
    }
}
