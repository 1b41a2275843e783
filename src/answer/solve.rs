//! The solutions of a system.

use super::Error;
use super::sheet::{Block, Sheet, counted, fresh_name, named, printed};
use crate::algebra::factor::factor;
use crate::algebra::monomial::variable;
use crate::algebra::{BaseField, Exact, Halt, Order, Rationals};
use crate::basis::Basis;
use crate::figure::PlanePlot;
use crate::ideal::invariants::{Hilbert, largest_independent_set};
use crate::ideal::solve::{
    self, Coordinate, NormalPosition, Solution, SolutionSet, ZeroDimensional,
};
use crate::ideal::{conversion, grevlex_basis};
use crate::text::{Problem, print};
use serde_json::{Value, json};

const MAX_DIGITS: u32 = 10_000;

pub fn check_digits(digits: u32) -> Result<(), Error> {
    if !(1..=MAX_DIGITS).contains(&digits) {
        return Err(Error::input(format_args!(
            "the number of digits must be from 1 to the limit of {MAX_DIGITS}"
        )));
    }
    Ok(())
}

/// The points come first, and then, `with_bases`, the bases that they can be read from.
pub fn solve(
    problem: &Problem,
    digits: u32,
    with_bases: bool,
    sheet: &mut Sheet,
) -> Result<(), Error> {
    check_digits(digits)?;
    let (Problem { names, system, .. }, budget) = (problem, sheet.budget);
    sheet.doing("computing the grevlex basis");
    let basis = grevlex_basis(system.field, names.len(), &system.generators, budget)?;
    let dimension = Hilbert::of(&basis, budget)?.dimension;
    sheet.set("dimension", dimension.map_or(-1, |d| d as i64));
    match dimension {
        Some(0) => {}
        Some(dimension) => return Ok(infinite(&basis, dimension, names, sheet)?),
        None => {
            sheet.heading("No solution");
            sheet.text("The ideal contains 1, so the equations contradict each other in every extension of the field.");
            sheet.set("solutions", json!([]));
            return Ok(());
        }
    }
    sheet.doing("isolating the solutions");
    let SolutionSet { degree, distinct, solutions, ideal } =
        solve::solve(&system.generators, &basis, digits, budget)?;
    let repeated =
        if degree > distinct { format!(", or {degree} with multiplicity") } else { String::new() };
    sheet.set("degree", degree);
    sheet.set("distinct", distinct);
    let over_q = system.field == BaseField::Rationals;
    let real = solutions.iter().filter(|s| s.is_real()).count();
    if over_q {
        sheet.heading(format!(
            "{}{repeated}: {} real",
            counted(distinct, "solution"),
            if real == 0 { "none".into() } else { real.to_string() }
        ));
    } else {
        sheet.heading(format!(
            "{} in {}",
            counted(solutions.len(), "solution"),
            print::field(system.field)
        ));
        sheet.text(format!("Over its algebraic closure there are {distinct}{repeated}."));
    }
    table(&solutions, names, over_q, sheet);
    if over_q {
        plot(problem, &solutions, sheet)?;
    }
    if with_bases {
        sheet.doing("computing the elimination polynomials and the shape basis");
        let ideal = ideal.map_or_else(|| ZeroDimensional::of(basis, budget), Ok)?;
        working(&ideal, ideal.normal_position(budget)?.as_ref(), names, sheet);
    }
    Ok(())
}

fn infinite(
    basis: &Basis,
    dimension: usize,
    names: &[String],
    sheet: &mut Sheet,
) -> Result<(), Halt> {
    let largest = largest_independent_set(basis, sheet.budget)?;
    let free = named(&largest, names);
    sheet.heading("Infinitely many solutions");
    sheet.text(format!(
        "Over the algebraic closure they form a set of dimension {dimension}, on which ${}$ can be chosen almost freely. To get points, add {} such as ${} = 1$. To get the parts of the set, split it.",
        free.join(", "),
        if dimension == 1 { "an equation".into() } else { counted(dimension, "equation") },
        free[0],
    ));
    sheet.set("free", free);
    sheet.set("solutions", Value::Null);
    Ok(())
}

fn table(solutions: &[Solution], names: &[String], over_q: bool, sheet: &mut Sheet) {
    let point = |s: &Solution| Vec::from_iter(s.point.iter().map(Coordinate::to_string));
    let is_exact = |s: &Solution| s.point.iter().all(|c| matches!(c, Coordinate::Exact(_)));
    let repeated = solutions.iter().any(|s| s.multiplicity > 1);
    let head = names
        .iter()
        .map(|name| format!("${name}$"))
        .chain(repeated.then(|| "multiplicity".into()))
        .collect();
    let row = |s: &Solution| {
        point(s).into_iter().chain(repeated.then(|| s.multiplicity.to_string())).collect()
    };
    if !solutions.is_empty() {
        sheet.show(Block::Table { head, rows: solutions.iter().map(row).collect() });
    }
    if !solutions.iter().all(is_exact) {
        let right = if sheet.budget.all_proved() { "proved" } else { "almost surely right" };
        sheet.text(format!("Numbers without a decimal point are exact. The others are irrational, and {right} to within one unit of their last place."));
    }
    let entry = |s: &Solution| {
        let intervals: Option<Vec<_>> =
            if over_q { s.point.iter().map(Coordinate::interval).collect() } else { None };
        json!({ "point": point(s), "real": over_q && s.is_real(), "multiplicity": s.multiplicity, "exact": is_exact(s), "intervals": intervals })
    };
    sheet.set("solutions", Vec::from_iter(solutions.iter().map(entry)));
}

/// Adds the zeros of each polynomial over Q. Factors go one by one, since a square changes no sign.
pub fn draw_curves(
    plane: &mut PlanePlot,
    polynomials: &[Exact],
    axes: [usize; 2],
    sheet: &Sheet,
) -> Result<(), Halt> {
    for f in polynomials.iter().take(6).filter(|f| f.term_count() <= 2000) {
        let factors =
            match sheet.budget.attempt(1 << 21, |budget| factor(BaseField::Rationals, f, budget)) {
                Ok(None) | Err(Halt::Refused(_)) => vec![(f.clone(), 1)],
                other => other?.unwrap_or_default(),
            };
        plane.curves.push(factors.iter().flat_map(|(g, _)| plane.trace(g, axes)).collect());
    }
    Ok(())
}

/// The real solutions in the first two coordinates, or else the complex values of the last.
fn plot(problem: &Problem, solutions: &[Solution], sheet: &Sheet) -> Result<(), Halt> {
    let (names, real) = (&problem.names, Vec::from_iter(solutions.iter().filter(|s| s.is_real())));
    let (dots, axes, description): (Vec<_>, _, _) = if names.len() == 2
        || names.len() > 2 && !real.is_empty()
    {
        let how = if names.len() == 2 {
            "The curve of each equation, and the real solutions where all meet".into()
        } else {
            format!("The real solutions, seen in {} and {}", names[0], names[1])
        };
        (
            real.iter().map(|s| [0, 1].map(|i| s.point[i].roughly().0)).collect(),
            [names[0].clone(), names[1].clone()],
            how,
        )
    } else {
        let name = &names[names.len() - 1];
        let dots = solutions.iter().map(|s| s.point[names.len() - 1].roughly().into()).collect();
        (
            dots,
            [format!("Re {name}"), format!("Im {name}")],
            format!("The values of {name} in the complex plane"),
        )
    };
    let mut plane = PlanePlot::around(&dots, axes, description + ".");
    plane.dots = dots;
    if names.len() == 2 {
        draw_curves(&mut plane, &problem.system.generators, [0, 1], sheet)?;
    }
    sheet.show(Block::Plot(plane));
    Ok(())
}

fn working(
    ideal: &ZeroDimensional,
    position: Option<&NormalPosition>,
    names: &[String],
    sheet: &mut Sheet,
) {
    let order = Order::grevlex(names.len());
    let radical = printed(
        &Vec::from_iter(ideal.radical.polynomials().iter().map(|g| g.sorted(&order))),
        names,
    );
    let eliminants = printed(&ideal.eliminants, names);
    sheet.set("eliminants", &eliminants[..]);
    sheet.set("radical", &radical[..]);
    let mut blocks = vec![
        Block::Text("1. Eliminating all variables but one leaves these polynomials.".into()),
        Block::Polynomials { items: eliminants, marked: false },
    ];
    if ideal.degree == ideal.distinct {
        blocks.push(Block::Text(
            "2. None has a repeated factor, so the ideal is its own radical.".into(),
        ));
    } else {
        blocks.push(Block::Text(
            "2. Adding them without their repeated factors gives the radical.".into(),
        ));
        blocks.push(Block::Polynomials { items: radical, marked: true });
    }
    let Some(position) = position else {
        blocks.push(Block::Text("3. No linear form that was tried separates the solutions over this small field, so there is no shape basis. The points come from the lex basis.".into()));
        let lex =
            conversion(ideal.radical.field(), ideal.radical.polynomials(), Order::lex(names.len()));
        blocks.push(sheet.walk(&lex, names, &[]));
        return sheet.show(Block::Fold("How they were found".into(), blocks));
    };
    let (n, u) = (names.len(), fresh_name(&["u", "t", "s"], names));
    let terms = position.form.iter().enumerate().map(|(x, c)| (variable(n, x), c.clone().into()));
    let form = print::polynomial(&Exact::from_terms(&Rationals, n, terms), names);
    let names = [names, std::slice::from_ref(&u)].concat();
    let shape = printed(&position.shape, &names);
    sheet.set("shape", json!({ "variable": u, "form": form, "basis": shape }));
    blocks.extend([
        Block::Text(format!("3. The coordinate ${u} = {form}$ differs at any two solutions, which puts the radical in normal position.")),
        Block::Text("4. So its lex basis has this shape: each root of the last polynomial gives one solution.".into()),
        Block::Polynomials { items: shape, marked: true },
        sheet.walk(&position.system, &names, &[]),
    ]);
    sheet.show(Block::Fold("How they were found".into(), blocks));
}
