//! Whether one weight lies in the tropical variety: `fanwalk tropical --weight`.

use super::sheet::printed;
use super::{Context, Error};
use crate::algebra::integer::{fraction, over_common_denominator};
use crate::ideal::tropical::initial_ideal;
use crate::text::{Problem, print};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WeightQuestion {
    /// Integers, fractions or decimals of any sign, with commas or spaces between them.
    pub weight: String,
    #[serde(default)]
    pub min: bool,
}

#[derive(Serialize)]
pub struct WeightReport {
    vars: Vec<String>,
    weight: Vec<String>,
    member: bool,
    initial: Vec<String>,
    monomial: Option<String>,
    witness: Option<String>,
}

pub fn tropical_weight(
    problem: &Problem,
    question: &WeightQuestion,
    context: &Context,
) -> Result<WeightReport, Error> {
    let names = &problem.names;
    let given = read_signed_weight(&question.weight, names.len())?;
    let (mut weight, _) = over_common_denominator(&given);
    if question.min {
        weight.iter_mut().for_each(|entry| *entry = -&*entry);
    }
    (context.progress)(format_args!("finding the initial ideal"));
    let ideal = initial_ideal(&problem.system, &weight, context.budget)?;
    let witness = ideal.exclusion.map(|exclusion| exclusion.witness);
    Ok(WeightReport {
        vars: names.clone(),
        weight: given.iter().map(BigRational::to_string).collect(),
        member: witness.is_none(),
        initial: printed(&ideal.basis, names),
        monomial: witness.as_ref().map(|f| print::polynomial(&f.select([0]), names)),
        witness: witness.as_ref().map(|f| print::polynomial(f, names)),
    })
}

fn read_signed_weight(text: &str, variables: usize) -> Result<Vec<BigRational>, Error> {
    let text = text.replace('−', "-");
    let entries = text.split(|c: char| c.is_whitespace() || ",;()[]{}".contains(c));
    let mut weight = Vec::new();
    for entry in entries.filter(|entry| !entry.is_empty()) {
        weight.push(read_entry(entry).ok_or_else(|| {
            let (place, shown) = (weight.len() + 1, String::from_iter(entry.chars().take(20)));
            Error::input(format_args!(
                "entry {place} of the weight, “{shown}”, is no number such as 2, -1/3 or 0.5 of at most 10000 digits"
            ))
        })?);
    }
    if weight.len() != variables {
        let count = weight.len();
        return Err(Error::input(format_args!(
            "the weight needs one entry for each variable, which is {variables}, and has {count}"
        )));
    }
    Ok(weight)
}

fn read_entry(entry: &str) -> Option<BigRational> {
    let natural = |digits: &str| -> Option<BigInt> {
        let is_plain = digits.len() <= 10_000 && digits.bytes().all(|byte| byte.is_ascii_digit());
        if is_plain { digits.parse().ok() } else { None }
    };
    let size = entry.strip_prefix(['-', '+']).unwrap_or(entry);
    let (above, below) = match (size.split_once('/'), size.split_once('.')) {
        (Some((above, below)), _) => (natural(above)?, natural(below)?),
        (_, Some((whole, part))) => {
            (natural(&[whole, part].concat())?, BigInt::from(10).pow(part.len() as u32))
        }
        _ => (natural(size)?, 1.into()),
    };
    let above = if entry.starts_with('-') { -above } else { above };
    (!below.is_zero()).then(|| fraction(&above, &below))
}

impl fmt::Display for WeightReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = if self.member { "lies" } else { "does not lie" };
        writeln!(f, "({}) {verdict} in the tropical variety.", self.weight.join(", "))?;
        let basis = if self.initial.is_empty() { "0".into() } else { self.initial.join("\n  ") };
        writeln!(f, "\nThe initial ideal\n  {basis}")?;
        let (Some(monomial), Some(witness)) = (&self.monomial, &self.witness) else {
            return Ok(());
        };
        writeln!(
            f,
            "\nIt holds {monomial}, the initial form of this element of the ideal\n  {witness}"
        )
    }
}
