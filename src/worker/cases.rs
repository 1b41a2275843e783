//! The cases of a problem with parameters, as a tree and a plane, and the one that holds.

use super::values::{Specialisation, condition, roots};
use super::{CaseLine, CaseTest, Event, Failure, FamilyNews, Host, Input, Values};
use crate::algebra::factor::degree_in;
use crate::algebra::{BaseField, Budget, Exact, Halt, Shape, substituted};
use crate::answer::cases::CaseReport;
use crate::basis::is_zero_dimensional;
use crate::figure::{CaseMap, PlanePlot};
use crate::ideal::cases::Case;
use crate::ideal::solve::{Coordinate, solve};
use crate::ideal::{contains, grevlex_basis};
use crate::text::{Problem, print, read_source};
use num_rational::BigRational;
use num_traits::Zero;

pub(super) fn run(input: &Input, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let family = read_source(&input.source, budget)?;
    let (mut found, mut lines, mut due) = (Vec::new(), Vec::new(), 0.0);
    let send = |found: &[Case], lines: &[CaseLine]| {
        let mut tree = Vec::new();
        grow_tree(found, lines, None, 0, &mut tree);
        host.emit(Event::Family(FamilyNews::Tree(tree)));
    };
    let ending = family.cases(budget, &mut |case| {
        lines.push(line(&case, &family));
        found.push(case);
        host.emit(Event::Progress(format!("Cases found: {}", found.len())));
        // The next case may take long, so the first few go out at once.
        if found.len() <= 32 || host.seconds() > due {
            due = host.seconds() + 0.2;
            send(&found, &lines);
        }
    });
    send(&found, &lines);
    ending?;
    let system = &family.system;
    if system.parameters.count == 2
        && system.parameters.relations.is_empty()
        && system.field == BaseField::Rationals
    {
        host.emit(Event::Family(FamilyNews::Map(Box::new(map(&found, &family, budget)?))));
    }
    Ok(())
}

fn grow_tree(
    found: &[Case],
    lines: &[CaseLine],
    parent: Option<usize>,
    depth: usize,
    tree: &mut Vec<CaseLine>,
) {
    for index in (0..found.len()).filter(|&index| found[index].parent == parent) {
        tree.push(CaseLine { depth, ..lines[index].clone() });
        grow_tree(found, lines, Some(index), depth + 1, tree);
    }
}

fn line(case: &Case, family: &Problem) -> CaseLine {
    let report = CaseReport::of(case, family);
    CaseLine {
        depth: 0,
        condition: report.condition_with(&|formula| format!("${}$", formula.replace("!=", "≠"))),
        solutions: report.count(),
        values: generic_point(&case.components[0], &family.parameters),
        basis: report.collected,
        test: CaseTest { zero: report.zero, nonzero: report.nonzero },
    }
}

/// Makes each equation the value of its first parameter, so that the later ones can still slide.
fn generic_point(equations: &[Exact], names: &[String]) -> Values {
    let mut values = Values::new();
    for (index, name) in names.iter().enumerate() {
        let is_first = |f: &&Exact| (0..names.len()).find(|&i| degree_in(f, i) > 0) == Some(index);
        let own = equations.iter().filter(is_first).map(|f| print::polynomial(f, names));
        let own = print::join(own, ",");
        if !own.is_empty() {
            values.push((name.clone(), format!(":{own}")));
        }
    }
    values
}

fn map(found: &[Case], family: &Problem, budget: &Budget) -> Result<CaseMap, Halt> {
    let (field, names) = (family.system.field, &family.parameters);
    let mut varieties: Vec<&[Exact]> = Vec::new();
    // What the first case leaves out may be no case at all, if `where:` forbids it.
    let forbidden = found.iter().take(1).flat_map(|case| &case.exceptions);
    for equations in found.iter().flat_map(|case| &case.components).chain(forbidden) {
        if !equations.is_empty() && !varieties.contains(&&equations[..]) {
            varieties.push(equations);
        }
    }
    let (mut curves, mut points, mut dots, mut size) = (Vec::new(), Vec::new(), Vec::new(), 0f64);
    for equations in varieties {
        if let [curve] = equations {
            size = size.max(reach(curve, budget)?);
            curves.push(curve);
            continue;
        }
        let basis = grevlex_basis(field, 2, equations, budget)?;
        if basis.size() == 0 || basis.is_unit() || !is_zero_dimensional(&basis) {
            continue;
        }
        for solution in
            solve(equations, &basis, 4, budget)?.solutions.iter().filter(|it| it.is_real())
        {
            let point = [0, 1].map(|i| solution.point[i].roughly().0);
            size = size.max(point[0].abs()).max(point[1].abs());
            points.push(point);
            dots.push(if solution.point.iter().all(|it| matches!(it, Coordinate::Exact(_))) {
                names
                    .iter()
                    .cloned()
                    .zip(solution.point.iter().map(Coordinate::to_string))
                    .collect()
            } else {
                generic_point(equations, names)
            });
        }
    }
    let description = "The case changes on the curves and at the dots. Drag to choose both values.";
    let axes = [names[0].clone(), names[1].clone()];
    let mut plot = PlanePlot::centred((1.25 * size).clamp(3.0, 1e6), axes, description.into());
    plot.curves = curves.iter().map(|curve| plot.trace(curve, [0, 1])).collect();
    plot.dots = points;
    let polynomials = curves.iter().map(|curve| print::polynomial(curve, names)).collect();
    Ok(CaseMap { plot, polynomials, dots })
}

/// How far out a curve meets the axes.
fn reach(curve: &Exact, budget: &Budget) -> Result<f64, Halt> {
    let (field, mut size) = (BaseField::Rationals, 0f64);
    for axis in [[Some(BigRational::zero()), None], [None, Some(BigRational::zero())]] {
        let f = substituted(field, curve, &axis)?;
        if f.degree() > 0 {
            size = roots(field, &f, budget)?
                .iter()
                .map(|root| root.roughly().0.abs())
                .fold(size, f64::max);
        }
    }
    Ok(size)
}

/// Sends the index of the case that holds at the input's values, or at nearly all points of the
/// variety that they describe.
pub(super) fn holding(
    input: &Input,
    tests: &[CaseTest],
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let family = read_source(&input.source, budget)?;
    let (field, place) =
        (family.system.field, Specialisation::of(&family, &input.settings.values, budget)?);
    let equations = family.system.parameters.relations.iter().chain(&place.relations);
    let equations: Vec<Exact> =
        equations.map(|f| place.restricted(field, f)).collect::<Result<_, _>>()?;
    let prime = grevlex_basis(field, family.parameters.len(), &equations, budget)?;
    let all_vanish = |texts: &[String]| -> Result<bool, Failure> {
        let mut restricted = Vec::new();
        for text in texts {
            restricted.push(place.restricted(field, &condition(&family, text, budget)?)?);
        }
        Ok(contains(&prime, &restricted, budget)?)
    };
    for (index, test) in tests.iter().enumerate() {
        if all_vanish(&test.zero)? && !all_vanish(&test.nonzero)? {
            host.emit(Event::Family(FamilyNews::Holding(index)));
            break;
        }
    }
    Ok(())
}
