//! The npm package's calls: the questions by name, the picture, and a walk that tells its steps.

use super::drawing::draw;
use crate::answer::{self, Context, Error, StepListener, json, parse};
use crate::text::read_within;

/// The result as JSON.
pub fn call(
    function: &str,
    text: &str,
    options: &str,
    context: &Context,
    hear: Option<StepListener>,
) -> Result<String, Error> {
    let problem = || read_within(text, context.budget);
    match function {
        "draw" => json(draw(problem()?, &parse(options)?, context)?.scene.svg()),
        "walk" if hear.is_some() => {
            json(answer::walk_aloud(&problem()?, &parse(options)?, context, hear)?)
        }
        _ => answer::by_name(function, text, options, context),
    }
}
