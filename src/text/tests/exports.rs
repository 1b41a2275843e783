use super::sections;
use crate::text::export::{self, Format};
use crate::text::read;

#[test]
fn scripts_are_those_that_ran_in_their_systems() {
    for (_, cases) in sections(include_str!("../../../tests/text/exports.txt")) {
        let mut cases = cases.split("\n---- ");
        let problem = read(cases.next().unwrap()).unwrap();
        for (name, expected) in cases.filter_map(|case| case.split_once('\n')) {
            let format = Format::ALL.into_iter().find(|format| format.name() == name).unwrap();
            assert_eq!(export::problem(&problem, format).trim_end(), expected.trim_end());
        }
    }
}

#[test]
fn every_export_keeps_the_parameters_and_their_relations() {
    for text in [
        "parameters: a, b\n(a - 1)*x^2 - (a + b)/2*y, x*y - b",
        "field: GF(7)\nparameters: t\nt*x - y",
        "x^2 - sqrt(2)*y, y - 1/3",
        "field: GF(9)\nx - a*y",
        "parameters: a\nvars: x\na - 1",
    ] {
        let problem = read(text).unwrap();
        for format in Format::ALL {
            let file = export::problem(&problem, format);
            let again = read(&file).unwrap_or_else(|error| panic!("{file}\n{error}")).system;
            assert_eq!(again.generators, problem.system.generators, "{file}");
            assert_eq!(again.parameters, problem.system.parameters, "{file}");
        }
    }
    let problem = read("parameters: a, b\nwhere: a^2 + b^2 = 1\nx/a - b").unwrap();
    for format in [Format::Text, Format::Latex] {
        let file = export::problem(&problem, format);
        assert_eq!(read(&file).map(|again| again.system), Ok(problem.system.clone()), "{file}");
    }
}

#[test]
fn a_weight_that_may_overflow_is_warned_of() {
    for (weight, is_warned) in [(2_000_000_000, true), (1_000_000_000, true), (1000, false)] {
        let problem = read(&format!("to: weight({weight}, 1)\nx^2 - y")).unwrap();
        assert_eq!(export::problem(&problem, Format::Macaulay2).contains("32 bits"), is_warned);
    }
}
