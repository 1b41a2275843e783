//! Fans with published counts, and properties of random fans and slices.

use super::cone::is_wall;
use super::description::{describe, describe_big};
use super::polygon::weigh;
use super::*;
use crate::algebra::integer::{big_vector, dot, primitive, rank};
use crate::algebra::{Budget, Halt, Order, Shape, System};
use crate::basis::Basis;
use crate::text::{Problem, print, read};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::collections::BTreeSet;

/// Cox, Little and O'Shea, Using Algebraic Geometry, 8.4 and 8.5.
pub const SEVEN_CONES: &str = "from: weight(5,4,1; grevlex)\nto: weight(6,1,3; lex)\nideal:\n\
    x^2 - y, x*z - y^2 + y*z";
/// Sturmfels, Gröbner Bases and Convex Polytopes, example 3.9.
pub const STURMFELS: &str = "x^5 + y^3 + z^2 - 1, x^2 + y^2 + z - 1, x^6 + y^5 + z^3 - 1";
pub const COINS: &str = "from: weight(0,1,1,1; grevlex)\nto: eliminate(t)\nideal:\n\
    x1 - t^5, x2 - t^12, x3 - t^20";
const TWISTED_CUBIC: &str = "a*c - b^2, a*d - b*c, b*d - c^2";
const MINORS: &str = "a*e - b*d, a*f - c*d, b*f - c*e, a*h - b*g, a*i - c*g, b*i - c*h, \
    d*h - e*g, d*i - f*g, e*i - f*h";

fn basis(system: &System, order: &Order) -> Basis {
    Basis::of(system.field, &system.generators, order, &Budget::unlimited()).unwrap()
}

pub fn fan(text: &str) -> Fan {
    let (Problem { system, symmetry, .. }, budget) = (read(text).unwrap(), Budget::unlimited());
    let start = basis(&system, &system.from);
    let group = Group::fixing(&start, &symmetry, &budget).unwrap();
    let mut fan = Fan::new(start, group, &budget).unwrap();
    while fan.grow(&budget).unwrap() {}
    assert!(fan.is_complete());
    fan
}

/// A small problem, often with a degenerate path.
pub fn random_problem(rng: &mut Rng, n: usize) -> String {
    let names = Vec::from_iter((1..=n).map(|i| format!("x{i}")));
    let term = |rng: &mut Rng| {
        let factors =
            Vec::from_iter((0..rng.usize(..4)).map(|_| format!("*x{}", rng.usize(1..=n))));
        format!("{}{}", rng.u8(1..5), factors.concat())
    };
    let terms = if n > 3 { 2..=2 } else { 2..=3 };
    let ideal = Vec::from_iter((0..rng.usize(2..=3).min(n)).map(|i| {
        let count = if i == 0 { 3 } else { rng.usize(terms.clone()) };
        print::join((0..count).map(|_| term(rng)), " - ")
    }));
    let mut order = || {
        let mut weight = Vec::from_iter((0..n).map(|_| rng.u8(..3)));
        weight[rng.usize(..n)] += 1;
        let ties = ["lex", "grevlex"][rng.usize(..2)];
        [ties.into(), format!("weight({}; {ties})", print::join(weight, ","))][rng.usize(..2)]
            .clone()
    };
    let (from, to, field) = (order(), order(), ["QQ", "GF(7)"][rng.usize(..2)]);
    let (names, ideal) = (names.join(", "), ideal.join(", "));
    format!("field: {field}\nvars: {names}\nfrom: {from}\nto: {to}\nideal:\n{ideal}")
}

#[test]
fn published_fans_have_their_numbers_of_cones() {
    for (text, cones) in
        [(SEVEN_CONES, 7), (STURMFELS, 360), (COINS, 33), (TWISTED_CUBIC, 8), (MINORS, 108)]
    {
        assert_eq!(fan(text).count(), cones, "{text}");
    }
    for text in ["x^2 - 1", "vars: x, y\nideal: 0", "x*y, 1", "x^2, y*z"] {
        assert_eq!(fan(text).count(), 1, "{text}");
    }
}

#[test]
fn each_wall_belongs_to_exactly_two_cones() {
    let mut rng = Rng::with_seed(1);
    for round in 0..80 {
        let text = random_problem(&mut rng, 2 + round % 4);
        let Fan { members, .. } = fan(&text);
        let ideals = BTreeSet::from_iter(members.iter().map(|member| member.basis.leads()));
        assert_eq!(ideals.len(), members.len(), "{text}");
        for (index, Representative { cone, neighbours, .. }) in members.iter().enumerate() {
            for (facet, normal) in cone.facets.iter().enumerate() {
                let rays = Vec::from_iter(cone.incidences[facet].iter().map(|&r| cone.sum([r])));
                assert_eq!(rank(&rays), normal.len() - 1, "{text}");
                let point = cone.sum(cone.incidences[facet].iter().copied());
                let holds = |&other: &usize| {
                    let vectors = members[other].basis.bounding_vectors();
                    other != index && vectors.iter().all(|v| !weigh(&point, v).is_negative())
                };
                let others = Vec::from_iter((0..members.len()).filter(holds));
                assert_eq!(others, Vec::from_iter(neighbours[facet]), "{text}");
                assert_eq!(others.len(), usize::from(is_wall(normal)), "{text}");
            }
        }
    }
}

#[test]
fn words_and_big_integers_describe_the_same_cone() {
    let (mut rng, budget) = (Rng::with_seed(2), Budget::unlimited());
    for round in 0..200 {
        let (n, size) = (2 + round % 5, [3, 1000, 1 << 28][round % 3]);
        // Every normal is positive on (1, …, 1), so the cone has full dimension.
        let random = |_| Vec::from_iter((0..n).map(|_| rng.i64(-size..=size)));
        let normals = Vec::from_iter((0..16).map(random).filter(|v| v.iter().sum::<i64>() > 0));
        let normals = Vec::from_iter(normals.iter().map(Vec::as_slice));
        let [fast, slow] = [describe, describe_big]
            .map(|describe| Cone::described(n, describe(n, &normals, &budget).unwrap()));
        assert!(fast.rays().eq(slow.rays()) && fast.facets == slow.facets);
        for ray in fast.rays() {
            assert!(normals.iter().all(|v| !weigh(&ray, v).is_negative()));
            let tight = fast.facets.iter().filter(|v| weigh(&ray, v).is_zero());
            assert_eq!(rank(&Vec::from_iter(tight.map(|v| big_vector(v)))), n - 1);
        }
    }
}

/// The area of a polygon's shadow on three coordinates, once its corners are in the simplex.
fn area(polygon: &Polygon, [i, j, k]: [usize; 3]) -> BigRational {
    let corners = polygon.corners();
    let triangle = |last: usize| {
        let [a, b, c] = [&corners[0], &corners[last - 1], &corners[last]];
        let minor = |p: usize, q: usize| &b[p] * &c[q] - &b[q] * &c[p];
        let volume = &a[i] * minor(j, k) - &a[j] * minor(i, k) + &a[k] * minor(i, j);
        BigRational::new(volume.abs(), [a, b, c].map(|w| w.iter().sum::<BigInt>()).iter().product())
    };
    (2..corners.len()).map(triangle).sum()
}

#[test]
fn a_slice_is_tiled_exactly_and_each_tile_has_its_own_basis() {
    let (mut rng, budget) = (Rng::with_seed(3), Budget::unlimited());
    let (mut tied, mut noted) = (0, 0);
    for round in 0..240 {
        let n = 3 + round % 3;
        let text = random_problem(&mut rng, n);
        let system = read(&text).unwrap().system;
        let third = print::join((0..n).map(|i| rng.u8(..2) + u8::from(i == 0)), ",");
        let cut = Cut { third: rng.bool().then_some(third), turn: [0, 0, 35, 90][rng.usize(..4)] };
        let Plane { frame, note, .. } = Plane::through(&system.from, &system.to, &cut);
        for end in [system.from.weight(), system.to.weight()] {
            assert_eq!(rank(&[frame.corners(), &[end.to_vec()]].concat()), 3, "{text} {cut:?}");
        }
        let triples = (0..n * n * n).map(|t| [t % n, t / n % n, t / n / n]);
        let axes = triples.into_iter().find(|&axes| !area(&frame, axes).is_zero()).unwrap();
        let start = basis(&system, &system.from);
        let mut slice = Slice::new(frame.clone(), start, &system.from, &system.to);
        let (mut covered, mut seen) = (BigRational::zero(), BTreeSet::new());
        while let Some((found, section)) = slice.grow(&budget).unwrap() {
            assert!(section.tile && seen.insert(found.leads()), "{text} {cut:?}");
            covered += area(&section.polygon, axes);
            let mut weight = vec![BigInt::zero(); n];
            for corner in section.polygon.corners() {
                let share = rng.u8(1..9);
                weight.iter_mut().zip(corner).for_each(|(w, c)| *w += c * share);
            }
            assert!(found == basis(&system, &system.to.refining(weight)), "{text} {cut:?}");
            tied += usize::from(section.tied);
        }
        assert_eq!(covered, area(&frame, axes), "{text} {cut:?}");
        noted += usize::from(note.is_some());
    }
    assert!(tied > 0 && noted > 0, "the degenerate cases must come up");
}

#[test]
fn a_bad_third_weight_is_refused() {
    for (third, cause) in [("1 2 3", "3 entries"), ("1,-2,3,4", "“-2”"), ("0 0 0 0", "not 0")] {
        let cut = Cut { third: Some(third.into()), turn: 0 };
        assert!(
            matches!(cut.typed(4), Err(Halt::Refused(reason)) if reason.contains(cause)),
            "{third}"
        );
    }
}

#[test]
fn orbits_add_up_to_the_plain_fan() {
    let budget = Budget::unlimited();
    for (symmetry, ideal) in [
        ("(a d)(b c)", TWISTED_CUBIC),
        ("(x y z); (x y)", "x + y + z, x*y + y*z + z*x, x*y*z - 1"),
        ("(x y z)", "x^2 - y, y^2 - z, z^2 - x"),
        ("(a b c d); (a c)", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1"),
        ("(a b c)(d e f)(g h i); (a b)(d e)(g h); (b d)(c g)(f h)", MINORS),
    ] {
        let (plain, orbits) = (fan(ideal), fan(&format!("symmetry: {symmetry}\nideal:\n{ideal}")));
        assert!(orbits.members.len() < plain.members.len());
        assert_eq!(orbits.count(), plain.count(), "{ideal}");
        let ideals = |fan: &Fan| {
            let bases = fan.members.iter().flat_map(|member| fan.orbit(member));
            let leads =
                bases.map(|b| BTreeSet::from_iter(b.iter().map(|f| f.monomial(0).to_vec())));
            BTreeSet::from_iter(leads)
        };
        assert_eq!(ideals(&orbits), ideals(&plain));
        let order = Order::lex(plain.members[0].basis.variables());
        let sizes =
            [&orbits, &plain].map(|fan| fan.universal_basis(&order, &budget).unwrap().len());
        assert_eq!(sizes[0], sizes[1]);
        if order.variables() < 5 {
            assert_eq!(orbits.f_vector(&budget), plain.f_vector(&budget));
        }
    }
}

#[test]
fn a_permutation_that_moves_the_ideal_is_refused() {
    let system = read(SEVEN_CONES).unwrap().system;
    let group =
        Group::fixing(&basis(&system, &system.from), &[vec![1, 0, 2]], &Budget::unlimited());
    assert!(matches!(group, Err(Halt::Refused(reason)) if reason.contains("does not fix")));
}

#[test]
fn the_f_vector_counts_every_face_once() {
    let mut rng = Rng::with_seed(4);
    for round in 0..40 {
        let n = 1 + round % 5;
        let fan = fan(&random_problem(&mut rng, n));
        let mut faces = BTreeSet::new();
        for Representative { cone, .. } in &fan.members {
            for chosen in 0..1u32 << cone.facets.len() {
                let facets =
                    || cone.incidences.iter().enumerate().filter(|(i, _)| chosen >> i & 1 == 1);
                let on =
                    (0..).zip(cone.rays()).filter(|(r, _)| facets().all(|(_, on)| on.contains(r)));
                faces.insert(BTreeSet::from_iter(on.map(|(_, ray)| ray)));
            }
        }
        let mut expected = vec![0; n + 1];
        faces.into_iter().for_each(|face| expected[rank(&Vec::from_iter(face))] += 1);
        assert_eq!(fan.f_vector(&Budget::unlimited()), Ok(expected));
    }
}

#[test]
fn the_twisted_cubic_has_its_known_universal_basis() {
    let names = read(TWISTED_CUBIC).unwrap().names;
    let union = fan(TWISTED_CUBIC).universal_basis(&Order::lex(4), &Budget::unlimited()).unwrap();
    assert_eq!(
        print::join(union.iter().map(|f| print::polynomial(f, &names)), ", "),
        "b*d - c^2, a*d - b*c, a*d^2 - c^3, a*c - b^2, a^2*d - b^3"
    );
}

#[test]
fn each_flip_is_an_edge_of_the_polytope_along_its_normal() {
    let (mut rng, budget) = (Rng::with_seed(5), Budget::unlimited());
    let known = [
        (TWISTED_CUBIC, OutlineKind::State, 2),
        (COINS, OutlineKind::State, 3),
        (SEVEN_CONES, OutlineKind::Polyhedron, 3),
        ("x^2 - y, y^3 - x*y - 1", OutlineKind::Polyhedron, 2),
        ("x^3 + x*y^2 + y^4*z + x*y + 1", OutlineKind::Newton, 3),
    ];
    for (text, kind, dimension) in known {
        let outline = Outline::of(&fan(text).members[0].basis, &budget).unwrap();
        assert_eq!((outline.kind, outline.dimension), (kind, dimension));
    }
    let random = (0..30).map(|_| random_problem(&mut rng, 3));
    for text in known.map(|known| known.0.to_owned()).into_iter().chain(random) {
        let fan = fan(&text);
        let outline = Outline::of(&fan.members[0].basis, &budget).unwrap();
        let points =
            Vec::from_iter(outline.points(&fan, &budget).unwrap().iter().map(|p| big_vector(p)));
        for (Representative { cone, neighbours, .. }, vertex) in fan.members.iter().zip(&points) {
            let inside = cone.inside();
            assert_eq!(
                points.iter().filter(|p| dot(p, &inside) >= dot(vertex, &inside)).count(),
                1
            );
            for (normal, behind) in cone.facets.iter().zip(neighbours) {
                let Some(behind) = *behind else { continue };
                let edge = vertex.iter().zip(&points[behind]).map(|(a, b)| a - b).collect();
                assert_eq!(primitive(edge), big_vector(normal), "{text}");
            }
        }
    }
}
