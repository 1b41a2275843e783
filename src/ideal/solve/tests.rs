use super::*;
use crate::algebra::factor::Univariate;
use crate::algebra::factor::integral::integral;
use crate::algebra::{Order, Rationals, Shape};
use crate::ideal::testing::{grevlex, random_polynomial, system};
use crate::ideal::{conversion, target_basis};
use crate::text::print::join;
use num_bigint::BigInt;

fn solved(text: &str, digits: u32) -> SolutionSet {
    solve(&system(text).generators, &grevlex(text), digits, &Budget::unlimited()).unwrap()
}

fn with_border<T>(text: &str, first_prime: u32, work: impl FnOnce(&Border) -> T) -> T {
    let Basis::Rational(basis) = grevlex(text) else { panic!("{text}") };
    let mut border = Border::new(&basis, &Budget::unlimited()).unwrap();
    border.first_prime = first_prime;
    work(&border)
}

/// Some with repeated solutions, and some with coordinates that several share.
fn random_systems() -> impl Iterator<Item = String> {
    let mut rng = fastrand::Rng::with_seed(11);
    let texts = (0..60).map(move |k| {
        let [a, b, c] = [(); 3].map(|()| random_polynomial(&mut rng, 2, 2));
        let power = 1 + usize::from(k % 4 == 0);
        format!("vars: x y z\n(x^2 + {a})^{power}, y^2 + {b}, z^2 + {c}")
    });
    texts.filter(|text| {
        let basis = grevlex(text);
        crate::basis::dimension(3, &basis.leads()) == Some(0)
    })
}

fn listed(text: &str, digits: u32) -> Vec<String> {
    solved(text, digits)
        .solutions
        .iter()
        .map(|s| format!("{} ×{}", join(&s.point, ", "), s.multiplicity))
        .collect()
}

#[test]
fn cyclic_5_has_70_solutions_and_10_are_real() {
    let text = "a+b+c+d+e, ab+bc+cd+de+ea, abc+bcd+cde+dea+eab, abcd+bcde+cdea+deab+eabc, abcde-1";
    let solutions = solved(text, 15).solutions;
    assert_eq!((solutions.len(), solutions.iter().filter(|s| s.is_real()).count()), (70, 10));
    for solution in solutions {
        let sum = solution
            .point
            .iter()
            .map(Coordinate::roughly)
            .fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1));
        assert!(f64::hypot(sum.0, sum.1) < 1e-12);
    }
}

#[test]
fn rational_roots_are_exact() {
    let wilkinson = join((1..=20).map(|k| format!("(x - {k})")), "");
    assert_eq!(listed(&wilkinson, 5), Vec::from_iter((1..=20).map(|k| format!("{k} ×1"))));
    assert_eq!(
        listed("x*(10^30*x - 7)^2", 5),
        ["0 ×1".into(), format!("7/1{} ×2", "0".repeat(30))]
    );
}

#[test]
fn clustered_roots_are_told_apart() {
    let solutions = solved("x^20 - 2(100x - 1)^2", 6).solutions;
    let real =
        Vec::from_iter(solutions.iter().filter(|s| s.is_real()).map(|s| s.point[0].to_string()));
    assert_eq!(
        real,
        ["-1.73470", "0.00999999999999999999993", "0.01000000000000000000007", "1.73247"]
    );
    assert_eq!(solutions.len(), 20);
    // These two are 10^-40 off the axis.
    assert!(solved("(x - 1)^2 + 1/10^80", 6).solutions.iter().all(|s| !s.is_real()));
}

#[test]
fn digits_are_correct() {
    let root = "1.4142135623730950488016887242096980785696718753769";
    assert_eq!(listed("x^2 - 2", 50), [format!("-{root} ×1"), format!("{root} ×1")]);
    assert_eq!(listed("x^2 + 3, y - 1/2", 4), ["-1.732*i, 1/2 ×1", "1.732*i, 1/2 ×1"]);
}

#[test]
fn multiplicities_are_those_of_the_local_rings() {
    assert_eq!(listed("x^2(x - 1), x*y, y^2", 5), ["0, 0 ×3", "1, 0 ×1"]);
    assert_eq!(listed("(x^2 - 2)^3, (y - x)^2, z^2", 2), ["-1.4, -1.4, 0 ×12", "1.4, 1.4, 0 ×12"]);
    assert_eq!(
        listed("field: GF(2)\nx^2(x + 1)(x^2 + x + 1), x*y, y^2", 5),
        ["0, 0 ×3", "1, 0 ×1"]
    );
    assert_eq!(listed("field: GF(2)\nx^2 + x, y^2 + y", 5).len(), 4);
    let plain = solved("field: GF(7)\nx - y^2, (y - 3)(y^2 + 1)", 5);
    assert_eq!((plain.distinct, plain.solutions.len(), plain.ideal.is_none()), (3, 1, true));
    assert_eq!(join(&plain.solutions[0].point, ", "), "2, 3");
}

#[test]
fn multiplicities_add_up_to_the_degree() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..25 {
        let mut line =
            || format!("({}x + {}y + {})", rng.i32(1..3), rng.i32(-2..3), rng.i32(-1..2));
        let text = format!("{}^2 * {}, (y^2 - 2) * y^2 * (y - 1)", line(), line());
        let SolutionSet { degree, distinct, solutions, .. } = solved(&text, 8);
        assert_eq!((degree, solutions.len()), (15, distinct));
        // 2 is a square modulo 32009, so all points are in that field.
        let modular = solved(&format!("field: GF(32009)\n{text}"), 8).solutions;
        let [over_q, over_p] = [solutions, modular].map(|all| {
            let mut multiplicities = Vec::from_iter(all.iter().map(|s| s.multiplicity));
            multiplicities.sort_unstable();
            multiplicities
        });
        assert_eq!((over_q.iter().sum::<usize>(), &over_q), (15, &over_p), "{text}");
    }
}

#[test]
fn shared_coordinates_are_known_to_be_real_rational_or_equal() {
    let expected = ["-1.41, -1.00*i", "-1.41, 1.00*i", "1.41, -1.00*i", "1.41, 1.00*i"];
    assert_eq!(listed("x^2 - 2, y^2 + 1", 3), expected.map(|point| format!("{point} ×1")));
    assert_eq!(listed("7x + 22, y^2 - 2", 3), ["-22/7, -1.41 ×1", "-22/7, 1.41 ×1"]);
    let long = format!("1/1{}", "0".repeat(60));
    assert_eq!(listed("10^60 x - 1, y^2 - 2", 3)[0], format!("{long}, -1.41 ×1"));
    // These values of x are 10^-60 from 1, and neither rational nor real.
    let near = solved("10^60 (x - 1) - y, y^2 + 2", 3).solutions;
    let expected = format!("1.{} - 0.{}1", "0".repeat(61), "0".repeat(59));
    assert!(near[0].point[0].to_string().starts_with(&expected[..40]), "{near:?}");
    assert!(near.iter().all(|s| !s.point[0].is_real()));
}

#[test]
fn roots_past_the_range_of_floats_are_found() {
    let found = listed("(x^2 - 2*10^800)(10^800 x^2 - 3)", 4);
    assert_eq!(found[2], format!("0.{}1732 ×1", "0".repeat(399)));
    assert!(found[3].starts_with("14142135623730950488") && found.len() == 4, "{found:?}");
}

#[test]
fn tiny_primes_and_a_waived_proof_give_the_same_points() {
    let budget = Budget::unlimited();
    assert!(random_systems().count() > 30);
    for text in random_systems() {
        let (equations, expected) = (system(&text).generators, solved(&text, 9).solutions);
        let found = with_border(&text, 2, |border| over_rationals(&equations, border, 9, &budget));
        assert_eq!(sorted(found.unwrap()), expected, "{text}");
        let found = budget.without_proof(|budget| solve(&equations, &grevlex(&text), 9, budget));
        assert_eq!(found.unwrap().solutions, expected, "{text}");
    }
}

/// The plain twin: a conversion gives each elimination polynomial, and its roots the coordinates.
#[test]
fn coordinates_are_the_roots_of_the_elimination_polynomials() {
    let budget = Budget::unlimited();
    let ring = Univariate { field: &Rationals, budget: &budget };
    for text in random_systems() {
        let (basis, solutions) = (grevlex(&text), solved(&text, 9).solutions);
        let ideal = ZeroDimensional::of(basis.clone(), &budget).unwrap();
        assert_eq!(solutions.iter().map(|s| s.multiplicity).sum::<usize>(), ideal.degree);
        assert_eq!(solutions.len(), ideal.distinct);
        for (x, others) in [(0, [1, 2]), (1, [0, 2]), (2, [0, 1])] {
            let order = Order::lex_ranked(&[others[0], others[1], x]);
            let system = conversion(basis.field(), basis.polynomials(), order);
            let eliminant = target_basis(&system, &others, &budget).unwrap().polynomial(0);
            assert_eq!(eliminant.sorted(&system.to), ideal.eliminants[x], "{text}");
            let squarefree = integral(&ring.of(&ideal.squarefree[x], x).unwrap());
            let mut roots = roots::Roots::isolate(squarefree, &budget).unwrap();
            let values = Coordinate::of_roots(&mut roots, 9, &budget).unwrap();
            assert!(solutions.iter().all(|s| values.contains(&s.point[x])), "{text}");
            assert!(values.iter().all(|value| solutions.iter().any(|s| s.point[x] == *value)));
        }
    }
}

#[test]
fn the_proof_rejects_what_the_first_primes_agree_on() {
    let budget = Budget::unlimited();
    let primes = with_border("x", 1 << 20, |border| {
        Vec::from_iter(border.images().take(6).map(|image| image.field.prime()))
    });
    // Modulo these primes it is the system with x^2 - 2.
    let constant = primes.into_iter().map(BigInt::from).product::<BigInt>() + 2;
    let text = format!("vars: y x\nx^2 - {constant}, y - x^3");
    with_border(&text, 1 << 20, |border| {
        let equations = system(&text).generators;
        let find = |budget: &Budget| {
            Representation::of(&equations, &mut Eliminants::new(border), budget).unwrap()
        };
        assert_eq!(budget.without_proof(find).minimal[0], (-2).into());
        assert_eq!(find(&budget).minimal[0], -&constant);
        let eliminant = eliminant::eliminant(border, 1, &budget).unwrap();
        assert_eq!(eliminant[0], -&constant);
    });
}

#[test]
fn a_simple_solution_is_not_taken_for_a_double_one() {
    let budget = Budget::unlimited();
    let primes = with_border("x", 1 << 20, |border| {
        Vec::from_iter(border.images().take(6).map(|image| image.field.prime()))
    });
    // Modulo these primes the two solutions fall together, and the first is a true one.
    let product: BigInt = primes.into_iter().map(BigInt::from).product();
    let text = format!("x^2 - {product}x, y - 1");
    with_border(&text, 1 << 20, |border| {
        let count = |budget: &Budget| {
            over_rationals(&system(&text).generators, border, 5, budget).unwrap().len()
        };
        assert_eq!((budget.without_proof(count), count(&budget)), (1, 2));
    });
}

#[test]
fn a_representation_with_any_coefficient_changed_fails_its_proof() {
    let (text, budget) = ("x^5 - y*z^2 + 1, y^2 - x*z, z^2 - x + y/3", Budget::unlimited());
    let equations = system(text).generators;
    let right = with_border(text, 1 << 20, |border| {
        Representation::of(&equations, &mut Eliminants::new(border), &budget).unwrap()
    });
    for (x, power) in [(0, 0), (1, 7), (2, 19)] {
        let mut wrong = right.clone();
        wrong.numerators[x][power] += 1;
        assert_eq!(wrong.solves(&equations, &budget), Ok(false));
    }
    // The points are still solutions, but the form does not tell that they differ.
    let wrong = Representation { form: vec![5.into(); 3], ..right };
    assert_eq!(wrong.has_distinct_points(&budget), Ok(false));
}
