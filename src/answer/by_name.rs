//! The npm package's way in: a question by name, and JSON both ways.

use super::{Context, Error};
use crate::text::read;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub fn by_name(
    question: &str,
    text: &str,
    options: &str,
    context: &Context,
) -> Result<String, Error> {
    match question {
        "walk" => json(super::walk(&read(text)?, &parse(options)?, context)?),
        "fan" => json(super::fan(&read(text)?, &parse(options)?, context)?),
        "info" | "solve" | "eliminate" | "implicitize" | "knapsack" | "toric" | "split" => {
            let question = parse(&format!(r#"{{"{question}": {options}}}"#))?;
            json(super::answer(text, &question, context)?)
        }
        _ => Err(Error::input(format_args!("there is no question called {question}"))),
    }
}

fn parse<T: DeserializeOwned>(options: &str) -> Result<T, Error> {
    let value = serde_json::from_str(options).and_then(serde_json::from_value);
    value.map_err(|error| Error::input(format_args!("in the options: {error}")))
}

fn json(report: impl Serialize) -> Result<String, Error> {
    serde_json::to_string(&report).map_err(Error::input)
}
