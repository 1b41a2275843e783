//! Which system a text is a script for, if any. This is all that the page's first download knows
//! about scripts.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Singular,
    Macaulay2,
    Sage,
    SymPy,
    Oscar,
    Magma,
    Maple,
    Mathematica,
    CoCoA,
}

use Language::*;

/// The first row with a sign in the text decides. A sign starts with a whole word or with
/// punctuation, and ignores spaces. In it, `?` stands for a name or a number, `!` for a name or a
/// bracket, and a leading `^` for the start of a statement.
#[rustfmt::skip]
const SIGNS: [(Language, &str); 13] = [
    (Singular, "^ring?= ^ring?; ^qring? ^setring? ^LIB\" ^poly?= ^ideal?= ^intmat?[ ^matrix?["),
    (CoCoA, "::= ^Use?[ ^use?[ ^use?/( ^Use?/( GBasis( ReducedGBasis("),
    (Mathematica, "GroebnerBasis[ Solve[ NSolve[ Eliminate[ Reduce[ ^In[?]:="),
    (Magma, ":=PolynomialRing( ideal< Magma>"),
    (Sage, "^sage: sage. .< .ideal( .Ideal( .groebner_basis( .objgens( TermOrder("),
    (Oscar, "^julia> Oscar polynomial_ring( graded_polynomial_ring( groebner_walk( ,?=PolynomialRing( \
        )=PolynomialRing("),
    (SymPy, "sympy symbols( Symbol( solve_poly_system( nonlinsolve("),
    (Oscar, "[:?, [:?] [:?=> )=?[\" ,?=?[\" groebner_basis( ideal(R,["),
    (Sage, "PolynomialRing( =QQ[' =QQ[\" )[' )[\""),
    (Maple, "^with( Groebner[ Groebner: Basis( gbasis( plex( tdeg( PolynomialIdeal( solve({"),
    (Singular, "std( slimgb( stdfglm( jacob( vdim("),
    (SymPy, "groebner( GroebnerBasis( solve( var( print("),
    (Macaulay2, "MonomialOrder Weights=> Degrees=> ideal\" gb! gens! dim! codim! degree! trim! mingens! \
        betti! res! radical! decompose! primaryDecomposition! leadTerm! toString! netList! minors! \
        jacobian! matrix! groebnerBasis! groebnerWalk! monomialIdeal! needsPackage loadPackage ^time!"),
];
/// A ring alone, or an ideal alone, could be from a book.
const MACAULAY2_RINGS: &str = "=QQ =RR =CC =ZZ =(ZZ =GF =kk[ =frac =toField";

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn starts_with(mut text: &str, pattern: &str) -> bool {
    for wanted in pattern.chars() {
        text = text.trim_start_matches([' ', '\t']);
        let rest = match wanted {
            '!' => text.strip_prefix(|c: char| c.is_alphabetic() || "({".contains(c)),
            '?' => text.strip_prefix(is_in_word).map(|rest| rest.trim_start_matches(is_in_word)),
            _ => text.strip_prefix(wanted),
        };
        let Some(rest) = rest else { return false };
        text = rest;
    }
    !(pattern.ends_with('=') && text.starts_with('='))
}

fn has_sign(text: &str, sign: &str, given: &[String]) -> bool {
    let (opens, sign) = sign.strip_prefix('^').map_or((false, sign), |sign| (true, sign));
    let letters = sign.find(|c| !is_in_word(c)).unwrap_or(sign.len());
    let (head, pattern) = sign.split_at(letters.max(1));
    let is_sign = |(at, _)| {
        let (before, after): (&str, &str) = (&text[..at], &text[at + head.len()..]);
        let last = before.trim_end_matches([' ', '\t']).chars().last();
        (letters == 0 || !before.ends_with(is_in_word) && !after.starts_with(is_in_word))
            && (!opens || last.is_none_or(|c| c.is_whitespace() || ";:>\u{feff}".contains(c)))
            && starts_with(after, pattern)
    };
    !given.iter().any(|name| name == head) && text.match_indices(head).any(is_sign)
}

/// `text` has no comments or header lines. The `given` variables are never taken for commands.
pub fn detect(text: &str, given: &[String]) -> Option<Language> {
    let mut words = text.split(|c: char| !c.is_alphabetic());
    if !text.contains([':', '[', '<']) && words.all(|word| word.len() < 3 && word != "gb") {
        return None;
    }
    let has = |signs: &str| signs.split_whitespace().any(|sign| has_sign(text, sign, given));
    match SIGNS.iter().find(|(_, signs)| has(signs)) {
        // Several systems have a `solve`.
        Some((SymPy, _)) if text.contains(":=") => Some(Maple),
        Some((SymPy, _)) if has("var(") && !has("sympy groebner( symbols( **") => Some(Sage),
        Some(&(language, _)) => Some(language),
        None => (has(MACAULAY2_RINGS) && has("ideal")).then_some(Macaulay2),
    }
}
