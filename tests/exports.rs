//! The command's files, and what becomes of its output when it is read again.

use std::io::Write;
use std::process::{Command, Stdio};

const SEVEN_CONES: &str = "from: weight(5,4,1; grevlex)\nx^2 - y, x*z - y^2 + y*z";

/// The output, or else the error.
fn run(arguments: &str, input: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fanwalk"));
    command.args(arguments.split(' ')).arg("-");
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn every_export_reads_back_as_the_same_ideal() {
    let expected = run("export --result", SEVEN_CONES).unwrap();
    assert!(expected.ends_with("\ny^4 - 2*y^3*z + y^2*z^2 - y*z^2\n"), "{expected}");
    let formats = ["text", "latex", "macaulay2", "singular", "sage", "oscar"];
    let formats = formats.map(|name| format!("--format {name}"));
    for format in formats.iter().map(String::as_str).chain(["--json"]) {
        for subject in ["export", "export --result", "export --step 1", "export --weight 1,1,5"] {
            let file = run(&format!("{subject} {format}"), SEVEN_CONES).unwrap();
            // Some formats name the basis's order as the target.
            let clean = run("export", &file).unwrap_or_else(|error| panic!("{file}\n{error}"));
            let lines = Vec::from_iter(clean.lines().filter(|line| !line.starts_with("to:")));
            let again = run("export --result", &lines.join("\n"));
            let ideal = |text: &str| text.split_once("ideal:").map(|(_, ideal)| ideal.to_owned());
            assert_eq!(again.map(|text| ideal(&text)), Ok(ideal(&expected)), "{file}");
        }
    }
}

#[test]
fn a_step_or_a_weight_chooses_the_basis() {
    let step = |step: usize| run(&format!("export --step {step}"), SEVEN_CONES);
    assert!(step(0).unwrap().ends_with("ideal:\nx^2 - y\ny^2 - x*z - y*z\n"));
    assert_eq!(step(1), run("export --result", SEVEN_CONES));
    assert!(step(2).unwrap_err().contains("the last is 1"));
    assert!(run("export --weight 1,1,5", SEVEN_CONES).unwrap().contains("\ny^2*z + x*y^2"));
}

#[test]
fn the_handout_has_the_figure_and_states_each_wall() {
    let handout = run("handout", SEVEN_CONES).unwrap();
    for words in [
        r"\begin{tikzpicture}",
        r"{$\sigma$}",
        r"The wall is $2\omega_{y} = \omega_{x} + \omega_{z}$",
    ] {
        assert!(handout.contains(words), "{words} in {handout}");
    }
    let corner = run("handout", "from: lex(z > y > x)\nx + y + z").unwrap();
    let vertex = run("handout", "from: weight(1,2,3)\nto: weight(3,2,1)\nx + y + z").unwrap();
    assert!(!corner.contains("Several") && vertex.contains("Several walls meet here."), "{vertex}");
    assert!(run("handout", "Gamma^2 - x, x*y - 1").unwrap().is_ascii());
    assert!(!run("draw --format tikz", "Gamma^2 - x, x*y - 1").unwrap().contains("[U+"));
}

#[test]
fn a_report_reads_back_or_is_refused_by_name() {
    let problems =
        [SEVEN_CONES, "x^2 - 1, y - x", "x, x - 1", "x2 - y", "x^2", "field: GF(5)\nx^2 - 1"];
    let questions = ["info", "solve", "split", "fan", "tropical", "compare"];
    let all = questions.into_iter().flat_map(|name| problems.map(|problem| (name, problem)));
    for (name, problem) in
        all.chain([("knapsack", "weights: 5, 12\ntotal: 43"), ("cases", "parameters: a\nax - 1")])
    {
        for flags in ["", " --json"] {
            let report = run(&format!("{name}{flags}"), problem).unwrap();
            match run("export --result", &report) {
                Ok(again) => assert_eq!(Ok(again), run("export --result", problem), "{report}"),
                Err(error) => {
                    assert!(error.contains(&format!("“fanwalk {name}”")), "{report}\n{error}")
                }
            }
        }
    }
}

#[test]
fn the_png_has_the_picture() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("fan.png");
    let mut command = Command::new(env!("CARGO_BIN_EXE_fanwalk"));
    let output =
        command.args(["draw", "www/examples/seven-cones.txt", "-o"]).arg(&file).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let picture = resvg::tiny_skia::Pixmap::load_png(file).unwrap();
    assert_eq!((picture.width(), picture.height()), (2400, 2133));
    let blue =
        picture.pixels().iter().filter(|pixel| pixel.blue() > pixel.red().saturating_add(40));
    assert!(blue.count() > 10_000);
}
