use super::*;
use crate::algebra::Budget;
use crate::text::read;
use serde_json::{Value, json};

fn ask(text: &str, question: Value) -> Result<Value, String> {
    let context = Context { budget: &Budget::unlimited(), clock: &|| 0.0, progress: &|_| {} };
    let answer =
        answer(text, &serde_json::from_value(question).unwrap(), true, &context, &|_| {}, &|_| {})
            .map_err(|error| error.to_string())?;
    assert!(!answer.to_string().contains('$'));
    let fields = serde_json::to_value(&answer).unwrap();
    if fields["eliminated"].is_array() {
        let [text, json] =
            [answer.to_string(), fields.to_string()].map(|text| read(&text).unwrap());
        assert_eq!(text.system.generators.len(), fields["basis"].as_array().unwrap().len());
        assert_eq!(text, json);
    }
    fields["problem"].as_str().inspect(|problem| drop(read(problem).unwrap()));
    Ok(fields)
}

fn implicit(text: &str) -> Value {
    ask(text, json!({ "implicitize": {} })).unwrap()["basis"].clone()
}

#[test]
fn parametrisations_give_their_implicit_equations() {
    assert_eq!(implicit("x = uv, y = u^2, z = v^2"), json!(["x^2 - y*z"]));
    assert_eq!(implicit("x = (1-t²)/(1+t²), y = 2t/(1+t²)"), json!(["x^2 + y^2 - 1"]));
    assert_eq!(implicit("x(t) = t + t^-1\ny(t) = -(1/t - t)"), json!(["x^2 - y^2 - 4"]));
    assert_eq!(implicit("x = 2c, y = s, c^2 + s^2 = 1"), json!(["x^2 + 4*y^2 - 4"]));
    assert_eq!(implicit("x = u, y = uv"), json!([]));
}

#[test]
fn denominators_add_no_false_component() {
    assert_eq!(implicit("x = u^2/v, y = v^2/u, z = u"), json!(["x^2*y - z^3"]));
    assert_eq!(implicit("x = (t^2 - 1)/(t - 1), y = (t^2 - t)/(t - 1)"), json!(["x - y - 1"]));
}

#[test]
fn elimination_takes_its_variables_from_the_order_by_default() {
    let text = "vars: u v x y z\nto: eliminate(u, v)\nx - uv, y - u^2, z - v^2";
    for options in [json!({}), json!({ "vars": ["v", "u"] })] {
        assert_eq!(
            ask(text, json!({ "eliminate": options })).unwrap()["basis"],
            json!(["x^2 - y*z"])
        );
    }
}

#[test]
fn a_knapsack_is_a_normal_form() {
    let coins = ask("weights: 5, 12, 20\ntotal: 43", json!({ "knapsack": {} })).unwrap();
    assert_eq!(coins["normalForm"], "t*x1^2*x2*x3");
    let priced =
        ask("Weights = 5 12 20; total = 10^9; costs = 1, 2.3, 5", json!({ "knapsack": {} }))
            .unwrap();
    assert_eq!(
        (&priced["counts"], &priced["cost"]),
        (&json!([8, 83_333_330, 0]), &json!("191666667"))
    );
    for matrix in ["2 3\n1 1 1\n0 1 2", "[[1,1,1],[0,1,2]]", "1, 1, 1; 0, 1, 2"] {
        assert_eq!(ask(matrix, json!({ "toric": {} })).unwrap()["basis"], json!(["x2^2 - x1*x3"]));
    }
}

#[test]
fn info_gives_invariants_and_membership() {
    let info = ask(
        "y - x^2, z - x^3",
        json!({ "info": { "order": "lex(z > y > x)", "polynomial": "z - xy" } }),
    )
    .unwrap();
    assert_eq!(
        (&info["dimension"], &info["degree"], &info["member"]),
        (&json!(1), &json!(3), &json!(true))
    );
    assert_eq!(
        (&info["cofactors"], &info["weight"]),
        (&json!(["-x", "1"]), &json!(["1", "3", "4"]))
    );
    assert_eq!(info["hilbert"]["series"], "(1 + 2*t)/(1 - t)");
    assert_eq!(info["deformation"]["basis"], json!(["y - x^2*t", "z - x^3*t"]));
    let unit = ask("x, x - 1", json!({ "info": {} })).unwrap();
    assert_eq!((&unit["dimension"], &unit["degree"]), (&json!(-1), &json!(0)));
}

#[test]
fn empty_and_infinite_solution_sets_are_named() {
    let solve = |text| ask(text, json!({ "solve": { "digits": 3 } })).unwrap();
    assert_eq!(solve("x, x - 1")["solutions"], json!([]));
    assert_eq!(
        (&solve("xy, xz")["dimension"], &solve("xy, xz")["free"]),
        (&json!(2), &json!(["y", "z"]))
    );
    let root = json!({ "point": ["1.41"], "real": true, "multiplicity": 1, "exact": false, "intervals": [["1.40", "1.42"]] });
    assert_eq!(solve("x^2 - 2")["solutions"][1], root);
}

#[test]
fn points_alone_leave_out_the_bases_and_nothing_else() {
    let solve = |points| ask("x^2 + y^2 - 2, y - x^2", json!({ "solve": { "points": points } }));
    let mut whole = solve(false).unwrap();
    for field in ["eliminants", "radical", "shape", "problem"] {
        assert!(whole.as_object_mut().unwrap().remove(field).is_some(), "{field}");
    }
    assert_eq!(solve(true), Ok(whole));
    let context = Context { budget: &Budget::unlimited(), clock: &|| 0.0, progress: &|_| {} };
    let by_name = |options| by_name("solve", "x^2 - 2", options, &context).unwrap();
    assert!(by_name(r#"{"proof": false}"#).contains(r#""proved":false"#));
    assert!(!by_name("{}").contains("proved"));
}

#[test]
fn input_that_does_not_fit_is_told_what_would() {
    for (text, question, words) in [
        ("x^2 + y^2 - 1", "implicitize", "x = t^2"),
        ("x = t, y = x^2", "implicitize", "parameters only"),
        ("x = 1/(1/(t - t)), y = t", "implicitize", "division by zero"),
        ("x = (1 - t^2)/2t, y = t", "implicitize", "how much of this is the divisor"),
        ("to: grevlex\nx - y", "eliminate", "leave at least one"),
        ("weights: 5, -1\ntotal: 3", "knapsack", "from 1"),
        ("weights: 5\ntotal: 1,000", "knapsack", "one total"),
        ("x - y", "knapsack", "weights: 5"),
        ("1 2 3\n4 5", "toric", "row 2"),
    ] {
        let message = ask(text, json!({ question: {} })).unwrap_err();
        assert!(message.contains(words), "{message}");
    }
}
