//! A problem or a basis as a file, as LaTeX, or as input for another system.

use super::print::{self, join, signed_sum, stem_and_index};
use super::problem::lines;
use super::{Problem, Source};
use crate::algebra::integer::rank;
use crate::algebra::{Order, Polynomial};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Latex,
    Macaulay2,
    Singular,
    Sage,
    Oscar,
}

impl Format {
    pub const ALL: [Self; 6] =
        [Self::Text, Self::Latex, Self::Macaulay2, Self::Singular, Self::Sage, Self::Oscar];

    pub fn name(self) -> &'static str {
        ["Text", "LaTeX", "Macaulay2", "Singular", "Sage", "OSCAR"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["txt", "tex", "m2", "sing", "sage", "jl"][self as usize]
    }
}

/// The generators. A script computes and prints their reduced basis for the target order.
pub fn problem(problem: &Problem, format: Format) -> String {
    match format {
        Format::Text => problem.source().to_text(),
        Format::Latex => latex(problem, &problem.system.generators, false),
        _ => script(problem, &problem.system.generators, &problem.system.to, format),
    }
}

/// A basis that `order` marks. As text it is the same problem, starting from this basis.
pub fn basis(
    problem: &Problem,
    basis: &[Polynomial<BigRational>],
    order: &Order,
    format: Format,
) -> String {
    let sorted: Vec<_> = basis.iter().map(|g| g.sorted(order)).collect();
    match format {
        Format::Text => {
            let (ideal, from) = (
                lines(&sorted, &problem.names, &problem.parameters),
                print::order(order, &problem.names),
            );
            Source { ideal, from, ..problem.source() }.to_text()
        }
        Format::Latex => latex(problem, &sorted, true),
        _ => script(problem, &sorted, order, format),
    }
}

fn latex(problem: &Problem, polynomials: &[Polynomial<BigRational>], marked: bool) -> String {
    let field = match problem.system.field.characteristic() {
        0 => "\\mathbb{Q}".into(),
        prime => format!("\\mathbb{{F}}_{{{prime}}}"),
    };
    let names = join(problem.names.iter().map(|name| print::latex_name(name)), ", ");
    let list =
        join(polynomials.iter().map(|g| print::latex(g, &problem.names, marked)), ",\\ \n  ");
    let list = if list.is_empty() { "0" } else { &list };
    let (open, close) = if marked { ("G = \\{", "\\}") } else { ("I = \\langle", "\\rangle") };
    format!("${open} {list} {close} \\subset {field}[{names}]$\n")
}

/// A name such as `quit` or `system` would run as a command over there, so only one letter with
/// digits is passed on. Any other name becomes `v1`, `v2`, …, and a comment says so.
fn safe_names(names: &[String], format: Format) -> Vec<String> {
    let mut fresh = (1..).map(|i| format!("v{i}")).filter(|name| !names.contains(name));
    let safe = |name: &str| {
        let (stem, index) = stem_and_index(name);
        // Macaulay2 binds o1, o2, … to its outputs.
        let taken = ["R", "I"].contains(&name) || format == Format::Macaulay2 && stem == "o";
        stem.len() == 1
            && !name.contains('_')
            && index.bytes().all(|b| b.is_ascii_digit())
            && !taken
    };
    names
        .iter()
        .filter_map(|name| if safe(name) { Some(name.clone()) } else { fresh.next() })
        .collect()
}

/// The same order as a square matrix without negative entries, which every system takes.
fn square_matrix(order: &Order) -> Vec<Vec<BigInt>> {
    let mut rows: Vec<Vec<BigInt>> = Vec::new();
    let mut above = vec![BigInt::zero(); order.variables()];
    for row in order.rows() {
        let deficits = row.iter().zip(&above).filter(|(entry, _)| entry.is_negative());
        let lift = deficits.map(|(entry, sum)| (sum - entry - 1) / sum).max().unwrap_or_default();
        rows.push(row.iter().zip(&above).map(|(entry, sum)| entry + &lift * sum).collect());
        if rank(&rows) < rows.len() {
            rows.pop();
        }
        above = (0..above.len()).map(|i| rows.iter().map(|row| &row[i]).sum()).collect();
    }
    rows
}

fn script(
    problem: &Problem,
    polynomials: &[Polynomial<BigRational>],
    order: &Order,
    format: Format,
) -> String {
    let names = safe_names(&problem.names, format);
    let (vars, prime) = (join(&names, ", "), problem.system.field.characteristic());
    let field = print::field(problem.system.field);
    let slash = if format == Format::Oscar { "//" } else { "/" };
    let polynomial = |g| {
        signed_sum(g, |_, m, size| {
            let size = size.map(|c| c.to_string().replace('/', slash));
            join(size.into_iter().chain(m.map(|m| print::monomial(m, &names))), "*")
        })
    };
    let mut list: Vec<String> = polynomials.iter().map(polynomial).collect();
    // A constant would not know its ring.
    if polynomials.iter().all(|g| g.degree() == 0) {
        list.push(format!("0*{}", names[0]));
    }
    let list = list.join(",\n  ");
    let named =
        ["lex", "grlex", "grevlex"].iter().position(|&name| name == print::order(order, &names));
    let rows = square_matrix(order);
    let matrix = |within, between| join(rows.iter().map(|row| join(row, within)), between);
    let pick = |known: [&str; 3], general: String| named.map_or(general, |i| known[i].to_owned());
    let (comment, body) = match format {
        Format::Macaulay2 => {
            let field = if prime == 0 { field } else { format!("ZZ/{prime}") };
            let weights = format!("{{Weights => {{{}}}}}", matrix(", ", "}, Weights => {"));
            let order = pick(["Lex", "GLex", "GRevLex"], weights);
            let ring = format!("R = {field}[{vars}, MonomialOrder => {order}];");
            let show =
                "print toString apply(flatten entries gens gb I, g -> g * (1 / leadCoefficient g))";
            ("--", format!("{ring}\nI = ideal(\n  {list});\n{show}\n"))
        }
        Format::Singular => {
            let order = pick(["lp", "Dp", "dp"], format!("M({})", matrix(", ", ", ")));
            let ring = format!("ring R = {prime}, ({vars}), {order};");
            let show = "option(redSB);\nshort = 0;\nsimplify(groebner(I), 1);";
            ("//", format!("{ring}\nideal I =\n  {list};\n{show}\n"))
        }
        Format::Sage => {
            let general = format!("TermOrder(matrix([[{}]]))", matrix(", ", "], ["));
            let order = pick(["'lex'", "'deglex'", "'degrevlex'"], general);
            let ring =
                format!("R.<{vars}> = PolynomialRing({field}, {}, order={order})", names.len());
            ("#", format!("{ring}\nI = R.ideal([\n  {list}])\nprint(I.groebner_basis())\n"))
        }
        _ => {
            let general = format!("matrix_ordering(R, matrix(ZZ, [{}]))", matrix(" ", "; "));
            let order = pick(["lex(R)", "deglex(R)", "degrevlex(R)"], general);
            let symbols = join(&names, ", :");
            let ring = format!("R, ({vars},) = polynomial_ring({field}, [:{symbols}])");
            let show = format!(
                "println(groebner_basis(I; ordering = {order}, complete_reduction = true))"
            );
            ("#", format!("using Oscar\n{ring}\nI = ideal(R, [\n  {list}])\n{show}\n"))
        }
    };
    let renamed = names.iter().zip(&problem.names).filter(|(new, old)| new != old);
    let mut notes: String =
        renamed.map(|(new, old)| format!("{comment} {new} stands for {old}\n")).collect();
    if rows.iter().flatten().any(|entry| entry.bits() > 31) {
        notes +=
            &format!("{comment} The weights pass 32 bits, which {} may refuse.\n", format.name());
    }
    notes + &body
}
