//! Elimination ideals, and implicit equations.

use super::generic::show_assumptions;
use super::sheet::{Block, Sheet, fresh_name, named, problem_of};
use super::solve::draw_curves;
use super::{Error, within};
use crate::algebra::{BaseField, Budget, CompactSort, Halt};
use crate::figure::{PlanePlot, Point, value_at};
use crate::ideal::elimination::EliminationProblem;
use crate::text::print_basis::Printer;
use crate::text::{Parametrisation, Problem, Source, print, read_parametrisation};
use num_traits::Zero;

pub fn eliminate(
    problem: &Problem,
    chosen: Option<&[String]>,
    sheet: &mut Sheet,
) -> Result<(), Error> {
    let (Problem { names, system, .. }, n) = (problem, problem.names.len());
    let eliminated = match chosen {
        Some(chosen) => {
            problem.variables(&chosen.join(", ")).map_err(within("the variables to eliminate"))?
        }
        None => (0..n).filter(|&i| !system.to.weight()[i].is_zero()).collect(),
    };
    let elimination = elimination_of(problem, eliminated)?;
    let heading =
        format!("The ideal without ${}$", named(&elimination.eliminated, names).join(", "));
    Ok(run(&elimination, names, &problem.parameters, heading, &[], sheet)?)
}

pub fn elimination_of(
    problem: &Problem,
    eliminated: Vec<usize>,
) -> Result<EliminationProblem, Error> {
    let (Problem { names, system, .. }, n) = (problem, problem.names.len());
    if eliminated.len() == n {
        return Err(Error::input(format_args!(
            "name the variables to eliminate, such as {}, and leave at least one",
            names[0]
        )));
    }
    let mut elimination =
        EliminationProblem::new(system.field, n, system.generators.clone(), eliminated);
    elimination.system.from = system.from.clone();
    elimination.system.parameters = system.parameters.clone();
    Ok(elimination)
}

pub fn implicitize(text: &str, sheet: &mut Sheet) -> Result<(), Error> {
    let map = read_parametrisation(text, sheet.budget)?;
    let n = map.names.len();
    let (elimination, names) = graph_of(&map, sheet.budget)?;
    sheet.notes(&map.notes);
    run(&elimination, &names, &[], "Implicit equations".into(), &samples(&map), sheet)?;
    if names.len() > n {
        sheet.text(format!("The variable ${}$ inverts the denominators, so that their zeros add no false component.", names[n]));
    }
    Ok(())
}

/// The elimination that gives the implicit equations, and the names of its variables.
pub fn graph_of(
    map: &Parametrisation,
    budget: &Budget,
) -> Result<(EliminationProblem, Vec<String>), Error> {
    let n = map.names.len();
    if map.coordinates.len() == n {
        return Err(Error::input(
            "there is no parameter: give the coordinates in terms of one, as in x = t^2, y = t^3",
        ));
    }
    let elimination =
        EliminationProblem::of_graph(map.field, n, &map.coordinates, &map.relations, budget)?;
    let mut names = map.names.clone();
    if elimination.system.variables() > n {
        names.push(fresh_name(&["w", "s", "r"], &names));
    }
    check_variables(names.len())?;
    Ok((elimination, names))
}

pub fn check_variables(count: usize) -> Result<(), Error> {
    if count > 64 {
        return Err(Error::input(format_args!(
            "this needs {count} variables, which passes the limit of 64"
        )));
    }
    Ok(())
}

/// Points of a plane curve with one parameter, less those far out, to choose a window by.
fn samples(map: &Parametrisation) -> Vec<Point> {
    let [(a, x), (b, y)] = &map.coordinates[..] else { return Vec::new() };
    let at = |t: f64| {
        let point = vec![t; map.names.len()];
        (if a < b { [x, y] } else { [y, x] })
            .map(|[above, below]| value_at(above, &point) / value_at(below, &point))
    };
    let count = if map.names.len() == 3 { 200 } else { 0 };
    let mut points = Vec::from_iter(
        (0..count)
            .map(|k| at((f64::from(k) / 64.0 - 1.556).tan()))
            .filter(|p| (p[0] + p[1]).is_finite()),
    );
    let size = |p: &Point| p[0].hypot(p[1]);
    points.compact_sort_by(|p, q| size(p).total_cmp(&size(q)));
    let typical = points.get(points.len() / 2).map_or(0.0, size);
    points.retain(|p| size(p) <= 3.0 * typical);
    points
}

/// Eliminates, shows the equations, and draws them if they lie in the real plane.
pub fn run(
    elimination: &EliminationProblem,
    names: &[String],
    parameters: &[String],
    heading: String,
    window: &[Point],
    sheet: &mut Sheet,
) -> Result<(), Halt> {
    let kept = Vec::from_iter((0..names.len()).filter(|i| !elimination.eliminated.contains(i)));
    sheet.doing(&format!("eliminating {}", named(&elimination.eliminated, names).join(", ")));
    let started = (sheet.context.clock)();
    let (system, basis) = (&elimination.system, elimination.basis(sheet.budget)?);
    let equations = Vec::from_iter(basis.polynomials().iter().map(|g| g.sorted(&system.to)));
    sheet.set("seconds", (sheet.context.clock)() - started);
    sheet.set("vars", named(&kept, names));
    sheet.set("eliminated", named(&elimination.eliminated, names));
    let printer = Printer { names, parameters, collects: true };
    let items = printer.polynomials(&equations);
    sheet.set("basis", Printer { collects: false, ..printer }.polynomials(&equations));
    let (field, vars) = (print::field(elimination.system.field), named(&kept, names).join(", "));
    sheet.set("field", &*field);
    let ideal = if items.is_empty() { "0".into() } else { items.join(",\n") };
    sheet.heading(heading);
    if equations.is_empty() {
        sheet.text(format!(
            "No equation holds between ${}$: almost all values occur.",
            named(&kept, names).join(", ")
        ));
    } else {
        sheet.show(Block::Polynomials { items, marked: false });
    }
    let assumes = show_assumptions(system, parameters, &[&basis], sheet)?;
    let problem = problem_of(system, names, parameters);
    sheet.ideal = Some(Source {
        ideal,
        vars,
        field,
        parameters: parameters.join(", "),
        relations: problem.generated_by(Vec::new(), &assumes).conditions().join(", "),
        ..Source::default()
    });
    if let (&[x, y], [], BaseField::Rationals, 1..) =
        (&kept[..], parameters, system.field, equations.len())
    {
        let window = if window.is_empty() { &[[-2.0, -2.0], [2.0, 2.0]] } else { window };
        let mut plane = PlanePlot::around(
            window,
            [names[x].clone(), names[y].clone()],
            "The real zeros, without isolated points.".into(),
        );
        draw_curves(&mut plane, &equations, [x, y], sheet)?;
        sheet.show(Block::Plot(plane));
    }
    let walk = sheet.walk_of(problem.source(), named(&elimination.eliminated, names));
    sheet.show(walk);
    Ok(())
}
