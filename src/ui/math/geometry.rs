//! Weights, walls and times on the path.

use super::formula::{math, math_list};
use yew::prelude::*;

/// `normal · ω sign 0`, with the negative terms moved to the right.
pub fn relation_text(normal: &[i64], names: &[String], sign: &str) -> String {
    let side = |direction: i64| {
        let entries = normal.iter().zip(names).filter(|(entry, _)| entry.signum() == direction);
        let terms = Vec::from_iter(entries.map(|(entry, name)| match entry.abs() {
            1 => format!("ω_{name}"),
            size => format!("{size}*ω_{name}"),
        }));
        if terms.is_empty() { "0".into() } else { terms.join(" + ") }
    };
    format!("{} {sign} {}", side(1), side(-1))
}

pub fn relation(normal: &[i64], names: &[String], sign: &str) -> Html {
    let text = relation_text(normal, names, sign);
    if text.len() < 44 {
        return math(&text);
    }
    // One formula cannot wrap, so a long one is set in pieces.
    let sign = format!(" {sign} ");
    let pieces = text.split_inclusive(&sign).flat_map(|side| side.split_inclusive('+'));
    html!(<span>{ pieces.map(|piece| html!(<>{ math(piece) }{ " " }</>)).collect::<Html>() }</span>)
}

pub fn vector(entries: &[String]) -> Html {
    math_list("(", entries, ")")
}

/// A fraction on one line, with a decimal that is easier to compare.
pub fn fraction(exact: &str) -> Html {
    let Some((above, below)) = exact.split_once('/') else { return math(exact) };
    let terms = above.parse::<u64>().ok().zip(below.parse::<u64>().ok());
    let thousandths = terms.map(|(above, below)| (1000.0 * above as f64 / below as f64).round());
    html! {
        <>
            { math(&format!("{above} / {below}")) }
            if let Some(near @ 1.0..1000.0) = thousandths {
                <small class="muted near">{ format!("≈ 0.{:03}", near as u32) }</small>
            }
        </>
    }
}
