//! The whole walk as a LaTeX document, with the working of each crossing.

use super::printing::order_on_path;
use super::working::{ProvedStep, by_hand, proved_steps};
use super::{Event, Failure, Host, Input};
use crate::algebra::{Budget, Exact, Halt, Order};
use crate::basis::assumptions;
use crate::text::export::{self, Format, latex};
use crate::text::{Problem, print};
use crate::walk::{Plan, Step, Symbol, WorkedLine, moves};

const PREAMBLE: &str = r#"\documentclass[11pt]{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amsmath,amssymb,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\newcommand{\poly}[1]{{\raggedright\leftskip=1.5em\hangindent=2em\parskip=0pt$#1$\par}}
\begin{document}
\section*{A Gr\"obner walk}
"#;

pub fn run(input: &Input, figure: &str, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let (problem, plan) = input.read(host.reader(), budget)?;
    host.emit(Event::File(handout(&problem, plan, figure, budget)?));
    Ok(())
}

/// `figure` is a TikZ picture.
pub fn handout(
    problem: &Problem,
    plan: Plan,
    figure: &str,
    budget: &Budget,
) -> Result<String, Halt> {
    let Problem { names, system, .. } = problem;
    let title =
        if plan.eliminate.is_empty() { "The reduced basis" } else { "The elimination ideal" };
    let (steps, whole, outcome) = proved_steps(system, plan, budget)?;
    let mut text = format!(
        "{PREAMBLE}{}\nFrom \\texttt{{\\detokenize{{{}}}}} to \\texttt{{\\detokenize{{{}}}}}, \
         by the {} algorithm. Marked terms are underlined.\n\n\\begin{{center}}\n{figure}\\end{{center}}\n",
        export::problem(problem, Format::Latex),
        print::order(&system.from, names),
        print::order(&system.to, names),
        outcome.algorithm.name(),
    );
    for (number, ProvedStep { step, basis, .. }) in steps.iter().enumerate() {
        if let Some(step) = step {
            text += &format!("\n\\subsection*{{Step {number}}}\n");
            text += &crossing(&steps[number - 1], &steps[number], step, problem, budget)?;
        } else {
            text += "\n\\subsection*{Start}\n";
        }
        let order = order_on_path(basis, system);
        text += &list("The marked basis", Some(Symbol::Old), &basis.polynomials(), &order, problem);
    }
    if !whole {
        text += "\n\\emph{The further steps are too long to list.}\n";
    }
    text += "\n\\subsection*{Result}\n";
    text += &list(title, None, &outcome.basis.polynomials(), &system.to, problem);
    let assumes = assumptions(system, &[&outcome.basis], budget)?;
    if !assumes.is_empty() {
        text += &format!("\nThis assumes {}.\n", latex::inequations(&assumes, &problem.parameters));
    }
    Ok(text + "\\end{document}\n")
}

/// Bold, since g, h, f and r may be variables too.
fn symbol(symbol: Symbol) -> String {
    let name = |letter: &str, index: usize| format!("\\boldsymbol{{{letter}}}_{{{}}}", index + 1);
    match symbol {
        Symbol::Old(i) => name("g", i),
        Symbol::Form(i) => format!("\\operatorname{{in}}({})", name("g", i)),
        Symbol::Converted(i) => name("h", i),
        Symbol::Pair(i, j) => format!("S({}, {})", name("h", i), name("h", j)),
        Symbol::Remainder => "\\boldsymbol{r}".into(),
        Symbol::Lifted(i) => name("f", i),
        Symbol::New(i) => name("g'", i),
    }
}

fn titled(title: &str, lines: &str) -> String {
    format!("\n{title}:\\par\\nopagebreak\n{lines}")
}

fn list(
    title: &str,
    name: Option<fn(usize) -> Symbol>,
    polynomials: &[Exact],
    order: &Order,
    problem: &Problem,
) -> String {
    let line = |(index, f): (usize, &Exact)| {
        let label = name.map_or(String::new(), |name| symbol(name(index)) + " = ");
        format!(
            "\\poly{{{label}{}}}\n",
            latex::polynomial(&f.with_sorted_tail(order), problem, true)
        )
    };
    titled(title, &polynomials.iter().enumerate().map(line).collect::<String>())
}

fn identity(identity: &WorkedLine<Exact>, problem: &Problem) -> String {
    let mut sum = String::new();
    for (cofactor, name) in &identity.sum {
        let text = latex::polynomial(cofactor, problem, false);
        let (sign, size) = match text.strip_prefix('-') {
            _ if cofactor.collected(problem.names.len()).term_count() > 1 => {
                ("+", format!("({text})"))
            }
            Some(size) => ("-", size.to_owned()),
            None => ("+", text),
        };
        sum += &format!("{sign} {}\\,{} ", if size == "1" { "" } else { &size }, symbol(*name));
    }
    let sum = if sum.is_empty() { sum } else { format!("{}= ", sum.trim_start_matches("+ ")) };
    let value = latex::polynomial(&identity.value, problem, identity.symbol.is_marked());
    format!("\\poly{{{} = {sum}{value}}}\n", symbol(identity.symbol))
}

/// The wall's equation, with the negative terms moved to the right.
fn wall(normal: &[i64], names: &[String]) -> String {
    let side = |sign: i64| {
        let entries = normal.iter().zip(names).filter(|(entry, _)| entry.signum() == sign);
        let term = |(entry, name): (&i64, &String)| match entry.abs() {
            1 => format!("\\omega_{{{}}}", print::latex_name(name)),
            size => format!("{size}\\omega_{{{}}}", print::latex_name(name)),
        };
        let sum = print::join(entries.map(term), " + ");
        if sum.is_empty() { "0".into() } else { sum }
    };
    format!("{} = {}", side(1), side(-1))
}

fn crossing(
    before: &ProvedStep,
    after: &ProvedStep,
    step: &Step,
    problem: &Problem,
    budget: &Budget,
) -> Result<String, Halt> {
    let Problem { names, system, .. } = problem;
    let mut text = String::new();
    if let Some(weight) = &step.weight {
        text += &format!("At $\\omega = ({})$. ", print::join(weight, ",\\allowbreak "));
    }
    if let Some(normal) = &step.facet {
        text += &format!("The wall is ${}$.", wall(normal, names));
    } else if step.weight.is_some() {
        text += "Several walls meet here.";
    }
    if text.is_empty() {
        return Ok(text);
    }
    let moves = moves(&before.basis, step, system, budget)?;
    let order = order_on_path(&after.basis, system);
    text += "\n";
    text +=
        &list("1.\\ The initial forms", Some(Symbol::Form), &moves.initial_forms, &order, problem);
    let Some(working) = by_hand([&before.basis, &after.basis], step, system, budget)? else {
        text +=
            &list("2.\\ Their basis beyond the wall", None, &moves.initial_basis, &order, problem);
        return Ok(text + &list("3.\\ Its lift", None, &moves.lifted, &order, problem));
    };
    let parts = [
        ("2.\\ Their basis. Marked as beyond the wall, and monic", &working.forms),
        ("The S-pairs that need work", &working.pairs),
        ("The reduced basis of the initial forms", &working.converted),
        ("3.\\ Lift, with the same cofactors", &working.lifts),
        ("4.\\ Reduce", &working.reductions),
    ];
    for (title, paragraphs) in parts.into_iter().filter(|part| !part.1.is_empty()) {
        let lines = paragraphs.iter().flatten().map(|line| identity(line, problem));
        text += &titled(title, &lines.collect::<String>());
    }
    Ok(text)
}
