//! The typed library, held against the reports of the command's own path, and on bad input.

use fanwalk::{
    Algorithm, BigInt, BigRational, Error, FanOptions, GroebnerProblem, MonomialOrder, Poly,
    PolynomialRing, WalkOptions, WorkBudget,
};
use std::sync::mpsc;
use std::time::Duration;

const PROBLEMS: [&str; 8] = [
    "from: weight(5,4,1; grevlex)\nto: weight(6,1,3; lex)\nx^2 - y, x*z - y^2 + y*z",
    "field: GF(7)\nfrom: lex(z > y > x)\nx^2*y - z/2, y^2 - 3x*z + 1, z^2 - x - y",
    "from: lex\nto: grevlex\nx^3 - y*z + 2/3, y^3 - x*z^2 + 5, z^3 - x*y - x",
    "parameters: a, b\na*x^2 - y, x*y - b*z + 1",
    "x^2 - sqrt(2)*y, y^2 - x",
    "x^2 - 1",
    "x, x - 1",
    "vars: x, y\n0",
];

fn texts<T: ToString>(items: &[T]) -> Vec<String> {
    items.iter().map(T::to_string).collect()
}

fn whole(value: i64) -> BigRational {
    BigRational::from_integer(value.into())
}

/// Its own grevlex basis, with 3^9 solutions: its walk begins at once, and no test sees it end.
fn endless() -> GroebnerProblem {
    let equation = |i: usize| {
        let [a, b, c, d] = [0, 1, 2, 4].map(|ahead| (i + ahead) % 9);
        format!("x{a}^3 + {}*x{b}*x{c} - x{d} + {}", i + 2, i + 1)
    };
    let ideal = Vec::from_iter((0..9).map(equation)).join(", ");
    format!("field: GF(32003)\n{ideal}").parse().unwrap()
}

#[test]
fn every_walk_makes_the_steps_of_its_report() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    for (text, &algorithm) in
        PROBLEMS.iter().flat_map(|text| Algorithm::ALL[..5].iter().map(move |a| (text, a)))
    {
        let mut options = WalkOptions::default();
        (options.algorithm, options.steps) = (algorithm, true);
        let (report, problem) = (fanwalk::walk(text, &options)?, text.parse::<GroebnerProblem>()?);
        let mut walk = problem.walk(algorithm, &budget)?;
        let steps = walk.by_ref().collect::<Result<Vec<_>, _>>()?;
        assert_eq!(steps.len(), report.steps.len(), "{text} {algorithm:?}");
        for (step, expected) in steps.iter().zip(&report.steps) {
            assert_eq!(step.weight.as_deref().map(texts), expected.weight);
            assert_eq!(step.facet.as_deref().map(texts), expected.facet);
            assert_eq!(Some(texts(&step.basis.polynomials)), expected.basis);
        }
        assert_eq!(texts(&walk.basis().polynomials), report.basis);
        let basis = problem.convert(&options, &budget)?;
        assert_eq!(texts(&basis.polynomials), report.basis);
        assert_eq!(texts(&basis.assumes), report.assumes.unwrap_or_default());
    }
    Ok(())
}

#[test]
fn the_fan_has_the_cones_of_its_report() -> Result<(), Error> {
    let mut options = FanOptions::default();
    (options.universal, options.faces) = (true, true);
    for text in PROBLEMS.iter().filter(|text| !text.contains("x^3")) {
        let report = fanwalk::fan(text, &options)?;
        let fan = text.parse::<GroebnerProblem>()?.fan(&options, &WorkBudget::unlimited())?;
        assert_eq!((fan.cones.len(), &fan.faces), (report.cones.len(), &report.faces));
        assert_eq!(fan.universal.as_deref().map(texts), report.universal);
        for (cone, expected) in fan.cones.iter().zip(&report.cones) {
            assert_eq!((&texts(&cone.basis), &cone.flips), (&expected.basis, &expected.flips));
            assert!(
                cone.rays
                    .iter()
                    .map(|ray| texts(ray))
                    .eq(expected.rays.iter().map(|ray| ray.to_vec()))
            );
        }
    }
    Ok(())
}

#[test]
fn a_problem_built_from_terms_is_the_one_that_was_read() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    for text in PROBLEMS {
        let read: GroebnerProblem = text.parse()?;
        let ring = read.ring();
        let mut generators = vec![Poly::from_terms(
            ring,
            [(whole(0), vec![0; ring.variables().len() + ring.parameters().len()])],
        )?];
        for f in read.generators() {
            assert_eq!(Poly::parse(ring, &f.to_string(), &budget)?, f);
            generators.push(Poly::from_terms(ring, f.terms().map(|(c, m)| (c.clone(), m)))?);
        }
        let start = MonomialOrder::from_rows(ring, read.start_order().rows())?;
        let target = MonomialOrder::parse(ring, &read.target_order().to_string())?;
        let built = GroebnerProblem::new(ring, generators)?.with_orders(&start, &target)?;
        let reread: GroebnerProblem = built.to_string().parse()?;
        let basis = |problem: &GroebnerProblem| {
            problem.convert(&WalkOptions::default(), &budget).map(|basis| basis.polynomials)
        };
        assert_eq!([basis(&built)?, basis(&reread)?], [basis(&read)?, basis(&read)?], "{text}");
    }
    let ring = PolynomialRing::new(7, &["x"])?;
    let unreduced = BigRational::new_raw(7.into(), (-14).into());
    let f = Poly::from_terms(&ring, [(unreduced, [1]), (whole(3), [0]), (whole(4), [0])])?;
    assert_eq!(f.to_string(), "3*x");
    Ok(())
}

#[test]
fn the_questions_take_parameters() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    let ring = PolynomialRing::new(0, &["t", "x"])?.with_parameters(&["a"], &["a != 1"])?;
    let parse = |text| Poly::parse(&ring, text, &budget);
    let problem = GroebnerProblem::new(&ring, [parse("a*t - 1")?, parse("x - t^2")?])?;
    let info = problem.info(&budget)?;
    assert_eq!((info.dimension, info.degree), (Some(0), BigInt::from(1)));
    assert!(info.assumes.contains(&parse("a")?));
    let form = problem.normal_forms(&[parse("x")?], &budget)?.remove(0);
    assert_eq!((form.numerator, form.denominator), (parse("1")?, Some(parse("a^2")?)));
    let left = problem.eliminate(&["t"], &budget)?;
    assert_eq!(left.polynomials, [Poly::parse(&left.ring, "a^2*x - 1", &budget)?]);
    assert_eq!(problem.cases(&budget)?.len(), 2);

    let at_two = problem.with_values(&[Some(whole(2))], &budget)?;
    let point = at_two.solve(5, &budget)?.unwrap().remove(0).coordinates;
    assert_eq!([point[0].re.to_string(), point[1].re.to_string()], ["1/2", "1/4"]);
    let root: GroebnerProblem = "x - sqrt(2)".parse()?;
    assert_eq!(root.solve(5, &budget)?.unwrap()[0].coordinates.len(), 2);
    Ok(())
}

#[test]
fn membership_and_staircases_follow_the_start_order() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    let problem: GroebnerProblem = "from: lex\nx - y^2, y^3 - 1".parse()?;
    let parse = |text| Poly::parse(problem.ring(), text, &budget);
    assert_eq!(problem.standard_monomials(usize::MAX, &budget)?, [[0, 0], [0, 1], [0, 2]]);
    assert_eq!(texts(&problem.cofactors(&parse("x*y - 1")?, &budget)?.unwrap()), ["y", "1"]);
    assert_eq!(problem.cofactors(&parse("x")?, &budget)?, None);
    let points = problem.solve(3, &budget)?.unwrap();
    assert_eq!(
        Vec::from_iter(points.iter().map(|it| it.coordinates[1].im.is_some())),
        [false, true, true]
    );

    let curve: GroebnerProblem = "x*y - 1".parse()?;
    assert_eq!(curve.solve(3, &budget)?, None);
    assert_eq!(curve.independent_sets(9, &budget)?.len(), 2);
    assert_eq!(curve.independent_sets(0, &budget)?.len(), 0);
    assert_eq!(curve.standard_monomials(0, &budget)?.len(), 0);
    Ok(())
}

#[test]
fn a_walk_is_lazy_and_ends_at_its_first_error() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    let mut walk = endless().walk(Algorithm::Generic, &budget)?;
    assert!(walk.next().unwrap()?.changed);
    let reached = walk.basis().polynomials.clone();
    budget.cancel();
    assert_eq!(walk.next().unwrap().unwrap_err().to_string(), "the computation was cancelled");
    assert!(walk.next().is_none() && walk.basis().polynomials == reached);
    Ok(())
}

#[test]
fn another_thread_or_the_clock_ends_long_work() {
    let (sender, started) = mpsc::channel();
    let budget = WorkBudget::unlimited().on_progress(move |_| _ = sender.send(()));
    let (problem, lent) = (endless(), budget.clone());
    let work = std::thread::spawn(move || problem.convert(&WalkOptions::default(), &lent));
    started.recv().unwrap();
    budget.cancel();
    assert!(work.join().unwrap().unwrap_err().is_out_of_budget());

    let brief = WorkBudget::unlimited().with_timeout(Duration::from_millis(20));
    let error = endless().fan(&FanOptions::default(), &brief).unwrap_err();
    assert!(error.is_out_of_budget() && error.to_string().contains("time"));
    // A question that needs the whole staircase of a curve never ends by itself.
    let curve: GroebnerProblem = "x*y - 1".parse().unwrap();
    let brief = WorkBudget::unlimited().with_timeout(Duration::from_millis(20));
    assert!(curve.standard_monomials(usize::MAX, &brief).unwrap_err().is_out_of_budget());
}

#[test]
fn bad_input_is_refused_with_its_cause() -> Result<(), Error> {
    let budget = WorkBudget::unlimited();
    let (ring, other) =
        (PolynomialRing::new(7, &["x", "y"])?, PolynomialRing::new(0, &["x", "y"])?);
    let (problem, lex) = (GroebnerProblem::new(&ring, [])?, MonomialOrder::lex(&ring));
    let stranger = Poly::parse(&other, "x", &budget)?;
    let term = |c: BigRational, m: &[u32]| Poly::from_terms(&ring, [(c, m)]).err();
    let none: [&str; 0] = [];
    let many = Vec::from_iter((0..65).map(|i| format!("x{i}")));
    let refusals = [
        (PolynomialRing::new(4, &["x"]).err(), "no prime"),
        (PolynomialRing::new(1, &["x"]).err(), "in the ring"),
        (PolynomialRing::new(0, &none).err(), "at least one variable"),
        (PolynomialRing::new(0, &["x", "x"]).err(), "in the ring"),
        (PolynomialRing::new(0, &["x, y"]).err(), "no name"),
        (PolynomialRing::new(0, &many).err(), "64"),
        (ring.with_parameters(&["x"], &[]).err(), "in the ring"),
        (ring.with_parameters(&["a"], &["x = a"]).err(), "in the ring"),
        (term(whole(1), &[1]), "term 1 has 1 exponents"),
        (term(whole(1), &[1 << 31, 0]), "2^31"),
        (term(BigRational::new(1.into(), 14.into()), &[1, 0]), "0 in GF(7)"),
        (term(BigRational::new_raw(1.into(), 0.into()), &[1, 0]), "denominator 0"),
        (Poly::parse(&ring, "x, y", &budget).err(), "exactly one"),
        (lex.with_weight(&[1, -1]).err(), "negative"),
        (lex.with_weight(&[1]).err(), "one entry for each variable"),
        (MonomialOrder::from_rows(&ring, &[[0; 2]; 0]).err(), "rank 0"),
        (GroebnerProblem::new(&ring, [stranger.clone()]).err(), "belongs to the ring QQ[x, y]"),
        (problem.clone().with_orders(&lex, &MonomialOrder::lex(&other)).err(), "the target order"),
        (problem.normal_forms(std::slice::from_ref(&stranger), &budget).err(), "belongs to"),
        (problem.cofactors(&stranger, &budget).err(), "belongs to"),
        (problem.with_values(&[None], &budget).err(), "one entry for each parameter"),
        (problem.walk(Algorithm::Fglm, &budget).err(), "no walk"),
        (problem.eliminate(&["x", "y"], &budget).err(), "leave at least one"),
        (problem.eliminate(&["z"], &budget).err(), "variables to eliminate"),
        (problem.solve(0, &budget).err(), "digits"),
        (problem.cases(&budget).err(), "need parameters"),
        (problem.initial_ideal(&[1], &budget).err(), "one entry for each variable"),
        (fanwalk::toric(&[&[1, 2][..], &[3]], &budget).err(), "row 2"),
        (fanwalk::toric(&[[i32::MIN]], &budget).err(), "limit"),
        (fanwalk::knapsack(&[0], 1, &[], &budget).err(), "each weight"),
        (fanwalk::knapsack(&[2, 3], 1, &[1], &budget).err(), "one cost for each"),
    ];
    for (error, cause) in refusals {
        let message = error.as_ref().map(Error::to_string).unwrap_or_default();
        assert!(message.contains(cause), "{cause}: {message}");
    }
    Ok(())
}
