//! Splits the plain text that fanwalk prints, such as `x1*z - 1/2*y^2`, for typesetting.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph<'a> {
    Number(&'a str),
    Fraction(&'a str, &'a str),
    Name {
        stem: &'a str,
        index: &'a str,
    },
    /// The exponent of the token before.
    Power(&'a str),
    Sign(&'a str),
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

fn split_number(text: &str) -> (&str, &str) {
    split_while(text, |c| c.is_ascii_digit() || c == '.')
}

pub fn tokens(mut text: &str) -> impl Iterator<Item = Glyph<'_>> {
    std::iter::from_fn(move || {
        text = text.trim_start();
        let first = text.chars().next()?;
        let (token, rest) = if first.is_ascii_digit() {
            let (number, rest) = split_number(text);
            match rest.strip_prefix('/').map(split_number) {
                Some((below, rest)) if !below.is_empty() => (Glyph::Fraction(number, below), rest),
                _ => (Glyph::Number(number), rest),
            }
        } else if first.is_alphabetic() {
            let (name, rest) = split_while(text, |c| c.is_alphanumeric() || c == '_');
            let (stem, index) = crate::text::print::stem_and_index(name);
            (Glyph::Name { stem, index }, rest)
        } else if first == '^' {
            let sign = usize::from(text[1..].starts_with('-'));
            let (digits, rest) = match text[1..].strip_prefix('′') {
                Some(rest) => ("′", rest),
                None => split_while(&text[1 + sign..], char::is_alphanumeric),
            };
            (Glyph::Power(&text[1..1 + sign + digits.len()]), rest)
        } else {
            let two = text.starts_with(">=") || text.starts_with("<=");
            let (sign, rest) = text.split_at(if two { 2 } else { first.len_utf8() });
            (Glyph::Sign(sign), rest)
        };
        text = rest;
        Some(token)
    })
}

/// A sum's terms, each with its sign: `x - (a + 2)*y` gives `x` and `- (a + 2)*y`.
pub fn terms(mut sum: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        sum = sum.trim_start();
        // Only a coefficient has brackets, and it comes first.
        let inside = if split_sign(sum).1.starts_with('(') { sum.find(')') } else { None };
        let is_break = |&(at, _): &(usize, &str)| {
            Some(at) > inside && matches!(sum.as_bytes()[at + 1..], [b'+' | b'-', b' ', ..])
        };
        let end = sum.match_indices(' ').find(is_break).map_or(sum.len(), |(at, _)| at);
        let (term, rest) = sum.split_at(end);
        sum = rest;
        (!term.is_empty()).then_some(term)
    })
}

/// Without brackets, each term but the first brings two spaces. Searching for them stays quick on
/// megabytes.
pub fn term_count(sum: &str) -> usize {
    if sum.contains('(') { terms(sum).count() } else { sum.matches(' ').count() / 2 + 1 }
}

/// A printed term without its sign and its coefficient, which may hold other letters than `names`.
pub fn monomial_of<'a>(term: &'a str, names: &[String]) -> &'a str {
    let mut rest = split_sign(term).1;
    loop {
        let (factor, after) = rest.split_once('*').unwrap_or((rest, ""));
        if names.iter().any(|name| factor.split('^').next() == Some(name)) {
            return rest;
        }
        if after.is_empty() {
            return "1";
        }
        rest = after;
    }
}

/// The marked monomial of a printed polynomial.
pub fn lead_of<'a>(polynomial: &'a str, names: &[String]) -> &'a str {
    terms(polynomial).next().map_or("1", |term| monomial_of(term, names))
}

/// Whether a printed term is negative, and the term without its sign.
pub fn split_sign(term: &str) -> (bool, &str) {
    (term.starts_with('-'), term.trim_start_matches(['+', '-', ' ']))
}

#[cfg(test)]
mod tests {
    use super::Glyph::*;
    use super::*;

    #[test]
    fn a_printed_polynomial_splits_into_terms_and_tokens() {
        let split: Vec<_> = terms("-x10*z - 1/2*y^12 + 3").collect();
        assert_eq!(split, ["-x10*z", "- 1/2*y^12", "+ 3"]);
        let names = ["x10", "y", "z"].map(String::from);
        let monomials = |sum| Vec::from_iter(terms(sum).map(|term| monomial_of(term, &names)));
        assert_eq!(monomials("-x10*z - 1/2*y^12 + 3"), ["x10*z", "y^12", "1"]);
        let collected = "(a*b - 1)*y*z - 2*a^2*y - (a + b)";
        assert_eq!((monomials(collected), term_count(collected)), (vec!["y*z", "y", "1"], 3));
        let y = Name { stem: "y", index: "" };
        let expected = [Sign("-"), Fraction("1", "2"), Sign("*"), y, Power("12")];
        assert_eq!(tokens(split[1]).collect::<Vec<_>>(), expected);
        assert_eq!(tokens("x10").next(), Some(Name { stem: "x", index: "10" }));
    }
}
