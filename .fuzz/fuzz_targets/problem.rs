//! Any bytes are read or refused without a panic, and what is read prints and reads back the same.
#![no_main]

use fanwalk_fuzz::text::{MAX_BYTES, Source, decode, read, read_source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    let _ = Source::split(&text).to_text();
    match read(&text) {
        Ok(problem) => {
            let source = problem.source();
            if source.to_text().len() < MAX_BYTES / 100 {
                let again = read_source(&source).expect("a printed problem reads back");
                assert_eq!(again.names, problem.names);
                assert_eq!(again.system.generators, problem.system.generators);
                assert_eq!((again.from, again.to), (problem.from, problem.to));
            }
        }
        Err(error) => assert!(error.line > 0 && error.to_string().contains(&error.message)),
    }
});
