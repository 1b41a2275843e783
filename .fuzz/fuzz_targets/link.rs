//! Any fragment is decoded or refused without a panic, and what is decoded survives encoding.
#![no_main]

use fanwalk_fuzz::text::Link;

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    if let Ok(link) = Link::decode(fragment) {
        assert_eq!(Link::decode(&link.encode()), Ok(link));
    }
});
