//! The page's jobs on problems with parameters.

use super::*;

const WALL: &str = include_str!("../../../www/examples/vanishing-wall.txt");
const ARM: &str = include_str!("../../../www/examples/robot-arm.txt");
const LINES: &str = "parameters: a, b\na*x + y - 1, x + a*y - b";

fn at(text: &str, values: &[(&str, &str)]) -> Input {
    let mut input = input(text, Algorithm::Standard);
    input.settings.values = values.iter().map(|&(a, value)| (a.into(), value.into())).collect();
    input
}

fn result(input: Input) -> Vec<String> {
    let events = answer(walk(input, &[]));
    assert_eq!(events.last(), Some(&Event::Done));
    all!(events, Event::Element(element) => element.clone())
}

fn specials(input: Input) -> Vec<(String, Vec<String>)> {
    let events = answer(Request::Family(input, FamilyQuery::Specials));
    all!(events, Event::Family(FamilyNews::Specials(a, values)) => (a.clone(), values.clone()))
}

#[test]
fn a_walk_at_values_is_that_of_the_problem_with_numbers() {
    let typed = "from: weight(5,4,1; grevlex)\nto: weight(6,1,3; lex)\nx^2 - y/2, x*z - y^2";
    assert_eq!(result(at(WALL, &[("a", "0.5"), ("b", "0")])), result(at(typed, &[])));
}

#[test]
fn a_value_with_a_polynomial_is_its_nearest_root() {
    let text = "parameters: a, b\nx - a";
    let on_circle = |a, b| result(at(text, &[("a", a), ("b", b)]));
    assert_eq!(on_circle("-0.7:a^2 + b^2 - 1", "3/5"), ["x + 4/5"]);
    assert_eq!(on_circle("0.7:a^2 + b^2 - 1", "3/5"), ["x - 4/5"]);
    assert_eq!(result(at("parameters: a\nx - a^2", &[("a", "1.4:a^2 - 2")])), ["x - 2"]);
}

#[test]
fn a_value_that_makes_no_sense_is_named() {
    for (value, words) in [("1,5", "“1,5”, is not a number"), (":x", "“x” is no polynomial")]
    {
        let events = answer(walk(at(WALL, &[("a", value)]), &[]));
        let [Event::Failed(failure)] = &events[..] else { panic!("{events:?}") };
        assert!(failure.message.contains(words), "{}", failure.message);
    }
}

#[test]
fn the_special_values_follow_the_other_parameters() {
    let of_a = |text, values| specials(at(text, values)).remove(0).1;
    assert_eq!(of_a("parameters: a\nx + a*y, x + y", &[]), ["1"]);
    assert_eq!(of_a(LINES, &[]), ["-1", "1"]);
    let tilted = "parameters: a, b\nx + (a - b)*y + a";
    assert!(of_a(tilted, &[]).is_empty());
    assert_eq!(of_a(tilted, &[("a", "5"), ("b", "1/2")]), ["1/2"]);
    assert_eq!(of_a("parameters: a\nx + (a^2 - 2)*y", &[]), ["-1.414:a^2 - 2", "1.414:a^2 - 2"]);
    assert_eq!(of_a("field: GF(7)\nparameters: a\nx + (a^2 - 2)*y", &[]), ["-3", "3"]);
}

#[test]
fn choosing_a_case_makes_it_hold_and_walks_to_its_marks() {
    for text in [LINES, ARM, WALL, "parameters: a\nwhere: a^2 - 1\nx + a*y, x + y"] {
        let events = answer(Request::Family(at(text, &[]), FamilyQuery::Cases));
        let tree = all!(events, Event::Family(FamilyNews::Tree(tree)) => tree).pop().unwrap();
        assert!(tree.len() > 1, "{text}");
        let tests = Vec::from_iter(tree.iter().map(|line| line.test.clone()));
        for (index, line) in tree.iter().enumerate() {
            let mut chosen = at(text, &[]);
            chosen.settings.values.clone_from(&line.values);
            let events =
                answer(Request::Family(chosen.clone(), FamilyQuery::Holding(tests.clone())));
            assert_eq!(events, [Event::Family(FamilyNews::Holding(index)), Event::Done], "{text}");
            assert_eq!(result(chosen).len(), line.basis.len(), "{text}: {}", line.condition);
        }
    }
}

#[test]
fn conditions_are_written_as_people_say_them() {
    let events = answer(Request::Family(at(LINES, &[]), FamilyQuery::Cases));
    let tree = all!(events, Event::Family(FamilyNews::Tree(tree)) => tree).pop().unwrap();
    assert_eq!(
        Vec::from_iter(tree.iter().take(2).map(|line| line.condition.replace('$', ""))),
        ["a ≠ -1 and a ≠ 1", "a = -1 or a = 1, except where a = -1 and b = -1, or a = 1 and b = 1"]
    );
}

#[test]
fn the_plane_has_the_curves_and_the_dots_of_the_cases() {
    let events = answer(Request::Family(at(LINES, &[]), FamilyQuery::Cases));
    let map = all!(events, Event::Family(FamilyNews::Map(map)) => map)[0];
    let (mut curves, mut dots) = (map.polynomials.clone(), map.plot.dots.clone());
    curves.sort();
    dots.sort_by(|a, b| a[0].total_cmp(&b[0]));
    assert_eq!(curves, ["a + 1", "a - 1"]);
    assert_eq!(dots, [[-1.0, -1.0], [1.0, 1.0]]);
}
