use super::*;
use crate::algebra::Rationals;
use crate::ideal::testing::{random_polynomial, reduced, shown, system};

fn factors(field: &str, text: &str) -> (BaseField, Exact, Vec<(Exact, u32)>) {
    let mut system = system(&format!("field: {field}\nvars: x y z\n{text}"));
    let f = system.generators.pop().unwrap_or(Exact::zero(3));
    let factors = factor(system.field, &f, &Budget::unlimited()).unwrap();
    (system.field, f, factors)
}

#[test]
fn known_factors_are_found() {
    for (field, text, expected) in [
        ("QQ", "x^3 + y^3 + z^3 - 3xyz", "x + y + z, x^2 - x*y - x*z + y^2 - y*z + z^2"),
        ("QQ", "x^4 + 4y^4", "x^2 + 2*x*y + 2*y^2, x^2 - 2*x*y + 2*y^2"),
        ("QQ", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576"),
        ("QQ", "z^70001 * (x - y^9000)", "x - y^9000, z"),
        ("GF(2)", "x^4 + y^2*z^2 + 1", "x^2 + y*z + 1"),
        ("GF(5)", "x^2 + y^2", "x + 2*y, x - 2*y"),
    ] {
        let mut found =
            Vec::from_iter(factors(field, text).2.into_iter().map(|(g, _)| shown(&[g], "x y z")));
        found.sort();
        assert_eq!(found.join(", "), expected);
    }
    assert_eq!(factors("QQ", "x^60 - 1").2.len(), 12);
    assert_eq!(factors("QQ", "x^105 - y^105").2.len(), 8);
}

/// Each line has a field, a polynomial, and the degree and multiplicity of each factor, as
/// Singular 4.3.1's `factorize` gave them.
#[test]
fn factors_match_those_of_singular() {
    for line in include_str!("../../../tests/ideal/factors.txt").lines() {
        let [field, text, expected] = Vec::from_iter(line.split(" | "))[..] else {
            panic!("{line}")
        };
        let mut found =
            Vec::from_iter(factors(field, text).2.iter().map(|(g, power)| (g.degree(), *power)));
        found.sort_unstable();
        assert_eq!(format!("{found:?}"), expected, "{line}");
    }
}

/// The product of x ± √a ± √b ± … over all signs, as text.
fn swinnerton_dyer(radicands: &[&str]) -> String {
    let budget = Budget::unlimited();
    let read = |text: &str| system(&format!("vars: x y z\n{text}")).generators.remove(0);
    let mul = |f: &Exact, g: &Exact| f.mul(g, &Rationals, &budget).unwrap();
    let ring = Multivariate {
        univariate: Univariate { field: &Rationals, budget: &budget },
        variables: 3,
    };
    let (x, mut f) = (read("x"), read("x"));
    for radicand in radicands.iter().map(|text| read(text)) {
        // Horner's rule for f(x + √r) = even + odd·√r, and then its norm.
        let (coefficients, zero) = (ring.coefficients(&f, 0), Exact::zero(3));
        let (mut even, mut odd) = (zero.clone(), zero.clone());
        for power in (0..=degree_in(&f, 0)).rev() {
            let next = mul(&even, &x).add(&mul(&odd, &radicand), &Rationals);
            odd = mul(&odd, &x).add(&even, &Rationals);
            even = next.add(coefficients.get(&power).unwrap_or(&zero), &Rationals);
        }
        f = mul(&even, &even).sub(&mul(&mul(&odd, &odd), &radicand), &Rationals);
    }
    shown(&[f], "x y z")
}

#[test]
fn many_modular_factors_are_recombined_without_trying_all_subsets() {
    let degrees = |field: &str, text: &str| {
        let system = system(&format!("field: {field}\nvars: x y z\n{text}"));
        let work = |budget: &Budget| factor(system.field, &system.generators[0], budget);
        let found = Budget::unlimited().attempt(1 << 29, work).unwrap().unwrap();
        Vec::from_iter(found.iter().map(|(g, _)| degree_in(g, 0)))
    };
    let whole = swinnerton_dyer(&["2", "3", "5", "7", "11", "13"]);
    assert_eq!(degrees("QQ", &whole), [64]);
    let [a, b, c] = [&["2", "3", "5", "7", "11"][..], &["-1", "2/3", "5", "7"], &["2", "3", "13"]]
        .map(swinnerton_dyer);
    assert_eq!(degrees("QQ", &format!("({a})({b})({c})(3x - 1)")), [1, 8, 16, 32]);
    let [a, b] = [&["y^2 + 1", "y^2 + 2", "y^2 + 3", "y^2 + 5", "y^2 + 7"][..], &["y^3", "y + 1"]]
        .map(swinnerton_dyer);
    assert_eq!(degrees("GF(32003)", &format!("({a})({b})")), [4, 32]);
}

#[test]
fn rational_roots_and_common_divisors_are_found() {
    let budget = Budget::unlimited();
    let dense = |text: &str| {
        let ring = Univariate { field: &Rationals, budget: &budget };
        integral::integral(&ring.of(&system(text).generators[0], 0).unwrap())
    };
    let f = dense("x(3x + 10^40)(7^30 x - 2)(x^2 - 2)(x^2 - 3)(x^2 - 6)");
    let mut roots = rational_roots(&f, &budget).unwrap();
    roots.sort();
    let expected = [format!("-1{}/3", "0".repeat(40)), "0".into(), format!("2/{}", 7u128.pow(30))];
    assert_eq!(Vec::from_iter(roots.iter().map(ToString::to_string)), expected);
    // The first prime sees x as one more common factor.
    let prime = integral::images(&f, integral::WORD_PRIMES).next().unwrap().0.prime();
    let g = dense(&format!("(x + {prime})(3x + 10^40)(x^2 - 3)"));
    assert_eq!(integer_gcd(&f, &g, &budget), Ok(dense("(3x + 10^40)(x^2 - 3)")));
}

#[test]
fn factors_multiply_back() {
    let (mut rng, budget) = (fastrand::Rng::with_seed(7), Budget::unlimited());
    for field in ["QQ", "GF(2)", "GF(3)", "GF(32003)"].repeat(15) {
        let [a, b, c] = [3, 3, 2].map(|bound| random_polynomial(&mut rng, 3, bound));
        let (field, f, factors) = factors(field, &format!("({a})({b})({c})^2"));
        let Some(lead) = f.coefficients().first() else { continue };
        let all = factors.iter().flat_map(|(g, power)| vec![g; *power as usize]);
        let product = all.fold(Exact::constant(&Rationals, 3, lead.clone()), |product, g| {
            product.mul(g, &Rationals, &budget).unwrap()
        });
        assert_eq!(reduced(field, &product), f);
    }
}
