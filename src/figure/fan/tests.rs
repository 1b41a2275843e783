//! The pictures, checked by their geometry.

use super::camera::Camera;
use super::picture::Picture;
use crate::algebra::Budget;
use crate::fan::Cut;
use crate::fan::tests::{COINS, SEVEN_CONES, STURMFELS, fan, random_problem};
use crate::figure::scene::flat::{area, contains, distance, edges, gap, middle};
use crate::figure::scene::label::{extent, half_size};
use crate::figure::*;
use crate::walk::{Algorithm, Plan, convert};
use crate::worker::AtlasBuilder;

const ALONG_BOUNDARY: &str = "from: lex\nto: lex(z > y > x)\nideal:\n\
    z^2 - x + y - 1, x^2 - y*z + x, y^3 - x*z + 2";

fn atlas(text: &str, algorithm: Algorithm) -> Atlas {
    let (problem, budget) = (crate::text::read(text).unwrap(), Budget::unlimited());
    let mut builder =
        AtlasBuilder::new(&problem.system, &problem.names, algorithm, &Cut::default()).unwrap();
    let mut atlas = Atlas::default();
    atlas.apply(builder.frame());
    let plan = Plan { algorithm, ..Plan::default() };
    convert(&problem.system, &plan, &budget, &mut |visit| {
        atlas.apply(builder.visit(&visit, &budget).unwrap());
    })
    .unwrap();
    builder.explore(&budget, &mut |update| atlas.apply(update)).unwrap();
    atlas
}

fn assert_legible(scene: &Scene) {
    let boxes = Vec::from_iter(scene.marks.iter().filter_map(|mark| match &mark.form {
        Form::Text(at, spans, size) => Some((extent(*at, half_size(spans, *size)), spans)),
        _ => None,
    }));
    for (index, (a, text)) in boxes.iter().enumerate() {
        assert!(
            (0..2).all(|i| a[0][i] > -1.0 && a[1][i] < scene.size[i] + 1.0),
            "{text:?} is cut off"
        );
        for (b, other) in &boxes[..index] {
            let apart = (0..2).any(|i| a[1][i] <= b[0][i] + 1e-6 || b[1][i] <= a[0][i] + 1e-6);
            assert!(apart, "{text:?} overlaps {other:?}");
        }
    }
    assert!(!format!("{scene:?}").contains("NaN"));
}

#[test]
fn the_textbook_picture_has_seven_cones_and_two_crossings() {
    let atlas = atlas(SEVEN_CONES, Algorithm::Standard);
    let weights =
        Vec::from_iter(atlas.route.stops.iter().filter_map(|s| s.weight.as_ref()?.whole()));
    assert_eq!(weights, [[47, 30, 13], [28, 11, 11]]);
    let svg = scene(&atlas, &[], &View::default()).svg();
    let counts = ["data-cone", "data-crossing", "data-path"].map(|hook| svg.matches(hook).count());
    assert_eq!(counts, [7, 2, 1]);
    let [x, y, z] = Camera::new(&atlas, &View::default()).points(&atlas.frame.corners)[..] else {
        panic!("the frame is a triangle");
    };
    assert!(x[0] < z[0] && z[0] < y[0] && z[1] < x[1] && x[1] == y[1]);
    assert_eq!(atlas.route.stops[0].region.id, 1_612_206_263_873_770, "links hold this number");
}

#[test]
fn labels_never_overlap_in_any_view() {
    let mut rng = fastrand::Rng::with_seed(1);
    let random = Vec::from_iter((0..45).map(|round| random_problem(&mut rng, 1 + round % 5)));
    for (round, text) in random.iter().map(String::as_str).chain([STURMFELS, COINS]).enumerate() {
        let atlas = atlas(text, Algorithm::ALL[round % 3]);
        for size in [[360.0, 380.0], [900.0, 640.0]] {
            let step = rng.usize(..atlas.route.stops.len());
            let (solid, present) = (rng.bool(), rng.bool());
            let colouring = Colouring::ALL[rng.usize(..4)];
            let mut view = View { size, step, solid, present, colouring, ..View::default() };
            for change in
                [View::fit_step, View::open_lens, |view: &mut View, _: &Atlas| view.reset()]
            {
                change(&mut view, &atlas);
                assert_legible(&scene(&atlas, &[], &view));
            }
            assert_legible(&strip(&atlas, &view));
            let [now, before] = [step, 0].map(|step| &atlas.route.stops[step].region.leads);
            assert_legible(&staircase(&atlas.frame.names, now, Some(before), &view));
        }
    }
}

#[test]
fn a_spread_out_path_runs_inside_the_same_cones() {
    let (view, standard) = (View::default(), atlas(ALONG_BOUNDARY, Algorithm::Standard));
    assert_eq!((standard.route.stops.len(), standard.route.is_spread()), (3, false));
    for algorithm in [Algorithm::Generic, Algorithm::Perturbed, Algorithm::Deterministic] {
        let atlas = atlas(ALONG_BOUNDARY, algorithm);
        assert!(algorithm != Algorithm::Generic || atlas.route.stops.len() == 26);
        assert!(scene(&atlas, &[], &view).svg().contains("spread out"));
        let Picture { camera, track, stops, .. } = Picture::new(&atlas, &view);
        for (leg, stop) in track.legs.iter().zip(stops) {
            let polygon = camera.points(&stop.region.corners);
            let on_rim = |point| edges(&polygon).any(|edge| gap(edge, point) < 1e-7);
            assert!(on_rim(leg[0]) && on_rim(leg[leg.len() - 1]));
            assert!(contains(&polygon, middle(leg)) && !on_rim(middle(leg)));
        }
    }
}

#[test]
fn compared_paths_lie_apart_and_a_jump_through_a_vertex_is_ringed() {
    let algorithms = [Algorithm::Standard, Algorithm::Generic, Algorithm::Deterministic];
    let atlases = algorithms.map(|algorithm| atlas(ALONG_BOUNDARY, algorithm));
    let routes = atlases.each_ref().map(|atlas| atlas.route.clone());
    let vertices = |route: &Route| route.stops.iter().filter(|stop| stop.passes_vertex()).count();
    assert_eq!(routes[..2].iter().map(vertices).collect::<Vec<_>>(), [2, 0]);
    let scene = scene(&atlases[0], &routes, &View::default());
    assert_legible(&scene);
    let [standard, generic, deterministic] = algorithms.map(|algorithm| {
        let hook = Some(Hook::Overlay(algorithm.name()));
        match &scene.marks.iter().find(|mark| mark.hook == hook).unwrap().form {
            Form::Lines(lines) => lines.concat(),
            other => panic!("{other:?} is no path"),
        }
    });
    let apart = |path: &[Point], other: &[Point], pixels: f64| {
        let far = |&&p: &&Point| other.windows(2).all(|leg| gap([leg[0], leg[1]], p) > pixels);
        path.iter().filter(far).count()
    };
    assert!(apart(&generic, &standard, 8.0) > 12 && apart(&deterministic, &generic, 3.0) > 12);
}

#[test]
fn a_badge_on_a_leader_picks_its_crossing() {
    let (atlas, view) = (atlas(COINS, Algorithm::Standard), View::default());
    let mut picture = Picture::new(&atlas, &view);
    picture.draw_walk();
    let crossings = Vec::from_iter(picture.track.crossings());
    assert_eq!(picture.badges.len(), 8);
    assert!(picture.badges.iter().any(|badge| !crossings.contains(badge)));
    for &(step, at) in &picture.badges {
        assert_eq!(pick(&atlas, &view, at), Some(Target::Crossing(step)));
    }
}

#[test]
fn the_drawn_graph_of_flips_has_the_fans_edges() {
    let view = View { flips: true, ..View::default() };
    let scene = scene(&atlas(SEVEN_CONES, Algorithm::Standard), &[], &view);
    let graph = scene.marks.iter().find(|mark| mark.stroke.is_some_and(|it| it.0 == Ink::FLIP));
    let Form::Lines(halves) = &graph.unwrap().form else { panic!("the graph is made of lines") };
    assert_eq!(halves.len(), 2 * fan(SEVEN_CONES).flips().len());
    for half in halves {
        assert_eq!(halves.iter().filter(|other| distance(other[1], half[1]) < 1e-6).count(), 2);
    }
}

#[test]
fn a_long_weight_is_abridged() {
    let entries = [[5.0, 5.0].as_slice(), &[0.0; 9], &[1.0]].concat();
    let names = Vec::from_iter(('a'..='l').map(String::from));
    let spans = crate::figure::scene::label::corner(&names, &Weight(entries));
    assert_eq!(String::from_iter(spans.iter().map(Span::text)), "a: 5, b: 5, l: 1, others 0");
}

#[test]
fn each_of_360_cones_can_be_brought_up_and_picked() {
    let atlas = atlas(STURMFELS, Algorithm::Standard);
    assert_eq!(atlas.regions().count(), 360);
    for region in atlas.regions() {
        let mut view = View { selected: Some(region.id), ..View::default() };
        view.open_lens(&atlas);
        view.fit_cone(&atlas, region.id);
        let polygon = Camera::new(&atlas, &view).points(&region.corners);
        assert!(area(&polygon) > 1500.0, "{region:?} has {} square pixels", area(&polygon));
        let picked = pick(&atlas, &view, middle(&polygon));
        assert!(
            picked == Some(Target::Cone(region.id)) || matches!(picked, Some(Target::Crossing(_)))
        );
    }
}

#[test]
fn dragging_snaps_to_vertices_and_walls_and_else_to_small_weights() {
    let (atlas, mut view) = (atlas(SEVEN_CONES, Algorithm::Standard), View::default());
    for lens in [vec![], vec![1.0, 2.0, 1.5]] {
        view.lens = lens;
        let camera = Camera::new(&atlas, &view);
        let near = |weight: [f64; 3]| camera.point(&Weight(weight.into())).map(|p| p + 1.5);
        assert_eq!(snap(&atlas, &view, near([1.0, 1.0, 1.0])), Some(vec![1, 1, 1]));
        assert_eq!(snap(&atlas, &view, near([5.0, 4.0, 1.0])), Some(vec![5, 4, 1]));
        let wall = snap(&atlas, &view, near([30.0, 20.3, 10.0])).unwrap();
        assert_eq!(2 * wall[1], wall[0] + wall[2]);
        assert_eq!(snap(&atlas, &view, [-50.0, 700.0]), Some(vec![1, 0, 0]));
        let Some(Target::Wall { cone, weight, .. }) = pick(&atlas, &view, near([4.0, 3.0, 2.0]))
        else {
            panic!("(4, 3, 2) lies on a wall");
        };
        let [first, second] = [0, 1].map(|step| atlas.route.stops[step].region.id);
        assert!([first, second].contains(&cone));
        assert_eq!(weight, [3, 2, 1]);
        let vertex = pick(&atlas, &view, near([1.0, 1.0, 1.0]));
        assert!(matches!(vertex, Some(Target::Vertex { weight, .. }) if weight == [1, 1, 1]));
    }
}

#[test]
fn a_dragged_weight_stays_under_the_pointer_in_every_flat_layout() {
    for text in ["x^3 - y^2, x*y - y - 1", STURMFELS, COINS] {
        let (atlas, view) = (atlas(text, Algorithm::Standard), View::default());
        let camera = Camera::new(&atlas, &view);
        for region in atlas.regions().filter(|region| region.tile) {
            let at = middle(&camera.points(&region.corners));
            let weight =
                Weight(snap(&atlas, &view, at).unwrap().iter().map(|&w| w as f64).collect());
            assert!(distance(camera.point(&weight), at) < 9.0, "{text}");
        }
    }
}

#[test]
fn a_polytope_has_a_vertex_for_each_cone_and_satisfies_eulers_formula() {
    for text in [COINS, SEVEN_CONES, "x^3 + x*y^2 + y^4*z + x*y + z^2 + 1"] {
        let solid = Solid::of(fan(text), &Budget::unlimited()).unwrap();
        let edges = solid.facets.iter().map(Vec::len).sum::<usize>() / 2;
        assert_eq!(solid.vertices.len() + solid.facets.len(), edges + 2);
        let scene = solid.scene(&atlas(text, Algorithm::Generic), &View::default());
        assert_eq!(scene.svg().matches("data-vertex").count(), fan(text).count());
        assert_legible(&scene);
    }
}

#[test]
fn text_stays_text_in_svg_and_tikz() {
    let hostile = "</text><script>&\"\\input{x}%$^~\n";
    let spans = vec![Span::Plain(hostile.into()), Span::Raised(hostile.into())];
    let marks = vec![Form::Text([0.0, 0.0], spans, 12.0).fill(Ink::Text)];
    let scene = Scene { size: [10.0, 10.0], description: hostile.into(), marks };
    assert!(!scene.svg().contains("<script") && scene.svg().matches("</text>").count() == 1);
    assert!(scene.tikz().contains("[U+005C]input\\{x\\}\\%\\$[U+005E][U+007E][U+000A]"));
}

#[test]
fn the_style_sheet_has_every_ink() {
    let sheet = include_str!("../../../style/figure.css");
    for (name, rgb) in Ink::all().map(Ink::swatch) {
        for part in ["fill", "stroke"] {
            assert!(sheet.contains(&format!(".{part}-{name} {{ {part}: light-dark(#{rgb:06x},")));
        }
    }
}
