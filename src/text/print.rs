//! Polynomials, monomials and orders as text that the reader takes back, and as LaTeX.
//!
//! A variable's name holds only ASCII letters, digits and `_`: the reader admits no other.

use crate::algebra::{BaseField, Order, Polynomial};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

#[rustfmt::skip]
pub(super) const GREEK: [(&str, char); 33] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'),
    ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'),
    ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'), ("Gamma", 'Γ'),
    ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'), ("Sigma", 'Σ'),
    ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

/// The Greek letter with this name.
pub fn greek(name: &str) -> Option<char> {
    GREEK.iter().find(|(known, _)| *known == name).map(|&(_, letter)| letter)
}

/// A name's letters and its index: `x12` has `x` and `12`, `x1_2` has `1_2`, and `v_a` has `a`.
pub fn stem_and_index(name: &str) -> (&str, &str) {
    let (stem, index) =
        name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
    (stem, index.trim_start_matches('_'))
}

pub fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

pub fn field(field: BaseField) -> String {
    match field.characteristic() {
        0 => "QQ".into(),
        prime => format!("GF({prime})"),
    }
}

fn powers(monomial: &[u32], power: impl Fn(usize, u32) -> String, times: &str) -> String {
    let used = monomial.iter().enumerate().filter(|(_, e)| **e > 0);
    let text = join(used.map(|(i, &e)| power(i, e)), times);
    if text.is_empty() { "1".into() } else { text }
}

/// `x^2*y`, or `1`.
pub fn monomial(monomial: &[u32], names: &[String]) -> String {
    powers(
        monomial,
        |i, e| if e == 1 { names[i].clone() } else { format!("{}^{e}", names[i]) },
        "*",
    )
}

fn sign(is_first: bool, is_negative: bool) -> &'static str {
    match (is_first, is_negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    }
}

/// Joins the terms by their signs. `term` gets the position, the monomial unless it is 1, and the
/// coefficient's absolute value unless that can be left out.
pub(super) fn signed_sum(
    polynomial: &Polynomial<BigRational>,
    term: impl Fn(usize, Option<&[u32]>, Option<BigRational>) -> String,
) -> String {
    let mut text = String::new();
    for (index, (monomial, coefficient)) in polynomial.terms().enumerate() {
        text += sign(index == 0, coefficient.numer().is_negative());
        let monomial = Some(monomial).filter(|m| m.iter().any(|&e| e > 0));
        let size = Some(coefficient.abs()).filter(|size| monomial.is_none() || !size.is_one());
        text += &term(index, monomial, size);
    }
    if text.is_empty() { "0".into() } else { text }
}

/// `x*z - 1/2*y^2 + 3`, with the terms in the order given.
pub fn polynomial(polynomial: &Polynomial<BigRational>, names: &[String]) -> String {
    signed_sum(polynomial, |_, m, size| {
        join(size.map(|c| c.to_string()).into_iter().chain(m.map(|m| monomial(m, names))), "*")
    })
}

/// `(a - 1)*x^2 - (a + b)*y + 2*b`, for a polynomial in the variables and then the parameters. The
/// variables' monomials come in the order in which they first appear.
pub fn collected(f: &Polynomial<BigRational>, names: &[String], parameters: &[String]) -> String {
    if parameters.is_empty() {
        return polynomial(f, names);
    }
    let (mut text, by_monomial) = (String::new(), f.collected(names.len()));
    for (m, coefficient) in by_monomial.terms() {
        let is_constant = m.iter().all(|&e| e == 0);
        if is_constant && by_monomial.term_count() == 1 {
            return polynomial(coefficient, parameters);
        }
        let is_negative = coefficient.coefficients()[0].is_negative();
        text += sign(text.is_empty(), is_negative);
        let size = coefficient.filter_map(|c| Some(if is_negative { -c } else { c.clone() }));
        let mut size = polynomial(&size, parameters);
        if coefficient.term_count() > 1 {
            size = format!("({size})");
        }
        text += &if is_constant {
            size
        } else if size == "1" {
            monomial(m, names)
        } else {
            format!("{size}*{}", monomial(m, names))
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

/// One polynomial a line, or `0` for none.
pub(super) fn lines(polynomials: &[Polynomial<BigRational>], names: &[String]) -> String {
    // A name and then a number, each alone on its line, would be msolve's header.
    let separator = if polynomials.get(1).is_some_and(|g| g.degree() == 0) { ",\n" } else { "\n" };
    let text = join(polynomials.iter().map(|g| polynomial(g, names)), separator);
    if text.is_empty() { "0".into() } else { text }
}

pub fn latex_name(name: &str) -> String {
    let (stem, index) = stem_and_index(name);
    let stem = match greek(stem) {
        Some(_) => format!("\\{stem}"),
        None if stem.len() > 1 => format!("\\mathit{{{stem}}}"),
        None => stem.to_owned(),
    };
    if index.is_empty() { stem } else { format!("{stem}_{{{}}}", index.replace('_', ",")) }
}

pub fn latex_monomial(monomial: &[u32], names: &[String]) -> String {
    let power = |i: usize, e| {
        if e == 1 { latex_name(&names[i]) } else { format!("{}^{{{e}}}", latex_name(&names[i])) }
    };
    powers(monomial, power, " ")
}

/// For math mode. With `marked`, the first term is underlined.
pub fn latex(polynomial: &Polynomial<BigRational>, names: &[String], marked: bool) -> String {
    let number = |c: BigRational| {
        if c.is_integer() {
            c.to_string()
        } else {
            format!("\\frac{{{}}}{{{}}}", c.numer(), c.denom())
        }
    };
    signed_sum(polynomial, |index, m, size| {
        let term =
            join(size.map(number).into_iter().chain(m.map(|m| latex_monomial(m, names))), " ");
        if marked && index == 0 { format!("\\underline{{{term}}}") } else { term }
    })
}

/// The simplest text that reads back as exactly this order.
pub fn order(order: &Order, names: &[String]) -> String {
    let rows = order.rows();
    for weights in 0..rows.len().min(4) {
        let Some(tie_break) = named_order(&rows[weights..], names) else { continue };
        if weights == 1
            && tie_break == "grevlex"
            && rows[0].iter().all(|w| w.is_zero() || w.is_one())
        {
            let heavy = names.iter().zip(&rows[0]).filter(|(_, w)| w.is_one());
            return format!("eliminate({})", join(heavy.map(|(name, _)| name), ", "));
        }
        let refine = |inner, row| format!("weight({}; {inner})", join(row, ", "));
        return rows[..weights].iter().rfold(tie_break, refine);
    }
    format!("matrix({})", join(rows.iter().map(|row| join(row, " ")), "; "))
}

fn named_order(rows: &[Vec<BigInt>], names: &[String]) -> Option<String> {
    let n = names.len();
    let first = |row: &Vec<BigInt>| row.iter().position(|entry| !entry.is_zero());
    let units: Vec<usize> = rows.iter().map(first).collect::<Option<_>>()?;
    let largest = (0..n).filter(|i| !units[1..].contains(i));
    let reversed: Vec<usize> = largest.chain(units[1..].iter().rev().copied()).collect();
    type Build = fn(&[usize]) -> Order;
    let candidates: [(&str, &[usize], Build); 3] = [
        ("lex", &units, Order::lex_ranked),
        ("grlex", &units[1..], Order::grlex_ranked),
        ("grevlex", &reversed, Order::grevlex_ranked),
    ];
    let (name, ranking, _) = candidates.into_iter().find(|(_, ranking, build)| {
        ranking.len() == n && (0..n).all(|i| ranking.contains(&i)) && build(ranking).rows() == rows
    })?;
    if ranking.is_sorted() {
        return Some(name.to_owned());
    }
    Some(format!("{name}({})", join(ranking.iter().map(|&i| &names[i]), " > ")))
}
