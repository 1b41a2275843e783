//! The npm package's way in: a question by name, and JSON both ways.

use super::{Context, Error};
use crate::text::read_within;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

pub fn by_name(
    question: &str,
    text: &str,
    options: &str,
    context: &Context,
) -> Result<String, Error> {
    match question {
        "walk" => {
            json(super::walk(&read_within(text, context.budget)?, &parse(options)?, context)?)
        }
        "fan" => json(super::Traversal::default().packed(
            &read_within(text, context.budget)?,
            &parse(options)?,
            context,
        )?),
        "tropical" => {
            let problem = read_within(text, context.budget)?;
            json(super::tropical::tropical(&problem, parse(options)?, context)?.packed())
        }
        "tropicalWeight" => {
            let problem = read_within(text, context.budget)?;
            json(super::tropical_weight(&problem, &parse(options)?, context)?)
        }
        "cases" => {
            let super::cases::CasesOptions {} = parse(options)?;
            json(super::cases(&read_within(text, context.budget)?, context)?)
        }
        "info" | "solve" | "eliminate" | "implicitize" | "knapsack" | "toric" | "split" => {
            let mut options: Map<String, Value> = parse(options)?;
            let proof = options.remove("proof").map_or(Ok(true), read_options)?;
            let question = read_options(serde_json::json!({ question: options }))?;
            json(super::answer(text, &question, proof, context, &|_| {}, &|_| {})?)
        }
        _ => Err(Error::input(format_args!("there is no question called {question}"))),
    }
}

pub fn parse<T: DeserializeOwned>(options: &str) -> Result<T, Error> {
    read_options(serde_json::from_str(options).map_err(in_options)?)
}

fn read_options<T: DeserializeOwned>(options: Value) -> Result<T, Error> {
    serde_json::from_value(options).map_err(in_options)
}

fn in_options(error: serde_json::Error) -> Error {
    Error::input(format_args!("in the options: {error}"))
}

pub fn json(report: impl Serialize) -> Result<String, Error> {
    serde_json::to_string(&report).map_err(Error::input)
}
