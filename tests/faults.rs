//! Every subcommand on bad input, on too little time or memory, and into a closed pipe.

use std::io::Write;
use std::process::{Command, Stdio};

struct Outcome {
    code: Option<i32>,
    out: String,
    error: String,
}

/// With `listening` off, the output's reader has left before the input arrives.
fn run(arguments: &[&str], input: &str, listening: bool) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fanwalk"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    if !listening {
        drop(child.stdout.take());
    }
    // The command may refuse before it has read everything.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { code: output.status.code(), out, error }
}

/// Those that `--help` lists and that read a file.
fn subcommands() -> Vec<String> {
    let help = run(&["--help"], "", true).out;
    let list = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = list.map_while(|line| line.split_whitespace().next());
    let names = Vec::from_iter(
        names.filter(|name| !["help", "completions"].contains(name)).map(String::from),
    );
    assert!(names.len() >= 10, "{help}");
    names
}

fn easy(subcommand: &str) -> &'static str {
    match subcommand {
        "implicitize" => "x = t^2, y = t^3",
        "knapsack" => "weights: 5, 12, 20\ntotal: 43",
        "cases" => "parameters: a\na*x - 1",
        "toric" => "1 1 1\n0 1 2",
        _ => "x^2 - y, x*z - y^2 + y*z",
    }
}

/// Hours of work, or at least minutes.
fn hard(subcommand: &str) -> String {
    match subcommand {
        "implicitize" => "x = u^29 + v^28 + uv, y = u^28 v + v^29 - u, z = u^27 v^25 - v".into(),
        "knapsack" => {
            "weights: 900000011, 931415927, 927182819, 914142137, 917320509, 922360679\ntotal: 1"
                .into()
        }
        "cases" => format!("parameters: a\n{} + a", hard("walk")),
        "toric" => "900000011 931415927 927182819 914142137 917320509 922360679".into(),
        _ => {
            let product = |start: usize, length| {
                String::from_iter((0..length).map(|i| format!("x{}", (start + i) % 11)))
            };
            let sum =
                |length| Vec::from_iter((0..11).map(|start| product(start, length))).join(" + ");
            Vec::from_iter((1..11).map(sum)).join("\n") + "\n" + &product(0, 11) + " - 1"
        }
    }
}

#[test]
fn success_is_0_and_a_closed_pipe_is_quiet() {
    for name in subcommands() {
        let heard = run(&[&name, "-"], easy(&name), true);
        assert!(heard.code == Some(0) && !heard.out.is_empty(), "{name}: {}", heard.error);
        let unheard = run(&[&name, "-"], easy(&name), false);
        assert_eq!((unheard.code, &*unheard.error), (Some(0), ""), "{name}");
    }
}

#[test]
fn bad_input_is_2_with_its_cause() {
    for name in subcommands() {
        let unclosed = if name == "knapsack" { "weights: (5, 12" } else { "x = (t" };
        for (file, input, cause) in
            [("-", unclosed, "never closed"), ("no-such-file", "", "no-such-file")]
        {
            let Outcome { code, out, error } = run(&[&name, file], input, true);
            assert!(code == Some(2) && out.is_empty() && error.contains(cause), "{name}: {error}");
        }
        let Outcome { code, error, .. } = run(&[&name, "-"], &" ".repeat(3 << 20), true);
        assert!(code == Some(2) && error.contains("2 MB"), "{name}: {error}");
        assert_eq!(
            run(&[&name, "-", "--timeout", "soon"], easy(&name), true).code,
            Some(2),
            "{name}"
        );
    }
}

#[test]
fn a_spent_budget_is_3_and_says_how_far_the_work_got() {
    for name in subcommands() {
        for (flag, value, cause) in
            [("--timeout", "0.05", "time budget"), ("--memory", "1", "memory budget")]
        {
            let mut arguments = vec![&name, "-", flag, value];
            // The problem alone is exported without computing.
            arguments.extend((name == "export").then_some("--result"));
            let Outcome { code, error, .. } = run(&arguments, &hard(&name), true);
            assert!(
                code == Some(3) && error.contains(cause) && error.contains(" s: "),
                "{name} {flag}: {error}"
            );
        }
    }
}

#[test]
fn a_fan_that_runs_out_of_time_prints_the_cones_found() {
    // Its first cone comes at once, and it has 2^20 of them, one for each choice of leads.
    let ideal = Vec::from_iter((1..=20).map(|i| format!("x{i} - y{i}"))).join(", ");
    let late = |flags: &[&str]| {
        let arguments = [&["fan", "-", "--timeout", "0.3"], flags].concat();
        let Outcome { code, out, error } = run(&arguments, &ideal, true);
        assert!(code == Some(3) && error.contains("time budget"), "{flags:?}: {error}");
        (out, error)
    };
    let json: serde_json::Value = serde_json::from_str(&late(&["--json", "--faces"]).0).unwrap();
    let cones = json["cones"].as_array().unwrap();
    assert!(json["complete"] == false && json["count"] == cones.len() && json["faces"].is_null());
    assert!(cones.iter().all(|cone| cone["basis"].as_array().unwrap().len() == 20));
    let (plain, _) = late(&[]);
    assert!(plain.contains("cone 1\n") && plain.contains("this list is incomplete"));
    let (bases, notes) = late(&["--format", "gfan"]);
    assert!(bases.ends_with("}\n}\n") && notes.contains("more cones than these"));
}

#[test]
fn an_exponent_that_overflows_on_the_way_is_an_error() {
    let Outcome { code, error, .. } = run(&["walk", "-"], "x - y^2000000000, y - z^2", true);
    assert!(code == Some(2) && error.contains("limit of 2^31 - 1"), "{error}");
}

#[test]
fn a_printed_basis_reads_back_as_itself() {
    let basis = |input: &str| {
        let answer: serde_json::Value =
            serde_json::from_str(&run(&["walk", "-", "--json"], input, true).out).unwrap();
        ["field", "vars", "order", "basis"].map(|key| answer[key].to_string())
    };
    for problem in [
        "field: GF(7)\nto: weight(1, 5, 2)\nx^2 - y/2, x*z - y^2 + y*z",
        "x/3 - y^2, y^3 - 1/2",
        "x - x",
        "x, x - 1",
    ] {
        for flags in [&["walk", "-", "--steps"], &["walk", "-", "--json"]] {
            assert_eq!(basis(&run(flags, problem, true).out), basis(problem), "{problem}");
        }
    }
}

#[test]
fn a_tropical_plot_is_written_or_refused_with_its_reason() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/conic.tex");
    let plot = |file, valuation, ideal| {
        run(&["tropical", "-", "--plot", file, "--valuation", valuation], ideal, true)
    };
    let lit = run(&["draw", "-", "--tropical"], "x + y + z", true).out;
    assert_eq!(lit.matches("data-tropical").count(), 3 + 4);
    let conic = "t*x^2 + x*y + t*y^2 + x + y + t";
    assert_eq!(plot(file, "t", conic).code, Some(0));
    let tikz = std::fs::read_to_string(file).unwrap();
    assert!(tikz.contains("Newton polygon") && tikz.contains("The cut where t weighs"));
    for (outcome, reason) in [
        (plot("conic.png", "t", conic), "ends in .svg or .tex"),
        (plot(file, "s", conic), "none of the variables"),
        (plot(file, "t", "x*y*t"), "it is empty"),
    ] {
        assert_eq!(outcome.code, Some(2));
        assert!(outcome.error.contains(reason), "{}", outcome.error);
    }
}

#[test]
fn cases_that_run_out_of_time_are_printed_as_incomplete() {
    // Unless a = 0 there is plainly no solution, and then there are 63,960.
    let family = "parameters: a\na, x^41 - y*z - 1, y^40 - x*z - 2, z^39 - x*y - 3";
    let Outcome { code, out, error } =
        run(&["cases", "-", "--timeout", "1", "--json"], family, true);
    assert!(code == Some(3) && error.contains("time budget"), "{error}");
    let json: serde_json::Value = serde_json::from_str(&out).unwrap();
    assert_eq!(json["complete"], false);
    assert_eq!(json["cases"][0]["nonzero"], serde_json::json!(["a"]));
}
