//! Ideals and their rings in LaTeX.

use crate::algebra::Exact;
use crate::text::Problem;
use crate::text::print::{self, join};
use num_traits::Signed;

fn names(names: &[String]) -> String {
    join(names.iter().map(|name| print::latex_name(name)), ", ")
}

/// For math mode, with the coefficients collected. With `marked`, the first term is underlined.
pub fn polynomial(f: &Exact, Problem { names, parameters, .. }: &Problem, marked: bool) -> String {
    if parameters.is_empty() || f.is_zero() {
        return print::latex(f, names, marked);
    }
    let mut text = String::new();
    for (index, (monomial, coefficient)) in f.collected(names.len()).terms().enumerate() {
        let is_negative = coefficient.coefficients()[0].is_negative();
        let size = coefficient.filter_map(|c| Some(if is_negative { -c } else { c.clone() }));
        let mut term = print::latex(&size, parameters, false);
        if size.term_count() > 1 {
            term = format!("({term})");
        }
        match print::latex_monomial(monomial, names) {
            monomial if monomial == "1" => {}
            monomial if term == "1" => term = monomial,
            monomial => term += &format!(" {monomial}"),
        }
        text += match (index, is_negative) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => " + ",
            (_, true) => " - ",
        };
        text += &if marked && index == 0 { format!("\\underline{{{term}}}") } else { term };
    }
    text
}

fn field(problem: &Problem) -> String {
    let base = match problem.system.field.characteristic() {
        0 => "\\mathbb{Q}".into(),
        prime => format!("\\mathbb{{F}}_{{{prime}}}"),
    };
    let (parameters, relations) = (&problem.parameters, &problem.system.parameters.relations);
    let list = join(relations.iter().map(|f| print::latex(f, parameters, false)), ", ");
    let quotient = format!("({base}[{}]/({list}))", names(parameters));
    match (parameters.len(), relations.len()) {
        (0, _) => base,
        (_, 0) => format!("{base}({})", names(parameters)),
        (count, bound) if bound >= count => quotient,
        _ => format!("\\mathrm{{Frac}}{quotient}"),
    }
}

/// `f \neq 0` for each of these polynomials in the parameters, as a line of text.
pub fn inequations(nonzero: &[Exact], parameters: &[String]) -> String {
    let inequation = |f| format!("${} \\neq 0$", print::latex(f, parameters, false));
    join(nonzero.iter().map(inequation), ", ")
}

/// The generators and their ring. With `marked`, they are a marked basis.
pub fn ideal(problem: &Problem, marked: bool) -> String {
    let list = problem.system.generators.iter().map(|g| polynomial(g, problem, marked));
    let list = join(list, ",\\ \n  ");
    let list = if list.is_empty() { "0" } else { &list };
    let (open, close) = if marked { ("G = \\{", "\\}") } else { ("I = \\langle", "\\rangle") };
    let ideal =
        format!("${open} {list} {close} \\subset {}[{}]$", field(problem), names(&problem.names));
    match inequations(&problem.system.parameters.nonzero, &problem.parameters) {
        none if none.is_empty() => ideal + "\n",
        inequations => format!("{ideal};\n{inequations}\n"),
    }
}
