use super::tropical::{TropicalOptions, tropical, variety};
use super::{Context, Error, WeightQuestion, gfan_fan, tropical_weight};
use crate::algebra::Budget;
use crate::text::{Problem, read};
use serde_json::{Value, json};

const LINE: &str = "x + y + z + 1, x + y + 2z";

fn on<T>(text: &str, ask: impl Fn(&Problem, &Context) -> Result<T, Error>) -> Result<T, String> {
    let context = Context { budget: &Budget::unlimited(), clock: &|| 0.0, progress: &|_| {} };
    ask(&read(text).unwrap(), &context).map_err(|error| error.to_string())
}

fn report(text: &str, options: TropicalOptions) -> Result<Value, String> {
    on(text, |problem, context| Ok(json!(tropical(problem, options, context)?)))
}

fn weighed(weight: &str, min: bool) -> Result<Value, String> {
    let question = WeightQuestion { weight: weight.into(), min };
    on(LINE, |problem, context| Ok(json!(tropical_weight(problem, &question, context)?)))
}

#[test]
fn the_other_convention_reflects_the_fan_and_the_prevariety() {
    let options = TropicalOptions { prevariety: true, ..TropicalOptions::default() };
    for (min, ray) in [(false, ["1", "1", "0"]), (true, ["-1", "-1", "0"])] {
        let line = report(LINE, TropicalOptions { min, ..options }).unwrap();
        let cone = json!({ "rays": [ray], "indices": [0], "dimension": 1, "multiplicity": 1 });
        assert_eq!((&line["cones"][0], &line["faces"]), (&cone, &json!([1, 3])));
        assert_eq!(line["prevariety"]["tropicalBasis"], false);
        assert_eq!(weighed(&ray.join(","), min).unwrap()["member"], true);
        let excess = line["prevariety"]["excess"].to_string().replace('"', "");
        assert_eq!(weighed(&excess, min).unwrap()["member"], false);
    }
}

#[test]
fn the_empty_variety_has_dimension_minus_one() {
    let empty = report("xy + x - 1, xy - x + 1", TropicalOptions::default()).unwrap();
    assert_eq!((&empty["dimension"], &empty["cones"]), (&json!(-1), &json!([])));
}

#[test]
fn countless_faces_do_not_hold_up_the_cones() {
    let sum = Vec::from_iter((0..40).map(|i| format!("x{i}"))).join(" + ");
    let hyperplane = report(&sum, TropicalOptions::default()).unwrap();
    assert_eq!(hyperplane["cones"].as_array().unwrap().len(), 780);
    assert!(hyperplane["faces"].is_null());
}

#[test]
fn parameters_are_refused() {
    let refusal = report("parameters: a\nideal: x + a*y + 1", TropicalOptions::default());
    assert!(refusal.unwrap_err().contains("parameters"));
}

#[test]
fn a_weight_is_read_with_signs_and_fractions_or_refused() {
    let outside = weighed("(1, +1.0, −2/4)", false).unwrap();
    assert_eq!(outside["weight"], json!(["1", "1", "-1/2"]));
    assert_eq!((&outside["monomial"], &outside["witness"]), (&json!("1"), &json!("1 - z")));
    for (weight, words) in
        [("1,2", "has 2"), ("1,x,2", "entry 2"), ("1,2,1/0", "entry 3"), ("1,.,--1", "entry 2")]
    {
        assert!(weighed(weight, false).unwrap_err().contains(words), "{weight}");
    }
}

#[test]
fn the_format_is_that_of_gfan() {
    let text = on("x^2 + y^2 + z^2", |problem, context| {
        Ok(gfan_fan(&variety(problem, context)?, false, true, context.budget)?)
    });
    let text = text.unwrap();
    let sections = [
        "\nRAYS\n1 1 -2\t# 0\n1 -2 1\t# 1\n-2 1 1\t# 2\n",
        "\nLINEALITY_SPACE\n1 1 1\n",
        "\nF_VECTOR\n1 3\n",
        "\nCONES\n{}\t# Dimension 1\n{0}\t# Dimension 2\n{1}\n{2}\n",
        "\nMULTIPLICITIES\n2\t# Dimension 2\n2\n2\n",
    ];
    sections.iter().for_each(|section| assert!(text.contains(section), "{text}"));
}
