//! Any bytes are read or refused without a panic, as a problem and as a matrix.
#![no_main]

use fanwalk_fuzz::text::{Source, decode, read_numbers};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    let _ = (Source::split(&text).to_text(), read_numbers(&text));
    fanwalk_fuzz::check(text);
});
