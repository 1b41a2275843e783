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
