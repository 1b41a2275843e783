use super::complex::{CellComplex, Outlook};
use super::sketching::sketch;
use super::walls::tropical_faces;
use super::words;
use crate::algebra::Budget;
use crate::answer::Block;
use crate::fan::Cut;
use crate::figure::{Form, Hook, Sketch, SketchKind, SketchPiece, View};
use crate::ideal::tropical::{TropicalVariety, initial_ideal, tropical_variety};
use crate::text::print::join;
use crate::text::{Problem, read_within};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

const CUBIC: &str = include_str!("../../../www/examples/tropical-cubic.txt");
const SURFACE: &str = include_str!("../../../www/examples/tropical-surface.txt");
const GRASSMANNIAN: &str = include_str!("../../../www/examples/grassmannian.txt");

/// With a variable t, that is the valuation's.
fn cells(text: &str, min: bool) -> (Problem, TropicalVariety, CellComplex) {
    let budget = &Budget::unlimited();
    let problem = read_within(text, budget).unwrap();
    let variety = tropical_variety(&problem.system, &[], budget, &|_| {}).unwrap();
    let valuation = problem.names.iter().position(|name| name == "t");
    let complex = CellComplex::of(&variety, Outlook { valuation, min });
    (problem, variety, complex)
}

fn drawn(text: &str) -> Result<Sketch, String> {
    let (problem, variety, complex) = cells(text, false);
    sketch(&variety, &complex, &problem.names)
}

fn of_dimension(sketch: &Sketch, dimension: usize) -> Vec<&SketchPiece> {
    sketch.pieces.iter().filter(|it| it.dimension == dimension).collect()
}

fn counts(sketch: &Sketch) -> [usize; 3] {
    [0, 1, 2].map(|dimension| of_dimension(sketch, dimension).len())
}

fn cut_in_words(text: &str, min: bool) -> String {
    let (problem, _, complex) = cells(text, min);
    let blocks = words::cut(&complex, complex.outlook.valuation.unwrap(), &problem.names);
    let text = String::from_iter(blocks.iter().map(Block::to_string));
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn random_curve(random: &mut fastrand::Rng) -> String {
    let term = |_| {
        let [c, x, y, t] = [1..9, 0..4, 0..4, 0..5].map(|range| random.u8(range));
        format!("{c}*x^{x}*y^{y}*t^{t}")
    };
    let terms = Vec::from_iter((0..7).map(term));
    format!("vars: x, y, t\nideal: {}", terms[..random.usize(2..=7)].join(" + "))
}

#[test]
fn a_smooth_cubic_has_one_cycle_round_its_inner_term() {
    let cubic = drawn(CUBIC).unwrap();
    assert_eq!(counts(&cubic), [9, 18, 10]);
    let bounded = of_dimension(&cubic, 2).into_iter().filter(|it| it.directions.is_empty());
    assert_eq!(Vec::from_iter(bounded.map(|it| cubic.terms[it.dual[0]])), [[1, 1]]);
    assert!(cut_in_words(CUBIC, false).contains("9 vertices, 9 bounded edges, 9 rays Cycles 1"));
}

#[test]
fn a_projective_curve_is_drawn_in_the_plane() {
    let conic = drawn("vars: x, y, z, t\nideal: t*(x^2 + y^2 + z^2) + x*y + y*z + x*z").unwrap();
    assert_eq!((conic.kind, counts(&conic)), (SketchKind::Plane, [4, 9, 6]));
    assert_eq!(conic.notes, ["The cut where t weighs −1, and z weighs 0."]);
}

#[test]
fn the_cut_of_one_variable_gives_the_valuations_of_its_roots() {
    let text = "vars: x, t\nideal: (x^2 - t)*(x - t^3)";
    assert!(cut_in_words(text, true).contains("(1/2) 2"));
    assert!(cut_in_words(text, true).contains("(3) 1"));
    assert!(cut_in_words(text, false).contains("(-1/2) 2"));
    assert!(cut_in_words("vars: x, t\nideal: t - 1", false).contains("The cut is empty"));
}

/// The polygon is made from the equation alone, so it checks the cut's geometry and multiplicities.
#[test]
fn each_edge_of_a_curve_is_normal_to_its_dual_and_counts_its_lattice_length() {
    let (random, mut edges) = (&mut fastrand::Rng::with_seed(16), 0);
    for text in (0..60).map(|_| random_curve(random)) {
        let Ok(curve) = drawn(&text) else { continue };
        for edge in of_dimension(&curve, 1) {
            let dual = || edge.dual.iter().map(|&term| curve.terms[term].map(i64::from));
            let ([a, b], [c, d]) = (dual().min().unwrap(), dual().max().unwrap());
            assert_eq!(edge.multiplicity, Some(num_integer::gcd(c - a, d - b) as u64), "{text}");
            let [x, y] = match edge.corners[..] {
                [p, q] => [p[0] - q[0], p[1] - q[1]],
                _ => [edge.directions[0][0], edge.directions[0][1]],
            };
            assert!((x * (c - a) as f64 + y * (d - b) as f64).abs() < 1e-9, "{text}");
            edges += 1;
        }
        // Euler's formula for the plane.
        let [vertices, edges, regions] = counts(&curve);
        assert_eq!(vertices + regions, edges + 1, "{text}");
    }
    assert!(edges > 200);
}

#[test]
fn every_piece_has_a_weight_of_its_kind_and_a_shape_to_point_at() {
    for text in [CUBIC, SURFACE, "x + y", "x + y + z", "x + y + z + w", "x + t*y + z + t^2*x*y + 1"]
    {
        let (problem, sketch) = (cells(text, false).0, drawn(text).unwrap());
        let scene = sketch.live(&View::default(), None);
        for (index, piece) in sketch.pieces.iter().enumerate() {
            let weight: Vec<BigInt> = piece.weight.iter().map(|it| it.parse().unwrap()).collect();
            let initial = initial_ideal(&problem.system, &weight, &Budget::unlimited()).unwrap();
            assert_eq!(initial.exclusion.is_some(), piece.title == "A region", "{text}");
            assert!(scene.marks.iter().any(|it| it.hook == Some(Hook::Piece(index))), "{text}");
        }
        let file = sketch.still(&View::default(), None);
        assert!(!file.svg().contains("data-piece") && !file.tikz().contains("[U+"), "{text}");
    }
}

#[test]
fn the_weight_shown_has_t_at_its_level() {
    for (min, level) in [(false, -1), (true, 1)] {
        let complex = cells(CUBIC, min).2;
        for cell in &complex.cells {
            assert_eq!(complex.shown(&cell.inside())[2], BigRational::from(BigInt::from(level)));
            assert!(cell.directions.iter().all(|direction| direction[2].is_zero()));
        }
    }
}

#[test]
fn the_grassmannian_is_a_pentagon_round_a_pentagram() {
    let graph = drawn(GRASSMANNIAN).unwrap();
    assert_eq!(counts(&graph), [10, 15, 0]);
    let mut names = Vec::from_iter(of_dimension(&graph, 0).iter().map(|it| it.label.clone()));
    names.sort();
    assert_eq!(names.join(" "), "−p12 −p13 −p14 −p15 −p23 −p24 −p25 −p34 −p35 −p45");
    // Each edge by its ends' distances from the middle, and the angle between them.
    let shape = |edge: &&SketchPiece| {
        let [[a, b, _], [c, d, _]] = [edge.corners[0], edge.corners[1]];
        let angle = (a * d - b * c).atan2(a * c + b * d).abs().to_degrees();
        [a.hypot(b), c.hypot(d), angle].map(|it| it.round() as u8)
    };
    let shapes = Vec::from_iter(of_dimension(&graph, 1).iter().map(shape));
    let count = |wanted: &[[u8; 3]]| shapes.iter().filter(|it| wanted.contains(it)).count();
    assert_eq!(
        [count(&[[2, 2, 72]]), count(&[[1, 1, 144]]), count(&[[1, 2, 0], [2, 1, 0]])],
        [5; 3]
    );
}

#[test]
fn what_has_no_picture_says_why() {
    assert_eq!(drawn("x*y").unwrap_err(), "it is empty");
    assert_eq!(drawn("x*y - z*w").unwrap_err(), "it has only linear spaces");
    assert_eq!(drawn("x + y + z + w + 1").unwrap_err(), "it has too many dimensions");
}

#[test]
fn a_lit_ray_lights_its_dual_edge() {
    let line = drawn("x + y + 1").unwrap();
    let ray = line.pieces.iter().position(|it| it.dimension == 1);
    let marks = line.live(&View::default(), ray).marks;
    let lit = marks.iter().filter(|it| it.stroke.is_some_and(|it| it.0.swatch().0 == "chosen"));
    assert_eq!(lit.filter(|it| matches!(it.form, Form::Lines(_))).count(), 2);
}

#[test]
fn the_lit_faces_are_those_without_a_monomial() {
    let lit = |text: &str| {
        let (budget, mut faces) = (&Budget::unlimited(), Vec::new());
        let system = read_within(text, budget).unwrap().system;
        let mut keep = |corners: Vec<crate::figure::Weight>| {
            let mut corners = Vec::from_iter(corners.iter().map(|it| it.whole().unwrap()));
            corners.sort();
            faces.push(format!("{corners:?}"));
        };
        tropical_faces(&system, &Cut::default(), usize::MAX, budget, &mut keep).unwrap();
        faces.sort();
        faces.join(" ")
    };
    // Each generator ties on three walls, but their difference rules the walls out.
    assert_eq!(lit("x + y + z, x + 2*y + 3*z + 1"), "[[1, 1, 1]]");
    // A side of the triangle can belong too.
    assert_eq!(
        lit("vars: x, y, z\nideal: x - 1"),
        "[[0, 0, 1], [0, 1, 0]] [[0, 0, 1]] [[0, 1, 0]]"
    );
    assert_eq!(lit("x^3 + x^2*y + y^2"), "[[1, 1]] [[1, 2]]");
}

#[test]
fn every_small_variety_is_drawn_in_finite_coordinates_or_says_why_not() {
    let (random, mut kinds) = (&mut fastrand::Rng::with_seed(7), Vec::new());
    for round in 0..240 {
        let names = &["x", "t", "y", "z", "w"][usize::from(round % 8 == 0)..random.usize(2..=5)];
        let names = Vec::from_iter(
            names.iter().map(|it| if round % 2 == 1 && *it == "t" { "s" } else { it }),
        );
        let polynomial = |_| {
            let term = |_| join(names.iter().map(|x| format!("{x}^{}", random.u8(..5) / 3)), "*");
            join((0..2 + round % 3).map(term), " + 2*")
        };
        let ideal = join((0..1 + usize::from(round % 5 < 2)).map(polynomial), ", ");
        let text = format!("vars: {}\nideal: {ideal}", names.join(", "));
        let (problem, variety, complex) = cells(&text, round % 7 == 0);
        complex.outlook.valuation.inspect(|&t| drop(words::cut(&complex, t, &problem.names)));
        let Ok(sketch) = sketch(&variety, &complex, &problem.names) else { continue };
        for size in [[1.0, 1.0], [360.0, 220.0]] {
            let marks = sketch.live(&View { size, ..View::default() }, Some(0)).marks;
            let marks = format!("{marks:?}");
            assert!(!marks.contains("NaN") && !marks.contains("inf"), "{text} at {size:?}");
        }
        kinds.push(sketch.kind);
    }
    for kind in [SketchKind::Plane, SketchKind::Space, SketchKind::Graph] {
        assert!(kinds.contains(&kind), "{kind:?}");
    }
}
