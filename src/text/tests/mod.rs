mod exports;
mod parameters;

use super::print::join;
use super::*;
use crate::algebra::{
    BaseField, Budget, Field, Halt, Order, Polynomial, PrimeField, Rationals, System,
};
use crate::text::export::Format;
use num_rational::BigRational;

fn read_source(source: &Source) -> Result<Problem, ReadError> {
    read::read_source(source, &Budget::unlimited())
}

/// Each `====` line's text, with the cases below it.
fn sections(file: &str) -> impl Iterator<Item = (&str, &str)> {
    file.split("\n==== ").skip(1).filter_map(|section| section.split_once('\n'))
}

/// `QQ`, or `QQ(a, b) where a^2 - 2`.
fn coefficients(Source { field, parameters, relations, .. }: &Source) -> String {
    match (parameters.as_str(), relations.as_str()) {
        ("", _) => field.clone(),
        (_, "") => format!("{field}({parameters})"),
        _ => format!("{field}({parameters}) where {relations}"),
    }
}

fn one_line(source: &Source) -> String {
    source.ideal.replace(",\n", ", ").replace('\n', ", ")
}

#[test]
fn typed_texts_are_read_as_their_clean_form() {
    let mut wrong = Vec::new();
    for (expected, cases) in sections(include_str!("../../../tests/text/accepted.txt")) {
        for (case, end) in
            cases.split("\n----\n").flat_map(|case| ["\n", "\r\n", "\r"].map(|end| (case, end)))
        {
            let found = read(&case.replace('\n', end)).map_or_else(
                |error| error.to_string(),
                |problem| {
                    let clean = problem.source();
                    assert_eq!(
                        read(&clean.to_text()).map(|it| it.system),
                        Ok(problem.system),
                        "{case}"
                    );
                    let Source { vars, from, .. } = &clean;
                    format!("{} | {vars} | {from} | {}", coefficients(&clean), one_line(&clean))
                },
            );
            if found != expected {
                wrong.push(format!("{case}\n=> {found}"));
            }
        }
    }
    wrong.dedup();
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn doubtful_texts_are_refused_at_their_place() {
    let mut wrong = Vec::new();
    for (expected, case) in sections(include_str!("../../../tests/text/refused.txt")) {
        let (place, words) = expected.split_once(' ').unwrap();
        match read(case) {
            Err(e) if format!("{}:{}", e.line, e.column) == place && e.message.contains(words) => {}
            other => wrong.push(format!("{case}\n=> {:?}", other.map(|problem| problem.source()))),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn scripts_are_read_as_their_clean_problem() {
    let mut wrong = Vec::new();
    for (expected, cases) in sections(include_str!("../../../tests/text/scripts.txt")) {
        for (name, script) in cases.split("\n----\n").filter_map(|case| case.split_once('\n')) {
            let problem = read(script).unwrap_or_else(|error| panic!("{script}\n{error}"));
            let ScriptReading { system, clean, .. } = problem.script.clone().expect(script);
            let Source { vars, from, to, .. } = &clean;
            let found =
                format!("{} | {vars} | {from} | {to} | {}", coefficients(&clean), one_line(&clean));
            if (&*system, &*found) != (name, expected) {
                wrong.push(format!("{script}\n=> {system}: {found}"));
            }
            assert_eq!(
                read(&clean.to_text()).map(|again| again.system),
                Ok(problem.system),
                "{script}"
            );
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn damaged_scripts_are_refused_or_read_as_their_clean_problem() {
    let files = [
        include_str!("../../../tests/text/scripts.txt"),
        include_str!("../../../tests/text/accepted.txt"),
    ];
    let cases = files.into_iter().flat_map(sections).flat_map(|(_, cases)| cases.split("\n----\n"));
    let cases = cases.map(|case| match case.split_once('\n') {
        Some((name, script)) if name.chars().all(char::is_alphanumeric) => script,
        _ => case,
    });
    let pieces = Vec::from_iter(
        cases.map(|case| Vec::from_iter(case.split_inclusive(|c: char| !c.is_alphanumeric()))),
    );
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..3000 {
        let (mut text, other) =
            (rng.choice(&pieces).unwrap().clone(), rng.choice(&pieces).unwrap());
        let other = if rng.bool() { other.clone() } else { text.clone() };
        let (at, from) = (rng.usize(..text.len()), rng.usize(..other.len()));
        let taken = other[from..].iter().take(rng.usize(..4));
        text.splice(at..text.len().min(at + rng.usize(..4)), taken.copied());
        let text = text.concat();
        let read = Budget::unlimited().attempt(300_000, |budget| Ok(read_within(&text, budget)));
        if let Ok(Some(Ok(Problem { system, script: Some(script), .. }))) = read {
            assert_eq!(read_source(&script.clean).map(|again| again.system), Ok(system), "{text}");
        }
    }
}

#[test]
fn the_plain_reader_leaves_out_scripts_operations_and_parameters() {
    let plain = |text: &str| {
        read_plain(&Source { ideal: text.into(), ..Source::default() }, &Budget::unlimited())
    };
    assert_eq!(plain("Q[x,y] {x2-y, xy}"), read("Q[x,y] {x2-y, xy}").map(Some));
    for text in [
        "ring r = 0,x,dp; ideal i = x;",
        "xy, x != 0",
        "x/y = 2",
        "parameters: a\nax",
        "x - √2",
        "x - 2^(1/2)",
        "field: GF(4)\nx",
        "Q(a)[x] {ax}",
        "#v=1&ideal=x-y",
        r#"{"field": "QQ", "vars": ["x"], "basis": ["x"]}"#,
    ] {
        assert_eq!(plain(text), Ok(None), "{text}");
    }
}

#[test]
fn reading_spends_from_the_budget() {
    let out_of_time = || Err(Halt::Time);
    for text in
        ["(w+x+y+z+1)^30", "ring r = 0,(x,y,z),dp; ideal i = (x+y+z+1)^40;", "<x+y+z+1, x-y>^30"]
    {
        let error = read_within(text, &Budget::polling(&out_of_time)).unwrap_err();
        assert_eq!(error.halt, Some(Halt::Time), "{text}");
    }
}

#[test]
fn doubtful_readings_have_a_note() {
    for (text, words) in [
        ("lamA + lamB", "lamA is read as a product"),
        ("x/y = 2", "denominators"),
        ("ideal(cd*t1)", "cd is read as a product"),
        ("gens gb ideal(cd*t1)", "cd is read as a product"),
        ("parameters: a\nx/(a - 1)", "a - 1 is 0 are left out"),
        ("x - sqrt(8)", "the parameter sqrt2, where sqrt2^2 = 2"),
        ("x - sqrt(2) - sqrt(3) - sqrt(6)", "sqrt(6) is read as sqrt2*sqrt3"),
        ("field: GF(4)\nx", "the parameter a, where a^2 + a + 1 = 0"),
        ("Solve[x^2 == p, x]", "is a parameter: p"),
        ("R = QQ[x,y]; I = ideal x; J = ideal y", "the last"),
        ("ring r = 0,x,dp; ideal i = 2x^2;", "all of 2x"),
    ] {
        assert!(read(text).unwrap().notes.concat().contains(words), "{text}");
    }
    assert_eq!(read("I = ideal(xyz - abc, xzy)").unwrap().notes, [""; 0]);
}

#[test]
fn matrices_are_read_as_spreadsheets_and_other_systems_write_them() {
    let expected =
        [[1, 1, 1], [0, -1, 2]].map(|row| row.map(|n| BigRational::from_integer(n.into())));
    for text in [
        "1 1 1\n0 -1 2",
        "1 1 1; 0 -1 2",
        "sep=,\n1.0E+00,1,1\n,,\n0,-1,20e-1",
        "1;1;1\r\n0;-1;2\r\n",
        "1,1,1\n0,-1,2",
        "\"1\"\t\"1\"\t\"1\"\n0\t-1\t2",
        "1 1 1;\n0 -1 2;",
        "[1 1 1; 0 -1 2]",
        "[ 1  1  1]\n[ 0 -1  2]",
        "A = matrix{{1,1,1},{0,-1,2}};",
        "o1 = | 1 1  1 |\n     | 0 -1 2 |",
        "intmat A[2][3] = 1,1,1,0,-1,2;",
        "matrix(ZZ, 2, [1,1,1,0,-1,2])",
        "A := Matrix(Integers(), 2, 3, [1,1,1,0,-1,2]);",
        "np.array([[1,1,1],\n[0,-1,2]])",
        "A = \\begin{pmatrix} 1 & 1 & 1 \\\\ 0 & -1 & 2 \\end{pmatrix}",
    ] {
        assert_eq!(
            read_numbers(text).unwrap_or_else(|error| panic!("{text}\n{error}")),
            expected,
            "{text}"
        );
    }
    for text in ["1;2;3", "#DIV/0!,1\n1,2", "1,0;2,0\n3,0;4,0", "matrix(2, 2, [1,2,3])"] {
        assert!(read_numbers(text).is_err(), "{text}");
    }
}

#[test]
fn long_texts_meet_their_limits() {
    let nested = |depth| format!("{}x{}", "(".repeat(depth), "+1)".repeat(depth));
    assert_eq!(read(&nested(200)).unwrap().source().ideal, "x + 200");
    assert!(read("x^2147483647 * y^2147483647").is_ok());
    let squarings: String = (1..40).map(|i| format!("f{i} = f{0} * f{0}\n", i - 1)).collect();
    for (text, limit) in [
        (nested(201), "200 deep"),
        ("x+".repeat(MAX_BYTES / 2) + "x", "2 MB"),
        (join((0..65).map(|i| format!("x{i}")), "+"), "limit of 64"),
        (format!("f0 = x + y + z\n{squarings}"), "limit"),
    ] {
        assert!(read(&text).unwrap_err().message.contains(limit), "{limit}");
    }
}

#[test]
fn an_error_names_the_field_of_the_form() {
    let source = Source { ideal: "x - y\n".into(), to: "weight(1, q)".into(), ..Source::default() };
    let error = read_source(&source).unwrap_err();
    assert_eq!((error.part, error.line, error.column), (Part::To, 1, 8));
}

#[test]
fn symmetries_are_cycles_or_images() {
    for text in ["(x y z); (x y)", "[y, z, x], (y, x, z)", "{(1,2,0),(1,0,2)}", "(x, y, z), (1 2)"]
    {
        let problem = read(&format!("symmetry: {text}\nxyz")).unwrap();
        assert_eq!(problem.symmetry, [[1, 2, 0], [1, 0, 2]], "{text}");
    }
}

#[test]
fn powers_equal_repeated_products() {
    for field in ["QQ", "GF(2)", "GF(5)"] {
        let base = "(x*y/3 - 7y^2 + x + 1)";
        let [power, product] = [format!("{base}^12"), base.repeat(12)]
            .map(|text| read(&format!("field: {field}\n{text}")));
        assert_eq!(power.unwrap(), product.unwrap());
    }
}

fn random_problem(rng: &mut fastrand::Rng) -> Problem {
    let mut names = ["x", "x1", "x10", "y", "e", "f", "alpha", "speed", "a1_2", "v_a", "R", "quit"]
        .map(String::from)
        .to_vec();
    rng.shuffle(&mut names);
    names.truncate(rng.usize(2..6));
    let n = names.len();
    let prime = PrimeField::new(32003).filter(|_| rng.bool());
    let mut order = || {
        let mut ranking = Vec::from_iter(0..n);
        rng.shuffle(&mut ranking);
        let named = [Order::lex_ranked, Order::grlex_ranked, Order::grevlex_ranked][rng.usize(..3)](
            &ranking,
        );
        (0..rng.usize(..5))
            .fold(named, |order, _| order.refining((0..n).map(|_| rng.u32(..4).into()).collect()))
    };
    let (from, to) = (order(), order());
    let mut polynomial = || {
        let terms = (0..4).map(|_| {
            let monomial: Vec<u32> = (0..n).map(|_| rng.u32(..12).saturating_sub(6)).collect();
            (monomial, BigRational::new(rng.i32(-9..10).into(), rng.i32(1..4).into()))
        });
        let g = Polynomial::from_terms(&Rationals, n, terms);
        prime.map_or(g.clone(), |field| {
            g.filter_map(|c| Some(field.representative(&field.image(c)?)))
        })
    };
    let generators = (0..3).map(|_| polynomial()).filter(|g| !g.is_zero()).collect();
    let (from_text, to_text) = (print::order(&from, &names), print::order(&to, &names));
    let system = System {
        field: prime.map_or(BaseField::Rationals, BaseField::Prime),
        parameters: Default::default(),
        generators,
        from,
        to,
    };
    let symmetry = vec![(0..n).collect(), (0..n).rev().collect()];
    Problem {
        names,
        parameters: Vec::new(),
        system,
        symmetry,
        from: from_text,
        to: to_text,
        notes: Vec::new(),
        script: None,
        unevaluated: None,
        typed: Default::default(),
    }
}

#[test]
fn all_that_is_printed_reads_back() {
    let unit = read("x, 2, y").unwrap();
    assert_eq!(read_source(&unit.source()), Ok(unit));
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..200 {
        let problem = random_problem(&mut rng);
        assert_eq!(read_source(&problem.source()).as_ref(), Ok(&problem));
        for format in Format::ALL {
            let text = export::problem(&problem, format);
            let again = read(&text).unwrap_or_else(|error| panic!("{text}\n{error}")).system;
            assert_eq!(
                (&again.generators, again.field),
                (&problem.system.generators, problem.system.field),
                "{text}"
            );
            if [Format::Macaulay2, Format::Singular, Format::Sage].contains(&format) {
                let mut monomial = || Vec::from_iter((0..again.variables()).map(|_| rng.u32(..3)));
                for (a, b) in (0..30).map(|_| (monomial(), monomial())) {
                    assert_eq!(
                        again.from.compare(&a, &b),
                        problem.system.to.compare(&a, &b),
                        "{text}"
                    );
                }
            }
        }
    }
}
