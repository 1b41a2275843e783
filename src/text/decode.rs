//! From a file's bytes to text, however an editor saved it.

/// What Windows-1252 has where Latin-1 has control characters.
const WINDOWS: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    // A problem is mostly ASCII, so the place of the zero bytes tells the wide encodings apart.
    let zeros = |offset: usize, width: usize| {
        let count = bytes.iter().skip(offset).step_by(width).filter(|&&byte| byte == 0).count();
        2 * count * width > bytes.len()
    };
    let text = if zeros(2, 4) && zeros(3, 4) && zeros(1, 4) {
        utf32(bytes, u32::from_le_bytes)
    } else if zeros(0, 4) && zeros(1, 4) && zeros(2, 4) {
        utf32(bytes, u32::from_be_bytes)
    } else if bytes.starts_with(&[0xff, 0xfe]) || zeros(1, 2) {
        utf16(bytes, u16::from_le_bytes)
    } else if bytes.starts_with(&[0xfe, 0xff]) || zeros(0, 2) {
        utf16(bytes, u16::from_be_bytes)
    } else {
        utf8_or_windows(bytes)
    };
    without_colours(text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']))
}

/// A terminal's log keeps its colour codes, such as ESC `[1;32m`.
fn without_colours(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part
            .trim_start_matches(|c: char| c.is_ascii_digit() || c == ';')
            .strip_prefix(['m', 'K'])
        {
            Some(rest) => plain += rest,
            None => plain.extend(["\u{1b}[", part]),
        }
    }
    plain
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let character = |&chunk| char::from_u32(unit(chunk)).unwrap_or(char::REPLACEMENT_CHARACTER);
    bytes.as_chunks().0.iter().map(character).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&chunk| unit(chunk));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Falls back byte by byte, since a file edited in two editors may mix both.
fn utf8_or_windows(bytes: &[u8]) -> String {
    let legacy = |&byte: &u8| {
        WINDOWS.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(char::from(byte))
    };
    let chunks = bytes.utf8_chunks();
    chunks
        .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(legacy)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "# Übung\nx² – y";
        for mark in ["", "\u{feff}"] {
            let marked = format!("{mark}{text}");
            let encodings: [Vec<u8>; 5] = [
                marked.bytes().collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            encodings.iter().for_each(|bytes| assert_eq!(decode(bytes), text));
        }
        assert_eq!(decode(b"# \xdcbung\nx\xb2 \x96 y"), text);
        assert_eq!(decode(b"\x1b[1;32mx\x1b[0m^2"), "x^2");
    }
}
