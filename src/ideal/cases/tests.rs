//! The engine without parameters is the judge: it computes at given values.

use super::{Case, cases};
use crate::algebra::{Budget, Exact, Halt, System, substituted};
use crate::basis::{Basis, Locus, assumptions, components};
use crate::ideal::testing::{shown, system};
use crate::text::print::{self, join};
use crate::text::read;
use crate::walk::{Algorithm, Plan, convert};
use num_rational::BigRational;

type Values = Vec<Option<BigRational>>;

const ARM: &str = "parameters: a, b\nvars: c2, s2, c1, s1\nideal: c1*c2 - s1*s2 + c1 - a, \
                   c1*s2 + c2*s1 + s1 - b, c1^2 + s1^2 - 1, c2^2 + s2^2 - 1";

fn all_cases(system: &System) -> Vec<Case> {
    let mut all = Vec::new();
    cases(system, &Budget::unlimited(), &mut |case| all.push(case)).unwrap();
    all
}

fn zeros(system: &System, polynomials: &[Exact], values: &Values) -> usize {
    polynomials.iter().filter(|f| substituted(system.field, f, values).unwrap().is_zero()).count()
}

fn holds(system: &System, case: &Case, values: &Values) -> bool {
    let all_vanish = |all: &Vec<Exact>| zeros(system, all, values) == all.len();
    let holds = all_vanish(&case.zero) && !all_vanish(&case.nonzero);
    let for_people =
        case.components.iter().any(all_vanish) && !case.exceptions.iter().any(all_vanish);
    assert_eq!(holds, for_people);
    holds
}

/// `basis` keeps its marks at `values`, and made monic it is the reduced basis there.
fn assert_specialises(system: &System, basis: &[Exact], eliminate: &[usize], values: &Values) {
    let (budget, n) = (Budget::unlimited(), system.variables());
    let special = system.specialised(values).unwrap();
    let expected = crate::ideal::target_basis(&special, eliminate, &budget).unwrap();
    let expected = expected.polynomials();
    assert_eq!(basis.len(), expected.len(), "{system:?} at {values:?}");
    for f in basis {
        let image = substituted(system.field, f, values).unwrap();
        let monic = Basis::of(system.field, &[image], &system.to, &budget).unwrap().polynomial(0);
        assert_eq!(monic.monomial(0), &f.monomial(0)[..n], "{system:?} at {values:?}");
        let is_same = |g: &Exact| g.sorted(&system.to) == monic.sorted(&system.to);
        assert!(expected.iter().any(is_same), "{system:?} at {values:?}");
    }
}

/// The points with coordinates from -2 to 2 that the problem allows.
fn grid(system: &System) -> Vec<Values> {
    let count = system.parameters.count as u32;
    let point = |k: i32| {
        Vec::from_iter(
            (0..count).map(|i| Some(BigRational::from_integer((k / 5i32.pow(i) % 5 - 2).into()))),
        )
    };
    (0..5i32.pow(count)).map(point).filter(|values| system.specialised(values).is_ok()).collect()
}

fn check_cases(system: &System) -> Vec<Case> {
    let (all, budget) = (all_cases(system), Budget::unlimited());
    let own =
        all.iter().filter_map(|case| Some(case.point.clone()?.into_iter().map(Some).collect()));
    for values in grid(system).into_iter().chain(own) {
        let holding = Vec::from_iter(all.iter().filter(|case| holds(system, case, &values)));
        assert_eq!(holding.len(), 1, "{system:?} at {values:?}");
        assert_specialises(system, &holding[0].basis, &[], &values);
    }
    for case in &all {
        let zero = Locus::new(system.field, system.parameters.count, &case.zero, &budget).unwrap();
        for part in components(zero, &budget).unwrap() {
            assert!(!part.lies_in(&case.nonzero, &budget).unwrap());
        }
        let point = case.point.iter().map(|point| point.iter().cloned().map(Some).collect());
        point.for_each(|values| assert!(holds(system, case, &values)));
    }
    all
}

fn random_problem(rng: &mut fastrand::Rng, field: &str, relations: &str) -> System {
    let mut term = |_| {
        let coefficient = ["1", "2", "-1", "a", "b", "(a - 1)", "(a + b)", "a*b"][rng.usize(..8)];
        format!("{coefficient}*{}", ["1", "x", "y", "x*y", "x^2", "y^2"][rng.usize(..6)])
    };
    let generators = join((0..2).map(|_| join((0..3).map(&mut term), " + ")), ", ");
    system(&format!(
        "field: {field}\nparameters: a, b\n{relations}\nvars: x, y\nideal: {generators}"
    ))
}

fn summary(text: &str) -> Vec<String> {
    let problem = read(text).unwrap();
    let (names, parameters) = (&problem.names, &problem.parameters);
    let lists =
        |lists: &[Vec<Exact>]| join(lists.iter().map(|it| shown(it, &parameters.join(" "))), "; ");
    let line = |case: Case| {
        let basis = join(case.basis.iter().map(|f| print::collected(f, names, parameters)), ", ");
        format!("{} | {} | {basis}", lists(&case.components), lists(&case.exceptions))
    };
    check_cases(&problem.system).into_iter().map(line).collect()
}

#[test]
fn cases_are_few_and_read_as_by_hand() {
    assert_eq!(
        summary("parameters: a\nideal: x + a*y, x + y"),
        [" | a - 1 | y, x", "a - 1 |  | x + y"]
    );
    assert_eq!(summary("parameters: a, b\nideal: a*b*x"), [" | a; b | x", "a; b |  | "]);
    assert_eq!(summary("parameters: a, b\nideal: a*x, b*x"), [" | a, b | x", "a, b |  | "]);
    assert_eq!(
        summary("parameters: a, b, c\nideal: a*x^2 + b*x + c, 2*a*x + b"),
        [" | 4*a*c - b^2 | 1", "4*a*c - b^2 | a | 2*a*x + b", "a, b | c | 1", "a, b, c |  | "]
    );
}

#[test]
fn the_arm_has_two_postures_but_at_its_shoulder() {
    let all = check_cases(&system(ARM));
    assert_eq!((&all[0].solutions, all[0].parent), (&Some(2.into()), None));
    let free = Vec::from_iter(all.iter().filter(|case| case.solutions.is_none()));
    assert_eq!((free.len(), shown(&free[0].zero, "a b")), (1, "a, b".into()));
    assert!(all[1..].iter().all(|case| case.parent.is_some()));
}

#[test]
fn exactly_one_case_holds_and_its_basis_specialises() {
    let mut rng = fastrand::Rng::with_seed(11);
    let relations = ["", "", "where: a^2 - b^2", "where: a^2 + b^2 - 1", "where: a^3 - a, b != 0"];
    for (field, relations) in
        ["QQ", "GF(2)", "GF(5)"].iter().flat_map(|f| relations.map(|r| (f, r)))
    {
        (0..3).for_each(|_| drop(check_cases(&random_problem(&mut rng, field, relations))));
    }
}

#[test]
fn cases_on_curves_of_high_degree_specialise() {
    let mut rng = fastrand::Rng::with_seed(13);
    // Each has degree 4 or more in both parameters, and several points on the grid.
    for curve in ["a^4 + b^4 - 17", "a^5 - b^4", "a^4*b - a*b^4 + a^2 - b^2 + a - b"] {
        for field in ["QQ", "GF(5)", "GF(7)"] {
            let system = random_problem(&mut rng, field, &format!("where: {curve}"));
            assert!(!grid(&system).is_empty());
            check_cases(&system);
        }
    }
}

#[test]
fn a_resultant_of_high_degree_has_simple_special_points() {
    let all = check_cases(&system(
        "parameters: a, b\nvars: x, y, z\nideal: (a - 2)*x^2 - 2*x + 3, (b - 1)*z - b*x, \
         b*y*z - a - b + 1, 2*b*z - a*y^2 + b*y",
    ));
    assert_eq!((&all[0].solutions, &all[1].solutions), (&Some(0.into()), &Some(1.into())));
    // A lead inverted in the curve's functions would vanish at points with equations of 71 terms.
    assert!(all[2..].iter().flat_map(|case| &case.zero).all(|f| f.term_count() <= 10));
}

#[test]
fn a_generic_basis_specialises_wherever_its_assumptions_hold() {
    let (mut rng, budget, mut checked) = (fastrand::Rng::with_seed(12), Budget::unlimited(), 0);
    let relations = ["", "", "where: a^2 + b^2 - 1", "where: a*b - a - 2*b"];
    for (field, relations) in
        ["QQ", "GF(3)", "GF(32003)"].iter().flat_map(|f| relations.map(|r| (f, r)))
    {
        for eliminate in [vec![], vec![], vec![0]] {
            let system = random_problem(&mut rng, field, relations);
            let run = |&algorithm: &Algorithm| {
                let plan = Plan { algorithm, eliminate: eliminate.clone(), ..Plan::default() };
                convert(&system, &plan, &budget, &mut |_| {}).map(|outcome| outcome.basis)
            };
            let basis = run(&Algorithm::Standard).unwrap();
            for algorithm in Algorithm::ALL {
                let other = run(algorithm);
                assert!(
                    other.as_ref() == Ok(&basis) || *algorithm == Algorithm::Fglm && other.is_err()
                );
            }
            let assumed = assumptions(&system, &[&basis], &budget).unwrap();
            for values in grid(&system).iter().filter(|it| zeros(&system, &assumed, it) == 0) {
                assert_specialises(&system, &basis.polynomials(), &eliminate, values);
                checked += 1;
            }
        }
    }
    assert!(checked > 200, "{checked}");
}

#[test]
fn assumptions_leave_out_what_only_the_way_needed() {
    let assumed = |text: &str, names: &str| {
        let (system, budget) = (system(text), Budget::unlimited());
        let basis = crate::ideal::target_basis(&system, &[], &budget).unwrap();
        shown(&assumptions(&system, &[&basis], &budget).unwrap(), names)
    };
    assert_eq!(assumed("parameters: a\nideal: x + a*y, x + y", "a"), "a - 1");
    assert_eq!(assumed("parameters: a\nideal: a*x - a*y^2", "a"), "a");
    assert_eq!(
        assumed("parameters: a, b, c, d\nideal: a*x + b*y - 1, c*x + d*y", "a b c d"),
        "a*d - b*c"
    );
    assert_eq!(
        assumed("parameters: r\nwhere: r^2 - 2\nideal: r*x - r*y, (r + 1)*y^2 - 1", "r"),
        ""
    );
}

#[test]
fn components_are_found_where_no_equation_factors() {
    let found = |field: &str, ideal: &str| {
        let (system, budget) = (
            system(&format!("field: {field}\nvars: a, b, c\nideal: {ideal}")),
            Budget::unlimited(),
        );
        let locus = Locus::new(system.field, 3, &system.generators, &budget).unwrap();
        let all = components(locus, &budget).unwrap();
        Vec::from_iter(all.iter().map(|it| shown(&it.locus.equations, "a b c")))
    };
    assert_eq!(found("QQ", "a^2 - 2, b^2 - 3"), ["b^2 - 3, a^2 - 2"]);
    assert_eq!(found("QQ", "a^2 - 2, b^2 - 2").len(), 2);
    assert_eq!(found("GF(2)", "a^2 + a + 1, b^2 + b + 1, c").len(), 2);
    assert_eq!(found("GF(2)", "a^2 + a + 1, b^3 + b + 1, c").len(), 1);
    assert_eq!(found("QQ", "a^2 - c, b^2 - c").len(), 2);
    // Enough points to be split modulo primes: a = b, and a = ωb for the other cube roots of 1.
    assert_eq!(found("QQ", "a^3 - 2, b^3 - 2, c^2 - 3").len(), 2);
    // The twisted cubic and a line.
    assert_eq!(found("QQ", "a^2 - b, a*c - b^2").len(), 2);
}

#[test]
fn relations_that_give_no_field_are_refused_by_the_walk_alone() {
    for (relations, words) in
        [("a^2 - 1", "reducible"), ("a^2", "repeated"), ("a^2 - 2, a^2 - 3", "contradict")]
    {
        let system = system(&format!("parameters: a\nwhere: {relations}\nideal: (a - 1)*x - 1"));
        let refusal = crate::ideal::target_basis(&system, &[], &Budget::unlimited()).unwrap_err();
        assert!(refusal.to_string().contains(words), "{refusal}");
        let split = cases(&system, &Budget::unlimited(), &mut drop);
        assert_eq!(split.is_ok(), words != "contradict");
    }
}

#[test]
fn a_run_that_is_stopped_has_given_the_first_cases() {
    let (system, found) = (system(ARM), std::cell::RefCell::new(Vec::new()));
    let watch = || if found.borrow().is_empty() { Ok(()) } else { Err(Halt::Time) };
    let budget = Budget::polling(&watch);
    let ended = cases(&system, &budget, &mut |case| found.borrow_mut().push(case));
    let (found, all) = (found.into_inner(), all_cases(&system));
    assert_eq!(ended, Err(Halt::Time));
    assert!(found.len() < all.len() && all.starts_with(&found));
}

#[test]
fn a_basis_large_enough_for_a_trace_specialises_too() {
    let ideal = "x^2 + a*y*z + 3*y^2 + y - z - 1, (a + 2)*y^2 + 5*x*z + x*w + z - 2, \
                 z^2 + x*y + a*x*w - w + 7, w^2 + y*z - a*x^2 + 2*x + a";
    for field in ["QQ", "GF(32003)"] {
        let text = format!("field: {field}\nparameters: a\nto: grevlex\nideal: {ideal}");
        let (system, budget) = (system(&text), Budget::unlimited());
        let basis = crate::ideal::target_basis(&system, &[], &budget).unwrap();
        let assumed = assumptions(&system, &[&basis], &budget).unwrap();
        let values = vec![Some(BigRational::from_integer(17.into()))];
        assert_eq!(zeros(&system, &assumed, &values), 0);
        assert_specialises(&system, &basis.polynomials(), &[], &values);
    }
}
