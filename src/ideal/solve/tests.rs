use super::*;
use crate::ideal::testing::grevlex;
use crate::text::print::join;

fn solve(text: &str, digits: u32) -> (ZeroDimensional, Vec<Solution>) {
    let budget = Budget::unlimited();
    let finite = ZeroDimensional::of(grevlex(text), &budget).unwrap();
    let solutions = finite
        .solutions(finite.normal_position(&budget).unwrap().as_ref(), digits, &budget)
        .unwrap();
    (finite, solutions)
}

fn listed(text: &str, digits: u32) -> Vec<String> {
    solve(text, digits)
        .1
        .iter()
        .map(|s| format!("{} ×{}", join(&s.point, ", "), s.multiplicity))
        .collect()
}

#[test]
fn cyclic_5_has_70_solutions_and_10_are_real() {
    let text = "a+b+c+d+e, ab+bc+cd+de+ea, abc+bcd+cde+dea+eab, abcd+bcde+cdea+deab+eabc, abcde-1";
    let solutions = solve(text, 15).1;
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
    let solutions = solve("x^20 - 2(100x - 1)^2", 6).1;
    let real =
        Vec::from_iter(solutions.iter().filter(|s| s.is_real()).map(|s| s.point[0].to_string()));
    assert_eq!(
        real,
        ["-1.73470", "0.00999999999999999999993", "0.01000000000000000000007", "1.73247"]
    );
    assert_eq!(solutions.len(), 20);
    // These two are 10^-40 off the axis.
    assert!(solve("(x - 1)^2 + 1/10^80", 6).1.iter().all(|s| !s.is_real()));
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
    assert_eq!(
        listed("field: GF(2)\nx^2(x + 1)(x^2 + x + 1), x*y, y^2", 5),
        ["0, 0 ×3", "1, 0 ×1"]
    );
    assert_eq!(listed("field: GF(2)\nx^2 + x, y^2 + y", 5).len(), 4);
}

#[test]
fn multiplicities_add_up_to_the_degree() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..25 {
        let mut line =
            || format!("({}x + {}y + {})", rng.i32(1..3), rng.i32(-2..3), rng.i32(-1..2));
        let text = format!("{}^2 * {}, (y^2 - 2) * y^2 * (y - 1)", line(), line());
        let (finite, solutions) = solve(&text, 8);
        assert_eq!((finite.degree, solutions.len()), (15, finite.distinct));
        // 2 is a square modulo 32009, so all points are in that field.
        let modular = solve(&format!("field: GF(32009)\n{text}"), 8).1;
        let [over_q, over_p] = [solutions, modular].map(|all| {
            let mut multiplicities = Vec::from_iter(all.iter().map(|s| s.multiplicity));
            multiplicities.sort_unstable();
            multiplicities
        });
        assert_eq!((over_q.iter().sum::<usize>(), &over_q), (15, &over_p), "{text}");
    }
}
