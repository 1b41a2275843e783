//! Rewriting an order that is typed.

use crate::text::print::join;

/// `order` with another first weight, and its old way of breaking ties.
pub fn reweighted(order: &str, weight: &[impl ToString]) -> String {
    let inside = |name: &str| order.strip_prefix(name)?.strip_prefix('(')?.strip_suffix(')');
    // An elimination order is a first weight too, and then grevlex.
    let ties = match inside("weight").or(inside("eliminate")) {
        Some(inside) => inside.split_once(';').map_or("grevlex", |(_, ties)| ties.trim()),
        None => order,
    };
    format!("weight({}; {ties})", join(weight.iter().map(ToString::to_string), ","))
}

#[cfg(test)]
mod tests {
    use super::reweighted;

    #[test]
    fn a_new_weight_replaces_the_first_and_keeps_the_tie_break() {
        for (order, ties) in [
            ("lex(y > x)", "lex(y > x)"),
            ("weight(3,1)", "grevlex"),
            ("eliminate(x, y)", "grevlex"),
            ("weight(3,1; matrix(0 1; 1 0))", "matrix(0 1; 1 0)"),
        ] {
            assert_eq!(reweighted(order, &[1, 2]), format!("weight(1,2; {ties})"));
        }
    }
}
