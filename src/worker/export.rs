//! Files to take away: the problem or a basis for another system, and the walk as a handout.

use super::walk::arranged;
use super::{Event, Failure, Host, Input, Subject};
use crate::algebra::{Budget, Halt, Order, Polynomial, Shape, System};
use crate::basis::Basis;
use crate::fan::Cone;
use crate::text::export::{self, Format};
use crate::text::{Problem, print};
use crate::walk::{Plan, Step, convert, moves};
use num_rational::BigRational;

/// Paper and TeX's memory end somewhere. A handout stops listing steps after this many terms.
const HANDOUT_TERMS: usize = 20_000;

/// An order that marks `basis` as it is marked: one of the problem's own, if either does.
fn marking(basis: &Basis, system: &System, budget: &Budget) -> Result<Order, Halt> {
    let marks = |order: &&Order| {
        basis.supports().all(|it| it.tail().all(|term| order.compare(it.lead(), term).is_gt()))
    };
    match [&system.to, &system.from].into_iter().find(marks) {
        Some(order) => Ok(order.clone()),
        None => Ok(Order::grevlex(system.variables()).refining(Cone::of(basis, budget)?.inside())),
    }
}

pub(super) fn data(
    input: &Input,
    subject: &Subject,
    format: Option<Format>,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let Problem { names, system, .. } = &problem;
    let basis = match subject {
        Subject::Problem => None,
        Subject::Basis(place) => Some(place.basis(&problem, &plan, budget)?),
        Subject::Result => Some(convert(system, &plan, budget, &mut |_| {})?.basis),
    };
    let order = basis.as_ref().map(|basis| marking(basis, system, budget)).transpose()?;
    let basis = basis.map(|basis| basis.polynomials()).zip(order);
    let strings = |polynomials: &[Polynomial<BigRational>], order: &Order| {
        Vec::from_iter(polynomials.iter().map(|it| print::polynomial(&it.sorted(order), names)))
    };
    let field = print::field(system.field);
    host.emit(Event::File(match (&basis, format) {
        (None, Some(format)) => export::problem(&problem, format),
        (Some((basis, order)), Some(format)) => export::basis(&problem, basis, order, format),
        (None, None) => format!(
            "{:#}\n",
            serde_json::json!({
                "field": field, "vars": names, "from": problem.from, "to": problem.to,
                "ideal": strings(&system.generators, &system.from),
            })
        ),
        (Some((basis, order)), None) => format!(
            "{:#}\n",
            serde_json::json!({
                "field": field, "vars": names, "order": print::order(order, names),
                "basis": strings(basis, order),
            })
        ),
    }));
    Ok(())
}

const PREAMBLE: &str = r#"\documentclass[11pt]{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amsmath,amssymb,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\newcommand{\poly}[1]{{\raggedright\leftskip=1.5em\hangindent=2em\parskip=0pt$#1$\par}}
\begin{document}
\section*{A Gr\"obner walk}
"#;

pub(super) fn handout(
    input: &Input,
    figure: &str,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    let plan = Plan { prove_steps: true, ..plan };
    let mut visits = Vec::<(usize, Option<Step>, Basis)>::new();
    let (mut terms, mut cut_short) = (0, false);
    let outcome = convert(&problem.system, &plan, budget, &mut |visit| {
        visits.retain(|earlier| earlier.0 < visit.index);
        if visit.step.is_none_or(|step| step.changed) {
            cut_short |= terms + visit.shape.terms() > HANDOUT_TERMS;
            let basis = visit.basis.filter(|_| !cut_short);
            visits.extend(basis.map(|basis| (visit.index, visit.step.cloned(), basis.clone())));
            terms += basis.map_or(0, Basis::terms);
        }
    })?;
    let mut text = format!(
        "{PREAMBLE}{}\nFrom \\texttt{{\\detokenize{{{}}}}} to \\texttt{{\\detokenize{{{}}}}}, \
         by the {} algorithm. Marked terms are underlined.\n\n\\begin{{center}}\n{figure}\\end{{center}}\n",
        export::problem(&problem, Format::Latex),
        print::order(&problem.system.from, &problem.names),
        print::order(&problem.system.to, &problem.names),
        outcome.algorithm.name(),
    );
    for (number, (_, step, basis)) in visits.iter().enumerate() {
        text += &match step {
            None => "\n\\subsection*{Start}\n".to_owned(),
            Some(step) => crossing(number, step, &visits[number - 1].2, &problem, budget)?,
        };
        text += &list("The marked basis", &basis.polynomials(), &problem);
    }
    if cut_short {
        text += "\n\\emph{The further steps are too long to list.}\n";
    }
    text += "\n\\subsection*{Result}\n";
    let title =
        if plan.eliminate.is_empty() { "The reduced basis" } else { "The elimination ideal" };
    text += &list(title, &outcome.basis.polynomials(), &problem);
    host.emit(Event::File(text + "\\end{document}\n"));
    Ok(())
}

fn list(title: &str, polynomials: &[Polynomial<BigRational>], problem: &Problem) -> String {
    let line = |polynomial| {
        let latex = print::latex(&arranged(polynomial, &problem.system.to), &problem.names, true);
        format!("\\poly{{{latex}}}\n")
    };
    format!("\n{title}:\\par\\nopagebreak\n{}", polynomials.iter().map(line).collect::<String>())
}

fn crossing(
    number: usize,
    step: &Step,
    before: &Basis,
    problem: &Problem,
    budget: &Budget,
) -> Result<String, Halt> {
    let mut text = format!("\n\\subsection*{{Step {number}}}\n");
    if let Some(weight) = &step.weight {
        text += &format!("At $\\omega = ({})$. ", print::join(weight, ",\\allowbreak "));
    }
    if let Some(normal) = &step.facet {
        text += &format!("The wall has the inner normal $({})$.", print::join(normal, ", "));
    }
    if step.weight.is_some() || step.facet.is_some() {
        let moves = moves(before, step, &problem.system, budget)?;
        text += "\n";
        text += &list("The initial forms", &moves.initial_forms, problem);
        text += &list("Their basis beyond the wall", &moves.initial_basis, problem);
        text += &list("Its lift", &moves.lifted, problem);
    }
    Ok(text)
}
