//! What every answer for generic parameters says about them.

use super::Error;
use super::sheet::{Sheet, printed};
use crate::algebra::{BaseField, Exact, Halt, Order, Parameters, System};
use crate::basis::{Basis, Locus, assumptions};
use crate::text::{Problem, print};

/// The lines of a problem file that declare its parameters.
pub fn header_lines(problem: &Problem) -> String {
    if problem.parameters.is_empty() {
        return String::new();
    }
    let mut lines = format!("parameters: {}\n", problem.parameters.join(", "));
    let conditions = problem.conditions();
    if !conditions.is_empty() {
        lines += &format!("where: {}\n", conditions.join(", "));
    }
    lines
}

pub fn assuming(assumes: &[String]) -> String {
    if assumes.is_empty() {
        return "This holds for every value of the parameters.".into();
    }
    format!("This assumes {}.", print::join(assumes.iter().map(|f| format!("${f} != 0$")), ", "))
}

/// What `bases` assume. With parameters it is the field `assumes` too, and is shown if that changes.
pub fn show_assumptions(
    system: &System,
    parameters: &[String],
    bases: &[&Basis],
    sheet: &mut Sheet,
) -> Result<Vec<Exact>, Halt> {
    let assumes = assumptions(system, bases, sheet.budget)?;
    let items = printed(&assumes, parameters);
    if system.has_parameters() && sheet.fields.get("assumes") != Some(&items[..].into()) {
        sheet.text(assuming(&items).replace("!=", "≠"));
        sheet.set("assumes", items);
    }
    Ok(assumes)
}

/// The same problem with its algebraic numbers as its last variables, for a `question` that knows
/// no parameters. Any other parameters are refused.
pub fn over_numbers(problem: &Problem, question: &str, sheet: &Sheet) -> Result<Problem, Error> {
    let (system, listed) = (&problem.system, problem.parameters.join(", "));
    let Parameters { count, relations, nonzero, assumed } = &system.parameters;
    let values = Locus::new(system.field, *count, relations, sheet.budget)?;
    let mut are_numbers = values.dimension().is_none_or(|dimension| dimension == 0);
    for f in nonzero.iter().chain(assumed) {
        are_numbers &= values.meet(std::slice::from_ref(f), sheet.budget)?.dimension().is_none();
    }
    if !are_numbers {
        return Err(Error::input(format_args!(
            "{question} needs numbers for the parameters {listed}. Give them values, as in \
             \"where: {} = 2\", or ask for the cases, which count the solutions",
            problem.parameters[0]
        )));
    } else if system.field != BaseField::Rationals
        && values.equations.iter().any(|f| f.degree() > 1)
    {
        return Err(Error::input(format_args!(
            "{question} works over QQ and prime fields, and not over their extension by {listed}. \
             The walk to lex gives a triangular basis"
        )));
    }
    sheet.text(format!(
        "Note: the answer has ${listed}$ among its variables, with every value that where: allows."
    ));
    let names = [&problem.names[..], &problem.parameters].concat();
    let (from, to) = (Order::grevlex(names.len()), system.to.then(&Order::lex(*count)));
    Ok(Problem {
        parameters: Vec::new(),
        symmetry: Vec::new(),
        typed: Default::default(),
        unevaluated: None,
        from: print::order(&from, &names),
        to: print::order(&to, &names),
        system: System {
            parameters: Parameters::default(),
            generators: system.with_relations(),
            from,
            to,
            ..*system
        },
        names,
        ..problem.clone()
    })
}

#[cfg(test)]
mod tests {
    use crate::algebra::Budget;
    use crate::answer::{Context, by_name};
    use serde_json::{Value, json};

    const LINES: &str = "parameters: a\nvars: x, y\nideal: x + a*y, (a - 1)*y^2 - 2";

    fn ask(question: &str, text: &str, options: Value) -> Result<Value, String> {
        let context = Context { budget: &Budget::unlimited(), clock: &|| 0.0, progress: &|_| () };
        let answer = by_name(question, text, &options.to_string(), &context);
        answer.map(|json| serde_json::from_str(&json).unwrap()).map_err(|error| error.message)
    }

    #[test]
    fn each_generic_answer_is_expanded_and_says_what_it_assumes() {
        let walk = ask("walk", LINES, json!({})).unwrap();
        assert_eq!(walk["basis"], json!(["a*y^2 - y^2 - 2", "x + a*y"]));
        assert_eq!((&walk["parameters"], &walk["assumes"]), (&json!(["a"]), &json!(["a - 1"])));
        let fan = ask("fan", LINES, json!({})).unwrap();
        assert_eq!(fan["report"]["assumes"], json!(["a", "a - 1"]));
        let eliminated = ask("eliminate", LINES, json!({ "vars": ["y"] })).unwrap();
        assert_eq!(eliminated["basis"], json!(["a*x^2 - x^2 - 2*a^2"]));
        assert_eq!(eliminated["assumes"], json!(["a", "a - 1"]));
        let info = ask("info", LINES, json!({ "polynomial": "x^2" })).unwrap();
        assert_eq!((&info["degree"], &info["normalForm"]), (&json!(2), &json!("(2*a^2)/(a - 1)")));
    }

    #[test]
    fn solving_takes_algebraic_numbers_and_no_other_parameters() {
        assert!(ask("solve", LINES, json!({})).unwrap_err().contains("needs numbers"));
        let solved = ask("solve", "parameters: r\nwhere: r^2 - 2\nideal: x^2 - r", json!({}));
        assert_eq!(solved.unwrap()["distinct"], 4);
    }

    #[test]
    fn a_case_has_the_fields_of_the_contract() {
        let special = &ask("cases", LINES, json!({})).unwrap()["cases"][1];
        assert_eq!([&special["zero"], &special["nonzero"]], [&json!(["a - 1"]), &json!(["1"])]);
        assert_eq!([&special["basis"], &special["point"]], [&json!(["1"]), &json!(["1"])]);
        assert!(ask("cases", "x^2", json!({})).unwrap_err().contains("need parameters"));
    }
}
