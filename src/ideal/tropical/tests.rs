use super::twin::{by_search, initial_form};
use super::weight::Exclusion;
use super::*;
use crate::algebra::{Budget, Halt};
use crate::fan::polyhedral::vector::{add_multiple, is_zero, of_big, primitive};
use crate::fan::polyhedral::{Int, LatticeChart};
use crate::ideal::contains;
use crate::ideal::testing::{grevlex, shown, system};
use crate::text::{print, read};
use num_bigint::BigInt;
use std::cell::Cell;

/// Every variety of these tests comes from here, and so is checked to be balanced.
fn variety(text: &str) -> TropicalVariety {
    let problem = read(text).unwrap();
    let variety =
        tropical_variety(&problem.system, &problem.symmetry, &Budget::unlimited(), &|_| ())
            .unwrap();
    assert!(is_balanced(&variety), "{text}");
    variety
}

/// At each ridge that lies in no larger cone, the weighted primitive directions sum to zero.
fn is_balanced(variety: &TropicalVariety) -> bool {
    let rays = Vec::from_iter(variety.rays.iter().map(|ray| of_big(ray)));
    let lines = Vec::from_iter(variety.lineality.iter().map(|line| of_big(line)));
    let chart = LatticeChart::whole(variety.variables).modulo(&lines);
    let balances = |ridge: &Vec<usize>, dimension: usize| {
        let holds = |cone: &&TropicalCone| ridge.iter().all(|ray| cone.rays.contains(ray));
        let around = Vec::from_iter(variety.cones.iter().filter(holds));
        if around.iter().any(|cone| cone.dimension != dimension + 1) {
            return true;
        }
        let across = chart.modulo(ridge.iter().map(|&ray| &rays[ray]));
        let mut total = vec![Int::ZERO; across.axes.len()];
        for cone in around {
            let direction = primitive(across.coordinates(&of_big(&variety.inside(cone))));
            add_multiple(&mut total, &Int::from(&cone.multiplicity), &direction);
        }
        is_zero(&total)
    };
    let faces = variety.faces(&Budget::unlimited()).unwrap();
    (lines.len()..)
        .zip(faces)
        .all(|(dimension, faces)| faces.iter().all(|f| balances(f, dimension)))
}

fn f_vector(text: &str) -> Vec<usize> {
    variety(text).f_vector(&Budget::unlimited()).unwrap()
}

/// Each cone as its rays and its multiplicity.
fn listed(variety: &TropicalVariety) -> String {
    let cone = |cone: &TropicalCone| {
        let rays =
            cone.rays.iter().map(|&ray| format!("({})", print::join(&variety.rays[ray], " ")));
        format!("{}:{}", String::from_iter(rays), cone.multiplicity)
    };
    print::join(variety.cones.iter().map(cone), " ")
}

/// The Plücker relations of the lines on n points.
fn grassmannian(n: usize) -> String {
    let mut relations = Vec::new();
    for set in (0..1u32 << n).filter(|set| set.count_ones() == 4) {
        let [i, j, k, l] = Vec::from_iter((0..n).filter(|i| set >> i & 1 == 1))[..] else {
            panic!()
        };
        relations.push(format!("p{i}{j}*p{k}{l} - p{i}{k}*p{j}{l} + p{i}{l}*p{j}{k}"));
    }
    let names = (0..n).flat_map(|i| (i + 1..n).map(move |j| format!("p{i}{j}")));
    format!("vars: {}\nideal: {}", print::join(names, ", "), relations.join(", "))
}

#[test]
fn small_varieties_have_their_known_cones() {
    let cases = [
        ("x + y + 1", "(1 1):1 (0 -1):1 (-1 0):1"),
        ("y^2 - x^3 - x^2 - 2", "(2 3):1 (0 -1):3 (-1 0):2"),
        ("x + y + z + 1, x + y + 2z", "(1 1 0):1 (0 -1 0):1 (-1 0 0):1"),
        ("x^2 - y, x^3 - z", ":1"),
        ("x^2 - 2, y^3 - x", ":6"),
        ("x^2 - x, x*y^2 - 4", ":2"),
        ("vars: x y\n0", ":1"),
        ("x*y + x - 1, x*y - x + 1", ""),
        ("3x^2*y", ""),
        ("field: GF(2)\nx + y + z + 1, x + y + 3z + 2", ""),
        ("x^2000000000 - 1, y^2000000000 - 1, z^2000000000 - 1", ":8000000000000000000000000000"),
    ];
    for (text, cones) in cases {
        assert_eq!(listed(&variety(text)), cones, "{text}");
    }
}

#[test]
fn a_wrong_multiplicity_is_not_balanced() {
    let mut plane = variety("x + y + z + 1");
    plane.cones[3].multiplicity += 1;
    assert!(!is_balanced(&plane));
}

#[test]
fn the_grassmannians_are_the_spaces_of_trees() {
    assert_eq!(f_vector(&grassmannian(5)), [1, 10, 15]);
    assert_eq!(f_vector(&grassmannian(6)), [1, 25, 105, 105]);
    assert_eq!(f_vector(&format!("field: GF(2)\n{}", grassmannian(5))), [1, 10, 15]);
}

#[test]
fn a_hypersurface_names_its_dual_edges() {
    let curve = variety("1 + x + x^2 + x*y + y^3");
    let equation = curve.equation.as_ref().unwrap();
    for cone in &curve.cones {
        let form = initial_form(equation, &curve.inside(cone));
        let monomials = || form.terms().map(|(monomial, _)| monomial);
        let mut ends = cone.edge.unwrap().map(|term| equation.monomial(term));
        ends.sort();
        assert_eq!(ends.map(Some), [monomials().min(), monomials().max()]);
    }
}

#[test]
fn rays_may_outgrow_machine_words() {
    let surface = variety("x^1000000007 + y^1000000009 + z^998244353 + w^999999937 + 1");
    assert!(surface.rays[0][0].bits() > 64 && surface.cones.len() == 10);
}

const TWO_PLANES: &str = "(a - 1)(c - 1), (a - 1)(d - 1), (b - 1)(c - 1), (b - 1)(d - 1)";

#[test]
fn no_component_is_missed() {
    let cases = [
        TWO_PLANES,
        // Two planes that project onto the same coordinates, and share no ridge.
        "intersect(ideal(a - c, b - d), ideal(a*c*d - 1, b*c - d^2))",
        "field: GF(2)\nintersect(ideal(a - c, b - d), ideal(a*c*d - 1, b*c - d^2))",
        // A plane, and a line that leaves its variety.
        "(x + y + z + 1)(x - y^2), (x + y + z + 1)(z - y^3)",
        // An embedded line subdivides the plane.
        "(x - 1)^2, (x - 1)(y + z + 1)",
        // Over GF(2), no point of the torus is generic.
        "field: GF(2)\na + b + c + 1, a*d + b*c + c + d",
        "field: GF(2)\n(a + 1)*c + b + 1, (b + 1)*d + a + 1",
    ];
    for text in cases {
        assert_eq!(Some(variety(text)), by_search(&system(text), 1000), "{text}");
    }
    assert!(!variety(cases[3]).is_pure());
}

fn random_polynomial(rng: &mut fastrand::Rng, names: &[&str], degree: usize) -> String {
    let term = |_| {
        let factors =
            Vec::from_iter((0..rng.usize(..=degree)).map(|_| names[rng.usize(..names.len())]));
        format!("({})*{}", [1, -1, 2, 1][rng.usize(..4)], [&["1"], &factors[..]].concat().join("*"))
    };
    format!("({})", print::join((0..3).map(term), " + "))
}

/// Generic ideals, unions, and ideals that are not reduced.
fn random_ideal(rng: &mut fastrand::Rng) -> String {
    let names = &["a", "b", "c", "d"][..rng.usize(3..=4)];
    let field = ["QQ", "QQ", "GF(2)", "GF(3)", "GF(101)"][rng.usize(..5)];
    let [f, g, h] = [2, 2, 1].map(|degree| random_polynomial(rng, names, degree));
    let [k, l] = [1, 1].map(|degree| random_polynomial(rng, names, degree));
    let ideal = match rng.usize(..7) {
        0 => format!("{f}, {g}"),
        1 => format!("{f}, {g}, {h}"),
        2 => format!("{h}*{f}, {h}*{k}"),
        3 => format!("{h}^2, {f}"),
        4 => format!("{h}^2, {h}*{f}"),
        5 => format!("{h}*{k}, {h}*{l}, {f}*{k}, {f}*{l}"),
        _ => format!("{h}*{k}, {f}"),
    };
    format!("field: {field}\nvars: {}\nideal: {ideal}", names.join(", "))
}

fn without_equation(mut variety: TropicalVariety) -> TropicalVariety {
    variety.cones.iter_mut().for_each(|cone| cone.edge = None);
    TropicalVariety { equation: None, ..variety }
}

#[test]
fn the_traversal_agrees_with_a_search_of_the_whole_fan() {
    let mut rng = fastrand::Rng::with_seed(16);
    let (mut compared, mut impure, mut multiple) = (0, 0, 0);
    for _ in 0..150 {
        let text = random_ideal(&mut rng);
        let found = without_equation(variety(&text));
        let Some(expected) = by_search(&system(&text), 60) else { continue };
        assert_eq!(found, expected, "{text}");
        compared += 1;
        impure += usize::from(!found.is_pure());
        multiple += usize::from(found.cones.iter().any(|cone| cone.multiplicity > 1.into()));
    }
    assert!(compared > 100 && impure > 3 && multiple > 20, "{compared} {impure} {multiple}");
}

#[test]
fn long_coefficients_change_nothing() {
    // Each pair differs by a scaling of the variables. The second number is the prime of the
    // modular tests for zero divisors, so their images are missing or degenerate.
    for number in ["1000003", "2147483647"] {
        for text in ["(a + b + 1)(a - c), (a + b + 1)(b*d - c - 1)", "a*c + b + 1, a*d + b*c + c^2"]
        {
            let plain = variety(text);
            for scaled in [format!("({number}*a)"), format!("(a/{number})")] {
                assert_eq!(variety(&text.replace('a', &scaled)), plain, "{text} {scaled}");
            }
        }
    }
}

#[test]
fn a_symmetry_saves_work_and_changes_nothing() {
    let plain = "vars: a b c d e f\nideal: a + b + c + d + e + f, a*b*c + d*e*f + 1";
    let symmetric = format!("symmetry: (a b), (a b c), (a d)(b e)(c f)\n{plain}");
    assert_eq!(variety(&symmetric), variety(plain));
    let reports = |text: &str| {
        let (problem, count) = (read(text).unwrap(), Cell::new(0));
        let progress = |_| count.set(count.get() + 1);
        tropical_variety(&problem.system, &problem.symmetry, &Budget::unlimited(), &progress)
            .map(|_| count.get())
    };
    assert!(4 * reports(&symmetric).unwrap() < reports(plain).unwrap());
    assert!(reports(&format!("symmetry: (a d)\n{plain}")).is_err());
    assert_eq!(variety(&format!("symmetry: (a c)(b d)\nideal: {TWO_PLANES}")), variety(TWO_PLANES));
}

#[test]
fn a_traversal_stops_on_its_budget() {
    let (cones, system) = (Cell::new(0), system(&grassmannian(7)));
    let watch = || if cones.get() > 3 { Err(Halt::Time) } else { Ok(()) };
    let stopped = tropical_variety(&system, &[], &Budget::polling(&watch), &|n| cones.set(n));
    assert_eq!(stopped, Err(Halt::Time));
    assert!(cones.get() < 100);
}

/// Whether the weight is in the variety. If it is not, the witness is checked.
fn is_member(text: &str, weight: &[BigInt]) -> bool {
    let budget = &Budget::unlimited();
    let found = initial_ideal(&system(text), weight, budget).unwrap();
    let Some(Exclusion { monomial, witness }) = found.exclusion else { return true };
    assert_eq!(initial_form(&witness, weight), witness.select([0]), "{text}");
    assert_eq!(witness.monomial(0), monomial);
    assert!(contains(&grevlex(text), &[witness], budget).unwrap(), "{text}");
    false
}

#[test]
fn a_weight_has_a_witness_unless_it_is_in_the_variety() {
    let weight = [1, 1, -1].map(BigInt::from);
    let line = initial_ideal(&system("x + y + z + 1, x + y + 2z"), &weight, &Budget::unlimited());
    assert_eq!(shown(&[line.unwrap().exclusion.unwrap().witness], "x y z"), "1 - z");
    let (mut rng, mut witnesses) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..60 {
        let text = random_ideal(&mut rng);
        let found = variety(&text);
        assert!(found.cones.iter().all(|cone| is_member(&text, &found.inside(cone))), "{text}");
        let weight = Vec::from_iter((0..found.variables).map(|_| BigInt::from(rng.i32(-2..3))));
        witnesses += usize::from(!is_member(&text, &weight));
    }
    assert!(witnesses > 30);
}

#[test]
fn a_prevariety_is_the_variety_just_for_a_tropical_basis() {
    let excess = |text: &str| prevariety(&system(text), &Budget::unlimited()).unwrap().excess;
    assert_eq!(excess(&grassmannian(5)), None);
    assert_eq!(excess("x + y + 1, z - 1"), None);
    assert!(excess("x + y + z + 1, x + y + 2z").is_some());
    assert!(excess("x + y + 1, x + y + 2").is_some());
    let (mut rng, mut verdicts) = (fastrand::Rng::with_seed(5), [0, 0]);
    for _ in 0..80 {
        let text = random_ideal(&mut rng);
        let (system, excess) = (system(&text), excess(&text));
        let passes = |weight: &[BigInt]| {
            system.generators.iter().all(|g| initial_form(g, weight).term_count() != 1)
        };
        verdicts[usize::from(excess.is_some())] += 1;
        if let Some(weight) = excess {
            assert!(passes(&weight) && !is_member(&text, &weight), "{text}");
            continue;
        }
        for _ in 0..30 {
            let weight = Vec::from_iter((0..system.variables()).map(|_| rng.i32(-1..2).into()));
            assert!(!passes(&weight) || is_member(&text, &weight), "{text}");
        }
    }
    assert!(verdicts[0] > 10 && verdicts[1] > 10, "{verdicts:?}");
}
