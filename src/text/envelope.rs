//! What fanwalk itself wraps a problem in: a link, or a JSON answer.

use super::report::refuse_report;
use crate::text::{Link, MAX_BYTES, Part, ReadError, Source};
use serde::Deserialize;

/// The problem inside, if the text is one of these.
pub fn open(text: &str) -> Result<Option<Source>, ReadError> {
    let text = text.trim();
    let Some(fragment) = fragment(text) else {
        return match answer(text) {
            None => refuse_report(text).map(|()| None),
            source => Ok(source),
        };
    };
    let link = Link::decode(fragment)
        .map_err(|error| ReadError::at(Part::Ideal, "", 0..0, error.to_string()))?;
    Ok(Some(link.source))
}

/// Whether `open` may find a problem inside. This needs none of its decoders.
pub fn may_wrap(text: &str) -> bool {
    let text = text.trim();
    fragment(text).is_some() || text.starts_with('{') && text.contains('"')
}

fn fragment(text: &str) -> Option<&str> {
    let (address, fragment) = text.split_once('#').unwrap_or(("", text));
    let is_link = (address.is_empty() || address.contains("://"))
        && !text.contains(['\n', '\r'])
        && fragment.starts_with("v=")
        && (fragment.contains("&ideal=") || fragment.contains("&z="));
    is_link.then_some(fragment)
}

/// A problem, or a basis as the problem that starts from it.
fn answer(text: &str) -> Option<Source> {
    #[derive(Deserialize)]
    struct PrintedAnswer {
        field: String,
        vars: Vec<String>,
        #[serde(alias = "ideal")]
        basis: Vec<String>,
        #[serde(default, alias = "from")]
        order: String,
        to: Option<String>,
        #[serde(default)]
        parameters: Vec<String>,
        #[serde(default, rename = "where")]
        relations: Vec<String>,
        #[serde(default)]
        assumes: Vec<String>,
    }
    let object = Some(text).filter(|text| text.starts_with('{') && text.len() <= MAX_BYTES)?;
    let PrintedAnswer { field, vars, basis, order, to, parameters, mut relations, assumes } =
        serde_json::from_str(object).ok()?;
    let (ideal, vars) = (format!("[{}]", basis.join(",\n")), vars.join(", "));
    // The basis stands for its ideal only where the assumptions hold.
    relations.extend(assumes.into_iter().map(|f| f + " != 0"));
    let (parameters, relations) = (parameters.join(", "), relations.join(", "));
    let (from, to) = (order.clone(), to.unwrap_or(order));
    Some(Source { ideal, vars, field, from, to, parameters, relations, symmetry: String::new() })
}
