//! The fragment of an address: `v=1&ideal=x^2-y,x*z&to=lex&step=1`.
//!
//! A long problem's keys are packed into one key `z`: the same text, as zlib in URL-safe base64.

use super::{MAX_BYTES, Part, Source};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::collections::BTreeMap;
use std::fmt;

/// Brackets and stars are escaped because chat programs and Markdown end or restyle a link at them.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b'/').remove(b':');
/// Inside `z`, only what the syntax needs.
const ESCAPED_WHEN_PACKED: &AsciiSet = &AsciiSet::EMPTY.add(b'%').add(b'&');
const PACK_ABOVE: usize = 600;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub source: Source,
    pub algorithm: Option<String>,
    /// Show the basis after this many changes.
    pub step: Option<usize>,
    /// All further keys.
    pub view: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkError {
    Version(String),
    /// The key whose value cannot be decoded.
    Damaged(String),
    TooLong,
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(version) => {
                write!(f, "This link has version “{version:.20}”, and this page reads version 1.")
            }
            Self::Damaged(key) => write!(
                f,
                "This link is damaged at “{key:.20}=”. It may have been cut short: copy all of it."
            ),
            Self::TooLong => f.write_str("This link passes the limit of 2 MB of text."),
        }
    }
}

impl std::error::Error for LinkError {}

impl Link {
    /// The fragment, without `#`.
    pub fn encode(&self) -> String {
        let pair = |key: &str, value: &str, set| {
            format!("&{}={}", utf8_percent_encode(key, ESCAPED), utf8_percent_encode(value, set))
        };
        let problem = |set| -> String {
            let parts = Part::ALL.into_iter().filter(|&part| !self.source.part(part).is_empty());
            parts.map(|part| pair(part.key(), self.source.part(part), set)).collect()
        };
        let mut fragment = problem(ESCAPED);
        if fragment.len() > PACK_ABOVE {
            let packed = compress_to_vec_zlib(&problem(ESCAPED_WHEN_PACKED).as_bytes()[1..], 6);
            fragment = format!("&z={}", URL_SAFE_NO_PAD.encode(packed));
        }
        fragment.extend(self.algorithm.iter().map(|name| pair("algorithm", name, ESCAPED)));
        fragment.extend(self.step.map(|step| format!("&step={step}")));
        fragment.extend(self.view.iter().map(|(key, value)| pair(key, value, ESCAPED)));
        format!("v=1{fragment}")
    }

    /// Reads a fragment, with or without its `#`.
    pub fn decode(fragment: &str) -> Result<Self, LinkError> {
        let (mut link, mut room) = (Self::default(), MAX_BYTES);
        link.absorb(fragment.strip_prefix('#').unwrap_or(fragment), true, &mut room)?;
        Ok(link)
    }

    fn absorb(
        &mut self,
        pairs: &str,
        mut may_unpack: bool,
        room: &mut usize,
    ) -> Result<(), LinkError> {
        // Escaping at most triples a text.
        const MAX_ESCAPED: usize = 3 * MAX_BYTES + 100;
        const MAX_KEYS: usize = 1000;
        if pairs.len() > MAX_ESCAPED {
            return Err(LinkError::TooLong);
        }
        for pair in pairs.split('&').filter(|pair| !pair.is_empty()) {
            // A link copied from HTML source has its ampersands as `&amp;`.
            let pair = pair.strip_prefix("amp;").unwrap_or(pair);
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            let damaged = || LinkError::Damaged(key.to_owned());
            let (name, value) = unescape(key).zip(unescape(value)).ok_or_else(damaged)?;
            if name == "z" {
                let packed = URL_SAFE_NO_PAD.decode(value.trim_end_matches('='));
                let packed = packed.ok().filter(|_| may_unpack).ok_or_else(damaged)?;
                let text =
                    decompress_to_vec_zlib_with_limit(&packed, MAX_ESCAPED).map_err(|error| {
                        if error.status == TINFLStatus::HasMoreOutput {
                            LinkError::TooLong
                        } else {
                            damaged()
                        }
                    })?;
                self.absorb(str::from_utf8(&text).map_err(|_| damaged())?, false, room)?;
                may_unpack = false;
                continue;
            }
            *room = room.checked_sub(value.len()).ok_or(LinkError::TooLong)?;
            match (name.as_str(), Part::ALL.into_iter().find(|part| part.key() == name)) {
                (_, Some(part)) => *self.source.part_mut(part) = value,
                ("v", _) if value == "1" => {}
                ("v", _) => return Err(LinkError::Version(value)),
                ("algorithm", _) => self.algorithm = Some(value),
                ("step", _) => self.step = Some(value.parse().map_err(|_| damaged())?),
                _ if self.view.len() == MAX_KEYS => return Err(damaged()),
                _ => drop(self.view.insert(name, value)),
            }
        }
        Ok(())
    }
}

/// `None` where an escape is cut short or is no UTF-8. A bare `+` stays a plus sign.
fn unescape(text: &str) -> Option<String> {
    let whole = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let decoded = percent_decode_str(text).decode_utf8().ok()?;
    text.split('%').skip(1).all(whole).then(|| decoded.into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(ideal: String) -> Link {
        Link { source: Source { ideal, ..Source::default() }, ..Link::default() }
    }

    #[test]
    fn a_link_can_be_written_by_hand() {
        let link = Link::decode("#v=1&ideal=x^2-y,x*z%2By+z&to=lex&step=1&tab=solve").unwrap();
        assert_eq!((&*link.source.ideal, &*link.source.to), ("x^2-y,x*z+y+z", "lex"));
        assert_eq!((link.step, &*link.view["tab"]), (Some(1), "solve"));
    }

    #[test]
    fn any_text_survives_a_link() {
        let mut rng = fastrand::Rng::with_seed(8);
        let alphabet: Vec<char> = "xy2^+-*&=%#;? \n\"<α²𝑥".chars().collect();
        for length in (0..2000).step_by(37) {
            let mut text =
                |n: usize| (0..n).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
            let mut link = of(text(length));
            link.source.to = text(5);
            link.view.insert("zoom".into(), text(9));
            link.step = Some(length);
            assert_eq!(Link::decode(&link.encode()), Ok(link));
        }
    }

    #[test]
    fn damage_and_excess_are_noticed() {
        let packed = of("x^2 + 17*y, ".repeat(500)).encode();
        assert!(packed.len() < 200);
        for cut in 7..packed.len() {
            assert_eq!(Link::decode(&packed[..cut]), Err(LinkError::Damaged("z".into())));
        }
        assert_eq!(Link::decode("ideal=x%2"), Err(LinkError::Damaged("ideal".into())));
        assert_eq!(Link::decode("v=2&ideal=x"), Err(LinkError::Version("2".into())));
        for length in [MAX_BYTES + 1, 4 * MAX_BYTES] {
            assert_eq!(Link::decode(&of("x".repeat(length)).encode()), Err(LinkError::TooLong));
        }
    }
}
