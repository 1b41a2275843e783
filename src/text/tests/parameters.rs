use super::read_source;
use crate::algebra::{Budget, Exact, Halt, System, substituted};
use crate::ideal::{conversion, target_basis};
use crate::text::{Problem, Source, read};
use num_rational::BigRational;

fn at(problem: &Problem, values: &[i32]) -> Result<Problem, Halt> {
    let values = Vec::from_iter(values.iter().map(|&v| Some(BigRational::from_integer(v.into()))));
    problem.specialised(&values, &Budget::unlimited())
}

#[test]
fn an_undeclared_name_can_be_made_a_variable_or_a_parameter() {
    let source = Source { vars: "x, y".into(), ideal: "ax - b*y".into(), ..Source::default() };
    let offer = |source: &Source| read_source(source).unwrap_err().undeclared.unwrap();
    let mut mended = source.clone();
    offer(&source).make_parameter(&mut mended);
    let (mut variable, mut parameter) = (mended.clone(), mended.clone());
    offer(&mended).make_variable(&mut variable);
    offer(&mended).make_parameter(&mut parameter);
    for (source, expected) in [(variable, ("x, y, b", "a")), (parameter, ("x, y", "a, b"))] {
        let clean = read_source(&source).unwrap().source();
        assert_eq!((&*clean.vars, &*clean.parameters), expected);
    }
    for text in ["ring r = 0,x,dp; ideal i = a*x;", "where: a^2 - 2\nx"] {
        let offer = read(text).unwrap_err().undeclared.unwrap();
        assert_eq!((&*offer.name, offer.variables.len()), ("a", 0), "{text}");
    }
    assert_eq!(read("vars: x\nx - foo(x)").unwrap_err().undeclared, None);
}

#[test]
fn no_value_divides_by_zero() {
    let problem = read("parameters: a\nx/(a - 1) + y").unwrap();
    assert_eq!(at(&problem, &[3]).unwrap().echo(), ["x + 2*y"]);
    assert!(at(&problem, &[1]).unwrap_err().to_string().contains("excluded"));
}

#[test]
fn one_more_polynomial_may_have_the_parameters() {
    let problem = read("x - sqrt(2)*y").unwrap();
    let f = problem.polynomial("x - sqrt2*y", &Budget::unlimited()).unwrap();
    assert_eq!([f], problem.system.generators[..]);
    assert!(problem.polynomial("x/sqrt2", &Budget::unlimited()).is_err());
}

/// The expected ones are those that Macaulay2 gives.
#[test]
fn a_finite_field_has_its_conway_polynomial() {
    for (size, expected) in [
        ("9", "a^2 - a - 1"),
        ("49", "a^2 - a + 3"),
        ("64", "a^6 + a^4 + a^3 + a + 1"),
        ("2^20", "a^20 + a^10 + a^9 + a^7 + a^6 + a^5 + a^4 + a + 1"),
        ("3^12", "a^12 + a^6 + a^5 + a^4 + a^2 - 1"),
        ("1021^2", "a^2 - a + 10"),
    ] {
        assert_eq!(read(&format!("field: GF({size})\nx")).unwrap().conditions(), [expected]);
    }
}

/// Each with whether `cases` can follow it. The result of each changes at some value on the grid.
const OPERATIONS: [(&str, bool); 9] = [
    ("x*(x - A), y - B, x != 0", true),
    ("1/x + A/y = B, x = y", true),
    ("saturate(<x^2*(y - A), y*(x - B)*x>, <x - A, y>)", true),
    ("intersect(<x - A, y>, <x - B, y>)", true),
    ("eliminate(<A*t - x, B*t^2 - y>, t)", true),
    ("saturate(eliminate(<A*y - x, y^2 - B*y>, y), <x + y*A>)", true),
    ("intersect(saturate(<x*(x - A)>, x), <x - B>^2)", true),
    ("quotient(<x^2*(x - A), x*y>, <x - B>)", false),
    ("saturate(<x*(x - A)>, x) + <y - B*x>", false),
];

fn reduced_basis(system: &System) -> Vec<Exact> {
    let basis = target_basis(system, &[], &Budget::unlimited()).unwrap();
    basis.polynomials().iter().map(|g| g.sorted(&system.to)).collect()
}

#[test]
fn an_operation_is_right_at_every_value_or_refused() {
    let budget = Budget::unlimited();
    for ((text, has_cases), field) in
        OPERATIONS.into_iter().flat_map(|it| [(it, "QQ"), (it, "GF(5)")])
    {
        let with = |header: &str, a: &str, b: &str| {
            let ideal = text.replace('A', a).replace('B', b);
            read(&format!("field: {field}\nvars: x, y\n{header}\n{ideal}")).unwrap()
        };
        let problem = with("parameters: a, b", "a", "b");
        assert_eq!(
            read_source(&problem.source()).as_ref().map(|it| &it.system),
            Ok(&problem.system),
            "{text}"
        );
        let (system, mut found) = (&problem.system, Vec::new());
        let ending = problem.cases(&budget, &mut |case| found.push(case));
        assert_eq!(ending.is_ok(), has_cases, "{text}");
        let mut refusals = 0;
        for (a, b) in (-1..3).flat_map(|a| (-1..3).map(move |b| (a, b))) {
            let expected = reduced_basis(&with("", &format!("({a})"), &format!("({b})")).system);
            assert_eq!(
                reduced_basis(&at(&problem, &[a, b]).unwrap().system),
                expected,
                "{text} at {a}, {b}"
            );
            let values = [a, b].map(|v| Some(BigRational::from_integer(v.into())));
            match system.specialised(&values) {
                Ok(system) => assert_eq!(reduced_basis(&system), expected, "{text} at {a}, {b}"),
                Err(_) => refusals += 1,
            }
            let image = |f: &Exact| substituted(system.field, f, &values).unwrap();
            let vanish = |all: &[Exact]| all.iter().all(|f| image(f).is_zero());
            let holding =
                Vec::from_iter(found.iter().filter(|it| vanish(&it.zero) && !vanish(&it.nonzero)));
            assert_eq!(holding.len(), usize::from(has_cases), "{text} at {a}, {b}");
            for case in holding {
                let basis = conversion(
                    system.field,
                    case.basis.iter().map(image).collect(),
                    system.to.clone(),
                );
                assert_eq!(
                    (case.basis.len(), reduced_basis(&basis)),
                    (expected.len(), expected.clone()),
                    "{text} at {a}, {b}"
                );
            }
        }
        assert!((1..16).contains(&refusals), "{text}");
    }
}

#[test]
fn an_operation_over_algebraic_numbers_assumes_nothing() {
    let problem = read("x^2 - 2, x != sqrt(2)").unwrap();
    assert_eq!((problem.echo(), problem.unevaluated), (vec!["x + sqrt2".into()], None));
}
