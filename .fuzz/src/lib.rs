//! The readers are private to fanwalk, so the fuzz targets compile their source themselves.
#![allow(dead_code, unused_imports)]

#[path = "../../src/algebra/mod.rs"]
pub mod algebra;
#[path = "../../src/basis/mod.rs"]
mod basis;
#[path = "../../src/fan/mod.rs"]
mod fan;
#[path = "../../src/ideal/mod.rs"]
mod ideal;
#[path = "../../src/text/mod.rs"]
pub mod text;
#[path = "../../src/walk/mod.rs"]
mod walk;

use algebra::{Budget, Halt};
use text::{MAX_BYTES, Problem, ReadError, Source};

/// A short text can ask for a long computation, so each reading gets little work.
fn read(source: &Source) -> Result<Problem, ReadError> {
    let polls = std::cell::Cell::new(0);
    let watch = || if polls.replace(polls.get() + 1) < 4 { Ok(()) } else { Err(Halt::Time) };
    text::read_source(source, &Budget::polling(&watch))
}

/// The text is read or refused, and what is read prints and reads back the same.
pub fn check(text: String) {
    let problem = match read(&Source { ideal: text, ..Source::default() }) {
        Ok(problem) => problem,
        Err(error) => return assert!(error.line > 0 && error.to_string().contains(&error.message)),
    };
    let clean = problem.script.iter().map(|script| script.clean.clone());
    for source in clean.chain([problem.source()]).filter(|it| it.ideal.len() < MAX_BYTES / 100) {
        match read(&source) {
            Ok(again) => {
                assert_eq!(
                    (&again.names, &again.parameters),
                    (&problem.names, &problem.parameters)
                );
                assert_eq!(again.system.generators, problem.system.generators);
                assert_eq!(again.system.parameters, problem.system.parameters);
                assert_eq!((&again.from, &again.to), (&problem.from, &problem.to));
            }
            Err(error) => assert!(error.halt.is_some(), "{source:?} does not read back: {error}"),
        }
    }
}
